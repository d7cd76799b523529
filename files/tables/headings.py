"""A column's heading as a name and a unit."""

import re
from collections.abc import Sequence

from ...units import is_unit

NO_UNIT = ("", "-", "–", "—", "1")
_LONGEST_HEADING = 200
_BRACKETED = re.compile(r"(?P<name>.*?) ?(?:\[(?P<square>[^\[\]]*)\]|\((?P<round>.*)\)|\{(?P<curly>.*)\})")
_BEFORE_A_UNIT = re.compile(r" in |[,/_] ?| ")
# After an underscore or a comma these are subscripts, as in I_t, M_s and gamma_M1.
_SUBSCRIPT = re.compile(r"[^\W\dmм]|M[0-9]|min|mid|Rd|Ed")


def split_heading(heading: str) -> tuple[str, str | None]:
    """Reads `N [kN]`, `N (kN)`, `N, kN`, `N / kN`, `N in kN`, `N kN` and `N_kN`.

    What stands in square brackets is the unit, even if it is not one that we know.
    """
    text = " ".join(heading[:_LONGEST_HEADING].split()).removeprefix("'")
    if found := _BRACKETED.fullmatch(text):
        unit = (found["square"] or found["round"] or found["curly"] or "").strip()
        if unit in NO_UNIT:
            return found["name"], None
        if found["square"] or is_unit(unit):
            return found["name"].rstrip(" ,"), unit
    for gap in _BEFORE_A_UNIT.finditer(text):
        name, unit = text[: gap.start()].strip(), text[gap.end() :].strip()
        if name and unit not in NO_UNIT and not _SUBSCRIPT.fullmatch(unit) and is_unit(unit):
            return name, unit
    return text, None


def bare_unit(cell: str) -> str | None:
    """The unit in a cell of the second header row."""
    text = " ".join(cell.split()).removeprefix("'")
    if text[:1] + text[-1:] in ("[]", "()", "{}"):
        text = text[1:-1].strip()
    return None if text in NO_UNIT else text


def is_unit_row(row: Sequence[str]) -> bool:
    """Whether it holds units and no number. It may have a label such as `units`."""
    units = [unit for cell in row if (unit := bare_unit(cell))]
    if any(re.match(r"[-+−]?[.,]?[0-9](?!/)", unit) for unit in units):
        return False
    return 2 * sum(map(is_unit, units)) >= max(len(units), 1)
