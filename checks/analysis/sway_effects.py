"""What the sway of a frame adds to its forces, apart from the bowing of its members."""

from dataclasses import replace

import numpy as np

from ...engine.language.arithmetic import Values
from ...solvers import FrameAnalysis, LineLoads
from .imperfections import chord_rotation
from .sampling import Forces
from .stations import Stations

# A moment below that of the span's own axial force at this share of its length is a trace. A column's weight
# leaves one, which must not make the column a beam.
_NO_LEVER = 1e-4
_ROUND_OFF = 1e-6  # of the largest axial force, since a difference of two analyses has few digits


def added(stations: Stations, forces: Forces, base: Forces) -> Forces:
    """The first less the second, without traces."""
    own = stations.largest_in(stations.groupings["span"], np.abs(base.N))[stations.span]
    round_off = _ROUND_OFF * own.max()
    across = np.maximum(_NO_LEVER * own, round_off)

    def difference(key: str, trace: Values | float) -> Values:
        change = getattr(forces, key) - getattr(base, key)
        telling = (np.abs(change) > trace).any(axis=0)
        return change * stations.largest_in(stations.groupings["span"], telling)[stations.span]

    moment = across * stations.spans.length[stations.span]
    return replace(forces, N=difference("N", round_off), V=difference("V", across), M=difference("M", moment))


def with_drift(
    stations: Stations, analysis: FrameAnalysis, moved: Forces, variant: int, lean: Values, nodal_only: bool
) -> FrameAnalysis:
    """The same frame, loaded also by the couple that each span's axial force makes as its chord turns.

    In first order that is the P-Delta effect alone. `lean` is each span's initial anticlockwise rotation.
    """
    spans, structure = stations.spans, stations.structure
    chord = spans.chords[:, 0] + 1j * spans.chords[:, 1]
    along = np.exp(1j * np.angle(chord))
    turn = lean + chord_rotation(stations, moved.u_x, moved.u_z)[variant]
    on_chord = np.abs(np.cos(stations.axis[2] - np.angle(chord)[stations.span]))
    length, first = structure.bars.length, stations.by_bar.starts
    N = moved.N[variant] * on_chord
    mean = np.bincount(stations.bar, N * stations.tributary) / length
    rise = np.zeros_like(mean) if nodal_only else N[np.append(first[1:], len(N)) - 1] - N[first]
    across = spans.direction * (1j * along * turn)[spans.of_bar]
    nodal = analysis.loads.nodal.copy()
    for nodes, force in zip(structure.bars.ends.T, (mean - rise / 2, -mean - rise / 2), strict=True):
        np.add.at(nodal[:, :2], nodes, _pairs(force * across))
    lines = analysis.loads.lines
    if not nodal_only:
        lines = _with_uniform(lines, _pairs(rise / length * across), length)
    return FrameAnalysis(analysis.frame, replace(analysis.loads, nodal=nodal, lines=lines))


def _pairs(vectors: np.ndarray) -> Values:
    return np.column_stack([np.real(vectors), np.imag(vectors)])


def _with_uniform(lines: LineLoads, per_length: Values, length: Values) -> LineLoads:
    """With one more load along the whole of each bar."""
    none = np.zeros(len(length))
    return LineLoads(
        np.concatenate([lines.bar, np.arange(len(length))]),
        np.concatenate([lines.stretch, np.column_stack([none, length])]),
        np.concatenate([lines.per_length, per_length]),
        np.concatenate([lines.projected, np.zeros_like(per_length)]),
        np.concatenate([lines.normal, none]),
    )


def least_shear_ratio(stations: Stations, forces: Forces) -> float:
    """Over horizontal cuts between the levels of the joints, the least horizontal over vertical force."""
    z, angle = stations.axis[1:]
    force = (forces.N[0] - 1j * forces.V[0]) * np.exp(1j * angle)
    levels = np.unique(stations.spans.ends[..., 1].round(6))
    on_one_bar = np.diff(stations.bar) == 0
    ratios = []
    for level in (levels[1:] + levels[:-1]) / 2:
        total = (force[:-1] * np.diff((z > level).astype(float)) * on_one_bar).sum()
        if total.imag < 0:
            ratios.append(abs(total.real / total.imag))
    return float(min(ratios, default=0.0))
