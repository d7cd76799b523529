"""Arrays over (variant, row), either of which may have length 1, and chosen points in them."""

from dataclasses import dataclass

import numpy as np

from ..language.arithmetic import Flags, Indices
from ..language.vocabulary import Grouping

NO_VALUE = np.full((1, 1), np.nan)
EVERYWHERE = np.ones((1, 1), bool)


def at(values: np.ndarray, variant: Indices, row: Indices) -> np.ndarray:
    """The entries at these points of an array that may be constant along either axis."""
    values = np.atleast_2d(values)
    if not values.size:
        return np.full(np.broadcast_shapes(variant.shape, row.shape), np.nan)
    if len(values) == 1 and variant.shape == row.shape:
        return values[0][row] if values.size > 1 else np.full(row.shape, values[0, 0])
    return values[variant * (values.shape[0] > 1), row * (values.shape[1] > 1)]


def both(left: Flags, right: Flags) -> Flags:
    """numpy is many times slower at `&` when it must broadcast a single flag."""
    if left.size == 1 and left.ndim <= right.ndim:
        return right if left.item() else np.zeros_like(right)
    return both(right, left) if right.size == 1 and right.ndim <= left.ndim else left & right


def identical(one: np.ndarray, other: np.ndarray) -> bool:
    """Bit for bit, so that NaN equals NaN."""
    return one is other or np.array_equal(one.view(np.int64), other.view(np.int64))


@dataclass(eq=False, slots=True)
class Grouped:
    """With a `grouping`, the array has a column for each group in place of one for each row."""

    values: np.ndarray
    grouping: Grouping | None = None

    def spread(self) -> np.ndarray:
        if self.grouping is None or self.values.shape[1] == 1:
            return self.values
        return self.values.take(self.grouping.group, axis=1)


@dataclass(frozen=True, eq=False)
class Points:
    owner: Indices  # the result on whose behalf each point is visited
    variant: Indices
    row: Indices

    def __len__(self) -> int:
        return len(self.owner)

    def any(self) -> bool:
        return len(self.owner) > 0

    def where(self, mask: Flags | Indices) -> "Points":
        """A single flag holds for all points."""
        if mask.dtype == bool:
            if not (count := np.count_nonzero(mask)):
                return _NOWHERE
            if count == mask.size:
                return self
        return Points(self.owner[mask], self.variant[mask], self.row[mask])

    def of(self, array: Grouped) -> np.ndarray:
        """An entry for each point, or a single one if the array has no more."""
        if array.values.size == 1:
            return array.values.reshape(1)
        column = self.row if array.grouping is None else array.grouping.group[self.row]
        return at(array.values, self.variant, column)


_NOWHERE = Points(*np.empty((3, 0), np.intp))
