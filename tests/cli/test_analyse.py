"""The column is example 2b of Baláž et al. (2023); the arch is example 3 of Baláž and Koleková."""

import csv
from pathlib import Path

import pytest
from pytest import approx

TWO_CASES = {"  design:\n": "  light: [{node: top, F_z: -100 kN}]\n  design:\n"}


def read_rows():
    with Path("shape.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_json_has_the_documented_shape(run_json, model):
    document = run_json("analyse", model(name="arch-hingeless"), "--modes", "2")
    forces = document["combinations"]["ULS"]
    assert document["format"] == 1 and forces["alpha_cr_op"] is None
    assert forces["alpha_cr"] == approx(5.957, rel=1e-3)
    assert forces["first_order"]["M_max"] == approx(66.75e6, rel=1e-3)
    assert forces["second_order"]["M_max"] == approx(67.91e6, rel=1e-3)
    assert len(forces["modes"]) == 2
    assert forces["modes"][0]["shape"]["arch"].keys() >= {"s", "u_x", "u_z"}


def test_text(run, model):
    text = run("analyse", model()).stdout
    assert "alpha_cr = 1.303" in text
    assert ["F_z", "[kN]", "484.2", "484.2"] in [line.split() for line in text.splitlines()]


def test_an_overloaded_column_has_no_second_order(run, run_json, model):
    path = model({"484.173 kN": "1261.416 kN"})
    forces = run_json("analyse", path)["combinations"]["design"]
    assert forces["alpha_cr"] == approx(0.5, rel=1e-3) and forces["second_order"] is None
    assert "UNSTABLE" in run("analyse", path).stdout


def test_tension_has_no_critical_load(run, run_json, model):
    path = model({"-484.173 kN": "484.173 kN"})
    assert run_json("analyse", path)["combinations"]["design"]["alpha_cr"] is None
    assert "no alpha_cr" in run("analyse", path).stdout


def test_the_imperfect_geometry(run, model):
    result = run("analyse", model(), "--imperfection", "shape.csv")
    assert "scaled by en1993-1-1:2005" in result.stdout and "first code" in result.stderr
    rows = read_rows()
    assert max(abs(float(row["offset_x [m]"])) for row in rows) == approx(24.092e-3, rel=1e-3)
    assert all(row["x_imperfect [m]"] == row["offset_x [m]"] for row in rows)
    stations = [float(row["s [m]"]) for row in rows]
    assert stations == sorted(set(stations)) and (stations[0], stations[-1]) == (0, 12)


def test_the_imperfection_asks_for_one_combination(run, run_json, model):
    arguments = ("analyse", model(TWO_CASES), "--imperfection", "shape.csv")
    assert "pick one of light, design" in run(*arguments, status=2).stderr
    assert not Path("shape.csv").exists()
    assert run_json(*arguments, "--combination", "light")["imperfection"]["combination"] == "light"


@pytest.mark.parametrize("name", ["=1+1", "+a", "-a", "@a"])
def test_a_name_is_no_spreadsheet_formula(run, model, name):
    run("analyse", model({"  column:": f"  '{name}':"}), "--imperfection", "shape.csv")
    rows = read_rows()
    assert {row.pop("member") for row in rows} == {f"'{name}"}
    assert all(abs(float(cell)) <= 12 for row in rows for cell in row.values())


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--imperfection", "./model.yaml"], "this is the model"),
        (["--imperfection", "absent/shape.csv"], "shape.csv"),
        (["--imperfection", "shape.csv", "--mode", "99"], "no buckling mode 99"),
        (["--imperfection", "shape.csv", "--code", "a", "--code", "b"], "one --code"),
        (["--mode", "2"], "--imperfection"),
        (["--modes", "0"], "number of modes"),
        (["--combination", "desing"], "Did you mean 'design'"),
    ],
)
def test_refusals_leave_the_model_alone(run, model, options, cause):
    before = Path(model()).read_bytes()
    assert cause in run("analyse", "model.yaml", *options, status=2).stderr
    assert Path("model.yaml").read_bytes() == before


def test_too_few_elements_are_blamed_on_the_member_by_name(run, model):
    clamped = model({"bending_axis: z": "bending_axis: z, elements: 1", "fix: [x]": "fix: [x, ry]"})
    assert "model.yaml:24: member column is compressed" in run("analyse", clamped, status=2).stderr
