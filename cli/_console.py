"""Writing results and messages, whatever the console can show and however early a pipe closes."""

import errno
import io
import json
import os
import shutil
import sys
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from typing import Any, TextIO

from ..reports.layout import plain

FAILED, BAD_INPUT, INCOMPLETE = 1, 2, 3
CRASHED, INTERRUPTED, PIPE_CLOSED = 70, 130, 141  # as in sysexits.h, and as a shell reports the two signals
STATUS_OF_VERDICT = {"pass": 0, "fail": FAILED, "incomplete": INCOMPLETE, "error": BAD_INPUT}
_WIDEST = 120


def width() -> int | None:
    """Lines stay whole in a file or a pipe, unless COLUMNS asks for a width."""
    if sys.stdout.isatty() or os.environ.get("COLUMNS", "").isdigit():
        return min(shutil.get_terminal_size().columns - 1, _WIDEST)
    return None


def show(result: Any, as_json: bool, **options: Any) -> None:
    """Print a result of the API, after its notes on the input."""
    tell_notes(getattr(result, "notes", ()))
    if as_json:
        write_json(result.to_dict())
    else:
        write(result.to_text(width=width(), **options) + "\n")


def write_json(document: dict[str, Any]) -> None:
    write(json.dumps(document, indent=2, allow_nan=False) + "\n")


def write(text: str) -> None:
    _send(sys.stdout, text)


def write_file(text: str) -> None:
    """Redirected, it is UTF-8, whatever Windows would choose."""
    if not sys.stdout.isatty() and (reconfigure := getattr(sys.stdout, "reconfigure", None)):
        reconfigure(encoding="utf-8")
    write(text)


def tell(message: str) -> None:
    _send(sys.stderr, plain(message) + "\n")


def tell_notes(notes: Iterable[str]) -> None:
    for note in notes:
        tell(f"note: {note}")


def _send(stream: TextIO, text: str) -> None:
    encoding = stream.encoding or "utf-8"
    if not text.isascii():
        text = text.translate({ord(character): _nearest(character, encoding) for character in set(text)})
    try:
        stream.write(text)
        stream.flush()
    except OSError as error:
        discard(stream)
        # A reader that has left changes nothing, not even the exit status. Windows reports it as EINVAL.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            raise


def discard(stream: TextIO) -> None:
    """All further output. Python flushes again on leaving, and would complain then."""
    with suppress(io.UnsupportedOperation):  # it is no file
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _nearest(character: str, encoding: str) -> str:
    """The character, or its letter without the accent, or its escape."""
    for candidate in (character, unicodedata.normalize("NFD", character)[0]):
        if candidate.encode(encoding, "ignore") and (candidate == character or character.isalpha()):
            return candidate
    return "alpha" if character == "α" else ascii(character)[1:-1]
