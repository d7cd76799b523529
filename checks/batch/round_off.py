"""The largest force of each kind that is only round-off, for each row of a table."""

from collections.abc import Mapping
from functools import reduce

import numpy as np

from ...engine.language.arithmetic import Indices, Values
from ..verdicts.round_off import NOISE, SHARE, RoundOff
from .names import CRITICAL_UNITS, LENGTHS


class RoundOffLimits:
    def __init__(self, round_off: RoundOff, member_type: Indices, numbers: Mapping[str, Values]) -> None:
        def of_rows(values: Values) -> Values:
            return np.broadcast_to(values, member_type.max() + 1)[member_type]

        def limit(*values: Values) -> Values:
            return np.fmax(reduce(np.fmin, values), NOISE)

        # What is nothing to the section may be much to a slender member.
        EI, GI_t = map(of_rows, round_off.stiffnesses())
        length = reduce(np.fmax, (numbers[name] for name in LENGTHS if name in numbers), np.full(1, np.nan))
        with np.errstate(all="ignore"):
            euler = np.pi**2 * EI / length**2
            critical = {"kN": [SHARE * euler], "kNm": [SHARE * np.sqrt(euler * GI_t)]}
        for name in CRITICAL_UNITS.keys() & numbers.keys():
            critical[CRITICAL_UNITS[name]].append(SHARE * numbers[name])
        self.tension = limit(of_rows(round_off.axial()))
        self.compression = limit(self.tension, *critical["kN"])
        self.moment = limit(of_rows(round_off.moment()), *critical["kNm"])
        self.shear = limit(of_rows(round_off.shear()))
        self.lateral_moment = limit(of_rows(round_off.moment(in_plane=False)))
        self.lateral_shear = limit(of_rows(round_off.shear(in_plane=False)))
        self.torsion = limit(of_rows(round_off.torsion()))

    def least(self, unit: str) -> Values:
        """For a force in kN, or a moment in kNm, whose direction is not known."""
        if unit == "kN":
            return np.minimum.reduce([self.compression, self.shear, self.lateral_shear])
        return np.minimum.reduce([self.moment, self.lateral_moment, self.torsion])
