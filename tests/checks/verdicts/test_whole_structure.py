"""Critical loads out of the plane are the member's own, in the real structure."""

from itertools import pairwise
from math import pi, sqrt, tan
from pathlib import Path

import clausework
import pytest
import yaml
from models import EN_2005, E, check, edited, force, member
from scipy.optimize import brentq
from validation.cases.lateral import END_MOMENTS, FORKS, I_T, I_W, I_Z, SPAN, G, beam, critical

CASES = Path(__file__).parent / "cases"
HEAD, POST, OWN, CANTILEVER = (
    CASES / f"{name}.yaml"
    for name in ("column-under-free-head", "post-on-beam", "own-alpha-cr-op", "cantilever-end-moment")
)
HEB_200_I_Z = 2003e-8
NO_SWAY = {"sway_waived": True}  # the hand calculations leave out the moment that the sway adds


@pytest.fixture
def rule(tmp_path):
    def value(model, quantity, member, code=EN_2005):
        path = tmp_path / "model.yaml"
        path.write_text(yaml.safe_dump(model), "utf-8")
        return clausework.explain(path, quantity, codes=code, member=member).value

    return value


def out_of_plane(model, name, code=EN_2005):
    rows = [c for c in check(model, code).checks if c.member == name and c.limit_state == "out_of_plane"]
    return max((row for row in rows if row.decides), key=lambda row: row.severity)


def under_a_rigid_head(column, head):
    u = brentq(lambda u: u / tan(u) - 1 + column / head, 1e-3, pi - 1e-6)
    return u**2 * E * HEB_200_I_Z / column**2


def with_head(column=3, head=1, load="-1380 kN"):
    model = edited(HEAD, loads={"U": [{"node": "C", "F_z": load}]})
    model["nodes"] |= {"B": ["0 m", f"{column} m"], "C": ["0 m", f"{column + head} m"]}
    model["sections"]["up"] |= {"I_z": "1e7 cm4", "I_t": "1e7 cm4"}
    return model


def steel(start, end, section, **keys):
    return {"from": start, "to": end, "section": section, "material": "S235", **keys}


@pytest.mark.parametrize(
    ("case", "name", "expected", "cause"),
    [
        (HEAD, "column", 1.22, "whole structure"),
        (POST, "beam", 1.065, "whole structure"),
        (OWN, "b", 1.07, "results"),
    ],
)
def test_the_whole_structure_bounds_a_member(case, name, expected, cause):
    row = out_of_plane(edited(case, set=NO_SWAY), name)
    assert check(case).verdict == "fail"
    assert row.utilisation == pytest.approx(expected, abs=0.005)
    assert any(cause in note for note in row.notes)


@pytest.mark.parametrize("code", [EN_2005, "din18800-2:1990", "sp16.13330:2017"])
@pytest.mark.parametrize(("column", "head"), [(3, 1), (3, 0.2), (1, 3)])
def test_a_free_head_leans_on_its_column(rule, column, head, code):
    model = with_head(column, head, "-100 kN") | {"materials": {"S235": {"E": "210 GPa", "grade": "S235"}}}
    assert rule(model, "N_cr_op", "column", code) == pytest.approx(under_a_rigid_head(column, head), rel=2e-3)


def test_the_column_may_be_cut_and_reversed():
    model = edited(HEAD, set=NO_SWAY)
    model["nodes"]["M"] = ["0 m", "1.1 m"]
    model["members"] |= {"column": steel("M", "A", "low"), "rest": steel("B", "M", "low")}
    assert out_of_plane(model, "rest").utilisation == pytest.approx(1.22, abs=0.005)


def with_struts(count):
    """Slender struts in a row beside the column. They hang on its foot, and buckle before it."""
    model = with_head()
    for n in range(count):
        foot, top, before = f"F{n}", f"T{n}", f"F{n - 1}" if n else "A"
        model["nodes"] |= {foot: [f"{n + 1} m", "0 m"], top: [f"{n + 1} m", "6 m"]}
        model["members"] |= {
            f"sill{n}": steel(before, foot, "sill"),
            f"strut{n}": steel(foot, top, "HEA 100"),
        }
        model["supports"] |= {foot: "pinned", top: {"fix": ["x"]}}
        model["out_of_plane"] += [{"node": foot, "hold": "fixed"}, {"node": top, "hold": "fork"}]
        model["loads"]["U"].append({"node": top, "F_z": f"{-120 + n} kN"})
    model["sections"]["sill"] = {"shape": "tube", "d": "10 mm", "t": "1 mm", "fabrication": "hot-finished"}
    model["out_of_plane"][0]["about"] = "column"
    return model


def test_the_mode_that_matters_may_be_a_higher_one(rule):
    model, N_cr = with_struts(2), under_a_rigid_head(3, 1)
    assert critical(model) < 0.8 * N_cr / 1380e3
    assert rule(model, "N_cr_op", "column") == pytest.approx(N_cr, rel=2e-3)


def test_a_mode_beyond_those_computed_is_not_missed(rule):
    assert rule(with_struts(16), "N_cr_op", "column") <= under_a_rigid_head(3, 1)


def test_a_lone_beam_column_keeps_both_critical_loads(rule):
    model = beam([*END_MOMENTS, force("B", x=-4)])
    euler = pi**2 * E * I_Z / SPAN**2
    assert rule(model, "N_cr_op", "beam") == pytest.approx(euler, rel=1e-3)
    assert rule(model, "M_cr", "beam") == pytest.approx(
        sqrt(euler * (G * I_T + pi**2 * E * I_W / SPAN**2)), rel=1e-3
    )


def test_a_load_that_tilts_lowers_the_critical_moment_of_a_beam(rule):
    model = beam([{"member": "beam", "q_z": "-1 N/m", "deck": "2 m"}])
    assert rule(model, "M_cr", "beam") == pytest.approx(critical(model) * SPAN**2 / 8, rel=1e-3)


def bracket(push):
    """A cantilever, clamped at the foot of a slender strut that is near its critical load."""
    return edited(
        CANTILEVER,
        nodes={"a": ["0 m", "0 m"], "b": ["3 m", "0 m"], "t": ["0 m", "6 m"]},
        members={
            "c": {"from": "a", "to": "b", "section": "c", "material": "s"},
            "strut": {"from": "a", "to": "t", "section": "HEA 100", "material": "s"},
        },
        supports={"a": "fixed", "t": {"fix": ["x"]}},
        out_of_plane=[{"node": "a", "hold": "fixed"}, {"node": "t", "hold": "fork"}],
        loads={"U": [{"node": "t", "F_z": "-110 kN"}, {"node": "b", "F_z": "-25 kN", "F_x": f"{-push} kN"}]},
    )


def test_a_trace_of_compression_does_not_give_a_beam_the_slenderness_of_a_strut(rule):
    own = pi**2 * E * I_Z / 6**2
    assert own / 3 < rule(bracket(1), "N_cr_op", "c") <= 1.001 * own
    assert rule(bracket(1), "M_cr", "c") == pytest.approx(rule(bracket(0), "M_cr", "c"), rel=2e-3)
    assert rule(bracket(100), "N_cr_op", "c") == pytest.approx(own, rel=2e-3)


def test_a_trace_of_compression_changes_little_in_a_beam_that_a_post_leans_on():
    def pushed(push):
        loads = [{"node": "T", "F_z": "-120 kN"}, {"node": "B", "F_x": f"{-push} kN"}]
        return out_of_plane(edited(POST, loads={"U": loads}), "beam").utilisation

    assert all(abs(after - before) < 0.01 for before, after in pairwise(map(pushed, range(4))))


def test_a_lightly_loaded_member_that_restrains_a_column_is_lightly_used():
    model = edited(
        HEAD, loads={"U": [{"node": "C", "F_z": "-1380 kN"}, {"member": "arm", "q_z": "-0.1 kN/m"}]}
    )
    model["nodes"]["D"] = ["3 m", "3 m"]
    model["members"]["arm"] = steel("B", "D", "RHS 200x100x8", hinges=["start"])
    model["supports"]["D"] = "roller"
    model["out_of_plane"] = [
        {"node": ["A", "B"], "hold": "fork", "about": "column"},
        {"node": "D", "hold": "fork"},
    ]
    assert out_of_plane(model, "arm").utilisation < 0.02


def test_a_stated_factor_bounds_a_column_and_never_raises_it(rule):
    def stated(factor):
        return rule(with_head() | {"results": {"U": {"alpha_cr_op": factor}}}, "N_cr_op", "column")

    assert stated(1.2) == pytest.approx(1.2 * 1380e3, rel=1e-3)
    assert stated(50) == pytest.approx(under_a_rigid_head(3, 1), rel=2e-3)


def test_a_stated_critical_force_still_wins(rule):
    model = edited(HEAD, results={"U": {"members": {"column": {"N_cr_op": "4000 kN"}}}})
    assert rule(model, "N_cr_op", "column") == 4000e3


def test_a_cantilever_under_an_end_moment_fails():
    assert check(CANTILEVER).verdict == "fail"


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("ends", ["AB", "BA"])
def test_an_end_moment_acts_in_the_least_favourable_way(sign, ends):
    # Without warping, either pair of forces gives pi / 2L * sqrt(EI GI_t), half the semitangential value.
    model = beam(
        [{"node": "B", "M_y": f"{sign} Nm"}], [{"node": "A", "hold": "fixed"}], supports={"A": "fixed"}
    )
    model["members"] = {"beam": member(*ends)}
    model["sections"] = {"main": model["sections"]["main"] | {"I_w": "0 cm6"}}
    assert critical(model) == pytest.approx(pi / (2 * SPAN) * sqrt(E * I_Z * G * I_T), rel=1e-3)


def test_the_couple_of_flange_forces_governs_with_warping(rule):
    assert rule(edited(CANTILEVER), "M_cr", "c") == pytest.approx(63e3, rel=0.01)


def test_a_moment_between_forks_counts_alike_in_the_segment_and_the_structure(rule):
    model = beam([{"node": "C", "M_y": "1 Nm"}], FORKS)
    model["nodes"]["C"] = {"member": "beam", "s": "2 m"}
    assert rule(model, "alpha_cr_op_M", "beam") == pytest.approx(critical(model), rel=1e-3)
