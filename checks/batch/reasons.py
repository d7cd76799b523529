"""Why checks have no value in some rows: told apart with masks, and put into words once for each kind."""

import hashlib
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import count

import numpy as np
from numpy.typing import NDArray

from ...engine.evaluation.outside import GivenValue, SolverValue, SubjectValue
from ...engine.evaluation.points import Points, both
from ...engine.evaluation.reductions import PickedValue
from ...engine.evaluation.retrace import Retrace
from ...engine.evaluation.steps import Branching, Outcome, RuleStep, split_flags
from ...engine.language.arithmetic import Flags
from ...engine.language.rules import Case, Formula
from ...engine.language.vocabulary import Labels
from ...engine.tracing.justification import Justification, justify
from .evaluation import RowEvaluation
from .subject import NO_ARGUMENT

Signatures = NDArray[np.uint64]


@lru_cache(maxsize=100_000)
def _weight(*key: object) -> int:
    return int.from_bytes(hashlib.blake2b(repr(key).encode(), digest_size=8).digest())


class ReasonSignatures:
    """Follows the lack of a value down the rules, and sums a random number for each branch that a row takes.

    Rows with the same sum have taken the same branches, so they lack their values for the same reasons.
    """

    def __init__(self, evaluation: RowEvaluation) -> None:
        self._evaluation, self._sections = evaluation, evaluation.rows.sections
        self._size = len(evaluation.rows.rows) * self._sections
        self._sums = np.zeros(self._size, np.uint64)
        self._everywhere = 0  # the sum of the branches that all rows take
        self._waiting: dict[str, Flags] = {}

    def mark(self, rows: Flags, *key: object) -> None:
        if rows.all():
            self._everywhere += _weight(*key)
        elif rows.any():
            self._sums += rows * np.uint64(_weight(*key))

    def signatures(self, checks: list[str]) -> Signatures:
        """One for each row of the table."""
        self._follow(checks, np.ones(1, bool), "")
        for rule in reversed(list(self._evaluation.pack.rules.values())):
            if (rows := self._waiting.pop(rule.name, None)) is not None:
                self._visit(self._evaluation.steps(rule), rows, rule.name)
        sums = self._sums + np.uint64(self._everywhere % 2**64)
        if self._sections == 1:
            return sums
        places = np.array([_weight(place) | 1 for place in range(self._sections)], np.uint64)
        return (sums.reshape(-1, self._sections) * places).sum(axis=1)

    def _follow(self, names: Sequence[str], rows: Flags, *key: object) -> None:
        for name in names:
            if (undefined := both(rows, np.isnan(self._evaluation.value(name)[0]))).any():
                self.mark(undefined, *key, name)
                self._waiting[name] = self._waiting.get(name, False) | undefined

    def _visit(self, step: RuleStep, rows: Flags, *key: object) -> None:
        def split(condition: Formula, wanted: bool, rows: Flags) -> tuple[Flags, Flags]:
            holds, number = self._evaluation.calculate(condition)[0], next(numbers)
            if (undecided := both(rows, np.isnan(holds))).any():
                self.mark(undecided, *key, number, "undecided")
                self._follow(condition.names, undecided, *key, number)
            taken, rest = split_flags(holds, wanted, rows)
            self.mark(taken, *key, number)
            return taken, rest

        match step:
            case Branching():
                numbers = count()
                for number, (branch, taken) in enumerate(step.route(rows, split)):
                    if taken.any():
                        self._visit(branch, taken, *key, "branch", number)
            case Outcome(part=Case(then=Formula() as formula)):
                self._follow(formula.names, rows, *key)
            case Outcome() | GivenValue():
                pass
            case SubjectValue():
                if isinstance(labels := step.read(self._evaluation), Labels):  # the message quotes the text
                    weights = np.array([_weight(*key, text) for text in labels.texts], np.uint64)
                    self._sums += rows * weights[labels.index]
                self._visit(step.part, rows, *key)
            case SolverValue():
                if (causes := self._evaluation.rows.causes.get(step.part.quantity)) is not None:
                    for number, cause in enumerate(causes):
                        self.mark(rows & cause, *key, "cause", number)
                    self._follow(step.rule.uses, rows, *key)
            case _:
                if not step.pointwise and self._sections > 1 and len(rows) > 1:
                    # The cause may lie at any section of the member.
                    rows = np.repeat(rows.reshape(-1, self._sections).any(axis=1), self._sections)
                if isinstance(step, PickedValue) and step.part.among is not None:
                    excluded = self._evaluation.calculate(step.part.among)[0] == 0
                    self.mark(rows & excluded, *key, "excluded")
                    rows = rows if step.part.otherwise else rows & ~excluded
                self._follow(step.rule.uses if rows.any() else (), rows, *key)


def find_reasons(evaluation: RowEvaluation, starts: Mapping[str, Points], owners: int) -> list[Justification]:
    return justify(evaluation, starts, owners, reasons_only=True, amend=_keep_faults)


def _keep_faults(record: Retrace) -> None:
    """No evidence and no remarks. An argument's own fault takes the place of NO_ARGUMENT, as it says more."""
    findings, record.findings, record.origins = record.findings, [], {}
    for finding, points in findings:
        unexplained = points
        for name in record.rule.uses if finding == NO_ARGUMENT else ():
            record.used(name, points)
            unexplained = unexplained.where(~record.undefined(unexplained, name))
        record.found(finding if finding.fault else None, unexplained)
