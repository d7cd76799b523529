"""A document that belongs to no format. A string in it is always plain text, never markup."""

from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from typing import Any, TypeVar

from ...engine.language.expressions import Name
from ..derivation import FormulaText
from ..layout import Styled


@dataclass(frozen=True)
class Link:
    text: str
    anchor: str


@dataclass(frozen=True)
class Equation:
    """Formulas and values with equals signs between them. One that is `continued` also starts with a sign."""

    sides: tuple[FormulaText | str, ...]
    continued: bool = False


@dataclass(frozen=True)
class Break:
    """A new line."""


Inline = str | Styled | Link | FormulaText | Equation | Break
Text = Inline | tuple[Inline, ...]


@dataclass(frozen=True)
class Heading:
    text: Text
    level: int = 1
    anchor: str = ""


@dataclass(frozen=True)
class Paragraph:
    text: Text
    small: bool = False


@dataclass(frozen=True)
class Items:
    items: tuple[Text, ...]


@dataclass(frozen=True)
class Table:
    head: tuple[Text, ...]
    rows: tuple[tuple[Text, ...], ...]
    right: frozenset[int] = frozenset()  # columns of numbers


@dataclass(frozen=True)
class Figure:
    svg: bytes
    caption: Text


@dataclass(frozen=True)
class Working:
    """One step of a derivation. Without a title it is brief: its origin stands beside its first line."""

    anchor: str
    label: str
    title: Text
    origin: Text
    lines: tuple[Text, ...]


Block = Heading | Paragraph | Items | Table | Figure | Working
Part = TypeVar("Part")


@dataclass(frozen=True)
class Report:
    title: str
    subtitle: str
    blocks: tuple[Block, ...]


def symbol(name: str) -> FormulaText:
    return FormulaText(Name(name))


def inlines(text: Text) -> tuple[Inline, ...]:
    return text if isinstance(text, tuple) else (text,)


def joined(texts: list[Text], joint: Inline) -> tuple[Inline, ...]:
    return tuple(inline for text in texts for inline in (joint, *inlines(text)))[1:]


def reworded(part: Part, change: Callable[[str], str]) -> Part:
    """The same blocks with every string changed."""
    changed: Any = part
    if isinstance(part, str):
        changed = change(part)
    elif isinstance(part, tuple):
        changed = tuple(reworded(item, change) for item in part)
    elif isinstance(part, Block | Styled):
        changed = replace(part, **{f.name: reworded(getattr(part, f.name), change) for f in fields(part)})
    return changed
