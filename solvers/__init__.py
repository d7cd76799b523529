"""Mechanics of plane frames and arches, on SI arrays. Knows no design code, no file and no unit.

`lateral_analysis` and `large_analysis` are slow to import, so those who need them import them by name.
"""

from .analysis import FrameAnalysis
from .errors import (
    CriticalPointReached,
    IllConditioned,
    LateralMechanism,
    Mechanism,
    NotConverged,
    SolverError,
    TooFewElements,
    TooManyElements,
    UnrestrainedDeck,
    Unstable,
)
from .frame import AlongBars, Frame, LineLoads, Loads
from .large_results import CriticalPoint, LargeState, LoadPath, MonitoredPoint, UltimateLoad
from .lateral.frame import (
    Girder,
    GirderEnd,
    LateralFrame,
    LineRestraints,
    LoadPlacement,
    Pieces,
    PointRestraints,
)
from .results import Modes, ModeValues, State, StateValues

__all__ = [
    "AlongBars",
    "CriticalPoint",
    "CriticalPointReached",
    "Frame",
    "FrameAnalysis",
    "Girder",
    "GirderEnd",
    "IllConditioned",
    "LargeState",
    "LateralFrame",
    "LateralMechanism",
    "LineLoads",
    "LineRestraints",
    "LoadPath",
    "LoadPlacement",
    "Loads",
    "Mechanism",
    "ModeValues",
    "Modes",
    "MonitoredPoint",
    "NotConverged",
    "Pieces",
    "PointRestraints",
    "SolverError",
    "State",
    "StateValues",
    "TooFewElements",
    "TooManyElements",
    "UltimateLoad",
    "UnrestrainedDeck",
    "Unstable",
]
