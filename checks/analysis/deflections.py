"""Deflection and sway of each span, however it is cut into members.

Where another member meets a beam, it may carry the beam, load it, or carry it and sink with it. So several
stretches may be a bar's span, and the one that is worst against its limit counts.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...engine.language.arithmetic import Flags, Indices, Values
from .deflection_spans import Lines, Stretches
from .sampling import Forces
from .stations import Stations

_STEEP = np.cos(np.radians(60))  # a floor always ends a column's span
_ROUND_OFF = 1e-6
# Stretches that end at every joint; that run through joints which load them; through those which also move
# with them, as on a cantilever; through joints which sink by more than they sag; and the members as typed.
_BAYS, _LOADED, _CARRIED, _SINKING, _MEMBERS = range(5)


@dataclass(frozen=True, eq=False)
class SpanMovement:
    """Arrays (row,)."""

    deflection: Values
    sway: Values
    length: Values  # of the chord


class Deflections:
    """The spans are chosen in first order, and serve for large displacements too."""

    def __init__(self, stations: Stations, first_order: Forces) -> None:
        self._stations, self._first_order, self._lines = stations, first_order, Lines(stations)
        self._bays = self._lines.joined(self._lines.unheld)

    def quantity(self, name: str, large: Forces | None = None) -> Values:
        """(1, row), for a component of the analysis `deflections`."""
        if name in ("deflection", "end_sway"):
            own = self._measure(self._lines.members(), large)
            return (own.deflection if name == "deflection" else own.sway)[None]
        choice = self._for_sway if name in ("span_sway", "sway_length") else self._for_deflection
        values = np.empty(len(self._stations))
        for index in np.unique(choice).tolist():
            spans, rows = self._candidates[index], choice[self._stations.bar] == index
            found = self._measure(spans, large)
            if name == "span_deflection":
                values[rows] = self._with_peak(spans, found.deflection)[rows]
            else:
                values[rows] = (found.sway if name == "span_sway" else found.length)[rows]
        return values[None]

    @cached_property
    def _candidates(self) -> list[Stretches]:
        """In the order of _BAYS and the rest."""
        lines, moved = self._lines, self._first_order
        rows, bars = lines.row[lines.links], lines.links // 2
        angle = self._stations.axis[2, rows]
        flat = np.abs(np.cos(angle[:, 0])) > _STEEP
        across = moved.u_z[0, rows] * np.cos(angle) - moved.u_x[0, rows] * np.sin(angle)
        # The step in the shear force is what the joint puts on the line. A support resists the movement.
        work = np.where(lines.links % 2, -1, 1) * moved.V[0, rows] * across
        loads = flat & (work.sum(axis=1) >= -_ROUND_OFF * np.abs(work).sum(axis=1))
        loads &= self._upward_load * moved.u_z[0, rows[:, 0]] >= 0  # a hanger that lifts a tie is no load
        sag = self._largest(self._bays, self._measure(self._bays).deflection)[bars].max(axis=1)

        sinks = self._sinking(flat & ~lines.overhangs[bars].any(axis=1) & ~lines.unheld, sag)
        further = loads, loads & (np.abs(across[:, 0]) > sag), sinks
        return [self._bays, *(lines.joined(lines.unheld | each) for each in further), lines.members()]

    @property
    def _upward_load(self) -> float:
        """The sign of all vertical loads together, from what the supports take."""
        ends, moved = np.flatnonzero(self._lines.supported), self._first_order
        rows = self._lines.row[ends]
        angle = self._stations.axis[2, rows]
        upward = moved.V[0, rows] * np.cos(angle) - moved.N[0, rows] * np.sin(angle)
        taken = np.where(ends % 2, upward, -upward)
        return float(np.sign(taken.sum()) * (abs(taken.sum()) > _ROUND_OFF * np.abs(taken).sum()))

    def _sinking(self, joints: Flags, sag: Values) -> Flags:
        """(link,): those of the joints whose line sinks at them by more than it sags between them."""
        lines = self._lines
        whole, ends = lines.joined(lines.unheld | joints), lines.links[:, 0]
        line, (sinks, sags) = whole.label[ends // 2], np.zeros((2, len(whole.label)))
        np.maximum.at(sinks, line[joints], self._measure(whole).deflection[lines.row[ends[joints]]])
        np.maximum.at(sags, line[joints], sag[joints])
        return joints & (sinks > sags)[line]

    @cached_property
    def _for_deflection(self) -> Indices:
        return self._worst("deflection", [_BAYS, _LOADED, _SINKING])

    @cached_property
    def _for_sway(self) -> Indices:
        limited = ~np.isnan(self._limit("sway_limit"))
        return np.where(limited, self._worst("sway", [_CARRIED]), self._for_deflection)

    def _limit(self, key: str) -> Values:
        member = self._stations.structure.bars.member
        return self._stations.structure.values(f"member.{key}", member, np.zeros(len(member)))

    def _worst(self, kind: str, kinds: list[int]) -> Indices:
        """(bar,): its candidate. A member that reaches into several spans is also measured by itself."""
        members, shortest = self._candidates[_MEMBERS], self._candidates[kinds[0]]
        label = shortest.label[self._stations.bar].astype(float)
        several = self._largest(members, label) > label.max() - self._largest(members, label.max() - label)
        fixed = ~np.isnan(self._limit(f"{kind}_limit")) & np.isnan(self._limit(f"{kind}_share"))
        choice, worst = np.full(len(fixed), _MEMBERS), np.full(len(fixed), -1.0)
        for index in [*kinds, _MEMBERS]:
            spans = self._candidates[index]
            found = self._measure(spans)
            length = found.length[self._stations.by_bar.starts]
            ratio = self._largest(spans, getattr(found, kind)) / np.where(fixed | (length == 0), 1, length)
            worse = (ratio > worst * (1 + _ROUND_OFF)) & (length > 0) & (several | (index != _MEMBERS))
            choice[worse], worst[worse] = index, ratio[worse]
        return choice

    def _measure(self, spans: Stretches, large: Forces | None = None) -> SpanMovement:
        stations, moved = self._stations, large or self._first_order
        first, last = spans.first[stations.bar], spans.last[stations.bar]
        points, u = stations.axis[0] + 1j * stations.axis[1], moved.u_x[0] + 1j * moved.u_z[0]
        chord = points[last] - points[first]
        length, along = np.abs(chord), np.exp(-1j * np.angle(chord))
        before, relative = (points - points[first]) * along, (u - u[first]) * along
        sway = np.imag((u[last] - u[first]) * along)
        if large is None:
            deflection = relative.imag - sway * before.real / np.where(length > 0, length, np.inf)
        else:  # from the chord as it has moved
            turn = np.exp(-1j * np.angle(length + (u[last] - u[first]) * along))
            deflection = np.imag((before + relative) * turn) - before.imag
        return SpanMovement(np.abs(deflection), np.abs(sway), length)

    def _largest(self, spans: Stretches, values: Values) -> Values:
        """(bar,): over all the rows of its stretch."""
        largest = np.zeros(len(spans.label))
        np.maximum.at(largest, spans.label[self._stations.bar], values)
        return largest[spans.label]

    def _with_peak(self, spans: Stretches, deflection: Values) -> Values:
        """A member's limit holds for the whole span, so its worst section takes the span's deflection."""
        stations = self._stations
        pairs = spans.label * len(spans.label) + stations.structure.bars.member
        piece = np.unique(pairs, return_inverse=True)[1]
        own = self._largest(replace(spans, label=piece), deflection)[stations.bar]
        return np.where(deflection == own, self._largest(spans, deflection)[stations.bar], deflection)
