"""Linear analyses of a frame with tension-only bars: those that would be compressed are taken out."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from ...engine.language.arithmetic import Flags, Indices, Values
from ...files import InputError
from ...model import Structure
from ...solvers import Frame, FrameAnalysis, LineLoads, Loads, State
from ...solvers.analyses.mechanisms import refuse_mechanism
from ...solvers.analyses.results import Modes, ModeValues, StateValues
from ...solvers.core.slack import MOST_ROUNDS, SlackSearch
from ...solvers.errors import Mechanism

# A slack bar keeps this share of its axial stiffness, so that bars keep their numbers.
_RESIDUAL = 1e-11
_NO_FORCE = 1e-8  # of the largest
_UNSETTLED = "the search for the slack tension-only members does not settle"
_NO_STRETCH = 0.1  # of a mode's largest displacement
_STOCKY = 0.01  # EI over EA L^2


class SlackMechanism(InputError):
    """Only compression in a tension-only member would hold the structure."""


class Ties(SlackSearch[State]):
    def __init__(self, structure: Structure, frame: Frame, loads: Loads, bars: Flags) -> None:
        super().__init__(bars, frame.nodes[frame.ends].mean(axis=1))
        self._structure, self._frame, self._loads = structure, frame, loads
        self._analyses: dict[bytes, FrameAnalysis] = {}

    def without(self, slack: Flags) -> FrameAnalysis:
        if (key := slack.tobytes()) not in self._analyses:
            frame = self._frame
            if self.bars.any():
                frame = replace(frame, stiffness=partial(_stiffness, frame, self.bars & ~slack, slack))
            self._analyses[key] = FrameAnalysis(frame, self._loads)
        return self._analyses[key]

    @property
    def too_coarse(self) -> list[int]:
        return [bar for analysis in self._analyses.values() for bar in analysis.too_coarse.tolist()]

    @cached_property
    def slack(self) -> Flags:
        """In first order. A bar without force counts as slack, unless the frame needs it to stand."""
        slack = np.zeros_like(self.bars)
        if not self.bars.any():
            return slack
        slack, state = self.settle(FrameAnalysis.first_order, slack)
        idle = self.bars & ~slack & (self._tension(state, slack)[0] == 0)
        slack = self._dropping(slack, np.flatnonzero(idle))
        if (needed := idle & ~slack).any():
            self._refuse_unopposed(needed, slack)
        return slack

    def settle(self, solve: Callable[[FrameAnalysis], State], slack: Flags) -> tuple[Flags, State]:
        return self.search(lambda trial: solve(self.without(trial)), slack)

    def buckle(
        self, solve: Callable[[FrameAnalysis], Modes], guesses: Iterable[Flags], reach: float
    ) -> tuple[Modes, Flags]:
        """The lowest modes of these sets. None can grow that takes up ties both ways within `reach`."""
        for _ in range(MOST_ROUNDS):
            found = ((solve(self.without(slack)), slack) for slack in guesses)
            first, *others = sorted(found, key=lambda each: each[0].factors.min(initial=np.inf))
            if not (taken_up := self._taken_up(*first, reach)):
                return first
            guesses = [*(slack for _, slack in others), *(first[1] & ~bars for bars in taken_up)]
            guesses = {slack.tobytes(): slack for slack in guesses}.values()
        raise InputError.at(self._structure.location("members"), _UNSETTLED)

    def _taken_up(self, modes: Modes, slack: Flags, reach: float) -> list[Flags]:
        """By the lowest mode that does so in both its signs, the bars of each sign."""
        if not slack.any():
            return []
        frame, bars = self._frame, np.arange(len(slack))

        def stretch(at: Callable[[Indices, Values], ModeValues | StateValues]) -> Values:
            start, end = at(bars, np.zeros(len(bars))), at(bars, frame.length)
            return (end.u_x - start.u_x) * self._chords[:, 0] + (end.u_z - start.u_z) * self._chords[:, 1]

        play = np.maximum(-stretch(self.without(slack).first_order().at)[0], _NO_STRETCH * reach)
        for in_mode in reach * stretch(modes.at):
            both = [slack & (sign * in_mode > play) for sign in (1, -1)]
            if all(taken.any() for taken in both):
                return both
        return []

    @cached_property
    def _chords(self) -> Values:
        start, end = self._frame.nodes[self._frame.ends.T]
        return (end - start) / self._frame.length[:, None]

    def _tension(self, result: State, slack: Flags) -> Values:
        frame, bars = self._frame, np.arange(len(slack))
        values = result.at(bars, frame.length / 2)
        moved = result.displacements[:, frame.ends[:, 1], :2] - result.displacements[:, frame.ends[:, 0], :2]
        stretch = (moved * self._chords).sum(axis=-1) / frame.length
        tension = np.where(slack, stretch * frame.stiffness(bars, frame.length / 2)[0], values.N)
        largest = max(np.abs(values.N).max(), np.abs(result.reactions[..., :2]).max())
        return np.where(np.abs(tension) > _NO_FORCE * largest, tension, 0.0)

    def _is_mechanism(self, slack: Flags) -> bool:
        frame, kept = self._frame, ~slack
        rest = replace(frame, ends=frame.ends[kept], hinges=frame.hinges[kept], length=frame.length[kept])
        try:
            refuse_mechanism(rest, self._loads)
        except Mechanism:
            return True
        return False

    def _refuse_unopposed(self, idle: Flags, slack: Flags) -> None:
        """An idle bar holds one way only. If its ends are drawn together, slack bars must hold the other."""
        frame, nodal = self._frame, np.zeros_like(self._loads.nodal)
        np.add.at(nodal[:, :2], frame.ends[idle, 0], self._chords[idle])
        np.add.at(nodal[:, :2], frame.ends[idle, 1], -self._chords[idle])
        pairs = np.empty((0, 2))
        none = LineLoads(np.empty(0, np.intp), pairs, pairs, pairs, np.empty(0))
        probe = Ties(self._structure, frame, Loads(nodal, none), idle | slack)
        try:
            probe.settle(FrameAnalysis.first_order, slack)
        except SlackMechanism:
            raise self._mechanism(int(idle.argmax()), "carries no tension, and no other opposes it") from None

    def _refusal(self, bar: int, is_needed: bool) -> InputError:
        if is_needed:
            return self._mechanism(bar, "would have to carry compression")
        return InputError.at(self._structure.members[self._structure.bars.member[bar]].location, _UNSETTLED)

    def _mechanism(self, bar: int, what: str) -> SlackMechanism:
        member = self._structure.members[self._structure.bars.member[bar]]
        cause = f"tension-only member {member.name} {what}; once it is slack the structure is a mechanism"
        return SlackMechanism(InputError.at(member.location, cause).problems)


def _stiffness(frame: Frame, taut: Flags, slack: Flags, bar: Indices, s: Values) -> Values:
    """Nothing bends a tie. It is made stocky, so that it cannot buckle in a trial that compresses it."""
    EA, EI = frame.stiffness(bar, s)
    stocky = np.where(taut[bar], _STOCKY * EA * frame.length[bar] ** 2, 0.0)
    return np.stack([EA * np.where(slack[bar], _RESIDUAL, 1.0), np.maximum(EI, stocky)])


def slack_remarks(structure: Structure, slack: Flags, when: str = "") -> list[str]:
    names = [structure.members[member].name for member in structure.bars.member[slack]]
    if len(names) == 1:
        return [f"tension-only member {names[0]} is slack{when}"]
    return [f"tension-only members {', '.join(names)} are slack{when}"] * bool(names)
