"""Imperfect shapes as initial slopes for the solver. Their amplitudes come from the rules."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, product

import numpy as np

from ...engine.language.arithmetic import Flags, Indices, Values
from ...solvers import AlongBars
from .sampling import Forces, ModeShapes
from .stations import NO_CHAIN, Stations

_NO_BOW = 1e-6  # of the largest displacement
_NO_DRIFT = 1e-3
_IN_LINE = np.radians(1)
_STEEPEST_LEAN = np.radians(15)
_LIGHTLY_LOADED = 0.01  # of the largest axial force
_HARDLY_HELD = 0.1  # of the stiffness that the two spans have at their joint by bending alone
_NOT_COLUMNS = ("brace", "web", "tie")
SWAYS = {"+x": -1.0, "-x": 1.0}  # with the way that each turns a member, 1 for anticlockwise


@dataclass(frozen=True)
class Shapes:
    names: tuple[str, ...]
    slopes: AlongBars


def sideways(stations: Stations, u_x: Values, u_z: Values, rows: Indices | slice = slice(None)) -> Values:
    """Displacement to the left of each span's chord."""
    angle, span = np.arctan2(stations.spans.chords[:, 1], stations.spans.chords[:, 0]), stations.span[rows]
    return u_z[..., rows] * np.cos(angle)[span] - u_x[..., rows] * np.sin(angle)[span]


def drift(stations: Stations, u_x: Values, u_z: Values) -> Values:
    """(shape, span): how far the span's end moves to the left of its start."""
    first, last = stations.span_ends
    return sideways(stations, u_x, u_z, last) - sideways(stations, u_x, u_z, first)


def chord_rotation(stations: Stations, u_x: Values, u_z: Values) -> Values:
    """(shape, span): anticlockwise. A closed ring has no chord, and so no rotation."""
    chord = np.hypot(*stations.spans.chords.T)
    return drift(stations, u_x, u_z) / np.where(chord > 0, chord, np.inf)


def _first_sign(amounts: Values, negligible: Values | float) -> Values:
    """For each span, 1 or -1 as in the first shape that has a telling amount there, else 0."""
    if not len(amounts):
        return np.zeros(amounts.shape[1])
    telling = np.abs(amounts) > negligible
    return np.take_along_axis(np.sign(amounts) * telling, telling.argmax(axis=0)[None], axis=0)[0]


def _bow_sides(stations: Stations, u_x: Values, u_z: Values) -> Values:
    """The side to which each span bows, 1 for the left."""
    first, last = (rows[stations.span] for rows in stations.span_ends)
    w, xi, spans = sideways(stations, u_x, u_z), stations.position, stations.groupings["span"]
    along_sine = (w - w[:, first] * (1 - xi) - w[:, last] * xi) * np.sin(np.pi * xi) * stations.tributary
    mean = np.add.reduceat(along_sine[:, spans.order], spans.starts, axis=1) / stations.spans.length
    return _first_sign(mean, _NO_BOW * np.hypot(u_x, u_z).max(axis=1, keepdims=True))


def _in_line(stations: Stations, among: Flags) -> Iterator[tuple[int, tuple[int, int]]]:
    """Nodes, each with two of these spans whose chords meet there in a line."""
    chords = stations.spans.chords / stations.spans.length[:, None]
    at_node: defaultdict[int, list[int]] = defaultdict(list)
    for span in np.flatnonzero(among).tolist():
        for node in stations.span_list[span].ends:
            at_node[node].append(span)
    for node, spans in at_node.items():
        for one, other in combinations(spans, 2):
            if abs(chords[one] @ chords[other]) > np.cos(_IN_LINE):
                yield node, (one, other)


def _kinked_sway(stations: Stations, u_x: Values, u_z: Values) -> Values | None:
    """The way each span turns in the modes, 1 for anticlockwise, if that kinks a straight run at a joint.

    A weakly held joint moves with the mode. Bows that end there and one sway for all would leave it in place.
    """
    turns = _first_sign(drift(stations, u_x, u_z), _NO_DRIFT)
    kinked = any(turns[one] != turns[other] for _, (one, other) in _in_line(stations, turns != 0))
    return turns if kinked else None


def zigzag(stations: Stations, N: Values, EA: Values, EI: Values) -> Values:
    """(span,): 1 and -1 in turn along each straight run of compressed spans, and else 0.

    One sway gives no force to what holds such a run. The arguments have a value a station.
    """
    neighbours: defaultdict[int, list[int]] = defaultdict(list)
    compressed = stations.largest_in(stations.groupings["span"], -N) > _LIGHTLY_LOADED * np.abs(N).max()
    for node, pair in _in_line(stations, compressed & stations.straight_spans):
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


def leans(stations: Stations, sway: Values) -> Values:
    """(span,): sway is an imperfection of straight members, and an arch has its own."""
    return stations.largest_in(stations.groupings["span"], sway) * stations.straight_spans


def sway_turns(stations: Stations, sway: Values, zigzag: Values) -> dict[str, Values]:
    """Each span's initial rotation, for each way of leaning. The angle at a kink is that of the sway."""
    lean = leans(stations, sway)
    turns = {f"sway to {side}": turn * lean for side, turn in SWAYS.items()}
    if zigzag.any():
        turns |= {"kinks one way": zigzag * lean / 2, "kinks the other way": -zigzag * lean / 2}
    return turns


def sway_alone(stations: Stations, turns: dict[str, Values]) -> Shapes:
    table = np.array(list(turns.values()))
    return Shapes(tuple(turns), lambda bar, _: table[:, stations.spans.of_bar[bar]])


def sway_and_bows(
    stations: Stations, sway: Values, bow: Values, modes: ModeShapes, loaded: Forces, zigzag: Values
) -> Shapes:
    """Sway turns the whole structure, so that the result does not depend on how members lie."""
    spans, lean = stations.spans, leans(stations, sway)
    in_mode, under_load = (_bow_sides(stations, moved.u_x, moved.u_z) for moved in (modes, loaded))
    bowed = stations.largest_in(stations.groupings["span"], bow)
    end_slope = np.pi * bowed / spans.length
    in_mode = np.where(in_mode == 0, 1.0, in_mode)
    bows = {"with the mode": in_mode, "against the mode": -in_mode}
    if under_load.any():
        bows["with the deflection"] = np.where(under_load == 0, in_mode, under_load)
    variants = {
        f"sway to {towards}, bows {how}": (turn * lean, side * end_slope)
        for (towards, turn), (how, side) in product(SWAYS.items(), bows.items())
    }
    for name, turn in list(sway_turns(stations, sway, zigzag).items())[len(SWAYS) :]:
        variants[f"{name}, bows with the mode"] = (turn, in_mode * end_slope)
    if (kinked := _kinked_sway(stations, modes.u_x, modes.u_z)) is not None:
        turn, bowing = kinked * lean * (bowed > 0), in_mode * end_slope
        variants["sway and bows with the mode"] = turn, bowing
        variants["sway and bows against the mode"] = -turn, -bowing
    turns, end_slopes = np.array(list(variants.values())).transpose(1, 0, 2)

    def slopes(bar: Indices, s: Values) -> Values:
        span = spans.of_bar[bar]
        return turns[:, span] + end_slopes[:, span] * np.cos(np.pi * spans.position(bar, s))

    return Shapes(tuple(variants), slopes)


def arch_offsets(stations: Stations, antisymmetric: Values, symmetric: Values) -> Shapes:
    """A full sine wave on each arch's span, normal to its chord, and one with both halves to one side."""
    structure, arches = stations.structure, stations.arches
    count = len(stations.arch_list)
    # The last entry stands for the bars outside any arch.
    ends = np.concatenate([arches.ends, [[[0.0, 0.0], [1.0, 0.0]]]])
    ends = np.where((ends[:, 1, 0] < ends[:, 0, 0])[:, None, None], ends[:, ::-1], ends)
    chord = ends[:, 1] - ends[:, 0]
    span, chord_angle = np.hypot(*chord.T), np.arctan2(chord[:, 1], chord[:, 0])

    def of_arches(values: Values) -> Values:
        amplitude = np.zeros(count + 1)
        np.maximum.at(amplitude, arches.of_bar, stations.largest_in(stations.by_bar, values))
        amplitude[NO_CHAIN] = 0
        return amplitude

    amplitudes = {"antisymmetric": of_arches(antisymmetric)}
    if symmetric.any():
        amplitudes["symmetric"] = of_arches(symmetric)
    patterns = {"": np.ones(count + 1)}
    if count > 1:
        patterns[", alternating"] = np.append((-1.0) ** np.argsort(np.argsort(ends[:count, 0, 0])), 1)
    variants = {
        f"{shape} offset, {sign}{pattern}": (shape, side * amplitudes[shape] * patterns[pattern])
        for shape, pattern, (sign, side) in product(amplitudes, patterns, {"+": 1, "-": -1}.items())
    }

    def slopes(bar: Indices, s: Values) -> Values:
        arch = arches.of_bar[bar]
        x, z, angle = structure.axis(structure.bars.member[bar], structure.bars.offset[bar] + s)
        xi = ((np.stack([x, z], axis=1) - ends[arch, 0]) * chord[arch]).sum(axis=1) / span[arch] ** 2
        wave = 2 * np.pi / span[arch] * np.cos(2 * np.pi * xi) * np.cos(angle - chord_angle[arch]) ** 2
        waves = {"antisymmetric": wave, "symmetric": wave * np.sign(0.5 - xi)}
        return np.stack([amplitude[arch] * waves[shape] for shape, amplitude in variants.values()])

    return Shapes(tuple(variants), slopes)


def fewest_columns(stations: Stations, N: Values, share: float) -> int:
    """Over all horizontal cuts, the fewest columns that carry at least this share of the cut's mean."""
    structure = stations.structure
    bars = structure.bars
    start, end = structure.nodes[bars.ends].transpose(1, 2, 0)
    could_be = np.array([m.shape == "straight" and m.role not in _NOT_COLUMNS for m in structure.members])
    upright = could_be[bars.member] & (np.abs(end[0] - start[0]) <= np.sin(_STEEPEST_LEAN) * bars.length)
    low, high = np.sort([start[1], end[1]], axis=0)[:, upright]
    load = np.maximum(stations.largest_in(stations.by_bar, -N), 0)[upright]
    rows = (load[(low < level) & (level <= high)] for level in np.unique((low + high) / 2))
    return min((int((row >= share * row.mean()).sum()) for row in rows if row.any()), default=1) or 1
