"""The stretches over which deflections are measured. They follow the structure, not its members."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ...engine.language.arithmetic import Flags, Indices
from ...model import Structure
from ...model.geometry import KINK_TOLERANCE
from ...solvers.arrays import connected_parts
from .stations import Stations

_ACROSS = 0.1  # the least share of a support's direction that lies across the line


@dataclass(frozen=True, eq=False)
class Stretches:
    """Arrays (bar,): each bar's stretch, and the rows at that stretch's two ends."""

    label: Indices
    first: Indices
    last: Indices


class Lines:
    """Bars that run on smoothly, with no hinge and no rigid support between them.

    An end is numbered 2 * bar or 2 * bar + 1. A link is two ends that continue each other, and the flags are
    arrays (link,).
    """

    def __init__(self, stations: Stations) -> None:
        structure, starts = stations.structure, stations.by_bar.starts
        bars = structure.bars
        self.row = np.column_stack([starts, np.append(starts[1:], len(stations)) - 1]).ravel()
        self._node, self._member = bars.ends.ravel(), np.repeat(bars.member, 2)
        angle = stations.axis[2, self.row]
        at_node: defaultdict[int, list[int]] = defaultdict(list)
        for end, node in enumerate(self._node.tolist()):
            at_node[node].append(end)

        supported = np.count_nonzero(structure.fixed | (structure.springs > 0), axis=1) > 0
        self.supported: Flags = supported[self._node]  # (end,)
        hangs = _hanging(at_node, self._node, supported)
        bearing = np.bincount(self._node, ~hangs, len(supported))
        links = _links(at_node, angle, bars.hinges.ravel(), self._member)
        node, across = self._node[links[:, 0]], angle[links[:, 0]]
        free = ~_holds_across(structure, structure.fixed, node, across)
        self.links, node, across = links[free], node[free], across[free]

        alone = bearing[node] == np.count_nonzero(~hangs[self.links], axis=1)
        one_curve = np.ptp(self._member[self.links], axis=1) == 0
        one_curve &= stations.curvature[self.row[self.links[:, 0]]] != 0
        on_spring = _holds_across(structure, structure.springs > 0, node, across)
        self.unheld: Flags = (alone & ~on_spring) | one_curve
        self.overhangs: Flags = hangs[::2] | hangs[1::2]  # (bar,): it leads only to a free end

    def joined(self, links: Flags) -> Stretches:
        return self._stretches(self.links[links])

    def members(self) -> Stretches:
        later = np.flatnonzero(np.diff(self._member) == 0)[:, None] + np.arange(2)
        return self._stretches(later[later[:, 0] % 2 == 1])

    def _stretches(self, links: Indices) -> Stretches:
        count = len(self.row) // 2
        label = connected_parts(count, links // 2)
        ends = np.setdiff1d(np.arange(2 * count), links)
        first, last = np.zeros((2, count), np.intp)  # a ring has no ends, and so no chord
        first[label[ends[::-1] // 2]] = self.row[ends[::-1]]
        last[label[ends // 2]] = self.row[ends]
        return Stretches(label, first[label], last[label])


def _links(at_node: dict[int, list[int]], angle: np.ndarray, hinged: Flags, member: Indices) -> Indices:
    """The ends of one member are paired first."""
    outward = np.exp(1j * angle) * np.resize([1, -1], len(angle))
    links: list[tuple[int, int]] = []
    for ends in at_node.values():
        free = {end for end in ends if not hinged[end]}
        pairs = combinations(sorted(free), 2)
        for one, other in sorted(pairs, key=lambda pair: member[pair[0]] != member[pair[1]]):
            if {one, other} <= free and abs(outward[one] + outward[other]) <= KINK_TOLERANCE:
                links.append((one, other))
                free -= {one, other}
    return np.array(links, np.intp).reshape(-1, 2)


def _hanging(at_node: dict[int, list[int]], node: Indices, supported: Flags) -> Flags:
    """(end,): whether all that lies beyond it ends in the air, so that it can only load its node."""
    hangs, left = np.zeros(len(node), bool), {each: set(ends) for each, ends in at_node.items()}
    waiting = list(left)
    while waiting:
        if len(left[leaf := waiting.pop()]) == 1 and not supported[leaf]:
            root = left[leaf].pop() ^ 1
            hangs[root] = True
            left[node[root]].discard(root)
            waiting.append(int(node[root]))
    return hangs


def _holds_across(structure: Structure, held: Flags, node: Indices, angle: np.ndarray) -> Flags:
    turn = angle - structure.support_angle[node]
    along_x, along_z = held[node, :2].T & (np.abs([np.sin(turn), np.cos(turn)]) > _ACROSS)
    return along_x | along_z
