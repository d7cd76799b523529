"""What rules may ask of the thing that they are applied to. The engine knows these only as names."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np

from .arithmetic import Indices, Values
from .kinds import Kind
from .rules import Finding


@dataclass(frozen=True)
class Term:
    """An input or a solver quantity."""

    meaning: str
    kind: Kind | None  # None for text, which a rule reads as one of its choices
    family: str | None = None  # set if there is one value for each variant, such as each buckling mode
    arguments: Mapping[str, Kind] = field(default_factory=dict)


@dataclass(frozen=True)
class Vocabulary:
    inputs: Mapping[str, Term]
    solver: Mapping[str, Term]
    scopes: Sequence[str]  # groups of rows
    families: Sequence[str]  # groups of variants


@dataclass(frozen=True, eq=False)
class Answer:
    values: Values  # (variant, row); either axis may have length 1
    fault: Callable[[int], Finding] | None = None  # why a row has no value
    remarks: Sequence[str] = ()
    variants: Sequence[str] = ()  # their names
    origin: str = "solver"


@dataclass(frozen=True, eq=False)
class Labels:
    """A text for each row."""

    texts: Sequence[str | None]
    index: Indices  # into `texts`, for each row or once for all

    def at(self, row: int) -> str | None:
        return self.texts[self.index[row if len(self.index) > 1 else 0]]


class Grouping:
    """Rows sorted into groups numbered from 0, none of them empty."""

    def __init__(self, group: Indices) -> None:
        self.group = group
        self.order = np.argsort(group, kind="stable")
        self.starts = np.flatnonzero(np.diff(group[self.order], prepend=-1))


class Subject(Protocol):
    """The bodies are those of a subject that gives nothing."""

    def input(self, key: str) -> Values | Labels:
        """NaN or None where the subject gives nothing."""
        return np.full((1, 1), np.nan)

    def describe_input(self, key: str, row: int) -> str | None:
        """Where the user gives that input, in words."""
        return None

    def solve(self, quantity: str, argument: Callable[[str], Values]) -> Answer:
        return Answer(np.full((1, 1), np.nan))

    def grouping(self, scope: str) -> Grouping | None:
        """None if each row stands alone."""
        return None

    def place(self, row: int) -> str:
        return ""


class NoSubject(Subject):
    """For rules evaluated on given values alone."""
