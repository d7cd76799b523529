import numpy as np
import pytest
from clausework.solvers.errors import TooFewElements
from frames import FIXED, GUIDE, PINNED, Sketch, along, beam, circle, column
from pytest import approx
from scipy.optimize import brentq

FREE, SLIDING = (0, 0, 0), (1, 0, 1)
EULER = np.pi**2 * 1e6 / 25
FIXED_PINNED = brentq(lambda x: np.tan(x) - x, 4.4, 4.6)


@pytest.mark.parametrize("load", [1e-9, 1.0, 2 * EULER, 1e15])
@pytest.mark.parametrize(
    ("base", "top", "ratio"),
    [
        (PINNED, GUIDE, 1),
        (FIXED, FREE, 0.25),
        (FIXED, SLIDING, 4),
        (FIXED, GUIDE, (FIXED_PINNED / np.pi) ** 2),
    ],
)
def test_euler_columns_at_any_load(base, top, ratio, load):
    assert column(load, base, top).analysis().buckling().factors * load == approx([ratio * EULER], rel=3e-4)


def test_higher_modes_are_as_accurate_as_the_first():
    modes = column(EULER).analysis().buckling(at_least=30)
    assert modes.factors == approx(np.arange(1, 31) ** 2, rel=3e-4)


@pytest.mark.parametrize(
    ("up_to", "at_most", "count", "complete"),
    [
        (0.5, 30, 1, True),
        (25.001 * 1.001, 30, 5, True),
        (26, 5, 5, True),
        (26, 3, 3, False),
        (np.inf, 8, 8, False),
    ],
)
def test_modes_up_to_a_factor(up_to, at_most, count, complete):
    modes = column(EULER).analysis().buckling(up_to, at_most=at_most)
    assert modes.factors == approx(np.arange(1, count + 1) ** 2, rel=3e-4)
    assert modes.complete == complete


def test_the_fixed_pinned_mode_and_its_moment():
    analysis = column(1, FIXED).analysis()
    bar, s = along(analysis, count=2001)
    k = FIXED_PINNED / 5
    wave = np.sin(k * s) - FIXED_PINNED * np.cos(k * s)
    shape = wave + k * (5 - s)
    mode = analysis.buckling().at(bar, s)
    assert mode.u_x[0] == approx(shape / shape.max(), abs=2e-4)
    assert mode.M[0] / (1e6 * k**2) == approx(wave / shape.max(), abs=4e-4)


@pytest.mark.parametrize(
    "sketch",
    [
        column(-1e3),
        column(0),
        Sketch((0, 0), (3, 4)).bar(0, 1).support(0, FIXED).force(1, moment=1e3),
        Sketch((0, 0), (3, 4)).bar(0, 1).support(0, PINNED).support(1, PINNED).line(0, normal=1e3),
    ],
)
def test_without_compression_there_is_no_mode(sketch):
    analysis = sketch.analysis()
    assert analysis.buckling(25).at(*along(analysis)).M.shape == (0, 201)


def test_a_column_under_its_own_weight():
    sketch = column(0, FIXED, FREE).line(0, q=(0, -1))
    assert sketch.analysis().buckling().factors == approx([7.83735e6 / 125], rel=3e-4)


def test_a_tapered_column():
    sketch = column(1, taper=lambda s: [(1 + s / 5) ** 2, (1 + s / 5) ** 4])
    assert sketch.analysis().buckling().factors == approx([4 * EULER], rel=1e-4)


def test_roordas_frame():
    sketch = Sketch((0, 0), (0, 1), (1, 1)).bar(0, 1, 1e10, 1).bar(1, 2, 1e10, 1).force(1, z=-1)
    assert sketch.support(0, PINNED).support(2, PINNED).analysis().buckling().factors == approx(
        [13.886], rel=3e-4
    )


def test_a_semicircle_under_radial_load_of_fixed_direction():
    sketch = beam(PINNED, PINNED, EA=1e13, curve=circle(5.0, np.pi)).line(0, normal=-1e6 / 125)
    assert sketch.analysis().buckling().factors == approx([3.271], rel=3e-4)


def struts(loads, **bar):
    sketch = Sketch(*((i, z) for i in range(len(loads)) for z in (0, 5)))
    for i, load in enumerate(loads):
        sketch.bar(2 * i, 2 * i + 1, **bar).support(2 * i, PINNED).support(2 * i + 1, GUIDE)
        sketch.force(2 * i + 1, z=-load)
    return sketch.analysis()


@pytest.mark.parametrize("count", [2, 12, 100])
def test_equal_struts_get_a_mode_each(count):
    modes = struts([EULER / 2] * count).buckling(up_to=3)
    assert modes.factors == approx([2] * min(count, 30), rel=3e-4)
    assert modes.complete == (count <= 30)
    assert modes.at(np.arange(count), np.full(count, 2.5)).u_x == approx(np.eye(count)[:30], abs=1e-4)


def test_strong_tension_elsewhere_hides_no_mode():
    assert struts([-1e6 * EULER, EULER, -EULER]).buckling(10).factors == approx([1, 4, 9], rel=3e-4)


@pytest.mark.parametrize("tie_EI", [1e5, 1e3, 1.0])
def test_a_rigidly_joined_tie_restrains_a_column(tie_EI):
    sketch = Sketch((0, 0), (0, 5), (5, 5)).bar(0, 1, 1e15).bar(1, 2, EI=tie_EI).force(1, z=-1).force(2, x=20)
    sketch.support(0, PINNED).support(1, GUIDE).support(2, (0, 1, 0))

    def joint_stiffness(load):
        strut, tie = 5 * np.sqrt(load / 1e6), 5 * np.sqrt(20 * load / tie_EI)
        return 1 / (1 - strut / np.tan(strut)) + 20 / (tie / np.tanh(tie) - 1)

    exact = brentq(joint_stiffness, EULER * 1.000001, 2.04 * EULER)
    assert sketch.analysis().buckling().factors == approx([exact], rel=3e-4)


def test_a_thousand_elements():
    analysis = column(EULER / 8, FIXED, FREE, elements=1000).analysis()
    assert analysis.buckling().factors == approx([2])
    assert analysis.second_order().reactions[0, 0, 1] == approx(EULER / 8)


def test_a_given_mesh_is_kept_and_reported_when_coarse():
    coarse, fine = column(1, elements=1).analysis(), column(1, elements=4).analysis()
    assert coarse.buckling().factors == approx([12e6 / 25])
    assert fine.buckling().factors == approx([EULER], rel=1e-3)
    assert (list(coarse.too_coarse), list(fine.too_coarse)) == ([0], [])


def test_a_mesh_that_cannot_buckle_is_refused():
    with pytest.raises(TooFewElements):
        column(1, FIXED, SLIDING, elements=1).analysis().buckling()
