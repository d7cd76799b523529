"""The solver service on values that users give from their own program."""

import numpy as np

from ...engine.language.arithmetic import Values
from ...engine.language.rules import Finding
from ...engine.language.vocabulary import Answer
from ...model import CombinationResults, Structure
from ..analysis.quantities import Arguments, SolverQuantity, no_answer
from ..analysis.service import BuiltInSolver
from ..analysis.stations import Stations

ORIGIN = "results"
# The keys under `results`: forces in first and second order, and critical loads out of the plane.
_FORCES = ("N", "V", "M", "N_II", "M_II")
_SECOND_ORDER = {"N": "N_II", "M": "M_II"}
_LATERAL = {"axial": "N_cr_op", "moments": "M_cr"}
_ONE_MODE = "only the buckling mode given under 'results' is considered"
_UNSOLVED = Finding("not_applicable", "the method needs the built-in solver, but 'results' gives the forces")


def results_give(structure: Structure, combination: str, *keys: str) -> bool:
    """Whether `results` gives one of these for any member."""
    members = structure.results[combination].members.values() if combination in structure.results else ()
    return any(getattr(member, key) is not None for member in members for key in keys)


def results_give_forces(structure: Structure, combination: str) -> bool:
    return results_give(structure, combination, *_FORCES)


def member_values(stations: Stations, results: CombinationResults, key: str) -> Values:
    """One value a station, with NaN on members for which none is given."""
    values = np.full(len(stations), np.nan)
    of_members = np.split(np.arange(len(stations)), stations.groupings["member"].starts[1:])
    for member, rows in zip(stations.structure.members, of_members, strict=True):
        if (given := getattr(results.members.get(member.name), key, None)) is not None:
            series = np.atleast_1d(given)
            along = np.linspace(0, member.length, len(series))
            values[rows] = np.interp(stations.along_member[rows], along, series)
    return values[None]


class UserResults:
    """Once forces are given, the model's loads may be a stand-in, so the solver supplies nothing."""

    def __init__(
        self, stations: Stations, combination: str, results: CombinationResults, built_in: BuiltInSolver
    ) -> None:
        self._stations, self._combination, self._built_in = stations, combination, built_in
        self._results = results
        self._has_forces = results_give_forces(stations.structure, combination)

    def solve(self, quantity: SolverQuantity, argument: Arguments) -> Answer:
        component, alpha_cr_op = quantity.component, self._results.alpha_cr_op
        match quantity.analysis:
            case "modes":
                return self._of_mode(quantity, argument)
            case "lateral" if component == "all" and alpha_cr_op is not None:
                return Answer(np.full((1, 1), alpha_cr_op), origin=ORIGIN)
            case _ if not self._has_forces:
                return self._built_in.solve(quantity, argument, alpha_cr_op)
            case "lateral" if self._stations.structure.out_of_plane == "held":
                return self._built_in.solve(quantity, argument)
            case "lateral":
                return no_answer(self._absent(_LATERAL.get(component, quantity.name)))
            case "first_order":
                return self._along_members(component)
            case "second_order":
                return self._second_order(component)
            case "large":
                second = _SECOND_ORDER.get(component, component)
                key = second if self._gives(second) else component
                return self._along_members(key, f"{key} under 'results' stands for large displacements")
            case _:
                return no_answer(_UNSOLVED)

    def _second_order(self, force: str) -> Answer:
        if force == "V" or (force == "N" and self._gives("M_II") and not self._gives("N_II")):
            meaning = "shear" if force == "V" else "axial"
            remark = f"the {meaning} force given under 'results' also stands for second order"
            return self._along_members(force, remark)
        return self._along_members(_SECOND_ORDER[force])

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

    def _of_mode(self, quantity: SolverQuantity, argument: Arguments) -> Answer:
        alpha_cr, own_mode = self._results.alpha_cr, self._has_forces or self._gives("M_mode")
        if alpha_cr is None:
            if own_mode:
                return no_answer(self._absent("alpha_cr"))
            return self._built_in.solve(quantity, argument)
        match quantity.component:
            case "factor":
                return Answer(np.full((1, 1), alpha_cr), remarks=[_ONE_MODE], origin=ORIGIN)
            case "complete":
                return Answer(np.zeros((1, 1)), origin=ORIGIN)
            case "compression" if own_mode:
                return Answer(np.ones((1, 1)), origin=ORIGIN)
            case "M" if own_mode:
                return self._along_members("M_mode")
        if self._has_forces:
            return no_answer(Finding("missing", "'results' does not give the displacements of the mode"))
        answer = self._built_in.solve(quantity, argument)
        shape = "the mode's shape is the built-in solver's first"
        return Answer(answer.values[:1], answer.fault, [*answer.remarks, shape], answer.variants[:1])
