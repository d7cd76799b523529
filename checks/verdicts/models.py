"""The results of one connected part of a model, under one code and combination."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from operator import attrgetter

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.language.arithmetic import Flags, Values
from ...engine.language.rules import Remark
from ...engine.tracing.justification import justify
from ...files import InputError
from ..results import CheckResult, Reason, ResultLocation
from ..subjects.part import LoadedPart
from .decision import status_of
from .judgement import ALARMS, Decision, Decisions, decide_members, judge
from .measures import MemberJustifications, Utilisations, justify_members
from .notes import with_reasons
from .requirements import Requirements
from .round_off import RoundOff
from .unread import METHOD, Force, acts_in_model


def judge_part(
    evaluation: Evaluation, part: LoadedPart, index: int, methods: Sequence[str], trial: bool = False
) -> list[CheckResult]:
    """A `trial` finds statuses and their reasons, but no evidence and no remarks."""
    members = PartMembers(evaluation, part, methods, trial)
    decisions = judge(members)
    for safeguard in () if trial else members.required.retried:
        for text, sections in remarks_holding(evaluation, evaluation.pack.rules[safeguard].remarks):
            decisions = decisions.amended(members.largest(sections), partial(_with_remark, text))
    results = members.results(decisions, index)
    if part.built_in.too_coarse and all(each.status == "pass" for each in results if each.decides):
        finer = _with_own_mesh(part)
        return _barred_by(trial_results(evaluation.on(finer), finer, methods), results)
    return results


def trial_results(evaluation: Evaluation, part: LoadedPart, methods: Sequence[str]) -> list[CheckResult]:
    """Only those that decide, before any is retried or barred."""
    members = PartMembers(evaluation, part, methods, trial=True)
    return [each for each in members.results(members.decisions, 0) if each.decides]


def remarks_holding(evaluation: Evaluation, remarks: Sequence[Remark]) -> Iterator[tuple[str, Flags]]:
    """Each remark that holds at some section, and where."""
    for remark in remarks:
        holds = np.ones(1, bool) if remark.when is None else evaluation.calculate(remark.when) == 1
        if holds.any():
            yield remark.text, holds


class PartMembers:
    """A model's members as `judge` takes them."""

    connected = True

    def __init__(self, evaluation: Evaluation, part: LoadedPart, methods: Sequence[str], trial: bool) -> None:
        self.evaluation, self._part, self._methods = evaluation, part, methods
        self._members, self._round_off = part.stations.groupings["member"], RoundOff([evaluation])
        service = part.structure.combinations[part.combination].service
        self.required = Requirements(evaluation.pack, service, methods)
        self._checks = {name: self._measure(name) for name in self.required.checks}
        found, causes = self._justify(trial), attrgetter("reasons")
        count = len(part.structure.members)
        self.decisions = decide_members(
            self.required, count, self._checks, found, part.combination, causes, True
        )

    def _measure(self, name: str) -> Utilisations:
        stations, values = self._part.stations, self.evaluation.value(name)
        if (values < 0).any():
            cause = f"the utilisation is negative in {stations.describe(int(np.nanargmin(values)))}"
            raise InputError.at(self.evaluation.pack.rules[name].location, f"rule {name}: {cause}")
        return Utilisations(self.evaluation, name, np.arange(len(stations)), self._members)

    def _justify(self, trial: bool) -> dict[str, MemberJustifications]:
        """A safeguard is listed only if it raises an alarm, so until then its reasons are enough."""
        checks, safeguards = self._checks, self.required.safeguards
        brief = {name: each for name, each in checks.items() if trial or name in safeguards}
        found = justify_members(brief, partial(justify, self.evaluation, reasons_only=True), True)

        def alarms(name: str) -> bool:
            situations = set(zip(brief[name].largest, found[name][1], strict=True))
            return any(status_of(largest, undefined.fault) in ALARMS for largest, undefined in situations)

        full = {} if trial else {name: checks[name] for name in checks if name not in brief or alarms(name)}
        return found | justify_members(full, partial(justify, self.evaluation), False)

    def with_given(self, values: Mapping[str, Values]) -> "PartMembers":
        return PartMembers(self.evaluation.with_given(values), self._part, self._methods, trial=True)

    def largest(self, values: np.ndarray) -> np.ndarray:
        at_sections = np.broadcast_to(values, (1, len(self._part.stations)))[0]
        return np.fmax.reduceat(at_sections, self._members.starts)

    def carry(self, force: Force) -> Flags:
        return self.largest(acts_in_model(self.evaluation, self._round_off, force))

    def results(self, decisions: Decisions, index: int) -> list[CheckResult]:
        """Each member's, with its own numbers. Those for unread forces come last."""
        results: list[CheckResult] = []
        unread: list[CheckResult] = []
        along = self._part.stations.along_member.tolist()
        for number, member in enumerate(self._part.structure.members):
            decision = decisions.kinds[decisions.kind[number]]
            for each in decision.results:
                results.append(self._checks[each.rule].result(each, index, number, member.name, along))
            if decision.unread:
                at = ResultLocation(index, int(self._members.starts[number]), frozenset())
                unread += (each.on_member(member.name, None, None, at) for each in _unread_result(decision))
        return results + unread


def _unread_result(decision: Decision) -> list[CheckResult]:
    """It keeps the rule of the last result that is relied on, whose derivation shows what is read instead."""
    own = {"limit_state": "strength", "method": METHOD, "status": "missing", "decides": True, "waives": False}
    blank = {"clause": None, "evidence": None, "weakest_rules": (), "overridden": ()}
    relied_on = [each for each in decision.results if each.decides or each.waives]
    return [with_reasons(each, *decision.unread, **own, **blank) for each in relied_on[-1:]]


def _with_remark(text: str, decision: Decision) -> Decision:
    """A safeguard is quiet, so its remark goes with the results that decide."""
    results = [
        with_reasons(each, *each.reasons, Reason("rule", text)) if each.rule in decision.counted else each
        for each in decision.results
    ]
    return replace(decision, results=results)


def _with_own_mesh(part: LoadedPart) -> LoadedPart:
    bars = part.structure.bars
    structure = replace(part.structure, bars=replace(bars, elements=np.zeros_like(bars.elements)))
    return LoadedPart(part.inputs.under(structure), part.combination)


def _barred_by(on_finer_mesh: list[CheckResult], results: list[CheckResult]) -> list[CheckResult]:
    """The model's `elements` stand, but a member that does not pass without them has no result."""
    for member, failure in {each.member: each for each in on_finer_mesh if each.status != "pass"}.items():
        reason = Reason("coarse_mesh", "", failure.method, failure.status, failure.utilisation)
        worst = max((each for each in results if each.member == member), key=lambda each: each.importance)
        barred = with_reasons(worst, reason, status="out_of_range", utilisation=None, decides=True)
        results = [barred if each is worst else each for each in results]
    return results
