"""Several models side by side, with their masses."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..checks.calculation import Calculation
from ..checks.masses import Masses, find_masses
from ..files import InputError, Location, Problem
from ..reports.alternatives import Design, add_alternatives
from ..reports.documents import document
from ..reports.layout import Page
from .arguments import FilePaths, Model, Names, calculate
from .compare import Comparison, comparison_of
from .printable import Abridged


@dataclass(frozen=True, eq=False)
class Alternative(Comparison):
    """One model's comparison, with its `file`, its `mass` and the `masses` of its members, in kg."""

    file: str
    _masses: Masses = field(repr=False)
    _notes: tuple[Problem | str, ...] = field(repr=False)

    @property
    def masses(self) -> dict[str, float | None]:
        return dict(self._masses.members)

    @property
    def mass(self) -> float | None:
        """None unless the mass of every member is known."""
        return self._masses.total

    def to_dict(self) -> dict[str, Any]:
        masses = {"total": self.mass, "members": self.masses, "notes": self._masses.notes}
        return super().to_dict() | document(file=self.file, masses=masses)


@dataclass(frozen=True, eq=False)
class Alternatives(Abridged):
    """The `models`, in the order given."""

    models: tuple[Alternative, ...]

    @property
    def notes(self) -> tuple[str, ...]:
        """On the input, each with its file."""
        return tuple(
            f"{model.file}: " * (isinstance(note, str) or note.location.file != model.file) + str(note)
            for model in self.models
            for note in model._notes
        )

    def to_dict(self) -> dict[str, Any]:
        return document(models=[model.to_dict() for model in self.models])

    def _add_to(self, page: Page) -> None:
        add_alternatives(page, [Design(m.file, m.title, m.codes, m._masses) for m in self.models])

    def _repr_html_(self) -> str:
        from ..reports.notebook import page_html

        return page_html("", "compare", self._add_to)


def _alternative(calculation: Calculation) -> Alternative:
    found, file = vars(comparison_of(calculation)), calculation.structure.origins.name
    return Alternative(**found, file=file, _masses=find_masses(calculation), _notes=calculation.located_notes)


def compare_models(
    models: Model | Sequence[Model],
    codes: Names = (),
    *,
    rules: FilePaths = (),
    methods: Names = (),
    annexes: Names = (),
) -> Alternatives:
    """As `compare` for each model, and its mass. Without `codes`, each is checked against those it names."""
    if not models:
        raise InputError.at(Location("models"), "name at least one model file")
    found: list[Alternative] = []
    problems: list[Problem] = []
    for index, model in enumerate([models] if isinstance(models, str | os.PathLike | Mapping) else models):
        try:
            calculation = calculate(model, codes, rules, methods, annexes=annexes, name=f"model {index + 1}")
            found.append(_alternative(calculation))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return Alternatives(tuple(found))
