"""One member's results, and which decide: the first valid method of each requirement, and all that bind."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from ...engine.evaluation.reductions import NONE
from ...engine.language.rules import Fault, Rule
from ...engine.tracing.justification import Justification
from ..results import ANSWERS, FAILURES, LIMIT, CheckResult, Reason, ResultLocation, Status
from .notes import with_reasons
from .requirements import Requirements

Causes = Callable[[Justification], list[str]]  # picks, from what was found, why there is no value


class Situation(NamedTuple):
    """All that a decision needs to know of one check on one member."""

    utilisation: float | None  # the largest
    barred_because: str | None  # why it may not decide
    binds_because: str | None  # why it must pass, whichever method decides
    governing: Justification
    undefined: Justification  # of the sections without a value


def status_of(utilisation: float | None, fault: Fault | None) -> Status:
    """From a member's largest value, and the gravest reason at its sections without one."""
    # A failure at one section stands, whatever is unknown at another.
    if utilisation is not None and utilisation > LIMIT and fault != "unstable":
        return "fail"
    if utilisation is not None and fault in (None, "not_required"):
        return "pass"
    return "not_applicable" if fault == "not_required" else fault or "out_of_range"


def decide_member(
    required: Requirements, situations: Mapping[str, Situation], combination: str, causes: Causes
) -> list[CheckResult]:
    """The results name no member and no section yet."""
    results: dict[str, CheckResult] = {}
    waived: set[str] = set()
    barred: dict[str, str] = {}
    binding: dict[str, str] = {}
    for name, found in situations.items():
        result = results[name] = result_of(required.pack.rules[name], found, combination, causes)
        if result.utilisation is None and found.undefined.fault == "not_required":
            waived.add(name)
        elif found.binds_because:
            binding[name] = found.binds_because
        # That there is no equilibrium holds for the structure, whatever shape showed it.
        if found.barred_because and result.utilisation is not None:
            barred[name] = found.barred_because
    decided = dict(results)
    for name in barred.keys() - binding.keys():
        decided[name] = with_reasons(results[name], Reason("barred", barred[name]), *results[name].reasons)
    for names in required.alternatives:
        chosen = _settle([results[name] for name in names], waived, barred, set(binding))
        decided[chosen.rule] = chosen
    for name, text in binding.items():
        if not decided[name].decides:
            reason = Reason("binding", text, results[name].method)
            decided[name] = with_reasons(results[name], reason, *results[name].reasons, decides=True)
    return _one_for_each_method(decided, required.alternatives)


def result_of(rule: Rule, found: Situation, combination: str, causes: Causes) -> CheckResult:
    assert rule.check is not None
    fault = found.undefined.fault
    status = status_of(found.utilisation, fault)
    justification, utilisation, texts = found.undefined, None, causes(found.undefined)
    if status in ("pass", "fail"):
        justification, utilisation = found.governing, found.utilisation
        texts = justification.notes + (texts if fault not in (None, "not_required") else [])
    notes = tuple(dict.fromkeys(texts))
    return CheckResult(
        limit_state=rule.check.limit_state,
        method=rule.check.method,
        member="",
        combination=combination,
        clause=rule.clause,
        utilisation=utilisation,
        evidence=justification.evidence,
        decides=False,
        status=status,
        notes=notes,
        rule=rule.name,
        s=None,
        weakest_rules=tuple(justification.weakest_rules),
        overridden=tuple(sorted(set(justification.given))),
        address=ResultLocation(0, NONE, frozenset(used.name for used in justification.rules)),
        reasons=tuple(Reason("rule", text) for text in notes),
    )


def _settle(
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
    earlier = results[: results.index(decider)]
    reasons = [
        Reason("dissent", "", other.method, other.status, other.utilisation)
        for other in valid
        if decider.status == "pass" and other.status in FAILURES and other.rule not in binding
    ]
    reasons += [
        Reason("first_without_result", other.reasons[0].text, other.method)
        for other in earlier
        if other.status == "out_of_range" and other.reasons
    ]
    reasons += [
        Reason("other_barred", barred[other.rule], other.method)
        for other in (earlier if decider.status in ANSWERS else results)
        if other.rule in barred
    ]
    if decider.rule in barred:
        return with_reasons(decider, *reasons, decides=True, status="not_applicable", utilisation=None)
    return with_reasons(decider, *reasons, *decider.reasons, decides=True)


def _one_for_each_method(results: dict[str, CheckResult], alternatives: list[list[str]]) -> list[CheckResult]:
    """Of a requirement's checks by the same method, the one that has most to say stands for them all."""

    def says_less(result: CheckResult) -> tuple[bool, bool]:
        return not (result.decides or result.waives), result.status == "not_applicable"

    shown = {name for name, result in results.items() if result.decides}
    for names in alternatives:
        best: dict[tuple[str, str], str] = {}
        for result in sorted((results[name] for name in names), key=says_less):
            best.setdefault((result.limit_state, result.method), result.rule)
        shown.update(best.values())
    return [result for name, result in results.items() if name in shown]
