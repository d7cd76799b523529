"""The results of a table as columns, and what the user should know about how it was read."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from ..checks.batch.calculation import STATUSES, Outcomes, TableCalculation
from ..checks.batch.columns import Column
from ..checks.batch.names import MAIN_FORCES
from ..checks.batch.unused import idle_codes, passed_over
from ..checks.results import LIMIT, show_utilisation
from ..engine.language.arithmetic import Indices, Values
from ..files.tables.extending import AddedColumn, ExtendedTable
from .wording import counted, listed, words

_MOST_NAMES = 5


def extended_table(calculation: TableCalculation) -> ExtendedTable:
    table, cells = calculation.table, calculation.cells
    taken = {heading.strip() for heading in table.header}
    columns: list[AddedColumn] = []
    for code in calculation.outcomes:
        utilisation, clause, status = (
            _unique(f"{code.code} {what}", taken) for what in ("utilisation", "clause", "status")
        )
        columns += [
            AddedColumn(utilisation, *_utilisations(code.utilisation), is_numeric=True),
            AddedColumn(clause, _clauses(code), code.governing),
            AddedColumn(status, list(STATUSES), code.status),
        ]
    columns.append(AddedColumn(_unique("message", taken), *calculation.messages))
    decimal = cells.notation.decimal or ("," if table.delimiter == ";" else ".")
    return ExtendedTable(table, columns, "." if table.typed else decimal, cells.numeric)


def _unique(heading: str, taken: set[str]) -> str:
    return next(each for count in range(len(taken) + 1) if (each := heading + " (new)" * count) not in taken)


def _utilisations(values: Values) -> tuple[list[str], Indices]:
    """Each distinct figure is formatted once. A failure keeps the digits that tell it from 1."""
    rounded = np.round(values, 3)
    figures, index = np.unique(
        np.where((rounded == 1) & (values > LIMIT), values, rounded), return_inverse=True
    )
    return ["" if math.isnan(figure) else show_utilisation(figure) for figure in figures.tolist()], index


def _clauses(code: Outcomes) -> list[str]:
    """The limit state also keeps a spreadsheet from taking 6.3.1 for a date. The last stands for no check."""
    checks = [(rule.clause or rule.name, rule.check) for rule in code.checks]
    return [*(f"{clause} ({words(check.limit_state)})" for clause, check in checks if check), ""]


def _mapped(columns: Mapping[str, Column]) -> str:
    return ", ".join(
        (column.heading if column.heading == name else f"{column.heading} as {name}")
        + (f" [{column.unit}]" if column.unit else "")
        for name, column in columns.items()
    )


def reading_notes(calculation: TableCalculation) -> Iterator[str]:
    cells, sections = calculation.cells, calculation.members.sections
    columns = cells.columns
    yield from map(str, calculation.table.notes)
    if cells.notation.groups_thousands:
        sample = "1,250" if cells.notation.decimal == "." else "1.250"
        yield f"a cell such as {sample} is read as 1250, going by the table's decimal mark"
    yield f"columns used: {_mapped(columns.ours)}"
    if columns.rules:
        yield f"columns that replace a rule: {_mapped(columns.rules)}"
    if kept := sorted((*columns.kept, *columns.suspect), key=lambda column: column.index):
        yield f"columns only kept: {', '.join(column.heading for column in kept)}"
    for name in cells.constants:
        if name in columns.ours or name in columns.rules:
            yield f"--set {name} holds only where its column is empty"
    for force, names in MAIN_FORCES.items():
        if not cells.numbers.keys() & set(names):
            yield f"the table has no {force}, so none is taken"
    for cause, rows in calculation.members.gaps.items():
        yield f"{counted(int(rows.sum()), 'row')} cannot pass: {cause}"
    for rows, warning in calculation.members.warnings:
        others = f" (and {counted(more, 'more row')})" if (more := int(rows.sum()) - 1) else ""
        yield f"{calculation.table.name}:{calculation.table.lines[rows.argmax()]}: {warning}{others}"
    for names, text in (
        (sections.hot_finished, "taken as hot-finished (EN 10210); a column fabrication may say cold-formed"),
        (sections.russian, "taken from STO ASChM 20-93; GOST 26020 uses the same names for other sizes"),
        (sections.unlisted, "not in the catalogue, so only the other columns describe the section"),
    ):
        if names:
            yield f"{listed(names, _MOST_NAMES)}: {text}"


def idle_notes(calculation: TableCalculation) -> Iterator[str]:
    if not calculation.sound.any():
        return
    for name, codes in idle_codes(calculation.cells, calculation.members, calculation.verdicts).items():
        yield f"{name} enters no result of {listed(codes)}"
    for name, cause, rows in passed_over(calculation.members):
        where = f"{counted(int(rows.sum()), 'row')}, from line {calculation.table.lines[rows.argmax()]}"
        yield f"{name} is not used in {where}: {cause}"


def summary_text(calculation: TableCalculation) -> str:
    lines = []
    for code in calculation.outcomes:
        counts = np.bincount(code.status, minlength=len(STATUSES))
        line = ", ".join(f"{count} {status}" for count, status in zip(counts, STATUSES, strict=True) if count)
        if not np.isnan(code.utilisation).all():
            row = int(np.nanargmax(code.utilisation))
            largest = show_utilisation(float(code.utilisation[row]))
            line += f"; largest utilisation {largest} on line {calculation.table.lines[row]}"
        lines.append(f"{code.code}: {line}")
    return "\n".join(lines)
