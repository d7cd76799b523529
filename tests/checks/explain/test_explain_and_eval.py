"""Values are from examples 1 and 2b of Baláž et al. (2023)."""

import re

import pytest
from pytest import approx

OLD, DRAFT = "en1993-1-1:2005", "en1993-1-1:2021-draft"


def test_a_step_shows_clause_formula_numbers_and_result(run, model):
    text = run("explain", model(), "e_0", "--code", OLD).stdout
    for part in (
        "5.3.2(11), eq. 5.10; source balaz-2023, eq. 19 (secondary)",
        "if lambda_bar > lambda_0: yes (2.075 > 0.2)",
        "= alpha * (lambda_bar - lambda_0) * M_Rk / N_Rk",
        "= 0.34 * (2.075 - 0.2) * 50.34 kNm / 2715 kN",
        "= 17.65 mm",
        "6.3.1, Table 6.1",
        "SET in the model",
        "--depth all",
    ):
        assert part in text
    assert "curve == 'b'" in text and "curve == 'a'" not in text


def test_the_whole_derivation_shows_each_step_once(run, model):
    text = run("explain", model(), "--code", OLD, "--depth", "all").stdout
    assert "U_eigenmode = 1.000" in text and "s = 7.800 m" in text
    assert "from the solver" in text and "from the model" in text
    assert "leaves out" not in text and "deeper:" not in text
    assert len(re.findall(r"\] gamma_M1 = ", text)) == 1
    assert re.search(r"see .*gamma_M1 \[\d+\]", text)


def test_a_small_depth_hides_no_set_value(run, model):
    text = run("explain", model(), "--code", OLD, "--depth", "0").stdout
    assert "[2]" not in text and "not taken from the code: gamma_M1" in text


def test_a_rule_names_its_pack_if_that_is_not_the_base(run, model):
    assert f"; from {DRAFT};" in run("explain", model(), "e_0", "--code", DRAFT).stdout


def test_json_has_one_derivation_for_each_code(run_json, model):
    document = run_json("explain", model(), "e_0")
    assert document["format"] == 1
    assert [code["value"] for code in document["codes"]] == approx([17.651e-3, 11.819e-3], rel=1e-3)
    steps = document["codes"][0]["steps"]
    assert "gamma_M1" in [steps[index]["rule"] for index in steps[0]["inputs"]]


def test_member_and_method_narrow_the_choice(run_json, model):
    path = model(name="linked-columns")
    assert run_json("explain", path, "--member", "light lower")["value"] == approx(0.736, abs=1e-3)
    assert run_json("explain", path, "--method", "bow")["codes"][0]["check"]["decides"]


def test_a_code_without_the_method_is_left_out_with_a_note(run, model):
    result = run("explain", model(name="arch-hingeless"), "--method", "arch_table")
    assert "= 0.944" in result.stdout and f"{DRAFT} is left out" in result.stderr


def test_eval(run, run_json):
    given = ["alpha=0.34", "lambda_bar=1.4837", "M_Rk=50.337 kNm", "N_Rk=2714.72kN", "gamma_M1=1.1"]
    assert "e_0 = 10.51 mm" in run("eval", OLD, "e_0", *given).stdout.splitlines()[0]
    assert run_json("eval", OLD, "e_0", *given)["value"] == approx(10.51e-3, rel=1e-3)


def test_eval_lists_all_missing_inputs(run):
    result = run("eval", OLD, "e_0", status=2)
    assert result.stdout == ""
    assert all(name in result.stderr for name in ("alpha_cr", "fabrication", "W_el_z", "M_Rk"))


def test_eval_gives_the_reason_for_no_value(run, run_json):
    arguments = ("eval", OLD, "f_y", "grade=S235", "t_max=900 mm")
    assert "out of range" in run(*arguments, status=3).stdout
    assert run_json(*arguments, status=3)["value"] is None


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["chi", "lambda_bar"], "not name=value"),
        (["chi", "curve=a", "curve=b"], "given twice"),
        (["chi", "lamda_bar=1"], "Did you mean 'lambda_bar'"),
        (["lambda_bar", "N_cr=630"], "has no unit"),
        (["chi", "--depth", "-1"], "number of levels"),
    ],
)
def test_eval_refuses(run, arguments, cause):
    assert cause in run("eval", OLD, *arguments, status=2).stderr
