import numpy as np
import pytest
from clausework.solvers.errors import IllConditioned, Mechanism, TooManyElements
from frames import FIXED, PINNED, ROLLER, Sketch, along, beam, circle, column
from pytest import approx

FREE = (0, 0, 0)


def test_a_simple_beam_is_exact_between_its_nodes():
    analysis = beam().line(0, q=(0, -1e3)).analysis()
    bar, x = along(analysis)
    values = analysis.first_order().at(bar, x)
    assert values.M[0] == approx(500 * x * (10 - x), abs=1e-7)
    assert values.V[0] == approx(1e3 * (5 - x), abs=1e-7)
    assert values.u_z[0] == approx(-1e3 * x * (1e3 - 20 * x**2 + x**3) / 24e6)
    assert analysis.first_order().displacements[0, :, 2] == approx([1 / 24, -1 / 24])


def test_nodal_moments_and_their_reactions_are_clockwise():
    state = beam(FIXED, FREE).force(1, moment=1e3).analysis().first_order()
    assert state.displacements[0, 1] == approx([0, -0.05, 0.01])
    assert state.reactions[0, 0] == approx([0, 0, -1e3], abs=1e-9)


@pytest.mark.parametrize(("left", "right"), [(True, False), (False, True), (True, True)])
def test_a_hinge_acts_alike_on_either_bar_or_both(left, right):
    sketch = Sketch((0, 0), (5, 0), (10, 0)).support(0, FIXED).support(2, FIXED)
    sketch.bar(0, 1, EI=8e6, hinges=(False, left)).bar(1, 2, EI=8e6, hinges=(right, False))
    state = sketch.line(0, q=(0, -9e3)).line(1, q=(0, -9e3)).analysis().first_order()
    assert state.reactions[0, [0, 2], 2] == approx([-112.5e3, 112.5e3])
    assert state.displacements[0, 1, 1] == approx(-9e3 * 5**4 / (8 * 8e6))


def test_an_inclined_roller_pushes_sideways():
    sketch = beam().support(1, ROLLER, angle=np.pi / 4).line(0, q=(0, -1e3))
    assert sketch.analysis().first_order().reactions[0] == approx(np.array([[5e3, 5e3, 0], [-5e3, 5e3, 0]]))


def test_a_load_along_a_held_bar_is_shared_by_its_ends():
    analysis = beam(PINNED, PINNED, 5).line(0, q=(10, 0)).analysis()
    assert analysis.first_order().at(*along(analysis, count=3)).N[0] == approx([25, 0, -25], abs=1e-9)


def test_spring_forces_are_reactions():
    state = beam().support(1, springs=(0, 1e4, 0)).line(0, q=(0, -1e3)).analysis().first_order()
    assert state.reactions[0, 1, 1] == approx(5e3)
    assert state.displacements[0, 1, 1] == approx(-0.5)


def test_each_kind_of_line_load_has_its_resultant():
    sketch = Sketch((0, 0), (-4, 3)).bar(0, 1).support(0, FIXED)
    sketch.line(0, q=(1, 2), projected=(10, 20), normal=100)
    sketch.weight = lambda bar, s: 1000 * s
    reaction = sketch.analysis().first_order().reactions[0, 0]
    assert -reaction[:2] == approx([5 + 30 - 300, 10 + 80 - 400 - 12500])


@pytest.mark.parametrize("width", [1e-2, 1e-5, 1e-9])
def test_a_very_short_load_acts_as_a_point_load(width):
    analysis = beam(FIXED, FIXED).line(0, q=(0, -1e3 / width), stretch=(3, 3 + width)).analysis()
    a = 3 + width / 2
    assert analysis.first_order().reactions[0, 0, 2] == approx(-10 * a * (10 - a) ** 2, rel=1e-5)


def test_a_semicircle_has_the_thrust_p_over_pi():
    length, curve = circle(5.0, np.pi)
    sketch = beam(PINNED, PINNED, EA=1e16, curve=(length, curve))
    sketch.line(0, q=(0, -1e9), stretch=(length / 2 - 5e-7, length / 2 + 5e-7))
    assert sketch.analysis().first_order().reactions[0, 0, :2] == approx([1e3 / np.pi, 500])


def test_a_cantilever_of_a_thousand_bars_solves():
    sketch = Sketch(*((0.006 * i, 0.008 * i) for i in range(1001))).support(0, FIXED).force(1000, -0.8, 0.6)
    for i in range(1000):
        sketch.bar(i, i + 1)
    assert np.hypot(*sketch.analysis().first_order().displacements[0, -1, :2]) == approx(1e3 / 3e6)


def hinged_at_midspan(right):
    sketch = Sketch((0, 0), (5, 0), (10, 0)).bar(0, 1, hinges=(False, True)).bar(1, 2)
    return sketch.support(0, PINNED).support(2, right)


@pytest.mark.parametrize(
    ("sketch", "node", "direction"),
    [
        (hinged_at_midspan(ROLLER), 1, "z"),
        (hinged_at_midspan(PINNED), 1, "z"),
        (beam(ROLLER, ROLLER), 0, "x"),
        (column(1, top=FREE), 1, "x"),
        (beam(hinges=(True, True)).force(1, moment=1), 1, "ry"),
    ],
)
def test_a_mechanism_is_named(sketch, node, direction):
    with pytest.raises(Mechanism) as caught:
        sketch.analysis().first_order()
    assert (caught.value.node, caught.value.direction) == (node, direction)


def test_a_truss_is_no_mechanism():
    sketch = Sketch((0, 0), (4, 3), (8, 0)).support(0, PINNED).support(2, ROLLER).force(1, z=-6)
    for ends in (0, 1), (1, 2), (0, 2):
        sketch.bar(*ends, hinges=(True, True))
    assert sketch.analysis().first_order().at(np.arange(3), np.ones(3)).N[0] == approx([-5, -5, 4])


def test_a_support_lost_in_round_off_is_refused():
    sketch = Sketch((0, 0), (3, 4)).bar(0, 1).support(0, PINNED, springs=(0, 0, 1e-15)).force(1, x=1)
    with pytest.raises(IllConditioned):
        sketch.analysis().first_order()


def test_too_many_elements_are_refused():
    with pytest.raises(TooManyElements, match="200,000"):
        beam(elements=10**12).analysis().first_order()
