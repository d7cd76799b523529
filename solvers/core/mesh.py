"""How many elements each bar gets, where they lie, and when an analysis needs more."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats, Indices, ranks
from ..errors import TooManyElements

MOST_ON_A_BAR = 1024

_ELEMENT_LIMIT = 200_000
_SHAPED_BAR = 16
_TURN, _COARSEST_TURN = np.radians([1.5, 15])
_BEND, _COARSEST_BEND = 0.05, 0.15  # an element's end rotation from its chord
_LOG_TAPER = 0.5
_MOST_ON_A_TIE = 64
_MOST_GRADING = 100.0


@dataclass(frozen=True, eq=False)
class Mesh:
    count: Indices  # (bar,)
    grading: Floats  # (bar,): the mean element's length over that of the elements at the ends

    def __post_init__(self) -> None:
        refuse_too_many(self.count)

    def starts(self, length: Floats) -> tuple[Indices, Floats]:
        """Each element's bar, and the s at which it starts."""
        bar, place = ranks(self.count)
        t = place / self.count[bar]
        graded = (self.grading[bar] > 1) & (place > 0)
        grading = self.grading[bar[graded]]
        # A tanh spacing has sinh(steepness) / steepness = grading.
        steepness = np.arcsinh(grading) + 1
        for _ in range(8):
            steepness = np.arcsinh(grading * steepness)
        t[graded] = (1 + np.tanh(steepness * (t[graded] - 0.5)) / np.tanh(steepness / 2)) / 2
        return bar, t * length[bar]


@dataclass(frozen=True, eq=False)
class MeshDemand:
    """k L of each bar, with k = sqrt(|N| / EI) at its largest, and its bend if it were one element."""

    compression: Floats
    tension: Floats
    bend: Floats | float = 0.0

    @classmethod
    def of_forces(cls, N: Floats, EI: Floats, first: Indices, length: Floats) -> "MeshDemand":
        """From N (variant, ...) and EI (...) at points along the bars. `first` is each bar's first point."""
        squares = (np.maximum(side, 0).max(axis=0) / EI for side in (-N, N))
        return cls(*(length * np.sqrt(np.maximum.reduceat(each.ravel(), first)) for each in squares))

    def at_factor(self, factor: float) -> "MeshDemand":
        return MeshDemand(self.compression * np.sqrt(factor), self.tension * np.sqrt(factor))

    @property
    def largest(self) -> Floats:
        return np.maximum(self.compression, self.tension)


class Resolution(NamedTuple):
    """What an analysis needs. Steps are values of k h."""

    step: float
    coarsest_step: float  # on a bar whose elements are given
    most: int  # elements on a bar
    tolerated: float = 1.25  # a mesh that is coarser by no more than this ratio stays
    growth: int = MOST_ON_A_BAR  # of a bar's elements in one refinement

    def most_after(self, mesh: Mesh) -> Indices:
        return np.minimum(self.growth * mesh.count, self.most)


class MeshRule:
    def __init__(self, given: Indices, curved: Flags, tapered: Flags, turn: Floats, taper: Floats) -> None:
        """`given` is 0 where the rule chooses. `turn` and `taper` are a bar's changes of angle and log EI."""
        refuse_too_many(np.maximum(given, 1))
        self._given, self._curved, self._turn = given, curved, turn
        wanted = _whole(np.maximum(turn / _TURN, taper / _LOG_TAPER), _SHAPED_BAR, MOST_ON_A_BAR)
        self.for_shape = np.where(curved | tapered, wanted, 1)
        refuse_too_many(self.for_shape)

    def first(self, demand: MeshDemand, resolution: Resolution, fewest: Indices | int = 1) -> Mesh:
        return self._mesh(demand, resolution.step, _BEND, fewest, min(resolution.growth, resolution.most))

    def is_coarse(self, mesh: Mesh, demand: MeshDemand, resolution: Resolution) -> bool:
        step, bend = resolution.tolerated * resolution.step, resolution.tolerated * _BEND
        needed = self._mesh(demand, step, bend, 1, resolution.most_after(mesh))
        return bool(np.any(needed.count > mesh.count) or np.any(needed.grading > 1.5 * mesh.grading))

    def refined(
        self, mesh: Mesh, demand: MeshDemand, resolution: Resolution, fewest: Indices | int = 1
    ) -> Mesh | None:
        """The mesh on which to repeat an analysis that has found this demand; None if its own will do."""
        if not self.is_coarse(mesh, demand, resolution):
            return None
        fewest = np.maximum(mesh.count, fewest)
        return self._mesh(demand, resolution.step, _BEND, fewest, resolution.most_after(mesh))

    def too_coarse(self, demand: MeshDemand, resolution: Resolution) -> Flags:
        count = self._given
        bent = (self._turn > _COARSEST_TURN * count) | (demand.bend > _COARSEST_BEND * count)
        return (count > 0) & (bent | (demand.largest > resolution.coarsest_step * count))

    def _mesh(
        self, demand: MeshDemand, step: float, bend: float, fewest: Indices | int, most: Indices | int
    ) -> Mesh:
        wanted = np.maximum(demand.compression / step, np.minimum(demand.tension / step, _MOST_ON_A_TIE))
        count = _whole(np.maximum(wanted, np.ceil(demand.bend / bend)), 1, most)
        count, given = np.maximum(count, np.maximum(fewest, self.for_shape)), self._given > 0
        # A slender tie bends only near its ends.
        tie = (demand.compression == 0) & ~given & ~self._curved & (count >= _MOST_ON_A_TIE)
        grading = np.where(tie, np.clip(demand.tension / step / count, 1, _MOST_GRADING), 1.0)
        return Mesh(np.where(given, self._given, count), grading)


def _whole(wanted: Floats, fewest: int, most: Indices | int) -> Indices:
    # The allowance keeps round-off from giving a turned or mirrored frame another mesh.
    return np.clip(np.ceil(wanted - 1e-6), fewest, most).astype(np.intp)


def refuse_too_many(count: Indices | Floats) -> None:
    total = int(count.sum(dtype=float))
    if total > _ELEMENT_LIMIT:
        raise TooManyElements(total, _ELEMENT_LIMIT)
