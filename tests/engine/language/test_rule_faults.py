import pytest
from clausework.engine.audit.examples import own_examples, run_example
from clausework.files import InputError
from toy_standard import load, refusal

ANGLE = "\nlean: {input: given, unit: deg}"


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("x: {formla: 1}", "Did you mean 'formula'"),
        ("x: {formula: 1, parameter: 1}", "one body"),
        ("x: {formula: heigth}", "rule x: there is no rule 'heigth'. Did you mean 'height'"),
        ("x: {formula: height}", "declares no unit"),
        ("x: {formula: height, unit: kg}", "where a mass is expected"),
        ("x: {formula: x}", "cycle"),
        ("x: {parameter: count}", "plain value"),
        ("min: {parameter: 1}", "no word of the language"),
        ("x: {cases: [{formula: 1}, {formula: 2}]}", "only the last case"),
        ("x: {input: tree.heigth}", "Did you mean 'tree.height'"),
        ("x: {input: tree.sort}", "must list its choices"),
        ("x: {input: tree.u, valid: {when: staked, otherwise: o}}", "plain input"),
        ("x: {solver: shad}", "Did you mean 'shade'"),
        ("x: {solver: shade, unit: m, using: {height: count}}", "where a length"),
        ("x: {largest: count, over: row}", "'over' is one of"),
        ("x: {fixed_point: count, where_largest: x^2, over: lane}", "linear in x"),
        ("x: {formula: crop / 1 kg * p}\np: {solver: price}", "mixes values"),
        ("x: {formula: crop / c}\nc: {solver: crop, unit: kg, using: {count: 3}}", "different analyses"),
        ("x: {formula: 1, check: {limit_state: a, method: b}}", "'requires' does not list it"),
        ("x: {formula: crop / 1 kg, check: {limit_state: a, method: b}}", "one pure number"),
        ("x: {parameter: 30, unit: deg}", "30 needs a unit"),
        ("x: {formula: lean > -30}" + ANGLE, "-30 needs a unit"),
        ("x: {interpolate: {rows_by: lean, rows: {0: 1, 30: 2}}}" + ANGLE, "30 needs a unit"),
        ("x: {table: {rows_by: lean, rows: {up to 30: 1}}}" + ANGLE, "30 needs a unit"),
        ("x: {table: {rows_by: height, rows: {up to 2 m: 1, over 1 m: 2}}}", "overlaps"),
        ("x: {table: {rows_by: height, rows: {up to 2 m: 1, from 2 m: 2}}}", "overlaps"),
        ("x: {table: {rows_by: height, rows: {up to 2 m: 1, up to 1 m: 2}}}", "must rise"),
        ("x: {table: {rows_by: sort, rows: {aple: 1}}}", "Did you mean 'apple'"),
        ("x: {table: {rows_by: sort, rows: {apple: [1, 2]}}}", "rule x: row 'apple' has 2 cells"),
        ("x: {interpolate: {rows_by: count, rows: {1: 1, 2: 0,5}}}", "write a decimal point"),
        ("x: {table: {rows_by: sort, file: ../t.csv}}", "own folder"),
        ('x: {table: {rows_by: sort, file: "\\0.csv"}}', "own folder"),
    ],
)
def test_fault_names_file_line_and_cause(tmp_path, rules, message):
    lines = refusal(load, tmp_path, rules).splitlines()
    assert any("toy.yaml:4: " in line and message in line for line in lines), lines


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("up to 1 m,1\nup to 2 m,2\n", "t.csv:1: rule x: the first line holds 'height'"),
        ("height,x [%]\nup to 1 m,1\n", "units go in the cells"),
        ("height x\nup to 1 m;1\n", "a comma"),
        ("height,x\n\nup to 1,1\n", "t.csv:3: rule x: 1 is a pure number, where a length"),
        ("height,x\nup to 1 m,0,5\n", "has 2 cells"),
        ("", "empty"),
    ],
)
def test_faults_in_a_table_file(tmp_path, table, message):
    (tmp_path / "t.csv").write_text(table, encoding="utf-8")
    assert message in refusal(load, tmp_path, "x: {table: {rows_by: height, file: t.csv}}")


@pytest.mark.parametrize(
    "rules",
    [
        "a: {formula: 1 +}\nb: {formula: f(1)}\nc: {table: {rows_by: sort, file: no.csv}}",
        "a: {parameter: 1 m, unit: mtr}\nb: {parameter: 1 m}\nc: {formula: 2 m}\nd: {formula: a, unit: m}",
        "a: {formula: nothing}\nb: {formula: b}\nc: {formula: height + 1}\nd: {formula: a + b}",
    ],
)
def test_faults_are_listed_together(tmp_path, rules):
    with pytest.raises(InputError) as caught:
        load(tmp_path, rules)
    assert sorted(problem.location.line for problem in caught.value.problems) == [4, 5, 6]


def test_a_chain_that_is_too_long(tmp_path):
    chain = "".join(f"r{i}: {{formula: r{i + 1}}}\n" for i in range(1200))
    assert "at most 96 deep" in refusal(load, tmp_path, chain + "r1200: {parameter: 1}")


@pytest.mark.parametrize(
    ("given", "expect", "passes"),
    [
        ("height: 10.004 m", "10.00 m", True),
        ("height: 10.02 m", "10.00 m", False),
        ("height: 1.004 m", "1 m", True),
        ("height: 1.2 m", "1 m", False),
        ("height: 1 m", "0e999 m", False),
        ("height: 1 m", "missing", False),
        ("", "missing", True),
        ("", "out_of_range", False),
    ],
)
def test_tolerance_of_examples(tmp_path, given, expect, passes):
    pack = load(
        tmp_path, f"x: {{formula: height, unit: m, examples: [{{given: {{{given}}}, expect: {expect}}}]}}"
    )
    ((rule, example),) = own_examples(pack)
    assert (run_example(pack, rule, example).failure is None) == passes
