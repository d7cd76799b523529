import json
from dataclasses import astuple

import pytest
from clausework import diff

OLD, DRAFT = "en1993-1-1:2005", "en1993-1-1:2021-draft"


def changes(folder, first="base"):
    return {change.name: change for change in diff(first, "child", rules=folder).changes}


def test_the_draft(run):
    found = {change["rule"]: change for change in json.loads(run("diff", OLD, DRAFT, "--json"))["changes"]}
    assert "gamma_M1" in found["e_0"]["dropped"]
    assert {"U_eigenmode", "U_general"} <= set(found["e_0"]["checks"])
    assert {"U_section", "U_bow"}.isdisjoint(found["e_0"]["checks"])
    assert [found[name]["kind"] for name in ("e_bow", "beta_bow", "bow_elastic")] == [
        "formula",
        "added",
        "removed",
    ]
    assert "chi" not in found
    text = run("diff", OLD, DRAFT)
    assert text.index("no longer uses chi and gamma_M1") < text.index("Renumbered")


def test_cells_and_parameters(child):
    found = changes(
        child("k: {table: {rows_by: kind, rows: {a: 1.0, b: 3, c: 4}}}", "limit: {parameter: 2 cm}")
    )
    assert [astuple(v) for v in found["k"].values] == [("b", None, "2", "3"), ("c", None, None, "4")]
    assert [astuple(v) for v in found["limit"].values] == [(None, None, "10 mm", "2 cm")]
    assert {(change.kind, change.checks) for change in found.values()} == {("value", ("U",))}


@pytest.mark.parametrize("rule", ["limit: {parameter: 1 cm}", "U: {formula: (k*x)/limit, title: New}"])
def test_another_spelling_is_no_change(child, rule):
    assert not changes(child(rule))


def test_a_new_range_is_a_change_of_formula(child, run):
    folder = child("limit: {valid: {when: x < 1 m, otherwise: wide}}")
    assert changes(folder)["limit"].kind == "formula"
    assert "+ out of range unless x < 1 m" in run("diff", "base", "child", "--rules", folder)


def test_renumbering_evidence_and_order(child):
    header = "renumber: {'2.1': '7'}\ninherited: unverified\nrequires: {strength: [V, U]}"
    folder = child("V: {check: {limit_state: strength, method: other}, formula: 1}", header=header)
    found = diff("base", "child", rules=folder)
    assert [astuple(moved) for moved in found.renumbered] == [("2.1", "7", ("U", "flag", "kind", "x"))]
    assert [astuple(order) for order in found.requirements] == [("strength", ("U",), ("V", "U"))]
    assert "4 from primary to unverified" in str(found)


def test_a_copy_appears_only_for_its_own_change(child):
    found = changes(child("N_b_Rd: {formula: chi * N_Rk}", parent=OLD), OLD)
    assert list(found) == ["N_b_Rd"]
    assert "U_equivalent_member" in found["N_b_Rd"].checks
    rebound = child("N_b_Rd_ip: {like: N_b_Rd, with: {N_cr: N_Ed_span}}", parent=OLD)
    assert {name: c.gained for name, c in changes(rebound, OLD).items()} == {"lambda_bar_ip": ("N_Ed_span",)}


def test_same_and_unknown_codes(run):
    assert "No rule differs" in run("diff", OLD, OLD)
    assert "there is no code" in run("diff", OLD, "nothing", status=2)
