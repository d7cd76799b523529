"""A checked model, in SI arrays."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from ..files import Location, Origins, Problem
from .arrays import Flags, Floats, Indices
from .geometry import Axes
from .layout import Bars
from .loads import Loading
from .properties import MemberProperties
from .schema import AxisShape, BucklingForces, CombinationResults, Role, SectionEntry
from .supports import OutOfPlane, restraints_of_part


@dataclass(frozen=True)
class Member:
    name: str
    location: Location
    start: int  # a node
    end: int
    length: float  # along the axis
    shape: AxisShape
    rise: float
    tapered: bool
    bending_axis: str
    role: Role | None
    tension_only: bool
    sections: tuple[str, ...]  # one name, or those at the start and the end of a taper
    material: str


@dataclass(frozen=True, eq=False)
class Structure:
    """Points on it are given as two arrays of one length: the member's index, and s along that member."""

    origins: Origins
    written: dict[str, Any] = field(repr=False)  # its blocks as text, in the author's units, for a report
    title: str
    codes: tuple[str, ...]
    overrides: dict[str, str]  # the `set` block, as written
    buckling_forces: BucklingForces
    large_displacement: bool
    node_names: tuple[str, ...]
    nodes: Floats  # (node, 2): x, z
    fixed: Flags  # (node, 3): x, z, ry in the support's axes
    springs: Floats  # (node, 3), in the same axes
    support_angle: Floats  # (node,), anticlockwise
    members: tuple[Member, ...]
    sections: dict[str, SectionEntry]  # those from the catalogue with their shape and dimensions
    bars: Bars
    out_of_plane: OutOfPlane
    combinations: dict[str, Loading]
    results: dict[str, CombinationResults]  # by combination; members are keyed by name
    notes: tuple[Problem, ...]  # what the model defines to no effect
    no_limits_note: Problem | None  # the one among them that a code with limits of its own makes untrue
    axes: Axes = field(repr=False)
    properties: MemberProperties = field(repr=False)

    def axis(self, member: Indices, s: Floats) -> Floats:
        """(3, point): x, z and the tangent's angle, anticlockwise from x and continuous along a member."""
        return self.axes.at(np.asarray(member, np.intp), np.asarray(s, float))

    def values(self, key: str, member: Indices, s: Floats) -> Floats:
        """The values under a key of VALUE_UNITS, with NaN where the model gives none."""
        member = np.asarray(member, np.intp)
        return self.properties.values(key, member, s / self.axes.length[member])

    def labels(self, key: str) -> tuple[str | None, ...]:
        """Each member's text under a key of LABEL_KEYS."""
        return self.properties.labels[key]

    def location(self, *path: str | int) -> Location:
        """Where a key of the model stands, or the entry to which it would be added."""
        return self.origins.location(*path)

    def origin(self, key: str, member: int) -> Location:
        """Where a member's value or label stands, or the entry to which it would be added."""
        owner, _, name = key.partition(".")
        chosen = self.members[member]
        entry = {"section": chosen.sections[0], "material": chosen.material, "member": chosen.name}[owner]
        if entry not in self.written[f"{owner}s"]:  # the member itself names a section or grade
            return self.location("members", chosen.name, owner)
        return self.location(f"{owner}s", entry, name)

    def parts(self) -> tuple[Self, ...]:
        """The connected parts in the order of their first members; itself if it is connected."""
        return self._parts

    @cached_property
    def _parts(self) -> tuple[Self, ...]:
        starts, ends = self.bars.ends.T
        links = coo_array((np.ones(len(starts)), (starts, ends)), shape=(len(self.nodes),) * 2)
        count, part = connected_components(links, directed=False)
        return (self,) if count == 1 else tuple(self._take(part == n) for n in dict.fromkeys(part[starts]))

    def _take(self, has_node: Flags) -> Self:
        """One part, renumbered and with its own loads."""
        has_bar = has_node[self.bars.ends[:, 0]]
        nodes, members = np.flatnonzero(has_node), np.unique(self.bars.member[has_bar])
        new_node = {old: new for new, old in enumerate(nodes.tolist())}
        new_member = {old: new for new, old in enumerate(members.tolist())}
        kept = [self.members[index] for index in members]
        bars = Bars(**{name: values[has_bar] for name, values in vars(self.bars).items()})
        results = {}
        for name, given in self.results.items():
            own = {member.name: given.members[member.name] for member in kept if member.name in given.members}
            results[name] = given.model_copy(update={"members": own})
        return replace(
            self,
            node_names=tuple(self.node_names[index] for index in nodes),
            nodes=self.nodes[nodes],
            fixed=self.fixed[nodes],
            springs=self.springs[nodes],
            support_angle=self.support_angle[nodes],
            members=tuple(replace(each, start=new_node[each.start], end=new_node[each.end]) for each in kept),
            bars=replace(bars, member=members.searchsorted(bars.member), ends=nodes.searchsorted(bars.ends)),
            out_of_plane=restraints_of_part(self.out_of_plane, new_node, new_member),
            combinations={name: each.take(has_node, has_bar) for name, each in self.combinations.items()},
            results=results,
            axes=self.axes.take(members),
            properties=self.properties.take(members),
        )
