"""A strength under another code's name, and a section typed about axes that are not its principal ones."""

from pathlib import Path

import clausework
import pytest
from models import EN_2005, capacity, check, column, edited, force, member, structure
from tables import check_rows, outcomes

CASES = Path(__file__).parent / "cases"
SP_16, DIN, ALUMINIUM, TIMBER = "sp16.13330:2017", "din18800-2:1990", "en1999-1-1:2007", "en1995-1-1:2004"
BAR = {"shape": "rectangle", "h": "100 mm", "b": "100 mm", "class": 1}
TUBE = {
    "shape": "box",
    "h": "260 mm",
    "b": "260 mm",
    "t_w": "10 mm",
    "t_f": "10 mm",
    "fabrication": "extruded",
}
TIMBER_KEYS = {"combinations": {"U": {"design": 1, "duration": "medium"}}}
# Each with a section of 100 cm2, the foreign and the own name, the strength in MPa and its partial factor.
TIES = [
    (EN_2005, {"grade": "S235"}, TUBE, "R_y", "f_y", 235, 1, {}),
    (f"{EN_2005}+uk", {"grade": "S235"}, TUBE, "R_y", "f_y", 235, 1, {}),
    ("en1993-1-1:2022", {"grade": "S235"}, TUBE, "R_y", "f_y", 235, 1, {}),
    (DIN, {"grade": "S235"}, TUBE | {"class": 1}, "R_y", "f_y", 240, 1.1, {}),
    (SP_16, {"grade": "C245"}, TUBE, "f_y", "R_y", 240, 1, {"set": {"gamma_c": 1}}),
    (ALUMINIUM, {"grade": "6061 T6"}, TUBE, "R_y", "f_y", 240, 1.1, {"set": {"transverse_welds": "none"}}),
]


def tie(material: dict, section: dict, stress: float, **keys) -> dict:
    return column(section, 1, -stress * 1e4, materials={"steel": material}, **keys)


def barred_by(result) -> set[tuple[str, str]]:
    return {(each.method, each.member) for each in result.deciding if each.status == "missing"}


def notes(result) -> str:
    return " ".join(note for each in result.deciding for note in each.notes)


def test_a_measured_strength_under_the_eurocodes_name_bars_a_pass_under_sp_16():
    result = check(CASES / "stated-strength-ignored.yaml", SP_16)
    assert (result.verdict, barred_by(result)) == ("incomplete", {("stated_strength", "c")})


@pytest.mark.parametrize(("code", "grade", "section", "foreign", "own", "strength", "gamma", "keys"), TIES)
def test_when_a_foreign_strength_bars_a_pass(code, grade, section, foreign, own, strength, gamma, keys):
    def result(share: float, load: float, **more):
        material = grade | {foreign: f"{share * strength} MPa"} | more
        return check(tie(material, section, load * strength / gamma, **keys), code)

    assert barred_by(result(0.8, 0.81)) == {("stated_strength", "column")}
    for passing, load in [(result(0.8, 0.79), 0.79), (result(0.91, 0.95), 0.95), (result(1.2, 0.95), 0.95)]:
        assert (passing.verdict, passing.utilisation) == ("pass", pytest.approx(load, rel=2e-3))
        assert f"{foreign} is not read" in notes(passing)
    assert result(0.8, 0.95, **{own: f"{strength} MPa"}).verdict == "pass"
    assert result(0.8, 1.05).verdict == "fail"


def test_timber_is_tried_with_a_stated_strength_too():
    def verdict(stress: float) -> str:
        material = {"grade": "GL24h", "service_class": 1, "f_y": "10 MPa"}
        return check(tie(material, BAR, stress, **TIMBER_KEYS), TIMBER).verdict

    # 10 MPa leaves 6.4 MPa with k_mod = 0.8 and gamma_M = 1.25, and at most a tenth more for the size.
    assert [verdict(6), verdict(8)] == ["pass", "incomplete"]


def test_a_strength_that_is_set_counts_as_stated():
    model = tie({"grade": "S235", "R_y": "100 MPa"}, TUBE, 200, set={"f_y": "230 MPa"})
    assert check(model).verdict == "pass"


def test_only_the_member_that_fails_with_the_strength_is_barred():
    nodes, members = {"A": (0, 0), "B": (1, 0), "C": (2, 0)}, {"a": member("A", "B"), "b": member("B", "C")}
    supports = {"A": "pinned", "B": "roller", "C": "roller"}
    loads, steel = [force("B", x=1e6), force("C", x=1e6)], {"grade": "S235", "R_y": "150 MPa"}
    model = structure({"main": TUBE}, nodes, members, supports, loads, materials={"steel": steel})
    assert barred_by(check(model)) == {("stated_strength", "a")}


def test_the_capacity_ends_at_the_stated_strength():
    found = capacity(tie({"grade": "S235", "R_y": "150 MPa"}, TUBE, 100))
    assert (found.factor, found.governing.passes_up_to) == (None, pytest.approx(150 / 100, rel=2e-3))


def test_each_row_of_a_table_is_tried_with_its_foreign_strength():
    row = {"section": "HEB 200", "grade": "S235", "L [m]": 1, "held": "true", "M [kNm]": 0, "V [kN]": 0}
    cases = [
        (150, "", 1100),
        (150, "", 1250),
        (220, "", 1800),
        (150, 235, 1250),
        ("", "", 1250),
    ]  # A = 78.08 cm2
    rows = [row | {"R_y [MPa]": R_y, "f_y [MPa]": f_y, "N [kN]": -N} for R_y, f_y, N in cases]
    table = check_rows(rows)
    found = outcomes(table)
    assert [each["status"] for each in found] == ["pass", "incomplete", "pass", "pass", "pass"]
    assert found[0]["utilisation"] == pytest.approx(1100 / (7.808 * 235), rel=1e-3)
    assert "R_y" in found[1]["message"]
    assert any("R_y is not read" in note for note in table.notes)
    assert "U_stated_strength" not in str(table.explain(2))


def test_a_second_trial_needs_rules_of_one_dimension(tmp_path):
    safeguard = "{limit_state: input, method: stated_strength, quiet: true, unless_passes_with: {f_y: L}}"
    text = f"format: 1\npack: own\nextends: {EN_2005}\nrules:\n  U_stated_strength: {{check: {safeguard}}}\n"
    (tmp_path / "own.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(clausework.InputError, match="f_y and L must be two rules of the same dimension"):
        clausework.evaluate("own", "gamma_M1", {}, rules=[tmp_path])


def properties(A, I_y, I_z, I_t, W_y, W_z) -> dict:
    values = {"A": (A, 2), "A_v": (A / 3, 2), "I_y": (I_y, 4), "I_z": (I_z, 4), "I_t": (I_t, 4)}
    values |= {"W_el_y": (W_y, 3), "W_el_z": (W_z, 3)}
    typed = {key: f"{number} cm{power}" for key, (number, power) in values.items() if number}
    return typed | {"I_w": "0 cm6", "t_max": "8 mm", "class": 3, "curve_y": "b", "curve_z": "b"}


ANGLES = {
    "L 80x8": properties(12.3, 72.2, 72.2, 2.6, 12.6, 12.6),
    "L 80x8 without I_t": properties(12.3, 72.2, 72.2, None, 12.6, None),
    "L 100x50x8": properties(11.4, 116, 19.7, 2.5, 18.2, 5.08),
    "L 100x50x8 turned": properties(11.4, 19.7, 116, 2.5, 5.08, 18.2),
    "L 150x100x10": properties(24.2, 553, 198, 8.2, 54.2, 25.9),
}
OTHERS = {
    "L 80x8 about its principal axes": properties(12.3, 115, 29.9, 2.6, 20.3, 9.37),
    "CHS 88.9x4": properties(10.7, 96.3, 96.3, 193, 21.7, 21.7),
    "SHS 80x4": properties(12.0, 114, 114, 180, 28.6, 28.6),
    "SHS 80x4 without I_t": properties(12.0, 114, 114, None, 28.6, 28.6),
    "round bar without I_t": properties(19.6, 30.7, 30.7, None, 12.3, 12.3),
    "square bar": properties(25, 52.1, 52.1, 87.9, 20.8, 20.8),
    "flat bar": properties(20, 166.7, 6.67, 23.3, 33.3, 6.67),
    "HEB 200": properties(78.1, 5696, 2003, 59.3, 570, 200),
    "IPE 200": properties(28.5, 1943, 142, 7.0, 194, 28.5),
    "UPN 100": properties(13.5, 206, 29.3, 2.81, 41.2, 8.49),
    "T 80": properties(13.6, 73.7, 37.0, 4.1, 12.8, 9.25),
}


def test_an_angle_from_a_section_table_gets_no_pass():
    result = check(CASES / "angle-by-properties.yaml")
    assert result.verdict != "pass"
    lighter = edited(CASES / "angle-by-properties.yaml", loads={"G": [force("B", z=-20e3)]})
    assert "principal axes" in notes(check(lighter))


@pytest.mark.parametrize("name", ANGLES | OTHERS)
def test_only_angles_about_their_legs_are_barred(name):
    result = check(column((ANGLES | OTHERS)[name], 1, 5e3))
    assert barred_by(result) == ({("principal_axes", "column")} if name in ANGLES else set())


@pytest.mark.parametrize(("code", "grade", "keys"), [(each[0], each[1], each[-1]) for each in TIES])
def test_no_code_passes_a_compressed_angle(code, grade, keys):
    model = column(ANGLES["L 80x8"], 1, 5e3, materials={"steel": grade}, **keys)
    assert check(model, code).verdict == "incomplete"


def test_an_angle_is_barred_in_bending_but_not_in_tension_or_when_its_axes_are_confirmed():
    angle = ANGLES["L 80x8"]
    assert check(column(angle, 1, -5e3)).verdict == "pass"
    assert check(column(angle, 1, 5e3, set={"axes_are_principal": True})).verdict == "pass"
    assert check(column(angle, 1, 0, loads=[{"member": "column", "q_x": "1 kN/m"}])).verdict == "incomplete"


def test_an_angle_in_a_table_is_barred():
    row = {"grade": "S235", "L [m]": 1, "L_cr [m]": 1, "held": "true", "N [kN]": 5, "M [kNm]": 0, "V [kN]": 0}
    angle, tube = outcomes(check_rows([row | ANGLES["L 80x8"], row | OTHERS["SHS 80x4"]]))
    assert (angle["status"], tube["status"]) == ("incomplete", "pass")
    assert "principal axes" in angle["message"]
