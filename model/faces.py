"""Which face of a member is the upper one. `top` is the left face, which depends on how it is drawn."""

import math
from collections.abc import Sequence

import numpy as np

from ..files import KeyPath
from .arrays import Floats
from .fields import Height, upward
from .geometry import Curve
from .layout import MemberLayout

_VERTICAL = math.sin(math.radians(1))
_MOST_NAMES = 4


def left_is_up(angle: Floats | float) -> Floats:
    """1 if the left face of this tangent is the upper one, -1 if it is the lower, 0 if it is vertical."""
    return np.sign(np.cos(angle)) * (np.abs(np.cos(angle)) > _VERTICAL)


class MemberHeights:
    """The height of one load or restraint, on each member or node that it names."""

    def __init__(self, height: Height | None, path: KeyPath, layout: MemberLayout) -> None:
        self._height, self._path, self._layout = height or Height(), (*path, "height"), layout
        self._upside_down: dict[str, None] = {}

    def on_member(self, name: str, stretch: tuple[float, float] | None = None) -> Height:
        """The height to the left of that member."""
        if not any(self._height):
            return Height()
        curve = self._layout.curves[name]
        senses = _senses(curve, stretch or (0.0, curve.length))
        if len(senses) == 1:
            return self._resolved(name, senses.pop())
        return self._undirected(f"member '{name}' {'turns past the vertical' if senses else 'is vertical'}")

    def at_node(self, node: str, about: Sequence[str] = ()) -> Height:
        """To the left of the first member that gives it a direction. One through the node goes first."""
        layout = self._layout
        if not any(self._height) or not layout.meeting[node]:  # unplaced, which is a fault already
            return Height()
        places = {name: layout.meeting[node][name] for name in about or layout.meeting[node]}
        senses = {name: float(left_is_up(layout.curves[name].at(s)[2])) for name, s in places.items()}
        names = [name for name in places if senses[name] or not upward(self._height)]
        if not names:
            return self._undirected(f"{_members(list(places))} vertical at node '{node}'")
        through = [name for name in names if 0 < places[name] < layout.curves[name].length and not about]
        first = (through or names)[0]
        return self._resolved(first, senses[first])

    def warn(self) -> None:
        side, offset = self._height
        if not self._upside_down or offset < 0:
            return
        drawn = f"{_members(list(self._upside_down))} drawn from right to left"
        if side:
            typed, real, meant = ("top", "lower", "upper") if side > 0 else ("bottom", "upper", "lower")
            cause = f"'{typed}' is the {real} flange, because {drawn}; write '{meant}' for the {meant} one"
        else:
            cause = f"this height is below the centroid, because {drawn}; change its sign, or write 'upper'"
        self._layout.log.note(self._path, cause)

    def _resolved(self, name: str, sense: float) -> Height:
        if upward(self._height):
            return Height(self._height.side * sense)
        if sense < 0:
            self._upside_down[name] = None
        return self._height

    def _undirected(self, cause: str) -> Height:
        if upward(self._height):
            self._layout.log.fault(
                self._path,
                f"{cause}, so neither face is the {'upper' if self._height.side > 0 else 'lower'} one; "
                "write 'top' for the left face on the way from 'from' to 'to', or 'bottom' for the right",
            )
        return self._height


def _senses(curve: Curve, stretch: tuple[float, float]) -> set[float]:
    angles = [curve.at(s)[2] for s in np.linspace(*stretch, 5).tolist()] if curve.rise else [curve.direction]
    return set(left_is_up(np.array(angles)).tolist()) - {0}


def _members(names: list[str]) -> str:
    listed = ", ".join(f"'{name}'" for name in names[:_MOST_NAMES])
    more = f" and {len(names) - _MOST_NAMES} more" * (len(names) > _MOST_NAMES)
    return f"members {listed}{more} are" if len(names) > 1 else f"member {listed} is"
