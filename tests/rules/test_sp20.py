"""SP 20.13330: snow against the published tables, and deflections against closed forms."""

import clausework
import pytest
from models import E, check, evaluate, member, section, structure

OLD, NEW = "sp20.13330:2011", "sp20.13330:2016"
REGIONS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII")
GROUND = {OLD: (0.8, 1.2, 1.8, 2.4, 3.2, 4.0, 4.8, 5.6), NEW: (0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0)}
INERTIA = 8e-5
SERVICE = {"service": {"design": 1, "limit_state": "service"}}


@pytest.mark.parametrize(("code", "share"), [(OLD, 0.7), (NEW, 1.0)])
def test_the_design_snow_load_in_every_region_however_it_is_written(code, share):
    for number, (region, ground) in enumerate(zip(REGIONS, GROUND[code], strict=True), 1):
        for written in (region, region.lower(), str(number)):
            load = evaluate(code, "q_snow_d", region=written, width="6 m")
            assert load == pytest.approx(1.4 * share * ground * 6e3)


def test_an_unknown_region_is_refused():
    with pytest.raises(clausework.InputError, match="'IX' is not one of"):
        clausework.evaluate(NEW, "S_0", {"region": "IX"})


@pytest.mark.parametrize("code", [OLD, NEW])
@pytest.mark.parametrize(
    ("height", "divisors"),
    [
        ("7 m", {0.5: 120, 1: 120, 3: 150, 6: 200, 24: 250, 36: 300, 50: 300}),
        ("6 m", {1: 120, 3: 150, 6: 200, 12: 250, 24: 300, 30: 300}),
    ],
)
def test_the_tabulated_limits(code, height, divisors):
    for span, divisor in divisors.items():
        assert evaluate(code, "f_u", span=f"{span} m", room_height=height) == pytest.approx(span / divisor)


def beam(q=10, supports=None, members=None, nodes=None, **keys):
    members = members or {"beam": member("A", "B")}
    return structure(
        {"main": section(5e-3, INERTIA, 5e-4)},
        {"A": (0, 0), "B": (6, 0)} | (nodes or {}),
        members,
        supports or {"A": "pinned", "B": "roller"},
        [{"member": list(members), "q_z": f"{-q} kN/m"}],
        **{"combinations": SERVICE} | keys,
    )


@pytest.mark.parametrize(("q", "verdict"), [(10, "pass"), (31, "fail")])
def test_a_beam_is_decided_by_its_service_combination_alone(q, verdict):
    result = check(beam(q), NEW)
    assert result.verdict == verdict
    assert result.utilisation == pytest.approx(5 * q * 1e3 * 6**4 / (384 * E * INERTIA) / 0.030, rel=1e-3)


def test_a_code_with_ultimate_checks_still_needs_an_ultimate_combination():
    model = beam(members={"beam": member("A", "B", deflection_limit="L/200")})
    assert (check(model).verdict, check(model, NEW).verdict) == ("incomplete", "pass")


def test_ultimate_combinations_are_left_alone():
    result = check(beam(combinations=SERVICE | {"ULS": {"design": 50}}), NEW)
    assert result.verdict == "pass"
    assert {each.combination for each in result.checks} == {"service"}


def test_without_a_service_combination_it_is_incomplete_and_says_why():
    result = check(beam(combinations={"ULS": {"design": 1}}), NEW)
    assert (result.verdict, result.utilisation) == ("incomplete", None)
    assert "no combination has 'limit_state: service'" in str(result)


@pytest.mark.parametrize(
    "model",
    [
        beam(supports={"A": "fixed"}),
        beam(
            nodes={"C": (3, 0)},
            members={"left": member("A", "C", hinges=["end"]), "right": member("C", "B")},
            supports={"A": "fixed", "B": "fixed"},
        ),
        beam(members={"beam": member("A", "B", role="chord")}),
    ],
    ids=["cantilever", "beam with a hinge", "straight chord"],
)
def test_a_member_that_is_not_a_whole_span_gets_no_pass(model):
    result = check(model, NEW)
    assert result.verdict == "incomplete"
    assert "not one whole span" in str(result)


def test_a_cantilever_takes_its_limit_from_values():
    model = beam(
        1,
        supports={"A": "fixed"},
        members={"beam": member("A", "B", sway_limit="tip")},
        values={"tip": {"code": NEW, "rule": "f_u", "given": {"span": "12 m"}}},
    )
    result = check(model, NEW)
    assert result.verdict == "pass"
    assert result.utilisation == pytest.approx(1e3 * 6**4 / (8 * E * INERTIA) / (12 / 250), rel=1e-3)
