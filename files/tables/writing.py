"""Tables to disk, as CSV or xlsx, so that a spreadsheet reads text as text and numbers as numbers."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

from ..problems import InputError, Location
from ..writing import write_whole

Cell = str | float | None
FORMULA_STARTS = ("=", "+", "-", "@")
WORKBOOK = ".xlsx"
TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
SHEET_ROWS, SHEET_COLUMNS, CELL_LENGTH = 1_048_576, 16_384, 32_767
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class FormattedNumber(str):
    """A number already formatted for a CSV file. Its minus sign starts no formula."""


def write_table(path: str | Path, header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
    """Write CSV or xlsx, by the suffix, whole or not at all. None and NaN leave a cell empty."""
    path = Path(path)
    lines = chain([header], rows)
    if is_workbook(path):
        write_whole(path, workbook_bytes(lines, Location(str(path))))
    else:
        write_whole(path, csv_bytes(csv_text(lines, "\t" if path.suffix.lower() == ".tsv" else ",")))


def is_workbook(path: Path) -> bool:
    """Whether a table of this name is written as xlsx. A name that promises another format is refused."""
    if path.suffix.lower() not in (WORKBOOK, *TEXT_SUFFIXES, ""):
        message = f"cannot write a table as '{path.suffix}'; end the name in .csv or .xlsx"
        raise InputError.at(Location(str(path)), message)
    return path.suffix.lower() == WORKBOOK


def guard_text(text: str) -> str:
    """An apostrophe keeps a spreadsheet from reading a text in a CSV file as a formula."""
    return f"'{text}" if text.lstrip().startswith(FORMULA_STARTS) else text


def csv_text(rows: Iterable[Sequence[Cell]], delimiter: str = ",") -> str:
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=delimiter).writerows([_csv_cell(cell) for cell in row] for row in rows)
    return buffer.getvalue()


def csv_bytes(text: str) -> bytes:
    """Without a byte-order mark, Excel reads UTF-8 as the local code page."""
    return text.encode("ascii" if text.isascii() else "utf-8-sig", "replace")


def _csv_cell(cell: Cell) -> Cell:
    if isinstance(cell, str):
        return cell if isinstance(cell, FormattedNumber) else guard_text(cell)
    return None if isinstance(cell, float) and not math.isfinite(cell) else cell


def workbook_bytes(rows: Iterable[Sequence[Any]], location: Location) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Results")

    def convert(value: Any) -> Any:
        if not isinstance(value, str):
            return _csv_cell(value)
        if len(value) > CELL_LENGTH:
            raise InputError.at(location, f"a cell holds at most {CELL_LENGTH:,} characters; write CSV")
        text = _NOT_IN_XML.sub("\ufffd", value)
        if not text.startswith((*FORMULA_STARTS, "#")):
            return text or None
        cell = WriteOnlyCell(sheet, text)
        cell.data_type = "s"
        cell.quotePrefix = True  # so that it is still text after it has been edited
        return cell

    buffer = io.BytesIO()
    try:
        for count, row in enumerate(rows, 1):
            if count > SHEET_ROWS or len(row) > SHEET_COLUMNS:
                limits = f"{SHEET_ROWS:,} rows and {SHEET_COLUMNS:,} columns"
                raise InputError.at(location, f"a sheet holds at most {limits}; write CSV")
            sheet.append([convert(value) for value in row])
    finally:
        book.save(buffer)  # which also removes the sheet's temporary file
    return buffer.getvalue()
