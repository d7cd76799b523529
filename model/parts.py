"""Split a structure into the parts that no member joins."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from .arrays import Flags, Indices
from .layout import Bars
from .loads import Loading
from .supports import OutOfPlane, Restraint

if TYPE_CHECKING:
    from .structure import Structure


def split_into_parts(structure: Structure) -> tuple[Structure, ...]:
    """The parts, in the order of their first members."""
    root = _roots(len(structure.nodes), structure.bars.ends)
    roots = dict.fromkeys(root[structure.bars.ends[:, 0]].tolist())
    if len(roots) == 1:
        return (structure,)
    return tuple(_part(structure, root == chosen) for chosen in roots)


def _roots(node_count: int, ends: Indices) -> Indices:
    """For each node, one node that stands for all those connected with it."""
    parent = list(range(node_count))

    def find(node: int) -> int:
        while parent[node] != node:
            parent[node] = parent[parent[node]]
            node = parent[node]
        return node

    for start, end in ends.tolist():
        parent[find(end)] = find(start)
    return np.array([find(node) for node in range(node_count)])


def _part(whole: Structure, has_node: Flags) -> Structure:
    has_bar = has_node[whole.bars.ends[:, 0]]
    nodes, members = np.flatnonzero(has_node), np.unique(whole.bars.member[has_bar])
    new_node = {old: new for new, old in enumerate(nodes.tolist())}
    new_member = {old: new for new, old in enumerate(members.tolist())}
    kept = [whole.members[index] for index in members]
    bars = Bars(**{name: values[has_bar] for name, values in vars(whole.bars).items()})
    return replace(
        whole,
        node_names=tuple(whole.node_names[index] for index in nodes),
        nodes=whole.nodes[nodes],
        fixed=whole.fixed[nodes],
        springs=whole.springs[nodes],
        support_angle=whole.support_angle[nodes],
        members=tuple(
            replace(member, start=new_node[member.start], end=new_node[member.end]) for member in kept
        ),
        bars=replace(bars, member=members.searchsorted(bars.member), ends=nodes.searchsorted(bars.ends)),
        out_of_plane=_restraints(whole.out_of_plane, new_node, new_member),
        combinations={
            name: _loading(loading, has_node, has_bar) for name, loading in whole.combinations.items()
        },
        results={
            name: results.model_copy(
                update={
                    "members": {m.name: results.members[m.name] for m in kept if m.name in results.members}
                }
            )
            for name, results in whole.results.items()
        },
        axes=whole.axes.take(members),
        properties=whole.properties.take(members),
    )


def _restraints(whole: OutOfPlane, new_node: dict[int, int], new_member: dict[int, int]) -> OutOfPlane:
    if not isinstance(whole, tuple):
        return whole
    kept: list[Restraint] = []
    for restraint in whole:
        if restraint.node in new_node:
            about = tuple(new_member[member] for member in restraint.about)
            kept.append(replace(restraint, node=new_node[restraint.node], about=about))
        elif restraint.member in new_member:
            kept.append(replace(restraint, member=new_member[restraint.member]))
    return tuple(kept)


def _loading(whole: Loading, has_node: Flags, has_bar: Flags) -> Loading:
    lines, raised = has_bar[whole.bar], has_node[whole.raised_node]
    return replace(
        whole,
        nodal=whole.nodal[has_node],
        bar=np.flatnonzero(has_bar).searchsorted(whole.bar[lines]),
        stretch=whole.stretch[lines],
        per_length=whole.per_length[lines],
        projected=whole.projected[lines],
        normal=whole.normal[lines],
        height=whole.height[lines],
        deck=whole.deck[lines],
        raised_deck=whole.raised_deck[raised],
        raised_upward=whole.raised_upward[raised],
        raised_node=np.flatnonzero(has_node).searchsorted(whole.raised_node[raised]),
        raised_force=whole.raised_force[raised],
        raised_height=whole.raised_height[raised],
    )
