"""A table's rows in blocks that take the same way through the rules."""

from collections.abc import Iterator, Mapping

import numpy as np

from ...engine.language.arithmetic import Flags, Indices, Values
from .grouping import distinct
from .members import Members
from .subject import TableRows

BLOCK = 24_576  # sections at a time, so that the arrays stay in the processor's cache


def blocks(
    members: Members, sound: Flags, given: Mapping[str, Values | float], lines: Indices
) -> Iterator[TableRows]:
    """The rows of a block agree in which columns they fill."""
    filled = {name: ~np.isnan(values) for name, values in given.items() if not isinstance(values, float)}
    flags = [each.astype(np.intp) for each in (members.has_diagram, *filled.values())]
    group = distinct(flags, len(sound))[1]
    # Rows that take the same branches of the rules are put together, so that a block can skip the others.
    N, M = members.values["N"], members.values["M"]
    branches = [each.astype(np.intp) for each in (N < 0, M > 0, members.held)]
    order = distinct([group, *branches, members.member_type], len(sound))[1]
    rows = np.argsort(order.astype(np.min_scalar_type(order.max())), kind="stable")
    rows = rows[sound[rows]]
    kinds = distinct([group, *branches], len(sound))[1] if len(rows) > BLOCK else group
    for alike in np.split(rows, np.flatnonzero(np.diff(kinds[rows])) + 1) if len(rows) else ():
        has_diagram = bool(members.has_diagram[first := alike[0]])
        stated = {name for name in given if name not in filled or filled[name][first]}
        uniform = not has_diagram and stated.isdisjoint(members.diagram_rules)
        size = BLOCK // 4 if has_diagram else BLOCK
        for block in np.array_split(alike, -(-len(alike) // size)):
            yield TableRows(members, block, lines, uniform)
