"""Rows that are the ends or stations of one member. Each alone knows nothing of the forces between them."""

import re
from collections.abc import Iterator, Mapping

import numpy as np

from ...engine.language.arithmetic import Flags, Indices, Values
from ...files.tables.numbers import EMPTY
from .cells import TableCells
from .columns import first_cells
from .grouping import distinct
from .names import label_kind

_ONE_ROW = (
    "give one row for each member and combination, with its greatest compression, V and M "
    "(or M_start and M_end)"
)
_END = re.compile(r"[ij]|start|end|begin|top|bot(tom)?|anfang|ende|начало|конец", re.IGNORECASE)
_SELF_WEIGHT = 0.1  # the share by which the axial forces at a member's ends may differ
_EXACT = 1e-3


class _Labels:
    """The columns that are not read, by what they seem to say. The user's word on a column ends that."""

    def __init__(self, cells: TableCells) -> None:
        self._table = cells.table
        self._parts: dict[str, list[tuple[str, int, int | None]]] = {}
        for column in cells.columns.labels:
            kinds = [label_kind(part) for part in column.heading.split("/")]
            names_ends = all(_END.fullmatch(cell.strip()) for cell in first_cells(cells.table, column))
            joined = len(set(kinds)) > 1 and "other" not in kinds
            for place, kind in enumerate(kinds) if joined else [(None, label_kind(column.heading))]:
                if kind == "other" and names_ends:
                    kind = "place"
                elif column.unit is None and column.heading.casefold() == "position":  # as in a parts list
                    kind = "id"
                self._parts.setdefault(kind, []).append((column.heading, column.index, place))

    def headings(self, kind: str) -> list[str]:
        return [heading for heading, _, _ in self._parts.get(kind, ())]

    def keys(self, kind: str, carried: bool = True) -> list[Indices]:
        """If `carried`, an empty cell repeats the one above, as programs print a member's name only once."""
        return [self._key(index, place, carried) for _, index, place in self._parts.get(kind, ())]

    def _key(self, column: int, place: int | None, carried: bool) -> Indices:
        cells, index = self._table.texts(column)
        if place is not None:  # as in Bar/Node/Case
            cells = [(*cell.split("/"), *[""] * place)[place] for cell in cells]
        numbers: dict[str, int] = dict.fromkeys(EMPTY, 0)
        key = np.array([numbers.setdefault(cell.strip(), len(numbers)) for cell in cells], np.intp)[index]
        return key[np.maximum.accumulate(np.where(key > 0, np.arange(len(key)), 0))] if carried else key


def member_ends(
    cells: TableCells, member_type: Indices, values: Mapping[str, Values]
) -> Iterator[tuple[str, Flags]]:
    """Each cause with its rows."""
    labels, count = _Labels(cells), len(member_type)
    kind = next((each for each in ("member", "element", "name", "id") if labels.headings(each)), None)
    members = [*labels.keys(kind), *labels.keys("storey")] if kind else []
    cases, places = labels.keys("case"), labels.keys("place", carried=False)
    lengths = (np.nan_to_num(values[name]) for name in ("L", "L_cr"))
    alike = _as_before([member_type, *members, *cases, *lengths])
    flipped = _flipped(values["N"], values["V"], alike, named=bool(members))
    if members:
        group = distinct([*members, *cases], count)[1]
    else:  # any other label may be the member's name
        group = np.cumsum(~(alike & _as_before([member_type, *(labels.keys("other") if places else ())]))) - 1
    found, repeated = np.zeros(count, bool), group.max() + 1 < count
    if repeated and places:
        found, heading = _differ(group, distinct(places, count)[1]), labels.headings("place")[0]
        cause = f"the rows of one member differ in {heading}, so they look like its ends or stations"
        yield f"{cause}; {_ONE_ROW}, or say with --column '{heading}=' that each is a whole member", found
    elif repeated and members and cases:
        group = distinct([group, member_type, *labels.keys("other")], count)[1]
        forces = distinct([np.nan_to_num(values[name]) for name in ("N", "V", "M")], count)[1]
        found = _differ(group, forces) & np.isnan(values["M_start"])
        cause = "several rows give one member under one combination, so they look like its ends or stations"
        yield f"{cause}; {_ONE_ROW}", found
    cause = "two rows with opposite forces look like the ends of one member"
    yield f"{cause}; {_ONE_ROW}, or tell them apart in a column named combination", flipped & ~found


def _as_before(keys: list[np.ndarray]) -> Flags:
    return np.append(False, np.all([key[1:] == key[:-1] for key in keys], axis=0))


def _differ(group: Indices, key: Indices) -> Flags:
    """The rows of the groups that hold more than one key."""
    one = np.empty(group.max() + 1, np.intp)
    one[group] = key
    return np.isin(group, group[key != one[group]])


def _flipped(N: Values, V: Values, alike: Flags, named: bool) -> Flags:
    """Neighbours whose forces balance one another. Without a name for the member, only exactly."""

    def opposed(force: Values, share: float) -> Flags:
        return np.append(False, np.abs(force[1:] + force[:-1]) < share * np.abs(force[1:]))

    second = alike & opposed(N, _SELF_WEIGHT if named else _EXACT)
    second &= opposed(V, _EXACT) | (named & opposed(N, _EXACT) & (np.nan_to_num(V) == 0))
    return second | np.append(second[1:], False)
