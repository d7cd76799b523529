"""What each column of a table stands for."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from ...engine.language.rules import Rule, SolverCall
from ...engine.packs.pack import Pack
from ...files import InputError, Location, Problem
from ...files.tables.headings import bare_unit, split_heading
from ...files.tables.reading import GAP, InputTable
from ...units import Dimension, UnitError, is_unit, parse_quantity, parse_unit
from .names import (
    MAIN_FORCES,
    NAMES,
    folded,
    is_force_unit,
    is_harmless,
    is_resistance,
    may_matter,
    nearest,
    our_name,
    spell_out,
)

_SAMPLE_CELLS = 20
_MASS = parse_unit("t").dimension
_HAS_ANOTHER_MEANING = re.compile(r"utili[sz]ation|clause|ratio|mass|weight|масса|вес", re.IGNORECASE)
# Each program has its own β or c, so under such a name a column replaces a rule only if it is mapped.
_ONE_LETTER = re.compile(r"[A-Za-z]|alpha|beta|delta|epsilon|eta|mu|rho|sigma|tau|xi|[pP]hi|chi|kappa")
_ENDS_IN_A_UNIT = re.compile(r"[(, ]([^(, )]{2,})\)?$")
_NUMBER_AND_UNIT = re.compile(r"\s*[-+−]?[0-9][0-9.,]* (.+)")
_MEASURED = re.compile(r"\0\s*(?:[-−][0-9]|[0-9]+[.,][0-9]+\s*\0)")  # not the number of a member or case


@dataclass(frozen=True)
class Column:
    index: int
    heading: str  # without its unit
    unit: str | None


@dataclass
class Columns:
    ours: dict[str, Column] = field(default_factory=dict)
    rules: dict[str, Column] = field(default_factory=dict)
    suspect: dict[Column, str | None] = field(default_factory=dict)  # unread, with the nearest of our names
    kept: list[Column] = field(default_factory=list)
    labels: list[Column] = field(default_factory=list)  # of those kept, all that the user says nothing of


class Naming:
    """Our names, the packs' rules, and the user's mapping from other names to either."""

    def __init__(self, packs: Sequence[Pack], mapping: Mapping[str, str]) -> None:
        rules = [each for pack in packs for each in pack.rules.items() if each[0] not in pack.idle]
        self._rules = {name: rule for name, rule in rules if _is_settable(rule)}
        inputs = [(name, (rule.input or "").partition(".")[2]) for name, rule in rules]
        self._inputs = {name: key for name, key in inputs if key in NAMES}  # DIN's N_Ki reads N_cr
        self._folded_rules: dict[str, list[str]] = {}
        for name in self._rules:
            self._folded_rules.setdefault(folded(name), []).append(name)
        self._mapping = dict(mapping)
        for theirs, ours in mapping.items():
            if ours.strip():
                self.known(self._split(ours)[0], Location(f"--column {theirs}={ours}"))

    def resolve(self, name: str, dimension: Dimension | None = None) -> str | None:
        """Ours go first. A rule's single letter must match in case: `m_b` is not `M_b`."""
        if (ours := our_name(name, dimension) or self._inputs.get(name)) is not None:
            return ours
        alike = self._folded_rules.get(folded(name), [])
        exact = spell_out(name)
        others = [each for each in alike if "_" in each and (each[1] != "_" or each[0] == exact.strip()[0])]
        found = exact if exact in alike else others[0] if len(others) == 1 else None
        if found is None or dimension not in (None, parse_unit(self._rules[found].unit or "").dimension):
            return None
        return found

    def _split(self, heading: str) -> tuple[str, str | None]:
        """The m of the rule C_m is no unit."""
        name = heading.strip()
        return (name, None) if spell_out(name) in self._rules else split_heading(heading)

    def known(self, name: str, at: Location) -> str:
        if (found := self.resolve(name.strip())) is None:
            near = nearest(name, self._rules, cutoff=0.6)
            hint = f" Did you mean '{near}'?" if near else ""
            cause = f"'{name}' is neither a column nor a rule that these codes let you set"
            raise InputError.at(at, f"{cause}.{hint}")
        return found

    def count(self, row: Sequence[str]) -> int:
        """How many different headings of the row are ours or mapped."""
        names = {cell: split_heading(cell)[0] for cell in row[:200] if cell.strip()}
        found = {cell if self._mapped(cell, name) else our_name(name) for cell, name in names.items()}
        return len(found - {None})

    def _mapped(self, heading: str, name: str) -> str | None:
        """The user's key for this heading, which may leave out the unit and ignore case."""
        for plain in (str.strip, lambda text: " ".join(text.casefold().split())):
            for theirs in self._mapping:
                if plain(theirs) in (plain(heading), plain(name)):
                    return theirs
        return None

    def assign(self, table: InputTable, constants: Collection[str]) -> Columns:
        columns, problems = Columns(), []
        unknown: list[Column] = []
        about_x: Column | None = None
        at = Location(table.name, table.header_line)
        unused, mapped = set(self._mapping), set[int]()
        settable = [name for name, rule in self._rules.items() if rule.form == "parameter" or rule.input]
        for index, heading in enumerate(table.header):
            name, unit = self._split(heading)
            below = bare_unit(table.unit_row[index]) if table.unit_row else None
            place = f"column {index + 1}"
            theirs = self._mapped(place, place) or self._mapped(heading, name)
            unused.discard(theirs or "")
            if theirs:
                mapped.add(index)
            target, stated = self._split(self._mapping[theirs]) if theirs else (name, None)
            units = [each for each in (stated, unit, below) if each]
            column = Column(index, name or place, units[0] if units else None)
            dimension = _dimension(table, column)
            found = self.resolve(target, None if theirs else dimension) if target else None
            if found and found not in NAMES and not theirs and _ONE_LETTER.fullmatch(found):
                columns.suspect[column] = None
                continue
            if found is None:
                if not theirs and (may_matter(name, dimension, settable) or _has_force_unit(table, column)):
                    columns.suspect[column] = nearest(name, settable, cutoff=0.7)
                elif not theirs and not is_harmless(name, dimension) and dimension in (None, _MASS):
                    unknown.append(column)
                else:
                    columns.kept.append(column)
                continue
            if theirs is None and found == "T" and folded(name).startswith("MX"):
                about_x = column
            taken = columns.ours if found in NAMES else columns.rules
            if found in taken:
                message = f"'{taken[found].heading}' and '{name}' both stand for {found}"
                key = place if table.header.count(heading) > 1 else heading
                problems.append(Problem(at, f"{message}; rename one, or only keep it with --column '{key}='"))
            # The user's unit may put right a header's tonnes, which are no force.
            alike = [parse_unit(each) for each in units if is_unit(each)]
            if len({each.scale for each in alike if not stated or each.dimension == dimension}) > 1:
                problems.append(Problem(at, f"{name} has two units, {' and '.join(units)}"))
            taken[found] = column
        if about_x and "M_y" in columns.ours and "M_z" not in columns.ours:
            problems.append(Problem(at, _two_conventions(about_x.heading, columns.ours["M_y"].heading)))
        lacks_a_force = any(map({*columns.ours, *constants}.isdisjoint, MAIN_FORCES.values()))
        for column in unknown:
            is_nameless = column.index > 0 and not table.header[column.index].strip()
            if is_nameless or (lacks_a_force and _may_be_a_force(table, column)):
                columns.suspect[column] = None
            else:
                columns.kept.append(column)
        columns.labels = [column for column in columns.kept if column.index not in mapped]
        headings = ", ".join(filter(None, map(str.strip, table.header)))
        for name in sorted(unused):
            problems.append(Problem(at, f"--column: there is no '{name}' among {headings}"))
        if problems:
            raise InputError(problems)
        return columns


def first_cells(table: InputTable, column: Column) -> list[str]:
    return table.pieces[column.index][0].split(GAP, _SAMPLE_CELLS)[:_SAMPLE_CELLS]


def _two_conventions(about_x: str, about_y: str) -> str:
    return (
        f"{about_x} is ambiguous: it may be torsion or, as in SP 16 and AISC, bending about the strong axis; "
        f"say --column '{about_x}=T', or --column '{about_x}=M_y' --column '{about_y}=M_z'"
    )


def _has_force_unit(table: InputTable, column: Column) -> bool:
    """In its heading or its first cells, whether or not we can read that unit."""
    if _HAS_ANOTHER_MEANING.search(column.heading) or is_resistance(column.heading):
        return False
    cells = first_cells(table, column)
    found = [_ENDS_IN_A_UNIT.search(column.heading), *map(_NUMBER_AND_UNIT.fullmatch, cells)]
    return any(map(is_force_unit, (column.unit or "", *(each[1] for each in found if each))))


def _may_be_a_force(table: InputTable, column: Column) -> bool:
    """By its cells, in a table that lacks a force under every name that we know."""
    if _HAS_ANOTHER_MEANING.search(column.heading):
        return False
    pieces = table.pieces[column.index]
    return column.unit is not None or any(_MEASURED.search(GAP + piece + GAP) for piece in pieces)


def _is_settable(rule: Rule) -> bool:
    """Old results must not replace a check, and our own columns stand for the solver and the model."""
    return not rule.check and not isinstance(rule.body, SolverCall) and rule.input in (None, "given", "none")


def _dimension(table: InputTable, column: Column) -> Dimension | None:
    """Of the unit in the header, or else of one in the first cells."""
    if column.unit:
        return parse_unit(column.unit).dimension if is_unit(column.unit) else None
    if our_name(column.heading) in ("section", "grade"):  # 30K1 is no quantity
        return None
    for cell in first_cells(table, column):
        try:
            if (unit := parse_quantity(cell.removeprefix("'")).unit).text:
                return unit.dimension
        except UnitError:
            continue
    return None
