"""The sections at which rules are evaluated. They depend on the model alone, never on the solver's mesh."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ...engine.language.arithmetic import Indices, Values
from ...engine.language.vocabulary import Grouping
from ...model import Arch, Span, Structure, find_arches, find_spans
from ...solvers.arrays import ranks
from .restraints import Restraints
from .segments import Segments

# With 40 intervals on a half sine wave, the peak is missed by less than 0.1 %.
_ON_A_STRAIGHT_BAR = 40
_ON_A_TAPERED_BAR = 120
_ON_A_CURVED_MEMBER = 160
_ON_A_SEGMENT = 20
_UNDER_A_PARTIAL_LOAD = 16
_SAME_PLACE = 1e-9
NO_CHAIN = -1


class Chains:
    """Where each bar lies in the spans or the arches of a structure."""

    def __init__(self, structure: Structure, chains: Sequence[Span | Arch]) -> None:
        bar_length = structure.bars.length
        self.of_bar = np.full(len(bar_length), NO_CHAIN)
        self.direction = np.ones(len(bar_length))
        self._start = np.zeros(len(bar_length))  # of the bar, along its chain
        for index, chain in enumerate(chains):
            along = 0.0
            for bar, backwards in zip(chain.bars, chain.reversed, strict=True):
                self.of_bar[bar], self.direction[bar] = index, -1.0 if backwards else 1.0
                self._start[bar] = along + bar_length[bar] * backwards
                along += bar_length[bar]
        self.length = np.array([chain.length for chain in chains])
        self.ends = structure.nodes[np.array([chain.ends for chain in chains], np.intp).reshape(-1, 2)]
        self.chords = self.ends[:, 1] - self.ends[:, 0]

    def position(self, bar: Indices, s: Values) -> Values:
        return (self._start[bar] + self.direction[bar] * s) / self.length[self.of_bar[bar]]


class Stations:
    """Rows in the order of members, then along them. A joint or a fork has a row on each side."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.span_list = find_spans(structure)
        self.spans = Chains(structure, self.span_list)
        self.straight_spans = ~np.array([span.curved for span in self.span_list])
        self.restraints = Restraints(structure)
        self.segments = Segments(structure, self.span_list, self.restraints)
        self.stretch, self.s = _on_stretches(structure, self.segments)
        self.bar, self.segment = self.segments.bar[self.stretch], self.segments.of_stretch[self.stretch]
        self.member = structure.bars.member[self.bar]
        self.along_member = structure.bars.offset[self.bar] + self.s
        self.span = self.spans.of_bar[self.bar]
        self.position = self.spans.position(self.bar, self.s)
        self.by_bar = Grouping(self.bar)
        self.groupings = {
            "segment": Grouping(self.segment),
            "span": Grouping(self.span),
            "member": Grouping(self.member),
            "structure": Grouping(np.zeros(len(self.bar), np.intp)),
        }

    def __len__(self) -> int:
        return len(self.bar)

    @cached_property
    def arch_list(self) -> tuple[Arch, ...]:
        return tuple(arch for arch in find_arches(self.structure) if arch.span > 0)

    @cached_property
    def arches(self) -> Chains:
        return Chains(self.structure, self.arch_list)

    @cached_property
    def axis(self) -> Values:
        """x, z and the tangent's angle at each row."""
        return self.structure.axis(self.member, self.along_member)

    @cached_property
    def by_arch(self) -> Grouping:
        """Outside arches, each span is a group."""
        arch = self.arches.of_bar[self.bar]
        return Grouping(np.unique(np.where(arch == NO_CHAIN, -1 - self.span, arch), return_inverse=True)[1])

    @cached_property
    def curvature(self) -> Values:
        """Positive where the axis bulges to the left."""
        length = np.array([member.length for member in self.structure.members])[self.member]
        before, after = (np.clip(self.along_member + step * length, 0, length) for step in (-1e-5, 1e-5))
        turn = self.structure.axis(self.member, before)[2] - self.structure.axis(self.member, after)[2]
        return turn / (after - before)

    @cached_property
    def about_z(self) -> np.ndarray:
        return np.array([member.bending_axis == "z" for member in self.structure.members])[self.member]

    @cached_property
    def half_depth(self) -> Values:
        """In the plane; NaN where the section has no dimensions."""
        b, h = (self.structure.values(f"section.{key}", self.member, self.along_member) for key in "bh")
        return np.where(self.about_z, b, h) / 2

    def is_prismatic(self, bars: Sequence[int]) -> bool:
        members = [self.structure.members[self.structure.bars.member[bar]] for bar in bars]
        types = {(member.sections[0], member.material, member.bending_axis) for member in members}
        return len(types) == 1 and not any(member.tapered for member in members)

    @cached_property
    def tributary(self) -> Values:
        """The length that each row stands for."""
        gaps = np.diff(self.s) * (np.diff(self.bar) == 0)
        return (np.append(gaps, 0) + np.append(0, gaps)) / 2

    @cached_property
    def span_ends(self) -> tuple[Indices, Indices]:
        """The first and the last row of each span."""
        order = np.lexsort((self.position, self.span))
        starts = self.groupings["span"].starts
        return order[starts], order[np.append(starts[1:], len(order)) - 1]

    def largest_in(self, grouping: Grouping, values: Values) -> Values:
        values = np.broadcast_to(values, (1, len(self)))
        return np.maximum.reduceat(values[0, grouping.order], grouping.starts)

    def between(self, values: Values, bar: Indices, s: Values) -> Values:
        """Linear interpolation of one value a row."""
        length = self.structure.bars.length
        wanted = 2 * bar + np.clip(s / length[bar], 0, 1)
        return np.interp(wanted, 2 * self.bar + self.s / length[self.bar], values)

    def describe(self, row: int) -> str:
        return f"{self.structure.members[self.member[row]].name} at s = {self.along_member[row]:.3f} m"


def _on_stretches(structure: Structure, segments: Segments) -> tuple[Indices, Values]:
    length = structure.bars.length
    bar, fraction = _on_bars(structure)
    low, high = (segments.stretch / length[segments.bar, None]).T
    stretch = np.searchsorted(2 * segments.bar + low, 2 * bar + fraction, side="right") - 1
    cut, steps = np.flatnonzero(high - low < 1 - _SAME_PLACE), np.linspace(0, 1, _ON_A_SEGMENT + 1)
    stretch = np.append(stretch, np.repeat(cut, len(steps)))
    fraction = np.append(fraction, low[cut, None] + (high - low)[cut, None] * steps)
    order = np.lexsort((fraction, stretch))
    order = order[np.diff(2 * stretch[order] + fraction[order], prepend=-1) > _SAME_PLACE]
    return stretch[order], fraction[order] * length[segments.bar[stretch[order]]]


def _on_bars(structure: Structure) -> tuple[Indices, Values]:
    """Bars, and fractions of their lengths."""
    bars, members = structure.bars, structure.members
    curved = np.array([member.shape != "straight" for member in members])[bars.member]
    tapered = np.array([member.tapered for member in members])[bars.member]
    share = bars.length / np.array([member.length for member in members])[bars.member]
    count = np.where(tapered, _ON_A_TAPERED_BAR, _ON_A_STRAIGHT_BAR)
    count = np.maximum(count, curved * 2 * np.ceil(_ON_A_CURVED_MEMBER * share / 2 - _SAME_PLACE))
    bar, place = ranks(count.astype(np.intp) + 1)
    fraction = place / count[bar]

    # The moment can peak sharply under a short load.
    steps = np.linspace(0, 1, _UNDER_A_PARTIAL_LOAD + 1)
    for loading in structure.combinations.values():
        start, end = (loading.stretch / bars.length[loading.bar, None]).T
        partial = end - start < 1 - _SAME_PLACE
        bar = np.append(bar, np.repeat(loading.bar[partial], len(steps)))
        fraction = np.append(fraction, start[partial, None] + (end - start)[partial, None] * steps)

    # Forces that the user gives peak at their listed points.
    for member, along in _listed_points(structure):
        own = np.flatnonzero(bars.member == member)
        on = own[np.searchsorted(bars.offset[own], along) - 1]
        bar, fraction = np.append(bar, on), np.append(fraction, (along - bars.offset[on]) / bars.length[on])
    return bar, np.clip(fraction, 0, 1)


def _listed_points(structure: Structure) -> Iterator[tuple[int, Values]]:
    """Members, and the places between their ends at which `results` gives values."""
    for index, member in enumerate(structure.members):
        given = (results.members.get(member.name) for results in structure.results.values())
        counts = {len(values) for each in given for _, values in each or () if isinstance(values, list)}
        yield from ((index, np.linspace(0, member.length, count)[1:-1]) for count in counts if count > 2)
