"""What all JSON documents share."""

import math
from dataclasses import asdict, is_dataclass
from typing import Any

FORMAT = 1


def document(**content: object) -> dict[str, Any]:
    """Plain lists, dicts and numbers. A dataclass becomes a dict, and a number that is not finite None."""
    return _plain({"format": FORMAT, **content})


def attributes(owner: object, names: str) -> dict[str, Any]:
    """Those that `names` lists, in that order. A key is a promise, so none enters by itself."""
    return {name: getattr(owner, name) for name in names.split()}


def _plain(value: Any) -> Any:
    if value is None or type(value) in (str, bool, int):
        return value
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    return _plain(asdict(value)) if is_dataclass(value) and not isinstance(value, type) else value
