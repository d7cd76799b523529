"""First- and second-order equilibrium of a meshed frame."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from ..arrays import Floats, Numbers
from ..core.equilibrium import System
from ..elements.meshed_frame import MeshedFrame, Solution
from ..elements.plane import LinearisedElements
from ..errors import IllConditioned
from ..linalg.factorisation import Factorised, if_positive_definite

_BALANCED = 1e-12
_BALANCED_ENOUGH = 1e-8
_SETTLED = 1e-9
_MOST_CORRECTIONS = 40
_MOST_ITERATIONS = 200
_RUNAWAY = 100
# A mesh is slightly too stiff. Without this margin a column at exactly its Euler load would stand.
_CRITICAL_MARGIN = 1e-4


class NoEquilibrium(Exception):
    """Carries the reason, in words."""


def first_order(meshed: MeshedFrame) -> Solution:
    nothing = np.zeros((1, *meshed.elements.EI.shape))
    return _balanced(meshed, LinearisedElements(meshed.elements, nothing, nothing), meshed.elastic)[0]


def second_order(meshed: MeshedFrame, N: Floats, slopes: Floats) -> list[Solution]:
    """Iterate the axial forces from their first-order field N, for each variant of the initial slopes."""
    elements = LinearisedElements(meshed.elements, N, slopes, updates_N=True)
    # More compression never stiffens, so the envelope's stability proves that of every variant.
    if (together := _on_one_tangent(meshed, N, elements)) and _if_stable(meshed, elements):
        return [together]
    return [_with_damping(meshed, N, slope[None]) for slope in slopes]


def _on_one_tangent(meshed: MeshedFrame, N: Floats, elements: LinearisedElements) -> Solution | None:
    """All variants at once; None when their axial forces stray too far for it."""
    plane = meshed.elements
    blocks = plane.stiffness + plane.geometric_stiffness((1 + _CRITICAL_MARGIN) * N)
    tangent = if_positive_definite(meshed.assembly.matrix(blocks, meshed.springs))
    if tangent is None:
        raise NoEquilibrium("the load reaches the elastic critical load")
    previous, scale = np.inf, 0.0
    for step, (solution, error, largest) in enumerate(_corrections(meshed, elements, tangent)):
        # Forces that run away square at each step, and their errors relative to themselves do not show it.
        scale, change = scale or largest, np.abs(elements.change_of_N).max()
        error = max(error, change / largest)
        # Bending may be tiny beside the axial forces, and takes these steps to shed the margin.
        if error < _SETTLED and step >= 2:
            return solution
        if change > _RUNAWAY * scale or (step > 2 and not error < 0.8 * previous):
            break
        previous = error
    return None


def _with_damping(meshed: MeshedFrame, N: Floats, slope: Floats) -> Solution:
    """A new factorisation for each estimate of N, with Aitken's damping against oscillation."""
    damping, previous = 1.0, None
    for _ in range(_MOST_ITERATIONS):
        elements = LinearisedElements(meshed.elements, N, slope)
        if (tangent := _if_stable(meshed, elements)) is None:
            raise NoEquilibrium("the structure buckles under the axial forces that its deflection causes")
        solution, largest = _balanced(meshed, elements, tangent)
        change: Numbers = meshed.elements.axial_force(solution.state.forces) - N
        if np.abs(change).max() / largest < _BALANCED_ENOUGH:
            return solution
        if previous is not None and np.any(turn := change - previous):
            damping = float(np.clip(-damping * np.vdot(previous, turn) / np.vdot(turn, turn), 0.05, 1))
        N, previous = N + damping * change[0], change
    raise NoEquilibrium("the axial forces do not converge")


def _if_stable(meshed: MeshedFrame, elements: LinearisedElements) -> Factorised | None:
    return if_positive_definite(meshed.assembly.matrix(elements.tangent(), meshed.springs))


def _balanced(
    meshed: MeshedFrame, elements: LinearisedElements, tangent: Factorised
) -> tuple[Solution, float]:
    """Equilibrium under constant axial forces, and the largest force in it."""
    previous = np.inf
    for step, (solution, error, largest) in enumerate(_corrections(meshed, elements, tangent), start=1):
        stalled = step == _MOST_CORRECTIONS or (step > 3 and not error < previous)
        if error < (_BALANCED_ENOUGH if stalled else _BALANCED):
            return solution, largest
        if stalled:
            break
        previous = error
    raise IllConditioned


def _corrections(
    meshed: MeshedFrame, elements: LinearisedElements, tangent: Factorised
) -> Iterator[tuple[Solution, float, float]]:
    """After each: the solution, its residual over the largest force in the frame, and that force."""
    plane, lever, load = meshed.elements, meshed.frame.length.max(), meshed.load[meshed.numbering.free]
    system = System(meshed.assembly, elements, meshed.springs, load, lever)
    levers = np.where(meshed.numbering.is_rotation, lever, 1.0)
    applied = max(np.abs(plane.load_on_ends).max(), np.abs(load / levers).max(initial=0))
    unmoved = np.zeros((len(elements.state.slope), len(load)))
    for step in islice(system.iterations(unmoved, 1.0, tangent), _MOST_CORRECTIONS):
        forces = elements.state.forces
        largest = (
            max(np.abs(plane.end_force(forces)).max(), np.abs(forces[:, 2:]).max() / lever, applied) or 1
        )
        error = np.abs(step.residual / levers).max(initial=0) / largest
        yield Solution(meshed, step.u, elements.state), error, largest
