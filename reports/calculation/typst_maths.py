"""Formulas as Typst maths, straight from the parsed tree."""

import re

from ...engine.language import expressions
from ...engine.language.expressions import PRECEDENCE, Expression, Operation, precedence, to_text
from ..layout import plain
from ..maths import FUNCTION_NAMES, LONGEST_ROW, ValueOf, symbol_parts

_QUANTITY = re.compile(r"([-+]?)([0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE]([+-]?[0-9]+))?(?: +(\S+))?")
_UNIT_POWER = re.compile(r"(?<=[^\W\d_])\^?(-?[0-9]+(?:\.[0-9]+)?)")
_SIGNS = {"==": "="}
_BUILT_IN = ("sqrt", "abs", "floor", "ceil")
_FUNCTIONS = FUNCTION_NAMES | {"log10": "log_10"}


def string(text: str) -> str:
    """A string literal, in which Typst reads no markup."""
    return '"' + plain(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def symbol_typst(name: str) -> str:
    base, subscript, barred = symbol_parts(name)
    symbol = base if len(base) == 1 and base.isalpha() else string(base)
    symbol = f"macron({symbol})" if barred else symbol
    return f"attach({symbol}, br: {string(subscript)})" if subscript else symbol


def value_typst(text: str) -> str:
    quantity = _QUANTITY.fullmatch(text.strip())
    if quantity is None:
        return string(text)
    sign, digits, exponent, unit = quantity.groups()
    shown = "-" * (sign == "-") + string(digits)
    if exponent:
        shown += f' class("normal", times) 10^({int(exponent)})'
    if unit:
        pieces = enumerate(_UNIT_POWER.split(unit))
        shown += " thin" + "".join(f"^({p})" if n % 2 else f" {string(p)}" for n, p in pieces if p)
    return shown


def terms(expression: Expression) -> list[Expression]:
    """The pieces between which a line can break."""
    level = precedence(expression)
    if not isinstance(expression, Operation) or level > PRECEDENCE["+"] or len(expression.operands) != 2:
        return [expression]
    first, second = expression.operands
    return [
        *(terms(first) if precedence(first) >= level else [first]),
        *(terms(second) if precedence(second) > level else [second]),
    ]


def to_typst(expression: Expression, value_of: ValueOf | None = None, raised: bool = False) -> str:
    """Fractions keep their full size, unless they are `raised` in an exponent."""

    def text(part: Expression) -> str:
        return to_text(part, value_of or str)

    def operand(part: Expression, weakest: int, after_sign: bool = False) -> str:
        bracketed = precedence(part) < weakest or (after_sign and text(part).lstrip("(").startswith("-"))
        shown = to_typst(part, value_of, raised)
        return f"({shown})" if bracketed else shown

    match expression:
        case expressions.Number(_, "pi", _):
            return "pi"
        case expressions.Number() | expressions.Truth():
            return value_typst(to_text(expression))
        case expressions.Choice(label):
            return string(f"‘{label}’")
        case expressions.Name(name):
            return value_typst(value_of(name)) if value_of else symbol_typst(name)
        case Operation("/", (Operation("*", (Operation("/") as first, above)), below)):
            # a / b * c / d reads as two fractions.
            return f"{operand(first, 0)} dot {operand(Operation('/', (above, below)), 0)}"
        case Operation("/", (above, below)):
            size = "script" if raised else "display"
            return f"frac({size}({operand(above, 0)}), {size}({operand(below, 0)}))"
        case Operation("^", (base, exponent)):
            whole = not isinstance(base, Operation) and re.fullmatch(r"[\d.]+|[A-Za-z]\w*", text(base))
            shown = operand(base, 0) if whole else f"lr(({operand(base, 0)}))"
            return f"attach({shown}, tr: {to_typst(exponent, value_of, raised=True)})"
        case Operation("*", (left, right)):
            level = PRECEDENCE["*"]
            return f"{operand(left, level)} dot {operand(right, level, after_sign=True)}"
        case Operation("+" | "-" as sign, (left, right)):
            level = PRECEDENCE["+"]
            return f"{operand(left, level)} {sign} {operand(right, level + (sign == '-'), after_sign=True)}"
        case Operation(sign, operands) if sign in expressions.COMPARISONS:
            return f" {_SIGNS.get(sign, sign)} ".join(operand(part, PRECEDENCE["+"]) for part in operands)
        case Operation("and" | "or" as word, operands):
            joint = f' thick class("relation", "{word}") thick '
            return joint.join(operand(part, PRECEDENCE[word]) for part in operands)
        case Operation("not", (inner,)):
            return f'"not" thick {operand(inner, PRECEDENCE["+"])}'
        case Operation("negate", (inner,)):
            return f"- {operand(inner, PRECEDENCE['*'], after_sign=True)}"
        case Operation("in", (tested, *others)):
            return f"{operand(tested, PRECEDENCE['+'])} in {{{', '.join(operand(o, 0) for o in others)}}}"
        case Operation("given", (inner,)):
            return f'op("given") ({to_typst(inner)})'
        case Operation(function, operands):
            arguments = [operand(part, 0) for part in operands]
            if function in _BUILT_IN:
                return f"{function}({arguments[0]})"
            if len(operands) > 1 and sum(len(to_text(part)) for part in operands) > LONGEST_ROW:
                rows = ", ".join(f"display({argument})" for argument in arguments)
                return f'{function} vec(delim: "{{", gap: #0.6em, {rows})'
            return f"{_FUNCTIONS.get(function, function)} ({', '.join(arguments)})"
