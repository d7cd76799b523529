"""Where nodes and members lie, and the bars into which the nodes on a member cut it."""

from collections import defaultdict
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

import numpy as np

from ..files import KeyPath
from .arrays import Flags, Floats, Indices
from .geometry import Curve
from .problem_log import ProblemLog
from .schema import MAX_ELEMENTS, TOO_MANY_ELEMENTS, ModelFile

_SHORTEST_MEMBER = 1e-6
_LEAST_RISE_RATIO, _GREATEST_RISE_RATIO = 1e-6, 1e3


@dataclass(frozen=True, eq=False)
class Bars:
    """The members cut at the nodes on them, ordered by member and then along it."""

    member: Indices  # (bar,)
    ends: Indices  # (bar, 2): nodes
    offset: Floats  # (bar,): the s on the member at which the bar starts
    length: Floats  # (bar,)
    hinges: Flags  # (bar, 2)
    elements: Indices  # (bar,): the share of the member's elements; 0 is automatic


class MemberLayout:
    """Places what can be placed and logs the rest, so that the other checks still run."""

    def __init__(self, file: ModelFile, log: ProblemLog) -> None:
        self._file, self.log = file, log
        self.points: dict[str, tuple[float, float]] = {}
        self.curves: dict[str, Curve] = {}
        self.stations: dict[str, list[tuple[float, str]]] = defaultdict(list)  # by member: s and node
        self.meeting: dict[str, dict[str, float]] = defaultdict(dict)  # by node: the s of each member there

        used = {name for member in file.members.values() for name in (member.start, member.end)}
        used |= {name for name, node in file.nodes.items() if node.member is not None}
        self.node_index = {name: index for index, name in enumerate(filter(used.__contains__, file.nodes))}
        self.member_index = {name: index for index, name in enumerate(file.members)}
        for name in file.nodes:
            if name not in used:
                log.note(("nodes", name), "no member uses this node, so it is left out")
        self._place_all()
        self._check_stations()

    def is_used_node(self, path: KeyPath, name: str) -> bool:
        """Whether something can be attached to this node. If not, that is a fault at `path`."""
        if self.log.is_known(path, "node", name, self._file.nodes) and name not in self.node_index:
            cause = f"no member uses node '{name}'; a point along a member is written {{member: M, s: 2 m}}"
            self.log.fault(path, cause)
        return name in self.node_index

    def is_placed_member(self, path: KeyPath, name: str) -> bool:
        return self.log.is_known(path, "member", name, self._file.members) and name in self.curves

    def tangents(self, node: str) -> list[float]:
        """The angle of each member that meets this node."""
        return [self.curves[member].at(s)[2] for member, s in self.meeting[node].items()]

    def bars(self) -> Bars:
        rows = []
        for index, (name, member) in enumerate(self._file.members.items()):
            pieces = list(pairwise(self.stations[name]))
            shares = _shares(member.elements or 0, [end[0] - start[0] for start, end in pieces])
            for number, ((s_start, start), (s_end, end)) in enumerate(pieces):
                is_first, is_last = number == 0, number == len(pieces) - 1
                hinges = is_first and "start" in member.hinges, is_last and "end" in member.hinges
                nodes = self.node_index[start], self.node_index[end]
                rows.append((index, nodes, s_start, s_end - s_start, hinges, shares[number]))
        return Bars(*(np.array(column) for column in zip(*rows, strict=True)))

    def _place_all(self) -> None:
        needs: dict[tuple[str, str], list[tuple[str, str]]] = {}
        for name, node in self._file.nodes.items():
            if self._is_valid_node(name):
                needs["nodes", name] = [] if node.member is None else [("members", node.member)]
        for name, member in self._file.members.items():
            if self._is_valid_member(name):
                needs["members", name] = [("nodes", member.start), ("nodes", member.end)]
        order = TopologicalSorter(needs)
        try:
            order.prepare()
        except CycleError as error:
            cycle = error.args[1][::-1]
            chain = " needs ".join(f"{block[:-1]} '{name}'" for block, name in cycle)
            self.log.fault(cycle[0], f"the definition is circular: {chain}")
        while ready := order.get_ready():
            for block, name in filter(needs.__contains__, ready):
                (self._place_node if block == "nodes" else self._place_member)(name)
            order.done(*ready)

    def _is_valid_node(self, name: str) -> bool:
        node, path = self._file.nodes[name], ("nodes", name)
        if node.model_fields_set not in ({"x", "z"}, {"member", "x"}, {"member", "s"}):
            self.log.fault(path, "expected [x, z], or 'member' with either 'x' or 's'")
            return False
        members = self._file.members
        return node.member is None or self.log.is_known((*path, "member"), "member", node.member, members)

    def _is_valid_member(self, name: str) -> bool:
        member, path = self._file.members[name], ("members", name)
        faults_before = len(self.log.faults)
        self.log.is_known((*path, "from"), "node", member.start, self._file.nodes)
        self.log.is_known((*path, "to"), "node", member.end, self._file.nodes)
        if member.shape == "straight" and member.rise is not None:
            self.log.fault((*path, "rise"), "a rise needs 'shape: parabola' or 'shape: circle'")
        if member.shape != "straight" and member.rise is None:
            self.log.fault((*path, "shape"), f"a {member.shape} needs a 'rise'")
        return len(self.log.faults) == faults_before

    def _place_node(self, name: str) -> None:
        node = self._file.nodes[name]
        if node.member is None:
            assert node.x is not None and node.z is not None
            self.points[name] = (node.x, node.z)
        elif node.member in self.curves:
            curve, key = self.curves[node.member], "s" if node.x is None else "x"
            try:
                s = curve.locate(key, getattr(node, key))
            except ValueError as error:
                self.log.fault(("nodes", name, key), f"on '{node.member}', {error}")
                return
            self.points[name] = curve.at(s)[:2]
            self._join(name, node.member, s)

    def _place_member(self, name: str) -> None:
        member, path = self._file.members[name], ("members", name)
        if member.start not in self.points or member.end not in self.points:
            return
        curve = Curve(self.points[member.start], self.points[member.end], member.shape, member.rise or 0.0)
        if curve.chord < _SHORTEST_MEMBER:
            self.log.fault(path, f"zero length: '{member.start}' and '{member.end}' are the same point")
        elif member.rise is not None and abs(member.rise) < _LEAST_RISE_RATIO * curve.chord:
            self.log.fault((*path, "rise"), "the rise is as good as zero; leave out 'shape' and 'rise'")
        elif abs(curve.rise) > _GREATEST_RISE_RATIO * curve.chord:
            self.log.fault((*path, "rise"), f"the rise passes the limit of {_GREATEST_RISE_RATIO:g} chords")
        else:
            self.curves[name] = curve
            self._join(member.start, name, 0.0)
            self._join(member.end, name, curve.length)

    def _join(self, node: str, member: str, s: float) -> None:
        self.stations[member].append((s, node))
        self.meeting[node][member] = s

    def _check_stations(self) -> None:
        total = 0
        for name, curve in self.curves.items():
            member, stations = self._file.members[name], self.stations[name]
            stations.sort(key=lambda station: station[0])
            for (s_first, first), (s_second, second) in pairwise(stations):
                if s_second - s_first <= curve.tolerance:
                    cause = f"this is the same point of '{name}' as node '{first}'; use that node"
                    self.log.fault(("nodes", second), cause)
            path, bars = ("members", name, "elements"), len(stations) - 1
            elements = member.elements or bars
            if elements < bars:
                self.log.fault(path, f"the nodes on this member already cut it into {bars} pieces")
            if total <= MAX_ELEMENTS < total + elements:
                self.log.fault(path, TOO_MANY_ELEMENTS)
            total += elements


def _shares(elements: int, lengths: list[float]) -> list[int]:
    """Whole shares by length that add up to `elements`, and are at least one unless that is zero."""
    if elements == 0 or len(lengths) == 1:
        return [elements] * len(lengths)
    wanted = np.maximum(elements * np.array(lengths) / sum(lengths) - 1, 1e-12)
    spare = np.round(np.cumsum(wanted) / wanted.sum() * (elements - len(lengths)))
    return (1 + np.diff(spare, prepend=0)).astype(int).tolist()
