"""The frame cut into bays at its point restraints, and those bays joined into groups.

A group buckles on its own: it is the whole frame, or one piece. A bay's ends are numbered
2 * bay and 2 * bay + 1. A site is a place where they meet, and a joint is a site in a group.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Indices, group_starts, ranks
from .frame import LoadPlacement, Pieces
from .geometry import STRAIGHT, Geometry, matches

# Cuts closer than this share of their bar are one: a shorter element would cost too many digits.
_SAME_PLACE = 2e-4


class Cuts:
    """Arrays (bay end,) for the whole frame."""

    def __init__(self, geometry: Geometry, bar: Indices, s: Floats) -> None:
        frame = geometry.frame
        self._length = length = frame.length
        bars = np.arange(len(length))
        share = s / length[bar]
        inner = (share > _SAME_PLACE) & (share < 1 - _SAME_PLACE)
        # Twice the bar plus the share of its length sorts by bar, then along it.
        keys = np.sort(np.concatenate([2.0 * bars, 2.0 * bars + 1, (2 * bar + share)[inner]]))
        self._keys = keys = keys[np.concatenate([[True], np.diff(keys) > _SAME_PLACE / 2])]
        bar = (keys // 2).astype(np.intp)
        share = keys - 2 * bar
        site = np.where(share % 1 == 0, frame.ends[bar, share.astype(np.intp)], -1)
        site[site < 0] = len(frame.nodes) + np.arange(np.count_nonzero(site < 0))
        cut = (np.flatnonzero(share < 1)[:, None] + np.arange(2)).ravel()
        self.bar, self.s, self.site = bar[cut], (share * length[bar])[cut], site[cut]
        self._cut = cut
        self.angle = np.array(frame.axis(self.bar, self.s)[2])
        self.pair = self._pair_straight_joints()

    def end_at(self, bar: Indices, s: Floats) -> Indices:
        """The nearest bay end on that bar; of two, the one that starts a bay."""
        keys = 2 * bar + np.clip(s / self._length[bar], 0, 1)
        cut = np.searchsorted((self._keys[1:] + self._keys[:-1]) / 2, keys)
        return np.searchsorted(self._cut, cut, side="right") - 1

    def _pair_straight_joints(self) -> Indices:
        """A number that two bay ends share if one continues the other. They get exactly the same tangent."""
        ends = np.arange(len(self.site))
        outward = np.exp(1j * self.angle) * np.where(ends % 2, -1, 1)
        one, other = matches(self.site, self.site)
        kink = np.angle(-outward[other] / outward[one])
        order = np.lexsort((other, np.abs(kink), one))
        best = order[group_starts(one[order])]
        partner, kink = other[best], kink[best]
        straight = (np.abs(kink) < STRAIGHT) & (partner[partner] == ends)
        self.angle += np.where(straight, kink / 2, 0)
        return np.where(straight, np.minimum(ends, partner), ends)


@dataclass(frozen=True, eq=False)
class AtJoints:
    """Point restraints or forces, once for each group that has them."""

    item: Indices
    joint: Indices
    angle: Floats  # of the item's own bar
    height: Floats
    bar: Indices
    s: Floats
    aligned: Flags  # false where a piece has it only through a bar that branches off


class Layout:
    """`group` and `length` are arrays (bay,); `bar`, `s`, `angle`, `site`, `joint` and `pair` (bay end,)."""

    def __init__(self, geometry: Geometry, placement: LoadPlacement, pieces: Pieces | None = None) -> None:
        self.geometry, self._whole = geometry, pieces is None
        points = geometry.lateral.points
        places = [(points.bar, points.s), (placement.force_bar, placement.force_s)]
        if pieces is not None:
            places.append((np.repeat(pieces.bar, 2), pieces.stretch.ravel()))
        bar, s = (np.concatenate(column) for column in zip(*places, strict=True))
        self._cuts = cuts = Cuts(geometry, bar.astype(np.intp), s)
        if pieces is None:
            bay = np.arange(len(cuts.bar) // 2)
            self.group, self.groups = np.zeros_like(bay), 1
        else:
            first, stop = ((cuts.end_at(pieces.bar, s) + 1) // 2 for s in np.sort(pieces.stretch, axis=1).T)
            stretch, place = ranks(stop - first)
            bay = first[stretch] + place
            self.group, self.groups = pieces.piece[stretch], int(pieces.piece.max()) + 1
        end = (2 * bay[:, None] + np.arange(2)).ravel()
        self.bar, self.s, self.angle, self.site = cuts.bar[end], cuts.s[end], cuts.angle[end], cuts.site[end]
        self.length = self.s[1::2] - self.s[::2]
        apart = np.repeat(self.group, 2) * (len(cuts.bar) + len(geometry.frame.nodes))
        _, self.joint_end, self.joint = np.unique(apart + self.site, return_index=True, return_inverse=True)
        self.pair = np.unique(apart + cuts.pair[end], return_inverse=True)[1]
        lone = np.bincount(self.joint)[self.joint] == 1
        self.forks = np.flatnonzero(lone & (not self._whole))
        self.points = self._at_joints(points.bar, points.s, points.height, points.clamped)
        self.forces = self._at_joints(placement.force_bar, placement.force_s, placement.force_height, False)
        self._hold_lines()

    def _at_joints(self, bar: Indices, s: Floats, rows: Floats, always: Flags | bool) -> AtJoints:
        cuts = self._cuts
        end = cuts.end_at(bar.astype(np.intp), s)
        height = self.geometry.height(rows, cuts.bar[end], cuts.s[end])[0]
        item, joint = matches(cuts.site[end], self.site[self.joint_end])
        aligned = np.abs(np.sin(cuts.angle[end[item]] - self.angle[self.joint_end[joint]])) < STRAIGHT
        aligned |= np.broadcast_to(always, len(bar))[item].astype(bool) | self._whole
        kept = aligned | (height[item] == 0)
        item, end = item[kept], end[item[kept]]
        return AtJoints(
            item, joint[kept], cuts.angle[end], height[item], cuts.bar[end], cuts.s[end], aligned[kept]
        )

    def _hold_lines(self) -> None:
        """Rigid line restraints come down to at most one held line and a held twist on each bar."""
        lines, length = self.geometry.lateral.lines, self.geometry.frame.length
        sideways, twist = np.isinf(lines.stiffness).T
        self.line_held, self.twist_held = np.zeros((2, len(length)), dtype=bool)
        self.line = np.zeros((len(length), 2))
        bar, rows = lines.bar[sideways].astype(np.intp), lines.height[sideways]
        self.line_held[bar], self.line[bar] = True, rows
        self.twist_held[lines.bar[twist].astype(np.intp)] = True
        for share in 0, 1:
            gap = self.geometry.height(rows - self.line[bar], bar, share * length[bar])[0]
            self.twist_held[bar[np.abs(gap) > 1e-9 * length[bar]]] = True
