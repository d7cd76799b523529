import base64
import hashlib
import html
import re
import sys
from pathlib import Path
from xml.etree import ElementTree

import clausework
import matplotlib
import pytest
import yaml
from browser import chromium, network_requests
from clausework.api.arguments import calculate
from clausework.checks.explain.diagrams import Diagrams
from clausework.cli import main
from clausework.reports.calculation.blocks import Paragraph, Report
from clausework.reports.calculation.pdf import pdf_bytes
from clausework.reports.derivation import FormulaText
from click.testing import CliRunner
from pypdf import PdfReader

CODE = "en1993-1-1:2005"
TITLE = '<script>alert(1)</script> **b** #panic("x") $x^2$ \\ @r // Арка \x1b[31m'
MEMBER = '<b>$\\a$ #x "_ж_"'


@pytest.fixture(autouse=True)
def _in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def column(path="model.yaml", **keys):
    data = yaml.safe_load(clausework.example("column-fixed-pinned")) | {"codes": [CODE]} | keys
    Path(path).write_text(yaml.safe_dump(data, sort_keys=False), encoding="utf-8")
    return path


def bar(start="base", end="top"):
    return {"from": start, "to": end, "section": "ipe500", "material": "steel", "bending_axis": "z"}


def load(force):
    return {"design": [{"node": "top", "F_z": force}]}


def written(model, output="report.html", **options):
    clausework.write_report(model, output, **options)
    return Path(output).read_bytes()


def text_of(page):
    return html.unescape(re.sub(r"<style>.*?</style>|<[^>]*>", "", page.decode(), flags=re.DOTALL))


def test_a_browser_finds_typeset_maths_no_broken_link_and_no_request():
    Path("arch.yaml").write_text(clausework.example("arch-hingeless"), encoding="utf-8")
    written("arch.yaml")
    with chromium() as browser:
        browser.get(Path("report.html").absolute().as_uri())
        found = browser.execute_script("""
            const all = query => [...document.querySelectorAll(query)];
            const [above, below] = [...all('mfrac')[0].children].map(part => part.getBoundingClientRect());
            return {
                first: all('h2')[0].textContent,
                stacked: above.height > 0 && above.bottom <= below.top,
                links: all('a').length > 50,
                broken: all('a').filter(a => !document.getElementById(a.hash.slice(1))).length,
                drawings: all('img').filter(image => image.naturalWidth).length,
                clipped: all('html, math, .wide').filter(e => e.scrollWidth > e.clientWidth + 1).length,
            }""")
        assert network_requests(browser) == []
    assert found == {
        "first": "1\xa0Verdict",
        "stacked": True,
        "links": True,
        "broken": 0,
        "drawings": 8,
        "clipped": 0,
    }


@pytest.mark.parametrize("output", ["report.html", "report.pdf"])
def test_the_same_input_gives_the_same_bytes_wherever_it_lies(output, tmp_path):
    unused = load("-400 kN") | {"idle": ["self_weight"]}  # its note names the file
    keys = {"loads": unused, "combinations": {"ULS": {"design": 1}}}
    first = written(column(**keys), output)
    (tmp_path / "other").mkdir()
    with matplotlib.rc_context({"font.size": 30, "axes.facecolor": "red"}):
        assert written(column(tmp_path / "other" / "model.yaml", **keys), output) == first
    assert b"CreationDate" not in first


def test_markup_in_names_stays_plain_text():
    model = column(title=TITLE, members={MEMBER: bar()})
    title = TITLE.replace("\x1b", "\\x1b")
    page = written(model)
    assert b"<script" not in page
    assert title in text_of(page)
    assert f"in {MEMBER} under design" in text_of(page)
    drawings = [ElementTree.fromstring(base64.b64decode(d)) for d in re.findall(rb'base64,([^"]+)', page)]
    assert sum(MEMBER in drawing.itertext() for drawing in drawings) == 2
    written(model, "report.pdf")
    reader = PdfReader("report.pdf")
    assert reader.metadata.title == title
    text = "".join(reader.pages[0].extract_text().split())
    assert "".join(title.split()) in text
    assert "".join(MEMBER.split()) in text


def test_typst_sets_every_formula_of_the_built_in_packs():
    catalogue = calculate(column(), (), ()).catalogue
    packs = [catalogue.load(code, catalogue.location(code)) for code in catalogue.codes]
    found = {f.expression: None for pack in packs for rule in pack.rules.values() for f in rule.formulas}
    assert pdf_bytes(Report("", "", tuple(Paragraph(FormulaText(each)) for each in found))).startswith(
        b"%PDF"
    )


@pytest.mark.parametrize(
    ("keys", "sentences"),
    [
        ({}, ["the bow method, which is also permitted, fails", "critical section, column at s = 7.800 m"]),
        ({"loads": load("100 kN")}, ["Buckling mode is not drawn: nothing is in compression"]),
        ({"loads": load("-900 kN")}, ["FAIL", "First order, as", "Imperfection is not drawn"]),
        (
            {"materials": {"steel": {"E": "210 GPa"}}},
            ["INCOMPLETE", "A required check has no utilisation in column"],
        ),
        ({"sections": {"ipe500": {"A": "100 cm2"}}}, ["N is not drawn: the analysis needs I_z"]),
        (
            {"results": {"design": {"alpha_cr": 2, "members": {"column": {"N": ["-9 kN", "-8 kN"]}}}}},
            ["N is not drawn: the forces come from 'results'", "Results from another program"],
        ),
    ],
)
def test_it_says_what_is_drawn_and_why_the_rest_is_not(keys, sentences):
    text = text_of(written(column(**keys)))
    assert [sentence for sentence in sentences if sentence not in text] == []


def test_many_separate_parts_give_cut_tables_and_the_right_critical_section():
    count = 21
    model = column(
        nodes={f"{end}{n}": [f"{n} m", z] for n in range(count) for end, z in (("a", "0 m"), ("b", "12 m"))},
        members={f"c{n}": bar(f"a{n}", f"b{n}") for n in range(count)},
        supports={f"a{n}": "fixed" for n in range(count)} | {f"b{n}": {"fix": ["x"]} for n in range(count)},
        loads={"design": [{"node": "b7", "F_z": "-400 kN"}, {"node": "b2", "F_z": "-100 kN"}]},
    )
    text = text_of(written(model))
    assert "2 more rows; see the model itself" in text
    assert "21 separate parts" in text
    diagrams = Diagrams(calculate(model, (), ()))
    row = diagrams.imperfection(CODE, "design").critical_row
    assert diagrams.outline.points[row] == pytest.approx([7, 7.8])


def test_the_record_holds_the_hashes_of_model_and_pack_with_its_tables():
    files = {
        "factors.csv": "curve,value\nb,0.3\n",
        "pack.yaml": f"format: 1\npack: office\nextends: {CODE}\nrules:\n"
        "  alpha: {table: {rows_by: curve, file: factors.csv}, source: ours, evidence: primary}\n",
    }
    Path("office").mkdir()
    for name, text in files.items():
        Path("office", name).write_bytes(text.encode())
    listing = "".join(f"{hashlib.sha256(t.encode()).hexdigest()}  {name}\n" for name, t in files.items())
    text = text_of(written(column(), codes="office", rules="office"))
    assert hashlib.sha256(listing.encode()).hexdigest() in text
    assert hashlib.sha256(Path("model.yaml").read_text(encoding="utf-8").encode()).hexdigest() in text
    assert f"Clausework {clausework.__version__}" in text


def test_a_failed_write_keeps_the_old_file(monkeypatch, tmp_path):
    def disk_full(path, data):
        path.write_text("half", encoding="utf-8")
        raise OSError(28, "No space left on device")

    Path("report.html").write_bytes(b"old")
    with pytest.raises(clausework.InputError):
        written(column(members={}))
    monkeypatch.setattr(Path, "write_bytes", disk_full)
    with pytest.raises(OSError, match="No space"):
        written(column())
    assert Path("report.html").read_bytes() == b"old"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["model.yaml", "report.html"]


@pytest.mark.parametrize(
    ("output", "status", "message"),
    [
        ("a.html", 0, "wrote a.html; the verdict is pass"),
        ("model.yaml", 2, "this is the model"),
        ("a.docx", 2, "ends in .html or .pdf"),
        ("a.pdf", 2, "pip install 'clausework[pdf]'"),
    ],
)
def test_the_command_without_typst(output, status, message, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    result = CliRunner().invoke(main, ["report", column(), "-o", output], catch_exceptions=False)
    assert (result.exit_code, message in result.stderr) == (status, True)


def steps_of(page):
    return re.findall(r'<div class="step" id="step-\d+">.*', page.decode())


def test_codes_share_the_steps_that_are_the_same_and_lose_none():
    alone = steps_of(written(column()))
    Path("soft.yaml").write_text(
        f"format: 1\nannex: soft\nof: {CODE}\nrules:\n  E: {{parameter: 200 GPa}}\n", encoding="utf-8"
    )
    page = written(column(), codes=[CODE, f"{CODE}+soft"], rules="soft.yaml")
    steps = steps_of(page)
    assert steps[: len(alone)] == alone
    added = text_of("\n".join(steps[len(alone) :]).encode())
    assert "Modulus of elasticity" in added
    assert "Yield strength" not in added  # it does not rest on E
    assert "Relative slenderness" not in added  # it does, by the same formula
    assert "as [" in added
    for code in (CODE, f"{CODE}+soft"):
        derived = clausework.explain("model.yaml", codes=code, rules="soft.yaml").to_dict()["codes"][0]
        numbers = {word for step in derived["steps"] for word in re.findall(r"^[\d.]+", step["shown"])}
        assert numbers <= set(re.findall(r"<mn>([\d.]+)</mn>", page.decode()))
    links = set(re.findall(r'href="#(step-\d+)"', page.decode()))
    assert links <= set(re.findall(r'id="(step-\d+)"', page.decode()))


def test_keys_that_are_words_are_not_set_as_symbols():
    model = column(
        members={"column": bar() | {"deflection_limit": "L/250"}},
        combinations={"ULS": {"design": 1}, "SLS": {"design": 1, "limit_state": "service"}},
    )
    assert "deflection limit: L/250" in text_of(written(model))
