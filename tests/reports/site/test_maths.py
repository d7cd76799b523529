from xml.etree import ElementTree

import pytest
from clausework.engine.language.parser import parse_formula
from clausework.reports.maths import math, symbol_parts, to_mathml

_LAYOUTS = {"mfrac": "[{}/{}]", "msup": "{}^{}", "msub": "{}_{}", "msubsup": "{}_{}^{}"}


def linear(element):
    parts = [linear(child) for child in element]
    return _LAYOUTS[element.tag].format(*parts) if element.tag in _LAYOUTS else element.text or "".join(parts)


def typeset(formula, value_of=None):
    return linear(ElementTree.fromstring(math(to_mathml(parse_formula(formula), value_of))))


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("lambda_bar_ip", ("λ", "ip", True)),
        ("N_b_Rd", ("N", "b,Rd", False)),
        ("M_eta", ("M", "η", False)),
        ("U_out_of_plane", ("U", "out of plane", False)),
        ("all_modes_taken", ("all_modes_taken", "", False)),
    ],
)
def test_symbols(name, parts):
    assert symbol_parts(name) == parts


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ("(a + b) / (c * d)", "[a+b/cd]"),
        ("a - (b - c) + (d + e)", "a−(b−c)+d+e"),
        ("a * b / c * (1 - d) / e", "[ab/c]·[1−d/e]"),
        ("-a^2 + (-a)^2", "−a^2+(−a)^2"),
        ("(a / b)^2 * L_cr^2", "([a/b])^2L_cr^2"),
        ("2 * (1 / 3)", "2·[1/3]"),
        ("a * -b", "a(−b)"),
        ("(2 cm2)^2", "(2cm^2)^2"),
        ("(p or q) and abs(a) <= 1", "(porq)and|a|≤1"),
        ("c in ('<b>', 'a')", "c∈{‘<b>’,‘a’}"),
    ],
)
def test_only_the_brackets_that_are_needed(formula, shown):
    assert typeset(formula) == shown


def test_values_take_the_place_of_names():
    values = {"a": "-3", "b": "2.1e5 N/mm2", "c": "4 m"}
    assert typeset("1 - a * b * c^2", values.get) == "1−(−3·2.1×10^5N/mm^2·(4m)^2)"
