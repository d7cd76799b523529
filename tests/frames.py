"""Builds the solver's input directly, without model files."""

import numpy as np
from clausework.solvers import Frame, FrameAnalysis, LineLoads, Loads
from clausework.solvers.lateral.analysis import LateralAnalysis
from clausework.solvers.lateral.frame import (
    Girder,
    LateralFrame,
    LineRestraints,
    LoadPlacement,
    PointRestraints,
)

FIXED, PINNED, ROLLER, GUIDE = (1, 1, 1), (1, 1, 0), (0, 1, 0), (1, 0, 0)
RIGID = np.inf


class Sketch:
    def __init__(self, *nodes):
        self.nodes = np.array(nodes, dtype=float)
        self.fixed = np.zeros((len(nodes), 3), dtype=bool)
        self.springs = np.zeros((len(nodes), 3))
        self.angle = np.zeros(len(nodes))
        self.nodal = np.zeros((len(nodes), 3))
        self.bars, self.lines, self.curves, self.tapers = [], [], {}, {}
        self.weight = None

    def bar(self, start, end, EA=1e9, EI=1e6, hinges=(False, False), elements=0, curve=None, taper=None):
        """`curve` is (length, s -> (x, z, angle)); `taper` is s -> the factors on (EA, EI)."""
        length = np.hypot(*(self.nodes[end] - self.nodes[start]))
        if curve:
            length, self.curves[len(self.bars)] = curve
        if taper:
            self.tapers[len(self.bars)] = taper
        self.bars.append((start, end, length, EA, EI, *hinges, elements))
        return self

    def support(self, node, fixed=(0, 0, 0), springs=(0, 0, 0), angle=0.0):
        self.fixed[node], self.springs[node], self.angle[node] = fixed, springs, angle
        return self

    def force(self, node, x=0.0, z=0.0, moment=0.0):
        self.nodal[node] += x, z, moment
        return self

    def line(self, bar, q=(0, 0), projected=(0, 0), normal=0.0, stretch=None):
        self.lines.append((bar, *(stretch or (0, self.bars[bar][2])), *q, *projected, normal))
        return self

    def analysis(self):
        bars, lines = np.array(self.bars, dtype=float), np.array(self.lines, dtype=float).reshape(-1, 8)
        ends, index = bars[:, :2].astype(np.intp), np.arange(len(bars))
        start = self.nodes[ends[:, 0]]
        angle = np.arctan2(*(self.nodes[ends[:, 1]] - start).T[::-1])

        def axis(bar, s):
            a = angle[bar]
            values = np.array([start[bar, 0] + s * np.cos(a), start[bar, 1] + s * np.sin(a), a])
            for curved, curve in self.curves.items():
                values[:, bar == curved] = curve(s[bar == curved])
            return values

        def stiffness(bar, s):
            values = bars[bar, 3:5].T
            for tapered, taper in self.tapers.items():
                values[:, bar == tapered] *= taper(s[bar == tapered])
            return values

        frame = Frame(
            nodes=self.nodes,
            fixed=self.fixed,
            springs=self.springs,
            support_angle=self.angle,
            ends=ends,
            length=bars[:, 2],
            hinges=bars[:, 5:7] != 0,
            curved=np.isin(index, list(self.curves)),
            tapered=np.isin(index, list(self.tapers)),
            elements=bars[:, 7].astype(np.intp),
            axis=axis,
            stiffness=stiffness,
        )
        loads = LineLoads(
            lines[:, 0].astype(np.intp), lines[:, 1:3], lines[:, 3:5], lines[:, 5:7], lines[:, 7]
        )
        return FrameAnalysis(frame, Loads(self.nodal, loads, self.weight))


def along(analysis, bar=0, count=201):
    """Evenly spaced points (bar, s) on one bar."""
    return np.full(count, bar), np.linspace(0, analysis.frame.length[bar], count)


def column(load, base=PINNED, top=GUIDE, length=5.0, **bar):
    sketch = Sketch((0, 0), (0, length)).bar(0, 1, **bar)
    return sketch.support(0, base).support(1, top).force(1, z=-load)


def beam(left=PINNED, right=ROLLER, length=10.0, **bar):
    return Sketch((0, 0), (length, 0)).bar(0, 1, **bar).support(0, left).support(1, right)


def graph_curve(span, height, slope):
    """The curve z = height(x), by its arc length."""
    x = np.linspace(0, span, 40001)
    arc = np.concatenate([[0], np.cumsum(np.hypot(np.diff(x), np.diff(height(x))))])

    def curve(s):
        at = np.interp(s, arc, x)
        return at, height(at), np.arctan(slope(at))

    return arc[-1], curve


def circle(radius, opening):
    """An arc over the origin's chord, drawn left to right."""

    def curve(s):
        angle = opening / 2 - s / radius
        return (
            radius * (np.sin(opening / 2) - np.sin(angle)),
            radius * (np.cos(angle) - np.cos(opening / 2)),
            angle,
        )

    return radius * opening, curve


def long_arch(support, offset=0.0, elements=0):
    """The 320 m arch of Baláž and Koleková, with its axis raised by offset * sin(2 pi x / l)."""
    span, rise, wave = 320.0, 40.0, 2 * np.pi / 320
    length, curve = graph_curve(
        span,
        lambda x: 4 * rise * x * (span - x) / span**2 + offset * np.sin(wave * x),
        lambda x: 4 * rise * (span - 2 * x) / span**2 + offset * wave * np.cos(wave * x),
    )
    s = np.linspace(0, length, 2001)
    crown = np.interp(span / 2, curve(s)[0], s)
    sketch = beam(
        support,
        support,
        span,
        EA=210e9 * 0.380952,
        EI=210e9 * 1.714286,
        curve=(length, curve),
        elements=elements,
    )
    return sketch.line(0, projected=(0, -130e3)).line(0, projected=(0, -20e3), stretch=(0, crown))


def storeys(bays, floors, elements=0):
    """The benchmark frame. Its last row of nodes is the roof."""
    width = bays + 1
    sketch = Sketch(*((6.0 * i, 3.5 * j) for j in range(floors + 1) for i in range(width)))
    for node in range(width):
        sketch.support(node, FIXED)
    for node in range(width, width * (floors + 1)):
        sketch.bar(node - width, node, 210e9 * 149.1e-4, 210e9 * 25170e-8, elements=elements)
        sketch.force(node, x=0 if node % width else 5e3, z=-100e3)
        if node % width:
            sketch.bar(node - 1, node, 210e9 * 84.46e-4, 210e9 * 23130e-8, elements=elements)
    return sketch


def random_frame(seed, turn=0.0, mirror=False, reverse=False, scale=1.0, elements=0):
    """A skewed two-bay frame with a brace, hinges, a spring, a taper and partial loads."""
    random = np.random.default_rng(seed)

    def placed(x, z):
        vector = complex(-x if mirror else x, z) * np.exp(1j * turn)
        return vector.real, vector.imag

    corners = [
        (5 * i + random.uniform(-1, 1), 4 * j + random.uniform(-1, 1)) for j in (0, 1) for i in range(3)
    ]
    sketch = Sketch(*(placed(*corner) for corner in corners))
    sketch.support(0, FIXED).support(1, PINNED, springs=(0, 0, 1e6)).support(2, ROLLER, (1e6, 0, 0), turn)
    for bar, ends in enumerate([(0, 3), (1, 4), (2, 5), (3, 4), (4, 5), (0, 4)]):
        length = np.hypot(*np.subtract(corners[ends[0]], corners[ends[1]]))
        hinges, way = random.random(2) < (0.3 if bar > 2 else 0), -1 if reverse else 1

        def taper(s, length=length):
            depth = 1 + (length - s if reverse else s) / length
            return depth, depth**3

        EI = 10 ** random.uniform(5.5, 7)
        sketch.bar(*ends[::way], 1e9, EI, hinges[::way], elements, taper=taper if bar == 3 else None)
        stretch = np.sort(random.uniform(0, length, 2))
        q = placed(*scale * random.uniform(-1e4, 1e4, 2))
        sketch.line(bar, q, stretch=tuple(length - stretch[::-1] if reverse else stretch))
    for node in 3, 4, 5:
        sketch.force(node, *placed(scale * random.uniform(-1e4, 1e4), -scale * random.uniform(2e4, 8e4)))
    return sketch


class Sideways:
    """Adds the out-of-plane input to a sketch. `section` is (EI, GI_t, EI_w, i_p), or (bar, s) -> those."""

    def __init__(self, sketch, section, half_depth=None):
        """With `half_depth`, heights count half-depths."""
        self.sketch, self.section, self.half_depth = sketch, section, half_depth
        self.points, self.lines, self.girders, self.forces, self.placed = [], [], [], [], {}

    def _height(self, height):
        return (height, 0) if self.half_depth else (0, height)

    def point(self, bar, s, lateral=RIGID, twist=0.0, height=0.0, clamped=False):
        self.points.append((bar, s, *self._height(height), lateral, twist, clamped))
        return self

    def clamp(self, bar, s):
        return self.point(bar, s, twist=RIGID, clamped=True)

    def forks(self):
        """At the start of the first bar and the end of the last."""
        bars = self.sketch.bars
        return self.point(0, 0, twist=RIGID).point(len(bars) - 1, bars[-1][2], twist=RIGID)

    def line(self, bar, lateral=RIGID, twist=0.0, height=0.0):
        self.lines.append((bar, *self._height(height), lateral, twist))
        return self

    def girder(self, bars, EI, ends=("free", "free"), height=0.0):
        self.girders.append(Girder(np.array(bars), np.array(self._height(height), dtype=float), EI, ends))
        return self

    def place(self, load, height=0.0, deck=np.nan):
        self.placed[load] = *self._height(height), deck
        return self

    def force(self, bar, s, force, height=0.0, deck=np.nan):
        """Places a nodal force that the sketch already has."""
        self.forces.append((bar, s, *force, *self._height(height), deck))
        return self

    def analysis(self):
        def table(rows, width):
            values = np.array(rows, dtype=float).reshape(-1, width)
            return values[:, 0].astype(np.intp), values[:, 1:]

        def stiffness(bar, s):
            values = self.section(bar, s) if callable(self.section) else self.section
            return np.array([np.broadcast_to(value, s.shape) for value in values], dtype=float)

        bar, points = table(self.points, 7)
        points = PointRestraints(bar, points[:, 0], points[:, 1:3], points[:, 3:5], points[:, 5] != 0)
        bar, lines = table(self.lines, 5)
        lines = LineRestraints(bar, lines[:, :2], lines[:, 2:])
        lateral = LateralFrame(stiffness, self.half_depth, points, lines, tuple(self.girders))
        placed = [self.placed.get(load, (0, 0, np.nan)) for load in range(len(self.sketch.lines))]
        placed = np.array(placed, dtype=float).reshape(-1, 3)
        bar, forces = table(self.forces, 7)
        placement = LoadPlacement(
            placed[:, :2], placed[:, 2], bar, forces[:, 0], forces[:, 1:3], forces[:, 3:5], forces[:, 5]
        )
        return LateralAnalysis(self.sketch.analysis(), lateral, placement)
