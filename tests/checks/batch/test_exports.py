"""Tables as other programs export them, and passes that must not be given."""

import clausework
import openpyxl
import pytest
from tables import EN_2005, check_rows, outcome, outcomes

SP16 = "sp16.13330:2017"
MEMBER = {"section": "HEB 200", "grade": "C255", "gamma_c": "1", "held": "yes", "L": "3 m", "L_cr": "3 m"}
BEAM = MEMBER | {"M": "10 kNm", "V": "5 kN"}
STRUT = MEMBER | {"N": "900 kN"}
LAMBDA_BAR = 300 / 8.54 * (240 / 206_000) ** 0.5
DELTA = 9.87 * (1 - 0.04 + 0.09 * LAMBDA_BAR) + LAMBDA_BAR**2
PHI = 0.5 * (DELTA - (DELTA**2 - 39.48 * LAMBDA_BAR**2) ** 0.5) / LAMBDA_BAR**2
STRUT_USED = pytest.approx(900 / (PHI * 78.1 * 24), rel=2e-3)


@pytest.mark.parametrize(
    "heading",
    ["Load [kN]", "Stabkraft [kN]", "S [kN]", "Load [t]", "N (ULS)", "NEd,max", "Pf", "Усилие", "Druck", ""],
)
def test_an_axial_force_under_another_name_bars_a_pass(heading):
    assert outcome(BEAM | {heading: "9000"}, SP16)["status"] == "incomplete"


@pytest.mark.parametrize("heading", ["Mb", "Мизг", "Bending", "M(ULS)"])
def test_a_moment_under_another_name_bars_a_pass(heading):
    assert outcome(STRUT | {heading: "9000"}, SP16)["status"] == "incomplete"


def test_where_a_force_is_lacking_any_measured_column_may_be_it():
    labels = {"No": "12", "Member": "7", "Load": "3", "x [m]": "1.5", "Mass [t]": "0.2", "N_Rd [kN]": "1500"}
    assert outcome(STRUT | labels, SP16)["status"] == "pass"
    assert outcome(STRUT | {"BM": "-9000"}, SP16)["status"] == "incomplete"
    assert outcome(STRUT | {"BM": "-9000"}, SP16, constants={"M": 0})["status"] == "pass"


def test_a_single_letter_replaces_a_rule_only_if_it_is_mapped():
    """Elsewhere β is a factor on the length, or an angle. Here it is a constant of the buckling curve."""
    assert outcome(STRUT | {"β": "0.05"}, SP16)["status"] == "incomplete"
    assert outcome(STRUT | {"β": "0"}, SP16)["utilisation"] == STRUT_USED
    mapped = outcome(STRUT | {"φ": "0.6"}, SP16, columns={"φ": "phi"})
    assert mapped["utilisation"] == pytest.approx(900 / (0.6 * 78.1 * 24), rel=2e-3)


def test_m_x_beside_m_y_alone_is_ambiguous():
    row = STRUT | {"Mx": "0 kNm", "My": "45 kNm", "V": "0 kN"}
    with pytest.raises(clausework.InputError, match="Mx is ambiguous"):
        outcome(row, SP16)
    assert outcome(row | {"Mz": "0 kNm"}, SP16)["status"] == "pass"
    assert outcome(row, SP16, columns={"Mx": "T"})["status"] == "pass"
    assert outcome(row, SP16, columns={"Mx": "M_y", "My": "M_z"})["status"] == "incomplete"


def test_russian_headings_with_forces_in_tonnes():
    row = {"Сечение": "HEB 200", "Марка стали": "С255", "Длина, м": "3", "N (т)": f"{900 / 9.80665:.4f}"}
    constants = {"gamma_c": 1, "held": "yes", "L_cr": "L"}
    with pytest.raises(clausework.InputError, match=r"unit of mass.*--column"):
        outcome(row, SP16, constants=constants)
    assert outcome(row, SP16, constants=constants, columns={"N": "N [tf]"})["utilisation"] == STRUT_USED


def test_equal_headings_are_told_apart_by_their_place(tmp_path):
    path = tmp_path / "members.csv"
    path.write_text("N [kN],N [kN]\n10,900\n", encoding="utf-8")
    options = {"compression": "positive", "constants": MEMBER}
    with pytest.raises(clausework.InputError, match="'column 2='"):
        clausework.batch(path, SP16, **options)
    found = clausework.batch(path, SP16, columns={"column 1": ""}, **options)
    assert outcomes(found)[0]["utilisation"] == STRUT_USED


def test_a_merged_cell_holds_for_all_its_rows(tmp_path):
    book = openpyxl.Workbook()
    for row in (["section", "N", "gamma_c"], [None, "kN"], ["HEB 200", 10, 1], [None, "900"]):
        book.active.append(row)
    for cells in ("A1:A2", "A3:A4", "C3:C4"):
        book.active.merge_cells(cells)
    book.create_sheet("Cover", 0)
    book.save(path := tmp_path / "members.xlsx")
    constants = MEMBER | {"section": "HEB 600", "gamma_c": "1.1"}
    found = clausework.batch(path, SP16, compression="positive", constants=constants)
    assert outcomes(found)[1]["utilisation"] == STRUT_USED


def test_a_tie_is_too_slender_between_its_lateral_restraints():
    tie = {"section": "IPE 100", "grade": "C255", "gamma_c": "1", "L": "12 m", "L_cr_z": "6 m", "N": "-50 kN"}
    assert outcome(tie, SP16)["utilisation"] == pytest.approx(600 / 1.24 / 400, rel=3e-3)
    assert outcome(tie | {"L_LT": "12 m", "M": "0.1 kNm", "V": "0 kN"}, SP16)["status"] == "fail"


@pytest.mark.parametrize("diagram", [{}, {"M_start": "10 kNm", "M_end": "5 kNm"}])
def test_strict_gives_no_pass_on_an_unverified_rule(diagram):
    """The shear area of a solid bar is unverified."""
    loads = {"grade": "S235", "held": "yes", "L": "3 m", "M": "10 kNm", "V": "5 kN"} | diagram
    bar = loads | {"shape": "rectangle", "b": "60 mm", "h": "100 mm"}
    rows = [loads | {"section": "HEB 200"}, bar, bar | {"M": "900 kNm"}]
    assert [each["status"] for each in outcomes(check_rows(rows))] == ["pass", "pass", "fail"]
    found = outcomes(check_rows(rows, EN_2005, strict=True))
    assert [each["status"] for each in found] == ["pass", "incomplete", "fail"]
    assert "unverified rules: A_v_solid" in found[1]["message"]


def test_strict_gives_no_pass_on_an_unverified_waiver():
    """That a stocky tube needs no check as a shell is unverified in SP 16."""
    tube = {"shape": "tube", "d": "159 mm", "t": "8 mm", "grade": "C255", "L": "2 m", "N": "50 kN"}
    tube |= {"L_cr": "2 m", "held": "yes", "gamma_c": "1", "role": "web"}
    (plain,), (strict,) = (outcomes(check_rows([tube], "sp16.13330:2017", strict=s)) for s in (False, True))
    assert (plain["status"], strict["status"]) == ("pass", "incomplete")
    assert "tube_is_stocky" in strict["message"]


def test_a_row_is_explained_without_a_model():
    text = check_rows([STRUT], SP16).explain(2).to_text(depth=None)
    assert "SET for the row" in text
    assert "in the model" not in text
