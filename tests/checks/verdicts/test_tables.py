"""A table's row passes only if it is a whole member and all its forces are read."""

from pathlib import Path

import clausework
import pytest
from tables import EN_2005, check_rows, outcome, outcomes

CASES = Path(__file__).with_name("cases")
DIN, SP_16, TIMBER, ALUMINIUM = "din18800-2:1990", "sp16.13330:2017", "en1995-1-1:2004", "en1999-1-1:2007"
STEEL = {"section": "HEB 200", "grade": "S355", "L": "4 m", "L_cr": "4 m", "L_LT": "4 m"}
COLUMN = STEEL | {"N": "500 kN", "V": "10 kN", "M": "20 kNm"}
STOCKY = {"shape": "rectangle", "b": "100 mm", "h": "300 mm", "held": "yes", "L": "1 m", "L_cr": "1 m"}
W_EL = 0.1 * 0.3**2 / 6


def case(name, code=EN_2005, **options):
    return outcomes(clausework.batch(CASES / name, code, **{"compression": "negative"} | options))


def statuses(rows, **options):
    return [each["status"] for each in outcomes(check_rows(rows, **options))]


def test_forces_in_an_unknown_unit_bar_a_pass_until_they_are_mapped_or_set_aside():
    columns = {"P (tonf)": "N [tf]", "M3 (tonf-m)": "M_y [tfm]", "V2 (tonf)": "V_z [tf]"}
    others = ("V3 (tonf)", "T (tonf-m)", "M2 (tonf-m)")
    (found,) = case("unknown-unit-passes.csv", columns=columns)
    assert found["status"] == "incomplete"
    assert all(f"--column '{name}='" in found["message"] for name in others)
    (found,) = case("unknown-unit-passes.csv", columns=columns | dict.fromkeys(others, ""))
    assert found["status"] == "pass"


@pytest.mark.parametrize(
    "heading",
    [
        *("M2 (Tonf-m)", "V3 (tonf)", "M22", "M2-2", "Max M2", "M2 Top", "Mzz", "Mz,max (Mpm)", "FZ (T)"),
        *("Shear-Z (Mton)", "Mom-Y (Mton-m)", "MT (tm)", "Mu", "Mv (kpm)", "Querkraft", "Start moment"),
        *(
            "Local Mz",
            "M 2nd order",
            "M 2nd order [kNm]",
            "M_III",
            "Mz_j",
            "S (tonf)",
            "R2 [tonf]",
            "Last [t]",
        ),
        *("alpha_cr", "α_cr,op", "Buckling factor"),
    ],
)
def test_a_column_that_looks_like_a_force_bars_the_rows_that_fill_it(heading):
    rows = [COLUMN | {heading: cell} for cell in ("16.5", "0", "", "-2.4E-16", "0.000E+01", "1.2E-05 x")]
    assert statuses(rows) == ["incomplete", "pass", "pass", "pass", "pass", "incomplete"]


def test_so_does_a_unit_in_its_cells():
    assert statuses([COLUMN | {"about 2": "16.5 tonf-m"}]) == ["incomplete"]


def test_labels_and_places_bar_nothing():
    headings = (
        *(
            "Frame",
            "Station (m)",
            "OutputCase",
            "CaseType",
            "StepType",
            "StepNum",
            "FrameElem",
            "ElemStation (m)",
        ),
        *("Story", "Unique Name", "Elem Station (m)", "Beam", "L/C", "Node", "Bar/Node/Case", "Member No."),
        *("Node No.", "Location x [m]", "dx [m]", "Name", "Case", "X [m]", "Y [m]", "Z [m]", "Global X [m]"),
        *("Node I", "Node J", "Joint", "Type", "Group", "Weight (tonf)", "Mass [kg]", "Ratio", "Point"),
    )
    found = outcome(COLUMN | dict.fromkeys(headings, "12"))
    assert (found["status"], found["message"]) == ("pass", "")


@pytest.mark.parametrize(
    ("code", "least"), [(EN_2005, 260 / 223.1), ("en1993-1-1:2022", 260 / 223.1), (DIN, 260 / 205.7)]
)
def test_a_second_order_moment_reaches_the_section_check(code, least):
    beam, column = case("second-order-moment-ignored.csv", code, constants={"class": 1})
    assert (beam["status"], column["status"]) == ("fail", "fail")
    assert beam["utilisation"] >= least * 0.999


MATERIALS = [
    (EN_2005, {"grade": "S235", "f_y": "235 MPa"}, 1.5 * 235e6),
    (DIN, {"grade": "S235", "f_y": "220 MPa", "class": "3"}, 220e6 / 1.1),
    (SP_16, {"R_y": "240 MPa", "gamma_c": "1", "role": "beam"}, 240e6),
    (SP_16, {"R_y": "240 MPa", "gamma_c": "1", "role": "beam", "in_large_displacements": "no"}, 240e6),
    (
        ALUMINIUM,
        {
            "grade": "EN AW-6060 T6",
            "f_y": "220 MPa",
            "fabrication": "extruded",
            "class": "3",
            "transverse_welds": "none",
        },
        220e6 / 1.1,
    ),
    (TIMBER, {"grade": "C24", "service_class": "1", "duration": "medium"}, 0.8 * 24e6 / 1.3),
]


@pytest.mark.parametrize(("code", "material", "strength"), MATERIALS)
def test_the_larger_moment_counts_in_every_material(code, material, strength):
    row = STOCKY | material | {"V": "0", "M": f"{0.5 * strength * W_EL} Nm"}
    rows = [row | {"M_II": f"{share * strength * W_EL} Nm"} for share in (1.2, 0.2, 0)]
    found = [each["utilisation"] for each in outcomes(check_rows(rows, code))]
    assert found == pytest.approx([1.2, 0.5, 0.5])


@pytest.mark.parametrize(("name", "value"), [("N", "2000 kN"), ("V", "600 kN")])
def test_other_second_order_forces_count_as_the_first_would(name, value):
    expected = outcome(COLUMN | {name: value})
    assert expected["status"] == "fail"
    assert outcome(COLUMN | {f"{name}_II": value}) == expected


def test_axial_forces_of_opposite_signs_are_refused():
    assert "differ in sign" in outcome(COLUMN | {"N_II": "-500 kN"})["message"]


def test_end_forces_get_no_pass():
    columns = {"Fx": "N", "Fy": "V_z", "Fz": "V_y", "Mz": "M_y", "My": "M_z"}
    for found in case("end-forces-pass.csv", compression="positive", columns=columns):
        assert found["status"] == "incomplete"
        assert "one row for each member and combination" in found["message"]
    joined = STEEL | {"N": "1300 kN", "V": "15 kN", "M_start": "0", "M_end": "60 kNm", "sways": "no"}
    assert outcome(joined)["utilisation"] == pytest.approx(1.096, abs=1e-3)


def pair(labels, other):
    """Each label has a text for either row."""
    first, second = ({name: texts[row] for name, texts in labels.items()} for row in (0, 1))
    return [COLUMN | first, COLUMN | other | second]


LESS, FLIPPED = {"M": "5 kNm"}, {"N": "-500 kN", "V": "-10 kN"}


@pytest.mark.parametrize(
    ("labels", "other"),
    [
        ({"Frame": "77", "OutputCase": "AA", "Station (m)": "04", "FrameElem": "12", "No": "12"}, LESS),
        ({"Name": "BB", "dx [m]": "04", "Case": "11"}, {}),
        ({"Beam": ("1", ""), "L/C": ("101", ""), "Node": "12"}, LESS),
        ({"Bar/Node/Case": ("1/ 1/ 3 (C)", "1/ 2/ 3 (C)")}, LESS),
        ({"Member No.": "33", "Location x [m]": "02"}, LESS),
        ({"member": "CC", "side": "ij"}, LESS),
        ({"member": "CC", "combination": "11"}, LESS),
        ({"member": "CC"}, FLIPPED),
        ({"Node": "12"}, LESS),
        ({}, FLIPPED),
    ],
)
def test_the_ends_or_stations_of_one_member_get_no_pass(labels, other):
    assert statuses(pair(labels, other)) == ["incomplete"] * 2


@pytest.mark.parametrize(
    ("labels", "other"),
    [
        ({"member": "CC", "combination": "12"}, FLIPPED),
        ({"member": "CC", "Load Case/Combo": "12", "Station": "04"}, LESS),
        ({"Bar/Node/Case": ("1/ 1/ 3 (C)", "1/ 2/ 4 (C)")}, LESS),
        ({"member": "CC"}, LESS),
        ({"member": "CD", "combination": "11", "Node": "12"}, FLIPPED),
        ({"Story": "12", "Column": "CC", "Output Case": "11", "Station": "04"}, LESS),
        ({"member": "CC", "combination": "11"}, {"section": "HEB 220"}),
        ({"No": "12", "x [m]": "06"}, LESS),
        ({"Position": "12"}, LESS),
    ],
)
def test_other_members_and_combinations_are_no_ends(labels, other):
    assert statuses(pair(labels, other)) == ["pass"] * 2


def test_the_user_may_say_that_a_place_means_nothing():
    rows = pair({"member": "CC", "Node": "12"}, LESS)
    assert statuses(rows, columns={"Node": ""}) == ["pass"] * 2


def test_round_off_in_an_export_bars_nothing():
    first, *others = case("round-off-in-export.csv")
    assert first["status"] == "pass"
    assert others == [first, first]


@pytest.mark.parametrize(
    ("heading", "resistance"),
    [
        ("M_z [kNm]", 305.8 * 0.355),
        ("V_y [kN]", 2 * 200 * 15 * 0.355 / 3**0.5),
        ("T [kNm]", 59.3 / 1.5 * 0.355 / 3**0.5),
    ],
)
def test_round_off_ends_at_a_thousandth_of_the_resistance(heading, resistance):
    rows = [COLUMN | {heading: f"{share * resistance:.6f}"} for share in (-0.0009, 0.0011)]
    assert statuses(rows) == ["pass", "incomplete"]


@pytest.mark.parametrize("residue", ["1e-13", "-1e-13", "0.002"])
@pytest.mark.parametrize(
    ("row", "trifles"),
    [
        ({"L_LT": "4 m", "M": "50 kNm", "V": "9 kN"}, ["N [kN]"]),
        ({"L_cr": "4 m", "L_cr_op": "4 m", "N": "500 kN"}, ["M [kNm]"]),
        ({"N": "-500 kN", "held": "yes"}, ["M_start [kNm]", "M_end [kNm]", "M_II [kNm]", "M2 [kNm]"]),
    ],
)
def test_round_off_in_the_main_forces_takes_no_other_branch(row, trifles, residue):
    row = {"section": "HEB 200", "grade": "S355"} | row
    assert outcome(row)["status"] == "pass"
    assert outcome(row | dict.fromkeys(trifles, residue)) == outcome(row)


def test_what_would_buckle_a_slender_bar_is_no_round_off():
    """50 N is 0.07 % of the squash load, and above the Euler load of 24 N."""
    bar = {"shape": "rectangle", "b": "60 mm", "h": "5 mm", "grade": "S235", "L_cr": "7.35 m", "held": "yes"}
    assert outcome(bar | {"N": "50 N"})["status"] == "fail"


@pytest.mark.parametrize(
    ("stated", "code", "note"),
    [
        ({"R_y": "340 MPa"}, EN_2005, f"R_y enters no result of {EN_2005}"),
        ({"R_y": "240 MPa", "gamma_c": "1", "f_y": "235 MPa"}, SP_16, f"f_y enters no result of {SP_16}"),
        ({"R_y": "240 MPa", "gamma_c": "1", "class": "3"}, SP_16, f"class enters no result of {SP_16}"),
        ({"N_cr": "9000 kN"}, EN_2005, "L_cr is not used in 1 row, from line 2: N_cr stands in its place"),
        (
            {"M_cr": "90 kNm", "held": "yes"},
            EN_2005,
            "M_cr is not used in 1 row, from line 2: the member is held",
        ),
    ],
)
def test_a_value_without_effect_is_reported(stated, code, note):
    assert note in check_rows([COLUMN | stated], code).notes


@pytest.mark.parametrize(
    "stated",
    [
        {"L_cr": "12 m"},
        {"L_cr_op": "6 m"},
        {"N_cr": "700 kN"},
        {"N_cr_op": "700 kN"},
        {"M_cr": "40 kNm"},
        {"f_y": "200 MPa"},
        {"class": "3"},
        {"curve_z": "d"},
    ],
)
def test_a_value_with_an_effect_is_not(stated):
    results = check_rows([COLUMN | stated])
    assert outcomes(results)[0]["utilisation"] > outcome(COLUMN)["utilisation"]
    assert not [note for note in results.notes if note.split()[0] in stated]
