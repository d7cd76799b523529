"""Corotational elements: the linear element, carried along by its chord.

Forces and stiffness are derivatives of one potential (docs/solver.md), so the tangent stiffness is symmetric
and its inertia decides stability. Arrays have the element first. The freedoms are x, z and the rotation at
each end, and the bar's gap. The three strains are the axis's extension and the end rotations from the chord.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Complexes, Flags, Floats, group_starts
from ..core.element import Elements
from ..core.slack import RESIDUAL_IN_A_GAP, Gaps, softened
from .meshed_frame import MeshedFrame
from .plane import strain_rows
from .quadrature import WEIGHTS

_NO_GAP = 1e-9  # of the largest movement
# The axis of a bent element is longer than its chord by L θ B θ / 2.
_BOWING = np.array([[4.0, -1.0], [-1.0, 4.0]]) / 30


@dataclass(frozen=True, eq=False)
class Deformation:
    factor: float
    chord: Complexes
    turn: Floats  # of the chord, not wrapped
    strains: Floats  # (element, 3)
    bowing: Floats  # (element, 2): the extension's derivatives by the end rotations
    gaps: Floats  # (bar,)
    slack: Flags  # (bar,): the gap is more than round-off
    forces: Floats  # (element, 4): on the chord's turn and the strains
    forces_per_factor: Floats
    load_shapes: Complexes  # (element, 4): the load's work, turned with the chord

    def on_chord(self, forces: Floats) -> tuple[Floats, Floats]:
        """The anticlockwise end moments (element, 2) of these forces, and the shear across the chord."""
        moments = forces[:, 2:] + forces[:, 1:2] * self.bowing
        return moments, (forces[:, 0] - moments.sum(axis=1)) / np.abs(self.chord)


class CorotationalElements(Elements[Deformation]):
    def __init__(self, meshed: MeshedFrame, tension_only: Flags, size: float) -> None:
        self._meshed, self._size, self._plane = meshed, size, meshed.elements
        elements, quadrature = meshed.elements, meshed.elements.quadrature
        self.length = np.add.reduceat(quadrature.length, quadrature.first)
        self._chord = elements.direction * elements.chord_length
        self._stiffness = np.ascontiguousarray(elements.stiffness[1:, 1:].transpose(2, 0, 1))
        self._gaps = Gaps(tension_only, elements.bar, self.length, self._stiffness[:, 0, 0])

        # The ends take the load so that the force which it leaves in the element has no mean.
        mean = quadrature.total(elements.load_force) / self.length
        self.load_force = elements.load_force - elements.spread(mean)
        self._load_on_ends = elements.load_on_ends + mean[:, None] * [-1, 1]
        moved = (self._load_on_ends - elements.load_on_ends) * meshed.end_axes.conj()
        on_ends = np.zeros((len(moved), 7))
        on_ends[:, 0:6:3], on_ends[:, 1:6:3] = moved.real, moved.imag
        self.load = meshed.load + meshed.numbering.summed(on_ends)
        unit = np.broadcast_to(np.eye(4)[1:, :, None], (3, 4, len(self.length)))
        stretch = (elements.axial_force(elements.elastic_forces(unit)) - elements.load_axial) / elements.EA
        shapes = np.concatenate([np.ones((1, *elements.EA.shape)), stretch + 1j * elements.rotation(unit)])
        self._load_shapes = quadrature.total(self.load_force.conj() * elements.tangent * shapes).T
        self._least_tension = self._hanging_force() * tension_only
        super().__init__(self.response(np.zeros_like(on_ends), 0.0))
        self.revert()

    def _hanging_force(self) -> Floats:
        """(bar,): the mean tension that a bar's own load causes when its least tension is zero."""
        along = (self._load_on_ends * self._plane.direction[:, None].conj()).real
        first = group_starts(self._plane.bar)
        at_start = along.sum(axis=1) - np.cumsum(along.sum(axis=1))
        at_start -= at_start[first][self._plane.bar]
        least = np.minimum.reduceat(np.minimum(at_start, at_start - along.sum(axis=1)), first)
        return self._gaps.mean(at_start - along[:, 0]) - least

    def response(self, displacements: Floats, factor: float) -> Deformation:
        translations, rotations = self._meshed.in_plane(displacements)
        shift = translations[:, 1] - translations[:, 0]
        chord, relative = self._chord + shift, shift / self._chord
        turn = np.angle(1 + relative)
        turn += 2 * np.pi * np.round((rotations.mean(axis=1) - turn) / (2 * np.pi))
        strains = np.empty((len(chord), 3))
        strains[:, 1:] = bends = rotations - turn[:, None]
        bowing = self.length[:, None] * (bends @ _BOWING)
        # This form of the chord's extension keeps its digits under the smallest load.
        extension = (2 * relative.real + np.abs(relative) ** 2) / (1 + np.abs(1 + relative))
        strains[:, 0] = self._plane.chord_length * extension + (bowing * bends).sum(axis=1) / 2

        shapes = self._load_shapes * np.exp(1j * turn)[:, None]
        gaps, slack = np.zeros(len(self._gaps.bars)), np.zeros_like(self._gaps.bars)
        if self._gaps.bars.any():
            taut = (self._stiffness[:, 0] * strains).sum(axis=1) - factor * shapes[:, 1].real
            gaps = self._gaps.widths(taut, factor * self._least_tension)
            slack = gaps > _NO_GAP * np.abs(displacements[:, :6] * ([1, 1, self._size] * 2)).max()
            strains[:, 0] += self._gaps.spread(gaps)
        shapes[:, 0] += (shapes[:, 1:] * strains).sum(axis=1)
        per_factor = -shapes.real
        per_factor[:, 0] = shapes[:, 0].imag
        forces = factor * per_factor
        forces[:, 1:] += np.einsum("eij,ej->ei", self._stiffness, strains)
        return Deformation(factor, chord, turn, strains, bowing, gaps, slack, forces, per_factor, shapes)

    def revert(self) -> None:
        super().revert()
        self._predicted = self.state.forces
        self._softness = np.where(self.state.slack, RESIDUAL_IN_A_GAP, 1.0)

    def trial(self, displacements: Floats, factor: float) -> None:
        super().trial(displacements, factor)
        state, length = self.state, np.abs(self.state.chord)
        self._softness = softened(self._softness, state.gaps)
        # The derivatives by the freedoms: of the turn and the strains, and of the chord's length.
        self._rows = rows = np.zeros((len(length), 4, 7))
        rows[..., :6] = strain_rows(state.chord / length, length, self._meshed.end_axes)
        self._lengthening = rows[:, 1].copy()
        rows[:, 1] += np.einsum("ei,eij->ej", state.bowing, rows[:, 2:])
        rows[:, 1, 6] = self._gaps.spread(state.gaps > 0)

    def correct(self, correction: Floats, factor_change: float) -> None:
        """The geometric stiffness takes forces that are predicted linearly.

        Those of a trial shape are wild in a slender bar, which a straight step stretches, and would slow
        Newton's method or mislead it.
        """
        state = self.state
        self._assumed = self._predicted, (state.gaps > 0) & (self._softness < 2 * RESIDUAL_IN_A_GAP)
        straining = np.einsum("eij,ej->ei", self._rows[:, 1:], correction)
        self._predicted = state.forces + factor_change * state.forces_per_factor
        self._predicted[:, 1:] += np.einsum("eij,ej->ei", self._stiffness, straining)
        super().correct(correction, factor_change)

    def has_converged(self) -> bool:
        (forces, slack), found = self._assumed, self._predicted
        return bool(np.abs(found - forces).max() <= 1e-3 * np.abs(found).max() and slack[self.regime()].all())

    def regime(self) -> Flags:
        return self.state.slack

    def slack_energy(self, displacements: Floats) -> float:
        return float(RESIDUAL_IN_A_GAP * self._gaps.spread(self._gaps.stiffness) @ displacements[:, 6] ** 2)

    def resisting_forces(self) -> Floats:
        forces = np.einsum("ei,eij->ej", self.state.forces, self._rows)
        forces[:, 6] = 0  # `response` has balanced the gap
        return forces

    def forces_per_factor(self) -> Floats:
        forces = np.einsum("ei,eij->ej", self.state.forces_per_factor, self._rows)
        forces[:, 6] -= self._rows[:, 1, 6] * self._least_tension[self._plane.bar]
        return forces

    def tangent(self) -> Floats:
        return self._tangent(self._predicted, self._softness)

    def amplified_tangent(self, times: float) -> Floats:
        return self._tangent(self.state.forces * [1, times, 1, 1], RESIDUAL_IN_A_GAP)

    def _tangent(self, forces: Floats, softness: Floats | float) -> Floats:
        state, rows, length, N = self.state, self._rows, np.abs(self.state.chord), forces[:, 1]
        local = np.empty((len(length), 4, 4))
        local[:, 1:, 1:] = self._stiffness
        local[:, 2:, 2:] += (N * self.length)[:, None, None] * _BOWING
        local[:, 0, 0] = N * length + state.factor * state.load_shapes[:, 0].real
        local[:, 0, 1:] = local[:, 1:, 0] = state.factor * state.load_shapes[:, 1:].imag
        coupling = (state.on_chord(forces)[1][:, None] * self._lengthening)[:, :, None] * rows[:, None, 0]
        blocks = (rows.mT @ local @ rows - coupling - coupling.mT).mT
        if self._gaps.bars.any():
            blocks[:, 6, 6] = self._gaps.with_residual(blocks[:, 6, 6], state.gaps, softness)
        return blocks

    def axial_strain(self, state: Deformation) -> float:
        EA = (self._plane.EA @ WEIGHTS)[self._plane.quadrature.first]
        return float((np.abs(state.forces[:, 1]) / EA).max())
