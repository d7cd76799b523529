"""Rows of a table as the rule engine sees them. Closed forms stand in for the solver."""

from functools import cached_property

import numpy as np

from ...engine.language.arithmetic import Flags, Indices, Values
from ...engine.language.rules import Finding
from ...engine.language.vocabulary import Answer, Grouping, Labels
from ...solvers import forked_member as forked
from ..analysis.caching import cached_method
from ..analysis.quantities import QUANTITIES, Arguments, SolverQuantity, by_section_axes, in_plane
from ..analysis.service import CANNOT_BUCKLE
from .member_types import NOT_A_NUMBER, MemberTypes, collapsed
from .members import Members
from .names import DIAGRAM

Shares = tuple[Values, Values, Values]
ORIGIN = "the table"
NO_ARGUMENT = Finding("missing", "a stiffness is not known, or is not greater than zero")
NO_RESTRAINT = Finding(
    "missing",
    "restraint out of the plane is not given: add L_LT (or L_cr_op if there is no moment), "
    "or N_cr_op and M_cr, or say held",
)
_NEEDS_A_MODEL = Finding("not_applicable", "the method needs a model of the structure")
_FIXED_POSITIONS = (0, 1 / 3, 1 / 2, 2 / 3, 1)  # of the sections of a diagram; its peak is one more
_SAME_LENGTH = 1e-3
_ROW_VALUES = {
    "span.length": "L",
    "member.L_cr": "L_cr",
    **{f"results.{name}": name for name in ("N_cr", "N_cr_op", "M_cr", "second_order")},
}
_OF_THE_SEGMENT = tuple(f"segment.{name}" for name in ("length", "position", "forked", "braced"))
ROW_INPUTS = frozenset((*_ROW_VALUES, *_OF_THE_SEGMENT, "span.position", "structure.restrained"))


class TableRows(MemberTypes):
    """Rows that all have a moment diagram, with several sections each, or else one section each."""

    def __init__(self, members: Members, rows: Indices, lines: Indices, uniform: bool) -> None:
        """The moment is `uniform` where nothing says how it varies."""
        self.rows, self._lines, self._uniform = rows, lines, uniform
        self.sections = len(_FIXED_POSITIONS) + 1 if members.has_diagram[rows[0]] else 1
        super().__init__(members.types.inputs, self.spread(members.member_type[rows]))
        self._values = {name: values[rows] for name, values in members.values.items()}
        self._held = members.held[rows]
        self._known_shares: list[tuple[list[Values], Shares]] = []
        self.causes: dict[str, list[Flags]] = {}  # by solver quantity: the rows with each reason for no value

    def spread(self, values: np.ndarray) -> np.ndarray:
        """From one value for each row to one for each section."""
        return values if self.sections == 1 else np.repeat(values, self.sections)

    @cached_property
    def _positions(self) -> Values:
        if self.sections == 1:
            return np.full((1, 1), 0.5)
        peak = forked.peak_position(*(self._values[name] for name in DIAGRAM))
        return np.column_stack([np.tile(_FIXED_POSITIONS, (len(peak), 1)), peak])

    @cached_property
    def _moments(self) -> Values:
        if self.sections == 1:
            return self._values["M"]
        start, middle, end = (self._values[name][:, None] for name in DIAGRAM)
        return forked.parabola(start, middle, end, self._positions).ravel()

    @cached_property
    def _lateral_length(self) -> Values:
        own = self._values["L_cr_op"]
        return np.where(np.isnan(own), self._values["L_LT"], own)

    @cached_property
    def _twist_length(self) -> Values:
        """Unless the row says where twist is held, it is free over the longest length that the row gives."""
        L, L_cr, L_cr_op, L_LT = (self._values[name] for name in ("L", "L_cr", "L_cr_op", "L_LT"))
        longest = np.maximum(L_cr_op, np.nan_to_num(np.where(np.isnan(L), L_cr, L)))
        return np.where(np.isnan(L_LT), longest, L_LT)

    @cached_property
    def _is_one_segment(self) -> Flags:
        """Only then does the member's diagram tell that between the restraints."""
        return np.abs(self._values["L_LT"] / self._values["L"] - 1) <= _SAME_LENGTH

    @cached_property
    def _restrained(self) -> Flags:
        """Whether each force that could buckle the row out of its plane has a critical value."""
        N, M, N_cr_op, M_cr, L_LT = (self._values[name] for name in ("N", "M", "N_cr_op", "M_cr", "L_LT"))
        has_axial = ~np.isnan(np.fmax(N_cr_op, self._lateral_length))
        has_moment = ~np.isnan(np.fmax(M_cr, L_LT))
        return ~self._held & (has_axial | has_moment) & (has_axial | (N >= 0)) & (has_moment | (M == 0))

    @cached_method
    def input(self, key: str) -> Values | Labels:
        return collapsed(self._row_input(key)) if key in ROW_INPUTS else super().input(key)

    def describe_input(self, key: str, row: int) -> str | None:
        return _ROW_VALUES.get(key) or (key.partition(".")[2] if key in self.inputs else None)

    def _row_input(self, key: str) -> np.ndarray:
        match key:
            case "segment.position" if self.sections > 1:
                return np.where(self._is_one_segment[:, None], self._positions, 0.5)
            case "span.position" | "segment.position":
                return self._positions
            case "structure.restrained":
                return self.spread(self._restrained)
            case "segment.length":
                is_tie = (self._values["N"] > 0) & (self._values["M"] == 0)  # for which twist is no matter
                length = np.where(is_tie, self._lateral_length, self._twist_length)
                return self.spread(np.where(self._restrained, length, np.nan))
            case "segment.forked":
                fits = self._lateral_length <= self._twist_length * (1 + _SAME_LENGTH)
                return self.spread(self._restrained & fits)
            case "segment.braced":  # which would excuse a member in tension from its slenderness sideways
                is_shorter = self._lateral_length < self._twist_length * (1 - _SAME_LENGTH)
                return self.spread(is_shorter & (self._values["N"] <= 0))
            case _:
                return self.spread(self._values[_ROW_VALUES[key]])

    def grouping(self, scope: str) -> Grouping | None:
        if self.sections == 1:
            return None
        return self._segments if scope == "segment" else self._members

    @cached_property
    def _members(self) -> Grouping:
        return Grouping(self.spread(np.arange(len(self.rows))))

    @cached_property
    def _segments(self) -> Grouping:
        """Where the restraints are not at the member's ends, each section's moment is taken as uniform."""
        starts = ~self.spread(self._is_one_segment)
        starts[:: self.sections] = True
        return Grouping(np.cumsum(starts) - 1)

    def place(self, row: int) -> str:
        line = f"line {self._lines[self.rows[row // self.sections]]}"
        return line if self.sections == 1 else f"{line}, at {self._positions.flat[row]:.2f} of the length"

    def solve(self, quantity: str, argument: Arguments) -> Answer:
        asked = QUANTITIES[quantity]
        answer = self._solve(in_plane(asked), argument)
        if in_plane(asked).name in self.causes:
            self.causes[quantity] = self.causes[in_plane(asked).name]
        return by_section_axes(asked, answer, self)

    def _solve(self, quantity: SolverQuantity, argument: Arguments) -> Answer:
        values = self._values
        match quantity.analysis, quantity.component:
            case "first_order" | "second_order" | "large", "N":
                return self._answer(quantity.name, values["N"])
            case "first_order" | "second_order" | "large", "V":
                absent = Finding("missing", "V is not given; add it, or leave shear out with --set V=0")
                return self._answer(quantity.name, values["V"], (np.isnan(values["V"]), absent))
            case "second_order" | "large", "M" if not np.isnan(values["M_II"]).all():
                # The larger holds, since a zero may only mean that the row has no second-order moment.
                larger = np.fmax(values["M_II"], values["M"])
                gain = np.divide(larger, values["M"], out=np.ones(len(self.rows)), where=values["M"] > 0)
                return Answer(collapsed(self._moments * self.spread(gain)), origin=ORIGIN)
            case "first_order" | "second_order" | "large", "M":
                return Answer(collapsed(self._moments), origin=ORIGIN)
            case "modes", "factor":
                return self._in_plane(quantity, argument)
            case "modes", "complete":  # a single member's lowest mode is the one that counts
                return Answer(np.ones((1, 1)), origin=ORIGIN)
            case "modes", "drift" if self._uniform:
                remark = "the moment is taken as uniform, for which sway would be more favourable"
                return Answer(np.zeros((1, 1)), remarks=[remark], origin=ORIGIN)
            case "lateral", _:
                return self._out_of_plane(quantity, argument)
            case _:
                return Answer(NOT_A_NUMBER, lambda _: _NEEDS_A_MODEL, origin=ORIGIN)

    def _answer(self, quantity: str, values: Values, *faults: tuple[Flags, Finding]) -> Answer:
        """The first of `faults` that holds for a row counts."""
        causes = self.causes[quantity] = [self.spread(rows) for rows, _ in faults]
        for rows, _ in faults:
            values = np.where(rows, np.nan, values) if rows.any() else values

        def fault(row: int) -> Finding:
            found = (why for rows, (_, why) in zip(causes, faults, strict=True) if rows[row])
            return next(found, NO_ARGUMENT)

        return Answer(collapsed(self.spread(values)), fault, origin=ORIGIN)

    def _stiffness(self, argument: Arguments, name: str, needed: Flags) -> Values:
        """The least along each member. It is not asked for unless a row needs it."""
        if not needed.any():
            return np.full(1, np.nan)
        values = argument(name)[0]
        if len(values) > 1 and self.sections > 1:
            values = values.reshape(-1, self.sections).min(axis=1)
        sound = values >= 0 if name == "EI_w" else values > 0
        return values if sound.all() else np.where(sound, values, np.nan)

    def _in_plane(self, quantity: SolverQuantity, argument: Arguments) -> Answer:
        N, N_cr, L_cr = (self._values[name] for name in ("N", "N_cr", "L_cr"))
        derived = np.isnan(N_cr)
        EI = self._stiffness(argument, "EI", derived & (N < 0) & (L_cr > 0))
        with np.errstate(all="ignore"):
            factor = np.where(derived, forked.euler_load(EI, L_cr), N_cr) / -N
        return self._answer(
            quantity.name,
            factor,
            (N >= 0, Finding("not_applicable", "the member is not in compression")),
            (derived & np.isnan(L_cr), Finding("missing", "neither L_cr nor N_cr is given")),
        )

    def _out_of_plane(self, quantity: SolverQuantity, argument: Arguments) -> Answer:
        with np.errstate(all="ignore"):
            lateral, torsional, moment = self._shares(argument)
            # Rules take the lack of one factor beside another to mean that it is infinite.
            unknown = np.isnan(lateral + torsional + moment)
            match quantity.component:
                case "axial":
                    factor = 1 / np.maximum(np.maximum(lateral, torsional), 0)
                case "moments":
                    factor = 1 / moment
                case _:
                    factor = forked.combined_factor(lateral, torsional, moment)
        return self._answer(
            quantity.name,
            factor,
            (self._held, Finding("not_required", "the member is held out of its plane")),
            (~self._restrained, NO_RESTRAINT),
            (unknown, NO_ARGUMENT),
            (np.isinf(factor), CANNOT_BUCKLE),
        )

    def _shares(self, argument: Arguments) -> Shares:
        """Compression over the lateral and the torsional buckling load, and the moment over M_cr."""
        N, M, N_cr_op, M_cr = (self._values[name] for name in ("N", "M", "N_cr_op", "M_cr"))
        axial = self._restrained & (N < 0) & np.isnan(N_cr_op)
        bending = self._restrained & (M > 0) & np.isnan(M_cr)
        needed = dict.fromkeys(("EI_lateral", "GI_t", "EI_w"), axial | bending) | {"i_p": axial}
        stiffness = [self._stiffness(argument, name, rows) for name, rows in needed.items()]
        # The three factors mostly have the same stiffnesses, and so do codes.
        for known, shares in self._known_shares:
            if all(a.tobytes() == b.tobytes() for a, b in zip(known, stiffness, strict=True)):
                return shares
        self._known_shares.append((stiffness, self._load_shares(axial, bending, stiffness)))
        return self._known_shares[-1][1]

    def _load_shares(self, axial: Flags, bending: Flags, stiffness: list[Values]) -> Shares:
        N, M, N_cr_op, M_cr, L_LT = (self._values[name] for name in ("N", "M", "N_cr_op", "M_cr", "L_LT"))
        EI, GI_t, EI_w, i_p = stiffness
        twist = forked.twist_stiffness(GI_t, EI_w, self._twist_length)
        compression = np.maximum(-N, 0)
        lateral = torsional = np.where(N < 0, compression / N_cr_op, 0.0)
        if axial.any():
            lateral = np.where(axial, compression / forked.euler_load(EI, self._lateral_length), lateral)
            torsional = np.where(axial, compression * i_p**2 / twist, torsional)
        if bending.any():
            M_cr = np.where(bending, np.sqrt(forked.euler_load(EI, L_LT) * twist), M_cr)
        if self.sections > 1 and (rows := bending & self._is_one_segment & np.isfinite(M_cr + twist)).any():
            start, middle, end = (self._values[name][rows] / M[rows] for name in DIAGRAM)
            M_cr[rows] *= forked.moment_gradient_factor(start, middle, end, (1 - GI_t / twist)[rows])
        return lateral, torsional, np.where(M > 0, M / M_cr, 0.0)
