"""One frame under one set of loads: chooses the meshes, runs the analyses and keeps their results."""

from functools import cached_property
from typing import Literal

import numpy as np

from ..arrays import Floats, Indices
from ..core.mesh import MOST_ON_A_BAR, Mesh, MeshDemand, MeshRule, Resolution
from ..elements.meshed_frame import MeshedFrame, mesh_rule
from ..elements.recovery import recover
from ..errors import TooFewElements, Unstable
from ..frame import AlongBars, Frame, Loads
from ..linalg.threads import one_thread
from . import statics
from .buckling import Buckling, bound_on_first_factor
from .mechanisms import refuse_mechanism
from .results import Modes, State

Order = Literal["first_order", "second_order"]

# A critical load is too high by about (k h)^4 / 720, and second-order analysis amplifies that error.
# A coarse mesh can overrate a factor wildly, so it grows by stages.
_BUCKLING = Resolution(step=0.5, coarsest_step=0.9, most=MOST_ON_A_BAR, growth=4)
_SECOND_ORDER = Resolution(step=0.25, coarsest_step=0.5, most=128)
_NEGLIGIBLE_STEP = 0.05
_INTERVALS_FOR_A_BOW = 8


class FrameAnalysis:
    """Nothing is computed until it is asked for, and nothing twice."""

    def __init__(self, frame: Frame, loads: Loads) -> None:
        self.frame = frame
        self.loads = loads
        self._modes: dict[tuple[float, int, int, Order], Modes] = {}
        self._states: dict[AlongBars | None, State] = {}

    @property
    def too_coarse(self) -> Indices:
        """The bars whose given `elements` may not hold 0.1 % in the analyses run so far."""
        found = (*self._modes.values(), *self._states.values())
        return np.array(sorted({bar for each in found for bar in each.too_coarse}), np.intp)

    @one_thread()
    def first_order(self) -> State:
        return self._first_order

    @one_thread()
    def buckling(
        self, up_to: float = 0.0, at_least: int = 1, at_most: int = 30, forces: Order = "first_order"
    ) -> Modes:
        """The lowest `at_least` modes and all with a factor up to `up_to`, but no more than `at_most`."""
        if (key := (up_to, at_least, at_most, forces)) not in self._modes:
            state = self.second_order() if forces == "second_order" else self._first_order
            self._modes[key] = self._buckling(state, up_to, at_least, at_most)
        return self._modes[key]

    @one_thread()
    def second_order(self, slopes: AlongBars | None = None) -> State:
        """`slopes` gives (variant, point): the initial anticlockwise rotation of the stress-free axis."""
        if slopes not in self._states:
            try:
                self._states[slopes] = self._second_order(slopes)
            except statics.NoEquilibrium as failure:
                raise Unstable(float(self.buckling().factors.min(initial=np.inf)), str(failure)) from None
        return self._states[slopes]

    @cached_property
    def _rule(self) -> MeshRule:
        return mesh_rule(self.frame)

    def _meshed(self, mesh: Mesh, intervals: int = 1, tilt: Floats | float = 0.0) -> MeshedFrame:
        return MeshedFrame(self.frame, self.loads, mesh, np.maximum(self._rule.for_shape, intervals), tilt)

    @cached_property
    def _coarsest(self) -> MeshedFrame:
        """In first order any mesh is exact, and the fewest elements have the least round-off."""
        mesh = Mesh(np.where(self.frame.curved, 4, 1), np.ones_like(self._rule.for_shape, float))
        refuse_mechanism(self.frame, self.loads)
        return self._meshed(mesh)

    @cached_property
    def _first_order(self) -> State:
        return State(self._coarsest, [recover(statics.first_order(self._coarsest))])

    def _buckling(self, state: State, up_to: float, at_least: int, at_most: int) -> Modes:
        demand, coarse = state.demand(), self._coarsest
        if not demand.compression.any():
            return Modes(np.empty(0), complete=True)
        # The first mesh assumes that the most slender bar buckles as if pin-ended.
        mesh = self._rule.first(demand.at_factor((np.pi / demand.compression.max()) ** 2), _BUCKLING)
        bound = np.inf
        if np.all(mesh.count >= coarse.mesh.count):
            bound = bound_on_first_factor(coarse, coarse.elements.quadrature.sample(state.axial_force))
        estimates: dict[tuple[int, bool], float] = {}
        while True:
            meshed = self._meshed(mesh)
            N = meshed.elements.quadrature.sample(state.axial_force)
            problem = Buckling(meshed, N, bound, up_to, at_least, at_most)
            if (mesh := self._for_modes(mesh, demand, problem, estimates)) is None:
                break
        modes = problem.modes()
        lacking = (demand.compression > 0) & (self.frame.elements > 0) & problem.lacks_modes
        if lacking.any() and not problem.count:
            raise TooFewElements(int(lacking.argmax()))
        too_coarse = self._rule.too_coarse(demand.at_factor(modes.factors.max(initial=0)), _BUCKLING)
        modes.too_coarse = np.flatnonzero(too_coarse | lacking).tolist() + state.too_coarse
        return modes

    def _for_modes(
        self, mesh: Mesh, demand: MeshDemand, problem: Buckling, estimates: dict[tuple[int, bool], float]
    ) -> Mesh | None:
        """`estimates` keeps those of coarser meshes, which are from above and costly for many modes."""
        if np.all(self.frame.elements > 0):
            return None
        growing = (demand.compression > 0) & (self.frame.elements == 0) & (mesh.count < MOST_ON_A_BAR)
        if problem.lacks_modes and growing.any():
            return Mesh(np.where(growing, _BUCKLING.most_after(mesh), mesh.count), mesh.grading)
        asked = problem.count, problem.complete
        if asked in estimates and not self._rule.is_coarse(
            mesh, demand.at_factor(estimates[asked]), _BUCKLING
        ):
            return None
        estimates[asked] = min(problem.highest_factor(), 1e100)
        return self._rule.refined(mesh, demand.at_factor(estimates[asked]), _BUCKLING)

    def _second_order(self, slopes: AlongBars | None) -> State:
        demand = self._first_order.demand()
        mesh = self._rule.first(demand, _SECOND_ORDER, _for_bending(demand))
        while True:
            state = self._second_order_on(mesh, slopes)
            demand = state.demand()  # deflection can load a bar that had no axial force in first order
            if (mesh := self._rule.refined(mesh, demand, _SECOND_ORDER, _for_bending(demand))) is None:
                state.too_coarse = np.flatnonzero(self._rule.too_coarse(demand, _SECOND_ORDER)).tolist()
                return state

    def _second_order_on(self, mesh: Mesh, slopes: AlongBars | None) -> State:
        meshed = self._meshed(mesh, 1 if slopes is None else _INTERVALS_FOR_A_BOW)
        quadrature = meshed.elements.quadrature
        N = quadrature.sample(self._first_order.axial_force)
        initial = (np.zeros_like(N) if slopes is None else quadrature.sample(slopes)).reshape(-1, *N.shape)
        # An arch's thrust depends on its shape, which N times slope misses: curved bars are built imperfect.
        tilts, cases = initial * self.frame.curved[quadrature.bar, None], [(meshed, initial)]
        if tilts.any():
            built = (self._meshed(mesh, _INTERVALS_FOR_A_BOW, tilt) for tilt in tilts)
            cases = zip(built, (initial - tilts)[:, None], strict=True)
        return State(
            meshed, [recover(it) for one, rest in cases for it in statics.second_order(one, N, rest)]
        )


def _for_bending(demand: MeshDemand) -> Indices:
    """Loads and bows bend a bar between its ends, which takes a few elements even at a small axial force."""
    return np.clip(np.ceil(demand.largest / _NEGLIGIBLE_STEP), 1, 4).astype(np.intp)
