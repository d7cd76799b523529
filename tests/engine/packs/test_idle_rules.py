"""A newer built-in rule that no check needs takes no value, and keeps no user's pack from loading."""

import clausework
import pytest
from clausework.checks.installed import open_catalogue
from clausework.files import Location
from tables import outcome

EN_2005 = "en1993-1-1:2005"
BY_MOMENT = "  M_class: {formula: M_design}"


def pack(tmp_path, rules, extends=EN_2005, header=""):
    path = tmp_path / "mine.yaml"
    path.write_text(
        f"format: 1\npack: mine\nextends: {extends}\n{header}\nrules:\n{rules}\n", encoding="utf-8"
    )
    return [path]


@pytest.mark.parametrize(
    ("rules", "header"),
    [
        (BY_MOMENT, ""),
        ("  U_plastic: {formula: U_section}", "removes: [M_N_Rd]"),
    ],
)
def test_a_pack_that_the_bindings_to_the_axes_do_not_fit_loads_without_them(tmp_path, rules, header):
    mine = pack(tmp_path, rules, header=header)
    given = {"axis": "z", "section_class": 3, "W_el_z": "200 cm3", "f_y": "235 MPa"}
    assert clausework.evaluate("mine", "M_Rk", given, rules=mine).value == pytest.approx(47e3)
    with pytest.raises(clausework.InputError, match="no rule 'M_z_Rk'"):
        clausework.evaluate("mine", "M_z_Rk", given, rules=mine)


def test_a_pack_that_needs_such_a_binding_is_told_why_it_cannot_be_made(tmp_path):
    mine = pack(tmp_path, f"{BY_MOMENT}\n  x: {{formula: M_N_Rd_about_z + M_z_Rk, unit: kNm}}")
    with pytest.raises(clausework.InputError, match="a different meaning"):
        clausework.evaluate("mine", "x", {}, rules=mine)


@pytest.mark.parametrize("code", [code for code in open_catalogue().codes if "+" not in code])
def test_only_the_packs_own_fault_is_reported(tmp_path, code):
    with pytest.raises(clausework.InputError) as raised:
        clausework.evaluate("mine", "x1", {}, rules=pack(tmp_path, "  x1: {formula: no_such}", code))
    (problem,) = raised.value.problems
    assert "there is no rule 'no_such'" in problem.message


@pytest.mark.parametrize("code", open_catalogue().codes)
def test_a_pack_loaded_for_its_checks_lacks_only_idle_rules(code):
    whole, brief = (open_catalogue().load(code, Location("test"), only) for only in (False, True))
    assert set() < whole.rules.keys() - brief.rules.keys() <= whole.idle
    assert all(rule.body == whole.rules[name].body for name, rule in brief.rules.items())


def test_a_rule_that_no_check_reads_cannot_be_set(model):
    path = model({"set: {": "set: {M_y_Rk: 50 kNm, "})
    with pytest.raises(clausework.InputError, match=r"no check reads M_y_Rk.*Did you mean 'M_Rk'"):
        clausework.check(path, EN_2005)


@pytest.mark.parametrize(
    ("column", "M", "status"),
    [
        # The web of 160 t_w is in class 4, so it lacks the plastic moment of 2578 kNm.
        ({"section_class_about_z": "1"}, 2350, "fail"),
        ({"M_in_frame_about_z": "900 kNm"}, 100, "incomplete"),
    ],
)
def test_a_column_named_like_such_a_rule_is_unknown(column, M, status):
    girder = {"shape": "I", "h": "1000 mm", "b": "300 mm", "t_w": "6 mm", "t_f": "20 mm"}
    row = girder | {"fabrication": "welded", "grade": "S355", "L": "4 m", "L_cr": "4 m", "held": "yes"}
    found = outcome(row | {"N": "0 kN", "M": f"{M} kNm", "V": "10 kN"} | column, EN_2005)
    assert found["status"] == status
    assert "is not read" in found["message"]
