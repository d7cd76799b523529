"""From the unknowns to the elements, and from the elements' forces and stiffness back to the unknowns."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..linalg.blocks import Pattern, sparse_rows
from ..linalg.condensation import Condensation
from ..linalg.factorisation import Factorised, Symmetric
from .numbering import Numbering

_IN_CACHE = 1024  # elements


class Assembly:
    """Elements see arrays (element, freedom at its ends), and give blocks (element, freedom, freedom)."""

    def __init__(self, numbering: Numbering) -> None:
        self.numbering, self.size = numbering, len(numbering.free)
        self.pattern = Pattern(numbering.unknowns, self.size)

    def gather(self, u: Floats) -> Floats:
        return np.append(u, 0)[self.numbering.unknowns]

    def scatter(self, forces: Floats) -> Floats:
        return self.numbering.summed(forces)[self.numbering.free]

    def matrix(self, blocks: Floats, diagonal: Floats) -> Symmetric:
        return self.pattern.matrix(blocks, diagonal)


class StrainAssembly(Assembly):
    """For small displacements, where constant `rows` (element, strain, freedom) give the strains.

    Elements see arrays (variant, strain, element), and give blocks (strain, strain, element).
    """

    def __init__(self, numbering: Numbering, rows: Floats) -> None:
        super().__init__(numbering)
        self.rows, self.shape = rows, (rows.shape[1], len(rows))
        self.compatibility = sparse_rows(rows.transpose(1, 0, 2), numbering.unknowns, self.size)
        self.transposed = self.compatibility.T
        self.condensation = Condensation(numbering.unknowns, numbering.count, numbering.inner, self.size)

    def gather(self, u: Floats) -> Floats:
        return np.ascontiguousarray((self.compatibility @ u.T).T).reshape(len(u), *self.shape)

    def scatter(self, forces: Floats) -> Floats:
        return (self.transposed @ forces.reshape(len(forces), -1).T).T

    def matrix(self, blocks: Floats, diagonal: Floats | float = 0.0) -> "StrainMatrix":
        return StrainMatrix(self, blocks, diagonal)


@dataclass(frozen=True, eq=False)
class StrainMatrix:
    """Kept as blocks on the strains, whose products hold digits that an assembled matrix loses."""

    assembly: StrainAssembly
    blocks: Floats
    diagonal: Floats | float

    @property
    def size(self) -> int:
        return self.assembly.size

    def times(self, vectors: Floats) -> Floats:
        assembly, many = self.assembly, vectors.shape[:-1]
        strains = assembly.compatibility @ vectors.T
        forces = np.einsum("ije,je...->ie...", self.blocks, strains.reshape(*assembly.shape, *many))
        return (assembly.transposed @ forces.reshape(strains.shape)).T + self.diagonal * vectors

    def minus(self, factor: float, other: "StrainMatrix") -> "StrainMatrix":
        blocks = other.blocks * -factor
        blocks += self.blocks
        return StrainMatrix(self.assembly, blocks, self.diagonal - factor * other.diagonal)

    def dense(self) -> Floats:
        return self.assembly.pattern.matrix(*self._on_ends()).dense()

    def factorised(self, likely_definite: bool = True) -> Factorised:
        blocks, diagonal = self._on_ends()
        condensed = self.assembly.condensation.factorised(blocks, diagonal, likely_definite)
        return condensed or self.assembly.pattern.matrix(blocks, diagonal).factorised()

    def _on_ends(self) -> tuple[Floats, Floats]:
        rows = self.assembly.rows
        elements = np.empty((len(rows), rows.shape[2], rows.shape[2]))
        for start in range(0, len(rows), _IN_CACHE):
            some = slice(start, start + _IN_CACHE)
            blocks, columns = self.blocks[..., some].transpose(2, 0, 1).copy(), rows[some].mT.copy()
            np.matmul(columns, blocks @ rows[some], out=elements[some])
        return elements, np.broadcast_to(self.diagonal, self.size)
