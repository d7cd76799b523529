"""A user's table, from CSV or xlsx, as columns of text under their headings."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from operator import itemgetter
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..problems import InputError, Location, Problem
from ..text import decode, read_bytes
from .headings import is_unit_row
from .workbooks import cell_text, merged_down, read_rows, sheet_titles

MAX_ROWS = 2_000_000
MAX_COLUMNS = 1000
MAX_MEGABYTES = 1000
PIECE_ROWS = 512  # so few that they are freed before the garbage collector looks at them
GAP = "\0"  # between the cells of a piece; no text that we read holds it
_HEADER_WITHIN = 50
_SURELY_A_HEADER = 4  # known headings
_SAMPLE = 20_000  # characters
_DELIMITERS = ",;\t|"
_STATED_DELIMITER = re.compile(r'"?sep=(.)"?[,;\t ]*(?:\r\n?|\n)', re.IGNORECASE)
_BLANK_LINE = re.compile(r"\n[\r\t ,;|]*(?=\n)")
_ZIP, _OLD_WORKBOOK = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

Recognise = Callable[[Sequence[str]], int]  # how many of a row's cells are headings that the caller knows
_Piece = tuple[Sequence[int], list[list[str]]]  # rows, and the line on which each starts


@dataclass(eq=False)
class InputTable:
    """A column is kept as pieces of joined cells, which take a tenth of the memory of separate strings."""

    name: str
    header: list[str]
    header_line: int
    unit_row: list[str] | None
    pieces: list[list[str]]  # by column
    lines: NDArray[np.intp]  # of each row
    faults: dict[int, str]  # by row
    delimiter: str | None = None  # None for a workbook
    stated_delimiter: bool = False
    typed: list[list[Any]] | None = None  # a workbook's rows, with numbers and dates as such
    notes: list[Problem] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.lines)

    def cells(self, column: int) -> list[str]:
        return GAP.join(self.pieces[column]).split(GAP)

    def texts(self, column: int) -> tuple[list[str], NDArray[np.intp]]:
        """The distinct cells, and each row's index into them."""
        cells = self.cells(column)
        index = {text: number for number, text in enumerate(dict.fromkeys(cells))}
        return list(index), np.fromiter(map(index.__getitem__, cells), np.intp, len(cells))


def read_table(
    path: str | Path, recognise: Recognise, encoding: str | None = None, sheet: str | None = None
) -> InputTable:
    """The header is the row near the top with the most headings that `recognise` knows."""
    at = Location(str(path))
    content = read_bytes(Path(path), MAX_MEGABYTES)
    if content.startswith(_OLD_WORKBOOK):
        raise InputError.at(at, "this is an old .xls workbook, or has a password; save it as .xlsx or CSV")
    if content.startswith(_ZIP):
        return _from_workbook(content, at.file, recognise, sheet)
    if sheet is not None:
        raise InputError.at(at, "this is not an xlsx workbook, so it has no sheets")
    try:
        text, notes = decode(content, at.file, encoding)
    except InputError as error:
        first = error.problems[0]
        hint = ", or name its encoding with --encoding" * (encoding is None)
        raise InputError.at(first.location, first.message + hint) from None
    del content
    table = _from_text(text, at.file, recognise)
    table.notes += notes
    return table


def _too_long(name: str) -> InputError:
    return InputError.at(Location(name), f"the table has more rows than the limit of {MAX_ROWS:,}")


def _no_header(name: str) -> InputError:
    header = "a header with names such as section, grade, N and L_cr"
    message = f"none of the first {_HEADER_WITHIN} rows is {header}"
    return InputError.at(Location(name), f"{message}; map other names with --column 'their name=ours'")


def _from_text(text: str, name: str, recognise: Recognise) -> InputTable:
    most_lines = MAX_ROWS + _HEADER_WITHIN
    if (count := text.count("\n")) > most_lines and count - _BLANK_LINE.subn("", text)[1] > most_lines:
        raise _too_long(name)
    stated = _STATED_DELIMITER.match(text)
    content = text.encode("utf-8", "replace")

    def reader(delimiter: str) -> Any:
        lines = io.TextIOWrapper(io.BytesIO(content), encoding="utf-8", newline=None)
        return csv.reader(lines, delimiter=delimiter, skipinitialspace=True)

    def headings(delimiter: str) -> int:
        try:
            return _find_header(reader(delimiter), recognise)[1] if delimiter in text[:_SAMPLE] else 0
        except csv.Error:
            return 0

    if stated and stated[1] not in _DELIMITERS:
        raise InputError.at(Location(name, 1), "cells must be separated by commas, semicolons, tabs or |")
    delimiter = stated[1] if stated else max(_DELIMITERS, key=headings)
    table = _build(name, _text_pieces(reader(delimiter), delimiter, name), recognise)
    if table is None:
        raise _no_header(name)
    table.delimiter, table.stated_delimiter = delimiter, bool(stated)
    return table


def _text_pieces(reader: Any, delimiter: str, name: str) -> Iterator[_Piece]:
    while True:
        first = reader.line_num + 1
        try:
            rows = list(islice(reader, PIECE_ROWS))
        except csv.Error as error:
            message = f"not valid CSV ({error}); is a quotation mark above this line left open?"
            raise InputError.at(Location(name, reader.line_num), message) from None
        if not rows:
            return
        if reader.line_num - first + 1 == len(rows):
            yield range(first, first + len(rows)), rows
            continue
        lines = []
        delimiters = max(Counter(map(len, rows)).most_common(1)[0][0] - 1, 2)  # in a usual row
        for row in rows:
            lines.append(first)
            if any("\n" in cell and cell.count(delimiter) >= delimiters for cell in row):
                message = "a quotation mark is left open, and hides the rows below it"
                raise InputError.at(Location(name, first), message)
            first += 1 + "".join(row).count("\n")
        yield lines, rows


def _from_workbook(content: bytes, name: str, recognise: Recognise, wanted: str | None) -> InputTable:
    titles = sheet_titles(content, wanted, Location(name))
    for title in titles:
        typed = read_rows(content, title, MAX_ROWS + _HEADER_WITHIN + 1, Location(name))
        if len(typed) > MAX_ROWS + _HEADER_WITHIN:
            raise _too_long(name)
        _fill_down(typed, merged_down(content, title, Location(name)), recognise)
        if (table := _build(name, _sheet_pieces(typed), recognise)) is not None:
            width = len(table.header)
            table.typed = [[*typed[line - 1], *[None] * width][:width] for line in table.lines.tolist()]
            if len(titles) > 1:
                note = f"only the sheet '{title}' is read; --sheet picks another of {', '.join(titles)}"
                table.notes.append(Problem(Location(name), note))
            return table
    raise _no_header(name)


def _fill_down(typed: list[Sequence[Any]], merged: list[tuple[int, range]], recognise: Recognise) -> None:
    """Below the header, a merged cell holds for each of its rows, as the user sees it."""
    header = _find_header((list(map(cell_text, row)) for row in typed), recognise)[0]
    for column, rows in merged:
        if header < rows.start < len(typed) and column < len(typed[rows.start]):
            for index in range(rows.start + 1, min(rows.stop, len(typed))):
                if row := list(typed[index]):
                    row += [None] * (column + 1 - len(row))
                    row[column] = typed[rows.start][column]
                    typed[index] = row


def _sheet_pieces(typed: list[Sequence[Any]]) -> Iterator[_Piece]:
    width = min(max(map(len, typed), default=0), MAX_COLUMNS + 1)
    for start in range(0, len(typed), PIECE_ROWS):
        rows = typed[start : start + PIECE_ROWS]
        texts = [[*map(cell_text, row), *[""] * (width - len(row))] if row else [] for row in rows]
        yield range(start + 1, start + 1 + len(rows)), texts


def _is_blank(row: Iterable[str]) -> bool:
    return not "".join(row).strip()


def _find_header(rows: Iterable[list[str]], recognise: Recognise) -> tuple[int, int]:
    """Its index, and the number of its known headings."""
    best = (0, 0)
    for index, row in enumerate(islice(rows, _HEADER_WITHIN)):
        if (known := recognise(row)) > best[1]:
            best = (index, known)
        elif best[1] >= _SURELY_A_HEADER:
            break
    return best


def _build(name: str, pieces: Iterator[_Piece], recognise: Recognise) -> InputTable | None:
    lines, rows = next(pieces, ((), []))
    top, known = _find_header(rows, recognise)
    if not known:
        return None
    header, header_line = rows[top], lines[top]
    if len(header) > MAX_COLUMNS:
        message = f"the table has more columns than the limit of {MAX_COLUMNS}"
        raise InputError.at(Location(name, header_line), message)
    width = len(header)
    table = InputTable(name, header, header_line, None, [[] for _ in header], np.empty(0, np.intp), {})
    if above := [line for line, row in zip(lines[:top], rows, strict=False) if _is_title(row)]:
        table.notes.append(Problem(Location(name, above[0]), "what stands above the header is left out"))
    below = next((index for index in range(top + 1, len(rows)) if not _is_blank(rows[index])), len(rows))
    if below < len(rows) and is_unit_row(rows[below]):
        table.unit_row = [*rows[below], *[""] * width][:width]
        below += 1
    # Some programs end every row but the header with a delimiter.
    usual = Counter(map(len, rows[below:])).most_common(1)
    widest = max(width, usual[0][0] if usual else 0)
    kept: list[NDArray[np.intp]] = []
    count = 0
    for piece in chain([(lines[below:], rows[below:])], pieces):
        kept.append(_add(table, *piece, count, widest))
        if (count := count + len(kept[-1])) > MAX_ROWS:
            raise _too_long(name)
    if not count:
        raise InputError.at(Location(name, header_line), "the table has no rows below its header")
    table.lines = np.concatenate(kept)
    return table


def _is_title(row: list[str]) -> bool:
    return not _is_blank(row) and not row[0].lower().startswith("sep=")


def _add(
    table: InputTable, lines: Sequence[int], rows: list[list[str]], count: int, widest: int
) -> NDArray[np.intp]:
    """Add the rows that are not blank, after the `count` that the table has, and return their lines."""
    width = len(table.header)
    is_even = set(map(len, rows)) == {width}
    if not is_even or ("" in map(str.strip, map(itemgetter(0), rows)) and any(map(_is_blank, rows))):
        lines = [line for line, row in zip(lines, rows, strict=True) if not _is_blank(row)]
        rows = [row for row in rows if not _is_blank(row)]
        for number, row in enumerate(rows, count):
            if len(row) > widest or not _is_blank(row[width:]):
                table.faults[number] = (
                    f"the row has {len(row)} cells and the header {width}, with '{' '.join(row[width:])}' "
                    "left over; a cell that holds the delimiter, as in 4,6, needs quotation marks"
                )
            row[width:] = []
            row += [""] * (width - len(row))
    if rows:
        for column, cells in zip(table.pieces, zip(*rows, strict=True), strict=True):
            column.append(GAP.join(cells))
    return np.asarray(lines, np.intp)
