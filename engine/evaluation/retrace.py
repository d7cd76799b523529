"""What one rule did at chosen points: the formulas it applied, the values it used, what it found."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cache
from typing import Literal

import numpy as np

from ..language.arithmetic import Flags, Values, calculate
from ..language.expressions import to_text
from ..language.rules import Finding, Formula, Rule
from .context import RuleContext
from .points import Points, both

Role = Literal["formula", "condition", "criterion", "argument"]


def out_of_range(rule: Rule, cause: str) -> Finding:
    return Finding("out_of_range", f"{rule.name}: {cause}")


class Retrace:
    """The rule's steps fill it in."""

    def __init__(self, context: RuleContext, rule: Rule) -> None:
        self.context, self.rule = context, rule
        self.formulas: list[tuple[Formula, Role, Values]] = []
        self.inputs: list[tuple[str, Points]] = []
        self.findings: list[tuple[Finding, Points]] = []
        self.origins: dict[str, Points] = {}  # 'rule', 'given', 'model', 'solver' or the subject's own word
        self.picked: dict[str, Points] = {}  # by a reduction, under the name of its scope or family

    def used(self, name: str, points: Points) -> None:
        if points:
            self.inputs.append((name, points))

    def found(self, finding: Finding | None, points: Points) -> None:
        if finding and points:
            self.findings.append((finding, points))

    def undefined(self, points: Points, name: str | None = None) -> Flags:
        """Where the rule, or another, has no value."""
        return np.isnan(points.of(self.context.grouped(name or self.rule.name)))

    def found_by_row(self, finding: Callable[[int], Finding | None], points: Points) -> None:
        """One finding for each owner, at its first point."""
        if not points:
            return
        firsts = np.unique(points.owner, return_index=True)[1]
        places: defaultdict[Finding | None, list[int]] = defaultdict(list)
        at_row = cache(finding)
        for first, row in zip(firsts.tolist(), points.row[firsts].tolist(), strict=True):
            places[at_row(row)].append(first)
        for found, alike in places.items():
            self.found(found, points.where(np.array(alike)))

    def apply(self, formula: Formula, role: Role, points: Points) -> Values:
        if not points:
            return np.empty(0)
        looked_up: dict[str, Values] = {}

        def lookup(name: str) -> Values:
            if name not in looked_up:
                looked_up[name] = points.of(self.context.grouped(name))
            return looked_up[name]

        values = np.atleast_1d(calculate(formula.expression, lookup))
        self.formulas.append((formula, role, values))
        unexplained = undefined = ~np.isfinite(values)
        for name, used in looked_up.items():
            known = used == used
            unexplained = both(unexplained, known)
            if name != self.rule.name:
                # A condition can be settled although one of its names has no value.
                self.used(name, points if known.all() else points.where(undefined | known))
        if unexplained.any():
            cause = f"{to_text(formula.expression)} has no finite value"
            self.found(out_of_range(self.rule, cause), points.where(unexplained))
        return values

    def use_all(self, formulas: Iterable[Formula], points: Points, failure: str) -> Points:
        """The points with a value. `failure` is the reason where only the rule itself has none."""
        unexplained = undefined = self.undefined(points)
        for name in dict.fromkeys(name for formula in formulas for name in formula.names):
            if name != self.rule.name:
                known = ~self.undefined(points, name)
                unexplained = unexplained & known
                self.used(name, points.where(known | undefined))
        self.found(out_of_range(self.rule, failure), points.where(unexplained))
        return points.where(~undefined)
