"""Text and tables from disk, in the encodings that editors and spreadsheets write."""

import codecs
import csv
import io
from pathlib import Path
from typing import NamedTuple

from .code_pages import choose_code_page
from .problems import InputError, Location, Problem

MAX_MEGABYTES = 20
MAX_BYTES = MAX_MEGABYTES * 1024 * 1024
MAX_DEPTH = 64
TOO_DEEP = f"the nesting is deeper than the limit of {MAX_DEPTH} levels"

# UTF-32 comes first, because its mark starts like that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_SAMPLE_BYTES = 4096


class Decoded(NamedTuple):
    text: str  # with no byte-order mark, and the line endings as they were
    notes: tuple[Problem, ...] = ()  # says so if a code page was chosen


def decode(content: bytes, name: str, encoding: str | None = None) -> Decoded:
    """The text of the file `name`. A byte-order mark wins over `encoding`, and that over detection."""
    marked = next((codec for mark, codec in _MARKS.items() if content.startswith(mark)), None)
    stated = marked or encoding or _unmarked_utf16(content)
    not_text = InputError.at(Location(name), "this is not a text file; save it as UTF-8")
    try:
        text = content.decode(stated or "utf-8").lstrip("\ufeff")
    except UnicodeDecodeError as error:
        if stated:
            line = content[: error.start].decode(stated, errors="replace").count("\n") + 1
            message = f"this is not {stated.upper()} text; save the file as UTF-8"
            raise InputError.at(Location(name, line), message) from None
        if b"\0" in content:
            raise not_text from None
        page, note = choose_code_page(content, name)
        return Decoded(content.decode(page), (note,))
    except (LookupError, ValueError):
        message = f"unknown encoding '{encoding}'; write it like utf-8, utf-16 or cp1251"
        raise InputError.at(Location(name), message) from None
    if "\0" in text:
        raise not_text
    return Decoded(text)


def _unmarked_utf16(content: bytes) -> str | None:
    """Digits, spaces and line ends leave zeros in every second byte."""
    sample = content[:_SAMPLE_BYTES]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) <= max(10 * min(even, odd), len(sample) // 20):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def read_decoded(path: str | Path) -> Decoded:
    """A file of at most 20 MB, with every line ending as a newline."""
    decoded = decode(read_bytes(Path(path), MAX_MEGABYTES), str(path))
    return decoded._replace(text=decoded.text.replace("\r\n", "\n").replace("\r", "\n"))


def read_text(path: str | Path) -> str:
    return read_decoded(path).text


def split_csv(text: str, name: str, delimiter: str) -> list[list[str]]:
    """The rows, with their cells stripped. A blank line is an empty row."""
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        return [[cell.strip() for cell in row] for row in reader]
    except csv.Error as error:
        raise InputError.at(Location(name, reader.line_num), f"not valid CSV: {error}") from None


def read_bytes(path: Path, megabytes: int) -> bytes:
    location, most = Location(str(path)), megabytes * 2**20
    try:
        if path.is_dir():
            raise InputError.at(location, "this is a folder, not a file")
        if (size := path.stat().st_size) > most:
            raise too_large(str(path), megabytes)
        with path.open("rb") as file:
            content = file.read() if size and path.is_file() else file.read(most + 1)  # a pipe tells no size
    except FileNotFoundError:
        raise InputError.at(location, "no such file") from None
    except OSError as error:
        raise InputError.at(location, f"cannot read the file: {error.strerror}") from None
    if len(content) > most:
        raise too_large(str(path), megabytes)
    return content


def too_large(name: str, megabytes: int) -> InputError:
    return InputError.at(Location(name), f"the file is larger than the limit of {megabytes} MB")
