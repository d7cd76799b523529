"""What a sweep varies: lists and ranges of values, read from text."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from ...files import InputError, Location
from ...units import UnitError, parse_quantity, split_number, to_si

MAX_CASES = 1_000_000
Varied = str | float | bool | Iterable[str | float | bool]

_RANGE = re.compile(r"(?P<start>.*?[^.])\.\.(?P<stop>[^.].*?)(?:\s*\bstep\s*(?P<step>.+))?", re.IGNORECASE)
_TIGHT_COMMA = re.compile(r"(?<=\d),(?=\d)")
_TOO_MANY = f"the limit is {MAX_CASES:,} cases"


@dataclass(frozen=True)
class Parameter:
    name: str
    texts: tuple[str, ...]  # each as it would stand in a file

    @cached_property
    def unit(self) -> str | None:
        """That of the last value, or None unless all are quantities of one kind."""
        try:
            unit = parse_quantity(self.texts[-1]).unit.text
            for text in self.texts:
                to_si(text, unit)
        except UnitError:
            return None
        return unit

    @cached_property
    def values(self) -> tuple[float | str, ...]:
        """Numbers in SI."""
        return self.texts if self.unit is None else tuple(parse_quantity(text).value for text in self.texts)


def read_axes(vary: Mapping[str, Varied]) -> tuple[Parameter, ...]:
    if not vary:
        raise InputError.at(Location("sweep"), 'nothing is varied; give a NAME="1..3 m step 0.5 m" or a list')
    axes: list[Parameter] = []
    for name, given in vary.items():
        try:
            axes.append(Parameter(name, _texts(given)))
        except ValueError as error:
            raise InputError.at(Location(name), str(error)) from None
    if (count := case_count(axes)) > MAX_CASES:
        raise InputError.at(Location("sweep"), f"these values make {count:,} cases; {_TOO_MANY}")
    return tuple(axes)


def case_count(axes: Sequence[Parameter]) -> int:
    return math.prod(len(axis.texts) for axis in axes)


def _texts(given: Varied) -> tuple[str, ...]:
    if isinstance(given, str):
        texts = [text for item in _with_shared_unit(_items(given)) for text in _expanded(item)]
    else:
        items = given if isinstance(given, Iterable) else [given]
        texts = [str(item).lower() if isinstance(item, bool) else str(item).strip() for item in items]
    if not texts or not all(texts):
        raise ValueError("a value is empty")
    return tuple(dict.fromkeys(texts))


def _items(text: str) -> list[str]:
    items = [item.strip() for item in text.removesuffix(";").split(";" if ";" in text else ",")]
    if ";" in text or not (tight := len(_TIGHT_COMMA.findall(text))):
        return items
    may_be_decimal = tight == 1 or tight < text.count(",") or ".." in text
    may_group = any(re.match(r"0\d", item) for item in items)
    if may_group or (may_be_decimal and not re.search(r"\d\.\d", text)):
        raise ValueError(
            f"in '{text}' a comma may part values or mark decimals; "
            "write a decimal point, and a semicolon or ', ' between values"
        )
    return items


def _unit_of(text: str) -> str | None:
    try:
        return parse_quantity(text).unit.text
    except UnitError:
        return None


def _with_shared_unit(items: list[str]) -> list[str]:
    """A unit after the last value holds for all, if no other has one."""
    *others, last = items
    if (unit := _unit_of(last)) and all(_unit_of(item) == "" for item in others):
        return [*(f"{item} {unit}" for item in others), last]
    return items


def _expanded(item: str) -> list[str]:
    if ".." not in item:
        return [item]
    found = _RANGE.fullmatch(item)
    if found is None or found["step"] is None:
        raise ValueError(f"write a range as in '20..60 m step 5 m', not '{item}'")
    unit = parse_quantity(found["stop"]).unit
    start, stop, step = (_in_unit(found[part], unit.text, unit.scale) for part in ("start", "stop", "step"))
    if step <= 0:
        raise ValueError("the step must be greater than zero, also for a falling range")
    count = int(abs(stop - start) / step) + 1
    if count > MAX_CASES:
        raise ValueError(f"'{item}' has too many values; {_TOO_MANY}")
    step = step if stop >= start else -step
    return [f"{(start + index * step).normalize():zf} {unit.text}".strip() for index in range(count)]


def _in_unit(text: str, unit: str, scale: float) -> Decimal:
    """Decimal, so that three steps of 0.1 are 0.3 and a range meets its end."""
    number, own_unit = split_number(text)
    return Decimal(f"{to_si(text, unit) / scale if own_unit else parse_quantity(number).value:.14g}")
