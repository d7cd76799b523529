"""Rules or a model over ranges and lists of values."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from ..checks.pack_files import PackFiles, own_packs
from ..checks.sweep import of_model
from ..checks.sweep.axes import Varied, read_axes
from ..checks.sweep.of_rules import sweep_rules
from ..checks.sweep.results import SweepTable
from ..engine.packs.pack import side_by_side
from ..files import InputError, Location, write_whole
from ..files.tables.writing import is_workbook, write_table
from ..model import read_model
from ..reports.documents import document
from ..reports.layout import Page
from ..reports.sweeps import add_sweep, cases_data, gap_data, sheet
from .arguments import FilePath, FilePaths, Model, Names, catalogue_with, file_of, names, refuse_overwriting
from .printable import Abridged

_PLOTS = (".png", ".svg")


@dataclass(frozen=True, eq=False)
class Sweep(Abridged):
    """`cases` and `differences` are as in the JSON, with numbers in SI."""

    title: str
    notes: tuple[str, ...]  # on the input
    _table: SweepTable = field(repr=False)
    _inputs: tuple[Path | None, ...] = field(repr=False)

    @cached_property
    def cases(self) -> list[dict[str, Any]]:
        return cases_data(self._table)

    @cached_property
    def differences(self) -> list[dict[str, Any]]:
        return [gap_data(self._table, gap) for gap in self._table.gaps()]

    def write_table(self, path: FilePath) -> None:
        """Write a row for each case, as .csv or .xlsx."""
        write_table(self._unused(path), *sheet(self._table))

    def write_plot(self, path: FilePath) -> None:
        """Write curves, as .png or .svg."""
        from ..reports.calculation.sweep_chart import sweep_image

        write_whole(self._unused(path), sweep_image(self.title, self._table, _plot_suffix(Path(path))))

    def _unused(self, path: FilePath) -> Path:
        refuse_overwriting(path, self._inputs, "the sweep reads this file; name another")
        return Path(path)

    def to_dict(self) -> dict[str, Any]:
        content = {"codes": [*self._table.codes], "cases": self.cases, "differences": self.differences}
        return document(title=self.title, **content, notes=self.notes)

    def _add_to(self, page: Page) -> None:
        add_sweep(page, self.title, self._table)


def _plot_suffix(path: Path) -> str:
    if path.suffix.lower() not in _PLOTS:
        raise InputError.at(Location(str(path)), "the name of a plot ends in .png or .svg")
    return path.suffix.lower()


def refuse_bad_outputs(table: FilePath | None, plot: FilePath | None) -> None:
    """So that a long sweep does not end in a complaint about a file's name."""
    for path, check in ((table, is_workbook), (plot, _plot_suffix)):
        if path is not None:
            check(Path(path))
            if not Path(path).parent.is_dir():
                raise InputError.at(Location(str(path)), "there is no such folder")


def _paths(packs: Iterable[PackFiles]) -> tuple[Path, ...]:
    return tuple(Path(pack.folder, name) for pack in packs for name in pack.texts)


def sweep_rule(
    quantities: Names, vary: Mapping[str, Varied], codes: Names, *, rules: FilePaths = ()
) -> Sweep:
    """Evaluate rules for all combinations of the values in `vary`.

    It maps a rule's name to one value, a sequence, or text such as `"235, 355 MPa"` or `"0.2..3 step 0.1"`.
    """
    if not names(codes) or not names(quantities):
        raise InputError.at(Location("sweep"), "name a rule, and at least one code with --code")
    catalogue, wanted = catalogue_with(rules), list(dict.fromkeys(names(quantities)))
    packs = side_by_side(catalogue.load(code, Location("--code")) for code in dict.fromkeys(names(codes)))
    table, notes = sweep_rules(packs, wanted, read_axes(vary))
    title = (packs[0].rules[wanted[0]].title or "") if len(wanted) == 1 else ""
    return Sweep(title, tuple(notes), table, _paths(own_packs(catalogue)))


def sweep(
    model: Model,
    vary: Mapping[str, Varied],
    codes: Names = (),
    *,
    rules: FilePaths = (),
    methods: Names = (),
    journal: FilePath | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Sweep:
    """Check a model for all combinations of the values in `vary`, whose keys are paths in the model.

    Cases found in the file `journal` are not run again. The others run in `jobs` processes, by default one
    to a core, or on the Dask `scheduler`. `progress` is called with the number finished and the total.
    """
    if jobs is not None and (jobs < 1 or scheduler):
        raise InputError.at(Location("--jobs"), "give a number from 1, and none with --scheduler")
    source, catalogue, axes = read_model(model), catalogue_with(rules), read_axes(vary)
    cases = of_model.list_cases(axes)
    job = of_model.prepare(source, catalogue, names(codes), names(methods), cases)
    kept = None if journal is None else Path(journal)
    outcomes, reused = of_model.run(job, cases, kept, jobs, scheduler, progress)
    table, notes = of_model.tabulate(job, axes, outcomes)
    if reused:
        notes.append(f"{reused} of {len(cases)} cases come from {journal}")
    inputs = (file_of(model), kept, *_paths(job.packs))
    return Sweep(str(source.data.get("title", "")), tuple(notes), table, inputs)
