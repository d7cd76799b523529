"""Picking one point out of a group of rows or variants."""

from dataclasses import dataclass

import numpy as np

from ..language.arithmetic import Flags, Indices, Values
from ..language.vocabulary import Grouping

NONE = -1
_TIE = 1e-9
_BLOCK = 512


@dataclass(frozen=True, eq=False)
class Picks:
    index: Indices  # of the picked row or variant, or NONE, for each (variant, row)
    cycled: Flags | None = None  # where a search found no fixed point


def ranking(criterion: Values, among: Values) -> Values:
    """A point without a value ranks first, so that it spoils the result and is not passed over."""
    if not (np.isfinite(criterion).all() and np.isfinite(among).all()):
        criterion = np.where(np.isfinite(criterion + among), criterion, np.inf)
    return criterion if among.size == 1 and among.all() else np.where(among == 0, -np.inf, criterion)


def pick_variants(rank: Values) -> Picks:
    if not len(rank):
        return Picks(np.full((1, rank.shape[1]), NONE))
    return Picks(np.where(rank.max(axis=0) == -np.inf, NONE, rank.argmax(axis=0))[None])


def pick_rows(rank: Values, grouping: Grouping | None) -> Picks:
    if grouping is None or rank.shape[1] == 1:
        return Picks(np.where(rank == -np.inf, NONE, np.arange(rank.shape[1])))
    order, starts = grouping.order, grouping.starts
    if len(starts) == 1:
        return Picks(np.where(rank.max(axis=1) == -np.inf, NONE, rank.argmax(axis=1))[:, None])
    ordered = rank.take(order, axis=1)
    best = np.maximum.reduceat(ordered, starts, axis=1)
    position = np.where(
        ordered == best.take(grouping.group[order], axis=1), np.arange(len(order)), len(order)
    )
    picked = np.where(best == -np.inf, NONE, order[np.minimum.reduceat(position, starts, axis=1)])
    return Picks(picked.take(grouping.group, axis=1))


def pick_fixed_points(
    value: Values, base: Values, slope: Values, among: Values, grouping: Grouping | None
) -> Picks:
    """The row at which `base + slope * v` is largest when v is that row's own `value`.

    Of several such rows, the one with the largest value. Without any, the largest value on a cycle.
    """
    rank = ranking(value + base + slope, among)
    if grouping is None or rank.shape[1] == 1:
        return pick_rows(rank, None)
    value, base, slope = (np.broadcast_to(array, rank.shape) for array in (value, base, slope))
    groups = np.split(grouping.order, grouping.starts[1:])
    picked = np.full((len(rank), len(groups)), NONE)
    cycled = np.zeros(picked.shape, bool)
    for variant, group in np.ndindex(picked.shape):
        rows = groups[group][rank[variant, groups[group]] > -np.inf]
        spoilt = rows[rank[variant, rows] == np.inf]
        if len(spoilt):
            picked[variant, group] = spoilt[0]
        elif len(rows):
            index, cycled[variant, group] = _search(
                value[variant, rows], base[variant, rows], slope[variant, rows]
            )
            picked[variant, group] = rows[index]
    spread = slice(None) if len(groups) == 1 else grouping.group
    return Picks(picked[:, spread], cycled[:, spread])


def _search(value: Values, base: Values, slope: Values) -> tuple[int, bool]:
    front = _undominated(base, slope) if value.min() >= 0 else np.arange(len(value))
    value, base, slope = value[front], base[front], slope[front]
    successor = np.concatenate(
        [
            (base + slope * value[start : start + _BLOCK, None]).argmax(axis=1)
            for start in range(0, len(front), _BLOCK)
        ]
    )
    best = base[successor] + slope[successor] * value
    settled = np.flatnonzero(base + slope * value >= best - _TIE * np.abs(best))
    cycled = not len(settled)
    if cycled:
        # After as many steps as there are rows, every path is on a cycle.
        for _ in range(len(front).bit_length()):
            successor = successor[successor]
        settled = np.unique(successor)
    return int(front[settled[value[settled].argmax()]]), cycled


def _undominated(base: Values, slope: Values) -> Indices:
    """The rows that no other row beats in both base and slope."""
    # One row that is good at both beats most others, which saves sorting those.
    good = np.argmax(base * np.abs(slope).max() + slope * np.abs(base).max())
    rest = np.flatnonzero((slope >= slope[good]) | (base >= base[good] - _TIE * abs(base[good])))
    order = rest[np.argsort(-slope[rest], kind="stable")]
    highest = np.maximum.accumulate(base[order])
    return order[base[order] >= highest - _TIE * np.abs(highest)]
