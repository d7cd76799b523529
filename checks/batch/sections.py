"""Each distinct section of a table, looked up or computed once."""

import math
from collections.abc import Mapping
from typing import Any

from ...model import CatalogueError, find_section
from ...model.schema import SectionEntry
from ...model.sections.catalogue import listed_name
from ...model.sections.values import SECTION_LABELS, section_faults, section_values

_SAME_SIZE = 0.01
_MOST_SUGGESTIONS = 50  # a search for the nearest name reads the whole catalogue


class Sections:
    def __init__(self) -> None:
        self.hot_finished: dict[str, None] = {}  # taken to be so; an ordered set
        self.russian: dict[str, None] = {}
        self.unlisted: dict[str, None] = {}  # names that are only labels
        self._unknown = 0

    def describe(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """All values and labels of a section, from those in a row. Raises ValueError with the cause."""
        entry = dict(given)
        name = entry.pop("section", None)
        if name is None and not entry:
            raise ValueError("the section is not given")
        if name is not None and listed_name(name) is None and ("shape" in entry or "A" in entry):
            self.unlisted[name] = None
        elif name is not None:
            entry |= self._look_up(name, entry)
        section = SectionEntry.model_construct(**entry)
        if faults := section_faults(section):
            raise ValueError("; ".join(faults))
        return section_values(section) | {key: entry.get(key) for key in SECTION_LABELS}

    def _look_up(self, name: str, entry: Mapping[str, Any]) -> dict[str, Any]:
        if listed_name(name) is None:
            self._unknown += 1
            if self._unknown > _MOST_SUGGESTIONS:
                raise CatalogueError(f"the catalogue has no section '{name}'.")
        found = find_section(name, entry.get("fabrication"))
        if entry.get("shape", found.shape) != found.shape:
            raise ValueError(f"{found.name} has the shape {found.shape}, not {entry['shape']}")
        for key, size in found.dimensions.items():
            if not math.isclose(entry.get(key, size), size, rel_tol=_SAME_SIZE):
                raise ValueError(f"{found.name} has {key} = {size * 1e3:g} mm, not {entry[key] * 1e3:g} mm")
        if found.fabrication == "hot-finished" and "fabrication" not in entry:
            self.hot_finished[found.name] = None
        if found.is_sto_aschm:
            self.russian[found.name] = None
        return {"shape": found.shape, "fabrication": found.fabrication, **found.dimensions}
