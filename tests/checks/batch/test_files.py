"""Tables as they are really saved, and the files that we write."""

import csv
import datetime
import io
import random
import zipfile
from pathlib import Path

import clausework
import openpyxl
import pytest
from clausework.files.tables import reading as tables
from clausework.files.tables.writing import write_table
from tables import EN_2005, outcomes

HEADER = "member,section,grade,L_cr [m],L_LT [m],N [kN],V [kN],M [kNm]"
ROWS = "C1,HEB 260,S355,4.6,4.6,-1250,0,0\nC2,HEB 200,S235,3.5,3.5,-620,12.5,38.4\n"
CLEAN = f"{HEADER}\n{ROWS}"
BARE = "member,section,grade,L_cr,L_LT,N,V,M"
GERMAN = CLEAN.replace(",", ";").replace(".", ",")


def check(content, name="t.csv", **options):
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return clausework.batch(name, EN_2005, compression="negative", **options)


def workbook(*sheets) -> bytes:
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets:
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def typed(text):
    return [
        [float(c) if c[-1].isdigit() and not c[0].isalpha() else c for c in row]
        for row in csv.reader(text.splitlines())
    ]


def rezipped(content: bytes, change) -> bytes:
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(buffer := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if "sheet1" in name else old.read(name))
    return buffer.getvalue()


WORKBOOK = workbook(("Forces", typed(CLEAN)))
WITH_FORMULA = workbook(("Forces", typed(CLEAN.replace("-1250", "=-2*(625)"))))
VARIANTS = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "cp1251": CLEAN.replace("C1", "Колонна первая").replace("[kN]", "[кН]").encode("cp1251"),
    "cp1252": CLEAN.replace("C1", "Stütze").replace("kNm", "kN·m").encode("cp1252"),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR and no last line end": CLEAN.replace("\n", "\r").strip(),
    "semicolons and decimal commas": GERMAN,
    "semicolons and points": CLEAN.replace(",", ";"),
    "quoted decimal commas": "\n".join(
        ",".join(f'"{c}"' for c in row.split(";")) for row in GERMAN.splitlines()
    ),
    "a comma that the file settles": GERMAN.replace("-1250", "-1,250 MN"),
    "thousands as an English spreadsheet groups them": CLEAN.replace("-1250", '"-1,250"'),
    "thousands as a German spreadsheet groups them": GERMAN.replace("-1250", "-1.250"),
    "grouped thousands": GERMAN.replace("-1250", "-1.250,0"),
    "spaced thousands and a Unicode minus": CLEAN.replace("-1250", "−1\u00a0250"),
    "a sep line": f"sep=|\n{CLEAN.replace(',', '|')}",
    "title rows": f"Project 12, hall B\n\nsection,all\n{CLEAN}",
    "empty rows": CLEAN.replace("\n", "\n\n,,,,,,,\n  \n"),
    "empty columns": "".join(f",{line},,\n" for line in CLEAN.splitlines()),
    "a delimiter after each row": f"{HEADER}\n{ROWS.replace(chr(10), ',' + chr(10))}",
    "stray spaces": CLEAN.replace(",", " ,  ").replace("HEB ", "HEB\u00a0"),
    "capitals": CLEAN.upper(),
    "small letters": CLEAN.lower(),
    "a row of units": f"{BARE}\n,,-,m,[m],(kN),kN,kN·m\n{ROWS}",
    "units written otherwise": "member;section;grade;L_cr,y (m);L_LT / m;N_Ed, kN;V in kN;M_kNm\n"
    + ROWS.replace(",", ";"),
    "units in the cells": f"{BARE}\nC1,HEB 260,S355,4.6m,460 cm,-1.25 MN,0,0\n"
    "C2,HEB 200,S235,3500mm,3.5 м,-620 кН,12.5kN,38.4 kN·m",
    "a heading on two lines": CLEAN.replace("N [kN]", '"N\n[kN]"'),
    "xlsx": WORKBOOK,
    "xlsx with text for numbers": workbook(("A", csv.reader(GERMAN.splitlines(), delimiter=";"))),
    "xlsx with a cover sheet": workbook(("Cover", [["Hall B"]]), ("A", [["Title"], [], *typed(CLEAN)])),
    "xlsx with a saved formula": rezipped(
        WITH_FORMULA, lambda xml: xml.replace(b"</f><v />", b"</f><v>-1250</v>")
    ),
    "xlsx that states a wrong size": rezipped(WORKBOOK, lambda xml: xml.replace(b'"A1:H3"', b'"A1:B2"')),
}


@pytest.mark.parametrize("name", VARIANTS)
def test_a_varied_copy_gives_the_clean_result(name):
    clean = outcomes(check(CLEAN))
    assert [each["status"] for each in clean] == ["pass", "pass"]
    assert outcomes(check(VARIANTS[name])) == [pytest.approx(each) for each in clean]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (CLEAN.replace("-1250", '"-1,250 kN"'), "line 2: N: '-1,250 kN' is ambiguous"),
        (CLEAN.replace("-1250", '"-1,250"').replace("12.5", '"12,5"'), "'-1,250' is ambiguous"),
        (CLEAN.replace(",", ";").replace("-1250", "-1,250"), "'-1,250' is ambiguous"),
        (f'{HEADER}\nC1,HEB 260,S355,4,4,"-1,250",0,0', "'-1,250' is ambiguous"),
        (GERMAN.replace("-1250", "-1.250 MN"), "line 2: N: '-1.250 MN' is ambiguous"),
        (f"{HEADER.replace(',', ';')}\nC1;HEB 260;S355;4;4;-1,250;0;0", "ambiguous"),
        (CLEAN.replace("4.6,-", "4,6,-"), "line 2: the row has 9 cells"),
        (CLEAN.replace("-1250", "-1_250"), "N: "),
        (CLEAN.replace("-1250", "1e999"), "finite"),
        (WITH_FORMULA, "has no saved result"),
        (
            workbook(
                ("A", [HEADER.split(","), ["C1", "HEB 260", "S355", datetime.date(2024, 6, 4), 4, -9, 0, 0]])
            ),
            "L_cr: ",
        ),
    ],
    ids=lambda each: each[-20:] if isinstance(each, str) else "xlsx",
)
def test_a_doubtful_cell_is_not_guessed(content, cause):
    found = outcomes(check(content))[0]
    assert found["status"] == "error" and cause in found["message"]


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        ("", {}, "is a header"),
        (HEADER, {}, "no rows below"),
        (CLEAN.replace("C1", '"C1'), {}, "t.csv:2: a quotation mark is left open"),
        (b"\xd0\xcf\x11\xe0 and so on", {}, "old .xls"),
        (WORKBOOK[:900], {}, "cannot read this as an xlsx"),
        (WORKBOOK, {"sheet": "Force"}, "Did you mean 'Forces'"),
        (CLEAN, {"sheet": "A"}, "no sheets"),
        (CLEAN, {"encoding": "klingon"}, "unknown encoding"),
    ],
    ids=lambda each: each[-20:] if isinstance(each, str) else "",
)
def test_a_file_that_cannot_be_read_is_refused(content, options, cause):
    with pytest.raises(clausework.InputError, match=cause):
        check(content, **options)


def test_sheet_and_encoding_can_be_chosen():
    book = workbook(("A", typed(CLEAN)), ("B", typed(CLEAN)[:2]))
    assert any("only the sheet 'A'" in note for note in check(book).notes)
    assert len(outcomes(check(book, sheet="b"))) == 1
    assert "Słup" in check(CLEAN.replace("C1", "Słup").encode("cp1250"), encoding="cp1250").to_csv()


def test_lines_are_those_of_the_file():
    text = f"Title\n{HEADER}\n\n{ROWS.replace('C1', chr(34) + 'C' + chr(10) + '1' + chr(34))}" + ROWS * 400
    assert [row["line"] for row in check(text).to_dict()["rows"]] == [4, *range(6, 807)]


def test_more_than_two_million_rows_are_refused_before_any_is_read(monkeypatch):
    monkeypatch.setattr(tables, "_build", pytest.fail)
    with pytest.raises(clausework.InputError, match="limit of 2,000,000"):
        check(CLEAN + "x\n" * 2_000_100)


@pytest.mark.parametrize("content", [CLEAN, WORKBOOK], ids=["csv", "xlsx"])
def test_the_limit_is_exact(monkeypatch, content):
    monkeypatch.setattr(tables, "MAX_ROWS", 2)
    assert check(content).verdict == "pass"
    monkeypatch.setattr(tables, "MAX_ROWS", 1)
    with pytest.raises(clausework.InputError, match="limit of 1"):
        check(content)


def test_the_output_keeps_the_columns_and_the_dialect():
    check(f"sep=;\n{GERMAN}".replace("C1", "Stütze")).write("out.csv")
    assert Path("out.csv").read_bytes().startswith(b"\xef\xbb\xbfsep=;\r\nmember;")
    rows = list(csv.reader(Path("out.csv").read_text("utf-8-sig").splitlines()[1:], delimiter=";"))
    assert [";".join(row[:8]) for row in rows] == GERMAN.replace("C1", "Stütze").splitlines()
    assert rows[0][8:] == [*(f"{EN_2005} {each}" for each in ("utilisation", "clause", "status")), "message"]
    assert rows[1][8] == f"{outcomes(check(CLEAN))[0]['utilisation']:.3f}".replace(".", ",")
    assert outcomes(check(Path("out.csv").read_bytes())) == outcomes(check(CLEAN))


FORMULAS = ["=1+1", "+A1", "-B2", "@SUM(A1)", " =cmd|'/c calc'!A0", '=HYPERLINK("x","y")']


def test_text_stays_text_and_numbers_stay_numbers():
    buffer = io.StringIO()
    rows = [[name, "HEB 260", "S355", 4.6, 4.6, -1250, 0, 0, "007", -2.5] for name in FORMULAS]
    csv.writer(buffer, quoting=csv.QUOTE_ALL).writerows([[*HEADER.split(","), "=mark", "x"], *rows])
    results = check(buffer.getvalue())
    results.write("out.csv")
    results.write("out.xlsx")
    header, *written = csv.reader(Path("out.csv").read_text("utf-8").splitlines())
    assert header[8] == "'=mark"
    assert [(row[0], row[5], row[9]) for row in written] == [
        (f"'{name}", "-1250", "-2.5") for name in FORMULAS
    ]
    header, *cells = openpyxl.load_workbook("out.xlsx").active.rows
    assert [row[0].value for row in cells] == FORMULAS
    assert {cell.data_type for cell in (header[8], *(row[0] for row in cells))} == {"s"}
    assert [cells[0][index].value for index in (5, 8, 9)] == [-1250, "007", -2.5]
    assert cells[0][10].data_type == "n" and isinstance(cells[0][10].value, float)


def test_a_workbook_keeps_its_types():
    rows = [
        [*row, extra]
        for row, extra in zip(typed(CLEAN), ["checked", datetime.datetime(2024, 6, 4), "12"], strict=True)
    ]
    check(workbook(("A", rows))).write("out.xlsx")
    assert [list(row[:9]) for row in openpyxl.load_workbook("out.xlsx").active.values] == rows


def test_write_table():
    rows = [[name, -1.5, None] for name in FORMULAS]
    write_table("a.csv", ["name", "value", "none"], rows)
    write_table("a.xlsx", ["name", "value", "none"], rows)
    assert list(csv.reader(Path("a.csv").read_text("utf-8").splitlines()))[1:] == [
        [f"'{name}", "-1.5", ""] for name in FORMULAS
    ]
    sheet = openpyxl.load_workbook("a.xlsx").active
    assert [list(row) for row in sheet.values][1:] == rows and {cell.data_type for cell in sheet["A"]} == {
        "s"
    }
    with pytest.raises(clausework.InputError, match="32,767"):
        write_table("b.xlsx", ["name"], [["x" * 40_000]])
    assert sorted(path.name for path in Path().iterdir()) == ["a.csv", "a.xlsx"]


SCRAPS = [
    *',;\t"\n\r[]()=-.0\0',
    "1e308",
    "1e-320",
    "9" * 400,
    "nan",
    "kN",
    "²",
    "−",
    "\ufeff",
    "sep=",
    "1,250",
    "",
]
RICH = (
    "shape,h [mm],b [mm],t_w [mm],t_f [mm],grade,E [GPa],L [m],L_cr [m],L_LT [m],N [kN],V [kN],M_start [kNm],"
    "M_end [kNm],sways,gamma_M1\n" + "I,300,150,8,12,S355,210,5,5,5,-200,10,40,-20,no,1.1\n" * 2
)


def mutated(content: bytes, draw: random.Random) -> bytes:
    for _ in range(draw.randint(1, 3)):
        at = draw.randrange(len(content) + 1)
        scrap = draw.choice(SCRAPS).encode() if draw.random() < 0.9 else draw.randbytes(2)
        content = content[:at] + scrap + content[at + draw.choice([0, 0, 1, 2, 9]) :]
    return content


def test_fuzzed_tables_end_in_results_or_our_own_errors(rounds=120):
    draw, endings = random.Random(1), set()
    for _ in range(rounds):
        content = draw.choice(
            [
                *(lambda text=text: mutated(text.encode(), draw) for text in (CLEAN, GERMAN, RICH, RICH)),
                lambda: mutated(WORKBOOK, draw),
                lambda: rezipped(WITH_FORMULA, lambda xml: mutated(xml, draw)),
            ]
        )()
        try:
            results = check(content)
            results.write(draw.choice(["out.csv", "out.csv", "out.xlsx"]))
            endings.add(results.verdict)
            assert results.notes and str(results)
        except clausework.InputError:
            endings.add("refused")
    assert {"pass", "error", "refused"} <= endings
