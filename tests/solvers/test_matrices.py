"""Each way of factorising a frame's matrix, against dense linear algebra."""

import numpy as np
import pytest
from clausework.solvers.core.mesh import Mesh
from clausework.solvers.elements.meshed_frame import MeshedFrame
from clausework.solvers.linalg import blocks
from frames import FIXED, PINNED, Sketch


def portal(count):
    sketch = Sketch((0, 0), (0, 4), (6, 5), (7, 0)).bar(0, 1).bar(1, 2, hinges=(True, False)).bar(3, 2)
    analysis = sketch.support(0, FIXED).support(3, PINNED).analysis()
    return MeshedFrame(analysis.frame, analysis.loads, Mesh(np.array(count), np.ones(3)), np.ones(3, int))


@pytest.mark.parametrize("widest", [160, 9, 0], ids=["as numbered", "renumbered", "sparse"])
@pytest.mark.parametrize("count", [(1, 1, 1), (2, 1, 5), (4, 4, 4)])
@pytest.mark.parametrize("N_over_EI", [0, -0.9, -23], ids=["stable", "sways", "bars buckle"])
def test_solutions_and_negative_eigenvalues(monkeypatch, widest, count, N_over_EI):
    monkeypatch.setattr(blocks, "_WIDEST", widest)
    meshed = portal(count)
    elements = meshed.elements
    matrix = meshed.assembly.matrix(
        elements.stiffness + elements.geometric_stiffness(N_over_EI * elements.EI)
    )
    dense, factors = matrix.times(np.eye(matrix.size)), matrix.factorised()
    loads = np.random.default_rng(0).standard_normal((2, matrix.size))
    expected = np.linalg.solve(dense, loads.T).T
    assert factors.solve(loads) == pytest.approx(expected, abs=1e-8 * np.abs(expected).max())
    assert factors.negative_eigenvalues == (np.linalg.eigvalsh(dense) < 0).sum()
    assert bool(factors.negative_eigenvalues) == bool(N_over_EI)
