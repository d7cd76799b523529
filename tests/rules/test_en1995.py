"""Verdicts and scope of the timber pack. Its figures are in validation/cases/en1995.py."""

import pytest
from models import check, example
from validation.cases.en1995 import FORKS, TIMBER, beam, curved_beam, sagging, thrust, traced, uniform, worst

LOADS = [thrust(20), uniform(3)]


def joist(loads=LOADS, bar=None, **keys):
    return beam("GL24h", 0.1, 0.6, 6, loads, bar, **keys)


def made_of(model=None, **material):
    return (model or joist()) | {"materials": {"timber": material}}


def verdict(model):
    return check(model, TIMBER).verdict


def deciding(model):
    return {row.rule: row for row in check(model, TIMBER).checks if row.decides}


def reasons(model):
    return " ".join(note for row in deciding(model).values() for note in row.notes)


def test_the_example_frame_passes_with_every_kind_of_check():
    assert verdict(example("timber-frame")) == "pass"
    made = {"U_section", "U_shear", "U_across_grain", "U_in_plane", "U_bow", "U_out_of_plane"}
    assert set(deciding(example("timber-frame"))) == made


@pytest.mark.parametrize(
    ("model", "reason"),
    [
        (made_of(grade="GL24h"), "service_class"),
        (joist(combinations={"ULS": {"design": 1}}), "duration"),
        ({key: entry for key, entry in joist().items() if key != "out_of_plane"}, "out_of_plane"),
        (made_of(E="11 GPa", G="650 MPa", service_class=1), "does not apply"),
        (made_of(grade="S355", E="210 GPa", G="81 GPa", service_class=1), "does not apply"),
        (joist(sections={"main": {"shape": "tube", "d": "400 mm", "t": "80 mm"}}), "rectangle"),
        (made_of(curved_beam(10, 2, [uniform(1)]), grade="GL28h", service_class=1), "lamination"),
        (made_of(curved_beam(10, 2, [uniform(1)]), grade="C24", service_class=1), "glulam"),
    ],
)
def test_what_cannot_be_checked_is_incomplete_and_says_why(model, reason):
    assert verdict(joist()) == "pass"
    assert verdict(model) == "incomplete"
    assert reason in reasons(model)


@pytest.mark.parametrize(("load", "expected"), [(1, "incomplete"), (60, "fail")])
def test_a_tapered_member_can_fail_but_not_pass(load, expected):
    sections = {name: {"shape": "rectangle", "b": "100 mm", "h": f"{name} mm"} for name in ("400", "600")}
    model = joist([uniform(load)], {"section": list(sections)}, sections=sections)
    assert verdict(model) == expected
    assert "6.4.2" in reasons(model)


def test_each_combination_has_its_own_duration():
    model = joist(combinations={name: {"design": 1, "duration": name} for name in ("permanent", "short")})
    assert worst(model, "U_shear", "permanent") / worst(model, "U_shear", "short") == pytest.approx(0.9 / 0.6)


@pytest.mark.parametrize(("E", "share"), [("5750 MPa", 0.5), ("23000 MPa", 1)])
@pytest.mark.parametrize("force", ["N_cr_ip", "N_cr_op"])
def test_a_modulus_in_the_model_lowers_critical_loads_and_never_raises_them(force, E, share):
    model = made_of(grade="GL24h", service_class=1, E=E)
    assert traced(model, force)() == pytest.approx(share * traced(joist(), force)(), rel=1e-3)
    assert "the model's E" in reasons(model)


def test_held_waives_the_check_out_of_the_plane():
    slender = beam("GL24h", 0.06, 0.6, 6, [thrust(30)])
    assert (verdict(slender), verdict(slender | {"out_of_plane": "held"})) == ("fail", "pass")


def test_a_load_above_the_critical_one_fails():
    assert verdict(beam("C24", 0.1, 0.1, 6, [thrust(20)], out_of_plane="held")) == "fail"


def test_holding_the_compressed_edge_helps_and_holding_the_other_does_not_excuse():
    def held_at(edge):
        line = {"member": "beam", "hold": "lateral", "height": edge}
        return beam("GL24h", 0.06, 0.9, 8, [thrust(5), *sagging(80)], out_of_plane=[*FORKS, line])

    assert (verdict(held_at("top")), verdict(held_at("bottom"))) == ("pass", "fail")
    assert deciding(held_at("top"))["U_out_of_plane"].status == "pass"


def test_turning_the_section_and_its_axis_changes_nothing():
    turned = beam("GL24h", 0.6, 0.1, 6, LOADS, {"bending_axis": "z"})
    for rule, row in deciding(joist()).items():
        assert worst(turned, rule) == pytest.approx(row.utilisation, rel=1e-4)


@pytest.mark.parametrize(
    ("rise", "moment", "backwards"), [(2, 120, False), (2, -120, False), (-2, -120, False), (2, 120, True)]
)
def test_only_a_moment_that_opens_the_curve_splits_it(rise, moment, backwards):
    model = curved_beam(10, rise, sagging(moment))
    if backwards:
        model["members"]["beam"] |= {"from": "B", "to": "A", "rise": f"{-rise} m"}
    opens = rise * moment > 0
    assert ("U_across_grain" in deciding(model), verdict(model)) == (opens, "fail" if opens else "pass")
