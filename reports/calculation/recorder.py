"""A page that is laid out as blocks, so that a report and the terminal share their content."""

import re
from collections.abc import Collection, Container, Sequence
from itertools import groupby

from ..layout import Cell, Page, Row, Styled, lines_of
from ..maths import symbol_parts
from .blocks import Block, Break, Heading, Inline, Items, Paragraph, Table, Text, joined, symbol

_WORD = re.compile(r"(?<![\w/.-])([A-Za-z]\w*)(?![\w/-]|\.\w)")


class Recorder(Page):
    """`command` is the one whose --all shows what is cut; `symbols` are typeset where they appear."""

    def __init__(self, command: str, symbols: Collection[str] = (), level: int = 2) -> None:
        super().__init__(None)
        self.all_option, self._symbols, self._level = f"'clausework {command} --all'", symbols, level
        self.blocks: list[Block] = []

    def _is_symbol(self, word: str) -> bool:
        # A rule may also be named by an ordinary word.
        return word in self._symbols and ("_" in word or symbol_parts(word)[0] != word)

    def _typeset(self, text: str) -> tuple[Inline, ...]:
        """The remarks in a pack are plain prose, so only its words tell where a symbol stands."""
        runs = groupby(_WORD.split(text), self._is_symbol)
        return tuple(symbol("".join(words)) if is_symbol else "".join(words) for is_symbol, words in runs)

    def heading(self, text: str) -> None:
        self.blocks.append(Heading(self._typeset(text), self._level))

    def line(self, text: str, indent: int = 0) -> None:
        if indent and self.blocks and isinstance(last := self.blocks[-1], Items):
            self.blocks[-1] = Items(
                (*last.items[:-1], joined([last.items[-1], self._typeset(text)], Break()))
            )
        elif text:
            self.blocks.append(Paragraph(self._typeset(text)))

    def item(self, label: str, text: str, indent: int = 0) -> None:
        self.blocks.append(Paragraph((label.rstrip(), " ", *self._typeset(text)), small=True))

    def bullet(self, text: str, indent: int = 2) -> None:
        if self.blocks and isinstance(last := self.blocks[-1], Items):
            self.blocks[-1] = Items((*last.items, self._typeset(text)))
        else:
            self.blocks.append(Items((self._typeset(text),)))

    def entry(self, label: str, text: str) -> None:
        self.blocks.append(Paragraph((Styled(f"{label}: ", "strong"), *self._typeset(text))))

    def table(
        self, head: Sequence[Cell], rows: Sequence[Row], *, keys: int = 1, right: Container[int] = ()
    ) -> None:
        body = tuple(tuple(map(self._stacked, row)) for row in rows if row is not None)
        numbers = frozenset(column for column in range(len(head)) if column in right)
        self.blocks.append(Table(tuple(map(self._stacked, head)), body, numbers))

    def _stacked(self, cell: Cell) -> Text:
        return joined(
            [self._typeset(each) if isinstance(each, str) else each for each in lines_of(cell)], Break()
        )
