"""Steps that take a value from outside the rules: from the user, the subject or the solver."""

import numpy as np

from ..language.arithmetic import Flags, Values, choice_code, finite
from ..language.rules import NOT_FROM_MODEL, Finding, SolverCall
from ..language.values import find_choice, not_a_choice
from ..language.vocabulary import Labels
from .context import RuleContext, SolverRecord
from .points import NO_VALUE, Grouped, Points
from .retrace import Retrace
from .steps import RuleStep


def _not_given(what: str) -> Finding:
    return Finding("missing", f"{what} is not given")


class GivenValue(RuleStep[str]):
    """The user's value, under the name that it was given for."""

    def values(self, context: RuleContext) -> Values:
        return finite(np.atleast_2d(np.asarray(context.given[self.part], dtype=float)))

    def retrace(self, record: Retrace, points: Points) -> None:
        record.origins["given"] = points
        record.found(_not_given(self.rule.name), points.where(record.undefined(points)))


class SubjectValue(RuleStep[RuleStep]):
    """The subject's own value where it has one, and elsewhere that of the rule as it is written."""

    def read(self, context: RuleContext) -> Values | Labels:
        return NO_VALUE if self.rule.input in NOT_FROM_MODEL else context.subject.input(self.rule.input or "")

    def _supplied(self, context: RuleContext) -> tuple[Values, Flags]:
        """The values, and where the subject has one. A text that is no choice has no value."""
        if self.rule.name not in context.supplied:
            if isinstance(found := self.read(context), Labels):
                labels = {text: find_choice(self.rule, text) for text in set(found.texts) if text is not None}
                code_of = {text: choice_code(label) for text, label in labels.items() if label is not None}
                values = np.array([code_of.get(text or "", np.nan) for text in found.texts])[found.index]
                present = np.array([text is not None for text in found.texts])[found.index]
            else:
                values, present = finite(np.asarray(found, float)), ~np.isnan(found)
            context.supplied[self.rule.name] = np.atleast_2d(values), np.atleast_2d(present)
        return context.supplied[self.rule.name]

    def values(self, context: RuleContext) -> Values:
        values, present = self._supplied(context)
        if self.rule.body is None or present.all():
            return values
        return np.where(present, values, self.part.values(context))

    def retrace(self, record: Retrace, points: Points) -> None:
        context, rule = record.context, self.rule
        key = None if rule.input in NOT_FROM_MODEL else rule.input

        def place(row: int) -> str | None:
            return key and context.subject.describe_input(key, row)

        def unknown_choice(row: int) -> Finding:
            text = found.at(row) if isinstance(found := self.read(context), Labels) else None
            return Finding("out_of_range", f"{place(row)}: {not_a_choice(rule, text or '')}")

        def could_be_given(row: int) -> Finding | None:
            return Finding(None, f"{at} may be given outright", remedy=True) if (at := place(row)) else None

        present = points.of(Grouped(self._supplied(context)[1]))
        record.origins[context.origin] = points.where(present)
        record.found_by_row(unknown_choice, points.where(present & record.undefined(points)))
        absent = points.where(~present)
        if rule.body is None:
            record.found_by_row(lambda row: _not_given(place(row) or rule.name), absent)
        elif absent:
            record.found_by_row(could_be_given, absent.where(record.undefined(absent)))
            self.part.retrace(record, absent)


class _NoArgumentError(Exception):
    pass


class SolverValue(RuleStep[SolverCall]):
    """An argument that lacks a value anywhere stops the solver, unless the rows are independent."""

    calls_solver, pointwise = True, False

    def values(self, context: RuleContext) -> Values:
        call = context.solved[self.rule.name] = SolverRecord()
        formulas = {argument.name: argument.formula for argument in self.part.arguments}

        def argument(key: str) -> Values:
            values = context.calculate(formulas[key])
            if not context.independent_rows:
                call.arguments.append(formulas[key])
                if not np.isfinite(values).all():
                    raise _NoArgumentError
            return values

        try:
            call.answer = context.subject.solve(self.part.quantity, argument)
        except _NoArgumentError:
            return NO_VALUE
        return finite(np.atleast_2d(np.asarray(call.answer.values, float)))

    def retrace(self, record: Retrace, points: Points) -> None:
        call = record.context.solved[self.rule.name]
        for formula in dict.fromkeys(call.arguments):
            record.apply(formula, "argument", _points_to_show(record.context.calculate(formula)[0], points))
        if (answer := call.answer) is not None:
            undefined = record.undefined(points)
            record.origins[answer.origin] = points
            fault = answer.fault or (lambda _: _not_given(self.rule.name))
            record.found_by_row(fault, points.where(undefined))
            for remark in answer.remarks:
                record.found(Finding(None, remark), points.where(~undefined))


def _points_to_show(argument: Values, points: Points) -> Points:
    """The solver takes a value at every row. Show the one that is lacking, or one that has an effect."""
    if np.isfinite(argument).all() and argument.all():
        return points
    size = np.where(np.isfinite(argument), np.abs(argument), np.inf)
    own = (points.of(Grouped(size)) > 0) & np.isfinite(size.max())
    return Points(points.owner, points.variant, np.where(own, points.row, size.argmax()))
