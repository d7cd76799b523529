"""Verdicts and scope of the aluminium packs. Their figures are in validation/cases/aluminium.py."""

import numpy as np
import pytest
from models import FIXED_PINNED, check, edited, evaluate, example
from validation.cases.aluminium import (
    ALUMINIUM,
    DRAFT,
    FORKS,
    UNWELDED,
    E,
    post,
    reduction,
    result,
    shaped,
    traced,
)

HOLLOW = shaped("RHS", h=100, b=100, t=5)
AREA, INERTIA = 0.1**2 - 0.09**2, (0.1**4 - 0.09**4) / 12
MIG = UNWELDED | {"weld_process": "MIG"}
PROPERTIES = {"A": "19 cm2", "I_y": "287 cm4", "W_el_y": "57 cm3", "t_max": "5 mm", "fabrication": "extruded"}


def strut(section=HOLLOW, **keys):
    return post(section, 3, 50, **keys)


def deciding(model, code=ALUMINIUM):
    return [row for row in check(model, code).checks if row.decides]


def reasons(model, code=ALUMINIUM):
    return " ".join(note for row in deciding(model, code) for note in row.notes)


def test_the_example_passes_with_every_kind_of_check():
    model = example("aluminium-column")
    assert check(model, ALUMINIUM).verdict == "pass"
    assert {row.rule for row in deciding(model)} == {"U_section", "U_shear", "U_eigenmode", "U_out_of_plane"}


@pytest.mark.parametrize("grade", ["6082 T6", "6082-t6", "EN AW-6082 T6", "en aw-6082-T6", "EN AW 6082 T6"])
def test_an_alloy_is_found_as_people_write_it(grade):
    assert evaluate(ALUMINIUM, "f_o", grade=grade, t_max="4 mm") == 250e6


def test_the_thinnest_wall_picks_the_strength():
    def f_o(t_w):
        return traced(strut(shaped("I", h=100, b=100, t_w=t_w, t_f=10)), "f_o", "section")()

    assert (f_o(5), f_o(6)) == (250e6, 260e6)


@pytest.mark.parametrize("code", [ALUMINIUM, DRAFT])
@pytest.mark.parametrize(
    "material",
    [
        "S355",
        "GL24h",
        {"grade": "S355", "E": "210 GPa", "f_y": "355 MPa"},
        {"E": "210 GPa", "f_y": "235 MPa"},
    ],
)
def test_another_material_is_not_applicable(material, code):
    model = strut(
        shaped("RHS", "hot-finished", h=100, b=100, t=5), material=material, out_of_plane=FORKS, set={}
    )
    assert check(model, code).verdict == "incomplete"
    assert {row.status for row in check(model, code).checks} == {"not_applicable"}
    assert all("does not apply" in row.notes[0] for row in deciding(model, code))


@pytest.mark.parametrize(
    ("model", "reason"),
    [
        (strut(set={}), "transverse_welds"),
        (strut({key: size for key, size in HOLLOW.items() if key != "fabrication"}), "extruded or welded"),
        (strut(HOLLOW | {"fabrication": "welded"}), "weld_process"),
        (strut(set={"transverse_welds": "present", "weld_process": "TIG"}), "f_u_haz"),
        (strut(material={"f_y": "200 MPa"}), "buckling_class"),
        (strut(shaped("RHS", h=100, b=100, t=16)), "so thick"),
        (strut(PROPERTIES), "class"),
        (strut(PROPERTIES | {"class": 4}), "A_eff"),
        ({key: entry for key, entry in strut().items() if key != "out_of_plane"}, "out_of_plane"),
        (
            edited(example("aluminium-column"), sections={"hollow": shaped("RHS", h=300, b=150, t=5)}),
            "in shear",
        ),
    ],
)
def test_what_cannot_be_checked_is_incomplete_and_says_why(model, reason):
    assert check(strut(), ALUMINIUM).verdict == "pass"
    assert check(model, ALUMINIUM).verdict == "incomplete"
    assert reason in reasons(model)


def test_a_stated_class_does_not_hide_slender_walls():
    thin = shaped("RHS", h=100, b=100, t=2)
    stated, found = (result(strut(section), "U_section") for section in (thin | {"class": 1}, thin))
    assert stated.utilisation == found.utilisation > 50e3 / ((0.1**2 - 0.096**2) * 250e6 / 1.1)


def test_local_buckling_takes_nothing_from_a_tie():
    tie = post(shaped("RHS", h=100, b=100, t=2), 3, -100)
    assert result(tie, "U_section").utilisation == pytest.approx(100e3 / ((0.1**2 - 0.096**2) * 250e6 / 1.1))


@pytest.mark.parametrize(("buckling_class", "alpha", "plateau"), [("A", 0.2, 0.1), ("B", 0.32, 0)])
def test_the_eigenmode_method_reaches_one_at_the_buckling_resistance(buckling_class, alpha, plateau):
    N_cr = 20.1907 * E * INERTIA / 3**2
    N_b_Rd = reduction(np.sqrt(AREA * 200e6 / N_cr), alpha, plateau) * AREA * 200e6 / 1.1
    given = UNWELDED | {"buckling_class": buckling_class}
    model = post(HOLLOW, 3, N_b_Rd / 1e3, material={"f_y": "200 MPa"}, supports=FIXED_PINNED, set=given)
    assert result(model, "U_eigenmode").utilisation == pytest.approx(1, rel=2e-3)
    assert result(model, "U_equivalent_member").utilisation == pytest.approx(1, rel=2e-3)


def test_the_bow_of_class_a_is_a_three_hundredth():
    M = 50e3 * 3 / 300 / (1 - 50e3 / (np.pi**2 * E * INERTIA / 3**2))
    expected = (50e3 / AREA + M / (INERTIA / 0.05)) / (250e6 / 1.1)
    assert result(strut(), "U_bow").utilisation == pytest.approx(expected, rel=5e-3)


def test_the_buckling_curve_with_kappa_decides_for_a_welded_member():
    model = strut(shaped("box", "welded", h=100, b=100, t_w=6, t_f=6), set=MIG)
    (row,) = (row for row in deciding(model) if row.limit_state == "in_plane")
    assert (row.method, row.evidence) == ("equivalent_member", "unverified")


def test_a_transverse_weld_weakens_the_section_by_the_ratio_of_the_design_strengths():
    stocky = shaped("RHS", h=80, b=80, t=5)
    welded = result(strut(stocky, set=MIG | {"transverse_welds": "present"}), "U_section")
    assert result(strut(stocky), "U_section").utilisation / welded.utilisation == pytest.approx(
        148 / (250 / 1.1)
    )


def test_a_taper_carries_no_remark_on_uniform_members():
    model = strut()
    model["sections"]["end"] = shaped("RHS", h=80, b=80, t=5)
    model["members"]["column"]["section"] = ["main", "end"]
    row = result(model, "U_eigenmode")
    assert (row.status, row.notes) == ("pass", ())


def test_the_draft_borrows_no_buckling_curve():
    assert check(strut(), DRAFT).verdict == "incomplete"
    assert "set 'alpha' and 'lambda_0'" in reasons(strut(), DRAFT)


def test_the_draft_keeps_the_partial_factor_in_the_amplitude():
    N_b_Rd = reduction(np.sqrt(AREA * 250e6 / (np.pi**2 * E * INERTIA / 9)), 0.25, 0.15) * AREA * 250e6 / 1.1
    model = post(HOLLOW, 3, N_b_Rd / 1e3, set=UNWELDED | {"alpha": 0.25, "lambda_0": 0.15})
    row = result(model, "U_eigenmode", DRAFT)
    assert (row.utilisation, row.clause) == (pytest.approx(1, rel=2e-3), "7.3.2(11)")
