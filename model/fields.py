"""The kinds of value that a model file holds, read from text into SI."""

from collections import Counter
from typing import Any, NamedTuple

from ..files import spelt_as, suggest
from ..units import to_si, within_limits


class Height(NamedTuple):
    """A distance from the centroid, to the left of from → to: `side` half-depths plus `offset`."""

    side: float = 0.0
    offset: float = 0.0


class UpwardHeight(Height):
    """`upper` or `lower`: its side counts upward, until the member that it is on is known."""

    __slots__ = ()


_FACES = {"top": Height(1.0), "bottom": Height(-1.0), "upper": UpwardHeight(1.0), "lower": UpwardHeight(-1.0)}


def upward(height: Height | None) -> float:
    """1 for `upper`, -1 for `lower`, else 0."""
    return height.side if isinstance(height, UpwardHeight) else 0.0


def read_quantity(text: Any, like: str) -> float:
    if not isinstance(text, str):
        raise ValueError(f"expected one value, such as '{f'1 {like}'.strip()}'")
    return within_limits(to_si(text, like), text)


class Limit(NamedTuple):
    """A length, or a share of the distance between a member's ends."""

    length: float = 0.0
    share: float = 0.0


def read_limit(text: Any) -> Limit:
    if isinstance(text, str) and (compact := "".join(text.split()))[:2].upper() == "L/":
        return Limit(share=1 / positive(read_quantity(compact[2:], "")))
    try:
        return Limit(length=positive(read_quantity(text, "mm")))
    except ValueError as error:
        raise ValueError(f"expected a length or a share such as L/250: {error}") from None


def positive(value: float) -> float:
    if value <= 0:
        raise ValueError("must be greater than zero")
    return value


def not_negative(value: float) -> float:
    if value < 0:
        raise ValueError("must not be negative")
    return value


def distinct(items: list[Any]) -> list[Any]:
    if len(set(items)) < len(items):
        raise ValueError(f"'{Counter(items).most_common(1)[0][0]}' is listed twice")
    return items


def read_height(text: Any) -> Height:
    if isinstance(text, str) and (face := spelt_as(text, _FACES)) in _FACES:
        return _FACES[face]
    if not isinstance(text, str) or text[:1].isalpha():
        hint = suggest(str(text), _FACES)
        raise ValueError(f"expected 'upper', 'lower', 'top', 'bottom' or a length.{hint}")
    return Height(offset=read_quantity(text, "mm"))
