"""The types of arrays, and work on items that are sorted into groups."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import connected_components

Floats = NDArray[np.float64]
Complexes = NDArray[np.complex128]
Numbers = NDArray[Any]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]


def ranks(counts: Indices) -> tuple[Indices, Indices]:
    """For groups of these sizes laid end to end: each item's group, and its place in the group."""
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - (np.cumsum(counts) - counts)[group]


def group_starts(group: Indices) -> Indices:
    """Where each run of equal numbers begins."""
    return np.flatnonzero(np.diff(group, prepend=-1))


def connected_parts(nodes: int, pairs: Indices) -> Indices:
    """(node,): the number of the part that these pairs join it to."""
    links = sparse.coo_array((np.ones(len(pairs)), pairs.T.astype(np.int32)), shape=(nodes, nodes))
    return connected_components(links, directed=False)[1].astype(np.intp)


def sort_keys(bar: Indices, s: Floats) -> Complexes:
    """Complex numbers sort by real part, then imaginary part: by bar, then s, with no digit lost."""
    return bar + 1j * s
