"""The built-in solver's results at the stations, for one set of stiffnesses and one combination."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ..engine.arithmetic import Flags, Indices, Values
from ..model import Loading, Structure
from ..solvers import AlongBars, Analysis, LargeState, State
from . import imperfections
from .deflections import Deflections
from .frames import build_frame, build_loads, tension_only
from .slack import Ties, slack_remarks
from .stations import Stations

# Below this share of the largest force a value is round-off, and must not count as compression or bending.
_NOISE = 1e-8
_TRACE = 1e-5


@dataclass(frozen=True, eq=False)
class Forces:
    """Arrays over (variant, row)."""

    N: Values
    V: Values
    M: Values
    u_x: Values
    u_z: Values
    names: tuple[str, ...] = ()
    too_coarse: Sequence[int] = ()  # bars


@dataclass(frozen=True, eq=False)
class ModeShapes:
    factors: Values  # (mode,)
    complete: bool
    M: Values  # (mode, row), for a largest displacement of 1 m
    u_x: Values
    u_z: Values
    too_coarse: Sequence[int]  # bars


def _without_noise(values: Values, scale: Values) -> Values:
    return np.where(np.abs(values) > _NOISE * scale, values, 0.0)


class Mechanics:
    def __init__(
        self, stations: Stations, loading: Loading, EA: Values, EI: Values, mass: Values | None
    ) -> None:
        self._stations = stations
        self.frame, self.loads = build_frame(stations, EA, EI), build_loads(stations, loading, mass)
        self.ties = Ties(stations.structure, self.frame, self.loads, tension_only(stations.structure))
        self._modes: dict[tuple[float, int, int], ModeShapes] = {}
        self._imperfect: dict[tuple[object, ...], Forces] = {}

    @property
    def analysis(self) -> Analysis:
        """Of the frame without the bars that are slack in first order."""
        return self.ties.without(self.ties.slack)

    @cached_property
    def second_order_state(self) -> tuple[Flags, State]:
        """With the bars that are slack in it."""
        return self.ties.settle(Analysis.second_order, self.ties.slack)

    @cached_property
    def first_order(self) -> Forces:
        return sample(self._stations, self.analysis.first_order())

    @cached_property
    def second_order(self) -> Forces:
        return sample(self._stations, self.second_order_state[1])

    @cached_property
    def deflections(self) -> Deflections:
        return Deflections(self._stations, self.first_order)

    def modes(self, up_to: float, at_least: int, at_most: int) -> ModeShapes:
        if (key := (up_to, at_least, at_most)) not in self._modes:
            stations = self._stations
            forces = stations.structure.buckling_forces
            slack = self.second_order_state[0] if forces == "second_order" else self.ties.slack
            modes = self.ties.without(slack).buckling(up_to, at_least, at_most, forces)
            shape = modes.at(stations.bar, stations.s)
            M = _without_noise(shape.M, np.abs(shape.M).max(axis=1, keepdims=True))
            self._modes[key] = ModeShapes(
                modes.factors, modes.complete, M, shape.u_x, shape.u_z, modes.too_coarse
            )
        return self._modes[key]

    def with_bows(self, sway: Values, bow: Values, modes: ModeShapes) -> Forces:
        if (key := ("bows", sway.tobytes(), bow.tobytes(), modes)) not in self._imperfect:
            stations, loaded = self._stations, self.first_order
            in_mode = imperfections.bow_sides(stations, modes.u_x, modes.u_z)
            under_load = imperfections.bow_sides(stations, loaded.u_x, loaded.u_z)
            kinked = imperfections.kinked_sway(stations, modes.u_x, modes.u_z)
            shapes = imperfections.sway_and_bows(stations, sway, bow, in_mode, under_load, kinked)
            self._imperfect[key] = self._with_shapes(shapes)
        return self._imperfect[key]

    def with_arch_offsets(self, antisymmetric: Values, symmetric: Values) -> Forces:
        if (key := ("arches", antisymmetric.tobytes(), symmetric.tobytes())) not in self._imperfect:
            shapes = imperfections.arch_offsets(self._stations, antisymmetric, symmetric)
            self._imperfect[key] = self._with_shapes(shapes)
        return self._imperfect[key]

    @property
    def remarks(self) -> list[str]:
        """On all the analyses run so far."""
        return self.remarks_with(self.ties.too_coarse)

    def remarks_with(self, too_coarse: Sequence[int]) -> list[str]:
        """On one analysis, whatever else this code or another has asked for."""
        structure = self._stations.structure
        return coarse_remarks(structure, list(too_coarse)) + slack_remarks(structure, self.ties.slack)

    def _with_shapes(self, shapes: imperfections.Shapes) -> Forces:
        ties, state = self.ties, self.analysis.second_order(shapes.slopes)
        forces = sample(self._stations, state, shapes.names)
        # An imperfection can slacken other bars than the load does.
        for variant in np.flatnonzero(ties.wrong(state, ties.slack).any(axis=1)):
            solve = partial(Analysis.second_order, slopes=partial(_one_shape, shapes.slopes, int(variant)))
            alone = sample(self._stations, ties.settle(solve, ties.slack)[1])
            for key in ("N", "V", "M", "u_x", "u_z"):
                getattr(forces, key)[variant] = getattr(alone, key)[0]
        return forces


def _one_shape(slopes: AlongBars, variant: int, bar: Indices, s: Values) -> Values:
    return np.atleast_2d(slopes(bar, s))[variant : variant + 1]


def coarse_remarks(structure: Structure, bars: list[int]) -> list[str]:
    return [
        f"member {structure.members[member].name} has too few 'elements', so its critical load may be "
        "far too high; without the key the mesh is chosen for an accuracy of 0.1 %"
        for member in np.unique(structure.bars.member[bars])
    ]


def sample(stations: Stations, state: State | LargeState, names: tuple[str, ...] = ()) -> Forces:
    values = state.at(stations.bar, stations.s)
    lever = stations.structure.bars.length.max()
    force = np.max([np.abs(values.N).max(), np.abs(values.V).max(), np.abs(values.M).max() / lever])
    # The token stiffness of a slack bar leaves a trace of compression.
    trace = tension_only(stations.structure)[stations.bar] & (values.N < 0) & (-_TRACE * force < values.N)
    return Forces(
        _without_noise(np.where(trace, 0.0, values.N), force),
        _without_noise(values.V, force),
        _without_noise(values.M, force * lever),
        values.u_x,
        values.u_z,
        names,
        state.too_coarse if isinstance(state, State) else (),
    )
