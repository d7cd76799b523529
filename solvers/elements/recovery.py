"""Forces and displacements inside the elements, by statics from their end forces."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..arrays import Complexes, Floats, Numbers
from .meshed_frame import MeshedFrame, Solution

if TYPE_CHECKING:
    from .corotational import CorotationalElements

# Beyond this k h an element is a taut string. Its M / EI is then a small difference of large numbers, and its
# own shape is the better guide to its rotation.
_TAUT = 2.0


class Recovered(NamedTuple):
    """The variant is the first axis."""

    N: Floats  # at the Gauss points
    V: Floats
    M: Floats  # at the knots
    u: Complexes
    displacements: Floats  # (variant, node, 3)
    reactions: Floats


def recover(solution: Solution) -> Recovered:
    meshed, u, state = solution
    some = meshed.at_supports
    end_forces = np.einsum("vie,eij->ejv", state.forces[..., some], meshed.assembly.rows[some])
    at_nodes = meshed.node_displacements(u), meshed.reactions(end_forces, meshed.load)
    return Recovered(*recover_fields(solution, loaded=True), *at_nodes)


def recover_fields(solution: Solution, loaded: bool) -> tuple[Floats, Floats, Floats, Complexes]:
    """N, V, M and the displacement, with small displacements."""
    meshed, u, state = solution
    elements, quadrature = meshed.elements, meshed.elements.quadrature
    force = elements.spread(elements.end_force(state.forces))
    if loaded:
        force = force + elements.load_force
    local = force * elements.tangent.conj()
    V = state.N * state.slope - local.imag
    M = quadrature.running(V, -state.forces[:, 2], at_knots=True)
    translation, start_rotation = (ends[..., 0].copy() for ends in meshed.at_ends(u))
    rotation = quadrature.running(M[..., 1:] / elements.EI, start_rotation)
    taut = state.N * elements.spread(elements.chord_length) ** 2 > _TAUT**2 * elements.EI
    if taut.any():
        whole_elements = np.logical_or.reduceat(taut.any(axis=-1), quadrature.first, axis=-1)
        rotation = np.where(elements.spread(whole_elements), elements.rotation(state.strains), rotation)
    slope = elements.tangent * (local.real / elements.EA + 1j * rotation)
    return local.real, V, M, quadrature.running(slope, translation, at_knots=True)


def recover_large(meshed: MeshedFrame, beams: "CorotationalElements", u: Floats) -> Recovered:
    """Under the full load, on the deformed axis."""
    beams.trial(meshed.numbering.with_held(u)[meshed.numbering.freedoms], 1.0)
    elements, state = meshed.elements, beams.state
    quadrature, spread = elements.quadrature, elements.spread
    translations, rotations = meshed.at_ends(u)
    (moments, shear), length = state.on_chord(state.forces), np.abs(state.chord)
    force = spread(state.chord / length * (state.forces[:, 1] + 1j * shear)) + beams.load_force

    def between(slope: Numbers, start: Numbers, end: Numbers) -> Numbers:
        """The integral of a slope, with the little by which it misses the far end spread evenly."""
        missed = (end - start - quadrature.total(slope)) / beams.length
        return quadrature.running(slope + spread(missed), start, at_knots=True)

    def statics(rotation: Floats) -> tuple[Numbers, Floats]:
        local = force * (elements.tangent * np.exp(1j * rotation)).conj()
        return local, between(-local.imag, -moments[:, 0], moments[:, 1])

    shaped = elements.rotation(np.column_stack([state.turn, state.strains]).T[None])[0]
    local, M = statics(shaped)
    bent = between(M[..., 1:] / elements.EI, rotations[:, 0], rotations[:, 1])[..., 1:]
    taut = spread(state.forces[:, 1] * length**2 > _TAUT**2 * elements.EI[quadrature.first, 0])
    rotation = np.where(taut, shaped, bent)
    local, M = statics(rotation)
    N, V = np.real(local), -np.imag(local)
    slope = elements.tangent * (np.expm1(1j * rotation) + np.exp(1j * rotation) * N / elements.EA)
    moved = between(slope, translations[:, 0], translations[:, 1])
    reactions = meshed.reactions(beams.resisting_forces()[meshed.at_supports, :, None], beams.load)
    return Recovered(N[None], V[None], M[None], moved[None], meshed.node_displacements(u[None]), reactions)
