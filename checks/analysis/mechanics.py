"""The built-in solver's results at the stations, for one set of stiffnesses and one combination."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from ...engine.language.arithmetic import Flags, Indices, Values
from ...model import Loading, Structure
from ...solvers import AlongBars, FrameAnalysis, State, Unstable
from . import imperfections
from .caching import cached_method
from .deflections import Deflections
from .frames import build_frame, build_loads, tension_only
from .sampling import Forces, ModeShapes, sample
from .slack import SlackMechanism, Ties, slack_remarks
from .span_modes import SpanModes
from .stations import Stations
from .sway_effects import added, with_drift

# The sway at which tension-only members are settled for the buckling modes. Only its direction matters much.
_TAKE_UP = 1 / 200


class Mechanics:
    def __init__(
        self, stations: Stations, loading: Loading, EA: Values, EI: Values, mass: Values | None
    ) -> None:
        self._stations, self._EA, self._EI = stations, EA, EI
        self.frame, self.loads = build_frame(stations, EA, EI), build_loads(stations, loading, mass)
        self.ties = Ties(stations.structure, self.frame, self.loads, tension_only(stations.structure))

    @property
    def analysis(self) -> FrameAnalysis:
        """Of the frame without the bars that are slack in first order."""
        return self.ties.without(self.ties.slack)

    @cached_property
    def second_order_state(self) -> tuple[Flags, State]:
        """With the bars that are slack in it."""
        return self.ties.settle(FrameAnalysis.second_order, self.ties.slack)

    @cached_property
    def first_order(self) -> Forces:
        return sample(self._stations, self.analysis.first_order())

    @cached_property
    def second_order(self) -> Forces:
        return sample(self._stations, self.second_order_state[1])

    @cached_property
    def deflections(self) -> Deflections:
        return Deflections(self._stations, self.first_order)

    @cached_method
    def modes(self, up_to: float, at_least: int, at_most: int) -> ModeShapes:
        stations, forces = self._stations, self._stations.structure.buckling_forces
        solve = partial(
            FrameAnalysis.buckling, up_to=up_to, at_least=at_least, at_most=at_most, forces=forces
        )
        reach = _TAKE_UP * stations.spans.length[stations.span[self.first_order.N[0] < 0]].max(initial=0)
        modes, slack = self.ties.buckle(solve, self._slack_in_sway, reach)
        return ModeShapes(stations, modes, up_to, slack)

    @cached_property
    def _slack_in_sway(self) -> list[Flags]:
        """A frame that starts to buckle takes up a tie that is barely slack, and lets go one barely taut."""
        if self.ties.bars.any():
            with suppress(Unstable, SlackMechanism):
                return list(self._swayed(np.full((1, 1), _TAKE_UP)).slack)
        second_order = self._stations.structure.buckling_forces == "second_order"
        return [self.second_order_state[0] if second_order else self.ties.slack]

    @cached_method
    def span_modes(self, modes: ModeShapes) -> SpanModes:
        return SpanModes(self._stations, modes, self.first_order.N[0], self._EA, self._EI)

    @cached_property
    def _zigzag(self) -> Values:
        return imperfections.zigzag(self._stations, self.first_order.N[0], self._EA, self._EI)

    def _turns(self, sway: Values) -> dict[str, Values]:
        return imperfections.sway_turns(self._stations, sway, self._zigzag)

    @cached_method
    def _swayed(self, sway: Values) -> Forces:
        return self._with_shapes(imperfections.sway_alone(self._stations, self._turns(sway)))

    @cached_method
    def added_by_sway(self, sway: Values) -> Forces:
        """To the second-order forces, by a sway in each direction."""
        return added(self._stations, self._swayed(sway), self.second_order)

    @cached_method
    def added_by_drift(self, sway: Values) -> Forces:
        """To the first-order forces, by a sway in each direction and the movement of joints."""
        return self.drift_forces(self._swayed(sway), list(self._turns(sway).values()))

    def drift_forces(self, moved: Forces, leans: Sequence[Values]) -> Forces:
        """What the movement of joints adds to first order, in each variant with its initial rotations."""
        analyses = self._drifting(moved, leans, nodal_only=False)
        each = [sample(self._stations, analysis.first_order()) for analysis in analyses]
        return added(self._stations, replace(moved, **_joined(each)), self.first_order)

    def swayed_analyses(self, sway: Values) -> list[FrameAnalysis]:
        """Whose first order holds the sway and the movement of joints. Their line loads are the model's."""
        return self._drifting(self._swayed(sway), list(self._turns(sway).values()), nodal_only=True)

    def _drifting(self, moved: Forces, leans: Sequence[Values], nodal_only: bool) -> list[FrameAnalysis]:
        return [
            with_drift(self._stations, self.ties.without(slack), moved, variant, lean, nodal_only)
            for variant, (slack, lean) in enumerate(zip(moved.slack, leans, strict=True))
        ]

    def bow_shapes(self, sway: Values, bow: Values, modes: ModeShapes) -> imperfections.Shapes:
        return imperfections.sway_and_bows(self._stations, sway, bow, modes, self.first_order, self._zigzag)

    @cached_method
    def with_bows(self, sway: Values, bow: Values, modes: ModeShapes) -> Forces:
        return self._with_shapes(self.bow_shapes(sway, bow, modes)) if bow.any() else self._swayed(sway)

    @cached_method
    def with_arch_offsets(self, antisymmetric: Values, symmetric: Values) -> Forces:
        return self._with_shapes(imperfections.arch_offsets(self._stations, antisymmetric, symmetric))

    @property
    def remarks(self) -> list[str]:
        """On all the analyses run so far."""
        return self.remarks_with(self.ties.too_coarse)

    def remarks_with(self, too_coarse: Sequence[int]) -> list[str]:
        """On one analysis, whatever else this code or another has asked for."""
        structure = self._stations.structure
        return coarse_remarks(structure, list(too_coarse)) + slack_remarks(structure, self.ties.slack)

    def _with_shapes(self, shapes: imperfections.Shapes) -> Forces:
        ties, count = self.ties, len(shapes.names)
        try:
            state = self.analysis.second_order(shapes.slopes)
            if not ties.wrong(state, ties.slack).any():
                return replace(sample(self._stations, state, shapes.names), slack=[ties.slack] * count)
        except Unstable:
            if not ties.slack.any():
                raise
        # An imperfection can slacken other bars than the load does, and take up others.
        alone = [partial(_one_shape, shapes.slopes, variant) for variant in range(count)]
        settled = [ties.settle(partial(FrameAnalysis.second_order, slopes=one), ties.slack) for one in alone]
        each = [sample(self._stations, state, shapes.names) for _, state in settled]
        return replace(each[0], slack=[slack for slack, _ in settled], **_joined(each))


def _joined(variants: Sequence[Forces]) -> dict[str, Values]:
    keys = ("N", "V", "M", "u_x", "u_z")
    return {key: np.concatenate([getattr(one, key) for one in variants]) for key in keys}


def _one_shape(slopes: AlongBars, variant: int, bar: Indices, s: Values) -> Values:
    return np.atleast_2d(slopes(bar, s))[variant : variant + 1]


def coarse_remarks(structure: Structure, bars: list[int]) -> list[str]:
    return [
        f"member {structure.members[member].name} has too few 'elements', so its critical load may be "
        "far too high; without the key the mesh is chosen for an accuracy of 0.1 %"
        for member in np.unique(structure.bars.member[bars])
    ]
