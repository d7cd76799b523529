import json
from pathlib import Path

import pytest
import yaml
from clausework.cli import main
from click.testing import CliRunner
from jsonschema import Draft202012Validator

ROOT = Path(__file__).parents[2]
FILES = [("model", path) for path in sorted(ROOT.glob("examples/*.yaml"))]
FILES += [("rules", path) for path in sorted(ROOT.glob("rules/*/*.yaml"))]


@pytest.fixture(scope="module")
def validators():
    schemas = {
        kind: json.loads(CliRunner().invoke(main, ["schema", kind]).stdout) for kind in ("model", "rules")
    }
    for schema in schemas.values():
        Draft202012Validator.check_schema(schema)
    return {kind: Draft202012Validator(schema) for kind, schema in schemas.items()}


def as_an_editor_reads(text):
    return json.loads(json.dumps(yaml.load(text, yaml.CSafeLoader)))


@pytest.mark.parametrize(
    ("kind", "path"), FILES, ids=[f"{path.parent.name}/{path.name}" for _, path in FILES]
)
def test_an_editor_accepts_our_own_files(validators, kind, path):
    assert [
        error.message for error in validators[kind].iter_errors(as_an_editor_reads(path.read_text("utf-8")))
    ] == []


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("bending_axis", "bending_axes"),
        ("base: fixed", "base: clamped"),
        ("[0 m, 12 m]", "[0 m, 12]"),
        ("class: 3", "class: 5"),
        ("format: 1", "format: 2"),
        ("F_z: -484.173 kN", "F_z: -484.173"),
    ],
)
def test_an_editor_marks_a_fault_in_a_model(validators, right, wrong):
    text = (ROOT / "examples" / "column-fixed-pinned.yaml").read_text("utf-8")
    assert not validators["model"].is_valid(as_an_editor_reads(text.replace(right, wrong)))


@pytest.mark.parametrize("rule", ["{formular: 1}", "{formula: 1, evidence: certain}", "{cases: 1}"])
def test_an_editor_marks_a_fault_in_a_rule(validators, rule):
    assert not validators["rules"].is_valid(as_an_editor_reads(f"rules: {{x: {rule}}}"))
