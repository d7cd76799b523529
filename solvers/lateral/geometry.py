"""Curvature, taper and heights along the bars, and the loads that act at a height."""

from itertools import pairwise

import numpy as np
from scipy import sparse

from ..arrays import Complexes, Flags, Floats, Indices
from ..frame import AlongBars, Frame, LineLoads
from .frame import Girder, LateralFrame

# Bars that meet at a smaller angle (about 1 degree) form a straight joint.
STRAIGHT = 0.02

_STEP = 1e-3


class Geometry:
    def __init__(self, frame: Frame, lateral: LateralFrame) -> None:
        self.frame, self.lateral = frame, lateral

    def curvature(self, bar: Indices, s: Floats) -> Floats:
        """(2, point): the anticlockwise curvature and its derivative."""
        return self._derivatives(lambda *at: self.frame.axis(*at)[2], bar, s, self.frame.curved[bar])

    def flare(self, bar: Indices, s: Floats) -> Floats:
        """h' / h, where h is the distance between the flanges, which goes as sqrt(I_w / I_z)."""

        def log_depth(bar: Indices, s: Floats) -> Floats:
            EI, _, EI_w, _ = self.lateral.stiffness(bar, s)
            return np.log(np.maximum(EI_w / EI, 1e-30)) / 2

        return self._derivatives(log_depth, bar, s, self.frame.tapered[bar])[0]

    def height(self, rows: Floats, bar: Indices, s: Floats) -> Floats:
        """(3, point): the height that each point's row (side, offset) stands for, and two derivatives."""
        side, offset = np.broadcast_to(rows, (len(bar), 2)).T
        sided = side != 0
        result = np.zeros((3, len(bar)))
        if sided.any():
            result[0, sided] = self.lateral.half_depth(bar[sided], s[sided])
            result[1:] = self._derivatives(self.lateral.half_depth, bar, s, sided & self.frame.tapered[bar])
        result *= side
        result[0] += offset
        return result

    def _derivatives(self, quantity: AlongBars, bar: Indices, s: Floats, varies: Flags) -> Floats:
        result = np.zeros((2, len(bar)))
        if varies.any():
            bar, s = bar[varies], s[varies]
            length = self.frame.length[bar]
            step = _STEP * length
            centre = np.clip(s, step, length - step)
            before, at, after = (quantity(bar, np.clip(centre + i * step, 0, length)) for i in (-1, 0, 1))
            second = (before - 2 * at + after) / step**2
            result[:, varies] = (after - before) / (2 * step) + second * (s - centre), second
        return result


def intensity(lines: LineLoads, load: Indices, angle: Floats) -> Complexes:
    """q_x + i q_z per length of the axis, where its tangent has this angle."""
    q = lines.per_length[load] + lines.projected[load] * np.abs([np.sin(angle), np.cos(angle)]).T
    return q @ np.array([1, 1j]) + 1j * lines.normal[load] * np.exp(1j * angle)


def backwards(frame: Frame, girder: Girder) -> Flags:
    """For each of the girder's bars: whether it runs against the girder."""
    ends = frame.ends[girder.bars]
    against = [len(ends) > 1 and ends[0, 1] not in ends[1]]
    for before, (start, _) in pairwise(ends):
        against.append(start != before[0 if against[-1] else 1])
    return np.array(against, dtype=bool)


def matches(left: Indices, right: Indices) -> tuple[Indices, Indices]:
    """All pairs (i, j) with left[i] == right[j]."""
    size = max(left.max(initial=0), right.max(initial=0)) + 1
    pairs = (picker(left, size) @ picker(right, size).T).tocoo()
    return pairs.row.astype(np.intp), pairs.col.astype(np.intp)


def picker(columns: Indices, size: int) -> sparse.csr_array:
    """Row i picks entry columns[i] of a vector, or nothing where that is negative."""
    rows = np.flatnonzero(columns >= 0)
    return sparse.csr_array((np.ones(len(rows)), (rows, columns[rows])), shape=(len(columns), size))


def scaled(weights: Floats, rows: sparse.csr_array) -> sparse.csr_array:
    data = rows.data * np.repeat(weights, np.diff(rows.indptr))
    return sparse.csr_array((data, rows.indices.copy(), rows.indptr.copy()), shape=rows.shape)


def stacked(blocks: list[sparse.csr_array]) -> sparse.csr_array:
    return sparse.csr_array(sparse.vstack(blocks, format="csr"))
