"""Why checks have no value in some rows: told apart with masks, and put into words once for each kind."""

import hashlib
from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ...engine.evaluation.evaluator import both
from ...engine.language.arithmetic import Flags
from ...engine.language.rules import NOT_FROM_MODEL, Cases, Formula, Reduction, Rule, SolverCall
from ...engine.language.vocabulary import Labels
from ...engine.tracing.justification import Justification, walk_down
from ...engine.tracing.retrace import Found, Points, Used
from .evaluation import RowEvaluation
from .subject import NO_ARGUMENT

Signatures = NDArray[np.uint64]


@lru_cache(maxsize=100_000)
def _weight(*key: object) -> int:
    return int.from_bytes(hashlib.blake2b(repr(key).encode(), digest_size=8).digest())


class Paths:
    """Follows the lack of a value down the rules, and sums a random number for each turn that a row takes.

    Rows with the same sum have taken the same turns, so they lack their values for the same reasons.
    """

    def __init__(self, evaluation: RowEvaluation) -> None:
        self._evaluation, self._sections = evaluation, evaluation.rows.sections
        self._size = len(evaluation.rows.rows) * self._sections
        self._sums = np.zeros(self._size, np.uint64)
        self._everywhere = 0  # the sum of the turns that all rows take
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
                self._visit(rule, rows)
        sums = self._sums + np.uint64(self._everywhere % 2**64)
        if self._sections == 1:
            return sums
        places = np.array([_weight(place) | 1 for place in range(self._sections)], np.uint64)
        return (sums.reshape(-1, self._sections) * places).sum(axis=1)

    def _follow(self, names: list[str] | tuple[str, ...], rows: Flags, *key: object) -> None:
        for name in names if rows.any() else ():
            if (undefined := both(rows, np.isnan(self._evaluation.value(name)[0]))).any():
                self.mark(undefined, *key, name)
                self._waiting[name] = self._waiting.get(name, False) | undefined

    def _test(self, condition: Formula, rows: Flags, *key: object) -> tuple[Flags, Flags]:
        """The rows in which it holds, and those in which it does not."""
        values = self._evaluation.calculate(condition)[0]
        self._follow(condition.names, both(rows, np.isnan(values)), *key, "condition")
        return both(rows, values == 1), both(rows, values == 0)

    def _visit(self, rule: Rule, rows: Flags) -> None:
        if self._evaluation.given_as(rule):
            return
        if rule.input not in NOT_FROM_MODEL:
            labels = self._evaluation.subject.input(rule.input or "")
            if isinstance(labels, Labels):  # the message quotes the text
                weights = np.array([_weight(rule.name, text) for text in labels.texts], np.uint64)
                self._sums += rows * weights[labels.index]
        for number, guard in enumerate(rule.guards):
            rows, stopped = self._test(guard.holds, rows, rule.name, "guard", number)
            self.mark(stopped, rule.name, "guard", number)
            if not rows.any():
                return
        match body := rule.body:
            case Cases():
                self._cases(rule, body, rows)
            case Reduction():
                self._reduction(rule, body, rows)
            case SolverCall():
                for number, cause in enumerate(self._evaluation.rows.causes.get(body.quantity, ())):
                    self.mark(rows & cause, rule.name, "cause", number)
                if body.quantity in self._evaluation.rows.causes:
                    self._follow(rule.uses, rows, rule.name)
            case _:
                self._follow(rule.uses, rows, rule.name)

    def _cases(self, rule: Rule, body: Cases, rows: Flags) -> None:
        for number, case in enumerate(body.cases):
            taken = rows
            if case.when is not None:
                taken, rows = self._test(case.when, rows, rule.name, number)
            self.mark(taken, rule.name, number)
            if isinstance(case.then, Formula):
                self._follow(case.then.names, taken, rule.name, number)
            if case.when is None or not rows.any():
                return

    def _reduction(self, rule: Rule, body: Reduction, rows: Flags) -> None:
        if self._sections > 1 and len(rows) > 1:  # the cause may lie at any section of the member
            rows = np.repeat(rows.reshape(-1, self._sections).any(axis=1), self._sections)
        if body.among is not None:
            excluded = self._evaluation.calculate(body.among)[0] == 0
            self.mark(rows & excluded, rule.name, "excluded")
            if body.otherwise is None:
                rows = rows & ~excluded
        self._follow([name for name in rule.uses if name != rule.name], rows, rule.name)


def find_reasons(evaluation: RowEvaluation, starts: Mapping[str, Points], owners: int) -> list[Justification]:
    """The faults alone. Unlike `find_grounds`, it puts an argument's own fault in place of NO_ARGUMENT."""
    justification = [Justification() for _ in range(owners)]
    waiting: defaultdict[str, list[Points]] = defaultdict(list)

    def follow(name: str, points: Points) -> Flags:
        if (undefined := np.isnan(points.of(evaluation.value(name)))).any():
            waiting[name].append(points.where(undefined))
        return undefined

    for name, points in starts.items():
        follow(name, points)
    for rule, event in walk_down(evaluation, waiting):
        match event:
            case Used(name, points):
                follow(name, points)
            case Found(finding, points) if finding.fault:
                if finding == NO_ARGUMENT:  # the arguments' own reasons say more
                    points = points.where(~np.any([follow(name, points) for name in rule.uses], axis=0))
                for owner in set(points.owner.tolist()):
                    justification[owner].findings[finding] = None
            case _:
                pass
    return justification
