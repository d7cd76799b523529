"""A mapping is a model, wherever a file is."""

import copy
import json
import pickle
import re
from dataclasses import fields, is_dataclass
from hashlib import sha256
from pathlib import Path

import clausework
import numpy as np
import pint
import pytest
import yaml
from clausework.checks.installed import open_catalogue
from clausework.checks.named_values import build_with_values
from clausework.files import Location, Problem
from clausework.model import read_model
from models import EN_2005

EXAMPLES = sorted((Path(clausework.__file__).parent / "examples").glob("*.yaml"))
CATALOGUE = open_catalogue([])
LOAD = "loads.design[1].F_z"
RESISTANCE = 484.173e3  # Baláž et al., example 2b


@pytest.fixture
def column():
    return yaml.safe_load(clausework.example("column-fixed-pinned"))


def without_origins(value):
    if isinstance(value, Location):
        return None
    if isinstance(value, Problem):
        return re.sub(r"\[\d+\]", "[]", value.message)  # a file's items count from 1
    if is_dataclass(value):
        names = {each.name for each in fields(value)} - {"origins", "written"}
        return {name: without_origins(getattr(value, name)) for name in names}
    if isinstance(value, dict):
        return [(key, without_origins(each)) for key, each in value.items()]
    return [*map(without_origins, value)] if isinstance(value, tuple) else value


def without_places(result):
    return re.sub(r"\(model(\.yaml:\d+|: [\w.]+)\)", "", json.dumps(result.to_dict()))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_each_example_gives_the_structure_of_its_file(path):
    mapping = yaml.safe_load(path.read_text(encoding="utf-8"))
    built = (build_with_values(read_model(each), CATALOGUE)[0] for each in (mapping, path))
    np.testing.assert_equal(*map(without_origins, built))


@pytest.mark.parametrize(
    "name", ["check", "compare", "analyse", "capacity", "explain", "imperfection", "traceability"]
)
def test_each_function_gives_the_results_of_the_file(name, model, column):
    function, before = getattr(clausework, name), copy.deepcopy(column)
    assert without_places(function(column)) == without_places(function(model()))
    assert column == before


def test_numbers_as_names_and_quantities_as_values(column):
    units = pint.UnitRegistry()
    column["nodes"] = {1: np.zeros(2) * units.m, 2: (0 * units.m, 12_000 * units.mm)}
    column["members"]["column"] |= {"from": "1", "to": np.int64(2)}
    column["supports"] = {1: "fixed", 2: {"fix": ("x",)}}
    column["loads"]["design"] = ({"node": 2, "F_z": -RESISTANCE / 2 * units.N},)
    found = clausework.check(column, EN_2005, methods="equivalent_member")
    assert found[EN_2005].utilisation == pytest.approx(0.5, rel=1e-3)


def test_later_changes_leave_a_result_alone(column):
    source = read_model(column)
    column["nodes"]["top"][1] = "1 m"
    assert source.data["nodes"]["top"] == ["0 m", "12 m"]


def test_a_shared_entry_is_named_in_each_place(column):
    load = {"node": "top", "F_z": -400}
    column["loads"] = {"G": [load], "Q": ["self_weight", load]}
    with pytest.raises(clausework.InputError) as caught:
        clausework.check(column)
    assert [str(each).partition(": '")[0] for each in caught.value.problems] == [
        "model: loads.G[1].F_z",
        "model: loads.Q[2].F_z",
    ]


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        ("members.column.section", "ipe50", "model: members.column.section: unknown section 'ipe50'."),
        ("members.column.Lcr", "1 m", "model: members.column: unknown key 'Lcr'. Did you mean 'L_cr'?"),
        ("members.column.L_cr", None, "model: members.column.L_cr: the value is empty"),
        ("members.column.L_cr", np.nan, "model: members.column.L_cr: nan is not a finite number"),
        ("codes", [EN_2005, "en1993"], "model: codes[2]: there is no code 'en1993'"),
        ("supports", {"base": "pinned"}, "model: nodes.top: the structure is a mechanism"),
        ("values", {"a": {"code": EN_2005, "rule": "chii"}}, "model: values.a.rule: "),
    ],
)
def test_errors_name_the_path_of_keys(column, path, value, message):
    *above, key = path.split(".")
    entry = column
    for step in above:
        entry = entry[step]
    entry[key] = value
    with pytest.raises(clausework.InputError) as caught:
        clausework.check(column)
    (problem,) = pickle.loads(pickle.dumps(caught.value)).problems
    assert str(problem).startswith(message)
    assert (problem.location.file, problem.location.line) == ("model", None) and problem.message


def test_what_is_neither_a_path_nor_a_mapping(column):
    with pytest.raises(clausework.InputError, match="model: expected keys with values, found a list"):
        clausework.check([column])


def test_several_models_are_told_apart(model, column):
    column["nodes"]["spare"] = ["1 m", "1 m"]
    found = clausework.compare_models([model(), column], EN_2005)
    assert [each.file for each in found.models] == ["model.yaml", "model 2"]
    assert found.models[0].mass == found.models[1].mass == pytest.approx(115.52e-4 * 12 * 7850)
    assert found.notes == ("model 2: nodes.spare: no member uses this node, so it is left out",)
    assert [each.file for each in clausework.compare_models(column, EN_2005).models] == ["model 1"]


def test_a_report_shows_the_input_and_its_hash(column):
    clausework.write_report(column, "report.html", EN_2005)
    page = Path("report.html").read_text(encoding="utf-8")
    as_text = yaml.load(clausework.example("column-fixed-pinned"), yaml.BaseLoader)
    assert sha256(json.dumps(as_text).encode()).hexdigest() in page
    assert "115.52" in page and "a Python mapping" in page


def test_a_sweep_sends_it_to_workers_and_knows_it_again(column):
    def sweep():
        vary = {LOAD: "-100, -200 kN"}
        return clausework.sweep(column, vary, EN_2005, methods="equivalent_member", journal="j", jobs=1)

    utilisations = [case["results"][EN_2005]["utilisation"] for case in sweep().cases]
    assert utilisations == pytest.approx([1e5 / RESISTANCE, 2e5 / RESISTANCE], rel=1e-3)
    assert sweep().notes == ("2 of 2 cases come from j",)
    column["set"]["gamma_M1"] = 1.0
    changed = sweep()
    assert not changed.notes
    assert changed.cases[0]["results"][EN_2005]["utilisation"] == pytest.approx(utilisations[0] / 1.1)
