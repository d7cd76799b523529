from pathlib import Path

import pytest

BASE = """\
format: 1
pack: base
requires: {strength: [U]}
not_covered: {"3": Fatigue., Annex A: Fire.}
sources: {book: {title: The book}}
defaults: {clause: "2.1", source: "book, p. 1", evidence: primary}
rules:
  x: {input: given, unit: mm}
  flag: {parameter: true}
  kind: {input: given, choices: [a, b, c]}
  k:
    clause: 2.10(1)
    table: {rows_by: kind, rows: {a: 1, b: 2}}
    examples: [{given: {kind: b}, expect: 2}]
  limit: {parameter: 10 mm, unit: mm, clause: "2.9"}
  U:
    check: {limit_state: strength, method: section}
    formula: k * x / limit
    applies: {when: flag, otherwise: not wanted}
"""


@pytest.fixture
def child():
    """Writes the packs `base`, and `child` with these rules, into the folder whose name it returns."""

    def child(*rules, header="", defaults='{clause: "4", source: book, evidence: primary}', parent="base"):
        Path("own").mkdir(exist_ok=True)
        Path("own/base.yaml").write_text(BASE, encoding="utf-8")
        head = f"format: 1\npack: child\nextends: {parent}\ndefaults: {defaults}\n{header}\n"
        body = "rules:\n" + "".join(f"  {rule}\n" for rule in rules) if rules else ""
        Path("own/child.yaml").write_text(head + body, encoding="utf-8")
        return "own"

    return child


@pytest.fixture
def run(run):
    return lambda *arguments, **options: run(*arguments, **options).output
