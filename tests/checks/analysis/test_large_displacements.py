"""Large displacements and tension-only members, from model files."""

import csv
from pathlib import Path

import clausework
import numpy as np
import pytest
import yaml
from clausework.solvers.analyses import large as large_analysis
from clausework.solvers.core.equilibrium import System
from models import (
    BRIDGES,
    EN_2005,
    E,
    analyse,
    check,
    edited,
    example,
    force,
    member,
    row,
    section,
    structure,
)
from pytest import approx
from validation.cases.large import deep_arch_model, lee_model, rolled_model

LARGE = {"large_displacement": True}
A, RISE = 1e-3, 0.05
STOCKY = section(A, 1e-5, 1e-4)
SNAP = 2 * E * A * (1 - (1 + RISE**2) ** (-1 / 3)) ** 1.5
PINS = {"hinges": ["start", "end"]}


def truss(load, **keys):
    """Two bars of half span 1 m, whose limit load is SNAP."""
    nodes = {"A": (-1, 0), "C": (0, RISE), "B": (1, 0)}
    members = {"left": member("A", "C", **PINS), "right": member("C", "B", **PINS)}
    return structure(
        {"main": STOCKY}, nodes, members, dict.fromkeys("AB", "pinned"), [force("C", z=-load)], **keys
    )


def thrust(load):
    """The compression in the bars of the deformed truss."""
    height = np.linspace(RISE, RISE / 3**0.5, 100_001)
    N = E * A * (1 - np.hypot(1, height) / np.hypot(1, RISE))
    return np.interp(load, 2 * N * height / np.hypot(1, height), N)


def saved(model):
    Path("model.yaml").write_text(yaml.safe_dump(model, sort_keys=False), encoding="utf-8")
    return "model.yaml"


@pytest.mark.parametrize(("build", "limit"), [(lee_model, 1.856), (deep_arch_model, 8.97)])
def test_the_benchmarks_pass_their_limit_loads(build, limit):
    (path,) = analyse(build()).load_paths
    assert (path.critical.kind, path.ultimate.factor) == ("limit", approx(limit, rel=5e-3))
    assert path.factors[~path.stable].min() < 0.5 * limit


def test_lees_frame_snaps_back():
    (path,) = analyse(lee_model()).load_paths
    assert set(np.sign(np.diff(path.displacements[~path.stable]))) == {-1, 1}


def test_a_cantilever_rolls_into_a_circle():
    moved = analyse(rolled_model()).large_displacement.displacements
    assert moved["B"][:2] == approx((-1, 0), abs=1e-3)
    assert moved["middle"][:2] == approx((-0.5, 1 / np.pi), abs=1e-3)


def test_the_shallow_arch_fails_below_its_critical_load(run, run_json, model):
    file = model(name="arch-shallow")
    found = run_json("analyse", file, "--large-displacement")["combinations"]["roof"]
    assert found["limit_factor"] < 1 < 3 < found["alpha_cr"]
    assert found["large_displacement"] is None
    assert "load_path (snap through)" in run("check", file, status=1).stdout


@pytest.mark.parametrize("code", [BRIDGES, "din18800-2:1990"])
def test_it_fails_under_the_codes_for_arches_too(code):
    model = edited(example("arch-shallow"), materials={"steel": {"f_y": "355 MPa", "E": "210 GPa"}})
    assert row(model, "limit_load", code).status == "fail"


def test_the_safeguard_gives_the_load_over_the_limit_load():
    found = check(truss(1.1 * SNAP))
    assert (found.verdict, found.governing.method) == ("fail", "load_path")
    assert found.utilisation == approx(1.1, rel=1e-3)


def test_below_the_limit_load_it_only_warns_of_the_forces():
    model = truss(0.9 * SNAP)
    assert "load_path" not in {each.method for each in check(model).checks}
    assert "may understate" in " ".join(row(model, "section").notes)


@pytest.mark.parametrize("name", ["arch-hingeless", "arch-two-hinged", "arch-free-standing", "portal-frame"])
def test_ordinary_structures_trace_no_path(name, monkeypatch):
    monkeypatch.setattr(large_analysis, "LargeAnalysis", lambda *_: pytest.fail("a path was traced"))
    assert clausework.check(example(name)).verdict == "pass"


def test_the_solver_is_imported_only_when_used(python):
    result = python("-X", "importtime", "-m", "clausework", "check", str(example("arch-hingeless")))
    assert result.returncode == 0 and b"corotational" not in result.stderr


def test_the_model_chooses_the_forces_for_strength():
    model = truss(0.9 * SNAP, analysis=LARGE)
    assert row(model, "section").utilisation == approx(thrust(0.9 * SNAP) / (A * 235e6), rel=2e-3)


def test_differences_are_flagged_in_the_terminal_and_the_report(run):
    file = saved(truss(0.9 * SNAP, analysis=LARGE, codes=[EN_2005]))
    linear = 0.9 * SNAP * np.hypot(1, RISE) / (2 * RISE)
    flag = f"! +{int(100 * (thrust(0.9 * SNAP) / linear - 1))}."
    assert flag in run("analyse", file).stdout
    run("report", file, "-o", "report.html")
    page = Path("report.html").read_text(encoding="utf-8")
    assert flag in page and "Load path" in page
    assert "! " not in run("analyse", saved(truss(0.1 * SNAP, analysis=LARGE))).stdout


def test_the_path_is_written_as_a_table_or_a_plot(run):
    file = saved(truss(SNAP / 2))
    run("analyse", file, "--path", "path.csv")
    rows = list(csv.DictReader(Path("path.csv").read_text(encoding="utf-8").splitlines()))
    height = RISE + np.array([float(each["displacement [m]"]) for each in rows])
    load = 2 * E * A * height * (1 / np.hypot(1, height) - 1 / np.hypot(1, RISE))
    assert [float(each["factor"]) for each in rows] == approx(2 * load / SNAP, abs=5e-3)
    run("analyse", file, "--path", "path.png")
    assert Path("path.png").read_bytes().startswith(b"\x89PNG")
    assert ".csv, .png or .svg" in run("analyse", file, "--path", file, status=2).stderr


def test_nothing_is_reported_from_an_unconverged_state(monkeypatch):
    solve = System.solve

    def failing(*arguments, **keys):
        point = solve(*arguments, **keys)
        return point if point and point.factor < 0.6 else None

    monkeypatch.setattr(System, "solve", failing)
    file = saved(truss(0.9 * SNAP, analysis=LARGE))
    found = clausework.analyse(file).combinations["design"]
    assert (found.large_displacement, found.limit_factor, found.ultimate_factor) == (None, None, None)
    assert found.load_paths[0].factors.max() < 0.6
    assert "beyond 0.6 times the load" in " ".join(found.notes)
    result = clausework.check(file, EN_2005)[EN_2005]
    assert result.verdict == "incomplete"
    assert {each.utilisation for each in result.checks if each.method == "section"} == {None}


def panel(sideways, diagonals=("rising", "falling"), **keys):
    """A hinged square of 4 m, pushed at its top."""
    ends = {"rising": "AD", "falling": "BC"}
    nodes = {"A": (0, 0), "B": (4, 0), "C": (0, 4), "D": (4, 4)}
    members = {name: member(*name, **PINS) for name in ("AC", "BD", "CD")}
    members |= {name: member(*ends[name], "rod", tension_only=True) for name in diagonals}
    sections = {"main": STOCKY, "rod": section(3e-4, 7e-9, 7e-7)}
    return structure(
        sections, nodes, members, dict.fromkeys("AB", "pinned"), [force("C", x=sideways)], **keys
    )


@pytest.mark.parametrize(
    ("sideways", "taut", "slack"), [(1e4, "rising", "falling"), (-1e4, "falling", "rising")]
)
def test_a_slack_diagonal_leaves_the_load_to_the_other(sideways, taut, slack):
    model = panel(sideways, analysis=LARGE)
    found = analyse(model)
    for state in (found.first_order, found.second_order, found.large_displacement):
        assert state.members[taut].N_max == approx(2**0.5 * 1e4, rel=3e-3)
        assert state.members[slack].N_min == approx(0, abs=0.1)
    assert f"tension-only member {slack} is slack" in found.notes
    assert check(model).verdict == "pass"


def test_a_tie_that_is_slack_at_first_comes_back():
    """The tip of a bending cantilever first moves towards the tie's anchor, and then away."""
    nodes = {"A": (0, 0), "B": (1, 0), "C": (2, -0.3)}
    members = {"strip": member("A", "B"), "tie": member("B", "C", tension_only=True)}
    strip, supports = {"main": section(1e-3, 1e3 / E, 1e-6)}, {"A": "fixed", "C": "pinned"}
    found = analyse(structure(strip, nodes, members, supports, [force("B", z=-2e3)], analysis=LARGE))
    assert found.first_order.members["tie"].N_max == 0 < found.large_displacement.members["tie"].N_min
    x, z, _ = found.large_displacement.displacements["B"]
    assert z < -0.1 and np.hypot(1 - x, 0.3 + z) == approx(np.hypot(1, 0.3), rel=1e-4)


def test_a_tie_that_would_have_to_push_fails():
    model = panel(-1e4, ["rising"])
    assert check(model).verdict == "fail"
    with pytest.raises(clausework.InputError, match="rising would have to carry compression"):
        analyse(model)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda m: m["members"]["rising"].update(shape="circle", rise="1 m"), "must be straight"),
        (lambda m: m["nodes"].update(X={"member": "rising", "s": "1 m"}), "can have no node on it"),
        (lambda m: m["loads"]["design"].append({"member": "rising", "q_z": "1 kN/m"}), "only at its nodes"),
    ],
)
def test_a_tie_is_straight_and_loaded_at_its_ends(run, change, cause):
    model = panel(1e4)
    change(model)
    assert cause in run("analyse", saved(model), status=2).stderr
