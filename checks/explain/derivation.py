"""The derivation of a check, or of one quantity in it."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.evaluation.points import Points
from ...engine.packs.pack import Pack
from ...engine.tracing.justification import Justification, justify
from ...engine.tracing.trace import Step, trace
from ...files import InputError, Location
from ..calculation import Calculation, choose
from ..overrides import read_given
from ..results import CheckResult, by_importance


@dataclass(frozen=True, eq=False)
class Derivation:
    code: str
    step: Step
    justification: Justification
    check: CheckResult | None = None  # the one in which the quantity was found
    place: str = ""  # the section at which it is evaluated
    notes: tuple[str, ...] = ()  # on the input
    in_table: bool = False  # of a table's row, which has no model


def justify_step(evaluation: Evaluation, step: Step) -> Justification:
    point = Points(np.zeros(1, np.intp), np.array([step.variant]), np.array([step.row]))
    return justify(evaluation, {step.rule.name: point}, 1)[0]


def derive_rule(pack: Pack, quantity: str, given: Mapping[str, str]) -> Derivation:
    """One rule on given values, with no model."""
    pack.rule(quantity, Location("quantity"))
    values = read_given(pack, given, lambda name: Location(f"{name}={given[name]}"))
    evaluation = Evaluation(pack, given=values)
    step = trace(evaluation, quantity)
    justification = justify_step(evaluation, step)
    unused = [name for name in given if name not in justification.given and step.value is not None]
    notes = tuple(f"{name} is given but not used" for name in unused)
    return Derivation(pack.code, step, justification, notes=notes)


def derive_check(
    calculation: Calculation, code: str, check: CheckResult, quantity: str | None = None
) -> Derivation:
    evaluation = calculation.evaluation_of(code, check)
    step = trace(evaluation, check.rule, row=check.address.row)
    if quantity is not None:
        within = next((below for below in step.walk() if below.rule.name == quantity), None)
        step = within or trace(evaluation, quantity, row=check.address.row)
    return Derivation(code, step, justify_step(evaluation, step), check, evaluation.subject.place(step.row))


def derive(
    calculation: Calculation,
    code: str,
    quantity: str | None = None,
    member: str | None = None,
    combination: str | None = None,
    method: str | None = None,
) -> Derivation:
    """The governing check among those picked, or a quantity in the most critical check that uses it."""
    structure, pack = calculation.structure, calculation.packs[code]
    if quantity is not None:
        pack.rule(quantity, Location("quantity"))
    choose(member, [each.name for each in structure.members], "member")
    choose(combination, list(structure.combinations), "combination")
    checks = [
        check
        for check in calculation.result(code).checks
        if member in (None, check.member)
        and combination in (None, check.combination)
        and method in (None, check.method)
    ]
    if not checks:
        raise InputError.at(Location("--method"), f"{code} has no method '{method}'")
    checks = by_importance(checks)
    using = (check for check in checks if quantity in (check.rule, *check.address.rules, *check.overridden))
    return derive_check(calculation, code, next(using, checks[0]), quantity)
