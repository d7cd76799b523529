"""What columns mean, and that nothing which matters is passed over."""

import json
from pathlib import Path

import clausework
import pytest
from tables import EN_2005, check_rows, outcome, outcomes

COLUMN = {"section": "HEB 200", "grade": "S235", "L_cr": "4 m", "L_LT": "4 m", "N": "500 kN"}
BENT = COLUMN | {"M": "30 kNm", "V": "10 kN"}


def without(row, *names):
    return {name: value for name, value in row.items() if name not in names}


def used(row, **options):
    found = outcome(row, **options)
    assert found["status"] in ("pass", "fail"), found
    return found["utilisation"]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (BENT | {"M_z": "5 kNm"}, "M_z acts out of the plane"),
        (BENT | {"V_y,Ed": "5 kN"}, "V_y,Ed acts out of the plane"),
        (COLUMN | {"bending_axis": "z", "M_y": "5 kNm"}, "M_y acts out of the plane"),
        (BENT | {"T [kNm]": "2"}, "T is torsion"),
        (COLUMN | {"Myy": "30"}, "--column 'Myy=M_y'"),
        (COLUMN | {"Biegung [kNm]": "30"}, "Biegung looks like an action"),
        (COLUMN | {"Lcrz1 [m]": "8"}, "--column 'Lcrz1=L_cr_z'"),
        (COLUMN | {"Knicklänge [m]": "8"}, "Knicklänge looks like"),
        (COLUMN | {"e [mm]": "40"}, "e looks like"),
        (COLUMN | {"gama_M1": "1.1"}, "gama_M1=gamma_M1"),
        (without(COLUMN, "L_LT"), "restraint out of the plane is not given"),
        (without(BENT, "L_LT") | {"L_cr_z": "4 m"}, "add L_LT"),
        (without(COLUMN, "L_cr") | {"L": "4 m"}, "neither L_cr nor N_cr"),
        (without(BENT, "V"), "V is not given"),
        (BENT | {"M_start": "30 kNm", "M_end": "0"}, "sways"),
        (BENT | {"psi": "0"}, "sways"),
        (COLUMN | {"grade": "S236"}, "a grade other than"),
    ],
)
def test_what_is_not_checked_leaves_the_row_incomplete(row, cause):
    found = outcome(row)
    assert (found["status"], found["utilisation"]) == ("incomplete", None)
    assert cause in found["message"]


def test_an_unchecked_action_bars_only_its_rows_and_hides_no_failure():
    rows = [BENT | {"M_z": "0"}, BENT | {"M_z": "1 kNm"}, BENT | {"M_z": "1 kNm", "N": "1500 kN"}]
    assert [each["status"] for each in outcomes(check_rows(rows))] == ["pass", "incomplete", "fail"]


def test_ordinary_columns_are_only_kept():
    kept = {
        "No": 4,
        "LC": 2,
        "x [m]": 1.5,
        "level [m]": 3,
        "N_b_Rd_old [kN]": 900,
        "i_y [cm]": 8.5,
        "note": "a",
    }
    results = check_rows([COLUMN | kept])
    assert results.verdict == "pass"
    assert "columns only kept: No, LC, x, level, N_b_Rd_old, i_y, note" in results.notes


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"N": ""}, "N is empty; write 0"),
        ({"M": " - "}, "M is empty; write 0"),
        ({"V": ""}, "V is empty; write 0"),
        ({"N": "500"}, "has no unit"),
        ({"N": "500 m"}, "expected a force"),
        ({"N": "nan"}, "not a finite number"),
        ({"L_cr": "-4 m"}, "L_cr must be greater than zero"),
        ({"L_cr_y": "5 m"}, "L_cr and L_cr_y are the same thing here"),
        ({"section": "HEB 205"}, "HEB 200"),
        ({"section": ""}, "the section is not given"),
        ({"h": "300 mm"}, "has h = 200 mm"),
        ({"role": "colum"}, "Did you mean 'column'"),
        ({"class": "-1"}, "not one of 1, 2, 3, 4"),
        ({"M_start": "30 kNm"}, "both M_start and M_end"),
        ({"gamma_M1": "-1"}, "the utilisation is negative"),
    ],
)
def test_a_bad_row_has_its_own_message_and_the_others_run(change, cause):
    first, bad, last = outcomes(check_rows([BENT, BENT | change, BENT]))
    assert first == last and first["status"] == "pass" and not first["message"]
    assert (bad["status"], bad["utilisation"]) == ("error", None)
    assert bad["message"].startswith("line 3: ") and cause in bad["message"]


@pytest.mark.parametrize(
    ("row", "options", "cause"),
    [
        (COLUMN, {"compression": None}, "sign of N is ambiguous.*--compression"),
        (COLUMN | {"N": "500"}, {}, r"N has no unit.*N \[kN\]"),
        (without(COLUMN, "N") | {"N [m]": "500"}, {}, "the unit of N.*expected a force"),
        (without(COLUMN, "N") | {"N [mN]": "0.5"}, {}, "MN"),
        (without(COLUMN, "N"), {}, "no column gives a force"),
        (without(COLUMN, "section"), {}, "no column gives the section"),
        (COLUMN | {"N_Ed": "1 kN"}, {}, "both stand for N"),
        (COLUMN | {"tension": "1 kN"}, {}, "both give the axial force"),
        (COLUMN, {"columns": {"Axial": "N"}}, "there is no 'Axial'"),
        (COLUMN, {"columns": {"N": "L_crr"}}, "Did you mean 'L_cr'"),
        (COLUMN, {"constants": {"gama_M1": 1}}, "Did you mean 'gamma_M1'"),
        (COLUMN, {"constants": {"U_section": 0}}, "neither a column nor a rule"),
        (COLUMN, {"constants": {"M": "1,250 kNm"}}, "ambiguous"),
        (COLUMN, {"code": "sp20.13330:2016"}, "no checks of strength"),
    ],
)
def test_a_table_that_cannot_be_understood_is_refused(row, options, cause):
    with pytest.raises(clausework.InputError, match=cause):
        outcome(row, **options)


def test_ways_to_say_the_same_thing():
    expected = used(BENT)
    pushed, no_length = without(BENT, "N"), without(BENT, "L_cr", "L_LT")
    assert used(BENT | {"N": "-500 kN", "M": "-30 kNm"}, compression="negative") == expected
    assert used(pushed | {"compression": "0.5 MN"}, compression=None) == expected
    assert used(pushed | {"Kraft": "500"}, columns={"kraft": "N [kN]"}) == expected
    assert used(BENT | {"q": "3 kN/m"}, columns={"q": ""}) == expected
    assert used(no_length | {"L": "4 m"}, constants={"L_cr": "L", "L_LT": "L"}) == expected
    assert used(BENT | {"V": ""}, constants={"V": "10 kN"}) == expected
    assert used(without(BENT, "M", "V") | {"My,Ed": "30 kNm", "Vz": "10 kN"}) == expected
    # A diagram that does not reach the largest moment is not trusted.
    assert used(BENT | {"M_start": "10 kNm", "M_end": "-10 kNm"}) == expected


def test_lengths_about_the_axes_follow_the_bending_axis():
    row = without(COLUMN, "L_cr") | {"L_cr_y": "8 m", "L_cr_z": "4 m", "L_LT": "8 m"}
    about_y, about_z = outcomes(check_rows([row, row | {"bending_axis": "z"}]))
    assert about_y["utilisation"] == pytest.approx(about_z["utilisation"])
    assert {about_y["limit_state"], about_z["limit_state"]} == {"in_plane", "out_of_plane"}


def test_a_diagram_does_not_help_between_restraints_that_are_not_at_the_ends():
    beam = {"section": "IPE 300", "grade": "S235", "L": "6 m", "L_LT": "3 m", "M": "80 kNm", "V": "0"}
    assert used(beam | {"M_start": "80 kNm", "M_end": "-80 kNm"}) == pytest.approx(used(beam))


def test_a_rule_is_replaced_only_in_the_rows_that_give_it():
    plain, replaced = outcomes(check_rows([COLUMN, COLUMN | {"γ_M1": "1.1"}]))
    assert replaced["utilisation"] == pytest.approx(1.1 * plain["utilisation"])
    assert used(COLUMN, constants={"gamma_M1": 1.1}) == pytest.approx(replaced["utilisation"])


def test_an_implausible_value_warns():
    results = check_rows([COLUMN, COLUMN | {"E": "210 MPa"}, COLUMN | {"L_cr": "4 mm"}])
    assert [each["message"][:14] for each in outcomes(results)] == ["", "E is outside t", "L_cr is outsid"]
    assert any(
        "members.csv:3: E = 0.21 GPa is outside the usual range for steel" in each for each in results.notes
    )


def test_the_command_and_its_exit_statuses(run):
    header, options = "section,grade,L_cr,held,compression\n", ("--code", EN_2005)
    rows = {0: "4 m,yes,500 kN", 3: "4 m,,500 kN", 1: "4 m,yes,5000 kN", 2: "4 m,yes,x"}
    text = header
    for status, row in rows.items():
        Path("t.csv").write_text(text := f"{text}HEB 200,S235,{row}\n", encoding="utf-8")
        result = run("batch", "t.csv", *options, status=status)
    assert result.stdout.count("\n") == 5
    assert (
        "t.csv:5: compression: 'x'" in result.stderr
        and "1 pass, 1 incomplete, 1 fail, 1 error" in result.stderr
    )
    document = json.loads(run("batch", "t.csv", *options, "--json", status=2).stdout)
    assert [row["line"] for row in document["rows"]] == [2, 3, 4, 5]
    passed = f"{document['rows'][0]['codes'][0]['utilisation']:.3f}, pass"
    assert passed in run("batch", "t.csv", *options, "--explain", "2").stdout
    assert "has no value: missing" in run("batch", "t.csv", *options, "--explain", "3").stdout
    assert "'x'" in run("batch", "t.csv", *options, "--explain", "5", status=2).stderr
    assert "from line 2 to 5" in run("batch", "t.csv", *options, "--explain", "9", status=2).stderr
    assert "the table itself" in run("batch", "t.csv", *options, "-o", "t.csv", status=2).stderr
    assert ".csv or .xlsx" in run("batch", "t.csv", *options, "-o", "t.xls", status=2).stderr


def test_each_row_of_the_example_is_explained_with_its_own_utilisation():
    Path("t.csv").write_text(clausework.example("steel-members.csv"), encoding="utf-8")
    codes = [EN_2005, "din18800-2:1990", "sp16.13330:2017"]
    results = clausework.batch("t.csv", codes, compression="negative", constants={"gamma_c": 1})
    for row in results.to_dict()["rows"]:
        expected = {code["code"]: code["utilisation"] for code in row["codes"]}
        assert results.explain(row["line"]).values == pytest.approx(expected)


def test_notes_on_constants_keep_the_order_in_which_they_were_given():
    Path("t.csv").write_text(",".join(BENT) + "\n" + ",".join(BENT.values()), encoding="utf-8")
    notes = clausework.batch("t.csv", EN_2005, compression="positive", constants=BENT).notes
    assert [note.split()[1] for note in notes if note.startswith("--set")] == list(BENT)
