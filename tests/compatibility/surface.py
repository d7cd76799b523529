"""What scripts can rely on, as lines of text. Run this file to add today's lines to `promised/`."""

import contextlib
import inspect
import json
import shlex
import shutil
import tempfile
from pathlib import Path

import clausework
import click
from clausework.checks.installed import open_catalogue
from clausework.checks.subjects.vocabulary import VOCABULARY
from clausework.cli import main
from click.testing import CliRunner

FROZEN, PROMISED = Path(__file__).with_name("frozen"), Path(__file__).with_name("promised")
COLUMN, OLD, DRAFT = "column-fixed-pinned.yaml", "en1993-1-1:2005", "en1993-1-1:2021-draft"

RUNS = {
    "analyse": "analyse arch-free-standing.yaml --combination compression --modes 1",
    "analyse large": f"analyse {COLUMN} --large-displacement --modes 1",
    "analyse imperfection": f"analyse {COLUMN} --imperfection shape.csv --modes 1",
    "audit": "audit --code office:2025 --rules user --clause O.2",
    "audit model": f"audit {COLUMN} --code {OLD}",
    "batch": f"batch steel-members.csv --code {OLD} --compression negative",
    "capacity": "capacity arch-timber-braced.yaml --code van-erp",
    "check": f"check {COLUMN}",
    "codes": "codes",
    "compare": f"compare {COLUMN}",
    "compare models": f"compare {COLUMN} linked-columns.yaml --code {OLD}",
    "diff": f"diff {OLD} {DRAFT}",
    "docs": "docs site --code sp20.13330:2011",
    "eval": f"eval {OLD} chi curve=b lambda_bar=1",
    "examples": "examples",
    "explain": f"explain {COLUMN} --code {OLD}",
    "sweep": f"sweep e_bow curve=a,b axis=y section_class=3 L=6m f_y=235MPa --code {OLD} --code {DRAFT}",
    "sweep model": f"sweep {COLUMN} set.gamma_M1=1.1 --code {OLD} --jobs 1",
}
# The keys of these are names from the user or a pack.
BY_NAME = {
    "combinations",
    "members",
    "reactions",
    "displacements",
    "shape",
    "not_covered",
    "values",
    "reasons",
    "rules",
    "sources",
    "overridden",
}


@contextlib.contextmanager
def among_frozen_files():
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        shutil.copytree(FROZEN / "examples", ".", dirs_exist_ok=True)
        shutil.copytree(FROZEN / "user", "user")
        yield


def _paths(data, path, by_name=False):
    if isinstance(data, dict):
        for key, value in data.items():
            yield from _paths(value, f"{path}.{'*' if by_name else key}", not by_name and key in BY_NAME)
    elif isinstance(data, list):
        for value in data:
            yield from _paths(value, f"{path}[]")
    if not path.endswith(("[]", "*", " ")):  # whether a list is empty is no promise
        yield path


def json_keys():
    with among_frozen_files():
        for name, command in RUNS.items():
            result = CliRunner().invoke(main, [*shlex.split(command), "--json"], catch_exceptions=False)
            assert result.stdout, result.output
            yield from _paths(json.loads(result.stdout), f"{name}: ")


def commands():
    for name, command in main.commands.items():
        required = [each.opts[-1] for each in command.params if each.required]
        yield f"{name} requires {[each if each.startswith('-') else 'argument' for each in required]}"
        arguments = [each for each in command.params if isinstance(each, click.Argument)]
        yield from (f"{name} argument {n}{'...' * (each.nargs < 0)}" for n, each in enumerate(arguments, 1))
        for option in (each for each in command.params if isinstance(each, click.Option)):
            for flag in option.opts:
                yield f"{name} {flag}{' VALUE' * (not option.is_flag)}"
                if option.multiple:
                    yield f"{name} {flag} repeats"
        for each in command.params:
            yield from (f"{name} {each.opts[0]} takes {c}" for c in getattr(each.type, "choices", ()))


def functions():
    for name in clausework.__all__:
        export = getattr(clausework, name)
        yield name
        if inspect.isfunction(export):
            yield from _parameters(name, export)


def _parameters(name, function):
    parameters = inspect.signature(function).parameters.values()
    yield f"{name} requires {[each.name for each in parameters if each.default is each.empty]}"
    for n, each in enumerate(parameters, 1):
        yield f"{name} takes {each.name}{'' if each.default is each.empty else f'={each.default!r}'}"
        if each.kind is not each.KEYWORD_ONLY:
            yield f"{name} takes {each.name} in place {n}"


def attributes():
    """Those that the docs name, on what the functions return."""
    with among_frozen_files():
        comparison = clausework.compare(COLUMN)
        alternatives = clausework.compare_models([COLUMN, "linked-columns.yaml"], OLD)
        analysis = clausework.analyse(COLUMN, modes=1)
        capacity = clausework.capacity("arch-timber-braced.yaml", "van-erp")
        returned = {
            "Results": (clausework.check(COLUMN, OLD), "codes verdict notes __getitem__"),
            "Comparison": (comparison, "codes verdict differences notes __getitem__"),
            "Alternatives": (alternatives, "models notes"),
            "Explanation": (clausework.explain(COLUMN, codes=OLD), "values value reasons notes"),
            "Analysis": (analysis, "combinations write_path notes"),
            "Imperfection": (clausework.imperfection(COLUMN), "code combination mode write_csv notes"),
            "Capacity": (capacity, "codes notes __getitem__"),
            "Sweep": (
                clausework.sweep_rule("alpha", {"curve": "a"}, OLD),
                "cases differences write_table write_plot notes",
            ),
            "Batch": (
                clausework.batch("timber-members.csv", "en1995-1-1:2004"),
                "verdict errors explain write to_csv notes",
            ),
            "Audit": (clausework.audit("mechanics"), "passed"),
            "Traceability": (clausework.traceability(COLUMN, OLD), "notes"),
            "Diff": (clausework.diff(OLD, f"{OLD}+de"), ""),
        }
    try:
        clausework.example("none")
    except clausework.InputError as caught:
        error = caught
    result, difference, factors = comparison[OLD], comparison.differences[-1], capacity["van-erp"]
    parts = {
        "CodeResult": (result, "code title verdict utilisation governing checks"),
        "CheckResult": (
            result.governing,
            "limit_state method member combination clause utilisation evidence decides status notes s",
        ),
        "Alternative": (alternatives.models[0], "codes verdict differences file mass masses __getitem__"),
        "Difference": (difference, "first second before after governs rules text"),
        "RuleChange": (
            difference.rules[0],
            "rule clause_before clause_after before after dropped added utilisation",
        ),
        "Analysis.combinations[]": (
            analysis.combinations["design"],
            "alpha_cr alpha_cr_op modes modes_op first_order second_order large_displacement load_paths "
            "limit_factor ultimate_factor",
        ),
        "Capacity[]": (factors, "code factor complete verdicts methods"),
        "Capacity[].methods[]": (
            factors.methods[0],
            "combination status factor passes_up_to complete notes limit_state method member utilisation",
        ),
        "Code": (clausework.list_codes()[0], "code title description extends methods evidence not_covered"),
        "Example": (clausework.list_examples()[0], "name title"),
        "InputError.problems[]": (error.problems[0], "message location"),
        "InputError.problems[].location": (error.problems[0].location, "file line"),
    }
    parts |= {label: (found, f"{own} to_dict to_text") for label, (found, own) in returned.items()}
    for label, (found, documented) in parts.items():
        for name in (name for name in documented.split() if hasattr(found, name)):
            yield f"{label}.{name}"
            if inspect.ismethod(method := getattr(found, name)) and not name.startswith("_"):
                yield from _parameters(f"{label}.{name}", method)


def _keys(schema, node, path):
    if "$ref" in node:
        node = schema["$defs"][node["$ref"].rpartition("/")[2]]
    yield path
    yield from (f"{path} = {choice}" for choice in node.get("enum", ()))
    for key, below in node.get("properties", {}).items():
        yield from _keys(schema, below, f"{path}.{key}")
    alike = (
        *node.get("anyOf", ()),
        *node.get("oneOf", ()),
        node.get("items"),
        node.get("additionalProperties"),
    )
    for below in (each for each in alike if isinstance(each, dict)):
        yield from _keys(schema, below, path)


def formats():
    for kind in ("model", "rules"):
        schema = clausework.schema(kind)
        yield from _keys(schema, schema, kind)


def names():
    """Users' files refer to these. A renamed rule would leave an annex that replaces it without effect."""
    catalogue = open_catalogue([])
    for code in catalogue.codes:
        yield f"code {code}"
        yield from (f"rule {name}" for name in catalogue.load(code, catalogue.location(code)).rules)
    yield from (f"input {name}" for name in VOCABULARY.inputs)
    yield from (f"solver {name}" for name in VOCABULARY.solver)
    yield from (f"example {each.name}" for each in clausework.list_examples())


SURFACES = {
    "json": json_keys,
    "commands": commands,
    "functions": functions,
    "attributes": attributes,
    "formats": formats,
    "names": names,
}


def promised(name):
    return set((PROMISED / f"{name}.txt").read_text(encoding="utf-8").splitlines())


if __name__ == "__main__":
    for name, surface in SURFACES.items():
        (file := PROMISED / f"{name}.txt").touch()
        lines = sorted(promised(name) | {line.strip() for line in surface()})
        file.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
