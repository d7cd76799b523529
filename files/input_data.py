"""An input as plain dicts, lists and text, with the origin of each key. It knows no file format."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from hashlib import sha256
from typing import Any, ClassVar

from .problems import Location, Problem
from .spelling import spelt_as

KeyPath = tuple[str | int, ...]
# For each key or index of a collection: its line, and the same for what it holds.
Lines = dict[str | int, tuple[int, "Lines | None"]]


@dataclass(frozen=True, eq=False)
class Origins:
    """Where the keys of an input stand: here on the lines of a file."""

    is_file: ClassVar[bool] = True
    name: str
    digest: str  # of the whole input
    lines: Lines | None = field(default=None, repr=False)

    def location(self, *path: str | int) -> Location:
        """The line of the key or item at `path`, or else of its nearest parent."""
        line, lines = 1, self.lines
        for step in path:
            if lines and isinstance(step, str) and step not in lines:
                step = spelt_as(step, [key for key in lines if isinstance(key, str)])
            if lines is None or step not in lines:
                break
            line, lines = lines[step]
        return Location(self.name, line)

    def problem(self, path: KeyPath, message: str, at: KeyPath) -> Problem:
        return Problem(self.location(*at), f"{path_text(path)}: {message}" if path else message)


@dataclass(frozen=True, eq=False)
class InputData:
    data: Any = field(repr=False)
    origins: Origins
    notes: tuple[Problem, ...] = ()  # on how it was read

    @property
    def name(self) -> str:
        return self.origins.name

    def location(self, *path: str | int) -> Location:
        return self.origins.location(*path)

    def problem(self, path: KeyPath, message: str, key: KeyPath = ()) -> Problem:
        """Its message starts with `path`. It stands there too, or at the `key` within."""
        return self.origins.problem(as_written(self.data, path), message, as_written(self.data, path + key))

    def with_causes(self, problems: Iterable[Problem]) -> Iterable[Problem]:
        """A format may know what a fault really comes from."""
        return problems


def as_written(data: Any, path: KeyPath) -> KeyPath:
    """Drop the steps that validators added, such as the index of a single item read as a list."""
    steps: list[str | int] = []
    for step in path:
        in_list = isinstance(data, list) and isinstance(step, int) and step < len(data)
        if in_list or (isinstance(data, dict) and step in data):
            steps.append(step)
            data = data[step]  # pyright: ignore[reportArgumentType, reportCallIssue]
    return tuple(steps)


def path_text(path: Iterable[str | int]) -> str:
    """`loads.G[1].q_z`, with items counted from 1."""
    return "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in path).lstrip(".")


def text_digest(text: str) -> str:
    return sha256(text.encode("utf-8", "surrogateescape")).hexdigest()
