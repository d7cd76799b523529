"""A rule's value as people write and read it."""

import math

from ...files import latin_capitals, suggest
from ...units import format_quantity, to_si
from .arithmetic import choice_code
from .kinds import BOOLEAN
from .rules import Rule

Value = float | bool | str | None


def find_choice(rule: Rule, text: str) -> str | None:
    if text in rule.choices:
        return text
    for plain in (_without_case, _without_spaces_or_alphabet):
        typed = plain(text)
        if alike := [label for label in rule.choices if plain(label) == typed]:
            return alike[0] if len(alike) == 1 else None
    return None


def _without_case(text: str) -> str:
    return text.strip().casefold()


def _without_spaces_or_alphabet(text: str) -> str:
    return "".join(latin_capitals(text).split())


def not_a_choice(rule: Rule, text: str) -> str:
    return f"'{text}' is not one of {', '.join(rule.choices)}.{suggest(text, rule.choices)}"


def read_value(rule: Rule, text: str) -> float:
    """Raises ValueError with the cause."""
    if rule.choices:
        if (label := find_choice(rule, text)) is None:
            raise ValueError(not_a_choice(rule, text))
        return choice_code(label)
    if rule.kind == BOOLEAN:
        if text.strip().lower() not in ("true", "false"):
            raise ValueError(f"expected true or false, not '{text}'")
        return float(text.strip().lower() == "true")
    return to_si(text, rule.unit or "")


def decode(rule: Rule, number: float) -> Value:
    if math.isnan(number):
        return None
    if rule.choices:
        return next(label for label in rule.choices if choice_code(label) == number)
    return bool(number) if rule.kind == BOOLEAN else number


def show_value(rule: Rule, value: Value, digits: int = 4) -> str:
    if value is None:
        return "no value"
    if isinstance(value, bool):
        return "true" if value else "false"
    return value if isinstance(value, str) else format_quantity(value, rule.unit or "", digits)
