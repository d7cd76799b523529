"""From a pack's checks at every section to one result for each member and method, and which decide."""

from collections.abc import Sequence

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.evaluation.reductions import NONE
from ...engine.language.rules import Check, Fault, Rule
from ...engine.packs.pack import Pack
from ...engine.tracing.justification import Justification
from ..results import FAILURES, LIMIT, SERVICE, Address, CheckResult, Status
from ..subjects.part import LoadedPart
from .decision import decide_member, roles_in_groups, with_binding_checks
from .measures import Measured, MemberJustifications, justify_members, measure

_ALARMS = (*FAILURES, "out_of_range", "missing")


def check_part(
    evaluation: Evaluation, part: LoadedPart, index: int, methods: Sequence[str], trial: bool = False
) -> list[CheckResult]:
    """`methods` are the user's choice, and go before the pack's order.

    A `trial` finds statuses and their reasons, but no evidence and no remarks.
    """
    pack, members = evaluation.pack, part.structure.members
    requirements = requirements_of(pack, part.structure.combinations[part.combination].service)
    names = with_binding_checks(pack, requirements)
    measured = {name: measure(evaluation, name, part.stations) for name in names}

    # A safeguard is listed only if it raises an alarm, so until then its reasons are enough.
    brief = {name: each for name, each in measured.items() if trial or _is_quiet(pack, name)}
    justification = justify_members(evaluation, brief, reasons_only=True)
    full = {
        name: each
        for name, each in measured.items()
        if name not in brief or (not trial and _alarms(each, justification[name]))
    }
    justification |= justify_members(evaluation, full, reasons_only=False)

    # Members in the same situation get the same results but for the numbers, so one of each kind is judged.
    starts = part.stations.groupings["member"].starts
    roles = {name: roles_in_groups(evaluation, name, np.arange(len(part.stations)), starts) for name in names}
    columns = [zip(measured[name].standing, roles[name], *justification[name], strict=True) for name in names]
    kinds: dict[object, int] = {}
    kind_of = [kinds.setdefault(situation, len(kinds)) for situation in zip(*columns, strict=True)]
    judged: dict[int, list[CheckResult]] = {}
    for member, kind in enumerate(kind_of):
        if kind not in judged:
            found = {
                name: _judge(
                    pack.rules[name],
                    part,
                    each.utilisation[member],
                    *(g[member] for g in justification[name]),
                )
                for name, each in measured.items()
            }
            judged[kind] = decide_member(found, requirements, methods, {n: roles[n][member] for n in names})
    shown = set(map(id, without_idle_safeguards([each for alike in judged.values() for each in alike], pack)))
    return [
        measured[alike.rule].result(alike, index, member, members[member].name)
        for member, kind in enumerate(kind_of)
        for alike in judged[kind]
        if id(alike) in shown
    ]


def _is_quiet(pack: Pack, name: str) -> bool:
    return getattr(pack.rules[name].check, "quiet", False)


def _alarms(measured: Measured, justification: MemberJustifications) -> bool:
    situations = set(zip(measured.standing, justification[1], strict=True))
    return any(status_of(standing, undefined.fault) in _ALARMS for standing, undefined in situations)


def requirements_of(pack: Pack, service: bool) -> list[tuple[str, ...]]:
    """The checks of each requirement that concerns a service combination, or an ultimate one."""
    return [
        required.checks
        for required in pack.requires.values()
        if service == (getattr(pack.rules[required.checks[0]].check, "limit_state", None) == SERVICE)
    ]


def without_idle_safeguards(results: list[CheckResult], pack: Pack) -> list[CheckResult]:
    """A safeguard adds nothing to a failure, and would hide its utilisation."""
    quiet = {name for name in {each.rule for each in results} if _is_quiet(pack, name)}
    others = {each.status for each in results if each.decides and each.rule not in quiet}
    alarms = set() if others.intersection(FAILURES) else set(_ALARMS)
    if others - {"pass"}:  # there is no pass to bar, and most likely for the same lack
        alarms.discard("missing")
    return [each for each in results if each.rule not in quiet or each.status in alarms]


def status_of(utilisation: float | None, fault: Fault | None) -> Status:
    """From a member's largest value, and the gravest reason at its sections without one."""
    # A failure at one section stands, whatever is unknown at another.
    if (
        utilisation is not None
        and fault != "unstable"
        and (utilisation > LIMIT or fault in (None, "not_required"))
    ):
        return "fail" if utilisation > LIMIT else "pass"
    return "not_applicable" if fault == "not_required" else fault or "out_of_range"


def _judge(
    rule: Rule, part: LoadedPart, utilisation: float | None, found: Justification, undefined: Justification
) -> tuple[CheckResult, bool]:
    """The result without its place, and whether the code waives the check."""
    fault = undefined.fault
    status = status_of(utilisation, fault)
    if status in ("pass", "fail"):
        justification = found
        notes = found.notes + (undefined.reasons if fault not in (None, "not_required") else [])
    else:
        justification, notes, utilisation = undefined, undefined.reasons, None
    check = rule.check or Check("", "")
    result = CheckResult(
        limit_state=check.limit_state,
        method=check.method,
        member="",
        combination=part.combination,
        clause=rule.clause,
        utilisation=utilisation,
        evidence=justification.evidence,
        decides=False,
        status=status,
        notes=tuple(dict.fromkeys(notes)),
        rule=rule.name,
        s=None,
        weakest_rules=tuple(justification.weakest_rules),
        overridden=tuple(sorted(set(justification.given))),
        address=Address(0, NONE, frozenset(used.name for used in justification.rules)),
    )
    return result, utilisation is None and fault == "not_required"
