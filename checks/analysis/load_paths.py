"""A traced load path in the model's names."""

from dataclasses import dataclass

import numpy as np

from ...engine.language.arithmetic import Values
from ...model import Structure
from ...solvers.analyses.results import PathPoint
from .large_displacements import ENDS, LargeMechanics


@dataclass(frozen=True, eq=False)
class TracedPath:
    """Of one connected part. Every step is in equilibrium; nothing is known beyond the last."""

    member: str  # with `s` and `direction`: where `displacements` are read
    s: float
    direction: str
    factors: Values
    displacements: Values
    stable: np.ndarray
    critical: PathPoint | None  # the first limit or bifurcation point
    ultimate: PathPoint | None
    end: str


def traced_path(structure: Structure, large: LargeMechanics) -> TracedPath:
    path, bars = large.path, structure.bars
    critical, monitored = path.critical, path.monitored
    return TracedPath(
        structure.members[bars.member[monitored.bar]].name,
        float(bars.offset[monitored.bar] + monitored.s),
        monitored.direction,
        path.factors,
        path.displacement,
        path.stable,
        critical and PathPoint(critical.kind, critical.factor, float(path.displacement[critical.step])),
        path.ultimate,
        ENDS[path.stop],
    )
