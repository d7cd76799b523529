"""Plain text for a terminal. All text passes through here, so a user's names cannot steer the terminal."""

import re
import textwrap
import unicodedata
from collections.abc import Container, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Literal

Tone = Literal["strong", "pass", "fail", "incomplete", "quiet", "code"]


@dataclass(frozen=True)
class Styled:
    """A terminal shows the text alone, and indents a quiet line of a cell."""

    text: str
    tone: Tone


Cell = str | Styled | Sequence[str | Styled]  # one line or several
Row = Sequence[Cell] | None  # None draws a rule

_BREAKS = re.compile("[\t\n\r\u2028\u2029]+")
# Control characters, those that change the direction of writing, and lone surrogates.
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_GUTTER = "  "
_WIDEST_CELL = 28
_NARROWEST_TEXT = 24


def plain(text: str) -> str:
    """On one line, with control characters spelt out."""
    return _CONTROLS.sub(lambda found: ascii(found[0])[1:-1], _BREAKS.sub(" ", text))


def lines_of(cell: Cell) -> Sequence[str | Styled]:
    return [cell] if isinstance(cell, str | Styled) else cell


def _columns(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(1 + (unicodedata.east_asian_width(c) in "WF") for c in text if not unicodedata.combining(c))


def _padded(text: str, width: int, right: bool) -> str:
    space = " " * (width - _columns(text))
    return space + text if right else text + space


class Page:
    """With `width` None no line is broken, which suits files and pipes."""

    all_option = "--all"  # how the reader asks for what is cut

    def __init__(self, width: int | None, all_rows: bool = False) -> None:
        self.width, self.all_rows = width, all_rows
        self._lines: list[str] = []
        self._footnotes: dict[str, int] = {}

    def __str__(self) -> str:
        return "\n".join(self._lines).strip("\n")

    def most(self, count: int | None) -> int | None:
        """How many rows or names to show. None stands for all."""
        return None if self.all_rows else count

    def footnote(self, text: str) -> str:
        """Its mark. The text waits for `add_footnotes`, after which the numbers start again."""
        return f"[{self._footnotes.setdefault(text, len(self._footnotes) + 1)}]"

    def add_footnotes(self) -> None:
        for text, number in self._footnotes.items():
            self.item(f"[{number}] ", text)
        self._footnotes.clear()

    def gap(self) -> None:
        if self._lines and self._lines[-1]:
            self._lines.append("")

    def heading(self, text: str) -> None:
        self.gap()
        self.line(text)

    def line(self, text: str, indent: int = 0) -> None:
        if text:
            self._wrap(" " * indent, text, indent)

    def item(self, label: str, text: str, indent: int = 0) -> None:
        """Text that hangs beside its label."""
        start = " " * indent + plain(label)
        self._wrap(start, text, len(start))

    def bullet(self, text: str, indent: int = 2) -> None:
        self.item("- ", text, indent)

    def entry(self, label: str, text: str) -> None:
        """Text after a label that is too long to hang beside."""
        self._wrap("", f"{label}: {text}", 2)

    def _wrap(self, start: str, text: str, hanging: int) -> None:
        if self.width is None or not text:
            self._lines.append((start + plain(text)).rstrip())
            return
        self._lines += textwrap.wrap(
            plain(text),
            max(self.width, hanging + _NARROWEST_TEXT),
            initial_indent=start,
            subsequent_indent=" " * hanging,
            break_long_words=False,
            break_on_hyphens=False,
        )

    def table(
        self, head: Sequence[Cell], rows: Sequence[Row], *, keys: int = 1, right: Container[int] = ()
    ) -> None:
        """One that is too wide is split into several, each with the first `keys` columns."""
        cells = [None if row is None else [self._cell(cell) for cell in row] for row in (head, None, *rows)]
        widths = [
            max((_columns(line) for row in cells if row for line in row[column]), default=0)
            for column in range(len(head))
        ]
        for block in self._blocks(widths, keys):
            self.gap()
            for row in cells:
                if row is None:
                    self._lines.append(_GUTTER.join("-" * widths[column] for column in block))
                    continue
                for parts in zip_longest(*(row[column] for column in block), fillvalue=""):
                    padded = (_padded(p, widths[c], c in right) for p, c in zip(parts, block, strict=True))
                    self._lines.append(_GUTTER.join(padded).rstrip())

    def _cell(self, cell: Cell) -> list[str]:
        lines = [
            plain(line if isinstance(line, str) else "  " * (line.tone == "quiet") + line.text)
            for line in lines_of(cell)
        ]
        if self.width is None:
            return lines
        return [part for line in lines for part in textwrap.wrap(line, _WIDEST_CELL) or [""]]

    def _blocks(self, widths: Sequence[int], keys: int) -> list[list[int]]:
        blocks = [list(range(keys))]
        for column in range(keys, len(widths)):
            needed = sum(widths[each] + len(_GUTTER) for each in blocks[-1]) + widths[column]
            if self.width is not None and needed > self.width and len(blocks[-1]) > keys:
                blocks.append(list(range(keys)))
            blocks[-1].append(column)
        return blocks
