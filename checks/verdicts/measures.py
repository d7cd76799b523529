"""One check on every member: its largest value, where that is, and what it rests on."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.evaluation.reductions import NONE, pick_rows
from ...engine.language.arithmetic import Flags, Indices
from ...engine.tracing.justification import Justification, justify
from ...engine.tracing.retrace import Points
from ...files import InputError
from ..analysis.stations import Stations
from ..results import LIMIT, Address, CheckResult, placed

# For each member: those of its governing section, and those of its sections without a value.
MemberJustifications = tuple[list[Justification], list[Justification]]


@dataclass(frozen=True, eq=False)
class Measured:
    rows: Indices  # the governing sections, and all that have no value
    undefined: Flags  # which of these have none
    member: Indices  # and whose they are
    # The rest have an entry for each member.
    utilisation: list[float | None]
    standing: list[float | None]  # as much of it as a decision and its notes depend on
    worst: list[int]
    s: list[float]
    first_undefined: list[int]

    def result(self, alike: CheckResult, part: int, member: int, name: str) -> CheckResult:
        if alike.utilisation is None:
            return placed(
                alike, name, None, None, Address(part, self.first_undefined[member], alike.address.rules)
            )
        address = Address(part, self.worst[member], alike.address.rules)
        return placed(alike, name, self.utilisation[member], self.s[member], address)


def measure(evaluation: Evaluation, name: str, stations: Stations) -> Measured:
    values = np.broadcast_to(evaluation.value(name), (1, len(stations)))[0]
    if (values < 0).any():
        where = stations.describe(int(np.nanargmin(values)))
        at = evaluation.pack.rules[name].location
        raise InputError.at(at, f"rule {name}: the utilisation is negative in {where}")
    members, undefined = stations.groupings["member"], np.isnan(values)
    worst = pick_rows(np.where(undefined, -np.inf, values)[None], members).index
    worst = np.broadcast_to(worst, (1, len(stations)))[0, members.starts]
    undefined_rows = np.flatnonzero(undefined)
    rows = np.concatenate([worst[worst != NONE], undefined_rows])
    utilisation = [
        None if math.isnan(u) else u for u in np.where(worst == NONE, np.nan, values[worst]).tolist()
    ]
    return Measured(
        rows,
        undefined[rows],
        stations.member[rows],
        utilisation,
        [None if u is None else u * (u > LIMIT) for u in utilisation],
        worst.tolist(),
        stations.along_member[worst].tolist(),
        np.append(undefined_rows, NONE)[np.searchsorted(undefined_rows, members.starts)].tolist(),
    )


def justify_members(
    evaluation: Evaluation, measured: Mapping[str, Measured], reasons_only: bool
) -> dict[str, MemberJustifications]:
    starts: dict[str, Points] = {}
    owners: dict[str, slice] = {}
    count = 0
    for name, each in measured.items():
        # A member has two owners: its governing section, and then its sections without a value.
        points = Points(count + 2 * each.member + each.undefined, np.zeros_like(each.rows), each.rows)
        starts[name] = points.where(each.undefined) if reasons_only else points
        owners[name] = slice(count, count + 2 * len(each.worst))
        count = owners[name].stop
    found = justify(evaluation, starts, count, reasons_only)
    return {name: (found[own][::2], found[own][1::2]) for name, own in owners.items()}
