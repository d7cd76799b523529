"""All that a worker needs to check one case of a model, with no file of the user's at hand."""

import hashlib
import json
import threading
from collections.abc import Mapping
from contextlib import nullcontext
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ...files import InputData, InputError, text_digest
from ...model.input.variants import with_values
from ..calculation import Calculation
from ..installed import BUILT_IN_RULES, open_catalogue
from ..named_values import build_with_values
from ..pack_files import PackFiles
from ..results import ANSWERS, CodeChecks

# For each code its `verdict`, `utilisation`, `governing`, `method` and `reason`, and `notes` on the input.
Outcome = dict[str, Any]
BAD_INPUT, CRASHED = "bad input", "error"

_PROGRAM = ("checks", "engine", "files", "model", "rules", "solvers", "units")
_ONE_AT_A_TIME = threading.Lock()  # a Dask worker's threads would share the packs as they load


@dataclass(frozen=True)
class SweepJob:
    """What the cases of one sweep share."""

    model: InputData
    codes: tuple[str, ...]
    methods: tuple[str, ...]
    packs: tuple[PackFiles, ...]
    program: str

    @cached_property
    def _digest(self) -> str:
        model = self.model.name, self.model.origins.digest
        return text_digest(json.dumps([model, self.codes, self.methods, self.packs, self.program]))

    def key(self, case: Mapping[str, str]) -> str:
        """It changes with anything that could change the result."""
        return text_digest(json.dumps([self._digest, sorted(case.items())]))


@cache
def program_digest() -> str:
    """Of the code and the built-in packs. The version number misses an edited rule."""
    root, digest = BUILT_IN_RULES.parent, hashlib.sha256()
    found = (path for folder in _PROGRAM for path in (root / folder).rglob("[!.]*.*"))
    wanted = (path for path in found if path.suffix in (".py", ".yaml", ".csv", ".txt"))
    for name in sorted(path.relative_to(root).as_posix() for path in wanted):
        digest.update(name.encode() + (root / name).read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


def run_case(job: SweepJob, case: Mapping[str, str]) -> Outcome:
    """The user's packs are written out again where the worker can read them."""
    temporary = TemporaryDirectory(prefix="clausework-") if job.packs else nullcontext("")
    with _ONE_AT_A_TIME, temporary as scratch:
        copies = {Path(scratch, f"{index}-pack"): pack for index, pack in enumerate(job.packs)}
        for folder, pack in copies.items():
            for name, text in pack.texts.items():
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).write_text(text, encoding="utf-8")
        try:
            outcome = _checked(job, case, [folder / pack.entry for folder, pack in copies.items()])
        except InputError as error:
            outcome = failure(job, BAD_INPUT, "; ".join(map(str, error.problems)))
        except Exception as error:
            outcome = failure(job, CRASHED, f"{type(error).__name__}: {error}")
    for folder, pack in copies.items():  # messages name the user's folder, not its copy
        outcome["notes"] = [note.replace(str(folder), pack.folder) for note in outcome["notes"]]
        for found in outcome["codes"].values():
            found["reason"] = found["reason"].replace(str(folder), pack.folder)
    return outcome


def failure(job: SweepJob, kind: str, reason: str) -> Outcome:
    return {"codes": dict.fromkeys(job.codes, _no_verdict(kind, reason)), "notes": []}


def kinds_of(outcome: Outcome) -> set[str]:
    return {found["verdict"] for found in outcome["codes"].values()}


def _no_verdict(kind: str, reason: str) -> dict[str, Any]:
    return {"verdict": kind, "utilisation": None, "governing": None, "method": None, "reason": reason}


def _checked(job: SweepJob, case: Mapping[str, str], packs: list[Path]) -> Outcome:
    catalogue = open_catalogue(packs)
    structure, values = build_with_values(with_values(job.model, case), catalogue)
    calculation = Calculation(structure, catalogue, job.codes, job.methods, values=values)
    outcome: Outcome = {"codes": {}, "notes": []}
    for code in job.codes:
        try:
            outcome["codes"][code] = _summary(calculation.result(code))
        except InputError as error:  # the other codes may take what this one refuses
            outcome["codes"][code] = _no_verdict(BAD_INPUT, "; ".join(map(str, error.problems)))
    if BAD_INPUT not in kinds_of(outcome):
        outcome["notes"] = list(calculation.warnings)
    return outcome


def _summary(result: CodeChecks) -> dict[str, Any]:
    check, reason = result.governing, ""
    lacking = next((each for each in result.checks if each.decides and each.status not in ANSWERS), None)
    if check is not None and check.status == "unstable":
        reason = ": ".join(("unstable", *check.notes[:1]))
    elif lacking:
        reason = ": ".join((f"{lacking.method} has no result for {lacking.member}", *lacking.notes[:1]))
    elif result.verdict == "incomplete":
        reason = "no combination is checked for strength and stability"
    governing = check and f"{check.method} ({check.limit_state}), {check.member}, {check.combination}"
    return {
        "verdict": result.verdict,
        "utilisation": result.utilisation,
        "governing": governing,
        "method": check and check.method,
        "reason": reason,
    }
