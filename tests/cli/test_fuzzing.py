"""Seeded damage to good input may end only in our own errors. FUZZ_SCALE=50 makes a long run."""

import json
import os
import random
import re
from contextlib import suppress
from pathlib import Path

import clausework
import pytest
from clausework.engine.language.parser import FormulaError, parse_formula
from clausework.files import InputError, decode
from clausework.model import build_structure, read_model
from clausework.units import UnitError, to_si

SCALE = int(os.environ.get("FUZZ_SCALE", "1"))
NUMBERS = ["0", "-1", "1e-29", "1e29", "1e999", "0.001", "1000", "7", "1,250", "4,6", "nan", "9" * 400]
PIECES = [
    *NUMBERS,
    *"[]{}(),:;'\"“”#&*!|>-−^/%°²⁻·.=\t\n\u00a0\ufeff\0м٣",
    *("", "[]", "{}", "<<", "*a", "&a ", "kN", "MM", "tf", "deg", "×10^", "min(", "not ", "true", "up to "),
]
PACK = """\
format: 1
pack: office
rules:
  x: {input: given, unit: m}
  kind: {choices: [a, b], formula: "'a'"}
  k: {interpolate: {rows_by: x, file: k.csv}}
  c: {table: {rows_by: kind, columns_by: x, columns: [up to 2 m, over 2 m], rows: {a: [1, 2], b: [3, -]}}}
  root: {iterate: {start: 1, repeat: (root + 2 / root) / 2}}
  f:
    cases: [{when: x < 5 m, formula: "max(k, c) * root^2"}, {out_of_range: too long}]
    valid: {when: x > 0 m, otherwise: no length}
  g: {like: f, with: {k: c}}
"""
TABLE = "x;k\n0 m;0,5\n2,5 m;1,250\n"


def damaged(text, dice):
    pieces = re.findall(r"[0-9.]+|\w+|.|\n", text)
    for _ in range(dice.randint(1, 3)):
        place, other = dice.randrange(len(pieces)), dice.choice(pieces)
        options = (dice.choice(PIECES), pieces[place] + dice.choice(PIECES), other, pieces[place].upper())
        pieces[place] = dice.choice(options)
    return "".join(pieces)


def with_another_number(text, dice):
    number = dice.choice(list(re.finditer(r"(?<= )-?[0-9.]+(?=[ ,}])", text)))
    return text[: number.start()] + dice.choice(NUMBERS[:8]) + text[number.end() :]


def seeded(count):
    return map(random.Random, range(count * SCALE))


def test_quantities():
    for dice in seeded(2000):
        text = damaged(dice.choice(["-1 250,5 kN·m", "2.1e5 N/mm²", "3 кгс/см2", "5 kN/(m rad)"]), dice)
        with suppress(UnitError):
            assert abs(
                to_si(text, dice.choice(["Nm", "Pa", "deg"]), decimal=dice.choice([None, ",", "."]))
            ) < float("inf")


def test_formulas():
    for dice in seeded(2000):
        text = damaged(
            dice.choice(["min(1, 2.5 kN/m * L^2) - 3 %", "a in ('b', 'c') or x <= 4", "4,6 m"]), dice
        )
        with suppress(FormulaError):
            assert parse_formula(text) is not None


def test_bytes():
    for dice in seeded(300):
        content = dice.choice([b"", b"\xff\xfe", b"a: 5 "]) + dice.randbytes(dice.randrange(12))
        with suppress(InputError):
            assert "\0" not in decode(content, "f").text


def test_rule_files():
    for dice in seeded(150):
        in_table = dice.random() < 0.3
        Path("office.yaml").write_text(PACK if in_table else damaged(PACK, dice), encoding="utf-8")
        Path("k.csv").write_text(damaged(TABLE, dice) if in_table else TABLE, encoding="utf-8")
        with suppress(InputError):
            result = clausework.evaluate("office", "g", {"x": "1 m"}, rules="office.yaml")
            assert json.dumps(result.to_dict(), allow_nan=False)


@pytest.mark.parametrize("name", ["portal-frame", "arch-tied", "timber-frame"])
def test_models(name):
    for dice in seeded(60):
        damage = dice.choice([damaged, with_another_number])
        Path("m.yaml").write_text(damage(clausework.example(name), dice), encoding="utf-8")
        with suppress(InputError):
            assert build_structure(read_model("m.yaml")).members


def test_checked_models():
    for dice in seeded(10):
        text = with_another_number(clausework.example("column-fixed-pinned"), dice)
        Path("m.yaml").write_text(text, encoding="utf-8")
        with suppress(InputError):
            assert json.dumps(clausework.check("m.yaml").to_dict(), allow_nan=False)
