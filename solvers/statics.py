"""First- and second-order equilibrium of a system."""

from dataclasses import fields

import numpy as np

from .errors import IllConditioned
from .factors import Factorised, if_positive_definite
from .frame import Floats
from .results import Solution
from .system import System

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


def first_order(system: System) -> Solution:
    nothing = np.zeros((1, *system.elements.EI.shape))
    return _Balance(system, nothing, nothing).solved(system.elastic)


def second_order(system: System, N: Floats, slopes: Floats) -> Solution:
    """Iterate the axial forces from their first-order field N, for each variant of the initial slopes."""
    factors = if_positive_definite(system.tangent_stiffness((1 + _CRITICAL_MARGIN) * N))
    if factors is None:
        raise NoEquilibrium("the load reaches the elastic critical load")
    together = _iterate_together(system, factors, N, slopes)
    # More compression never stiffens, so the envelope's stability proves that of every variant.
    if together is not None and if_positive_definite(system.tangent_stiffness(together.N.min(axis=0))):
        return together
    apart = [_iterate_alone(system, N, slope) for slope in slopes]
    return Solution(*(np.concatenate([getattr(one, f.name) for one in apart]) for f in fields(Solution)))


def _iterate_together(system: System, factors: Factorised, N: Floats, slopes: Floats) -> Solution | None:
    """All variants on one factorisation; None when their axial forces stray too far for it."""
    balance = _Balance(system, np.broadcast_to(N, slopes.shape), slopes)
    previous, scale = np.inf, 0.0
    for step in range(_MOST_CORRECTIONS):
        balance.correct(factors)
        change = balance.axial_force() - balance.N
        # Forces that run away square at each step, and their errors relative to themselves do not show it.
        scale = scale or balance.largest_force()
        if np.abs(change).max() > _RUNAWAY * scale:
            break
        balance.set_axial_force(balance.N + change)
        error = max(balance.error(), balance.relative(change))
        # Bending may be tiny beside the axial forces, and takes these steps to shed the margin.
        if error < _SETTLED and step >= 2:
            return balance.solution()
        if step > 2 and not error < 0.8 * previous:
            break
        previous = error
    return None


def _iterate_alone(system: System, N: Floats, slope: Floats) -> Solution:
    """A new factorisation at each step, with Aitken's damping against oscillation."""
    damping, previous = 1.0, None
    for _ in range(_MOST_ITERATIONS):
        factors = if_positive_definite(system.tangent_stiffness(N))
        if factors is None:
            raise NoEquilibrium("the structure buckles under the axial forces that its deflection causes")
        balance = _Balance(system, N[None], slope[None])
        solution = balance.solved(factors)
        change = balance.axial_force() - N
        if balance.relative(change) < _BALANCED_ENOUGH:
            return solution
        if previous is not None and np.any(turn := change - previous):
            damping = float(np.clip(-damping * np.vdot(previous, turn) / np.vdot(turn, turn), 0.05, 1))
        N, previous = N + damping * change[0], change
    raise NoEquilibrium("the axial forces do not converge")


class _Balance:
    """A state that is corrected towards equilibrium.

    Strains are summed from the corrections, not taken from the total displacement. That keeps the forces of
    very stiff or very short elements exact, where differences of displacements have few digits left.
    """

    def __init__(self, system: System, N: Floats, slopes: Floats) -> None:
        self._system, self._elements = system, system.elements
        self._initial_slopes = self._slope = slopes
        self._slope_is_current = True
        self._displacements = np.zeros((len(slopes), len(system.load)))
        self._strains = system.strains(self._displacements)
        self._lever = system.frame.length.max()
        self.set_axial_force(N)

    def set_axial_force(self, N: Floats) -> None:
        self.N = N
        self._forces = self._elements.elastic_forces(self._strains) + self._elements.fixed_end_forces
        if N.any():
            if not self._slope_is_current:
                self._slope = self._initial_slopes + self._elements.rotation(self._strains)
                self._slope_is_current = True
            self._forces += self._elements.geometric_forces(N * self._slope)
        self._residual = self._system.out_of_balance(self._displacements, self._forces)

    def axial_force(self) -> Floats:
        return self._elements.axial_force(self._forces)

    def correct(self, factors: Factorised) -> None:
        correction = factors.solve(self._residual)
        self._displacements += correction
        self._strains += self._system.strains(correction)
        self._slope_is_current = False
        self.set_axial_force(self.N)

    def relative(self, forces: Floats) -> float:
        """The largest of these forces over the largest in the frame."""
        return float(np.abs(forces).max(initial=0) / (self.largest_force() or 1))

    def largest_force(self) -> float:
        return max(
            np.abs(self._elements.end_force(self._forces)).max(),
            np.abs(self._forces[:, 2:]).max() / self._lever,
            np.abs(self._elements.load_on_ends).max(),
            np.abs(self._as_forces(self._system.load)).max(initial=0),
        )

    def _as_forces(self, loads: Floats) -> Floats:
        return np.where(self._system.is_rotation, loads / self._lever, loads)

    def error(self) -> float:
        return self.relative(self._as_forces(self._residual))

    def solved(self, factors: Factorised) -> Solution:
        """Equilibrium under the present axial forces."""
        previous = error = np.inf
        for step in range(_MOST_CORRECTIONS):
            self.correct(factors)
            previous, error = error, self.error()
            if error < _BALANCED or (step > 2 and not error < previous):
                break
        if not error < _BALANCED_ENOUGH:
            raise IllConditioned
        return self.solution()

    def solution(self) -> Solution:
        return Solution(self._displacements, self._strains, self._forces, self.N, self._slope)
