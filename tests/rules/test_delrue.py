"""Delrue's proposal: what it answers, by which method, and where it must not pass."""

import math

import clausework
import pytest
from models import check, edited, example, force, member, point
from validation.cases.delrue import EXAMPLE, PACK, arch, utilisation

BASE = arch(radial=1)
RIB, SECTION = BASE["members"]["arch"], BASE["sections"]["rib"]
FORKS = BASE["out_of_plane"]
PINNED = {"A": "pinned", "B": "pinned"}
ON_PLAN = {"radial": [{"member": "arch", "q_z": "-1 N/m", "projected": True}]}
TUBE = {"shape": "tube", "d": "60.3 mm", "t": "4 mm", "fabrication": "hot-finished", "class": 1}


def result(model, method):
    return check(model, PACK).worst("out_of_plane", method)


def says(row, words):
    return any(words in note for note in row.notes)


def of_length(length, **factors):
    """The example's arch, cut to another length of arc."""
    half = length / 14
    return arch(**factors) | {
        "nodes": {"A": point(0, 0), "B": point(14 * math.sin(half), 0)},
        "members": {"arch": RIB | {"rise": f"{7 * (1 - math.cos(half))} m"}},
        "supports": {"A": "pinned", "B": {"fix": ["x"], "angle": f"{-math.degrees(half)} deg"}},
    }


def test_the_example_passes_on_the_closed_formulas_and_says_what_that_covers():
    found = check(EXAMPLE, PACK)
    deciding = {row.combination: row for row in found.checks if row.decides}
    assert found.verdict == "pass"
    assert {(row.limit_state, row.method) for row in deciding.values()} == {
        ("out_of_plane", "equivalent_member")
    }
    assert all(says(row, "out of the plane alone") for row in found.checks)
    assert [name for name, row in deciding.items() if says(row, "one example")] == ["both"]
    for name, row in deciding.items():
        assert utilisation(EXAMPLE, name, "general") == pytest.approx(row.utilisation, rel=0.002)


def test_too_much_load_fails():
    assert check(arch(radial=27), PACK).verdict == "fail"


def test_an_arch_drawn_backwards_gives_the_same():
    model = arch(radial=-1, bending=1) | {
        "members": {"arch": RIB | {"from": "B", "to": "A", "rise": "-1.71107 m"}}
    }
    assert utilisation(model) == pytest.approx(0.04040, rel=0.001)


def test_beta_red_acts_on_both_methods_of_a_deep_section():
    model = arch("IPE 600*", bending=1e4)
    row = result(model, "equivalent_member")
    # M_E = 0.8261 x 80404 Nm gives a slenderness of 3.489, and curve a 0.07736 of 808.7 kNm.
    assert row.utilisation == pytest.approx(1e4 / (0.07736 * 808700), rel=0.002)
    assert result(model, "general").utilisation == pytest.approx(row.utilisation, rel=0.002)
    assert says(row, "an inference")


@pytest.mark.parametrize(
    ("model", "reason"),
    [
        (arch(bending=-1) | {"sections": {"rib": SECTION | {"W_pl_y": "60000 mm3"}}}, "sagging"),
        (BASE | {"members": {"arch": RIB | {"shape": "parabola"}}, "supports": PINNED}, "circular"),
        (BASE | {"loads": ON_PLAN, "supports": PINNED}, "radial"),
        (BASE | {"out_of_plane": [each | {"hold": "fixed"} for each in FORKS]}, "fork"),
        (BASE | {"loads": {"radial": [BASE["loads"]["radial"][0] | {"height": "top"}]}}, "axis"),
    ],
    ids=["hogging", "parabola", "vertical load", "fixed ends", "load on top"],
)
def test_outside_the_closed_formulas_the_solver_answers_with_a_warning(model, reason):
    closed, general = result(model, "equivalent_member"), result(model, "general")
    assert closed.status == "not_applicable"
    assert says(closed, reason)
    assert (general.status, general.decides) == ("pass", True)
    assert says(general, "the thesis verified only uniform")


@pytest.mark.parametrize(
    ("model", "status", "reason"),
    [
        (BASE | {"out_of_plane": "held"}, "not_applicable", "checks nothing else"),
        ({key: BASE[key] for key in BASE.keys() - {"out_of_plane"}}, "missing", "out_of_plane"),
        (BASE | {"materials": {"steel": {"E": "70 GPa", "f_y": "235 MPa"}}}, "not_applicable", "not steel"),
        (BASE | {"materials": {"steel": {"grade": "GL24h", "f_y": "24 MPa"}}}, "not_applicable", "not steel"),
        (BASE | {"sections": {"rib": SECTION | {"fabrication": "welded"}}}, "not_applicable", "rolled"),
        (BASE | {"sections": {"rib": SECTION | {"class": 4}}}, "not_applicable", "class 4"),
        (BASE | {"sections": {"rib": SECTION | {"h": "700 mm"}}}, "out_of_range", "beta_red"),
        (of_length(1.25, radial=1), "out_of_range", "flatter"),
        (
            arch(radial=1) | {"materials": {"steel": {"grade": "S235", "f_y": "1 MPa"}}},
            "out_of_range",
            "stockier",
        ),
        (arch(bending=-1), "out_of_range", "stockier"),
        (edited(example("arch-hingeless")), "not_applicable", "checks nothing else"),
    ],
    ids=[
        "held",
        "silent",
        "aluminium",
        "timber",
        "welded",
        "slender",
        "deep",
        "flat",
        "stocky",
        "hogging",
        "bridge",
    ],
)
def test_what_the_proposal_is_not_for_is_incomplete(model, status, reason):
    found = check(model, PACK)
    assert found.verdict == "incomplete"
    assert found.governing.status == status
    assert says(found.governing, reason)


def test_a_member_outside_the_arch_leaves_the_verdict_incomplete():
    model = BASE | {
        "members": {"arch": RIB, "tie": member("A", "B", "rib")},
        "supports": {"A": "pinned", "B": "roller"},
        "out_of_plane": [each | {"about": "arch"} for each in FORKS],
    }
    found = check(model, PACK)
    assert found.verdict == "incomplete"
    assert {row.member: row.status for row in found.checks if row.decides} == {
        "arch": "pass",
        "tie": "not_applicable",
    }


def test_a_straight_column_in_tension_does_not_pass():
    model = BASE | {
        "members": {"arch": member("A", "B", "rib")},
        "supports": {"A": "pinned", "B": "roller"},
        "loads": {"radial": [force("B", x=1e3)]},
    }
    assert check(model, PACK).verdict == "incomplete"


def test_a_tube_passes_with_the_limit_of_the_evidence():
    row = result(BASE | {"sections": {"rib": TUBE}}, "equivalent_member")
    assert row.status == "pass"
    assert says(row, "only IPE sections")


def test_a_stocky_arch_within_the_evidence_warns_that_it_has_no_reserve():
    row = result(of_length(2.5, bending=1), "equivalent_member")
    assert row.status == "pass"
    assert says(row, "no reserve")


@pytest.mark.parametrize(
    ("name", "q", "unreliable"),
    [
        ("timoshenko", 26.75, False),
        ("vlasov", 372.8, True),
        ("yoo", 173.4, True),
        ("trahair", 27.01, False),
        ("rajasekaran", 27.01, False),
        ("yang_kuo", 27.01, False),
    ],
)
def test_each_model_is_compared_with_the_solver(name, q, unreliable):
    explanation = clausework.explain(EXAMPLE, f"ratio_{name}", codes=[PACK], combination="compression")
    steps = {step["rule"]: step for step in explanation.to_dict()["codes"][0]["steps"]}
    assert steps[f"ratio_{name}"]["value"] == pytest.approx(q / 27.00, rel=0.002)
    assert ("unreliable" in str(steps[f"q_E_{name}"])) == unreliable
