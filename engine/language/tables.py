"""Look-up tables and interpolated tables, from a rule file or a CSV file beside it."""

from itertools import pairwise
from pathlib import Path
from typing import Protocol

from ...files import InputError, Location
from ...units import DecimalMark, UnitError, is_unit, split_number
from .arithmetic import ROUND_OFF
from .expressions import Choice, Expression, Operation, Truth
from .kinds import constant
from .rules import Axis, Case, Cases, Finding, Formula, Interpolation, WrittenTable
from .schema import TableEntry
from .table_files import read_table_file

EMPTY_CELLS = ("", "-", "–", "—", "−")
_BANDS = {"up to ": "<=", "below ": "<", "over ": ">", "from ": ">="}


class FormulaReader(Protocol):
    def location(self, *path: str | int) -> Location: ...
    def refuse(self, location: Location, message: str) -> None: ...
    def parse(self, text: str, location: Location) -> Formula: ...


def _tidy(heading: str) -> str:
    """A band's words in small letters, and single spaces."""
    if heading.strip().lower() == "otherwise":
        return "otherwise"
    spaced = " ".join(heading.split())
    word = next((word for word in _BANDS if spaced.lower().startswith(word)), None)
    return heading if word is None else word + spaced[len(word) :]


def _with_a_point(text: str, decimal: DecimalMark) -> str | None:
    """None for anything but a number with its unit."""
    try:
        number, unit = split_number(text, decimal)
    except UnitError:
        return None
    return f"{number} {unit}" if is_unit(unit) else None


def _overlaps(heading_before: str, limit_before: Formula, word: str, limit: Formula) -> bool:
    end, start = constant(limit_before.expression), constant(limit.expression)
    if end is None or start is None:
        return False
    if abs(start - end) <= ROUND_OFF * abs(end):
        return heading_before.startswith("up to ") and word == "from "
    return start < end


class TableReader:
    def __init__(self, reader: FormulaReader, entry: TableEntry, key: str) -> None:
        self._reader = reader
        self._at = reader.location(key)
        self._decimal: DecimalMark | None = None
        if entry.file is None:
            columns = entry.columns or []
            rows = [(k, cells, reader.location(key, "rows", k)) for k, cells in (entry.rows or {}).items()]
            columns_at = reader.location(key, "columns")
            for heading, cells, at in rows:
                # YAML reads {1: 0,5} as two rows, the second of them empty.
                if "" in cells:
                    reader.refuse(at, f"row '{heading}' is empty; write - for no value, and 0.5, not 0,5")
        else:
            path = self._csv_path(entry.file, reader.location(key, "file"))
            columns, columns_at, rows, self._decimal = read_table_file(path, entry)
        columns, rows = list(map(_tidy, columns)), [(_tidy(k), cells, at) for k, cells, at in rows]
        width = len(columns) or 1
        if not rows or (entry.columns_by and not columns):
            raise InputError.at(self._at, "the table is empty")
        for heading, cells, at in rows:
            if len(cells) != width:
                hint = "; a decimal comma splits a cell in two" if len(cells) > width else ""
                uneven = f"row '{heading}' has {len(cells)} cells, where the table has {width}"
                raise InputError.at(at, uneven + hint)

        written = tuple((heading, tuple(cells)) for heading, cells, _ in rows)
        self.table = WrittenTable(entry.rows_by, entry.columns_by, tuple(columns), written)
        self._cells = [None if c in EMPTY_CELLS else self._value(c, at) for _, row, at in rows for c in row]
        by = reader.parse(entry.rows_by, reader.location(key, "rows_by"))
        self._headings = [(by, [(heading, at) for heading, _, at in rows])]
        if entry.columns_by is not None:
            by = reader.parse(entry.columns_by, reader.location(key, "columns_by"))
            self._headings.append((by, [(column, columns_at) for column in columns]))

    def _value(self, text: str, at: Location) -> Formula:
        """In a file of decimal commas `1,250` has one reading, but `1.250` may be a thousand times more."""
        if self._decimal and (plain := _with_a_point(text, self._decimal)):
            if "." in text.split()[0] and "," not in text:
                remedy = "drop the point or write a comma"
                self._reader.refuse(at, f"'{text}' is ambiguous among decimal commas; {remedy}")
            text = plain
        return self._reader.parse(text, at)

    @staticmethod
    def _csv_path(name: str, at: Location) -> Path:
        folder = Path(at.file).parent
        path = folder / name
        try:
            inside, exists = path.resolve().is_relative_to(folder.resolve()), path.is_file()
        except (OSError, ValueError):  # not a name that a file can have
            inside = exists = False
        if path.suffix.lower() != ".csv" or not inside:
            raise InputError.at(at, f"a table's file is a .csv in the pack's own folder, not '{name}'")
        if not exists:
            raise InputError.at(at, f"there is no file '{name}' beside this one")
        return path

    def lookup(self) -> Cases:
        conditions, *others = [self._conditions(by, headings) for by, headings in self._headings]
        for columns in others:
            conditions = [
                Formula(Operation("and", (row.expression, column.expression)), row.location)
                for row in conditions
                for column in columns
            ]
        axes = " and ".join(filter(None, (self.table.rows_by, self.table.columns_by)))
        outside = Finding("out_of_range", f"the table has no value for this {axes}")
        cases = [Case(when, cell or outside) for when, cell in zip(conditions, self._cells, strict=True)]
        return Cases((*cases, Case(None, outside)))

    def _conditions(self, by: Formula, headings: list[tuple[str, Location]]) -> list[Formula]:
        conditions: list[Formula] = []
        upper_limits: list[Formula] = []
        labels: list[str] = []
        for index, (heading, at) in enumerate(headings):
            word = next((word for word in _BANDS if heading.startswith(word)), None)
            is_open = heading == "otherwise" or word in ("over ", "from ")
            if is_open and index < len(headings) - 1:
                self._reader.refuse(at, f"'{heading}' must come last")
            condition: Expression = Truth(True)
            if word is not None:
                limit = self._value(heading.removeprefix(word), at)
                if not is_open:
                    upper_limits.append(limit)
                elif upper_limits and _overlaps(headings[index - 1][0], upper_limits[-1], word, limit):
                    self._reader.refuse(at, f"'{heading}' overlaps the band before it")
                elif constant(limit.expression) is None:
                    self._reader.refuse(at, "a table's heading is a plain value")
                condition = Operation(_BANDS[word], (by.expression, limit.expression))
            elif not is_open:
                listed = [label.strip() for label in heading.split(",")]
                for label in sorted(set(listed).intersection(labels)):
                    self._reader.refuse(at, f"'{label}' stands twice in the table")
                labels += listed
                operator = "==" if len(listed) == 1 else "in"
                condition = Operation(operator, (by.expression, *map(Choice, listed)))
            conditions.append(Formula(condition, at))
        self._require_rising(upper_limits)
        return conditions

    def interpolation(self) -> Interpolation:
        axes = tuple(
            Axis(by, tuple(self._value(text, at) for text, at in headings)) for by, headings in self._headings
        )
        for axis in axes:
            if len(axis.points) < 2:
                self._reader.refuse(self._at, "interpolation needs two or more headings on each axis")
            self._require_rising(list(axis.points))
        return Interpolation(axes, tuple(self._cells))

    def _require_rising(self, points: list[Formula]) -> None:
        values = [constant(point.expression) for point in points]
        for point, (before, value) in zip(points, pairwise([float("-inf"), *values]), strict=True):
            if value is None:
                self._reader.refuse(point.location, "a table's heading is a plain value")
            elif before is not None and value <= before:
                self._reader.refuse(point.location, "a table's headings must rise")
