"""Large displacements at the stations, for one set of stiffnesses and one combination."""

from functools import cached_property

from ..engine.arithmetic import Values
from ..engine.rules import Finding
from ..solvers import CriticalPointReached, LargeState, LoadPath, NotConverged
from .mechanics import Forces, Mechanics, coarse_remarks, sample
from .slack import slack_remarks
from .stations import Stations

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


class LargeMechanics:
    """A result that cannot be had is a `Finding`, which says why."""

    def __init__(self, stations: Stations, linear: Mechanics) -> None:
        from ..solvers.large_analysis import LargeAnalysis  # slow to import, and seldom needed

        self._stations, self._linear = stations, linear
        self._analysis = LargeAnalysis(linear.frame, linear.loads, linear.ties.bars)

    @cached_property
    def _outcome(self) -> LargeState | CriticalPointReached | NotConverged:
        try:
            return self._analysis.equilibrium()
        except (CriticalPointReached, NotConverged) as failure:
            return failure

    @property
    def state(self) -> LargeState | Finding:
        if isinstance(outcome := self._outcome, LargeState):
            return outcome
        return Finding("out_of_range" if isinstance(outcome, NotConverged) else "unstable", str(outcome))

    @cached_property
    def forces(self) -> Forces | Finding:
        return self.state if isinstance(self.state, Finding) else sample(self._stations, self.state)

    @cached_property
    def path(self) -> LoadPath:
        return self._analysis.path()

    @property
    def limit_factor(self) -> float | Finding:
        if isinstance(self._outcome, CriticalPointReached):
            return self._outcome.factor or Finding("unstable", str(self._outcome))
        critical = self.path.critical
        return self._none("limit or bifurcation point") if critical is None else critical.factor

    @property
    def ultimate_factor(self) -> float | Finding:
        if isinstance(self._outcome, CriticalPointReached):
            return self.limit_factor
        ultimate = self.path.ultimate
        return self._none("top and no point of least slope") if ultimate is None else ultimate.factor

    def _none(self, what: str) -> Finding:
        if isinstance(self.state, Finding):
            return self.state
        path = self.path
        return Finding(
            "out_of_range" if path.stop in _UNFINISHED else "not_required",
            f"the load path has no {what} up to {path.factors[-1]:.4g} times the load; "
            f"it ends {ENDS[path.stop]}",
        )

    def deflection(self, quantity: str, moved: Forces) -> Values:
        return self._linear.deflections.quantity(quantity, moved)

    @property
    def remarks(self) -> list[str]:
        structure = self._stations.structure
        remarks = coarse_remarks(structure, self._analysis.too_coarse.tolist())
        if isinstance(state := self.state, LargeState):
            remarks += slack_remarks(structure, state.slack[0], " with large displacements")
        return remarks
