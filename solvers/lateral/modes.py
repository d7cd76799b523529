"""Out-of-plane buckling modes, anywhere along the bars."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Indices, sort_keys
from ..linalg.threads import one_thread
from .elements import LateralElements, Sample


@dataclass(frozen=True, eq=False)
class LateralModeValues:
    """Arrays (mode, point). The twist is about the bar: a point at height a moves v - a * twist."""

    v: Floats
    twist: Floats


class LateralModes:
    """Modes by rising factor, each with a largest |v| + i_p |twist| of 1."""

    def __init__(self, factors: Floats, elements: LateralElements, vectors: Floats) -> None:
        """`vectors` is (freedom, mode)."""
        self.factors = factors
        self._elements = elements
        self._vectors = vectors / np.array([self._signed_peak(vector) for vector in vectors.T])

    @one_thread()
    def at(self, bar: Indices, s: Floats) -> LateralModeValues:
        elements, bar = self._elements, np.asarray(bar, dtype=np.intp)
        s = np.clip(s, 0, elements.geometry.frame.length[bar])
        starts = sort_keys(elements.bar, elements.start)
        element = np.searchsorted(starts, sort_keys(bar, s), side="right") - 1
        at = Sample(elements, element, s)
        return LateralModeValues((at.sideways() @ self._vectors).T, (at.twist() @ self._vectors).T)

    def _signed_peak(self, vector: Floats) -> float:
        """With the sign of its larger part, where it is first reached."""
        everywhere = np.arange(len(self._elements.bar))
        rough = np.abs(self._parts(vector, everywhere, 7)).sum(axis=0).reshape(-1, 7).max(axis=1)
        v, turn = self._parts(vector, everywhere[rough >= 0.9 * rough.max()], 65)
        size = np.abs(v) + np.abs(turn)
        first = np.argmax(size >= (1 - 1e-3) * size.max())
        return size.max() * np.sign(v[first] if abs(v[first]) > 0.999 * abs(turn[first]) else turn[first])

    def _parts(self, vector: Floats, element: Indices, points: int) -> Floats:
        elements = self._elements
        start, stop = elements.end_s.reshape(-1, 2)[element].T
        at = Sample(elements, np.repeat(element, points), np.linspace(start, stop, points, axis=1).ravel())
        i_p = elements.geometry.lateral.stiffness(at.bar, at.s)[3]
        return np.array([at.sideways() @ vector, i_p * (at.twist() @ vector)])
