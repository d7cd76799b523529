"""Compressed spans that continue each other in a line. One sway gives no force to what holds them."""

from collections import defaultdict

import numpy as np

from ...engine.language.arithmetic import Values
from .imperfections import in_line
from .stations import Stations

_LIGHTLY_LOADED = 0.01  # of the largest axial force
_HARDLY_HELD = 0.1  # of the stiffness that the two spans have at their joint by bending alone


def zigzag(stations: Stations, N: Values, EA: Values, EI: Values) -> Values:
    """(span,): 1 and -1 in turn along each such run, and else 0. The arguments have a value a station."""
    neighbours: defaultdict[int, list[int]] = defaultdict(list)
    compressed = stations.largest_in(stations.groupings["span"], -N) > _LIGHTLY_LOADED * np.abs(N).max()
    for node, pair in in_line(stations, compressed & stations.straight_spans):
        if not stations.structure.fixed[node, :2].all() and _is_held(stations, node, pair, EA, EI):
            neighbours[pair[0]].append(pair[1])
            neighbours[pair[1]].append(pair[0])
    signs, middles = np.zeros(len(stations.span_list)), stations.spans.ends.mean(axis=1).round(6)
    for span in sorted(neighbours, key=lambda each: tuple(middles[each, ::-1])):
        signs[span] = -next((signs[other] for other in neighbours[span] if signs[other]), -1.0)
    return signs


def _is_held(stations: Stations, node: int, pair: tuple[int, int], EA: Values, EI: Values) -> bool:
    """A run that carries a kink by its own bending needs nothing of a restraint that is far softer."""
    structure, first = stations.structure, stations.by_bar.starts
    bar, side = np.nonzero(structure.bars.ends == node)
    own = np.isin(stations.spans.of_bar[bar], pair)
    if structure.bars.hinges[bar[own], side[own]].any() or structure.fixed[node, :2].any():
        return True
    restraint = (EA[first[bar]] / structure.bars.length[bar])[~own].sum() + structure.springs[node, :2].sum()
    a, b = stations.spans.length[list(pair)]
    return bool(restraint > _HARDLY_HELD * 3 * EI[first[bar[own]]].min() * (a + b) / (a * b) ** 2)
