"""What a large-displacement analysis gives: a state of equilibrium, or a load path."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from .cells import GAUSS, KNOTS, Cells, Complexes
from .frame import Flags, Floats, Indices
from .results import StateValues

Stop = Literal[
    "bifurcation",  # the path beyond it is unstable, and no branch is followed
    "slack",  # slack bars leave a mechanism
    "recovered",  # after the limit point the load has risen to the limit load again
    "reversed",  # after the limit point the load has fallen to minus the limit load
    "displacement",  # a point has moved by the size of the structure
    "strain",  # a bar has stretched or shortened by 10 %
    "factor",  # the factor asked for is reached
    "steps",
    "no_convergence",
    "unloaded",  # the loads move nothing
]


@dataclass(frozen=True, eq=False)
class LargeState:
    """Equilibrium at load factor 1, with the signs of `State`, and its axes for a single variant.

    N and V are in the deformed section's axes.
    """

    cells: Cells
    N: Floats  # at the Gauss points
    V: Floats
    M: Floats  # at the knots
    u: Complexes
    displacements: Floats  # (1, node, 3)
    reactions: Floats  # (1, node, 3)
    slack: Flags  # (1, bar)

    def at(self, bar: Indices, s: Floats) -> StateValues:
        forces, integrals = self.cells.reader(bar, s, GAUSS), self.cells.reader(bar, s, KNOTS)
        values = [forces @ field.ravel() for field in (self.N, self.V)]
        values += [integrals @ field.ravel() for field in (self.M, np.real(self.u), np.imag(self.u))]
        return StateValues(*np.array(values)[:, None])


@dataclass(frozen=True)
class CriticalPoint:
    kind: Literal["limit", "bifurcation"]
    factor: float
    step: int


@dataclass(frozen=True)
class UltimateLoad:
    """Delrue's: the top of the stable path or, where the path has no top, its point of least slope."""

    kind: Literal["limit", "bifurcation", "least_slope"]
    factor: float
    displacement: float


@dataclass(frozen=True)
class MonitoredPoint:
    """The point and direction of a path's representative displacement."""

    bar: int
    s: float
    direction: Literal["x", "z"]


@dataclass(frozen=True, eq=False)
class LoadPath:
    """Every step is in equilibrium, and the first is the unloaded frame.

    Without a `critical` point the path is stable as far as it was traced; nothing is known beyond.
    """

    factors: Floats  # (step,)
    displacements: Floats  # (step, node, 3)
    displacement: Floats  # (step,): u_x or u_z, with its sign, at the gauge
    monitored: MonitoredPoint  # what has moved most at the ultimate load, or else at the last step
    stable: Flags  # (step,)
    slack: Flags  # (step, bar)
    critical: CriticalPoint | None  # the first
    ultimate: UltimateLoad | None
    stop: Stop
