"""A symmetric matrix as a sum of small blocks, in band or sparse form."""

from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import reverse_cuthill_mckee

from ..arrays import Floats, Indices, Numbers
from .factorisation import Factorised, SparseMatrix, cholesky

HELD = -1
_WIDEST = 160  # up to here band factors are several times faster than sparse ones


class Pattern:
    """Where blocks (part, n, n) on the `unknowns` (part, n) go in a matrix. `HELD` freedoms are left out."""

    def __init__(self, unknowns: Indices, size: int) -> None:
        self._unknowns, self._size = unknowns, size

    def matrix(self, blocks: Floats, diagonal: Floats) -> SparseMatrix:
        slots, rows, starts = self._compressed
        entries = np.bincount(slots, np.concatenate([blocks.ravel(), diagonal, [0.0]]))[:-1]
        return SparseMatrix(sparse.csc_array((entries, rows, starts), shape=(self._size, self._size)))

    def factorised(self, blocks: Floats, diagonal: Floats, likely_definite: bool) -> Factorised:
        if likely_definite:
            order, lower, slots, width = self._banded
            if width <= _WIDEST and len(slots):
                band = np.bincount(slots, blocks.take(lower), self._size * width)
                band = band.astype(float, copy=False).reshape(self._size, width)
                band[:, 0] += diagonal[order]
                if factors := cholesky(band, order):
                    return factors
        return self.matrix(blocks, diagonal).factorised()

    @cached_property
    def _compressed(self) -> tuple[Indices, Numbers, Numbers]:
        """Each entry's slot, each slot's row, and each column's first slot. The last slot is dropped."""
        size, row, column = self._size, self._unknowns[:, :, None], self._unknowns[:, None, :]
        keys = np.where((row == HELD) | (column == HELD), size**2, column * size + row).ravel()
        keys, slots = np.unique(np.r_[keys, np.arange(size) * (size + 1), size**2], return_inverse=True)
        starts = np.searchsorted(keys, np.arange(size + 1) * size)
        return slots, (keys[:-1] % max(size, 1)).astype(np.int32), starts.astype(np.int32)

    @cached_property
    def _banded(self) -> tuple[Indices, Indices, Indices, int]:
        """The order of the unknowns, the entries of the lower half, their slots, and the band's width."""
        order = np.arange(self._size)
        if self._size > _WIDEST:
            parts = sparse_rows(np.ones(self._unknowns.shape), self._unknowns, self._size)
            order = reverse_cuthill_mckee((parts.T @ parts).tocsr(), symmetric_mode=True).astype(np.intp)
        place = np.append(np.argsort(order), HELD)[self._unknowns]
        below = place[:, :, None] - place[:, None, :]
        below, column = below.ravel(), np.broadcast_to(place[:, None, :], below.shape).ravel()
        lower = np.flatnonzero((below >= 0) & (column != HELD))
        below = below[lower]
        width = int(below.max(initial=0)) + 1
        return order, lower, column[lower] * width + below, width


def sparse_rows(entries: Floats, columns: Indices, size: int) -> sparse.csr_array:
    """Rows of equal length, along the last axis. Entries in `HELD` columns are left out."""
    if some_held := columns.min(initial=0) == HELD:
        entries, columns = np.where(columns == HELD, 0.0, entries), np.maximum(columns, 0)
    indices = np.empty(entries.shape, np.int32)
    indices[:] = columns
    starts = np.arange(0, entries.size + 1, entries.shape[-1], dtype=np.int32)
    matrix = sparse.csr_array((entries.ravel(), indices.ravel(), starts), shape=(len(starts) - 1, size))
    if some_held:
        matrix.eliminate_zeros()
    return matrix
