"""Evaluation of rows that have nothing to do with one another, many at a time."""

from collections.abc import Mapping

import numpy as np

from ...engine.evaluation.evaluator import Evaluation, kind_of
from ...engine.evaluation.points import Grouped
from ...engine.language.arithmetic import Indices, Values
from ...engine.language.rules import Formula, Rule
from ...engine.packs.pack import Pack
from .member_types import MemberTypes, collapsed
from .subject import ROW_INPUTS, TableRows


class MemberTypeRules:
    """The rules that rest only on section and material, evaluated once for each type of member."""

    def __init__(
        self, pack: Pack, types: MemberTypes, constants: Mapping[str, float], varying: set[str]
    ) -> None:
        self.evaluation = Evaluation(pack, types, constants)
        self.names: set[str] = set()
        for name, rule in pack.rules.items():
            if name in varying or rule.copy_of in varying:
                varying = varying | {name}
            elif self.evaluation.given_as(rule) or (
                kind_of(rule).pointwise and rule.input not in ROW_INPUTS and self.names.issuperset(rule.uses)
            ):
                self.names.add(name)


class RowEvaluation(Evaluation):
    """What one row lacks must not touch another, and each reason must be traced within its own row."""

    independent_rows = True

    def __init__(
        self,
        pack: Pack,
        rows: TableRows,
        given: Mapping[str, Values | float],
        shared: MemberTypeRules,
        type_of: Indices,
    ) -> None:
        """`type_of` is each section's row in `shared`."""
        super().__init__(pack, rows, given)
        self.rows, self.shared, self._type_of = rows, shared, type_of
        self._types_here = np.flatnonzero(np.bincount(type_of))
        self._formulas: dict[int, Values] = {}

    def _spread(self, values: Values) -> Values:
        if values.shape[1] == 1:
            return values
        here = collapsed(values[0, self._types_here])
        return here if here.size == 1 else values[0].take(self._type_of)[None]

    def _evaluate(self, rule: Rule) -> Grouped:
        if rule.name in self.shared.names:
            return Grouped(self._spread(self.shared.evaluation.value(rule.name)))
        return super()._evaluate(rule)

    def calculate(self, formula: Formula) -> Values:
        """Kept, because the search for reasons goes through the conditions again."""
        if (values := self._formulas.get(id(formula))) is None:
            if self.shared.names.issuperset(formula.names):
                values = self._spread(self.shared.evaluation.calculate(formula))
            else:
                values = super().calculate(formula)
            self._formulas[id(formula)] = values
        return values
