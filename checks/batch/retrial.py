"""For the rows of a table, the safeguards that a second trial with other values may lift."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.language.arithmetic import Flags, Indices, Values
from ...engine.packs.pack import Pack
from ..verdicts.retrial import other_values, remarks_of, retried_safeguards
from .blocks import blocks
from .member_types import MemberTypes
from .members import Members
from .verdicts import CodeVerdicts

Given = Mapping[str, Values | float]


def _of_builds(pack: Pack, members: Members, given: Given) -> Evaluation:
    constants = {name: value for name, value in given.items() if isinstance(value, float)}
    return Evaluation(pack, MemberTypes(members.inputs, np.arange(members.build.max() + 1)), constants)


def lifted_safeguards(
    pack: Pack, members: Members, given: Given, methods: Sequence[str], sound: Flags, lines: Indices
) -> dict[str, Values]:
    """As values given for the safeguards: 0 in the rows that pass the second trial, and none in the rest."""
    builds, count = _of_builds(pack, members, given), members.build.max() + 1

    def of_rows(values: Values) -> Values:
        return np.broadcast_to(values, (1, count))[0, members.build]

    lifted: dict[str, Values] = {}
    for safeguard in retried_safeguards(pack):
        others = other_values(builds, safeguard)
        changed = [of_rows(np.abs(values - builds.value(name))) > 0 for name, values in others.items()]
        has_set_value = any(name in given for name, _ in getattr(safeguard.check, "unless_passes_with", ()))
        doubted = sound & (has_set_value or np.any(changed, axis=0))
        if not doubted.any():
            continue
        again = {**given, safeguard.name: 0.0}
        for name, values in others.items():
            own = given.get(name, np.nan)
            again[name] = np.where(np.isnan(own), of_rows(values), own)
        trial = CodeVerdicts(pack, members, again, methods, strict=False)
        for rows, group in blocks(members, doubted, again, lines):
            trial.add(rows, group)
        passes = np.array([decision.status == "pass" for decision in trial.decisions])[trial.decision]
        lifted[safeguard.name] = np.where(passes, 0.0, np.nan)
    return lifted


def safeguard_remarks(pack: Pack, members: Members, given: Given) -> Iterator[str]:
    """Those that hold for any row."""
    builds = _of_builds(pack, members, given)
    for safeguard in retried_safeguards(pack):
        yield from remarks_of(builds, safeguard, members.build.max() + 1)
