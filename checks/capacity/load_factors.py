"""The load factor of each method and of the verdict, as read from the trials of a search."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

from ...engine.language.rules import SolverCall
from ...engine.packs.graph import reached_from
from ..calculation import Calculation
from ..results import ANSWERS, CheckResult, show_utilisation
from ..subjects.user_results import results_give_forces
from ..verdicts.service_codes import lacks_service
from ..verdicts.unread import METHOD as UNREAD
from .scaled_loads import ScaledChecks
from .search import JUST_BELOW, Search, run_searches

Outcome = Literal["reached", "jump", "ends", "not_reached", "constant", "always_fails", "no_result"]

_JUMP = 2e-3  # the mesh follows the load, which makes smaller steps than this in a utilisation
_GIVEN_FORCES = "the forces under 'results' hold for one load, and second-order forces cannot be scaled"


@dataclass(frozen=True)
class LoadFactor:
    """Where one method, or the verdict, stops passing under one combination."""

    combination: str
    status: Outcome
    factor: float | None = None  # only if a failure begins there
    passes_up_to: float | None = None  # if there is no factor: the highest that is known to pass
    limit_state: str | None = None
    method: str | None = None
    member: str | None = None
    utilisation: float | None = None  # at the factor 1
    complete: bool = True  # False if a check is lacking, so that the true factor may be lower
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class CodeCapacity:
    code: str
    verdicts: tuple[LoadFactor, ...]  # one for each combination
    methods: tuple[LoadFactor, ...]

    @property
    def governing(self) -> LoadFactor | None:
        """The combination whose verdict turns first. One of which nothing is known goes before all."""
        ranks = {"always_fails": -2.0, "no_result": -1.0, "constant": math.inf}
        return min(
            self.verdicts,
            key=lambda each: ranks.get(each.status, each.factor or each.passes_up_to or 0.0),
            default=None,
        )

    @property
    def factor(self) -> float | None:
        return None if self.governing is None else self.governing.factor

    @property
    def complete(self) -> bool:
        return all(each.complete for each in self.verdicts)


def code_capacities(
    calculation: Calculation, combination: str | None, progress: Callable[[int, int], None] | None
) -> tuple[CodeCapacity, ...]:
    """After each trial and at the end, `progress` gets the number of searches finished, and the total."""
    checked = dict.fromkeys((r.code, row.combination) for r in calculation.results for row in r.checks)
    searches = [(code, name) for code, name in checked if combination in (None, name)]
    tell = progress or (lambda done, total: None)
    verdicts: dict[str, list[LoadFactor]] = {code: [] for code in calculation.codes}
    methods: dict[str, list[LoadFactor]] = {code: [] for code in calculation.codes}
    for done, (code, name) in enumerate(searches):
        verdict, found = _load_factors(calculation, code, name, partial(tell, done, len(searches)))
        verdicts[code].append(verdict)
        methods[code] += found
    tell(len(searches), len(searches))
    return tuple(CodeCapacity(code, tuple(verdicts[code]), tuple(methods[code])) for code in verdicts)


def _load_factors(
    calculation: Calculation, code: str, combination: str, on_trial: Callable[[], None]
) -> tuple[LoadFactor, list[LoadFactor]]:
    """The verdict's, and each method's."""
    pack, structure, result = calculation.packs[code], calculation.structure, calculation.result(code)
    safeguards = {name for name, rule in pack.rules.items() if rule.check and rule.check.quiet}
    checks = ScaledChecks(calculation, code, combination, on_trial)
    keys = dict.fromkeys(
        (r.limit_state, r.method) for r in checks.at(1.0) if r.rule not in safeguards and r.method != UNREAD
    )
    searches = [Search(checks, combination, key) for key in (None, *keys)]
    if results_give_forces(structure, combination):
        verdict, *methods = (_without_result(search, _GIVEN_FORCES) for search in searches)
    elif lacks_service(pack, structure):
        verdict, *methods = map(_without_result, searches)
    else:
        run_searches(checks, searches)
        verdict, *methods = map(_load_factor, searches)
    if result.service_only:
        lacking = "no combination is checked for strength and stability"
        verdict = replace(verdict, complete=False, notes=(*verdict.notes, lacking))
    return verdict, methods


def frozen_values(calculation: Calculation) -> Iterator[str]:
    """Notes on `set` values that stand where the code would have followed the load."""
    for code, pack in calculation.packs.items():
        for name in calculation.given[code]:
            bodies = (pack.rules[used].body for used in reached_from(pack.rules, [name]))
            if any(isinstance(body, SolverCall) for body in bodies):
                yield f"set: {name} keeps its value at every load factor"


def _load_factor(search: Search) -> LoadFactor:
    factors = sorted(search.checks.tried)
    if search.fails(lowest := factors[0]):
        note = f"it fails even at {lowest:g} times the load"
        return _found(search, "always_fails", search.worst(lowest), lowest, note)
    if (bracket := search.bracket()) is not None:
        return _turning(search, *bracket)
    if (worst := search.worst(top := factors[-1])) is None:
        return _without_result(search)
    if search.is_level():
        return _found(search, "constant", worst, top)
    note = "the search went no further"
    if top >= (buckling := search.checks.buckles_at * JUST_BELOW):
        top, note = buckling, "the structure reaches its elastic critical load first"
    return _found(search, "not_reached", worst, top, note)


def _turning(search: Search, low: float, high: float) -> LoadFactor:
    before, after = search.worst(low), search.worst(high)
    if after is None or not search.fails(high):
        lost = search.lost(low, high)[0]
        if (collapse := _unstable(search, high)) and not _unstable(search, low):
            note = f"the utilisation jumps from {_shown(before)} to unstable"
            return _found(search, "jump", lost, low, note, *collapse[0].notes[:1])
        note = f"at {low:.4g} times the load the utilisation is {_shown(before)}; above it {_gap(lost)}"
        return _found(search, "ends", lost, low, note)
    notes: list[str] = []
    # A safeguard is listed only once it fails, so its rise to 1 is not seen.
    is_new = all(row.rule != after.rule for row in search.checks.at(low))
    crept_up = is_new and (after.utilisation or math.inf) < 1 + _JUMP
    jumps = search.step(low, high) > _JUMP and not crept_up
    if jumps:
        notes.append(f"the utilisation jumps from {_shown(before)} to {_shown(after)}")
        if after.status == "unstable":
            notes += after.notes[:1]
    if low * JUST_BELOW > search.checks.buckles_at or any(r.decides for r in _unstable(search, low)):
        notes.append("the structure is unstable at a lower load")
    return _found(search, "jump" if jumps else "reached", after, low, *notes)


def _without_result(search: Search, *notes: str) -> LoadFactor:
    rows = sorted(search.rows(1.0), key=lambda row: row.status == "not_applicable")
    reasons = notes or (rows[0].notes[:1] if rows else ("the code asks for no check",))
    complete = not notes and not _gaps(search, 1.0)
    found = LoadFactor(search.combination, "no_result", None, None, *(search.method or (None, None)))
    return replace(found, utilisation=search.utilisation(1.0), complete=complete, notes=reasons)


def _unstable(search: Search, factor: float) -> list[CheckResult]:
    return [row for row in search.checks.at(factor) if row.status == "unstable"]


def _gaps(search: Search, factor: float) -> list[CheckResult]:
    excused = ANSWERS if search.method is None else (*ANSWERS, "not_applicable")
    return [row for row in search.rows(factor) if row.status not in excused]


def _found(search: Search, status: Outcome, row: CheckResult | None, at: float, *notes: str) -> LoadFactor:
    assert row is not None
    factor = at if status in ("reached", "jump") else None
    passes_up_to = at if status in ("ends", "not_reached", "constant") else None
    if gaps := _gaps(search, at):
        more = f" (and {len(gaps) - 1} more)" * (len(gaps) > 1)
        notes = (*notes, f"the true factor may be lower, since {_gap(gaps[0])}{more}")
    where = row.limit_state, row.method, row.member
    return LoadFactor(
        search.combination, status, factor, passes_up_to, *where, search.utilisation(1.0), not gaps, notes
    )


def _shown(row: CheckResult | None) -> str:
    if row is None:
        return "no result"
    return row.status if row.utilisation is None else show_utilisation(row.utilisation)


def _gap(row: CheckResult) -> str:
    return ": ".join((f"{row.method} has no result for {row.member}", *row.notes[:1]))
