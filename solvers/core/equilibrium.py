"""Elements joined into a system, and Newton's method on it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Flags, Floats
from ..errors import IllConditioned
from ..linalg.factorisation import Factorised, Symmetric
from .assembly import Assembly
from .element import Elements

ROUND_OFF = 1e-10  # a movement that no iteration removes next to a critical point
_MOST_ITERATIONS = 16
_SETTLED = 1e-7

Increment = tuple[Floats, float]  # of the displacements and the load factor


class Correction(NamedTuple):
    u: Floats
    factor: float
    residual: Floats  # what is still out of balance
    correction: Floats
    factor_change: float
    tangent: Factorised  # that gave the correction
    rate: Floats  # du / dfactor on that tangent; empty if the tangent was given


@dataclass(frozen=True, eq=False)
class Point:
    """A state of equilibrium on the load path."""

    u: Floats
    factor: float
    rate: Floats
    negative: int  # eigenvalues of the tangent stiffness
    mechanism: bool  # only the residual stiffness of slack bars resists more load
    regime: Flags  # of the elements
    state: Any


class System:
    def __init__(
        self, assembly: Assembly, elements: Elements[Any], springs: Floats, load: Floats, size: float
    ) -> None:
        """`springs` and `load` are on the unknowns. `size` is a length, to compare rotations with lengths."""
        self.assembly, self.elements, self.springs, self.load = assembly, elements, springs, load
        self._moves = assembly.numbering.movements
        is_rotation = assembly.numbering.is_rotation[self._moves]
        self._scale = np.where(is_rotation, 1.0, size)
        self._weights = np.where(is_rotation, 1.0, (4 / size) ** 2)

    def dot(self, one: Floats, other: Floats) -> float:
        return float(one[self._moves] @ (self._weights * other[self._moves]))

    def norm(self, u: Floats) -> float:
        return self.dot(u, u) ** 0.5

    def movement(self, u: Floats) -> float:
        """The largest rotation, or translation over the size."""
        return float(np.abs(u[self._moves] / self._scale).max(initial=0))

    def tangent(self) -> Symmetric:
        return self.assembly.matrix(self.elements.tangent(), self.springs)

    def _load_per_factor(self) -> Floats:
        return self.load - self.assembly.scatter(self.elements.forces_per_factor())

    def _residual(self, u: Floats, factor: float) -> Floats:
        return factor * self.load - self.springs * u - self.assembly.scatter(self.elements.resisting_forces())

    def iterations(
        self, u: Floats, factor: float, tangent: Factorised | None = None, normal: Increment | None = None
    ) -> Iterator[Correction]:
        """Corrections of a guess, from the committed state. The caller ends them, and commits what it keeps.

        A given `tangent` serves throughout, at a constant factor. Otherwise each iteration has its own, and a
        `normal` lets the factor change, in the plane through the guess.
        """
        self.elements.revert()
        self.elements.trial(self.assembly.gather(u), factor)
        residual, rate, change = self._residual(u, factor), np.empty(0), 0.0
        while True:
            factors = tangent or self.tangent().factorised()
            if tangent:
                correction = factors.solve(residual)
            else:
                correction, rate = factors.solve(np.stack([residual, self._load_per_factor()]))
            if normal is not None:
                change = -self.dot(normal[0], correction) / (self.dot(normal[0], rate) + normal[1])
                correction = correction + change * rate
            u, factor = u + correction, factor + change
            self.elements.correct(self.assembly.gather(correction), change)
            residual = self._residual(u, factor)
            yield Correction(u, factor, residual, correction, change, factors, rate)

    def unloaded(self) -> Point:
        u = np.zeros(self.assembly.size)
        self.elements.trial(self.assembly.gather(u), 0.0)
        rate = self.tangent().factorised().solve(self._load_per_factor()) if len(u) else u
        return Point(u, 0.0, rate, 0, False, self.elements.regime(), self.elements.state)

    def solve(self, start: Point, u: Floats, factor: float, normal: Increment | None = None) -> Point | None:
        """One step on from the committed point `start`; None if the iterations fail."""
        try:
            with np.errstate(over="raise", invalid="raise", divide="raise"):
                for count, step in enumerate(self.iterations(u, factor, normal=normal), start=1):
                    if not self.movement(step.correction) < 1:
                        return None
                    if count > 1 and self._has_converged(step, start, may_be_noise=count > 4):
                        return self._point(step)
                    if count == _MOST_ITERATIONS:
                        return None
        except (IllConditioned, FloatingPointError, ZeroDivisionError):
            return None

    def _has_converged(self, step: Correction, start: Point, may_be_noise: bool) -> bool:
        is_noise = may_be_noise and self.movement(step.correction) < ROUND_OFF
        return (
            self.norm(step.correction) <= (1e-3 if is_noise else _SETTLED) * self.norm(step.u)
            and abs(step.factor_change) <= _SETTLED * max(abs(step.factor), abs(start.factor))
            and self.elements.has_converged()
        )

    def _point(self, step: Correction) -> Point:
        elements, negative = self.elements, step.tangent.negative_eigenvalues
        in_slack = elements.slack_energy(self.assembly.gather(step.rate))
        mechanism = in_slack > 0 and in_slack > abs(float(self._load_per_factor() @ step.rate)) / 2
        return Point(step.u, step.factor, step.rate, negative, mechanism, elements.regime(), elements.state)
