"""A user's table written again, with more columns and in its own dialect."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...units import DecimalMark
from ..problems import Location
from ..writing import write_whole
from .reading import GAP, InputTable
from .writing import FORMULA_STARTS, csv_bytes, guard_text, is_workbook, workbook_bytes

_SIGNED_NUMBER = re.compile(r"\s*[+-]?(?:[0-9][0-9.,' \xa0\u202f]*|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?\s*")
_ONLY_NUMBERS = re.compile(r"(?:-?[0-9][0-9.,]*+\0|\0)*+")
_FORMULA_START = re.compile(r"\0\s*[=+\-@]")
_PLAIN_NUMBER = {mark: re.compile(rf"[+-]?(?:0|[1-9][0-9]{{0,14}})(?:[{mark}][0-9]+)?") for mark in ".,"}


@dataclass(frozen=True)
class AddedColumn:
    heading: str
    texts: list[str]  # numbers with a decimal point
    index: NDArray[np.intp]  # into `texts`, for each row
    is_numeric: bool = False


@dataclass(frozen=True, eq=False)
class ExtendedTable:
    table: InputTable
    added: Sequence[AddedColumn]
    decimal: DecimalMark
    numeric: Collection[int]  # the table's columns that are known to hold numbers

    def write(self, path: Path) -> None:
        if is_workbook(path):
            write_whole(path, workbook_bytes(self._typed_rows(), Location(str(path))))
        else:
            write_whole(path, csv_bytes(self.csv("\t" if path.suffix.lower() == ".tsv" else None)))

    def csv(self, delimiter: str | None = None, line_end: str = "\r\n") -> str:
        table = self.table
        delimiter = delimiter or table.delimiter or ","
        lines = [f"sep={delimiter}"] * table.stated_delimiter
        lines += [delimiter.join(_escaped(row, GAP.join(row), delimiter)) for row in self._header_rows()]
        added = [self._added_cells(column, delimiter) for column in self.added]
        start = 0
        for pieces in zip(*table.pieces, strict=True):
            own = [_escaped(piece.split(GAP), piece, delimiter) for piece in pieces]
            end = start + len(own[0])
            columns = [*own, *(cells[start:end] for cells in added)]
            lines.append(line_end.join(map(delimiter.join, zip(*columns, strict=True))))
            start = end
        return line_end.join([*lines, ""])

    def _added_cells(self, column: AddedColumn, delimiter: str) -> list[str]:
        texts = [text.replace(".", self.decimal) if column.is_numeric else text for text in column.texts]
        return np.array(_escaped(texts, GAP.join(texts), delimiter), object)[column.index].tolist()

    def _header_rows(self) -> list[list[str]]:
        header = [*self.table.header, *(column.heading for column in self.added)]
        units = self.table.unit_row
        return [header] if units is None else [header, [*units, *[""] * len(self.added)]]

    def _typed_rows(self) -> Iterator[Sequence[Any]]:
        table = self.table
        yield from self._header_rows()
        own = table.typed or zip(*map(self._typed_column, range(len(table.header))), strict=True)
        added = []
        for column in self.added:
            values = [float(text) if text and column.is_numeric else text for text in column.texts]
            added.append(np.array(values, object)[column.index].tolist())
        for cells, more in zip(own, zip(*added, strict=True), strict=True):
            yield [*cells, *more]

    def _typed_column(self, column: int) -> Sequence[str | float]:
        """Names such as 007, or 1.1 beside 1.10, would not survive as numbers, so their column stays text."""
        cells, pattern = self.table.cells(column), _PLAIN_NUMBER[self.decimal]
        texts = {cell for cell in cells if cell.strip()}
        numbers = {text: float(text.replace(",", ".")) for text in texts if pattern.fullmatch(text.strip())}
        if column not in self.numeric and len(set(numbers.values())) < len(texts):
            return cells
        return [numbers.get(cell, cell) for cell in cells]


def _escaped(cells: list[str], piece: str, delimiter: str) -> list[str]:
    """The cells as they stand in a CSV file. `piece` joins them, for a quick search."""
    has_signs = any(start in piece for start in FORMULA_STARTS)
    if has_signs and not _ONLY_NUMBERS.fullmatch(piece + GAP) and _FORMULA_START.search(GAP + piece):
        cells = [cell if _SIGNED_NUMBER.fullmatch(cell) else guard_text(cell) for cell in cells]
    special = (delimiter, '"', "\n", "\r")
    if any(mark in piece for mark in special):
        unsafe = (cell for cell in set(cells) if any(mark in cell for mark in special))
        quoted = {cell: '"' + cell.replace('"', '""') + '"' for cell in unsafe}
        cells = list(map(quoted.get, cells, cells))
    return cells
