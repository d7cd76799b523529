"""The part that each span takes in the buckling modes, judged by energy. docs/methods.md has the reasons."""

from functools import cached_property

import numpy as np
from scipy import sparse

from ...engine.language.arithmetic import Flags, Values
from .imperfections import Shapes, chord_rotation
from .sampling import ModeShapes, ratio
from .stations import Stations

_TAKES_PART = 0.1  # of the energy of the span that has most
_JOINTS_MOVE = 0.25  # of the work of the compression
_LEANS_AS_ONE = 0.25  # of the sideways forces that turning chords cause, the part that does not cancel
_HELD_BY_BENDING = 0.1  # of the strain energy
_NEAR_ITS_OWN = 3  # times the factor of the mode that governs the span
_NO_BUCKLING = 25  # a factor from which any critical force gives the same result
_NO_TURN = 1e-9


def _credit(share: Values) -> Values:
    """The share itself up to a quarter, rising to 1 at a half, so that ordinary members count in full."""
    return np.minimum(np.maximum(share, 3 * share - 0.5), 1)


class SpanModes:
    """Sums run over the intervals between stations, and give arrays (mode, span)."""

    def __init__(self, stations: Stations, modes: ModeShapes, N: Values, EA: Values, EI: Values) -> None:
        """`N`, `EA` and `EI` have one value a station."""
        self._stations, self._modes, self._compression, self._EI = stations, modes, np.maximum(-N, 0), EI
        first = np.flatnonzero((np.diff(stations.bar) == 0) & (np.diff(stations.s) > 1e-9 * stations.s[1:]))
        self._bar, self._span = stations.bar[first], stations.span[first]
        self._middle, length = (stations.s[first] + stations.s[first + 1]) / 2, np.diff(stations.s)[first]
        shape = (len(stations.span_list), len(first))
        self._to_spans = sparse.csr_array((length, (self._span, np.arange(len(first)))), shape)

        def mean(values: Values) -> Values:
            return (values[..., first] + values[..., first + 1]) / 2

        points, moved = stations.axis[0] + 1j * stations.axis[1], modes.u_x + 1j * modes.u_z
        gradient = np.diff(moved)[:, first] / np.diff(points)[first]  # strain + i rotation
        self._pressure, self._turn = mean(self._compression), chord_rotation(stations, modes.u_x, modes.u_z)
        self._bowing = gradient.imag - self._turn[:, self._span]
        self._work = self._sum(self._pressure * gradient.imag**2)
        self._turn_work = self._sum(self._pressure[None]) * self._turn**2
        self._bow_work = self._sum(self._pressure * self._bowing**2)
        self._bending = self._sum(mean(modes.M**2 / EI)) + self._in_springs()
        self._stretching = self._sum(mean(EA) * ~modes.slack[self._bar] * gradient.real**2)
        self._wave_number = ratio(self._sum(mean(self._compression / EI)[None]), stations.spans.length)

    def _sum(self, per_length: Values) -> Values:
        return (self._to_spans @ per_length.T).T

    def _in_springs(self) -> Values:
        """A spring against turning works through the moment of the span that it holds."""
        stations = self._stations
        nodes = np.array([span.ends for span in stations.span_list]).T
        stiffness = stations.structure.springs[nodes, 2]
        ends = zip(stations.span_ends, stiffness, strict=True)
        return np.sum([ratio(self._modes.M[:, rows] ** 2, spring) for rows, spring in ends], axis=0)

    @cached_property
    def _share(self) -> Values:
        """1 for a span that takes part, and less for one that hardly moves."""
        energy = self._bending + self._stretching + self._modes.factors[:, None] * self._work
        return np.minimum(ratio(energy, _TAKES_PART * energy.max(axis=1, keepdims=True)), 1)

    @cached_property
    def _destabilising(self) -> Values:
        """1 if the span's own compression causes its bending, and near 0 if it only restrains others."""
        work = self._modes.factors[:, None] * self._work
        used_up = ratio(work, np.maximum(self._bending, 1e-12 * work))
        # The crest of a wave through several spans holds its neighbours, but is no less loaded.
        of_struts = ratio((self._work * self._wave_number).sum(axis=1), self._work.sum(axis=1))
        return _credit(np.maximum(used_up, ratio(self._wave_number, of_struts[:, None])))

    @cached_property
    def _nearness(self) -> Values:
        """The mode that governs a span is the one in which this is largest."""
        return self._share / self._modes.factors[:, None]

    @cached_property
    def _largest_compression(self) -> Values:
        return self._stations.largest_in(self._stations.groupings["span"], self._compression)

    @cached_property
    def destabilising_share(self) -> Values:
        """(mode, row): as `_destabilising`, and lower at a section with little of its span's compression."""
        span = self._stations.span
        share = ratio(self._compression, self._largest_compression[span])
        return self._destabilising[:, span] * _credit(share)

    @cached_property
    def critical_force(self) -> Values:
        """(row,): of each span, in the real structure."""
        stations, modes, N = self._stations, self._modes, self._largest_compression
        least_EI = -stations.largest_in(stations.groupings["span"], -self._EI)
        pinned = np.pi**2 * least_EI / stations.spans.length**2
        # A mode that was not taken lies above all that were. While that is low, it may be a sway.
        above = max(modes.factors.max(), modes.up_to * modes.complete)
        least = np.where((above >= _NO_BUCKLING) | (N == 0), pinned, pinned / _NO_BUCKLING)
        flexibility = ratio((self._nearness * self._destabilising).max(axis=0), N)
        return (1 / np.maximum(flexibility, 1 / np.maximum(above * N, least)))[stations.span]

    @cached_property
    def governing_factor(self) -> Values:
        """(row,): that of the mode that governs the span, raised if the span takes little part in it."""
        return 1 / np.maximum(self._nearness.max(axis=0), 1e-12)[self._stations.span]

    @cached_property
    def _joint_share(self) -> Values:
        """(mode,): of the work of the compression, that which the movement of joints does."""
        turning = self._turn_work.sum(axis=1)
        return ratio(turning, turning + self._bow_work.sum(axis=1))

    @cached_property
    def sway_resistance(self) -> Values:
        """(row,): the span's bending energy over the largest of any span, in modes in which joints move."""
        strain_energy = (self._bending + self._stretching).sum(axis=1)
        by_bending = self._bending.sum(axis=1) >= _HELD_BY_BENDING * strain_energy
        near = self._modes.factors[:, None] * self._nearness.max(axis=0) <= _NEAR_ITS_OWN
        counts: Flags = (by_bending & (self._joint_share >= _JOINTS_MOVE))[:, None] & near
        # The mode itself is the right imperfection for a strut that causes it, unless the frame leans as one.
        turns = self._sum(self._pressure[None]) * self._turn
        leans = np.abs(turns.sum(axis=1)) >= _LEANS_AS_ONE * np.abs(turns).sum(axis=1)
        counts &= leans[:, None] | (self._destabilising < 1)
        return (self._bending_share * counts).max(axis=0)[self._stations.span]

    @cached_property
    def _bending_share(self) -> Values:
        return ratio(self._bending, (self._bending + self._stretching).max(axis=1, keepdims=True))

    @cached_property
    def bending_share(self) -> Values:
        """(row,): the span's bending energy over the largest strain energy of any span, in any mode."""
        return self._bending_share.max(axis=0)[self._stations.span]

    def resemblance(self, shapes: Shapes) -> Values:
        """(row,): from 0 to 1, of the best of these shapes to the mode that governs the span.

        Each span's turn and bow agree with the mode's or oppose it, and count by the work that they do in it.
        """
        slopes = shapes.slopes(self._bar, self._middle)
        turns = self._sum(slopes) / self._stations.spans.length
        turns *= np.abs(turns) > _NO_TURN + 1e-3 * np.abs(slopes).max(axis=1, keepdims=True)
        agreeing = np.sign(turns) @ (np.sign(self._turn) * self._turn_work).T
        for variant, bowing in enumerate(slopes - turns[:, self._span]):
            product = self._sum(self._pressure * bowing * self._bowing)
            size = np.sqrt(self._sum(self._pressure * bowing[None] ** 2) * self._bow_work)
            agreeing[variant] += (ratio(product, size) * self._bow_work).sum(axis=1)
        fit = ratio(np.abs(agreeing).max(axis=0), (self._turn_work + self._bow_work).sum(axis=1))
        return fit[self._nearness.argmax(axis=0)][self._stations.span]

    @cached_property
    def sway_resemblance(self) -> Values:
        """(row,): as `resemblance`, for one sway of all straight spans. Member checks cover the bowing."""
        straight = self._stations.straight_spans
        along = np.abs((np.sign(self._turn) * self._turn_work * straight).sum(axis=1))
        fit = 1 - self._joint_share * (1 - ratio(along, self._turn_work.sum(axis=1)))
        # Upper storeys take a small part in the frame's lowest mode, and are served by the same sway.
        lowest = (self._share >= _TAKES_PART).argmax(axis=0)
        own = self._nearness.argmax(axis=0)
        upright = np.abs(self._stations.spans.chords).argmax(axis=1) == 1
        is_swayed = upright & (self._joint_share[lowest] >= _JOINTS_MOVE)
        return np.where(is_swayed, fit[lowest], np.minimum(fit[lowest], fit[own]))[self._stations.span]
