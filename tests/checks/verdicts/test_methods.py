"""Which method decides, and which must pass as well. Each case's file says how its result is known."""

import math
from pathlib import Path

import clausework
import pytest
import yaml
from models import BRIDGES, CANTILEVER, EN_2005, E, check, column, edited, force, member, row, structure

CASES = Path(__file__).with_name("cases")
EN_2022, DIN, SP_16, ALUMINIUM = "en1993-1-1:2022", "din18800-2:1990", "sp16.13330:2017", "en1999-1-1:2007"
HEB_200 = {"name": "HEB 200", "class": 1}
# Of an HEB 200 in S235, from a section table.
N_PL, M_PL, I_Y = 78.08e-4 * 235e6, 642.5e-6 * 235e6, 5696e-8


def case(name, **keys):
    return edited(CASES / f"{name}.yaml", **keys)


def run(model, tmp_path, code=EN_2005, **options):
    (path := tmp_path / "model.yaml").write_text(yaml.safe_dump(model), encoding="utf-8")
    return clausework.check(path, [code], **options)[code]


def deciding(result, name):
    return {
        each.method: each
        for each in result.deciding
        if each.member == name and each.limit_state == "in_plane"
    }


def chi(N_cr, alpha=0.34):
    slenderness = math.sqrt(N_PL / N_cr)
    phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
    return 1 / (phi + math.sqrt(phi**2 - slenderness**2))


@pytest.mark.parametrize(
    ("name", "code", "verdict", "utilisation"),
    [
        ("beam-with-1-kN", EN_2005, "pass", 0.89),
        ("brace-without-sway-force", EN_2005, "fail", 1.08),
        ("brace-without-sway-force", EN_2022, "fail", 1.08),
        ("own-buckling-length", EN_2005, "fail", 1.156),
        ("shallow-struts-large-displacement", EN_2005, "fail", 1.06),
        ("sp16-light-column", SP_16, "pass", 0.749),
        ("sp16-load-above-flange", SP_16, "fail", 1.11),
        ("tie-failed-by-buckling", BRIDGES, "pass", 0.95),
    ],
)
def test_the_verdict_and_its_utilisation(name, code, verdict, utilisation):
    result = check(case(name), code)
    assert (result.verdict, result.utilisation) == (verdict, pytest.approx(utilisation, abs=0.01))


@pytest.mark.parametrize(
    ("name", "code", "least"),
    [
        ("cambered-strut-as-arch", BRIDGES, 1.315),
        ("cambered-strut-as-arch", DIN, 1 / 0.952),
        ("chord-on-springs", EN_2005, 1),
        ("din-polygon-arch", DIN, 1 / 0.92),
        ("leaning-post", EN_2005, 1 / 0.766),
        ("leaning-post", EN_2022, 1 / 0.766),
        ("sway-moment-in-beam", EN_2005, 1.25),
        ("sway-moment-in-beam", DIN, 1.25),
        ("timber-leaning-post", "en1995-1-1:2004", 1.58),
    ],
)
def test_a_structure_that_collapses_fails(name, code, least):
    result = check(case(name), code)
    assert result.verdict == "fail"
    assert result.utilisation >= least


@pytest.mark.parametrize("code", [EN_2005, EN_2022, DIN])
def test_the_sway_settles_which_ties_are_slack(code):
    assert check(case("barely-taut-guy"), code).governing.status == "unstable"
    crossed = case("crossed-ties-under-gravity")
    crossed["sections"] = {"flat": crossed["sections"]["flat"] | {"class": 1}}
    for each in crossed["members"].values():
        if each["section"] != "flat":
            crossed["sections"][each["section"]] = {"name": each["section"], "class": 1}
    assert check(crossed, code).verdict == "pass"


@pytest.mark.parametrize("analysis", [{}, {"large_displacement": True}])
def test_crossed_ties_under_gravity_pass_as_typed(analysis):
    assert check(case("crossed-ties-under-gravity", analysis=analysis)).verdict == "pass"


def test_a_row_keeps_its_value_and_says_why_another_must_pass():
    rows = deciding(check(case("leaning-post")), "mast")
    assert (rows["eigenmode"].status, rows["bow"].status) == ("pass", "fail")
    assert (
        "must pass as well, because the member resists a buckling mode in which joints move"
        in rows["bow"].notes[0]
    )


def test_a_stated_length_and_a_chosen_method_lift_no_guard(tmp_path):
    model = case("leaning-post")
    model["members"]["mast"]["L_cr"] = "8 m"
    rows = deciding(run(model, tmp_path, methods=["equivalent_member"]), "mast")
    assert (rows["equivalent_member"].status, rows["bow"].status) == ("pass", "fail")


def test_a_pack_that_lists_one_method_keeps_the_guard(tmp_path):
    pack = f"format: 1\npack: office\nextends: {EN_2005}\nrequires: {{in plane: U_eigenmode}}\n"
    (rules := tmp_path / "office.yaml").write_text(pack, encoding="utf-8")
    assert deciding(check(case("leaning-post"), "office", (rules,)), "mast")["bow"].status == "fail"


def test_a_mast_of_aluminium_or_under_sp_16_takes_the_lean_of_the_post():
    # alpha_cr = 3 E I / (4 m)^2 / 1000 kN, and a sway of 1/200 gives 20 kNm / (1 - 1 / alpha_cr).
    # Steel: alpha_cr = 1.39, so 71 kNm against W_el R_y = 66 kNm. Aluminium: 1.1, so 220 against 112 kNm.
    def mast(depth, material, **keys):
        model = case("leaning-post", materials={"s": material}, loads={"G": [force("c", z=-1e6)]}, **keys)
        bar = {"shape": "rectangle", "b": "100 mm", "h": f"{depth} mm", "fabrication": "extruded"}
        return model | {"sections": {"c": bar, "p": bar | {"h": "400 mm"}}}

    steel = check(mast(163, {"R_y": "150 MPa"}, set={"gamma_c": 1, "lambda_u": 400}), SP_16)
    aluminium = check(
        mast(216, {"grade": "6060 T6", "f_y": "100 MPa"}, set={"transverse_welds": "none"}), ALUMINIUM
    )
    assert [(each.verdict, each.governing.member) for each in (steel, aluminium)] == [("fail", "mast")] * 2


def test_a_shape_that_misses_the_mode_does_not_decide(tmp_path):
    strut = check(case("cambered-strut-as-arch"), BRIDGES)
    table = row(case("cambered-strut-as-arch"), "arch_table", BRIDGES)
    assert (table.status, table.decides, list(deciding(strut, "strut"))) == ("pass", False, ["eigenmode"])
    assert "do not resemble the buckling mode" in table.notes[0]
    chord = run(case("chord-on-springs"), tmp_path, methods=["sway_member"])
    assert chord.verdict == "fail"
    assert not any(each.method == "sway_member" for each in chord.deciding)


def test_bows_do_not_bind_on_a_column_between_held_ends():
    N_b = chi(math.pi**2 * E * I_Y / 8**2) * N_PL
    model = column(HEB_200, 8, 0.99 * N_b)
    assert (check(model).verdict, row(model, "bow").status) == ("pass", "fail")


def test_sway_member_on_a_cantilever_by_hand(tmp_path):
    N, H, L = 300e3, 10e3, 4.0
    k = math.sqrt(N / (E * I_Y))
    M = (H + N / 200) * math.tan(k * L) / k
    N_cr = math.pi**2 * E * I_Y / L**2
    n = N / (chi(N_cr) * N_PL)
    expected = n + 0.9 * (1 + (math.sqrt(N_PL / N_cr) - 0.2) * n) * M / M_PL
    result = run(
        column(HEB_200, L, N, CANTILEVER, loads=[force("top", x=H)]), tmp_path, methods=["sway_member"]
    )
    assert deciding(result, "column")["sway_member"].utilisation == pytest.approx(
        max(expected, N / N_PL + M / M_PL), rel=2e-3
    )


def test_a_strut_that_only_the_sway_loads_is_checked_for_buckling():
    # 4000 kN / 200 * sqrt(0.75) / cos = 20.8 kN, against the tube's Euler load of 10.3 kN.
    pinned = {"hinges": ["start", "end"]}
    model = structure(
        {
            "main": {"name": "HEB 300", "class": 1},
            "tube": {"shape": "tube", "d": "60 mm", "t": "3.6 mm", "fabrication": "hot-finished"},
        },
        {"a": (0, 0), "b": (0, 4), "c": (6, 4), "d": (6, 0)},
        {
            "left": member("a", "b"),
            "right": member("d", "c"),
            "beam": member("b", "c", **pinned),
            "brace": member("a", "c", "tube", **pinned),
        },
        {"a": "pinned", "d": "pinned"},
        [force("b", z=-2e6), force("c", z=-2e6)],
    )
    assert check(model).verdict == "fail"
    assert check(model | {"loads": {"design": [force("b", z=-5e5), force("c", z=-5e5)]}}).verdict == "pass"


def test_the_sway_alone_can_tip_a_beam():
    # alpha_cr = 1.35 and a sway of 1/258 give 1800 kN * 5 m / 258 / (1 - 1 / 1.35) = 135 kNm at each end.
    loads = {"G": [{"node": ["b", "c"], "F_z": "-1800 kN"}]}
    beam = next(
        each
        for each in check(case("sway-moment-in-beam", loads=loads)).deciding
        if (each.member, each.limit_state) == ("beam", "out_of_plane")
    )
    assert beam.utilisation == pytest.approx(135 / 189, rel=0.02)


def test_a_pin_ended_column_keeps_its_first_order_moment_out_of_the_plane():
    def lateral(**keys):
        loads = [{"member": "column", "q_x": "5 kN/m"}]
        model = column(
            HEB_200, 6, 500e3, loads=loads, out_of_plane=[{"node": ["base", "top"], "hold": "fork"}], **keys
        )
        return next(each.utilisation for each in check(model).deciding if each.limit_state == "out_of_plane")

    assert lateral() == pytest.approx(lateral(set={"alpha_cr_first_order": 1, "sway_waived": True}))


def test_flat_struts_take_their_real_thrust_unasked():
    assert check(case("shallow-struts-large-displacement", analysis={})).utilisation == pytest.approx(
        1.06, abs=0.01
    )


def test_a_stated_critical_force_must_pass_as_a_stated_length_does():
    model = case("own-buckling-length", results={"U": {"members": {"c": {"N_cr": "650 kN"}}}})
    del model["members"]["c"]["L_cr"]
    assert check(model).utilisation == pytest.approx(600e3 / (chi(650e3) * N_PL), rel=1e-3)


def test_a_stated_length_that_no_check_can_use_bars_a_pass():
    sections = {
        name: {"shape": "rectangle", "b": "100 mm", "h": h} for name, h in (("a", "200 mm"), ("b", "300 mm"))
    }
    model = case("own-buckling-length", sections=sections)
    model["members"]["c"]["section"] = ["a", "b"]
    model["materials"] = {"s": {"f_y": "235 MPa"}}
    assert check(model).verdict == "incomplete"
    assert "buckling length" in deciding(check(model), "c")["equivalent_member"].notes[0]


def test_too_few_elements_bar_only_a_pass_that_they_cause():
    result = check(case("one-element"))
    assert result.verdict == "incomplete"
    assert any("'elements' are too few" in note for each in result.deciding for note in each.notes)
    assert check(case("one-element", loads={"U": [force("b", z=-500e3)]})).verdict == "pass"


@pytest.mark.parametrize(
    ("name", "verdict"),
    [
        ("hinge-held-by-ties", "fail"),
        ("sp16-cambered-mast", "fail"),
        ("sp16-beam-tipped-by-sway", "fail"),
        ("stated-alpha-cr-far-too-high", "fail"),
        ("timber-length-far-too-short", "fail"),
        ("wind-that-cancels-the-sway", "pass"),
        ("column-between-opposed-ties", "pass"),
        ("continuously-forked-portal", "pass"),
    ],
)
def test_odd_structures(name, verdict):
    model = case(name)
    assert check(model, model["codes"][0]).verdict == verdict


def test_the_general_method_takes_the_sway_moment(tmp_path):
    result = run(case("sway-moment-in-beam"), tmp_path, methods=["general"])
    assert (result.verdict, result.governing.method) == ("fail", "general")


def test_the_safeguard_fails_a_mast_that_yields_before_its_plastic_moment():
    # About z, alpha_cr = 3 E I / (4 m)^2 / 640 kN = 1.23. A sway of 1/200 gives 68 kNm,
    # against M_el = 47 kNm. The code's sway of 1/231 would give 59 kNm, against M_pl = 72 kNm.
    model = case("leaning-post", loads={"G": [force("c", z=-640e3)]}, set={"phi": "0.00433 rad"})
    model["members"]["mast"]["bending_axis"] = "z"
    rows = deciding(check(model), "mast")
    assert (rows["bow"].status, rows["first_yield"].status) == ("pass", "fail")
    assert "must pass as well" in " ".join(rows["first_yield"].notes)


@pytest.mark.parametrize(("stated", "unused"), [(1.1, False), (50, True)])
def test_a_stated_factor_out_of_the_plane_is_reported_only_if_it_changes_nothing(stated, unused, tmp_path):
    model = case("own-alpha-cr-op", results={"Q": {"alpha_cr_op": stated}})
    (path := tmp_path / "model.yaml").write_text(yaml.safe_dump(model), encoding="utf-8")
    assert (
        any("alpha_cr_op of combination Q is not used" in note for note in clausework.check(path).notes)
        == unused
    )
