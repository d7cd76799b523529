"""One table under several codes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from ...engine.language.arithmetic import Flags, Indices, Values
from ...engine.language.rules import Rule
from ...engine.packs.national import not_looked_up, not_looked_up_note
from ...engine.packs.pack import Pack, side_by_side
from ...files import InputError, Location
from ...files.tables.reading import read_table
from ..calculation import choose
from ..explain.derivation import Derivation
from ..subjects.roles import DIAGRAM_ROLES
from ..verdicts.service_codes import has_ultimate_checks
from .blocks import blocks
from .cells import TableCells
from .columns import Naming
from .grouping import distinct
from .members import read_members
from .subject import TableRows
from .verdicts import NO_CHECK, TableVerdicts

STATUSES = ("pass", "incomplete", "fail", "error")  # from the best to the worst


@dataclass(frozen=True, eq=False)
class Outcomes:
    """Of one code, for each row."""

    code: str
    checks: list[Rule]
    status: Indices  # into STATUSES
    utilisation: Values
    governing: Indices  # into `checks`, or NO_CHECK


class TableCalculation:
    def __init__(
        self,
        path: Path,
        packs: Sequence[Pack],
        *,
        mapping: Mapping[str, str],
        constants: Mapping[str, str],
        compression: str | None,
        methods: Sequence[str],
        encoding: str | None,
        sheet: str | None,
        strict: bool,
    ) -> None:
        _check_options(packs, methods, compression)
        self.packs = packs = side_by_side(packs)
        self._methods, self._strict = methods, strict
        naming = Naming(packs, mapping)
        self.table = read_table(path, naming.count, encoding, sheet)
        self.cells = TableCells(self.table, naming, packs, constants)
        self.members = read_members(self.cells, compression, packs)
        self.sound = np.ones(len(self.table), bool)
        self.sound[list(self.cells.errors)] = False

    def _verdicts(self) -> list[TableVerdicts]:
        return [
            TableVerdicts(pack, self.members, self.cells.rules[pack.code], self._methods, self._strict)
            for pack in self.packs
        ]

    def _blocks(self, rows: Flags) -> Iterator[TableRows]:
        given = {name: values for rules in self.cells.rules.values() for name, values in rules.items()}
        return blocks(self.members, rows, given, self.table.lines)

    @property
    def code_notes(self) -> list[str]:
        """What holds for a code throughout the table, since a row shows no remarks."""
        notes: list[str] = []
        for code in self.verdicts:
            pack, found = code.pack, code.remarks
            if names := not_looked_up(pack.layers, pack.rules):
                found.append(not_looked_up_note(names))
            notes += [*map(str, pack.private.notes()), *(f"{pack.code}: {note}" for note in found)]
            if self.cells.rules[pack.code]:  # one of these may be meant to shape the moment diagram
                notes += [pack.lacks(role) for role in DIAGRAM_ROLES if role not in pack.roles]
        return list(dict.fromkeys(notes))

    @cached_property
    def verdicts(self) -> list[TableVerdicts]:
        verdicts = self._verdicts()
        for rows in self._blocks(self.sound):
            for code in verdicts:
                code.add(rows)
        for code in verdicts:
            for number, decision in enumerate(code.decisions):
                if decision.status == "error" and decision.notes:
                    self.cells.refuse(code.decision == number, f"{code.pack.code}: {decision.notes[0]}")
        return verdicts

    @cached_property
    def outcomes(self) -> list[Outcomes]:
        return [self._outcomes(code) for code in self.verdicts]

    def _outcomes(self, code: TableVerdicts) -> Outcomes:
        status = np.array([STATUSES.index(decision.status) for decision in code.decisions])[code.decision]
        for rows in self.members.gaps.values():
            status = np.maximum(status, rows * STATUSES.index("incomplete"))
        # In a column of figures, that of a lesser check would be taken for the member's.
        known = np.isin(status, [STATUSES.index("pass"), STATUSES.index("fail")])
        utilisation = np.where(known, code.utilisation, np.nan)
        checks = [code.pack.rules[name] for name in code.checks]
        governing = np.where(known, code.governing, NO_CHECK)
        return Outcomes(code.pack.code, checks, status, utilisation, governing)

    @cached_property
    def messages(self) -> tuple[list[str], Indices]:
        """The distinct ones, and each row's index into them."""
        marked = (*self.members.gaps.values(), *self.members.remarks.values())
        keys = [*(code.decision for code in self.verdicts), *(rows.astype(np.intp) for rows in marked)]
        firsts, kind = distinct(keys, len(self.table))
        texts = ["; ".join(self._notes(row)) for row in firsts.tolist()]
        for row in self.bad_rows:
            kind[row] = len(texts)
            texts.append(f"line {self.table.lines[row]}: {self.error(row)}")
        return texts, kind

    def message(self, row: int) -> str:
        texts, kind = self.messages
        return texts[kind[row]]

    @property
    def bad_rows(self) -> list[int]:
        return sorted(self.cells.errors) if self.verdicts else []  # checking may find more of them

    def error(self, row: int) -> str:
        return "; ".join(fault.removesuffix(".") for fault in self.cells.errors[row])

    def _notes(self, row: int) -> Iterator[str]:
        yield from (text for text, rows in (self.members.gaps | self.members.remarks).items() if rows[row])
        codes: dict[str, list[str]] = {}
        for code in self.verdicts:
            for note in code.decisions[code.decision[row]].notes:
                codes.setdefault(note.removesuffix("."), []).append(code.pack.code)
        for note, named in codes.items():
            yield note if len(named) == len(self.packs) else f"{', '.join(named)}: {note}"

    def derive(self, line: int) -> list[Derivation]:
        only: Flags = self.table.lines == line
        at = Location(self.table.name, line)
        if not only.any():
            span = f"from line {self.table.lines[0]} to {self.table.lines[-1]}"
            raise InputError.at(at, f"no member stands on this line; the rows run {span}")
        if (row := int(only.argmax())) in self.cells.errors:
            raise InputError.at(at, self.error(row))
        (rows,) = self._blocks(only)
        return [code.derive(rows) for code in self._verdicts()]


def _check_options(packs: Sequence[Pack], methods: Sequence[str], compression: str | None) -> None:
    if not packs:
        raise InputError.at(Location("--code"), "no code to check against; `clausework codes` lists them")
    for pack in packs:
        if not has_ultimate_checks(pack) or pack.layers[-1].header.foundation:
            raise InputError.at(Location("--code"), f"{pack.code} has no checks of strength or stability")
    known = sorted({rule.check.method for pack in packs for rule in pack.rules.values() if rule.check})
    for method in methods:
        choose(method, known, "method")
    choose(compression, ("positive", "negative"), "compression")
