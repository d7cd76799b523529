"""The faults and notes of the checks between keys, gathered so that one run shows them all."""

from collections.abc import Collection

from ..files import InputData, KeyPath, Problem, suggest

# A search for the nearest name reads every name, so that thousands of faults would take minutes.
_MOST_SUGGESTIONS = 50


class ProblemLog:
    def __init__(self, source: InputData) -> None:
        self.source = source
        self.faults: list[Problem] = []
        self.notes: list[Problem] = []

    @property
    def may_suggest(self) -> bool:
        return len(self.faults) < _MOST_SUGGESTIONS

    def fault(self, path: KeyPath, message: str) -> None:
        self.faults.append(self.source.problem(path, message))

    def note(self, path: KeyPath, message: str) -> Problem:
        self.notes.append(self.source.problem(path, message))
        return self.notes[-1]

    def is_known(self, path: KeyPath, kind: str, name: str, names: Collection[str]) -> bool:
        """Whether `name` is among `names`. If it is not, that is a fault at `path`."""
        if name in names:
            return True
        hint = suggest(name, names) if self.may_suggest else ""
        self.fault(path, f"unknown {kind} '{name}'.{hint}")
        return False
