"""Formulas as MathML, straight from the parsed tree."""

import re
from collections.abc import Callable
from html import escape
from itertools import pairwise

from ..engine.language import expressions
from ..engine.language.expressions import PRECEDENCE, Expression, Name, Number, Operation, precedence, to_text

ValueOf = Callable[[str], str]

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau "
    "upsilon phi chi psi omega"
)
_LETTERS: dict[str, str] = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_LETTERS |= {name.title(): letter.upper() for name, letter in _LETTERS.items()}
_SIGNS = {"<": "&lt;", "<=": "≤", ">": "&gt;", ">=": "≥", "==": "=", "!=": "≠", "+": "+", "-": "−"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_QUANTITY = re.compile(r"([-−+]?)([0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE]([+-]?[0-9]+))?(?: +(\S+))?")
_UNIT_POWER = re.compile(r"([^\W\d_]+)\^?(-?[0-9]+(?:\.[0-9]+)?)")
_TAG = re.compile(r"<(/?)[a-z][^>]*?(/?)>")
_BREAK = re.compile(r"<mo(?: form=\"infix\"[^>]*)?>(?:[=⇔≠≤≥∈≈+−·×]|&lt;|&gt;|and|or)</mo>")
_THIN = '<mspace width="0.17em"></mspace>'
LONGEST_ROW = 48  # characters; beyond it the arguments of min and max stand below one another
# MathML Core breaks no lines, so the pieces of a formula are laid out as a flex box.
_STYLE = (
    "flex-wrap:wrap;align-items:baseline;row-gap:.4em;max-width:100%;box-sizing:border-box;"
    "overflow:auto hidden;padding:.25em .15em;math-style:normal;"
    "font-family:'Cambria Math','STIX Two Math','Latin Modern Math','DejaVu Math TeX Gyre',math"
)


def symbol_parts(name: str) -> tuple[str, str, bool]:
    """The base, the subscript and whether the base has a bar. A name made of words is all base."""
    head, *rest = name.split("_")
    if not (head in _LETTERS or len(head) == 1 or (len(head) == 2 and head.isupper())) or "" in rest:
        return name, "", False
    barred = rest[:1] == ["bar"]
    parts = [_LETTERS.get(part, part) for part in rest[barred:]]
    subscript = "".join(parts[:1])
    for before, part in pairwise(parts):
        phrase = "of" in (before, part) or min(len(before), len(part)) > 3
        subscript += f" {part}" if phrase else f",{part}"
    return _LETTERS.get(head, head), subscript, barred


def symbol_mathml(name: str) -> str:
    base, subscript, barred = symbol_parts(name)
    capital_greek = len(base) == 1 and base.isupper() and not base.isascii()
    symbol = f'<mi mathvariant="normal">{base}</mi>' if capital_greek else f"<mi>{escape(base)}</mi>"
    if barred:
        symbol = f'<mover accent="true">{symbol}<mo stretchy="false">‾</mo></mover>'
    return f"<msub>{symbol}<mtext>{escape(subscript)}</mtext></msub>" if subscript else symbol


def value_mathml(text: str) -> str:
    """A value such as `50.34 kNm`, `b` or `true`."""
    quantity = _QUANTITY.fullmatch(text.strip())
    if quantity is None:
        return f"<mtext>{escape(text)}</mtext>"
    sign, digits, exponent, unit = quantity.groups()
    shown = f"<mn>{'−' if sign in ('-', '−') else ''}{digits}</mn>"
    if exponent:
        power = str(int(exponent)).replace("-", "−")
        shown += f'<mo lspace="0.1em" rspace="0.1em">×</mo><msup><mn>10</mn><mn>{power}</mn></msup>'
    if unit:
        shown += ("" if unit == "°" else _THIN) + unit_mathml(unit)
    return _row(shown) if exponent or unit else shown


def unit_mathml(unit: str) -> str:
    shown = ""
    for piece in filter(None, re.split("([/·*])", unit)):
        if power := _UNIT_POWER.fullmatch(piece):
            shown += f"<msup><mtext>{power[1]}</mtext><mn>{power[2].replace('-', '−')}</mn></msup>"
        else:
            shown += f"<mtext>{escape(piece)}</mtext>"
    return _row(shown)


def to_mathml(expression: Expression, value_of: ValueOf | None = None) -> str:
    """A sequence of elements for `math`. `value_of` puts the text of a value in place of each name."""
    return _Typesetter(value_of).set(expression)


def math(content: str) -> str:
    """A <math> element that wraps before its outermost operators, and scrolls if that is not enough."""
    starts, depth = [0], 0
    for tag in _TAG.finditer(content):
        if depth == 0 and tag.start() and _BREAK.match(content, tag.start()):
            starts.append(tag.start())
        depth += -1 if tag[1] else 0 if tag[2] else 1
    pieces = (content[start:end] for start, end in zip(starts, [*starts[1:], None], strict=True))
    # An empty element in front keeps the spacing that an operator has between two operands.
    rows = "".join(_row(f"<mi></mi>{piece}") for piece in pieces)
    return f'<math style="display:inline-flex;{_STYLE}">{rows}</math>'


def _row(content: str) -> str:
    return f"<mrow>{content}</mrow>"


def _fenced(content: str, fences: str = "()") -> str:
    tall = any(tag in content for tag in ("<mfrac", "<msqrt", "<mtable"))
    attributes = f'stretchy="{str(tall).lower()}" lspace="0" rspace="0"'
    opening, closing = fences
    return _row(
        f'<mo form="prefix" {attributes}>{opening}</mo>{_row(content)}'
        f'<mo form="postfix" {attributes}>{closing}</mo>'
    )


def _has_fraction(product: Expression) -> bool:
    while isinstance(product, Operation) and product.operator == "*":
        product = product.operands[0]
    return isinstance(product, Operation) and product.operator == "/"


def _word(word: str) -> str:
    return f'<mo form="infix" lspace="0.6em" rspace="0.6em">{word}</mo>'


class _Typesetter:
    def __init__(self, value_of: ValueOf | None) -> None:
        self._value_of = value_of

    def set(self, expression: Expression) -> str:
        match expression:
            case Number(_, "pi", _):
                return "<mi>π</mi>"
            case Number(_, digits, unit):
                return value_mathml(f"{digits} {unit.text}")
            case expressions.Truth(value):
                return f"<mtext>{str(value).lower()}</mtext>"
            case expressions.Choice(label):
                return f"<mtext>‘{escape(label)}’</mtext>"
            case Name(name):
                return value_mathml(self._value_of(name)) if self._value_of else symbol_mathml(name)
            case Operation(operator, operands):
                return self._operation(operator, operands)

    def _operation(self, operator: str, operands: tuple[Expression, ...]) -> str:
        first, last = operands[0], operands[-1]
        match operator:
            case "/" if (
                isinstance(first, Operation) and first.operator == "*" and _has_fraction(first.operands[0])
            ):
                # a / b * c / d reads as two fractions side by side, not as one above another.
                factors, numerator = first.operands
                return self._operation("*", (factors, Operation("/", (numerator, last))))
            case "/":
                above, below = (f'<mrow displaystyle="true">{self.set(part)}</mrow>' for part in operands)
                return f"<mfrac>{above}{below}</mfrac>"
            case "^" if isinstance(first, Name) and (own := self.set(first)).startswith("<msub>"):
                return f"<msubsup>{own[len('<msub>') : -len('</msub>')]}{_row(self.set(last))}</msubsup>"
            case "^":
                base = self.set(first) if self._is_one_symbol(first) else _fenced(self.set(first))
                return f"<msup>{_row(base)}{_row(self.set(last))}</msup>"
            case "*":
                right = self._operand(last, PRECEDENCE["*"], after_sign=True)
                return self._operand(first, PRECEDENCE["*"]) + self._times(first, last) + right
            case "+" | "-":
                right = self._operand(last, PRECEDENCE["+"] + (operator == "-"), after_sign=True)
                return f"{self._operand(first, PRECEDENCE['+'])}<mo>{_SIGNS[operator]}</mo>{right}"
            case _ if operator in expressions.COMPARISONS:
                left, right = (self._operand(part, PRECEDENCE["+"]) for part in operands)
                return f"{left}<mo>{_SIGNS[operator]}</mo>{right}"
            case "and" | "or":
                # Few readers know that `and` binds tighter than `or`, so a mixture gets brackets.
                return _word(operator).join(
                    self._operand(part, 0 if precedence(part) == PRECEDENCE[operator] else PRECEDENCE["not"])
                    for part in operands
                )
            case "not":
                inner = self._operand(first, PRECEDENCE["+"])
                return f'<mtext>not</mtext><mspace width="0.4em"></mspace>{inner}'
            case "negate":
                inner = self._operand(first, PRECEDENCE["*"], after_sign=True)
                return _row(f'<mo form="prefix">−</mo>{inner}')
            case "in":
                listed = _fenced(self._listed(operands[1:]), "{}")
                return f"{self._operand(first, PRECEDENCE['+'])}<mo>∈</mo>{listed}"
            case "sqrt":
                return f"<msqrt>{self.set(first)}</msqrt>"
            case _ if operator in _FENCES:
                return _fenced(self.set(first), _FENCES[operator])
            case "given":
                return _row(f"<mi>given</mi>{_fenced(to_mathml(first))}")
            case "min" | "max" if sum(len(to_text(part)) for part in operands) > LONGEST_ROW:
                cell = '<mtr><mtd style="math-style:normal;padding:.2em">{}</mtd></mtr>'
                rows = "".join(cell.format(self.set(part)) for part in operands)
                return _row(f"<mi>{operator}</mi>{_THIN}{_fenced(f'<mtable>{rows}</mtable>', '{}')}")
            case _:
                name = f"<mi>{FUNCTION_NAMES.get(operator, operator)}</mi>"
                name = "<msub><mi>log</mi><mn>10</mn></msub>" if operator == "log10" else name
                return _row(name + _fenced(self._listed(operands)))

    def _listed(self, parts: tuple[Expression, ...]) -> str:
        return '<mo rspace="0.35em">,</mo>'.join(map(self.set, parts))

    def _operand(self, part: Expression, weakest: int, after_sign: bool = False) -> str:
        bracketed = precedence(part) < weakest or (after_sign and self._is_signed(part))
        return _fenced(self.set(part)) if bracketed else self.set(part)

    def _text(self, part: Expression) -> str:
        return to_text(part, self._value_of or str)

    def _is_signed(self, part: Expression) -> bool:
        while isinstance(part, Operation) and part.operator in ("*", "+", "-"):
            part = part.operands[0]
        if isinstance(part, Operation):
            return part.operator == "negate"
        return self._text(part).startswith(("-", "−"))

    def _is_one_symbol(self, part: Expression) -> bool:
        if isinstance(part, Operation):
            return part.operator in _FENCES
        quantity = _QUANTITY.fullmatch(self._text(part))
        return quantity is None or not (quantity[1] or quantity[3] or quantity[4])

    def _times(self, left: Expression, right: Expression) -> str:
        """Symbols stand side by side. Numbers, units and words would run together, so they get a dot."""
        while isinstance(left, Operation) and left.operator in ("*", "negate"):
            left = left.operands[-1]
        while isinstance(right, Operation) and right.operator in ("*", "^"):
            right = right.operands[0]
        dotted = (
            self._value_of is not None
            or (isinstance(right, Number) and right.digits != "pi")
            or (isinstance(left, Number) and bool(left.unit.text))
            or (isinstance(right, Operation) and right.operator == "/" and not isinstance(left, Name))
            or any(isinstance(part, Name) and len(symbol_parts(part.name)[0]) > 2 for part in (left, right))
        )
        return "<mo>·</mo>" if dotted else _THIN
