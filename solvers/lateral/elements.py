"""Quintic elements on the true axis: every displacement and strain as sparse rows on the freedoms.

A node has the sideways displacement v and rotations about x and z. The twist is the rotation about the
tangent, so a point at height a moves v - a * twist, and the rotation about the left normal is v'. An element
interpolates the twist and the displacement of its held line (or its axis), so a rigid line restraint is exact
and cannot lock.
"""

from functools import cached_property

import numpy as np
from numpy.polynomial import polynomial
from scipy import sparse

from ..arrays import Floats, Indices, ranks
from .geometry import picker, scaled, stacked
from .layout import Layout
from .warping import warping

Rows = sparse.csr_array

# (power, shape): value and slope at the start, the same at the end, and two bubbles.
_SHAPES = np.array(
    [
        [1, 0, -3, 2, 0, 0],
        [0, 1, -2, 1, 0, 0],
        [0, 0, 3, -2, 0, 0],
        [0, 0, -1, 1, 0, 0],
        [0, 0, 16, -32, 16, 0],
        [0, 0, -16, 64, -80, 32],
    ],
    dtype=float,
).T


class LateralElements:
    """An element's ends are numbered 2 * element and 2 * element + 1; `bay_ends` are those that end a bay."""

    def __init__(self, layout: Layout, count: Indices) -> None:
        self.layout, self.geometry = layout, layout.geometry
        self.bay, place = ranks(count)
        self.bar = layout.bar[::2][self.bay]
        self.length = (layout.length / count)[self.bay]
        self.start = layout.s[::2][self.bay] + place * self.length
        self.bay_ends = np.column_stack([2 * (np.cumsum(count) - count), 2 * np.cumsum(count) - 1]).ravel()
        self.end_bar = np.repeat(self.bar, 2)
        self.end_s = np.column_stack([self.start, np.roll(self.start, -1)]).ravel()
        self.end_s[self.bay_ends] = layout.s
        self._number(np.flatnonzero(place))
        self._read_ends()

    def _number(self, later: Indices) -> None:
        """`later` are the elements that start inside a bay."""
        layout, ends = self.layout, len(self.end_bar)
        joints, inner = len(layout.joint_end), np.arange(len(later))
        warp = warping(layout, self.length[self.bay_ends // 2])
        self._node, self._shared, self._own = np.full((3, ends), -1)
        self._node[self.bay_ends] = layout.joint
        self._node[2 * later] = self._node[2 * later - 1] = joints + inner
        size = 3 * (joints + len(later))
        self._shared[2 * later] = self._shared[2 * later - 1] = size + inner
        size += len(later)
        self._shared[self.bay_ends] = np.where(warp.shared < 0, -1, size + warp.shared)
        self._own[self.bay_ends] = np.where(warp.own < 0, -1, size + warp.own)
        size += warp.count
        free = ~np.array([layout.line_held, layout.twist_held])[:, self.end_bar]
        self._bubbles = np.where(free, size + np.cumsum(free).reshape(free.shape) - 1, -1)
        self.size = size + int(free.sum())
        self.warping_springs = warp.spring, picker(self._own[self.bay_ends], self.size)
        group = np.zeros(self.size + 1, dtype=np.intp)
        for freedoms in (*(3 * self._node + i for i in range(3)), self._shared, self._own, *self._bubbles):
            group[freedoms] = np.repeat(layout.group[self.bay], 2)
        self.freedom_group = group[:-1]

    def at_nodes(self, node: Indices, angle: Floats) -> tuple[Rows, Rows, Rows]:
        """v, twist and v' for a bar with this tangent. The joints are the first nodes."""
        v, about_x, about_z = (picker(3 * node + i, self.size) for i in range(3))
        cos, sin = np.cos(angle), np.sin(angle)
        return v, scaled(cos, about_x) + scaled(sin, about_z), scaled(cos, about_z) - scaled(sin, about_x)

    def _read_ends(self) -> None:
        bar, s = self.end_bar, self.end_s
        angle = np.array(self.geometry.frame.axis(bar, s)[2])
        angle[self.bay_ends] = self.layout.angle
        self._v, self.end_twist, self._slope = self.at_nodes(self._node, angle)
        self.end_curvature = self.geometry.curvature(bar, s)[0]
        rate = picker(self._shared, self.size) + picker(self._own, self.size)
        self.end_twist_slope = Rows(rate + scaled(self.end_curvature, self._slope))
        self.end_line, self.end_line_slope = self.line_at_ends(np.arange(len(bar)), self.layout.line[bar])
        self.line_shapes = self._coefficients(self.end_line, self.end_line_slope, self._bubbles[0])
        self.twist_shapes = self._coefficients(self.end_twist, self.end_twist_slope, self._bubbles[1])

    def line_at_ends(self, end: Indices, height: Floats) -> tuple[Rows, Rows]:
        """The sideways displacement at this height, and its derivative along the axis."""
        a, da, _ = self.geometry.height(height, self.end_bar[end], self.end_s[end])
        twist = self.end_twist[end]
        slope = self._slope[end] - scaled(a, self.end_twist_slope[end]) - scaled(da, twist)
        return self._v[end] - scaled(a, twist), slope

    def _coefficients(self, value: Rows, slope: Rows, bubbles: Indices) -> Rows:
        """(element * shape, freedom)"""
        ends = len(bubbles)
        rows = stacked([value, scaled(np.repeat(self.length, 2), slope), picker(bubbles, self.size)])
        order = np.arange(0, ends, 2)[:, None] + [0, ends, 1, ends + 1, 2 * ends, 2 * ends + 1]
        return picker(order.ravel(), 3 * ends) @ rows


class Sample:
    """Rows (point, freedom) at points inside the elements."""

    def __init__(self, elements: LateralElements, element: Indices, s: Floats) -> None:
        self.elements, self.element = elements, element
        self.bar, self.s = elements.bar[element], s
        self._geometry = elements.geometry
        self._held = self._geometry.height(elements.layout.line[self.bar], self.bar, s)
        self._fields: dict[int, tuple[Rows, Rows]] = {}

    def _field(self, order: int) -> tuple[Rows, Rows]:
        """That derivative of the held line's displacement, and of the twist."""
        if order not in self._fields:
            elements, element = self.elements, self.element
            length = elements.length[element]
            shapes = polynomial.polyder(_SHAPES, order)
            values = polynomial.polyval((self.s - elements.start[element]) / length, shapes) / length**order
            columns = 6 * element[:, None] + np.arange(6)
            reader = sparse.csr_array(
                (values.T.ravel(), columns.ravel(), 6 * np.arange(len(element) + 1)),
                shape=(len(element), 6 * len(elements.bar)),
            )
            self._fields[order] = reader @ elements.line_shapes, reader @ elements.twist_shapes
        return self._fields[order]

    def twist(self, order: int = 0) -> Rows:
        return self._field(order)[1]

    def sideways(self, order: int = 0, height: Floats | float = 0.0) -> Rows:
        """That derivative of the displacement at a height, which is (3, point) with its own derivatives."""
        lever = self._held - height
        rows = self._field(order)[0]
        for i, binomial in enumerate(((1,), (1, 1), (1, 2, 1))[order]):
            if lever[i].any():
                rows = rows + scaled(binomial * lever[i], self.twist(order - i))
        return rows

    @cached_property
    def curvature(self) -> Floats:
        return self._geometry.curvature(self.bar, self.s)

    @cached_property
    def bending(self) -> Rows:
        return self.sideways(2) + scaled(self.curvature[0], self.twist())

    @cached_property
    def torsion(self) -> Rows:
        return self.twist(1) - scaled(self.curvature[0], self.sideways(1))

    @cached_property
    def warping(self) -> Rows:
        """The flanges' opposite curvatures, over half the distance between them."""
        curvature, change = self.curvature
        rows = self.twist(2) - scaled(curvature, self.sideways(2)) - scaled(change, self.sideways(1))
        return rows + scaled(2 * self._geometry.flare(self.bar, self.s), self.torsion)
