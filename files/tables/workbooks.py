"""The cells of an xlsx workbook, as they were last calculated."""

import io
import posixpath
import re
import threading
import warnings
import zipfile
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import islice
from typing import Any

from ..problems import InputError, Location, suggest

_MAX_UNPACKED_MEGABYTES = 2000
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3}[0-9]+:[A-Z]{1,3}[0-9]+)""")
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_LIKE_THOUSANDS = re.compile(r"-?[0-9]{1,3}\.[0-9]{3}")
_WARNING_FILTERS = threading.Lock()  # they are global, so two readers would restore each other's


def cell_text(value: Any) -> str:
    if isinstance(value, float):
        text = repr(int(value)) if value.is_integer() and abs(value) < 1e15 else repr(value)
        # A number in a workbook is never ambiguous, and its text must not be either.
        return f"{text}0" if _LIKE_THOUSANDS.fullmatch(text) else text
    return "" if value is None else str(value).replace("\0", "")


def sheet_titles(content: bytes, wanted: str | None, at: Location) -> list[str]:
    """Those of the visible sheets, or just the wanted one."""
    with _as_input_error(at), zipfile.ZipFile(io.BytesIO(content)) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
    if unpacked > _MAX_UNPACKED_MEGABYTES * 2**20:
        raise InputError.at(at, f"unpacked, the workbook passes the limit of {_MAX_UNPACKED_MEGABYTES} MB")
    with _as_input_error(at), closing(_open(content, results=False)) as book:
        states = {sheet.title: sheet.sheet_state for sheet in book.worksheets}
    if wanted is None:
        return [title for title, state in states.items() if state == "visible"]
    if titles := [title for title in states if title.strip().casefold() == wanted.strip().casefold()]:
        return titles[:1]
    hint = suggest(wanted, states) or f" There are: {', '.join(states)}."
    raise InputError.at(at, f"the workbook has no sheet '{wanted}'.{hint}")


def merged_down(content: bytes, title: str, at: Location) -> list[tuple[int, range]]:
    """The column and the rows of each cell that is merged over several rows, counted from 0."""
    from openpyxl.utils import range_boundaries

    # A sheet that is read row by row does not tell its merged cells.
    with _as_input_error(at), zipfile.ZipFile(io.BytesIO(content)) as archive:
        source = archive.read(_part_of_sheet(archive, title))
        found: list[Any] = [range_boundaries(each.decode()) for each in _MERGED.findall(source)]
    return [(left - 1, range(top - 1, bottom)) for left, top, _, bottom in found if bottom > top]


def _part_of_sheet(archive: zipfile.ZipFile, title: str) -> str:
    """The sheet's name in the archive, which openpyxl keeps private."""
    from xml.etree.ElementTree import fromstring

    def links(part: str, key: str) -> dict[str, str]:
        folder, name = posixpath.split(part)
        entries = fromstring(archive.read(posixpath.join(folder, "_rels", f"{name}.rels")))
        return {
            link.attrib[key]: posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
            for link in entries
        }

    book = links("", "Type")[f"{_RELATIONS}/officeDocument"]
    sheets = fromstring(archive.read(book)).iterfind("{*}sheets/{*}sheet")
    ids = {sheet.attrib["name"]: sheet.get(f"{{{_RELATIONS}}}id", "") for sheet in sheets}
    return links(book, "Id")[ids[title]]


def _open(content: bytes, results: bool) -> Any:
    from openpyxl import load_workbook

    return load_workbook(io.BytesIO(content), read_only=True, data_only=results, keep_links=False)


def _cells(content: bytes, title: str, results: bool) -> Generator[Sequence[Any], None, None]:
    with closing(_open(content, results)) as book:
        sheet = book[title]
        sheet.reset_dimensions()  # some programs state a wrong size, which would cut rows off
        yield from sheet.iter_rows()


def read_rows(content: bytes, title: str, most: int, at: Location) -> list[Sequence[Any]]:
    """A formula without a saved result comes as its own text, so that it is not taken for an empty cell."""
    rows, read = [], 0
    # The results are opened only if there is a formula.
    typed, results = _cells(content, title, results=False), _cells(content, title, results=True)
    with _as_input_error(at), closing(typed), closing(results):
        for number, cells in enumerate(islice(typed, most), 1):
            row = [cell.value for cell in cells]
            if any(cell.data_type == "f" for cell in cells):
                saved: Sequence[Any] = ()
                while read < number:
                    saved, read = next(results), read + 1
                row = [_result(cell, result) for cell, result in zip(cells, saved, strict=True)]
            while row and row[-1] is None:
                row.pop()
            rows.append(row)
    return rows


def _result(cell: Any, saved: Any) -> Any:
    if cell.data_type != "f" or saved.value is not None:
        return saved.value
    if saved.data_type in ("s", "str"):  # the formula gave an empty text
        return None
    return cell.value if isinstance(cell.value, str) else "=…"


@contextmanager
def _as_input_error(at: Location) -> Iterator[None]:
    """Never use it around a `yield`, which would leave the filter on for the caller."""
    try:
        with _WARNING_FILTERS, warnings.catch_warnings():
            warnings.filterwarnings("ignore", module=r"openpyxl\.")  # on styles and more that we do not read
            yield
    except Exception as error:  # a damaged file fails anywhere in zip, XML or openpyxl
        message = f"cannot read this as an xlsx workbook ({error}); save it again as .xlsx or CSV"
        raise InputError.at(at, message) from None
