"""Safeguards that bar a pass only if the member does not pass again with other values."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.language.arithmetic import Flags, Values
from ...engine.language.rules import Rule
from ...engine.packs.pack import Pack
from ..results import CheckResult
from ..subjects.part import LoadedPart
from .members import check_part


def retried_safeguards(pack: Pack) -> list[Rule]:
    rules = (pack.rules[name] for required in pack.requires.values() for name in required.checks)
    return [rule for rule in rules if rule.check and rule.check.unless_passes_with]


def other_values(evaluation: Evaluation, safeguard: Rule) -> dict[str, Values]:
    """Without those that the user has set, which stand."""
    pairs = safeguard.check.unless_passes_with if safeguard.check else ()
    rules = evaluation.pack.rules
    return {name: evaluation.value(other) for name, other in pairs if not evaluation.given_as(rules[name])}


def remarks_of(evaluation: Evaluation, safeguard: Rule, rows: int) -> dict[str, Flags]:
    """Each of the safeguard's remarks that holds somewhere, and where."""
    holds = {
        remark.text: np.True_ if remark.when is None else evaluation.calculate(remark.when) == 1
        for remark in safeguard.remarks
    }
    return {text: np.broadcast_to(where, (1, rows))[0] for text, where in holds.items() if where.any()}


def check_with_retrials(
    evaluation: Evaluation, part: LoadedPart, index: int, methods: Sequence[str], trial: bool = False
) -> list[CheckResult]:
    """As `check_part`. The remarks of such a safeguard go with the results that decide, since it is quiet."""
    results = check_part(evaluation, part, index, methods, trial)
    for safeguard in retried_safeguards(evaluation.pack):
        if barred := {each.member for each in results if each.rule == safeguard.name}:
            again = evaluation.with_given(other_values(evaluation, safeguard))
            failing = {
                each.member
                for each in check_part(again, part, index, methods, trial=True)
                if each.decides and each.status != "pass" and each.rule != safeguard.name
            }
            if failing <= barred:  # else one member's value has failed another, and all stay barred
                results = [each for each in results if each.rule != safeguard.name or each.member in failing]
        for text, where in ({} if trial else remarks_of(evaluation, safeguard, len(part.stations))).items():
            named = {part.structure.members[member].name for member in np.unique(part.stations.member[where])}
            results = [
                replace(each, notes=(*each.notes, text))
                if each.decides and each.member in named and each.utilisation is not None
                else each
                for each in results
            ]
    return results
