"""Evaluation of rows that have nothing to do with one another, many at a time."""

from collections.abc import Mapping

import numpy as np

from ...engine.evaluation.evaluator import Evaluation, SolverRecord
from ...engine.evaluation.reductions import NONE, Picks
from ...engine.language.arithmetic import Indices, Values
from ...engine.language.rules import Formula, Reduction, Rule, SolverCall
from ...engine.packs.pack import Pack
from .member_types import MemberTypes, collapsed
from .subject import ROW_INPUTS, TableRows

_FIRST, _ALL, _NO_VALUE = np.zeros((1, 1), np.intp), np.ones((1, 1)), np.full((1, 1), np.nan)


class SharedRules:
    """The rules that rest only on section and material, evaluated once for each build."""

    def __init__(
        self, pack: Pack, builds: MemberTypes, constants: Mapping[str, float], varying: set[str]
    ) -> None:
        self.evaluation = Evaluation(pack, builds, constants)
        self.names: set[str] = set()
        for name, rule in pack.rules.items():
            if name in varying or rule.copy_of in varying:
                varying = varying | {name}
            elif self.evaluation.given_as(rule) or (
                not isinstance(rule.body, SolverCall | Reduction)
                and rule.input not in ROW_INPUTS
                and self.names.issuperset(rule.uses)
            ):
                self.names.add(name)


class RowEvaluation(Evaluation):
    """What one row lacks must not touch another, and each reason must be traced within its own row."""

    def __init__(
        self,
        pack: Pack,
        rows: TableRows,
        given: Mapping[str, Values | float],
        shared: SharedRules,
        build: Indices,
    ) -> None:
        """`build` is each section's row in `shared`."""
        super().__init__(pack, rows, given)
        self.rows, self._shared, self._build = rows, shared, build
        self._builds_here = np.flatnonzero(np.bincount(build))
        self._own_rows = np.arange(len(build))[None]
        self._formulas: dict[int, Values] = {}

    def _spread(self, values: Values) -> Values:
        if values.shape[1] == 1:
            return values
        here = collapsed(values[0, self._builds_here])
        return here if here.size == 1 else values[0].take(self._build)[None]

    def _evaluate(self, rule: Rule) -> Values:
        if rule.name in self._shared.names:
            return self._spread(self._shared.evaluation.value(rule.name))
        return super()._evaluate(rule)

    def calculate(self, formula: Formula) -> Values:
        """Kept, because the search for reasons goes through the conditions again."""
        if (values := self._formulas.get(id(formula))) is None:
            if self._shared.names.issuperset(formula.names):
                values = self._spread(self._shared.evaluation.calculate(formula))
            else:
                values = super().calculate(formula)
            self._formulas[id(formula)] = values
        return values

    def _reduce(self, name: str, body: Reduction) -> Values:
        across_variants = body.over in self.pack.vocabulary.families
        if (across_variants or self.rows.sections == 1) and not body.fixed_point:
            return self._of_one_point(name, body, _FIRST if across_variants else self._own_rows)
        values = super()._reduce(name, body)
        index = self.picks[name].index
        if index.shape == (1, 1) and index[0, 0] != NONE and len(self.rows.rows) > 1:
            self.picks[name] = Picks(self._own_rows)  # rows alike in value may have come by it differently
        return values

    def _of_one_point(self, name: str, body: Reduction, point: Indices) -> Values:
        """A table has one variant, and mostly one section in a member, so there is nothing to search."""
        among = _ALL if body.among is None else self.calculate(body.among)
        empty = among == 0
        self.picks[name] = Picks(np.where(empty, NONE, point) if empty.any() else point)
        values = _NO_VALUE
        if not empty.all():
            values = self.calculate(body.value)
            for other in (among, values if body.criterion is body.value else self.calculate(body.criterion)):
                if other is not values and (undefined := np.isnan(other)).any():
                    values = np.where(undefined, np.nan, values)
        if empty.any():
            return np.where(
                empty, _NO_VALUE if body.otherwise is None else self.calculate(body.otherwise), values
            )
        return values

    def _solve(self, name: str, body: SolverCall) -> Values:
        formulas = {argument.name: argument.formula for argument in body.arguments}
        answer = self.subject.solve(body.quantity, lambda key: self.calculate(formulas[key]))
        self.solved[name] = SolverRecord(answer=answer)
        return answer.values
