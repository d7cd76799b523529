"""What one rule did at chosen points: the formulas it applied, the values it used, what it found."""

from collections import defaultdict
from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal

import numpy as np

from ..evaluation.evaluator import MOST_ITERATIONS, Evaluation, at, both
from ..evaluation.reductions import NONE
from ..language.arithmetic import Flags, Indices, Values, calculate
from ..language.expressions import to_text
from ..language.rules import (
    NOT_FROM_MODEL,
    Cases,
    Finding,
    Formula,
    Interpolation,
    Iteration,
    Reduction,
    Rule,
    SolverCall,
)
from ..language.values import not_a_choice
from ..language.vocabulary import Labels

Role = Literal["formula", "condition", "criterion", "argument"]


@dataclass(frozen=True, eq=False)
class Points:
    owner: Indices  # the result on whose behalf each point is visited
    variant: Indices
    row: Indices

    def __len__(self) -> int:
        return len(self.owner)

    def where(self, mask: Flags | Indices) -> "Points":
        """A single flag holds for all points."""
        if mask.dtype == bool:
            if not (count := np.count_nonzero(mask)):
                return _NOWHERE
            if count == mask.size:
                return self
        return Points(self.owner[mask], self.variant[mask], self.row[mask])

    def of(self, values: np.ndarray) -> np.ndarray:
        return at(values, self.variant, self.row)

    def briefly(self, values: np.ndarray) -> np.ndarray:
        """As `of`, but a value that is the same everywhere stays a single one."""
        return values.reshape(1) if values.size == 1 else self.of(values)


_NOWHERE = Points(*np.empty((3, 0), np.intp))


@dataclass(frozen=True, eq=False)
class Applied:
    formula: Formula
    role: Role
    points: Points
    values: Values  # one for each point, or one for all


@dataclass(frozen=True, eq=False)
class Used:
    name: str
    points: Points


@dataclass(frozen=True, eq=False)
class Found:
    finding: Finding
    points: Points


@dataclass(frozen=True, eq=False)
class Sourced:
    """Where the value came from: 'rule', 'given', 'model', 'solver' or the subject's own word."""

    origin: str
    points: Points


Event = Applied | Used | Found | Sourced


def retrace(evaluation: Evaluation, rule: Rule, points: Points) -> Iterator[Event]:
    return (event for event in _Retrace(evaluation, rule).events(points) if len(event.points))


class _Retrace:
    def __init__(self, evaluation: Evaluation, rule: Rule) -> None:
        self._evaluation, self._rule = evaluation, rule

    def events(self, points: Points) -> Iterator[Event]:
        evaluation, rule = self._evaluation, self._rule
        evaluation.value(rule.name)  # leaves the picks and solver records that are read below
        if evaluation.given_as(rule) is not None:
            yield Sourced("given", points)
            yield Found(Finding("missing", f"{rule.name} is not given"), points.where(self._void(points)))
            return
        if rule.input is not None:
            supplied = points.briefly(evaluation.supplied(rule)[1])
            yield Sourced(evaluation.origin, points.where(supplied))
            yield from self._each_row(points.where(supplied & self._void(points)), self._unknown_choice)
            points = points.where(~supplied)
            if rule.body is None:
                yield from self._each_row(points, self._absent)
                return
            yield from self._each_row(points.where(self._void(points)), self._could_be_given)
        if not isinstance(rule.body, SolverCall):
            yield Sourced("rule", points)
        for guard in rule.guards:
            holds = yield from self._apply(guard.holds, "condition", points)
            yield Found(guard.otherwise, points.where(holds == 0))
            points = points.where(holds == 1)
        if len(points):
            yield from self._body(points)
            yield from self._remarks(points)

    def _void(self, points: Points) -> Flags:
        return np.isnan(points.briefly(self._evaluation.value(self._rule.name)))

    def _fault(self, text: str, points: Points) -> Found:
        return Found(Finding("out_of_range", f"{self._rule.name}: {text}"), points)

    def _each_row(self, points: Points, finding: Callable[[int], Finding | None]) -> Iterator[Event]:
        """One finding for each owner, at its first point."""
        if not len(points):
            return
        firsts = np.unique(points.owner, return_index=True)[1]
        places: defaultdict[Finding | None, list[int]] = defaultdict(list)
        at_row = cache(finding)
        for first, row in zip(firsts.tolist(), points.row[firsts].tolist(), strict=True):
            places[at_row(row)].append(first)
        for found, alike in places.items():
            if found is not None:
                yield Found(found, points.where(np.array(alike)))

    def _where_given(self, row: int) -> str | None:
        key = self._rule.input
        return None if key in NOT_FROM_MODEL else self._evaluation.subject.describe_input(key or "", row)

    def _absent(self, row: int) -> Finding:
        return Finding("missing", f"{self._where_given(row) or self._rule.name} is not given")

    def _could_be_given(self, row: int) -> Finding | None:
        place = self._where_given(row)
        return None if place is None else Finding(None, f"{place} may be given outright", remedy=True)

    def _unknown_choice(self, row: int) -> Finding:
        labels = self._evaluation.subject.input(self._rule.input or "")
        text = labels.texts[labels.index[row]] if isinstance(labels, Labels) else None
        return Finding("out_of_range", f"{self._where_given(row)}: {not_a_choice(self._rule, text or '')}")

    def _apply(self, formula: Formula, role: Role, points: Points) -> Generator[Event, None, Values]:
        if not len(points):
            return np.empty(0)
        looked_up: dict[str, Values] = {}

        def lookup(name: str) -> Values:
            if name not in looked_up:
                looked_up[name] = points.briefly(self._evaluation.value(name))
            return looked_up[name]

        values = np.atleast_1d(calculate(formula.expression, lookup))
        yield Applied(formula, role, points, values)
        undefined = ~np.isfinite(values)
        unexplained = undefined
        for name, used in looked_up.items():
            known = used == used
            unexplained = both(unexplained, known)
            if name != self._rule.name:
                # A condition can be settled although one of its names has no value.
                yield Used(name, points if known.all() else points.where(undefined | known))
        if unexplained.any():
            yield self._fault(f"{to_text(formula.expression)} has no finite value", points.where(unexplained))
        return values

    def _remarks(self, points: Points) -> Iterator[Event]:
        if not self._rule.remarks or not len(points := points.where(~self._void(points))):
            return
        for remark in self._rule.remarks:
            holds = np.ones(1) if remark.when is None else self._evaluation.calculate(remark.when)
            yield Found(Finding(None, remark.text), points.where(points.briefly(holds) == 1))

    def _body(self, points: Points) -> Iterator[Event]:
        match body := self._rule.body:
            case Cases():
                yield from self._cases(body, points)
            case Interpolation():
                yield from self._interpolation(body, points)
            case Reduction():
                yield from self._reduction(body, points)
            case Iteration():
                yield from self._iteration(body, points)
            case SolverCall():
                yield from self._solver(points)
            case _:
                pass

    def _cases(self, body: Cases, points: Points) -> Iterator[Event]:
        for case in body.cases:
            holds = np.ones(1)
            if case.when is not None:
                holds = yield from self._apply(case.when, "condition", points)
            taken, points = points.where(holds == 1), points.where(holds == 0)
            if isinstance(case.then, Formula):
                yield from self._apply(case.then, "formula", taken)
            elif self._rule.form == "table":
                yield self._fault(case.then.text, taken)
            else:
                yield Found(case.then, taken)
            if case.remark is not None:
                yield Found(Finding(None, case.remark), taken)
            if not len(points):
                return
        yield self._fault("none of its cases holds", points)

    def _complete(self, formulas: list[Formula], points: Points) -> Generator[Event, None, Flags]:
        """Use every name in these formulas, and tell where all of them have values."""
        complete = np.ones(len(points), bool)
        undefined = self._void(points)
        for name in dict.fromkeys(name for formula in formulas for name in formula.names):
            if name != self._rule.name:
                known = ~np.isnan(points.of(self._evaluation.value(name)))
                complete &= known
                yield Used(name, points.where(known | undefined))
        return complete

    def _interpolation(self, body: Interpolation, points: Points) -> Iterator[Event]:
        for axis in body.axes:
            yield from self._apply(axis.by, "argument", points)
        complete = yield from self._complete(
            [*(axis.by for axis in body.axes), *filter(None, body.cells)], points
        )
        ranges = " and ".join(
            f"{to_text(axis.by.expression)} from {to_text(axis.points[0].expression)} "
            f"to {to_text(axis.points[-1].expression)}"
            for axis in body.axes
        )
        outside = points.where(complete & self._void(points))
        yield self._fault(f"the table has no value here; it spans {ranges}", outside)

    def _iteration(self, body: Iteration, points: Points) -> Iterator[Event]:
        complete = yield from self._complete([body.start, body.repeat], points)
        undefined = self._void(points)
        yield from self._apply(body.repeat, "formula", points.where(~undefined))
        yield self._fault(
            f"it does not settle within {MOST_ITERATIONS} steps", points.where(complete & undefined)
        )

    def _reduction(self, body: Reduction, points: Points) -> Iterator[Event]:
        picks = self._evaluation.picks[self._rule.name]
        index = points.of(picks.index)
        empty = points.where(index == NONE)
        if body.otherwise is None:
            among = "" if body.among is None else f" where {to_text(body.among.expression)}"
            yield Found(
                Finding("not_applicable", f"{self._rule.name}: no point in the {body.over}{among}"), empty
            )
        else:
            yield from self._apply(body.otherwise, "formula", empty)
        if picks.cycled is not None:
            cycle = f"{self._rule.name}: the search has no fixed point; the worst of its cycle is taken"
            yield Found(Finding(None, cycle), points.where(points.of(picks.cycled)))
        axis = "variant" if body.over in self._evaluation.pack.vocabulary.families else "row"
        picked = replace(points, **{axis: index}).where(index != NONE)
        yield from self._apply(body.value, "formula", picked)
        if body.among is not None:
            yield from self._apply(body.among, "condition", picked)
        if body.fixed_point:
            complete = yield from self._complete([body.value, body.criterion], picked)
            undefined = self._void(picked)
            yield from self._apply(body.criterion, "criterion", picked.where(~undefined))
            yield self._fault("its criterion has no finite value", picked.where(complete & undefined))
        elif body.criterion is not body.value:
            yield from self._apply(body.criterion, "criterion", picked)

    def _solver(self, points: Points) -> Iterator[Event]:
        record = self._evaluation.solved[self._rule.name]
        for formula, values in record.arguments.items():
            # The solver takes a value at every row. Show the one that is lacking, or one that has an effect.
            shown = points
            if not (np.isfinite(values[0]).all() and values[0].all()):
                size = np.where(np.isfinite(values[0]), np.abs(values[0]), np.inf)
                telling = int(size.argmax())
                own = (points.of(size) > 0) & np.isfinite(size[telling])
                shown = replace(points, row=np.where(own, points.row, telling))
            yield from self._apply(formula, "argument", shown)
        if (answer := record.answer) is not None:
            undefined = self._void(points)
            absent = Finding("missing", f"{self._rule.name} is not given")
            yield Sourced(answer.origin, points)
            yield from self._each_row(points.where(undefined), answer.fault or (lambda _: absent))
            for remark in answer.remarks:
                yield Found(Finding(None, remark), points.where(~undefined))
