"""Values in which an edition or an annex differs from the pack that it builds on."""

from pathlib import Path

import clausework
import pytest
from clausework.api.docs import write_docs
from models import DRAFT, EN_2005, check, edited, evaluate, member, structure, utilisation, value
from tables import check_rows, outcomes
from validation.cases.sections import stub

CASES = Path(__file__).parent / "cases"
EN_2022, UK, BELGIUM = "en1993-1-1:2022", f"{EN_2005}+uk", f"{EN_2005}+be"
NOT_LOOKED_UP = "not looked up in the annex"


def result(name: str, **options):
    return clausework.check(CASES / name, **options).codes[0]


@pytest.mark.parametrize(
    ("name", "verdict", "expected", "tolerance"),
    [
        ("2022-thick-flange.yaml", "fail", 17200e3 / (52000 * 325), 1e-6),
        ("uk-shear.yaml", "fail", 1000e3 / (450 * 10 * 345 / 3**0.5), 1e-6),
        ("belgian-beam.yaml", "fail", 1.099, 0.01),
        ("uk-beam.yaml", "pass", 0.895, 0.01),
    ],
)
def test_verdicts(name, verdict, expected, tolerance):
    found = result(name)
    assert (found.verdict, found.utilisation) == (verdict, pytest.approx(expected, abs=tolerance))


@pytest.mark.parametrize("code", [DRAFT, EN_2022])
@pytest.mark.parametrize(
    ("grade", "thin", "thick"), [("S275", 275, 245), ("S460", 460, 410), ("S690", 690, 630)]
)
def test_strengths_of_the_second_generation(code, grade, thin, thick):
    found = [evaluate(code, "f_y", grade=grade, t_max=t) for t in ("40 mm", "41 mm")]
    assert found == pytest.approx([thin * 1e6, thick * 1e6])


def test_the_second_generation_asks_for_the_strength_of_S450():
    model = stub("HEB 200", N=100, grade="S450")
    assert check(model, EN_2022).verdict == "incomplete"
    stated = {name: {"grade": "S450", "f_y": "440 MPa"} for name in model["materials"]}
    assert check(model | {"materials": stated}, EN_2022).verdict == "pass"


def beam(load: dict, **keys) -> dict:
    nodes = {"A": (0, 0), "B": (6, 0), "C": {"member": "bar", "s": "3 m"}}
    forks = [{"node": ["A", "B"], "hold": "fork"}]
    supports = {"A": "pinned", "B": "roller"}
    return structure({"main": "IPE 300"}, nodes, {"bar": member("A", "B")}, supports, [load], **keys) | {
        "out_of_plane": forks
    }


@pytest.mark.parametrize("height", ["top", "bottom"])
@pytest.mark.parametrize("M_cr", [None, "300 kNm"])
@pytest.mark.parametrize(
    ("load", "ratio"),
    # The critical moments for loads at the shear centre, over that of a uniform moment, by another program.
    [({"member": "bar", "q_z": "-9 kN/m"}, 102.31 / 90.47), ({"node": "C", "F_z": "-30 kN"}, 123.12 / 90.47)],
)
def test_the_uk_k_c_follows_the_diagram_alone(load, ratio, height, M_cr):
    brought = {"results": {"design": {"members": {"bar": {"M_cr": M_cr}}}}} if M_cr else {}
    model = beam(load | {"height": height}, **brought)
    assert value(model, "k_c", "equivalent_member", UK) == pytest.approx(ratio**-0.5, rel=2e-3)


def test_the_uk_k_c_reaches_a_table():
    row = {"section": "IPE 300", "grade": "S235", "L [m]": 6, "L_LT [m]": 6, "N [kN]": 0, "V [kN]": 30}
    row |= {"M_start [kNm]": -60, "M_mid [kNm]": 10, "M_end [kNm]": -20}
    without, found = (outcomes(check_rows([row], code))[0]["utilisation"] for code in (EN_2005, UK))
    assert found < 0.95 * without  # Table 6.6 lacks this diagram


def test_the_eigenmode_method_comes_last_in_the_uk():
    found = result("uk-method-not-permitted.yaml", strict=True)
    assert found.verdict == "incomplete"
    assert "eigenmode" not in {each.method for each in found.deciding}
    chosen = result("uk-method-not-permitted.yaml", strict=True, methods=["eigenmode"])
    assert "U_eigenmode" in chosen.unverified


def test_belgium_takes_the_product_standard_and_says_that_annex_A_is_left_out():
    assert evaluate(BELGIUM, "f_y", grade="S235", t_max="19 mm") == 225e6
    model = edited(CASES / "belgian-beam.yaml")
    model["loads"]["design"].append({"node": "B", "F_x": "-50 kN"})
    assert any("Annex A" in note for each in check(model, BELGIUM).deciding for note in each.notes)


@pytest.mark.parametrize("code", [BELGIUM, f"{EN_2005}+pt", f"{EN_2005}+fr", "en1993-2:2006"])
def test_hollow_sections_have_the_short_plateau_where_the_curves_do(code):
    assert evaluate(code, "lambda_LT_0", shape="RHS") == 0.2


@pytest.mark.parametrize("code", ["en1999-1-1:2007", "en1999-1-1:2022-draft"])
def test_the_shape_factor_of_aluminium_counts_up_to_1_25(code):
    model = edited(CASES / "aluminium-shape-factor.yaml")
    model["set"] |= {"alpha": 0.2, "lambda_0": 0.1}
    assert utilisation(model, "equivalent_member", code) == pytest.approx(1.022, abs=1e-3)


def test_a_web_is_classified_with_the_axial_force_as_it_acts():
    rows = outcomes(clausework.batch(CASES / "class-3-instead-of-1.csv", EN_2005, compression="negative"))
    assert [row["utilisation"] for row in rows] == pytest.approx([0.733, 0.945], abs=1e-3)


def inherited(notes) -> set[str]:
    return {name for note in notes if NOT_LOOKED_UP in note for name in note.rpartition(": ")[2].split(", ")}


@pytest.mark.parametrize(
    ("annex", "named", "not_named"),
    [
        ("ie", {"f_y", "eta_shear", "lambda_LT_0", "k_c", "bow_elastic", "k_op"}, {"gamma_M0", "gamma_M1"}),
        ("nl", {"f_y", "eta_shear"}, {"lambda_LT_0", "beta_LT", "k_c"}),
        ("uk", {"bow_plastic"}, {"f_y", "eta_shear", "k_c", "k_op"}),
    ],
)
def test_results_and_tables_name_what_an_annex_only_inherits(annex, named, not_named):
    code = f"{EN_2005}+{annex}"
    row = {"section": "IPE 300", "grade": "S235", "L [m]": 6, "held": "true", "N [kN]": 0, "M [kNm]": 9}
    of_model = [note for each in check(CASES / "belgian-beam.yaml", code).deciding for note in each.notes]
    for notes in (of_model, check_rows([row], code).notes):
        assert named <= inherited(notes)
        assert inherited(notes).isdisjoint(not_named)


def test_the_recommended_values_need_no_note():
    checks = check(CASES / "belgian-beam.yaml", EN_2005).checks
    assert inherited(note for each in checks for note in each.notes) == set()


def own_annex(folder: Path, keeps: str) -> Path:
    text = f"format: 1\nannex: xx\nof: {EN_2005}\nsources: {{na: {{title: Annex}}}}\nkeeps: {keeps}\n"
    (folder / "xx.yaml").write_text(text + "rules: {gamma_M1: {parameter: 1.05}}\n", encoding="utf-8")
    return folder / "xx.yaml"


def test_the_page_of_a_users_annex_tells_kept_values_from_those_not_looked_up(tmp_path):
    write_docs(tmp_path / "site", codes=[f"{EN_2005}+xx"], rules=[own_annex(tmp_path, "{f_y: na}")])
    (page,) = (tmp_path / "site").rglob("annexes/*xx.md")
    kept, _, rest = (
        page.read_text(encoding="utf-8").split("## Kept as recommended")[1].partition("## Not looked up")
    )
    unknown = rest.split("\n## ")[0]
    assert (".f_y)" in kept, ".f_y)" in unknown, ".eta_shear)" in unknown) == (True, False, True)


@pytest.mark.parametrize(
    ("keeps", "cause"), [("{f_yy: na}", "no rule f_yy to keep"), ("{f_y: nb}", "'nb' is not among")]
)
def test_a_kept_value_needs_its_rule_and_its_source(tmp_path, keeps, cause):
    with pytest.raises(clausework.InputError, match=rf"xx.yaml:5.*{cause}"):
        clausework.evaluate(f"{EN_2005}+xx", "gamma_M1", {}, rules=[own_annex(tmp_path, keeps)])
