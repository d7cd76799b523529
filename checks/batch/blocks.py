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
) -> Iterator[tuple[TableRows, int]]:
    """The rows in blocks, each with the number of its group: rows that agree in which columns they fill."""
    filled = {name: ~np.isnan(values) for name, values in given.items() if not isinstance(values, float)}
    flags = [each.astype(np.intp) for each in (members.has_diagram, *filled.values())]
    group = distinct(flags, len(sound))[1]
    # Rows that take the same branches of the rules are put together, so that a block can skip the others.
    held = np.asarray(members.inputs["structure.held"])[members.build] == 1
    manner = [each.astype(np.intp) for each in (members.values["N"] < 0, members.values["M"] > 0, held)]
    order = distinct([group, *manner, members.build], len(sound))[1]
    rows = np.argsort(order.astype(np.min_scalar_type(order.max())), kind="stable")
    rows = rows[sound[rows]]
    kinds = distinct([group, *manner], len(sound))[1] if len(rows) > BLOCK else group
    for alike in np.split(rows, np.flatnonzero(np.diff(kinds[rows])) + 1) if len(rows) else ():
        first = alike[0]
        shaped = any(
            name in given and (name not in filled or filled[name][first]) for name in members.diagram_rules
        )
        has_diagram = bool(members.has_diagram[first])
        size = BLOCK // 4 if has_diagram else BLOCK
        for block in np.array_split(alike, -(-len(alike) // size)):
            yield (
                TableRows(members, block, lines, worst_diagram=not (shaped or has_diagram)),
                int(group[first]),
            )
