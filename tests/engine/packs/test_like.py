import pytest
from toy_standard import evaluate, extend, load, per_tree, refusal

GROUP = """
a: {parameter: 1 m, unit: m}
b: {parameter: 10 m, unit: m}
k: {parameter: 2}
j: {parameter: 5}
p: {formula: k * a, unit: m, clause: "1", evidence: primary}
q: {formula: p + 1 m, unit: m, clause: "2", evidence: primary}
q_b: {like: q, with: {a: b}}
"""


@pytest.mark.parametrize(
    ("child", "expected"),
    [
        ("", {"q": 3, "q_b": 21, "p_b": 20}),
        ("p: {formula: 3 * a}", {"q": 4, "q_b": 31}),
        ("p_b: {formula: 7 * b}", {"q": 3, "q_b": 71}),
        ("q_b: {formula: p_b + 2 m}", {"q": 3, "q_b": 22}),
        ("q_b: {like: q, with: {k: j}}", {"q_b": 6}),
        ("q_b_j: {like: q_b, with: {k: j}}", {"q_b": 21, "q_b_j": 51}),
        ("p_b_j: {like: p_b, with: {k: j}}", {"p_b_j": 50}),
        ("q_s: {like: q, with: {a: b, k: j}}", {"q_s": 51}),
        ("d: {formula: a - b, unit: m}\nd_s: {like: d, with: {a: b, b: a}}", {"d": -9, "d_s": 9}),
        # The group of c holds a copy that a later name makes.
        ("c: {formula: p_b + k * a, unit: m}\nc_j: {like: c, with: {k: j}}", {"c": 22, "c_j": 55}),
    ],
)
def test_copies(tmp_path, child, expected):
    evaluation = evaluate(extend(tmp_path, GROUP, child))
    assert {name: per_tree(evaluation, name)[0] for name in expected} == expected


@pytest.mark.parametrize(("given", "expected"), [({"p": 4}, 5), ({"p": 4, "p_b": 6}, 7), ({"a": 4}, 21)])
def test_a_value_given_for_the_group_holds_for_its_uses(tmp_path, given, expected):
    assert per_tree(evaluate(load(tmp_path, GROUP), **given), "q_b")[0] == expected


def test_what_a_like_rule_says_of_itself_is_kept(tmp_path):
    rules = extend(tmp_path, GROUP, "q_b: {clause: '9', evidence: unverified, unit: mm}").rules
    found = [(rules[name].clause, rules[name].evidence, rules[name].unit) for name in ("q_b", "p_b")]
    assert found == [("9", "unverified", "mm"), ("1", "primary", "m")]


WITH_INPUT = GROUP + "g: {input: tree.girth, unit: m, formula: a}\nh: {formula: 2 * g, unit: m}\n"


@pytest.mark.parametrize(("key", "expected"), [("none", [20] * 4), ("tree.girth", [0.2, 20, 0.6, 0.4])])
def test_a_copy_takes_the_input_that_it_names(tmp_path, key, expected):
    rules = f"h_b: {{like: h, with: {{a: b}}}}\ng_b: {{like: g, with: {{a: b}}, input: {key}}}"
    assert per_tree(evaluate(load(tmp_path, WITH_INPUT + rules)), "h_b") == expected


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("g_b: {like: g, with: {a: b}}", "tree.girth may not be meant for g_b"),
        ("h_b: {like: h, with: {a: b}}", "tree.girth may not be meant for g_b"),
        ("height_b: {like: height, with: {a: b}}", "height does not rest on a"),
        ("q_j: {like: q, with: {j: k}}", "q does not rest on j"),
        (
            "q_c: {like: q, with: {a: heigth}}",
            "toy.yaml:13: rule p_c: there is no rule 'heigth'. Did you mean",
        ),
        ("q_k: {like: q, with: {a: k}}", "where a length is expected"),
        ("z: {like: q, with: {a: b}}", "with a suffix"),
        ("p_b: {like: p, with: {k: j}}", "gives p_b a different meaning"),
        ("r: {formula: r_b}\nr_b: {like: r, with: {a: b}}", "cycle"),
    ],
)
def test_refused(tmp_path, rules, message):
    assert message in refusal(load, tmp_path, WITH_INPUT + rules)
