"""EN 1993-1-1 6.3.1 to 6.3.3 out of the plane, against hand calculations."""

from collections import Counter

import numpy as np
import pytest
from hand import ALPHA, chi
from models import BRIDGES, DRAFT, EN_2005, F_Y, E, check, member, si
from validation.cases.members import FORKS, bar, member_row, own, uniform

EN_2022 = "en1993-1-1:2022"
G, LENGTH = 81e9, 6.0
A, I_Y, I_Z, I_T, I_W = 53.8e-4, 8356e-8, 603.8e-8, 20.12e-8, 1.259e-7
W_PL_Y, W_PL_Z, W_EL_Y, W_EL_Z = 628.4e-6, 125.2e-6, 557.1e-6, 80.5e-6
IPE_300 = {
    **{"shape": "I", "fabrication": "rolled", "class": 1, "curve_y": "a", "curve_z": "b"},
    **{"h": "300 mm", "b": "150 mm", "t_w": "7.1 mm", "t_f": "10.7 mm", "r": "15 mm"},
    **{
        "A": si(A, "m2"),
        "I_y": si(I_Y, "m4"),
        "I_z": si(I_Z, "m4"),
        "I_t": si(I_T, "m4"),
        "I_w": si(I_W, "m6"),
    },
    **{"W_pl_y": si(W_PL_Y, "m3"), "W_pl_z": si(W_PL_Z, "m3")},
    **{"W_el_y": si(W_EL_Y, "m3"), "W_el_z": si(W_EL_Z, "m3")},
}
TUBE = {"shape": "tube", "d": "168.3 mm", "t": "8 mm", "fabrication": "hot-finished"}
N_PL, M_PL = A * F_Y, W_PL_Y * F_Y


def ipe(*forces, **keys) -> dict:
    return bar(IPE_300, "S235", LENGTH, *forces, **keys)


def euler(inertia: float, length: float = LENGTH) -> float:
    return np.pi**2 * E * inertia / length**2


def torsion(length: float = LENGTH) -> float:
    return G * I_T + euler(I_W, length)


def M_cr(length: float = LENGTH) -> float:
    return np.sqrt(euler(I_Z, length) * torsion(length))


def chi_rolled(critical: float, k_c: float = 1) -> float:
    slenderness = np.sqrt(M_PL / critical)
    Phi = 0.5 * (1 + ALPHA["b"] * (slenderness - 0.4) + 0.75 * slenderness**2)
    f = min(1 - 0.5 * (1 - k_c) * (1 - 2 * (slenderness - 0.8) ** 2), 1)
    return min(1 / (Phi + np.sqrt(Phi**2 - 0.75 * slenderness**2)) / f, 1, 1 / slenderness**2)


def share(N: float, critical: float, curve: str) -> float:
    return N / (chi(np.sqrt(N_PL / critical), curve) * N_PL)


def used(model: dict, code: str = EN_2005):
    found = member_row(model, code=code)
    assert found.decides
    return pytest.approx(found.utilisation, rel=2e-3)


@pytest.mark.parametrize("N", [0, -200], ids=["alone", "with tension"])
def test_bending_needs_the_lateral_torsional_check(N):
    assert used(ipe(N, (50, 50))) == 50e3 / (chi_rolled(M_cr()) * M_PL)


def test_a_stated_curve_and_a_bridge_take_the_general_case():
    slenderness = np.sqrt(M_PL / M_cr())
    stated = bar(IPE_300 | {"curve_LT": "c"}, "S235", LENGTH, M=(50, 50))
    assert used(stated) == 50e3 / (chi(slenderness, "c") * M_PL)
    assert used(ipe(0, (50, 50)), BRIDGES) == 1.1 * 50e3 / (chi(slenderness, "a") * M_PL)


@pytest.mark.parametrize(
    ("ends", "q", "peak", "k_c"),
    [((60, 0), 0, 60, 1 / 1.33), ((0, 0), 10, 45, 0.94), ((-30, -30), 10, 30, 0.90), ((-45, 0), 10, 45, 0.91),
     ((-40, -10), 10, 40, 1)],
)  # fmt: skip
def test_the_diagram_modifies_the_reduction_factor(ends, q, peak, k_c):
    model = ipe(0, ends, [uniform(q)] if q else [], results=own(M_cr="200 kNm"))
    assert used(model) == 1e3 * peak / (chi_rolled(200e3, k_c) * M_PL)


def test_each_segment_has_its_own_critical_moment():
    model = ipe(0, (90, 90), out_of_plane=[{"member": "bar", "hold": "fork", "every": "3 m"}])
    assert used(model) == 90e3 / (chi_rolled(M_cr(3)) * M_PL)


def test_a_segment_has_its_own_diagram():
    """From 90 to -90 kNm the span has ψ = -1, and each half ψ = 0."""
    forks = [{"member": "bar", "hold": "fork", "every": "3 m"}]
    model = ipe(200, (90, -90), out_of_plane=forks, results=own(M_cr="200 kNm"))
    n = share(200e3, euler(I_Z, 3), "b")
    k_zy = 1 - 0.1 * np.sqrt(N_PL / euler(I_Z, 3)) * n / (0.6 - 0.25)
    assert used(model) == n + k_zy * 90e3 / (chi_rolled(200e3, 1 / 1.33) * M_PL)


def test_cutting_and_reversing_the_member_changes_nothing():
    whole = ipe(60, (50, 10))
    cut = whole | {
        "nodes": whole["nodes"] | {"C": ["2 m", "0 m"]},
        "members": {"one": member("C", "A"), "two": member("C", "B")},
    }
    found = [
        row.utilisation for row in check(cut).checks if row.decides and row.limit_state == "out_of_plane"
    ]
    assert found == [used(whole)] * 2


def test_a_beam_column_meets_both_formulas():
    model, m = ipe(100, (30, 30)), 30e3 / (chi_rolled(M_cr()) * M_PL)
    n_y, n_z = share(100e3, euler(I_Y), "a"), share(100e3, euler(I_Z), "b")
    k_yy = 1 + (np.sqrt(N_PL / euler(I_Y)) - 0.2) * n_y
    assert member_row(model, "in_plane").utilisation == pytest.approx(n_y + k_yy * m, rel=2e-3)
    assert used(model) == n_z + (1 - 0.1 * n_z / 0.75) * m


def test_buckling_in_the_plane_with_lateral_torsional_buckling_cannot_escape_the_verdict():
    forks = [{"member": "bar", "hold": "fork", "every": "3 m"}]
    model = ipe(150, (70, 70), out_of_plane=forks, results=own(N_cr="400 kN"))
    n_y = share(150e3, 400e3, "a")
    assert used(model) == n_y + (1 + 0.8 * n_y) * 70e3 / (chi_rolled(M_cr(3)) * M_PL)
    assert check(model).verdict == "fail"


def test_bending_about_z_takes_torsional_buckling_on_the_curve_about_z():
    model = ipe(100, (5, 5), axis="z")
    n_z = share(100e3, euler(I_Z), "b")
    n_T = share(100e3, torsion() * A / (I_Y + I_Z), "b")
    assert used(model) == n_T + 0.6 * (1 + 1.4 * n_z) * 5e3 / (W_PL_Z * F_Y)


def test_a_hollow_section_does_not_twist():
    area, inertia, W = (
        np.pi * 0.1603 * 0.008,
        np.pi * (0.1683**4 - 0.1523**4) / 64,
        (0.1683**3 - 0.1523**3) / 6,
    )
    slenderness = np.sqrt(area * F_Y / euler(inertia))
    n = 200e3 / (chi(slenderness, "a") * area * F_Y)
    model = bar(TUBE | {"class": 1, "curve_y": "a", "curve_z": "a"}, "S235", LENGTH, 200, (15, 15))
    assert used(model) == n + 0.6 * (1 + 0.8 * n) * 15e3 / (W * F_Y)


@pytest.mark.parametrize(
    "model",
    [
        bar(TUBE | {"class": 1}, "S235", LENGTH, M=(15, 15)),
        ipe(0, (10, 10), axis="z"),
        ipe(0, (140, 140), out_of_plane=[*FORKS, {"member": "bar", "hold": "lateral", "height": "top"}]),
    ],
    ids=["tube", "weak axis", "compressed flange held"],
)
def test_a_beam_that_cannot_tip_needs_no_check(model):
    assert check(model).verdict == "pass"
    assert not any(row.decides for row in check(model).checks if row.limit_state == "out_of_plane")


def test_a_restraint_on_the_flange_in_tension_waives_nothing():
    model = ipe(0, (-140, -140), out_of_plane=[*FORKS, {"member": "bar", "hold": "lateral", "height": "top"}])
    assert member_row(model).status == "fail"


def test_silence_on_restraint_leaves_the_plane_answered():
    held = ipe(100, (30, 30), out_of_plane="held")
    silent = {key: entry for key, entry in held.items() if key != "out_of_plane"}
    assert member_row(silent, "in_plane").utilisation == member_row(held, "in_plane").utilisation
    assert (member_row(silent).status, check(silent).verdict) == ("missing", "incomplete")


@pytest.mark.parametrize("N", [0, 100])
def test_a_lacking_stiffness_is_not_taken_for_a_restraint(N):
    section = {key: IPE_300[key] for key in ("A", "I_y", "I_z", "W_pl_y", "class", "curve_y", "curve_z")}
    model = bar(section | {"curve_LT": "a", "A_v": "25 cm2"}, "S235", LENGTH, N, (30, 30))
    assert (member_row(model).status, check(model).verdict) == ("missing", "incomplete")
    assert "I_t" in " ".join(member_row(model).notes)


def test_a_load_far_above_the_resistance_fails():
    assert member_row(ipe(3000, (140, -140))).utilisation > share(3000e3, euler(I_Z), "b")


@pytest.mark.parametrize("code", [DRAFT, EN_2022])
@pytest.mark.parametrize(("ends", "f_M"), [((50, 50), 1), ((50, 0), 1.25)])
def test_the_second_generation_has_its_own_curves_for_I_sections(code, ends, f_M):
    lateral, weak = np.sqrt(M_PL / 120e3), np.sqrt(N_PL / euler(I_Z))
    alpha = 0.12 * np.sqrt(W_EL_Y / W_EL_Z)
    Phi = 0.5 * (1 + f_M * ((lateral / weak) ** 2 * alpha * (weak - 0.2) + lateral**2))
    model = ipe(0, ends, results=own(M_cr="120 kNm"))
    assert used(model, code) == 50e3 * (Phi + np.sqrt(Phi**2 - f_M * lateral**2)) / (f_M * M_PL)
    assert member_row(model, code=code).evidence == "unverified"


@pytest.mark.parametrize("code", [EN_2005, EN_2022, BRIDGES])
def test_there_is_one_row_for_each_method(code):
    rows = check(ipe(100, (30, 30)), code).checks
    assert set(Counter((row.limit_state, row.method) for row in rows).values()) == {1}
    assert member_row(ipe(100, (30, 30)), code=code).decides
