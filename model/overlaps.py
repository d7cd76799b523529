"""Members that lie in the same place, and so share a load that one was meant to carry."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np

from .geometry import KINK_TOLERANCE, Axes
from .layout import MemberLayout

_NEAR = 1e-3  # m
_SEAM = 1.0  # the angle at which directions wrap round; no member is likely to have it

Overlap = tuple[str, str, float]  # two members, and the length that they share


def find_overlaps(layout: MemberLayout) -> list[Overlap]:
    """In the order of the file, with the later member first."""
    order, shared = layout.member_index, dict[tuple[str, str], float]()
    for one, other, length in (*_straight(layout), *_curved(layout)):
        pair = (one, other) if order[one] > order[other] else (other, one)
        shared[pair] = shared.get(pair, 0) + length
    return [(*pair, shared[pair]) for pair in sorted(shared, key=lambda pair: order[pair[0]])]


def _clusters(names: list[str], key: Callable[[str], float], gap: float) -> Iterator[list[str]]:
    """Runs of two or more whose keys follow closely."""
    ranked = sorted((key(name), name) for name in names)
    cuts = [i for i in range(1, len(ranked)) if ranked[i][0] - ranked[i - 1][0] > gap]
    for start, stop in pairwise([0, *cuts, len(ranked)]):
        if stop - start > 1:
            yield [name for _, name in ranked[start:stop]]


def _straight(layout: MemberLayout) -> Iterator[Overlap]:
    """Sorted by direction, then by line, then along it, so that not every pair is tried."""
    curves = layout.curves
    straight = [name for name, curve in curves.items() if not curve.rise]
    for names in _clusters(straight, lambda name: (curves[name].direction - _SEAM) % math.pi, KINK_TOLERANCE):
        turn = np.exp(-1j * curves[names[0]].direction).item()
        ends = {n: (complex(*curves[n].start) * turn, complex(*curves[n].end) * turn) for n in names}
        yield from _parallel(ends)


def _parallel(ends: dict[str, tuple[complex, complex]]) -> Iterator[Overlap]:
    """For members that run along the real axis."""
    for line in _clusters(list(ends), lambda name: sum(ends[name]).imag / 2, _NEAR):
        farthest, reach = "", -math.inf
        for low, high, name in sorted((*sorted(end.real for end in ends[name]), name) for name in line):
            if (shared := min(high, reach) - low) > _NEAR:
                yield farthest, name, shared
            if high > reach:
                farthest, reach = name, high


def _curved(layout: MemberLayout) -> Iterator[Overlap]:
    """Stretches between nodes that have the same ends and the same middle."""
    seen: dict[frozenset[tuple[float, ...]], str] = {}
    for name, curve in layout.curves.items():
        for (low, _), (high, _) in pairwise(layout.stations[name] if curve.rise else ()):
            points = Axes.of([curve]).at(np.zeros(3, np.intp), np.linspace(low, high, 3))[:2].T
            place = frozenset(map(tuple, np.round(points / _NEAR).tolist()))
            if seen.setdefault(place, name) != name:
                yield seen[place], name, high - low
