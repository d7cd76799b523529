"""The factor on a combination's loads at which a method, or the verdict, stops passing."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from typing import Literal

from scipy.optimize import brentq

from ...engine.language.rules import SolverCall
from ...engine.packs.graph import reached_from
from ..calculation import Calculation
from ..results import ANSWERS, FAILURES, LIMIT, CheckResult, show_utilisation
from ..subjects.user_results import results_give_forces
from ..verdicts.service_codes import lacks_service
from ..verdicts.unread import METHOD as UNREAD
from .scaled_loads import Rows, ScaledChecks

Outcome = Literal["reached", "jump", "ends", "not_reached", "constant", "always_fails", "no_result"]
Method = tuple[str, str]  # with its limit state first

_PRECISION = 1e-6
_JUMP_PRECISION = 1e-4  # a jump can only be found by halving, which takes many analyses
_CLEAR_JUMP = 0.1
_JUMP = 2e-3  # the mesh follows the load, which makes smaller steps than this in a utilisation
_LOW_FACTORS = (1e-3, 1e-6, 1e-9, 1e-12)
_HIGHEST = 1e12
_BEYOND_VERDICT = 100  # a method is followed up to this many times the verdict's factor
_JUST_BELOW = 0.9999
_BROUGHT = "the forces under 'results' hold for one load, and second-order forces cannot be scaled"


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
    checked = {
        result.code: dict.fromkeys(row.combination for row in result.checks) for result in calculation.results
    }
    searches = [
        (code, name) for code, names in checked.items() for name in names if combination in (None, name)
    ]
    tell = progress or (lambda done, total: None)
    verdicts: dict[str, list[LoadFactor]] = {code: [] for code in checked}
    methods: dict[str, list[LoadFactor]] = {code: [] for code in checked}
    for done, (code, name) in enumerate(searches):
        verdict, found = _load_factors(calculation, code, name, partial(tell, done, len(searches)))
        verdicts[code].append(verdict)
        methods[code] += found
    tell(len(searches), len(searches))
    return tuple(CodeCapacity(code, tuple(verdicts[code]), tuple(methods[code])) for code in checked)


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
    searches = [_Search(checks, combination, key) for key in (None, *keys)]
    if results_give_forces(structure, combination):
        verdict, *methods = (search.without_result(_BROUGHT) for search in searches)
    elif lacks_service(pack, structure):
        verdict, *methods = (search.without_result() for search in searches)
    else:
        verdict, *methods = _solve(checks, searches)
    if result.service_only:
        lacking = "no combination is checked for strength and stability"
        verdict = replace(verdict, complete=False, notes=(*verdict.notes, lacking))
    return verdict, methods


def frozen_values(calculation: Calculation) -> Iterator[str]:
    """Notes on `set` values that stand where the code would have followed the load."""
    for code, pack in calculation.packs.items():
        for name in calculation.given[code]:
            if any(
                isinstance(pack.rules[used].body, SolverCall) for used in reached_from(pack.rules, [name])
            ):
                yield f"set: {name} keeps its value at every load factor"


def _solve(checks: ScaledChecks, searches: list["_Search"]) -> list[LoadFactor]:
    for factor in _LOW_FACTORS:
        if not any(row.status in FAILURES for row in checks.at(factor)):
            break
    verdict, *methods = searches
    verdict.climb(_HIGHEST, even_if_level=True)
    verdict.narrow()
    bracket = verdict.bracket()
    ceiling = min(checks.buckles_at * _JUST_BELOW, _BEYOND_VERDICT * bracket[1] if bracket else _HIGHEST)
    for search in methods:
        search.climb(ceiling)
    # One method's trials can show that another fails earlier than it seemed to.
    while sum(search.narrow() for search in searches):
        pass
    return [search.result() for search in searches]


class _Search:
    """For one method over all members or, without a method, for the checks that decide."""

    def __init__(self, checks: ScaledChecks, combination: str, method: Method | None) -> None:
        self._checks, self._combination, self._method = checks, combination, method

    def _rows(self, factor: float) -> Rows:
        rows = self._checks.at(factor)
        if self._method is None:
            return tuple(row for row in rows if row.decides)
        return tuple(row for row in rows if (row.limit_state, row.method) == self._method)

    def _worst(self, factor: float) -> CheckResult | None:
        answers = (row for row in self._rows(factor) if row.status in ANSWERS)
        return max(answers, key=lambda row: (row.severity, row.limit_state != "strength"), default=None)

    def _utilisation(self, factor: float) -> float | None:
        return None if (worst := self._worst(factor)) is None else worst.utilisation

    def _fails(self, factor: float) -> bool:
        return any(row.status in FAILURES for row in self._rows(factor))

    def _lost(self, low: float, high: float) -> list[CheckResult]:
        """What has a result at the lower factor and none at the higher."""
        before, after = (
            [row for row in self._rows(f) if row.status not in ANSWERS and row.method != UNREAD]
            for f in (low, high)
        )
        if self._method is None:
            return [] if before else after  # an incomplete verdict can only turn into a failure
        members = {row.member for row in before}
        return [row for row in after if row.member not in members]

    def bracket(self) -> tuple[float, float] | None:
        """The lowest two neighbouring trials between which it stops passing."""
        factors = sorted(self._checks.tried)
        if self._fails(factors[0]):
            return None
        return next((pair for pair in pairwise(factors) if self._fails(pair[1]) or self._lost(*pair)), None)

    def _is_level(self) -> bool:
        found = [self._utilisation(factor) or 0.0 for factor in self._checks.tried]
        return max(found) - min(found) <= _PRECISION * max(found)

    def climb(self, ceiling: float, even_if_level: bool = False) -> None:
        while self.bracket() is None and not self._fails(top := max(self._checks.tried)) and top < ceiling:
            level = self._is_level()
            if level and not even_if_level:
                return
            utilisation = None if level else self._utilisation(top)
            self._checks.at(min(top * (max(1.02 / utilisation, 1.25) if utilisation else 100), ceiling))

    def _step(self, low: float, high: float) -> float:
        """The rise in utilisation, which is infinite if a result is lost on the way."""
        after = None if self._lost(low, high) and not self._fails(high) else self._utilisation(high)
        return (after or math.inf) - (self._utilisation(low) or 0.0)

    def _is_narrow(self, low: float, high: float) -> bool:
        width = _JUMP_PRECISION if self._step(low, high) > _CLEAR_JUMP else 2 * _PRECISION
        return high <= low * (1 + width)

    def _try_critical(self, low: float, high: float) -> bool:
        sides = (-0.45 * _JUMP_PRECISION, 0.45 * _JUMP_PRECISION)
        near = (factor * (1 + side) for factor in self._checks.critical_factors for side in sides)
        if trial := next((factor for factor in near if low < factor < high), None):
            self._checks.at(trial)
        return trial is not None

    def _collapse(self, factor: float) -> CheckResult | None:
        return next((row for row in self._checks.at(factor) if row.status == "unstable"), None)

    def narrow(self) -> bool:
        """Whether there was anything left to narrow."""
        bracket = self.bracket()
        if bracket is None or self._is_narrow(*bracket):
            return False
        low, high = bracket
        if self._step(low, high) == math.inf and self._try_critical(low, high):
            return True
        ends = {1 / low: low, 1 / high: high}

        # 1/U over 1/factor is straight for a linear check, and stays finite at the critical load.
        def excess(inverse: float) -> float:
            factor = ends.get(inverse, 1 / inverse)
            utilisation = self._utilisation(factor)
            if (now := self.bracket()) is None or self._is_narrow(*now):
                return 0.0
            if self._fails(factor):
                return max(1 - LIMIT / utilisation, 1e-15) if utilisation else 1.0
            if self._lost(low, factor):
                return 1.0
            return min(1 - LIMIT / utilisation, -1e-15) if utilisation else -1.0

        # SciPy promises a root only without jumps. It just picks the trials, and they give the bracket.
        brentq(excess, 1 / high, 1 / low, xtol=1e-300, rtol=_PRECISION, disp=False)  # pyright: ignore[reportArgumentType]
        return True

    def result(self) -> LoadFactor:
        factors = sorted(self._checks.tried)
        if self._fails(lowest := factors[0]):
            note = f"it fails even at {lowest:g} times the load"
            return self._found("always_fails", self._worst(lowest), lowest, note)
        if (bracket := self.bracket()) is not None:
            return self._turning(*bracket)
        if (worst := self._worst(top := factors[-1])) is None:
            return self.without_result()
        if self._is_level():
            return self._found("constant", worst, top, passes_up_to=top)
        note = "the search went no further"
        if top >= (buckling := self._checks.buckles_at * _JUST_BELOW):
            top, note = buckling, "the structure reaches its elastic critical load first"
        return self._found("not_reached", worst, top, note, passes_up_to=top)

    def _turning(self, low: float, high: float) -> LoadFactor:
        before, after = self._worst(low), self._worst(high)
        if after is None or not self._fails(high):
            lost = self._lost(low, high)[0]
            if (collapse := self._collapse(high)) and not self._collapse(low):
                note = f"the utilisation jumps from {_shown(before)} to unstable"
                return self._found("jump", lost, low, note, *collapse.notes[:1], factor=low)
            note = f"at {low:.4g} times the load the utilisation is {_shown(before)}; above it {_gap(lost)}"
            return self._found("ends", lost, low, note, passes_up_to=low)
        notes: list[str] = []
        # A safeguard is listed only once it fails, so its rise to 1 is not seen.
        crept_up = (after.utilisation or math.inf) < 1 + _JUMP and all(
            row.rule != after.rule for row in self._checks.at(low)
        )
        jumps = self._step(low, high) > _JUMP and not crept_up
        if jumps:
            notes.append(f"the utilisation jumps from {_shown(before)} to {_shown(after)}")
            if after.status == "unstable":
                notes += after.notes[:1]
        if low * _JUST_BELOW > self._checks.buckles_at or any(
            r.status == "unstable" and r.decides for r in self._checks.at(low)
        ):
            notes.append("the structure is unstable at a lower load")
        return self._found("jump" if jumps else "reached", after, low, *notes, factor=low)

    def without_result(self, *notes: str) -> LoadFactor:
        rows = sorted(self._rows(1.0), key=lambda row: row.status == "not_applicable")
        reasons = notes or (rows[0].notes[:1] if rows else ("the code asks for no check",))
        complete = not notes and not self._gaps(1.0)
        utilisation, (limit_state, method) = self._utilisation(1.0), self._method or (None, None)
        return LoadFactor(
            self._combination,
            "no_result",
            None,
            None,
            limit_state,
            method,
            None,
            utilisation,
            complete,
            reasons,
        )

    def _gaps(self, factor: float) -> list[CheckResult]:
        excused = ANSWERS if self._method is None else (*ANSWERS, "not_applicable")
        return [row for row in self._rows(factor) if row.status not in excused]

    def _found(
        self,
        status: Outcome,
        row: CheckResult | None,
        at: float,
        *notes: str,
        factor: float | None = None,
        passes_up_to: float | None = None,
    ) -> LoadFactor:
        assert row is not None
        gaps = self._gaps(at)
        if gaps:
            more = f" (and {len(gaps) - 1} more)" * (len(gaps) > 1)
            notes = (*notes, f"the true factor may be lower, since {_gap(gaps[0])}{more}")
        where = row.limit_state, row.method, row.member
        return LoadFactor(
            self._combination, status, factor, passes_up_to, *where, self._utilisation(1.0), not gaps, notes
        )


def _shown(row: CheckResult | None) -> str:
    if row is None:
        return "no result"
    return row.status if row.utilisation is None else show_utilisation(row.utilisation)


def _gap(row: CheckResult) -> str:
    return ": ".join((f"{row.method} has no result for {row.member}", *row.notes[:1]))
