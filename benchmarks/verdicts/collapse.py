"""The load path of one imperfect mesh in OpenSeesPy, with yielding and large displacements."""

import os
from itertools import count
from typing import NamedTuple

import numpy as np
import openseespy.opensees as ops
from elastic import SLACK, Elastic
from mesh import Mesh, Section

_HARDENING = 1e-5  # a force-based element needs some, to invert a section that has yielded throughout
_FINEST_STEP = 0.004
_DROP = 0.002  # of the load, to count as a peak
_PLATEAU = 0.002  # the gain in load while the displacement grows by half
_FARTHEST = 1 / 8  # of the structure's size; beyond it the load would hang on membrane forces


class Path(NamedTuple):
    factor: float
    end: str  # "peak" or "plateau" at the ultimate load; otherwise the factor is only a lower bound

    @property
    def collapsed(self) -> bool:
        return self.end in ("peak", "plateau")


def follow(mesh: Mesh, offsets: np.ndarray, estimate: float, enough: float | None) -> Path:
    """Up to collapse, or to the factor `enough`.

    The load rises under a Cholesky solver, which refuses an unstable state, so no bifurcation is passed
    unseen. Where that stops, displacement control must show a peak or a plateau.
    """
    _build(mesh, mesh.points + offsets)
    tracer = _Tracer(mesh)
    steps = (
        [share * enough for share in (0.5, 0.25, 0.13, 0.07)] if enough else [0.3 * estimate, 0.2 * estimate]
    )
    for attempt in range(12):
        before = tracer.factor
        tracer.raise_load(steps, enough or np.inf)
        if enough and tracer.factor >= enough * (1 - 1e-9):
            return Path(tracer.factor, "enough")
        if tracer.too_far:
            return Path(tracer.factor, "no peak")
        if tracer.factor == 0 or (attempt and tracer.factor == before and not tracer.is_stable()):
            return Path(tracer.stable, "bifurcation")
        if path := tracer.push():
            return path
        steps = [0.01 * tracer.factor]
    return Path(tracer.stable, "no convergence")


class _Tracer:
    def __init__(self, mesh: Mesh) -> None:
        self._reach = _FARTHEST * np.ptp(mesh.points, axis=0).max()
        self.factor = self.stable = 0.0
        self._moved = self._step = np.zeros_like(mesh.points)

    @property
    def too_far(self) -> bool:
        return abs(self._moved).max() > self._reach

    def _advance(self, *integrator: object) -> bool:
        ops.integrator(*integrator)
        if ops.analyze(1) != 0:
            return False
        moved = np.array([ops.nodeDisp(point + 1)[:2] for point in range(len(self._moved))])
        self.factor, self._step, self._moved = ops.getTime(), moved - self._moved, moved
        return True

    def is_stable(self) -> bool:
        """Whether a Cholesky solver can take a tiny step back."""
        _analysis("BandSPD", iterations=10)
        step, stable = self._step, self._advance("LoadControl", -1e-6 * self.factor)
        self._step = step
        return stable

    def raise_load(self, steps: list[float], ceiling: float) -> None:
        _analysis("BandSPD", iterations=10)
        step, planned = steps[0], iter(steps[1:])
        while self.factor < ceiling * (1 - 1e-9) and not self.too_far:
            step = min(step, ceiling - self.factor)
            if self._advance("LoadControl", step):
                self.stable = self.factor
                step = min(next(planned, step), step, 0.5 * self.factor)
            elif step < _FINEST_STEP * self.factor or step < 1e-4 * steps[0]:
                return
            else:
                step /= 3

    def push(self) -> Path | None:
        """Moves the point that moved most. Gives nothing if the load goes on rising."""
        _analysis("BandGeneral", iterations=20)
        start = top = self.factor
        history, size, failures = [(self.factor, self._moved)], abs(self._step).max() / 2, 0
        for _ in range(120):
            point, axis = np.unravel_index(abs(self._step).argmax(), self._step.shape)
            step = float(size * np.sign(self._step[point, axis]))
            if not self._advance("DisplacementControl", int(point) + 1, int(axis) + 1, step):
                size, failures = size / 3, failures + 1
                if failures > 12:
                    break
                continue
            change = abs(self.factor / history[-1][0] - 1)
            if change > 0.2:  # it has jumped to another branch
                break
            history.append((self.factor, self._moved))
            top = max(top, self.factor)
            if self.factor < (1 - _DROP) * top:
                # A stable state at a lower load would mean that the step has merely unloaded the structure.
                return Path(self.stable, "unloading") if self.is_stable() else Path(top, "peak")
            now = self._moved[point, axis]
            earlier = [f for f, moved in history if abs(now - moved[point, axis]) >= abs(now) / 3]
            if earlier and top - earlier[-1] < _PLATEAU * top:
                return Path(top, "plateau")
            if self.too_far:
                return Path(self.stable, "no peak")
            if self.factor > 1.015 * start:
                return None
            size *= 2 if change < 0.001 else 1
        return Path(self.stable, "no convergence")


def _analysis(system: str, iterations: int) -> None:
    ops.wipeAnalysis()
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system(system)
    ops.test("NormDispIncr", 1e-7, iterations)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")


def _build(mesh: Mesh, points: np.ndarray) -> None:
    ops.wipe()
    ops.logFile(os.devnull, "-noEcho")
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Corotational", 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    tags = count(len(points) + 1)
    for node, (point, fixed, load) in enumerate(zip(points, mesh.fixed, mesh.loads, strict=True), 1):
        ops.node(node, *point.tolist())
        if fixed.any():
            ops.fix(node, *map(int, fixed))
        if load.any():
            ops.load(node, *load.tolist())
    for point, axis in np.argwhere(mesh.springs).tolist():
        ops.node(tag := next(tags), *points[point].tolist())
        ops.fix(tag, 1, 1, 1)
        ops.uniaxialMaterial("Elastic", tag, float(mesh.springs[point, axis]))
        ops.element("zeroLength", tag, tag, point + 1, "-mat", tag, "-dir", axis + 1)

    ops.uniaxialMaterial("Steel01", 1, mesh.f_y, mesh.modulus, _HARDENING)
    materials: dict[float, int] = {0.0: 1}
    sections: dict[Section, int] = {}
    for section in dict.fromkeys(section for element in mesh.elements for section in element.sections):
        for residual in set(section.fibres[:, 2].tolist()) - set(materials):
            materials[residual] = next(tags)
            ops.uniaxialMaterial(
                "InitStrainMaterial", materials[residual], 1, residual * mesh.f_y / mesh.modulus
            )
        sections[section] = next(tags)
        ops.section("Fiber", sections[section])
        for ordinate, area, residual in section.fibres.tolist():
            ops.fiber(ordinate, 0.0, area, materials[residual])

    ties = any(element.tension_only for element in mesh.elements)
    slack = Elastic(mesh, points).slack if ties else None
    for number, element in enumerate(mesh.elements):
        nodes, tag = [point + 1 for point in element.points], next(tags)
        if slack is not None and element.tension_only:
            _tie_material(mesh, tag, slack[number])
            ops.element("corotTruss", tag, *nodes, float(element.sections[1].area), tag)
            continue
        for side in (0, 1):
            if element.hinges[side]:
                ops.node(twin := next(tags), *points[element.points[side]].tolist())
                ops.equalDOF(nodes[side], twin, 1, 2)
                nodes[side] = twin
        along = [sections[section] for section in element.sections]
        ops.beamIntegration("UserDefined", tag, 3, *along, 0.0, 0.5, 1.0, 1 / 6, 2 / 3, 1 / 6)
        ops.element("forceBeamColumn", tag, *nodes, 1, tag, "-iter", 20, 1e-8)


def _tie_material(mesh: Mesh, tag: int, slack: bool) -> None:
    """The kink lies just to one side of zero, so that the first iteration has the right ties taut."""
    kink, strain = (1e-10 if slack else -1e-10), mesh.f_y / mesh.modulus
    stresses = (-SLACK * mesh.modulus, 0.0, mesh.f_y, mesh.f_y + _HARDENING * mesh.modulus)
    ops.uniaxialMaterial(
        "ElasticMultiLinear", tag, 0.0, "-strain", -1.0, kink, strain, 1.0, "-stress", *stresses
    )
