"""Curves of interpolated tables and of rules with a `plot`, as SVG."""

import math
import re
from dataclasses import dataclass

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.language.expressions import Name, Number, parts, to_text
from ...engine.language.kinds import Numeric, constant
from ...engine.language.rules import Interpolation, Plot, Rule
from ...engine.language.values import read_value
from ...engine.packs.pack import Pack
from ...files import InputError
from ...units import parse_unit
from .markup import svg, svg_symbol, tagged, unit_text

_POINTS = 121
_LEFT, _TOP, _WIDTH, _HEIGHT, _LINE = 76, 16, 460, 280, 20
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#333333")
_DASHES = ("none", "7 3", "2 3")


@dataclass(frozen=True)
class _Chart:
    x: np.ndarray  # in the unit shown
    x_label: str  # SVG, as are the other labels
    lines: list[tuple[str, np.ndarray]]  # in SI
    marked: bool = False


def curves(pack: Pack, rule: Rule) -> str | None:
    if rule.copy_of is not None or not isinstance(rule.kind, Numeric):
        return None
    if (plot := rule.plot) is None:
        chart = _tabulated(rule)
        return chart and _draw(rule, chart)
    try:
        chart = _sampled(pack, rule, plot)
    except (ValueError, InputError) as error:
        # A pack may change what an inherited plot rests on. That is no fault of either pack.
        if all(plot.location.file != document.name for document in pack.layers[-1].documents):
            return None
        if isinstance(error, InputError):
            raise
        raise InputError.at(plot.location, f"plot of rule {rule.name}: {error}") from None
    return _draw(rule, chart)


def _sampled(pack: Pack, rule: Rule, plot: Plot) -> _Chart:
    over = pack.rule(plot.over, plot.location)
    if not isinstance(over.kind, Numeric):
        raise ValueError(f"{over.name} is not a number")
    start, end = read_value(over, plot.start), read_value(over, plot.end)
    if start >= end:
        raise ValueError("'from' must lie below 'to'")
    x = np.linspace(start, end, _POINTS)
    fixed = {name: read_value(pack.rule(name, plot.location), value) for name, value in plot.given}
    variants: list[tuple[str, dict[str, float]]] = [("", {})]
    if plot.for_each is not None:
        each = pack.rule(plot.for_each, plot.location)
        if not each.choices:
            raise ValueError(f"{each.name} has no choices")
        variants = [
            (f"{svg_symbol(each.name)} = {tagged(c)}", {each.name: read_value(each, c)}) for c in each.choices
        ]
    lines = []
    for label, choice in variants:
        values = Evaluation(pack, given={**fixed, **choice, over.name: x[None]}).value(rule.name)
        if values.size and np.isfinite(values[0]).any():
            lines.append((label, np.broadcast_to(values[0], x.shape)))
    if not lines:
        raise ValueError("it has no value in this range; state what else it needs under 'given'")
    label = _with_unit(svg_symbol(over.name), over.unit)
    label += "".join(f", with {svg_symbol(name)} = {tagged(unit_text(value))}" for name, value in plot.given)
    return _Chart(x / parse_unit(over.unit or "").scale, label, lines)


def _tabulated(rule: Rule) -> _Chart | None:
    body = rule.body
    if not isinstance(body, Interpolation) or rule.table is None:
        return None
    axis = body.axes[0]
    x = np.array([constant(point.expression) for point in axis.points], dtype=float)
    cells = np.array([cell and constant(cell.expression) for cell in body.cells], dtype=float)
    if np.isnan(cells).all():
        return None
    unit = next(
        (part.unit for part in parts(axis.points[-1].expression) if isinstance(part, Number)), parse_unit("")
    )
    by = [
        svg_symbol(e.name) if isinstance(e, Name) else tagged(to_text(e))
        for e in (each.by.expression for each in body.axes)
    ]
    labels = [f"{by[-1]} = {tagged(unit_text(column))}" for column in rule.table.columns] or [""]
    lines = list(zip(labels, cells.reshape(len(x), -1).T, strict=True))
    return _Chart(x / unit.scale, _with_unit(by[0], unit.text), lines, marked=True)


def _with_unit(label: str, unit: str | None) -> str:
    return f"{label} in {tagged(unit_text(unit))}" if unit else label


def _ticks(low: float, high: float) -> list[float]:
    if math.isclose(low, high, rel_tol=1e-4):
        low, high = low - (abs(low) or 1) / 2, high + (abs(high) or 1) / 2
    rough = (high - low) / 6
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(decade * factor for factor in (1, 2, 5, 10, 20) if decade * factor >= rough * (1 - 1e-9))
    return [step * i for i in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


def _draw(rule: Rule, chart: _Chart) -> str:
    lines = [(label, values / parse_unit(rule.unit or "").scale) for label, values in chart.lines]
    everything = np.concatenate([values for _, values in lines])
    xs = _ticks(float(chart.x.min()), float(chart.x.max()))
    ys = _ticks(float(np.nanmin(everything)), float(np.nanmax(everything)))
    right, bottom = _LEFT + _WIDTH, _TOP + _HEIGHT

    def across(x: float) -> float:
        return round(_LEFT + _WIDTH * (x - xs[0]) / (xs[-1] - xs[0]), 1)

    def up(y: float) -> float:
        return round(bottom - _HEIGHT * (y - ys[0]) / (ys[-1] - ys[0]), 1)

    grid = [f"M{across(x)} {_TOP}V{bottom}" for x in xs] + [f"M{_LEFT} {up(y)}H{right}" for y in ys]
    drawn = [
        f'<path d="{"".join(grid)}" stroke="#ddd"/>',
        f'<path d="M{_LEFT} {_TOP}V{bottom}H{right}" stroke="#444" fill="none"/>',
        *(f'<text x="{across(x)}" y="{bottom + 19}" text-anchor="middle">{x:g}</text>' for x in xs),
        *(f'<text x="{_LEFT - 7}" y="{up(y) + 4:.1f}" text-anchor="end">{y:g}</text>' for y in ys),
        f'<text x="{_LEFT + _WIDTH / 2}" y="{bottom + 42}" text-anchor="middle">{chart.x_label}</text>',
        f'<text transform="translate(16 {_TOP + _HEIGHT / 2}) rotate(-90)" text-anchor="middle">'
        f"{_with_unit(svg_symbol(rule.name), rule.unit)}</text>",
    ]
    for index, (label, values) in enumerate(lines):
        colour, dash = _COLOURS[index % len(_COLOURS)], _DASHES[index // len(_COLOURS) % len(_DASHES)]
        path, pen = "", "M"
        for x, y in zip(chart.x.tolist(), values.tolist(), strict=True):
            if not math.isnan(y):
                path += f"{pen}{across(x)} {up(y)}"
                drawn += [f'<circle cx="{across(x)}" cy="{up(y)}" r="3" fill="{colour}"/>'] * chart.marked
            pen = "M" if math.isnan(y) else "L"  # a gap in the values stays a gap
        if label:
            path += f"M{right + 18} {_TOP + 8 + index * _LINE}h24"
            drawn.append(f'<text x="{right + 48}" y="{_TOP + 12 + index * _LINE}">{label}</text>')
        drawn.append(
            f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="1.8" stroke-dasharray="{dash}"/>'
        )
    longest = max(len(re.sub("<[^>]*>", "", label)) for label, _ in lines)
    width = right + (60 + 8 * longest if longest else 30)
    return svg(width, max(bottom + 56, _TOP + 8 + len(lines) * _LINE), drawn)
