"""What buckling out of the plane needs beyond the plane frame, as SI arrays.

A height is a row (side, offset): `side` half-depths plus `offset`, to the left of the bar's direction.
A stiffness of zero holds nothing, and an infinite one is rigid.
"""

from dataclasses import dataclass
from typing import Literal

from ..arrays import Flags, Floats, Indices
from ..frame import AlongBars

Effects = Literal["all", "axial", "moments"]
GirderEnd = Literal["free", "pinned", "guided", "fixed"]


@dataclass(frozen=True, eq=False)
class PointRestraints:
    bar: Indices  # (restraint,)
    s: Floats  # (restraint,); 0 and the bar's length are its nodes
    height: Floats  # (restraint, 2), of the lateral restraint
    stiffness: Floats  # (restraint, 2): lateral, and against twist about the bar's tangent there
    clamped: Flags  # (restraint,): also holds lateral rotation and warping


@dataclass(frozen=True, eq=False)
class LineRestraints:
    """Each runs along a whole bar."""

    bar: Indices  # (restraint,)
    height: Floats  # (restraint, 2)
    stiffness: Floats  # (restraint, 2): lateral and against twist, per length


@dataclass(frozen=True, eq=False)
class Girder:
    """A bracing girder that moves sideways with a line along these bars, which follow one another."""

    bars: Indices
    height: Floats  # (2,)
    EI: float
    ends: tuple[GirderEnd, GirderEnd]  # guided: it cannot turn, but can move


@dataclass(frozen=True, eq=False)
class LateralFrame:
    stiffness: AlongBars  # (4, point): lateral EI, GI_t, EI_w, polar radius of gyration
    half_depth: AlongBars  # (point,); asked only for heights with a side
    points: PointRestraints
    lines: LineRestraints
    girders: tuple[Girder, ...]


@dataclass(frozen=True, eq=False)
class LoadPlacement:
    """Where the loads act. A deck is the z of a level, held sideways, to which hangers or posts lead a load,
    so that it tilts as the bar moves; NaN for a load that keeps its direction. Self weight acts at the
    centroid.
    """

    line_height: Floats  # (load, 2), in the order of `Loads.lines`
    line_deck: Floats  # (load,)
    # Nodal forces that act away from the centroid or tilt. `Loads.nodal` includes them.
    force_bar: Indices  # (force,): a bar that ends at the node, and gives the height its direction
    force_s: Floats  # (force,)
    force: Floats  # (force, 2): F_x, F_z
    force_height: Floats  # (force, 2)
    force_deck: Floats  # (force,)


@dataclass(frozen=True, eq=False)
class Pieces:
    """Straight runs to be cut out of the frame and set between forks, each made of stretches of bars."""

    piece: Indices  # (stretch,), numbered from 0 and ascending; a piece's stretches follow one another
    bar: Indices  # (stretch,)
    stretch: Floats  # (stretch, 2): from s, to s, on the bar


@dataclass(frozen=True, eq=False)
class Spectrum:
    """The lowest modes of the whole frame, as each element's shares of their energy."""

    factors: Floats  # (mode,)
    complete_to: float  # no mode below this factor is left out
    bar: Indices  # (element,)
    s: Floats  # (element,), of its middle
    stored: Floats  # (element, mode): strain energy, with that of the springs on it
    work: Floats  # (element, mode): of the forces at the mode's factor
