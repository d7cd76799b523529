"""All that a worker needs to check one case of a model, with no file of the user's at hand."""

import hashlib
import json
import threading
from collections.abc import Iterator, Mapping
from dataclasses import astuple, dataclass
from functools import cache, cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ...engine.packs.catalogue import Catalogue
from ...files import InputError, parse_yaml, read_text, read_yaml
from ..calculation import Calculation
from ..installed import BUILT_IN_RULES, open_catalogue
from ..named_values import build_with_values
from ..results import ANSWERS, CodeResult
from .variants import with_values

# For each code its `verdict`, `utilisation`, `governing` and `reason`, and `notes` on the input.
Outcome = dict[str, Any]
BAD_INPUT, CRASHED = "bad input", "error"

_PROGRAM = ("checks", "engine", "files", "model", "rules", "solvers", "units")
_ONE_AT_A_TIME = threading.Lock()  # a Dask worker's threads would share the packs as they load


@dataclass(frozen=True)
class SentPack:
    folder: str  # on the user's machine, for messages
    entry: str  # its one file, or "" if it is the whole folder
    files: tuple[tuple[str, str], ...]  # names within the folder, and texts


@dataclass(frozen=True)
class Job:
    name: str
    text: str
    codes: tuple[str, ...]
    methods: tuple[str, ...]
    packs: tuple[SentPack, ...]
    program: str

    @cached_property
    def _digest(self) -> str:
        return _hash(astuple(self))

    def key(self, case: Mapping[str, str]) -> str:
        """It changes with anything that could change the result."""
        return _hash([self._digest, sorted(case.items())])


def _hash(content: object) -> str:
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()


@cache
def program_digest() -> str:
    """Of the code and the built-in packs. The version number misses an edited rule."""
    root, digest = BUILT_IN_RULES.parent, hashlib.sha256()
    found = (path for folder in _PROGRAM for path in (root / folder).rglob("[!.]*.*"))
    wanted = (path for path in found if path.suffix in (".py", ".yaml", ".csv", ".txt"))
    for name in sorted(path.relative_to(root).as_posix() for path in wanted):
        digest.update(name.encode() + (root / name).read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


def packs_to_send(catalogue: Catalogue) -> tuple[SentPack, ...]:
    """The user's packs and their tables, and nothing else that lies in their folders."""
    sent: list[SentPack] = []
    for header, others in catalogue.own_files().items():
        folder, paths = header.parent, [header, *others]
        paths += sorted({table for path in paths for table in _tables(path)})
        files = tuple((path.relative_to(folder).as_posix(), read_text(path)) for path in paths)
        sent.append(SentPack(str(folder), "" if others else header.name, files))
    return tuple(sent)


def _tables(path: Path) -> Iterator[Path]:
    try:
        waiting = [read_yaml(path).data]
    except InputError:  # reported if the pack is used
        return
    for data in waiting:
        if isinstance(data, dict):
            waiting += data.values()
            if isinstance(name := data.get("file"), str) and name.lower().endswith(".csv"):
                table = path.parent / name
                if table.is_file() and table.resolve().is_relative_to(path.parent.resolve()):
                    yield path.parent / table.resolve().relative_to(path.parent.resolve())


class _Workbench:
    """The user's packs, written out again where the worker can read them."""

    def __init__(self, packs: tuple[SentPack, ...]) -> None:
        self._scratch = TemporaryDirectory(prefix="clausework-") if packs else None
        root = Path(self._scratch.name) if self._scratch else Path()
        self._folders = {root / f"{index}-pack": pack for index, pack in enumerate(packs)}
        for folder, pack in self._folders.items():
            for name, text in pack.files:
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).write_text(text, encoding="utf-8")

    def open(self) -> Catalogue:
        return open_catalogue(folder / pack.entry for folder, pack in self._folders.items())

    def as_at_home(self, message: str) -> str:
        for folder, pack in self._folders.items():
            message = message.replace(str(folder), pack.folder)
        return message

    def reason(self, error: InputError) -> str:
        return self.as_at_home("; ".join(map(str, error.problems)))

    def close(self) -> None:
        if self._scratch:
            self._scratch.cleanup()


def run_case(job: Job, case: Mapping[str, str]) -> Outcome:
    with _ONE_AT_A_TIME:
        bench = _Workbench(job.packs)
        try:
            return _checked(job, case, bench)
        except InputError as error:
            return failure(job, BAD_INPUT, bench.reason(error))
        except Exception as error:
            return failure(job, CRASHED, f"{type(error).__name__}: {error}")
        finally:
            bench.close()


def failure(job: Job, kind: str, reason: str) -> Outcome:
    return {"codes": dict.fromkeys(job.codes, _no_verdict(kind, reason)), "notes": []}


def kinds_of(outcome: Outcome) -> set[str]:
    return {found["verdict"] for found in outcome["codes"].values()}


def _no_verdict(kind: str, reason: str) -> dict[str, Any]:
    return {"verdict": kind, "utilisation": None, "governing": None, "reason": reason}


def _checked(job: Job, case: Mapping[str, str], bench: _Workbench) -> Outcome:
    catalogue = bench.open()
    structure, values = build_with_values(with_values(parse_yaml(job.text, job.name), case), catalogue)
    calculation = Calculation(structure, catalogue, job.codes, job.methods, values=values)
    outcome: Outcome = {"codes": {}, "notes": []}
    for code in job.codes:
        try:
            outcome["codes"][code] = _summary(calculation.result(code))
        except InputError as error:  # the other codes may take what this one refuses
            outcome["codes"][code] = _no_verdict(BAD_INPUT, bench.reason(error))
    if BAD_INPUT not in kinds_of(outcome):
        outcome["notes"] = [bench.as_at_home(note) for note in calculation.warnings]
    return outcome


def _summary(result: CodeResult) -> dict[str, Any]:
    check, reason = result.governing, ""
    lacking = [each for each in result.checks if each.decides and each.status not in ANSWERS]
    if check is not None and check.status == "unstable":
        reason = ": ".join(("unstable", *check.notes[:1]))
    elif lacking:
        reason = ": ".join(
            (f"{lacking[0].method} has no result for {lacking[0].member}", *lacking[0].notes[:1])
        )
    elif result.verdict == "incomplete":
        reason = "no combination is checked for strength and stability"
    governing = check and f"{check.method} ({check.limit_state}), {check.member}, {check.combination}"
    return {
        "verdict": result.verdict,
        "utilisation": result.utilisation,
        "governing": governing,
        "reason": reason,
    }
