"""One frame under one set of loads: chooses the meshes, runs the analyses and keeps their results."""

from functools import cached_property
from typing import Literal

import numpy as np

from . import statics
from .buckling import Buckling, bound_on_first_factor
from .errors import TooFewElements, Unstable
from .frame import AlongBars, Floats, Frame, Indices, Loads
from .kinematics import refuse_mechanism
from .mesh import CELLS_FOR_A_BOW, MOST_ON_A_BAR, Mesh, MeshRule, Waves, is_finer
from .results import Modes, State
from .system import System
from .threads import one_thread

Forces = Literal["first_order", "second_order"]

# Steps are values of k h. A critical load is too high by about (k h)^4 / 720, and second-order analysis
# amplifies that error.
_BUCKLING_STEP, _COARSEST_BUCKLING_STEP = 0.5, 0.9
_SECOND_ORDER_STEP, _COARSEST_SECOND_ORDER_STEP = 0.25, 0.5
_NEGLIGIBLE_STEP = 0.05
_TOLERATED = 1.25
_MOST_IN_SECOND_ORDER = 128
_GROWTH = 4


class FrameAnalysis:
    """Nothing is computed until it is asked for, and nothing twice."""

    def __init__(self, frame: Frame, loads: Loads) -> None:
        self.frame = frame
        self.loads = loads
        self._modes: dict[tuple[float, int, int, Forces], Modes] = {}
        self._states: dict[AlongBars | None, State] = {}

    @property
    def too_coarse(self) -> Indices:
        """The bars whose given `elements` may not hold 0.1 % in the analyses run so far."""
        found = (*self._modes.values(), *self._states.values())
        return np.array(sorted({bar for each in found for bar in each.too_coarse}), np.intp)

    def first_order(self) -> State:
        return self._first_order

    def buckling(
        self, up_to: float = 0.0, at_least: int = 1, at_most: int = 30, forces: Forces = "first_order"
    ) -> Modes:
        """The lowest `at_least` modes and all with a factor up to `up_to`, but no more than `at_most`."""
        key = (up_to, at_least, at_most, forces)
        if key not in self._modes:
            state = self.second_order() if forces == "second_order" else self.first_order()
            self._modes[key] = self._buckling(state, up_to, at_least, at_most)
        return self._modes[key]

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
        return MeshRule(self.frame)

    def _system(self, mesh: Mesh, fewest_cells: int = 1, tilt: Floats | float = 0.0) -> System:
        return System(self.frame, self.loads, mesh, np.maximum(self._rule.for_shape, fewest_cells), tilt)

    @cached_property
    def _coarsest(self) -> System:
        mesh = self._rule.first_order()
        refuse_mechanism(self.frame, self.loads)
        return self._system(mesh)

    @cached_property
    @one_thread()
    def _first_order(self) -> State:
        return State((self._coarsest, statics.first_order(self._coarsest)))

    @one_thread()
    def _buckling(self, state: State, up_to: float, at_least: int, at_most: int) -> Modes:
        waves = state.waves()
        if not waves.compression.any():
            return Modes(np.empty(0), complete=True)
        # The first mesh assumes that the most slender bar buckles as if pin-ended.
        guess = (np.pi / waves.compression.max()) ** 2
        mesh = self._rule.for_waves(waves.at_factor(guess), _BUCKLING_STEP, 1, _GROWTH)
        bound = np.inf
        if np.all(mesh.count >= self._rule.first_order().count):
            bound = bound_on_first_factor(
                self._coarsest, self._coarsest.elements.cells.sample(state.axial_force)
            )
        estimates: dict[tuple[int, bool], float] = {}
        while True:
            system = self._system(mesh)
            problem = Buckling(
                system, system.elements.cells.sample(state.axial_force), bound, up_to, at_least, at_most
            )
            finer = self._refined(mesh, waves, problem, estimates)
            if finer is None:
                break
            mesh = finer
        modes = problem.modes()
        given = (waves.compression > 0) & (self.frame.elements > 0)
        if problem.short and not problem.count and given.any():
            raise TooFewElements(int(given.argmax()))
        highest = modes.factors.max(initial=0)
        coarse = self._rule.too_coarse(waves.at_factor(highest), _COARSEST_BUCKLING_STEP)
        modes.too_coarse = np.flatnonzero(coarse | (given & problem.short)).tolist() + state.too_coarse
        return modes

    def _refined(
        self, mesh: Mesh, waves: Waves, problem: Buckling, estimates: dict[tuple[int, bool], float]
    ) -> Mesh | None:
        """`estimates` keeps those of coarser meshes, which are from above and costly for many modes."""
        if np.all(self.frame.elements > 0):
            return None
        # A coarse mesh can overrate a factor wildly, so it grows by stages.
        most = np.minimum(_GROWTH * mesh.count, MOST_ON_A_BAR)
        if problem.short:
            finer = Mesh(
                np.where((waves.compression > 0) & (self.frame.elements == 0), most, mesh.count),
                mesh.crowding,
            )
            if is_finer(finer, mesh):
                return finer

        def resolves(factor: float) -> bool:
            needed = self._rule.for_waves(
                waves.at_factor(factor), _TOLERATED * _BUCKLING_STEP, mesh.count, most
            )
            return not is_finer(needed, mesh)

        if (asked := (problem.count, problem.complete)) in estimates and resolves(estimates[asked]):
            return None
        factor = estimates[asked] = min(problem.highest_factor(), 1e100)
        if resolves(factor):
            return None
        return self._rule.for_waves(waves.at_factor(factor), _BUCKLING_STEP, mesh.count, most)

    @one_thread()
    def _second_order(self, slopes: AlongBars | None) -> State:
        mesh = self._second_order_mesh(self.first_order().waves(), 1)
        while True:
            state = self._second_order_on(mesh, slopes)
            # Deflection can load a bar that had no axial force in first order.
            waves = state.waves()
            if not is_finer(
                self._rule.for_waves(waves, _TOLERATED * _SECOND_ORDER_STEP, 1, _MOST_IN_SECOND_ORDER), mesh
            ):
                coarse = self._rule.too_coarse(waves, _COARSEST_SECOND_ORDER_STEP)
                state.too_coarse = np.flatnonzero(coarse).tolist()
                return state
            mesh = self._second_order_mesh(waves, mesh.count)

    def _second_order_on(self, mesh: Mesh, slopes: AlongBars | None) -> State:
        system = self._system(mesh, 1 if slopes is None else CELLS_FOR_A_BOW)
        cells = system.elements.cells
        N = cells.sample(self.first_order().axial_force)
        initial = (np.zeros_like(N) if slopes is None else cells.sample(slopes)).reshape(-1, *N.shape)
        tilts = initial * self.frame.curved[cells.bar, None]
        if not tilts.any():
            return State((system, statics.second_order(system, N, initial)))
        # An arch's thrust depends on its shape, which N times slope misses: curved bars are built imperfect.
        systems = [self._system(mesh, CELLS_FOR_A_BOW, tilt) for tilt in tilts]
        on_straight_bars = zip(systems, initial - tilts, strict=True)
        return State(*((one, statics.second_order(one, N, rest[None])) for one, rest in on_straight_bars))

    def _second_order_mesh(self, waves: Waves, fewest: Indices | int) -> Mesh:
        # Loads and bows bend a bar between its ends, which takes a few elements even at a small axial force.
        for_bending = np.clip(np.ceil(waves.largest / _NEGLIGIBLE_STEP), 1, 4).astype(np.intp)
        return self._rule.for_waves(
            waves, _SECOND_ORDER_STEP, np.maximum(fewest, for_bending), _MOST_IN_SECOND_ORDER
        )
