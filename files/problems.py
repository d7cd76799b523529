"""Faults in a user's input, each with the place where it stands."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Self


@dataclass(frozen=True)
class Location:
    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True)
class Problem:
    location: Location
    message: str

    def __str__(self) -> str:
        return f"{self.location}: {self.message}"


class InputError(Exception):
    """Bad input. It carries every fault that was found, so that one run shows them all."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))

    @classmethod
    def at(cls, location: Location, message: str) -> Self:
        return cls([Problem(location, message)])

    @classmethod
    def by_line(cls, problems: Iterable[Problem]) -> Self:
        return cls(sorted(problems, key=lambda problem: problem.location.line or 0))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.problems,)


@contextmanager
def collecting(problems: list[Problem]) -> Iterator[None]:
    """An InputError ends the block and adds to `problems`, so that the reading goes on."""
    try:
        yield
    except InputError as error:
        problems += error.problems


def suggest(name: str, candidates: Iterable[str]) -> str:
    """A sentence that offers the nearest candidate, with a leading space, or "" if none is near."""
    by_lower_case = {candidate.lower(): candidate for candidate in candidates if candidate != name}
    nearest = difflib.get_close_matches(name.lower(), by_lower_case, n=1)
    return f" Did you mean '{by_lower_case[nearest[0]]}'?" if nearest else ""
