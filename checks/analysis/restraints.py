"""The model's restraints out of plane and the places of its loads, as the solver takes them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ...files import InputError, Location
from ...model import Height, Loading, Restraint, Structure, left_is_up
from ...solvers.lateral.frame import Girder, LineRestraints, LoadPlacement, PointRestraints

_PARALLEL = np.sin(np.radians(0.1))
_SAME_PLACE = 1e-9  # of a bar's length


@dataclass(frozen=True)
class BarEnd:
    bar: int
    s: float
    angle: float  # of the bar's tangent there


@dataclass(frozen=True)
class Hold:
    """A restraint at one point."""

    at: BarEnd
    node: int | None
    height: Height
    lateral: float
    twist: float
    clamped: bool

    def height_seen_from(self, angle: float | None) -> Height:
        """The top of its own bar is the bottom of one that runs the other way."""
        against = angle is not None and np.cos(self.at.angle - angle) < 0
        return Height(-self.height.side, -self.height.offset) if against else self.height


def _parallel(one: float, other: float) -> bool:
    return abs(np.sin(one - other)) <= _PARALLEL


def _on(end: BarEnd, height: Height, upward: float) -> Height:
    """At a node, `upper` and `lower` are each bar's own."""
    return Height(upward * float(left_is_up(end.angle))) if upward else height


class Restraints:
    def __init__(self, structure: Structure) -> None:
        self._structure = structure
        bars = structure.bars
        self._ends: defaultdict[int, list[BarEnd]] = defaultdict(list)
        for side, s in enumerate((np.zeros(len(bars.length)), bars.length)):
            angles = structure.axis(bars.member, bars.offset + s)[2]
            for bar, node in enumerate(bars.ends[:, side].tolist()):
                self._ends[node].append(BarEnd(bar, float(s[bar]), float(angles[bar])))
        listed = structure.out_of_plane if isinstance(structure.out_of_plane, tuple) else ()
        self.holds = list(self._holds(listed))
        continuous = [each for each in listed if each.continuous]
        self.along = [(int(bar), each) for each in continuous for bar in self._bars_of(each)]
        self.at_node: defaultdict[int | None, list[Hold]] = defaultdict(list)
        self.inside: defaultdict[int, list[Hold]] = defaultdict(list)
        for hold in self.holds:
            (self.inside[hold.at.bar] if hold.node is None else self.at_node[hold.node]).append(hold)
        self.on_bar: defaultdict[int, list[Restraint]] = defaultdict(list)
        for bar, restraint in self.along:
            self.on_bar[bar].append(restraint)

    def forks_inside(self, bar: int) -> list[float]:
        near = _SAME_PLACE * self._structure.bars.length[bar]
        holds = self.inside[bar]
        places = sorted(hold.at.s for hold in holds)
        places = [s for index, s in enumerate(places) if not index or s - places[index - 1] > near]
        return [s for s in places if self._is_fork(bar, [h for h in holds if abs(h.at.s - s) <= near], None)]

    def is_fork_at(self, bar: int, side: int) -> bool:
        node = int(self._structure.bars.ends[bar, side])
        end = next(end for end in self._ends[node] if end.bar == bar and (end.s > 0) == bool(side))
        return self._is_fork(bar, self.at_node[node], end.angle)

    def _is_fork(self, bar: int, holds: list[Hold], angle: float | None) -> bool:
        """Whether the bar is held rigidly both sideways and against twist about its own axis."""
        lines = [each for each in self.on_bar[bar] if each.girder is None]
        own = [hold for hold in holds if angle is None or _parallel(hold.at.angle, angle)]
        heights = {each.height for each in lines if each.lateral == np.inf}
        heights |= {hold.height_seen_from(angle) for hold in own if hold.lateral == np.inf}
        heights |= {Height() for hold in holds if hold.lateral == np.inf and hold.height == Height()}
        axes = [hold.at.angle for hold in holds if hold.twist == np.inf]
        twist = (
            any(each.twist == np.inf for each in (*own, *lines))
            or any(hold.clamped for hold in holds)
            or any(not _parallel(one, other) for one, other in combinations(axes, 2))
        )
        return (bool(heights) and twist) or len({np.sign(sum(height)) for height in heights}) > 1

    def points(self) -> PointRestraints:
        rows = [(h.at.bar, h.at.s, *h.height, h.lateral, h.twist, h.clamped) for h in self.holds]
        table = np.array(rows, float).reshape(-1, 7)
        return PointRestraints(
            table[:, 0].astype(np.intp), table[:, 1], table[:, 2:4], table[:, 4:6], table[:, 6] > 0
        )

    def lines(self) -> LineRestraints:
        rows = [(bar, *on.height, on.lateral, on.twist) for bar, on in self.along if on.girder is None]
        table = np.array(rows, float).reshape(-1, 5)
        return LineRestraints(table[:, 0].astype(np.intp), table[:, 1:3], table[:, 3:5])

    def girders(self) -> tuple[Girder, ...]:
        return tuple(
            Girder(self._bars_of(each), np.array(each.height), each.girder.EI, each.girder.ends)
            for each in dict.fromkeys(each for _, each in self.along)
            if each.girder is not None
        )

    def placement(self, loading: Loading) -> LoadPlacement:
        rows = []
        at = self._structure.location("loads")
        raised = loading.raised_force, loading.raised_height, loading.raised_deck, loading.raised_upward
        for node, force, height, deck, upward in zip(loading.raised_node.tolist(), *raised, strict=True):
            ends = self._sides_at(node, at, upward) if height.any() else self._ends[node][:1]
            rows += [
                (end.bar, end.s, *(force / len(ends)), *_on(end, Height(*height), upward), deck)
                for end in ends
            ]
        table = np.array(rows, float).reshape(-1, 7)
        forces = table[:, 0].astype(np.intp), table[:, 1], table[:, 2:4], table[:, 4:6], table[:, 6]
        return LoadPlacement(loading.height, loading.deck, *forces)

    def _bars_of(self, restraint: Restraint) -> np.ndarray:
        return np.flatnonzero(self._structure.bars.member == restraint.member)

    def _sides_at(self, node: int, location: Location, upward: float) -> list[BarEnd]:
        """The bars that give a height at this node its direction. A member through it goes first."""
        member = self._structure.bars.member
        ends = [end for end in self._ends[node] if not upward or left_is_up(end.angle)]
        through = [end for end in ends if sum(member[other.bar] == member[end.bar] for other in ends) > 1]
        ends = through or ends
        opposed = (np.cos(one.angle - other.angle) <= _PARALLEL for one, other in combinations(ends, 2))
        if not upward and any(opposed):
            raise InputError.at(
                location,
                f"a height at node {self._structure.node_names[node]} has no direction, as the members there "
                "run different ways; write 'upper' or 'lower', draw them the same way, or name one with "
                "'about' in a restraint",
            )
        return ends

    def _holds(self, listed: tuple[Restraint, ...]) -> Iterator[Hold]:
        # One entry of the file holds a node once, however many of its members meet there.
        seen: defaultdict[tuple[int, int], list[float]] = defaultdict(list)
        for restraint in listed:
            for at, node in self._places(restraint):
                lateral, twist = restraint.lateral, restraint.twist
                if node is not None:
                    earlier = seen[restraint.entry, node]
                    lateral = 0.0 if earlier else lateral
                    twist = 0.0 if any(_parallel(at.angle, angle) for angle in earlier) else twist
                    earlier.append(at.angle)
                if lateral or twist or restraint.hold == "fixed":
                    height = _on(at, restraint.height, restraint.upward)
                    yield Hold(at, node, height, lateral, twist, restraint.hold == "fixed")

    def _places(self, restraint: Restraint) -> Iterator[tuple[BarEnd, int | None]]:
        structure = self._structure
        bars = structure.bars
        if restraint.node is not None:
            ends = self._ends[restraint.node]
            if restraint.about:
                ends = [end for member in restraint.about for end in ends if bars.member[end.bar] == member]
            elif restraint.height != Height() and restraint.hold != "fixed":
                ends = self._sides_at(restraint.node, restraint.location, restraint.upward)
            if restraint.upward:  # the first takes the lateral restraint
                ends = sorted(ends, key=lambda end: not left_is_up(end.angle))
            yield from ((end, restraint.node) for end in ends)
        elif not restraint.continuous and restraint.member is not None:
            own = self._bars_of(restraint)
            length = structure.members[restraint.member].length
            along = np.array(restraint.at) if restraint.at else np.linspace(0, length, restraint.bays + 1)
            angles = structure.axis(np.full(len(along), restraint.member), along)[2]
            for s, angle in zip(along.tolist(), angles.tolist(), strict=True):
                bar = int(own[max(np.searchsorted(bars.offset[own], s) - 1, 0)])
                share = (s - bars.offset[bar]) / bars.length[bar]
                if min(share, 1 - share) <= _SAME_PLACE:
                    side = int(share > 0.5)
                    yield BarEnd(bar, side * float(bars.length[bar]), angle), int(bars.ends[bar, side])
                else:
                    yield BarEnd(bar, s - float(bars.offset[bar]), angle), None
