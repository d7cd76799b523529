"""Large displacements. The published limit loads are among the validation cases."""

import numpy as np
import pytest
from clausework.solvers.analyses import tracing
from clausework.solvers.core.equilibrium import System
from clausework.solvers.errors import CriticalPointReached, Mechanism, NotConverged, TooFewElements
from frames import FIXED, GUIDE, PINNED, ROLLER, Sketch, along, beam, column, long_arch, random_frame
from pytest import approx
from scipy.integrate import solve_bvp
from scipy.special import ellipe, ellipk
from validation.cases.large import cantilever, deep_arch, large, lee_frame, path, shallow_arch, two_bar_truss

EULER = np.pi**2 * 1e6 / 25


def everywhere(analysis):
    points = [along(analysis, bar, 23) for bar in range(len(analysis.frame.length))]
    return tuple(np.concatenate(part) for part in zip(*points, strict=True))


def assert_close(found, expected, tolerance):
    assert np.abs(found - expected).max() <= tolerance * np.abs(expected).max()


def assert_same_state(found, expected, points, tolerance):
    for name in "N", "V", "M", "u_x", "u_z":
        assert_close(getattr(found.at(*points), name), getattr(expected.at(*points), name), tolerance)
    assert_close(found.displacements, expected.displacements, tolerance)
    assert_close(found.reactions, expected.reactions, tolerance)


def test_lees_frame_snaps_back():
    traced = path(lee_frame)
    step, down = traced.critical.step, -traced.displacements[:, 2, 1]
    assert (traced.critical.kind, traced.stop) == ("limit", "recovered")
    assert traced.stable[: step + 1].all() and not traced.stable[step + 1]
    assert np.any((np.diff(down) < 0) & (np.diff(traced.factors) < 0))
    assert traced.factors.min() < 0
    assert traced.ultimate.factor == traced.critical.factor


def test_the_deep_arch_passes_its_limit_point():
    traced = path(deep_arch)
    assert traced.critical.kind == "limit"
    assert traced.factors[traced.critical.step :].min() < 0


@pytest.mark.parametrize("scale", [1e-9, 1e7])
def test_the_path_does_not_depend_on_the_size_of_the_load(scale):
    traced, reference = large(two_bar_truss(0.1, scale)).path(), path(two_bar_truss, 0.1)
    assert traced.critical.factor * scale == approx(reference.critical.factor, rel=1e-7)
    assert traced.stop == reference.stop


@pytest.mark.parametrize("rise", [0.002, 0.1])
def test_the_two_bar_truss_follows_its_closed_form(rise):
    traced = path(two_bar_truss, rise)
    height = rise + traced.displacement
    assert_close(traced.factors, 2e6 * height * (1 / np.hypot(1, height) - 1 / np.hypot(1, rise)), 1e-6)
    assert height[-1] < -rise


def test_a_far_equilibrium_beyond_a_snap_is_not_returned():
    limit = 2e6 * (1 - (1 + 0.01**2) ** (-1 / 3)) ** 1.5
    with pytest.raises(CriticalPointReached) as raised:
        large(two_bar_truss(0.01, 1000 * limit)).equilibrium()
    assert (raised.value.kind, raised.value.factor) == ("limit", approx(1e-3, rel=1e-5))


def test_a_small_snap_is_seen_beside_a_large_deflection():
    sketch = Sketch((-1, 0), (0, 0.01), (1, 0), (0, 5), (10, 5)).support(0, PINNED).support(2, PINNED)
    sketch.bar(0, 1, 1e6, hinges=(True, True)).bar(1, 2, 1e6, hinges=(True, True))
    sketch.bar(3, 4, EI=1e3).support(3, FIXED).force(1, z=-10).force(4, z=-10)
    with pytest.raises(CriticalPointReached) as raised:
        large(sketch).equilibrium()
    assert raised.value.factor == approx(2e5 * (1 - 1.0001 ** (-1 / 3)) ** 1.5, rel=1e-4)


def test_a_shallow_arch_snaps_below_its_linear_critical_load():
    sketch = shallow_arch(3, load=4.5)
    assert sketch.analysis().buckling().factors[0] > 1.2
    with pytest.raises(CriticalPointReached, match=r"limit point at 0\.905"):
        large(sketch).equilibrium()


def test_an_arch_that_barely_snaps_is_caught():
    assert path(shallow_arch, 2.02).critical.factor == approx(2.02 + ((2.02**2 - 4) / 3) ** 1.5 / 2, rel=1e-3)


def test_an_arch_too_flat_to_snap_has_its_least_slope_where_it_is_straight():
    traced = path(shallow_arch, 1.5)
    assert (traced.critical, traced.ultimate.kind) == (None, "least_slope")
    assert (traced.ultimate.factor, traced.ultimate.displacement) == approx((1.5, -0.15), rel=2e-3)
    assert (traced.monitored.s, traced.monitored.direction) == (approx(50, rel=1e-3), "z")


@pytest.mark.parametrize("times", [1.01, 5, 1e4])
def test_eulers_column_bifurcates(times):
    with pytest.raises(CriticalPointReached) as raised:
        large(column(times * EULER, EA=1e11)).equilibrium()
    assert (raised.value.kind, raised.value.factor) == ("bifurcation", approx(1 / times, rel=3e-4))


@pytest.mark.parametrize("EA", [1e10, 8e11, 1e12, 1.2e12])
def test_round_off_does_not_choose_a_branch_for_an_inclined_column(EA):
    x, z = np.cos(1), np.sin(1)
    sketch = Sketch((0, 0), (5 * x, 5 * z)).bar(0, 1, EA).support(0, FIXED).force(1, -EULER * x, -EULER * z)
    with pytest.raises(CriticalPointReached) as raised:
        large(sketch).equilibrium()
    assert (raised.value.kind, raised.value.factor) == ("bifurcation", approx(0.25, rel=3e-4))


def test_a_column_buckles_under_its_own_weight():
    traced = large(cantilever().line(0, q=(-1, 0))).path()
    assert (traced.stop, traced.ultimate.kind) == ("bifurcation", "bifurcation")
    assert traced.critical.factor == approx(7.8373, rel=3e-4)


def test_the_elastica():
    m = np.sin(np.radians(40)) ** 2
    load = ellipk(m) ** 2
    state = large(cantilever().force(1, x=-load, z=1e-6 * load)).equilibrium()
    tip = 2 * ellipe(m) / ellipk(m) - 2, 2 * np.sqrt(m) / ellipk(m), -np.radians(80)
    assert state.displacements[0, 1] == approx(tip, rel=1e-4)
    assert state.reactions[0, 0, 2] == approx(load * tip[1], rel=1e-4)


def test_a_cantilever_rolls_up_twice():
    analysis = large(cantilever().force(1, moment=-4 * np.pi))
    state, (bar, s) = analysis.equilibrium(), along(analysis)
    values = state.at(bar, s)
    assert_close(s + values.u_x[0] + 1j * values.u_z[0], np.expm1(4j * np.pi * s) / (4j * np.pi), 1e-4)
    assert_close(values.M, 4 * np.pi, 1e-6)
    assert state.displacements[0, 1, 2] == approx(-4 * np.pi)


def test_a_line_load_on_a_tapered_cantilever_keeps_its_direction():
    def slopes(s, y):
        angle, M, _ = y
        return [M / (2 - s) ** 3, 60 * (1 - s) * np.cos(angle), np.sin(angle)]

    analysis = large(cantilever(taper=lambda s: (2 - s, (2 - s) ** 3)).line(0, q=(0, -60)))
    bar, s = along(analysis)
    angle, M, u_z = solve_bvp(
        slopes, lambda a, b: [a[0], b[1], a[2]], s, np.zeros((3, len(s))), tol=1e-7
    ).sol(s)
    values = analysis.equilibrium().at(bar, s)
    assert angle[-1] < -1
    assert_close(values.M[0], M, 1e-3)
    assert_close(values.u_z[0], u_z, 1e-3)
    assert_close(values.N[0], -60 * (1 - s) * np.sin(angle), 1e-3)


@pytest.mark.parametrize("seed", range(3))
def test_small_loads_give_first_order(seed):
    sketch = random_frame(seed, turn=0.4, scale=1e-9)
    linear = sketch.analysis()
    assert_same_state(large(sketch).equilibrium(), linear.first_order(), everywhere(linear), 1e-6)


def test_small_loads_on_an_arch_give_first_order():
    sketch = long_arch(FIXED).line(0, normal=2e4, stretch=(30, 111))
    sketch.lines = [(*line[:3], *1e-7 * np.array(line[3:])) for line in sketch.lines]
    linear = sketch.analysis()
    assert_same_state(large(sketch).equilibrium(), linear.first_order(), everywhere(linear), 1e-5)


def test_small_rotations_give_second_order():
    sketch = column(0.7 * EULER, EA=1e11).line(0, q=(50, 0))
    linear = sketch.analysis()
    found, expected = large(sketch).equilibrium(), linear.second_order()
    for name in "N", "V", "M", "u_x":
        assert_close(*(getattr(state.at(*along(linear)), name) for state in (found, expected)), 1e-3)
    assert_close(found.reactions, expected.reactions, 1e-3)


def test_turning_mirroring_and_reversing_change_nothing():
    plain, moved = (
        large(random_frame(1, scale=3, **keys))
        for keys in ({}, {"turn": 2.0, "mirror": True, "reverse": True})
    )
    bar, s = everywhere(plain)
    one, other = plain.equilibrium().at(bar, s), moved.equilibrium().at(bar, plain.frame.length[bar] - s)
    assert_close(other.N, one.N, 1e-5)
    assert_close(other.M, one.M, 1e-5)
    assert_close(np.hypot(other.u_x, other.u_z), np.hypot(one.u_x, one.u_z), 1e-5)


def braced_bay(sideways, down=0.0):
    """Pin-jointed and square. Bars 3 and 4 are the diagonals."""
    sketch = Sketch((0, 0), (4, 0), (0, 4), (4, 4)).support(0, PINNED).support(1, PINNED)
    for ends in (0, 2), (1, 3), (2, 3):
        sketch.bar(*ends, EA=1e9, EI=1e7, hinges=(True, True))
    for ends in (0, 3), (1, 2):
        sketch.bar(*ends, EA=1e8, EI=1e2, hinges=(True, True))
    return sketch.force(2, x=sideways, z=-down).force(3, z=-down)


@pytest.mark.parametrize(("sideways", "down", "taut"), [(1e3, 0, 3), (-1e3, 0, 4), (1e3, 1e5, 3)])
def test_one_diagonal_goes_slack_and_does_not_buckle(sideways, down, taut):
    state = large(braced_bay(sideways, down), [3, 4]).equilibrium()
    N = state.at(np.array([taut, 7 - taut]), np.ones(2)).N[0]
    assert np.flatnonzero(state.slack[0]).tolist() == [7 - taut]
    sway = abs(state.displacements[0, 2, 0])
    assert list(N) == approx([2**0.5 * (1e3 + 2 * down * sway / 4), 0], rel=1e-3, abs=1e-3)


def test_a_slack_tie_comes_back():
    """The tip of a bending cantilever first moves towards the tie's anchor, and then away."""
    sketch = Sketch((0, 0), (1, 0), (2, -0.3)).bar(0, 1, EA=1e7, EI=1).support(0, FIXED).support(2, PINNED)
    analysis = large(sketch.bar(1, 2, EA=1e4, EI=1e-3, hinges=(True, True)).force(1, z=-2), [1])
    traced = analysis.path(up_to=1)
    tip = 1 + traced.displacements[:, 1, :2] @ [1, 1j]
    shorter = np.abs(tip - (2 - 0.3j)) < abs(1 - 0.3j) - 1e-9
    assert traced.slack[:, 1].tolist() == shorter.tolist()
    assert shorter[1] and not shorter[-1]
    assert (traced.stop, traced.critical) == ("factor", None)
    assert analysis.equilibrium().at(np.array([1]), np.array([0.5])).N > 0


def test_a_slack_tie_with_inner_nodes_carries_its_weight_in_bending():
    sketch = (
        Sketch((0, 0), (3, 0), (7, 0), (10, 0)).support(0, PINNED).support(3, ROLLER, springs=(1e7, 0, 0))
    )
    for bar in range(3):
        sketch.bar(bar, bar + 1, hinges=(bar == 0, bar == 2)).line(bar, q=(0, -100))
    state = large(sketch.force(3, x=-2e5), [0, 1, 2]).equilibrium()
    assert state.slack[0, 1]
    assert state.at(np.array([1]), np.array([2.0])).M[0, 0] == approx(100 * 10**2 / 8, rel=5e-3)
    assert state.displacements[0, 3, 0] == approx(-0.02, rel=1e-5)


def test_a_slack_hanger_hangs_from_its_top():
    sketch = Sketch((0, 0), (0, 10)).bar(0, 1, EI=1, hinges=(True, True)).line(0, q=(0, -50))
    analysis = large(sketch.support(0, PINNED).support(1, GUIDE, (0, 1e6, 0)).force(1, z=-1e3), [0])
    state, (bar, s) = analysis.equilibrium(), along(analysis)
    assert state.slack.all()
    assert_close(state.at(bar, s).N[0], 50 * s, 1e-4)


def test_a_load_that_only_slack_bars_could_carry_has_no_equilibrium():
    with pytest.raises(CriticalPointReached) as raised:
        large(column(1e3), [0]).equilibrium()
    assert raised.value.factor == 0


def test_a_thin_cable_sags_as_a_string():
    analysis = large(beam(PINNED, PINNED, 100, EA=1e8, EI=10).line(0, q=(0, -10)), [0])
    N = analysis.equilibrium().at(*along(analysis)).N
    assert N.min() == approx((1e8 * 1000**2 / 24) ** (1 / 3), rel=1e-3)


def test_pure_tension_ends_soon_with_no_ultimate_load():
    traced = large(column(-1.0)).path()
    assert (traced.stop, traced.critical, traced.ultimate) == ("strain", None, None)
    assert len(traced.factors) < 15


def test_loads_on_the_supports_move_nothing():
    analysis = large(beam().force(0, z=-5))
    assert analysis.equilibrium().reactions[0, 0] == approx([0, 5, 0])
    assert analysis.path().stop == "unloaded"


def test_a_mechanism_is_refused():
    with pytest.raises(Mechanism):
        large(beam(ROLLER, ROLLER).force(1, x=1)).equilibrium()


def test_too_few_given_elements_are_reported():
    analysis = large(column(0.9 * EULER, elements=2))
    analysis.equilibrium()
    assert analysis.too_coarse.tolist() == [0]


def test_an_element_that_would_buckle_unseen_is_refused():
    with pytest.raises(TooFewElements):
        large(column(5 * EULER, FIXED, (1, 0, 1), elements=1)).equilibrium()


def test_nothing_is_returned_when_the_iterations_fail(monkeypatch):
    solve = System.solve

    def failing(system, start, u, factor, normal=None):
        point = solve(system, start, u, factor, normal)
        return point if point and point.factor < 0.6 else None

    monkeypatch.setattr(System, "solve", failing)
    with pytest.raises(NotConverged, match=r"beyond 0\.6 times the load"):
        large(lee_frame()).equilibrium()
    traced = large(lee_frame()).path()
    assert (traced.stop, traced.critical, traced.ultimate) == ("no_convergence", None, None)


def test_nothing_is_returned_when_the_steps_run_out(monkeypatch):
    monkeypatch.setattr(tracing, "MOST_STEPS", 3)
    with pytest.raises(NotConverged, match="too many steps") as raised:
        large(lee_frame()).equilibrium()
    assert 0 < raised.value.factor < 1
