"""The Python API. Values are from examples 1 and 2b of Baláž et al. (2023)."""

import json
from pathlib import Path

import clausework
import pytest
from pytest import approx

OLD, DRAFT = "en1993-1-1:2005", "en1993-1-1:2021-draft"


def test_every_public_name_exists():
    assert all(getattr(clausework, name) and name in dir(clausework) for name in clausework.__all__)
    assert not hasattr(clausework, "chek")


def test_one_string_stands_for_a_list(model, pack):
    results = clausework.check(Path(model()), "office", rules=pack(), methods="eigenmode")
    assert results["office"] is results.codes[0]
    assert (results.verdict, results["office"].utilisation) == ("pass", approx(0.734, abs=1e-3))
    with pytest.raises(KeyError, match="office"):
        results[OLD]


def test_differences(model):
    governing = clausework.compare(model()).differences[-1]
    assert (governing.first, governing.second, governing.governs) == (OLD, DRAFT, True)
    assert [change.rule for change in governing.rules] == ["e_0"]
    assert "17.65 mm becomes 11.82 mm" in str(governing)


def test_evaluate_takes_a_bare_number_only_for_a_pure_one():
    assert clausework.evaluate(OLD, "chi", {"curve": "b", "lambda_bar": 1.484}).value == approx(
        0.348, abs=5e-4
    )
    assert clausework.evaluate(OLD, "uniform", {"prismatic": False}).value is False
    with pytest.raises(clausework.InputError, match="has no unit"):
        clausework.evaluate(OLD, "lambda_bar", {"N_Rk": "2714.72 kN", "N_cr": 630708.0})


def test_evaluate_gives_reasons_for_no_value():
    explanation = clausework.evaluate(OLD, "f_y", {"grade": "S235", "t_max": "900 mm"})
    assert explanation.value is None and explanation.reasons


@pytest.mark.parametrize("command", ["check", "compare", "explain", "analyse"])
def test_a_command_prints_what_its_function_returns(run, run_json, model, command):
    result = getattr(clausework, command)(model())
    assert run(command, "model.yaml").stdout == f"{result}\n"
    document = result.to_dict()
    assert json.loads(json.dumps(document, allow_nan=False)) == document
    assert run_json(command, "model.yaml").keys() == document.keys()


def test_imperfection(model):
    # The amplitude is proportional to e_0: 24.092 mm for 17.651 mm.
    shape = clausework.imperfection(model(), code=DRAFT)
    assert shape.to_dict()["parts"][0]["amplitude"] == approx(24.092e-3 * 11.819 / 17.651, rel=1e-3)
    assert DRAFT in str(shape)


def test_codes(run, run_json, pack):
    assert OLD in run("codes").stdout
    document = run_json("codes", "--rules", pack())
    assert document["format"] == 1
    assert {code["code"]: code["extends"] for code in document["codes"]}["office"] == OLD
    installed = {code.code: code for code in clausework.list_codes()}
    assert installed[OLD].methods["in_plane"] == ("eigenmode", "bow", "sway_member", "equivalent_member")


def test_examples(run, run_json):
    assert {"arch-hingeless", "steel-members.csv", "balaz-2023"} <= set(run("examples").stdout.split())
    assert "arch-hingeless" in [example["name"] for example in run_json("examples")["examples"]]
    text = clausework.example("arch-hingeless")
    assert run("examples", "arch-hingeless").stdout == text == run_json("examples", "arch-hingeless")["text"]


def test_a_safeguard_that_lacks_an_input_bars_a_pass(model, pack):
    guard = (
        "requires: {guard: [U_guard]}\nrules:\n"
        "  N_guard: {clause: own, input: given, unit: kN}\n"
        "  U_guard:\n"
        "    {clause: own, source: our handbook, evidence: primary, formula: N_Ed / N_guard,\n"
        "     check: {limit_state: strength, method: guard, quiet: true}}\n"
    )
    result = clausework.check(model(), "office", rules=pack({"rules:\n": guard}))["office"]
    assert result.verdict == "incomplete"
    (lacking,) = (check for check in result.deciding if check.status != "pass")
    assert (lacking.method, lacking.notes) == ("guard", ("N_guard is not given",))


def test_the_imperfection_ignores_a_buckling_analysis_that_its_amplitude_does_not_use(model, pack):
    softer = "rules:\n  a_soft: {clause: own, solver: alpha_cr, using: {EI: 0.9 * EI}}\n"
    shape = clausework.imperfection(model(), code="office", rules=pack({"rules:\n": softer}))
    assert shape.to_dict()["parts"][0]["alpha_cr"] == approx(630.708 / 484.173, rel=1e-3)
