"""The solver as rules see it: named quantities at the stations, cached on what they were computed from."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import cast

import numpy as np

from ...engine.language.arithmetic import Values
from ...engine.language.rules import Finding
from ...engine.language.vocabulary import Answer
from ...files import InputError
from ...solvers import Unstable
from ...solvers.lateral.frame import Effects
from . import imperfections
from .frames import locating_errors
from .large_displacements import LargeMechanics
from .lateral import Factor, LateralMechanics, lacking_depth, swayed_critical_force
from .mechanics import Mechanics
from .quantities import LATERAL_STIFFNESS, AnalysisName, Arguments, SolverQuantity, no_answer
from .sampling import Forces, ModeShapes, sample
from .slack import SlackMechanism
from .stations import Stations
from .sway_effects import least_shear_ratio

_MOST_MODES = 1000
CANNOT_BUCKLE = Finding("not_required", "these forces cannot buckle it out of the plane")
_NO_MODES = Finding("not_applicable", "nothing is in compression, so there is no critical load")


def _unless_infinite(critical: Values) -> Answer:
    return Answer(np.where(np.isinf(critical), np.nan, critical), lambda _: CANNOT_BUCKLE)


@dataclass
class Analyses:
    """Those of one connected part under one combination, by the stiffnesses that they were given."""

    linear: dict[bytes, Mechanics] = field(default_factory=dict)
    large: dict[Mechanics, LargeMechanics] = field(default_factory=dict)
    lateral: dict[tuple[Mechanics, bytes], LateralMechanics] = field(default_factory=dict)


class BuiltInSolver:
    """For one connected structure under one combination. Codes that agree on stiffness share an analysis."""

    def __init__(self, stations: Stations, combination: str, kept: Callable[[str], Analyses]) -> None:
        """`kept` gives a combination's analyses so far. It may have let them go."""
        self._stations, self._analyses = stations, partial(kept, combination)
        self._loading = stations.structure.combinations[combination]

    def solve(self, quantity: SolverQuantity, argument: Arguments, stated: float | None = None) -> Answer:
        """`stated` is the user's critical load factor out of the plane."""
        try:
            with locating_errors(self._stations.structure):
                return self._solve(quantity, argument, stated)
        except Unstable as error:
            return no_answer(Finding("unstable", str(error)))
        except SlackMechanism as error:
            return no_answer(Finding("unstable", error.problems[0].message))

    def _solve(self, quantity: SolverQuantity, argument: Arguments, stated: float | None) -> Answer:
        component = quantity.component
        match quantity.analysis:
            case "lateral" | "lateral_swayed" if obstacle := self.why_not_lateral():
                return no_answer(obstacle)
            case "lateral":
                return _unless_infinite(self.lateral(argument).factors(cast(Factor, component), stated))
            case "lateral_swayed":
                return _unless_infinite(self._swayed_out_of_plane(cast(Effects, component), argument))
            case "large" | "large_drift" | "large_deflections" | "load_path":
                return self._of_large(quantity, self.large(argument))
            case "modes" | "span_modes" if not len(self.modes(argument).factors):
                return no_answer(_NO_MODES)
            case "modes":
                return self._of_modes(component, argument)
            case "span_modes":
                return self._of_spans(component, argument)
            case "deflections":
                return Answer(self.mechanics(argument).deflections.quantity(component))
            case "storeys":
                return Answer(np.full((1, 1), self._of_storeys(component, argument)))
            case analysis:
                mechanics = self.mechanics(argument)
                forces = self._forces(analysis, mechanics, argument)
                remarks = mechanics.remarks_with(forces.too_coarse)
                return Answer(getattr(forces, component), remarks=remarks, variants=forces.names)

    @property
    def too_coarse(self) -> bool:
        """Whether the model's `elements` may have spoilt an analysis so far."""
        analyses = self._analyses()
        linear = any(mechanics.ties.too_coarse for mechanics in analyses.linear.values())
        return linear or any(large.too_coarse for large in analyses.large.values())

    def large(self, argument: Arguments) -> LargeMechanics:
        if (mechanics := self.mechanics(argument)) not in (known := self._analyses().large):
            known[mechanics] = LargeMechanics(self._stations, mechanics)
        return known[mechanics]

    def _of_large(self, quantity: SolverQuantity, large: LargeMechanics) -> Answer:
        component, analysis = quantity.component, quantity.analysis
        found: Forces | float | Finding = getattr(large, component if analysis == "load_path" else "forces")
        if isinstance(found, Finding):
            return no_answer(found)
        if not isinstance(found, Forces):
            values = np.full((1, 1), found)
        elif analysis == "large_deflections":
            values = large.linear.deflections.quantity(component, found)
        else:
            values = getattr(large.drift_forces(found) if analysis == "large_drift" else found, component)
        return Answer(values, remarks=large.remarks)

    def mechanics(self, argument: Arguments) -> Mechanics:
        names = ["EA", "EI", "mass"] if self._loading.self_weight else ["EA", "EI"]
        EA, EI, *mass = arrays = [self._positive(name, argument(name)) for name in names]
        key = b"".join(array.tobytes() for array in arrays)
        if key not in (known := self._analyses().linear):
            known[key] = Mechanics(self._stations, self._loading, EA, EI, mass[0] if mass else None)
        return known[key]

    def modes(self, argument: Arguments) -> ModeShapes:
        mechanics = self.mechanics(argument)
        up_to, most = (float(argument(name).max()) for name in ("modes_up_to", "most_modes"))
        if not 1 <= most <= _MOST_MODES:
            at = self._stations.structure.location("set", "most_modes")
            raise InputError.at(at, f"most_modes is from 1 to {_MOST_MODES}, not {most:g}")
        return mechanics.modes(up_to, 1, int(most))

    def why_not_lateral(self) -> Finding | None:
        """What keeps the model from being analysed out of its plane, whatever its stiffnesses."""
        stations, structure = self._stations, self._stations.structure
        if structure.out_of_plane == "held":
            return Finding("not_required", "the model holds the structure out of its plane")
        if structure.out_of_plane is None:
            cause = "the model says nothing of restraint out of the plane; add out_of_plane"
            return Finding("missing", cause)
        if (row := lacking_depth(stations, self._loading)) is not None:
            member, key = int(stations.member[row]), "b" if stations.about_z[row] else "h"
            section, at = structure.members[member].sections[0], structure.origin(f"section.{key}", member)
            cause = f"{key} of section {section} ({at}) is not given, but 'top' or 'bottom' needs it"
            return Finding("missing", cause)
        return None

    def lateral(self, argument: Arguments) -> LateralMechanics:
        mechanics, stiffness = self.mechanics(argument), self._lateral_stiffness(argument)
        if (key := (mechanics, stiffness.tobytes())) not in (known := self._analyses().lateral):
            known[key] = LateralMechanics(self._stations, self._loading, mechanics.analysis, stiffness)
        return known[key]

    def _lateral_stiffness(self, argument: Arguments) -> Values:
        return np.stack([self._positive(name, argument(name)) for name in LATERAL_STIFFNESS])

    def _swayed_out_of_plane(self, effects: Effects, argument: Arguments) -> Values:
        stations, stiffness = self._stations, self._lateral_stiffness(argument)
        variants: list[tuple[LateralMechanics, Values]] = []
        for analysis in self.mechanics(argument).swayed_analyses(argument("sway")):
            forces = sample(stations, analysis.first_order())
            lateral = LateralMechanics(stations, self._loading, analysis, stiffness)
            variants.append((lateral, np.abs(forces.M) if effects == "moments" else -forces.N))
        return swayed_critical_force(stations, variants, effects)

    def _positive(self, name: str, values: Values) -> Values:
        stations = self._stations
        values = np.broadcast_to(values, (1, len(stations)))[0]
        if values.min() < 0 or (values.min() == 0 and name != "EI_w"):
            member = stations.structure.members[stations.member[values.argmin()]]
            raise InputError.at(member.location, f"member {member.name}: {name} must be greater than zero")
        return values

    def _forces(self, analysis: AnalysisName, mechanics: Mechanics, argument: Arguments) -> Forces:
        match analysis:
            case "bow":
                return mechanics.with_bows(argument("sway"), argument("bow"), self.modes(argument))
            case "arch":
                return mechanics.with_arch_offsets(argument("antisymmetric"), argument("symmetric"))
            case "sway":
                return mechanics.added_by_sway(argument("sway"))
            case "drift":
                return mechanics.added_by_drift(argument("sway"))
            case "second_order":
                return mechanics.second_order
            case _:
                return mechanics.first_order

    def _of_storeys(self, component: str, argument: Arguments) -> float:
        forces = self.mechanics(argument).first_order
        if component == "shear_ratio":
            return least_shear_ratio(self._stations, forces)
        share = float(argument("column_share").max())
        return float(imperfections.fewest_columns(self._stations, forces.N, share))

    def _of_modes(self, component: str, argument: Arguments) -> Answer:
        stations, mechanics, modes = self._stations, self.mechanics(argument), self.modes(argument)
        match component:
            case "factor":
                values = modes.factors[:, None]
            case "M":
                values = modes.M
            case "compression":
                values = mechanics.span_modes(modes).destabilising_share
            case "drift":
                values = np.abs(imperfections.drift(stations, modes.u_x, modes.u_z))[:, stations.span]
            case _:
                return Answer(np.full((1, 1), float(modes.complete)))
        names = [f"mode {number}" for number in range(1, len(values) + 1)]
        return Answer(values, remarks=mechanics.remarks_with(modes.too_coarse), variants=names)

    def _of_spans(self, component: str, argument: Arguments) -> Answer:
        mechanics, modes = self.mechanics(argument), self.modes(argument)
        spans = mechanics.span_modes(modes)
        match component:
            case "bow_resemblance":
                values = spans.resemblance(mechanics.bow_shapes(argument("sway"), argument("bow"), modes))
            case "arch_resemblance":
                offsets = argument("antisymmetric"), argument("symmetric")
                values = spans.resemblance(imperfections.arch_offsets(self._stations, *offsets))
            case _:
                values = getattr(spans, component)
        return Answer(values[None], remarks=mechanics.remarks_with(modes.too_coarse))
