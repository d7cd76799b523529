"""The solver against OpenSeesPy on a frame of 30 bays and 60 storeys. Run: python benchmarks/solver.py

Every round starts from nothing: both sides build their model, assemble it and solve it.
"""

from functools import partial
from typing import Literal

import numpy as np
import openseespy.opensees as ops  # pyright: ignore[reportMissingImports]
from clausework.solvers import Frame, FrameAnalysis, LineLoads, Loads
from timing import medians, report

BAYS, STOREYS, ELEMENTS = 30, 60, 4
BAY, STOREY = 6.0, 3.5
E = 210e9
COLUMN, BEAM = (149.1e-4, 25170e-8), (84.46e-4, 23130e-8)  # A, I
GRAVITY, WIND = 100e3, 5e3
ROW = BAYS + 1
TOP_LEFT = STOREYS * ROW
# From independent programs. OpenSeesPy has no buckling analysis.
ALPHA_CR, SECOND_ORDER_SWAY = 3.1061, 81.702e-3


def analysis() -> FrameAnalysis:
    storey, bay = np.divmod(np.arange(ROW * (STOREYS + 1)), ROW)
    nodes = np.stack([BAY * bay, STOREY * storey], axis=1)
    tops, rights = np.flatnonzero(storey), np.flatnonzero(storey * bay)
    ends = np.concatenate([np.stack([tops - ROW, tops], axis=1), np.stack([rights - 1, rights], axis=1)])
    is_column = np.arange(len(ends)) < len(tops)
    stiffness = E * np.where(is_column[:, None], COLUMN, BEAM).T
    (x, z), angle = nodes[ends[:, 0]].T, np.pi / 2 * is_column
    cos, sin = np.cos(angle), np.sin(angle)
    frame = Frame(
        nodes=nodes,
        fixed=np.repeat(storey[:, None] == 0, 3, axis=1),
        springs=np.zeros((len(nodes), 3)),
        support_angle=np.zeros(len(nodes)),
        ends=ends,
        length=np.where(is_column, STOREY, BAY),
        hinges=np.zeros(ends.shape, bool),
        curved=np.zeros(len(ends), bool),
        tapered=np.zeros(len(ends), bool),
        elements=np.full(len(ends), ELEMENTS),
        axis=lambda bar, s: np.stack([x[bar] + s * cos[bar], z[bar] + s * sin[bar], angle[bar]]),
        stiffness=lambda bar, _: stiffness.take(bar, axis=1),
    )
    nodal = np.zeros((len(nodes), 3))
    nodal[tops, 1], nodal[tops[bay[tops] == 0], 0] = -GRAVITY, WIND
    pairs = np.empty((0, 2))
    return FrameAnalysis(
        frame, Loads(nodal, LineLoads(np.empty(0, np.intp), pairs, pairs, pairs, np.empty(0)))
    )


def build_in_opensees(geometry: Literal["Linear", "PDelta"]) -> None:
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf(geometry, 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    joints = [(BAY * bay, STOREY * storey) for storey in range(STOREYS + 1) for bay in range(ROW)]
    for joint, place in enumerate(joints):
        ops.node(joint, *place)
    bars = []
    for joint in range(len(joints)):
        if joint < ROW:
            ops.fix(joint, 1, 1, 1)
            continue
        ops.load(joint, 0.0 if joint % ROW else WIND, -GRAVITY, 0.0)
        bars.append((joint - ROW, joint, COLUMN))
        if joint % ROW:
            bars.append((joint - 1, joint, BEAM))
    for bar, (start, end, (area, inertia)) in enumerate(bars):
        (x, z), (far_x, far_z) = joints[start], joints[end]
        inner = range(len(joints) + bar * (ELEMENTS - 1), len(joints) + (bar + 1) * (ELEMENTS - 1))
        for step, node in enumerate(inner, 1):
            ops.node(node, x + (far_x - x) * step / ELEMENTS, z + (far_z - z) * step / ELEMENTS)
        for element, (near, far) in enumerate(zip([start, *inner], [*inner, end], strict=True)):
            ops.element("elasticBeamColumn", bar * ELEMENTS + element, near, far, area, E, inertia, 1)


def sway_in_opensees(geometry: Literal["Linear", "PDelta"]) -> float:
    build_in_opensees(geometry)
    ops.constraints("Plain")
    ops.numberer("Plain")  # SparseSYM orders the unknowns itself
    ops.system("SparseSYM")
    if geometry == "Linear":
        ops.algorithm("Linear")
    else:
        ops.test("NormDispIncr", 1e-3, 20)  # enough for four digits of the sway
        ops.algorithm("ModifiedNewton")  # one factorisation: faster here than Newton or KrylovNewton
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    return ops.nodeDisp(TOP_LEFT, 1)


def first_order() -> float:
    return analysis().first_order().displacements[0, TOP_LEFT, 0]


def second_order() -> float:
    return analysis().second_order().displacements[0, TOP_LEFT, 0]


def alpha_cr() -> float:
    return analysis().buckling().factors[0]


if __name__ == "__main__":
    linear, p_delta = partial(sway_in_opensees, "Linear"), partial(sway_in_opensees, "PDelta")
    np.testing.assert_allclose(first_order(), linear(), rtol=1e-8)
    # PDelta leaves out the bending within each element, which is 0.2 % of the sway.
    np.testing.assert_allclose(second_order(), p_delta(), rtol=3e-3)
    np.testing.assert_allclose([second_order(), alpha_cr()], [SECOND_ORDER_SWAY, ALPHA_CR], rtol=2e-5)
    name = f"{BAYS} x {STOREYS} frame"
    report(f"{name}, first order / OpenSeesPy", *medians(first_order, linear, rounds=11), 0.6)
    report(f"{name}, second order / OpenSeesPy", *medians(second_order, p_delta, rounds=11), 0.6)
    report(f"{name}, α_cr / OpenSeesPy's first order", *medians(alpha_cr, linear, rounds=11), 1.0)
