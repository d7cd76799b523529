"""Why a frame has no answer. Nodes and bars are indices; the caller knows their names."""

from typing import Literal

Direction = Literal["x", "z", "ry"]
LateralDirection = Literal["y", "rx", "rz"]


class SolverError(Exception):
    """The frame cannot be analysed."""


class Mechanism(SolverError):
    def __init__(self, node: int, direction: Direction) -> None:
        super().__init__(node, direction)
        self.node = node
        self.direction: Direction = direction

    def __str__(self) -> str:
        return f"the structure is a mechanism: nothing holds node {self.node} in {self.direction}"


class LateralMechanism(SolverError):
    """The frame slides sideways (y), falls over (rx) or swings round (rz). The node moves most."""

    def __init__(self, node: int, direction: LateralDirection) -> None:
        super().__init__(node, direction)
        self.node = node
        self.direction: LateralDirection = direction

    def __str__(self) -> str:
        return f"the structure is a mechanism sideways: nothing holds node {self.node} in {self.direction}"


class UnrestrainedDeck(SolverError):
    """A hanger or post of no length would act as an infinite spring, of either sign."""

    def __init__(self, bar: int) -> None:
        super().__init__(bar)
        self.bar = bar

    def __str__(self) -> str:
        return f"the deck of a tilting load meets bar {self.bar} where the bar is not held sideways"


class Unstable(SolverError):
    """There is no stable second-order state. `alpha_cr` is from first-order forces, inf without a mode."""

    def __init__(self, alpha_cr: float, reason: str) -> None:
        super().__init__(alpha_cr, reason)
        self.alpha_cr = alpha_cr
        self.reason = reason

    def __str__(self) -> str:
        return f"no second-order equilibrium: {self.reason} (α_cr = {self.alpha_cr:.4g})"


class IllConditioned(SolverError):
    def __str__(self) -> str:
        return (
            "round-off would spoil the result: the structure is nearly a mechanism, "
            "its stiffnesses differ too widely, or its elements are too short"
        )


class TooManyElements(SolverError):
    def __init__(self, count: int, limit: int) -> None:
        super().__init__(count, limit)
        self.count = count
        self.limit = limit

    def __str__(self) -> str:
        return f"the mesh would have {self.count:,} elements; the limit is {self.limit:,}"


class TooFewElements(SolverError):
    def __init__(self, bar: int) -> None:
        super().__init__(bar)
        self.bar = bar

    def __str__(self) -> str:
        return f"bar {self.bar} is compressed but has too few elements to show a buckling mode"


class CriticalPointReached(SolverError):
    """The load path loses its stability at `factor`, before the full load."""

    def __init__(self, factor: float, kind: Literal["limit", "bifurcation"]) -> None:
        super().__init__(factor, kind)
        self.factor = factor
        self.kind: Literal["limit", "bifurcation"] = kind

    def __str__(self) -> str:
        return f"the load path has a {self.kind} point at {self.factor:.4g} times the load"


class NotConverged(SolverError):
    """`factor` is the last at which equilibrium was found. It is no critical load."""

    def __init__(self, factor: float, reason: str) -> None:
        super().__init__(factor, reason)
        self.factor = factor
        self.reason = reason

    def __str__(self) -> str:
        return f"no equilibrium was found beyond {self.factor:.4g} times the load: {self.reason}"
