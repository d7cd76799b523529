"""The national annexes to EN 1993-1-1:2005, and comparing them."""

import json
import re

import clausework
import numpy as np
import pytest
import yaml
from hand import ALPHA, buckling_resistance
from models import EN_2005, F_Y, E, check, column, evaluate, row, section, utilisation

FACTORS = {
    **dict.fromkeys(["at", "be", "cz", "fi", "fr", "ie", "nl", "pl", "pt", "se", "sk", "uk"], (1.0, 1.0)),
    **dict.fromkeys(["es", "it", "no"], (1.05, 1.05)),
    "de": (1.0, 1.1),
    "dk": (1.1, 1.2),
}
AREA, INERTIA, MODULUS, LENGTH, LOAD = 115.52e-4, 2142e-8, 214.2e-6, 6.0, 400e3
SECTION = section(AREA, INERTIA, MODULUS, "b")
N_CR = np.pi**2 * E * INERTIA / LENGTH**2
STRUT = column(SECTION, LENGTH, LOAD)


def under(annex: str) -> str:
    return f"{EN_2005}+{annex}"


def notes(model: dict, code: str) -> str:
    return " ".join(note for each in check(model, code).checks if each.decides for note in each.notes)


@pytest.fixture(scope="module")
def strut(tmp_path_factory):
    path = tmp_path_factory.mktemp("annexes") / "strut.yaml"
    path.write_text(yaml.safe_dump(STRUT | {"codes": [under("uk")]}), encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def comparison(strut):
    return clausework.compare(strut, annexes="all")


@pytest.mark.parametrize("annex", FACTORS)
def test_partial_factors_reach_the_results_with_a_note_on_what_is_covered(comparison, annex):
    gamma_M0, gamma_M1 = FACTORS[annex]
    checks = {
        each.method: each for each in comparison[under(annex)].checks if each.limit_state != "out_of_plane"
    }
    gamma_section = gamma_M1 if annex == "de" else gamma_M0  # the strut's alpha_cr is 3.1
    assert checks["section"].utilisation == pytest.approx(gamma_section * LOAD / (AREA * F_Y))
    assert checks["equivalent_member"].utilisation == pytest.approx(
        LOAD / buckling_resistance(AREA, N_CR, "b", gamma_M1), rel=1e-3
    )
    for method in ("section", "eigenmode"):
        assert any("other national choices are not applied" in note for note in checks[method].notes)


def test_german_sections_keep_gamma_M0_after_first_order_analysis():
    load = N_CR / 11
    assert utilisation(column(SECTION, LENGTH, load), "section", under("de")) == pytest.approx(
        load / (AREA * F_Y)
    )


@pytest.mark.parametrize(("section_class", "shape_factor"), [(3, 1.0), (1, 1.5)])
def test_german_bows(section_class, shape_factor):
    W = shape_factor * MODULUS
    model = column(SECTION | {"class": section_class, "W_pl_y": f"{W} m3"}, LENGTH, LOAD)
    moment = LOAD * shape_factor * LENGTH / 350 / (1 - LOAD / N_CR)
    assert utilisation(model, "bow", under("de")) == pytest.approx(
        1.1 * (LOAD / AREA + moment / W) / F_Y, rel=2e-3
    )


@pytest.mark.parametrize("curve", ["a", "d"])
def test_uk_bows_give_a_pinned_strut_the_resistance_of_its_curve(curve):
    model = column(SECTION | {"curve_y": curve}, LENGTH, buckling_resistance(AREA, N_CR, curve))
    assert utilisation(model, "bow", under("uk")) == pytest.approx(1, rel=2e-3)


def test_uk_notes_that_the_eigenmode_method_is_not_for_buildings():
    assert "for buildings" in " ".join(row(STRUT, "eigenmode", under("uk")).notes)


def test_slovakia_extends_the_eigenmode_method_to_a_varying_force():
    model = column(SECTION, LENGTH, LOAD, loads=[{"member": "column", "q_z": "-20 kN/m"}])
    assert "uniform members" in notes(model, EN_2005)
    assert "uniform members" not in notes(model, under("sk"))


@pytest.mark.parametrize(
    ("annex", "fabrication", "depth", "alpha", "plateau", "beta", "modified"),
    [
        ("uk", "rolled", 400, ALPHA["b"], 0.4, 0.75, True),
        ("uk", "rolled", 640, ALPHA["d"], 0.4, 0.75, True),
        ("uk", "welded", 600, ALPHA["d"], 0.2, 1, True),
        ("uk", "welded", 640, ALPHA["d"], 0.2, 1, False),
        ("fi", "rolled", 600, ALPHA["c"], 0.4, 0.75, False),
        ("fi", "rolled", 640, ALPHA["b"], 0.2, 1, False),
        ("fi", "welded", 400, ALPHA["c"], 0.2, 1, False),
        ("fr", "rolled", 400, 0.4 - 0.1 * 1.1**2, 0.25, 1, True),
        ("fr", "welded", 400, 0.5 - 0.125 * 1.1**2, 0.15, 1, True),
        ("pt", "rolled", 400, ALPHA["a"], 0.2, 1, False),
    ],
)
def test_lateral_torsional_curves(annex, fabrication, depth, alpha, plateau, beta, modified):
    slenderness, k_c = 1.1, 0.9
    Phi = 0.5 * (1 + alpha * (slenderness - plateau) + beta * slenderness**2)
    f = 1 - 0.5 * (1 - k_c) * (1 - 2 * (slenderness - 0.8) ** 2) if modified else 1
    given = {
        "shape": "I",
        "fabrication": fabrication,
        "h": f"{depth} mm",
        "b": "200 mm",
        "section_class": "2",
    }
    found = evaluate(under(annex), "chi_LT_case", lambda_bar_LT=str(slenderness), k_c=str(k_c), **given)
    assert found == pytest.approx(1 / (Phi + np.sqrt(Phi**2 - beta * slenderness**2)) / f)


def test_every_annex_stands_beside_its_edition(comparison):
    document = json.loads(json.dumps(comparison.to_dict(), allow_nan=False))
    assert [each["code"] for each in document["codes"]] == [EN_2005, *map(under, sorted(FACTORS))]
    danish = next(each for each in comparison.differences if each.second == under("dk") and each.governs)
    assert [(rule.rule, rule.before, rule.after) for rule in danish.rules] == [("gamma_M1", 1.0, 1.2)]


def test_one_annex_replaces_the_models_own(strut):
    assert [each.code for each in clausework.compare(strut, annexes="de").codes] == [EN_2005, under("de")]


def test_annexes_with_equal_results_share_a_row_and_a_reason(comparison):
    text = comparison.to_text(width=100)
    assert max(map(len, text.splitlines())) <= 100
    assert "\n+it, +no  " in text
    assert re.search(r"- \+es, \+it and \+no: [\d.]+ PASS, as gamma_M1 \(6.1\) goes from 1 to 1.05", text)
    assert "+sk: this annex covers only 5.3.2(11) and 6.1" in text


def test_the_listing_says_that_each_annex_is_partial():
    annexes = {each.code: each for each in clausework.list_codes() if each.code.startswith(under(""))}
    assert set(annexes) == set(map(under, FACTORS))
    assert all(each.description.startswith("Partial. It covers") for each in annexes.values())


def test_an_annex_is_found_in_capitals():
    assert clausework.evaluate(under("NO"), "gamma_M1", {}).value == 1.05


@pytest.mark.parametrize(
    ("code", "hint"),
    [
        (under("germany"), f"Did you mean '{under('de')}'?"),
        (under("gb"), "+uk (United Kingdom)"),
        ("en1993-2:2006+de", "None is installed for en1993-2:2006"),
    ],
)
def test_an_unknown_annex_is_never_taken_for_another_country_or_code(strut, code, hint):
    with pytest.raises(clausework.InputError) as refusal:
        clausework.check(strut, [code])
    assert hint in str(refusal.value)
