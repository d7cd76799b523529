"""A rule's table in a CSV file, as spreadsheets save it."""

import re
from pathlib import Path
from typing import NamedTuple

from ...files import InputError, Location, folded, read_text, split_csv
from ...units import DecimalMark
from .parser import NAME
from .schema import TableEntry

Row = tuple[str, list[str], Location]
_Line = tuple[list[str], Location]

_DELIMITERS = ",;\t|"
_IN_BRACKETS = re.compile(r"\([0-9][0-9.,\s]*(?:[^\W\d][\w/·^]*|%)?\)")
_DECIMAL_COMMA = re.compile(r"(?<![\w.,])(?:0,[0-9]+|[0-9]+,(?:[0-9]{1,2}|[0-9]{4,}))(?![0-9,.])")
_DECIMAL_POINT = re.compile(r"\.(?:[0-9]{1,2}|[0-9]{4,})(?![0-9])|(?<![0-9])0\.[0-9]")


class TableFile(NamedTuple):
    columns: list[str]
    columns_at: Location
    rows: list[Row]
    decimal: DecimalMark | None  # a comma, if the cells prove it


def read_table_file(path: Path, entry: TableEntry) -> TableFile:
    (header, header_at), *body = _from_the_header(path, entry)
    while not header[-1]:  # spreadsheets pad their lines
        header = header[:-1]
    # Held strictly, or a first row of values would be lost, and a unit in the heading ignored.
    if not entry.columns_by and not (len(header) == 2 and re.fullmatch(NAME, header[1])):
        raise _no_header(header_at, entry)
    width = len(header)
    rows = [(line[0], line[1:] if any(line[width:]) else line[1:width], at) for line, at in body]
    for heading, row, at in rows:
        if not heading:
            raise InputError.at(at, "this row has no heading in its first cell")
        if cell := next(filter(_IN_BRACKETS.fullmatch, (heading, *row)), None):
            raise InputError.at(at, f"'{cell}' may be negative; write a minus sign, or drop the brackets")
    cells = "\n".join(cell for _, row, _ in rows for cell in row)
    has_commas = _DECIMAL_COMMA.search(cells) and not _DECIMAL_POINT.search(cells)
    return TableFile(header[1:] if entry.columns_by else [], header_at, rows, "," if has_commas else None)


def _from_the_header(path: Path, entry: TableEntry) -> list[_Line]:
    """The delimiter is the one that gives the header, and what stands above the header is a title."""
    text, name = read_text(path), str(path)
    fault = InputError.at(Location(name), "the table is empty")
    for delimiter in reversed([each for each in _DELIMITERS if each == "," or each in text]):
        try:
            rows = split_csv(text, name, delimiter)
        except InputError as error:
            fault = error
            continue
        lines = [(row, Location(name, number)) for number, row in enumerate(rows, start=1) if any(row)]
        for index, (row, _) in enumerate(lines):
            margin = next(column for column, cell in enumerate(row) if cell)
            if folded(row[margin]) == folded(entry.rows_by) and any(row[margin + 1 :]):
                _refuse_lost_cells(lines[:index], lines[index:], margin)
                return [(cells[margin:], at) for cells, at in lines[index:]]
        if lines:
            fault = _no_header(lines[0][1], entry)
    raise fault


def _refuse_lost_cells(titles: list[_Line], table: list[_Line], margin: int) -> None:
    width = sum(map(bool, table[0][0]))
    for cells, at in titles:
        if sum(map(bool, cells)) >= width and any(cell[:1].isdigit() for cell in cells[margin + 1 :]):
            raise InputError.at(at, "this looks like a row of the table, but stands above its header")
    for cells, at in table:
        if any(cells[:margin]):
            raise InputError.at(at, "this row starts to the left of the header")


def _no_header(at: Location, entry: TableEntry) -> InputError:
    rest = "the headings of the columns" if entry.columns_by else "a name for the values"
    header = f"'{entry.rows_by}', a comma and {rest}"
    return InputError.at(at, f"the first line holds {header}; units go in the cells")
