"""The model as it was given."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import starmap
from typing import Any

from ...checks.calculation import Calculation
from ...model import VALUE_UNITS, CombinationEntry, Structure, section_values
from ...units import format_quantity
from ..remarks import SET_VALUES
from ..wording import counted, words
from .blocks import Block, Equation, Heading, Paragraph, Table, Text, joined, symbol

_MOST_ROWS = 40
_MOST_NAMES = 8
_QUANTITY = re.compile(r"(?:[A-Za-z]|alpha)(?:_\w+)?|density")  # other keys are words
_MEMBER_COLUMNS = ("from", "to", "section", "material")
_RESULT_COLUMNS = ("combination", "member", "given")
_DIMENSIONS = ("h", "b", "d", "t_w", "t_f", "t", "r", "r_i")
_PROPERTIES = ("A", "I_y", "I_z", "W_el_y", "W_el_z", "W_pl_y", "W_pl_z", "I_t", "I_w")


def input_blocks(calculation: Calculation) -> Iterator[Block]:
    structure = calculation.structure
    data = structure.written
    yield Paragraph("The structure lies in the x–z plane, with x to the right and z upward.")
    for key in ("materials", "sections"):
        yield from _named(key.title(), key[:-1], data[key])
    yield from _catalogue_sections(structure)
    yield from _nodes(structure)
    yield from _members(structure)
    yield from _named("Supports", "node", data.get("supports") or {})
    yield from _restraints(structure)
    yield from _values(calculation)
    loads = [(case, _written(load)) for case, given in data["loads"].items() for load in _each(given)]
    yield from titled_table("Loads", ("case", "load"), loads)
    factors = data.get("combinations") or {case: {case: "1"} for case in data["loads"]}
    sums = [(name, _sum(cases)) for name, cases in factors.items()]
    yield from titled_table("Combinations", ("combination", "load cases"), sums)
    options = {words(key): words(value) for key, value in (data.get("analysis") or {}).items()}
    yield from _named("Analysis", "option", options)
    yield from titled_table("Results from another program", _RESULT_COLUMNS, _results(data))
    given = [(symbol(name), text) for name, text in structure.overrides.items()]
    yield from titled_table(SET_VALUES, ("rule", "value"), given)


def titled_table(
    title: str, head: tuple[Text, ...], rows: Sequence[tuple[Text, ...]], *right: int
) -> Iterator[Block]:
    if rows:
        yield Heading(title, 2)
        width = len(head) - (not any(row[-1] for row in rows))  # an empty last column is dropped
        yield Table(head[:width], tuple(row[:width] for row in rows[:_MOST_ROWS]), frozenset(right))
    if len(rows) > _MOST_ROWS:
        yield Paragraph(f"... and {counted(len(rows) - _MOST_ROWS, 'more row')}; see the model itself.", True)


def _values(calculation: Calculation) -> Iterator[Block]:
    rows = [
        (
            value.name,
            value.shown,
            joined([value.rule.title or value.rule.name, *starmap(_equation, value.given.items())], "; "),
            ", ".join(filter(None, (value.pack.code, value.rule.clause))),
            value.evidence,
            "; ".join(value.remarks),
        )
        for value in calculation.values
    ]
    head = ("name", "value", "meaning", "code, clause", "evidence", "notes")
    return titled_table("Values from codes", head, rows)


def _equation(name: str, value: str) -> Text:
    return Equation((symbol(name), value))


def _sum(cases: Mapping[str, str]) -> str:
    terms = " + ".join(
        f"{f} × {case}" for case, f in cases.items() if case not in CombinationEntry.model_fields
    )
    kinds = (f"{words(key)}: {cases[key]}" for key in CombinationEntry.model_fields if key in cases)
    return "; ".join((terms, *kinds))


def _named(title: str, kind: str, entries: Mapping[str, Any]) -> Iterator[Block]:
    return titled_table(title, (kind, "given"), [(name, _written(entry)) for name, entry in entries.items()])


def _each(given: Any) -> list[Any]:
    return given if isinstance(given, list) else [given]


def _written(entry: Any) -> Text:
    """An entry of the model, in its author's units."""
    if isinstance(entry, dict):
        return joined([_pair(key, value) for key, value in entry.items()], "; ")
    if isinstance(entry, list):
        more = len(entry) - _MOST_NAMES
        return ", ".join(map(str, entry[:_MOST_NAMES])) + f" and {more} more" * (more > 0)
    return "self weight" if entry == "self_weight" else str(entry)


def _pair(key: str, value: Any) -> Text:
    if key in ("projected", "self_weight", "tension_only"):
        return words(key) if value.lower() == "true" else f"{words(key)}: {value}"
    if _QUANTITY.fullmatch(key):
        if isinstance(value, str):
            return _equation(key, value)
        is_range = key in ("x", "s")
        return symbol(key), f" from {value[0]} to {value[1]}" if is_range else f" = {_written(value)}"
    if isinstance(value, dict):
        return joined([f"{words(key)} (", _written(value), ")"], "")
    return f"{words(key)}: {_written(value)}"


def _catalogue_sections(structure: Structure) -> Iterator[Block]:
    rows = []
    for label, section in structure.sections.items():
        if section.name is None:
            continue
        values = section_values(section)
        dimensions = [key for key in _DIMENSIONS if section.given(key) is not None]
        columns = [
            _written({key: format_quantity(values[key], VALUE_UNITS[f"section.{key}"], 4) for key in keys})
            for keys in (dimensions, _PROPERTIES)
        ]
        rows.append((label, f"{section.name}, {section.fabrication}", *columns))
    return titled_table(
        "Sections from the catalogue", ("section", "taken as", "dimensions", "properties"), rows
    )


def _nodes(structure: Structure) -> Iterator[Block]:
    nodes = zip(structure.node_names, structure.nodes.tolist(), strict=True)
    rows = [(name, *(format_quantity(round(value, 4), "", 7) for value in at)) for name, at in nodes]
    return titled_table("Nodes", ("node", "x [m]", "z [m]"), rows, 1, 2)


def _members(structure: Structure) -> Iterator[Block]:
    entries, nodes = structure.written["members"], structure.node_names
    rows = [
        (
            member.name,
            f"{nodes[member.start]} to {nodes[member.end]}",
            f"{member.length:.3f}",
            " to ".join(member.sections),
            member.material,
            _written({k: v for k, v in entries[member.name].items() if k not in _MEMBER_COLUMNS}),
        )
        for member in structure.members
    ]
    return titled_table("Members", ("member", "nodes", "length [m]", "section", "material", "other"), rows, 2)


def _restraints(structure: Structure) -> Iterator[Block]:
    title = "Restraints out of plane"
    if isinstance(structure.out_of_plane, tuple):
        rows = [(_written(entry),) for entry in _each(structure.written["out_of_plane"])]
        yield from titled_table(title, ("restraint",), rows)
        return
    yield Heading(title, 2)
    held = "The model states that the structure is held out of its plane."
    yield Paragraph(held if structure.out_of_plane else "The model gives none.")


def _results(data: Mapping[str, Any]) -> list[tuple[Text, ...]]:
    rows: list[tuple[Text, ...]] = []
    for combination, given in (data.get("results") or {}).items():
        rows += [(combination, "", _pair(key, value)) for key, value in given.items() if key != "members"]
        rows += [(combination, name, _written(each)) for name, each in (given.get("members") or {}).items()]
    return rows
