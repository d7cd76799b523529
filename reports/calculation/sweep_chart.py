"""A sweep as curves: a line style for each code, a colour for each value of a second axis, and panels."""

import math
import textwrap
from collections.abc import Sequence
from itertools import product
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ...checks.sweep.axes import Parameter
from ...checks.sweep.results import UTILISATION, VERDICT, Series, SweepTable
from ...files import InputError, Location
from ...units import format_quantity, parse_unit
from ..layout import plain
from ..sweeps import fixed_text, in_unit, with_unit
from .canvas import GREY, INK, WIDTH, add_grid, short, to_image
from .house_style import in_house_style

MOST_PANELS, MOST_COLOURS = 12, 10
_DASHES = ("-", "--", ":", "-.")
_MARKS = "os^Dv<>ph*"
_MOST_MARKED = 25


def arrange(axes: Sequence[Parameter], quantities: int, codes: int) -> tuple[int, int | None, list[int]]:
    """Which axis runs along x, which gives the colours, and which give panels."""
    along = max(
        range(len(axes)), key=lambda i: (len(axes[i].texts) > 1, axes[i].unit is not None, len(axes[i].texts))
    )
    others = [index for index, axis in enumerate(axes) if index != along and len(axis.texts) > 1]
    coloured = None
    if codes <= len(_DASHES):
        coloured = next((index for index in others if len(axes[index].texts) <= MOST_COLOURS), None)
    panels = [index for index in others if index != coloured]
    if (count := quantities * math.prod(len(axes[index].texts) for index in panels)) > MOST_PANELS:
        cause = f"a plot holds {MOST_PANELS} panels, not {count}; vary fewer values, or write a table"
        raise InputError.at(Location("--plot"), cause)
    return along, coloured, panels


@in_house_style
def sweep_image(title: str, table: SweepTable, suffix: str) -> bytes:
    groups = [group for group in table.quantities.values() if group[0].unit is not None]
    if not groups:
        raise InputError.at(Location("--plot"), "only numbers can be plotted")
    along, coloured, split = arrange(table.axes, len(groups), len(table.codes))
    panels = list(product(groups, product(*(range(table.shape[index]) for index in split))))
    across = min(len(panels), 2)
    down = math.ceil(len(panels) / across)
    figure = Figure((WIDTH / 72, 1.0 + (2.9 if across == 1 else 2.1) * down), layout="constrained")
    lines = (line for text in (title, fixed_text(table)) for line in textwrap.wrap(plain(text), 100))
    figure.suptitle("\n".join(lines), fontsize="medium")
    for number, (group, place) in enumerate(panels, 1):
        axes, picked = figure.add_subplot(down, across, number), dict(zip(split, place, strict=True))
        labels = (f"{table.axes[i].name} = {short(table.axes[i].texts[at])}" for i, at in picked.items())
        axes.set_title(plain(", ".join(labels)), fontsize="medium", loc="left")
        _draw(axes, table, group, along, coloured, picked)
    handles = _legend(table, along, coloured)
    columns = max(1, 100 // (max(len(str(each.get_label())) for each in handles) + 10))
    figure.legend(handles=handles, loc="outside lower center", ncols=columns, frameon=False, handlelength=3)
    return to_image(figure, suffix)


def _legend(table: SweepTable, along: int, coloured: int | None) -> list[Line2D]:
    colour, points = None if coloured is None else INK, table.shape[along]
    handles = [Line2D([], [], label=plain(c), **_style(n, colour, points)) for n, c in enumerate(table.codes)]
    if coloured is not None:
        axis = table.axes[coloured]
        handles += [
            Line2D([], [], color=f"C{at}", linewidth=3, label=plain(f"{axis.name} = {short(text)}"))
            for at, text in enumerate(axis.texts)
        ]
    if any("incomplete" in column.values for column in table.quantities.get(VERDICT, ())):
        handles += [Line2D([], [], color=INK, marker="x", linestyle="", label="a required check is lacking")]
    return handles


def _style(code: int, colour: str | None, points: int) -> dict[str, Any]:
    return {
        "color": colour or f"C{code}",
        "linestyle": _DASHES[code % len(_DASHES)],
        "linewidth": 1.2,
        "marker": _MARKS[code % len(_MARKS)] if points <= _MOST_MARKED else "",
        "markersize": 2.5,
    }


def _draw(
    axes: Axes, table: SweepTable, group: list[Series], along: int, coloured: int | None, at: dict[int, int]
) -> None:
    """`at` holds the panel's place on each axis that gives panels."""
    axis, unit = table.axes[along], group[0].unit or ""
    if axis.unit is None:
        x = np.arange(len(axis.texts))
        axes.set_xticks(x, [short(text) for text in axis.texts], rotation=30 * (len(x) > 6))
    else:
        x = np.array([in_unit(value, axis.unit) for value in axis.values])
    order, scale = np.argsort(x), parse_unit(unit).scale
    verdicts = table.quantities.get(VERDICT)
    for shade in [None] if coloured is None else range(table.shape[coloured]):
        chosen = {**at, along: order, coloured: shade}
        cases = np.ravel_multi_index([chosen.get(i, 0) for i in range(len(table.axes))], table.shape)
        for number, column in enumerate(group):
            y = column.numbers[cases] / scale
            style = _style(number, None if shade is None else f"C{shade}", len(x))
            axes.plot(x[order], y, **style)
            if verdicts:
                lacking = np.array(verdicts[number].values)[cases] == "incomplete"
                axes.plot(x[order][lacking], y[lacking], "x", color=style["color"], markersize=7)
    if group[0].quantity == UTILISATION:
        axes.axhline(1, color=GREY, linewidth=0.8, zorder=1.8)
    for gap in table.gaps():
        place = table.place(gap.case)
        if gap.quantity == group[0].quantity and gap.difference and all(place[i] == at[i] for i in at):
            ends = [c.numbers[gap.case] / scale for c in group if c.code in (gap.lowest, gap.highest)]
            axes.plot([x[place[along]]] * 2, ends, color=INK, linewidth=0.8, marker="_")
            label = f"largest difference {format_quantity(gap.difference, unit, 3)}"
            axes.set_title(label, fontsize="small", loc="right")
    axes.set_xlabel(plain(with_unit(axis.name, axis.unit)))
    axes.set_ylabel(with_unit(group[0].quantity, unit))
    add_grid(axes)
