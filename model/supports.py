"""Supports in the plane of the structure, and restraints out of it."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

import numpy as np

from ..files import Location
from .arrays import Flags, Floats
from .faces import MemberHeights
from .fields import Height, positive, read_quantity, upward
from .geometry import KINK_TOLERANCE, Curve
from .layout import MemberLayout
from .problem_log import ProblemLog
from .schema import MAX_ELEMENTS, GirderEntry, Hold, ModelFile, RestraintEntry

_DIRECTIONS = ("x", "z", "ry")


@dataclass(frozen=True)
class Restraint:
    """A restraint out of plane, on one node or along one member."""

    location: Location
    entry: int  # its place in the file's list
    hold: Hold
    height: Height
    lateral: float  # stiffness, per length if continuous; infinite is rigid
    twist: float
    girder: GirderEntry | None
    node: int | None = None
    about: tuple[int, ...] = ()  # on a node: the members named, or all of them where they are in line
    member: int | None = None
    bays: int = 0  # on a member: the number of equal bays; 0 without `every`
    at: tuple[float, ...] = ()  # on a member: the distances listed
    # On a node: 1 for `upper` and -1 for `lower`, which each member there has on its own side.
    upward: float = 0.0

    @property
    def continuous(self) -> bool:
        return self.member is not None and not self.bays and not self.at


OutOfPlane = Literal["held"] | tuple[Restraint, ...] | None


def restraints_of_part(whole: OutOfPlane, new_node: dict[int, int], new_member: dict[int, int]) -> OutOfPlane:
    if not isinstance(whole, tuple):
        return whole
    kept: list[Restraint] = []
    for restraint in whole:
        if restraint.node in new_node:
            about = tuple(new_member[member] for member in restraint.about)
            kept.append(replace(restraint, node=new_node[restraint.node], about=about))
        elif restraint.member in new_member:
            kept.append(replace(restraint, member=new_member[restraint.member]))
    return tuple(kept)


def read_supports(file: ModelFile, layout: MemberLayout) -> tuple[Flags, Floats, Floats]:
    """For each node: the fixed directions, the springs, and the angle of the support's axes."""
    count, log = len(layout.node_index), layout.log
    fixed, springs, angle = np.zeros((count, 3), bool), np.zeros((count, 3)), np.zeros(count)
    for name, support in file.supports.items():
        path = ("supports", name)
        sprung = support.springs.model_dump(exclude_none=True) if support.springs else {}
        if not support.fix and not sprung:
            log.fault(path, "this support holds nothing; give 'fix' or 'springs'")
        for direction in support.fix:
            if direction in sprung:
                log.fault((*path, "springs", direction), f"'{direction}' is both fixed and on a spring")
        if layout.is_used_node(path, name):
            node = layout.node_index[name]
            fixed[node] = [direction in support.fix for direction in _DIRECTIONS]
            springs[node] = [sprung.get(direction, 0.0) for direction in _DIRECTIONS]
            angle[node] = support.angle
    return fixed, springs, angle


def read_out_of_plane(file: ModelFile, layout: MemberLayout) -> OutOfPlane:
    if file.out_of_plane is None:
        return None
    if not file.out_of_plane:
        return "held"
    restraints: list[Restraint] = []
    bays, log = 0, layout.log
    for index, entry in enumerate(file.out_of_plane):
        path = ("out_of_plane", index)
        if entry.hold == "twist" and entry.height is not None:
            log.fault((*path, "height"), "a restraint against twist alone has no height")
        common, heights = _common(entry, index, log), MemberHeights(entry.height, path, layout)
        if (entry.node is None) == (entry.member is None):
            log.fault(path, "a restraint is on either a 'node' or a 'member'")
        elif entry.node is not None:
            restraints += _on_nodes(entry, common, heights, layout)
        else:
            on_members = _on_members(entry, common, heights, layout)
            added = sum(restraint.bays for restraint in on_members)
            if bays <= MAX_ELEMENTS < bays + added:
                log.fault((*path, "every"), f"so many bays pass the limit of {MAX_ELEMENTS:,} elements")
            bays += added
            restraints += on_members
        heights.warn()
    return tuple(restraints)


def _common(entry: RestraintEntry, index: int, log: ProblemLog) -> Restraint:
    path = ("out_of_plane", index)
    continuous = entry.member is not None and entry.every is None and entry.at is None

    def stiffness(key: str, holds: bool, like: str) -> float:
        if (text := getattr(entry, key)) is None:
            return math.inf if holds else 0.0
        try:
            if not holds or entry.hold == "fixed" or entry.girder is not None:
                other = "a girder" if entry.girder else f"hold: {entry.hold}"
                raise ValueError(f"'{key}' does not go with {other}")
            return positive(read_quantity(text, like))
        except ValueError as error:
            log.fault((*path, key), str(error))
            return 0.0

    if entry.girder and not (continuous and entry.hold == "lateral" and len(entry.member or ()) == 1):
        cause = "a girder runs along one member, with 'hold: lateral' and without 'every' or 'at'"
        log.fault((*path, "girder"), cause)
    return Restraint(
        log.source.location(*path),
        index,
        entry.hold,
        entry.height or Height(),
        stiffness("stiffness", entry.hold != "twist", "kN/m2" if continuous else "kN/m"),
        stiffness("twist_stiffness", entry.hold != "lateral", "kN/rad" if continuous else "kNm/rad"),
        entry.girder,
    )


def _on_members(
    entry: RestraintEntry, common: Restraint, heights: MemberHeights, layout: MemberLayout
) -> list[Restraint]:
    path, log = ("out_of_plane", common.entry), layout.log
    if entry.about is not None:
        log.fault((*path, "about"), "'about' belongs to a restraint on a node")
    if entry.at is not None and entry.every is not None:
        log.fault((*path, "at"), "give the places with 'at' or with 'every', not both")
    restraints = []
    for name in entry.member or ():
        if layout.is_placed_member((*path, "member"), name):
            curve = layout.curves[name]
            bays = 0 if entry.every is None else count_bays(curve, entry.every)
            try:
                at = _places(entry.at or [], curve, [s for s, _ in layout.stations[name]])
            except ValueError as error:
                log.fault((*path, "at"), f"on '{name}', {error}")
                continue
            height = heights.on_member(name, (at[0], at[-1]) if at else None)
            member = layout.member_index[name]
            restraints.append(replace(common, member=member, bays=bays, at=at, height=height))
    return restraints


def count_bays(curve: Curve, every: float) -> int:
    return math.ceil((curve.length - curve.tolerance) / every)


def _places(listed: list[float], curve: Curve, nodes: list[float]) -> tuple[float, ...]:
    """A rounded distance still reaches the node that it means."""
    places = sorted(curve.locate("s", s) for s in listed)
    places = [next((node for node in nodes if abs(node - s) <= curve.tolerance), s) for s in places]
    for before, after in pairwise(places):
        if after - before <= curve.tolerance:
            raise ValueError(f"s = {after:.7g} m is listed twice")
    return tuple(places)


def _on_nodes(
    entry: RestraintEntry, common: Restraint, heights: MemberHeights, layout: MemberLayout
) -> list[Restraint]:
    path, log = ("out_of_plane", common.entry), layout.log
    for key in ("every", "at"):
        if getattr(entry, key) is not None:
            log.fault((*path, key), f"'{key}' belongs to a restraint on a member")
    if entry.about is not None and entry.hold == "lateral" and entry.height is None:
        log.fault((*path, "about"), "a lateral restraint at the centroid has no axis to be 'about'")
    nodes = [name for name in entry.node or () if layout.is_used_node((*path, "node"), name)]
    named = [name for name in entry.about or () if layout.is_placed_member((*path, "about"), name)]
    if nodes != entry.node or named != (entry.about or []) or any(n not in layout.points for n in nodes):
        return []
    for member in named:
        if not any(member in layout.meeting[node] for node in nodes):
            log.fault((*path, "about"), f"member '{member}' does not meet node {_any_of(nodes)}")

    restraints, common = [], replace(common, upward=upward(common.height))
    for node in nodes:
        meeting = list(layout.meeting[node])
        about = [member for member in named if member in meeting]
        if not about and _in_line(node, layout):
            about = meeting
        elif not about and entry.hold in ("twist", "fork"):
            cause = f"members meet at an angle at node '{node}'; say 'about' which: {_any_of(meeting)}"
            log.fault(path, cause)
        members = tuple(layout.member_index[member] for member in about)
        height = heights.at_node(node, about)
        restraints.append(replace(common, node=layout.node_index[node], about=members, height=height))
    return restraints


def _in_line(node: str, layout: MemberLayout) -> bool:
    angles = layout.tangents(node)
    return all(abs(math.remainder(angle - angles[0], math.pi)) <= KINK_TOLERANCE for angle in angles)


def _any_of(names: list[str]) -> str:
    return " or ".join(f"'{name}'" for name in names)
