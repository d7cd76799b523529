"""The core with elements that are no plane beams, against closed forms."""

from typing import NamedTuple

import numpy as np
import pytest
from clausework.solvers.analyses.tracing import PathTracer
from clausework.solvers.core.assembly import Assembly, StrainAssembly
from clausework.solvers.core.element import Elements
from clausework.solvers.core.equilibrium import System
from clausework.solvers.core.numbering import Numbering
from pytest import approx


def system_of(elements, ends, held, nodal, size=1.0):
    """One element a bar, with no rotations and no releases."""
    n = held.shape[1]
    numbering = Numbering(
        ends, np.ones(len(ends), int), held, np.zeros((len(ends), 2, n), bool), np.zeros(n, bool)
    )
    load = numbering.padded(nodal)[numbering.free]
    return System(Assembly(numbering), elements, np.zeros_like(load), load, size)


class SpaceTruss(Elements):
    """Three translations a node, and N = EA (l - L) / L. The state is the chords."""

    def __init__(self, chords, EA):
        super().__init__(chords)
        self._drawn, self._L, self._EA = chords, np.linalg.norm(chords, axis=1), EA

    def response(self, displacements, factor):
        return self._drawn + displacements[:, 3:] - displacements[:, :3]

    def _bars(self):
        length = np.linalg.norm(self.state, axis=1)
        return length, self.state / length[:, None], self._EA * (length / self._L - 1)

    def resisting_forces(self):
        _, direction, N = self._bars()
        return np.kron([-1, 1], N[:, None] * direction)

    def tangent(self):
        length, direction, N = self._bars()
        along = direction[:, :, None] * direction[:, None]
        block = (self._EA / self._L)[:, None, None] * along + (N / length)[:, None, None] * (
            np.eye(3) - along
        )
        return np.kron([[1, -1], [-1, 1]], block)


def test_a_tripod_snaps_through_as_its_closed_form_says():
    rise, EA, angles = 0.1, 1e6, np.radians([10, 130, 250])
    chords = np.column_stack([-np.cos(angles), -np.sin(angles), np.full(3, rise)])
    held, nodal = np.ones((4, 3), bool), np.zeros((4, 3))
    held[3], nodal[3, 2] = False, -1
    system = system_of(SpaceTruss(chords, EA), np.array([[0, 3], [1, 3], [2, 3]]), held, nodal)
    tracer = PathTracer(system, np.inf, lambda _: None)
    assert tracer.finish() == "recovered"

    limit = 3 * EA * (1 - (1 + rise**2) ** (-1 / 3)) ** 1.5
    assert (tracer.critical.kind, tracer.critical.factor) == ("limit", approx(limit, rel=1e-6))
    height = rise + np.array([point.u[2] for point in tracer.points])
    load = 3 * EA * height * (1 / np.hypot(1, height) - 1 / np.hypot(1, rise))
    assert [point.factor for point in tracer.points] == approx(load, abs=1e-6 * limit)
    assert height[-1] < -rise


class SevenSprings(Elements):
    """Each of seven freedoms is stretched between an element's ends. The state is those strains."""

    def __init__(self, stiffness, count):
        super().__init__(np.zeros((1, 7, count)))
        self._blocks = np.repeat(stiffness[..., None], count, axis=-1)

    def response(self, displacements, factor):
        return displacements

    def resisting_forces(self):
        return np.einsum("ije,vje->vie", self._blocks, self.state)

    def tangent(self):
        return self._blocks


@pytest.mark.parametrize("count", [(1, 1), (3, 5)])
def test_seven_freedoms_are_numbered_released_and_condensed(count):
    """Springs in series, coupled in six freedoms. The seventh is released where the second bar starts."""
    random = np.random.default_rng(0)
    root, stiffness = random.standard_normal((6, 6)), 2 * np.eye(7)
    stiffness[:6, :6] += root @ root.T
    held, released, nodal = np.zeros((3, 7), bool), np.zeros((2, 2, 7), bool), np.zeros((3, 7))
    held[0] = released[1, 0, 6] = True
    nodal[2] = random.standard_normal(7)
    numbering = Numbering(np.array([[0, 1], [1, 2]]), np.array(count), held, released, np.arange(7) > 2)
    assembly = StrainAssembly(numbering, np.tile(np.kron([-1.0, 1.0], np.eye(7)), (sum(count), 1, 1)))
    springs = np.zeros((3, 7))
    springs[2, 6] = 4.0
    springs, load = (numbering.padded(each)[numbering.free] for each in (springs, nodal))
    system = System(assembly, SevenSprings(stiffness, sum(count)), springs, load, 1.0)

    step = next(system.iterations(np.zeros((1, len(load))), 1.0, system.tangent().factorised()))
    middle, end = numbering.with_held(step.u)[0, 7:21].reshape(2, 7)
    each = np.linalg.solve(stiffness[:6, :6], nodal[2, :6])
    assert middle == approx([*count[0] * each, 0])
    assert end == approx([*sum(count) * each, nodal[2, 6] / 4])
    assert step.residual == approx(0 * step.residual, abs=1e-12)


STIFFNESS, YIELD, HARDENING = 100.0, 2.0, 25.0


class Plastic(NamedTuple):
    force: np.ndarray
    plastic: np.ndarray  # extension
    yielding: np.ndarray


class PlasticSpring(Elements):
    """One freedom a node, with linear kinematic hardening."""

    def __init__(self):
        super().__init__(Plastic(np.zeros(1), np.zeros(1), np.zeros(1, bool)))
        self.tried, self.kept = [], []

    def response(self, displacements, factor):
        extension, plastic = displacements[:, 1] - displacements[:, 0], self.committed.plastic
        driving = STIFFNESS * (extension - plastic) - HARDENING * plastic
        excess = np.maximum(np.abs(driving) - YIELD, 0)
        plastic = plastic + np.sign(driving) * excess / (STIFFNESS + HARDENING)
        self.tried.append(plastic[0])
        return Plastic(STIFFNESS * (extension - plastic), plastic, excess > 0)

    def commit(self):
        super().commit()
        self.kept.append(len(self.tried))

    def resisting_forces(self):
        return self.state.force[:, None] * [-1, 1]

    def tangent(self):
        slope = np.where(self.state.yielding, 1 / (1 / STIFFNESS + 1 / HARDENING), STIFFNESS)
        return slope[:, None, None] * [[1, -1], [-1, 1]]

    def regime(self):
        return self.state.yielding


def plastic_system():
    return system_of(
        PlasticSpring(), np.array([[0, 1]]), np.array([[True], [False]]), np.array([[0.0], [1.0]])
    )


@pytest.mark.parametrize(("is_kept", "permanent"), [(False, 0), (True, (3 - YIELD) / HARDENING)])
def test_only_a_committed_step_leaves_a_permanent_set(is_kept, permanent):
    system = plastic_system()
    start = system.unloaded()
    yielded = system.solve(start, 3 * start.rate, 3.0)
    assert yielded.u == approx([3 / STIFFNESS + (3 - YIELD) / HARDENING])
    if is_kept:
        system.elements.commit()
    assert system.solve(start, permanent + start.rate / 2, 1.0).u == approx([1 / STIFFNESS + permanent])


def test_the_steps_that_the_tracer_rejects_leave_no_trace():
    system = plastic_system()
    tracer, spring = PathTracer(system, 4.0, lambda _: None), system.elements
    assert (tracer.finish(), tracer.critical) == ("factor", None)
    load = np.array([point.factor for point in tracer.points])
    permanent = np.maximum(load - YIELD, 0) / HARDENING
    assert [point.u[0] for point in tracer.points] == approx(load / STIFFNESS + permanent)
    assert spring.state.plastic == approx([(4 - YIELD) / HARDENING])
    # Steps did overshoot: the spring had been tried beyond what was then kept.
    assert any(
        max(spring.tried[:count]) > kept + 1e-3
        for count, kept in zip(spring.kept, permanent[1:], strict=True)
    )
