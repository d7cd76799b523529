"""Classes, curves and section checks of EN 1993-1-1, through whole models."""

from math import pi, sqrt

import pytest
from models import EN_2005, check, column, example, force, member, row, structure, utilisation, value
from validation.cases.sections import effective, plates, stub

EN_2022 = "en1993-1-1:2022"
F_Y = 355.0
S355 = {"steel": {"grade": "S355"}}
GIRDER = (1500, 500, 8, 14)
RHS = {"shape": "RHS", "h": "300 mm", "b": "100 mm", "t": "6 mm", "fabrication": "hot-finished"}
THIN_TUBE = {"shape": "tube", "d": "508 mm", "t": "5 mm", "fabrication": "cold-formed"}


def member_class(model, code=EN_2005):
    return value(model, "section_class", "eigenmode", code)


def deciding(model, code=EN_2005) -> dict:
    checks = check(model, code).checks
    return {each.method: each for each in checks if each.decides and each.limit_state == "strength"}


@pytest.mark.parametrize(
    ("section", "grade", "old", "new"),
    [
        ("IPE 300", "S235", 2, 3),  # c/t = 35.0
        ("IPE 300", "S355", 4, 4),  # 43.0 ε
        ("HEA 300", "S355", 3, 3),  # outstand 10.4 ε
        ("SHS 200x200x5", "S275", 3, 4),  # 40.0 ε
        ("CHS 168.3x8", "S355", 1, 1),
    ],
)
def test_class_in_compression_by_generation(section, grade, old, new):
    model = stub(section, N=100, grade=grade)
    assert (member_class(model), member_class(model, EN_2022)) == (old, new)


@pytest.mark.parametrize(
    ("section", "N", "M", "expected"),
    [
        # c/t = 51.3 ε: class 1 ends at α = 0.670 (525 kN), 2 at 0.760 (803 kN) and 3 at ψ = 0.45.
        ("IPE 500", 520, 200, 1),
        ("IPE 500", 530, 200, 2),
        ("IPE 500", 800, 200, 2),
        ("IPE 500", 810, 200, 3),
        ("IPE 500", 1000, 5, 4),
        ("IPE 500", 10, 0, 4),
        # Two webs of 57.8 ε, so class 1 ends at α = 0.604 or 250 kN, and class 2 at 0.684 or 442 kN.
        (RHS, 240, 50, 1),
        (RHS, 260, 50, 2),
        (RHS, 450, 50, 3),
    ],
)
def test_the_class_of_a_web_follows_the_axial_force_as_it_acts(section, N, M, expected):
    assert member_class(stub(section, N, M)) == expected


def test_a_hinged_end_does_not_make_a_beam_class_4():
    loads = [{"member": "column", "q_x": "80 kN/m"}]
    model = column("IPE 500", 6, 100e3, loads=loads, materials=S355)
    assert member_class(model) == 1
    assert deciding(model)["plastic"].utilisation == pytest.approx(360 / (2194 * F_Y / 1e3), rel=1e-3)


def test_tension_in_the_most_stressed_part_does_not_hide_compression_in_the_rest():
    nodes = {"A": (0, 0), "B": (0, 3), "C": (0, 4)}
    members = {"low": member("A", "B"), "high": member("B", "C")}
    supports = {"A": "pinned", "C": "pinned"}
    model = structure({"main": "IPE 500"}, nodes, members, supports, [force("B", z=-1e6)], materials=S355)
    assert value(model, "section_class", "eigenmode", member="low") == 4


def test_the_users_class_and_curve_win():
    model = stub({"name": "IPE 500", "class": 2, "curve_y": "d"}, N=100, length=6, set={"sway_waived": True})
    assert (member_class(model), value(model, "curve", "eigenmode")) == (2, "d")
    assert utilisation(model, "section") == pytest.approx(100e3 / (11552 * F_Y), rel=1e-3)


@pytest.mark.parametrize(
    ("section", "grade", "code", "curves"),
    [
        ("IPE 400", "S355", EN_2005, ["a", "b"]),
        ("HEB 300", "S355", EN_2005, ["b", "c"]),
        ("IPE 400", "S460", EN_2005, ["a0", "a0"]),
        ("IPE 400", "S460", EN_2022, ["a0", "a"]),
        ("HEB 300", "S460", EN_2022, ["a", "b"]),
        (plates("I", 600, 400, 20, 50), "S355", EN_2005, ["c", "d"]),
        (plates("box", 600, 400, 15, 20), "S355", EN_2005, ["b", "b"]),
    ],
)
def test_choice_of_curve(section, grade, code, curves):
    models = [stub(section, N=100, grade=grade, axis=axis, length=6) for axis in "yz"]
    assert [value(model, "curve", "eigenmode", code) for model in models] == curves


def test_plastic_interaction_decides_for_a_solid_bar():
    bar = {"shape": "rectangle", "b": "100 mm", "h": "100 mm"}
    model = stub(bar, N=-0.5 * 3000, M=0.6 * 75) | {"materials": {"steel": {"f_y": "300 MPa"}}}
    assert deciding(model)["plastic"].utilisation == pytest.approx(0.6 / (1 - 0.5**2))
    assert row(model, "section").utilisation == pytest.approx(1.1)


def test_a_class_4_girder_fails_where_its_gross_section_would_pass():
    area, W = effective("I", *GIRDER)
    model = stub(plates("I", *GIRDER), N=1000, M=2800)
    expected = 1000e3 / (area * F_Y) + 2800e6 / (W * F_Y)
    assert deciding(model)["section"].utilisation == pytest.approx(expected, rel=1e-3)
    gross_W = (500 * 1500**3 - 492 * 1472**3) / (6 * 1500)
    assert 1000e3 / (25776 * F_Y) + 2800e6 / (gross_W * F_Y) < 1 < expected


def test_a_box_about_z_is_the_turned_box_about_y():
    upright = stub(plates("box", 1200, 800, 8, 12), N=500, M=500, axis="z")
    turned = stub(plates("box", 800, 1200, 12, 8), N=500, M=500)
    assert utilisation(upright, "section") == pytest.approx(utilisation(turned, "section"))


def test_a_slender_tie_has_its_whole_area():
    assert utilisation(stub(plates("I", *GIRDER), N=-1000), "section") == pytest.approx(1e6 / (25776 * F_Y))
    assert utilisation(stub(THIN_TUBE, N=-1000), "section") == pytest.approx(1e6 / (pi * 503 * 5 * F_Y))


@pytest.mark.parametrize("forces", [{"N": 1}, {"M": 1}])
def test_a_class_4_tube_never_passes_without_effective_properties(forces):
    model = stub(THIN_TUBE, **forces)
    assert check(model).verdict == "incomplete"
    assert any("W_eff_y" in note for note in row(model, "section").notes)


def test_a_class_4_tube_takes_the_users_effective_properties():
    model = stub(
        THIN_TUBE | {"A_eff": "60 cm2", "W_eff_y": "800 cm3"}, N=213, M=142, set={"sway_waived": True}
    )
    assert utilisation(model, "section") == pytest.approx(0.1 + 0.5, rel=1e-3)


@pytest.mark.parametrize(("share", "M"), [(0.4, 2900), (0.8, 1000), (0.8, 2900), (1.1, 0)])
def test_shear_buckling_and_its_interaction_with_bending(share, M):
    h, b, t_w, t_f = 1240, 300, 8, 20
    h_w = h - 2 * t_f
    V_bw = 0.83 * 86.4 * t_w * sqrt(235 / F_Y) * t_w * F_Y / sqrt(3) / 1e3
    M_f = b * t_f * (h - t_f) * F_Y / 1e6
    M_pl = M_f + t_w * h_w**2 / 4 * F_Y / 1e6
    M_base = M + share * V_bw * 0.5
    interacts = share > 0.5 and M_base > M_f
    expected = M_base / M_pl + (1 - M_f / M_pl) * (2 * share - 1) ** 2 if interacts else share
    model = stub(plates("I", h, b, t_w, t_f), M=M, V=share * V_bw)
    assert deciding(model)["shear_buckling"].utilisation == pytest.approx(expected, rel=1e-3)


def test_a_stocky_web_needs_no_check_of_shear_buckling():
    assert set(deciding(stub("HEB 300", V=100))) == {"plastic", "shear"}


TIMBER_WITH_VALUES = {"steel": {"grade": "GL24h", "E": "11.5 GPa", "f_y": "24 MPa"}}


@pytest.mark.parametrize(
    "model", [example("timber-frame"), stub("HEB 300", N=1, M=1) | {"materials": TIMBER_WITH_VALUES}]
)
def test_the_pack_does_not_apply_to_timber(model):
    result = check(model)
    assert result.verdict == "incomplete"
    assert all(each.utilisation is None for each in result.checks if each.limit_state == "strength")
    assert not any(each.status == "pass" for each in result.checks if each.decides)
    assert any("does not apply" in note for each in result.checks for note in each.notes)
