"""Bars that take tension only. One that is slack keeps a residual stiffness, which holds its points in place.

A linear analysis cannot follow a bar as it slackens, so it is repeated until the slack ones are known. Along
a load path each bar opens a gap instead.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from typing import Generic, TypeVar

import numpy as np

from ..arrays import Flags, Floats, Indices
from ..errors import Unstable

MOST_ROUNDS = 200
RESIDUAL_IN_A_GAP = 1e-9  # of the bar's axial stiffness
# A bar that has just gone slack is softened by stages, so that its counterpart can come taut first.
_SOFTENING = 1e-3

Result = TypeVar("Result")


class SlackSearch(ABC, Generic[Result]):
    """`bars` flags the tension-only bars, and `middles` (bar, coordinate) tells which of them cross."""

    def __init__(self, bars: Flags, middles: Floats) -> None:
        self.bars, self._middles = bars, middles.round(6)

    @abstractmethod
    def _tension(self, result: Result, slack: Flags) -> Floats:
        """(variant, bar): the axial force that a bar has, or would have if it were not slack."""

    @abstractmethod
    def _is_mechanism(self, slack: Flags) -> bool: ...

    @abstractmethod
    def _refusal(self, bar: int, is_needed: bool) -> Exception:
        """The search has failed at this bar, which the structure may need even in compression."""

    def wrong(self, result: Result, slack: Flags) -> Flags:
        """(variant, bar): taut and compressed, or slack and stretched."""
        tension = self._tension(result, slack) if self.bars.any() else np.zeros((1, len(slack)))
        return self.bars & np.where(slack, tension > 0, tension < 0)

    def search(self, solve: Callable[[Flags], Result], slack: Flags) -> tuple[Flags, Result]:
        """From a first guess to the set with which no bar is wrong."""
        tried: set[bytes] = set()
        collapse = None  # not the error itself, whose traceback would keep this frame alive
        # A frame that is unstable with some bars slack moves until they are taut.
        options: Iterator[Flags] = iter((slack, np.zeros_like(slack)))
        worst = 0
        while len(tried) <= MOST_ROUNDS:
            if (trial := next((each for each in options if each.tobytes() not in tried), None)) is None:
                break
            tried.add(trial.tobytes())
            try:
                slack, result = trial, solve(trial)
            except Unstable as error:
                collapse = collapse or error.args
                continue
            if not (wrong := self.wrong(result, slack)[0]).any():
                return slack, result
            tension = self._tension(result, slack)[0]
            worst = int(np.where(wrong, tension, np.inf).argmin())
            options = self._changes(slack, wrong, tension)
        raise (
            Unstable(*collapse) if collapse else self._refusal(worst, self._is_mechanism(_flip(slack, worst)))
        )

    def _changes(self, slack: Flags, wrong: Flags, tension: Floats) -> Iterator[Flags]:
        """Sets that leave no mechanism: all changes at once, then fewer, then one bar for another."""
        order = np.argsort(tension, kind="stable")
        pressed = order[(wrong & ~slack)[order]]
        yield self._dropping(slack & ~wrong, pressed)
        # Gravity presses both diagonals of a cross, and sway takes up one.
        _, first, count = np.unique(self._middles[pressed], axis=0, return_index=True, return_counts=True)
        yield self._dropping(slack & ~wrong, pressed[np.sort(first[count > 1])])
        yield from (each for bar in order[wrong[order]] if not self._is_mechanism(each := _flip(slack, bar)))
        exchanges = (_flip(slack, bar, other) for bar in pressed for other in np.flatnonzero(slack))
        yield from (each for each in exchanges if not self._is_mechanism(each))

    def _dropping(self, slack: Flags, bars: Indices) -> Flags:
        """As many of these bars as the frame can spare, the first ones first."""
        if not len(bars) or not self._is_mechanism(_flip(slack, *bars)):
            return _flip(slack, *bars)
        for bar in bars:
            if not self._is_mechanism(fewer := _flip(slack, bar)):
                slack = fewer
        return slack


def _flip(flags: Flags, *bars: int | np.intp) -> Flags:
    changed = flags.copy()
    changed[np.array(bars, np.intp)] ^= True
    return changed


class Gaps:
    """A slack bar takes up its spare length in a gap, of which each element has its `share`."""

    def __init__(self, bars: Flags, bar: Indices, length: Floats, axial_stiffness: Floats) -> None:
        """`bars` flags the tension-only bars. The others are arrays (element,)."""
        self.bars, self._bar = bars, bar
        self.share = length / np.bincount(bar, length)[bar]
        self.stiffness = np.bincount(bar, self.share**2 * axial_stiffness).astype(float)

    def mean(self, per_element: Floats) -> Floats:
        """(bar,)"""
        return np.bincount(self._bar, self.share * per_element).astype(float)

    def spread(self, per_bar: Floats | Flags) -> Floats:
        """(element,)"""
        return self.share * per_bar[self._bar]

    def widths(self, N: Floats, least: Floats) -> Floats:
        """(bar,): those that raise the mean of the elements' N to the least that each bar can have."""
        return np.maximum(least - self.mean(N), 0) * self.bars / (self.stiffness * (1 + RESIDUAL_IN_A_GAP))

    def with_residual(self, diagonal: Floats, widths: Floats, softness: Floats | float) -> Floats:
        """The elements' terms on their gap. They are summed first, or the residual would lose its digits."""
        total = np.bincount(self._bar, diagonal) + self.stiffness * np.where(widths > 0, softness, 1.0)
        return np.where(np.diff(self._bar, prepend=-1) > 0, total[self._bar], 0.0)


def softened(softness: Floats, widths: Floats) -> Floats:
    """The share of its stiffness that each gap has in the next iteration."""
    return np.where(widths > 0, np.maximum(softness * _SOFTENING, RESIDUAL_IN_A_GAP), softness)
