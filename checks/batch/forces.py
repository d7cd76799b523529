"""A table's forces and lengths, from names by the section's axes to names by the plane of bending."""

import numpy as np

from ...engine.language.arithmetic import Flags, Values
from ...files import InputError, Location
from ...solvers.forked_member import parabola, peak_position
from ...units import is_unit
from .cells import TableCells
from .names import AXIAL, DIAGRAM, no_column_for
from .round_off import RoundOffLimits

_ROUNDED = 1.01  # a largest moment may exceed its own diagram by this much, as tables round their figures


class RowForces:
    def __init__(self, cells: TableCells, about_z: Flags, round_off: RoundOffLimits) -> None:
        self._cells, self._about_z, self._round_off = cells, about_z, round_off
        self._none = np.full(len(about_z), np.nan)
        self._at = Location(cells.table.name, cells.table.header_line)
        self._gaps: dict[str, Flags] = {}
        if not self._has(*AXIAL, "M", "M_y", "M_z", *DIAGRAM, "V", "V_y", "V_z", "N_II", "V_II"):
            message = "no column gives a force: add N, V or M, or map yours with --column"
            raise InputError.at(self._at, message)

    def _has(self, *names: str) -> list[str]:
        return [name for name in names if name in self._cells.numbers]

    def _get(self, name: str) -> Values:
        return self._cells.numbers.get(name, self._none)

    def _either(self, name: str, about_y: str, about_z: str) -> Values:
        """The value under its own name, or under that for the row's axis."""
        if not self._has(about_y, about_z):
            return self._get(name)
        own, by_axis = self._get(name), np.where(self._about_z, self._get(about_z), self._get(about_y))
        clash = np.abs(own - by_axis) > 1e-9 * np.abs(own)
        for other, rows in ((about_y, ~self._about_z), (about_z, self._about_z)):
            self._cells.refuse(clash & rows, f"{name} and {other} are the same thing here, but differ")
        return np.where(np.isnan(own), by_axis, own)

    def _filled(self, values: Values, name: str, rows: Flags | bool = True) -> None:
        heading = self._cells.heading(name)
        self._cells.refuse(np.isnan(values) & rows, f"{heading} is empty; write 0 if there is no such force")

    def axial_force(self, compression: str | None) -> Values:
        """The greater of the first and the second order, which every check then takes."""
        names = self._has(*AXIAL)
        if len(names) > 1:
            message = f"{' and '.join(names)} both give the axial force; give each case a row of its own"
            raise InputError.at(self._at, message)
        sense = names[0] if names else "N"
        first, second = (self._axial(name, sense, compression) for name in (sense, "N_II"))
        remedy = "give them the same convention, or each a row of its own"
        self._cells.refuse(first * second < 0, f"N_II and {sense} differ in sign; {remedy}")
        return np.where(np.abs(second) > np.abs(first), second, first)

    def _axial(self, name: str, sense: str, compression: str | None) -> Values:
        """`sense` is the column whose convention of signs holds."""
        if not self._has(name):
            return np.zeros(len(self._none))
        values = self._get(name)
        self._filled(values, name)
        if sense == "N" and compression is None and (np.abs(values) > self._round_off.compression).any():
            raise InputError.at(
                self._at,
                f"the sign of {self._cells.heading(name)} is ambiguous, as programs differ on whether "
                "compression is positive; say --compression positive or --compression negative",
            )
        values = -values if sense == "compression" or (sense, compression) == ("N", "positive") else values
        negligible = (-self._round_off.compression <= values) & (values <= self._round_off.tension)
        return np.where(negligible, 0.0, values)

    def second_order(self, M_II: Values) -> Flags:
        """The rows that give second-order forces."""
        axial, shear = np.abs(self._get("N_II")), np.abs(self._get("V_II"))
        return (M_II > 0) | (axial > self._round_off.compression) | (shear > self._round_off.shear)

    def _in_plane(self, name: str, about_y: str, about_z: str, lateral_limit: Values) -> Values:
        """NaN if no column could give it."""
        values = self._either(name, about_y, about_z)
        for other, rows in ((about_y, ~self._about_z), (about_z, self._about_z)):
            if self._has(other):
                cause = "acts out of the plane of bending, which is not checked"
                self._unchecked(other, ~rows, cause, lateral_limit)
        return values

    def _unchecked(self, name: str, rows: Flags | bool, cause: str, limit: Values) -> None:
        self._filled(self._get(name), name, rows)
        self._gaps[f"{self._cells.heading(name)} {cause}"] = rows & (np.abs(self._get(name)) > limit)

    def _absent(self, values: Values, name: str, about_y: str, about_z: str) -> Flags:
        """Refuse the empty cells, and return the rows for which no column gives this force."""
        absent = np.isnan(values)
        for other, rows in ((name, True), (about_y, ~self._about_z), (about_z, self._about_z)):
            if self._has(other):
                self._filled(values, other, rows)
                absent &= ~np.asarray(rows)
        return absent

    def moments(self) -> dict[str, Values]:
        """`M` is the largest. The diagram is NaN in the rows that are taken under a uniform moment."""
        largest = self._in_plane("M", "M_y", "M_z", self._round_off.lateral_moment)
        start, middle, end = map(self._get, DIAGRAM)
        if self._has(*DIAGRAM):
            empty = np.isnan([start, middle, end])
            partial = (empty[0] | empty[2]) & ~empty.all(axis=0)
            self._cells.refuse(partial, "a moment diagram needs both M_start and M_end")
            if self._has("M_mid"):  # an empty cell must not hide a load within the span
                unknown = np.isnan(middle) & np.isnan(largest) & ~np.isnan(start)
                self._cells.refuse(unknown, "M_mid is empty; give it, or the largest moment M")
            middle = np.where(np.isnan(middle), (start + end) / 2, middle)
            inner = parabola(start, middle, end, peak_position(start, middle, end))
            peak = np.abs([start, inner, end]).max(axis=0)
            # A diagram that falls short of the largest moment is not the whole diagram.
            whole = ~(np.abs(largest) > _ROUNDED * peak) & (peak > 0)
            scale = np.fmax(np.abs(largest) / np.where(whole, peak, np.nan), 1)
            start, middle, end = (np.where(whole, each * scale, np.nan) for each in (start, middle, end))
            largest = np.fmax(np.abs(largest), peak)
            self._filled(largest, "M_start")
        largest = np.where(self._absent(largest, "M", "M_y", "M_z"), 0.0, np.abs(largest))
        second = np.abs(self._get("M_II"))
        negligible = np.fmax(largest, second) <= self._round_off.moment
        largest, second = (np.where(negligible, 0 * each, each) for each in (largest, second))
        start, middle, end = (np.where(negligible, np.nan, each) for each in (start, middle, end))
        if self._has("M_II"):
            self._filled(second, "M_II")
            self._cells.refuse((second > 0) & (largest == 0), "M_II needs the first-order moment M beside it")
        return {"M": largest, "M_start": start, "M_mid": middle, "M_end": end, "M_II": second}

    def shear_force(self, moment: Values) -> Values:
        """A member without a moment has no shear. With one, it stays unknown unless it is given."""
        values = self._in_plane("V", "V_z", "V_y", self._round_off.lateral_shear)
        values = np.where(self._absent(values, "V", "V_z", "V_y") & (moment == 0), 0.0, values)
        if self._has("V_II"):
            self._filled(second := self._get("V_II"), "V_II")
            values = np.where(np.abs(values) >= np.abs(second), values, second)
        return np.where(np.abs(values) <= self._round_off.shear, 0.0, values)

    def lengths(self) -> dict[str, Values]:
        found = {name: self._get(name) for name in ("L", "L_LT", "M_cr")}
        for suffix, about_y, about_z in (("", "y", "z"), ("_op", "z", "y")):
            for name in ("L_cr", "N_cr"):
                found[name + suffix] = self._either(name + suffix, f"{name}_{about_y}", f"{name}_{about_z}")
        return found

    def gaps(self) -> dict[str, Flags]:
        if self._has("T"):
            self._unchecked("T", True, "is torsion, which is not checked", self._round_off.torsion)
        for column, near in self._cells.columns.suspect.items():
            name = column.heading
            unit = "" if column.unit is None or is_unit(column.unit) else " [UNIT]"
            mapping = f"map it with --column '{name}={near or 'NAME'}{unit}'"
            advice = f"{no_column_for(name) or mapping}, or only keep it with --column '{name}='"
            cause = f"{name} looks like an action or input but is not read; {advice}"
            self._gaps[cause] = self._cells.filled(column, self._round_off.least)
        return {cause: rows for cause, rows in self._gaps.items() if rows.any()}
