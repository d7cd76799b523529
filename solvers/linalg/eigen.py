"""The lowest positive factors of K u = factor G u, for K positive definite and G of any sign.

With a shift below the first factor, G u = mu (K - shift G) u has mu = 1 / (factor - shift). The modes wanted
have the largest mu, and tension, however strong, gives none below -1 / shift. The negative pivots of
K - factor G count the modes below any factor, which proves that none is missed.
"""

from collections.abc import Callable
from contextlib import suppress

import numpy as np
from scipy import linalg
from scipy.sparse.linalg import ArpackError, ArpackNoConvergence, LinearOperator, eigsh

from ..arrays import Floats
from ..errors import IllConditioned
from .factorisation import Factorised, Symmetric, if_positive_definite

REPEATED = 1e-6

_DENSE = 150
_HORIZON = 1e9
_COUNTED_TO = 1e3, 1e5, 1e7, _HORIZON
_STRIDE = 4.0
_MOST_STRIDES = 60
_MOST_ENTRIES = 4_000_000
_BLUR = 1e-3
_BELOW_A_BOUND = 0.95
# A factor from energies has about the square of the matrices' error.
_MATRIX_ERROR = 0.02


def upper_bound(K: Symmetric, elastic: Factorised, G: Symmetric) -> float:
    """Of the first factor, by Rayleigh-Ritz on a few steps of inverse iteration; inf if they show no mode."""
    if not K.size:
        return np.inf
    u = np.random.default_rng(0).standard_normal(K.size)
    steps = np.empty((8, K.size))
    for step in steps:
        u = elastic.solve(G.times(u))
        step[:] = u = u / (np.abs(u).max() or 1)
    energy, mix = np.linalg.eigh(steps @ K.times(steps).T)
    independent = energy > 1e-10 * abs(energy[-1])
    basis = (mix[:, independent] / np.sqrt(energy[independent])).T @ steps
    mu = np.linalg.eigvalsh(basis @ G.times(basis).T)
    return float(1 / mu[-1]) if len(mu) and mu[-1] > -1e-3 * mu[0] else np.inf


def rayleigh_ritz(rough: Floats, work: Floats, elastic: Floats) -> tuple[Floats, Floats]:
    """Rayleigh-Ritz on energies between the modes, which keep the digits that a fine mesh's matrices lose.

    Gives the factors, and (rough mode, mode) how to mix the vectors.
    """
    inverse, mix = linalg.eigh(work, elastic)
    if not np.all(np.abs(inverse[::-1] * rough - 1) < _MATRIX_ERROR):
        raise IllConditioned
    return 1 / inverse[::-1], mix[:, ::-1]


class Eigenproblem:
    def __init__(
        self,
        K: Symmetric,
        G: Symmetric,
        compression: Callable[[], Symmetric],
        ceiling: float,
        bound: float = np.inf,
    ) -> None:
        """`compression` makes the part of G that compressive forces give. Above `ceiling` all is round-off.

        A close `bound` above the first factor saves the search for a shift.
        """
        self._K, self._G, self._ceiling = K, G, ceiling
        self._size = K.size
        self._random = np.random.default_rng(0)
        near = self._shift_below(bound)
        self._shift, self._factors = near or self._find_shift(compression())
        # The nearer the shift, the sooner the first mode converges.
        self._fewest_vectors = 12 if near else 20
        self._shifted = self._at(self._shift)

    def _at(self, factor: float) -> Symmetric:
        return self._K.minus(factor, self._G)

    def _shift_below(self, bound: float) -> tuple[float, Factorised] | None:
        shift = _BELOW_A_BOUND * bound
        factors = if_positive_definite(self._at(shift)) if shift < self._ceiling else None
        return None if factors is None else (shift, factors)

    def _find_shift(self, compression: Symmetric) -> tuple[float, Factorised | None]:
        """A factor a little below the first, and the factorisation there; None if there is no mode."""
        u = self._random.standard_normal(self._size)
        if not compression.times(u).any():
            return 0.0, None
        elastic = self._K.factorised()
        for _ in range(5):
            u = elastic.solve(compression.times(u))
            u /= np.abs(u).max()
        energy, work = abs(u @ self._K.times(u)), u @ self._G.times(u)
        shift = float(0.6 * energy / (u @ compression.times(u)))
        above = energy / work if work > 0 else np.inf
        stable = None
        for _ in range(_MOST_STRIDES):
            if not 0 < shift < self._ceiling:
                return 0.0, None
            factors = if_positive_definite(self._at(shift))
            if factors is None:
                above, shift = shift, shift / _STRIDE
                if stable is not None:
                    return stable
            elif shift * _STRIDE >= above:
                return shift, factors
            else:
                stable, shift = (shift, factors), shift * _STRIDE
        raise IllConditioned

    def count_below(self, factor: float) -> int:
        if self._factors is None or factor <= self._shift:
            return 0
        factor = min(factor, _HORIZON * self._shift)
        try:
            return self._at(factor).factorised(likely_definite=False).negative_eigenvalues
        except IllConditioned:
            # A pivot was exactly zero.
            return self._at(factor * (1 + 1e-7)).factorised(likely_definite=False).negative_eigenvalues

    def available(self, wanted: int) -> int:
        """As many of the modes wanted as exist."""
        if self._factors is None:
            return 0
        if wanted <= 1:
            return wanted
        # Far up, round-off swallows K, and G alone has pivots of zero. So count no farther than is needed.
        count = self.count_below(_COUNTED_TO[0] * self._shift)
        for multiple in _COUNTED_TO[1:]:
            if count < wanted:
                with suppress(IllConditioned):
                    count = self.count_below(multiple * self._shift)
        return min(wanted, count)

    def estimate(self, count: int) -> float:
        """The factor of mode `count`, roughly and from above."""
        factors, _ = self._more(count, np.empty(0), np.empty((0, self._size)), tolerance=0.03)
        return float(factors[:count].max(initial=self._shift))

    def lowest(self, count: int) -> tuple[Floats, Floats]:
        """Factors and vectors (mode, freedom): the lowest `count`, and those that repeat the last."""
        factors, vectors = np.empty(0), np.empty((0, self._size))
        missing, before, lower_before = count, np.inf, 0
        while True:
            found = len(factors)
            factors, vectors = self._more(min(missing, count), factors, vectors, tolerance=1e-10)
            if len(factors) == found < count:
                raise IllConditioned
            if len(factors) < count:
                missing = count - len(factors)
                continue
            last = float(factors[count - 1])
            wanted, lower = factors <= last * (1 + REPEATED), factors < last * (1 - REPEATED)
            total = self.count_below(last * (1 + REPEATED))
            if total <= wanted.sum():
                return factors[wanted], vectors[wanted]
            missing = self.count_below(last * (1 - REPEATED)) - int(lower.sum())
            if missing <= 0:
                # Only repeats of the last are missing, which Lanczos would find one at a time.
                repeats = min(total, max(count, _MOST_ENTRIES // self._size)) - int(lower.sum())
                return (
                    np.concatenate([factors[lower], np.full(repeats, last)]),
                    np.concatenate([vectors[lower], self._nearest(last, repeats)]),
                )
            if last >= before * (1 - REPEATED / 100) and lower.sum() <= lower_before:
                # Round-off blurs the count of a fine mesh, but what lies clearly below must be there.
                if self.count_below(last * (1 - _BLUR)) > lower.sum():
                    raise IllConditioned
                return factors[wanted], vectors[wanted]
            before, lower_before = last, lower.sum()

    def _nearest(self, factor: float, count: int) -> Floats:
        """A basis for the modes nearest to this factor, by inverse iteration on a block."""
        factors = self._at(factor * (1 - REPEATED / 100)).factorised(likely_definite=False)
        block = self._random.standard_normal((count, self._size))
        for _ in range(3):
            block = linalg.qr(factors.solve(self._G.times(block)).T, mode="economic")[0].T  # pyright: ignore
        return block

    def _more(self, count: int, factors: Floats, vectors: Floats, tolerance: float) -> tuple[Floats, Floats]:
        """These modes and the next `count`, sorted. The vectors are orthonormal in the shifted matrix."""
        known = 1 / (factors - self._shift)
        if self._size <= max(_DENSE, 3 * (count + len(factors))):
            try:
                mu, columns = linalg.eigh(self._G.dense(), self._shifted.dense())
            except linalg.LinAlgError as indefinite:
                raise IllConditioned from indefinite
            vectors = columns.T
        else:
            mu, columns = self._lanczos(count, known, vectors, tolerance)
            mu, vectors = np.concatenate([known, mu]), np.concatenate([vectors, columns.T])
        order = np.argsort(-mu)
        order = order[mu[order] * self._shift * _HORIZON > 0.5]
        return self._shift + 1 / mu[order], vectors[order]

    def _lanczos(self, count: int, known: Floats, vectors: Floats, tolerance: float) -> tuple[Floats, Floats]:
        assert self._factors is not None
        forces = self._shifted.times(vectors)

        def deflated(u: Floats) -> Floats:
            # Scaled by the shift, so that ARPACK sees the same numbers whatever the size of the load.
            return self._shift * (self._G.times(u) - (known * (forces @ u)) @ forces)

        shape = (self._size, self._size)
        try:
            mu, columns = eigsh(
                LinearOperator(shape, deflated, dtype=float),  # pyright: ignore
                k=count,
                ncv=max(2 * count + 1, self._fewest_vectors if count == 1 else 20),
                M=LinearOperator(shape, self._shifted.times, dtype=float),  # pyright: ignore
                Minv=LinearOperator(shape, self._factors.solve, dtype=float),  # pyright: ignore
                which="LA",
                v0=self._factors.solve(self._G.times(self._random.standard_normal(self._size))),
                tol=tolerance,  # pyright: ignore
                maxiter=300,
            )
        except ArpackNoConvergence as partial:
            mu, columns = partial.eigenvalues, partial.eigenvectors
        except ArpackError as failure:
            if count == 1:
                raise IllConditioned from failure
            return self._lanczos(count // 2, known, vectors, tolerance)
        return mu / self._shift, columns
