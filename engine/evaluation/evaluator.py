"""Lazy evaluation of a pack's rules on one subject.

A value is an array over (variant, row), either of which may have length 1. NaN marks a point without a value;
`retrace` finds the reason afterwards, so that evaluation itself stays plain arithmetic.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ..language.arithmetic import Flags, Indices, Values, calculate, choice_code, finite
from ..language.rules import (
    NOT_FROM_MODEL,
    Cases,
    Formula,
    Interpolation,
    Iteration,
    Reduction,
    Rule,
    SolverCall,
)
from ..language.values import find_choice
from ..language.vocabulary import Answer, Labels, NoSubject, Subject
from ..packs.pack import Pack
from .interpolation import interpolate
from .reductions import NONE, Picks, pick_fixed_points, pick_rows, pick_variants, ranking

MOST_ITERATIONS = 1000
_CONVERGED = 1e-13
_NO_VALUE = np.full((1, 1), np.nan)
_TRUE = np.ones((1, 1))
_MOST_FRAMES = 500  # half of Python's usual recursion limit
_FRAMES_PER_RULE, _FRAMES_PER_OPERATION = 10, 2


@dataclass
class SolverRecord:
    arguments: dict[Formula, Values] = field(default_factory=dict)  # those that the solver asked for
    answer: Answer | None = None  # None if one of them had no value


class _NoArgumentError(Exception):
    pass


class _TooDeepError(Exception):
    """This rule must be evaluated first, on an empty stack."""

    def __init__(self, name: str) -> None:
        self.name = name


def at(values: np.ndarray, variant: Indices, row: Indices) -> np.ndarray:
    """The entries at these points of an array that may be constant along either axis."""
    values = np.atleast_2d(values)
    if not values.size:
        return np.full(np.broadcast_shapes(variant.shape, row.shape), np.nan)
    if len(values) == 1 and variant.shape == row.shape:
        return values[0][row] if values.size > 1 else np.full(row.shape, values[0, 0])
    return values[variant * (values.shape[0] > 1), row * (values.shape[1] > 1)]


def both(left: Flags, right: Flags) -> Flags:
    """numpy is many times slower at `&` when it must broadcast a single flag."""
    if left.size == 1 and left.ndim <= right.ndim:
        return right if left.item() else np.zeros_like(right)
    return both(right, left) if right.size == 1 and right.ndim <= left.ndim else left & right


class Evaluation:
    origin = "model"  # what a derivation calls the source of the inputs

    def __init__(
        self, pack: Pack, subject: Subject | None = None, given: Mapping[str, Values | float] | None = None
    ) -> None:
        self.pack = pack
        self.subject: Subject = subject or NoSubject()
        self._given = given or {}
        self._values: dict[str, Values] = {}
        self._supplied: dict[str, tuple[Values, np.ndarray]] = {}
        self._frames = 0
        self.picks: dict[str, Picks] = {}
        self.solved: dict[str, SolverRecord] = {}

    def given_as(self, rule: Rule) -> str | None:
        """The name under which the user replaced this rule. A value for a group holds for its uses."""
        if rule.name in self._given:
            return rule.name
        original = self.pack.rules.get(rule.copy_of or "")
        return None if original is None else self.given_as(original)

    def on(self, subject: Subject) -> "Evaluation":
        """A fresh one, with the same pack and given values."""
        return Evaluation(self.pack, subject, self._given)

    def with_given(self, values: Mapping[str, Values]) -> "Evaluation":
        """A fresh evaluation in which these replace their rules as well."""
        return Evaluation(self.pack, self.subject, {**self._given, **values})

    @property
    def evaluated(self) -> Mapping[str, Values]:
        """The rules that have been needed so far."""
        return self._values

    def value(self, name: str) -> Values:
        if name in self._values:
            return self._values[name]
        if self._frames:
            return self._nested(name)
        waiting = [name]
        while waiting:
            try:
                self._nested(waiting[-1])
                waiting.pop()
            except _TooDeepError as error:
                waiting.append(error.name)
        return self._values[name]

    def _nested(self, name: str) -> Values:
        rule, outer = self.pack.rules[name], self._frames
        frames = outer + _FRAMES_PER_RULE + _FRAMES_PER_OPERATION * rule.height
        if outer and frames > _MOST_FRAMES:
            raise _TooDeepError(name)
        self._frames = frames
        try:
            values = np.atleast_2d(self._evaluate(rule))
            is_calculated = isinstance(rule.body, Cases) and rule.input is None and not self.given_as(rule)
            self._values[name] = values if is_calculated else finite(values)
        finally:
            self._frames = outer
        return self._values[name]

    def calculate(self, formula: Formula) -> Values:
        return np.atleast_2d(calculate(formula.expression, self.value))

    def supplied(self, rule: Rule) -> tuple[Values, np.ndarray]:
        """The subject's own value for a rule, and where it has one. A text that is no choice has no value."""
        if rule.name not in self._supplied:
            self._supplied[rule.name] = self._ask_subject(rule)
        return self._supplied[rule.name]

    def _ask_subject(self, rule: Rule) -> tuple[Values, np.ndarray]:
        found = _NO_VALUE if rule.input in NOT_FROM_MODEL else self.subject.input(rule.input or "")
        if not isinstance(found, Labels):
            return np.atleast_2d(found), ~np.isnan(np.atleast_2d(found))
        labels = {text: None if text is None else find_choice(rule, text) for text in set(found.texts)}
        code_of = {text: np.nan if label is None else choice_code(label) for text, label in labels.items()}
        codes = np.array([code_of[text] for text in found.texts])
        present = np.array([text is not None for text in found.texts])
        return codes[found.index][None], present[found.index][None]

    def _evaluate(self, rule: Rule) -> Values:
        if (name := self.given_as(rule)) is not None:
            return np.asarray(self._given[name], dtype=float)
        if rule.input is None:
            return self._guarded(rule)
        supplied, present = self.supplied(rule)
        if rule.body is None or present.all():
            return supplied
        return np.where(present, supplied, self._guarded(rule))

    def _guarded(self, rule: Rule) -> Values:
        allowed = np.ones((1, 1), bool)
        for guard in rule.guards:
            allowed = both(allowed, self.calculate(guard.holds) == 1)
            if not allowed.any():
                return np.full(allowed.shape, np.nan)
        values = self._body(rule)
        return values if allowed.all() else np.where(allowed, values, np.nan)

    def _body(self, rule: Rule) -> Values:
        match rule.body:
            case Cases():
                return self._cases(rule.body)
            case Interpolation():
                return interpolate(rule.body, self.value)
            case Reduction():
                return self._reduce(rule.name, rule.body)
            case Iteration():
                return self._iterate(rule.name, rule.body)
            case SolverCall():
                return self._solve(rule.name, rule.body)
            case _:
                return _NO_VALUE

    def _cases(self, body: Cases) -> Values:
        values = _NO_VALUE
        undecided = np.ones((1, 1), bool)
        for case in body.cases:
            holds = _TRUE if case.when is None else self.calculate(case.when)
            taken = both(undecided, holds == 1)
            undecided = both(undecided, holds == 0)
            if isinstance(case.then, Formula) and taken.any():
                result = self.calculate(case.then)
                values = result if taken.all() else np.where(taken, result, values)
            if not undecided.any():
                break
        # Points without a value may lack it for different reasons, so they keep their own places.
        if undecided.shape in (values.shape, (1, 1)):
            return values
        return np.broadcast_to(values, np.broadcast_shapes(values.shape, undecided.shape))

    def _reduce(self, name: str, body: Reduction) -> Values:
        among = np.ones((1, 1)) if body.among is None else self.calculate(body.among)
        if (among == 0).all():
            self.picks[name] = Picks(np.full((1, 1), NONE))
            return _NO_VALUE if body.otherwise is None else self.calculate(body.otherwise)
        value = self.calculate(body.value)
        across_variants = body.over in self.pack.vocabulary.families
        if body.fixed_point:
            base, criterion = (self._with(name, np.asarray(trial), body.criterion) for trial in (0.0, 1.0))
            picks = pick_fixed_points(value, base, criterion - base, among, self.subject.grouping(body.over))
        else:
            criterion = value if body.criterion is body.value else self.calculate(body.criterion)
            rank = ranking(criterion if body.largest else -criterion, among)
            rank = np.broadcast_to(rank, np.broadcast_shapes(rank.shape, value.shape))
            picks = (
                pick_variants(rank) if across_variants else pick_rows(rank, self.subject.grouping(body.over))
            )
        self.picks[name] = picks
        variant, row = np.arange(len(picks.index))[:, None], np.arange(picks.index.shape[1])[None]
        point = (picks.index, row) if across_variants else (variant, picks.index)
        with np.errstate(invalid="ignore"):
            values = at(value, *point) + 0 * (at(criterion, *point) + at(among, *point))
        if (empty := picks.index == NONE).any():
            return np.where(
                empty, np.nan if body.otherwise is None else self.calculate(body.otherwise), values
            )
        return values

    def _with(self, name: str, trial: Values, formula: Formula) -> Values:
        return np.atleast_2d(
            calculate(formula.expression, lambda used: trial if used == name else self.value(used))
        )

    def _iterate(self, name: str, body: Iteration) -> Values:
        current = self.calculate(body.start)
        settled = np.zeros((1, 1), bool)
        for _ in range(MOST_ITERATIONS):
            previous, current = current, self._with(name, current, body.repeat)
            with np.errstate(all="ignore"):
                settled = np.abs(current - previous) <= _CONVERGED * np.abs(current)
            if (settled | ~np.isfinite(current)).all():
                break
        return np.where(settled, current, np.nan)

    def _solve(self, name: str, body: SolverCall) -> Values:
        record = self.solved[name] = SolverRecord()
        formulas = {argument.name: argument.formula for argument in body.arguments}

        def argument(key: str) -> Values:
            values = record.arguments[formulas[key]] = self.calculate(formulas[key])
            if not np.isfinite(values).all():
                raise _NoArgumentError
            return values

        try:
            record.answer = self.subject.solve(body.quantity, argument)
        except _NoArgumentError:
            return _NO_VALUE
        return record.answer.values
