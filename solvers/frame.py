"""What the solvers are given: a plane frame and its loads, as SI arrays.

x points right and z up. Nodal moments and rotations are positive clockwise. A bar runs between two nodes;
`s` is the distance along its axis from its first node. "Left" is to the left of that direction.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .arrays import Flags, Floats, Indices

AlongBars = Callable[[Indices, Floats], Floats]
"""A quantity at the points (bar, s), both one-dimensional. The points are the last axis of the result."""


@dataclass(frozen=True, eq=False)
class Frame:
    nodes: Floats  # (node, 2): x, z
    fixed: Flags  # (node, 3): x, z, ry in the support's axes
    springs: Floats  # (node, 3), in the same axes
    support_angle: Floats  # (node,), anticlockwise
    ends: Indices  # (bar, 2)
    length: Floats  # (bar,), along the axis
    hinges: Flags  # (bar, 2)
    curved: Flags  # (bar,)
    tapered: Flags  # (bar,)
    elements: Indices  # (bar,); 0 leaves the choice to the solver
    axis: AlongBars  # (3, point): x, z and the tangent's angle, anticlockwise from x and continuous on a bar
    stiffness: AlongBars  # (2, point): EA, EI

    @property
    def rigid_joints(self) -> Flags:
        """(node,): whether some bar turns with the node."""
        return np.bincount(self.ends[~self.hinges], minlength=len(self.nodes)) > 0


@dataclass(frozen=True, eq=False)
class LineLoads:
    """Uniform loads, each on a stretch of one bar. They keep their direction."""

    bar: Indices  # (load,)
    stretch: Floats  # (load, 2): from s, to s
    per_length: Floats  # (load, 2): q_x, q_z
    projected: Floats  # (load, 2): q_x per unit of height, q_z per unit of plan length
    normal: Floats  # (load,), positive to the left


@dataclass(frozen=True, eq=False)
class Loads:
    nodal: Floats  # (node, 3): F_x, F_z, M_y
    lines: LineLoads
    weight: AlongBars | None = None  # (point,): downward load per length
