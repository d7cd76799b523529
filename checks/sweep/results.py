"""What a sweep finds: for each quantity and code, a value in every case."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from ...engine.language.values import Value
from .axes import Parameter

UTILISATION, VERDICT, GOVERNING = "utilisation", "verdict", "governing"
_ROUND_OFF = 1e-9


@dataclass(frozen=True, eq=False)
class Series:
    quantity: str
    code: str
    unit: str | None  # in which it is shown; None if it is no number
    values: Sequence[Value]  # in SI
    reasons: Sequence[str]  # why a value is absent or not the whole answer, or ""

    @property
    def numbers(self) -> np.ndarray:
        return np.array(self.values, float)


@dataclass(frozen=True)
class Gap:
    """The largest difference between the codes in one quantity."""

    quantity: str
    difference: float
    case: int  # the first in which it occurs
    lowest: str  # a code
    highest: str
    left_out: int  # cases in which a code has no value


@dataclass(frozen=True, eq=False)
class SweepTable:
    """Its cases are all combinations of the axes' values, and the last axis changes fastest."""

    axes: tuple[Parameter, ...]
    columns: tuple[Series, ...]
    methods: dict[str, list[str | None]] | None = None  # of a model: by code, the one that governs each case

    @property
    def codes(self) -> dict[str, list[Series]]:
        codes = dict.fromkeys(column.code for column in self.columns)
        return {code: [column for column in self.columns if column.code == code] for code in codes}

    @property
    def quantities(self) -> dict[str, list[Series]]:
        names = dict.fromkeys(column.quantity for column in self.columns)
        return {name: [column for column in self.columns if column.quantity == name] for name in names}

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(len(axis.texts) for axis in self.axes)

    def places(self) -> Iterator[tuple[int, ...]]:
        return product(*map(range, self.shape))

    def place(self, case: int) -> tuple[int, ...]:
        return tuple(map(int, np.unravel_index(case, self.shape)))

    def gaps(self) -> Iterator[Gap]:
        for name, columns in self.quantities.items():
            if columns[0].unit is None:
                continue
            values = np.array([column.numbers for column in columns])
            known = np.isfinite(values).sum(axis=0)
            if (known > 1).any():
                spread = np.where(known > 1, np.fmax.reduce(values) - np.fmin.reduce(values), -1.0)
                case = int(np.argmax(spread >= spread.max() * (1 - _ROUND_OFF)))
                low, high = (columns[pick(values[:, case])].code for pick in (np.nanargmin, np.nanargmax))
                yield Gap(name, float(spread[case]), case, low, high, int((known < len(columns)).sum()))
