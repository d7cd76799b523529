"""Buckling modes of a meshed frame under given axial forces."""

from functools import partial

import numpy as np
from scipy import linalg

from ..arrays import Floats
from ..elements.meshed_frame import MeshedFrame, Solution
from ..elements.plane import PlaneState
from ..linalg.eigen import REPEATED, Eigenproblem, rayleigh_ritz, upper_bound
from ..linalg.factorisation import Symmetric
from .results import Modes

# A first factor this far above the critical load of a single element is round-off.
_CEILING = 1e12


def bound_on_first_factor(coarse: MeshedFrame, N: Floats) -> float:
    """A finer mesh is softer, so it buckles below this factor."""
    G = coarse.assembly.matrix(-coarse.elements.geometric_stiffness(N))
    return upper_bound(coarse.stiffness, coarse.elastic, G)


def _shapes(meshed: MeshedFrame, N: Floats, factors: Floats, vectors: Floats) -> Solution:
    elements, strains = meshed.elements, meshed.assembly.gather(vectors)
    N, slope = factors[:, None, None] * N, elements.rotation(strains)
    forces = elements.elastic_forces(strains) + elements.geometric_forces(N * slope)
    return Solution(meshed, vectors, PlaneState(strains, forces, N, slope))


class Buckling:
    """`count` modes will be returned; `lacks_modes` says that the mesh has fewer than were asked for."""

    def __init__(
        self, meshed: MeshedFrame, N: Floats, bound: float, up_to: float, at_least: int, at_most: int
    ) -> None:
        self._meshed, self._N = meshed, N
        self._geometric = meshed.elements.geometric_stiffness(N)
        assembly, elements = meshed.assembly, meshed.elements
        G = assembly.matrix(-self._geometric)

        def compression() -> Symmetric:
            return assembly.matrix(elements.geometric_stiffness(np.maximum(-N, 0))) if N.max() > 0 else G

        severity = float((-N * elements.spread(elements.chord_length) ** 2 / elements.EI).max())
        ceiling = _CEILING / severity if severity > 0 else 0.0
        self._problem = Eigenproblem(meshed.stiffness, G, compression, ceiling, bound)
        below = self._problem.count_below(up_to)
        self.complete = below <= at_most
        wanted = min(max(below, at_least), at_most)
        self.count = wanted if wanted <= below else self._problem.available(wanted)
        self.lacks_modes = self.count < wanted
        self._up_to = up_to
        self._all_wanted_are_below = self.complete and below >= wanted

    def highest_factor(self) -> float:
        """Roughly, the highest factor that the mesh has to resolve."""
        if self._all_wanted_are_below or not self.count:
            return self._up_to
        estimate = self._problem.estimate(self.count)
        return max(self._up_to, estimate) if self.complete else min(self._up_to, estimate)

    def modes(self) -> Modes:
        if not self.count:
            return Modes(np.empty(0), self.complete)
        factors, vectors = self._refined(*self._problem.lowest(self.count))
        vectors = self._localised(factors, vectors)[: self.count]
        factors = factors[: self.count]
        return Modes(factors, self.complete, partial(_shapes, self._meshed, self._N, factors, vectors))

    def _energies(self, blocks: Floats, vectors: Floats) -> Floats:
        strains = self._meshed.assembly.gather(vectors)
        forces = np.einsum("ije,vje->vie", blocks, strains)
        return strains.reshape(len(vectors), -1) @ forces.reshape(len(vectors), -1).T

    def _refined(self, rough: Floats, vectors: Floats) -> tuple[Floats, Floats]:
        meshed = self._meshed
        elastic = self._energies(meshed.elements.stiffness, vectors) + (vectors * meshed.springs) @ vectors.T
        factors, mix = rayleigh_ritz(rough, self._energies(-self._geometric, vectors), elastic)
        return factors, mix.T @ vectors

    def _localised(self, factors: Floats, vectors: Floats) -> Floats:
        """Any mix of repeated modes is a mode. Weighting each bar's energy differently unmixes them."""
        elements = self._meshed.elements
        weighted = elements.stiffness * np.sqrt(elements.bar + np.pi)
        starts = np.flatnonzero(np.diff(factors) > REPEATED * factors[1:]) + 1
        clusters = np.split(vectors, starts)
        return np.concatenate(
            [
                linalg.eigh(self._energies(weighted, same))[1].T @ same if len(same) > 1 else same
                for same in clusters
            ]
        )
