"""The load factor at which a model fails."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ..checks.calculation import choose
from ..checks.capacity.load_factors import CodeCapacity, code_capacities, frozen_values
from ..checks.capacity.scaled_loads import unknown_critical_loads
from ..reports.capacity import add_capacities
from ..reports.documents import attributes, document
from ..reports.layout import Page
from .arguments import FilePaths, Model, Names, calculate
from .printable import Abridged


@dataclass(frozen=True, eq=False)
class Capacity(Abridged):
    """A model's load factors under each code. `capacity["en1993-1-1:2005"]` picks one."""

    title: str
    codes: tuple[CodeCapacity, ...]
    notes: tuple[str, ...]  # on the input

    def __getitem__(self, code: str) -> CodeCapacity:
        for found in self.codes:
            if found.code == code:
                return found
        raise KeyError(f"{code!r} is not among {', '.join(found.code for found in self.codes)}")

    __iter__ = None

    def to_dict(self) -> dict[str, Any]:
        codes = [attributes(each, "code factor complete verdicts methods") for each in self.codes]
        return document(title=self.title, codes=codes, notes=self.notes)

    def _add_to(self, page: Page) -> None:
        add_capacities(page, self.title, self.codes)


def capacity(
    model: Model,
    codes: Names = (),
    *,
    rules: FilePaths = (),
    methods: Names = (),
    combination: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Capacity:
    """The factor on all loads of each combination at which each method reaches 1, and the verdict turns.

    There is a search for each code and combination. After every trial, and at the end, `progress` is called
    with the number of searches finished and the total.
    """
    calculation = calculate(model, codes, rules, methods)
    choose(combination, list(calculation.structure.combinations), "combination")
    found = code_capacities(calculation, combination, progress)
    notes = (
        *calculation.notes,
        *dict.fromkeys(frozen_values(calculation)),
        *unknown_critical_loads(calculation),
    )
    return Capacity(calculation.structure.title, found, notes)
