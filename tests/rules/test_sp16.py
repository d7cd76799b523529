"""SP 16.13330 on whole models. The published member checks are among the validation cases."""

from math import asin, cos, hypot, pi, sqrt

import clausework
import pytest
from models import CANTILEVER, FIXED_PINNED, check, column, edited, evaluate, example, member, structure

OLD, NEW = "sp16.13330:2011", "sp16.13330:2017"
E, R_Y = 206e9, 320e6
STEEL = {"materials": {"steel": {"R_y": "320 MPa"}}, "set": {"gamma_c": 1}}
FORKS = [{"node": ["base", "top"], "hold": "fork"}]
BAR = {"shape": "rectangle", "b": "100 mm", "h": "100 mm"}
WELDED = {"shape": "I", "h": "300 mm", "b": "200 mm", "t_w": "10 mm", "t_f": "15 mm", "fabrication": "welded"}
A, I_Y, I_Z = 87e-4, (0.2 * 0.3**3 - 0.19 * 0.27**3) / 12, (0.03 * 0.2**3 + 0.27 * 0.01**3) / 12


def phi(length, i, beta=0.09):
    """Type b, or type c with beta = 0.14, below the elastic cap."""
    slenderness = length / i * sqrt(R_Y / E)
    delta = 9.87 * (0.96 + beta * slenderness) + slenderness**2
    return 19.74 / (delta + sqrt(delta**2 - 39.48 * slenderness**2))


def result(model, limit_state, code=OLD, method=None):
    rows = (
        c for c in check(model, code).checks if c.limit_state == limit_state and method in (None, c.method)
    )
    return max(rows, key=lambda each: (each.decides, each.severity))


def with_member(model, **keys):
    return model | {"members": {"column": model["members"]["column"] | keys}}


def test_effective_length_from_the_solver_the_ends_or_the_user():
    pinned = column(BAR, 2.5, 500e3, **STEEL)
    for model, length in (
        (pinned, 2.5),
        (column(BAR, 2.5, 500e3, FIXED_PINNED, **STEEL), 0.6992 * 2.5),
        (column(BAR, 1.2, 500e3, CANTILEVER, **STEEL), 2.4),
        (with_member(pinned, L_cr="3 m"), 3),
    ):
        expected = 500e3 / (phi(length, 0.1 / sqrt(12)) * 0.01 * R_Y)
        assert result(model, "in_plane").utilisation == pytest.approx(expected, rel=1e-3)


def test_a_column_on_a_weak_spring_is_longer_than_its_pins_are_apart():
    supports = {"base": "pinned", "top": {"springs": {"x": "750 kN/m"}}}
    length = pi * sqrt(E * 1e-4 / 12 / (750e3 * 2.5))
    expected = 500e3 / (phi(length, 0.1 / sqrt(12)) * 0.01 * R_Y)
    model = column(BAR, 2.5, 500e3, supports, **STEEL)
    assert result(model, "in_plane").utilisation == pytest.approx(expected, rel=1e-3)
    assert result(model, "system_stability").utilisation == pytest.approx(1.3 * 500 / (750 * 2.5), rel=1e-3)


@pytest.mark.parametrize(("code", "beta"), [(OLD, 0.09), (NEW, 0.14)])
def test_an_I_about_its_weak_axis_changes_curve(code, beta):
    model = column(WELDED, 4, 800e3, out_of_plane=FORKS, **STEEL)
    expected = 800e3 / (phi(4, sqrt(I_Z / A), beta) * A * R_Y)
    assert result(model, "out_of_plane", code).utilisation == pytest.approx(expected)


def test_out_of_the_plane_takes_the_moment_in_the_middle_third():
    model = column(WELDED, 3, 500e3, loads=[{"node": "top", "M_y": "90 kNm"}], out_of_plane=FORKS, **STEEL)
    m_x = 60e3 / 500e3 * A / (I_Y / 0.15)
    expected = 500e3 * (1 + (0.65 + 0.05 * m_x) * m_x) / (phi(3, sqrt(I_Z / A)) * A * R_Y)
    assert result(model, "out_of_plane").utilisation == pytest.approx(expected)


def test_strength_is_on_the_deflected_shape_unless_the_user_says_otherwise():
    moments = [{"node": "base", "M_y": "5 kNm"}, {"node": "top", "M_y": "-5 kNm"}]
    model = column(BAR, 4, 400e3, loads=moments, **STEEL)
    grown = 1 / cos(2 * sqrt(400e3 / (E * 1e-4 / 12)))
    linear = model | {"set": {"gamma_c": 1, "in_large_displacements": False}}
    for each, factor in ((model, grown), (linear, 1)):
        assert result(each, "strength").utilisation == pytest.approx((40e6 + 30e6 * factor) / R_Y, rel=2e-3)


@pytest.mark.parametrize(("role", "limit"), [("column", 150), ("web", 180), ("brace", 200)])
def test_the_limit_on_slenderness_follows_the_role(role, limit):
    model = with_member(column(BAR, 5, 10e3, **STEEL), role=role)
    assert result(model, "slenderness").utilisation == pytest.approx(50 * sqrt(12) / limit)


def test_a_slender_strut_without_a_role_is_incomplete():
    assert check(column(BAR, 5, 10e3, **STEEL), OLD).verdict == "incomplete"


def test_a_beam_as_in_the_staad_example():
    section = {"shape": "I", "h": "320 mm", "b": "300 mm", "t_w": "11.5 mm", "t_f": "20.5 mm", "r": "27 mm"}
    model = structure(
        {"main": section},
        {"base": (0, 0), "top": (5, 0)},
        {"beam": member("base", "top")},
        {"base": "pinned", "top": "roller"},
        [{"member": "beam", "q_z": "-100 kN/m"}],
        materials={"steel": {"R_y": "235 MPa"}},
        set={"gamma_c": 1.1},
        out_of_plane=FORKS,
    )
    assert check(model, OLD).verdict == "pass"
    found = [
        result(model, *each).utilisation
        for each in (("strength",), ("strength", OLD, "shear"), ("out_of_plane",))
    ]
    # The example takes S = 1070 cm3; half the tabulated plastic modulus of this HE 320 B is 1074.5.
    assert found == pytest.approx([0.628, 0.5034 * 1074.5 / 1070, 0.628], rel=2e-3)


def test_a_column_held_all_along_passes_and_one_with_no_word_of_restraint_does_not():
    model = column(WELDED, 4, 800e3, loads=[{"node": "top", "M_y": "30 kNm"}], **STEEL)
    assert check(model | {"out_of_plane": [{"member": "column", "hold": "fork"}]}, OLD).verdict == "pass"
    assert check({key: model[key] for key in model if key != "out_of_plane"}, OLD).verdict == "incomplete"


def test_a_slender_web_is_no_pass():
    model = column(WELDED | {"t_w": "4 mm"}, 4, 100e3, **STEEL)
    assert check(model, OLD).verdict == "incomplete"
    assert result(model, "strength", method="plates").status == "missing"


def test_a_strut_beyond_its_critical_load_fails():
    assert check(column(BAR, 5, 800e3, **STEEL), OLD).verdict == "fail"


@pytest.mark.parametrize(
    "material",
    [
        {"grade": "GL24h"},
        {"grade": "6082-T6", "R_y": "200 MPa"},
        {"E": "70 GPa", "R_y": "200 MPa"},
        {"E": "11 GPa", "R_y": "20 MPa"},
    ],
)
def test_only_steel_is_checked(material):
    found = check(column(BAR, 1, 1e3, **STEEL | {"materials": {"steel": material}}), NEW)
    assert found.verdict == "incomplete"
    assert [each for each in found.checks if each.utilisation is not None] == []


def test_gamma_c_has_no_default():
    assert check(column(BAR, 2, 1e3, materials=STEEL["materials"]), OLD).verdict == "incomplete"


@pytest.mark.parametrize(("grade", "section"), [("С345", "40K2"), ("C345", "40К2"), ("с 345", "40к2")])
def test_grades_and_sections_in_either_alphabet(grade, section):
    model = with_member(column(BAR, 2, -1000e3, **STEEL | {"materials": {"steel": grade}}), section=section)
    assert result(model, "strength").utilisation == pytest.approx(1000e3 / (218.69e-4 * 300e6), rel=1e-3)


def test_what_the_2017_edition_changes():
    changed = {change.rule.name for change in clausework.diff(OLD, NEW).changes}
    assert changed == {"grade", "R_y_table", "type_weak_I", "lambda_plateau", "c_bounded", "psi_free"}
    assert evaluate(NEW, "phi", section_type="b", lambda_bar="0.5") == 1
    assert evaluate(OLD, "phi", section_type="b", lambda_bar="0.5") == pytest.approx(0.995, abs=5e-4)


def test_the_tied_arch_is_decided_under_its_three_codes():
    results = clausework.compare(example("arch-tied")).codes
    assert [each.verdict for each in results] == ["pass"] * 3


def test_the_two_hinged_arch_is_decided_once_it_has_R_y_and_gamma_c():
    assert check(edited(example("arch-two-hinged"), **STEEL), NEW).verdict == "pass"


def test_the_alternatives_pass_and_weigh_what_their_tables_give():
    radius = (30**2 + 6**2) / 12
    arc = 2 * radius * asin(30 / radius)

    def height(x):
        return sqrt(radius**2 - (x - 30) ** 2) - (radius - 6)

    hangers = 218.67e-4 * arc + 110.80e-4 * 60 + pi * 0.0986 * 0.003 * sum(map(height, range(10, 60, 10)))
    struts = 2 * sum(hypot(3, height(x) - 1.2) for x in (12.5, 18.5))
    v_struts = 295.39e-4 * arc + 92.18e-4 * (29 + 2 * hypot(15.5, 1.2)) + pi * 0.1623 * 0.006 * struts
    models = clausework.compare_models([example("arch-hangers"), example("arch-v-struts")]).models
    assert [each.mass for each in models] == pytest.approx([7850 * hangers, 7850 * v_struts], rel=2e-4)
    assert [each.codes[0].verdict for each in models] == ["pass", "pass"]


def test_kostinas_second_arch_fails_on_her_own_forces():
    forces = {"N": "-2468.1 kN", "M": "499.89 kNm", "V": "0 kN"}
    model = with_member(column(BAR, 5, 1e3), section="40К4", role="chord", L_cr="16.42 m") | {
        "materials": {"steel": {"R_y": "320 MPa", "E": "200 GPa"}},
        "set": {"gamma_c": 0.9, "in_large_displacements": False},
        "results": {"design": {"alpha_cr": 3, "members": {"column": forces}}},
    }
    found = check(model, OLD)
    assert (found.verdict, found.utilisation) == ("fail", pytest.approx(1.034, abs=1e-3))
