"""Formulas on float64 arrays.

Every value is a float: true is 1, false is 0, a choice is a checksum of its label, and NaN stands where there
is no value. NaN spreads through everything except a condition that is settled without it.
"""

import zlib
from collections.abc import Callable
from functools import partial, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .expressions import NEGATE, Choice, Expression, Name, Number, Operation, Truth

Values = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]
Lookup = Callable[[str], Values]

# 4 cm and 40 mm differ in the last bit, and must fall on the same side of a limit.
ROUND_OFF = 1e-12


def choice_code(label: str) -> float:
    return float(zlib.crc32(label.encode("utf-8")))


def _comparison(holds: Callable[[Values, Values], Flags]) -> Callable[[Values, Values], Values]:
    def compare(left: Values, right: Values) -> Values:
        excess = left - right
        held = holds(excess, ROUND_OFF * np.abs(right))
        return held.astype(np.float64) if np.isfinite(excess).all() else held + 0 * excess

    return compare


def finite(values: Values) -> Values:
    """Infinity is no value, or min(1 / 0, 2) would pass for 2."""
    infinite = np.isinf(values)
    return np.where(infinite, np.nan, values) if infinite.any() else values


def _whole(rounding: Callable[[Values], Values]) -> Callable[[Values], Values]:
    """0.3 / 0.1 falls just short of 3, and must not be rounded down to 2."""

    def whole(values: Values) -> Values:
        nearest = np.round(values)
        return np.where(np.abs(values - nearest) <= ROUND_OFF * np.abs(nearest), nearest, rounding(values))

    return whole


def _power(base: Values, exponent: Values) -> Values:
    if exponent.ndim == 0 and exponent == 2:
        return base * base
    # IEEE gives NaN^0 = 1^NaN = 1, which would make a value out of none.
    return base**exponent + 0 * (base + exponent)


def _joined(left: Values, right: Values, settled: float) -> Values:
    """`or` is settled by a 1 and `and` by a 0, even beside an operand without a value."""
    values = np.maximum(left, right) if settled else np.minimum(left, right)
    if np.isnan(values).any():
        return np.where((left == settled) | (right == settled), settled, values)
    return values


_either = partial(_joined, settled=1.0)
_equal = _comparison(lambda excess, slack: np.abs(excess) <= slack)

OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": _power,
    NEGATE: np.negative,
    "<": _comparison(lambda excess, slack: excess < -slack),
    "<=": _comparison(lambda excess, slack: excess <= slack),
    ">": _comparison(lambda excess, slack: excess > slack),
    ">=": _comparison(lambda excess, slack: excess >= -slack),
    "==": _equal,
    "!=": lambda left, right: 1 - _equal(left, right),
    "in": lambda tested, *alternatives: reduce(_either, (_equal(tested, other) for other in alternatives)),
    "not": lambda inner: 1 - inner,
    "given": lambda values: (values == values).astype(np.float64),
    "min": lambda *arguments: reduce(np.minimum, arguments),
    "max": lambda *arguments: reduce(np.maximum, arguments),
    "sqrt": np.sqrt,
    "abs": np.abs,
    "floor": _whole(np.floor),
    "ceil": _whole(np.ceil),
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
}
_UNBOUNDED = frozenset({"/", "^", "exp", "ln", "log10"})
_SAFE = _UNBOUNDED | {"<", "<=", ">", ">=", "==", "!=", "in", "not", "given", "and", "or"}  # never infinite


def calculate(expression: Expression, lookup: Lookup) -> Values:
    """The formula's value. Names are looked up only when they are needed."""
    with np.errstate(all="ignore"):
        values = _calculate(expression, lookup)
    return values if isinstance(expression, Operation) and expression.operator in _SAFE else finite(values)


def _calculate(expression: Expression, lookup: Lookup) -> Values:
    match expression:
        case Name():
            return lookup(expression.name)
        case Number(value) | Truth(value):
            return np.asarray(float(value))
        case Choice(label):
            return np.asarray(choice_code(label))
        case Operation() if expression.operator in ("and", "or"):
            (first, second), settled = expression.operands, float(expression.operator == "or")
            left = _calculate(first, lookup)
            if (left == settled).all():
                return left
            return _joined(left, _calculate(second, lookup), settled)
        case Operation(operator, operands):
            values = np.asarray(OPERATIONS[operator](*[_calculate(operand, lookup) for operand in operands]))
            return finite(values) if operator in _UNBOUNDED else values
