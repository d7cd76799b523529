"""One combination's checks at any multiple of its loads."""

import math
from collections.abc import Callable, Iterator
from functools import cached_property

from ...engine.evaluation.reuse import ReusingEvaluation, RuleCache
from ...files import InputError
from ..calculation import Calculation
from ..results import CheckResult, Reason
from ..subjects.scaled_part import ScaledPart
from ..verdicts.models import judge_part
from ..verdicts.notes import with_reasons

Rows = tuple[CheckResult, ...]
_CRITICAL_ROLES = ("critical_factor", "critical_factor_op")


def unknown_critical_loads(calculation: Calculation) -> Iterator[str]:
    """Notes on the codes whose search cannot stop at a critical load."""
    for pack in calculation.packs.values():
        for role in (role for role in _CRITICAL_ROLES if role not in pack.roles):
            yield f"the search may pass over an elastic critical load, since {pack.lacks(role)}"


class ScaledChecks:
    """It keeps the results at every factor tried, so that each method profits from the others' trials."""

    def __init__(
        self, calculation: Calculation, code: str, combination: str, on_trial: Callable[[], None]
    ) -> None:
        self._calculation, self._code, self._combination = calculation, code, combination
        rows = tuple(row for row in calculation.result(code).checks if row.combination == combination)
        self.tried: dict[float, Rows] = {1.0: rows}
        self._memories, self._on_trial = [RuleCache() for _ in calculation.parts], on_trial

    def at(self, factor: float) -> Rows:
        if factor not in self.tried:
            try:
                self.tried[factor] = self._check(factor)
            except InputError as error:  # the model is sound at its own load, so only this trial is lost
                cause = Reason("rule", error.problems[0].message)
                lost = {"status": "out_of_range", "utilisation": None}
                self.tried[factor] = tuple(with_reasons(row, cause, **lost) for row in self.tried[1.0])
            self._on_trial()
        return self.tried[factor]

    @cached_property
    def critical_factors(self) -> list[float]:
        """Where results are likely to end in instability, which saves searching for it."""
        whole = self._calculation
        pack = whole.packs[self._code]
        evaluations = [whole.evaluation(pack, part, self._combination) for part in range(len(whole.parts))]
        names = [pack.roles[role] for role in _CRITICAL_ROLES if role in pack.roles]
        return sorted(f for each in evaluations for name in names if (f := each.value(name).item(0)) > 0)

    @property
    def buckles_at(self) -> float:
        return min(self.critical_factors, default=math.inf)

    def _check(self, factor: float) -> Rows:
        whole, rows = self._calculation, list[CheckResult]()
        pack, given = whole.packs[self._code], whole.given[self._code]
        for index, parts in enumerate(whole.parts):
            part = ScaledPart(parts[self._combination], factor)
            evaluation = ReusingEvaluation(pack, part, given, self._memories[index])
            rows += judge_part(evaluation, part, index, whole.methods, trial=True)
        return tuple(rows)
