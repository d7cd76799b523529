"""EN 1993-1-1 6.3.4 against hand calculations, and its part in the verdict."""

import numpy as np
import pytest
from hand import chi
from models import BRIDGES, DRAFT, EN_2005, F_Y, E, check, column, force, member, si, structure, utilisation

EDITIONS = [EN_2005, DRAFT, BRIDGES]
GAMMA_M1 = {EN_2005: 1.0, DRAFT: 1.0, BRIDGES: 1.1}
G, LENGTH = 81e9, 6.0
A, I_Y, I_Z, I_T, I_W, W_Y, W_Z = 115.5e-4, 48200e-8, 2142e-8, 89.3e-8, 1.249e-6, 1928e-6, 214.2e-6
IPE_500 = {
    "A": si(A, "m2"),
    "A_v": si(A / 2, "m2"),
    "I_y": si(I_Y, "m4"),
    "I_z": si(I_Z, "m4"),
    "I_t": si(I_T, "m4"),
    "I_w": si(I_W, "m6"),
    "W_el_y": si(W_Y, "m3"),
    "W_el_z": si(W_Z, "m3"),
    "class": 3,
}
N_CR = np.pi**2 * E * I_Z / LENGTH**2
M_CR = np.sqrt(N_CR * (G * I_T + np.pi**2 * E * I_W / LENGTH**2))
FORKS = [{"node": "base", "hold": "fork"}, {"node": "top", "hold": "fork"}]
CURVES = {"curve_y": "a", "curve_z": "b", "curve_LT": "c"}


def bar(N: float = 0, M: float = 0, curves: dict = CURVES, **keys) -> dict:
    moments = [{"node": "base", "M_y": si(M, "Nm")}, {"node": "top", "M_y": si(-M, "Nm")}]
    return column(IPE_500 | curves, LENGTH, N, loads=moments, **({"out_of_plane": FORKS} | keys))


def general(model: dict, code: str = EN_2005, member: str | None = None):
    rows = check(model, code).checks
    (row,) = (each for each in rows if each.method == "general" and member in (None, each.member))
    return row


def by_hand(in_plane: float, alpha_cr_op: float, curve: str, gamma_M1: float = 1) -> float:
    """`in_plane` is the utilisation in the plane, which holds the partial factor."""
    return in_plane / chi(np.sqrt(gamma_M1 / in_plane / alpha_cr_op), curve)


@pytest.mark.parametrize("code", EDITIONS)
def test_a_beam_needs_only_the_lateral_torsional_curve(code):
    M, gamma = 150e3, GAMMA_M1[code]
    row = general(bar(M=M, curves={"curve_LT": "b"}), code)
    assert row.utilisation == pytest.approx(by_hand(gamma * M / (W_Y * F_Y), M_CR / M, "b", gamma), rel=1e-3)


@pytest.mark.parametrize("code", EDITIONS)
def test_a_column_takes_its_imperfect_result_in_the_plane_and_the_other_axis_curve(code):
    N = 600e3
    model = bar(N, curves={"curve_y": "a", "curve_z": "b"})
    expected = by_hand(utilisation(model, "eigenmode", code), N_CR / N, "b", GAMMA_M1[code])
    assert general(model, code).utilisation == pytest.approx(expected, rel=1e-3)


def test_a_column_bent_about_z_buckles_sideways_on_curve_y():
    N = 600e3
    model = bar(N, axis="z")
    torsional = (G * I_T + np.pi**2 * E * I_W / LENGTH**2) * A / (I_Y + I_Z)
    expected = by_hand(utilisation(model, "eigenmode"), torsional / N, "a")
    assert general(model).utilisation == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(("curve_LT", "lower"), [("a", "b"), ("d", "d")])
def test_compression_with_bending_takes_the_lower_curve(curve_LT, lower):
    N, M = 300e3, 80e3
    model = bar(N, M, CURVES | {"curve_LT": curve_LT})
    N_T = M_CR**2 / N_CR * A / (I_Y + I_Z)
    # (α M / M_cr)² = (1 − α N / N_cr) (1 − α N / N_T)
    roots = np.roots([N**2 / (N_CR * N_T) - (M / M_CR) ** 2, -N / N_CR - N / N_T, 1])
    expected = by_hand(utilisation(model, "eigenmode"), roots[roots > 0].min(), lower)
    assert general(model).utilisation == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize("code", EDITIONS)
def test_held_waives_the_check_and_silence_does_not(code):
    held = bar(100e3, out_of_plane="held")
    assert (general(held, code).status, check(held, code).verdict) == ("not_applicable", "pass")
    silent = {key: entry for key, entry in held.items() if key != "out_of_plane"}
    assert (general(silent, code).status, check(silent, code).verdict) == ("missing", "incomplete")


@pytest.mark.parametrize("absent", ["curve_z", "curve_LT"])
def test_a_curve_that_the_forces_call_for_is_asked_for(absent):
    row = general(bar(300e3, 80e3, {key: curve for key, curve in CURVES.items() if key != absent}))
    assert row.status == "missing"
    assert absent in " ".join(row.notes)


def test_a_load_above_the_lateral_critical_load_fails():
    assert general(bar(1.05 * N_CR)).status == "fail"


def test_a_load_above_the_critical_load_in_the_plane_is_unstable():
    assert general(bar(1.05 * N_CR, axis="z")).status == "unstable"


def test_a_tie_needs_no_check():
    model = structure(
        {"main": IPE_500},
        {"base": (0, 0), "top": (LENGTH, 0)},
        {"tie": member("base", "top")},
        {"base": "pinned", "top": "roller"},
        [force("top", x=100e3)],
        out_of_plane=FORKS,
    )
    assert (general(model).status, check(model).verdict) == ("not_applicable", "pass")
