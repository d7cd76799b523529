"""Sections by their trade names. The tables hold dimensions in mm; every property is computed."""

import csv
import difflib
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ...files import latin_capitals
from .shapes import corner_radii

_FOLDER = Path(__file__).parent
_SPELLINGS = str.maketrans({"×": "X", "*": "X", "/": "X", ",": "."})
_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_LONGEST_NAME = 40
_SUGGESTIONS = 3

# A name's letters, with # for its sizes, and then those sizes: HEB 260 is ("HEB#", (260,)).
_Key = tuple[str, tuple[float, ...]]
_Row = tuple[str, str, dict[str, float]]  # name, shape, dimensions in mm


class CatalogueError(ValueError):
    """The catalogue has no such section. The message is for the user."""


@dataclass(frozen=True)
class CatalogueSection:
    name: str  # as the catalogue spells it
    shape: str
    fabrication: str
    dimensions: dict[str, float]  # in m, under the keys of the model file

    @property
    def is_sto_aschm(self) -> bool:
        return self.name[0].isdigit()


def find_section(name: str, fabrication: str | None = None) -> CatalogueSection:
    """The section that people mean by `name`. A hollow one is hot-finished unless `fabrication` differs."""
    if (row := _index().get(_key(name))) is None:
        raise CatalogueError(f"the catalogue has no section '{name}'.{nearest_sections(name)}")
    listed, shape, millimetres = row
    made = ("rolled",) if shape == "I" else ("hot-finished", "cold-formed")
    fabrication = fabrication or made[0]
    if fabrication not in made:
        raise CatalogueError(f"{listed} is {' or '.join(made)}; for a {fabrication} section give a 'shape'")
    dimensions = {key: size / 1e3 for key, size in millimetres.items()}
    if shape == "RHS":
        dimensions["r"], dimensions["r_i"] = corner_radii(dimensions["t"], fabrication)
    return CatalogueSection(listed, shape, fabrication, dimensions)


def listed_name(name: str) -> str | None:
    """The catalogue's spelling of `name`, if it has that section."""
    row = _index().get(_key(name))
    return row[0] if row else None


def section_names() -> list[str]:
    return [name for name, _, _ in _index().values()]


def nearest_sections(name: str) -> str:
    """A sentence that offers the nearest names, with a leading space, or "" if none is near."""
    series, sizes = _key(name)
    index = _index()
    alike = [key for key in index if key[0] == series and len(key[1]) == len(sizes)]
    if alike:
        alike.sort(key=lambda key: _distance(key[1], sizes))
        nearest = [index[key][0] for key in alike[:_SUGGESTIONS]]
    else:
        nearest = difflib.get_close_matches(name.upper()[:_LONGEST_NAME], section_names(), _SUGGESTIONS)
    return f" The nearest in the catalogue: {', '.join(nearest)}." if nearest else ""


def _distance(first: tuple[float, ...], second: tuple[float, ...]) -> tuple[float, float]:
    """The outline counts before the wall, and whichever way round it is written."""
    return math.dist(sorted(first[:-1]), sorted(second[:-1])), abs(first[-1] - second[-1])


def _key(name: str) -> _Key:
    if len(name) > _LONGEST_NAME:
        return "", ()
    text = latin_capitals(name).translate(_SPELLINGS)
    sizes = tuple(map(float, _NUMBER.findall(text)))
    series = re.sub(r"[\s_–-]", "", _NUMBER.sub("#", text))
    series = re.sub(r"^HE#([ABM])$", r"HE\1#", series)
    if series in ("SHS#X#X#", "RHS#X#X#") and len(sizes) == 3 and sizes[0] == sizes[1]:
        return "SHS#X#", sizes[1:]
    return series, sizes


@cache
def _index() -> dict[_Key, _Row]:
    return {_key(row[0]): row for row in (*_rolled(), *_hollow())}


def _rolled() -> Iterator[_Row]:
    (_, *keys), *rows = csv.reader((_FOLDER / "rolled_sections.csv").read_text("utf-8").splitlines())
    for name, *sizes in rows:
        yield name, "I", dict(zip(keys, map(float, sizes), strict=True))


def _hollow() -> Iterator[_Row]:
    for outline, walls in csv.reader((_FOLDER / "hollow_sections.csv").read_text("utf-8").splitlines()[1:]):
        sides = _key(outline)[1]
        is_round = outline.startswith("CHS")
        size = {"d": sides[0]} if is_round else {"h": sides[0], "b": sides[-1]}
        for wall in walls.split():
            yield f"{outline}x{wall}", "tube" if is_round else "RHS", size | {"t": float(wall)}
