"""Why a frame has no answer. Nodes and bars are indices; the caller knows their names."""

from dataclasses import dataclass
from typing import Literal


class SolverError(Exception):
    """The frame cannot be analysed."""


@dataclass(eq=False)
class Mechanism(SolverError):
    node: int
    direction: Literal["x", "z", "ry"]

    def __str__(self) -> str:
        return f"the structure is a mechanism: nothing holds node {self.node} in {self.direction}"


@dataclass(eq=False)
class LateralMechanism(SolverError):
    """The frame slides sideways (y), falls over (rx) or swings round (rz). The node moves most."""

    node: int
    direction: Literal["y", "rx", "rz"]

    def __str__(self) -> str:
        return f"the structure is a mechanism sideways: nothing holds node {self.node} in {self.direction}"


@dataclass(eq=False)
class UnrestrainedDeck(SolverError):
    """A hanger or post of no length would act as an infinite spring, of either sign."""

    bar: int

    def __str__(self) -> str:
        return f"the deck of a tilting load meets bar {self.bar} where the bar is not held sideways"


@dataclass(eq=False)
class Unstable(SolverError):
    """There is no stable second-order state. `alpha_cr` is from first-order forces, inf without a mode."""

    alpha_cr: float
    reason: str

    def __str__(self) -> str:
        return f"no second-order equilibrium: {self.reason} (α_cr = {self.alpha_cr:.4g})"


class IllConditioned(SolverError):
    def __str__(self) -> str:
        return (
            "round-off would spoil the result: the structure is nearly a mechanism, "
            "its stiffnesses differ too widely, or its elements are too short"
        )


@dataclass(eq=False)
class TooManyElements(SolverError):
    count: int
    limit: int

    def __str__(self) -> str:
        return f"the mesh would have {self.count:,} elements; the limit is {self.limit:,}"


@dataclass(eq=False)
class TooFewElements(SolverError):
    bar: int

    def __str__(self) -> str:
        return f"bar {self.bar} is compressed but has too few elements to show a buckling mode"


@dataclass(eq=False)
class CriticalPointReached(SolverError):
    """The load path loses its stability at `factor`, before the full load."""

    factor: float
    kind: Literal["limit", "bifurcation"]

    def __str__(self) -> str:
        return f"the load path has a {self.kind} point at {self.factor:.4g} times the load"


@dataclass(eq=False)
class NotConverged(SolverError):
    """`factor` is the last at which equilibrium was found. It is no critical load."""

    factor: float
    reason: str

    def __str__(self) -> str:
        return f"no equilibrium was found beyond {self.factor:.4g} times the load: {self.reason}"
