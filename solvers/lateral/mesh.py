"""How many elements each bay gets out of the plane, as the groups are refined one by one."""

import numpy as np

from ..arrays import Flags, Floats, Indices
from ..core.mesh import refuse_too_many
from .layout import Layout

# k h for the shortest wave, at which a quintic element is good to about 0.01 %.
_STEP = 2.0
_TURN = np.radians(15)
_GROWTH = 4
_MOST = 512
# A bay below this share of its group's longest is split later, since very short elements cost digits.
_SHORT = 1 / 8


class LateralMesh:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        frame, bar = layout.geometry.frame, layout.bar[::2]
        share = layout.length / frame.length[bar]
        self._given = np.ceil(frame.elements[bar] * share - 1e-6)
        longest = np.zeros(layout.groups)
        np.maximum.at(longest, layout.group, layout.length)
        self._wanted = np.minimum(layout.length / longest[layout.group] / _SHORT, 1)
        turn = np.abs(layout.angle[1::2] - layout.angle[::2])
        shaped = (frame.curved | frame.tapered)[bar]
        self._wanted = np.maximum(self._wanted, shaped * np.maximum(turn / _TURN, 4 * share))

    @property
    def count(self) -> Indices:
        # The allowance keeps round-off from giving a turned or mirrored frame another mesh.
        count = np.maximum(np.clip(np.ceil(self._wanted - 1e-6), 1, _MOST), self._given)
        refuse_too_many(count)
        return count.astype(np.intp)

    def too_coarse(self, wave_numbers: Floats) -> Flags:
        """(group,): some bay could hide a shorter wave with a lower factor."""
        needed = np.minimum(wave_numbers * self._layout.length / _STEP, _MOST)
        return np.bincount(self._layout.group, needed > 1.25 * self.count, self._layout.groups) > 0

    def refine(self, groups: Flags, wave_numbers: Floats) -> bool:
        """False if the mesh stays the same: it is at its limit, or the given elements are already finer."""
        before = self.count
        # Given elements count up to a point; beyond it, halving them would only cost digits.
        self._wanted = np.where(
            groups[self._layout.group], np.maximum(self._wanted, np.minimum(self._given, 64)), self._wanted
        )
        # A coarse mesh can overrate a factor wildly, so it grows by stages.
        needed = np.minimum(wave_numbers * self._layout.length / _STEP, _GROWTH * self.count)
        finer = np.maximum(2 * self._wanted, needed)
        self._wanted = np.where(groups[self._layout.group], finer, self._wanted)
        return bool(np.any(self.count > before))
