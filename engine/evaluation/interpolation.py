"""Linear interpolation in one or two dimensions. Nothing is extrapolated."""

from itertools import product
from typing import Any

import numpy as np

from ..language.arithmetic import ROUND_OFF, Lookup, Values, calculate, finite
from ..language.expressions import Number, to_text
from ..language.rules import Formula, Interpolation
from .context import RuleContext
from .points import Points
from .retrace import Retrace
from .steps import RuleStep


class InterpolatedValue(RuleStep[Interpolation]):
    def values(self, context: RuleContext) -> Values:
        return finite(np.atleast_2d(_interpolate(self.part, context.value)))

    def retrace(self, record: Retrace, points: Points) -> None:
        axes = self.part.axes
        for axis in axes:
            record.apply(axis.by, "argument", points)
        ranges = " and ".join(
            f"{to_text(axis.by.expression)} from {to_text(axis.points[0].expression)} "
            f"to {to_text(axis.points[-1].expression)}"
            for axis in axes
        )
        formulas = [*(axis.by for axis in axes), *filter(None, self.part.cells)]
        record.use_all(formulas, points, f"the table has no value here; it spans {ranges}")


def _cell(cell: Formula | None, lookup: Lookup) -> Values | float:
    if cell is None:
        return np.nan
    expression = cell.expression
    return float(expression.value) if isinstance(expression, Number) else calculate(expression, lookup)


def _pick(stacked: Values, cell: Any) -> Values:
    """From cells that differ from point to point."""
    shape = np.broadcast_shapes(np.shape(cell), stacked.shape[:-1])
    cells = np.broadcast_to(stacked, (*shape, stacked.shape[-1]))
    return np.take_along_axis(cells, np.broadcast_to(cell, shape)[..., None], axis=-1)[..., 0]


def _interpolate(table: Interpolation, lookup: Lookup) -> Values:
    cells = [_cell(cell, lookup) for cell in table.cells]
    neighbours = []
    for axis in table.axes:
        points = np.array([calculate(point.expression, lookup) for point in axis.points])
        at = calculate(axis.by.expression, lookup)
        lower = np.clip(np.searchsorted(points, at) - 1, 0, len(points) - 2)
        share = (at - points[lower]) / np.diff(points)[lower]
        share = np.where(np.abs(share - np.round(share)) < 1e3 * ROUND_OFF, np.round(share), share)
        share = np.where((share >= 0) & (share <= 1), share, np.nan)
        neighbours.append(((lower, 1 - share), (lower + 1, share)))

    is_plain = all(isinstance(cell, float) for cell in cells)
    stacked = np.array(cells) if is_plain else np.stack(np.broadcast_arrays(*cells), axis=-1)
    total = np.asarray(0.0)
    for corner in product(*neighbours):
        cell = np.ravel_multi_index([index for index, _ in corner], [len(axis.points) for axis in table.axes])
        weight = corner[0][1] if len(corner) == 1 else corner[0][1] * corner[1][1]
        value = stacked[cell] if is_plain else _pick(stacked, cell)
        # An empty cell next to an exact hit has no say.
        total = total + np.where(weight == 0, 0.0, weight * value)
    return total
