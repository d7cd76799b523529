"""The solver's results as arrays over the stations."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...engine.language.arithmetic import Flags, Values
from ...solvers.analyses.results import Modes, ModeValues, State
from .frames import tension_only
from .stations import Stations

# Below this share of the largest force a value is round-off, and must not count as compression or bending.
_NOISE = 1e-8
_TRACE = 1e-5


@dataclass(frozen=True, eq=False)
class Forces:
    """Arrays over (variant, row)."""

    N: Values
    V: Values
    M: Values
    u_x: Values
    u_z: Values
    names: tuple[str, ...] = ()
    too_coarse: Sequence[int] = ()  # bars
    slack: Sequence[Flags] = ()  # the bars of each variant, where imperfections settle them


class ModeShapes:
    """Arrays (mode, row) for a largest displacement of 1 m, sampled when they are first asked for.

    `complete` tells whether all modes up to the factor `up_to` are among them. `slack` is (bar,).
    """

    def __init__(self, stations: Stations, modes: Modes, up_to: float, slack: Flags) -> None:
        self._stations, self._modes, self.up_to, self.slack = stations, modes, up_to, slack
        self.factors, self.complete, self.too_coarse = modes.factors, modes.complete, modes.too_coarse

    @cached_property
    def _values(self) -> ModeValues:
        values = self._modes.at(self._stations.bar, self._stations.s)
        return replace(values, M=without_noise(values.M, np.abs(values.M).max(axis=1, keepdims=True)))

    @property
    def M(self) -> Values:
        return self._values.M

    @property
    def u_x(self) -> Values:
        return self._values.u_x

    @property
    def u_z(self) -> Values:
        return self._values.u_z


def without_noise(values: Values, scale: Values) -> Values:
    return np.where(np.abs(values) > _NOISE * scale, values, 0.0)


def sample(stations: Stations, state: State, names: tuple[str, ...] = ()) -> Forces:
    values = state.at(stations.bar, stations.s)
    lever = stations.structure.bars.length.max()
    force = np.max([np.abs(values.N).max(), np.abs(values.V).max(), np.abs(values.M).max() / lever])
    # The residual stiffness of a slack bar leaves a trace of compression.
    trace = tension_only(stations.structure)[stations.bar] & (values.N < 0) & (-_TRACE * force < values.N)
    return Forces(
        without_noise(np.where(trace, 0.0, values.N), force),
        without_noise(values.V, force),
        without_noise(values.M, force * lever),
        values.u_x,
        values.u_z,
        names,
        state.too_coarse,
    )


def ratio(part: Values, whole: Values | float) -> Values:
    """Zero where the whole is."""
    part, whole = np.broadcast_arrays(part, whole)
    return np.divide(part, whole, out=np.zeros(part.shape), where=whole > 0)
