"""A user's pack loads although a built-in binding that no check needs does not fit it."""

import clausework
import pytest
from clausework.checks.installed import open_catalogue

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
