"""One check on many members: its largest value, where that is, and what it rests on."""

import math
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.evaluation.points import Points, at
from ...engine.evaluation.reductions import NONE, pick_rows
from ...engine.language.arithmetic import Indices
from ...engine.language.rules import Proviso
from ...engine.language.vocabulary import Grouping
from ...engine.tracing.justification import Justification
from ..results import CheckResult, ResultLocation

# For each member: that of its governing section, and that of its sections without a value.
MemberJustifications = tuple[list[Justification], list[Justification]]


class Utilisations:
    """`members` groups these `sections` of the evaluation. Each list has an entry for each member."""

    def __init__(self, evaluation: Evaluation, name: str, sections: Indices, members: Grouping) -> None:
        self._evaluation, self._sections, self._starts = evaluation, sections, members.starts
        values = at(evaluation.value(name), np.zeros_like(sections), sections)
        undefined = np.flatnonzero(np.isnan(values))
        worst = pick_rows(np.where(np.isnan(values), -np.inf, values)[None], members).index
        worst = np.broadcast_to(worst, (1, len(sections)))[0, members.starts]
        largest = np.where(worst == NONE, np.nan, values[worst]).tolist()
        self.largest: list[float | None] = [None if math.isnan(value) else value for value in largest]
        self._governing: list[int] = sections[worst].tolist()
        first = np.searchsorted(undefined, members.starts)
        self._first_undefined: list[int] = np.append(sections[undefined], NONE)[first].tolist()
        # Each member has two owners: its governing section, and then its sections without a value.
        traced = np.concatenate([worst[worst != NONE], undefined])
        owner = 2 * members.group[traced] + np.isnan(values[traced])
        self.points = Points(owner, np.zeros_like(traced), sections[traced])
        rule = evaluation.pack.rules[name]
        self.barred_because = self._first_unless(rule.decides, 1)
        self.binds_because = self._first_unless(rule.binds, 0)

    def result(
        self, shared: CheckResult, part: int, member: int, name: str, along: Sequence[float] = ()
    ) -> CheckResult:
        """A member's own, from that of its kind. `along` has each section's place along its member."""
        if shared.utilisation is None:
            at = ResultLocation(part, self._first_undefined[member], shared.address.rules)
            return shared.on_member(name, None, None, at)
        at = ResultLocation(part, section := self._governing[member], shared.address.rules)
        return shared.on_member(name, self.largest[member], along[section] if along else None, at)

    def _first_unless(self, provisos: tuple[Proviso, ...], value: int) -> list[str | None]:
        """The first whose condition has another value at some section. So one without any bars, or binds."""
        texts: list[str | None] = [None] * len(self._starts)
        for proviso in reversed(provisos):
            holds = self._evaluation.calculate(proviso.when)
            found = at(holds, np.zeros_like(self._sections), self._sections)
            for member in np.flatnonzero(np.logical_or.reduceat(found != value, self._starts)):
                texts[member] = proviso.text
        return texts


def justify_members(
    checks: Mapping[str, Utilisations],
    walk: Callable[[Mapping[str, Points], int], list[Justification]],
    undefined_only: bool,
) -> dict[str, MemberJustifications]:
    """All checks in one `walk` down the rules."""
    starts: dict[str, Points] = {}
    owners: dict[str, slice] = {}
    count = 0
    for name, check in checks.items():
        points = check.points.where(check.points.owner % 2 == 1) if undefined_only else check.points
        starts[name] = Points(count + points.owner, points.variant, points.row)
        owners[name] = slice(count, count + 2 * len(check.largest))
        count = owners[name].stop
    justifications = walk(starts, count)
    return {name: (justifications[own][::2], justifications[own][1::2]) for name, own in owners.items()}
