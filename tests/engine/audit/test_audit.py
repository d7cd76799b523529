import json
from pathlib import Path

import pytest
from clausework import audit

ONE = "examples: [{expect: 1}]"


def faults(folder):
    return [(fault.kind, fault.rule) for fault in audit("child", rules=folder).packs[0].faults]


def cases(*conditions, more=""):
    listed = (f'{{when: "{when}", formula: 1}}' if when else "{formula: 1}" for when in conditions)
    return f"r: {{cases: [{', '.join(listed)}], examples: [{{given: {{r: 1}}, expect: 1}}], {more}}}"


def test_the_built_in_packs_have_no_fault(run):
    assert run("audit").startswith("PASS")


@pytest.mark.parametrize(
    ("keys", "kinds"),
    [
        ("clause: '1', source: book, evidence: primary", []),
        ("clause: '1', evidence: unverified", []),
        ("source: book, evidence: primary", ["clause"]),
        ("clause: '1', evidence: secondary", ["source"]),
        ("clause: '1', source: 'bok, p. 2', evidence: unverified", ["source"]),
        ("clause: '1', source: book", ["evidence"]),
    ],
)
def test_provenance(child, keys, kinds):
    assert faults(child(f"r: {{parameter: 1, {keys}, {ONE}}}", defaults="{}")) == [(k, "r") for k in kinds]


def test_a_new_body_does_not_inherit_stated_evidence(child):
    assert faults(child("limit: {parameter: 5 mm}", defaults="{}")) == [("evidence", "limit")]


@pytest.mark.parametrize(
    ("rule", "kind"),
    [
        ("r: {parameter: 2, examples: [{expect: 1}]}", "example"),
        ("r: {parameter: 1, examples: [{given: {nothing: 1}, expect: 1}]}", "example"),
        ("r: {parameter: 1}", "dead"),
        ("r: {input: given}", "dead"),
        (f"r: {{cases: [{{when: flag, formula: 1}}, {{formula: 2}}], {ONE}}}", "unreached"),
        (f"r: {{cases: [{{when: not flag, formula: 2}}, {{formula: 1}}], {ONE}}}", "unreached"),
        (
            "r: {table: {rows_by: kind, rows: {a: 1}}, examples: [{given: {kind: b}, expect: out_of_range}]}",
            "unreached",
        ),
        (
            "r: {interpolate: {rows_by: x, rows: {1 m: 1, 2 m: 2}}, examples: [{expect: missing}]}",
            "unreached",
        ),
        (f"r: {{cases: [{{when: flag, formula: 1}}], {ONE}}}", "gap"),
        (f"r: {{cases: [{{when: flag or not flag, formula: 1}}, {{formula: 2}}], {ONE}}}", "shadowed"),
    ],
)
def test_each_fault_fails_the_audit_at_its_line(child, run, rule, kind):
    found = json.loads(run("audit", "--rules", child(rule), "--code", "child", "--json", status=1))
    assert [(f["kind"], f["rule"], f["line"]) for f in found["codes"][0]["faults"]] == [(kind, "r", 7)]


@pytest.mark.parametrize("formula", ["nothing", "x", "x + 1"])
def test_a_pack_that_does_not_load_is_a_fault_and_the_others_are_audited(child, run, formula):
    folder = child(f"r: {{formula: {formula}}}")
    packs = {pack.code: pack for pack in audit(rules=folder).packs}
    assert [fault.kind for fault in packs["child"].faults] == ["load"]
    assert packs["base"].coverage
    assert "child.yaml:7" in run("audit", "--rules", folder, status=1)


@pytest.mark.parametrize(
    ("conditions", "kinds"),
    [
        (["x <= 4 cm", "40 mm < x"], []),
        (["x < 1 m", "x > 1 m"], ["gap"]),
        (["x <= 1 m", "x >= 2 m"], ["gap"]),
        (["x < 1 m", "x == 1 m", "x > 1 m"], []),
        (["x < limit", "limit <= x"], []),
        (["x < limit", "x >= 10 mm"], ["gap"]),
        (["kind in ('a', 'b')", "kind == 'c'"], []),
        (["kind == 'a'", "kind == 'c'"], ["gap"]),
        (["flag and kind != 'a'", "flag == false", "'a' == kind"], []),
        (["given(x)", "not given(x)"], []),
        (["x > 1 m", "x > 2 m", None], ["shadowed"]),
        (["x > 2 m", "x > 1 m", None], []),
        (["kind != 'a'", "kind == 'b' and flag", None], ["shadowed"]),
    ],
)
def test_gaps_and_shadows(child, conditions, kinds):
    assert [kind for kind, _ in faults(child(cases(*conditions))) if kind != "unreached"] == kinds


def test_a_gap_is_named_unless_the_range_excludes_it(child, run):
    assert "when 1 m < x < 2 m" in run("audit", "--rules", child(cases("x <= 1 m", "x >= 2 m")), status=1)
    assert ("gap", "r") not in faults(
        child(cases("x <= 1 m", more="valid: {when: x < 1 m, otherwise: wide}"))
    )


def test_a_case_is_reached_through_a_copy_and_a_helper_lives_through_its_user(child):
    folder = child(
        "y: {input: given, unit: mm}",
        "r: {cases: [{when: x > 1 m, formula: 1}, {formula: 2}], examples: [{given: {x: 0 m}, expect: 2}]}",
        "r_y: {like: r, with: {x: y}, examples: [{given: {y: 2 m}, expect: 1}]}",
    )
    assert faults(folder) == []


def test_notices_are_no_faults(child):
    (pack,) = audit("child", rules=child("U: {formula: k * x / 1 m}")).packs
    assert not pack.faults
    assert [(n.kind, n.rule) for n in pack.notices] == [("omitted_choice", "k"), ("unused", "limit")]


def test_a_parents_example_holds_for_the_parent(child):
    folder = child("r: {formula: k, examples: [{given: {kind: a}, expect: 1}]}")
    annex = "format: 1\nannex: site\nof: child\nrules:\n  k: {parameter: 7, evidence: unverified}"
    Path(folder, "site.yaml").write_text(annex, encoding="utf-8")
    (pack,) = audit("child+site", rules=folder).packs
    assert (pack.faults, pack.unverified) == ((), ("k",))


def test_coverage_and_clauses(child, run):
    folder = child()
    (pack,) = audit("base", rules=folder).packs
    assert [row.clause for row in pack.coverage] == ["2.1", "2.9", "2.10(1)", "3", "Annex A"]
    assert [(row.rules, row.checks) for row in pack.under("2.10")] == [(("k",), ("U",))]
    assert [row.clause for row in pack.under("2.1")] == ["2.1"]
    assert "Fatigue." in run("audit", "--rules", folder, "--clause", "3.4")
    assert "Fatigue." in run("audit", "--rules", folder, "--code", "base")
    assert "Fatigue." not in run("audit", "--rules", folder)


def test_bad_input(run):
    assert "there is no code" in run("audit", "--code", "nothing", status=2)
    assert "no rule has clause" in run("audit", "--clause", "99.9", status=2)


def test_text_stays_text(child, run):
    folder = child(header='not_covered: {"9": "[red]<b>Свод\\e[2J"}')
    assert "[red]<b>Свод\\x1b[2J" in run("audit", "--rules", folder, "--code", "child")
