"""Loads that tilt, because hangers or posts lead them to a deck that is held sideways."""

import numpy as np

from ..arrays import Floats, Indices
from ..errors import UnrestrainedDeck
from ..frame import LineLoads
from .frame import LoadPlacement
from .layout import Layout

_SAMPLES = np.linspace(0, 1, 257)
# Shares of the bar's length: a gap that counts as none, and how near to it a restraint has to be.
_TOUCHING = 1e-4
_NEAR = 5e-3


class Decks:
    """A tilt is one over the height of the point of action above the deck, and 0 without a deck."""

    def __init__(self, layout: Layout, lines: LineLoads, placement: LoadPlacement) -> None:
        self.placement, self._layout = placement, layout
        length = layout.geometry.frame.length
        self._touching = _TOUCHING * length[lines.bar]
        self._from_axis = np.zeros(len(lines.bar), dtype=bool)
        for load in np.flatnonzero(~np.isnan(placement.line_deck)):
            s = lines.stretch[load, 0] + _SAMPLES * np.diff(lines.stretch[load])
            place = lines.bar[load], s, placement.line_height[load], placement.line_deck[load]
            self._from_axis[load] = self._gaps(*place) is None
        self.force_tilt = np.zeros(len(placement.force_bar))
        for load in np.flatnonzero(~np.isnan(placement.force_deck)):
            bar, s = placement.force_bar[load], placement.force_s[load, None]
            gaps = self._gaps(bar, s, placement.force_height[load], placement.force_deck[load])
            self.force_tilt[load] = 0 if gaps is None else 1 / gaps[0]

    def line_tilt(self, load: Indices, z: Floats, above_axis: Floats) -> Floats:
        # Where a bar meets the deck, hangers are measured from its axis: they vanish where it is held.
        gap = z + np.where(self._from_axis[load], 0, above_axis) - self.placement.line_deck[load]
        return np.nan_to_num(gap / np.maximum(gap**2, self._touching[load] ** 2))

    def _gaps(self, bar: int, s: Floats, row: Floats, deck: float) -> Floats | None:
        """The heights of the points of action above the deck; None if the bar meets the deck."""
        geometry, bars = self._layout.geometry, np.full(len(s), bar)
        _, z, angle = geometry.frame.axis(bars, s)
        touching = _TOUCHING * geometry.frame.length[bar]
        gaps = z - deck + geometry.height(row, bars, s)[0] * np.cos(angle)
        meets = _zeros(s, z - deck, touching)
        if not len(meets):
            meets = _zeros(s, gaps, touching)
        if not len(meets):
            return gaps
        if not self._held(bar, meets, row):
            raise UnrestrainedDeck(int(bar))
        return None

    def _held(self, bar: int, s: Floats, row: Floats) -> bool:
        """Whether the point of action is held rigidly at all these places."""
        layout, geometry = self._layout, self._layout.geometry
        if layout.line_held[bar] and (layout.twist_held[bar] or np.array_equal(layout.line[bar], row)):
            return True
        near = _NEAR * geometry.frame.length[bar]
        at = layout.points
        sideways, twist = np.isinf(geometry.lateral.points.stiffness[at.item]).T
        places = []
        for end in np.flatnonzero(layout.bar == bar).tolist():
            here = at.joint == layout.joint[end]
            heights = (at.height * np.cos(at.angle - layout.angle[end]))[here & sideways]
            if layout.line_held[bar]:
                heights = np.append(heights, self._height(layout.line[bar], end))
            if not len(heights):
                continue
            fork = layout.twist_held[bar] or twist[here].any() or np.ptp(heights) > 0
            if fork or np.isclose(heights[0], self._height(row, end)):
                # A deck at the level of a support meets the load's line within its height of that support.
                places.append(np.abs(s - layout.s[end]) <= near + abs(self._height(row, end)))
        return bool(places) and bool(np.any(places, axis=0).all())

    def _height(self, row: Floats, end: int) -> float:
        layout = self._layout
        return layout.geometry.height(row, layout.bar[end, None], layout.s[end, None])[0, 0]


def _zeros(s: Floats, gap: Floats, touching: float) -> Floats:
    i = np.flatnonzero(gap[:-1] * gap[1:] < 0)
    crossings = s[i] + (s[i + 1] - s[i]) * gap[i] / (gap[i] - gap[i + 1])
    return np.concatenate([s[np.abs(gap) <= touching], crossings])
