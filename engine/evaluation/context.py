"""What the steps of a rule may ask for, and what they leave behind for a later retrace."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ..language.arithmetic import Flags, Indices, Values, calculate
from ..language.rules import Formula, Rule
from ..language.vocabulary import Answer, NoSubject, Subject
from ..packs.pack import Pack
from .points import Grouped


@dataclass(eq=False, slots=True)
class GoverningPoints(Grouped):
    """The row or variant that a reduction picked in each group."""

    cycled: Flags | None = None  # the groups in which a search found no fixed point

    @property
    def index(self) -> Indices:
        return self.spread()


@dataclass
class SolverRecord:
    arguments: list[Formula] = field(default_factory=list)  # those that the solver asked for
    answer: Answer | None = None  # None if one of them had no value


class RuleContext(ABC):
    origin = "model"  # what a derivation calls the source of the inputs
    independent_rows = False  # as in a table: what one row lacks must not touch another

    def __init__(
        self, pack: Pack, subject: Subject | None = None, given: Mapping[str, Values | float] | None = None
    ) -> None:
        self.pack = pack
        self.subject: Subject = subject or NoSubject()
        self.given = given or {}
        self.evaluated: dict[str, Grouped] = {}  # the rules that have been needed so far
        self.supplied: dict[str, tuple[Values, Flags]] = {}  # the subject's own values, and where it has one
        self.picks: dict[str, GoverningPoints] = {}
        self.solved: dict[str, SolverRecord] = {}

    @abstractmethod
    def grouped(self, name: str) -> Grouped:
        """A rule's value, as it is kept."""

    def value(self, name: str) -> Values:
        return self.grouped(name).spread()

    def calculate(self, formula: Formula) -> Values:
        return np.atleast_2d(calculate(formula.expression, self.value))

    def calculate_with(self, formula: Formula, name: str, trial: Values) -> Values:
        """For a formula that names its own rule."""
        values = calculate(formula.expression, lambda used: trial if used == name else self.value(used))
        return np.atleast_2d(values)

    def given_as(self, rule: Rule) -> str | None:
        """The name under which the user replaced this rule. A value for a group holds for its uses."""
        if rule.name in self.given:
            return rule.name
        original = self.pack.rules.get(rule.copy_of or "")
        return None if original is None else self.given_as(original)
