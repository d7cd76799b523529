"""The scope of EN 1993-2 Annex D.3, and its part in the verdict."""

import numpy as np
import pytest
from hand import buckling_resistance
from models import BRIDGES, EN_2005, E, check, edited, example, member, section, si, structure, utilisation

SPAN, Q = 40.0, 10e3
D, T = 0.4, 0.01
AREA, INERTIA = np.pi * T * (D - T), np.pi / 64 * (D**4 - (D - 2 * T) ** 4)
TUBE = section(AREA, INERTIA, 2 * INERTIA / D, "a") | {
    "I_z": si(INERTIA, "m4"),
    "I_t": si(2 * INERTIA, "m4"),
    "I_w": "0 m6",
    "curve_z": "a",
    "curve_LT": "d",
}
HINGED, FIXED = {"A": "pinned", "B": "pinned"}, {"A": "fixed", "B": "fixed"}


def load(name: str, q: float, **keys) -> dict:
    return {"member": name, "q_z": si(-q, "N/m"), "projected": True, **keys}


def ends(hold: str) -> list[dict]:
    return [{"node": node, "hold": hold} for node in "AB"]


def arch(rise: float, supports=HINGED, q=Q, rib=TUBE, tied=False, loads=None, **keys) -> dict:
    members = {"arch": member("A", "B", shape="parabola", rise=si(rise, "m"))}
    if tied:
        members["tie"] = member("A", "B", hinges=["start", "end"])
    nodes = {"A": (0, 0), "B": (SPAN, 0)}
    return structure({"main": rib}, nodes, members, supports, loads or [load("arch", q)], **keys)


def three_hinged(rise: float, q: float) -> dict:
    bulge = si(rise / 4 * np.cos(np.arctan(2 * rise / SPAN)), "m")
    members = {
        "arch": member("A", "C", shape="parabola", rise=bulge, hinges=["end"]),
        "right": member("C", "B", shape="parabola", rise=bulge),
    }
    nodes = {"A": (0, 0), "C": (SPAN / 2, rise), "B": (SPAN, 0)}
    return structure({"main": TUBE}, nodes, members, HINGED, [load(name, q) for name in members])


def row(model, limit_state: str, method: str, member: str = "arch"):
    wanted = (limit_state, method, member)
    rows = check(model, BRIDGES).checks
    (found,) = (each for each in rows if (each.limit_state, each.method, each.member) == wanted)
    return found


def snap(model, member: str = "arch"):
    return row(model, "snap_through", "criterion", member)


@pytest.mark.parametrize(("deck", "beta_2"), [({}, 1), ({"deck": "0 m"}, 0.65)])
def test_a_free_standing_parabola_follows_the_tables(deck, beta_2):
    rise = 0.2 * SPAN
    model = arch(rise, loads=[load("arch", Q, **deck)], out_of_plane=ends("fixed"))
    N = np.hypot(Q * SPAN**2 / (8 * rise), Q * SPAN / 2)
    N_cr = (np.pi / (0.65 * beta_2 * SPAN)) ** 2 * E * INERTIA
    found = row(model, "out_of_plane", "equivalent_member")
    assert found.decides
    assert found.utilisation == pytest.approx(N / buckling_resistance(AREA, N_cr, "a", 1.1), rel=2e-3)


OUTSIDE = {
    "forks": (arch(8, out_of_plane=ends("fork")), "not_applicable"),
    "braced": (
        arch(8, out_of_plane=[*ends("fixed"), {"member": "arch", "hold": "lateral", "every": "15 m"}]),
        "not_applicable",
    ),
    "half loaded": (
        arch(8, loads=[load("arch", Q, x=["0 m", "20 m"])], out_of_plane=ends("fixed")),
        "not_applicable",
    ),
    "bent by shortening": (arch(2.4, FIXED, out_of_plane=ends("fixed")), "not_applicable"),
    "steep": (arch(18, out_of_plane=ends("fixed")), "out_of_range"),
    "weak in torsion": (
        arch(8, rib=TUBE | {"I_t": si(INERTIA / 200, "m4")}, out_of_plane=ends("fixed")),
        "out_of_range",
    ),
}


@pytest.mark.parametrize(("model", "status"), OUTSIDE.values(), ids=OUTSIDE)
def test_the_general_method_answers_outside_the_formulas(model, status):
    assert row(model, "out_of_plane", "equivalent_member").status == status
    general = row(model, "out_of_plane", "general")
    assert general.decides
    assert general.status in ("pass", "fail")


def test_the_general_method_starts_from_the_tabulated_imperfection():
    model = arch(8, out_of_plane=[*ends("fixed"), {"member": "arch", "hold": "fork"}])
    braced = arch(8, out_of_plane=[*ends("fixed"), {"member": "arch", "hold": "fork", "every": "0.5 m"}])
    assert row(model, "out_of_plane", "general").status == "not_applicable"
    in_plane = utilisation(braced, "arch_table", BRIDGES)
    assert row(braced, "out_of_plane", "general").utilisation == pytest.approx(in_plane)


def test_the_sliding_example_gets_a_verdict():
    assert check(example("arch-free-standing"), BRIDGES).verdict == "pass"


def test_beta_from_the_solver_changes_nothing_and_the_users_does():
    path = example("arch-hingeless")
    derived = utilisation(path, "equivalent_member", BRIDGES)
    assert derived == pytest.approx(utilisation(path, "equivalent_member", EN_2005))
    assert utilisation(edited(path, set={"beta_arch": 1.0}), "equivalent_member", BRIDGES) > 1.2 * derived


def test_a_flat_fixed_arch_fails_the_snap_through_criterion():
    found = snap(arch(0.05 * SPAN, FIXED))
    assert found.status == "fail"
    assert found.utilisation == pytest.approx(319 / (SPAN * np.sqrt(AREA / (12 * INERTIA))))


def test_an_arch_flatter_than_the_table_is_checked_against_its_limit_load():
    """It bifurcates in two half waves, near the thrust 4 π² EI / l²."""
    rise, q = 0.04 * SPAN, 100
    model = arch(rise, q=q)
    found = row(model, "snap_through", "limit_load")
    assert (snap(model).status, found.decides) == ("out_of_range", True)
    thrust = q * SPAN**2 / (8 * rise)
    assert found.utilisation == pytest.approx(thrust / (4 * np.pi**2 * E * INERTIA / SPAN**2), rel=0.1)


FAR_FROM_SNAPPING = {
    "steep": arch(12),
    "tied": arch(6, {"A": "pinned", "B": "roller"}, tied=True),
    "three-hinged": three_hinged(6, Q),
    "cambered beam": arch(0.4, {"A": "pinned", "B": "roller"}, q=500),
    "hanging": arch(-6),
}


@pytest.mark.parametrize("model", FAR_FROM_SNAPPING.values(), ids=FAR_FROM_SNAPPING)
def test_an_arch_outside_the_table_that_keeps_its_rise_passes(model):
    assert (snap(model).status, check(model, BRIDGES).verdict) == ("not_applicable", "pass")


SPREADING = {"A": "pinned", "B": {"fix": ["z"], "springs": {"x": "5 MN/m"}}}
FLATTENING = {"three-hinged": three_hinged(1, 2e3), "on a spring": arch(2, SPREADING, q=2.5e3)}


@pytest.mark.parametrize("model", FLATTENING.values(), ids=FLATTENING)
def test_an_arch_outside_the_table_that_flattens_is_checked_against_its_limit_load(model):
    assert row(model, "snap_through", "limit_load").decides


def test_an_arch_that_loses_its_rise_fails():
    assert row(arch(2, SPREADING), "snap_through", "limit_load").status == "fail"


def test_the_user_can_rule_out_snap_through():
    assert snap(arch(0.04 * SPAN, q=100, set={"snap_through_excluded": True})).status == "not_applicable"


def test_straight_members_need_no_snap_through_check():
    found = snap(FAR_FROM_SNAPPING["tied"], "tie")
    assert (found.status, found.decides) == ("not_applicable", False)
