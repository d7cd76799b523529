import math
from pathlib import Path

import clausework
import pytest
from models import CANTILEVER, EN_2005, F_Y, E, capacity, column, example, force, section

A, INERTIA, W, L = 1e-2, 2e-5, 3e-4, 5.0
EULER = math.pi**2 * E * INERTIA / L**2
BAR = section(A, INERTIA, W)

TOY = """\
format: 1
pack: toy
extends: mechanics
requires: {{all: [U]}}
rules:
  U: {{check: {{limit_state: strength, method: toy}}, cases: {}}}
"""


def toy(cases, N=100e3, **keys):
    """A column under a code of one check."""
    path = Path("toy.yaml").resolve()
    path.write_text(TOY.format(cases), encoding="utf-8")
    steel = {"steel": {"E": f"{E} Pa"}}
    return capacity(column(BAR, L, N, **{"materials": steel, **keys}), "toy", (path,))


def test_the_bow_meets_perry_robertson():
    squash, eta = A * F_Y, L / 250 * A / W
    middle = (squash + (1 + eta) * EULER) / 2
    (bow,) = (each for each in capacity(column(BAR, L, 100e3)).methods if each.method == "bow")
    assert bow.status == "reached"
    assert bow.factor * 100e3 == pytest.approx(middle - math.sqrt(middle**2 - squash * EULER), rel=1e-3)


def test_a_beam_column_is_solved_through_second_order():
    # H tan(kL) / k at the foot of a cantilever
    found = toy("[{formula: abs(M_II) / 20 kNm}]", supports=CANTILEVER, loads=[force("top", x=1e3)])
    k = math.sqrt(found.factor * 100e3 / (E * INERTIA))
    assert found.factor * 1e3 * math.tan(k * L) / k == pytest.approx(20e3, rel=1e-3)


@pytest.mark.parametrize("N", [1.0, 1e7])
def test_the_load_at_failure_does_not_depend_on_the_load_given(N):
    assert toy("[{formula: (N_Ed / 300 kN)^2}]", N).factor * N == pytest.approx(300e3, rel=1e-5)


def test_self_weight_and_line_loads_grow_too():
    steel = {"steel": {"E": f"{E} Pa", "density": "8000 kg/m3"}}
    loads = ["self_weight", {"member": "column", "q_z": "-2 kN/m"}]
    found = toy("[{formula: N_Ed / 300 kN}]", 1e3, loads=loads, materials=steel)
    assert found.factor == pytest.approx(300e3 / (1e3 + L * (2e3 + A * 8000 * 9.81)), rel=1e-3)


def test_a_jump_is_named():
    (found,) = toy("[{when: N_Ed < 250 kN, formula: N_Ed / 500 kN}, {formula: N_Ed / 200 kN}]").methods
    assert (found.status, found.notes) == ("jump", ("the utilisation jumps from 0.500 to 1.250",))
    assert 2.5 * (1 - 1e-4) <= found.factor <= 2.5


def test_instability_turns_the_verdict():
    found = toy("[{formula: N_Ed / 1e6 kN}]")
    assert (found.verdicts[0].status, found.verdicts[0].method) == ("jump", "critical_load")
    assert found.factor * 100e3 == pytest.approx(EULER, rel=1e-3)


@pytest.mark.parametrize("N", [100e3, 400e3])
def test_a_result_that_ends_gives_no_factor(N):
    found = toy("[{when: N_Ed < 250 kN, formula: N_Ed / 500 kN}, {out_of_range: beyond the table}]", N)
    for each in (*found.verdicts, *found.methods):
        assert (each.status, each.factor) == ("ends", None)
        assert each.passes_up_to * N == pytest.approx(250e3, rel=2e-4)
        assert "beyond the table" in each.notes[0]


@pytest.mark.parametrize(
    ("cases", "status"),
    [
        ("[{formula: L / 10 m}]", "constant"),
        ("[{formula: L / 5 m}]", "constant"),
        ("[{formula: L / 2 m}]", "always_fails"),
        ("[{missing: no such clause}]", "no_result"),
    ],
)
def test_a_check_that_ignores_the_load_gets_no_factor(cases, status):
    (found,) = toy(cases).methods
    assert (found.status, found.factor) == (status, None)


def test_a_safeguard_that_reaches_1_is_no_jump():
    Path("guarded.yaml").write_text(
        TOY.format("[{formula: N_Ed / 900 kN}]").replace("[U]}", "[U], guard: [U_guard]}")
        + "  U_guard: {check: {limit_state: strength, method: guard, quiet: true}, formula: N_Ed / 300 kN}\n",
        encoding="utf-8",
    )
    (verdict,) = capacity(column(BAR, L, 100e3), "toy", (Path("guarded.yaml").resolve(),)).verdicts
    assert (verdict.status, verdict.method, verdict.factor) == (
        "reached",
        "guard",
        pytest.approx(3, rel=1e-3),
    )


def test_forces_that_are_brought_are_not_scaled():
    found = toy("[{formula: N_Ed / 500 kN}]", results={"design": {"members": {"column": {"N": "-50 kN"}}}})
    assert (found.factor, found.complete, found.methods[0].utilisation) == (None, False, pytest.approx(0.1))
    assert "cannot be scaled" in found.verdicts[0].notes[0]


def test_a_critical_load_that_is_brought_keeps_its_size():
    found = toy("[{formula: 2 / alpha_cr_1}]", results={"design": {"alpha_cr": 7}})
    assert found.factor == pytest.approx(3.5, rel=1e-5)


def test_out_of_the_plane_the_factor_agrees_with_a_check_at_that_load(model):
    path = example("arch-free-standing")
    (verdict,) = clausework.capacity(path, "delrue:1998", combination="bending")["delrue:1998"].verdicts
    loaded = model({"bending: {bending: 1}": f"bending: {{bending: {verdict.factor}}}"}, path.stem)
    assert clausework.check(loaded, "delrue:1998").codes[0].utilisation == pytest.approx(1, abs=1e-4)


def test_the_column_at_its_resistance(run_json, model):
    (code,) = run_json("capacity", model(), "--code", EN_2005)["codes"]
    assert (code["factor"], code["complete"]) == (pytest.approx(1, abs=1e-4), True)


def test_a_lacking_check_makes_the_factor_an_upper_bound(run, model):
    path = model({"out_of_plane: held": "", "gamma_M1: 1.1": "gamma_M1: 1.1, N_cr: 630.708 kN"})
    result = run("capacity", path, "--code", EN_2005)
    assert "at most 1.000" in result.stdout and "the true factor may be lower" in result.stdout
    assert "N_cr keeps its value" in result.stderr
    assert "Did you mean 'design'" in run("capacity", path, "--combination", "desing", status=2).stderr
