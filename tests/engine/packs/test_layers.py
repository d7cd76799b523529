import random

import pytest
from clausework.files import Location
from toy_standard import (
    catalogue,
    evaluate,
    extend,
    justification_at,
    load,
    pack_text,
    per_tree,
    refusal,
)

HERE = Location("test")
PARENT = """
k: {parameter: 2, clause: "1", equation: "1.10", source: book, evidence: secondary}
j: {parameter: 3, evidence: primary}
ours: {parameter: 1, clause: "2", source: clausework, evidence: primary}
x: {formula: k * j * height, unit: m, clause: "2", evidence: primary,
    valid: {when: height < 9 m, otherwise: o}}
"""
PRIMARY = "defaults: {clause: N, source: annex, evidence: primary}"


@pytest.mark.parametrize(
    ("child", "header", "name", "expected"),
    [
        ("k: {parameter: 5}", "", "x", 15),
        ("x: {unit: mm}", "", "x", 6),
        ("x: {formula: shade}", "", "x", 2),
        ("shade: {formula: 7 * height}", "", "shade", 7),
        ("crop: {formula: 7 kg}\ny: {largest: crop, over: seasons, unit: kg}", "", "y", 7),
        ("height: {parameter: 5 m, input: none}", "", "x", 30),
        ("height: {parameter: 5 m, input: tree.height}", "", "x", 6),
        ("height: {parameter: 10 m, input: none}\nx: {valid: []}", "", "x", 60),
        ("sort: {input: none, parameter: 4 m, unit: m}", "", "sort", 4),
        ("x: {formula: 4}", "removes: [x, k]", "x", 4),
    ],
)
def test_amendments(tmp_path, child, header, name, expected):
    assert per_tree(evaluate(extend(tmp_path, PARENT, child, header)), name)[0] == expected


def test_more_choices_leave_the_input_as_it_is(tmp_path):
    pack = extend(tmp_path, "x: {formula: sort == 'pear'}", "sort: {choices: [apple, pear, quince]}")
    assert per_tree(evaluate(pack))[:3] == [0, 1, 0]


@pytest.mark.parametrize(
    ("child", "header", "name", "expected"),
    [
        ("k: {parameter: 5}", "", "k", ("child", "1", None, None, "unverified")),
        ("k: {parameter: 5}", PRIMARY, "k", ("child", "N", None, "annex", "primary")),
        ("k: {title: New}", PRIMARY, "k", ("toy", "1", "1.10", "book", "secondary")),
        (
            "k: {valid: {when: staked, otherwise: o}}",
            PRIMARY,
            "k",
            ("child", "1", "1.10", "book", "secondary"),
        ),
        ("k: {valid: {when: staked, otherwise: o}}", "", "k", ("child", "1", "1.10", "book", "unverified")),
        ("", "renumber: {'1': '2', '2': '1'}", "k", ("toy", "2", None, "book", "secondary")),
        ("k: {clause: '1'}", "renumber: {'1': '7'}", "k", ("toy", "1", None, "book", "secondary")),
        ("", "inherited: unverified", "j", ("toy", None, None, None, "unverified")),
        ("", "inherited: unverified", "ours", ("toy", "2", None, "clausework", "primary")),
        ("k: {evidence: primary}", "inherited: unverified", "k", ("toy", "1", "1.10", "book", "primary")),
        (
            "k: {title: New}",
            f"inherited: unverified\n{PRIMARY}",
            "k",
            ("toy", "1", "1.10", "book", "unverified"),
        ),
        ("shade: {formula: 1 m}", "", "shade", ("child", None, None, None, "unverified")),
    ],
)
def test_provenance(tmp_path, child, header, name, expected):
    rule = extend(tmp_path, PARENT, child, header).rules[name]
    assert (rule.pack, rule.clause, rule.equation, rule.source, rule.evidence) == expected


@pytest.mark.parametrize(
    ("child", "header", "message"),
    [
        ("heigth: {unit: mm}", "", "amends no rule. Did you mean 'height'"),
        ("height: {parameter: 5 m}", "", "would win over this parameter"),
        ("x: {unit: kg}", "", "child.yaml:6)"),
        ("", "removes: [k]", "rule x: there is no rule 'k'"),
        ("", "removes: [our]", "Did you mean 'ours'"),
        ("", "renumber: {'8': '9'}", "no rule has clause 8"),
        ("k: {formula: x / 1 m}", "", "cycle: k ("),
    ],
)
def test_refused_amendments(tmp_path, child, header, message):
    assert message in refusal(extend, tmp_path, PARENT, child, header)


@pytest.fixture
def annexes(tmp_path):
    load(tmp_path, PARENT)
    rules = {"NO": "k: {parameter: 5}", "se": "j: {formula: 2 * k}", "dk": "k: {parameter: 7}"}
    return catalogue(tmp_path, **{n: pack_text(text, f"annex: {n}\nof: toy") for n, text in rules.items()})


def test_packs_side_by_side(annexes):
    expected = {"toy+NO": 15, "toy": 6, "toy+NO+se": 50, "toy+se+NO": 50, "toy+se": 8}
    evaluations = {code: evaluate(annexes.load(code, HERE)) for code in expected}
    assert {code: per_tree(evaluation)[0] for code, evaluation in evaluations.items()} == expected
    assert justification_at(evaluations["toy"]).evidence == "secondary"


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("toy+NO+dk", "both replace rule k"),
        ("toy+dk+NO", "both replace rule k"),
        ("toy+se+se", "twice"),
        ("toy+nn", "there is no annex 'toy+nn'"),
        ("../toy\0", "there is no code"),
    ],
)
def test_refused_codes(annexes, code, message):
    assert message in refusal(annexes.load, code, HERE)


def test_packs_that_extend_one_another(tmp_path):
    found = catalogue(
        tmp_path, a=pack_text("", "pack: a\nextends: b"), b=pack_text("", "pack: b\nextends: a")
    )
    assert "cycle: a -> b -> a" in refusal(found.load, "a", HERE)


@pytest.mark.parametrize("seed", range(5))
def test_order_of_rules_and_files_does_not_matter(tmp_path, seed):
    lines = ["a: {parameter: 2}", "b: {parameter: 3}", "c: {formula: a^2}", "d: {formula: c + b}"]
    lines += ["d_b: {like: d, with: {a: b}}", "x: {formula: d_b * d + c_b}"]
    random.Random(seed).shuffle(lines)
    files = {f"f{i}": "rules:\n" + "".join(f"  {line}\n" for line in lines[i::3]) for i in range(3)}
    pack = catalogue(tmp_path, pack=pack_text(""), **files).load("toy", HERE)
    assert per_tree(evaluate(pack))[0] == 12 * 7 + 9
    assert list(pack.rules) == ["a", "b", "c", "c_b", "d", "d_b", "x"]


def test_other_files_in_a_folder_of_packs_are_passed_over(tmp_path):
    folder = tmp_path / "my rules [1] #ü+"
    folder.mkdir()
    (folder / "._toy.yaml").write_bytes(b"\0\5")
    strays = {"model": "nodes: {a: 1, a: 2}", "site": "x: !!python/name:y", "empty": "", "items": "- 1"}
    assert catalogue(folder, toy=pack_text(""), **strays).codes == ["toy"]


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"model": "nodes: {}"}, "found no pack"),
        ({"toy": "pack: toy\nrules: {"}, "not valid YAML"),
        ({"pack": pack_text(""), "model": "nodes: {}"}, "model.yaml:1: every YAML file beside a pack.yaml"),
        ({"a": pack_text(""), "b": pack_text("")}, "already defined"),
        ({"a": pack_text("", "pack: ../toy")}, "must be letters and digits"),
        ({"pack": pack_text("a: {parameter: 1}"), "b": "rules: {a: {parameter: 2}}"}, "a is already defined"),
    ],
)
def test_refused_folders(tmp_path, files, message):
    def load_first():
        found = catalogue(tmp_path, **files)
        found.load(found.codes[0], HERE)

    assert message in refusal(load_first)
