"""A sheet to draw a structure on, measured in points, that keeps labels clear of lines and of each other."""

import io
from collections.abc import Iterable
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from ...engine.language.arithmetic import Values
from ..layout import plain
from .house_style import FONT

INK, GREY, BLUE, RED, GREEN = "#1c2128", "#9aa0a6", "#1f5fa8", "#c62828", "#1a7f37"
WIDTH = 480.0
_ROOM = np.array([330.0, 190.0])  # for the structure itself
_TALLEST = 380.0  # for one with many members
LONGEST_NAME = 24
_SIDES = np.array([(0, 1), (1, 0), (0, -1), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1)], float)


def to_image(figure: Figure, suffix: str = ".svg") -> bytes:
    """For a file that ends in .svg or .png."""
    buffer = io.BytesIO()
    if suffix == ".svg":
        figure.savefig(buffer, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    else:
        figure.savefig(buffer, format="png", dpi=200, metadata={"Software": None})
    return buffer.getvalue()


def add_grid(axes: Axes) -> None:
    axes.grid(color="#e6e8ea", linewidth=0.5)
    axes.spines[["top", "right"]].set_visible(False)


def short(name: str, longest: int = LONGEST_NAME) -> str:
    name = plain(name)
    return name if len(name) <= longest else name[: longest - 1] + "…"


def left_of(angle: Values) -> Values:
    return np.stack([-np.sin(angle), np.cos(angle)], axis=-1)


class Canvas:
    def __init__(self, points: Values, crowded: bool) -> None:
        extent = np.maximum(np.ptp(points, axis=0), 1e-12)
        self.scale = float((np.array([_ROOM[0], _TALLEST if crowded else _ROOM[1]]) / extent).min())
        self._centre = points.min(axis=0) + extent / 2
        self.figure = Figure()
        self.axes = self.figure.add_axes((0, 0, 1, 1))
        self.axes.set_axis_off()
        self._ink: list[Values] = []
        self._boxes: list[Values] = []  # left, bottom, right, top

    def at(self, points: Values) -> Values:
        """From the model's metres to the sheet."""
        return (points - self._centre) * self.scale

    def lines(self, lines: Iterable[ArrayLike], colour: Any = INK, width: float = 1.0, **keys: Any) -> None:
        arrays = [np.asarray(line, float) for line in lines]
        self.axes.add_collection(LineCollection(arrays, colors=colour, linewidths=width, **keys))
        for line in arrays:
            along = np.append(0, np.hypot(*np.diff(line, axis=0).T).cumsum())
            steps = np.linspace(0, along[-1], 2 + int(along[-1] / 3))
            self._ink.append(np.column_stack([np.interp(steps, along, values) for values in line.T]))

    def areas(self, polygons: Iterable[ArrayLike], colour: str, alpha: float = 1.0) -> None:
        shapes = [np.asarray(polygon, float) for polygon in polygons]
        self.axes.add_collection(PolyCollection(shapes, facecolors=colour, linewidths=0, alpha=alpha))

    def dots(self, points: Values, size: float, face: str = "white", edge: str = INK) -> None:
        x, z = np.reshape(points, (-1, 2)).T
        self.axes.plot(x, z, "o", ms=size, mfc=face, mec=edge, mew=0.9, zorder=5)
        self._ink += [np.column_stack([x, z]) + side * size / 2 for side in _SIDES]

    def arrows(self, tails: Values, tips: Values, colour: str, head: float, width: float) -> None:
        tails, tips = np.atleast_2d(tails), np.atleast_2d(tips)
        back = (tails - tips) / np.hypot(*(tails - tips).T)[:, None] * head
        side = back[:, ::-1] * (0.35, -0.35)
        self.lines(np.stack([tails, tips + back / 2], axis=1), colour, width)
        self.areas(np.stack([tips, tips + back + side, tips + back - side], axis=1), colour)

    def label(self, text: str, point: Values, colour: str = INK, towards: ArrayLike = (0, 1)) -> None:
        """At the nearest free place, by preference `towards` one side. With none it is left out."""
        half = np.array([0.33 * FONT * len(text) + 1, 0.6 * FONT])
        ink, boxes = np.concatenate(self._ink), np.reshape(self._boxes, (-1, 4))
        ink = ink[(np.abs(ink - point) < 2 * half + 40).all(axis=1)]
        sides = _SIDES[np.argsort(-(_SIDES @ np.asarray(towards)) / np.hypot(*_SIDES.T), kind="stable")]
        for gap in (3, 7, 12, 19, 28):
            for side in sides:
                centre = point + side * (half + gap)
                low, high = centre - half, centre + half
                on_ink = ((ink > low - 1) & (ink < high + 1)).all(axis=1).any()
                on_label = ((boxes[:, :2] < high) & (boxes[:, 2:] > low)).all(axis=1).any()
                leader = np.linspace(point, point + side * gap, 8)[:, None]
                crosses = ((leader > boxes[:, :2]) & (leader < boxes[:, 2:])).all(axis=2).any()
                if not (on_ink or on_label or crosses or max(-low[0], high[0]) > WIDTH / 2):
                    self.axes.text(
                        centre[0], centre[1], text, color=colour, ha="center", va="center_baseline", zorder=6
                    )
                    if gap > 7:
                        self.lines([[point, point + side * gap]], colour, 0.35)
                    self._boxes.append(np.concatenate([low, high]))
                    return

    def key(self, entries: Iterable[tuple[str, str]]) -> None:
        """A row of colours and their meanings, below all that is drawn."""
        entries = list(entries)
        widths = [26 + 0.6 * FONT * len(text) for _, text in entries]
        x, z = -sum(widths) / 2, self._heights().min() - 14
        for (colour, text), width in zip(entries, widths, strict=True):
            self.lines([[(x, z), (x + 12, z)]], colour, 3)
            self.axes.text(x + 16, z, text, color=INK, va="center_baseline")
            x += width

    def _heights(self) -> Values:
        return np.append(np.concatenate(self._ink)[:, 1], np.reshape(self._boxes, (-1, 4))[:, 1::2])

    def svg(self) -> bytes:
        low, high = self._heights().min() - 7, self._heights().max() + 7
        self.axes.set(xlim=(-WIDTH / 2, WIDTH / 2), ylim=(low, high))
        self.figure.set_size_inches(WIDTH / 72, (high - low) / 72)
        return to_image(self.figure)
