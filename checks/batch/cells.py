"""The values in a table's columns and the user's constants, with what is wrong in each row."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

import numpy as np

from ...engine.language.arithmetic import Flags, Values
from ...engine.language.kinds import BOOLEAN, Numeric
from ...engine.language.rules import Rule
from ...engine.language.values import read_value
from ...engine.language.vocabulary import Labels
from ...engine.packs.pack import Pack
from ...files import InputError, Location, suggest
from ...files.tables.numbers import EMPTY, Notation, read_cell, read_numbers
from ...files.tables.reading import InputTable
from ...units import UnitError, is_unit, parse_unit, quoted, to_si
from ..analysis.caching import cached_method
from ..verdicts.round_off import NOISE
from .columns import Column, Columns, Naming
from .names import CHOICES, FORCE_UNITS, LENGTHS, MAY_BE_ZERO, NAMES, SIGNED, UNITS, folded, our_name

_Value = TypeVar("_Value", float, str | None)
_TRUTHS = {
    **dict.fromkeys(("yes", "y", "1", "x", "held", "ja", "wahr", "да", "истина"), "true"),
    **dict.fromkeys(("no", "n", "0", "nein", "falsch", "нет", "ложь"), "false"),
}
_RESIDUE = re.compile(r"(?<![0-9])[0-9](?:[.,][0-9]*)?[eE][-−]0*(?:9|[1-9][0-9]+)|(?<=[0-9])[eE][-+−]?[0-9]+")
_AS_TYPED = Notation(None, ",")  # a constant does not follow the table's notation


class TableCells:
    """A constant stands for a column that the table lacks, and for the empty cells of one that it has."""

    def __init__(
        self, table: InputTable, naming: Naming, packs: Sequence[Pack], constants: Mapping[str, str]
    ) -> None:
        self.table = table
        self.errors: defaultdict[int, list[str]] = defaultdict(list)
        self.constants = {
            naming.known(name, Location(f"--set {name}")): text for name, text in constants.items()
        }
        self.columns: Columns = naming.assign(table, self.constants)
        rules = {name: rule for pack in packs for name, rule in pack.rules.items()}
        self.numeric = {
            *(column.index for name, column in self.columns.ours.items() if name in UNITS),
            *(column.index for name, column in self.columns.rules.items() if _is_number(rules[name])),
        }
        self.notation = Notation.of(table, self.numeric)
        given = [name for name in NAMES if name in self.columns.ours or name in self.constants]
        self.labels = {name: self._labels(name) for name in given if name in CHOICES}
        self.numbers: dict[str, Values] = {}
        for name in sorted(filter(UNITS.__contains__, given), key=lambda name: bool(self._copied(name))):
            self.numbers[name] = self._numbers(name)
        self.replaced = [name for name in {**self.columns.rules, **self.constants} if name not in NAMES]
        self.rules = {
            pack.code: {name: self._rule(pack.rules[name]) for name in self.replaced if name in pack.rules}
            for pack in packs
        }
        for row, fault in table.faults.items():  # its cells are out of place, so their faults say nothing
            self.errors[row] = [fault]

    def refuse(self, rows: Flags, message: str) -> None:
        """For faults that may follow from others, so a row that has one is left alone."""
        for row in np.flatnonzero(rows).tolist():
            if row not in self.errors:
                self.errors[row].append(message)

    def heading(self, name: str) -> str:
        return self.columns.ours[name].heading if name in self.columns.ours else name

    def _constant(self, name: str, read: Callable[[str], _Value], absent: _Value = np.nan) -> _Value:
        try:
            return read(self.constants[name]) if name in self.constants else absent
        except ValueError as error:
            raise InputError.at(Location(f"--set {name}"), str(error)) from None

    def _copied(self, name: str) -> str | None:
        """`--set L_cr=L` takes one length from another."""
        source = our_name(self.constants.get(name, "").strip())
        return source if name in LENGTHS and source in LENGTHS else None

    @cached_method
    def _column(self, column: Column, like: str) -> Values:
        at = Location(self.table.name, self.table.header_line)
        try:
            values, faults = read_numbers(self.table, column.index, like, column.unit, self.notation)
        except UnitError as error:
            remedy = f"--column '{column.heading}=NAME [UNIT]' states another"
            raise InputError.at(at, f"the unit of {column.heading}: {error}; {remedy}") from None
        is_unread = faults and not column.unit and not np.nan_to_num(values).any()
        if is_unread and not read_numbers(self.table, column.index, like, like, self.notation)[1]:
            where = f"in the header, as in '{column.heading} [{like}]', in a row below it, in each cell"
            remedy = f"give it {where}, or with --column '{column.heading}=NAME [{like}]'"
            raise InputError.at(at, f"{column.heading} has no unit; {remedy}")
        for row, fault in faults.items():
            self.errors[row].append(f"{column.heading}: {fault}")
        return values

    def _numbers(self, name: str) -> Values:
        column = self.columns.ours.get(name)
        values = np.full(len(self.table), np.nan) if column is None else self._column(column, UNITS[name])
        if (source := self._copied(name)) is not None:
            if source not in self.numbers:
                raise InputError.at(Location(f"--set {name}"), f"the table has no column {source}")
            values = np.where(np.isnan(values), self.numbers[source], values)
        elif name in self.constants:
            constant = self._constant(name, lambda text: read_cell(text, UNITS[name], None, _AS_TYPED))
            values = np.where(np.isnan(values), constant, values)
        if name not in MAY_BE_ZERO:
            self.refuse(values <= 0, f"{self.heading(name)} must be greater than zero")
        elif name not in SIGNED:
            least = -NOISE if name in FORCE_UNITS else 0
            self.refuse(values < least, f"{self.heading(name)} must not be negative")
        return values

    def _texts(self, column: Column | None, constant: str | None, read: Callable[[str], str]) -> Labels:
        """`read` gives our spelling, or raises ValueError."""
        if column is None:
            return Labels([constant], np.zeros(len(self.table), np.intp))
        cells, index = self.table.texts(column.index)
        texts: list[str | None] = []
        faults: dict[int, str] = {}
        for number, cell in enumerate(cells):
            text = " ".join(cell.split())
            try:
                texts.append(constant if text.removeprefix("'") in EMPTY else read(text))
            except ValueError as error:
                texts.append(None)
                faults[number] = f"{column.heading}: {error}"
        for row in np.flatnonzero(np.isin(index, list(faults))).tolist():
            if (fault := faults[index[row]]) not in self.errors[row]:
                self.errors[row].append(fault)
        return Labels(texts, index)

    def _labels(self, name: str) -> Labels:
        def read(text: str) -> str:
            if not (choices := CHOICES[name]):
                return text
            text = _truth(text) if name == "held" else text.removesuffix(".0").removesuffix(",0")
            found = next((choice for choice in choices if folded(choice) == folded(text)), None)
            if found is None or (found.isdigit() and found != text):
                hint = suggest(text, choices)
                raise ValueError(f"{quoted(text)} is not one of {', '.join(choices)}.{hint}")
            return found

        constant = self._constant(name, lambda text: read(text.strip()), None)
        return self._texts(self.columns.ours.get(name), constant, read)

    def _rule(self, rule: Rule) -> Values | float:
        """NaN where the rule itself holds."""

        def read(text: str) -> float:
            if _is_number(rule):
                return to_si(text, rule.unit or "")
            return read_value(rule, _truth(text) if rule.kind == BOOLEAN else text.strip())

        def checked(text: str) -> str:
            read(text)
            return text

        constant, column = self._constant(rule.name, read), self.columns.rules.get(rule.name)
        if column is None:
            return constant
        if _is_number(rule):
            values = self._column(column, rule.unit or "")
        else:
            labels = self._texts(column, None, checked)
            values = np.array([np.nan if text is None else read(text) for text in labels.texts])[labels.index]
        return np.where(np.isnan(values), constant, values)

    def filled(self, column: Column, limit: Callable[[str], Values]) -> Flags:
        """The rows in which a column holds a number above round-off, which `limit` gives for kN and kNm."""
        dimension = parse_unit(column.unit).dimension if column.unit and is_unit(column.unit) else None
        for like in (unit for unit in ("kN", "kNm") if parse_unit(unit).dimension == dimension):
            values, faults = read_numbers(self.table, column.index, like, column.unit, self.notation)
            if not faults:
                return np.abs(values) > limit(like)
        cells, index = self.table.texts(column.index)
        return np.array([_holds_a_number(cell) for cell in cells])[index]


def _holds_a_number(cell: str) -> bool:
    """Other than zero or a floating-point residue, whatever its unit."""
    return not cell.lstrip()[:1].isalpha() and any(digit in _RESIDUE.sub("", cell) for digit in "123456789")


def _is_number(rule: Rule) -> bool:
    return isinstance(rule.kind, Numeric)


def _truth(text: str) -> str:
    text = text.strip().casefold()
    return _TRUTHS.get(text, text)
