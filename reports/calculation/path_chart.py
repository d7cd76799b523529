"""The load factor against a displacement."""

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...checks.analysis.load_paths import TracedPath
from ...files import InputError, Location
from ..load_paths import KINDS
from .canvas import BLUE, GREY, INK, RED, WIDTH, add_grid, short, to_image
from .house_style import in_house_style

MOST_PANELS = 12


def path_image(paths: Mapping[str, Sequence[TracedPath]], suffix: str) -> bytes:
    panels = [(f"Combination {short(name)}", path) for name, parts in paths.items() for path in parts]
    if len(panels) > MOST_PANELS:
        cause = f"a plot holds {MOST_PANELS} paths, not {len(panels)}; name a --combination, or write a CSV"
        raise InputError.at(Location("--path"), cause)
    return path_chart(panels, suffix)


@in_house_style
def path_chart(panels: Sequence[tuple[str, TracedPath]], suffix: str = ".svg") -> bytes:
    figure = Figure((WIDTH / 72, 2.9 * len(panels)), layout="constrained")
    for axes, (title, path) in zip(figure.subplots(len(panels), squeeze=False)[:, 0], panels, strict=True):
        axes.set_title(title, fontsize="medium")
        _draw(axes, path)
    return to_image(figure, suffix)


def _draw(axes: Axes, path: TracedPath) -> None:
    # The first movement is drawn to the right, whatever its sign.
    start = int(len(path.factors) > 1)
    sign = -1 if path.displacements[start] < 0 else 1
    w, factors = sign * 1e3 * path.displacements, path.factors
    axes.axhline(0, color=GREY, linewidth=0.5)
    axes.axhline(1, color=INK, linewidth=0.7, linestyle="-.", label="the load")
    axes.plot(w, np.where(path.stable, factors, np.nan), color=BLUE, linewidth=1.7, label="stable")
    if not path.stable.all():
        near = np.convolve(~path.stable, np.ones(3))[1:-1] > 0
        axes.plot(w, np.where(near, factors, np.nan), "--", color=BLUE, linewidth=1, label="unstable")
    if (point := path.ultimate) is not None:
        label = f"{KINDS[point.kind]}: {point.factor:.4g}"
        axes.plot(sign * 1e3 * point.displacement, point.factor, "o", color=RED, markersize=5, label=label)
    if start:
        axes.set(xlim=axes.get_xlim(), ylim=axes.get_ylim())
        axes.axline((0, 0), (w[1], factors[1]), color=GREY, linestyle=":", label="initial slope")
    along = f"{'−' * (sign < 0)}{path.direction}"
    axes.set_xlabel(f"displacement in {along} of {short(path.member)} at s = {path.s:.3f} m [mm]")
    axes.set_ylabel("load factor")
    add_grid(axes)
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)
