"""Check an input against a pydantic schema, and word the faults for someone who knows only the file."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, TypeAdapter, ValidationError

from ..units import quoted
from .input_data import InputData, KeyPath
from .json_schema import Shorthand
from .problems import InputError, Problem, suggest
from .respelling import Input, fields_of, is_model, respelt, unwrapped

T = TypeVar("T")

_EXPECTED = {
    "dict_type": "keys with values",
    "model_type": "keys with values",
    "list_type": "a list",
    "tuple_type": "a list",
    "string_type": "a single value",
    "int_type": "a whole number",
    "int_parsing": "a whole number",
    "float_type": "a number",
    "float_parsing": "a number",
    "finite_number": "a finite number",
    "bool_type": "true or false",
    "bool_parsing": "true or false",
    "literal_error": "{expected}",
}


class Strict(BaseModel):
    """The base of every schema: an unknown key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def _as_list(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


OneOrMany = Annotated[list[T], BeforeValidator(_as_list), Shorthand()]


def validate(schema: type[T], source: InputData, path: KeyPath = ()) -> T:
    """Read the data at `path` as `schema`, or raise an InputError that lists every fault."""
    data = source.data
    for step in path:
        data = data[step]
    try:
        if is_model(schema):
            return schema.model_validate(data)  # pyright: ignore[reportAttributeAccessIssue]
        return TypeAdapter(schema).validate_python(data)
    except ValidationError as error:
        problems = [_problem(fault, schema, source, path) for fault in error.errors(include_url=False)]
        raise InputError.by_line(source.with_causes(problems)) from None


def read_as(schema: type[T], source: Input) -> tuple[T, Input]:
    """Like `validate`, for keys and choices in any letter case. The input returned has the schema's."""
    try:
        return validate(schema, source), source
    except InputError:
        tidy = respelt(schema, source)
        if tidy.data == source.data:
            raise
    return validate(schema, tidy), tidy


def _problem(fault: Mapping[str, Any], schema: Any, source: InputData, base: KeyPath) -> Problem:
    inner: KeyPath = fault["loc"]
    if fault["type"] == "extra_forbidden":
        key, keys = str(inner[-1]), _words_at(schema, inner[:-1])
        hint = suggest(key, keys) or (f" The keys here are {', '.join(keys)}." if keys else "")
        return source.problem(base + inner[:-1], f"unknown key '{key}'.{hint}", inner[-1:])
    if fault["type"] == "missing" and inner:
        absent = f"item {inner[-1] + 1}" if isinstance(inner[-1], int) else f"'{inner[-1]}'"
        return source.problem(base + inner[:-1], f"{absent} is missing")
    is_choice = fault["type"] == "literal_error" and isinstance(fault["input"], str)
    hint = suggest(fault["input"], _words_at(schema, inner)) if is_choice else ""
    return source.problem(base + inner, _wording(fault) + (hint and f".{hint}"))


def _wording(fault: Mapping[str, Any]) -> str:
    kind, context, found = fault["type"], fault.get("ctx", {}), fault["input"]
    if kind in ("value_error", "assertion_error"):
        return str(context["error"])
    if kind in ("too_short", "too_long"):
        bound, key = ("least", "min_length") if kind == "too_short" else ("most", "max_length")
        count = context[key]
        return f"expected at {bound} {count} item{'s' * (count != 1)}, found {context['actual_length']}"
    if kind == "string_too_short" and found == "":
        return "the value is empty"
    if kind not in _EXPECTED:
        return fault["msg"]
    return f"expected {_EXPECTED[kind].format(**context)}, found {_sketch(found)}"


def _sketch(value: Any) -> str:
    if isinstance(value, dict):
        return "keys with values"
    if isinstance(value, list):
        return "a list"
    return quoted(text) if (text := str(value)) else "nothing"


def _words_at(annotation: Any, path: KeyPath) -> list[str]:
    """The keys or the choices that the schema allows at `path`."""
    origin, arguments = unwrapped(annotation)
    if origin is Literal:
        return list(arguments)
    if is_model(origin):
        fields = fields_of(origin)
        return _words_at(fields.get(str(path[0])), path[1:]) if path else list(fields)
    if not path or not arguments:
        return []
    return _words_at(arguments[1 if origin is dict else 0], path[1:])  # a tuple's items are all alike
