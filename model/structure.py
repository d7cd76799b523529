"""A checked model, in SI arrays."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..files import Document, Location, Problem
from .arrays import Flags, Floats, Indices
from .geometry import Axes
from .layout import Bars
from .loads import Loading
from .parts import split_into_parts
from .properties import MemberProperties
from .schema import AxisShape, BucklingForces, CombinationResults, Role, SectionEntry
from .supports import OutOfPlane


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
    hinges: tuple[bool, bool]
    bending_axis: str
    role: Role | None
    tension_only: bool
    elements: int  # 0 is automatic
    sections: tuple[str, ...]  # one name, or those at the start and the end of a taper
    material: str


@dataclass(frozen=True, eq=False)
class Structure:
    """Points on it are given as two arrays of one length: the member's index, and s along that member."""

    document: Document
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
    notes: tuple[Problem, ...]  # what the file defines to no effect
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
        return self.document.location(*path)

    def origin(self, key: str, member: int) -> Location:
        """The line on which a member's value or label stands, or the entry to which it would be added."""
        owner, _, name = key.partition(".")
        chosen = self.members[member]
        entry = {"section": chosen.sections[0], "material": chosen.material, "member": chosen.name}[owner]
        if entry not in self.document.data[f"{owner}s"]:  # the member itself names a section or grade
            return self.document.location("members", chosen.name, owner)
        return self.document.location(f"{owner}s", entry, name)

    def parts(self) -> tuple["Structure", ...]:
        """The connected parts, each renumbered and with its own loads; itself if it is connected."""
        return self._parts

    @cached_property
    def _parts(self) -> tuple["Structure", ...]:
        return split_into_parts(self)
