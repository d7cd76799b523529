"""The built-in solver's critical loads out of the plane, at the stations."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from ...engine.language.arithmetic import Indices, Values
from ...model import Loading
from ...solvers import FrameAnalysis
from ...solvers.lateral.frame import Effects, LateralFrame, Spectrum
from .caching import cached_method
from .participation import Intensities, Participation
from .sampling import Forces, sample
from .stations import Stations

# Of a segment under all its forces: by itself, with its neighbours, and with the user's own factor.
Factor = Effects | Literal["alone", "leaned_on", "stated"]

_MODES = 12
_ACCURACY = 1e-3  # of the solver; two analyses that differ by less agree


@dataclass(frozen=True, eq=False)
class LateralShapes:
    factors: Values  # (mode,)
    u_y: Values  # (mode, row)
    twist: Values
    size: Values  # |u_y| + i_p |twist|


def lacking_depth(stations: Stations, loading: Loading) -> int | None:
    """A row of a member that has a load or restraint at `top` or `bottom`, but no depth."""
    restraints = stations.restraints
    placement = restraints.placement(loading)
    bars = [hold.at.bar for hold in restraints.holds if hold.height.side]
    bars += [bar for bar, restraint in restraints.along if restraint.height.side]
    bars += [*loading.bar[loading.height[:, 0] != 0], *placement.force_bar[placement.force_height[:, 0] != 0]]
    rows = np.flatnonzero(np.isnan(stations.half_depth) & np.isin(stations.bar, bars))
    return int(rows[0]) if len(rows) else None


class LateralMechanics:
    def __init__(
        self, stations: Stations, loading: Loading, analysis: FrameAnalysis, stiffness: Values
    ) -> None:
        """`stiffness` is (4, row): lateral EI, GI_t, EI_w and the polar radius of gyration."""
        from ...solvers.lateral.analysis import LateralAnalysis  # slow to import, and often not needed

        self._stations, self._stiffness, self._i_p = stations, stiffness, stiffness[3]
        restraints, roots = stations.restraints, np.cbrt(stiffness)

        def between(bar: Indices, s: Values) -> Values:
            return np.stack([stations.between(root, bar, s) for root in roots]) ** 3

        half_depth = np.nan_to_num(stations.half_depth)  # lacking only where no height needs it
        frame = LateralFrame(
            between,
            lambda bar, s: stations.between(half_depth, bar, s),
            restraints.points(),
            restraints.lines(),
            restraints.girders(),
        )
        self._analysis = LateralAnalysis(analysis, frame, restraints.placement(loading))
        self._placed = len(loading.raised_node) or loading.height.any() or np.isfinite(loading.deck).any()

    def modes(self, count: int) -> LateralShapes:
        modes = self._analysis.buckling("all", count)
        shape = modes.at(self._stations.bar, self._stations.s)
        size = np.abs(shape.v) + self._i_p * np.abs(shape.twist)
        return LateralShapes(modes.factors, shape.v, shape.twist, size)

    def factors(self, which: Factor, stated: float | None = None) -> Values:
        """Infinite where nothing can buckle. `stated` is the user's factor for the whole structure."""
        match which:
            case "all":
                return np.full((1, 1), self._first("all"))
            case "alone":
                inverse = self._alone
            case "leaned_on":
                inverse = self._leaned_on
            case "stated":
                inverse = np.zeros_like(self._alone) if stated is None else self._with_stated(1 / stated)
            case _:
                inverse = self._own(which)
        factors = np.divide(1, inverse, out=np.full(len(inverse), np.inf), where=inverse > 0)
        return factors[self._stations.segment][None]

    def _first(self, effects: Effects) -> float:
        return float(self._analysis.buckling(effects).factors.min(initial=np.inf))

    @cached_method
    def _own(self, effects: Effects) -> Values:
        """The inverse factor of each segment: cut out if it has forks, else by its part in the whole."""
        forked = self._stations.segments.forked
        inverse = np.zeros(len(forked))
        if len(forked) == 1 and not forked[0]:
            inverse[0] = 1 / self._first(effects)
        elif not forked.all() and (parts := self._participation(effects)):
            inverse = parts.own()
        if forked.any():
            inverse[forked] = self._cut_out(effects)
        return inverse

    def _cut_out(self, effects: Effects) -> Values:
        return 1 / self._analysis.piece_factors(self._stations.segments.pieces(), effects)

    @cached_property
    def _together(self) -> Values:
        """Under the segment's own N and M. Where one of them steadies it, that gets no credit."""
        axial, moments, forked = self._own("axial"), self._own("moments"), self._stations.segments.forked
        inverse, both = axial + moments, axial * moments > 0
        if both[forked].any():
            inverse[forked] = self._cut_out("all")
        if both[~forked].any():
            inverse[~forked] = np.minimum(inverse[~forked], 1 / self._first("all"))
        return np.maximum(inverse, np.maximum(axial, moments))

    @cached_property
    def _alone(self) -> Values:
        """As much of that as a code's interaction holds: a load that tilts is lost on a beam without N."""
        strain = self._intensities.strain
        seen = self._own("axial") * (strain["axial"] > 0) + self._own("moments") * (strain["moments"] > 0)
        return np.minimum(self._together, seen)

    @cached_property
    def _leaned_on(self) -> Values:
        forked = self._stations.segments.forked
        parts = None if len(forked) == 1 or forked.all() else self._participation("all")
        inverse = self._together if parts is None else parts.leaned_on(self._together)
        return np.where(inverse > (1 + _ACCURACY) * self._alone, inverse, self._alone)

    def _with_stated(self, stated: float) -> Values:
        """The user's mode is not known, so whatever the solver does not explain may act on any segment."""
        return np.minimum(stated, self._leaned_on + max(stated - 1 / self._first("all"), 0))

    def _participation(self, effects: Effects) -> Participation | None:
        # Where the structure has only one kind of force, its modes are those under all forces.
        axial, bent = self._forces.N.any(), self._forces.M.any()
        same = effects != "all" and not self._placed and not (bent if effects == "axial" else axial)
        spectrum = self._spectrum("all" if same else effects)
        return spectrum and Participation(self._stations, spectrum, self._intensities, effects)

    @cached_method
    def _spectrum(self, effects: Effects) -> Spectrum | None:
        return self._analysis.spectrum(effects, _MODES)

    @cached_property
    def _forces(self) -> Forces:
        return sample(self._stations, self._analysis.analysis.first_order())

    @cached_property
    def _intensities(self) -> Intensities:
        stations = self._stations
        in_plane = self._analysis.analysis.frame.stiffness(stations.bar, stations.s)
        return Intensities(stations, self._forces, in_plane, self._stiffness)


def swayed_critical_force(
    stations: Stations, variants: Sequence[tuple[LateralMechanics, Values]], effects: Effects
) -> Values:
    """(1, row): of each segment, in the variant whose moment or compression is largest in it."""
    segments = stations.groupings["segment"]
    largest = np.array([stations.largest_in(segments, force)[stations.segment] for _, force in variants])
    factors = np.array([lateral.factors(effects)[0] for lateral, _ in variants])
    worst = largest.argmax(axis=0)[None]
    force, factor = (np.take_along_axis(each, worst, axis=0) for each in (largest, factors))
    return np.where(force > 0, factor, np.inf) * np.where(force > 0, force, 1)
