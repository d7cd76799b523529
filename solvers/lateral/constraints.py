"""Rigid restraints, as a basis for the displacements that they allow."""

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..arrays import Flags, Floats, Indices, ranks
from .elements import LateralElements, Rows
from .frame import Girder
from .geometry import backwards, matches, picker, scaled, stacked

# On the squares of singular values; the rows are of the order of 1.
_REDUNDANT = 1e-12


def point_restraints(elements: LateralElements) -> tuple[Floats, Rows]:
    """The stiffness of every hold at a point, and the displacement that it holds."""
    at, points = elements.layout.points, elements.geometry.lateral.points
    v, twist, slope = elements.at_nodes(at.joint, at.angle)
    sideways, torsional = points.stiffness[at.item].T
    stiffness = sideways, np.where(at.aligned, torsional, 0), np.where(points.clamped[at.item], np.inf, 0)
    return np.concatenate(stiffness), stacked([v - scaled(at.height, twist), twist, slope])


def allowed(elements: LateralElements) -> sparse.csc_array:
    """(freedom, remaining freedom)"""
    layout = elements.layout
    stiffness, rows = point_restraints(elements)
    line, twist = (np.flatnonzero(held[elements.end_bar]) for held in (layout.line_held, layout.twist_held))
    held = [
        picker(np.flatnonzero(np.isinf(stiffness)), len(stiffness)) @ rows,
        *elements.at_nodes(layout.joint[layout.forks], layout.angle[layout.forks])[:2],
        elements.end_line[line],
        elements.end_line_slope[line],
        elements.end_twist[twist],
        elements.end_twist_slope[twist],
    ]
    for girder in elements.geometry.lateral.girders:
        held += _girder(elements, girder)
    return _null_space(stacked(held))


def girder_joints(elements: LateralElements, girder: Girder) -> tuple[Indices, Flags, Rows]:
    """At each joint inside the girder: a bay end, whether the bars kink there, and the jump in its slope."""
    layout = elements.layout
    bay_end = np.flatnonzero(np.isin(layout.bar, girder.bars))
    end = elements.bay_ends[bay_end]
    height = elements.geometry.height(girder.height, layout.bar[bay_end], layout.s[bay_end])[0]
    outward = np.where(bay_end % 2, -1, 1) / (1 - elements.end_curvature[end] * height)
    slope = scaled(outward, elements.line_at_ends(end, girder.height)[1])
    one, other = matches(layout.joint[bay_end], layout.joint[bay_end])
    one, other = one[one < other], other[one < other]
    return bay_end[one], layout.pair[bay_end[one]] != layout.pair[bay_end[other]], slope[one] + slope[other]


def _girder(elements: LateralElements, girder: Girder) -> list[Rows]:
    """A girder runs on through straight joints, and has its conditions at its two ends."""
    layout, geometry = elements.layout, elements.geometry
    _, kinked, jumps = girder_joints(elements, girder)
    held = [jumps[np.flatnonzero(~kinked)]]
    bay_end = np.flatnonzero(np.isin(layout.bar, girder.bars))
    displacement, slope = elements.line_at_ends(elements.bay_ends[bay_end], girder.height)
    against = backwards(geometry.frame, girder)
    for which, side, condition in zip((0, -1), (against[0], ~against[-1]), girder.ends, strict=True):
        bar = girder.bars[which]
        node = geometry.frame.ends[bar, int(side)]
        there = np.flatnonzero((layout.bar[bay_end] == bar) & (layout.site[bay_end] == node))
        if condition in ("pinned", "fixed"):
            held.append(displacement[there])
        if condition in ("guided", "fixed"):
            held.append(slope[there])
    return held


def _null_space(constraints: Rows) -> sparse.csc_array:
    """A constraint ties only the freedoms of one node, so this falls apart into small dense problems."""
    gram = sparse.coo_array(constraints.T @ constraints)
    gram.eliminate_zeros()
    _, cluster = connected_components(gram, directed=False)
    sizes = np.bincount(cluster)
    order = np.argsort(cluster, kind="stable")
    place = np.empty_like(order)
    place[order] = ranks(sizes)[1]
    columns = []
    for size in np.unique(sizes):
        slot = np.cumsum(sizes == size) - 1
        freedoms = order[sizes[cluster[order]] == size].reshape(-1, size)
        blocks = np.zeros((len(freedoms), size, size))
        mine = sizes[cluster[gram.row]] == size
        row, col = gram.row[mine], gram.col[mine]
        blocks[slot[cluster[row]], place[row], place[col]] = gram.data[mine]
        values, vectors = np.linalg.eigh(blocks)
        block, vector = np.nonzero(values < _REDUNDANT)
        entries = vectors[block, :, vector].ravel(), freedoms[block].ravel(), size * np.arange(len(block) + 1)
        columns.append(sparse.csr_array(entries, shape=(len(block), len(cluster))))
    return sparse.csc_array(stacked(columns).T)
