"""Forces, displaced shapes and utilisation, drawn along the members."""

from collections.abc import Sequence
from itertools import cycle

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ...checks.explain.diagrams import Outline, Usage
from ...checks.results import LIMIT
from ...engine.language.arithmetic import Values
from ...model import Structure
from ...units import format_quantity
from ..wording import utilisation
from .canvas import BLUE, GREEN, GREY, INK, LONGEST_NAME, RED, WIDTH, add_grid, left_of, short, to_image
from .house_style import in_house_style
from .structure_drawing import MOST_LABELLED, add_outline, add_supports, axis_lines, canvas_for

MOST_CHARTED = 6  # members
_COLOURS = (BLUE, "#d97706", GREEN, "#7b3fa0", "#0e9aa7", "#8c564b", "#d6479b", INK, "#a3a300", GREY)
_BANDS = (
    (0.5, "#7fb2e5", "up to 0.5"),
    (0.8, BLUE, "up to 0.8"),
    (LIMIT, "#e69f00", "up to 1"),
    (np.inf, RED, "above 1"),
)


def _reach(outline: Outline, scale: float) -> float:
    """How far the largest value is drawn from the axis."""
    lengths = [outline.s[rows[-1]] for rows in outline.rows]
    return float(np.clip(0.35 * np.median(lengths) * scale, 6, 28))


@in_house_style
def force_drawing(structure: Structure, outline: Outline, values: Values, unit: str, signed: bool) -> bytes:
    """Positive values lie on a member's right. Unless `signed`, the side alone tells the sign."""
    canvas = canvas_for(outline)
    points, largest = canvas.at(outline.points), np.abs(values).max()
    away = -left_of(outline.angle) * (values / largest * _reach(outline, canvas.scale))[:, None]
    axes = axis_lines(outline, points)
    for colour, shown in ((BLUE, values > 0), (RED if signed else BLUE, values < 0)):
        edges = axis_lines(outline, points + away * shown[:, None])
        areas = [np.vstack([a, b[::-1], a[:1]]) for a, b in zip(axes, edges, strict=True) if (a != b).any()]
        canvas.areas(areas, colour, 0.18)
        canvas.lines(areas, colour, 0.6)
    add_outline(canvas, structure, outline, INK)
    few = len(outline.names) <= MOST_LABELLED
    groups = outline.rows if few else [np.arange(len(values))]
    rounded = np.round(values / largest, 6)
    peaks = {int(rows[pick(rounded[rows])]) for rows in groups for pick in (np.argmax, np.argmin)}
    placed: list[tuple[str, Values]] = []
    for row in sorted(peaks, key=lambda row: (-round(abs(values[row]) / largest, 6), row)):
        text = format_quantity(values[row] if signed else abs(values[row]), unit)
        point = points[row] + away[row]
        repeated = any(text == other and np.hypot(*(point - at)) < 70 for other, at in placed)
        if abs(values[row]) > 0.05 * largest and not repeated:
            canvas.label(text.replace("-", "−"), point, INK, away[row])
            placed.append((text, point))
    return canvas.svg()


@in_house_style
def shape_drawing(
    structure: Structure, outline: Outline, offsets: Values, marked: int | None = None
) -> bytes:
    canvas = canvas_for(outline)
    largest = np.hypot(*offsets.T).max() or 1.0
    away = offsets / largest * max(0.8 * _reach(outline, canvas.scale), 12)
    points = canvas.at(outline.points) + away
    add_outline(canvas, structure, outline)
    canvas.lines(axis_lines(outline, points), BLUE, 1.5 if len(outline.names) <= MOST_LABELLED else 0.8)
    if marked is not None:
        canvas.dots(points[marked], 6, RED, RED)
        canvas.label("critical section", points[marked], RED, away[marked])
    return canvas.svg()


def deciding_utilisation(usages: Sequence[Usage]) -> Values:
    return np.fmax.reduce([np.where(usage.decides, usage.values, np.nan) for usage in usages])


@in_house_style
def usage_chart(outline: Outline, usages: Sequence[Usage], methods: Sequence[str]) -> bytes:
    """The members side by side. `methods` gives each the same colour in every chart."""
    figure = Figure((WIDTH / 72, 2.5), layout="constrained")
    lengths = np.array([outline.s[rows[-1]] for rows in outline.rows])
    widths = np.maximum(lengths, 0.7 * lengths.max())
    panels = figure.subplots(1, len(lengths), sharey=True, squeeze=False, width_ratios=list(widths))[0]
    colours = dict(zip(methods, cycle(_COLOURS), strict=False))
    for axes, name, rows in zip(panels, outline.names, outline.rows, strict=True):
        axes.axhline(1, color=RED, linewidth=0.7)
        for usage in usages:
            width, dashes = (1.7, "-") if usage.decides[rows].any() else (0.9, "--")
            axes.plot(outline.s[rows], usage.values[rows], dashes, color=colours[usage.method], lw=width)
        room = int(90 * widths[outline.member[rows[0]]] / widths.sum())
        axes.set_title(short(name, min(room, LONGEST_NAME)), fontsize="medium")
        axes.set(xlim=(0, outline.s[rows[-1]]), xlabel="s [m]")
        axes.locator_params(axis="x", nbins=max(2, 8 // len(panels)))
        add_grid(axes)
    # A method that does not decide may be far off, and must not flatten those that do.
    deciding = np.nan_to_num(deciding_utilisation(usages)).max()
    highest = min(max(np.nanmax(usage.values) for usage in usages), 2 * max(deciding, 1))
    panels[0].set(ylim=(0, 1.08 * max(highest, 1)), ylabel="utilisation")
    shown = list(dict.fromkeys(usage.method for usage in usages))
    handles = [Line2D([], [], color=colours[method]) for method in shown]
    figure.legend(handles, list(map(short, shown)), loc="outside lower center", ncols=5, frameon=False)
    return to_image(figure)


@in_house_style
def usage_drawing(structure: Structure, outline: Outline, usages: Sequence[Usage]) -> bytes:
    canvas = canvas_for(outline)
    points, values = canvas.at(outline.points), deciding_utilisation(usages)
    band = np.where(np.isnan(values), len(_BANDS), np.searchsorted([top for top, _, _ in _BANDS], values))
    entries = [*((colour, text) for _, colour, text in _BANDS), (GREY, "no result")]
    few = len(outline.names) <= MOST_LABELLED
    pieces: list[list[Values]] = [[] for _ in entries]
    for rows in outline.rows:
        worse = np.maximum(band[rows[:-1]], band[rows[1:]])
        for run in np.split(np.arange(len(worse)), np.flatnonzero(np.diff(worse)) + 1):
            pieces[worse[run[0]]].append(points[rows[run[0] : run[-1] + 2]])
    for lines, (colour, _) in zip(pieces, entries, strict=True):
        canvas.lines(lines, colour, 3 if few else 1.8)
    add_supports(canvas, structure, GREY)
    known = np.nan_to_num(values, nan=-1)
    peaks = sorted((rows[known[rows].argmax()] for rows in outline.rows), key=lambda row: -known[row])
    for row in peaks[: None if few else 1]:
        if known[row] >= 0.05:
            canvas.dots(points[row], 3)
            canvas.label(utilisation(float(known[row])), points[row])
    canvas.key(entries)
    return canvas.svg()
