"""The imperfect geometry, for use in another program."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..checks.calculation import choose
from ..checks.imperfect_geometry import ImperfectPart, imperfect_geometry
from ..files import InputError, Location, write_whole
from ..reports.documents import attributes, document
from ..reports.imperfection import add_imperfection, imperfection_csv, part_data
from ..reports.layout import Page
from .arguments import FilePath, FilePaths, Model, calculate, file_of, refuse_overwriting
from .printable import Printable


@dataclass(frozen=True, eq=False)
class Imperfection(Printable):
    """A buckling mode, scaled as a code's eigenmode method scales it."""

    code: str
    combination: str
    mode: int
    parts: tuple[ImperfectPart, ...]  # one for each connected part that has the mode
    notes: tuple[str, ...]  # on the input
    _model: Path | None = field(repr=False)

    def write_csv(self, path: FilePath) -> None:
        """Write the points of the axis, in m. Any file but the model is overwritten."""
        refuse_overwriting(Path(path), [self._model], "this is the model; name another file for the CSV")
        write_whole(Path(path), imperfection_csv(self.parts))

    def to_dict(self) -> dict[str, Any]:
        parts = [part_data(part) for part in self.parts]
        return document(**attributes(self, "code combination mode"), parts=parts, notes=self.notes)

    def _add_to(self, page: Page) -> None:
        add_imperfection(page, self.code, self.combination, self.mode, self.parts)


def imperfection(
    model: Model,
    *,
    code: str | None = None,
    rules: FilePaths = (),
    combination: str | None = None,
    mode: int = 1,
) -> Imperfection:
    """Scale a mode, counted from 1, under `code`: by default the model's first.

    A model with several combinations needs `combination`.
    """
    calculation = calculate(model, code, rules)
    structure = calculation.structure
    known = list(structure.combinations)
    if choose(combination, known, "combination") is None and len(known) > 1:
        message = f"the imperfection depends on the combination; pick one of {', '.join(known)}"
        raise InputError.at(Location("--combination"), message)
    combination = known[0] if combination is None else combination
    code, *others = calculation.codes
    notes = [str(note) for note in structure.notes]
    if others:
        notes.append(f"the imperfection is that of {code}, the model's first code; --code picks another")
    parts = tuple(imperfect_geometry(calculation, code, combination, mode))
    return Imperfection(code, combination, mode, parts, tuple(notes), file_of(model))
