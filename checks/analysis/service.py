"""The solver as rules see it: named quantities at the stations, cached on what they were computed from."""

from collections.abc import Callable, Sequence

import numpy as np

from ...engine.language.arithmetic import Values
from ...engine.language.rules import Fault, Finding
from ...engine.language.vocabulary import Answer
from ...files import InputError
from ...solvers import Unstable
from . import imperfections
from .deflections import DEFLECTION_QUANTITIES, SPAN_LENGTHS
from .frames import locating_errors
from .large_displacements import LargeMechanics
from .lateral import Factor, LateralMechanics, lacking_depth, swayed_critical_force
from .mechanics import Mechanics
from .sampling import Forces, ModeShapes, sample
from .slack import SlackMechanism
from .stations import Stations
from .sway_effects import least_shear_ratio

Arguments = Callable[[str], Values]
MODE_QUANTITIES = ("alpha_cr", "M_mode", "mode_drift", "mode_drive", "modes_complete")
_OF_SPANS = (
    "N_cr_span",
    "alpha_cr_span",
    "bending_share",
    "sway_resistance",
    "sway_fit",
    "bow_fit",
    "arch_fit",
)
LATERAL_QUANTITIES: dict[str, Factor] = {
    "alpha_cr_op": "all",
    "alpha_cr_op_N": "axial",
    "alpha_cr_op_M": "moments",
    "alpha_cr_op_alone": "alone",
    "alpha_cr_op_leaned_on": "leaned_on",
    "alpha_cr_op_stated": "stated",
}
LARGE_QUANTITIES = (
    "N_III",
    "V_III",
    "M_III",
    "M_drift_III",
    *(f"{name}_III" for name in DEFLECTION_QUANTITIES),
    "limit_factor",
    "ultimate_factor",
)
_MOST_MODES = 1000


def no_answer(fault: Fault, reason: str) -> Answer:
    return Answer(np.full((1, 1), np.nan), lambda _: Finding(fault, reason))


def _unless_infinite(critical: Values) -> Answer:
    stable = Finding("not_required", "these forces cannot buckle it out of the plane")
    return Answer(np.where(np.isinf(critical), np.nan, critical), lambda _: stable)


_NO_MODES = no_answer("not_applicable", "nothing is in compression, so there is no critical load")


class BuiltInSolver:
    """For one connected structure under one combination. Codes that agree on stiffness share an analysis."""

    def __init__(self, stations: Stations, combination: str) -> None:
        self._stations = stations
        self._loading = stations.structure.combinations[combination]
        self._results = stations.structure.results.get(combination)
        self._mechanics: dict[bytes, Mechanics] = {}
        self._large: dict[Mechanics, LargeMechanics] = {}
        self._lateral: dict[tuple[Mechanics, bytes], LateralMechanics] = {}

    def solve(self, quantity: str, argument: Arguments) -> Answer:
        try:
            if quantity in LATERAL_QUANTITIES:
                return self._out_of_plane(LATERAL_QUANTITIES[quantity], argument)
            if quantity in ("N_cr_op_swayed", "M_cr_swayed"):
                return self._swayed_out_of_plane(quantity, argument)
            mechanics = self.mechanics(argument)
            with locating_errors(self._stations.structure):
                if quantity in LARGE_QUANTITIES:
                    return self._of_large(quantity, self.large(argument))
                if quantity in MODE_QUANTITIES:
                    return self._of_modes(quantity, mechanics, argument)
                if quantity in DEFLECTION_QUANTITIES + SPAN_LENGTHS:
                    return Answer(mechanics.deflections.quantity(quantity))
                if quantity in _OF_SPANS:
                    return self._of_spans(quantity, mechanics, argument)
                if quantity == "shear_ratio":
                    return Answer(np.full((1, 1), least_shear_ratio(self._stations, mechanics.first_order)))
                if quantity == "columns":
                    share = float(argument("column_share").max())
                    count = imperfections.fewest_columns(self._stations, mechanics.first_order.N, share)
                    return Answer(np.full((1, 1), float(count)))
                force, _, state = quantity.partition("_")
                forces = self._forces(state, mechanics, argument)
                remarks = mechanics.remarks_with(forces.too_coarse)
                return Answer(getattr(forces, force), remarks=remarks, variants=forces.names)
        except Unstable as error:
            return no_answer("unstable", str(error))
        except SlackMechanism as error:
            return no_answer("unstable", error.problems[0].message)

    @property
    def too_coarse(self) -> bool:
        """Whether the model's `elements` may have spoilt an analysis so far."""
        linear = any(mechanics.ties.too_coarse for mechanics in self._mechanics.values())
        return linear or any(large.too_coarse for large in self._large.values())

    def large(self, argument: Arguments) -> LargeMechanics:
        if (mechanics := self.mechanics(argument)) not in self._large:
            self._large[mechanics] = LargeMechanics(self._stations, mechanics)
        return self._large[mechanics]

    def _of_large(self, quantity: str, large: LargeMechanics) -> Answer:
        name = quantity.removesuffix("_III")
        found: Forces | float | Finding = getattr(large, "forces" if name != quantity else name)
        if isinstance(found, Finding):
            return Answer(np.full((1, 1), np.nan), lambda _: found)
        if not isinstance(found, Forces):
            return Answer(np.full((1, 1), found), remarks=large.remarks)
        if name in DEFLECTION_QUANTITIES:
            return Answer(large.deflection(name, found), remarks=large.remarks)
        if name == "M_drift":
            return Answer(large.drift_forces(found).M, remarks=large.remarks)
        return Answer(getattr(found, name), remarks=large.remarks)

    def mechanics(self, argument: Arguments) -> Mechanics:
        names = ["EA", "EI", "mass"] if self._loading.self_weight else ["EA", "EI"]
        EA, EI, *mass = arrays = [self._positive(name, argument(name)) for name in names]
        key = b"".join(array.tobytes() for array in arrays)
        if key not in self._mechanics:
            self._mechanics[key] = Mechanics(self._stations, self._loading, EA, EI, mass[0] if mass else None)
        return self._mechanics[key]

    def modes(self, argument: Arguments) -> ModeShapes:
        up_to, most = (float(argument(name).max()) for name in ("modes_up_to", "most_modes"))
        if not 1 <= most <= _MOST_MODES:
            at = self._stations.structure.location("set", "most_modes")
            raise InputError.at(at, f"most_modes is from 1 to {_MOST_MODES}, not {most:g}")
        return self.mechanics(argument).modes(up_to, 1, int(most))

    def why_not_lateral(self) -> Finding | None:
        """What keeps the model from being analysed out of its plane, whatever its stiffnesses."""
        stations, structure = self._stations, self._stations.structure
        if structure.out_of_plane == "held":
            return Finding("not_required", "the model holds the structure out of its plane")
        if structure.out_of_plane is None:
            return Finding(
                "missing", "the model says nothing of restraint out of the plane; add out_of_plane"
            )
        if (row := lacking_depth(stations, self._loading)) is not None:
            member, key = int(stations.member[row]), "b" if stations.about_z[row] else "h"
            section = (
                f"{structure.members[member].sections[0]} ({structure.origin(f'section.{key}', member)})"
            )
            return Finding(
                "missing", f"{key} of section {section} is not given, but 'top' or 'bottom' needs it"
            )
        return None

    def lateral(self, argument: Arguments) -> LateralMechanics:
        mechanics, stiffness = self.mechanics(argument), self._lateral_stiffness(argument)
        if (key := (mechanics, stiffness.tobytes())) not in self._lateral:
            self._lateral[key] = LateralMechanics(
                self._stations, self._loading, mechanics.analysis, stiffness
            )
        return self._lateral[key]

    def _lateral_stiffness(self, argument: Arguments) -> Values:
        return np.stack(
            [self._positive(name, argument(name)) for name in ("EI_lateral", "GI_t", "EI_w", "i_p")]
        )

    def _swayed_out_of_plane(self, quantity: str, argument: Arguments) -> Answer:
        if (obstacle := self.why_not_lateral()) is not None:
            return Answer(np.full((1, 1), np.nan), lambda _: obstacle)
        stations, stiffness, bending = (
            self._stations,
            self._lateral_stiffness(argument),
            quantity == "M_cr_swayed",
        )
        variants: list[tuple[LateralMechanics, Values]] = []
        with locating_errors(stations.structure):
            for analysis in self.mechanics(argument).swayed_analyses(argument("sway")):
                forces = sample(stations, analysis.first_order())
                lateral = LateralMechanics(stations, self._loading, analysis, stiffness)
                variants.append((lateral, np.abs(forces.M) if bending else -forces.N))
            return _unless_infinite(
                swayed_critical_force(stations, variants, "moments" if bending else "axial")
            )

    def _out_of_plane(self, which: Factor, argument: Arguments) -> Answer:
        if (obstacle := self.why_not_lateral()) is not None:
            return Answer(np.full((1, 1), np.nan), lambda _: obstacle)
        with locating_errors(self._stations.structure):
            factors = self.lateral(argument).factors(which, self._results and self._results.alpha_cr_op)
        return _unless_infinite(factors)

    def _positive(self, name: str, values: Values) -> Values:
        stations = self._stations
        values = np.broadcast_to(values, (1, len(stations)))[0]
        if values.min() < 0 or (values.min() == 0 and name != "EI_w"):
            member = stations.structure.members[stations.member[values.argmin()]]
            raise InputError.at(member.location, f"member {member.name}: {name} must be greater than zero")
        return values

    def _forces(self, state: str, mechanics: Mechanics, argument: Arguments) -> Forces:
        match state:
            case "bow":
                return mechanics.with_bows(argument("sway"), argument("bow"), self.modes(argument))
            case "arch":
                return mechanics.with_arch_offsets(argument("antisymmetric"), argument("symmetric"))
            case "sway":
                return mechanics.added_by_sway(argument("sway"))
            case "drift":
                return mechanics.added_by_drift(argument("sway"))
            case "II":
                return mechanics.second_order
            case _:
                return mechanics.first_order

    def _of_modes(self, quantity: str, mechanics: Mechanics, argument: Arguments) -> Answer:
        modes = self.modes(argument)
        if not len(modes.factors):
            return _NO_MODES
        match quantity:
            case "alpha_cr":
                values = modes.factors[:, None]
            case "M_mode":
                values = modes.M
            case "mode_drive":
                values = mechanics.span_modes(modes).drive
            case "mode_drift":
                values = np.abs(imperfections.drift(self._stations, modes.u_x, modes.u_z))[
                    :, self._stations.span
                ]
            case _:
                return Answer(np.full((1, 1), float(modes.complete)))
        names: Sequence[str] = [f"mode {number}" for number in range(1, len(values) + 1)]
        return Answer(values, remarks=mechanics.remarks_with(modes.too_coarse), variants=names)

    def _of_spans(self, quantity: str, mechanics: Mechanics, argument: Arguments) -> Answer:
        modes = self.modes(argument)
        if not len(modes.factors):
            return _NO_MODES
        spans = mechanics.span_modes(modes)
        match quantity:
            case "N_cr_span":
                values = spans.critical_force
            case "alpha_cr_span":
                values = spans.governing_factor
            case "sway_fit":
                values = spans.sway_resemblance
            case "bow_fit":
                values = spans.resemblance(mechanics.bow_shapes(argument("sway"), argument("bow"), modes))
            case "arch_fit":
                offsets = argument("antisymmetric"), argument("symmetric")
                values = spans.resemblance(imperfections.arch_offsets(self._stations, *offsets))
            case _:
                values = getattr(spans, quantity)
        return Answer(values[None], remarks=mechanics.remarks_with(modes.too_coarse))
