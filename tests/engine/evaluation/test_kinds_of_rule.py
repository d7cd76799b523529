import numpy as np
import pytest
from clausework.engine.evaluation.evaluator import Evaluation
from clausework.engine.language.vocabulary import Labels
from clausework.engine.tracing.trace import trace
from toy_standard import NAN, Orchard, about, evaluate, justification_at, load, per_tree

M, R, A = "missing", "out_of_range", "not_applicable"

# The rule x, and for each tree its value or the reason why it has none.
RULES = [
    ("{input: tree.girth, unit: cm}", [0.1, M, 0.3, 0.2]),
    ("{input: tree.girth, unit: cm, formula: height / 4}", [0.1, 0.5, 0.3, 0.2]),
    ("{input: given}", [M] * 4),
    ("{parameter: 25 cm, unit: m}", [0.25] * 4),
    ("{formula: height / girth}", [10, M, 10, 20]),
    ("{formula: 6 m / (height - 1 m)}", [R, 6, 3, 2]),
    ("{formula: sort == 'apple'}", [1, 0, R, M]),
    ("{formula: staked or girth > 25 cm}", [1, 1, 1, 0]),
    ("{cases: [{when: girth < 15 cm, formula: 1}, {formula: 2}]}", [1, M, 2, 2]),
    (
        "{cases: [{when: staked, unstable: falls}, {when: height < 4 m, formula: 2}]}",
        ["unstable"] * 2 + [2, R],
    ),
    ("{formula: 1, required: {when: staked, otherwise: o}}", [1, 1, "not_required", "not_required"]),
    (
        "{formula: 1, valid: {when: height < 2 m, otherwise: o}, applies: {when: staked, otherwise: o}}",
        [1, R, A, A],
    ),
    ("{formula: 1, valid: {when: girth < 25 cm, otherwise: o}}", [1, M, R, 1]),
    ("{table: {rows_by: sort, rows: {'apple, plum': 1, pear: '-'}}}", [1, R, R, M]),
    ("{table: {rows_by: height, rows: {up to 100 cm: 5, below 3 m: 6, over 3 m: 7}}}", [5, 6, R, 7]),
    (
        "{table: {rows_by: height, columns_by: girth, columns: [up to 20 cm, otherwise],"
        " rows: {below 3 m: [1, 2], from 3 m: [3, 4]}}}",
        [1, M, 4, 3],
    ),
    ("{interpolate: {rows_by: height, rows: {150 cm: 10, 2.5 m: 20, 4 m: 50}}}", [R, 15, 30, 50]),
    ("{interpolate: {rows_by: height, rows: {1 m: 1, 2 m: '-', 3 m: 3, 5 m: count}}}", [1, R, 3, 2.5]),
    ("{interpolate: {rows_by: 1 m / (height - 1 m), rows: {0: 0, 1: 6}}}", [R, 6, 3, 2]),
    ("{solver: shade, using: {height: 3 * height}, unit: m}", [6, 12, 18, 24]),
    ("{solver: shade, using: {height: girth}, unit: m}", [M] * 4),
    ("{largest: height, over: lane, unit: m}", [3, 4, 3, 4]),
    ("{smallest: height, among: not staked, over: orchard, unit: m}", [3] * 4),
    ("{largest: girth, over: lane, unit: m}", [0.3, M, 0.3, M]),
    ("{largest: height, among: girth > 0 m, over: lane, unit: m}", [3, M, 3, M]),
    ("{largest: height, among: height > 3 m, over: lane, unit: m}", [A, 4, A, 4]),
    ("{largest: height, among: height > 3 m, otherwise: 9 m, over: lane, unit: m}", [9, 4, 9, 4]),
    ("{value_of: girth, where_smallest: height, over: lane, unit: m}", [0.1, M, 0.1, M]),
    ("{largest: crop, over: seasons, unit: kg}", [15, 20, 35, 40]),
    ("{value_of: crop, where_smallest: abs(crop - 21 kg), over: seasons, unit: kg}", [15, 20, 30, 20]),
    ("{iterate: {start: 1, repeat: (x + height / 1 m / x) / 2}}", [1, 2**0.5, 3**0.5, 2]),
    ("{iterate: {start: 1, repeat: 3 - x}}", [R] * 4),
    ("{iterate: {start: girth, repeat: x / 2 + 1 m}, unit: m}", [2, M, 2, 2]),
]


def outcomes(evaluation):
    faults = [justification_at(evaluation, row).fault for row in range(4)]
    values = per_tree(evaluation)
    assert [fault is not None for fault in faults] == np.isnan(values).tolist()
    return [fault or value for fault, value in zip(faults, values, strict=True)]


@pytest.mark.parametrize(("rule", "expected"), RULES)
def test_value_or_reason(tmp_path, rule, expected):
    evaluation = evaluate(load(tmp_path, f"x: {rule}"))
    assert outcomes(evaluation) == about(expected)
    traced = [trace(evaluation, "x", row=row).value for row in range(4)]
    assert [None if v is None else float(v) for v in traced] == about(
        [None if isinstance(value, str) else value for value in expected]
    )


@pytest.mark.parametrize(
    ("given", "expected"),
    [({"count": 3}, [15, 20, 50, "unstable"]), ({"count": 0}, [A] * 4), ({"crop": 7}, [7] * 4)],
)
def test_number_of_variants(tmp_path, given, expected):
    pack = load(tmp_path, "x: {largest: crop, over: seasons, unit: kg}")
    assert outcomes(evaluate(pack, **given)) == expected


def test_an_unknown_text_that_all_rows_share_is_quoted_at_any_row(tmp_path):
    subject = Orchard()
    subject.input = lambda _: Labels(["quince"], np.zeros(1, np.intp))
    (note,) = justification_at(Evaluation(load(tmp_path, "x: {formula: sort == 'pear'}"), subject), 3).notes
    assert note.startswith("tree.sort of tree 3: ") and "quince" in note


def test_a_given_value_stands_for_every_variant(tmp_path):
    rules = "y: {formula: crop / 1 kg}\nx: {value_of: y, where_largest: crop, over: seasons}"
    assert per_tree(evaluate(load(tmp_path, rules), y=3)) == [3] * 4


def test_rows_are_reduced_within_each_variant(tmp_path):
    rules = "y: {largest: crop, over: lane, unit: kg}\nx: {smallest: y, over: seasons, unit: kg}"
    assert per_tree(evaluate(load(tmp_path, rules))) == [30, 20, 30, 20]


@pytest.mark.parametrize(
    ("table", "keys", "expected"),
    [
        ("height,0 cm,40 cm\n0 m,0,4\n4 m,8,28\n", "columns_by: girth", [4, M, 18, 18]),
        ("height,10 cm,20 cm,30 cm\n1 m,1,,\n3 m,2,3,4\n5 m,,,6\n", "columns_by: girth", [1, M, 4, R]),
        ("\ufeff\r\nheight,x,\r\n1 m, 2,\r\n,,\r\n3 m,4,\r\n", "", [2, 3, 4, R]),
    ],
)
def test_interpolation_from_a_file(tmp_path, table, keys, expected):
    (tmp_path / "t.csv").write_bytes(table.encode())
    pack = load(tmp_path, f"x: {{interpolate: {{rows_by: height, file: t.csv, {keys}}}}}")
    assert outcomes(evaluate(pack)) == about(expected)


@pytest.mark.parametrize(
    "rule",
    [
        "{cases: [{when: height > 9 m, formula: shade / 0 m}, {formula: 1}]}",
        "{cases: [{when: height > 0 m, formula: 1}, {when: shade > 0 m, formula: 2}]}",
        "{formula: height > 0 m or shade > 0 m}",
        "{formula: shade / 1 m, applies: {when: height > 9 m, otherwise: o}}",
        "{input: tree.height, unit: m, formula: shade}",
        "{largest: shade / 1 m, among: height > 9 m, otherwise: 0, over: lane}",
        "{table: {rows_by: height, rows: {up to 9 m: 1, otherwise: shade / 1 m}}}",
    ],
)
def test_a_branch_not_taken_calls_no_solver(tmp_path, rule):
    evaluation = evaluate(load(tmp_path, f"x: {rule}"))
    outcomes(evaluation)
    trace(evaluation, "x")
    assert evaluation.subject.calls == []


def test_fixed_points_against_brute_force(tmp_path):
    inputs = "".join(f"{name}: {{input: tree.{name}}}\n" for name in "uvw")
    pack = load(tmp_path, inputs + "x: {fixed_point: u, where_largest: v + x * w, over: orchard}")
    rng = np.random.default_rng(3)
    counts = set()
    for trial in range(300):
        u, v, w = rng.uniform(-(trial % 2), 1, (3, 7))
        after = [max(range(7), key=lambda j, own=own: v[j] + own * w[j]) for own in u]
        fixed = [i for i in range(7) if after[i] == i]
        cyclic = set(range(7))
        for _ in range(7):
            cyclic = {after[i] for i in cyclic}
        evaluation = Evaluation(pack, Orchard([0] * 7, u=u, v=v, w=w))
        assert evaluation.value("x")[0, 0] == max(u[i] for i in fixed or cyclic)
        assert bool(justification_at(evaluation).notes) == (not fixed)
        counts.add(len(fixed))
    assert counts >= {0, 1, 2}


def test_trace_and_grounds(tmp_path):
    rules = """
    a: {parameter: 3, evidence: primary}
    b: {parameter: -4, evidence: secondary}
    c: {parameter: 5}
    best: {largest: crop, over: seasons, unit: kg, evidence: primary}
    x:
      evidence: primary
      remarks: {when: height > 1 m, text: tall}
      cases:
        - {when: staked, formula: a * b^2, remark: tied}
        - formula: c
    """
    pack = load(tmp_path, rules)
    evaluation = evaluate(pack)
    found = [justification_at(evaluation, row) for row in range(3)]
    assert [(g.evidence, g.weakest_rules, g.notes) for g in found] == [
        ("secondary", ["b"], ["tied"]),
        ("secondary", ["b"], ["tied", "tall"]),
        ("unverified", ["c"], ["tall"]),
    ]
    step = trace(evaluation, "x")
    assert (step.value, step.substituted(step.formula)) == (48, "3 * (-4)^2")
    assert [(s.rule.name, s.origin) for s in step.inputs] == [
        ("staked", "model"),
        ("a", "rule"),
        ("b", "rule"),
    ]
    assert [trace(evaluation, "best", row=row).place for row in (0, 1)] == ["dry", "wet"]
    replaced = justification_at(evaluate(pack, b=1))
    assert (replaced.evidence, replaced.given) == ("primary", ["b"])


def test_the_longest_chain_of_the_deepest_formulas(tmp_path):
    chain = "".join(f"r{i}: {{formula: r{i - 1}{' + 1' * 149}}}\n" for i in range(1, 63))
    pack = load(tmp_path, f"r0: {{formula: girth / 1 m}}\n{chain}")
    assert per_tree(evaluate(pack), "r62") == about([9238.1, NAN, 9238.3, 9238.2])
    steps = list(trace(evaluate(pack), "r62").walk())
    assert len(steps) == 64
    assert steps[0].substituted(steps[0].formula).startswith("9089 + 1")
    assert justification_at(evaluate(pack), 1, "r62").fault == M
