from pathlib import Path

import clausework
import openpyxl
import pytest
from models import DRAFT, EN_2005

BOTH = ("--code", EN_2005, "--code", DRAFT)


def lengths(text):
    found = clausework.sweep_rule("L", {"L": text}, EN_2005)
    return [case["inputs"]["L"] for case in found.cases]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.1..0.3 m step 0.1", [0.1, 0.2, 0.3]),
        ("1 m..2 m step 40 cm", [1, 1.4, 1.8]),
        ("300 cm..1m step 1m", [3, 2, 1]),
        ("1, 2.5 m", [1, 2.5]),
        ("1,2,4 m", [1, 2, 4]),
        ("4,5 m; 600 cm", [4.5, 6]),
        ("1 m, 2..3 m step 1 m", [1, 2, 3]),
        (["1 m", "20 cm"], [1, 0.2]),
    ],
)
def test_values(text, expected):
    assert lengths(text) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,5 m", "may part values or mark decimals"),
        ("1,5 m, 2,5 m", "may part values or mark decimals"),
        ("1,000,000 mm", "may part values or mark decimals"),
        ("1..3 m", "write a range as in"),
        ("1..3 m step 0 m", "greater than zero"),
        ("1..3 m step 1 kN", "expected a length"),
        ("0..1 m step 1e-12 m", "the limit is 1,000,000"),
        ("1, 2", "has no unit"),
        ("1 m,,2 m", "empty"),
    ],
)
def test_bad_values(text, cause):
    with pytest.raises(clausework.InputError, match=cause):
        lengths(text)


def test_the_gap_at_the_papers_columns(run):
    Path("balaz.yaml").write_text(clausework.example("balaz-2023"), encoding="utf-8")
    vary = {"curve": "b", "lambda_bar": [1.4837, 2.0747], "gamma_M1": 1.1}
    found = clausework.sweep_rule("U_II", vary, [f"{EN_2005}+balaz", f"{DRAFT}+balaz"], rules="balaz.yaml")
    draft = [case["results"][f"{DRAFT}+balaz"]["U_II"] for case in found.cases]
    assert draft == pytest.approx([0.850, 0.734], abs=5e-4)
    (gap,) = found.differences
    assert (gap["difference"], gap["inputs"]["lambda_bar"]) == (pytest.approx(0.266, abs=5e-4), 2.0747)
    run("audit", "--rules", "balaz.yaml", "--code", f"{DRAFT}+balaz")
    with pytest.raises(clausework.InputError, match="the sweep reads this file"):
        found.write_table("balaz.yaml")


def test_the_largest_difference_in_text_and_in_a_workbook(run):
    given = ("curve=b,a", "axis=y", "section_class=3", "L=12m", "f_y=235 MPa")
    result = run("sweep", "e_bow", *given, *BOTH, "-o", "bows.xlsx", "--plot", "bows.svg")
    assert f"is 17.1 mm at curve = a: 40 mm under {EN_2005}, 22.91 mm under {DRAFT}." in result.stdout
    assert f"f_y does not enter e_bow under {EN_2005}" in result.stderr
    header, _, row = openpyxl.load_workbook("bows.xlsx").active.values
    assert dict(zip(header, row, strict=True))[f"e_bow {EN_2005} [mm]"] == 40
    assert "largest difference 17.1 mm" in Path("bows.svg").read_text(encoding="utf-8")


def test_a_case_without_a_value_shows_its_reason(run, run_json):
    arguments = ("sweep", "f_y", "grade=S235", "t_max=10, 500 mm", "--code", EN_2005)
    thin, thick = run_json(*arguments)["cases"]
    assert (thin["results"], thin["reasons"]) == ({EN_2005: {"f_y": 235e6}}, {})
    assert thick["results"] == {EN_2005: {"f_y": None}}
    assert thick["reasons"][EN_2005] in run(*arguments).stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("chi", "curve=a", "lambda_bra=1", *BOTH), "Did you mean 'lambda_bar'"),
        (("chi", "curve=a", "lambda_bar=1", "f_y=235MPa", *BOTH), "chi would not use it"),
        (("lambda_bar", "N_cr=1kN", *BOTH), "needs its class"),
        (("alpha", "curve=a,x", *BOTH), "'x' is not one of"),
        (("alpha", "curve=a"), "--code"),
        (("alpha", *BOTH), "nothing is varied"),
        (("alpha", "curve=a", "--plot", "a.jpg", *BOTH), ".png or .svg"),
        (("alpha", "curve=a", "-o", "nowhere/a.csv", *BOTH), "no such folder"),
        (("alpha", "curve=a", "--jobs", "2", *BOTH), "for a model's sweep"),
    ],
)
def test_bad_sweeps(run, arguments, cause):
    assert cause in run("sweep", *arguments, status=2).stderr
