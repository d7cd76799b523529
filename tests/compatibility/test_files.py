"""Users' files keep opening whole. The files in frozen/ are never edited."""

from pathlib import Path

import clausework
import pytest
import yaml
from clausework.api.arguments import calculate
from clausework.checks.installed import open_catalogue
from clausework.engine.audit.examples import own_examples, run_example

FROZEN = Path(__file__).with_name("frozen")
EXAMPLES, USER = FROZEN / "examples", FROZEN / "user"


def read(path):
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_model_opens_whole(path):
    written, calculation = read(path), calculate(path, (), ())
    structure = calculation.structure
    assert (structure.title, calculation.codes) == (written["title"], written["codes"])
    assert set(structure.node_names) == set(written["nodes"])
    assert [member.name for member in structure.members] == list(written["members"])
    assert list(structure.combinations) == list(written.get("combinations", written["loads"]))
    held = structure.fixed.any(axis=1) | structure.springs.any(axis=1)
    assert {name for name, at in zip(structure.node_names, held, strict=True) if at} == set(
        written["supports"]
    )
    assert {name for given in calculation.given.values() for name in given} == set(written.get("set", ()))
    assert {value.name for value in calculation.values} == set(written.get("values", ()))


@pytest.mark.parametrize(
    ("name", "code", "compression", "rows"),
    [
        ("steel-members.csv", "en1993-1-1:2005", "negative", 7),
        ("timber-members.csv", "en1995-1-1:2004", None, 3),
    ],
)
def test_a_table_opens_whole(name, code, compression, rows):
    results = clausework.batch(EXAMPLES / name, code, compression=compression)
    statuses = [row["codes"][0]["status"] for row in results.to_dict()["rows"]]
    assert len(statuses) == rows
    assert set(statuses) <= {"pass", "fail"}


@pytest.mark.parametrize(
    ("code", "files"),
    [
        ("office:2025", sorted(USER.glob("office/*.yaml"))),
        ("office:2025+site", [USER / "annex.yaml"]),
        ("en1993-1-1:2005+site", [USER / "annex.yaml"]),
        ("en1993-1-1:2005+balaz", [EXAMPLES / "rules" / "balaz-2023.yaml"]),
    ],
)
def test_rules_open_whole_and_their_examples_hold(code, files):
    catalogue = open_catalogue([USER, EXAMPLES / "rules"])
    pack = catalogue.load(code, catalogue.location(code))
    written = {name: rule for file in files for name, rule in read(file)["rules"].items()}
    assert set(written) <= set(pack.rules)
    failures = [run_example(pack, *found).failure for found in own_examples(pack)]
    assert failures == [None] * sum(len(rule.get("examples", ())) for rule in written.values())


def test_rules_that_need_a_structure_keep_their_meaning():
    (result,) = clausework.check(EXAMPLES / "column-fixed-pinned.yaml", "office:2025+site", rules=USER).codes
    found = {check.method: check.utilisation for check in result.checks}
    squashed = 484.173e3 / (115.52e-4 * 235e6)
    assert (found["office"], found["section"]) == pytest.approx((1.5 * squashed, 1.25 * squashed))
    assert "shear_buckling" not in found
