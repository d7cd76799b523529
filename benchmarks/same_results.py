"""Proof that a change leaves every result as it was. Before and after it, run:

    python benchmarks/same_results.py RECORD FOLDER...

Each model and table in the folders goes through the commands below. An answer that RECORD lacks is saved
there; one that it holds is compared, numbers to round-off and everything else exactly.
"""

import argparse
import json
import math
import re
import sys
from collections.abc import Iterator
from contextlib import chdir
from pathlib import Path
from typing import Any

from clausework.cli import main
from click.testing import CliRunner

STEEL = ("en1993-1-1:2005+uk", "en1993-1-1:2022", "en1993-2:2006", "din18800-2:1990", "sp16.13330:2017")
CODES = [f"--code={code}" for code in STEEL]
RUNS = {
    ".yaml": {
        "check": ["check", "--json"],
        "check-text": ["check", "--all"],
        "steel": ["check", "--json", *CODES],
        "compare": ["compare", "--json"],
        "analyse": ["analyse", "--json"],
        "large": ["analyse", "--json", "--large-displacement"],
        "explain": ["explain", "--json"],
        "capacity": ["capacity", "--json"],
    },
    ".csv": {
        "batch": ["batch", "--json", "--code=en1993-1-1:2005"],
        "batch-text": ["batch", "--code=en1993-1-1:2005"],
        "batch-steel": ["batch", "--json", *CODES],
        "batch-timber": ["batch", "--json", "--code=en1995-1-1:2004"],
    },
}
# Iterations stop at about 1e-9, and a value near zero is what is left of large ones that cancel.
RELATIVE, OF_LARGEST = 1e-7, 1e-9


def answer(path: Path, command: str, *options: str) -> dict[str, Any]:
    with chdir(path.parent):
        result = CliRunner().invoke(main, [command, path.name, *options], catch_exceptions=False)
    as_json = "--json" in options and result.stdout
    return {
        "status": result.exit_code,
        "messages": result.stderr.splitlines(),
        "output": json.loads(result.stdout) if as_json else result.stdout.splitlines(),
    }


def leaves(value: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(value, dict | list) and value:
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(item, f"{path}/{key}")
    else:
        yield path, value


def differences(before: Any, after: Any) -> Iterator[str]:
    old, new = dict(leaves(before)), dict(leaves(after))
    largest: dict[str, float] = {}
    for path, value in old.items():
        if isinstance(value, float):
            largest[_quantity(path)] = max(largest.get(_quantity(path), 1e-3), abs(value))
    for path in {**old, **new}:
        was, now = old.get(path, "(absent)"), new.get(path, "(absent)")
        if isinstance(was, float) and isinstance(now, float):
            if math.isclose(was, now, rel_tol=RELATIVE, abs_tol=OF_LARGEST * largest[_quantity(path)]):
                continue
        elif was == now:
            continue
        yield f"{path}: {was!r} -> {now!r}"


def _quantity(path: str) -> str:
    return re.sub(r"(/\d+)+$", "", path).rpartition("/")[2]


def run(record: Path, folders: list[Path], only: str) -> int:
    saved = same = changed = 0
    record.mkdir(parents=True, exist_ok=True)
    for path in (path.resolve() for folder in folders for path in sorted(folder.iterdir())):
        for kind, arguments in RUNS.get(path.suffix, {}).items():
            name = f"{path.parent.name}.{path.stem}.{kind}"
            if not re.search(only, name):
                continue
            now, file = answer(path, *arguments), record / f"{name}.json"
            if not file.exists():
                file.write_text(json.dumps(now), encoding="utf-8")
                saved += 1
            elif found := list(differences(json.loads(file.read_text(encoding="utf-8")), now)):
                print(
                    f"{name}: {len(found)} differ",
                    *(line[:400] for line in found[:4]),
                    sep="\n  ",
                    flush=True,
                )
                changed += 1
            else:
                same += 1
    print(f"{saved} saved, {same} the same, {changed} changed")
    return int(changed > 0)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("record", type=Path)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--only", default="", help="a regular expression for the names FOLDER.FILE.RUN")
    given = parser.parse_args()
    sys.exit(run(given.record.resolve(), given.folders, given.only))
