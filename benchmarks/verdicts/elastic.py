"""Linear forces and buckling modes of a mesh, which choose its imperfections and its load steps."""

import numpy as np
from mesh import Mesh
from scipy import sparse
from scipy.sparse.linalg import eigsh, spsolve

_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_GEOMETRIC = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
_STRING = np.array([[1, 0, -1, 0], [0, 0, 0, 0], [-1, 0, 1, 0], [0, 0, 0, 0]])
SLACK = 1e-6  # of a tie's stiffness


class Elastic:
    def __init__(self, mesh: Mesh, points: np.ndarray) -> None:
        self._mesh, elements = mesh, mesh.elements
        ends = np.array([element.points for element in elements])
        chords = points[ends[:, 1]] - points[ends[:, 0]]
        self.lengths = np.hypot(*chords.T)
        self.ties = np.array([element.tension_only for element in elements])
        self.flexural = mesh.modulus * np.array([element.sections[1].inertia for element in elements])
        self._axial = (
            mesh.modulus * np.array([element.sections[1].area for element in elements]) / self.lengths
        )

        # Each hinge adds a rotation of its own.
        self._dofs = (3 * ends[:, :, None] + np.arange(3)).reshape(-1, 6)
        hinged = np.array([element.hinges for element in elements]) & ~self.ties[:, None]
        rows, sides = np.nonzero(hinged)
        self._dofs[rows, 3 * sides + 2] = 3 * len(points) + np.arange(len(rows))
        self._free = np.concatenate([~mesh.fixed.ravel(), np.ones(len(rows), dtype=bool)])

        cos, sin = chords.T / self.lengths
        self._stretch = np.stack([-cos, -sin, 0 * cos, cos, sin, 0 * cos], axis=1)
        self._across = np.zeros((len(elements), 4, 6))
        for side in (0, 1):
            self._across[:, 2 * side, 3 * side : 3 * side + 2] = np.stack([-sin, cos], axis=1)
            self._across[:, 2 * side + 1, 3 * side + 2] = self.lengths
        self._bending = (self.flexural / self.lengths**3 * ~self.ties)[:, None, None] * _BENDING
        self.slack = np.zeros(len(elements), dtype=bool)
        self._settle()

    def _assemble(self, blocks: np.ndarray) -> sparse.csc_array:
        rows, columns = np.repeat(self._dofs, 6, axis=1).ravel(), np.tile(self._dofs, 6).ravel()
        whole = sparse.csc_array((blocks.ravel(), (rows, columns)), shape=(len(self._free),) * 2)
        return whole[self._free][:, self._free]

    def _turned(self, local: np.ndarray) -> np.ndarray:
        return self._across.transpose(0, 2, 1) @ local @ self._across

    def _on_free(self, at_points: np.ndarray) -> np.ndarray:
        return np.pad(at_points.ravel(), (0, len(self._free) - at_points.size))[self._free]

    def _on_all(self, free: np.ndarray) -> np.ndarray:
        whole = np.zeros(len(self._free))
        whole[self._free] = free
        return whole

    def _translations(self, whole: np.ndarray) -> np.ndarray:
        return whole[: self._mesh.loads.size].reshape(-1, 3)[:, :2]

    def _settle(self) -> None:
        """One tie changes at a time: two crossed ones that went slack together would leave a mechanism."""
        for _ in range(4 * self.ties.sum() + 1):
            axial = self._axial * np.where(self.slack, SLACK, 1)
            blocks = axial[:, None, None] * self._stretch[:, :, None] * self._stretch[:, None, :]
            springs = sparse.diags_array(self._on_free(self._mesh.springs))
            self._stiffness = (self._assemble(blocks + self._turned(self._bending)) + springs).tocsc()
            moved = self._on_all(spsolve(self._stiffness, self._on_free(self._mesh.loads)))
            stretch = (self._stretch * moved[self._dofs]).sum(axis=1)
            if (self.slack & (stretch > 0)).any():
                self.slack[np.argmax(stretch * self.slack)] = False
            elif (pushed := self.ties & ~self.slack & (stretch < 0)).any():
                self.slack[np.argmin(stretch * pushed)] = True
            else:
                break
        self.displacements, self.normal = self._translations(moved), axial * stretch
        forces = abs(self._bending @ self._across @ moved[self._dofs][:, :, None])[:, :, 0]
        self.shear, self.moment = forces[:, 0], forces[:, 1::2].max(axis=1) * self.lengths

    def first_hinge(self) -> float:
        """The load factor at which N/N_pl + M/M_pl first reaches 1."""
        sections = [element.sections[1] for element in self._mesh.elements]
        stress = abs(self.normal) / [s.area for s in sections] + self.moment / [
            s.plastic_modulus for s in sections
        ]
        return self._mesh.f_y / stress.max()

    def shear_ratio(self) -> float:
        areas = [element.sections[1].shear_area for element in self._mesh.elements]
        return (self.shear / areas).max() * 3**0.5 / self._mesh.f_y

    def modes(self, count: int) -> list[tuple[float, np.ndarray, float]]:
        """Of each: the factor, translations up to 1, and the buckling length of the member that drives it."""
        shapes = np.where(self.ties[:, None, None], _STRING, _GEOMETRIC)
        blocks = self._turned((-self.normal / self.lengths)[:, None, None] * shapes)
        start = np.cos(np.arange(self._free.sum()) ** 2.0)
        values, vectors = eigsh(
            self._assemble(blocks), count, self._stiffness, which="LA", v0=start, tol=1e-6
        )
        modes = []
        for value, vector in zip(values[::-1], vectors.T[::-1], strict=True):
            if value > 0:
                whole = self._on_all(vector)
                driver = np.einsum("ei,eij,ej->e", whole[self._dofs], blocks, whole[self._dofs]).argmax()
                length = np.pi * np.sqrt(self.flexural[driver] * value / -self.normal[driver])
                shape = self._translations(whole)
                modes.append((1 / value, shape / np.hypot(*shape.T).max(), length))
        return modes
