"""Text to a formula tree. Only what is listed here can be written, so a formula cannot run code."""

import math
import re
from functools import lru_cache

from ...files import suggest
from ...units import UnitError, parse_unit, split_number
from .expressions import NEGATE, PRECEDENCE, Choice, Expression, Name, Number, Operation, Truth

ONE_ARGUMENT = (
    *("sqrt", "abs", "floor", "ceil", "given"),
    *("sin", "cos", "tan", "asin", "acos", "atan", "exp", "ln", "log10"),
)
MANY_ARGUMENTS = ("min", "max")
FUNCTIONS = (*ONE_ARGUMENT, *MANY_ARGUMENTS)
KEYWORDS = ("and", "or", "not", "in")
RESERVED = (*FUNCTIONS, *KEYWORDS, "true", "false", "pi")
NAME = r"[A-Za-z][A-Za-z0-9_]*"
MOST_TOKENS = 300  # keeps every walk over the tree within Python's recursion limit
DEEPEST = 64

_UNIT = r"[%°]|(?:kips?|lbf)-(?:ft|in)\b|[A-Za-zµμА-я](?:[\w·]|\.(?=[^\W\d]))*(?:[/^]-?[\w·]+(?:\.[0-9]+)?)*"
_TOKEN = re.compile(
    rf"""\s*(?:
        (?P<digits>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)
            (?:[^\S\n]*(?!(?:{"|".join(KEYWORDS)})\b)(?P<unit>{_UNIT}))?
        | (?P<name>{NAME})
        | '(?P<label>[^']+)'
        | (?P<symbol><=|>=|==|!=|\*\*|[-+*/^(),<>])
    )""",
    re.VERBOSE,
)
_DECIMAL_COMMA = re.compile(r"(?<![\w.])[0-9]+,[0-9]+")
_LONE_LETTER = re.compile(r"(?<![^\W\d_])[A-Za-z](?![^\W\d_])")
_PLAIN_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "×": "*", "≤": "<=", "≥": ">=", "≠": "!=", "‘": "'", "’": "'"}
)
Token = Number | Choice | str
_END = ""


class FormulaError(ValueError):
    pass


@lru_cache(maxsize=4096)
def parse_formula(text: str) -> Expression:
    try:
        reader = _Reader(_tokens(text if text.isascii() else text.translate(_PLAIN_SIGNS)))
        expression = reader.expression(0)
        reader.expect(_END)
    except FormulaError as error:
        try:
            return _lone_quantity(text)
        except (FormulaError, UnitError):
            raise error from None
    return expression


def _lone_quantity(text: str) -> Expression:
    """A value that stands alone may be typed as in a model: `4,6 m`, `210 000 MPa`."""
    digits, unit = split_number(text)
    if " ^" in unit or "**" in unit:
        raise FormulaError("it is not clear what is raised")
    number = _number(digits.lstrip("+-"), unit)
    return Operation(NEGATE, (number,)) if digits.startswith("-") else number


def _tokens(text: str) -> list[Token]:
    text, position = text.rstrip(), 0
    if comma := _DECIMAL_COMMA.search(re.sub("'[^']*'", "", text)):
        raise FormulaError(f"{comma[0]} is ambiguous; write a decimal point, or a space after the comma")
    tokens: list[Token] = []
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None:
            raise FormulaError(_stray(text[position:].lstrip()[0]))
        if match["symbol"] == "**":
            raise FormulaError("write a power with ^, not **")
        if len(tokens) == MOST_TOKENS:
            raise FormulaError(f"a formula has at most {MOST_TOKENS} symbols; split it into several rules")
        if match["digits"]:
            tokens.append(_number(match["digits"], match["unit"] or ""))
        else:
            tokens.append(Choice(match["label"]) if match["label"] else match["name"] or match["symbol"])
        position = match.end()
    return tokens


def _stray(character: str) -> str:
    if character == "=":
        return "compare with ==, not ="
    return (
        f"{character!r} cannot stand in a formula, which holds only numbers, rule names, 'choices', "
        "arithmetic and the listed functions"
    )


def _number(digits: str, unit_text: str) -> Number:
    try:
        unit = parse_unit(unit_text)
        # In `2 M` the letter is more likely a rule than a metre in capitals.
        if stray := [letter for letter in _LONE_LETTER.findall(unit_text) if letter not in "mNsgt"]:
            raise UnitError(f"unknown unit '{stray[0]}'.")
    except UnitError as error:
        hint = "to divide by a rule, put spaces round /" if "/" in unit_text else "to multiply, write *"
        raise FormulaError(f"after {digits}: {error} ({hint})") from None
    value = float(digits) * unit.scale
    if not math.isfinite(value):
        raise FormulaError(f"{digits} is too large")
    return Number(value, digits, unit)


def _shown(token: Token) -> str:
    if isinstance(token, str):
        return f"'{token}'" if token else "the end of the formula"
    return f"'{token.digits if isinstance(token, Number) else token.label}'"


class _Reader:
    def __init__(self, tokens: list[Token]) -> None:
        self._tokens = [_END, *reversed(tokens)]
        self._depth = 0

    def _take(self) -> Token:
        return self._tokens.pop() if len(self._tokens) > 1 else _END

    def _skip(self, symbol: str) -> bool:
        return self._tokens[-1] == symbol and self._take() == symbol

    def expect(self, symbol: str) -> None:
        if not self._skip(symbol):
            raise FormulaError(f"expected {_shown(symbol)} but found {_shown(self._tokens[-1])}")

    def expression(self, floor: int) -> Expression:
        self._depth += 1
        if self._depth > DEEPEST:
            raise FormulaError(f"a formula is nested at most {DEEPEST} deep")
        left = self._operand()
        compared = False
        while isinstance(operator := self._tokens[-1], str) and operator not in ("not", NEGATE):
            level = PRECEDENCE.get(operator, 0)
            if level <= floor:
                break
            if compared and level == PRECEDENCE["in"]:
                raise FormulaError("join two comparisons with 'and'")
            compared = level == PRECEDENCE["in"]
            self._take()
            if operator == "in":
                left = Operation("in", (left, *self._arguments()))
            else:
                right = self.expression(level - 1 if operator == "^" else level)
                left = Operation(operator, (left, right))
        self._depth -= 1
        return left

    def _operand(self) -> Expression:
        match token := self._take():
            case Number(_, digits, unit) if unit.text and self._tokens[-1] == "^":
                raise FormulaError(
                    f"it is not clear what ^ raises; write ({digits} {unit.text})^2 or {digits} {unit.text}2"
                )
            case Number() | Choice():
                return token
            case "(":
                inner = self.expression(0)
                self.expect(")")
                return inner
            case "-":
                return Operation(NEGATE, (self.expression(PRECEDENCE[NEGATE]),))
            case "not":
                return Operation("not", (self.expression(PRECEDENCE["not"]),))
            case "true" | "false":
                return Truth(token == "true")
            case "pi":
                return Number(math.pi, "pi", parse_unit(""))
            case _ if token not in KEYWORDS and re.fullmatch(NAME, token):
                return self._call(token) if token in FUNCTIONS or self._tokens[-1] == "(" else Name(token)
            case _:
                raise FormulaError(f"expected a number or a name but found {_shown(token)}")

    def _call(self, function: str) -> Operation:
        if function not in FUNCTIONS:
            hint = suggest(function, FUNCTIONS) or f" The functions are {', '.join(FUNCTIONS)}."
            raise FormulaError(f"'{function}' is not a function of the rule language.{hint}")
        arguments = self._arguments()
        if function in ONE_ARGUMENT and len(arguments) != 1:
            raise FormulaError(f"{function} takes one argument")
        if function in MANY_ARGUMENTS and len(arguments) < 2:
            raise FormulaError(f"{function} takes two or more arguments")
        if function == "given" and not isinstance(arguments[0], Name):
            raise FormulaError("given takes the name of a rule")
        return Operation(function, arguments)

    def _arguments(self) -> tuple[Expression, ...]:
        self.expect("(")
        arguments = [self.expression(0)]
        while self._skip(","):
            arguments.append(self.expression(0))
        self.expect(")")
        return tuple(arguments)
