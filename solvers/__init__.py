"""Mechanics of plane frames and arches, on SI arrays. Knows no design code, no file and no unit.

`lateral.analysis` and `analyses.large` are slow to import, so those who need them import them by name.
"""

from .analyses.linear import FrameAnalysis
from .analyses.results import LargeState, State
from .errors import Unstable
from .frame import AlongBars, Frame, LineLoads, Loads
