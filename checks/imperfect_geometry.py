"""The buckling mode scaled to a code's imperfection, for use in another program."""

from dataclasses import dataclass

import numpy as np

from ..engine.evaluation.points import at
from ..engine.language.arithmetic import Values
from ..engine.language.rules import SolverCall
from ..engine.packs.graph import reached_from
from ..engine.packs.pack import Pack
from ..engine.tracing.trace import trace
from ..files import InputError, Location
from .calculation import Calculation

_ASKED_AT = Location("--imperfection")


@dataclass(frozen=True, eq=False)
class ImperfectPart:
    """One connected part. Arrays have a value for each station, in m."""

    alpha_cr: float
    amplitude: float
    critical_section: str
    critical_row: int | None  # None if `set` gives the amplitude
    member: tuple[str, ...]
    s: Values
    x: Values  # of the perfect axis
    z: Values
    offset_x: Values
    offset_z: Values


def imperfect_geometry(
    calculation: Calculation, code: str, combination: str, mode: int = 1
) -> list[ImperfectPart]:
    """Each connected part that has such a mode, counted from 1."""
    parts = [
        scaled_part(calculation, code, index, combination, mode) for index in range(len(calculation.parts))
    ]
    if not any(parts):
        raise InputError.at(_ASKED_AT, f"{code} takes no buckling mode {mode} under {combination}")
    return [part for part in parts if part is not None]


def amplitude_rule(pack: Pack) -> str:
    """The rule that searches each mode for its critical section."""
    if "mode_amplitude" not in pack.roles:
        raise InputError.at(_ASKED_AT, pack.lacks("mode_amplitude"))
    return pack.roles["mode_amplitude"]


def scaled_part(
    calculation: Calculation, code: str, index: int, combination: str, mode: int
) -> ImperfectPart | None:
    pack, part = calculation.packs[code], calculation.parts[index][combination]
    if combination in part.structure.results:
        raise InputError.at(
            _ASKED_AT, f"{combination} has 'results' from another program, whose mode is not known"
        )
    name, stations = amplitude_rule(pack), part.stations
    evaluation = calculation.evaluation(pack, index, combination)
    used = reached_from(pack.rules, [name])
    analyses = [
        rule
        for rule in pack.rules.values()
        if isinstance(rule.body, SolverCall) and rule.body.quantity == "alpha_cr"
    ]
    factors = next((rule for rule in analyses if rule.name in used), analyses[0])
    first = trace(evaluation, factors.name)
    if first.value is None and any(finding.fault == "not_applicable" for finding in first.findings):
        return None
    if first.value is not None and not 1 <= mode <= len(evaluation.value(factors.name)):
        return None
    step = first if first.value is None else trace(evaluation, name, variant=mode - 1)
    if not isinstance(step.value, float) or not isinstance(factors.body, SolverCall):
        reasons = dict.fromkeys(f.text for below in step.walk() for f in below.findings if f.fault)
        raise InputError.at(_ASKED_AT, f"{code} gives the mode no amplitude: {'; '.join(reasons)}")
    arguments = {argument.name: argument.formula for argument in factors.body.arguments}
    modes = part.built_in.modes(lambda key: evaluation.calculate(arguments[key]))
    return ImperfectPart(
        float(modes.factors[mode - 1]),
        step.value,
        step.place,
        int(at(evaluation.picks[name].index, np.array(mode - 1), np.array(0))) if step.place else None,
        tuple(part.structure.members[member].name for member in stations.member),
        stations.along_member,
        stations.axis[0],
        stations.axis[1],
        step.value * modes.u_x[mode - 1],
        step.value * modes.u_z[mode - 1],
    )
