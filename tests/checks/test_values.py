"""The `values` block of a model."""

from pathlib import Path

import clausework
import pytest

BEAM = """\
format: 1
codes: [sp20.13330:2016]
values:
  snow: {code: sp20.13330:2016, rule: q_snow, given: {region: III, width: 6 m}}
  gamma: {code: sp20.13330:2016, rule: gamma_f_snow}
materials: {steel: {E: 200 GPa}}
sections: {main: IPE 400}
nodes: {A: [0 m, 0 m], B: [6 m, 0 m]}
members:
  beam: {from: A, to: B, section: main, material: steel}
supports: {A: pinned, B: roller}
loads:
  S: [{member: beam, q_z: -snow}]
combinations:
  ULS: {S: gamma}
  service: {S: 1, limit_state: service}
"""
UNVERIFIED = {"gamma_f_snow": "gamma_f_favourable"}


def beam(changes=None):
    text = BEAM
    for old, new in (changes or {}).items():
        assert old in text
        text = text.replace(old, new)
    Path("beam.yaml").write_text(text, encoding="utf-8")
    return "beam.yaml"


@pytest.mark.parametrize("changes", [{}, {"[{member: beam, q_z: -snow}]": "{member: beam, q_z: -snow}"}])
def test_values_stand_for_a_load_and_a_factor(run_json, changes):
    forces = run_json("analyse", beam(changes))["combinations"]["ULS"]["first_order"]
    assert forces["M_max"] == pytest.approx(1.4 * 1.5e3 * 6 * 6**2 / 8)


def test_the_minus_sign_turns_the_load(run_json):
    both = {"q_z: -snow}": "q_z: -snow}, {member: beam, q_z: -9 kN/m}"}
    forces = run_json("analyse", beam(both))["combinations"]["service"]["first_order"]
    assert forces["M_max"] == pytest.approx(18e3 * 6**2 / 8)


@pytest.mark.parametrize("command", ["check", "compare"])
def test_notes_give_each_value_with_its_origin(run, command):
    notes = run(command, beam()).stderr
    assert "beam.yaml:4: values.snow = 9 kN/m" in notes
    assert "(sp20.13330:2016, 10.12, evidence secondary)" in notes
    assert "no slope is given" in notes
    assert "service combinations are not checked" not in notes


def test_what_has_no_effect_is_noted(run):
    notes = run("check", beam({"S: gamma": "S: 1.4", "width: 6 m": "width: 6 m, rank: 2"})).stderr
    assert "nothing in the model uses it" in notes
    assert "rank is given but not used" in notes


def test_strict_sees_an_unverified_value_only_where_it_is_used(run, run_json):
    run("check", beam(UNVERIFIED), "--strict")
    used = beam(UNVERIFIED | {"S: 1,": "S: gamma,"})
    run("check", used)
    (code,) = run_json("check", used, "--strict", status=3)["codes"]
    assert (code["evidence"], code["unverified"]) == ("unverified", ["values.gamma"])


def test_the_report_shows_the_values_and_their_unverified_rules():
    clausework.write_report(beam(UNVERIFIED | {"S: 1,": "S: gamma,"}), "report.html")
    page = Path("report.html").read_text(encoding="utf-8")
    for text in ("Values from codes", "9 kN/m", "sp20.13330:2016, 10.1", "gamma × S", "a weight that helps"):
        assert text in page
    assert "No result that decides rests on an unverified rule" not in page


def test_without_a_service_combination_every_command_gives_the_reason(run):
    model = beam({"  service: {S: 1, limit_state: service}\n": ""})
    reason = "no combination has"
    assert reason in run("check", model, status=3).stdout
    assert reason in run("compare", model).stdout
    assert reason in str(clausework.explain(model))
    clausework.write_report(model, "report.html")
    assert reason in Path("report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("-snow", "-snoww", 13, "'values' has no 'snoww'. Did you mean 'snow'?"),
        ("rule: q_snow", "rule: S_0", 13, "but snow is 1.5 kPa"),
        ("S: gamma", "S: snow", 15, "but snow is 9 kN/m"),
        ("material: steel}", "material: steel, deflection_limit: gamma}", 10, "but gamma is 1.4"),
        (", width: 6 m", "", 4, "width is not given"),
        ("width: 6 m", "width: 6 kN", 4, "width"),
        ("width: 6 m", "width: -6 m", 4, "the width must be positive"),
        ("width: 6 m", "widht: 6 m", 4, "Did you mean 'width'?"),
        ("rule: q_snow", "rule: q_sno", 4, "Did you mean 'q_snow'?"),
        ("rule: q_snow", "rule: region", 4, "region is not a number"),
        ("rule: gamma_f_snow", "rule: N_Ed", 5, "N_Ed has no value"),
        ("gamma: {code: sp20.13330:2016", "gamma: {code: sp20", 5, "sp20"),
        ("  gamma: {code", "  1.4: {code", 5, "a name starts with a letter"),
        (", rule: gamma_f_snow", "", 5, "'rule' is missing"),
    ],
)
def test_faults_name_file_line_and_cause(run, old, new, line, cause):
    errors = run("check", beam({old: new}), status=2).stderr.splitlines()
    assert any(f"beam.yaml:{line}:" in error and cause in error for error in errors), errors
