"""Integration along the bars.

Elements carry the unknowns. Each is cut into intervals, in which load and geometry are smooth, so a load may
end anywhere without making a short element. A field is an array (..., interval, Gauss point).
"""

import numpy as np
from scipy import sparse

from ..arrays import Floats, Indices, Numbers, ranks, sort_keys
from ..frame import AlongBars, LineLoads
from ..linalg.blocks import sparse_rows

_roots, _weights = np.polynomial.legendre.leggauss(4)
GAUSS, WEIGHTS = (_roots + 1) / 2, _weights / 2
KNOTS = np.concatenate([[0.0], GAUSS])


def interpolation(knots: Floats, t: Floats) -> Floats:
    """(t, knot): the weights that give at t the polynomial through values at the knots."""
    powers = np.ones((len(knots), len(t)))
    for power in range(1, len(knots)):
        powers[power] = powers[power - 1] * t
    return powers.T @ np.linalg.inv(np.vander(knots, increasing=True))


# Row i integrates from the interval's start to Gauss point i.
_RUNNING = np.array([t * WEIGHTS @ interpolation(GAUSS, t * GAUSS) for t in GAUSS])
_RUNNING_AT_KNOTS = np.vstack([np.zeros(len(GAUSS)), _RUNNING])


class Quadrature:
    def __init__(
        self, length: Floats, element_bar: Indices, element_start: Floats, fewest: Indices, lines: LineLoads
    ) -> None:
        """`fewest` is the least number of intervals on each bar."""
        element_keys = sort_keys(element_bar, element_start)
        bar, place = ranks(np.where(np.bincount(element_bar) < fewest, fewest, 0))
        breaks = sort_keys(lines.bar[:, None], lines.stretch)
        breaks = breaks[(lines.stretch > 0) & (lines.stretch < length[lines.bar, None])]
        keys = np.concatenate([element_keys, sort_keys(bar, length[bar] * place / fewest[bar]), breaks])
        keys.sort(kind="stable")  # merges the sorted runs, many times faster than np.unique
        self._keys = keys[np.append(True, keys[1:] != keys[:-1])]
        self.bar = self._keys.real.astype(np.intp)
        self.start = self._keys.imag.copy()
        ends_bar = np.diff(self.bar, append=-1) != 0
        self.length = np.where(ends_bar, length[self.bar], np.roll(self.start, -1)) - self.start
        self.first = np.searchsorted(self._keys, element_keys)
        self.element, self._place = ranks(np.diff(self.first, append=len(self.bar)))
        self._bar_length = length
        self.weights = self.length[:, None] * WEIGHTS
        self._one_each = len(self.first) == len(self.bar)

    def sample(self, quantity: AlongBars) -> Floats:
        s = self.start[:, None] + self.length[:, None] * GAUSS
        values = np.asarray(quantity(np.repeat(self.bar, len(GAUSS)), s.ravel()), dtype=float)
        return values.reshape(values.shape[:-1] + s.shape)

    def covered_by(self, lines: LineLoads) -> tuple[Indices, Indices]:
        """The pairs (load, interval) in which the load acts on the interval."""
        stretch = np.clip(np.sort(lines.stretch, axis=1), 0, self._bar_length[lines.bar, None])
        first, stop = np.searchsorted(self._keys, sort_keys(lines.bar[:, None], stretch)).T
        load, place = ranks(stop - first)
        return load, first[load] + place

    def total(self, field: Numbers) -> Numbers:
        """(..., element): the integral over each element."""
        return self.gathered(self._over_intervals(field))

    def _over_intervals(self, field: Numbers) -> Numbers:
        return (field.reshape(-1, len(GAUSS)) @ WEIGHTS).reshape(field.shape[:-1]) * self.length

    def gathered(self, per_interval: Numbers) -> Numbers:
        """(..., element): the sum over each element's intervals."""
        return per_interval if self._one_each else np.add.reduceat(per_interval, self.first, axis=-1)

    def of_elements(self, per_element: Numbers) -> Numbers:
        """(..., interval): the value of each interval's element."""
        return per_element if self._one_each else per_element.take(self.element, axis=-1)

    def running(self, field: Numbers, initial: Numbers | None = None, at_knots: bool = False) -> Numbers:
        """The integral from the element's start, plus `initial` (..., element), as a field.

        The knots are each interval's start, and then its Gauss points.
        """
        rule = _RUNNING_AT_KNOTS if at_knots else _RUNNING
        result = (field.reshape(-1, len(GAUSS)) @ rule.T).reshape(*field.shape[:-1], len(rule))
        result *= self.length[:, None]
        if not self._one_each:
            result += self._at_starts(field, initial)[..., None]
        elif initial is not None:
            result += initial[..., None]
        return result

    def _at_starts(self, field: Numbers, initial: Numbers | None) -> Numbers:
        before = np.zeros(field.shape[:-1], dtype=field.dtype)
        before[..., 1:] = self._over_intervals(field)[..., :-1]
        before[..., self.first] = 0 if initial is None else initial
        # A running sum within elements. One sum over all intervals would drown light bars in round-off.
        for power in range(int(self._place.max()).bit_length()):
            later = np.flatnonzero(self._place >= 2**power)
            before[..., later] += before[..., later - 2**power]
        return before

    def reader(self, bar: Indices, s: Floats, knots: Floats) -> sparse.csr_array:
        """(point, interval * knot): takes values at the knots of every interval to the points (bar, s)."""
        bar = np.asarray(bar, dtype=np.intp)
        s = np.clip(s, 0, self._bar_length[bar])
        interval = np.searchsorted(self._keys, sort_keys(bar, s), side="right") - 1
        weights = interpolation(knots, (s - self.start[interval]) / self.length[interval])
        columns = interval[:, None] * len(knots) + np.arange(len(knots))
        return sparse_rows(weights, columns, len(self.bar) * len(knots))
