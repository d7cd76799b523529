"""One combination's checks at any multiple of its loads."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from ...engine.evaluation.reuse import Memory, ReusingEvaluation
from ...engine.language.vocabulary import Answer
from ...files import InputError
from ...model import Loading, Structure
from ..analysis.service import LATERAL_QUANTITIES, Arguments
from ..calculation import Calculation
from ..results import CheckResult
from ..subjects.part import LoadedPart
from ..verdicts.judgement import judge_part

Rows = tuple[CheckResult, ...]


class ScaledChecks:
    """It keeps the results at every factor tried, so that each method profits from the others' trials."""

    def __init__(
        self, calculation: Calculation, code: str, combination: str, on_trial: Callable[[], None]
    ) -> None:
        self._calculation, self._code, self._combination = calculation, code, combination
        rows = tuple(row for row in calculation.result(code).checks if row.combination == combination)
        self.tried: dict[float, Rows] = {1.0: rows}
        self._memories, self._on_trial = [Memory() for _ in calculation.parts], on_trial

    def at(self, factor: float) -> Rows:
        if factor not in self.tried:
            try:
                self.tried[factor] = self._check(factor)
            except InputError as error:  # the model is sound at its own load, so only this trial is lost
                lost = {"status": "out_of_range", "utilisation": None, "notes": (error.problems[0].message,)}
                self.tried[factor] = tuple(replace(row, **lost) for row in self.tried[1.0])
            self._on_trial()
        return self.tried[factor]

    @cached_property
    def critical_factors(self) -> list[float]:
        """Where results are likely to end in instability, which saves searching for it."""
        whole = self._calculation
        pack = whole.packs[self._code]
        evaluations = [whole.evaluation(pack, part, self._combination) for part in range(len(whole.parts))]
        names = [name for name in ("alpha_cr_1", "alpha_cr_op") if name in pack.rules]
        return sorted(f for each in evaluations for name in names if (f := each.value(name).item(0)) > 0)

    @property
    def buckles_at(self) -> float:
        return min(self.critical_factors, default=math.inf)

    def _check(self, factor: float) -> Rows:
        whole, rows = self._calculation, list[CheckResult]()
        for index, parts in enumerate(whole.parts):
            part = _ScaledPart(parts[self._combination], factor)
            evaluation = ReusingEvaluation(
                whole.packs[self._code], part, whole.given[self._code], self._memories[index]
            )
            rows += judge_part(evaluation, part, index, whole.methods, trial=True)
        return tuple(rows)


class _ScaledPart(LoadedPart):
    def __init__(self, original: LoadedPart, factor: float) -> None:
        structure = _scaled(original.structure, original.combination, factor)
        super().__init__(original.inputs.under(structure), original.combination)
        self._original, self._factor = original, factor

    def solve(self, quantity: str, argument: Arguments) -> Answer:
        if quantity not in LATERAL_QUANTITIES:
            return super().solve(quantity, argument)
        # These rest on first-order forces, so the costliest analysis need not be repeated.
        answer = self._original.solve(quantity, argument)
        return replace(answer, values=answer.values / self._factor)


def _scaled(structure: Structure, name: str, factor: float) -> Structure:
    results = dict(structure.results)
    if name in results and (alpha_cr := results[name].alpha_cr) is not None:
        results[name] = results[name].model_copy(update={"alpha_cr": alpha_cr / factor})
    combinations = structure.combinations | {name: _times(structure.combinations[name], factor)}
    return replace(structure, combinations=combinations, results=results)


def _times(loading: Loading, factor: float) -> Loading:
    loads = ("nodal", "per_length", "projected", "normal", "self_weight", "raised_force")
    return replace(loading, **{key: factor * getattr(loading, key) for key in loads})
