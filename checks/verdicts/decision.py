"""Which of one member's checks decide: the first valid method of each requirement, and all that bind."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...engine.evaluation.evaluator import Evaluation, at
from ...engine.language.arithmetic import Flags, Indices
from ...engine.language.rules import Proviso
from ...engine.packs.pack import Pack
from ..results import ANSWERS, FAILURES, CheckResult, show_utilisation


class Role(NamedTuple):
    """A check's part in one member's verdict, as the sentences that explain it."""

    barred: str | None = None  # why it may not decide
    binding: str | None = None  # why it must pass, whichever method decides


def with_binding_checks(pack: Pack, requirements: list[tuple[str, ...]]) -> list[str]:
    """The required checks. A pack that lists fewer methods for a limit state keeps those that can bind."""
    required = dict.fromkeys(name for checks in requirements for name in checks)
    states = {check.limit_state for name in required if (check := pack.rules[name].check) and not check.quiet}
    guards = (n for n, r in pack.rules.items() if r.binds and r.check and r.check.limit_state in states)
    return list(required | dict.fromkeys(guards))


def roles_in_groups(evaluation: Evaluation, name: str, rows: Indices, starts: Indices) -> list[Role]:
    """For members that begin at `starts` among `rows`. A proviso without a value bars, or binds."""
    rule = evaluation.pack.rules[name]
    roles = [Role()] * len(starts)

    def anywhere(proviso: Proviso, differs_from: int) -> Flags:
        differs = at(evaluation.calculate(proviso.when), np.zeros_like(rows), rows) != differs_from
        return np.logical_or.reduceat(differs, starts)

    for proviso in reversed(rule.decides):
        for member in np.flatnonzero(anywhere(proviso, differs_from=1)):
            roles[member] = roles[member]._replace(barred=proviso.text)
    for proviso in reversed(rule.binds):
        for member in np.flatnonzero(anywhere(proviso, differs_from=0)):
            roles[member] = roles[member]._replace(binding=proviso.text)
    return roles


def decide_member(
    found: Mapping[str, tuple[CheckResult, bool]],
    requirements: list[tuple[str, ...]],
    methods: Sequence[str],
    roles: Mapping[str, Role],
) -> list[CheckResult]:
    """`found` has the result of each check, and whether the code waives it."""
    results = {name: result for name, (result, _) in found.items()}
    waived = {name for name, (_, is_waived) in found.items() if is_waived}
    binding = {name: role.binding for name, role in roles.items() if role.binding and name not in waived}
    # That there is no equilibrium holds for the structure, whatever shape showed it.
    barred = {n: r.barred for n, r in roles.items() if r.barred and results[n].status in ("pass", "fail")}
    decided = dict(results)
    for name in barred.keys() - binding.keys():
        decided[name] = _noted(results[name], f"this method does not decide, because {barred[name]}")
    for checks in requirements:
        order = sorted(checks, key=lambda name: _preference(results[name].method, methods))
        chosen = _decide([results[name] for name in order], waived, barred, set(binding))
        decided[chosen.rule] = chosen
    for name, reason in binding.items():
        if not decided[name].decides:
            method = results[name].method
            note = f"the {method} method must pass as well, because {reason}"
            decided[name] = replace(_noted(results[name], note), decides=True)
    return _one_for_each_method(decided, requirements)


def _noted(result: CheckResult, *notes: str) -> CheckResult:
    return replace(result, notes=(*notes, *result.notes))


def _preference(method: str, methods: Sequence[str]) -> int:
    return methods.index(method) if method in methods else len(methods)


def _decide(
    results: list[CheckResult], waived: set[str], barred: Mapping[str, str], binding: set[str]
) -> CheckResult:
    """The result that settles one requirement, from those of its methods in their order."""
    valid = [result for result in results if result.rule not in barred]
    decider = next((result for result in valid if result.status in ANSWERS), None)
    if decider is None:
        # One method's waiver does not excuse another that applies but could not be made.
        blocked = [result for result in valid if result.status != "not_applicable"]
        waiver = next((result for result in valid if result.rule in waived), None)
        if waiver and not blocked:
            return replace(waiver, waives=True)
        decider = (blocked or valid or results)[0]
    earlier = results[: results.index(decider)] if decider.status in ANSWERS else results
    notes = [
        f"the {other.method} method, which is also permitted, {_failure(other)}"
        for other in valid
        if decider.status == "pass" and other.status in FAILURES and other.rule not in binding
    ]
    notes += [
        f"the {other.method} method comes first, but has no result: {other.notes[0]}"
        for other in results[: results.index(decider)]
        if other.status == "out_of_range" and other.notes
    ]
    notes += [
        f"the {other.method} method does not decide, because {barred[other.rule]}"
        for other in earlier
        if other.rule in barred
    ]
    if decider.rule in barred:
        decider = replace(decider, status="not_applicable", utilisation=None, notes=())
    return replace(_noted(decider, *notes), decides=True)


def _failure(result: CheckResult) -> str:
    if result.utilisation is None:
        return "finds no equilibrium"
    return f"fails at {show_utilisation(result.utilisation)}"


def _one_for_each_method(
    results: dict[str, CheckResult], requirements: list[tuple[str, ...]]
) -> list[CheckResult]:
    """Of a requirement's checks by the same method, the one that has most to say stands for them all."""
    shown = {name for name, result in results.items() if result.decides}
    for checks in requirements:
        best: dict[tuple[str, str], str] = {}
        for name in sorted(checks, key=lambda each: _reticence(results[each])):
            best.setdefault((results[name].limit_state, results[name].method), name)
        shown.update(best.values())
    return [result for name, result in results.items() if name in shown]


def _reticence(result: CheckResult) -> tuple[bool, bool]:
    return not (result.decides or result.waives), result.status == "not_applicable"
