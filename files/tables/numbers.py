"""The numbers in a table's columns, in SI."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...units import LARGEST, SMALLEST, DecimalMark, UnitError, quoted, split_number, to_si, within_limits
from .reading import GAP, InputTable

EMPTY = ("", "-", "–", "—")
_PLAIN = b"0123456789+-.eE\0"
_PIECES_AT_ONCE = 8
# 1,250 and 1.250 settle nothing. Any other number with the mark does.
_SETTLES: dict[DecimalMark, re.Pattern[str]] = {
    mark: re.compile(
        rf"[{mark}](?:(?<=[0-9].)(?:[0-9]{{1,2}}|[0-9]{{4,}})|(?:(?<=[0-9]{{4}}.)|(?<=(?<![0-9])0.))[0-9]{{3}})"
        r"(?![0-9.,])"
    )
    for mark in (".", ",")
}
_DOUBTFUL = re.compile(r"[^0-9.,]*([1-9][0-9]{0,2}([.,])[0-9]{3})(?![0-9.,eE])")
_BARE_GROUP = {
    decimal: re.compile(rf"\0\s*[-+−]?[1-9][0-9]{{0,2}}[{other}][0-9]{{3}}\s*\0")
    for decimal, other in (".,", ",.")
}
_GROUPED = {".": re.compile(r"[0-9],[0-9]{3}[.,][0-9]"), ",": re.compile(r"[0-9]\.[0-9]{3}[.,][0-9]")}


@dataclass(frozen=True)
class Notation:
    """How a table writes its numbers, as far as they show it."""

    decimal: DecimalMark | None
    doubtful: str  # the marks that may stand for either decimals or thousands before three digits
    groups_thousands: bool = False  # whether a spreadsheet wrote cells such as 1,250 for a thousand and more

    @classmethod
    def of(cls, table: InputTable, columns: Iterable[int]) -> "Notation":
        pieces = [piece for column in columns for piece in table.pieces[column]]
        if table.delimiter != ";" and not any("," in piece for piece in pieces):
            return cls(".", "")
        marks: list[DecimalMark] = [mark for mark in _SETTLES if any(map(_SETTLES[mark].search, pieces))]
        if len(marks) != 1:
            return cls(None, ",." if marks or table.delimiter == ";" else ",")
        # The other mark may be a slip of the hand, unless a number such as 1,250.5 shows its use.
        decimal = marks[0]
        doubtful = "" if any(map(_GROUPED[decimal].search, pieces)) else ".,".replace(decimal, "")
        # A spreadsheet's delimiter goes with its decimal mark. If they agree, bare numbers are its own.
        agree = table.delimiter == {".": ",", ",": ";"}[decimal]
        other = [piece for piece in pieces if agree and ".,".replace(decimal, "") in piece]
        return cls(decimal, doubtful, any(_BARE_GROUP[decimal].search(GAP + piece + GAP) for piece in other))

    def split(self, text: str) -> tuple[str, str]:
        """The number as Python writes it, and the unit."""
        found = _DOUBTFUL.match(text)
        if found and found[2] in self.doubtful and not (self.groups_thousands and found.end() == len(text)):
            digits, mark = found.groups()
            fraction = digits.replace(mark, self.decimal or mark).rstrip("0").rstrip(".,")
            fraction += "0" * (len(fraction) == len(digits))  # 1,255 would be as doubtful as before
            raise UnitError(
                f"{quoted(text)} is ambiguous: the {'comma' if mark == ',' else 'point'} may mark decimals "
                f"or thousands; write {fraction} or {digits.replace(mark, '')}"
            )
        return split_number(text, self.decimal)


def read_cell(text: str, like: str, unit: str | None, notation: Notation) -> float:
    """NaN for an empty cell. `unit` holds unless the cell has its own. Raises UnitError."""
    text = text.strip().removeprefix("'")
    if text in EMPTY:
        return np.nan
    if text.startswith("="):
        remedy = "open and save the file in a spreadsheet"
        raise UnitError(f"the formula {quoted(text)} has no saved result; {remedy}")
    number, own = notation.split(text)
    if not own and float(number) == 0:
        return 0.0
    return within_limits(to_si(f"{number} {own or unit or ''}".strip(), like, decimal="."), text)


def read_numbers(
    table: InputTable, column: int, like: str, unit: str | None, notation: Notation
) -> tuple[NDArray[np.float64], dict[int, str]]:
    """The values, with NaN for empty and faulty cells, and the faults by row."""
    scale = to_si(f"1 {unit}", like) if unit else None if like else 1.0
    parts: list[NDArray[np.float64]] = []
    pieces = table.pieces[column]
    faults: dict[int, str] = {}
    known: dict[str, float | str] = {}
    for first in range(0, len(pieces), _PIECES_AT_ONCE):
        piece = GAP.join(pieces[first : first + _PIECES_AT_ONCE])
        values = None if scale is None else _plain_numbers(piece, scale, notation)
        if values is None:
            cells, start = piece.split(GAP), sum(map(len, parts))
            for cell in set(cells).difference(known):
                try:
                    known[cell] = read_cell(cell, like, unit, notation)
                except UnitError as error:
                    known[cell] = str(error)
            found = [known[cell] for cell in cells]
            faults |= {row: each for row, each in enumerate(found, start) if isinstance(each, str)}
            values = np.array([np.nan if isinstance(each, str) else each for each in found])
        parts.append(values)
    return np.concatenate(parts), faults


def _plain_numbers(piece: str, scale: float, notation: Notation) -> NDArray[np.float64] | None:
    """A short cut for cells that are bare numbers or empty; None if any needs a closer look."""
    if "." in piece and (notation.decimal == "," or "." in notation.doubtful):
        return None
    if notation.decimal == ",":
        piece = piece.replace(",", ".")
    if piece.encode().translate(None, _PLAIN):
        return None
    cells = piece.split(GAP)
    if not all(cells):
        cells = [cell or "nan" for cell in cells]
    try:
        values = np.fromiter(map(float, cells), float, len(cells))
    except ValueError:
        return None
    with np.errstate(over="ignore"):
        values *= scale
    size = np.abs(values)
    return None if ((size > LARGEST) | ((size < SMALLEST) & (size > 0))).any() else values
