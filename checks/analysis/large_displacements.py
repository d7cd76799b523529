"""Large displacements at the stations, for one set of stiffnesses and one combination."""

from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ...engine.language.arithmetic import Flags
from ...engine.language.rules import Finding
from ...solvers import Frame, LargeState, Loads
from ...solvers.analyses.results import LoadPath
from ...solvers.errors import CriticalPointReached, NotConverged, Unstable
from .mechanics import Mechanics, coarse_remarks
from .sampling import Forces, sample
from .slack import SlackMechanism, slack_remarks
from .stations import Stations

if TYPE_CHECKING:
    from ...solvers.analyses.large import LargeAnalysis

ENDS = {
    "bifurcation": "at the bifurcation point",
    "slack": "where slack members leave a mechanism",
    "recovered": "where the load has risen to the limit load again",
    "reversed": "where the load has fallen to minus the limit load",
    "displacement": "where a point has moved by the size of the structure",
    "strain": "where a member's strain reaches 10 %",
    "factor": "at the factor asked for",
    "steps": "unfinished, after too many steps",
    "no_convergence": "unfinished, where the iterations do not converge",
    "unloaded": "at once, as the loads move nothing",
}
_UNFINISHED = ("steps", "no_convergence")
Outcome = LargeState | CriticalPointReached | NotConverged


def _analysis(frame: Frame, loads: Loads, tension_only: Flags) -> "LargeAnalysis":
    from ...solvers.analyses.large import LargeAnalysis  # slow to import, and seldom needed

    return LargeAnalysis(frame, loads, tension_only)


def _equilibrium(analysis: "LargeAnalysis") -> Outcome:
    try:
        return analysis.equilibrium()
    except (CriticalPointReached, NotConverged) as failure:
        return failure.with_traceback(None)  # which would keep every frame above it alive


class LargeMechanics:
    """A result that cannot be had is a `Finding`, which says why."""

    def __init__(self, stations: Stations, linear: Mechanics) -> None:
        self._stations, self.linear = stations, linear
        self._as_modelled = _analysis(linear.frame, linear.loads, linear.ties.bars)

    @cached_property
    def _solved(self) -> tuple["LargeAnalysis", Outcome]:
        outcome = _equilibrium(self._as_modelled)
        if not isinstance(outcome, LargeState) and self.linear.ties.bars.any():
            with suppress(Unstable, SlackMechanism):
                return self._with_ties_taken_up() or (self._as_modelled, outcome)
        return self._as_modelled, outcome

    def _with_ties_taken_up(self) -> tuple["LargeAnalysis", LargeState] | None:
        """Gravity slackens both crossed ties, and the perfect frame's path ends before it leans on one.

        So those that are taut in second order act as bars, which holds if they end up without compression.
        """
        ties, slack = self.linear.ties, self.linear.second_order_state[0]
        analysis = _analysis(ties.without(np.zeros_like(slack)).frame, self.linear.loads, slack)
        if not isinstance(state := _equilibrium(analysis), LargeState):
            return None
        taut = (ties.bars & ~slack)[self._stations.bar]
        return (analysis, state) if (sample(self._stations, state).N[0, taut] >= 0).all() else None

    @property
    def state(self) -> LargeState | Finding:
        if isinstance(outcome := self._solved[1], LargeState):
            return outcome
        return Finding("out_of_range" if isinstance(outcome, NotConverged) else "unstable", str(outcome))

    @cached_property
    def forces(self) -> Forces | Finding:
        return self.state if isinstance(self.state, Finding) else sample(self._stations, self.state)

    def drift_forces(self, moved: Forces) -> Forces:
        """What the movement of joints adds to the first-order forces."""
        slack = self.state.slack if isinstance(self.state, LargeState) else [self.linear.ties.slack]
        perfect = [np.zeros(len(self._stations.span_list))]
        return self.linear.drift_forces(replace(moved, slack=list(slack)), perfect)

    @cached_property
    def path(self) -> LoadPath:
        return self._solved[0].path()

    @property
    def limit_factor(self) -> float | Finding:
        if isinstance(outcome := self._solved[1], CriticalPointReached):
            return outcome.factor or Finding("unstable", str(outcome))
        critical = self.path.critical
        return self._none("limit or bifurcation point") if critical is None else critical.factor

    @property
    def ultimate_factor(self) -> float | Finding:
        if isinstance(self._solved[1], CriticalPointReached):
            return self.limit_factor
        ultimate = self.path.ultimate
        return self._none("top and no point of least slope") if ultimate is None else ultimate.factor

    def _none(self, what: str) -> Finding:
        if isinstance(self.state, Finding):
            return self.state
        path = self.path
        text = f"the load path has no {what} up to {path.factors[-1]:.4g} times the load"
        fault = "out_of_range" if path.stop in _UNFINISHED else "not_required"
        return Finding(fault, f"{text}; it ends {ENDS[path.stop]}")

    @property
    def too_coarse(self) -> list[int]:
        return self._solved[0].too_coarse.tolist()

    @property
    def remarks(self) -> list[str]:
        structure = self._stations.structure
        remarks = coarse_remarks(structure, self.too_coarse)
        if isinstance(state := self.state, LargeState):
            remarks += slack_remarks(structure, state.slack[0], " with large displacements")
        return remarks
