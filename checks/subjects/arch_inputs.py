"""What closed formulas for arches need to know of an arch's shape, supports, restraints and loads."""

import numpy as np

from ...engine.language.arithmetic import Values
from ...engine.language.vocabulary import Labels
from ...model import Arch, Loading
from ..analysis.stations import Stations

Fact = float | bool | str
LOAD_FACTS = ("load", "load_uniform", "load_height", "hanger_share", "post_share")
_TEXTS = ("shape", "lateral_ends", "bracing", "load")
_ALIKE = 1e-3  # relative; rises and coordinates are typed with a few digits


def arch_input(stations: Stations, name: str, loading: Loading | None = None) -> Values | Labels:
    """`loading` is for the LOAD_FACTS."""
    facts = [
        _Loads(stations, arch, loading).fact(name) if loading else _fact(stations, arch, name)
        for arch in stations.arch_list
    ]
    arch = stations.arches.of_bar[stations.bar]  # the last entry stands for no arch
    if name in _TEXTS:
        return Labels([*map(str, facts), None], arch)
    return np.array([*facts, np.nan], float)[arch][None]


def _rows(stations: Stations, arch: Arch) -> np.ndarray:
    return np.flatnonzero(np.isin(stations.bar, arch.bars))


def _inner_nodes(stations: Stations, arch: Arch) -> list[int]:
    return sorted(set(stations.structure.bars.ends[list(arch.bars)].ravel().tolist()) - set(arch.ends))


def _outward(stations: Stations, rows: np.ndarray, height: Values) -> Values:
    """A height, which is to the left, as a distance towards the convex side."""
    side, offset = height
    to_left = offset + (side * stations.half_depth[rows] if side else np.zeros(len(rows)))
    return to_left * np.sign(stations.curvature[rows])


def _fact(stations: Stations, arch: Arch, name: str) -> Fact:
    structure = stations.structure
    ends = list(arch.ends)
    match name:
        case "shape":
            return _shape(stations, arch)
        case "prismatic":
            return stations.is_prismatic(arch.bars)
        case "level":
            z, heights = structure.nodes[ends, 1], stations.axis[1, _rows(stations, arch)]
            return bool(np.ptp(z) <= _ALIKE * arch.span and heights.mean() > z.mean())
        case "alone":
            attached = np.isin(structure.bars.ends, [*ends, *_inner_nodes(stations, arch)])
            return int(attached.sum()) == 2 * len(arch.bars)
        case "hinged_ends":
            return sum(arch.end_hinged)
        case "fixed_ends":
            return int((structure.fixed[ends, 2] & ~np.array(arch.end_hinged)).sum())
        case "abutted":
            return bool(structure.fixed[ends, :2].all())
        case "lateral_ends":
            return _lateral_ends(stations, arch)
        case "bracing" | "bracing_height":
            return _bracing(stations, arch)[name == "bracing_height"]
        case _:
            return getattr(arch, name)


def _shape(stations: Stations, arch: Arch) -> str:
    """By its points, so that an arch may be made of several members."""
    start, end = stations.structure.nodes[list(arch.ends)]
    along = (end - start) / arch.span
    points = stations.axis[:2, _rows(stations, arch)].T - (start + end) / 2
    x, z = points @ along, points @ [-along[1], along[0]]
    z = z * np.sign(z.mean())
    radius = (arch.span**2 / 4 + arch.rise**2) / (2 * arch.rise)
    misfits = {
        "parabola": np.abs(z - arch.rise * (1 - (2 * x / arch.span) ** 2)).max(),
        "circle": np.abs(np.hypot(x, z - arch.rise + radius) - radius).max(),
    }
    best = min(misfits, key=misfits.__getitem__)
    return best if misfits[best] <= _ALIKE * arch.rise else "other"


def _lateral_ends(stations: Stations, arch: Arch) -> str:
    restraints = stations.restraints
    outer = ((arch.bars[0], int(arch.reversed[0])), (arch.bars[-1], int(not arch.reversed[-1])))
    if not all(restraints.is_fork_at(bar, side) for bar, side in outer):
        return "other"
    clamped = {any(hold.clamped for hold in restraints.at_node[node]) for node in arch.ends}
    return "other" if len(clamped) > 1 else "fixed" if clamped == {True} else "fork"


def _bracing(stations: Stations, arch: Arch) -> tuple[str, float]:
    restraints, inner = stations.restraints, _inner_nodes(stations, arch)
    if any(restraints.inside[bar] for bar in arch.bars) or any(restraints.at_node[node] for node in inner):
        return "other", np.nan
    lines = [restraints.on_bar[bar] for bar in arch.bars]
    if not any(lines):
        return "none", np.nan
    if any([(each.lateral, each.twist, each.girder) for each in on] != [(np.inf, 0, None)] for on in lines):
        return "other", np.nan
    edges = [(np.flatnonzero(stations.bar == bar), restraints.on_bar[bar][0].height) for bar in arch.bars]
    heights = np.concatenate([_outward(stations, rows, np.array(height)) for rows, height in edges])
    varies = np.ptp(heights) > _ALIKE * np.abs(heights).max()
    return ("other", np.nan) if varies else ("edge", float(heights[0]))


class _Loads:
    """The loads between the springings, on the intervals between stations."""

    def __init__(self, stations: Stations, arch: Arch, loading: Loading) -> None:
        self._stations, self._loading = stations, loading
        rows = _rows(stations, arch)[:-1]
        onward = (stations.bar[rows + 1] == stations.bar[rows]) & (stations.s[rows + 1] > stations.s[rows])
        self._rows = rows = rows[onward]
        middle = (stations.s[rows] + stations.s[rows + 1]) / 2
        low, high = loading.stretch.T[:, :, None]
        self._acts = (loading.bar[:, None] == stations.bar[rows]) & (low < middle) & (middle < high)
        self._inner = _inner_nodes(stations, arch)

    def fact(self, name: str) -> Fact:
        loading, acts = self._loading, self._acts
        on = acts.any(axis=1)
        nodal = loading.nodal[self._inner]
        radial = loading.normal[on].any()
        weighed = loading.per_length[on, 1].any() or nodal[:, 1].any() or bool(loading.self_weight)
        vertical = weighed or loading.projected[on, 1].any()
        other = loading.per_length[on, 0].any() or loading.projected[on, 0].any() or nodal[:, ::2].any()
        match name:
            case "load" if other or (radial and vertical):
                return "other"
            case "load":
                return "radial" if radial else "vertical" if vertical else "none"
            case "load_uniform":
                outward = loading.normal @ acts * np.sign(self._stations.curvature[self._rows])
                intensity = outward if radial else loading.projected[:, 1] @ acts
                mixed = other or weighed or (radial and vertical)
                return not mixed and bool(np.ptp(intensity) <= _ALIKE * np.abs(intensity).max())
            case "load_height":
                return self._height()
            case _:
                return self._share(name == "hanger_share")

    def _raised(self) -> list[tuple[int, int]]:
        """The nodal forces with a height or a deck, and a row at each."""
        nodes, points = self._stations.structure.nodes, self._stations.axis[:2, self._rows].T
        return [
            (index, int(self._rows[np.hypot(*(points - nodes[node]).T).argmin()]))
            for index, node in enumerate(self._loading.raised_node.tolist())
            if node in self._inner
        ]

    def _height(self) -> float:
        stations, loading = self._stations, self._loading
        heights = [
            _outward(stations, self._rows[acts], height).max()
            for acts, height in zip(self._acts, loading.height, strict=True)
            if acts.any()
        ]
        for index, row in self._raised():
            heights.append(_outward(stations, np.array([row]), loading.raised_height[index])[0])
        at_centroid = loading.self_weight or loading.nodal[self._inner, :2].any() or not heights
        return float(np.max([*heights, 0.0] if at_centroid else heights))

    def _share(self, hung: bool) -> float:
        """Self weight is left out of the total, as it needs a density. The share is then too high, which is
        safe for posts; so for hangers it is unknown."""
        stations, loading, rows = self._stations, self._loading, self._rows
        length = stations.s[rows + 1] - stations.s[rows]
        plan = np.abs(stations.axis[0, rows + 1] - stations.axis[0, rows])
        down = -(loading.per_length[:, 1:] * length + loading.projected[:, 1:] * plan) * self._acts
        sense = 1 if hung else -1
        z = (stations.axis[1, rows] + stations.axis[1, rows + 1]) / 2
        from_deck = down[sense * (z - loading.deck[:, None]) > 0].sum() - sum(
            loading.raised_force[index, 1]
            for index, row in self._raised()
            if sense * (stations.axis[1, row] - loading.raised_deck[index]) > 0
        )
        total = down.sum() - loading.nodal[self._inner, 1].sum()
        if not from_deck:
            return 0.0
        return np.nan if total <= 0 or (hung and loading.self_weight) else float(from_deck / total)
