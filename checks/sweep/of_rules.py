"""Rules over all combinations of some inputs, in one pass for each code."""

from collections.abc import Sequence

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.evaluation.points import Points
from ...engine.function import names_used
from ...engine.language.arithmetic import Values
from ...engine.language.kinds import Numeric
from ...engine.language.values import decode, read_value
from ...engine.packs.pack import Pack
from ...engine.tracing.justification import justify
from ...files import InputError, Location, Problem, suggest
from .axes import Parameter, case_count
from .results import Series, SweepTable


def sweep_rules(
    packs: Sequence[Pack], quantities: Sequence[str], axes: tuple[Parameter, ...]
) -> tuple[SweepTable, list[str]]:
    """With notes on the inputs that a code passes over."""
    _refuse_unlike(packs, quantities)
    used = {pack.code: names_used(pack, quantities, [axis.name for axis in axes]) for pack in packs}
    known = {name for pack in packs for name in pack.rules}
    for axis in axes:
        if axis.name not in known:
            cause = f"no such rule in these codes.{suggest(axis.name, known)}"
            raise InputError.at(Location(axis.name), cause)
        if not any(axis.name in names for names in used.values()):
            raise InputError.at(Location(axis.name), f"{', '.join(quantities)} would not use it")
    evaluations = [Evaluation(pack, given=_given(pack, axes, used[pack.code])) for pack in packs]
    found = [_column(each, name, case_count(axes)) for name in quantities for each in evaluations]
    if all(lacking for _, lacking in found):
        raise InputError(Problem(Location(c.quantity), text) for c, lacking in found for text in lacking)
    notes = [
        f"{axis.name} does not enter {', '.join(quantities)} under {code}"
        for code, names in used.items()
        for axis in axes
        if axis.name not in names
    ]
    return SweepTable(axes, tuple(column for column, _ in found)), notes


def _refuse_unlike(packs: Sequence[Pack], quantities: Sequence[str]) -> None:
    for name in quantities:
        kinds = [pack.rule(name, Location("quantity")).kind for pack in packs]
        if any(isinstance(kind, Numeric) for kind in kinds) and any(kind != kinds[0] for kind in kinds):
            cause = "it has another dimension in each code, so it cannot be compared"
            raise InputError.at(Location(name), cause)


def _given(pack: Pack, axes: Sequence[Parameter], used: set[str]) -> dict[str, Values]:
    places = np.unravel_index(np.arange(case_count(axes)), [len(axis.texts) for axis in axes])
    given: dict[str, Values] = {}
    for axis, place in zip(axes, places, strict=True):
        if axis.name in used:
            try:
                given[axis.name] = np.array([read_value(pack.rules[axis.name], t) for t in axis.texts])[place]
            except ValueError as error:
                raise InputError.at(Location(axis.name), f"{error} ({pack.code})") from None
    return given


def _column(evaluation: Evaluation, name: str, count: int) -> tuple[Series, list[str]]:
    """With what is missing, if that leaves every case without a value."""
    rule = evaluation.pack.rules[name]
    values = evaluation.value(name)[0]
    undefined = np.flatnonzero(np.isnan(values))
    points = Points(np.arange(len(undefined)), np.zeros_like(undefined), undefined)
    justification = justify(evaluation, {name: points}, len(undefined)) if len(undefined) else []
    reasons = np.full(len(values), "", object)
    reasons[undefined] = [
        f"{(g.fault or 'no value').replace('_', ' ')}: {'; '.join(g.reasons)}" for g in justification
    ]
    lacking = len(undefined) == len(values) and all(each.fault == "missing" for each in justification)
    column = Series(
        name,
        evaluation.pack.code,
        (rule.unit or "") if isinstance(rule.kind, Numeric) else None,
        [decode(rule, value) for value in np.broadcast_to(values, count).tolist()],
        np.broadcast_to(reasons, count).tolist(),
    )
    return column, justification[0].reasons if lacking else []
