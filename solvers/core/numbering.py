"""The freedoms of a mesh, and which of them the supports leave as unknowns."""

import numpy as np

from ..arrays import Flags, Floats, Indices, Numbers
from ..linalg.blocks import HELD


class Numbering:
    """The nodes' freedoms come first, then those of the points inside bars, of released ends, and of gaps."""

    def __init__(
        self,
        ends: Indices,
        count: Indices,
        held: Flags,
        released: Flags,
        rotations: Flags,
        gaps: Flags | None = None,
    ) -> None:
        """`ends` is (bar, 2), `count` the elements on each bar, and `held` (node, n), for n freedoms a point.

        `released` (bar, 2, n) parts a freedom from its node, and `rotations` (n,) marks what is no length.
        With `gaps` (bar,), elements get one more freedom, which those of a bar share and is free if flagged.
        """
        self.count, (nodes, n) = count, held.shape
        bar, last = np.repeat(np.arange(len(count)), count), np.cumsum(count) - 1
        end_elements = np.column_stack([last - count + 1, last])
        far_point = nodes + np.arange(len(bar)) - bar
        self.end_points = np.column_stack([far_point - 1, far_point])  # (element, 2)
        self.end_points[end_elements, [0, 1]] = ends
        self.points = nodes + len(bar) - len(count)

        freedoms = n * self.end_points[..., None] + np.arange(n)
        of_bar, end, which = np.nonzero(released)
        freedoms[end_elements[of_bar, end], end, which] = n * self.points + np.arange(len(which))
        self.freedoms = freedoms.reshape(len(bar), 2 * n)
        first_gap = n * self.points + len(which)
        free = np.append(~held, np.ones(first_gap - held.size, bool))
        if gaps is not None:
            self.freedoms, free = np.column_stack([self.freedoms, first_gap + bar]), np.append(free, gaps)

        self.free, self.total = np.flatnonzero(free), len(free)
        self.unknowns = np.where(free, np.cumsum(free) - 1, HELD)[self.freedoms]
        self.inner = slice(*np.searchsorted(self.free, [n * nodes, n * self.points]).tolist())
        self.is_rotation = self.padded(np.r_[np.tile(rotations, self.points), rotations[which]])[free] > 0
        self.movements = slice(int(np.searchsorted(self.free, first_gap)))  # the unknowns but the gaps

    def padded(self, at_points: Numbers) -> Floats:
        """Values (point, n) of the first points, as a vector on all freedoms."""
        return np.concatenate([at_points.ravel(), np.zeros(self.total - at_points.size)])

    def with_held(self, u: Floats) -> Floats:
        """From (..., unknown) to (..., freedom)."""
        everything = np.zeros((*u.shape[:-1], self.total))
        everything[..., self.free] = u
        return everything

    def summed(self, on_ends: Floats) -> Floats:
        """From (element, freedom at its ends) to a vector on all freedoms."""
        return np.bincount(self.freedoms.ravel(), on_ends.ravel(), self.total).astype(float, copy=False)
