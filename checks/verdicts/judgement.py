"""The one way to a verdict, for the members of a model and the rows of a table.

`decide_members` finds the results that decide. `judge` then lifts the safeguards that a second trial clears,
and bars the passes that leave a force unread. Members in the same situation share a `Decision` throughout.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from typing import Protocol

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.language.arithmetic import Flags, Indices, Values
from ...engine.packs.layers import is_ours
from ..analysis.quantities import bends_about
from ..results import FAILURES, LIMIT, CheckResult, Reason
from .decision import Causes, Situation, decide_member
from .measures import MemberJustifications, Utilisations
from .requirements import Requirements
from .unread import FORCES, Force, axes_read, unread_reason

ALARMS = (*FAILURES, "out_of_range", "missing")  # the statuses with which a safeguard is listed


@dataclass(frozen=True, eq=False)
class Decision:
    """What holds for all members of one kind. A passing utilisation is 0 here, since theirs differ."""

    results: list[CheckResult]
    unread: tuple[Reason, ...] = ()  # the forces that bar a pass

    @cached_property
    def counted(self) -> set[str]:
        """The checks that decide with a value."""
        return {each.rule for each in self.results if each.decides and each.utilisation is not None}

    @cached_property
    def not_passed(self) -> set[str]:
        """The checks that decide, and fail or have no value."""
        return {each.rule for each in self.results if each.decides and each.status != "pass"}


@dataclass(frozen=True, eq=False)
class Decisions:
    kinds: list[Decision]
    kind: Indices  # of each member

    def where(self, holds: Callable[[Decision], object]) -> Flags:
        return np.array([bool(holds(decision)) for decision in self.kinds])[self.kind]

    def counting(self, check: str) -> Flags:
        """The members for which this check decides with a value."""
        return self.where(lambda decision: check in decision.counted)

    def amended(self, members: Flags, change: Callable[[Decision], Decision]) -> "Decisions":
        old, new = np.unique(self.kind[members], return_inverse=True)
        kind = self.kind.copy()
        kind[members] = len(self.kinds) + new
        return Decisions([*self.kinds, *(change(self.kinds[number]) for number in old)], kind)


class DecidedMembers(Protocol):
    """The members of one evaluation, after `decide_members`. Arrays have an entry for each."""

    connected: bool  # whether they form one structure, or each stands alone
    required: Requirements
    decisions: Decisions

    @property
    def evaluation(self) -> Evaluation: ...

    def with_given(self, values: Mapping[str, Values]) -> "DecidedMembers": ...

    def largest(self, values: np.ndarray) -> np.ndarray:
        """From values at the sections."""
        ...

    def carry(self, force: Force) -> Flags:
        """Whether it is above round-off."""
        ...


def decide_members(
    required: Requirements,
    count: int,
    checks: Mapping[str, Utilisations],
    justifications: Mapping[str, MemberJustifications],
    combination: str,
    causes: Causes,
    connected: bool,
) -> Decisions:
    """Members whose situations differ only in how far they pass are of one kind, which is decided once."""
    columns = [
        zip(
            [0.0 if u and 0 < u <= LIMIT else u for u in check.largest],
            check.barred_because,
            check.binds_because,
            *justifications[name],
            strict=True,
        )
        for name, check in checks.items()
    ]
    members = zip(*columns, strict=True) if columns else [()] * count  # the code may ask for no check
    kinds: dict[tuple[tuple[object, ...], ...], int] = {}
    kind = [kinds.setdefault(member, len(kinds)) for member in members]
    situations = (dict(zip(checks, map(Situation._make, each), strict=True)) for each in kinds)
    found = [decide_member(required, each, combination, causes) for each in situations]
    structures = [found] if connected else [[results] for results in found]
    decisions = [each for structure in structures for each in _without_idle_safeguards(structure, required)]
    return Decisions(decisions, np.array(kind, np.intp))


def _without_idle_safeguards(structure: list[list[CheckResult]], required: Requirements) -> list[Decision]:
    """A safeguard adds nothing to a failure, and would hide its utilisation."""
    quiet = required.safeguards
    deciding = [each for results in structure for each in results if each.decides]
    others = {each.status for each in deciding if each.rule not in quiet}
    alarms = set() if others.intersection(FAILURES) else set(ALARMS)
    if others - {"pass"}:  # there is no pass to bar, and most likely for the same lack
        alarms.discard("missing")
    return [
        Decision([each for each in results if each.rule not in quiet or each.status in alarms])
        for results in structure
    ]


def judge(members: DecidedMembers) -> Decisions:
    decisions = members.decisions
    for safeguard in members.required.retried:
        decisions = _retried(members, decisions, safeguard)
    return decisions if members.required.service else _with_unread_forces(members, decisions)


def _retried(members: DecidedMembers, decisions: Decisions, safeguard: str) -> Decisions:
    """The safeguard bars only the members that do not pass again with its other values."""
    barred = decisions.where(lambda decision: any(each.rule == safeguard for each in decision.results))
    if not barred.any():
        return decisions
    evaluation, pairs = members.evaluation, members.required.retried[safeguard].unless_passes_with
    rules = evaluation.pack.rules
    # What the user has set stands.
    others = {name: evaluation.value(other) for name, other in pairs if not evaluation.given_as(rules[name])}
    failing = members.with_given(others).decisions.where(lambda decision: decision.not_passed - {safeguard})
    if members.connected and (failing & ~barred).any():
        return decisions  # one member's value has failed another, so all stay barred
    return decisions.amended(
        barred & ~failing, lambda old: Decision([each for each in old.results if each.rule != safeguard])
    )


def _with_unread_forces(members: DecidedMembers, decisions: Decisions) -> Decisions:
    """A member passes only if each force in it enters a check that decides with a value above zero."""
    evaluation, required, pack = members.evaluation, members.required, members.required.pack

    @cache
    def decides(name: str) -> Flags:
        # A pack's safeguards decide unseen while they pass. Clausework's own stand in for no code's check.
        unseen = name in required.safeguards and not is_ours(pack.rules[name])
        counted = decisions.counting(name) | unseen
        return counted & (members.largest(evaluation.value(name)) > 0) if counted.any() else counted

    passing = decisions.where(lambda decision: not decision.not_passed)  # the others have said enough
    for force in FORCES:
        unread = passing
        for name in required.checks:
            if (axes := axes_read(pack)[name, force]) == "yz":
                unread = unread & ~decides(name)
            elif axes:
                about_them = members.largest(bends_about(axes, evaluation.subject)) > 0
                unread = unread & ~(decides(name) & about_them)
        if unread.any() and (unread := unread & members.carry(force)).any():
            decisions = decisions.amended(unread, partial(_with_unread, unread_reason(pack, force)))
    return decisions


def _with_unread(reason: Reason, decision: Decision) -> Decision:
    return replace(decision, unread=(*decision.unread, reason))
