"""Flexibility-based elements on the true axis, with taper, as derived in docs/solver.md.

An element has four strains: the chord's rotation, its extension, and the two end rotations measured from the
chord. Its four forces do work on them. Both are arrays (variant, 4, element). Rotations are anticlockwise
here, and a vector in the plane is the complex number x + i z.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..arrays import Complexes, Floats, Indices, Numbers
from ..core.element import Elements
from ..core.mesh import Mesh
from ..frame import Frame, Loads
from ..linalg.blocks import sparse_rows
from .quadrature import Quadrature


class PlaneElements:
    def __init__(
        self, frame: Frame, loads: Loads, mesh: Mesh, intervals: Indices, tilt: Floats | float
    ) -> None:
        """`tilt` is a field that turns the axis. The loads stay those of the axis as drawn."""
        self.bar, start = mesh.starts(frame.length)
        self.quadrature = quadrature = Quadrature(frame.length, self.bar, start, intervals, loads.lines)
        as_drawn = np.exp(1j * quadrature.sample(frame.axis)[2])
        self.tangent = as_drawn * np.exp(1j * tilt) if np.any(tilt) else as_drawn
        self.EA, self.EI = quadrature.sample(frame.stiffness)
        chord = quadrature.total(self.tangent)
        self.chord_length = np.abs(chord)
        self.direction: Numbers = chord / self.chord_length

        # N and M along the element under a unit chord force and unit end moments.
        local = self.tangent * self.spread(self.direction.conj())
        x, y = quadrature.running(local.real), quadrature.running(local.imag)
        length = self.spread(self.chord_length)
        unit_N = np.stack([local.real, -local.imag / length, -local.imag / length])
        unit_M = np.stack([y, x / length - 1, x / length])
        self._unit_curvature = unit_M / self.EI
        flexibility = self._products(unit_N, 1 / self.EA) + self._products(unit_M, 1 / self.EI)
        self.stiffness = np.zeros((4, 4, len(self.bar)))
        self.stiffness[1:, 1:] = _inverse(flexibility)

        self.load_force, self.load_axial = np.zeros_like(self.tangent), np.zeros(self.tangent.shape)
        self.load_on_ends = np.zeros((len(self.bar), 2), complex)
        self.fixed_end_forces = np.zeros((4, len(self.bar)))
        if len(loads.lines.bar) or loads.weight is not None:
            self._carry(_line_load(loads, quadrature, as_drawn))
            moment = quadrature.running(-(self.load_force * self.tangent.conj()).imag)
            strains = quadrature.total(unit_N * (self.load_axial / self.EA) + self._unit_curvature * moment)
            self.fixed_end_forces = -np.einsum("ije,je->ie", self.stiffness[:, 1:], strains)

    def _carry(self, load: Complexes) -> None:
        """Carry the load on the element as a simply supported beam."""
        quadrature = self.quadrature
        force = -quadrature.running(load)
        unbalanced = -quadrature.total((force * self.tangent.conj()).imag)
        at_start = 1j * self.direction * unbalanced / self.chord_length
        self.load_force = force + self.spread(at_start)
        self.load_axial = (self.load_force * self.tangent.conj()).real
        self.load_on_ends = np.stack([at_start, quadrature.total(load) - at_start], axis=1)

    def spread(self, per_element: np.ndarray) -> np.ndarray:
        """(..., element) as a field."""
        return self.quadrature.of_elements(per_element)[..., None]

    def _products(self, fields: Floats, density: Floats) -> Floats:
        """(field, field, element): the integral of each pair's product with the density."""
        products = np.empty((len(fields), len(fields), len(self.bar)))
        for row, field in enumerate(fields):
            products[row, row:] = products[row:, row] = self.quadrature.total(
                fields[row:] * (field * density)
            )
        return products

    @cached_property
    def _shapes(self) -> Floats:
        """(4, interval, point): the axis's rotation under each unit strain, exact without axial force."""
        turned = self.quadrature.running(self._unit_curvature)
        shapes = np.zeros((4, *self.EI.shape))
        np.einsum("icg,ijc->jcg", turned, self.quadrature.of_elements(self.stiffness[1:, 1:]), out=shapes[1:])
        shapes[::2] += 1
        return shapes

    @cached_property
    def _turning(self) -> sparse.csr_array:
        """`_shapes` as a matrix (interval * point, 4 * element)."""
        strains = self.quadrature.element[:, None, None] + len(self.bar) * np.arange(4)
        return sparse_rows(self._shapes.transpose(1, 2, 0), strains, 4 * len(self.bar))

    def rotation(self, strains: Floats) -> Floats:
        return _each(self._turning, strains).reshape(len(strains), *self.EI.shape)

    def geometric_stiffness(self, N: Floats) -> Floats:
        return self._products(self._shapes, N)

    def elastic_forces(self, strains: Floats) -> Floats:
        return np.einsum("ije,vje->vie", self.stiffness, strains)

    def geometric_forces(self, N_times_slope: Floats) -> Floats:
        return _each(self._turning.T, N_times_slope * self.quadrature.weights).reshape(-1, 4, len(self.bar))

    def end_force(self, forces: Floats) -> Complexes:
        """(variant, element): the force on the element's far end, apart from the load's share."""
        across = (forces[:, 0] - forces[:, 2] - forces[:, 3]) / self.chord_length
        return self.direction * (forces[:, 1] + 1j * across)

    def axial_force(self, forces: Floats) -> Floats:
        return (self.spread(self.end_force(forces)) * self.tangent.conj()).real + self.load_axial


class PlaneState(NamedTuple):
    """The variant is the first axis."""

    strains: Floats
    forces: Floats
    N: Floats  # field: the axial force that acts on the slope
    slope: Floats  # field: initial and elastic rotation of the axis


class LinearisedElements(Elements[PlaneState]):
    """Under the full load, with the axial forces N acting on the slopes. Without N this is first order.

    Strains are summed from the corrections, not taken from the total displacement. That keeps the forces of
    very stiff or very short elements exact, where differences of displacements have few digits left.
    """

    def __init__(self, plane: PlaneElements, N: Floats, slopes: Floats, updates_N: bool = False) -> None:
        nothing = np.zeros((len(slopes), 4, len(plane.bar)))
        super().__init__(PlaneState(nothing, nothing, np.broadcast_to(N, slopes.shape), slopes))
        self._plane, self._initial_slopes, self._updates_N = plane, slopes, updates_N
        self.change_of_N = np.zeros(0)  # in the last correction

    def response(self, displacements: Floats, factor: float) -> PlaneState:
        return self._under(self.state.N, displacements)

    def correct(self, correction: Floats, factor_change: float) -> None:
        super().correct(correction, factor_change)
        if self._updates_N:
            strains, forces, N, slope = self.state
            self.change_of_N = self._plane.axial_force(forces) - N
            self.state = self._under(N + self.change_of_N, strains, slope if N.any() else None)

    def _under(self, N: Floats, strains: Floats, slope: Floats | None = None) -> PlaneState:
        plane, initial = self._plane, self._initial_slopes
        forces = plane.elastic_forces(strains) + plane.fixed_end_forces
        if not N.any():
            return PlaneState(strains, forces, N, initial)
        if slope is None:
            slope = initial + plane.rotation(strains) if strains.any() else initial
        forces += plane.geometric_forces(N * slope)
        return PlaneState(strains, forces, N, slope)

    def resisting_forces(self) -> Floats:
        return self.state.forces

    def tangent(self) -> Floats:
        """Under the largest compression of any variant."""
        return self._plane.stiffness + self._plane.geometric_stiffness(self.state.N.min(axis=0))


def strain_rows(direction: Complexes, length: Floats, axes: Complexes) -> Floats:
    """(element, strain, freedom at its ends) for chords in this direction, with the ends' own axes."""
    along = direction[:, None] * axes.conj() * [-1, 1]
    across = 1j * along / length[:, None]
    rows = np.zeros((len(length), 4, 6))
    rows[:, 0, 0::3], rows[:, 0, 1::3] = across.real, across.imag
    rows[:, 1, 0::3], rows[:, 1, 1::3] = along.real, along.imag
    rows[:, 2] = rows[:, 3] = -rows[:, 0]
    rows[:, 2, 2] = rows[:, 3, 5] = 1
    return rows


def _each(matrix: sparse.csr_array | sparse.csc_array, variants: Floats) -> Floats:
    return np.array([matrix @ variant.ravel() for variant in variants])


def _inverse(matrices: Floats) -> Floats:
    """Of (n, n, element), by Gauss-Jordan elimination. Positive definite matrices need no pivoting."""
    inverse = matrices.copy()
    for k in range(len(inverse)):
        column = inverse[:, k].copy()
        inverse[:, k] = 0
        inverse[k, k] = 1
        row = inverse[k] / column[k]
        inverse -= column[:, None] * row
        inverse[k] = row
    return inverse


def _line_load(loads: Loads, quadrature: Quadrature, tangent: Complexes) -> Complexes:
    lines = loads.lines
    load, interval = quadrature.covered_by(lines)
    q_x, q_z, per_height, per_plan, normal = (
        np.bincount(interval, intensity[load], len(quadrature.bar))[:, None]
        for intensity in (*lines.per_length.T, *lines.projected.T, lines.normal)
    )
    total = q_x + per_height * np.abs(tangent.imag)
    total = total + 1j * (q_z + per_plan * np.abs(tangent.real) + normal * tangent)
    return total if loads.weight is None else total - 1j * quadrature.sample(loads.weight)
