"""A sweep as text, as rows for a spreadsheet, and as JSON."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from ..checks.sweep.axes import Parameter
from ..checks.sweep.results import UTILISATION, VERDICT, Gap, Series, SweepTable
from ..engine.language.values import Value
from ..files.tables.writing import Cell
from ..units import format_quantity, parse_unit
from .layout import Page, Row
from .wording import counted, utilisation

_MOST_ROWS = 60


def with_unit(name: str, unit: str | None) -> str:
    return f"{name} [{unit}]" if unit else name


def in_unit(value: Value, unit: str | None) -> Cell:
    if isinstance(value, bool):
        return str(value).lower()
    return float(f"{value / parse_unit(unit or '').scale:.15g}") if isinstance(value, float) else value


def fixed_text(table: SweepTable) -> str:
    return ", ".join(f"{axis.name} = {axis.texts[0]}" for axis in table.axes if len(axis.texts) == 1)


def _shown(column: Series, case: int, unit: str | None) -> str:
    value = column.values[case]
    if not isinstance(value, float):
        return str(in_unit(value, None) or "")
    if column.quantity == UTILISATION:
        return utilisation(value)
    return format_quantity(value / parse_unit(unit or "").scale, "")


def gap_text(table: SweepTable, gap: Gap) -> str:
    columns = {column.code: column for column in table.quantities[gap.quantity]}
    unit = table.quantities[gap.quantity][0].unit or ""

    def under(code: str) -> str:
        verdicts = [c.values[gap.case] for c in table.quantities.get(VERDICT, ()) if c.code == code]
        value = f"{_shown(columns[code], gap.case, unit)} {unit}".strip()
        return f"{value} under {code}" + " (incomplete)" * ("incomplete" in verdicts)

    left_out = f" In {counted(gap.left_out, 'case')} a code has no value." * bool(gap.left_out)
    if gap.difference == 0:
        return f"The codes agree on {gap.quantity}.{left_out}"
    places = zip(table.axes, table.place(gap.case), strict=True)
    where = ", ".join(f"{axis.name} = {axis.texts[at]}" for axis, at in places if len(axis.texts) > 1)
    return (
        f"The largest difference in {gap.quantity} is {format_quantity(gap.difference, unit, 3)}"
        f"{where and f' at {where}'}: {under(gap.highest)}, {under(gap.lowest)}.{left_out}"
    )


def _axis_text(axis: Parameter, at: int) -> str:
    return axis.texts[at] if axis.unit is None else f"{in_unit(axis.values[at], axis.unit):.10g}"


def add_sweep(page: Page, title: str, table: SweepTable) -> None:
    page.line(title)
    page.line(fixed_text(table))
    varied = [index for index, axis in enumerate(table.axes) if len(axis.texts) > 1]
    quantities = table.quantities
    head: list[Any] = [with_unit(table.axes[index].name, table.axes[index].unit) for index in varied]
    shown = {UTILISATION: quantities[UTILISATION]} if table.methods else quantities
    head += [[with_unit(name, group[0].unit), each.code] for name, group in shown.items() for each in group]

    def cell(group: list[Series], number: int, case: int) -> str:
        parts = [_shown(group[number], case, group[0].unit)]
        if table.methods:
            verdict = str(quantities[VERDICT][number].values[case])
            parts.append("FAIL" if verdict == "fail" else verdict)
            parts.append(parts[0] and (table.methods[group[number].code][case] or ""))
        if reason := group[number].reasons[case]:
            parts.append(page.footnote(reason))
        return " ".join(filter(None, parts))

    rows: list[Row] = [
        [
            *(_axis_text(table.axes[index], place[index]) for index in varied),
            *(cell(group, number, case) for group in shown.values() for number in range(len(group))),
        ]
        for case, place in enumerate(islice(table.places(), page.most(_MOST_ROWS)))
    ]
    page.table(head, rows, keys=len(varied))
    page.gap()
    if hidden := range(len(rows), len(table.columns[0].values)):
        undefined = sum(any(column.reasons[case] for column in table.columns) for case in hidden)
        lacking = f", {undefined} without a whole result" * bool(undefined)
        page.line(f"{len(hidden)} more{lacking}; --all shows every case, and -o writes them.")
    page.add_footnotes()
    page.gap()
    for gap in table.gaps():
        page.line(gap_text(table, gap))


def sheet(table: SweepTable) -> tuple[list[str], Iterator[list[Cell]]]:
    """The header, and a row for each case."""
    units = {name: group[0].unit for name, group in table.quantities.items()}
    header = [with_unit(axis.name, axis.unit) for axis in table.axes]
    header += [with_unit(f"{each.quantity} {each.code}", units[each.quantity]) for each in table.columns]
    header += [f"reason {code}" for code in table.codes]
    inputs = [[in_unit(value, axis.unit) for value in axis.values] for axis in table.axes]
    by_code = table.codes.values()
    rows = (
        [
            *(values[at] for values, at in zip(inputs, place, strict=True)),
            *(in_unit(column.values[case], units[column.quantity]) for column in table.columns),
            *(_reason(columns, case) for columns in by_code),
        ]
        for case, place in enumerate(table.places())
    )
    return header, rows


def _reason(columns: list[Series], case: int) -> str | None:
    return "; ".join(dict.fromkeys(filter(None, (column.reasons[case] for column in columns)))) or None


def _inputs(table: SweepTable, place: tuple[int, ...]) -> dict[str, float | str]:
    return {axis.name: axis.values[at] for axis, at in zip(table.axes, place, strict=True)}


def cases_data(table: SweepTable) -> list[dict[str, Any]]:
    by_code = table.codes
    return [
        {
            "inputs": _inputs(table, place),
            "results": {code: {c.quantity: c.values[case] for c in group} for code, group in by_code.items()},
            "reasons": {code: text for code, group in by_code.items() if (text := _reason(group, case))},
        }
        for case, place in enumerate(table.places())
    ]


def gap_data(table: SweepTable, gap: Gap) -> dict[str, Any]:
    return {
        "quantity": gap.quantity,
        "difference": gap.difference,
        "inputs": _inputs(table, table.place(gap.case)),
        "values": {column.code: column.values[gap.case] for column in table.quantities[gap.quantity]},
    }
