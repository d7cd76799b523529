"""Out-of-plane buckling against closed forms and the reference cases."""

import numpy as np
import pytest
from clausework.solvers.errors import LateralMechanism, UnrestrainedDeck
from clausework.solvers.lateral.frame import Pieces
from frames import (
    FIXED,
    PINNED,
    RIGID,
    ROLLER,
    Sideways,
    Sketch,
    along,
    beam,
    circle,
    column,
)
from scipy.optimize import brentq

E, G = 210e9, 210e9 / 2.6
EI, GI_T, EI_W, I_P = IPE_300 = E * 603.8e-8, G * 20.12e-8, E * 125900e-12, 0.129
L = 6.0
EULER = np.pi**2 * EI / L**2


def first(sideways, effects="all"):
    return sideways.analysis().buckling(effects).factors[0]


def close(expected, rel=1e-3):
    return pytest.approx(expected, rel=rel)


def bent(section=IPE_300, **bar):
    return Sideways(beam(length=L, **bar).force(0, moment=1).force(1, moment=-1), section)


def strut(load=1.0, section=IPE_300):
    return Sideways(column(load, length=L), section).forks()


def uniform_moment(length, EI_w=EI_W):
    return np.pi / length * np.sqrt(EI * (GI_T + np.pi**2 * EI_w / length**2))


def pieces(*rows):
    table = np.array(rows)
    piece, bar = table[:, :2].T.astype(np.intp)
    return Pieces(piece, bar, table[:, 2:])


@pytest.mark.parametrize("EI_w", [0, 1e-9, 1e-5])
def test_cantilever(EI_w):
    sketch = beam(FIXED, (0, 0, 0), L).force(1, z=-1)
    assert first(Sideways(sketch, (EI, GI_T, EI_w, I_P)).clamp(0, 0)) == close(
        4.013 * np.sqrt(EI * GI_T) / L**2
    )


@pytest.mark.parametrize("elements", [0, 3, 1000])
def test_uniform_moment(elements):
    assert first(bent(elements=elements).forks()) == close(90.38e3)


@pytest.mark.parametrize(("height", "moment"), [(0.15, 78.73e3), (0, 102.21e3), (-0.15, 132.59e3)])
def test_load_height(height, moment):
    for load in {"q": (0, -1)}, {"projected": (0, -1)}, {"normal": -1}:
        model = Sideways(beam(length=L).line(0, **load), IPE_300).forks().place(0, height)
        assert first(model) * L**2 / 8 == close(moment)


@pytest.mark.parametrize("EI_w", [0, 1e-2, 10, 300, EI_W])
def test_clamped_ends_halve_the_length(EI_w):
    model = bent((EI, GI_T, EI_w, I_P)).clamp(0, 0).clamp(0, L)
    assert first(model) == close(uniform_moment(L / 2, EI_w))


def right_angle(force, turn=0.0, mirror=1, reverse=False):
    def placed(x, z):
        vector = complex(mirror * x, z) * np.exp(1j * turn)
        return vector.real, vector.imag

    b, h, E = 0.6e-3, 0.03, 71240e6
    sketch = Sketch(placed(0, 0), placed(0.24, 0), placed(0.24, 0.24)).support(0, FIXED)
    sketch.bar(0, 1).bar(*((2, 1) if reverse else (1, 2))).force(2, *placed(force, 0))
    return Sideways(sketch, (E * h * b**3 / 12, E / 2.62 * h * b**3 / 3, 0, h / 12**0.5)).clamp(0, 0)


@pytest.mark.parametrize(("force", "factor"), [(1, 1.09), (-1, 0.68)])
def test_argyris_frame(force, factor):
    found = first(right_angle(force))
    assert found == close(factor, 0.02)
    for change in {"turn": 0.5}, {"mirror": -1}, {"reverse": True}:
        assert first(right_angle(force, **change)) == close(found, 1e-6)


def arch(radius, opening):
    return beam(length=2 * radius * np.sin(opening / 2), curve=circle(radius, opening))


@pytest.mark.parametrize(("q", "M", "factor"), [(1, 0, 27.00), (0, 1, 347.1), (1, 1, 25.05), (0, -1, 5217)])
def test_free_standing_arch(q, M, factor):
    sketch = arch(7, 10 / 7).support(1, (1, 0, 0), angle=-5 / 7)
    sketch.line(0, normal=-q).force(0, moment=M).force(1, moment=-M)
    section = E * 1.59e-7, G * 8486e-12, E * 3.51e-10, np.sqrt((1.68e-6 + 1.59e-7) / 1014e-6)
    assert first(Sideways(sketch, section).forks()) == close(factor)


@pytest.mark.parametrize(
    ("degrees", "b", "h", "both_forks", "load"),
    [
        (90, 0.06, 0.4, True, 4852),
        (90, 0.06, 0.6, True, 7193),
        (180, 0.1, 1.0, True, 12115),
        (180, 0.1, 0.7, True, 8476),
        (90, 0.06, 0.4, False, 4162),
        (90, 0.06, 0.6, False, 6185),
    ],
)
def test_timber_arch_held_along_its_outer_edge(degrees, b, h, both_forks, load):
    I_z, I_t = h * b**3 / 12, h * b**3 / 3 * (1 - 0.63 * b / h)
    section = 11e9 * I_z, 5e8 * I_t, 11e9 * I_z * h**2 / 12, np.hypot(b, h) / 12**0.5
    model = Sideways(arch(10, np.radians(degrees)).force(1, x=-1), section).line(0, height=h / 2)
    assert first(model.forks() if both_forks else model.point(0, 0, twist=RIGID)) == close(load, 5e-3)


@pytest.mark.parametrize("load", [1e-6, 1.0, 1e12])
def test_flexural_and_torsional_modes(load):
    n = np.arange(1, 6)
    exact = np.sort([*EULER * n**2, *(GI_T + EI_W * (n * np.pi / L) ** 2) / I_P**2])[:5]
    assert strut(load).analysis().buckling(count=5).factors * load == close(exact)


def test_torsional_buckling_without_warping():
    assert first(strut(section=(EI, GI_T, 0, I_P)).line(0)) == close(GI_T / I_P**2)


def test_mode_shape():
    analysis = bent().forks().analysis()
    bar, s = along(analysis.analysis)
    mode = analysis.buckling().at(bar, s)
    twist = -EULER / uniform_moment(L)
    v = np.sin(np.pi * s / L) / (1 + I_P * abs(twist))
    assert mode.v[0] == pytest.approx(v, abs=1e-3)
    assert mode.twist[0] == pytest.approx(twist * v, abs=3e-3)


def test_nothing_to_buckle():
    held = bent().forks().line(0, twist=RIGID), strut().line(0, height=0.1).line(0, height=-0.1)
    for model in strut(-1), *held:
        modes = model.analysis().buckling()
        assert modes.at(np.array([0]), np.array([1.0])).v.shape == (0, 1)
    assert not len(strut().analysis().buckling("moments").factors)
    assert not len(bent().forks().analysis().buckling("axial").factors)


@pytest.mark.parametrize("k", [1e4, 1e8, 1e13])
def test_continuous_elastic_restraint(k):
    wave = np.arange(1, 500) * np.pi / L
    lateral, torsional = EI * wave**2 + k / wave**2, GI_T + EI_W * wave**2
    assert first(strut(section=(EI, GI_T, EI_W, 1e-4)).line(0, k)) == close(lateral.min())
    assert first(bent().forks().line(0, k)) == close(np.sqrt(lateral * torsional).min())


def test_beam_held_along_its_tension_flange():
    exact = (GI_T + (EI_W + EI * 0.15**2) * (np.pi / L) ** 2) / 0.3
    assert first(bent().forks().line(0, height=-0.15).line(0, height=-0.15)) == close(exact)


def test_many_restraints():
    model = bent()
    for s in np.linspace(0, L, 201):
        model.point(0, s, twist=RIGID)
    assert first(model) == close(uniform_moment(L / 200))


@pytest.mark.parametrize(("ends", "ratio"), [("pinned", 1), ("fixed", 4)])
def test_girder_adds_its_stiffness(ends, ratio):
    sketch = Sketch((0, 0), (2, 0), (L, 0)).bar(1, 0).bar(1, 2).support(0, PINNED).support(2, ROLLER)
    model = Sideways(sketch.force(2, x=-1), (EI, GI_T, EI_W, 1e-3)).point(0, 2, 0, RIGID)
    assert first(model.girder([0, 1], 2 * EI, (ends, ends))) == close(3 * ratio * EULER)


def test_girder_round_a_kink_holds_by_its_stiffness():
    def rafters():
        sketch = Sketch((0, 0), (6, 1), (12, 0)).bar(0, 1).bar(1, 2).support(0, PINNED).support(2, PINNED)
        return Sideways(sketch.force(1, z=-1), IPE_300).forks()

    assert first(rafters().girder([0, 1], 1e-3)) == close(first(rafters()))
    assert first(rafters().girder([0, 1], 1e6 * EI)) == close(first(rafters().line(0).line(1)))


def test_girder_at_a_height():
    a, k2, girder = 0.15, (np.pi / L) ** 2, 3 * EI
    lateral, torsional = (EI + girder) * k2, GI_T + (EI_W + girder * a**2) * k2
    exact = np.sqrt(lateral * torsional) + girder * a * k2
    assert first(bent().forks().girder([0], girder, height=a)) == close(exact)


@pytest.mark.parametrize("reverse", [False, True])
def test_warping_runs_through_a_straight_joint(reverse):
    sketch = Sketch((0, 0), (2, 0), (L, 0)).bar(0, 1).bar(*((2, 1) if reverse else (1, 2)))
    sketch.support(0, PINNED).support(2, ROLLER).force(0, moment=1).force(2, moment=-1)
    model = Sideways(sketch, IPE_300).point(0, 0, twist=RIGID).point(1, 0 if reverse else 4, twist=RIGID)
    assert first(model) == close(90.38e3)
    assert model.analysis().piece_factors(pieces((0, 0, 0, 2), (0, 1, 0, 4))) == close([90.38e3])


@pytest.mark.parametrize("deck", [0.0, -L, 2 * L])
def test_tilting_force_on_a_cantilever(deck):
    model = Sideways(column(1, FIXED, (0, 0, 0), L), (EI, GI_T, EI_W, 1e-3)).clamp(0, 0)
    # A force that points at a pole c below the top: tan(k L) = k L (1 - c / L).
    ratio = 1 - (L - deck) / L
    kL = brentq(lambda x: np.sin(x) - ratio * x * np.cos(x), 0.1, 3.2)
    assert first(model.force(0, L, (0, -1), deck=deck)) == close(EI * (kL / L) ** 2)


def test_posts_upset_a_beam():
    model = Sideways(beam(length=L).line(0, (0, -1)), IPE_300).forks().place(0, deck=2.0)
    assert first(model, "axial") == close(2 * EI * (np.pi / L) ** 4)


def test_deck_must_meet_the_arch_where_it_is_held():
    def model(deck):
        return (
            Sideways(arch(10, 1.5).support(1, PINNED).line(0, projected=(0, -1)), IPE_300)
            .forks()
            .place(0, 0, deck)
        )

    assert first(model(0.0)) > first(model(np.nan)) > first(model(5.0))
    with pytest.raises(UnrestrainedDeck):
        first(model(1.0))


def test_mechanisms_are_named():
    semicircle = Sideways(arch(5, np.pi).force(1, x=-1), IPE_300).forks()
    cases = (bent(), "y"), (bent().line(0), "rx"), (bent().point(0, 0, twist=RIGID), "rz"), (semicircle, "rx")
    for model, direction in cases:
        with pytest.raises(LateralMechanism) as caught:
            first(model)
        assert caught.value.direction == direction


def test_pieces():
    analysis = bent().clamp(0, 0).clamp(0, L).analysis()
    cut = pieces((0, 0, 0, L), (1, 0, 1, 3), (2, 0, 2, 5))
    assert analysis.piece_factors(cut, "moments") == close(uniform_moment(np.array([L / 2, 2, 3])))
    assert np.isinf(analysis.piece_factors(cut, "axial")).all()
