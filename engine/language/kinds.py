"""What kind of value a formula has: a number of some dimension, true or false, or a choice."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from ...files import suggest
from ...units import DIMENSIONLESS, Dimension, describe
from .arithmetic import calculate
from .expressions import COMPARISONS, Choice, Expression, Name, Number, Operation, Truth, names_in, to_text
from .parser import FormulaError


@dataclass(frozen=True)
class Numeric:
    dimension: Dimension

    def __str__(self) -> str:
        return describe(self.dimension)


@dataclass(frozen=True)
class Boolean:
    def __str__(self) -> str:
        return "true or false"


@dataclass(frozen=True)
class OneOf:
    labels: tuple[str, ...]

    def __str__(self) -> str:
        return f"one of {', '.join(self.labels)}"


Kind = Numeric | Boolean | OneOf
PURE = Numeric(DIMENSIONLESS)
BOOLEAN = Boolean()
KindOf = Callable[[str], Kind]
_HIGHEST_POWER = 1000
_FINEST_ROOT = 10**6


def require(expression: Expression, wanted: Kind, kind_of: KindOf) -> None:
    found = infer(expression, kind_of)
    if isinstance(found, OneOf) and isinstance(wanted, OneOf):
        for label in found.labels:
            if label not in wanted.labels:
                raise FormulaError(f"'{label}' is not {wanted}.{suggest(label, wanted.labels)}")
    elif found != wanted:
        raise FormulaError(f"{to_text(expression)} is {found}, where {wanted} is expected")


def infer(expression: Expression, kind_of: KindOf) -> Kind:
    match expression:
        case Number(_, _, unit):
            return Numeric(unit.dimension)
        case Truth():
            return BOOLEAN
        case Choice(label):
            return OneOf((label,))
        case Name(name):
            return kind_of(name)
        case Operation(operator, operands):
            return _operation(operator, operands, kind_of)


def dimension_of(expression: Expression, kind_of: KindOf) -> Dimension:
    kind = infer(expression, kind_of)
    if not isinstance(kind, Numeric):
        raise FormulaError(f"{to_text(expression)} is {kind}, where a number is expected")
    return kind.dimension


def _operation(operator: str, operands: tuple[Expression, ...], kind_of: KindOf) -> Kind:
    def all_of(kind: Kind) -> Kind:
        for operand in operands:
            require(operand, kind, kind_of)
        return kind

    first = operands[0]
    match operator:
        case "given":
            return BOOLEAN
        case "and" | "or" | "not":
            return all_of(BOOLEAN)
        case "==" | "!=" | "in":
            all_of(infer(operands[-1] if isinstance(first, Choice) else first, kind_of))
            return BOOLEAN
        case "*":
            return _tidy(dimension_of(first, kind_of) * dimension_of(operands[1], kind_of))
        case "/":
            return _tidy(dimension_of(first, kind_of) / dimension_of(operands[1], kind_of))
        case "sqrt":
            return Numeric(dimension_of(first, kind_of) ** 0.5)
        case "^":
            return _power(first, operands[1], kind_of)
        case _ if operator in (*COMPARISONS, "+", "-", "min", "max", "abs", "negate"):
            shared = Numeric(dimension_of(first, kind_of))
            for operand in operands[1:]:
                require(operand, shared, kind_of)
            return BOOLEAN if operator in COMPARISONS else shared
        case _:
            return all_of(PURE)


def _tidy(dimension: Dimension) -> Numeric:
    """Powers are floats, in which 0.1 + 0.2 is not 0.3. Take the fraction that is meant."""
    powers = {base: float(dimension[base].real) for base in dimension}
    if any(abs(power) > _HIGHEST_POWER for power in powers.values()):
        raise FormulaError(f"a unit is raised to a power above {_HIGHEST_POWER}")
    if all(power.is_integer() for power in powers.values()):
        return Numeric(dimension)
    meant = {base: Fraction(power).limit_denominator(_FINEST_ROOT) for base, power in powers.items()}
    return Numeric(Dimension({base: float(power) for base, power in meant.items() if power}))


def _power(base: Expression, exponent: Expression, kind_of: KindOf) -> Kind:
    require(exponent, PURE, kind_of)
    dimension = dimension_of(base, kind_of)
    if dimension == DIMENSIONLESS:
        return PURE
    if (power := constant(exponent)) is None:
        found = f"{to_text(base)} is {describe(dimension)}"
        raise FormulaError(f"{found}, so its exponent must be a plain number")
    return _tidy(dimension**power) if power else PURE


def constant(expression: Expression) -> float | None:
    """The value of a formula that names no rule."""
    if names_in(expression):
        return None
    value = float(calculate(expression, lambda _: np.asarray(np.nan)))
    return value if np.isfinite(value) else None
