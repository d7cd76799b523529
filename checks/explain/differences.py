"""Why two codes give different results: the rules that differ and matter, swapped in one at a time."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.packs.graph import reached_from
from ...engine.packs.pack import Pack
from ...engine.tracing.trace import Step, trace
from ...files import InputError
from ..calculation import Calculation
from ..results import ANSWERS, CheckResult, CodeChecks

VISIBLE = 5e-4  # a smaller change does not show in a utilisation with three decimals


@dataclass(frozen=True, eq=False)
class SwappedRule:
    """One rule as each code applied it at its governing section."""

    before: Step
    after: Step
    utilisation: float | None  # under the first code, with this rule alone taken from the second

    @property
    def dropped(self) -> list[str]:
        return [name for name in _names(self.before) if name not in _names(self.after)]

    @property
    def added(self) -> list[str]:
        return [name for name in _names(self.after) if name not in _names(self.before)]


@dataclass(frozen=True)
class OneSidedSet:
    """Values under `set` that enter one of two results and not the other."""

    names: tuple[str, ...]
    code: str  # the one that they reach
    other: str
    utilisation: float | None  # under that code without them


@dataclass(frozen=True, eq=False)
class ResultGap:
    """Two results that differ: those of one method, or, if their methods differ, those that govern."""

    first: str  # a code
    second: str
    before: CheckResult
    after: CheckResult
    governs: bool  # whether it enters the two overall results
    _calculation: Calculation = field(repr=False)

    @property
    def same_method(self) -> bool:
        return (self.before.limit_state, self.before.method) == (self.after.limit_state, self.after.method)

    @property
    def related(self) -> bool:
        """Between codes of another origin, rules of one name need not mean the same, so none is swapped."""
        packs = self._calculation.packs
        return packs[self.first].base == packs[self.second].base

    @cached_property
    def steps(self) -> tuple[Step, Step]:
        """The derivation of each result."""
        first, second = (
            trace(self._calculation.evaluation_of(code, check), check.rule, row=check.address.row)
            for code, check in ((self.first, self.before), (self.second, self.after))
        )
        return first, second

    @cached_property
    def reasons(self) -> tuple[SwappedRule, ...]:
        return _reasons(self._calculation, self) if self.same_method and self.related else ()

    @cached_property
    def one_sided(self) -> tuple[OneSidedSet, ...]:
        """Those that change the result which they enter."""
        calculation, found = self._calculation, []
        sides = (self.first, self.before), (self.second, self.after)
        for (code, check), (other, unreached) in (sides, sides[::-1]):
            given = calculation.given[code]
            names = tuple(n for n in given if n in check.overridden and n not in unreached.overridden)
            if names:
                rest = {name: value for name, value in given.items() if name not in names}
                without = _largest(calculation, calculation.packs[code], rest, check)
                if _matters(check.utilisation, without):
                    found.append(OneSidedSet(names, code, other, without))
        return tuple(found)


def _names(step: Step) -> list[str]:
    return [below.rule.name for below in step.inputs]


def find_differences(calculation: Calculation) -> tuple[ResultGap, ...]:
    """Each further code against the first. For each pair, what governs comes last."""
    first, *others = calculation.results
    pairs = (sorted(_between(calculation, first, other), key=lambda gap: gap.governs) for other in others)
    return tuple(gap for gaps in pairs for gap in gaps)


def _differ(before: CheckResult, after: CheckResult) -> bool:
    if before.utilisation is None or after.utilisation is None or before.status != after.status:
        return before.status != after.status
    return abs(before.utilisation - after.utilisation) >= VISIBLE


def _between(calculation: Calculation, first: CodeChecks, second: CodeChecks) -> Iterator[ResultGap]:
    if not all(any(check.status in ANSWERS for check in result.checks) for result in (first, second)):
        return  # a code that answers nothing, such as one for another material
    governing = [check for check in (first.governing, second.governing) if check is not None]
    governing_methods = {(check.limit_state, check.method) for check in governing}
    for method in dict.fromkeys((check.limit_state, check.method) for check in first.checks):
        before, after = first.worst(*method), second.worst(*method)
        if len(governing) == 2 and governing_methods == {method}:
            before, after = governing  # the method's worst may be on a member where another decides
        if before is not None and after is not None and _differ(before, after):
            yield ResultGap(first.code, second.code, before, after, method in governing_methods, calculation)
    if len(governing_methods) == 2:
        yield ResultGap(first.code, second.code, governing[0], governing[1], True, calculation)


def _reasons(calculation: Calculation, difference: ResultGap) -> tuple[SwappedRule, ...]:
    first, second, before, after = difference.first, difference.second, difference.before, difference.after
    own, other = calculation.packs[first], calculation.packs[second]
    evaluations = calculation.evaluation_of(first, before), calculation.evaluation_of(second, after)
    # A rule can act through the solver from another member, so all that the check needed anywhere is tried.
    within_reach: set[str] = set()
    for part, combination in {(check.address.part, check.combination) for check in (before, after)}:
        unchanged = calculation.evaluation(own, part, combination)
        unchanged.value(before.rule)
        within_reach.update(unchanged.evaluated)
    groups: dict[str, list[str]] = {}
    for name, rule in own.rules.items():
        changed = name in within_reach and rule.definition != other.rules.get(name, rule).definition
        if changed and all(each.given_as(each.pack.rules[name]) is None for each in evaluations):
            groups.setdefault(own.original(rule).name, []).append(name)

    steps = [{step.rule.name: step for step in reversed(list(top.walk()))} for top in difference.steps]
    reasons: list[SwappedRule] = []
    for names in groups.values():
        utilisation = _with_swapped(calculation, difference, names)
        if _matters(before.utilisation, utilisation):
            name = next((name for name in names if name in steps[0]), names[0])
            pair = [
                found.get(name) or trace(evaluation, name, row=check.address.row)
                for found, evaluation, check in zip(steps, evaluations, (before, after), strict=True)
            ]
            reasons.append(SwappedRule(pair[0], pair[1], utilisation))

    def effect(reason: SwappedRule) -> float:
        return abs((reason.utilisation or 0) - (before.utilisation or 0))

    visible = [reason for reason in reasons if effect(reason) >= VISIBLE]
    return tuple(sorted(visible or reasons, key=effect, reverse=True))


def _matters(before: float | None, swapped: float | None) -> bool:
    if before is None or swapped is None:
        return before != swapped
    return abs(swapped - before) >= VISIBLE / 10


def _with_swapped(calculation: Calculation, gap: ResultGap, names: list[str]) -> float | None:
    """The check's largest value on the two governing members, with these rules from the second code."""
    own, other = calculation.packs[gap.first], calculation.packs[gap.second]
    needed = {
        name
        for name in reached_from(other.rules, names)
        # A table of the other pack may have a row for a grade that this one lacks.
        if name not in own.rules or set(own.rules[name].choices) < set(other.rules[name].choices)
    }
    try:
        hybrid = own.with_rules({name: other.rules[name] for name in (*names, *needed)})
    except InputError:
        return None  # the rule does not fit the first code on its own
    given = calculation.given[other.code] | calculation.given[own.code]
    return _largest(calculation, hybrid, given, gap.before, gap.after)


def _largest(
    calculation: Calculation, pack: Pack, given: dict[str, float], *checks: CheckResult
) -> float | None:
    """The first check's largest value on the members of them all."""
    largest = np.nan
    for part, combination in {(check.address.part, check.combination) for check in checks}:
        member = calculation.parts[part][combination].stations.member
        rows = [check.address.row for check in checks if check.address.part == part]
        values = Evaluation(pack, calculation.parts[part][combination], given).value(checks[0].rule)
        on_members = np.where(np.isin(member, member[rows]), values, np.nan)
        largest = np.fmax.reduce(on_members, axis=None, initial=largest)
    return None if np.isnan(largest) else float(largest)
