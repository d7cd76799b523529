"""`compare` on several models."""

import math
from pathlib import Path

import clausework
import pytest
import yaml
from models import EN_2005, member, structure

DENSE = {"steel": {"E": "210 GPa", "f_y": "235 MPa", "density": "8000 kg/m3"}}
SP_20 = "sp20.13330:2016"


def bar(name="a.yaml", sections=None, count=1, keys=None, **top):
    """Cantilevers of 4 m, in a row."""
    model = structure(
        sections or {"main": {"shape": "rectangle", "b": "100 mm", "h": "200 mm"}},
        {f"N{i}": (4 * i, 0) for i in range(count + 1)},
        {f"M{i}": member(f"N{i}", f"N{i + 1}", **(keys or {})) for i in range(count)},
        {f"N{i}": "fixed" for i in range(count)},
        [{"node": f"N{count}", "F_z": "-10 kN"}],
        **{"codes": [EN_2005], "materials": DENSE, "title": "Bar"} | top,
    )
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(yaml.safe_dump(model, sort_keys=False), encoding="utf-8")
    return name


def weighed(model):
    return clausework.compare_models([model]).models[0]


def test_a_taper_in_both_directions_weighs_as_a_frustum():
    ends = {
        "big": {"shape": "rectangle", "b": "300 mm", "h": "600 mm"},
        "small": {"shape": "rectangle", "b": "100 mm", "h": "200 mm"},
    }
    volume = 4 / 3 * (0.18 + 0.02 + math.sqrt(0.18 * 0.02))
    assert weighed(bar(sections=ends, keys={"section": ["big", "small"]})).mass == pytest.approx(
        8000 * volume
    )


def test_a_semicircle_weighs_by_its_arc():
    model = bar(keys={"shape": "circle", "rise": "2 m"})
    assert weighed(model).mass == pytest.approx(8000 * 0.02 * math.pi * 2)


def test_a_density_from_the_code_is_said_to_be_so(run):
    text = run("compare", bar(), bar("b.yaml", materials={"steel": "S235"})).stdout
    assert "640.0" in text
    assert "628.0" in text
    assert f"7850 kg/m3, is from {EN_2005}" in text


def test_a_missing_density_is_not_zero(run, run_json):
    models = bar(), bar("b.yaml", materials={"steel": {"E": "210 GPa"}}, codes=[SP_20])
    masses = run_json("compare", *models)["models"][1]["masses"]
    assert (masses["total"], masses["members"]) == (None, {"M0": None})
    text = run("compare", *models).stdout
    assert "unknown" in text
    assert "material steel has no density (b.yaml:" in text
    assert "a: the model does not name this code" in text


def test_json_is_each_models_own_with_file_and_masses(run_json):
    both = run_json("compare", bar(), bar("b.yaml", count=2))
    assert list(both) == ["format", "models"]
    for document, file, total in zip(both["models"], ("a.yaml", "b.yaml"), (640, 1280), strict=True):
        assert document.pop("file") == file
        assert document.pop("masses")["total"] == pytest.approx(total)
        assert document == run_json("compare", file)


def test_equal_names_and_titles_get_numbers(run):
    text = run("compare", bar("x/a.yaml"), bar("y/a.yaml", count=2)).stdout
    assert "model 2: Bar, " + str(Path("y/a.yaml")) in text
    assert "+100.0 %" in text


def test_a_long_list_is_cut_but_still_adds_up(run):
    models = bar(), bar("b.yaml", count=20)
    rows = [line.split() for line in run("compare", *models).stdout.splitlines()]
    assert ["8", "others", "-", "5120.0"] in rows
    assert ["total", "640.0", "12800.0"] in rows
    assert ["M19", "-", "640.0"] in [
        line.split() for line in run("compare", *models, "--all").stdout.splitlines()
    ]


def test_a_failure_is_marked_and_the_status_is_still_zero(run):
    thin = bar("b.yaml", sections={"main": {"shape": "rectangle", "b": "20 mm", "h": "100 mm"}})
    rows = [line.split() for line in run("compare", bar(), thin).stdout.splitlines()]
    assert ["verdict", "PASS", "FAIL"] in rows


def test_the_faults_of_all_models_come_together(run):
    errors = run("compare", "absent.yaml", bar(keys={"rise": "1"}), status=2).stderr
    assert "absent.yaml" in errors
    assert "a.yaml:" in errors


def test_the_notebook_keeps_a_title_as_text():
    html = clausework.compare_models([bar(title="<script>"), bar("b.yaml")])._repr_html_()
    assert "<script>" not in html
    assert "640.0" in html
