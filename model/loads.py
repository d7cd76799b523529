"""Load cases, and the combinations made of them."""

from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from ..files import KeyPath
from .arrays import Flags, Floats, Indices
from .faces import MemberHeights
from .fields import Height, upward
from .geometry import Curve
from .layout import Bars, MemberLayout
from .problem_log import ProblemLog
from .schema import CombinationEntry, LoadEntry, ModelFile

_NODAL_VALUES = ("F_x", "F_z", "M_y")
_LINE_VALUES = ("q_x", "q_z", "q_normal")
_KEYS = {
    "self_weight": (),
    "node": (*_NODAL_VALUES, "height", "deck"),
    "member": (*_LINE_VALUES, "projected", "x", "s", "height", "deck"),
}
_BY_LINE_LOAD = ("bar", "stretch", "per_length", "projected", "normal", "height", "deck")
_BY_RAISED_FORCE = ("raised_node", "raised_force", "raised_height", "raised_deck", "raised_upward")
_SLIVER = 1e-9  # of a bar's length: the overlap that rounding leaves when a load ends at a node


@dataclass(frozen=True, eq=False)
class Loading:
    """One combination with its factors applied. A height is a row of `Height`: side, offset."""

    nodal: Floats  # (node, 3): F_x, F_z, M_y
    bar: Indices  # (load,)
    stretch: Floats  # (load, 2): from s, to s, on the bar
    per_length: Floats  # (load, 2): q_x, q_z
    projected: Floats  # (load, 2): q_x per unit of height, q_z per unit of plan length
    normal: Floats  # (load,), positive to the left
    height: Floats  # (load, 2)
    deck: Floats  # (load,): the z to which hangers or posts lead it, or NaN
    self_weight: float  # the factor on it
    # The nodal forces that act away from the centroid or have a deck. `nodal` includes them.
    raised_node: Indices  # (force,)
    raised_force: Floats  # (force, 2): F_x, F_z
    raised_height: Floats  # (force, 2)
    raised_deck: Floats  # (force,)
    raised_upward: Floats  # (force,): 1 for `upper`, -1 for `lower`, else 0
    duration: str | None
    service: bool
    cases: tuple[str, ...]

    def take(self, has_node: Flags, has_bar: Flags) -> Self:
        """The loads on these nodes and bars, which are renumbered."""
        lines, raised = has_bar[self.bar], has_node[self.raised_node]
        kept = {name: getattr(self, name)[lines] for name in _BY_LINE_LOAD}
        kept |= {name: getattr(self, name)[raised] for name in _BY_RAISED_FORCE}
        kept["bar"] = np.flatnonzero(has_bar).searchsorted(kept["bar"])
        kept["raised_node"] = np.flatnonzero(has_node).searchsorted(kept["raised_node"])
        return replace(self, nodal=self.nodal[has_node], **kept)


@dataclass
class LoadCase:
    self_weight: bool = False
    at_nodes: list[tuple[int, LoadEntry, Height]] = field(default_factory=list)
    on_members: list[tuple[int, tuple[float, float], LoadEntry, Height]] = field(default_factory=list)


def read_cases(file: ModelFile, layout: MemberLayout) -> dict[str, LoadCase]:
    cases = {name: LoadCase() for name in file.loads}
    for name, case in cases.items():
        for index, load in enumerate(file.loads[name]):
            path = ("loads", name, index)
            if _is_valid(load, path, layout.log):
                _add_load(case, load, path, layout)
    return cases


def read_factors(file: ModelFile, log: ProblemLog) -> dict[str, dict[str, float]]:
    """For each combination, the factor on each of its cases."""
    if file.combinations is None:
        return {case: {case: 1.0} for case in file.loads}
    combinations = {name: dict(entry.model_extra or {}) for name, entry in file.combinations.items()}
    for name, factors in combinations.items():
        if not factors:
            log.fault(("combinations", name), "a combination needs at least one load case")
        for case in factors:
            log.is_known(("combinations", name, case), "load case", case, file.loads)
    for case in file.loads:
        if not any(case in factors for factors in combinations.values()):
            log.note(("loads", case), "no combination uses this load case")
    return combinations


def combine(
    cases: dict[str, LoadCase], factors: dict[str, float], bars: Bars, node_count: int, kind: CombinationEntry
) -> Loading:
    acting = [(cases[name], factor) for name, factor in factors.items() if factor != 0]
    nodal = np.zeros((node_count, 3))
    raised, lines = [], []
    for case, factor in acting:
        for node, load, height in case.at_nodes:
            forces = [factor * (getattr(load, key) or 0.0) for key in _NODAL_VALUES]
            nodal[node] += forces
            if load.height is not None or load.deck is not None:
                raised.append((node, *forces[:2], *height, load.deck, upward(load.height)))
        for member, stretch, load, height in case.on_members:
            q_x, q_z, normal = (factor * (getattr(load, key) or 0.0) for key in _LINE_VALUES)
            intensities = (0, 0, q_x, q_z, normal) if load.projected else (q_x, q_z, 0, 0, normal)
            lines += [(*piece, *intensities, *height, load.deck) for piece in _pieces(bars, member, *stretch)]
    line_table, raised_table = np.array(lines, float).reshape(-1, 11), np.array(raised, float).reshape(-1, 7)
    return Loading(
        nodal=nodal,
        bar=line_table[:, 0].astype(np.intp),
        stretch=line_table[:, 1:3],
        per_length=line_table[:, 3:5],
        projected=line_table[:, 5:7],
        normal=line_table[:, 7],
        height=line_table[:, 8:10],
        deck=line_table[:, 10],
        self_weight=float(sum(factor for case, factor in acting if case.self_weight)),
        raised_node=raised_table[:, 0].astype(np.intp),
        raised_force=raised_table[:, 1:3],
        raised_height=raised_table[:, 3:5],
        raised_deck=raised_table[:, 5],
        raised_upward=raised_table[:, 6],
        duration=kind.duration,
        service=kind.limit_state == "service",
        cases=tuple(factors),
    )


def _pieces(bars: Bars, member: int, start: float, end: float) -> list[tuple[int, float, float]]:
    """A stretch of a member as stretches of its bars."""
    pieces = []
    for bar in range(bars.member.searchsorted(member), bars.member.searchsorted(member + 1)):
        offset, length = bars.offset.item(bar), bars.length.item(bar)
        low, high = max(start - offset, 0.0), min(end - offset, length)
        if high - low > _SLIVER * length:
            pieces.append((bar, low, high))
    return pieces


def _is_valid(load: LoadEntry, path: KeyPath, log: ProblemLog) -> bool:
    kinds = [kind for kind in _KEYS if getattr(load, kind)]
    if len(kinds) != 1:
        log.fault(path, "a load is 'self_weight', or is on either a 'node' or a 'member'")
        return False
    faults_before = len(log.faults)
    kind, given = kinds[0], load.model_fields_set
    subject = "self weight" if kind == "self_weight" else f"a load on a {kind}"
    for key in sorted(given - {kind, *_KEYS[kind]}):
        log.fault((*path, key), f"{subject} cannot have '{key}'")
    values = {"node": _NODAL_VALUES, "member": _LINE_VALUES}.get(kind)
    if values and given.isdisjoint(values):
        log.fault(path, f"{subject} needs at least one of {', '.join(values)}")
    if load.x is not None and load.s is not None:
        log.fault(path, "give the range as 'x' or as 's', not both")
    if load.projected and load.q_normal is not None:
        log.fault((*path, "projected"), "q_normal is always per length of member and cannot be projected")
    if kind == "node" and load.height is not None and given.isdisjoint(("F_x", "F_z")):
        log.fault((*path, "height"), "only a force has a height")
    if load.deck is not None and not given.isdisjoint(("F_x", "M_y", "q_x", "q_normal")):
        log.fault((*path, "deck"), "hangers and posts carry F_z or q_z only")
    return len(log.faults) == faults_before


def _add_load(case: LoadCase, load: LoadEntry, path: KeyPath, layout: MemberLayout) -> None:
    if load.self_weight and case.self_weight:
        layout.log.fault(path, "self weight is listed twice in this case")
    case.self_weight |= load.self_weight
    heights = MemberHeights(load.height, path, layout)
    for name in load.node or ():
        if layout.is_used_node((*path, "node"), name):
            case.at_nodes.append((layout.node_index[name], load, heights.at_node(name)))
            if load.height not in (None, Height()) and _runs_along_members(load, name, layout):
                cause = "a height acts out of the plane only; for an eccentric force add its moment as M_y"
                layout.log.note((*path, "height"), cause)
    for name in load.member or ():
        if layout.is_placed_member((*path, "member"), name):
            try:
                stretch = _stretch(load, layout.curves[name])
            except ValueError as error:
                layout.log.fault((*path, "x" if load.x else "s"), f"on '{name}', {error}")
            else:
                height = heights.on_member(name, stretch)
                case.on_members.append((layout.member_index[name], stretch, load, height))
    heights.warn()


def _runs_along_members(load: LoadEntry, node: str, layout: MemberLayout) -> bool:
    force = complex(load.F_x or 0.0, load.F_z or 0.0)
    angles = layout.tangents(node)
    return all(abs(local.real) > abs(local.imag) for local in force * np.exp(-1j * np.array(angles)))


def _stretch(load: LoadEntry, curve: Curve) -> tuple[float, float]:
    bounds = load.x or load.s
    if bounds is None:
        return 0.0, curve.length
    start, end = sorted(curve.locate("x" if load.x else "s", bound) for bound in bounds)
    if start == end:
        raise ValueError("the range has no length")
    return start, end
