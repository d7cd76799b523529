"""Forces, critical load factors and modes, with no code check."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..checks.forces import CombinationForces, analyse_combinations
from ..files import InputError, Location, write_whole
from ..reports.documents import document
from ..reports.forces import CONVENTIONS, add_forces, combination_data
from ..reports.layout import Page
from ..reports.load_paths import paths_csv
from .arguments import FilePath, FilePaths, Model, Names, calculate, file_of, refuse_overwriting
from .printable import Abridged


@dataclass(frozen=True, eq=False)
class Analysis(Abridged):
    """For each combination: `alpha_cr`, `modes`, `first_order` and `second_order`, in SI."""

    title: str
    combinations: dict[str, CombinationForces]
    notes: tuple[str, ...]  # on the input
    _model: Path | None = field(repr=False)

    def write_path(self, path: FilePath) -> None:
        """Write the load paths as a table (.csv) or a plot (.png, .svg), over any file but the model."""
        target, at = Path(path), Location(str(path))
        paths = {name: forces.load_paths for name, forces in self.combinations.items()}
        if (suffix := target.suffix.lower()) not in (".csv", ".png", ".svg"):
            raise InputError.at(at, "the name of a load path's file ends in .csv, .png or .svg")
        refuse_overwriting(path, [self._model], "this is the model; name another file for the load path")
        if not all(paths.values()):
            raise InputError.at(at, "there is no load path; analyse with large_displacement=True")
        if suffix == ".csv":
            write_whole(target, paths_csv(paths))
        else:
            from ..reports.calculation.path_chart import path_image

            write_whole(target, path_image(paths, suffix))

    def to_dict(self) -> dict[str, Any]:
        combinations = {name: combination_data(forces) for name, forces in self.combinations.items()}
        return document(title=self.title, combinations=combinations, notes=self.notes)

    def _add_to(self, page: Page) -> None:
        page.line(self.title)
        add_forces(page, self.combinations)
        page.heading(CONVENTIONS)

    def _repr_html_(self) -> str:
        from ..reports.notebook import page_html

        return page_html(self.title, "analyse", lambda page: add_forces(page, self.combinations), level=3)


def analyse(
    model: Model,
    *,
    codes: Names = (),
    rules: FilePaths = (),
    combination: str | None = None,
    modes: int = 3,
    large_displacement: bool = False,
) -> Analysis:
    """Analyse the perfect structure. The first code only supplies what a material lacks, such as E."""
    calculation = calculate(model, codes, rules)
    structure = calculation.structure
    combinations = analyse_combinations(calculation, modes, combination, large_displacement)
    return Analysis(structure.title, combinations, tuple(map(str, structure.notes)), file_of(model))
