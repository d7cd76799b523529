"""The structure with its supports, hinges and the loads of one combination."""

from collections import defaultdict

import numpy as np

from ...checks.explain.diagrams import Outline
from ...engine.language.arithmetic import Values
from ...model import Loading, Structure
from ...units import format_quantity
from .canvas import BLUE, GREY, INK, RED, Canvas, left_of, short
from .house_style import in_house_style

MOST_LABELLED = 24  # members
_MOST_LOAD_LABELS = 16
_BAND = 13.0


def canvas_for(outline: Outline) -> Canvas:
    return Canvas(outline.points, len(outline.names) > MOST_LABELLED)


def axis_lines(outline: Outline, points: Values) -> list[Values]:
    """With fewer points on each member when there are many."""
    step = 4 if len(outline.names) > MOST_LABELLED else 1
    return [points[np.append(rows[:-1:step], rows[-1])] for rows in outline.rows]


@in_house_style
def structure_drawing(structure: Structure, outline: Outline, combination: str) -> bytes:
    canvas = canvas_for(outline)
    labelled = len(outline.names) <= MOST_LABELLED
    points, nodes = canvas.at(outline.points), canvas.at(structure.nodes)
    canvas.lines(axis_lines(outline, points), INK, 1.7 if labelled else 0.8, zorder=3)
    add_supports(canvas, structure)
    _add_hinges(canvas, structure, 4 if labelled else 2.2)
    loading = structure.combinations[combination]
    size = 1.0 if labelled else 0.45
    labels = [*_line_loads(canvas, structure, loading, size), *_nodal_loads(canvas, nodes, loading, size)]
    for text, point, towards in labels if len(labels) <= _MOST_LOAD_LABELS else ():
        canvas.label(text, point, RED, towards)
    if labelled:
        for name, point in zip(structure.node_names, nodes, strict=True):
            canvas.label(short(name), point, INK, point + np.array([0, -1e-3]))
        for name, rows in zip(outline.names, outline.rows, strict=True):
            middle = rows[np.abs(outline.s[rows] - outline.s[rows[-1]] / 2).argmin()]
            canvas.label(short(name), points[middle], BLUE, -left_of(outline.angle[middle]))
    return canvas.svg()


def _turned(points: object, angle: float) -> Values:
    cos, sin = np.cos(angle), np.sin(angle)
    return np.asarray(points, float) @ np.array([[cos, sin], [-sin, cos]])


def _ground(z: float) -> list[list[tuple[float, float]]]:
    return [[(-8, z), (8, z)], *([(x, z), (x - 3, z - 3)] for x in (-5, -1, 3, 7))]


def _outward(structure: Structure, node: int) -> Values:
    """Away from the members that meet at a node."""
    bar, end = np.nonzero(structure.bars.ends == node)
    s = structure.bars.offset[bar] + end * structure.bars.length[bar]
    angle = structure.axis(structure.bars.member[bar], s)[2]
    return (np.array([np.cos(angle), np.sin(angle)]) * (2 * end - 1)).sum(axis=1)


def add_supports(canvas: Canvas, structure: Structure, colour: str = INK) -> None:
    """Each symbol is described as standing under its node, and then turned."""
    triangle = [(0, 0), (-5, -8), (5, -8), (0, 0)]
    zigzag = [(0, 0), (0, -3), (3, -4.5), (-3, -7), (3, -9.5), (-3, -12), (0, -13.5), (0, -16)]
    turns = np.linspace(0, 3.5 * np.pi, 40)
    spiral = np.column_stack([np.cos(turns), np.sin(turns)]) * (2 + turns / 2)[:, None]
    for node in np.flatnonzero((structure.fixed | (structure.springs > 0)).any(axis=1)):
        (x, z, ry), springs = structure.fixed[node], structure.springs[node] > 0
        angle, outward = float(structure.support_angle[node]), _outward(structure, int(node))
        sideways = angle + (np.pi / 2 if _turned(outward, -angle)[0] > 1e-6 else -np.pi / 2)
        upright = angle + np.pi * (_turned(outward, -angle)[1] > 0.9)
        symbols: list[tuple[list, float]] = []
        if x and z and ry:
            facing = np.arctan2(outward[1], outward[0]) + np.pi / 2 if np.hypot(*outward) > 1e-6 else 0.0
            symbols.append((_ground(0), facing))
        elif x and z:
            symbols.append(([triangle, *_ground(-8)], upright))
        elif x or z:
            body = [[(-6, 0), (6, 0)], *_ground(-3)] if ry else [triangle, *_ground(-11)]
            symbols.append((body, sideways if x else upright))
        elif ry:
            symbols.append(([[(-4, -4), (4, -4), (4, 4), (-4, 4), (-4, -4)]], angle))
        symbols += [([zigzag, *_ground(-16)], turn) for turn in np.array([sideways, upright])[springs[:2]]]
        symbols += [([spiral], angle)] * int(springs[2])
        point = canvas.at(structure.nodes[node])
        canvas.lines([point + _turned(line, turn) for lines, turn in symbols for line in lines], colour, 0.8)


def add_outline(canvas: Canvas, structure: Structure, outline: Outline, colour: str = GREY) -> None:
    canvas.lines(axis_lines(outline, canvas.at(outline.points)), colour, 0.8)
    add_supports(canvas, structure, GREY)


def _add_hinges(canvas: Canvas, structure: Structure, size: float) -> None:
    bars = structure.bars
    bar, end = np.nonzero(bars.hinges)
    if len(bar):
        inset = np.minimum(size / canvas.scale, bars.length[bar] / 4)
        s = bars.offset[bar] + np.where(end, bars.length[bar] - inset, inset)
        canvas.dots(canvas.at(structure.axis(bars.member[bar], s)[:2].T), size)


_Label = tuple[str, Values, Values]


def _nodal_loads(canvas: Canvas, nodes: Values, loading: Loading, size: float) -> list[_Label]:
    labels: list[_Label] = []
    for node, axis in zip(*np.nonzero(loading.nodal), strict=True):
        value, point = float(loading.nodal[node, axis]), nodes[node]
        if axis < 2:
            back = -np.sign(value) * np.eye(2)[axis]
            canvas.arrows(point + back * 32 * size, point + back * 3 * size, RED, 6 * size, 1.3 * size)
            labels.append((format_quantity(abs(value), "kN"), point + back * 32 * size, back))
        else:
            turns = np.pi / 2 - np.sign(value) * np.linspace(-2, 2, 17)
            arc = point + 14 * size * np.column_stack([np.cos(turns), np.sin(turns)])
            canvas.lines([arc[:-1]], RED, 1.1 * size)
            canvas.arrows(arc[-3], arc[-1], RED, 6 * size, 0)
            labels.append((format_quantity(abs(value), "kNm"), arc[8], np.array([0, 1])))
    return labels


def _summed(structure: Structure, loading: Loading) -> list[tuple[int, int, float, float, float]]:
    """Member, kind, from s, to s and intensity. Loads on one stretch are added, and neighbours joined."""
    bars = structure.bars
    sums: defaultdict[tuple[int, int, float, float], float] = defaultdict(float)
    values = np.column_stack([loading.per_length, loading.projected, loading.normal])
    for load, kind in zip(*np.nonzero(values), strict=True):
        bar = loading.bar[load]
        start, end = np.round(bars.offset[bar] + loading.stretch[load], 6).tolist()
        sums[int(bars.member[bar]), int(kind), start, end] += float(values[load, kind])
    runs: dict[tuple[int, int, float, float], float] = {}  # by member, kind, end and intensity: the start
    for (member, kind, start, end), value in sorted(sums.items()):
        if value:
            runs[member, kind, end, value] = runs.pop((member, kind, start, value), start)
    found = [(member, kind, start, end, value) for (member, kind, end, value), start in runs.items()]
    return sorted(found, key=lambda run: (run[0], run[2] - run[3]))


def _line_loads(canvas: Canvas, structure: Structure, loading: Loading, size: float) -> list[_Label]:
    labels: list[_Label] = []
    drawn: defaultdict[tuple[int, int], list[tuple[float, float, int]]] = defaultdict(list)
    runs = _summed(structure, loading)
    pitch = _BAND + (19 if len(runs) <= _MOST_LOAD_LABELS else 2)  # leaves room for a label between bands
    for member, kind, start, end, value in runs:
        count = 2 + int((end - start) * canvas.scale / (14 * size))
        x, z, angle = structure.axis(np.full(count, member), np.linspace(start, end, count))
        left = left_of(angle)
        back = -np.sign(value) * (left if kind == 4 else np.tile(np.eye(2)[kind % 2], (count, 1)))
        across = (back * left).sum(axis=1)
        lengthwise = np.abs(across).max() < 0.3
        beside = drawn[member, 1 if lengthwise or across.mean() > 0 else -1]
        level = max((level + 1 for low, high, level in beside if low < end and start < high), default=0)
        beside.append((start, end, level))
        outward = left if lengthwise else back
        tips = canvas.at(np.column_stack([x, z])) + outward * size * (3 + 3 * lengthwise + level * pitch)
        tails = tips + back * size * (9 if lengthwise else _BAND)
        canvas.arrows(tails, tips, RED, 4 * size, 0.6 * size)
        if not lengthwise:
            canvas.lines([tails], RED, 0.6 * size)
        text = format_quantity(abs(value), "kN/m") + " projected" * (kind in (2, 3))
        labels.append((text, tails[count // 2], outward[count // 2]))
    return labels
