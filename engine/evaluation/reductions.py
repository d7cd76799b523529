"""Picking one point out of a group of rows or variants."""

from dataclasses import replace

import numpy as np

from ..language.arithmetic import Indices, Values
from ..language.expressions import to_text
from ..language.rules import Finding, Reduction
from ..language.vocabulary import Grouping
from .context import GoverningPoints, RuleContext
from .points import NO_VALUE, Grouped, Points, at
from .retrace import Retrace
from .steps import RuleStep

NONE = -1
_ITSELF = -2  # the pick of a point that has no other to be compared with
_TIE = 1e-9
_BLOCK = 512


class PickedValue(RuleStep[Reduction]):
    pointwise = False

    def values(self, context: RuleContext) -> Values:
        body = self.part
        among = np.ones((1, 1)) if body.among is None else context.calculate(body.among)
        if (among == 0).all():
            picks, values = GoverningPoints(np.full((1, 1), NONE)), NO_VALUE
        else:
            picks, values = self._pick(context, context.calculate(body.value), among)
        context.picks[self.rule.name] = picks
        if not (empty := picks.values == NONE).any():
            return values
        otherwise = NO_VALUE if body.otherwise is None else context.calculate(body.otherwise)
        return np.where(Grouped(empty, picks.grouping).spread(), otherwise, values)

    def _pick(self, context: RuleContext, value: Values, among: Values) -> tuple[GoverningPoints, Values]:
        body, base = self.part, value
        if body.fixed_point:
            base = context.calculate_with(body.criterion, self.rule.name, np.array(0.0))
            criterion = context.calculate_with(body.criterion, self.rule.name, np.array(1.0))
        else:
            criterion = value if body.criterion is body.value else context.calculate(body.criterion)
        across_variants = body.over in context.pack.vocabulary.families
        grouping = None if across_variants else context.subject.grouping(body.over)
        shape = np.broadcast_shapes(value.shape, criterion.shape, among.shape)
        if context.independent_rows and (grouping is None or shape[1] == 1):
            # A table has one variant. Rows alike in value may have come by it differently.
            for other in (among, criterion):
                if other is not value and (undefined := np.isnan(other)).any():
                    value = np.where(undefined, np.nan, value)
            return GoverningPoints(np.where(among == 0, np.int8(NONE), np.int8(_ITSELF))), value
        if body.fixed_point:
            picks = _pick_fixed_points(value, base, criterion - base, among, grouping)
        else:
            rank = np.broadcast_to(_ranking(criterion if body.largest else -criterion, among), shape)
            picks = _pick_variants(rank) if across_variants else pick_rows(rank, grouping)
        variant, row = np.arange(len(picks.values))[:, None], np.arange(picks.values.shape[1])[None]
        point = (picks.values, row) if across_variants else (variant, picks.values)
        with np.errstate(invalid="ignore"):
            values = at(value, *point) + 0 * (at(criterion, *point) + at(among, *point))
        return picks, Grouped(values, picks.grouping).spread()

    def retrace(self, record: Retrace, points: Points) -> None:
        body, name = self.part, self.rule.name
        picks = record.context.picks[name]
        index = points.of(picks)
        if body.otherwise is None:
            among = "" if body.among is None else f" where {to_text(body.among.expression)}"
            nothing = Finding("not_applicable", f"{name}: no point in the {body.over}{among}")
            record.found(nothing, points.where(index == NONE))
        else:
            record.apply(body.otherwise, "formula", points.where(index == NONE))
        if picks.cycled is not None:
            cycle = Finding(None, f"{name}: the search has no fixed point; the worst of its cycle is taken")
            record.found(cycle, points.where(points.of(Grouped(picks.cycled, picks.grouping))))
        axis = "variant" if body.over in record.context.pack.vocabulary.families else "row"
        moved = np.where(index == _ITSELF, getattr(points, axis), index)
        picked = record.picked[body.over] = replace(points, **{axis: moved}).where(index != NONE)
        record.apply(body.value, "formula", picked)
        if body.among is not None:
            record.apply(body.among, "condition", picked)
        if body.fixed_point:
            failure = "its criterion has no finite value"
            picked = record.use_all([body.value, body.criterion], picked, failure)
        if body.criterion is not body.value:
            record.apply(body.criterion, "criterion", picked)


def _ranking(criterion: Values, among: Values) -> Values:
    """A point without a value ranks first, so that it spoils the result and is not passed over."""
    if not (np.isfinite(criterion).all() and np.isfinite(among).all()):
        criterion = np.where(np.isfinite(criterion + among), criterion, np.inf)
    return criterion if among.size == 1 and among.all() else np.where(among == 0, -np.inf, criterion)


def _pick_variants(rank: Values) -> GoverningPoints:
    if not len(rank):
        return GoverningPoints(np.full((1, rank.shape[1]), NONE))
    picked = np.where(rank.max(axis=0) == -np.inf, NONE, rank.argmax(axis=0))
    return GoverningPoints(picked.astype(np.min_scalar_type(-len(rank)))[None])


def pick_rows(rank: Values, grouping: Grouping | None) -> GoverningPoints:
    if grouping is None or rank.shape[1] == 1:
        return GoverningPoints(np.where(rank == -np.inf, NONE, np.arange(rank.shape[1])))
    order, starts = grouping.order, grouping.starts
    if len(starts) == 1:
        return GoverningPoints(np.where(rank.max(axis=1) == -np.inf, NONE, rank.argmax(axis=1))[:, None])
    ordered = rank.take(order, axis=1)
    best = np.maximum.reduceat(ordered, starts, axis=1)
    is_best = ordered == best.take(grouping.group[order], axis=1)
    position = np.where(is_best, np.arange(len(order)), len(order))
    picked = np.where(best == -np.inf, NONE, order[np.minimum.reduceat(position, starts, axis=1)])
    return GoverningPoints(picked, grouping)


def _pick_fixed_points(
    value: Values, base: Values, slope: Values, among: Values, grouping: Grouping | None
) -> GoverningPoints:
    """The row at which `base + slope * v` is largest when v is that row's own `value`.

    Of several such rows, the one with the largest value. Without any, the largest value on a cycle.
    """
    rank = _ranking(value + base + slope, among)
    if grouping is None or rank.shape[1] == 1:
        return pick_rows(rank, None)
    value, base, slope = (np.broadcast_to(array, rank.shape) for array in (value, base, slope))
    groups = np.split(grouping.order, grouping.starts[1:])
    picked = np.full((len(rank), len(groups)), NONE)
    cycled = np.zeros(picked.shape, bool)
    for variant, group in np.ndindex(picked.shape):
        rows = groups[group][rank[variant, groups[group]] > -np.inf]
        undefined = rows[rank[variant, rows] == np.inf]
        if len(undefined):
            picked[variant, group] = undefined[0]
        elif len(rows):
            points = variant, rows
            index, cycled[variant, group] = _search(value[points], base[points], slope[points])
            picked[variant, group] = rows[index]
    return GoverningPoints(picked, grouping, cycled)


def _search(value: Values, base: Values, slope: Values) -> tuple[int, bool]:
    front = _undominated(base, slope) if value.min() >= 0 else np.arange(len(value))
    value, base, slope = value[front], base[front], slope[front]
    blocks = (value[start : start + _BLOCK, None] for start in range(0, len(front), _BLOCK))
    successor = np.concatenate([(base + slope * block).argmax(axis=1) for block in blocks])
    best = base[successor] + slope[successor] * value
    settled = np.flatnonzero(base + slope * value >= best - _TIE * np.abs(best))
    cycled = not len(settled)
    if cycled:
        # After as many steps as there are rows, every path is on a cycle.
        for _ in range(len(front).bit_length()):
            successor = successor[successor]
        settled = np.unique(successor)
    return int(front[settled[value[settled].argmax()]]), cycled


def _undominated(base: Values, slope: Values) -> Indices:
    """The rows that no other row beats in both base and slope."""
    # One row that is good at both beats most others, which saves sorting those.
    good = np.argmax(base * np.abs(slope).max() + slope * np.abs(base).max())
    rest = np.flatnonzero((slope >= slope[good]) | (base >= base[good] - _TIE * abs(base[good])))
    order = rest[np.argsort(-slope[rest], kind="stable")]
    highest = np.maximum.accumulate(base[order])
    return order[base[order] >= highest - _TIE * np.abs(highest)]
