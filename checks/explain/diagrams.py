"""What drawings show: values at the stations of a whole model, or the reason why there are none."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ...engine.language.arithmetic import Indices, Values
from ...engine.language.rules import SolverCall
from ...engine.packs.graph import resting_on
from ...engine.tracing.trace import trace
from ...files import InputError
from ...solvers import Unstable
from ..analysis.frames import locating_errors
from ..analysis.load_paths import TracedPath, traced_path
from ..analysis.quantities import QUANTITIES, WITH_LARGE_DISPLACEMENTS
from ..analysis.slack import SlackMechanism
from ..analysis.stations import Stations
from ..calculation import Calculation
from ..imperfect_geometry import amplitude_rule, scaled_part
from ..results import ANSWERS, SERVICE, CheckResult
from ..subjects.user_results import results_give, results_give_forces
from ..unfactored import Unfactored

_NO_DISPLACEMENTS = "'results' in the model takes the solver's place, and gives no displacements"
_Result = TypeVar("_Result")


class NothingToDraw(Exception):
    """There is nothing to draw. The text says why."""


@dataclass(frozen=True, eq=False)
class Outline:
    """The stations of all connected parts, one part after another."""

    names: tuple[str, ...]  # of the members
    member: Indices
    s: Values
    points: Values  # (row, 2): x, z
    angle: Values

    @property
    def rows(self) -> list[Indices]:
        """Of each member."""
        return np.split(np.arange(len(self.s)), np.flatnonzero(np.diff(self.member)) + 1)


@dataclass(frozen=True, eq=False)
class BucklingShape:
    factor: float
    offsets: Values  # (row, 2): u_x and u_z in the plane, u_y and the twist out of it


@dataclass(frozen=True, eq=False)
class ImperfectShape:
    mode: int
    amplitude: float
    offsets: Values  # (row, 2), in m
    critical_row: int | None
    critical_section: str
    check: CheckResult  # the most critical one that rests on it


@dataclass(frozen=True, eq=False)
class Usage:
    """One method along the members."""

    method: str
    values: Values  # NaN where it has no result
    decides: np.ndarray


def _reason(error: InputError) -> str:
    return error.problems[0].message


class Diagrams:
    def __init__(self, calculation: Calculation) -> None:
        self._calculation = calculation
        self._stations: list[Stations] = [next(iter(part.values())).stations for part in calculation.parts]
        self._starts = np.cumsum([0, *map(len, self._stations)])
        first_members = np.cumsum([0, *(len(each.structure.members) for each in self._stations)])
        axis = np.concatenate([each.axis for each in self._stations], axis=1)
        self.outline = Outline(
            tuple(member.name for each in self._stations for member in each.structure.members),
            np.concatenate([each.member + first_members[n] for n, each in enumerate(self._stations)]),
            np.concatenate([each.along_member for each in self._stations]),
            axis[:2].T,
            axis[2],
        )

    def governing_combination(self, code: str) -> str:
        check = self._calculation.result(code).governing
        return next(iter(self._calculation.structure.combinations)) if check is None else check.combination

    def force(self, combination: str, name: str) -> tuple[Values, bool]:
        """Without imperfections, and whether of second order: it is if every part has such an equilibrium."""
        if results_give_forces(self._calculation.structure, combination):
            raise NothingToDraw("the forces come from 'results' in the model, not from the built-in solver")
        try:
            states, second_order = self._solved(combination, lambda part: part.mechanics().second_order), True
        except Unstable:
            states, second_order = self._solved(combination, lambda part: part.mechanics().first_order), False
        return np.concatenate([getattr(state, name)[0] for state in states]), second_order

    def with_large_displacements(self) -> list[str]:
        """Of the combinations that use this analysis, those that govern strength or deflections."""
        calculation, names = self._calculation, []
        for code in calculation.codes:
            rules = {
                name
                for name, rule in calculation.packs[code].rules.items()
                if isinstance(rule.body, SolverCall)
                and QUANTITIES[rule.body.quantity].analysis in WITH_LARGE_DISPLACEMENTS
            }
            if calculation.structure.large_displacement:
                names.append(self.governing_combination(code))
            users = [check for check in calculation.result(code).checks if rules & check.address.rules]
            for service in (False, True):
                if alike := [check for check in users if (check.limit_state == SERVICE) == service]:
                    names.append(max(alike, key=lambda check: check.importance).combination)
        return [name for name in dict.fromkeys(names) if not results_give_forces(calculation.structure, name)]

    def load_paths(self, combination: str) -> list[TracedPath]:
        return self._solved(combination, lambda part: traced_path(part.structure, part.large()))

    def mode(self, combination: str) -> BucklingShape:
        """The lowest of any part; the other parts stay still."""
        structure = self._calculation.structure
        given = structure.results.get(combination)
        if given and (
            given.alpha_cr
            or results_give_forces(structure, combination)
            or results_give(structure, combination, "M_mode")
        ):
            raise NothingToDraw(_NO_DISPLACEMENTS)
        try:
            parts = self._solved(combination, lambda part: part.mechanics().modes(0.0, 1, 1))
        except Unstable as error:
            raise NothingToDraw(str(error)) from None
        return self._lowest([(m.factors, m.u_x, m.u_z) for m in parts], "nothing is in compression")

    def lateral_mode(self, combination: str) -> BucklingShape:
        """The lowest of any part; the other parts stay still."""
        given = self._calculation.structure.results.get(combination)
        if given and (given.alpha_cr_op or results_give_forces(self._calculation.structure, combination)):
            raise NothingToDraw(_NO_DISPLACEMENTS)
        found = []
        for part in range(len(self._stations)):
            unfactored = Unfactored(self._calculation, part, combination)
            try:
                modes = unfactored.lateral_modes(1)
            except SlackMechanism as error:
                raise NothingToDraw(_reason(error)) from None
            if modes is None:
                raise NothingToDraw(unfactored.why_no_lateral_modes)
            found.append((modes.factors, modes.u_y, modes.twist))
        return self._lowest(found, "these forces cannot buckle it out of the plane")

    def _lowest(self, parts: list[tuple[Values, Values, Values]], why_none: str) -> BucklingShape:
        """Of each part's critical factors and the two components of its modes."""
        shapes = [
            BucklingShape(float(factors[0]), self._in_whole_model(part, first[0], second[0]))
            for part, (factors, first, second) in enumerate(parts)
            if len(factors)
        ]
        if not shapes:
            raise NothingToDraw(why_none)
        return min(shapes, key=lambda shape: shape.factor)

    def imperfection(self, code: str, combination: str) -> ImperfectShape:
        """The scaled mode that counts in the most critical check that uses one."""
        calculation = self._calculation
        try:
            rule = amplitude_rule(calculation.packs[code])
            checks = [
                check
                for check in calculation.result(code).checks
                if check.combination == combination and rule in (*check.address.rules, *check.overridden)
            ]
            check = max(checks, key=lambda check: check.severity, default=None)
            if check is None or check.utilisation is None:
                raise NothingToDraw(self._why_unscaled(code, combination, rule))
            top = trace(calculation.evaluation_of(code, check), check.rule, row=check.address.row)
            mode = 1 + next((step.variant for step in top.walk() if step.rule.name == rule), 0)
            part = scaled_part(calculation, code, check.address.part, combination, mode)
        except InputError as error:
            raise NothingToDraw(_reason(error)) from None
        if part is None:
            raise NothingToDraw("nothing is in compression")
        index = check.address.part
        row = None if part.critical_row is None else int(self._starts[index]) + part.critical_row
        offsets = self._in_whole_model(index, part.offset_x, part.offset_z)
        return ImperfectShape(mode, part.amplitude, offsets, row, part.critical_section, check)

    def usage(self, code: str, combination: str) -> list[Usage]:
        calculation, outline = self._calculation, self.outline
        rows_of = dict(zip(outline.names, outline.rows, strict=True))
        pack, size = calculation.packs[code], len(outline.s)
        evaluations = [calculation.evaluation(pack, part, combination) for part in range(len(self._stations))]
        found: dict[str, Usage] = {}
        for check in calculation.result(code).checks:
            if check.combination == combination and check.status in ANSWERS and check.utilisation is not None:
                part, rows = check.address.part, rows_of[check.member]
                values = np.broadcast_to(evaluations[part].value(check.rule), (1, len(self._stations[part])))
                if check.rule not in found:
                    found[check.rule] = Usage(check.method, np.full(size, np.nan), np.zeros(size, bool))
                found[check.rule].values[rows] = values[0, rows - self._starts[part]]
                found[check.rule].decides[rows] = check.decides
        if not found:
            raise NothingToDraw("no method gives a utilisation")
        return list(found.values())

    def _why_unscaled(self, code: str, combination: str, rule: str) -> str:
        rules = self._calculation.packs[code].rules
        resting = {rule, *resting_on(rules, [rule], among=rules)}
        notes = (
            check.notes[0]
            for check in self._calculation.result(code).checks
            if check.combination == combination and check.rule in resting and check.notes
        )
        return next(notes, "no result rests on a scaled buckling mode")

    def _solved(self, combination: str, analyse: Callable[[Unfactored], _Result]) -> list[_Result]:
        """For each part. What the solver refuses, or the model lacks, becomes the reason for no drawing."""
        results = []
        for part, stations in enumerate(self._stations):
            try:
                with locating_errors(stations.structure):
                    results.append(analyse(Unfactored(self._calculation, part, combination)))
            except InputError as error:
                raise NothingToDraw(_reason(error)) from None
        return results

    def _in_whole_model(self, part: int, u_x: Values, u_z: Values) -> Values:
        offsets = np.zeros_like(self.outline.points)
        offsets[self._starts[part] : self._starts[part + 1]] = np.column_stack([u_x, u_z])
        return offsets
