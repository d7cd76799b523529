"""The forces that a verdict must not overlook: which checks read each, and where it acts in a model."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache, partial
from itertools import product
from typing import NamedTuple

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.language.arithmetic import Flags, Values
from ...engine.language.rules import SolverCall
from ...engine.packs.pack import Pack
from ...engine.packs.quantities_read import quantities_read
from ..analysis.quantities import QUANTITIES, SECTION_FORCES, SolverQuantity, in_plane
from ..results import Reason
from .round_off import NOISE, RoundOff

METHOD = "unread_force"


class Force(NamedTuple):
    name: str
    quantity: str  # of the solver


FORCES = COMPRESSION, TENSION, SHEAR, MOMENT, SECOND_ORDER = (
    Force("axial compression", "N"),
    Force("axial tension", "N"),
    Force("shear force", "V"),
    Force("bending moment", "M"),
    Force("second-order moment that is given", "M_II"),
)


def _forces_in(quantity: SolverQuantity, sign: int) -> Iterator[tuple[Force, str]]:
    """Each force that a check reads through this quantity, with each bending axis for which it does."""
    forces, axes = [COMPRESSION if force == "N" else MOMENT for force in quantity.caused_by], "yz"
    if quantity.is_force:
        force = SECTION_FORCES[quantity.component]
        axial = TENSION if sign > 0 else COMPRESSION
        forces, axes = [{"N": axial, "V": SHEAR, "M": MOMENT}[force.in_plane]], force.bending_axes
        if force.in_plane == "M" and quantity.analysis in ("second_order", "large"):
            forces.append(SECOND_ORDER)
    return product(forces, axes)


@lru_cache(maxsize=64)
def axes_read(pack: Pack) -> dict[tuple[str, Force], str]:
    """For each check and force, the bending axes of the members in which the one reads the other."""
    found: dict[tuple[str, Force], str] = {}
    for name in (name for name, rule in pack.rules.items() if rule.check):
        quantities = quantities_read(pack)[name].quantities
        read: set[tuple[Force, str]] = set()
        by_axis: set[tuple[Force, str]] = set()
        for quantity, sign in ((QUANTITIES[each], sign) for each, sign in quantities):
            (read if in_plane(quantity) is quantity else by_axis).update(_forces_in(quantity, sign))
        # A check of M_y also meets M, in M_cr or a moment factor. That does not make it a check of M_z.
        named = {force for force, _ in by_axis} | {SECOND_ORDER for force, _ in by_axis if force == MOMENT}
        read = by_axis | {each for each in read if each[0] not in named}
        found |= {(name, force): "".join(a for a in "yz" if (force, a) in read) for force in FORCES}
    return found


def _solver_calls(pack: Pack) -> dict[str, SolverCall]:
    return {name: rule.body for name, rule in pack.rules.items() if isinstance(rule.body, SolverCall)}


def unread_reason(pack: Pack, force: Force) -> Reason:
    """It names a rule by which a check can read the force."""
    names = [name for name, call in _solver_calls(pack).items() if call.quantity == force.quantity]
    if force == COMPRESSION:  # better still is one that leaves tension out
        names[:0] = (name for name, reach in quantities_read(pack).items() if reach.quantities == {("N", -1)})
    return Reason("unread_force", force.name, rules=(names[0] if names else f"'solver: {force.quantity}'",))


class _NoStiffnessError(Exception):
    pass


def _solve(evaluation: Evaluation, quantity: str) -> Values | None:
    """With the stiffnesses of the pack's own call for it, or else of any. None if it has none."""

    def stiffness(call: SolverCall, name: str) -> Values:
        values = evaluation.calculate(next(each.formula for each in call.arguments if each.name == name))
        if not np.isfinite(values).all():
            raise _NoStiffnessError
        return values

    for name, call in sorted(_solver_calls(evaluation.pack).items(), key=lambda c: c[1].quantity != quantity):
        if call.quantity == quantity and not np.isnan(values := evaluation.value(name)).any():
            return values[0]
        with suppress(_NoStiffnessError):
            return evaluation.subject.solve(quantity, partial(stiffness, call)).values[0]
    return None


def acts_in_model(evaluation: Evaluation, round_off: RoundOff, force: Force) -> Flags:
    """Whether it is above round-off, at each section. One that the pack cannot find is taken to be."""
    given = np.asarray(evaluation.subject.input("results.second_order"))[0] == 1
    if force == SECOND_ORDER and not given.any():
        return given
    if (values := _solve(evaluation, force.quantity)) is None:
        return np.ones(1, bool)
    if force in (COMPRESSION, TENSION):
        return (values if force == TENSION else -values) > np.fmax(round_off.axial(), NOISE)
    size = np.abs(values)
    if force == SECOND_ORDER:
        first_order = _solve(evaluation, MOMENT.quantity)
        size = given * (size - np.nan_to_num(0 if first_order is None else np.abs(first_order)))
    return size > np.fmax(round_off.shear() if force == SHEAR else round_off.moment(), NOISE)
