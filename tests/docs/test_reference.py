"""What the README and the reference pages list is held to the program."""

import inspect
import re
from pathlib import Path

import clausework
from clausework.checks.subjects.vocabulary import VOCABULARY
from clausework.cli import main
from clausework.engine.language.parser import FUNCTIONS
from clausework.engine.language.schema import PackFile, RuleEntry

ROOT = Path(__file__).parents[2]


def read(name):
    return (ROOT / name).read_text(encoding="utf-8")


PAGE = read("docs/rule-language.md")


def table(heading):
    section = PAGE.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    rows = [line.split("|")[1:-1] for line in section.splitlines() if line.startswith("| `")]
    return [[re.findall(r"`([^`]+)`", cell) for cell in row] for row in rows]


def test_inputs():
    assert sorted(name for row in table("Inputs") for name in row[0]) == sorted(VOCABULARY.inputs)


def test_solver_quantities():
    rows = table("Solver quantities")
    components = [name for row in rows if len(row) == 2 for name in row[0]]
    listed = {name: (None, {"EA", "EI", "mass"}) for name in components}
    for names, _, family, arguments in (row for row in rows if len(row) == 4):
        for name in names:
            for component in components if name.startswith("_") else [""]:
                listed[component + name] = (next(iter(family), None), {"EA", "EI", "mass", *arguments})
    assert listed == {name: (term.family, set(term.arguments)) for name, term in VOCABULARY.solver.items()}


def test_every_key_and_function_is_named():
    keys = [
        field.alias or name for entry in (PackFile, RuleEntry) for name, field in entry.model_fields.items()
    ]
    assert [word for word in (*keys, *FUNCTIONS) if f"`{word}`" not in PAGE] == []


def test_the_readme_counts_the_unverified_rules_of_every_code():
    readme, codes = read("README.md"), clausework.list_codes()
    editions = [code for code in codes if "+" not in code.code]
    counts = {
        code.code: f"{code.evidence['unverified']} of {sum(code.evidence.values())}"
        for code in editions
        if code.code not in ("mechanics", "mode-imperfection")  # these give no verdict
    }
    assert dict(re.findall(r"`(\S+)` (\d+ of \d+)", readme)) == counts
    assert f"{len(codes) - len(editions)} [national annexes]" in readme
    assert [code for code in counts if f"`{code}`" not in read("docs/codes/index.md")] == []


def test_the_readme_links_to_every_page():
    linked = set(re.findall(r"\]\((docs/[^)#]+)", read("README.md")))
    assert {f"docs/{path.name}" for path in ROOT.glob("docs/*.md")} - linked == {"docs/index.md"}
    assert [name for name in linked if not (ROOT / name).exists()] == []


def test_every_command_and_option_is_named():
    page = read("docs/commands.md")
    for name, command in main.commands.items():
        assert f"`{name}" in page
        options = [each.opts for each in command.params if each.opts[0].startswith("-")]
        assert [flags for flags in options if not re.search(rf"[` \[]({'|'.join(flags)})[` \n]", page)] == []


def test_every_export_is_named_with_its_signature():
    page = read("docs/python.md")
    for name in clausework.__all__:
        export = getattr(clausework, name)
        if inspect.isclass(export):
            assert f"`{name}`" in page
        else:
            bare = [p.replace(annotation=p.empty) for p in inspect.signature(export).parameters.values()]
            assert f"`{name}{inspect.Signature(bare)}`".replace("'", '"') in page
