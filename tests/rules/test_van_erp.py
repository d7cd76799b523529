"""Van Erp's pack: critical loads, never a pass, and formulas that know their scope."""

import pytest
from models import check, edited, evaluate, example, force
from validation.cases.timber import PACK, SOFTWOOD, arch, critical_load, portal

EXAMPLE = example("arch-timber-braced")
FORKS = [{"node": "A", "hold": "fork"}, {"node": "B", "hold": "fork"}]
EDGE = {"member": "arch", "hold": "lateral", "height": "top"}
RIB = edited(EXAMPLE)["members"]["arch"]


def result(model, method):
    return check(model, PACK).worst("out_of_plane", method)


def loads(*more, chord=-1e3):
    return {"loads": {"chord": [force("B", x=chord), *more]}}


def test_the_example_gives_both_critical_loads_and_no_verdict():
    found = check(EXAMPLE, PACK)
    assert found.verdict == "incomplete"
    assert "en1995-1-1:2004" in found.worst("strength", "section").notes[0]
    for method, critical in (("katzschner", 12164), ("critical_load", 12115)):
        row = result(EXAMPLE, method)
        assert row.utilisation == pytest.approx(1e3 / critical, rel=0.005)
        assert row.decides == (method == "critical_load")
        assert any("not a design utilisation" in note for note in row.notes)


def test_a_load_above_the_critical_one_fails():
    model = edited(EXAMPLE, **loads(chord=-13e3))
    assert check(model, PACK).verdict == "fail"
    assert result(model, "katzschner").status == "fail"


def test_an_arch_drawn_backwards_gives_the_same():
    backwards = RIB | {"from": "B", "to": "A", "rise": "-10 m"}
    model = edited(EXAMPLE, members={"arch": backwards}, out_of_plane=[*FORKS, EDGE | {"height": "bottom"}])
    assert result(model, "katzschner").utilisation == pytest.approx(1e3 / 12164, rel=0.001)


def test_a_quarter_circle_is_recognised():
    assert result(arch(90, 60, 400), "katzschner").utilisation == pytest.approx(1e3 / 4989, rel=0.001)


def test_tension_takes_its_own_formula_with_a_warning():
    row = result(edited(EXAMPLE, **loads(chord=1e3)), "katzschner")
    assert row.utilisation == pytest.approx(1e3 / 17405, rel=0.001)
    assert any("second mode in compression" in note for note in row.notes)


def test_in_tension_with_the_inner_edge_held_the_solver_overrules_the_formula():
    model = arch(90, 60, 400) | loads(chord=25e3) | {"out_of_plane": [*FORKS, EDGE | {"height": "bottom"}]}
    assert result(model, "katzschner").status == "pass"
    assert check(model, PACK).verdict == "fail"


OUTSIDE = {
    "circular": {"members": {"arch": RIB | {"shape": "parabola"}}},
    "rectangle": {"sections": {"rib": {"shape": "tube", "d": "300 mm", "t": "30 mm"}}},
    "fork": {"out_of_plane": [FORKS[0], EDGE]},
    "rigid line": {"out_of_plane": [*FORKS, EDGE | {"every": "4 m"}]},
    "between the ends": loads({"member": "arch", "q_z": "-0.1 kN/m"}),
    "moments at the ends": loads({"node": "A", "M_y": "1 kNm"}, {"node": "B", "M_y": "1 kNm"}),
    "no moments": loads({"node": "A", "M_y": "-1 kNm"}, {"node": "B", "M_y": "1 kNm"}),
}


@pytest.mark.parametrize("reason", OUTSIDE)
def test_outside_its_scope_the_formula_says_why_and_the_solver_answers(reason):
    model = edited(EXAMPLE, **OUTSIDE[reason])
    row = result(model, "katzschner")
    assert row.status == "not_applicable"
    assert reason in row.notes[0]
    assert result(model, "critical_load").utilisation > 0


@pytest.mark.parametrize("sizes", [(60, 60, 400), (180, 200, 400), (180, 150, 1500)])
def test_a_flat_stocky_or_deep_arch_is_out_of_range(sizes):
    assert result(arch(*sizes), "katzschner").status == "out_of_range"
    assert result(arch(*sizes), "critical_load").status == "pass"


def test_a_model_silent_on_its_restraints_gets_no_critical_load():
    model = edited(EXAMPLE)
    del model["out_of_plane"]
    assert {row.status for row in check(model, PACK).checks} == {"missing"}


def test_a_held_model_is_waived_and_still_does_not_pass():
    found = check(edited(EXAMPLE, out_of_plane="held"), PACK)
    assert found.verdict == "incomplete"
    assert [row.limit_state for row in found.checks if row.decides] == ["strength"]


def test_a_portal_gets_the_solver_alone():
    assert result(portal(10, 2, 14), "katzschner").status == "not_applicable"
    assert result(portal(10, 2, 14), "critical_load").utilisation == pytest.approx(1 / 58.99, rel=0.005)


def test_the_bracing_that_counts_as_rigid_costs_at_most_four_per_cent():
    frame = (20, 3, 14)  # with h = 857 mm
    rigid = evaluate(PACK, "EI_bracing_rigid", b="100 mm", h="857.143 mm", **SOFTWOOD)
    ratio = round(rigid / (11e9 * 0.857143 * 0.1**3 / 12))
    assert 0.96 < critical_load(portal, *frame, ratio) / critical_load(portal, *frame) < 1
