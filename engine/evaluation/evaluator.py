"""Lazy evaluation of a pack's rules on one subject.

A value is an array over (variant, row). NaN marks a point without a value; a retrace finds the reason
afterwards, so that evaluation itself stays plain arithmetic.
"""

from collections.abc import Mapping
from functools import lru_cache

from ..language.arithmetic import Values
from ..language.rules import Cases, Interpolation, Iteration, Reduction, Rule, SolverCall
from ..language.vocabulary import Subject
from .context import RuleContext
from .interpolation import InterpolatedValue
from .outside import GivenValue, SolverValue, SubjectValue
from .points import Grouped, Points, identical
from .reductions import PickedValue
from .retrace import Retrace
from .steps import FirstCase, Guards, IteratedValue, RuleStep

_KINDS: dict[type, type[RuleStep]] = {
    Cases: FirstCase,
    Interpolation: InterpolatedValue,
    Reduction: PickedValue,
    Iteration: IteratedValue,
    SolverCall: SolverValue,
}
_MOST_FRAMES = 500  # half of Python's usual recursion limit
_FRAMES_PER_RULE, _FRAMES_PER_OPERATION = 14, 2


def kind_of(rule: Rule) -> type[RuleStep]:
    return _KINDS.get(type(rule.body), RuleStep)


@lru_cache(maxsize=8192)
def _own_steps(rule: Rule) -> RuleStep:
    written = Guards(rule, kind_of(rule)(rule, rule.body))
    return written if rule.input is None else SubjectValue(rule, written)


class _TooDeepError(Exception):
    """The rule that it names must be evaluated first, on an empty stack."""


class Evaluation(RuleContext):
    _frames = 0

    def on(self, subject: Subject) -> "Evaluation":
        """A fresh one, with the same pack and given values."""
        return Evaluation(self.pack, subject, self.given)

    def with_given(self, values: Mapping[str, Values]) -> "Evaluation":
        """A fresh evaluation in which these replace their rules as well."""
        return Evaluation(self.pack, self.subject, {**self.given, **values})

    def steps(self, rule: Rule) -> RuleStep:
        """A given value wins over the subject's, and that over the rule's guards and body."""
        name = self.given_as(rule)
        return _own_steps(rule) if name is None else GivenValue(rule, name)

    def retrace(self, rule: Rule, points: Points) -> Retrace:
        self.grouped(rule.name)  # leaves the picks and solver records that the steps read
        record = Retrace(self, rule)
        self.steps(rule).retrace(record, points)
        return record

    def grouped(self, name: str) -> Grouped:
        if name in self.evaluated:
            return self.evaluated[name]
        if self._frames:
            return self._nested(name)
        waiting = [name]
        while waiting:
            try:
                self._nested(waiting[-1])
                waiting.pop()
            except _TooDeepError as error:
                waiting.append(str(error))
        return self.evaluated[name]

    def _nested(self, name: str) -> Grouped:
        rule, outer = self.pack.rules[name], self._frames
        frames = outer + _FRAMES_PER_RULE + _FRAMES_PER_OPERATION * rule.height
        if outer and frames > _MOST_FRAMES:
            raise _TooDeepError(name)
        self._frames = frames
        try:
            self.evaluated[name] = self._evaluate(rule)
        finally:
            self._frames = outer
        return self.evaluated[name]

    def _evaluate(self, rule: Rule) -> Grouped:
        """A reduction is kept at the size of its groups, and so is what it leaves alike within each group."""
        values = self.steps(rule).values(self)
        if values.shape[1] > 1 and not self.independent_rows:  # a table comes in small blocks
            sources = [self.picks.get(rule.name), *map(self.evaluated.get, rule.uses)]
            for grouping in dict.fromkeys(each.grouping for each in sources if each and each.grouping):
                grouped = Grouped(values[:, grouping.order[grouping.starts]], grouping)
                if identical(grouped.spread(), values):
                    return grouped
        return Grouped(values)
