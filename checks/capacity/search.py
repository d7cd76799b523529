"""Trials that close in on the load factor at which a method, or the verdict, stops passing."""

import math
from itertools import pairwise

from scipy.optimize import brentq

from ..results import ANSWERS, FAILURES, LIMIT, CheckResult
from ..verdicts.unread import METHOD as UNREAD
from .scaled_loads import Rows, ScaledChecks

Method = tuple[str, str]  # with its limit state first

_PRECISION = 1e-6
_JUMP_PRECISION = 1e-4  # a jump can only be found by halving, which takes many analyses
_CLEAR_JUMP = 0.1
_LOW_FACTORS = (1e-3, 1e-6, 1e-9, 1e-12)
_HIGHEST = 1e12
_BEYOND_VERDICT = 100  # a method is followed up to this many times the verdict's factor
JUST_BELOW = 0.9999


def run_searches(checks: ScaledChecks, searches: list["Search"]) -> None:
    """The verdict's comes first."""
    for factor in _LOW_FACTORS:
        if not any(row.status in FAILURES for row in checks.at(factor)):
            break
    verdict, *methods = searches
    verdict.climb(_HIGHEST, even_if_level=True)
    verdict.narrow()
    bracket = verdict.bracket()
    ceiling = min(checks.buckles_at * JUST_BELOW, _BEYOND_VERDICT * bracket[1] if bracket else _HIGHEST)
    for search in methods:
        search.climb(ceiling)
    # One method's trials can show that another fails earlier than it seemed to.
    while sum(search.narrow() for search in searches):
        pass


class Search:
    """For one method over all members or, without a method, for the checks that decide."""

    def __init__(self, checks: ScaledChecks, combination: str, method: Method | None) -> None:
        self.checks, self.combination, self.method = checks, combination, method

    def rows(self, factor: float) -> Rows:
        rows = self.checks.at(factor)
        if self.method is None:
            return tuple(row for row in rows if row.decides)
        return tuple(row for row in rows if (row.limit_state, row.method) == self.method)

    def worst(self, factor: float) -> CheckResult | None:
        answers = (row for row in self.rows(factor) if row.status in ANSWERS)
        return max(answers, key=lambda row: (row.severity, row.limit_state != "strength"), default=None)

    def utilisation(self, factor: float) -> float | None:
        return None if (worst := self.worst(factor)) is None else worst.utilisation

    def fails(self, factor: float) -> bool:
        return any(row.status in FAILURES for row in self.rows(factor))

    def lost(self, low: float, high: float) -> list[CheckResult]:
        """What has a result at the lower factor and none at the higher."""
        before, after = (
            [row for row in self.rows(f) if row.status not in ANSWERS and row.method != UNREAD]
            for f in (low, high)
        )
        if self.method is None:
            return [] if before else after  # an incomplete verdict can only turn into a failure
        members = {row.member for row in before}
        return [row for row in after if row.member not in members]

    def bracket(self) -> tuple[float, float] | None:
        """The lowest two neighbouring trials between which it stops passing."""
        factors = sorted(self.checks.tried)
        if self.fails(factors[0]):
            return None
        return next((pair for pair in pairwise(factors) if self.fails(pair[1]) or self.lost(*pair)), None)

    def is_level(self) -> bool:
        found = [self.utilisation(factor) or 0.0 for factor in self.checks.tried]
        return max(found) - min(found) <= _PRECISION * max(found)

    def climb(self, ceiling: float, even_if_level: bool = False) -> None:
        while self.bracket() is None and not self.fails(top := max(self.checks.tried)) and top < ceiling:
            level = self.is_level()
            if level and not even_if_level:
                return
            utilisation = None if level else self.utilisation(top)
            self.checks.at(min(top * (max(1.02 / utilisation, 1.25) if utilisation else 100), ceiling))

    def step(self, low: float, high: float) -> float:
        """The rise in utilisation, which is infinite if a result is lost on the way."""
        after = None if self.lost(low, high) and not self.fails(high) else self.utilisation(high)
        return (after or math.inf) - (self.utilisation(low) or 0.0)

    def _is_narrow(self, low: float, high: float) -> bool:
        width = _JUMP_PRECISION if self.step(low, high) > _CLEAR_JUMP else 2 * _PRECISION
        return high <= low * (1 + width)

    def _try_critical(self, low: float, high: float) -> bool:
        sides = (-0.45 * _JUMP_PRECISION, 0.45 * _JUMP_PRECISION)
        near = (factor * (1 + side) for factor in self.checks.critical_factors for side in sides)
        if trial := next((factor for factor in near if low < factor < high), None):
            self.checks.at(trial)
        return trial is not None

    def narrow(self) -> bool:
        """Whether there was anything left to narrow."""
        bracket = self.bracket()
        if bracket is None or self._is_narrow(*bracket):
            return False
        low, high = bracket
        if self.step(low, high) == math.inf and self._try_critical(low, high):
            return True
        ends = {1 / low: low, 1 / high: high}

        # 1/U over 1/factor is straight for a linear check, and stays finite at the critical load.
        def excess(inverse: float) -> float:
            factor = ends.get(inverse, 1 / inverse)
            utilisation = self.utilisation(factor)
            if (now := self.bracket()) is None or self._is_narrow(*now):
                return 0.0
            if self.fails(factor):
                return max(1 - LIMIT / utilisation, 1e-15) if utilisation else 1.0
            if self.lost(low, factor):
                return 1.0
            return min(1 - LIMIT / utilisation, -1e-15) if utilisation else -1.0

        # SciPy promises a root only without jumps. It just picks the trials, and they give the bracket.
        brentq(excess, 1 / high, 1 / low, xtol=1e-300, rtol=_PRECISION, disp=False)  # pyright: ignore[reportArgumentType]
        return True
