"""The solver on the model's own stiffnesses, with no code's factors."""

import numpy as np

from ..engine.language.arithmetic import Values
from ..files import InputError, Problem
from .analysis.frames import locating_errors
from .analysis.large_displacements import LargeMechanics
from .analysis.lateral import LateralShapes
from .analysis.mechanics import Mechanics
from .calculation import Calculation

MATERIAL_ROLES = {
    "material.E": "elastic_modulus",
    "material.G": "shear_modulus",
    "material.density": "density",
}


class Unfactored:
    """The first code supplies what a material lacks, and `notes` says so."""

    def __init__(self, calculation: Calculation, index: int, combination: str) -> None:
        self._calculation, self._index = calculation, index
        self._part = calculation.parts[index][combination]
        self.structure = self._part.structure
        self.notes: list[str] = []
        self.why_no_lateral_modes: str | None = None

    def mechanics(self) -> Mechanics:
        return self._part.built_in.mechanics(self._argument)

    def large(self) -> LargeMechanics:
        return self._part.built_in.large(self._argument)

    def lateral_modes(self, count: int) -> LateralShapes | None:
        """None if the model does not allow the analysis; `why_no_lateral_modes` then holds the cause."""
        solver = self._part.built_in
        if (obstacle := solver.why_not_lateral()) is not None:
            return self._no_lateral_modes(obstacle.text)
        try:
            stiffness = {name: self._argument(name) for name in ("EI_lateral", "GI_t", "EI_w", "i_p")}
        except InputError as error:
            return self._no_lateral_modes(str(error.problems[0]))
        with locating_errors(self.structure):
            lateral = solver.lateral(lambda key: stiffness[key] if key in stiffness else self._argument(key))
            return lateral.modes(count)

    def _no_lateral_modes(self, cause: str) -> None:
        self.why_no_lateral_modes = cause
        self.notes.append(f"no alpha_cr_op: {cause}")

    def _argument(self, name: str) -> Values:
        value = self._value
        match name:
            case "EI" | "EI_lateral":
                z = self._part.stations.about_z == (name == "EI")
                return value("material.E") * np.where(z, value("section.I_z", z), value("section.I_y", ~z))
            case "GI_t":
                return value("material.G") * value("section.I_t")
            case "EI_w":
                return value("material.E") * value("section.I_w")
            case "i_p":
                return np.sqrt((value("section.I_y") + value("section.I_z")) / value("section.A"))
            case _:
                return value("material.E" if name == "EA" else "material.density") * value("section.A")

    def _value(self, key: str, needed: np.ndarray | bool = True) -> Values:
        calculation, stations, structure = self._calculation, self._part.stations, self.structure
        values = structure.values(key, stations.member, stations.along_member)
        pack, role = next(iter(calculation.packs.values()), None), MATERIAL_ROLES.get(key)
        hint = "; give it, or name a code that supplies it" if role else ""
        if pack and role and role not in pack.roles:
            hint = f"; {pack.lacks(role)}"
            if calculation.given[pack.code]:  # one of these may be meant for it
                self.notes.append(pack.lacks(role))
        elif pack and role and ((rule := pack.roles[role]) in structure.overrides or np.isnan(values).any()):
            supplied = calculation.evaluation(pack, self._index, self._part.combination).value(rule)
            values = np.broadcast_to(supplied, (1, len(values)))[0]
            if not np.isnan(values).any():
                origin = "set" if rule in structure.overrides else pack.code
                self.notes.append(f"{rule} is taken from {origin}")
        if (absent := np.isnan(values) & needed).any():
            owner, _, name = key.partition(".")
            raise InputError(
                Problem(structure.origin(key, member), f"the analysis needs {name} of this {owner}{hint}")
                for member in np.unique(stations.member[absent]).tolist()
            )
        return values
