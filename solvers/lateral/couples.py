"""Applied moments, whose work out of the plane depends on how they are applied.

Beside the energy of a semitangential moment, a pair of forces across a bar's axis or along it adds
+M twist v' or -M twist v'. The model does not say which pair it is, so each is a way that has to be tried.
"""

import numpy as np

from ..arrays import Floats, Indices, group_starts
from .elements import LateralElements
from .energy import Form


class Couples:
    """A way is one pair of forces on one bar at a joint. A choice lists one way for each loaded joint."""

    def __init__(self, elements: LateralElements, moments: Floats) -> None:
        """`moments` is (node,)."""
        layout = elements.layout
        moment = np.append(moments, 0)[np.minimum(layout.site, len(moments))]
        ends = np.flatnonzero((moment != 0) & ~np.isin(layout.joint, _held_against_twist(elements)))
        end = np.repeat(ends[np.argsort(layout.joint[ends], kind="stable")], 2)
        self._size, self._joint, self._element = elements.size, layout.joint[end], elements.bay_ends[end] // 2
        self._weights = moment[end] * np.resize([1.0, -1.0], len(end))
        self._group = layout.group[end // 2]
        _, self._twist, self._slope = elements.at_nodes(self._joint, layout.angle[end])

    def act_on(self, group: int) -> bool:
        return group in self._group

    def alike(self) -> list[Indices]:
        """The two choices that apply every moment in the same way."""
        first = group_starts(self._joint)
        return [first, first + 1]

    def worst_for(self, mode: Floats) -> Indices:
        """The choice that does the most work in this mode."""
        work = self._weights * (self._twist @ mode) * (self._slope @ mode)
        return np.lexsort((-work, self._joint))[group_starts(self._joint)]

    def work(self, choice: Indices) -> Form:
        form = Form(self._size)
        form.add(self._element[choice], self._weights[choice], self._twist[choice], self._slope[choice])
        return form


def _held_against_twist(elements: LateralElements) -> Indices:
    """Joints that can only turn about one axis, so that the way makes no difference."""
    layout, points = elements.layout, elements.geometry.lateral.points
    at = layout.points
    held = (np.isinf(points.stiffness[at.item, 1]) & at.aligned) | points.clamped[at.item].astype(bool)
    return np.concatenate(
        [at.joint[held], layout.joint[layout.forks], layout.joint[layout.twist_held[layout.bar]]]
    )
