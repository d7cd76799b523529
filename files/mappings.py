"""Python's own objects as input: each value becomes the text that would stand for it in a file."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from enum import Enum
from numbers import Integral, Real
from typing import Any

import numpy as np
from pint import Quantity

from .input_data import InputData, KeyPath, Origins, as_written, path_text, text_digest
from .problems import InputError, Location, Problem
from .text import MAX_BYTES, MAX_DEPTH, MAX_MEGABYTES, TOO_DEEP

_LEAST_BYTES_PER_VALUE = 10  # a value costs time however short it is


@dataclass(frozen=True)
class _KeyLocation(Location):
    keys: str = ""

    def __str__(self) -> str:
        return f"{self.file}: {self.keys}" if self.keys else self.file


@dataclass(frozen=True, eq=False)
class _KeyOrigins(Origins):
    """With no lines to name, a place is its path of keys."""

    is_file = False
    data: Any = field(default=None, repr=False)

    def location(self, *path: str | int) -> Location:
        written = as_written(self.data, path)
        steps = (step for step in path if isinstance(step, str) or step in written)
        return _KeyLocation(self.name, keys=path_text(steps))

    def problem(self, path: KeyPath, message: str, at: KeyPath) -> Problem:
        return Problem(Location(self.name), f"{path_text(path)}: {message}" if path else message)


def read_mapping(mapping: object, name: str) -> InputData:
    """A copy that shares nothing with the caller's objects. It has the limits of a file."""
    size = 0

    def copy(value: Any, path: KeyPath, holders: tuple[int, ...]) -> Any:
        nonlocal size
        try:
            text = None if _is_collection(value) else _text(value)
            size += max(len(f"{path[-1] if path else ''}{text or ''}".encode()), _LEAST_BYTES_PER_VALUE)
            if size > MAX_BYTES:
                raise ValueError(f"as a file it would pass the limit of {MAX_MEGABYTES} MB here")
            if text is not None:
                return text
            if id(value) in holders:
                raise ValueError(f"this {type(value).__name__} contains itself")
            if len(path) == MAX_DEPTH:
                raise ValueError(TOO_DEEP)
            holders += (id(value),)
            if isinstance(value, Mapping):
                return {key: copy(value[own], (*path, key), holders) for key, own in _keys(value).items()}
            return [copy(item, (*path, index), holders) for index, item in enumerate(value)]
        except (ValueError, OverflowError) as error:
            raise InputError([_KeyOrigins(name, "").problem(path, str(error), path)]) from None

    data = copy(mapping, (), ())
    return InputData(data, _KeyOrigins(name, text_digest(json.dumps(data)), data=data))


def _is_collection(value: Any) -> bool:
    """Subclasses of NumPy's array are not: their items may drop a mask or a unit."""
    if isinstance(value, Quantity) or type(value) is np.ndarray:
        return np.ndim(value) > 0
    return not isinstance(value, str | bytes | bytearray) and isinstance(value, Mapping | Sequence)


def _keys(mapping: Mapping[Any, Any]) -> dict[str, Any]:
    keys: dict[str, Any] = {}
    for key in mapping:
        if (text := _text(key, "text or a number as a key")) in keys:
            raise ValueError(f"'{text}' is given twice, as {keys[text]!r} and {key!r}")
        keys[text] = key
    return keys


def _text(value: Any, wanted: str = "text, a number, a pint quantity, a list or a mapping") -> str:
    match value:
        case None:
            return ""
        case Enum():
            return _text(value.value)
        case bool() | np.bool_():
            return str(value).lower()
        case str() | Integral() | date():
            return str(value)
        case Real() | Decimal():
            if not np.isfinite(float(value)):
                raise ValueError(f"{value} is not a finite number")
            # As a float, NumPy's float32 of 1.1 would be 1.100000023841858.
            return str(value if isinstance(value, np.floating | Decimal) else float(value))
        case _ if isinstance(value, Quantity):
            return f"{_text(value.magnitude)} {value.units:~C}".strip()
        case np.ndarray(ndim=0) if type(value) is np.ndarray:
            return _text(value[()])
    raise ValueError(f"expected {wanted}, found an object of type {type(value).__name__}")
