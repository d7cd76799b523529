"""The solver service on values that users bring from their own program."""

import numpy as np

from ...engine.language.arithmetic import Values
from ...engine.language.rules import Finding
from ...engine.language.vocabulary import Answer
from ...model import CombinationResults, Structure
from ..analysis.service import LATERAL_QUANTITIES, MODE_QUANTITIES, Arguments, BuiltInSolver, no_answer
from ..analysis.stations import Stations

ORIGIN = "results"
_FORCES = ("N", "V", "M", "N_II", "M_II")
_ONE_MODE = "only the buckling mode given under 'results' is considered"


def results_give(structure: Structure, combination: str, *keys: str) -> bool:
    """Whether `results` gives one of these for any member."""
    members = structure.results[combination].members.values() if combination in structure.results else ()
    return any(getattr(member, key) is not None for member in members for key in keys)


def results_give_forces(structure: Structure, combination: str) -> bool:
    return results_give(structure, combination, *_FORCES)


def member_values(stations: Stations, results: CombinationResults, key: str) -> Values:
    """One value a station, with NaN on members for which none is given."""
    values = np.full(len(stations), np.nan)
    members = stations.structure.members
    for member, rows in zip(
        members, np.split(np.arange(len(stations)), stations.groupings["member"].starts[1:]), strict=True
    ):
        if (given := getattr(results.members.get(member.name), key, None)) is not None:
            series = np.atleast_1d(given)
            along = np.linspace(0, member.length, len(series))
            values[rows] = np.interp(stations.along_member[rows], along, series)
    return values[None]


class UserResults:
    """Once forces are brought, the model's loads may be a stand-in, so the solver supplies nothing."""

    def __init__(
        self, stations: Stations, combination: str, results: CombinationResults, built_in: BuiltInSolver
    ) -> None:
        self._stations, self._combination, self._built_in = stations, combination, built_in
        self._results = results
        self._has_forces = results_give_forces(stations.structure, combination)

    def solve(self, quantity: str, argument: Arguments) -> Answer:
        if quantity in MODE_QUANTITIES:
            return self._of_mode(quantity, argument)
        if quantity == "alpha_cr_op" and self._results.alpha_cr_op is not None:
            return Answer(np.full((1, 1), self._results.alpha_cr_op), origin=ORIGIN)
        if quantity == "alpha_cr_op_stated" and self._results.alpha_cr_op is None and not self._has_forces:
            return no_answer("not_required", "'results' gives no alpha_cr_op")
        if not self._has_forces:
            return self._built_in.solve(quantity, argument)
        if quantity in LATERAL_QUANTITIES and self._stations.structure.out_of_plane == "held":
            return self._built_in.solve(quantity, argument)
        if quantity in LATERAL_QUANTITIES:
            key = {"alpha_cr_op_N": "N_cr_op", "alpha_cr_op_M": "M_cr"}.get(quantity, quantity)
            return Answer(np.full((1, 1), np.nan), lambda _: self._absent(key))
        if quantity == "V_II":
            return self._along_members(
                "V", "the shear force given under 'results' also stands for second order"
            )
        if quantity == "N_II" and self._gives("M_II") and not self._gives("N_II"):
            return self._along_members(
                "N", "the axial force given under 'results' also stands for second order"
            )
        if quantity in ("N_III", "V_III", "M_III"):
            second = quantity.removesuffix("I")
            key = second if second in _FORCES and self._gives(second) else quantity[0]
            return self._along_members(key, f"{key} under 'results' stands for large displacements")
        if quantity in _FORCES:
            return self._along_members(quantity)
        return no_answer(
            "not_applicable", "the method needs the built-in solver, but 'results' gives the forces"
        )

    def _gives(self, key: str) -> bool:
        return results_give(self._stations.structure, self._combination, key)

    def _absent(self, what: str, *path: str) -> Finding:
        location = self._stations.structure.location("results", self._combination, *path)
        return Finding("missing", f"{what} is not given under 'results' ({location})")

    def _along_members(self, key: str, *remarks: str) -> Answer:
        def fault(row: int) -> Finding:
            name = self._stations.structure.members[self._stations.member[row]].name
            return self._absent(f"{key} of member {name}", "members", name)

        return Answer(member_values(self._stations, self._results, key), fault, remarks, origin=ORIGIN)

    def _of_mode(self, quantity: str, argument: Arguments) -> Answer:
        alpha_cr = self._results.alpha_cr
        if alpha_cr is None:
            if self._has_forces or self._gives("M_mode"):
                return Answer(np.full((1, 1), np.nan), lambda _: self._absent("alpha_cr"))
            return self._built_in.solve(quantity, argument)
        if quantity == "alpha_cr":
            return Answer(np.full((1, 1), alpha_cr), remarks=[_ONE_MODE], origin=ORIGIN)
        if quantity == "modes_complete":
            return Answer(np.zeros((1, 1)), origin=ORIGIN)
        if quantity == "mode_drive" and (self._has_forces or self._gives("M_mode")):
            return Answer(np.ones((1, 1)), origin=ORIGIN)
        if quantity == "M_mode" and (self._has_forces or self._gives("M_mode")):
            return self._along_members("M_mode")
        if self._has_forces:
            return no_answer("missing", "'results' does not give the displacements of the mode")
        answer = self._built_in.solve(quantity, argument)
        shape = "the mode's shape is the built-in solver's first"
        return Answer(answer.values[:1], answer.fault, [*answer.remarks, shape], answer.variants[:1])
