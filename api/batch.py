"""A table of members against several codes."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from ..checks.batch.calculation import STATUSES, TableCalculation
from ..checks.batch.verdicts import NO_CHECK
from ..files import Location
from ..reports.batch import extended_table, idle_notes, reading_notes, summary_text
from ..reports.documents import document
from .arguments import FilePath, FilePaths, Names, catalogue_with, names, refuse_overwriting
from .explain import Explanation


@dataclass(frozen=True, eq=False)
class Batch:
    """The verdicts on the rows of a table. A row is named by its line in the file."""

    _calculation: TableCalculation = field(repr=False)
    _source: Path = field(repr=False)

    @cached_property
    def notes(self) -> tuple[str, ...]:
        """On the input: which columns were used, and which only kept."""
        calculation = self._calculation
        return (*reading_notes(calculation), *idle_notes(calculation), *calculation.code_notes)

    @property
    def errors(self) -> tuple[str, ...]:
        """What is wrong with each row that could not be read."""
        table, error = self._calculation.table, self._calculation.error
        return tuple(f"{table.name}:{table.lines[row]}: {error(row)}" for row in self._calculation.bad_rows)

    @property
    def verdict(self) -> str:
        """The worst status of any row: pass, incomplete, fail or error."""
        return STATUSES[max(code.status.max() for code in self._calculation.outcomes)]

    def explain(self, line: int) -> Explanation:
        """Derive a row's governing check under each code, or the check that leaves it incomplete."""
        calculation = self._calculation
        derivations = tuple(zip(calculation.derive(line), calculation.packs, strict=True))
        message = calculation.message(calculation.table.lines.tolist().index(line))
        notes = (*self.notes, *([f"line {line}: {message}"] if message else []))
        return Explanation(f"{calculation.table.name}, line {line}", notes, derivations)

    def write(self, path: FilePath) -> None:
        """Write the table with its results, as CSV or xlsx. Any file but the table itself is overwritten."""
        cause = "this is the table itself; name another file for the results"
        refuse_overwriting(Path(path), [self._source], cause)
        extended_table(self._calculation).write(Path(path))

    def to_csv(self) -> str:
        return extended_table(self._calculation).csv(line_end="\n")

    def to_dict(self) -> dict[str, Any]:
        calculation = self._calculation
        rows = [
            {"line": line, "codes": [], "message": calculation.message(row) or None}
            for row, line in enumerate(calculation.table.lines.tolist())
        ]
        for code in calculation.outcomes:
            checks = {
                number: {"clause": rule.clause, "limit_state": check.limit_state, "method": check.method}
                for number, rule in enumerate(code.checks)
                if (check := rule.check)
            }
            checks[NO_CHECK] = dict.fromkeys(checks[0])
            columns = (code.status, code.utilisation, code.governing)
            for row, status, value, check in zip(rows, *(each.tolist() for each in columns), strict=True):
                found = {"status": STATUSES[status], "utilisation": None if math.isnan(value) else value}
                row["codes"].append({"code": code.code, **found, **checks[check]})
        return document(verdict=self.verdict, notes=self.notes) | {"rows": rows}

    def __str__(self) -> str:
        return summary_text(self._calculation)


def batch(
    table: FilePath,
    codes: Names,
    *,
    compression: str | None = None,
    columns: Mapping[str, str] | None = None,
    constants: Mapping[str, object] | None = None,
    rules: FilePaths = (),
    methods: Names = (),
    encoding: str | None = None,
    sheet: str | None = None,
    strict: bool = False,
) -> Batch:
    """Check each row of a CSV or xlsx table as a straight member with the forces that it gives.

    `compression` is `positive` or `negative`. `columns` maps the table's headings to ours, or to "" for a
    column that is only kept. `constants` stand for columns that the table lacks. With `strict`, a row that
    rests on an unverified rule is incomplete instead of a pass.
    """
    catalogue = catalogue_with(rules)
    calculation = TableCalculation(
        Path(table),
        [catalogue.load(code, Location("--code")) for code in dict.fromkeys(names(codes))],
        mapping=columns or {},
        constants={name: str(value) for name, value in (constants or {}).items()},
        compression=compression,
        methods=names(methods),
        encoding=encoding,
        sheet=sheet,
        strict=strict,
    )
    return Batch(calculation, Path(table).absolute())
