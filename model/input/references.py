"""The entries of a model's `values` block, and the keys that name one in place of a number."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ...files import InputData, KeyPath, folded, respelt, validate
from ..properties import LIMITS
from ..schema import CombinationEntry, ModelFile, ValueEntry

VALUE_NAME = re.compile(r"[^\W\d]\w*")
_REFERENCE = re.compile(rf"\s*(-?)\s*({VALUE_NAME.pattern})\s*")
_LOAD_UNITS = {"F_x": "N", "F_z": "N", "M_y": "Nm", "q_x": "N/m", "q_z": "N/m", "q_normal": "N/m"}


class Reference(NamedTuple):
    path: KeyPath
    name: str
    negated: bool
    unit: str  # the SI unit that the key needs


def read_references(source: InputData) -> tuple[InputData, dict[str, ValueEntry], list[Reference]]:
    """With the model in the schema's spelling, which the references' paths follow."""
    if not isinstance(source.data, dict) or "values" not in map(folded, source.data):
        return source, {}, []
    source = respelt(ModelFile, source)
    references = [
        Reference(path, found[2], bool(found[1]), unit)
        for path, text, unit in _nameable(source.data)
        if isinstance(text, str) and (found := _REFERENCE.fullmatch(text))
    ]
    return source, validate(dict[str, ValueEntry], source, ("values",)), references


def _entries(block: Any) -> list[tuple[Any, Any]]:
    """Nothing for a block of the wrong shape, which the model's schema reports."""
    return list(block.items()) if isinstance(block, dict) else []


def _nameable(data: dict[str, Any]) -> Iterator[tuple[KeyPath, Any, str]]:
    """The keys that may hold a name, each with what it holds and its unit."""
    for case, given in _entries(data.get("loads")):
        loads = [((i,), load) for i, load in enumerate(given)] if isinstance(given, list) else [((), given)]
        for index, load in loads:
            for key, text in _entries(load):
                if key in _LOAD_UNITS:
                    yield ("loads", case, *index, key), text, _LOAD_UNITS[key]
    for name, factors in _entries(data.get("combinations")):
        for case, text in _entries(factors):
            if case not in CombinationEntry.model_fields:
                yield ("combinations", name, case), text, ""
    for name, member in _entries(data.get("members")):
        for key, text in _entries(member):
            if key in LIMITS:
                yield ("members", name, key), text, "m"


def filled_in(data: Any, numbers: Mapping[KeyPath, str], path: KeyPath = ()) -> Any:
    """A copy, because two keys may share their data."""
    if isinstance(data, dict):
        return {key: filled_in(item, numbers, (*path, key)) for key, item in data.items()}
    if isinstance(data, list):
        return [filled_in(item, numbers, (*path, index)) for index, item in enumerate(data)]
    return numbers.get(path, data)
