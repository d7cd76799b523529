"""One frame under one set of loads, with displacements and rotations of any size."""

from functools import cached_property

import numpy as np

from .analysis import FrameAnalysis
from .cells import group_starts
from .errors import CriticalPointReached, NotConverged, TooFewElements
from .frame import Flags, Floats, Frame, Indices, Loads
from .large_path import load_path
from .large_recovery import recover
from .large_results import LargeState, LoadPath
from .large_system import LargeSystem
from .large_tracing import Tracer
from .mesh import Mesh, MeshRule, Waves, is_finer

# Steps are values of k h, as in second order. A bend is an element's end rotation from its chord.
_STEP, _COARSEST_STEP = 0.25, 0.5
_BEND, _COARSEST_BEND = 0.05, 0.15
_TOLERATED = 1.4
_IN_TENSION = 2.0  # tension does not amplify the mesh's error, so its steps are longer by this ratio
_WHEN_UNSTABLE = 4.0  # and so are the bends beyond the first critical point
_FEWEST, _MOST_AT_FIRST, _MOST = 4, 32, 128
_FIRST_ON_A_PATH = 8
_REASONS = {
    "strain": "a bar's axial strain exceeds 10 %",
    "steps": "it takes too many steps",
    "no_convergence": "the iterations do not converge, however small the step",
}


class LargeAnalysis:
    """`tension_only` is (bar,)."""

    def __init__(self, frame: Frame, loads: Loads, tension_only: Flags | None = None) -> None:
        self.frame = frame
        self.loads = loads
        self._too_coarse = np.zeros(len(frame.length), dtype=bool)
        self.tension_only = np.zeros_like(self._too_coarse) if tension_only is None else tension_only

    @property
    def too_coarse(self) -> Indices:
        """The bars whose given `elements` may not hold 0.1 % in the analyses run so far."""
        return np.flatnonzero(self._too_coarse)

    def equilibrium(self) -> LargeState:
        """At load factor 1, on the stable path from zero. Raises `CriticalPointReached` or `NotConverged`."""
        mesh = self._rule.for_waves(self._linear_waves, _STEP, _FEWEST, _MOST_AT_FIRST)
        tracer = self._trace(mesh, 1.0, stable_only=True)
        last = tracer.points[-1]
        if tracer.critical is not None:
            raise CriticalPointReached(tracer.critical.factor, tracer.critical.kind)
        stop = tracer.finish()
        if stop == "unloaded":
            last = tracer.system.at_rest(1.0)
        elif stop != "factor":
            raise NotConverged(last.factor, _REASONS[stop])
        return recover(tracer.system, last)

    def path(self, up_to: float = np.inf) -> LoadPath:
        """The load path, to the factor `up_to` at most. `stop` says why it ends."""
        mesh = self._rule.for_waves(self._linear_waves.at_factor(0), _STEP, _FIRST_ON_A_PATH, _MOST)
        return load_path(self._trace(mesh, up_to, stable_only=False))

    @cached_property
    def _rule(self) -> MeshRule:
        return MeshRule(self.frame)

    @cached_property
    def _linear_waves(self) -> Waves:
        """First order also refuses mechanisms and frames that round-off would spoil."""
        waves = FrameAnalysis(self.frame, self.loads).first_order().waves()
        return Waves(waves.compression * ~self.tension_only, waves.tension / _IN_TENSION)

    def _trace(self, mesh: Mesh, up_to: float, stable_only: bool) -> Tracer:
        """Trace again from zero until the mesh suits the forces and curvatures met on the way."""
        while True:
            system = LargeSystem(self.frame, self.loads, mesh, self._rule.for_shape, self.tension_only)
            tracer = Tracer(system, up_to, np.inf if stable_only else system.size)
            waves, bend = self._demand(tracer)
            if not stable_only and self._suits(mesh, waves, bend):
                tracer.finish()
                waves, bend = self._demand(tracer)
            if self._suits(mesh, waves, bend):
                # Such an element would have buckled between its ends, which it cannot show.
                hidden = (self.frame.elements > 0) & (waves.compression > 2 * np.pi * mesh.count)
                if hidden.any():
                    raise TooFewElements(int(hidden.argmax()))
                self._too_coarse |= self._rule.too_coarse(waves, _COARSEST_STEP)
                self._too_coarse |= (self.frame.elements > 0) & (bend > _COARSEST_BEND * self.frame.elements)
                return tracer
            finer = self._mesh(waves, bend, 1.0, mesh.count)
            mesh = Mesh(finer.count, np.maximum(finer.crowding, mesh.crowding))

    def _suits(self, mesh: Mesh, waves: Waves, bend: Floats) -> bool:
        return not is_finer(self._mesh(waves, bend, _TOLERATED, 1), mesh)

    def _mesh(self, waves: Waves, bend: Floats, allowance: float, fewest: Indices | int) -> Mesh:
        for_bends = np.minimum(np.ceil(bend / (allowance * _BEND)), _MOST).astype(np.intp)
        return self._rule.for_waves(waves, allowance * _STEP, np.maximum(fewest, for_bends), _MOST)

    def _demand(self, tracer: Tracer) -> tuple[Waves, Floats]:
        """The waves up to the first critical point, and the bend that each bar would have as one element."""
        beams, cells = tracer.system.beams, tracer.system.elements.cells
        first = group_starts(beams.bar)
        stable = tracer.points[: tracer.critical.step + 1] if tracer.critical else tracer.points
        N = np.array([point.state.forces[:, 1] for point in stable])
        EI = np.minimum.reduceat(tracer.system.elements.EI.min(axis=1), cells.first)
        compression, tension = (
            self.frame.length * np.sqrt(np.maximum.reduceat(np.maximum(side, 0).max(axis=0) / EI, first))
            for side in (-N, N)
        )
        bends = np.array([np.abs(point.state.strains[:, 1:]).max(axis=1) for point in tracer.points])
        bends[len(stable) :] /= _WHEN_UNSTABLE
        compression[self.tension_only | (compression < 1e-4 * tension)] = 0
        bend = np.maximum.reduceat(bends.max(axis=0), first) * tracer.system.mesh.count.astype(float)
        return Waves(compression, tension / _IN_TENSION), bend
