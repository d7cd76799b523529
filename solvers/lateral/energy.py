"""Twice the energy of a sideways displacement: the strain energy, and what the loads add per unit factor.

With the bending strain c = v'' + curvature * twist and the torsion t = twist' - curvature * v', the loads add
N (v'^2 + i_p^2 t^2) + V v' twist + M (v' t - twist c). This holds for a rotation vector shared at the joints,
so it contains the end terms that carry a moment round a kink.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..analyses.linear import FrameAnalysis
from ..arrays import Floats, Indices, Numbers, group_starts, ranks, sort_keys
from ..frame import LineLoads
from .constraints import girder_joints, point_restraints
from .decks import Decks
from .elements import LateralElements, Rows, Sample
from .frame import Effects
from .geometry import intensity, matches, picker, scaled
from .layout import AtJoints

_roots, _weights = np.polynomial.legendre.leggauss(6)
_GAUSS, _WEIGHTS = (_roots + 1) / 2, _weights / 2
_ROUND_OFF = 1e-9


class Form:
    """A quadratic form, kept as its terms: these hold the digits that a fine mesh's matrix loses.

    Each row of a term belongs to an element.
    """

    def __init__(self, size: int) -> None:
        self._size = size
        self._terms: list[tuple[Indices, Floats, Rows, Rows]] = []

    def add(self, element: Indices, weights: Floats, rows: Rows, others: Rows | None = None) -> None:
        if weights.any():
            self._terms.append((element, weights, rows, rows if others is None else others))

    def __add__(self, other: "Form") -> "Form":
        total = Form(self._size)
        total._terms = self._terms + other._terms
        return total

    def matrix(self) -> sparse.csr_array:
        total = sparse.csr_array((self._size, self._size))
        for _, weights, rows, others in self._terms:
            total = total + sparse.csr_array(rows.T) @ scaled(weights, others)
        return sparse.csr_array((total + total.T) / 2)

    def between(self, vectors: Floats) -> Floats:
        """For vectors (freedom, mode)."""
        total = np.zeros((vectors.shape[1],) * 2)
        for _, weights, rows, others in self._terms:
            total += (weights * (rows @ vectors).T) @ (others @ vectors)
        return (total + total.T) / 2

    def by_element(self, vectors: Floats, elements: int) -> Floats:
        """(element, mode), for vectors (freedom, mode)."""
        total = np.zeros((elements, vectors.shape[1]))
        for element, weights, rows, others in self._terms:
            total += picker(element, elements).T @ (weights[:, None] * (rows @ vectors) * (others @ vectors))
        return total


@dataclass(frozen=True, eq=False)
class LateralLoading:
    analysis: FrameAnalysis
    decks: Decks
    effects: Effects

    def forces(self, bar: Indices, s: Floats) -> Floats:
        """(3, point): those of N, V and M that count, with round-off set to zero."""
        state = self.analysis.first_order()
        length = self.analysis.frame.length
        bars = np.repeat(np.arange(len(length)), len(_GAUSS))
        anywhere = state.at(bars, np.outer(length, _GAUSS).ravel())
        unit = np.array([[1], [1], [length.max()]])
        noise = _ROUND_OFF * unit * np.abs(np.concatenate([anywhere.N, anywhere.V, anywhere.M]) / unit).max()
        values = state.at(bar, s)
        forces = np.concatenate([values.N, values.V, values.M])
        counts = np.array([[self.effects != "moments"], *[[self.effects != "axial"]] * 2])
        return np.where(counts & (np.abs(forces) > noise), forces, 0.0)

    @property
    def applied_moments(self) -> Floats:
        """(node,): those that count. One on a node that a support keeps from turning reaches no member."""
        return self.analysis.loads.nodal[:, 2] * ~self.analysis.frame.fixed[:, 2] * (self.effects != "axial")


class Energy:
    """At buckling `elastic` is the factor times `work`. `work_bound` is a rough positive bound on `work`."""

    def __init__(self, elements: LateralElements, loading: LateralLoading) -> None:
        self.elements, self._loading, self._geometry = elements, loading, elements.geometry
        self.elastic, self.work, self.work_bound = (Form(elements.size) for _ in range(3))
        element, s, self._ds = _quadrature(elements, loading.analysis.loads.lines)
        self._at = at = Sample(elements, element, s)
        self._stiffness = self._geometry.lateral.stiffness(at.bar, s)
        self._forces = loading.forces(at.bar, s)
        self._members()
        self._restraints()
        self._girders()
        self._line_loads()
        self._point_loads()

    def _members(self) -> None:
        at, ds = self._at, self._ds
        EI, GI_t, EI_w, i_p = self._stiffness
        N, V, M = self._forces * ds
        self.elastic.add(at.element, EI * ds, at.bending)
        self.elastic.add(at.element, GI_t * ds, at.torsion)
        self.elastic.add(at.element, EI_w * ds, at.warping)
        self.elastic.add(self.elements.bay_ends // 2, *self.elements.warping_springs)
        slope, twist = at.sideways(1), at.twist()
        self._stiffen(at.element, N, slope)
        self._stiffen(at.element, N * i_p**2, at.torsion)
        self.work.add(at.element, -V, slope, twist)
        self.work.add(at.element, -M, slope, at.torsion)
        self.work.add(at.element, M, twist, at.bending)
        wave = np.pi / self._geometry.frame.length[at.bar]
        coupling, ratio = np.abs(M) * wave + np.abs(V) / 2, np.sqrt(EI / (GI_t + EI_w * wave**2))
        self.work_bound.add(at.element, coupling * ratio, slope)
        self.work_bound.add(at.element, coupling / ratio, twist)

    def _stiffen(self, element: Indices, weights: Floats, rows: Rows) -> None:
        self.work.add(element, -weights, rows)
        self.work_bound.add(element, np.maximum(-weights, 0), rows)

    def _element_at(self, at: AtJoints) -> Indices:
        return self.elements.bay_ends[self.elements.layout.joint_end[at.joint]] // 2

    def _some(self, point: Indices) -> Sample:
        return Sample(self.elements, self._at.element[point], self._at.s[point])

    def _restraints(self) -> None:
        stiffness, rows = point_restraints(self.elements)
        element = np.tile(self._element_at(self.elements.layout.points), 3)
        self.elastic.add(element, np.where(np.isinf(stiffness), 0, stiffness), rows)
        lines = self._geometry.lateral.lines
        springs = np.where(np.isinf(lines.stiffness), 0, lines.stiffness)
        elastic = np.flatnonzero(springs.any(axis=1))
        if len(elastic):
            line, point = matches(lines.bar[elastic], self._at.bar)
            at, line = self._some(point), elastic[line]
            height = self._geometry.height(lines.height[line], at.bar, at.s)
            self.elastic.add(at.element, springs[line, 0] * self._ds[point], at.sideways(0, height))
            self.elastic.add(at.element, springs[line, 1] * self._ds[point], at.twist())

    def _girders(self) -> None:
        for girder in self._geometry.lateral.girders:
            point = np.flatnonzero(np.isin(self._at.bar, girder.bars))
            at = self._some(point)
            height = self._geometry.height(girder.height, at.bar, at.s)
            # Beside a curved axis the girder's line is longer or shorter than the axis.
            stretch = 1 - at.curvature[0] * height[0]
            change = -at.curvature[1] * height[0] - at.curvature[0] * height[1]
            bending = at.sideways(2, height) - scaled(change / stretch, at.sideways(1, height))
            self.elastic.add(at.element, girder.EI * self._ds[point] / np.abs(stretch) ** 3, bending)
            # A kink is spread over i_p. Were it sharp, the weakest girder would hold the joint against twist.
            end, kinked, jumps = girder_joints(self.elements, girder)
            layout = self.elements.layout
            if kinked.any():
                i_p = self._geometry.lateral.stiffness(layout.bar[end], layout.s[end])[3]
                self.elastic.add(self.elements.bay_ends[end] // 2, kinked * girder.EI / i_p, jumps)

    def _line_loads(self) -> None:
        decks, lines = self._loading.decks, self._loading.analysis.loads.lines
        rows = decks.placement.line_height
        placed = np.flatnonzero(rows.any(axis=1) | ~np.isnan(decks.placement.line_deck))
        if not len(placed):
            return
        load, point = matches(lines.bar[placed], self._at.bar)
        start, stop = np.sort(lines.stretch[placed[load]], axis=1).T
        covered = (start <= self._at.s[point]) & (self._at.s[point] < stop)
        load, point = placed[load[covered]], point[covered]
        at = self._some(point)
        _, z, angle = self._geometry.frame.axis(at.bar, at.s)
        height = self._geometry.height(rows[load], at.bar, at.s)
        force = intensity(lines, load, angle) * self._ds[point]
        tilt = decks.line_tilt(load, z, height[0] * np.cos(angle))
        self._placed(at.element, force, angle, height[0], tilt, at.sideways(0, height), at.twist())

    def _point_loads(self) -> None:
        at, decks = self.elements.layout.forces, self._loading.decks
        if len(at.item):
            v, twist, _ = self.elements.at_nodes(at.joint, at.angle)
            force = decks.placement.force[at.item] @ np.array([1, 1j])
            tilt = decks.force_tilt[at.item]
            self._placed(
                self._element_at(at), force, at.angle, at.height, tilt, v - scaled(at.height, twist), twist
            )

    def _placed(
        self,
        element: Indices,
        force: Numbers,
        angle: Floats,
        height: Floats,
        tilt: Floats,
        sideways: Rows,
        twist: Rows,
    ) -> None:
        if self._loading.effects != "axial":
            self._stiffen(element, np.imag(force * np.exp(-1j * angle)) * height, twist)
        if self._loading.effects != "moments":
            self._stiffen(element, -np.imag(force) * tilt, sideways)

    def wave_numbers(self, factors: Floats) -> Floats:
        """(bay,): the shortest wave that these forces could buckle, at each group's factor."""
        layout, bay = self.elements.layout, self.elements.bay[self._at.element]
        EI, GI_t, EI_w, i_p = self._stiffness
        N, _, M = self._forces * factors[layout.group[bay]]
        # The larger root k^2 of (EI k^2 + N) (EI_w k^2 + torsion) = M^2. Near torsional buckling without
        # warping every wave has the same factor, so the torsion keeps a floor.
        torsion = np.maximum(GI_t + N * i_p**2, GI_t / 20)
        M = np.where(layout.twist_held[self._at.bar], 0, M)
        N = np.where((layout.twist_held & layout.line_held)[self._at.bar], 0, N)
        excess = np.maximum(M**2 - N * torsion, 0)
        middle = EI * torsion + N * EI_w
        divisor = middle + np.sqrt(middle**2 + 4 * EI * EI_w * excess)
        squares = np.divide(2 * excess, divisor, out=np.maximum(-N / EI, 0), where=divisor > 0)
        return np.sqrt(np.maximum.reduceat(squares, group_starts(bay)))


def _quadrature(elements: LateralElements, lines: LineLoads) -> tuple[Indices, Floats, Floats]:
    """Each Gauss point's element, s and weight. The integration is split where a load starts or ends."""
    breaks = np.unique(sort_keys(lines.bar[:, None], lines.stretch))
    start, stop = elements.end_s.reshape(-1, 2).T
    first = np.searchsorted(breaks, sort_keys(elements.bar, start), side="right")
    inside = np.searchsorted(breaks, sort_keys(elements.bar, stop)) - first
    element, place = ranks(inside + 1)
    cuts = np.append(breaks.imag, 0)
    start = np.where(place == 0, start[element], cuts[first[element] + place - 1])
    length = np.where(place == inside[element], stop[element], cuts[first[element] + place]) - start
    s = start[:, None] + length[:, None] * _GAUSS
    return np.repeat(element, len(_GAUSS)), s.ravel(), np.outer(length, _WEIGHTS).ravel()
