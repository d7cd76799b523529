"""What analyses give: states of equilibrium and modes, anywhere along the bars, and load paths."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from scipy import sparse

from ..arrays import Complexes, Flags, Floats, Indices, group_starts
from ..core.mesh import MeshDemand
from ..elements.meshed_frame import MeshedFrame, Solution
from ..elements.quadrature import GAUSS, KNOTS, Quadrature, interpolation
from ..elements.recovery import Recovered, recover_fields
from ..linalg.threads import one_thread

_ROUND_OFF = 1e-9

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
class StateValues:
    """Arrays (variant, point). N is positive in tension, M when it stretches the right side; V = dM/ds."""

    N: Floats
    V: Floats
    M: Floats
    u_x: Floats
    u_z: Floats


@dataclass(frozen=True, eq=False)
class ModeValues:
    """Arrays (mode, point)."""

    M: Floats
    u_x: Floats
    u_z: Floats


class State:
    """Equilibrium under the loads. Displacements are measured from the imperfect shape."""

    def __init__(self, meshed: MeshedFrame, variants: Sequence[Recovered]) -> None:
        """The variants share their intervals with `meshed`."""
        joined = (np.concatenate(field) for field in zip(*variants, strict=True))
        self._N, self._V, self._M, self._u, self.displacements, self.reactions = joined
        self._quadrature, self._EI = meshed.elements.quadrature, meshed.elements.EI
        self._length = length = meshed.frame.length
        largest = max(np.abs(self._N).max(), np.abs(self._V).max(), np.abs(self._M).max() / length.max())
        self._noise = _ROUND_OFF * largest
        self.too_coarse: list[int] = []  # the bars whose given `elements` may not hold 0.1 % in this state

    @one_thread()
    def at(self, bar: Indices, s: Floats) -> StateValues:
        forces, integrals = self._quadrature.reader(bar, s, GAUSS), self._quadrature.reader(bar, s, KNOTS)
        return StateValues(
            _read(forces, self._N),
            _read(forces, self._V),
            *(_read(integrals, field) for field in (self._M, np.real(self._u), np.imag(self._u))),
        )

    def axial_force(self, bar: Indices, s: Floats) -> Floats:
        """(point,): N of the first variant, with round-off set to zero."""
        return self._denoised(_read(self._quadrature.reader(bar, s, GAUSS), self._N[:1])[0])

    def demand(self) -> MeshDemand:
        N = self._denoised(self._N @ interpolation(GAUSS, np.array([0, *GAUSS[1:3], 1])).T)
        first = len(GAUSS) * group_starts(self._quadrature.bar)
        return MeshDemand.of_forces(N, self._EI, first, self._length)

    def _denoised(self, N: Floats) -> Floats:
        return np.where(np.abs(N) > self._noise, N, 0.0)


class LargeState(State):
    """One variant, with N and V in the deformed section's axes. `slack` is (1, bar)."""

    def __init__(self, meshed: MeshedFrame, recovered: Recovered, slack: Flags) -> None:
        super().__init__(meshed, [recovered])
        self.slack = slack[None]


class Modes:
    """Buckling modes by rising factor, each with a largest displacement of 1.

    `complete` is false when there are more modes below the factor asked for than were allowed.
    """

    def __init__(self, factors: Floats, complete: bool, shapes: Callable[[], Solution] | None = None) -> None:
        self.factors = factors
        self.complete = complete
        self.too_coarse: list[int] = []  # as in `State`
        self._shapes = shapes

    @cached_property
    def _fields(self) -> tuple[Quadrature, list[Floats]]:
        assert self._shapes is not None
        solution = self._shapes()
        self._shapes = None  # frees the matrices
        _, _, M, u = recover_fields(solution, loaded=False)
        peak = _signed_peak(u)[:, None, None]
        return solution.meshed.elements.quadrature, [M / peak, u.real / peak, u.imag / peak]

    @one_thread()
    def at(self, bar: Indices, s: Floats) -> ModeValues:
        if not len(self.factors):
            return ModeValues(*np.zeros((3, 0, len(bar))))
        quadrature, fields = self._fields
        reader = quadrature.reader(bar, s, KNOTS)
        return ModeValues(*(_read(reader, field) for field in fields))


def _read(reader: sparse.csr_array, field: Floats) -> Floats:
    return (reader @ field.reshape(len(field), -1).T).T


def _sizes(knots: Complexes, points: int) -> Floats:
    """(point, interval): the squared displacement at so many points of each interval."""
    weights = interpolation(KNOTS, np.linspace(0, 1, points))
    sizes = np.square(weights @ np.ascontiguousarray(knots.real.T))
    sizes += np.square(weights @ np.ascontiguousarray(knots.imag.T))
    return sizes


def _signed_peak(u: Complexes) -> Floats:
    """(mode,): the largest displacement, with the sign of its larger component where it is first reached."""
    rough = _sizes(u.reshape(-1, len(KNOTS)), 5).max(axis=0).reshape(u.shape[:2])
    mode, interval = np.nonzero(rough >= 0.9**2 * rough.max(axis=1, keepdims=True))
    closer = _sizes(u[mode, interval], 17).max(axis=0)
    highest = np.maximum.reduceat(closer, np.searchsorted(mode, np.arange(len(u))))
    mode, interval = (index[closer >= 0.99**2 * highest[mode]] for index in (mode, interval))
    where = _sizes(u[mode, interval], 129).argmax(axis=0) / 128
    best = (u[mode, interval] * interpolation(KNOTS, where)).sum(axis=1)
    peak = np.zeros(len(u))
    np.maximum.at(peak, mode, np.abs(best))
    reached = np.abs(best) >= (1 - 1e-4) * peak[mode]
    first = best[reached][np.unique(mode[reached], return_index=True)[1]]
    return peak * np.sign(np.where(np.abs(first.real) > 0.999 * np.abs(first.imag), first.real, first.imag))


@dataclass(frozen=True)
class CriticalPoint:
    kind: Literal["limit", "bifurcation"]
    factor: float
    step: int


@dataclass(frozen=True)
class PathPoint:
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
    displacement: Floats  # (step,): u_x or u_z, with its sign, at the monitored point
    monitored: MonitoredPoint  # what has moved most at the ultimate load, or else at the last step
    stable: Flags  # (step,)
    slack: Flags  # (step, bar)
    critical: CriticalPoint | None  # the first
    ultimate: PathPoint | None  # Delrue's: the top of the stable path or, if it has none, its least slope
    stop: Stop
