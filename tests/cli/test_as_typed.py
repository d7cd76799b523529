"""However a file was saved or typed, it gives the clean file's result or a message that names the cause."""

import re
from pathlib import Path

import clausework
import numpy as np
import pytest
from clausework.files import decode
from clausework.model import find_implausible

MODEL = """\
format: 1
title: Column
codes: [en1993-1-1:2005]
materials:
  steel: {grade: S355, E: 210000 MPa}
sections:
  post: {shape: tube, d: 168.3 mm, t: 8 mm, fabrication: hot-finished}
nodes:
  A: [0 m, 0 m]
  B: [0 m, 4.6 m]
members:
  column: {from: A, to: B, section: post, material: steel}
supports:
  A: pinned
  B: {fix: [x]}
out_of_plane: held
loads:
  G:
    - self_weight
    - {node: B, F_z: -250.5 kN}
"""
PACK = """\
format: 1
pack: office
rules:
  x: {input: given}
  t: {input: given, unit: mm}
  k: {interpolate: {rows_by: x, columns_by: t, file: k.csv}, unit: MPa}
  f:
    unit: MPa
    formula: 2 * k - 0.5 MPa
"""
TABLE = "x,10 mm,20 mm\n0.5,1.250 MPa,2.5 MPa\n1.5,-3 MPa,4.5 MPa\n"
F = 2 * (1.25e6 + 2.5e6 - 3e6 + 4.5e6) / 4 - 0.5e6  # in the middle of the table


def changed(text, changes):
    for old, new in changes.items():
        assert old in text
        text = text.replace(old, new)
    return text


def checked(changes, encoding="utf-8"):
    Path("m.yaml").write_bytes(changed(MODEL, changes).encode(encoding))
    return clausework.check("m.yaml").to_dict()


def utilisations(result):
    found = [check["utilisation"] for check in result["codes"][0]["checks"] if check["decides"]]
    assert any(found)
    return list(filter(None, found))


def evaluated(pack=PACK, table=TABLE, encoding="utf-8"):
    Path("office.yaml").write_bytes(pack.encode(encoding))
    Path("k.csv").write_bytes(table.encode(encoding))
    return clausework.evaluate("office", "f", {"x": 1, "t": "15 mm"}, rules=".").value


@pytest.mark.parametrize(
    ("changes", "encoding"),
    [
        *(({"\n": "\r\n"}, code) for code in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")),
        ({"MPa": "N/mm²"}, "cp1252"),
        ({"Column": "Sloup příčle"}, "cp1250"),
        ({"MPa": "МПа", "kN": "кН", " mm": " мм"}, "cp1251"),
        ({"4.6 m": "4.6 м"}, "cp1251"),
        ({" ": "\u00a0"}, "utf-8"),
        ({"from: A": "from: “A”", "S355": "‘S355’", "4.6 m": "„4,6 m“"}, "utf-8"),
        ({"pinned": "pinned\u200b"}, "utf-8"),
        ({"  ": "\t", ": ": ":\t"}, "utf-8"),
        (
            {"nodes": "Nodes", "F_z": "f_Z", "tube": "Tube", "hot-finished": "Hot finished", "[x]": "X"},
            "utf-8",
        ),
        ({"pinned": "Pinned", "held": "HELD", "self_weight": "Self weight"}, "utf-8"),
        ({"out_of_plane": "Out of plane", "shape": '" shape "', "en1993": "EN 1993"}, "utf-8"),
        ({"210000 MPa": "210 000 Mpa", "-250.5 kN": '"−250,5KN"'}, "utf-8"),
    ],
)
def test_a_model_gives_the_clean_result(changes, encoding):
    result = checked(changes, encoding)
    assert utilisations(result) == pytest.approx(utilisations(checked({})), rel=1e-12)
    assert [f"Windows-{encoding[2:]}" in note for note in result["notes"]] == [True] * ("cp" in encoding)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"0 m, 4.6 m": "4,6 m, 0 m"}, "10: inside brackets a comma separates items, so '4,6 m'"),
        ({"250.5": "250,5"}, "20: inside brackets a comma separates items, so '-250,5 kN'"),
        ({"-250.5 kN": '"1,250 kN"'}, "20: .*ambiguous"),
        ({"kN": "t"}, "20: .*unit of mass"),
        ({"E: 210000 MPa": "E: 210 GPa, e: 200 GPa"}, "5: .*unknown key 'e'"),
        ({"material: steel": "material: steel, elements: 200001"}, "12: .*limit of 200,000"),
        ({"held": "\n" + "  - {member: column, hold: fork, every: 0.04 mm}\n" * 2}, "18: .*limit of 200,000"),
    ],
)
def test_a_model_is_refused_with_the_cause(changes, cause):
    with pytest.raises(clausework.InputError, match=f"^m.yaml:{cause}"):
        checked(changes)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"210000 MPa": "210 MPa"}, "5: .*E = 0.21 GPa is outside the usual range for steel"),
        ({"E: 210000 MPa": "f_y: 35.5 MPa"}, "5: .*f_y = 35.5 MPa"),
        ({"E: 210000 MPa": "density: 7.85 kg/m3"}, "5: .*density"),
        ({"t: 8 mm": "t: 8 mm, A: 40.3 mm2"}, "7: .*A = 0.403 cm2, but the shape has 40.29 cm2"),
        ({"4.6 m": "4600 m"}, "12: .*L = 4600 m"),
        ({"4.6 m": "46 mm"}, "8: .*only 46 mm across"),
        ({"title: Column": "set: {G: 81 kPa}"}, "2: .*G = "),
    ],
)
def test_an_implausible_value_gets_one_warning(changes, warning):
    (note,) = (note for note in checked(changes)["notes"] if "implausible" in note)
    assert re.match(f"m.yaml:{warning}", note)


def test_doubts_mark_the_rows_of_a_table():
    # An IPE 300; then with I_y in mm4 for cm4, with its moduli swapped, and with no values.
    columns = {
        "h": [0.3, 0.3, 0.3, np.nan],
        "A": 53.8e-4,
        "I_y": [8356e-8, 8356e-12, 8356e-8, np.nan],
        "W_el_y": [557e-6, 557e-6, 628e-6, np.nan],
        "W_pl_y": [628e-6, 628e-6, 557e-6, np.nan],
    }
    found = [(doubt.key, np.flatnonzero(doubt.where).tolist()) for doubt in find_implausible(columns)]
    assert found == [("I_y", [1]), ("W_pl_y", [2])]


@pytest.mark.parametrize(
    ("pack", "table", "encoding"),
    [
        ({}, {}, "utf-16"),
        ({"MPa": "МПа"}, {"MPa": "МПа", "\n": "\r\n"}, "cp1251"),
        ({"pack": "Pack", "rules": "RULES", "formula": "Formula", "file": "File"}, {"x": "X"}, "utf-8"),
        ({"2 * k - 0.5 MPa": "“2 × k − 0.5\u00a0N/mm²”"}, {"-": "−"}, "utf-8"),
        ({}, {",": ";", ".": ","}, "utf-8"),
        ({}, {",": "\t"}, "utf-8"),
        ({}, {"x,": "Table 4,,\n\nx,", "\n1.5": "\n,,\n 1.5 "}, "utf-8"),
        ({}, {",": ";", "x;": "sep=;\nx;"}, "utf-8"),
    ],
)
def test_a_pack_gives_the_clean_result(pack, table, encoding):
    assert evaluated(changed(PACK, pack), changed(TABLE, table), encoding) == pytest.approx(F)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"-3 MPa": "(3 MPa)"}, "3: .*brackets"),
        ({",": ";", ".": ",", "1,250": "1.250"}, "2: .*ambiguous among decimal commas"),
        ({",": ";", "1.250": "1,250"}, "2: .*1,250 is ambiguous"),
        ({"x,": "0,1 MPa,2 MPa\nx,"}, "1: .*above its header"),
        ({"\n1.5": "\n"}, "3: .*no heading"),
    ],
)
def test_a_table_is_refused_with_the_cause(changes, cause):
    with pytest.raises(clausework.InputError, match=f"k.csv:{cause}"):
        evaluated(table=changed(TABLE, changes))


def test_arguments_in_any_case_and_with_a_decimal_comma(run):
    clean = run("eval", "en1993-1-1:2005", "chi", "curve=b", "lambda_bar=1.5")
    assert run("eval", "EN1993-1-1:2005", "Chi", "Curve=B", "lambda_bar=1,5").stdout == clean.stdout


def test_an_implausible_argument_is_warned_of_and_kept(run):
    result = run("eval", "en1993-1-1:2005", "epsilon", "f_y=2.35 MPa")
    assert "implausible: f_y = 2.35 MPa" in result.stderr
    assert "epsilon = 10" in result.stdout


def test_two_encodings_in_one_file_are_refused_unless_one_is_stated():
    content = "Stütze ".encode() + "Träger".encode("cp1252")
    with pytest.raises(clausework.InputError, match="save the file as UTF-8"):
        decode(content, "f")
    assert decode(content, "f", "cp1252").text.endswith("Träger")
