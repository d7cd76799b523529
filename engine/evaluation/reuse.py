"""An evaluation that takes over from an earlier one whatever has not changed.

An annex changes a few factors, and another load the forces. Rules that neither reaches keep their arrays.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from ..language.rules import Rule
from ..language.vocabulary import Subject
from ..packs.pack import Pack
from .context import GoverningPoints
from .evaluator import Evaluation, kind_of
from .points import Grouped, identical


@dataclass(frozen=True, eq=False)
class _Cached:
    rule: Rule
    read: dict[str, Grouped] | None  # in the order of reading; None if the value came from outside the rules
    value: Grouped
    picks: GoverningPoints | None


class RuleCache(dict[str, _Cached]):
    """The latest value of each rule. Subjects that share it must have the same rows and groups."""


class ReusingEvaluation(Evaluation):
    def __init__(self, pack: Pack, subject: Subject, given: Mapping[str, float], cache: RuleCache) -> None:
        super().__init__(pack, subject, given)
        self._cache = cache
        self._read: dict[str, Grouped] = {}

    def grouped(self, name: str) -> Grouped:
        value = self._read[name] = super().grouped(name)
        return value

    def _evaluate(self, rule: Rule) -> Grouped:
        earlier, outer = self._cache.get(rule.name), self._read
        from_outside = rule.input is not None or kind_of(rule).calls_solver or self.given_as(rule)
        read = self._read = {}
        try:
            if earlier and not from_outside and self._still_holds(earlier, rule):
                if earlier.picks is not None:
                    self.picks[rule.name] = earlier.picks
                return earlier.value
            value = super()._evaluate(rule)
        finally:
            self._read = outer
        # An equal value keeps its identity, so that the change goes no further.
        kept = earlier and earlier.value
        if kept and value.grouping is kept.grouping and identical(value.values, kept.values):
            value = kept
        picks = self.picks.get(rule.name)
        self._cache[rule.name] = _Cached(rule, None if from_outside else read, value, picks)
        return value

    def _still_holds(self, earlier: _Cached, rule: Rule) -> bool:
        """It stops at the first difference, so it asks for nothing that the rule itself would not."""
        return (
            earlier.read is not None
            and (rule.body, rule.guards) == (earlier.rule.body, earlier.rule.guards)
            and all(self.grouped(name) is value for name, value in earlier.read.items())
        )
