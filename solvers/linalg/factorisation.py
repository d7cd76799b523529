"""Band and sparse factorisation of a symmetric matrix, with its inertia."""

from dataclasses import dataclass
from typing import Protocol, Self

import numpy as np
from scipy import sparse
from scipy.linalg.lapack import dpbtrf, dpbtrs  # pyright: ignore[reportAttributeAccessIssue]
from scipy.sparse.linalg import splu

from ..arrays import Floats, Indices
from ..errors import IllConditioned


class Factorised(Protocol):
    def solve(self, right_sides: Floats) -> Floats:
        """For one vector, or for each row."""
        ...

    @property
    def negative_eigenvalues(self) -> int: ...


class Symmetric(Protocol):
    @property
    def size(self) -> int: ...

    def times(self, vectors: Floats) -> Floats:
        """For one vector, or for each row."""
        ...

    def minus(self, factor: float, other: Self) -> Self: ...

    def dense(self) -> Floats: ...

    def factorised(self, likely_definite: bool = True) -> Factorised:
        """The hint changes only the time that it takes."""
        ...


class Cholesky:
    negative_eigenvalues = 0

    def __init__(self, lower: Floats, order: Indices | None) -> None:
        self._lower, self._order = lower, order

    def solve(self, right_sides: Floats) -> Floats:
        if self._order is None:
            return dpbtrs(self._lower, right_sides.T, lower=True)[0].T
        solution = np.empty(right_sides.shape)
        in_order = right_sides[..., self._order].T
        solution[..., self._order] = dpbtrs(self._lower, in_order, lower=True)[0].T
        return solution


def cholesky(band: Floats, order: Indices | None = None) -> Cholesky | None:
    """None unless positive definite. `band` is (column, distance below the diagonal), and is overwritten."""
    lower, failed = dpbtrf(band.T, lower=True, overwrite_ab=True)
    return None if failed else Cholesky(lower, order)


class SparseFactors:
    def __init__(self, matrix: sparse.csc_array) -> None:
        try:
            # Pivots on the diagonal make this L D L^T, whose D has the signs of the eigenvalues.
            self._lu = splu(
                matrix,
                permc_spec="MMD_AT_PLUS_A",
                diag_pivot_thresh=0.0,
                relax=1,
                panel_size=4,
                options={"SymmetricMode": True},
            )
        except RuntimeError as singular:
            raise IllConditioned from singular

    def solve(self, right_sides: Floats) -> Floats:
        return self._lu.solve(right_sides.T).T

    @property
    def negative_eigenvalues(self) -> int:
        if not np.array_equal(self._lu.perm_r, self._lu.perm_c):
            raise IllConditioned
        return int(np.count_nonzero(self._lu.U.diagonal() < 0))


@dataclass(frozen=True, eq=False)
class SparseMatrix:
    entries: sparse.csc_array

    @property
    def size(self) -> int:
        return len(self.entries.indptr) - 1

    def times(self, vectors: Floats) -> Floats:
        return (self.entries @ vectors.T).T

    def minus(self, factor: float, other: "SparseMatrix") -> "SparseMatrix":
        return SparseMatrix(sparse.csc_array(self.entries - factor * other.entries))

    def dense(self) -> Floats:
        return self.entries.toarray()

    def factorised(self, likely_definite: bool = True) -> SparseFactors:
        return SparseFactors(self.entries)


def if_positive_definite(matrix: Symmetric) -> Factorised | None:
    try:
        factors = matrix.factorised()
        return None if factors.negative_eigenvalues else factors
    except IllConditioned:
        return None
