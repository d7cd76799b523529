"""An evaluation that takes over from an earlier one whatever has not changed.

An annex changes a few factors, and another load the forces. Rules that neither reaches keep their arrays.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..language.arithmetic import Values
from ..language.rules import Rule, SolverCall
from ..language.vocabulary import Subject
from ..packs.pack import Pack
from .evaluator import Evaluation
from .reductions import Picks


@dataclass(frozen=True, eq=False)
class _Worked:
    rule: Rule
    read: dict[str, Values] | None  # in the order of reading; None if the value came from outside the rules
    values: Values
    picks: Picks | None


class Memory:
    """The latest working of each rule. Subjects that share a memory must have the same rows and groups."""

    def __init__(self) -> None:
        self.worked: dict[str, _Worked] = {}


class ReusingEvaluation(Evaluation):
    def __init__(self, pack: Pack, subject: Subject, given: Mapping[str, float], memory: Memory) -> None:
        super().__init__(pack, subject, given)
        self._worked = memory.worked
        self._read: dict[str, Values] = {}

    def value(self, name: str) -> Values:
        values = self._read[name] = super().value(name)
        return values

    def _evaluate(self, rule: Rule) -> Values:
        earlier, outer = self._worked.get(rule.name), self._read
        from_outside = rule.input is not None or isinstance(rule.body, SolverCall) or self.given_as(rule)
        read = self._read = {}
        try:
            if earlier and not from_outside and self._still_holds(earlier, rule):
                if earlier.picks is not None:
                    self.picks[rule.name] = earlier.picks
                return earlier.values
            values = np.atleast_2d(np.asarray(super()._evaluate(rule), float))
        finally:
            self._read = outer
        # An equal value keeps its identity, so that the change goes no further.
        if earlier and _identical(values, earlier.values):
            values = earlier.values
        self._worked[rule.name] = _Worked(
            rule, None if from_outside else read, values, self.picks.get(rule.name)
        )
        return values

    def _still_holds(self, earlier: _Worked, rule: Rule) -> bool:
        """It stops at the first difference, so it asks for nothing that the rule itself would not."""
        return (
            earlier.read is not None
            and (rule.body, rule.guards) == (earlier.rule.body, earlier.rule.guards)
            and all(self.value(name) is values for name, values in earlier.read.items())
        )


def _identical(one: Values, other: Values) -> bool:
    """Bit for bit, so that NaN equals NaN."""
    return one is other or np.array_equal(one.view(np.int64), other.view(np.int64))
