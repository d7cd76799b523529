"""Values that are possible but unlikely: mostly a wrong unit. A warning never changes a result.

The ranges are wide on purpose, and belong to no design code.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from ..files import latin_capitals
from ..units import format_quantity, parse_unit
from .arrays import Flags, Floats
from .sections.values import SECTION_UNITS

# The least value, the greatest, and their unit.
_USUAL = {
    "E": (1, 1000, "GPa"),
    "G": (0.05, 400, "GPa"),
    **dict.fromkeys(("f_y", "R_y"), (10, 2500, "MPa")),
    "density": (100, 25_000, "kg/m3"),
    "lamination": (2, 100, "mm"),
    **dict.fromkeys(("h", "b", "d"), (4, 20_000, "mm")),
    **dict.fromkeys(("t", "t_w", "t_f"), (0.3, 500, "mm")),
    "t_max": (0.3, 2000, "mm"),
    "L": (0.02, 1000, "m"),
    "L_cr": (0.1, 1000, "m"),
}
_USUAL_FOR_STEEL = {
    "E": (140, 230, "GPa"),
    "G": (50, 90, "GPa"),
    **dict.fromkeys(("f_y", "R_y"), (140, 2000, "MPa")),
    "density": (7000, 12_000, "kg/m3"),
}
ADVICE = "check the value and its unit"
_UNITS = SECTION_UNITS | {key: unit for key, (_, _, unit) in _USUAL.items()}
_STEEL_GRADE = re.compile(r"[SC] ?[0-9]{3}")
_LARGEST_AREA = 100.0
_ROUNDING = 1.05  # tables round their figures, and some leave out the fillets


@dataclass(frozen=True, eq=False)
class ImplausibleValues:
    key: str
    where: Flags
    values: Floats
    cause: str

    def message(self, index: int = 0, name: str = "") -> str:
        shown = format_quantity(float(self.values[index]), _UNITS[self.key])
        return f"{name or self.key} = {shown} {self.cause}; {ADVICE}"


@cache
def is_steel_grade(grade: str) -> bool:
    return bool(_STEEL_GRADE.match(latin_capitals(grade.strip())))


def find_implausible(values: Mapping[str, ArrayLike], steel: ArrayLike = False) -> list[ImplausibleValues]:
    """What is implausible in columns of SI values, with NaN where a row has none.

    The keys are those of a model's materials and sections, `L` and `L_cr`; others are passed over.
    `steel` marks the rows that are known to be steel. A value is found once at most.
    """
    keys = [key for key in values if key in _UNITS]
    given = (np.asarray(values[key], float) for key in keys)
    is_steel, *arrays = np.broadcast_arrays(np.atleast_1d(steel), *given)
    columns = dict(zip(keys, arrays, strict=True))
    found: list[ImplausibleValues] = []
    with np.errstate(all="ignore"):
        for key, where, cause in _tests(columns, is_steel.astype(bool)):
            if key in columns and np.any(where):
                found.append(ImplausibleValues(key, where, columns[key], cause))
                # One slip would otherwise cast doubt on every value that is compared with it.
                columns[key] = np.where(where, np.nan, columns[key])
    return found


def _tests(columns: dict[str, Floats], steel: Flags) -> Iterator[tuple[str, Flags, str]]:
    for ranges, rows, kind in ((_USUAL_FOR_STEEL, steel, " for steel"), (_USUAL, True, "")):
        for key, (least, greatest, unit) in ranges.items():
            if key in columns:
                value = columns[key] / parse_unit(unit).scale
                outside = (value > 0) & ((value * _ROUNDING < least) | (value > greatest * _ROUNDING))
                usual = f"{least:.7g} to {greatest:.7g} {unit}"
                yield key, rows & outside, f"is outside the usual range{kind}, {usual}"
    yield from _contradictions(columns)


def _contradictions(columns: dict[str, Floats]) -> Iterator[tuple[str, Flags, str]]:
    def of(key: str) -> Floats:
        return columns.get(key, np.array(np.nan))

    def over(key: str, bound: Floats, cause: str) -> tuple[str, Flags, str]:
        return key, of(key) > bound * _ROUNDING, cause

    def under(key: str, bound: Floats, cause: str) -> tuple[str, Flags, str]:
        return key, of(key) * _ROUNDING < bound, cause

    yield over("G", of("E") / 2, "is more than half of E")
    yield under("G", of("E") / 50, "is less than a fiftieth of E")
    yield over("A", np.array(_LARGEST_AREA), f"is more than {_LARGEST_AREA:g} m2")
    yield over("A", of("b") * of("h"), "is more than b times h")
    yield over("A_eff", of("A"), "is more than A")
    for axis, depth in (("y", "h"), ("z", "b")):
        inertia, elastic, plastic = f"I_{axis}", f"W_el_{axis}", f"W_pl_{axis}"
        squared = of("A") * of(depth) ** 2
        yield over(inertia, squared / 4, f"is more than A can give within {depth}")
        yield under(inertia, squared / 200, f"is too small for A and {depth}")
        # No fibre that counts lies nearer than the radius of gyration, and the farthest lies within a few.
        for modulus in (elastic, plastic):
            yield over(modulus, np.sqrt(of("A") * of(inertia)), f"is more than A and {inertia} can give")
            yield under(modulus, np.sqrt(of("A") * of(inertia)) / 7, f"is too small for A and {inertia}")
        yield under(plastic, of(elastic), f"is less than {elastic}")
        yield over(plastic, 2.5 * of(elastic), f"is more than 2.5 times {elastic}")
        whole = np.fmax(of(plastic), 1.2 * of(elastic))
        yield over(f"W_eff_{axis}", whole, "is more than the whole section has")
    # A solid circle has the least polar moment for its area, and no section's I_t passes its polar moment.
    least_polar = of("A") ** 2 / (2 * np.pi)
    yield under("I_y", least_polar - of("I_z"), "is, with I_z, less than any shape of area A has")
    yield over("I_t", of("I_y") + of("I_z"), "is more than I_y + I_z")
