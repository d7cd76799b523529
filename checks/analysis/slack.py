"""Linear analyses of a frame with tension-only bars: those that would be compressed are taken out."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from ...engine.language.arithmetic import Flags, Indices, Values
from ...files import InputError
from ...model import Structure
from ...solvers import Frame, FrameAnalysis, LineLoads, Loads, Mechanism, Modes, State, Unstable
from ...solvers.kinematics import refuse_mechanism
from ...solvers.results import ModeValues, StateValues

# A slack bar keeps this share of its axial stiffness, so that bars keep their numbers.
_TOKEN = 1e-11
_NO_FORCE = 1e-8  # of the largest
_MOST_ROUNDS = 200
_UNSETTLED = "the search for the slack tension-only members does not settle"
_NO_STRETCH = 0.1  # of a mode's largest displacement
_STOUT = 0.01  # EI over EA L^2


class SlackMechanism(InputError):
    """Only compression in a tension-only member would hold the structure."""


class Ties:
    def __init__(self, structure: Structure, frame: Frame, loads: Loads, bars: Flags) -> None:
        self._structure, self._frame, self._loads, self.bars = structure, frame, loads, bars
        self._analyses: dict[bytes, FrameAnalysis] = {}

    def without(self, slack: Flags) -> FrameAnalysis:
        if (key := slack.tobytes()) not in self._analyses:
            frame = self._frame
            if self.bars.any():
                frame = replace(frame, stiffness=partial(self._stiffness, slack))
            self._analyses[key] = FrameAnalysis(frame, self._loads)
        return self._analyses[key]

    def _stiffness(self, slack: Flags, bar: Indices, s: Values) -> Values:
        """Nothing bends a tie. It is made stout, so that it cannot buckle in a trial that compresses it."""
        EA, EI = self._frame.stiffness(bar, s)
        stout = np.where(self.bars[bar] & ~slack[bar], _STOUT * EA * self._frame.length[bar] ** 2, 0.0)
        return np.stack([EA * np.where(slack[bar], _TOKEN, 1.0), np.maximum(EI, stout)])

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
        idle = self.bars & ~slack & (self._pull(state, slack)[0] == 0)
        slack = self._dropping(slack, np.flatnonzero(idle))
        if (needed := idle & ~slack).any():
            self._refuse_unopposed(needed, slack)
        return slack

    def settle(self, solve: Callable[[FrameAnalysis], State], slack: Flags) -> tuple[Flags, State]:
        """From a first guess to the set with which no taut bar is compressed and no slack one stretched."""
        tried: set[bytes] = set()
        collapse: Unstable | None = None
        # A frame that is unstable with some bars slack moves until they are taut.
        options: Iterator[Flags] = iter((slack, np.zeros_like(slack)))
        worst = 0
        while len(tried) <= _MOST_ROUNDS:
            if (trial := next((each for each in options if each.tobytes() not in tried), None)) is None:
                break
            tried.add(trial.tobytes())
            try:
                slack, state = trial, solve(self.without(trial))
            except Unstable as error:
                collapse = collapse or error
                continue
            if not (wrong := self.wrong(state, slack)[0]).any():
                return slack, state
            pull = self._pull(state, slack)[0]
            worst = int(np.where(wrong, pull, np.inf).argmin())
            options = self._changes(slack, wrong, pull)
        if collapse is not None:
            raise collapse
        if not self._stands(_flipped(slack, worst)):
            raise self._loose(worst, "would have to carry compression")
        at = self._structure.members[self._structure.bars.member[worst]].location
        raise InputError.at(at, _UNSETTLED)

    def buckle(
        self, solve: Callable[[FrameAnalysis], Modes], guesses: Iterable[Flags], reach: float
    ) -> tuple[Modes, Flags]:
        """The lowest modes of these sets. None can grow that takes up ties both ways within `reach`."""
        for _ in range(_MOST_ROUNDS):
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

    def wrong(self, state: State, slack: Flags) -> Flags:
        """(variant, bar)"""
        if not self.bars.any():
            return np.zeros((len(state.displacements), len(slack)), bool)
        pull = self._pull(state, slack)
        return self.bars & np.where(slack, pull > 0, pull < 0)

    @cached_property
    def _chords(self) -> Values:
        start, end = self._frame.nodes[self._frame.ends.T]
        return (end - start) / self._frame.length[:, None]

    def _pull(self, state: State, slack: Flags) -> Values:
        """(variant, bar): the axial force that a bar has, or would have if it were not slack."""
        frame, bars = self._frame, np.arange(len(slack))
        values = state.at(bars, frame.length / 2)
        moved = state.displacements[:, frame.ends[:, 1], :2] - state.displacements[:, frame.ends[:, 0], :2]
        stretch = (moved * self._chords).sum(axis=-1) / frame.length
        pull = np.where(slack, stretch * frame.stiffness(bars, frame.length / 2)[0], values.N)
        largest = max(np.abs(values.N).max(), np.abs(state.reactions[..., :2]).max())
        return np.where(np.abs(pull) > _NO_FORCE * largest, pull, 0.0)

    def _changes(self, slack: Flags, wrong: Flags, pull: Values) -> Iterator[Flags]:
        """Sets that stand: all changes at once, then fewer, then one bar in exchange for another."""
        order = np.argsort(pull, kind="stable")
        pressed = order[(wrong & ~slack)[order]]
        yield self._dropping(slack & ~wrong, pressed)
        yield self._dropping(slack & ~wrong, self._one_of_each_cross(pressed))
        yield from (each for bar in order[wrong[order]] if self._stands(each := _flipped(slack, bar)))
        for bar in pressed:
            exchanges = (_flipped(slack, bar, other) for other in np.flatnonzero(slack))
            yield from filter(self._stands, exchanges)

    def _one_of_each_cross(self, bars: Indices) -> Indices:
        """The first of bars with one middle. Gravity presses both diagonals, and sway takes up one."""
        middles = self._frame.nodes[self._frame.ends[bars]].mean(axis=1).round(6)
        _, first, count = np.unique(middles, axis=0, return_index=True, return_counts=True)
        return bars[np.sort(first[count > 1])]

    def _dropping(self, slack: Flags, bars: Indices) -> Flags:
        """As many of these bars as the frame can spare, the first ones first."""
        if not len(bars) or self._stands(_flipped(slack, *bars)):
            return _flipped(slack, *bars)
        for bar in bars:
            if self._stands(fewer := _flipped(slack, bar)):
                slack = fewer
        return slack

    def _stands(self, slack: Flags) -> bool:
        frame, kept = self._frame, ~slack
        rest = replace(frame, ends=frame.ends[kept], hinges=frame.hinges[kept], length=frame.length[kept])
        try:
            refuse_mechanism(rest, self._loads)
        except Mechanism:
            return False
        return True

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
            raise self._loose(int(idle.argmax()), "carries no tension, and no other opposes it") from None

    def _loose(self, bar: int, what: str) -> SlackMechanism:
        member = self._structure.members[self._structure.bars.member[bar]]
        cause = f"tension-only member {member.name} {what}; once it is slack the structure is a mechanism"
        return SlackMechanism(InputError.at(member.location, cause).problems)


def _flipped(flags: Flags, *bars: int | np.intp) -> Flags:
    changed = flags.copy()
    changed[np.array(bars, np.intp)] ^= True
    return changed


def slack_remarks(structure: Structure, slack: Flags, when: str = "") -> list[str]:
    names = [structure.members[member].name for member in structure.bars.member[slack]]
    if len(names) == 1:
        return [f"tension-only member {names[0]} is slack{when}"]
    return [f"tension-only members {', '.join(names)} are slack{when}"] * bool(names)
