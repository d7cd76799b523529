"""The eigenproblems of one mesh: of the whole frame, or of each piece."""

import numpy as np
from scipy import linalg, sparse

from ..arrays import Floats, Indices
from ..errors import IllConditioned
from ..linalg.eigen import REPEATED, Eigenproblem, rayleigh_ritz
from ..linalg.factorisation import SparseMatrix
from .constraints import allowed
from .couples import Couples
from .energy import Energy, Form
from .frame import Spectrum

_DENSE = 200
# A factor this far above that of the weakest single freedom, before any is held, is round-off.
_CEILING = 1e7


class LateralBuckling:
    def __init__(self, energy: Energy, applied_moments: Floats) -> None:
        self._energy, self._couples = energy, Couples(energy.elements, applied_moments)
        elements = energy.elements
        basis = allowed(elements)
        group = elements.freedom_group[basis.indices[basis.indptr[:-1]]]
        order = np.argsort(group, kind="stable")
        self._basis = basis[:, order]
        self._first = np.searchsorted(group[order], np.arange(elements.layout.groups + 1))
        matrices = [form.matrix() for form in (energy.elastic, energy.work, energy.work_bound)]
        stiffness, work_bound = matrices[0].diagonal(), matrices[2].diagonal()
        self._severity = np.zeros(elements.layout.groups)
        ratio = np.divide(work_bound, stiffness, out=np.zeros(len(work_bound)), where=stiffness > 0)
        np.maximum.at(self._severity, elements.freedom_group, ratio)
        self.can_buckle = self._severity > 0
        self._matrices = [sparse.csc_array(self._basis.T @ matrix @ self._basis) for matrix in matrices]

    def modes(self, count: int, group: int = 0) -> tuple[Floats, Floats]:
        """The lowest factors, as many of `count` as exist, and their vectors (freedom, mode)."""
        return self._modes(count, group, self._least_favourable(group))

    def spectrum(self, count: int) -> Spectrum:
        """Of the whole frame. An applied moment may be worst in one way here and in another there."""
        choices = [self._least_favourable(0), *(self._couples.alike() if self._couples.act_on(0) else [])]
        elements, found = self._energy.elements, []
        for choice in {None if each is None else each.tobytes(): each for each in choices}.values():
            try:
                vectors = self._rough(count, 0, choice)[1]
            except IllConditioned:  # the higher modes only refine what the first tells
                vectors = self._rough(1, 0, choice)[1]
            forms = self._energy.elastic, self._work(choice)
            found.append([form.by_element(vectors, len(elements.bar)) for form in forms])
        last = [(stored.sum(axis=0) / work.sum(axis=0)).max() for stored, work in found if stored.size]
        stored, work = (np.hstack(each) for each in zip(*found, strict=True))
        return Spectrum(
            stored.sum(axis=0) / work.sum(axis=0),
            min(last, default=np.inf),
            elements.bar,
            elements.start + elements.length / 2,
            stored / stored.sum(axis=0),
            work / work.sum(axis=0),
        )

    def _least_favourable(self, group: int) -> Indices | None:
        """How the moments are applied. Each round takes the worst for the last mode, so the factor falls."""
        if not self._couples.act_on(group):
            return None
        tried: dict[bytes, tuple[float, Indices]] = {}
        for choice in self._couples.alike():
            while choice.tobytes() not in tried:
                before = min((factor for factor, _ in tried.values()), default=np.inf)
                factors, vectors = self._modes(1, group, choice)
                tried[choice.tobytes()] = factors.min(initial=np.inf), choice
                if len(factors) and not np.isclose(factors[0], before, rtol=REPEATED):
                    choice = self._couples.worst_for(vectors[:, 0])
        return min(tried.values(), key=lambda each: each[0])[1]

    def _work(self, choice: Indices | None) -> Form:
        return self._energy.work if choice is None else self._energy.work + self._couples.work(choice)

    def _modes(self, count: int, group: int, choice: Indices | None) -> tuple[Floats, Floats]:
        rough, vectors = self._rough(count, group, choice)
        rough, vectors = rough[:count], vectors[:, :count]
        if not len(rough):
            return rough, vectors
        factors, mix = rayleigh_ritz(
            rough, self._work(choice).between(vectors), self._energy.elastic.between(vectors)
        )
        return factors, vectors @ mix

    def _rough(self, count: int, group: int, choice: Indices | None) -> tuple[Floats, Floats]:
        """From the matrices, and with the modes that repeat the last."""
        mine = slice(*self._first[group : group + 2])
        nothing = np.empty(0), np.empty((self._energy.elements.size, 0))
        if not self.can_buckle[group] or mine.start == mine.stop or count < 1:
            return nothing
        basis = self._basis[:, mine]
        K, G, work_bound = (SparseMatrix(matrix[mine, mine]) for matrix in self._matrices)
        if choice is not None:
            G = SparseMatrix(
                sparse.csc_array(G.entries + basis.T @ self._couples.work(choice).matrix() @ basis)
            )
        problem = Eigenproblem(K, G, lambda: work_bound, _CEILING / self._severity[group])
        count = problem.available(count)
        if not count:
            return nothing
        factors, vectors = problem.lowest(count)
        return factors, basis @ vectors.T

    def lowest(self, group: int) -> float:
        """The first factor of one group, or inf."""
        start, stop = self._first[group : group + 2]
        if not self.can_buckle[group] or start == stop:
            return np.inf
        if stop - start > _DENSE or self._couples.act_on(group):
            return float(self.modes(1, group)[0].min(initial=np.inf))
        K, G = (matrix[start:stop, start:stop].toarray() for matrix in self._matrices[:2])
        try:
            inverse = linalg.eigvalsh(G, K, check_finite=False)
        except linalg.LinAlgError as indefinite:
            raise IllConditioned from indefinite
        noise = max(self._severity[group] / _CEILING, -1e-13 * inverse[0])
        return float(1 / inverse[-1]) if inverse[-1] > noise else np.inf
