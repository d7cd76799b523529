"""Static condensation of chains of blocks.

The points inside all chains together are one narrow band, which is eliminated first. What is left is the
matrix of the joints alone, no larger than with one block a chain.
"""

from functools import cached_property

import numpy as np
from scipy import sparse

from ..arrays import Floats, Indices
from .blocks import Pattern, sparse_rows
from .factorisation import Cholesky, Factorised, cholesky


class Condensation:
    def __init__(self, unknowns: Indices, count: Indices, inner: slice, size: int) -> None:
        """`unknowns` (block, 2 n) are those of each block's two points, and `count` the blocks in each chain.

        The `inner` unknowns follow the blocks' order.
        """
        self.inner, self.outer = inner, np.delete(np.arange(size), inner)
        self.n = n = unknowns.shape[1] // 2
        self.last = np.cumsum(count) - 1
        self.first = self.last - count + 1
        self.before_inner = np.delete(np.arange(len(unknowns)), self.last)
        self.cut = cut = np.flatnonzero(count > 1)
        self.first_inner, self.last_inner = self.first[cut] - cut, self.last[cut] - cut - 1
        ends = np.concatenate([unknowns[self.first, :n], unknowns[self.last, n:]], axis=1)
        ends = np.where(ends >= inner.stop, ends - (inner.stop - inner.start), ends)
        self.inner_ends = np.repeat(ends, count - 1, axis=0)
        self.joints = Pattern(ends, len(self.outer))

    def factorised(self, blocks: Floats, diagonal: Floats, likely_definite: bool) -> Factorised | None:
        """None if some chain is not positive definite even with its ends held."""
        if not len(self.cut):
            return self.joints.factorised(blocks, diagonal, likely_definite)
        chains = cholesky(self._band(blocks))
        return chains and _Condensed(self, blocks, diagonal[self.outer], chains, likely_definite)

    def _band(self, blocks: Floats) -> Floats:
        """The chains' matrix, as (column, distance below the diagonal)."""
        n, before, after = self.n, self.before_inner, self.before_inner + 1
        band = np.zeros((len(after), n, 2 * n))
        for column in range(n):
            band[:, column, : 2 * n - column] = blocks[after, column, column:]
            band[:, column, : n - column] += blocks[before, n + column, n + column :]
            band[self.last_inner, column, n - column :] = 0
        return band.reshape(-1, 2 * n)


class _Condensed:
    """The chains are positive definite, so the joints' matrix has all the negative eigenvalues."""

    def __init__(
        self, plan: Condensation, blocks: Floats, diagonal: Floats, chains: Cholesky, likely_definite: bool
    ) -> None:
        self._plan, self._chains, n = plan, chains, plan.n
        near, far = blocks[plan.first[plan.cut], :n, n:], blocks[plan.last[plan.cut], n:, :n]
        coupling = np.zeros((2 * n, len(plan.before_inner), n))
        coupling[:n, plan.first_inner] = near.transpose(1, 0, 2)
        coupling[n:, plan.last_inner] = far.transpose(1, 0, 2)
        # How the inner points give way to a unit movement of each freedom at their chain's ends.
        self._shapes = np.ascontiguousarray(chains.solve(coupling.reshape(2 * n, -1)).T).reshape(-1, n, 2 * n)
        condensed = blocks[plan.first]
        condensed[plan.cut, :n, n:] = condensed[plan.cut, n:, :n] = 0
        condensed[:, n:, n:] = blocks[plan.last, n:, n:]
        condensed[plan.cut, :n] -= near @ self._shapes[plan.first_inner]
        condensed[plan.cut, n:] -= far @ self._shapes[plan.last_inner]
        self._joints = plan.joints.factorised(condensed, diagonal, likely_definite)

    @cached_property
    def _shape_matrix(self) -> tuple[sparse.csr_array, sparse.csc_array]:
        """With its transpose. A count of pivots needs neither."""
        matrix = sparse_rows(self._shapes, self._plan.inner_ends[:, None], len(self._plan.outer))
        return matrix, matrix.T

    def solve(self, right_sides: Floats) -> Floats:
        plan, (shapes, transposed) = self._plan, self._shape_matrix
        inner = right_sides[..., plan.inner]
        at_joints = self._joints.solve(right_sides[..., plan.outer] - (transposed @ inner.T).T)
        solution = np.empty(right_sides.shape)
        solution[..., plan.outer] = at_joints
        solution[..., plan.inner] = self._chains.solve(inner) - (shapes @ at_joints.T).T
        return solution

    @property
    def negative_eigenvalues(self) -> int:
        return self._joints.negative_eigenvalues
