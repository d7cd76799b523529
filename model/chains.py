"""Chains of bars that act as one: spans between joints, and arches."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations, pairwise

import numpy as np

from .geometry import KINK_TOLERANCE
from .structure import Structure

# A pointed crown turns the way its two halves curve. A turn against them is the cusp over a pier, though a
# slight one is only rounding in the halves' rises, and a very sharp turn with them is the tip of a lens.
_CROWN_TURNS = math.radians(-5), math.radians(120)
_RISE_SAMPLES, _RISE_REFINEMENTS = 33, 5

_End = tuple[int, int]  # a bar, and 0 for its start or 1 for its end


@dataclass(frozen=True)
class Span:
    """Bars from one joint to the next. A closed ring has the same node at both ends."""

    bars: tuple[int, ...]
    reversed: tuple[bool, ...]  # whether each bar runs against the span
    length: float
    ends: tuple[int, int]
    curved: bool
    pin_ended: bool


@dataclass(frozen=True)
class Arch:
    bars: tuple[int, ...]
    reversed: tuple[bool, ...]
    length: float  # along the axis
    ends: tuple[int, int]
    span: float  # the chord; zero for a closed ring
    rise: float  # the greatest distance from the chord, to either side
    inner_hinges: int
    end_hinged: tuple[bool, bool]


def find_spans(structure: Structure) -> tuple[Span, ...]:
    """Merge bars across pure splices. Every bar is in exactly one span."""
    joints = _Joints(structure)
    pairs = ((ends[0], ends[1]) for ends in joints.unsupported() if len(ends) == 2)
    links = [pair for pair in pairs if joints.is_splice(*pair)]
    return tuple(
        Span(*joints.outline(chain), curved=joints.curved[chain[0][0]], pin_ended=joints.is_pin_ended(chain))
        for chain in _chains(range(len(joints.curved)), links)
    )


def find_arches(structure: Structure) -> tuple[Arch, ...]:
    """Merge curved bars where they run on smoothly or meet at a crown hinge, but not over a support."""
    joints = _Joints(structure)
    links = [link for ends in joints.unsupported() for link in joints.arch_links(ends)]
    arches = []
    for chain in _chains((bar for bar, curved in enumerate(joints.curved) if curved), links):
        bars, against, length, ends = joints.outline(chain)
        hinges = [joints.has_hinge(_other(before), after) for before, after in pairwise(chain)]
        span = math.dist(structure.nodes[ends[0]], structure.nodes[ends[1]])
        end_hinged = joints.turns_freely(chain[0]), joints.turns_freely(_other(chain[-1]))
        rise = _rise(structure, bars, ends)
        arches.append(Arch(bars, against, length, ends, span, rise, sum(hinges), end_hinged))
    return tuple(arches)


class _Joints:
    """The ends of bars, as they meet at the nodes."""

    def __init__(self, structure: Structure) -> None:
        bars = structure.bars
        self._member: list[int] = bars.member.tolist()
        self._nodes: list[list[int]] = bars.ends.tolist()
        self._hinges: list[list[bool]] = bars.hinges.tolist()
        self._length: list[float] = bars.length.tolist()
        self._rise = [structure.members[member].rise for member in self._member]
        self.curved = [rise != 0 for rise in self._rise]
        self._held = structure.fixed | (structure.springs > 0)
        self._sprung = np.count_nonzero(structure.springs[:, :2], axis=1) > 0
        at_start = structure.axis(bars.member, bars.offset)[2]
        at_end = structure.axis(bars.member, bars.offset + bars.length)[2]
        self._heading_in: list[list[float]] = np.column_stack([at_start, at_end + np.pi]).tolist()
        self._at_node: dict[int, list[_End]] = defaultdict(list)
        for bar, nodes in enumerate(self._nodes):
            for side, node in enumerate(nodes):
                self._at_node[node].append((bar, side))

    def unsupported(self) -> Iterator[list[_End]]:
        supported = np.count_nonzero(self._held, axis=1)
        return (ends for node, ends in self._at_node.items() if not supported[node])

    def has_hinge(self, *ends: _End) -> bool:
        return any(self._hinges[bar][side] for bar, side in ends)

    def turns_freely(self, end: _End) -> bool:
        node = self._nodes[end[0]][end[1]]
        others_hinged = all(self.has_hinge(other) for other in self._at_node[node] if other != end)
        return self.has_hinge(end) or (others_hinged and not self._held[node, 2])

    def is_pin_ended(self, chain: list[_End]) -> bool:
        """Straight, free to turn at both ends, and with neither of them on a spring."""
        return not self.curved[chain[0][0]] and all(
            self.turns_freely((bar, side)) and not self._sprung[self._nodes[bar][side]]
            for bar, side in (chain[0], _other(chain[-1]))
        )

    def is_splice(self, first: _End, second: _End) -> bool:
        alike = self.curved[first[0]] == self.curved[second[0]]
        return alike and not self.has_hinge(first, second) and self._is_smooth(first, second)

    def arch_links(self, ends: list[_End]) -> list[tuple[_End, _End]]:
        """Pair the curved ends at a node: those of one member first, then smooth ones, then crown hinges."""
        free = [end for end in ends if self.curved[end[0]]]
        links = []
        for belong_together in (self._is_one_member, self._is_smooth, self._is_crown_hinge):
            for first, second in combinations(tuple(free), 2):
                if first in free and second in free and belong_together(first, second):
                    links.append((first, second))
                    free.remove(first)
                    free.remove(second)
        return links

    def outline(self, chain: list[_End]) -> tuple[tuple[int, ...], tuple[bool, ...], float, tuple[int, int]]:
        """A chain's bars, their directions, its length and its end nodes."""
        (first, first_side), (last, last_side) = chain[0], _other(chain[-1])
        return (
            tuple(bar for bar, _ in chain),
            tuple(side == 1 for _, side in chain),
            sum(self._length[bar] for bar, _ in chain),
            (self._nodes[first][first_side], self._nodes[last][last_side]),
        )

    def _is_one_member(self, first: _End, second: _End) -> bool:
        return self._member[first[0]] == self._member[second[0]]

    def _is_smooth(self, first: _End, second: _End) -> bool:
        return abs(self._turn(first, second)) <= KINK_TOLERANCE

    def _is_crown_hinge(self, first: _End, second: _End) -> bool:
        sense, (least, greatest) = self._curving(second), _CROWN_TURNS
        is_crown = self._curving(first) == -sense and least <= sense * self._turn(first, second) <= greatest
        return is_crown and self.has_hinge(first, second)

    def _turn(self, first: _End, second: _End) -> float:
        """The anticlockwise turn on leaving one bar by `first` and entering the next by `second`."""
        leaving = self._heading_in[first[0]][first[1]] + math.pi
        return math.remainder(self._heading_in[second[0]][second[1]] - leaving, math.tau)

    def _curving(self, entry: _End) -> int:
        """1 if the bar curves anticlockwise when it is entered by this end, else -1."""
        return 1 if (self._rise[entry[0]] > 0) == (entry[1] == 1) else -1


def _other(end: _End) -> _End:
    return end[0], 1 - end[1]


def _chains(bars: Iterable[int], links: list[tuple[_End, _End]]) -> Iterator[list[_End]]:
    """Each chain as the ends by which its bars are entered. It runs the way of its lowest-numbered bar."""
    partner = dict(links) | {second: first for first, second in links}
    seen: set[int] = set()

    def follow(leaving: _End) -> list[_End]:
        entries = []
        while (entry := partner.get(leaving)) is not None and entry[0] not in seen:
            seen.add(entry[0])
            entries.append(entry)
            leaving = _other(entry)
        return entries

    for bar in bars:
        if bar not in seen:
            seen.add(bar)
            ahead, behind = follow((bar, 1)), follow((bar, 0))
            yield [*map(_other, reversed(behind)), (bar, 0), *ahead]


def _rise(structure: Structure, bars: tuple[int, ...], ends: tuple[int, int]) -> float:
    """Sample each bar, and close in on its point farthest from the chord."""
    start = structure.nodes[ends[0]]
    chord_x, chord_z = structure.nodes[ends[1]] - start
    chord = math.hypot(chord_x, chord_z)
    chosen, rows = list(bars), np.arange(len(bars))
    member = np.repeat(structure.bars.member[chosen], _RISE_SAMPLES)
    low = structure.bars.offset[chosen]
    high = low + structure.bars.length[chosen]
    rise = 0.0
    for _ in range(_RISE_REFINEMENTS):
        s = np.linspace(low, high, _RISE_SAMPLES, axis=1)
        x, z = structure.axis(member, s.ravel())[:2] - start[:, None]
        distance = np.abs(chord_x * z - chord_z * x) / chord if chord else np.hypot(x, z)
        farthest = distance.reshape(s.shape).argmax(axis=1)
        low, high = s[rows, np.maximum(farthest - 1, 0)], s[rows, np.minimum(farthest + 1, _RISE_SAMPLES - 1)]
        rise = float(distance.max())
    return float(f"{rise:.12g}")  # rounding noise must not push a ratio past the edge of a table
