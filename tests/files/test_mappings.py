"""Python's own objects, read as the text that would stand for them in a file."""

import datetime
import enum
from collections import ChainMap, OrderedDict, deque
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from types import MappingProxyType

import numpy as np
import pint
import pytest
from clausework.files import InputError, mappings, read_mapping
from clausework.units import to_si

UNITS = pint.UnitRegistry()
Grade = enum.Enum("Grade", {"MILD": "S235"}, type=str)
LOOP = {"b": []}
LOOP["b"].append(LOOP)


def nested(depth, width=1):
    value = "x"
    for _ in range(depth):
        value = [value] * width
    return value


@pytest.mark.parametrize(
    ("value", "read"),
    [
        ([3, 1.1, 1e-05, 1e22, True, None], ["3", "1.1", "1e-05", "1e+22", "true", ""]),
        (datetime.date(2024, 1, 5), "2024-01-05"),
        ((Decimal("1.10"), Fraction(1, 4), Grade.MILD), ["1.10", "0.25", "S235"]),
        ([np.int8(3), np.float64(1.1), np.float32(1.1), np.False_], ["3", "1.1", "1.1", "false"]),
        (np.array([[1, 2], [3, 4]]), [["1", "2"], ["3", "4"]]),
        ([np.array(2.5), np.array(["A", "B"]), np.array([])], ["2.5", ["A", "B"], []]),
        ([range(2), deque("ab")], [["0", "1"], ["a", "b"]]),
        ([0, 1.5] * UNITS.m, ["0.0 m", "1.5 m"]),
        (UNITS.Quantity(np.array(2), "kN"), "2 kN"),
        ({1: "a", 2.5: "b", np.int64(3): "c", False: "d"}, {"1": "a", "2.5": "b", "3": "c", "false": "d"}),
        (MappingProxyType(OrderedDict(b=ChainMap({"c": 1}))), {"b": {"c": "1"}}),
        (nested(63), nested(63)),
    ],
)
def test_values_become_text(value, read):
    assert read_mapping({"a": value}, "m").data == {"a": read}


@pytest.mark.parametrize(
    ("unit", "like", "si"),
    [
        ("cm**4", "cm4", 1e-8),
        ("N/mm**2", "MPa", 1e6),
        ("kN*m/rad", "kNm/rad", 1e3),
        ("kN/m/rad", "kN/m", 1e3),
        ("kg/m**3", "kg/m3", 1),
        ("kip*inch", "kNm", 112.984829),
        ("force_metric_ton", "kN", 9806.65),
        ("degree", "deg", np.pi / 180),
        ("percent", "", 0.01),
        ("", "", 1),
    ],
)
def test_a_pint_quantity_keeps_its_size(unit, like, si):
    assert to_si(read_mapping(UNITS.Quantity(2, unit), "m").data, like) == pytest.approx(2 * si)


@pytest.mark.parametrize(
    ("value", "message"),
    [
        ([1, float("nan")], "m: a[2]: nan is not a finite number"),
        (np.array([-np.inf]), "m: a[1]: -inf is not a finite number"),
        (np.nan * UNITS.m, "m: a: nan is not a finite number"),
        ({1: "x", "1": "y"}, "m: a: '1' is given twice, as 1 and '1'"),
        ({(1, 2): "x"}, "m: a: expected text or a number as a key, found an object of type tuple"),
        ({"x", "z"}, "m: a: expected text, a number, a pint quantity, a list or a mapping, found an object"),
        (b"S235", "of type bytes"),
        pytest.param("\ud800", "m: a: 'utf-8' codec can't encode", id="half a character"),
        (1j, "of type complex"),
        (Path(), "Path"),
        (UNITS.m, "of type Unit"),
        (np.ma.array([1, 2], mask=[0, 1]), "of type MaskedArray"),
        (LOOP, "m: a.b[1]: this dict contains itself"),
        (nested(64), "deeper than the limit of 64 levels"),
        pytest.param("x" * 21 * 2**20, "m: a: as a file it would pass the limit of 20 MB", id="large"),
    ],
)
def test_what_is_refused(value, message):
    with pytest.raises(InputError) as caught:
        read_mapping({"a": value}, "m")
    assert message in str(caught.value)


@pytest.mark.parametrize("value", [nested(30, width=9), range(10**15)], ids=["shared", "lazy"])
def test_a_small_object_with_endless_items_meets_the_limit(value, monkeypatch):
    monkeypatch.setattr(mappings, "MAX_BYTES", 1000)
    with pytest.raises(InputError, match="limit of 20 MB"):
        read_mapping({"a": value}, "m")


def test_a_place_is_its_path_of_keys():
    at = read_mapping({"list": [{"a": 1}], "one": {"a": 1}}, "m").location
    found = at(), at("list", 0, "a"), at("list", 0, "absent"), at("one", 0, "a")
    assert list(map(str, found)) == ["m", "m: list[1].a", "m: list[1].absent", "m: one.a"]
