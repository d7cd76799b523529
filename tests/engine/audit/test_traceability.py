import json
from pathlib import Path

import pytest
from clausework import check, example, traceability

CODE = "en1993-1-1:2005"


@pytest.fixture
def model():
    Path("model.yaml").write_text(example("column-fixed-pinned"), encoding="utf-8")
    return "model.yaml"


def test_the_matrix(model, run):
    (matrix,) = json.loads(run("audit", model, "--code", CODE, "--json"))["codes"]
    row = next(row for row in matrix["results"] if row["method"] == "eigenmode")
    assert (row["clause"], row["overridden"]) == ("5.3.2(11)", ["gamma_M1"])
    assert "e_0" in row["rules"]
    assert matrix["rules"]["e_0"]["source"] == "balaz-2023, eq. 19"
    assert "balaz-2023" in matrix["sources"]
    assert "gamma_M1 = 1.1" in run("audit", model)


@pytest.mark.parametrize(
    ("clause", "methods"),
    [
        ("5.3.2", {"eigenmode", "bow", "sway_member", "equivalent_member", "section", "shear"}),
        ("5.3.2(11)", {"eigenmode"}),
        ("6.1", {"section", "sway_member"}),
        ("6.4", set()),
    ],
)
def test_results_that_rest_on_a_clause(model, clause, methods):
    (matrix,) = traceability(model, CODE, clause=clause).codes
    assert {result.check.method for result in matrix.results} == methods


def test_a_mistyped_clause_is_refused(model, run):
    assert "no rule has clause" in run("audit", model, "--clause", "99.9", status=2)


def test_strict_names_the_rule_and_gives_no_pass(model, child, run):
    arguments = (
        "check",
        model,
        "--code",
        "child",
        "--rules",
        child("e_0: {evidence: unverified}", parent=CODE),
    )
    run(*arguments)
    text = run(*arguments, "--strict", status=3)
    assert text.startswith("INCOMPLETE")
    assert "Unverified rules: e_0" in text
    assert json.loads(run(*arguments, "--strict", "--json", status=3))["codes"][0]["unverified"] == ["e_0"]


def test_strict_heeds_only_what_decides_and_a_failure_stands(model, child):
    folder = child("e_bow: {evidence: unverified}", parent=CODE)
    assert check(model, "child", rules=folder, strict=True).verdict == "pass"
    assert check(model, "child", rules=folder, strict=True, methods="bow").verdict == "fail"


@pytest.mark.parametrize(("evidence", "verdict"), [("unverified", "incomplete"), ("primary", "pass")])
def test_strict_heeds_the_rule_that_waives_a_check(model, child, evidence, verdict):
    folder = child(
        f"is_stocky: {{formula: 1 < 2, evidence: {evidence}}}",
        "U_wall: {check: {limit_state: strength, method: wall}, formula: 2,"
        " required: {when: not is_stocky, otherwise: the wall is stocky}}",
        header="requires: {wall: [U_wall]}",
        parent=CODE,
    )
    result = check(model, "child", rules=folder, strict=True)["child"]
    assert (result.verdict, result.unverified) == (verdict, ("is_stocky",) * (evidence == "unverified"))
