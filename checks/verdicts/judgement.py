"""One connected part under one code and combination: its checks, and all that can bar their pass."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ..results import CheckResult, show_utilisation
from ..subjects.part import LoadedPart
from .members import check_part
from .retrial import check_with_retrials
from .unread import with_unread


def judge_part(
    evaluation: Evaluation, part: LoadedPart, index: int, methods: Sequence[str], trial: bool = False
) -> list[CheckResult]:
    """The arguments are those of `check_part`."""
    rows = with_unread(check_with_retrials(evaluation, part, index, methods, trial), evaluation, part)
    if part.built_in.too_coarse and all(row.status == "pass" for row in rows if row.decides):
        finer = _with_own_mesh(part)
        return _barred_by(check_part(evaluation.on(finer), finer, index, methods, trial=True), rows)
    return rows


def _with_own_mesh(part: LoadedPart) -> LoadedPart:
    bars = part.structure.bars
    structure = replace(part.structure, bars=replace(bars, elements=np.zeros_like(bars.elements)))
    return LoadedPart(part.inputs.under(structure), part.combination)


def _barred_by(on_finer_mesh: list[CheckResult], rows: list[CheckResult]) -> list[CheckResult]:
    """The model's `elements` stand, but a member that does not pass without them has no result."""
    failing = {row.member: row for row in on_finer_mesh if row.decides and row.status != "pass"}
    for member, failure in failing.items():
        outcome = "is unstable" if failure.status == "unstable" else "has no result"
        if failure.utilisation is not None:
            outcome = f"fails at {show_utilisation(failure.utilisation)}"
        note = (
            f"the model's 'elements' are too few for a verdict: without them the member {outcome} by "
            f"{failure.method}; remove the key or raise it"
        )
        own = [row for row in rows if row.member == member]
        worst = max(own, key=lambda row: row.importance)
        barred = replace(worst, status="out_of_range", utilisation=None, decides=True, notes=(note,))
        rows = [barred if row is worst else row for row in rows]
    return rows
