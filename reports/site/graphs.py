"""The dependency graph of a clause, as SVG in layers."""

from collections.abc import Sequence
from itertools import pairwise
from statistics import fmean

import networkx

from ...engine.language.rules import Rule
from ..grouping import grouped
from ..maths import symbol_parts
from .markup import svg, svg_symbol

_BOX, _ROW, _GAP, _MARGIN, _WIDEST = 26, 70, 10, 14, 800
_SWEEPS = 4
_ARROW = (
    '<marker id="arrow" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="6" markerHeight="6" orient="90">'
    '<path d="M0 0L8 4L0 8z" fill="#6b7a8a"/></marker>'
)
_OWN, _FOREIGN = 'fill="#e3eefa" stroke="#2a6496"', 'fill="#fff" stroke="#888" stroke-dasharray="3 2"'

# A rule and its layer. Below the rule's own layer it is a lane, which takes its arrows past the boxes.
Node = tuple[str, int]
Edges = dict[tuple[Node, Node], None]  # an ordered set


def dependencies(rules: Sequence[Rule]) -> str | None:
    """The rules of a clause and those that they use directly. None if they use nothing."""
    graph: networkx.DiGraph[str] = networkx.DiGraph()
    graph.add_edges_from((rule.name, used) for rule in rules for used in rule.uses)
    if not graph:
        return None
    own = {rule.name for rule in rules}
    generations = [sorted(names) for names in networkx.topological_generations(graph)]
    groups = sorted(networkx.weakly_connected_components(graph), key=lambda group: (-len(group), min(group)))
    parts, left, top, right, bottom = [_ARROW], _MARGIN, _MARGIN, 0.0, 0.0
    for group in groups:
        layers = [found for names in reversed(generations) if (found := [n for n in names if n in group])]
        width, height, drawing = _draw(graph, layers, own)
        if left > _MARGIN and left + width > _WIDEST:
            left, top = _MARGIN, bottom + 2 * _MARGIN
        parts.append(f'<g transform="translate({left:.0f} {top:.0f})">{drawing}</g>')
        left += width + 2 * _MARGIN
        right, bottom = max(right, left - _MARGIN), max(bottom, top + height)
    return svg(right, bottom + _MARGIN, parts)


def _box_width(name: str) -> float:
    base, subscript, _ = symbol_parts(name)
    return 14 + sum(12 if c in "mwMW" else 9.5 if c.isupper() else 7.5 for c in base) + 6.5 * len(subscript)


def _draw(graph: "networkx.DiGraph[str]", layers: list[list[str]], own: set[str]) -> tuple[float, float, str]:
    """Its width, its height and its SVG."""
    level = {name: index for index, names in enumerate(layers) for name in names}
    edges: Edges = {}
    for user, depth in level.items():
        for used in graph.successors(user):
            route = [*((used, step) for step in range(level[used], depth)), (user, depth)]
            edges |= dict.fromkeys(pairwise(route))
    nodes = dict.fromkeys(node for edge in edges for node in edge)
    widths = {node: _box_width(node[0]) if level[node[0]] == node[1] else 0 for node in nodes}
    rows = [[node for node in nodes if node[1] == depth] for depth in range(len(layers))]
    x = _positions(rows, edges, widths)

    lines, boxes = [], []
    for upper, lower in edges:
        start, end = upper[1] * _ROW + _BOX, lower[1] * _ROW
        middle = (start + end) // 2
        a, b = round(x[upper]), round(x[lower])
        path = f"M{a} {start}C{a} {middle} {b} {middle} {b} {end - 5}"
        tip = 'v5" marker-end="url(#arrow)"' if widths[lower] else f'v{_BOX + 5}"'
        lines.append(f'<path d="{path}{tip}/>')
    for name, depth in level.items():
        centre, width = x[name, depth], widths[name, depth]
        boxes.append(
            f'<rect x="{centre - width / 2:.0f}" y="{depth * _ROW}" width="{width:.0f}" height="{_BOX}" '
            f'rx="4" {_OWN if name in own else _FOREIGN}/><text x="{centre:.0f}" y="{depth * _ROW + 17}" '
            f'text-anchor="middle">{svg_symbol(name)}</text>'
        )
    width, height = max(x[node] + widths[node] / 2 for node in nodes), (len(layers) - 1) * _ROW + _BOX
    return width, height, f'<g fill="none" stroke="#8d9aa8">{"".join(lines)}</g>{"".join(boxes)}'


def _positions(rows: list[list[Node]], edges: Edges, widths: dict[Node, float]) -> dict[Node, float]:
    """Sweeps up and down move each node towards its neighbours, as far as the others in its row allow."""
    below, above = grouped(edges), grouped((lower, upper) for upper, lower in edges)
    x = dict.fromkeys(widths, 0.0)
    half = max(_WIDEST - 2 * _MARGIN, *(sum(widths[node] + _GAP for node in row) for row in rows)) / 2
    for order, neighbours in [(rows[::-1], below), (rows, above)] * _SWEEPS + [(rows[::-1], below)]:
        for row in order:
            wanted = {node: fmean(x[other] for other in neighbours.get(node, [node])) for node in row}
            row.sort(key=wanted.__getitem__)
            # Pushed apart from the left and from the right; the mean of two spaced rows is spaced too.
            pushed = []
            for side in (1, -1):
                edge, found = -half, {}
                room = sum(widths[node] + _GAP for node in row)
                for node in row[::side]:
                    edge = min(max(edge, side * wanted[node] - widths[node] / 2), half - room)
                    found[node] = side * (edge + widths[node] / 2)
                    edge += widths[node] + _GAP
                    room -= widths[node] + _GAP
                pushed.append(found)
            x |= {node: (pushed[0][node] + pushed[1][node]) / 2 for node in row}
    left = min(x[node] - widths[node] / 2 for node in x)
    return {node: position - left for node, position in x.items()}
