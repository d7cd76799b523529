"""Buckling of a plane frame out of its plane: refines the mesh until the factors settle."""

from collections.abc import Callable
from copy import copy
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..analyses.linear import FrameAnalysis
from ..arrays import Flags, Floats
from ..linalg.threads import one_thread
from .buckling import LateralBuckling
from .decks import Decks
from .elements import LateralElements
from .energy import Energy, LateralLoading
from .frame import Effects, LateralFrame, LoadPlacement, Pieces, Spectrum
from .geometry import Geometry
from .kinematics import refuse_lateral_mechanism
from .layout import Layout
from .mesh import LateralMesh
from .modes import LateralModes

# The change on halving the elements. What remains is less, even where the error falls only as their length.
_SETTLED = 5e-4
# A mode in a short compressed stretch shows only on a finer mesh.
_MESHES_WITHOUT_A_MODE = 4
# The mesh of a spectrum shows every wave up to this multiple of the first factor.
_RESOLVED_TO = 10


class LateralAnalysis:
    """On the first-order forces of `analysis`. Nothing is computed until it is asked for."""

    def __init__(self, analysis: FrameAnalysis, lateral: LateralFrame, placement: LoadPlacement) -> None:
        self.analysis, self.lateral, self.placement = analysis, lateral, placement
        self._geometry = Geometry(analysis.frame, lateral)
        self._modes: dict[tuple[Effects, int], LateralModes] = {}
        self._meshes: dict[tuple[Effects, int], LateralMesh] = {}

    @one_thread()
    def buckling(self, effects: Effects = "all", count: int = 1) -> LateralModes:
        """The lowest `count` modes, or as many as exist.

        "axial" keeps the axial forces and the tilting of loads, "moments" keeps M, V and the loads' heights.
        """
        if (effects, count) not in self._modes:
            refuse_lateral_mechanism(self._geometry)
            found, vectors = np.empty(0), np.empty(0)

            def solve(problem: LateralBuckling, _: Flags) -> Floats:
                nonlocal found, vectors
                found, vectors = problem.modes(count)
                return np.append(found, np.full(count - len(found), np.inf))[None]

            mesh = self._meshes[effects, count] = LateralMesh(self._layout)
            _, elements = self._converge(self._layout, mesh, effects, count, solve)
            self._modes[effects, count] = LateralModes(found, elements, vectors)
        return self._modes[effects, count]

    @one_thread()
    def spectrum(self, effects: Effects, count: int) -> Spectrum | None:
        """About `count` modes, of which only the first is converged; None if nothing buckles."""
        first = self.buckling(effects).factors
        if not len(first):
            return None
        loading, mesh = LateralLoading(self.analysis, self._decks, effects), copy(self._meshes[effects, 1])
        while True:
            energy = Energy(LateralElements(self._layout, mesh.count), loading)
            found = LateralBuckling(energy, loading.applied_moments).spectrum(count)
            waves = energy.wave_numbers(np.minimum(found.complete_to, _RESOLVED_TO * first))
            coarse = mesh.too_coarse(waves)
            if not coarse.any() or not mesh.refine(coarse, waves):
                scale = first[0] / found.factors.min(initial=found.complete_to)
                return replace(found, factors=scale * found.factors, complete_to=scale * found.complete_to)

    @one_thread()
    def piece_factors(self, pieces: Pieces, effects: Effects = "all") -> Floats:
        """(piece,): the first factor of each, cut out and set between forks; inf where it cannot buckle."""
        if not len(pieces.piece):
            return np.empty(0)
        layout = Layout(self._geometry, self.placement, pieces)
        if not len(layout.length):
            return np.full(layout.groups, np.inf)

        def solve(problem: LateralBuckling, groups: Flags) -> Floats:
            return np.array([[problem.lowest(int(group))] for group in np.flatnonzero(groups)])

        return self._converge(layout, LateralMesh(layout), effects, 1, solve)[0][:, 0]

    @cached_property
    def _layout(self) -> Layout:
        return Layout(self._geometry, self.placement)

    @cached_property
    def _decks(self) -> Decks:
        return Decks(self._layout, self.analysis.loads.lines, self.placement)

    def _converge(
        self,
        layout: Layout,
        mesh: LateralMesh,
        effects: Effects,
        count: int,
        solve: Callable[[LateralBuckling, Flags], Floats],
    ) -> tuple[Floats, LateralElements]:
        """The factors (group, mode) and the last mesh. `solve` gives those of the groups still open."""
        loading = LateralLoading(self.analysis, self._decks, effects)
        factors = np.full((layout.groups, count), np.inf)
        unsettled = np.ones(layout.groups, dtype=bool)
        meshes = 0
        while True:
            energy = Energy(LateralElements(layout, mesh.count), loading)
            problem, before = LateralBuckling(energy, loading.applied_moments), factors.copy()
            factors[unsettled] = solve(problem, unsettled)
            meshes += 1
            waves = energy.wave_numbers(np.where(np.isinf(factors), 0, factors).max(axis=1, initial=0))
            settled = np.isclose(factors, before, rtol=_SETTLED, atol=0).all(axis=1) & ~mesh.too_coarse(waves)
            if meshes < _MESHES_WITHOUT_A_MODE:
                settled &= np.isfinite(factors).all(axis=1) | ~problem.can_buckle
            unsettled &= ~settled
            if not unsettled.any() or not mesh.refine(unsettled, waves):
                return factors, energy.elements
