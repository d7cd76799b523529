"""Forces that no deciding check reads. They bar a pass, in models and in tables."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cache, lru_cache
from itertools import product

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.language.arithmetic import Flags, Values
from ...engine.language.rules import SolverCall
from ...engine.packs.layers import is_ours
from ...engine.packs.pack import Pack
from ...engine.packs.reach import reaches
from ..analysis.quantities import QUANTITIES, SECTION_FORCES, SolverQuantity, bends_about
from ..results import SERVICE, Address, CheckResult
from ..subjects.part import LoadedPart
from .round_off import NOISE, RoundOff

COMPRESSION, TENSION, SHEAR, MOMENT = "axial compression", "axial tension", "shear force", "bending moment"
SECOND_ORDER = "second-order moment that is given"
# With the name under which `mechanics` offers each.
FORCES = {COMPRESSION: "N_Ed", TENSION: "N_I", SHEAR: "V_I", MOMENT: "M_I", SECOND_ORDER: "M_II"}
METHOD = "unread_force"


def reason(force: str) -> str:
    return (
        f"no deciding check reads the {force}; use a code that checks it, "
        f"or require a check that rests on {FORCES[force]} in the pack"
    )


def _forces_in(quantity: SolverQuantity, sign: int) -> Iterator[tuple[str, str]]:
    """Each force that a check reads through this quantity, with each bending axis for which it does."""
    forces, axes = [COMPRESSION if force == "N" else MOMENT for force in quantity.caused_by], "yz"
    if quantity.is_force:
        force = SECTION_FORCES[quantity.component]
        axial = TENSION if sign > 0 else COMPRESSION
        forces, axes = [{"N": axial, "V": SHEAR, "M": MOMENT}[force.in_plane]], force.bending_axes
        if force.in_plane == "M" and quantity.analysis in ("second_order", "large"):
            forces.append(SECOND_ORDER)
    return product(forces, axes)


@lru_cache(maxsize=64)
def _read_by_checks(pack: Pack) -> dict[str, frozenset[tuple[str, str]]]:
    return {
        name: frozenset(
            read
            for each, sign in reaches(pack)[name].quantities
            for read in _forces_in(QUANTITIES[each], sign)
        )
        for name, rule in pack.rules.items()
        if rule.check
    }


def _own_safeguards(pack: Pack) -> list[str]:
    """They decide unseen while they pass. Clausework's own stand in for no code's check."""
    rules = (pack.rules[name] for required in pack.requires.values() for name in required.checks)
    return [
        rule.name
        for rule in rules
        if rule.check and rule.check.quiet and rule.check.limit_state != SERVICE
        if not is_ours(rule)
    ]


def find_unread(
    evaluation: Evaluation,
    among: Flags,
    deciding: Mapping[str, Flags],
    largest: Callable[[Values], Values],
    acting: Callable[[str], Flags],
) -> dict[str, Flags]:
    """Each force with the members, of those `among`, in which it is unread.

    `deciding` has the members for which a check decides with a value above zero, and `acting` gives those in
    which a force is above round-off. `largest` takes values at the sections to one for each member.
    """
    pack = evaluation.pack
    read_by = _read_by_checks(pack)
    unseen = {name: largest(evaluation.value(name)[0]) > 0 for name in _own_safeguards(pack)}
    found: dict[str, Flags] = {}
    for force in FORCES:
        left = among
        for name, members in (*deciding.items(), *unseen.items()):
            if (axes := "".join(axis for axis in "yz" if (force, axis) in read_by[name])) == "yz":
                left = left & ~members
            elif axes:
                left = left & ~(members & (largest(bends_about(axes, evaluation.subject).astype(float)) > 0))
        if left.any() and (left := left & acting(force)).any():
            found[force] = left
    return found


def with_unread(rows: list[CheckResult], evaluation: Evaluation, part: LoadedPart) -> list[CheckResult]:
    """One part's results, and a deciding one for each member that would pass with an unread force."""
    if part.structure.combinations[part.combination].service:
        return rows
    number = {member.name: index for index, member in enumerate(part.structure.members)}
    settled = np.ones(len(number), bool)  # a member that does not pass has said enough
    deciding: dict[str, Flags] = {}
    example: dict[int, CheckResult] = {}
    for row in rows:
        if row.decides or row.waives:
            example[member := number[row.member]] = row
            if row.decides and row.status != "pass":
                settled[member] = False
            elif row.utilisation:
                if row.rule not in deciding:
                    deciding[row.rule] = np.zeros(len(number), bool)
                deciding[row.rule][member] = True
    starts = part.stations.groupings["member"].starts

    def largest(values: Values) -> Values:
        return np.fmax.reduceat(np.broadcast_to(values, len(part.stations)), starts)

    excess = _excess(evaluation, part)
    unread = find_unread(evaluation, settled, deciding, largest, lambda force: largest(excess(force)) > 0)
    return rows + [
        _row(row, notes, int(starts[member]))
        for member, row in (example.items() if unread else ())
        if (notes := tuple(reason(force) for force, members in unread.items() if members[member]))
    ]


def _excess(evaluation: Evaluation, part: LoadedPart) -> Callable[[str], Values]:
    """By how much a force is above round-off at each section."""
    pack, round_off = evaluation.pack, RoundOff([evaluation])

    @cache
    def solved(quantity: str) -> Values:
        for name, rule in pack.rules.items():
            if isinstance(rule.body, SolverCall) and rule.body.quantity == quantity:
                return evaluation.value(name)[0]
        return np.full(1, np.nan)

    def excess(force: str) -> Values:
        if force == SECOND_ORDER:
            brought = np.asarray(part.input("results.second_order"))[0] == 1
            if not brought.any():
                return np.zeros(1)
            size = np.where(brought, np.abs(solved("M_II")) - np.nan_to_num(np.abs(solved("M"))), 0)
            return size - np.fmax(round_off.moment(), NOISE)
        if force == MOMENT:
            return np.abs(solved("M")) - np.fmax(round_off.moment(), NOISE)
        if force == SHEAR:
            return np.abs(solved("V")) - np.fmax(round_off.shear(), NOISE)
        return (1 if force == TENSION else -1) * solved("N") - np.fmax(round_off.axial(), NOISE)

    return excess


def _row(other: CheckResult, notes: tuple[str, ...], section: int) -> CheckResult:
    """It keeps the rule of another of the member's results, whose derivation shows what is read instead."""
    return replace(
        other,
        limit_state="strength",
        method=METHOD,
        clause=None,
        utilisation=None,
        evidence=None,
        decides=True,
        status="missing",
        notes=notes,
        s=None,
        weakest_rules=(),
        overridden=(),
        address=Address(other.address.part, section, frozenset()),
        waives=False,
    )
