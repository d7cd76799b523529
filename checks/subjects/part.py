"""One connected structure under one combination, as the rule engine sees it."""

from copy import copy
from functools import lru_cache

import numpy as np

from ...engine.language.arithmetic import Flags, Values
from ...engine.language.vocabulary import Answer, Grouping, Labels
from ...model import LABEL_KEYS, VALUE_UNITS, CombinationResults, Structure
from ..analysis.quantities import QUANTITIES, Arguments, by_section_axes, in_plane
from ..analysis.service import Analyses, BuiltInSolver
from ..analysis.stations import NO_CHAIN, Stations
from .arch_inputs import LOAD_FACTS, arch_input
from .user_results import UserResults, member_values, results_give_forces

# Small structures keep the analyses of several combinations, as explanations and drawings come back to them.
_KEPT_STATIONS = 5000


class ModelInputs:
    """The inputs that no combination changes, and the analyses of the combinations that were used last."""

    def __init__(self, stations: Stations) -> None:
        self.stations = stations
        self.analyses = lru_cache(max(1, _KEPT_STATIONS // len(stations)))(lambda _: Analyses())
        self._known: dict[str, Values | Labels] = {}

    def under(self, structure: Structure) -> "ModelInputs":
        """For a structure that differs only in its loads or its mesh."""
        stations = copy(self.stations)
        stations.structure = structure
        other = ModelInputs(stations)
        other._known = self._known
        return other

    def __getitem__(self, key: str) -> Values | Labels:
        if key not in self._known:
            found = self._look_up(key)
            self._known[key] = found if isinstance(found, Labels) else np.atleast_2d(np.asarray(found, float))
        return self._known[key]

    def _look_up(self, key: str) -> np.ndarray | float | Labels:
        stations = self.stations
        structure = stations.structure
        owner, _, name = key.partition(".")
        match key:
            case "section.class":
                return np.array([float(label or "nan") for label in structure.labels(key)])[stations.member]
            case _ if key in LABEL_KEYS:
                return Labels(structure.labels(key), stations.member)
            case _ if key in VALUE_UNITS:
                return structure.values(key, stations.member, stations.along_member)
            case "material.graded":
                graded = [grade is not None for grade in structure.labels("material.grade")]
                return np.array(graded)[stations.member]
            case "span.position":
                return stations.position
            case "span.direction":
                return stations.spans.direction[stations.bar]
            case "span.prismatic":
                prismatic = [stations.is_prismatic(span.bars) for span in stations.span_list]
                return np.array(prismatic)[stations.span]
            case "segment.position":
                return stations.segments.position(stations.stretch, stations.s)
            case "segment.direction":
                return stations.segments.direction(stations.stretch)
            case "member.curvature":
                return stations.curvature
            case "structure.height":
                return float(np.ptp(stations.axis[1]))
            case "member.tension_only":
                return np.array([member.tension_only for member in structure.members])[stations.member]
            case "structure.large_displacement":
                return structure.large_displacement
            case "structure.held":
                return structure.out_of_plane == "held"
            case "structure.restrained":
                return isinstance(structure.out_of_plane, tuple)
            case "arch.member":
                return stations.arches.of_bar[stations.bar] != NO_CHAIN
            case _ if owner == "span":
                return np.array([getattr(span, name) for span in stations.span_list])[stations.span]
            case _ if owner == "segment":
                return getattr(stations.segments, name)[stations.segment]
            case _:
                return arch_input(stations, name)


class LoadedPart:
    def __init__(self, inputs: ModelInputs, combination: str) -> None:
        self.inputs = inputs
        self.stations = inputs.stations
        self.structure = self.stations.structure
        self.combination = combination
        self.built_in = BuiltInSolver(self.stations, combination, inputs.analyses)
        self._results = self.structure.results.get(combination)
        self._solver = self._solver_for(self._results)
        self._hidden: str | None = None

    def _solver_for(self, results: CombinationResults | None) -> BuiltInSolver | UserResults:
        if results is None:
            return self.built_in
        return UserResults(self.stations, self.combination, results, self.built_in)

    def without(self, key: str) -> "LoadedPart":
        """As if the model did not state this input. It shares the analyses."""
        other, name = copy(self), key.partition(".")[2]
        other._hidden = key
        if self._results is not None and name in CombinationResults.model_fields:
            other._solver = self._solver_for(self._results.model_copy(update={name: None}))
        return other

    def is_given(self, key: str) -> Flags:
        """(row,), for an input that is a number."""
        return np.broadcast_to(~np.isnan(np.asarray(self.input(key))), (1, len(self.stations)))[0]

    def input(self, key: str) -> Values | Labels:
        if key == self._hidden:
            return np.full((1, 1), np.nan)
        owner, _, name = key.partition(".")
        loading = self.structure.combinations[self.combination]
        if key == "combination.load_offset":
            offsets = np.concatenate([loading.height[:, 1], loading.raised_height[:, 1]])
            return np.full((1, 1), np.abs(offsets).max(initial=0))
        if owner == "combination":
            return Labels([getattr(loading, name)], np.zeros(1, np.intp))
        if owner == "arch" and name in LOAD_FACTS:
            return arch_input(self.stations, name, loading)
        if key == "structure.analysed":
            return np.full((1, 1), float(not results_give_forces(self.structure, self.combination)))
        if owner != "results":
            return self.inputs[key]
        if self._results is None:
            return np.full((1, 1), np.nan)
        if name == "second_order":
            N_II, M_II = (member_values(self.stations, self._results, force) for force in ("N_II", "M_II"))
            return np.where(np.isnan(N_II) & np.isnan(M_II), 0.0, 1.0)
        if name == "alpha_cr":
            return np.full((1, 1), self._results.alpha_cr or np.nan)
        return member_values(self.stations, self._results, name)

    def describe_input(self, key: str, row: int) -> str | None:
        owner, _, name = key.partition(".")
        if owner == "combination":
            at = self.structure.location("combinations", self.combination)
            return f"{name} of combination {self.combination} ({at})"
        index = int(self.stations.member[row])
        member = self.structure.members[index]
        entry = {"section": member.sections[0], "material": member.material, "member": member.name}.get(owner)
        return None if entry is None else f"{name} of {owner} {entry} ({self.structure.origin(key, index)})"

    def solve(self, quantity: str, argument: Arguments) -> Answer:
        asked = QUANTITIES[quantity]
        return by_section_axes(asked, self._solver.solve(in_plane(asked), argument), self)

    def grouping(self, scope: str) -> Grouping:
        return self.stations.by_arch if scope == "arch" else self.stations.groupings[scope]

    def place(self, row: int) -> str:
        return self.stations.describe(row)
