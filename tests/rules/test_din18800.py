"""Verdicts under DIN 18800-2, and the scope of its closed formulas."""

from math import pi

import pytest
from hand import buckling_resistance
from models import BRIDGES, E, check, column, edited, example, member, structure, utilisation
from validation.cases.din import DIN, I_Y, I_Z, IPE_300, A, beam_column, free_standing, result

FIXED_ENDS = [{"node": "A", "hold": "fixed"}, {"node": "B", "hold": "fixed"}]
AS_PRINTED = {"overrating_limit": 100}  # the tables overrate an open section
SLIDING = {"A": "pinned", "B": "roller"}


def parabola(rise=2.0, q=1.0, load=None, **keys) -> dict:
    """An IPE 300 over 10 m, under q in kN/m."""
    return structure(
        {"main": IPE_300},
        {"A": (0, 0), "B": (10, 0)},
        {"arch": member("A", "B", shape="parabola", rise=f"{rise} m")},
        {"A": "pinned", "B": "pinned"},
        [{"member": "arch", "q_z": f"{-q} kN/m", "projected": True, **(load or {})}],
        out_of_plane=FIXED_ENDS,
    ) | keys  # fmt: skip


def three_hinged(rise: float, q: float) -> dict:
    half = {"shape": "parabola", "rise": f"{rise / 4} m"}
    return structure(
        {"main": IPE_300},
        {"A": (0, 0), "C": (5, rise), "B": (10, 0)},
        {"left": member("A", "C", hinges=["end"], **half), "right": member("C", "B", **half)},
        {"A": "pinned", "B": "pinned"},
        [{"member": name, "q_z": f"{-q} kN/m", "projected": True} for name in ("left", "right")],
    )


def deciding(model, limit_state: str):
    return [each for each in check(model, DIN).checks if each.decides and each.limit_state == limit_state]


def test_the_free_standing_arch_passes_by_the_closed_formulas():
    path = example("arch-free-standing")
    assert check(path, DIN).verdict == "pass"
    assert {each.method for each in deciding(path, "out_of_plane")} == {"equivalent_member"}
    assert {each.method for each in deciding(path, "in_plane")} == {"equivalent_member"}
    assert not deciding(path, "snap_through")


@pytest.mark.parametrize("name", ["arch-hingeless", "arch-two-hinged"])
def test_the_partial_factor_softens_an_arch_once(name):
    path = example(name)
    softer = edited(path, materials={"steel": {"f_y": "335 MPa", "E": f"{210 / 1.1} GPa"}})
    (row,) = deciding(path, "in_plane")
    assert row.method == "arch_table"
    assert row.utilisation == pytest.approx(utilisation(softer, "arch_table", BRIDGES), rel=1e-3)


def test_a_column_between_its_design_and_its_elastic_critical_load_is_unstable():
    model = column(IPE_300, 20, 0.95 * pi**2 * E * I_Y / 20**2)
    assert check(model, DIN).verdict == "fail"
    assert result(model, "in_plane", "bow").status == "unstable"


def test_gross_overload_fails_by_every_formula():
    model = beam_column(5, 6e6, 30e3)
    for limit_state in ("in_plane", "out_of_plane"):
        assert result(model, limit_state, "equivalent_member").utilisation > 5


@pytest.mark.parametrize(("load", "beta_2"), [({}, 1), ({"deck": "0 m"}, 0.65), ({"deck": "3 m"}, 1.45)])
def test_a_parabola_takes_its_buckling_length_from_the_tables(load, beta_2):
    N = 1e3 * (6.25**2 + 5**2) ** 0.5
    N_Ki = pi**2 * E * I_Z / (0.65 * beta_2 * 10) ** 2
    (row,) = deciding(parabola(load=load, set=AS_PRINTED), "out_of_plane")
    assert row.method == "equivalent_member"
    assert row.utilisation == pytest.approx(N / buckling_resistance(A, N_Ki, "b", 1.1), rel=0.01)


@pytest.mark.parametrize(
    ("model", "status"),
    [
        (parabola(rise=4.5), "out_of_range"),
        (parabola(load={"x": ["0 m", "5 m"]}), "not_applicable"),
        (parabola(load={"height": "150 mm"}), "not_applicable"),
        (parabola(q=0.1, out_of_plane=[each | {"hold": "fork"} for each in FIXED_ENDS]), "not_applicable"),
        (parabola(supports=SLIDING), "not_applicable"),
        (free_standing(radial=-1), "not_applicable"),
        (
            column(IPE_300, 3, 1e3, {"base": "fixed"}, out_of_plane=[{"node": "base", "hold": "fixed"}]),
            "not_applicable",
        ),
    ],
    ids=["steep", "half loaded", "loaded on top", "on forks", "sliding", "in tension", "cantilever"],
)
def test_outside_a_closed_formula_the_solver_answers(model, status):
    assert result(model, "out_of_plane", "equivalent_member").status == status
    assert [(each.method, each.status) for each in deciding(model, "out_of_plane")] == [("general", "pass")]


def test_an_end_portal_is_checked_even_if_the_arch_is_held():
    portal = {"beta_portal": 1.3, "h_portal": "5 m"}
    (row,) = deciding(parabola(out_of_plane="held", set=portal), "out_of_plane")
    assert row.utilisation == pytest.approx(
        result(parabola(set=AS_PRINTED), "out_of_plane", "equivalent_member").utilisation
    )
    assert check(parabola(out_of_plane="held", set={"beta_portal": 1.3}), DIN).verdict == "incomplete"


@pytest.mark.parametrize("model", [parabola(), beam_column(5, 1e3, 1e3)], ids=["arch", "member"])
def test_silence_on_lateral_restraint_is_incomplete(model):
    silent = {key: value for key, value in model.items() if key != "out_of_plane"}
    assert (check(model, DIN).verdict, check(silent, DIN).verdict) == ("pass", "incomplete")


@pytest.mark.parametrize(
    ("model", "statuses"),
    [
        (parabola(rise=1), {("criterion", "pass")}),
        (parabola(rise=0.5), {("criterion", "fail")}),
        (parabola(rise=0.3), {("limit_load", "pass")}),
        (parabola(rise=0.3, set={"snap_through_excluded": True}), set()),
        (parabola(rise=0.5, supports=SLIDING), set()),
        (three_hinged(2, 20), set()),
        (three_hinged(0.25, 12), {("limit_load", "fail")}),
    ],
    ids=["slender", "stocky", "flatter", "excluded", "sliding", "three hinges", "three hinges, flat"],
)
def test_snap_through(model, statuses):
    assert {(each.method, each.status) for each in deciding(model, "snap_through")} == statuses


def test_a_tied_arch_takes_the_tabulated_imperfection():
    model = parabola(supports=SLIDING, out_of_plane="held")
    model["members"]["tie"] = member("A", "B", role="tie", hinges=["start", "end"])
    assert check(model, DIN).verdict == "pass"
    assert [each.method for each in deciding(model, "in_plane") if each.member == "arch"] == ["arch_table"]


@pytest.mark.parametrize(
    "material", [{"E": "70 GPa", "f_y": "250 MPa"}, {"E": "210 GPa", "f_y": "460 MPa"}, {"f_y": "160 MPa"}]
)
def test_another_material_does_not_pass(material):
    assert check(column(IPE_300, 3, 1e3, materials={"steel": material}), DIN).verdict == "incomplete"
