"""Keys and choices in the schema's own spelling, where letter case or spaces leave one reading."""

from dataclasses import replace
from functools import cache
from types import UnionType
from typing import Annotated, Any, Literal, TypeGuard, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel

from .input_data import InputData
from .spelling import spelt_as

Input = TypeVar("Input", bound=InputData)


def respelt(schema: Any, source: Input) -> Input:
    """The names that the user chose, such as those of nodes and rules, stay as they are."""
    return replace(source, data=_respelt(schema, source.data))


def is_model(annotation: Any) -> TypeGuard[type[BaseModel]]:
    return isinstance(annotation, type(BaseModel))


@cache
def fields_of(model: type[BaseModel]) -> dict[str, Any]:
    return {field.alias or name: field.annotation for name, field in model.model_fields.items()}


def unwrapped(annotation: Any) -> tuple[Any, tuple[Any, ...]]:
    """The type and its arguments, without validators. The schemas' only unions are with None."""
    origin, arguments = get_origin(annotation) or annotation, get_args(annotation)
    return unwrapped(arguments[0]) if origin in (Annotated, Union, UnionType) else (origin, arguments)


def _respelt(annotation: Any, data: Any) -> Any:
    """A copy, because YAML aliases share their data."""
    origin, arguments = unwrapped(annotation)
    if origin is Literal and isinstance(data, str):
        return spelt_as(data, arguments)
    if origin in (list, tuple):
        is_list = isinstance(data, list)
        return [_respelt(arguments[0], item) for item in data] if is_list else _respelt(arguments[0], data)
    if origin is dict and isinstance(data, dict):
        return {key: _respelt(arguments[1], value) for key, value in data.items()}
    if is_model(origin) and isinstance(data, dict):
        return _respelt_keys(origin, data)
    return data


def _respelt_keys(model: type[BaseModel], data: dict[str, Any]) -> dict[str, Any]:
    fields, entries = fields_of(model), {}
    for typed, value in data.items():
        key = spelt_as(typed, fields)
        # Beside the keys of the schema, a combination has load cases, which may have any name.
        is_users_name = model.model_config.get("extra") == "allow" and not str(value)[:1].isalpha()
        if is_users_name or key in data or key in entries:
            key = typed
        entries[key] = _respelt(fields.get(key), value)
    return entries
