"""How the rate of twist is tied across joints.

Held warping dies out over sqrt(EI_w / GI_t), which may be far less than an element. A polynomial is then too
stiff at its end, so a spring in series gives back the flexibility it misses. The spring vanishes with I_w.
"""

from dataclasses import dataclass

import numpy as np
from scipy import linalg

from ..arrays import Flags, Floats, Indices
from .layout import Layout

_NO_WARPING = 1e-6
_RESOLVED = 1e-4

# The modes of r'^2 against r^2 for a quartic rate of twist r on (0, 1), and their values at 0.
_i, _j = np.indices((5, 5))
_STIFFNESS, _modes = linalg.eigh(_i * _j / np.maximum(_i + _j - 1, 1), 1 / (_i + _j + 1))
_AT_END = _modes[0] ** 2


@dataclass(frozen=True, eq=False)
class Warping:
    """Arrays (bay end,). Its rate of twist is a freedom that it shares plus one of its own; -1 is none."""

    shared: Indices
    own: Indices
    spring: Floats  # on its own freedom
    count: int


def warping(layout: Layout, element_length: Floats) -> Warping:
    """`element_length` is that of the element at each bay end."""
    lateral = layout.geometry.lateral
    _, GI_t, EI_w, _ = lateral.stiffness(layout.bar, layout.s)
    points = layout.points
    clamped = np.isin(layout.joint, points.joint[lateral.points.clamped[points.item].astype(bool)])
    torsion = GI_t * element_length**2
    reach = np.sqrt(EI_w / np.maximum(np.maximum(torsion, EI_w / 100), 1e-300))
    paired = (np.bincount(layout.pair)[layout.pair] == 2) & ~_led(layout)
    tied = (clamped | paired) & (reach > _NO_WARPING)
    reach = np.maximum(reach, _NO_WARPING)
    exact = 1 / (reach * np.tanh(1 / reach))
    missed = exact - (_AT_END / (1 + reach[:, None] ** 2 * _STIFFNESS)).sum(axis=1)
    sprung = tied & (missed > _RESOLVED * exact)
    spring = np.divide(GI_t * element_length, missed, out=np.zeros(len(tied)), where=sprung)
    shared, own = np.full((2, len(tied)), -1)
    pairs, shared[tied & ~clamped] = np.unique(layout.pair[tied & ~clamped], return_inverse=True)
    loose = np.flatnonzero(sprung | ~tied)
    own[loose] = len(pairs) + np.arange(len(loose))
    return Warping(shared, own, spring, len(pairs) + len(loose))


def _led(layout: Layout) -> Flags:
    """The bay ends whose warping a rigid line restraint or a girder already carries through the joint.

    Tying it twice would lock the joint wherever the taper or the curvature changes.
    """
    geometry, bar, pair = layout.geometry, layout.bar, layout.pair
    lines = [layout.line[bar]]
    lines += [np.isin(bar, girder.bars)[:, None] * girder.height for girder in geometry.lateral.girders]
    led = np.bincount(pair, layout.twist_held[bar]) == 2
    for rows in lines:
        side = np.sign(geometry.height(rows, bar, layout.s)[0])
        along_x, along_z = (np.bincount(pair, side * part(layout.angle)) for part in (np.cos, np.sin))
        led |= np.hypot(along_x, along_z) > 1.5
    return led[pair]
