"""Models that a code's formulas alone would pass, although they cannot carry their load."""

import clausework
import pytest
import yaml
from models import EN_2005, check, column, force, member, structure

DIN, TIMBER = "din18800-2:1990", "en1995-1-1:2004"
PIPE = {"shape": "tube", "d": "168.3 mm", "t": "8 mm", "fabrication": "hot-finished", "class": 1}
PIPE |= {"curve_y": "a", "curve_z": "a"}
IPE = {"name": "IPE 300", "class": 1, "curve_y": "a", "curve_z": "b"}
STEEL = {"materials": {"steel": "S235"}}
FORKS = [{"node": ["base", "top"], "hold": "fork"}]


def pipe_column(N=400e3, **keys):
    return column(PIPE, 5, N, **STEEL, **keys)


def written(folder, data, name="model.yaml"):
    (folder / name).write_text(yaml.safe_dump(data), encoding="utf-8")
    return folder / name


@pytest.mark.parametrize("code", [EN_2005, DIN])
@pytest.mark.parametrize(
    "brought",
    [
        {"alpha_cr": 0.8},
        {"alpha_cr_op": 0.5},
        {"members": {"column": {"N_cr": "300 kN"}}},
        {"members": {"column": {"N_cr_op": "300 kN"}}},
    ],
    ids=str,
)
def test_a_critical_load_that_the_user_brings_cannot_be_passed(code, brought):
    assert check(pipe_column(out_of_plane=FORKS), code).verdict == "pass"
    assert check(pipe_column(out_of_plane=FORKS, results={"design": brought}), code).verdict == "fail"


def test_a_buckling_length_does_not_hide_a_soft_support():
    # The top spring gives a critical load of k L = 50 kN.
    model = column(
        {"shape": "rectangle", "b": "120 mm", "h": "400 mm"},
        5,
        500e3,
        {"base": "pinned", "top": {"springs": {"x": "10 kN/m"}}},
        materials={"steel": {"grade": "GL24h", "service_class": 1}},
        combinations={"ULS": {"design": 1, "duration": "short"}},
    )
    model["members"]["column"]["L_cr"] = "5 m"
    assert check(model, TIMBER).governing.status == "unstable"


def test_the_safeguard_is_not_listed_beside_a_pass_or_another_failure():
    for N in (400e3, 4000e3):
        assert "critical_load" not in {each.method for each in check(pipe_column(N)).checks}


def test_din_counts_a_load_that_stands_on_a_post_above_the_beam():
    model = structure(
        {"main": IPE},
        {"a": (0, 0), "b": (10, 0), "m": {"member": "beam", "s": "5 m"}, "k": (5, 0.35)},
        {"beam": member("a", "b"), "post": member("m", "k")},
        {"a": "pinned", "b": "roller"},
        [force("k", z=-19e3)],
        out_of_plane=[{"node": ["a", "b"], "hold": "fork"}],
        **STEEL,
    )
    assert check(model, DIN).verdict == "fail"


def test_the_din_parabola_does_not_decide_for_an_arch_that_is_weak_in_torsion():
    model = structure(
        {"main": IPE},
        {"a": (0, 0), "b": (40, 0)},
        {"arch": member("a", "b", shape="parabola", rise="8 m")},
        {"a": "pinned", "b": "pinned"},
        [{"member": "arch", "q_z": "-0.5 kN/m", "projected": True}],
        out_of_plane=[{"node": ["a", "b"], "hold": "fixed"}],
        **STEEL,
    )
    result = check(model, DIN)
    assert (result.verdict, result.governing.method) == ("fail", "general")


@pytest.mark.parametrize("code", [EN_2005, DIN])
def test_even_a_tie_needs_a_word_on_lateral_restraint(code):
    model = pipe_column(-10e3)
    del model["out_of_plane"]
    assert check(model, code).verdict == "incomplete"


def test_service_combinations_alone_give_no_pass():
    model = pipe_column(4000e3, combinations={"SLS": {"design": 1, "limit_state": "service"}})
    model["members"]["column"]["deflection_limit"] = "L/250"
    assert check(model).verdict == "incomplete"


def test_a_height_is_no_eccentricity_and_a_note_says_so(tmp_path):
    model = pipe_column()
    model["loads"]["design"][0]["height"] = "500 mm"
    (note,) = clausework.check(written(tmp_path, model), EN_2005).notes
    assert "add its moment as M_y" in note


def test_a_misspelt_rule_in_a_users_pack_is_pointed_out(tmp_path):
    pack = {"format": 1, "pack": "own", "extends": EN_2005, "rules": {"gamma_m1": {"parameter": 2.5}}}
    results = clausework.check(
        written(tmp_path, pipe_column()), "own", rules=written(tmp_path, pack, "p.yaml")
    )
    (note,) = results.notes
    assert "gamma_m1 replaces no rule" in note
    assert "'gamma_M1'" in note


def test_a_pack_may_drop_a_requirement(tmp_path):
    pack = {"format": 1, "pack": "own", "extends": EN_2005, "requires": {"out of plane": []}}
    result = check(pipe_column(), "own", (written(tmp_path, pack, "p.yaml"),))
    assert "out_of_plane" not in {each.limit_state for each in result.checks}
