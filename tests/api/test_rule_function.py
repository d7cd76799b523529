"""Rules as a function of numbers and arrays."""

import clausework
import numpy as np
import pint
import pytest
from clausework.checks.installed import open_catalogue
from clausework.engine.audit.examples import own_examples
from clausework.engine.evaluation.evaluator import Evaluation
from clausework.engine.evaluation.program import flatten
from clausework.engine.function import BLOCK
from clausework.engine.language.arithmetic import choice_code
from clausework.engine.language.kinds import BOOLEAN
from clausework.engine.language.values import read_value
from pytest import approx

EN = "en1993-1-1:2005"


@pytest.fixture(scope="module")
def chain():
    inputs = {"curve": "", "N_Rk": "kN", "M_Rk": "kNm", "N_cr": "kN"}
    return clausework.rule_function(EN, ["N_b_Rd", "e_0"], inputs, {"gamma_M1": 1.1})


def test_one_member_gives_the_published_values_in_si(chain):
    # Baláž et al. 2023, example 2b
    found = chain(curve="b", N_Rk=2714.72, M_Rk=50.337, N_cr=630.708)
    assert found == approx({"N_b_Rd": 484.173e3, "e_0": 17.651e-3}, rel=1e-4)


def test_many_members_agree_with_the_closed_form_across_blocks(chain):
    random = np.random.default_rng(1)
    slenderness = random.uniform(0.05, 3, 2 * BLOCK + 7)
    pick = random.integers(5, size=len(slenderness))
    alpha = np.array([0.13, 0.21, 0.34, 0.49, 0.76])[pick]
    phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
    chi = np.minimum(1 / (phi + np.sqrt(phi**2 - slenderness**2)), 1)
    curve = np.array(["a0", "a", "b", "c", "d"])[pick]
    found = chain(curve=curve, N_Rk=1100, M_Rk=50, N_cr=1100 / slenderness**2)
    np.testing.assert_allclose(found["N_b_Rd"], chi * 1e6, rtol=1e-12)


@pytest.mark.parametrize("bad", [float("nan"), float("inf"), 0.0, -5.0])
def test_a_bad_point_has_no_value_and_spoils_no_other(chain, bad):
    found = chain(curve=[" B", "b"], N_Rk=2714.72, M_Rk=50.337, N_cr=[630.708, bad])["N_b_Rd"]
    assert found[0] == approx(484.173e3, rel=1e-5) and np.isnan(found[1])
    assert chain(curve="b", N_Rk=2714.72, M_Rk=50.337, N_cr=bad)["N_b_Rd"] is None


def test_arrays_broadcast(chain):
    found = chain(curve=[["a"], ["d"]], N_Rk=1100, M_Rk=50, N_cr=[1100, 1e9, 1100])["N_b_Rd"]
    np.testing.assert_allclose(found / 1e6, [[0.6656, 1, 0.6656], [0.4671, 1, 0.4671]], rtol=1e-4)
    assert chain(curve=[], N_Rk=1, M_Rk=1, N_cr=[])["e_0"].shape == (0,)


def test_tables_choices_and_ranges():
    strength = clausework.rule_function(EN, "f_y", {"grade": "", "t_max": "mm"})
    found = strength(grade="S355", t_max=[40, 41, 81])["f_y"]
    np.testing.assert_equal(found, [355e6, 335e6, np.nan])
    curve = clausework.rule_function(EN, "curve", {"axis": ""}, {"curve_y": "a", "curve_z": "b"})
    assert curve(axis=["z", "y"])["curve"].tolist() == ["b", "a"]


@pytest.mark.parametrize(
    ("inputs", "call", "message"),
    [
        ({"curve": "", "lambda_bar": "m"}, {}, "the unit of lambda_bar"),
        ({"curve": "", "N_Rk": "", "N_cr": "kN"}, {}, "has no unit"),
        ({"curve": "", "lambda_bar": "", "N_cr": "kN"}, {}, "would not use N_cr"),
        ({"curve": "", "lamda_bar": ""}, {}, "Did you mean 'lambda_bar'"),
        ({"lambda_bar": ""}, {"lambda_bar": 1.0}, "is not given"),
        ({"curve": "", "lambda_bar": ""}, {"curve": "b"}, "lambda_bar is not given"),
        ({"curve": "", "lambda_bar": ""}, {"curve": ["b", "e"], "lambda_bar": 1}, "'e' is not one of"),
        ({"curve": "", "lambda_bar": ""}, {"curve": "b", "lambda_bar": "1"}, "expected numbers"),
        ({"curve": "", "lambda_bar": ""}, {"curve": ["b"] * 2, "lambda_bar": [1] * 3}, "do not fit"),
        (
            {"curve": "", "lambda_bar": ""},
            {"curve": "b", "lambda_bar": pint.Quantity(1, "%")},
            "plain numbers",
        ),
    ],
)
def test_bad_input_is_named(inputs, call, message):
    with pytest.raises(clausework.InputError, match=message):
        clausework.rule_function(EN, "chi", inputs)(**call)


@pytest.mark.parametrize("code", [EN, "din18800-2:1990", "en1995-1-1:2004", "en1999-1-1:2007", "mechanics"])
def test_a_flattened_program_never_contradicts_plain_evaluation(code):
    """Round each example of a pack, with some inputs varied and the others fixed."""
    catalogue, random, answered = open_catalogue(), np.random.default_rng(2), 0
    pack = catalogue.load(code, catalogue.location(code))
    for rule, example in own_examples(pack):
        given = {name: read_value(pack.rules[name], text) for name, text in example.given}
        inputs = [name for name in given if random.random() < 0.8]
        program = flatten(pack, [rule.name], inputs, {n: v for n, v in given.items() if n not in inputs})
        for _ in range(4 if program else 0):
            point, coded = [], dict(given)
            for name in inputs:
                if choices := pack.rules[name].choices:
                    point.append(np.intp(random.integers(len(choices))))
                    coded[name] = choice_code(choices[point[-1]])
                else:
                    varied = given[name] * random.choice([1, 1, 1, 0.3, 3, 0, -1])
                    coded[name] = float(random.integers(2)) if pack.rules[name].kind == BOOLEAN else varied
                    point.append(np.float64(coded[name]))
            if (found := program.run(point)) is not None:
                answered += 1
                expected = Evaluation(pack, given=coded).value(rule.name).item()
                assert float(found[0]) == approx(expected, rel=1e-12), (rule.name, coded)
    assert answered > 20
