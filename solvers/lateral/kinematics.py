"""Finds a frame that can move sideways without strain.

No joint releases anything out of the plane, so each connected part is one rigid body with three motions:
v = v_0 - r_x z + r_z x. Every restraint gives a row on (v_0, r_x, r_z), and the rows must have rank 3.
"""

from collections.abc import Iterator

import numpy as np

from ..arrays import Floats, Indices, connected_parts
from ..errors import LateralMechanism
from .frame import Girder
from .geometry import STRAIGHT, Geometry, backwards

_FREE = 1e-6
_SHARES = np.linspace(0, 1, 5)


def refuse_lateral_mechanism(geometry: Geometry) -> None:
    frame = geometry.frame
    part = connected_parts(len(frame.nodes), frame.ends)
    bar, rows = (np.concatenate(column) for column in zip(*_holds(geometry), strict=True))
    for body in np.unique(part[frame.ends[:, 0]]):
        nodes = np.flatnonzero(part == body)
        centre = frame.nodes[nodes].mean(axis=0)
        size = max(
            np.abs(frame.nodes[nodes] - centre).max(), frame.length[part[frame.ends[:, 0]] == body].max()
        )
        to_centre = np.array([[1, centre[1] / size, -centre[0] / size], [0, 1 / size, 0], [0, 0, 1 / size]])
        mine = rows[part[frame.ends[bar.astype(np.intp), 0]] == body] @ to_centre
        mine /= np.linalg.norm(mine, axis=1, keepdims=True)
        _, values, motions = np.linalg.svd(np.vstack([mine, np.zeros((3, 3))]), full_matrices=False)
        if values[-1] > _FREE:
            continue
        if not mine[:, 0].any():
            raise LateralMechanism(int(nodes[0]), "y")
        v_0, r_x, r_z = motions[-1]
        x, z = (frame.nodes[nodes] - centre).T / size
        moves = np.round(np.abs(v_0 - r_x * z + r_z * x), 6)
        raise LateralMechanism(int(nodes[moves.argmax()]), "rx" if abs(r_x) > 0.999 * abs(r_z) else "rz")


def _rows(geometry: Geometry, bar: Indices, s: Floats, height: Floats) -> Floats:
    """(3, point, 3): the displacement at the height, the twist, and the lateral rotation."""
    x, z, angle = geometry.frame.axis(bar, s)
    a = geometry.height(height, bar, s)[0]
    cos, sin, zero = np.cos(angle), np.sin(angle), np.zeros(len(bar))
    rows = [[zero + 1, -z - a * cos, x - a * sin], [zero, cos, sin], [zero, -sin, cos]]
    return np.array(rows).transpose(0, 2, 1)


def _holds(geometry: Geometry) -> Iterator[tuple[Indices, Floats]]:
    """Rows, with the bar that each acts on."""
    points, lines = geometry.lateral.points, geometry.lateral.lines
    yield np.empty(0, dtype=np.intp), np.empty((0, 3))
    if len(points.bar):
        holds = np.column_stack([points.stiffness, points.clamped]).T > 0
        yield np.tile(points.bar, (3, 1))[holds], _rows(geometry, points.bar, points.s, points.height)[holds]
    if len(lines.bar):
        line = np.repeat(np.arange(len(lines.bar)), len(_SHARES))
        bar, s = lines.bar[line], np.outer(geometry.frame.length[lines.bar], _SHARES).ravel()
        holds = lines.stiffness[line].T > 0
        yield np.tile(bar, (2, 1))[holds], _rows(geometry, bar, s, lines.height[line])[:2][holds]
    for girder in geometry.lateral.girders:
        rows = _girder(geometry, girder)
        yield np.full(len(rows), girder.bars[0]), rows


def _girder(geometry: Geometry, girder: Girder) -> Floats:
    against = backwards(geometry.frame, girder)[:, None]
    bar = np.repeat(girder.bars, len(_SHARES))
    s = (geometry.frame.length[girder.bars, None] * np.where(against, 1 - _SHARES, _SHARES)).ravel()
    sideways, twist, slope = _rows(geometry, bar, s, girder.height)
    # Where its line bends or kinks, a rigid rotation would bend the girder.
    turns = np.diff(np.repeat(np.where(against, -1, 1), len(_SHARES), axis=0) * slope, axis=0)
    least = np.where(bar[1:] == bar[:-1], _FREE, STRAIGHT)
    rows = [turns[(np.linalg.norm(turns, axis=1) > least) & (girder.EI > 0)]]
    a, da, _ = geometry.height(girder.height, bar, s)
    slope = slope * (1 - a * geometry.curvature(bar, s)[0])[:, None] - da[:, None] * twist
    for end, condition in zip((0, -1), girder.ends, strict=True):
        if condition in ("pinned", "fixed"):
            rows.append(sideways[end, None])
        if condition in ("guided", "fixed"):
            rows.append(slope[end, None])
    return np.concatenate(rows)
