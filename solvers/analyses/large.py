"""One frame under one set of loads, with displacements and rotations of any size."""

from functools import cached_property

import numpy as np

from ..arrays import Flags, Indices, group_starts
from ..core.assembly import Assembly
from ..core.equilibrium import Point, System
from ..core.mesh import Mesh, MeshDemand, MeshRule, Resolution
from ..elements.corotational import CorotationalElements
from ..elements.meshed_frame import MeshedFrame, mesh_rule
from ..elements.recovery import recover_large
from ..errors import CriticalPointReached, NotConverged, TooFewElements
from ..frame import Frame, Loads
from ..linalg.threads import one_thread
from .linear import FrameAnalysis
from .load_path import load_path
from .results import LargeState, LoadPath, Stop
from .tracing import PathTracer

_RESOLUTION = Resolution(step=0.25, coarsest_step=0.5, most=128, tolerated=1.4)
_IN_TENSION = 2.0  # tension does not amplify the mesh's error, so its steps are longer by this ratio
_WHEN_UNSTABLE = 4.0  # and so are the bends beyond the first critical point
_FEWEST, _MOST_AT_FIRST, _FIRST_ON_A_PATH = 4, 32, 8
_MOST_STRAIN = 0.1
_REASONS = {
    "strain": "a bar's axial strain exceeds 10 %",
    "steps": "it takes too many steps",
    "no_convergence": "the iterations do not converge, however small the step",
}


class LargeAnalysis:
    """`tension_only` is (bar,)."""

    def __init__(self, frame: Frame, loads: Loads, tension_only: Flags) -> None:
        self.frame, self.loads, self._tension_only = frame, loads, tension_only
        self._too_coarse = np.zeros(len(frame.length), dtype=bool)
        bar = np.repeat(np.arange(len(frame.length)), 5)
        outline = frame.axis(bar, np.outer(frame.length, np.linspace(0, 1, 5)).ravel())[:2]
        self._size = 2 * float(np.hypot(*(outline - outline.mean(axis=1, keepdims=True))).max())

    @property
    def too_coarse(self) -> Indices:
        """The bars whose given `elements` may not hold 0.1 % in the analyses run so far."""
        return np.flatnonzero(self._too_coarse)

    @one_thread()
    def equilibrium(self) -> LargeState:
        """At load factor 1, on the stable path from zero. Raises `CriticalPointReached` or `NotConverged`."""
        mesh = self._rule.first(self._linear_demand, _RESOLUTION._replace(most=_MOST_AT_FIRST), _FEWEST)
        meshed, beams, tracer = self._trace(mesh, 1.0, stable_only=True)
        if tracer.critical is not None:
            raise CriticalPointReached(tracer.critical.factor, tracer.critical.kind)
        if (stop := tracer.finish()) in _REASONS:
            raise NotConverged(tracer.points[-1].factor, _REASONS[stop])
        recovered = recover_large(meshed, beams, tracer.points[-1].u)
        return LargeState(meshed, recovered, beams.state.slack)

    @one_thread()
    def path(self, up_to: float = np.inf) -> LoadPath:
        """The load path, to the factor `up_to` at most. `stop` says why it ends."""
        mesh = self._rule.first(self._linear_demand.at_factor(0), _RESOLUTION, _FIRST_ON_A_PATH)
        meshed, _, tracer = self._trace(mesh, up_to, stable_only=False)
        return load_path(meshed, tracer)

    @cached_property
    def _rule(self) -> MeshRule:
        return mesh_rule(self.frame)

    @cached_property
    def _linear_demand(self) -> MeshDemand:
        """First order also refuses mechanisms and frames that round-off would spoil."""
        demand = FrameAnalysis(self.frame, self.loads).first_order().demand()
        return MeshDemand(demand.compression * ~self._tension_only, demand.tension / _IN_TENSION)

    def _trace(
        self, mesh: Mesh, up_to: float, stable_only: bool
    ) -> tuple[MeshedFrame, CorotationalElements, PathTracer]:
        """Trace again from zero until the mesh suits the forces and curvatures met on the way."""
        meshed = MeshedFrame(self.frame, self.loads, mesh, self._rule.for_shape, gaps=self._tension_only)
        beams = CorotationalElements(meshed, self._tension_only, self._size)

        def limits(point: Point) -> Stop | None:
            if beams.axial_strain(point.state) > _MOST_STRAIN:
                return "strain"
            far = not stable_only and np.abs(meshed.at_ends(point.u)[0]).max() > self._size
            return "displacement" if far else None

        load = beams.load[meshed.numbering.free]
        system = System(Assembly(meshed.numbering), beams, meshed.springs, load, self._size)
        tracer = PathTracer(system, up_to, limits)
        demand = self._demand(meshed, tracer)
        if not stable_only and not self._rule.is_coarse(mesh, demand, _RESOLUTION):
            tracer.finish()
            demand = self._demand(meshed, tracer)
        if finer := self._rule.refined(mesh, demand, _RESOLUTION):
            return self._trace(Mesh(finer.count, np.maximum(finer.grading, mesh.grading)), up_to, stable_only)
        # Such an element would have buckled between its ends, which it cannot show.
        if (hidden := (self.frame.elements > 0) & (demand.compression > 2 * np.pi * mesh.count)).any():
            raise TooFewElements(int(hidden.argmax()))
        self._too_coarse |= self._rule.too_coarse(demand, _RESOLUTION)
        return meshed, beams, tracer

    def _demand(self, meshed: MeshedFrame, tracer: PathTracer) -> MeshDemand:
        """Axial forces count up to the first critical point."""
        elements, first = meshed.elements, group_starts(meshed.elements.bar)
        stable = tracer.points[: tracer.critical.step + 1] if tracer.critical else tracer.points
        N = np.array([point.state.forces[:, 1] for point in stable])
        EI = np.minimum.reduceat(elements.EI.min(axis=1), elements.quadrature.first)
        axial = MeshDemand.of_forces(N, EI, first, self.frame.length)
        is_tie = self._tension_only | (axial.compression < 1e-4 * axial.tension)
        bends = np.array([np.abs(point.state.strains[:, 1:]).max(axis=1) for point in tracer.points])
        bends[len(stable) :] /= _WHEN_UNSTABLE
        bend = np.maximum.reduceat(bends.max(axis=0), first) * meshed.mesh.count.astype(float)
        return MeshDemand(axial.compression * ~is_tie, axial.tension / _IN_TENSION, bend)
