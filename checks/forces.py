"""Forces, critical load factors and modes, with no code check."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..engine.language.arithmetic import Values
from ..engine.language.rules import Finding, SolverCall
from ..engine.packs.graph import reached_from, resting_on
from ..files import InputError, Location
from ..solvers import LargeState, State, Unstable
from .analysis.frames import locating_errors
from .analysis.lateral import LateralShapes
from .analysis.load_paths import TracedPath, traced_path
from .analysis.mechanics import Mechanics
from .analysis.sampling import Forces, sample
from .analysis.slack import SlackMechanism, slack_remarks
from .analysis.stations import Stations
from .calculation import Calculation, choose
from .unfactored import MATERIAL_ROLES, Unfactored

MOST_MODES = 100
_STIFFNESSES = ("EA", "EI", "mass", "EI_lateral", "GI_t", "EI_w")  # arguments of the solver


@dataclass(frozen=True)
class MemberForces:
    """In SI. N is positive in tension; the other three are the largest absolute values."""

    N_min: float
    N_max: float
    V_max: float
    M_max: float
    displacement_max: float


@dataclass(frozen=True)
class Equilibrium:
    members: dict[str, MemberForces]
    reactions: dict[str, tuple[float, float, float]]  # F_x, F_z, M_y at each supported node
    displacements: dict[str, tuple[float, float, float]]  # x, z, ry at each node

    @property
    def M_max(self) -> float:
        return max(member.M_max for member in self.members.values())


@dataclass(frozen=True, eq=False)
class MemberShape:
    """A mode along a member, in m, scaled so that its largest displacement anywhere is 1."""

    s: Values
    u_x: Values
    u_z: Values
    M: Values


@dataclass(frozen=True, eq=False)
class Mode:
    alpha_cr: float
    member: str  # the one that moves most
    shape: dict[str, MemberShape]  # members of other connected parts stay still, and are left out


@dataclass(frozen=True, eq=False)
class LateralMemberShape:
    """A mode out of the plane, in m and rad. The largest of |u_y| + i_p |twist| anywhere is 1 m."""

    s: Values
    u_y: Values
    twist: Values


@dataclass(frozen=True, eq=False)
class LateralMode:
    alpha_cr_op: float
    member: str
    shape: dict[str, LateralMemberShape]


@dataclass(frozen=True, eq=False)
class CombinationForces:
    first_order: Equilibrium
    second_order: Equilibrium | None
    modes: tuple[Mode, ...]
    modes_op: tuple[LateralMode, ...]
    notes: tuple[str, ...]
    large_displacement: Equilibrium | None = None
    load_paths: tuple[TracedPath, ...] = ()  # one for each connected part, if that analysis was asked for

    @property
    def limit_factor(self) -> float | None:
        return min((path.critical.factor for path in self.load_paths if path.critical), default=None)

    @property
    def ultimate_factor(self) -> float | None:
        return min((path.ultimate.factor for path in self.load_paths if path.ultimate), default=None)

    @property
    def alpha_cr_op(self) -> float | None:
        return self.modes_op[0].alpha_cr_op if self.modes_op else None

    @property
    def alpha_cr(self) -> float | None:
        return self.modes[0].alpha_cr if self.modes else None


def analyse_combinations(
    calculation: Calculation, modes: int = 3, combination: str | None = None, large: bool = False
) -> dict[str, CombinationForces]:
    if not 1 <= modes <= MOST_MODES:
        cause = f"the number of modes is from 1 to {MOST_MODES}, not {modes}"
        raise InputError.at(Location("--modes"), cause)
    names = list(calculation.structure.combinations)
    chosen = choose(combination, names, "combination")
    large = large or calculation.structure.large_displacement
    found = {}
    for name in names if chosen is None else [chosen]:
        try:
            found[name] = _analyse(calculation, name, modes, large)
        except SlackMechanism as error:
            problem = error.problems[0]
            raise InputError.at(problem.location, f"under {name}, {problem.message}") from None
    return found


def _analyse(calculation: Calculation, combination: str, count: int, large: bool) -> CombinationForces:
    structure = calculation.structure
    first: list[Equilibrium] = []
    second: list[Equilibrium] = []
    large_states: list[Equilibrium] = []
    paths: list[TracedPath] = []
    modes: list[Mode] = []
    lateral: list[LateralShapes | None] = []
    notes = [f"set: {name} has no effect on the analysis" for name in _set_in_vain(calculation)]
    if combination in structure.results:
        notes.append("these are the built-in solver's values, not those under 'results'")
    for index, part in enumerate(calculation.parts):
        stations = part[combination].stations
        unfactored = Unfactored(calculation, index, combination)
        mechanics = unfactored.mechanics()
        with locating_errors(stations.structure):
            first.append(_equilibrium(stations, mechanics.first_order, mechanics.analysis.first_order()))
            with suppress(Unstable, SlackMechanism):  # reported just below
                modes += _modes(stations, mechanics, count)
            try:
                second.append(_equilibrium(stations, mechanics.second_order, mechanics.second_order_state[1]))
                if ((slack := mechanics.second_order_state[0]) != mechanics.ties.slack).any():
                    notes += slack_remarks(stations.structure, slack, " in second order")
            except Unstable as error:
                notes.append(str(error))
            except SlackMechanism as error:
                notes.append(f"no second-order equilibrium: {error.problems[0].message}")
            if large:
                deformed = unfactored.large()
                if isinstance(state := deformed.state, Finding):
                    notes.append(state.text)
                else:
                    large_states.append(_equilibrium(stations, sample(stations, state), state))
                paths.append(traced_path(stations.structure, deformed))
                notes += deformed.remarks
        lateral.append(unfactored.lateral_modes(count))
        notes += unfactored.notes + mechanics.remarks
    modes_op = [
        mode
        for part, shapes in zip(calculation.parts, lateral, strict=True)
        if shapes is not None and None not in lateral  # a part left out might be the lowest
        for mode in _lateral_modes(part[combination].stations, shapes)
    ]
    return CombinationForces(
        _joined(first),
        _joined(second) if len(second) == len(first) else None,
        tuple(sorted(modes, key=lambda mode: mode.alpha_cr)[:count]),
        tuple(sorted(modes_op, key=lambda mode: mode.alpha_cr_op)[:count]),
        tuple(dict.fromkeys(notes)),
        _joined(large_states) if len(large_states) == len(first) else None,
        tuple(paths),
    )


def _set_in_vain(calculation: Calculation) -> list[str]:
    """The section values and stiffnesses among those that are set. The analysis takes the model's own."""
    found = set() if calculation.packs else set(calculation.structure.overrides)
    for pack in calculation.packs.values():
        calls = (rule.body for rule in pack.rules.values() if isinstance(rule.body, SolverCall))
        arguments = [each.formula for call in calls for each in call.arguments if each.name in _STIFFNESSES]
        materials = {pack.roles.get(role) for role in MATERIAL_ROLES.values()}
        used = reached_from(pack.rules, (name for each in arguments for name in each.names), materials)
        sections = {name for name in used if (pack.rules[name].input or "").startswith("section.")}
        found |= sections | resting_on(pack.rules, sections, among=used)
    return [name for name in calculation.structure.overrides if name in found]


def _modes(stations: Stations, mechanics: Mechanics, count: int) -> Iterator[Mode]:
    modes, members = mechanics.modes(0.0, count, count), stations.structure.members
    for factor, u_x, u_z, M in zip(modes.factors, modes.u_x, modes.u_z, modes.M, strict=True):
        shape = {name: MemberShape(*arrays) for name, *arrays in _by_member(stations, u_x, u_z, M)}
        yield Mode(float(factor), members[stations.member[np.hypot(u_x, u_z).argmax()]].name, shape)


def _lateral_modes(stations: Stations, shapes: LateralShapes) -> Iterator[LateralMode]:
    members = stations.structure.members
    for factor, u_y, twist, size in zip(shapes.factors, shapes.u_y, shapes.twist, shapes.size, strict=True):
        shape = {name: LateralMemberShape(*arrays) for name, *arrays in _by_member(stations, u_y, twist)}
        yield LateralMode(float(factor), members[stations.member[size.argmax()]].name, shape)


def _by_member(stations: Stations, *arrays: Values) -> Iterator[tuple[Any, ...]]:
    """Each member's name, its s, and its piece of each array."""
    cuts = stations.groupings["member"].starts[1:]
    pieces = (np.split(values, cuts) for values in (stations.along_member, *arrays))
    return zip((member.name for member in stations.structure.members), *pieces, strict=True)


def _equilibrium(stations: Stations, forces: Forces, state: State | LargeState) -> Equilibrium:
    structure = stations.structure
    along = (-forces.N, forces.N, np.abs(forces.V), np.abs(forces.M), np.hypot(forces.u_x, forces.u_z))
    largest = np.array([stations.largest_in(stations.groupings["member"], values) for values in along])
    largest[0] = 0.0 - largest[0]
    supported = (structure.fixed | (structure.springs > 0)).any(axis=1)
    names, rows = structure.node_names, zip(structure.members, largest.T.tolist(), strict=True)
    return Equilibrium(
        {member.name: MemberForces(*row) for member, row in rows},
        {names[node]: tuple(state.reactions[0, node].tolist()) for node in np.flatnonzero(supported)},
        {name: tuple(row) for name, row in zip(names, state.displacements[0].tolist(), strict=True)},
    )


def _joined(parts: list[Equilibrium]) -> Equilibrium:
    return Equilibrium(
        {name: forces for part in parts for name, forces in part.members.items()},
        {name: reaction for part in parts for name, reaction in part.reactions.items()},
        {name: movement for part in parts for name, movement in part.displacements.items()},
    )
