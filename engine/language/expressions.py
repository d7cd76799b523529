"""The tree of a parsed formula, and its plain-text form."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import permutations

from ...units import Unit


@dataclass(frozen=True)
class Number:
    value: float  # in SI
    digits: str = field(compare=False)
    unit: Unit = field(compare=False)


@dataclass(frozen=True)
class Truth:
    value: bool


@dataclass(frozen=True)
class Choice:
    label: str


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Operation:
    """An operator or a function with its operands. `in` has the tested value first, then the alternatives."""

    operator: str
    operands: tuple["Expression", ...]


Expression = Number | Truth | Choice | Name | Operation

NEGATE = "negate"
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
PRECEDENCE = {
    "or": 1,
    "and": 2,
    "not": 3,
    **dict.fromkeys((*COMPARISONS, "in"), 4),
    "+": 5,
    "-": 5,
    "*": 6,
    "/": 6,
    NEGATE: 7,
    "^": 8,
}
ATOM = 9


def parts(expression: Expression) -> Iterator[Expression]:
    yield expression
    if isinstance(expression, Operation):
        for operand in expression.operands:
            yield from parts(operand)


def names_in(expression: Expression) -> tuple[str, ...]:
    return tuple(dict.fromkeys(part.name for part in parts(expression) if isinstance(part, Name)))


def height(expression: Expression) -> int:
    return 1 + max(map(height, expression.operands)) if isinstance(expression, Operation) else 0


def renamed(expression: Expression, names: Mapping[str, str]) -> Expression:
    if isinstance(expression, Operation):
        return Operation(expression.operator, tuple(renamed(part, names) for part in expression.operands))
    return Name(names.get(expression.name, expression.name)) if isinstance(expression, Name) else expression


def compared_pairs(expression: Expression) -> Iterator[tuple[Expression, Expression]]:
    for part in parts(expression):
        if isinstance(part, Operation) and part.operator in (*COMPARISONS, "in", "min", "max"):
            yield from permutations(part.operands, 2)


def is_linear(expression: Expression, name: str) -> bool:
    if not isinstance(expression, Operation) or name not in names_in(expression):
        return True
    holding = [name in names_in(operand) for operand in expression.operands]
    allowed = {"+": True, "-": True, NEGATE: True, "*": not all(holding), "/": not holding[-1]}
    return allowed.get(expression.operator, False) and all(is_linear(o, name) for o in expression.operands)


def is_bare_number(expression: Expression) -> bool:
    if isinstance(expression, Operation) and expression.operator == NEGATE:
        return is_bare_number(expression.operands[0])
    return isinstance(expression, Number) and expression.value != 0 and not expression.unit.text


def precedence(expression: Expression) -> int:
    return PRECEDENCE.get(expression.operator, ATOM) if isinstance(expression, Operation) else ATOM


def to_text(expression: Expression, show_name: Callable[[str], str] = str) -> str:
    """The formula as it would be typed. `show_name` may put a value in place of each name."""

    def operand(part: Expression, weakest: int) -> str:
        text = to_text(part, show_name)
        # A value with a sign or a unit is no longer one symbol: (-3)^2, (2 m)^2.
        compound = not isinstance(part, Operation) and (
            text.startswith("-") or (weakest == ATOM and " " in text)
        )
        return f"({text})" if precedence(part) < weakest or (compound and weakest > PRECEDENCE["+"]) else text

    match expression:
        case Number(_, digits, unit):
            return f"{digits} {unit.text}".strip()
        case Truth(value):
            return "true" if value else "false"
        case Choice(label):
            return f"'{label}'"
        case Name(name):
            return show_name(name)
        case Operation("given", (Name(name),)):
            return f"given({name})"
        case Operation("in", (tested, *alternatives)):
            listed = ", ".join(operand(alternative, 0) for alternative in alternatives)
            return f"{operand(tested, PRECEDENCE['+'])} in ({listed})"
        case Operation("not", (inner,)):
            return f"not {operand(inner, PRECEDENCE['+'])}"
        case Operation("negate", (inner,)):
            return f"-{operand(inner, PRECEDENCE['^'])}"
        case Operation("^", (base, exponent)):
            return f"{operand(base, ATOM)}^{operand(exponent, ATOM)}"
        case Operation(operator, (left, right)) if operator in PRECEDENCE:
            level = PRECEDENCE[operator]
            left_level = level + 1 if operator in COMPARISONS else level
            return f"{operand(left, left_level)} {operator} {operand(right, level + 1)}"
        case Operation(function, arguments):
            return f"{function}({', '.join(operand(argument, 0) for argument in arguments)})"
