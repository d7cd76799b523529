"""What the core asks of a kind of element. One object stands for all elements of a mesh."""

from abc import ABC, abstractmethod
from typing import Generic, TypeVar

import numpy as np

from ..arrays import Flags, Floats

ElementState = TypeVar("ElementState")


class Elements(ABC, Generic[ElementState]):
    """A state is a value that is never changed. `state` is on trial, and `committed` holds the history.

    The arrays are laid out as the assembly says, and `factor` is the load factor.
    """

    def __init__(self, unloaded: ElementState) -> None:
        self.state = self.committed = unloaded

    def trial(self, displacements: Floats, factor: float) -> None:
        self._displacements, self._factor = displacements, factor
        self.state = self.response(displacements, factor)

    def correct(self, correction: Floats, factor_change: float) -> None:
        self.trial(self._displacements + correction, self._factor + factor_change)

    def commit(self) -> None:
        self.committed = self.state

    def revert(self) -> None:
        self.state = self.committed

    @abstractmethod
    def response(self, displacements: Floats, factor: float) -> ElementState:
        """The state that these total displacements lead to from the committed one."""

    @abstractmethod
    def resisting_forces(self) -> Floats: ...

    @abstractmethod
    def tangent(self) -> Floats: ...

    def amplified_tangent(self, times: float) -> Floats:
        """With the geometric stiffness of so many times the axial forces."""
        return self.tangent()

    def forces_per_factor(self) -> Floats:
        """How the resisting forces grow with the loads on the elements themselves."""
        return np.zeros_like(self.resisting_forces())

    def has_converged(self) -> bool:
        """False while the last tangent rested on a guess that the trial state does not bear out."""
        return True

    def regime(self) -> Flags:
        """What is slack or yielding. The load path has a kink where this changes."""
        return np.zeros(0, bool)

    def slack_energy(self, displacements: Floats) -> float:
        """Twice the energy in the residual stiffness of what is slack."""
        return 0.0
