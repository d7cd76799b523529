"""Finds mechanisms from geometry alone, so that no stiffness, however small, is mistaken for one.

Nodes joined rigidly form a body with two translations and a rotation. Hinged bars and supports constrain the
bodies; a mechanism is a motion that meets every constraint.
"""

import numpy as np
from scipy import sparse

from ..arrays import Complexes, Flags, Floats, Indices, connected_parts
from ..errors import Mechanism
from ..frame import Frame, Loads
from ..linalg.blocks import sparse_rows
from ..linalg.factorisation import SparseFactors

_SHIFT = 1e-14
_UNSTRAINED = 1e-8


def refuse_mechanism(frame: Frame, loads: Loads) -> None:
    held = frame.fixed | (frame.springs > 0)
    spinning = ~frame.rigid_joints & ~held[:, 2] & (loads.nodal[:, 2] != 0)
    bodies = _Bodies(frame)
    motion = _free_motion(bodies.constraints(held))
    if motion is not None:
        raise bodies.mechanism(motion)
    if spinning.any():
        raise Mechanism(int(spinning.argmax()), "ry")


class _Bodies:
    def __init__(self, frame: Frame) -> None:
        self._frame = frame
        self._position = frame.nodes[:, 0] + 1j * frame.nodes[:, 1]
        self._body = connected_parts(len(frame.nodes), frame.ends[~frame.hinges.any(axis=1)])
        roots = np.unique(self._body, return_index=True)[1]
        self._origin = self._position[roots]
        # Rotations are scaled by the body's reach, which keeps every coefficient near 1.
        self._reach = np.zeros(len(roots))
        bar, end = np.nonzero(~frame.hinges)
        body = self._body[frame.ends[bar, end]]
        far = np.abs(self._position[frame.ends[bar, 1 - end]] - self._origin[body])
        np.maximum.at(self._reach, body, np.maximum(far, frame.length[bar]))
        self._reach[self._reach == 0] = 1

    def _movement(self, carrier: Indices, node: Indices, direction: Complexes | complex) -> sparse.csr_array:
        """Rows for the movement along `direction` of `node`, were it on the body of `carrier`."""
        body = self._body[carrier]
        direction = np.broadcast_to(direction, body.shape)
        lever = (self._position[node] - self._origin[body]) / self._reach[body]
        entries = np.column_stack([direction.real, direction.imag, (lever.conj() * direction).imag])
        return self._rows(body, entries)

    def _rows(self, body: Indices, entries: Floats) -> sparse.csr_array:
        return sparse_rows(entries, 3 * body[:, None] + np.arange(3), 3 * len(self._origin))

    def constraints(self, held: Flags) -> sparse.csr_array:
        frame = self._frame
        rows = []
        for freedom, turn in enumerate((1, 1j)):
            node = np.flatnonzero(held[:, freedom])
            rows.append(self._movement(node, node, turn * np.exp(1j * frame.support_angle[node])))
        unturning = self._body[held[:, 2] | ~frame.rigid_joints]
        rows.append(self._rows(unturning, np.tile([0.0, 0.0, 1.0], (len(unturning), 1))))

        bar, end = np.nonzero(frame.hinges & ~frame.hinges[:, ::-1])
        hinged, carrier = frame.ends[bar, end], frame.ends[bar, 1 - end]
        rows += [
            self._movement(carrier, hinged, way) - self._movement(hinged, hinged, way) for way in (1, 1j)
        ]

        start, finish = frame.ends[frame.hinges.all(axis=1)].T
        chord = np.exp(1j * np.angle(self._position[finish] - self._position[start]))
        rows.append(self._movement(finish, finish, chord) - self._movement(start, start, chord))
        return sparse.csr_array(sparse.vstack(rows))

    def mechanism(self, motion: Floats) -> Mechanism:
        node = np.arange(len(self._body))
        moves = np.abs(np.stack([self._movement(node, node, way) @ motion for way in (1, 1j)], axis=1))
        if moves.max() < 1e-6:
            return Mechanism(int(np.abs(motion[3 * self._body + 2]).argmax()), "ry")
        furthest, direction = divmod(int(np.argmax(moves >= 0.999 * moves.max())), 2)
        return Mechanism(furthest, "z" if direction else "x")


def _free_motion(constraints: sparse.csr_array) -> Floats | None:
    """Inverse iteration towards the motion that strains the constraints least."""
    normal = constraints.T @ constraints
    shift = sparse.diags_array(_SHIFT * np.maximum(normal.diagonal(), 1))
    factors = SparseFactors(sparse.csc_array(normal + shift))
    motion = np.random.default_rng(0).uniform(0.5, 1, normal.shape[0])
    for _ in range(8):
        motion = factors.solve(motion)
        motion /= np.abs(motion).max()
    return motion if np.linalg.norm(constraints @ motion) < _UNSTRAINED * np.linalg.norm(motion) else None
