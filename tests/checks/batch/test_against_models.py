"""A row gives what `check` gives for the same member as a model, whatever rows stand beside it."""

import random
from pathlib import Path

import clausework
import numpy as np
import pytest
import yaml
from clausework.checks.batch import blocks, kinds
from clausework.solvers.forked_member import moment_gradient_factor
from models import check, si
from tables import EN_2005, check_rows, outcome, outcomes
from validation.cases.members import bar, uniform

DIN, SP_16, TIMBER, ALUMINIUM = "din18800-2:1990", "sp16.13330:2017", "en1995-1-1:2004", "en1999-1-1:2007"
I_200 = {"shape": "I", "h": "200 mm", "b": "120 mm", "t_w": "7 mm", "t_f": "12 mm", "fabrication": "extruded"}
# The section, the material, the values set, and a factor on the loads.
MAKES = {
    EN_2005: ({"name": "HEA 240"}, {"grade": "S355"}, {}, 1),
    "en1993-1-1:2022": ({"name": "IPE 360"}, {"grade": "S235"}, {}, 0.6),
    "en1993-2:2006": ({"name": "RHS 200x100x8"}, {"grade": "S355"}, {}, 0.5),
    "en1993-1-1:2005+de": ({"name": "HEB 200"}, {"grade": "S235"}, {}, 0.7),
    DIN: ({"name": "HEB 200", "class": 1}, {"grade": "St37"}, {}, 0.7),
    SP_16: ({"name": "30K1"}, {"grade": "C245"}, {"gamma_c": "0.95"}, 1),
    ALUMINIUM: (I_200, {"grade": "6082 T6"}, {"transverse_welds": "none"}, 0.15),
    TIMBER: (
        {"shape": "rectangle", "b": "140 mm", "h": "360 mm"},
        {"grade": "GL24h", "service_class": 1},
        {},
        0.3,
    ),
}
LENGTH = 5
# Compression, the moments at the start, the middle and the end, the axis, and whether it is held.
LOADINGS = [
    (600, (0, 0, 0), "y", False),
    (300, (50, 50, 50), "y", False),
    (300, (70, 20, -30), "y", False),
    (200, (0, 60, 0), "y", False),
    (0, (-80, 40, -80), "y", False),
    (-300, (40, 40, 40), "y", False),
    (200, (15, 15, 15), "z", True),
    (1300, (90, 90, 90), "y", True),
    (30_000, (0, 0, 0), "y", False),
]


def row_and_model(code, N, moments, axis, held):
    section, material, given, factor = MAKES[code]
    N, (start, middle, end) = N * factor, np.multiply(moments, factor)
    load = 8 * (middle - (start + end) / 2) / LENGTH**2
    V = abs(end - start) / LENGTH + load * LENGTH / 2
    row = {"section" if key == "name" else key: value for key, value in (section | material | given).items()}
    row |= {"duration": "medium", "bending_axis": axis, "held": held, "N": si(N, "kN"), "V": si(V, "kN")}
    row |= dict.fromkeys(("L", "L_cr", "L_LT"), si(LENGTH, "m"))
    if start == middle == end:
        row |= {"M": si(start, "kNm")}
    else:
        row |= {
            "M_start": si(start, "kNm"),
            "M_mid": si(middle, "kNm"),
            "M_end": si(end, "kNm"),
            "sways": "no",
        }
    keys = {"materials": {"steel": material}, "combinations": {"ULS": {"design": 1, "duration": "medium"}}}
    # A table takes its forces as given, so the model's are not amplified either.
    first_order = {"in_large_displacements": False} if code == SP_16 else {"second_order": False}
    keys |= {"set": given | (first_order if code != TIMBER else {})} | (
        {"out_of_plane": "held"} if held else {}
    )
    return row, bar(section, "", LENGTH, N, (start, end), [uniform(load)] if load else [], axis, **keys)


@pytest.mark.parametrize("code", MAKES)
def test_rows_give_what_check_gives_for_the_model(code):
    loadings = LOADINGS if code in (EN_2005, DIN, SP_16, TIMBER, ALUMINIUM) else LOADINGS[1:3]
    rows, models = zip(*(row_and_model(code, *loading) for loading in loadings), strict=True)
    for found, model in zip(
        outcomes(check_rows(list(rows), code, methods="equivalent_member")), models, strict=True
    ):
        Path("model.yaml").write_text(yaml.safe_dump(model), encoding="utf-8")
        expected = clausework.check("model.yaml", code, methods="equivalent_member")[code]
        assert found["status"] == expected.verdict, found
        if expected.verdict != "incomplete":
            assert found["utilisation"] == pytest.approx(expected.utilisation, rel=2e-3), found
        if expected.utilisation is not None and expected.verdict != "incomplete":
            assert found["clause"] == expected.governing.clause


def test_critical_loads_that_the_user_brings_give_what_they_give_in_a_model():
    brought = {"N_cr": "5200 kN", "N_cr_op": "1900 kN", "M_cr": "310 kNm"}
    forces = {"N": "-400 kN", "V": "20 kN", "M": "60 kNm"}
    model = bar("HEA 240", "S355", 5, 1, results={"design": {"members": {"bar": brought | forces}}})
    row = {"section": "HEA 240", "grade": "S355"} | brought | forces
    expected = check(model | {"set": {"sways": False}})
    assert outcome(row, compression="negative")["utilisation"] == pytest.approx(expected.utilisation)


def test_a_users_pack_checks_rows_as_it_checks_models():
    Path("office.yaml").write_text(
        "format: 1\npack: office\nextends: mechanics\nrequires: {euler: U}\nrules:\n"
        "  margin: {input: given}\n"
        "  U: {clause: '4', check: {limit_state: in_plane, method: euler}, formula: margin / alpha_cr_1}\n",
        encoding="utf-8",
    )
    row = {"A": "50 cm2", "I_y": "2000 cm4", "E": "200 GPa", "L_cr": "4 m", "N": "500 kN", "margin": 3}
    found = outcome(row, "office", rules="office.yaml")
    assert found["utilisation"] == pytest.approx(3 * 500e3 / (np.pi**2 * 200e9 * 2000e-8 / 16))
    assert (found["status"], found["clause"]) == ("pass", "4")


def test_the_chosen_method_decides():
    row = {"section": "HEB 200", "grade": "S235", "L_cr": "4 m", "L_LT": "4 m", "N": "500 kN"}
    row |= {"M": "30 kNm", "V": "0"}
    assert outcome(row)["method"] == "equivalent_member"
    assert outcome(row, methods="general")["method"] == "general"


def test_moment_gradient_factors_of_a_narrow_rectangle():
    """Timoshenko: M_cr L / sqrt(EI GI_t) is 28.3 / 8 for a uniform load, and 5.56 for one end moment."""
    start, middle, end = np.array([[1, 1, 1], [0, 1, 0], [1, 0.5, 0]]).T
    factors = moment_gradient_factor(start, middle, end, np.zeros(3))
    assert factors * np.pi == pytest.approx([np.pi, 28.3 / 8, 5.56], rel=2e-3)


def untidy_row(draw: random.Random) -> dict:
    length = draw.choice([2, 5, 14])
    M = draw.choice([0, 20, 150])
    row = {
        "section": draw.choice(["HEA 240", "IPE 600", "SHS 100x5", "CHS 168.3x5"]),
        "grade": draw.choice(["S235", "S355", "S355", "S460", "C24", "S999", ""]),
        "class": draw.choice(["1", "3", ""]),
        "R_y": draw.choice(["230 MPa", "230 MPa", ""]),
        "gamma_c": draw.choice(["0.9", "0.9", "1", ""]),
        "bending_axis": draw.choice("yyz"),
        "held": draw.choice(["", "", "yes"]),
        "N": f"{draw.choice([-200, 0, 100, 900])} kN",
        "M": f"{M} kNm",
        "V": "10 kN",
    }
    row |= {name: draw.choice([f"{length} m"] * 4 + ["3 m", ""]) for name in ("L", "L_cr", "L_LT")}
    if draw.random() < 0.3:
        row |= {"M_start": f"{M} kNm", "M_end": f"{-M / 2} kNm", "sways": draw.choice(["yes", "no", ""])}
    return row


def test_a_row_does_not_depend_on_the_others(monkeypatch, count=24):
    draw = random.Random(7)
    rows, codes = [untidy_row(draw) for _ in range(count)], [EN_2005, DIN, SP_16]
    monkeypatch.setattr(blocks, "BLOCK", 16)
    monkeypatch.setattr(kinds, "BLOCK", 16)
    together = check_rows(rows, codes).to_dict()["rows"]
    assert {code["status"] for row in together for code in row["codes"]} == {"pass", "fail", "incomplete"}
    for row, found in zip(rows, together, strict=True):
        (alone,) = check_rows([row], codes).to_dict()["rows"]
        assert found["codes"] == [pytest.approx(code) for code in alone["codes"]], row
        assert found["message"] == alone["message"], row
