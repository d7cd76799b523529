"""A model with some of its values replaced, each named by its path of keys."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...files import InputData, InputError, KeyPath, Location, suggest
from ..schema import BARE_KEYS

_ITEM = re.compile(r"\[([0-9]{1,9})\](?:\.|$)")
_KEY = re.compile(r"([^.\[\]]+)(?:\.(?=.)|(?=\[)|$)")
_OPTIONAL_BLOCKS = ("set", "analysis")
_COORDINATES = {"x": "[1]", "z": "[2]"}


def with_values(source: InputData, values: Mapping[str, str]) -> InputData:
    """Raises InputError for a path that leads nowhere. Whether a value fits is left to the model's reader."""
    data, taken = source.data, dict[KeyPath, str]()
    for path, text in values.items():
        try:
            data, steps = _replaced(data, path, text, ())
        except ValueError as error:
            raise InputError.at(Location(path), str(error)) from None
        for other, name in taken.items():
            if steps[: len(other)] == other[: len(steps)]:
                raise InputError.at(Location(path), f"it is varied already by {name}")
        taken[steps] = path
    return replace(source, data=data)


def _replaced(data: Any, path: str, text: str, above: KeyPath) -> tuple[Any, KeyPath]:
    """A copy, because two keys may share their data."""
    if not path:
        return text, above
    if isinstance(data, str) and len(above) == 2 and above[0] in BARE_KEYS:
        data = {BARE_KEYS[str(above[0])]: data}
    if isinstance(data, list):
        index, rest = _item(data, _COORDINATES.get(path, path) if above[:1] == ("nodes",) else path)
        item, steps = _replaced(data[index], rest, text, (*above, index))
        return [*data[:index], item, *data[index + 1 :]], steps
    if not isinstance(data, dict):
        raise ValueError(f"the model has a single value where '{path}' would stand")
    key, rest = _key(data, path, above)
    item, steps = _replaced(data.get(key) or {}, rest, text, (*above, key))
    return data | {key: item}, steps


def _item(items: list[Any], path: str) -> tuple[int, str]:
    found = _ITEM.match(path)
    if found is None and len(items) == 1:
        return 0, path
    if found is None or not 1 <= int(found[1]) <= len(items):
        raise ValueError(f"the model has a list here; pick an item with [1] to [{len(items)}]")
    return int(found[1]) - 1, path[found.end() :]


def _key(data: dict[str, Any], path: str, above: KeyPath) -> tuple[str, str]:
    # A name in the model may itself hold a dot.
    if known := [key for key in data if path == key or path.startswith((f"{key}.", f"{key}["))]:
        key = max(known, key=len)
        return key, path[len(key) :].removeprefix(".")
    found = _KEY.match(path)
    if found is None:
        raise ValueError("write a path as in members.arch.rise or loads.G[1].q_z")
    key, rest = found[1], path[found.end() :]
    is_optional = (above[0] if above else key) in _OPTIONAL_BLOCKS
    # A new entry, such as a section that no member has, would change nothing.
    if not is_optional and (rest or len(above) < 2):
        hint = suggest(key, data) or f" There are: {', '.join(list(data)[:20])}."
        raise ValueError(f"the model has no '{key}' here.{hint}")
    return key, rest
