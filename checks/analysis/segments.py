"""Segments: spans cut wherever they are held both sideways and against twist."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...engine.language.arithmetic import Indices, Values
from ...model import Span, Structure
from ...solvers.arrays import sort_keys
from ...solvers.lateral.frame import Pieces
from .restraints import Restraints


@dataclass(frozen=True)
class _Stretch:
    bar: int
    low: float
    high: float
    backwards: bool


class Segments:
    """A stretch is the part of one bar in one segment. Stretches are ordered by bar, then along it."""

    def __init__(self, structure: Structure, spans: Sequence[Span], restraints: Restraints) -> None:
        self._structure, self._restraints = structure, restraints
        runs = [(run, held, span) for span in spans for run, held in self._cut(span)]
        self.forked = np.array([held and not span.curved for _, held, span in runs])
        self.braced = np.array([self._is_braced(run) for run, _, _ in runs])
        self.length = np.array([sum(each.high - each.low for each in run) for run, _, _ in runs])
        rows = []
        for index, (run, _, _) in enumerate(runs):
            along = 0.0
            for each in run:
                rows.append((each.bar, each.low, each.high, each.backwards, index, along))
                along += each.high - each.low
        table = np.array(sorted(rows), float)
        self.bar, self.of_stretch = table[:, 0].astype(np.intp), table[:, 4].astype(np.intp)
        self.stretch, self._backwards, self._start = table[:, 1:3], table[:, 3] > 0, table[:, 5]

    def direction(self, stretch: Indices) -> Values:
        return np.where(self._backwards[stretch], -1.0, 1.0)

    def position(self, stretch: Indices, s: Values) -> Values:
        low, high = self.stretch[stretch].T
        along = self._start[stretch] + np.where(self._backwards[stretch], high - s, s - low)
        return along / self.length[self.of_stretch[stretch]]

    def at(self, bar: Indices, s: Values) -> Indices:
        """The segment of each point that lies inside a stretch."""
        starts = sort_keys(self.bar, self.stretch[:, 0])
        return self.of_stretch[np.searchsorted(starts, sort_keys(bar, s), side="right") - 1]

    def largest_beside(self, values: Values) -> Values:
        """For each segment, the largest value of those that meet it, and its own."""
        bars = self._structure.bars
        at_node = np.column_stack([self.stretch[:, 0] == 0, self.stretch[:, 1] == bars.length[self.bar]])
        inner = len(self._structure.nodes) + np.arange(len(self.bar))[:, None] + np.arange(2)
        place, segment = np.where(at_node, bars.ends[self.bar], inner).ravel(), np.repeat(self.of_stretch, 2)
        there, beside = np.zeros(place.max() + 1), np.zeros(len(values))
        np.maximum.at(there, place, values[segment])
        np.maximum.at(beside, segment, there[place])
        return beside

    def pieces(self) -> Pieces:
        """The forked segments, numbered among themselves."""
        order = np.lexsort((self._start, self.of_stretch))
        order = order[self.forked[self.of_stretch[order]]]
        piece = (np.cumsum(self.forked) - 1)[self.of_stretch[order]]
        return Pieces(piece, self.bar[order], self.stretch[order])

    def _cut(self, span: Span) -> list[tuple[list[_Stretch], bool]]:
        """Each run of stretches, and whether both its ends are forks."""
        restraints = self._restraints
        runs: list[tuple[list[_Stretch], bool]] = []
        run: list[_Stretch] = []
        starts_held = restraints.is_fork_at(span.bars[0], int(span.reversed[0]))
        for bar, backwards in zip(span.bars, span.reversed, strict=True):
            places = [0.0, *restraints.forks_inside(bar), float(self._structure.bars.length[bar])]
            stretches = [_Stretch(bar, low, high, backwards) for low, high in pairwise(places)]
            for count, stretch in enumerate(reversed(stretches) if backwards else stretches, start=1):
                run.append(stretch)
                if count < len(stretches) or restraints.is_fork_at(bar, int(not backwards)):
                    runs.append((run, starts_held))
                    run, starts_held = [], True
        return [*runs, (run, False)] if run else runs

    def _is_braced(self, run: list[_Stretch]) -> bool:
        restraints, ends = self._restraints, self._structure.bars.ends
        return any(
            restraints.on_bar[each.bar]
            or any(each.low < hold.at.s < each.high for hold in restraints.inside[each.bar])
            or (index > 0 and restraints.at_node[int(ends[each.bar, int(each.backwards)])])
            for index, each in enumerate(run)
        )
