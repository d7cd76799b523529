"""The imperfect geometries to try on a structure, as offsets of its mesh's points."""

from collections.abc import Iterator
from itertools import product

import numpy as np
from elastic import Elastic
from mesh import Mesh

SWAY, BOW = 1 / 200, 1 / 1000
_RIVAL = 2.0  # a mode counts up to this many times the lowest factor, as yielding may bring it first


def imperfections(mesh: Mesh) -> list[np.ndarray]:
    if ribs := [name for name in mesh.chains if name.startswith("rib")]:
        tried = _of_arch(mesh, ribs)
    elif any(name.startswith("chord") for name in mesh.chains):
        tried = _of_chord(mesh)
    else:
        tried = _of_frame(mesh)
    return list({(offsets.round(6) + 0.0).tobytes(): offsets for offsets in tried}.values())


def _of_frame(mesh: Mesh) -> Iterator[np.ndarray]:
    wind, weight = mesh.loads[:, :2].sum(axis=0)
    signs = (np.sign(wind),) if abs(wind) > 0.03 * abs(weight) else (-1, 1) if wind < 0 else (1, -1)
    for sign in signs:
        sway = np.outer(mesh.points[:, 1], [sign * SWAY, 0])
        elastic = Elastic(mesh, mesh.points + sway)
        yield from (sway + bows for bows in _bow_patterns(mesh, elastic))


def _of_chord(mesh: Mesh) -> Iterator[np.ndarray]:
    elastic = Elastic(mesh, mesh.points)
    span = np.ptp(mesh.points[:, 0])
    yield from (shape * min(length, span) * BOW for _, shape, length in _modes(elastic, 4))
    yield from _bow_patterns(mesh, elastic)


def _of_arch(mesh: Mesh, ribs: list[str]) -> Iterator[np.ndarray]:
    elastic = Elastic(mesh, mesh.points)
    chain = [mesh.chains[ribs[0]][0], *(point for name in ribs for point in mesh.chains[name][1:])]
    axis = mesh.points[chain]
    tangents, span = np.gradient(axis, axis=0), np.ptp(axis[:, 0])
    normals = tangents[:, ::-1] * [-1, 1] / np.hypot(*tangents.T)[:, None]
    arc = np.concatenate([[0], np.hypot(*np.diff(axis, axis=0).T).cumsum()])
    angle = np.pi * arc / arc[-1]
    three_hinged = any("hinges" in mesh.model["members"][name] for name in ribs)
    # Both symmetric shapes have the full sine's ratio of amplitude to wavelength.
    symmetric = abs(np.sin(2 * angle)) if three_hinged else 2 / 3 * np.sin(3 * angle)
    posts = [run for run in _compressed_runs(mesh, elastic) if run[1] not in chain]
    bows = _bows(mesh, posts, elastic.displacements, elastic.displacements)
    for wave, sign in product((np.sin(2 * angle), symmetric), (-1, 1)):
        offsets = np.zeros_like(mesh.points)
        offsets[chain] = sign * span * BOW * wave[:, None] * normals
        for points in mesh.chains.values():
            if points[1] not in chain:  # what is attached to the rib stays straight
                offsets[points] = np.linspace(offsets[points[0]], offsets[points[-1]], len(points))
        yield offsets + bows
    for _, shape, length in _modes(elastic, 2):
        # A post that buckles by itself has its bow from the mode.
        others = [run for run in posts if abs(_bulge(mesh, run, shape)) < 0.3]
        yield shape * min(length, span) * BOW + _bows(mesh, others, shape, elastic.displacements)


def _modes(elastic: Elastic, count: int) -> list[tuple[float, np.ndarray, float]]:
    """In both signs."""
    modes = elastic.modes(count)
    rivals = [mode for mode in modes if mode[0] <= _RIVAL * modes[0][0]]
    return [(factor, sign * shape, length) for factor, shape, length in rivals for sign in (1, -1)]


def _bow_patterns(mesh: Mesh, elastic: Elastic) -> Iterator[np.ndarray]:
    runs, deflection = _compressed_runs(mesh, elastic), elastic.displacements
    for guide in (deflection, *(shape for _, shape, _ in _modes(elastic, 2)), -deflection):
        yield _bows(mesh, runs, guide, deflection)


def _compressed_runs(mesh: Mesh, elastic: Elastic) -> list[list[int]]:
    """Members that merely continue each other in a line, as at a step, share one bow."""
    limit = 1e-3 * elastic.normal.min()
    pushed = {e.member for e, force in zip(mesh.elements, elastic.normal, strict=True) if force < limit}
    ends = [point for chain in mesh.chains.values() for point in (chain[0], chain[-1])]
    held = {mesh.index[node] for node in mesh.model["supports"]}
    runs: list[list[int]] = []
    for name, chain in mesh.chains.items():
        if name not in pushed or len(chain) == 2:
            continue
        joint = chain[0]
        continues = runs and runs[-1][-1] == joint and ends.count(joint) == 2 and joint not in held
        if continues and _normal(mesh, runs[-1]) @ _normal(mesh, chain) > 1 - 1e-9:
            runs[-1] += chain[1:]
        else:
            runs.append(list(chain))
    return runs


def _normal(mesh: Mesh, run: list[int]) -> np.ndarray:
    dx, dz = mesh.points[run[-1]] - mesh.points[run[0]]
    return np.array([-dz, dx]) / np.hypot(dx, dz)


def _distances(mesh: Mesh, run: list[int]) -> np.ndarray:
    return np.hypot(*(mesh.points[run] - mesh.points[run[0]]).T)


def _bulge(mesh: Mesh, run: list[int], shape: np.ndarray) -> float:
    """How far a shape bows the run from its chord, over the shape's largest translation."""
    across, along = shape[run] @ _normal(mesh, run), _distances(mesh, run)
    from_chord = across - np.interp(along, along[[0, -1]], across[[0, -1]])
    return from_chord.mean() * np.pi / 2 / abs(shape).max()


def _bows(mesh: Mesh, runs: list[list[int]], guide: np.ndarray, otherwise: np.ndarray) -> np.ndarray:
    """A half sine on each run, to the side to which the guide bends it, if it does."""
    offsets = np.zeros_like(mesh.points)
    for run in runs:
        bulge = next((b for shape in (guide, otherwise) if abs(b := _bulge(mesh, run, shape)) > 1e-4), 1.0)
        along = _distances(mesh, run)
        wave = np.sign(bulge) * along[-1] * BOW * np.sin(np.pi * along / along[-1])
        offsets[run] += np.outer(wave, _normal(mesh, run))
    return offsets
