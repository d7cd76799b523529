import itertools
import math
import random

import numpy as np
import pytest
from clausework.engine.language.arithmetic import calculate
from clausework.engine.language.expressions import to_text
from clausework.engine.language.kinds import BOOLEAN, PURE, OneOf, infer
from clausework.engine.language.parser import FormulaError, parse_formula
from toy_standard import LENGTH, NAN, about

KINDS = {"l": LENGTH, "n": PURE, "p": BOOLEAN, "s": OneOf(("a", "b"))}


def value(text, **names):
    return float(calculate(parse_formula(text), lambda name: np.asarray(float(names[name]))))


@pytest.mark.parametrize(
    ("text", "expected"),
    {
        "2 + 3 * 4": 14, "10 - 4 - 3": 3, "10 - (4 - 3)": 9, "24 / 4 / 2": 3, "24 / 4 * 2": 12,
        "-2^2": -4, "(-2)^2": 4, "2^3^2": 512, "(2^3)^2": 64, "2^-1 * 6": 3, "2 * -3": -6,
        "2 cm^2": 2e-4, "(2 cm)^2": 4e-4, "4 cm^0.5": 0.4, "3 kN/m": 3000, "6 m / 2 m": 3,
        "2.1e5 MPa": 2.1e11, "5 %": 0.05, "sin(30 deg)": 0.5, "cos(60°)": 0.5, "atan(1)": math.pi / 4,
        "log10(1000)": 3,
        "min(3, 1, 2)": 1, "max(-1, abs(-2))": 2, "ln(exp(2))": 2, "floor(-1.5)": -2, "ceil(1.2)": 2,
        "floor(0.3 / 0.1)": 3, "ceil(0.1 * 3 / 0.3)": 1, "0.1 + 0.2 <= 0.3": 1, "0.1 + 0.2 > 0.3": 0,
        "true or true and false": 1, "not true or true": 1, "not 1 > 2": 1, "(1 < 2) == true": 1,
        "2 in (1, 2)": 1, "'a' != 'b'": 1, "'1,5' == '1,5'": 1,
        "min(1 / 0, 2)": NAN, "1 / (1 / 0)": NAN, "exp(ln(0))": NAN, "sqrt(-1)^0": NAN, "1e300 * 1e300": NAN,
    }.items(),
)  # fmt: skip
def test_value_and_round_trip(text, expected):
    assert value(text) == about(expected)
    assert parse_formula(to_text(parse_formula(text))) == parse_formula(text)


@pytest.mark.parametrize(("p", "q"), list(itertools.product([0, 0.5, 1], repeat=2)))
def test_three_valued_logic_is_kleenes(p, q):
    def unknown(truth):
        return NAN if truth == 0.5 else truth

    found = [value(text, p=unknown(p), q=unknown(q)) for text in ("p and q", "p or q", "not p", "given(p)")]
    assert found == about([unknown(min(p, q)), unknown(max(p, q)), unknown(1 - p), float(p != 0.5)])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("n * 2 m/l", "put spaces round /"),
        ("2 l", "to multiply, write"),
        ("8 m^(1/3)", "not clear what"),
        ("2 m ^ 2", "not clear what"),
        ("max(0,5, n)", "decimal point"),
        ("1 < n < 2", "join two comparisons"),
        ("n < 1 in (true)", "join two comparisons"),
        ("n ** 2", "not \\*\\*"),
        ("n = 2", "compare with =="),
        ("sqr(n)", "Did you mean 'sqrt'"),
        ("__import__('os')", "cannot stand"),
        ("open('f')", "not a function"),
        ("n.real", "cannot stand"),
        ("[n for n in l]", "cannot stand"),
        ("(" * 100 + "1" + ")" * 100, "nested at most"),
        ("1" + " + 1" * 5000, "at most 300 symbols"),
        ("l + n", "n is a pure number, where a length"),
        ("sin(l)", "l is a length"),
        ("l^n", "exponent must be a plain number"),
        ("l^1e308 * l^1e308", "power above"),
        ("p * 2", "where a number"),
        ("s == 'c'", "'c' is not one of a, b"),
    ],
    ids=lambda text: text[:20],
)
def test_refused(text, message):
    with pytest.raises(FormulaError, match=message):
        infer(parse_formula(text), KINDS.__getitem__)


@pytest.mark.parametrize(
    "text",
    [
        "(l^(1/3))^3",
        "l^0.1 * l^0.2 * l^0.7",
        "sqrt(20 m * l)",
        "l * (l^0.1 * l^0.2 / l^0.3)^n",
        "(l^(1/49))^49",
    ],
)
def test_fractional_powers_make_a_length(text):
    assert infer(parse_formula(text), KINDS.__getitem__) == LENGTH


def test_random_text_ends_in_a_formula_or_in_our_own_error():
    rng = random.Random(1)
    operands = [
        "l",
        "n",
        "p",
        "s",
        "2",
        "0",
        "1e308",
        "3 m",
        "5 %",
        "'a'",
        "pi",
        "true",
        "(n < 2)",
        "-n",
        "(l)",
    ]
    operators = ["+", "-", "*", "/", "^", "<", "==", "and", "or", "and not", "in (n) or"]
    noise = ["(", ")", ",", "min(", "given(", "sqrt(", "m^", "²", "'", ".", "e", "\n", "\0", "negate", "9/m9"]
    proved = 0
    for _ in range(6000):
        words = [
            rng.choice(noise if rng.random() < 0.1 else operators if index % 2 else operands)
            for index in range(rng.choice([1, 3, 5, 7]))
        ]
        try:
            tree = parse_formula(rng.choice([" ", " ", ""]).join(words))
            assert parse_formula(to_text(tree)) == tree
            infer(tree, lambda name: KINDS.get(name, PURE))
        except FormulaError:
            continue
        assert not np.isinf(calculate(tree, lambda _: np.asarray(1.0)))
        proved += 1
    assert proved > 1000
