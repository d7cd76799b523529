"""The steps that rules are made of. A step says what its values are, and how it came by them at a point."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, Generic, TypeVar

import numpy as np

from ..language.arithmetic import Flags, Values
from ..language.rules import Case, Cases, Finding, Formula, Iteration, Rule
from .context import RuleContext
from .points import EVERYWHERE, NO_VALUE, Grouped, Points, both
from .retrace import Retrace, out_of_range

_MOST_ITERATIONS = 1000
_CONVERGED = 1e-13
Part = TypeVar("Part")
Where = TypeVar("Where", bound=Any)  # some points, in any form that has `any()`


class RuleStep(Generic[Part]):
    """By itself, a step without a value."""

    calls_solver = False
    pointwise = True  # its value at a point needs no other point

    def __init__(self, rule: Rule, part: Part) -> None:
        self.rule, self.part = rule, part

    def values(self, context: RuleContext) -> Values:
        return NO_VALUE

    def retrace(self, record: Retrace, points: Points) -> None: ...


class Outcome(RuleStep[Case]):
    """A formula, or the reason why there is no value."""

    def values(self, context: RuleContext) -> Values:
        return context.calculate(self.part.then) if isinstance(self.part.then, Formula) else NO_VALUE

    def retrace(self, record: Retrace, points: Points) -> None:
        if isinstance(self.part.then, Formula):
            record.apply(self.part.then, "formula", points)
        else:
            record.found(self.part.then, points)
        if self.part.remark is not None:
            record.found(Finding(None, self.part.remark), points)


class Branching(RuleStep[Part]):
    """Each point takes the first branch whose condition has the value `taken_if`, or else `otherwise`."""

    taken_if: bool
    branches: list[tuple[Formula, Outcome]]
    otherwise: RuleStep

    def route(
        self, where: Where, split: Callable[[Formula, bool, Where], tuple[Where, Where]]
    ) -> Iterator[tuple[RuleStep, Where]]:
        """Each step with the points that take it. Every way of running a rule branches here.

        `split` gives the points at which a condition has the wanted value, and those with the opposite.
        """
        for condition, step in self.branches:
            taken, where = split(condition, self.taken_if, where)
            yield step, taken
            if not where.any():
                break
        yield self.otherwise, where

    def values(self, context: RuleContext) -> Values:
        def split(condition: Formula, wanted: bool, where: Flags) -> tuple[Flags, Flags]:
            return split_flags(context.calculate(condition), wanted, where)

        if not self.branches:
            return self.otherwise.values(context)
        values, taken = NO_VALUE, EVERYWHERE
        for step, taken in self.route(EVERYWHERE, split):
            if taken.any() and (result := step.values(context)) is not NO_VALUE:
                values = result if taken.all() else np.where(taken, result, values)
        # Guards that admit every point change nothing.
        all_admitted = not self.taken_if and taken.size and taken.all()
        if all_admitted or taken.shape in (values.shape, (1, 1)):
            return values
        # Points without a value may lack it for different reasons, so they keep their own places.
        return np.broadcast_to(values, np.broadcast_shapes(values.shape, taken.shape))

    def retrace(self, record: Retrace, points: Points) -> None:
        def split(condition: Formula, wanted: bool, where: Points) -> tuple[Points, Points]:
            holds = record.apply(condition, "condition", where)
            return where.where(holds == wanted), where.where(holds == (not wanted))

        for step, taken in self.route(points, split):
            if taken:
                step.retrace(record, taken)


def split_flags(holds: Values, wanted: bool, where: Flags) -> tuple[Flags, Flags]:
    return both(where, holds == wanted), both(where, holds == (not wanted))


class FirstCase(Branching[Cases]):
    taken_if = True

    def __init__(self, rule: Rule, part: Cases) -> None:
        self.rule, self.branches = rule, []
        self.otherwise = Outcome(rule, Case(None, out_of_range(rule, "none of its cases holds")))
        for case in part.cases:
            if rule.form == "table" and isinstance(case.then, Finding):
                case = replace(case, then=out_of_range(rule, case.then.text))
            if case.when is None:
                self.otherwise = Outcome(rule, case)
                break
            self.branches.append((case.when, Outcome(rule, case)))


class Guards(Branching[RuleStep]):
    """The first guard that fails, or else the step that they guard."""

    taken_if = False

    def __init__(self, rule: Rule, part: RuleStep) -> None:
        self.rule, self.otherwise = rule, part
        self.branches = [(guard.holds, Outcome(rule, Case(None, guard.otherwise))) for guard in rule.guards]

    def retrace(self, record: Retrace, points: Points) -> None:
        if not self.otherwise.calls_solver:
            record.origins["rule"] = points
        super().retrace(record, points)
        if self.rule.remarks and (valued := points.where(~record.undefined(points))):
            for remark in self.rule.remarks:
                holds = EVERYWHERE if remark.when is None else record.context.calculate(remark.when)
                record.found(Finding(None, remark.text), valued.where(valued.of(Grouped(holds)) == 1))


class IteratedValue(RuleStep[Iteration]):
    def values(self, context: RuleContext) -> Values:
        current, settled = context.calculate(self.part.start), ~EVERYWHERE
        for _ in range(_MOST_ITERATIONS):
            previous, current = current, context.calculate_with(self.part.repeat, self.rule.name, current)
            with np.errstate(all="ignore"):
                settled = np.abs(current - previous) <= _CONVERGED * np.abs(current)
            if (settled | ~np.isfinite(current)).all():
                break
        return np.where(settled, current, np.nan)

    def retrace(self, record: Retrace, points: Points) -> None:
        failure = f"it does not settle within {_MOST_ITERATIONS} steps"
        record.apply(self.part.repeat, "formula", record.use_all(self.part.formulas, points, failure))
