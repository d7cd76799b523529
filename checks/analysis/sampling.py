"""The solver's results as arrays over the stations."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.language.arithmetic import Flags, Values
from ...solvers import LargeState, State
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


@dataclass(frozen=True, eq=False)
class ModeShapes:
    factors: Values  # (mode,)
    up_to: float
    complete: bool  # whether all modes up to that factor are among them
    M: Values  # (mode, row), for a largest displacement of 1 m
    u_x: Values
    u_z: Values
    too_coarse: Sequence[int]  # bars
    slack: Flags  # (bar,)


def without_noise(values: Values, scale: Values) -> Values:
    return np.where(np.abs(values) > _NOISE * scale, values, 0.0)


def sample(stations: Stations, state: State | LargeState, names: tuple[str, ...] = ()) -> Forces:
    values = state.at(stations.bar, stations.s)
    lever = stations.structure.bars.length.max()
    force = np.max([np.abs(values.N).max(), np.abs(values.V).max(), np.abs(values.M).max() / lever])
    # The token stiffness of a slack bar leaves a trace of compression.
    trace = tension_only(stations.structure)[stations.bar] & (values.N < 0) & (-_TRACE * force < values.N)
    return Forces(
        without_noise(np.where(trace, 0.0, values.N), force),
        without_noise(values.V, force),
        without_noise(values.M, force * lever),
        values.u_x,
        values.u_z,
        names,
        state.too_coarse if isinstance(state, State) else (),
    )


def ratio(part: Values, whole: Values | float) -> Values:
    """Zero where the whole is."""
    part, whole = np.broadcast_arrays(part, whole)
    return np.divide(part, whole, out=np.zeros(part.shape), where=whole > 0)
