"""A plane frame on a mesh: its freedoms, supports and loads in the form that the core takes."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Complexes, Flags, Floats, Indices
from ..core.assembly import StrainAssembly, StrainMatrix
from ..core.mesh import Mesh, MeshRule
from ..core.numbering import Numbering
from ..frame import Frame, Loads
from ..linalg.factorisation import Factorised
from .plane import PlaneElements, PlaneState, strain_rows

_ROTATIONS = np.array([False, False, True])
_SAMPLES = 16


def mesh_rule(frame: Frame) -> MeshRule:
    """A bar's turn and taper are taken as if they were everywhere as fast as at their fastest."""
    changes = np.zeros((2, len(frame.length)))
    if len(shaped := np.flatnonzero(frame.curved | frame.tapered)):
        bar = np.repeat(shaped, _SAMPLES + 1)
        s = np.outer(frame.length[shaped], np.linspace(0, 1, _SAMPLES + 1)).ravel()
        samples = np.reshape(
            [frame.axis(bar, s)[2], np.log(frame.stiffness(bar, s)[1])], (2, len(shaped), -1)
        )
        changes[:, shaped] = np.abs(np.diff(samples)).max(axis=-1) * _SAMPLES
    return MeshRule(frame.elements, frame.curved, frame.tapered, *changes)


class MeshedFrame:
    """Each point has x, z and an anticlockwise rotation, in its support's axes. `u` is (..., unknown)."""

    def __init__(
        self,
        frame: Frame,
        loads: Loads,
        mesh: Mesh,
        intervals: Indices,
        tilt: Floats | float = 0.0,
        gaps: Flags | None = None,
    ) -> None:
        self.frame, self.mesh, nodes = frame, mesh, len(frame.nodes)
        self.elements = PlaneElements(frame, loads, mesh, intervals, tilt)
        held, hinges = frame.fixed.copy(), frame.hinges[..., None] & _ROTATIONS
        held[:, 2] |= ~frame.rigid_joints & (frame.springs[:, 2] == 0)
        self.numbering = numbering = Numbering(frame.ends, mesh.count, held, hinges, _ROTATIONS, gaps)
        self.springs = numbering.padded(frame.springs)[numbering.free]
        self._axes = np.ones(numbering.points, dtype=complex)
        self._axes[:nodes] = np.exp(1j * frame.support_angle)
        self.end_axes = self._axes[numbering.end_points]

        force, moment = np.zeros(numbering.points, dtype=np.complex128), np.zeros(numbering.points)
        force[:nodes], moment[:nodes] = loads.nodal[:, 0] + 1j * loads.nodal[:, 1], -loads.nodal[:, 2]
        np.add.at(force, numbering.end_points, self.elements.load_on_ends)
        force *= self._axes.conj()
        self.load = numbering.padded(np.stack([force.real, force.imag, moment], axis=1))  # on all freedoms

    @cached_property
    def assembly(self) -> StrainAssembly:
        rows = strain_rows(self.elements.direction, self.elements.chord_length, self.end_axes)
        return StrainAssembly(self.numbering, rows)

    @property
    def stiffness(self) -> StrainMatrix:
        return self.assembly.matrix(self.elements.stiffness, self.springs)

    @cached_property
    def elastic(self) -> Factorised:
        return self.stiffness.factorised()

    def in_plane(self, on_ends: Floats) -> tuple[Complexes, Floats]:
        """From (..., element, freedom) to the translations and the rotations (..., element, 2)."""
        return (on_ends[..., 0:6:3] + 1j * on_ends[..., 1:6:3]) * self.end_axes, on_ends[..., 2:6:3]

    def at_ends(self, u: Floats) -> tuple[Complexes, Floats]:
        return self.in_plane(self.numbering.with_held(u).take(self.numbering.freedoms, axis=-1))

    def node_displacements(self, u: Floats) -> Floats:
        return self._in_global_axes(self.numbering.with_held(u))

    @cached_property
    def _supported(self) -> Floats:
        return self.numbering.padded(self.frame.fixed | (self.frame.springs != 0))

    @cached_property
    def at_supports(self) -> Indices:
        """The elements that touch a support."""
        return np.flatnonzero(self._supported[self.numbering.freedoms].any(axis=1))

    def reactions(self, end_forces: Floats, load: Floats) -> Floats:
        """From the forces (element, freedom, variant) of the elements `at_supports`."""
        needed = np.tile(-load, (end_forces.shape[-1], 1))
        np.add.at(needed.T, self.numbering.freedoms[self.at_supports], end_forces)
        return self._in_global_axes(needed * self._supported)

    def _in_global_axes(self, everything: Floats) -> Floats:
        nodes = len(self.frame.nodes)
        local = everything[:, : 3 * nodes].reshape(-1, nodes, 3)
        vector = (local[..., 0] + 1j * local[..., 1]) * self._axes[:nodes]
        return np.stack([vector.real, vector.imag, -local[..., 2]], axis=-1) + 0.0


class Solution(NamedTuple):
    meshed: MeshedFrame
    u: Floats  # (variant, unknown)
    state: PlaneState
