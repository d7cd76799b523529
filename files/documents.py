"""YAML as plain dicts, lists and text, with the line of every key.

The tree is built from the parser's events. No scalar is typed, so `NO` and `5.10` survive, and the limits
apply before anything deep or large has been built.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NoReturn

import yaml
from yaml.reader import ReaderError

from ..units import is_unit
from .input_data import InputData, Lines, Origins, text_digest
from .pasting import looks_pasted, plain_readings
from .problems import InputError, Location, Problem
from .text import MAX_BYTES, MAX_DEPTH, MAX_MEGABYTES, TOO_DEEP, read_decoded, too_large

# A value costs time however short it is, so that what aliases repeat counts at no less than this.
_LEAST_BYTES_PER_REPEAT = 20
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_MERGE_KEY = "<<"
_DIGITS = "0123456789"
_WHOLE_NUMBER = re.compile(r"[-+−]?[0-9][0-9\s]*")


@dataclass(frozen=True, eq=False)
class Document(InputData):
    """An empty file is an empty mapping."""

    text: str = field(default="", repr=False)
    _split_numbers: tuple[Problem, ...] = field(default=(), repr=False)

    def with_causes(self, problems: Iterable[Problem]) -> list[Problem]:
        """The problems, with those on a line where a decimal comma split a list replaced by that cause."""
        causes = {cause.location: cause for cause in reversed(self._split_numbers)}
        return [causes.get(problem.location, problem) for problem in problems]


def read_yaml(path: str | Path) -> Document:
    text, notes = read_decoded(path)
    return parse_yaml(text, str(path), notes)


def parse_yaml(text: str, name: str, notes: tuple[Problem, ...] = ()) -> Document:
    if len(text) > MAX_BYTES:
        raise too_large(name, MAX_MEGABYTES)
    builder = _build(text, name)
    if builder.problems or builder.looks_pasted:
        builder = _plainly_read(text, name) or builder
    if builder.problems:
        raise InputError(builder.problems)
    root = builder.root
    data, lines = ({}, None) if root is None or root.data == "" else (root.data, root.lines)
    return Document(data, Origins(name, text_digest(text), lines), notes, text, tuple(builder.split_numbers))


def _plainly_read(text: str, name: str) -> "_DocumentBuilder | None":
    """The reading with plain spaces and quotes, if there is exactly one."""
    readings = (_build(plain, name) for plain in plain_readings(text))
    sound = [(each, each.root.data) for each in readings if each.root and not each.problems]
    return sound[0][0] if sound and all(data == sound[0][1] for _, data in sound) else None


def _build(text: str, name: str) -> "_DocumentBuilder":
    builder = _DocumentBuilder(name, len(text))
    try:
        for event in yaml.parse(text, _LOADER):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        builder.problems.append(_syntax_problem(error, text, name))
    except ReaderError as error:
        character = chr(error.character) if isinstance(error.character, int) else error.character
        line = text.count("\n", 0, max(text.find(character), 0)) + 1
        builder.problems.append(Problem(Location(name, line), f"the character {character!r} is not allowed"))
    return builder


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, name: str) -> Problem:
    line = error.problem_mark.line + 1 if error.problem_mark else None
    if "nesting depth" in str(error.problem):  # libyaml scans ahead, and can meet its own limit first
        return Problem(Location(name, line), TOO_DEEP)
    message = f"not valid YAML: {error.problem}"
    if error.context and error.context_mark:
        message += f" ({error.context} that starts on line {error.context_mark.line + 1})"
    lines = text.split("\n")
    if line and line <= len(lines) and lines[line - 1].lstrip(" ").startswith("\t"):
        message += "; indent with spaces, not tabs"
    return Problem(Location(name, line), message)


@dataclass(slots=True)
class _Node:
    data: Any
    lines: Lines | None
    line: int
    anchor: str | None = None
    size: int = _LEAST_BYTES_PER_REPEAT  # what an alias of this node adds to the file
    depth: int = 0
    key: "_Node | None" = None  # in an open mapping: the key that awaits its value


class _DocumentBuilder:
    def __init__(self, name: str, size: int) -> None:
        self.problems: list[Problem] = []
        self.root: _Node | None = None
        self.looks_pasted = False
        self.split_numbers: list[Problem] = []
        self._last_scalar: Any = None
        self._split_key: tuple[str, Problem] | None = None
        self._name = name
        self._expanded_size = size
        self._open: list[_Node] = []
        self._anchors: dict[str, _Node] = {}

    def take(self, event: Any) -> None:
        line = event.start_mark.line + 1
        if getattr(event, "tag", None) is not None:
            remedy = "quote text that starts with '!'"
            self._refuse(line, f"YAML tags are not supported ('{event.tag}'); {remedy}")
        if isinstance(event, yaml.ScalarEvent):
            if not event.style:
                self._inspect(event, line)
            size = max(len(event.value), _LEAST_BYTES_PER_REPEAT)
            self._add(_Node(event.value, None, line, event.anchor, size))
        elif isinstance(event, yaml.CollectionStartEvent):
            self._check_depth(1, line)
            data = {} if isinstance(event, yaml.MappingStartEvent) else []
            self._open.append(_Node(data, {}, line, event.anchor, depth=1))
        elif isinstance(event, yaml.CollectionEndEvent):
            node = self._open.pop()
            if isinstance(node.data, dict) and _MERGE_KEY in node.data:
                self._merge(node)
            self._add(node)
        elif isinstance(event, yaml.AliasEvent):
            self._add(self._expand(str(event.anchor), line))
        elif isinstance(event, yaml.DocumentStartEvent) and self.root is not None:
            self._refuse(line, "a second YAML document starts here; a file holds only one")

    def _inspect(self, event: Any, line: int) -> None:
        """Look at unquoted text for traces of pasting, and for a decimal comma taken as a separator."""
        value, before, self._last_scalar = event.value, self._last_scalar, event
        if not value.isascii() and looks_pasted(value):
            self.looks_pasted = True
        if not value or value[0] not in _DIGITS or before is None or not before.value[-1:].isdigit():
            return
        end, start = before.end_mark, event.start_mark
        if (end.line, end.column + 1) != (start.line, start.column) or not self._open:
            return
        typed, parent = f"{before.value},{value}", self._open[-1]
        cause = Problem(
            Location(self._name, line),
            f"inside brackets a comma separates items, so '{typed}' is read as '{before.value}' and "
            f"'{value}'; write a decimal point and no thousands separator, or put it in double quotes",
        )
        if isinstance(parent.data, dict):
            self._split_key = (value, cause)
        elif _WHOLE_NUMBER.fullmatch(before.value) and (unit := value.lstrip(_DIGITS)) and is_unit(unit):
            self.split_numbers.append(cause)

    def _add(self, node: _Node) -> None:
        if node.anchor is not None:
            self._anchors[node.anchor] = node
        if not self._open:
            self.root = node
            return
        parent = self._open[-1]
        assert parent.lines is not None
        parent.size += node.size
        parent.depth = max(parent.depth, node.depth + 1)
        if isinstance(parent.data, list):
            parent.lines[len(parent.data)] = (node.line, node.lines)
            parent.data.append(node.data)
        elif parent.key is None:
            if not isinstance(node.data, str):
                self._refuse(node.line, "a key must be plain text, not a list or a mapping")
            parent.key = node
        else:
            key, parent.key = parent.key, None
            split, self._split_key = self._split_key, None
            if split and split[0] == key.data and node.data == "":
                self.problems.append(split[1])
            elif key.data in parent.data:
                message = f"'{key.data}' is given twice, on lines {parent.lines[key.data][0]} and {key.line}"
                self.problems.append(Problem(Location(self._name, key.line), message))
            else:
                parent.data[key.data] = node.data
                parent.lines[key.data] = (key.line, node.lines)

    def _expand(self, anchor: str, line: int) -> _Node:
        if anchor not in self._anchors:
            self._refuse(line, f"the alias '*{anchor}' has no complete anchor '&{anchor}' before it")
        node = self._anchors[anchor]
        self._check_depth(node.depth, line)
        self._expanded_size += node.size
        if self._expanded_size > MAX_BYTES:
            self._refuse(line, f"with its aliases expanded the file passes the limit of {MAX_MEGABYTES} MB")
        return _Node(node.data, node.lines, line, None, node.size, node.depth)

    def _merge(self, node: _Node) -> None:
        """Take in the keys under `<<`. A mapping's own keys win, then the earlier source."""
        assert node.lines is not None
        merged = node.data.pop(_MERGE_KEY)
        line, lines = node.lines.pop(_MERGE_KEY)
        sources = [(merged, lines)]
        if isinstance(merged, list) and lines is not None:
            sources = [(item, lines[index][1]) for index, item in enumerate(merged)]
        for source, source_lines in sources:
            if not isinstance(source, dict) or source_lines is None:
                self._refuse(line, "'<<' takes a mapping or a list of mappings")
            for key, value in source.items():
                node.data.setdefault(key, value)
                node.lines.setdefault(key, source_lines[key])

    def _check_depth(self, added: int, line: int) -> None:
        if len(self._open) + added > MAX_DEPTH:
            self._refuse(line, TOO_DEEP)

    def _refuse(self, line: int, message: str) -> NoReturn:
        raise InputError([*self.problems, Problem(Location(self._name, line), message)])
