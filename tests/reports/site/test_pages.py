"""A site of built-in and users' packs, built by MkDocs and opened in a browser."""

import json
import subprocess
import sys
from html.parser import HTMLParser
from urllib.parse import urlsplit
from xml.etree import ElementTree

import pytest
from browser import chromium, network_requests
from clausework.api.docs import write_docs
from clausework.files import InputError

HOSTILE = "<script>x()</script> *a* _b_ [c](d) `e` | #f $g$ {: h} &amp; \\ [red] !!python Сталь"
EDITION, DRAFT = "en1993-1-1:2005", "en1993-1-1:2021-draft"
CLAUSE = "packs/en1993-1-1-2005/5-3-2-11.html"
OFFICE = {
    "format": 1,
    "pack": "Офис:1",
    "extends": EDITION,
    "title": HOSTILE,
    "description": f"1. {HOSTILE}",
    "not_covered": {HOSTILE: HOSTILE},
    "sources": {"book": {"title": HOSTILE, "authors": HOSTILE, "url": "javascript:x()"}},
    "defaults": {"clause": HOSTILE, "source": f"book, {HOSTILE}"},
    "rules": {
        "kind": {"input": "given", "choices": ["<script>", "Сталь"]},
        "k_length": {"interpolate": {"rows_by": "L", "rows": {"2 m": 1, "10 m": 0.6}}},
        "k": {
            "title": HOSTILE,
            "note": HOSTILE,
            "cases": [
                {"when": "kind == '<script>'", "formula": "k_length", "remark": HOSTILE},
                {"formula": " + ".join(["sqrt(L / 100 m)"] * 20)},
            ],
            "valid": {"when": "L > 0 m", "otherwise": HOSTILE},
            "plot": {"over": "L", "from": "1 m", "to": "12 m", "for_each": "kind"},
        },
    },
}
ANNEX = {
    "format": 1,
    "annex": "x",
    "of": EDITION,
    "title": HOSTILE,
    "rules": {"gamma_M1": {"parameter": 1.1}},
}


class Html(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids, self.links, self.text = set(), [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attrs):
        self.ids |= {value for key, value in attrs if key == "id"}
        self.links += [value for key, value in attrs if key in ("href", "src")]

    def handle_data(self, data):
        self.text += data


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    rules, folder = tmp_path_factory.mktemp("rules"), tmp_path_factory.mktemp("handbook")
    for name, content in (("office", OFFICE), ("annex", ANNEX)):
        (rules / f"{name}.yaml").write_text(json.dumps(content, ensure_ascii=False), encoding="utf-8")
    write_docs(folder, [f"{EDITION}+x", DRAFT, "Офис:1"], rules=rules)
    subprocess.run([sys.executable, "-m", "mkdocs", "build", "--strict"], cwd=folder, check=True)
    return (folder / "site").resolve()


@pytest.fixture(scope="module")
def pages(site):
    return {path: Html(path) for path in site.rglob("*.html") if path.name != "404.html"}


def test_no_link_is_broken(pages):
    for path, page in pages.items():
        for url in map(urlsplit, page.links):
            assert url.scheme in ("", "http", "https")
            if not url.scheme:
                target = (path.parent / url.path).resolve() if url.path else path
                assert target.is_file(), (path, url)
                assert not url.fragment or url.fragment in pages[target].ids, (path, url)


def test_hostile_words_stay_plain_text(site, pages):
    for path, page in pages.items():
        assert "<script>x" not in path.read_text(encoding="utf-8")
        assert page.text.count("x()</") == page.text.count("!!python") == page.text.count(HOSTILE) > 0, path
    drawn = ["".join(ElementTree.parse(path).getroot().itertext()) for path in site.glob("packs/*/*.svg")]
    assert any("kind = <script>" in each and "kind = Сталь" in each for each in drawn)


def test_editions_and_annexes_are_compared(site, pages):
    assert "loses χ, γM1" in pages[site / "changes/en1993-1-1-2021-draft.html"].text
    assert "../en1993-1-1-2021-draft/7-3-6.html#rule.e_0" in pages[site / CLAUSE].links
    assert "→ 1.1" in pages[site / "annexes/en1993-1-1-2005-x.html"].text
    assert (
        "../annexes/en1993-1-1-2005-x.html#rule.gamma_M1"
        in pages[site / "national/en1993-1-1-2005.html"].links
    )


def test_a_browser_typesets_the_maths_offline(site):
    cut_off = """return [...document.querySelectorAll('math')].filter(m => {
        const box = m.getBoundingClientRect();
        return box.right > document.documentElement.clientWidth || m.scrollWidth > m.clientWidth + 1
            || [...m.children].map(c => c.getBoundingClientRect())
                .some(c => c.top < box.top || c.bottom > box.bottom)
    }).map(m => m.textContent)"""
    with chromium() as browser:
        for path in (site / CLAUSE, *site.glob("packs/*/script*.html")):
            browser.get(path.as_uri())
            above, below = browser.find_element("css selector", "mfrac").find_elements("xpath", "*")
            assert above.rect["y"] < below.rect["y"]
            assert browser.execute_script(cut_off) == []
            assert browser.execute_script("return [...document.images].every(i => i.naturalWidth > 0)")
        assert browser.title.startswith(HOSTILE)
        assert network_requests(browser) == []
        assert [entry for entry in browser.get_log("browser") if entry["level"] == "SEVERE"] == []


@pytest.mark.parametrize(
    ("plot", "message"),
    [
        ("over: y, from: 0, to: 1", "no rule 'y'"),
        ("over: x, from: 1, to: 0", "must lie below"),
        ("over: x, from: 0, to: 1, for_each: z", "no choices"),
        ("over: x, from: 0, to: 1", "no value in this range"),
    ],
)
def test_a_plot_that_cannot_be_drawn_is_named(tmp_path, plot, message):
    rules = f"x: {{input: given}}, z: {{input: given}}, f: {{formula: x * z, plot: {{{plot}}}}}"
    (tmp_path / "p.yaml").write_text(f"format: 1\npack: p\nrules: {{{rules}}}\n", encoding="utf-8")
    with pytest.raises(InputError, match=message):
        write_docs(tmp_path / "out", "p", rules=tmp_path / "p.yaml")
    assert not (tmp_path / "out").exists()
