"""Several models side by side: their verdicts under each code, and their masses."""

from collections.abc import Sequence
from pathlib import PurePath
from typing import NamedTuple

from ..checks.masses import Masses
from ..checks.results import ANSWERS, FAILURES, CodeChecks
from .grouping import grouped
from .layout import Page, Row, Styled
from .remarks import SET_VALUES, weakest_evidence
from .verdicts import add_every_row, summary
from .wording import counted, listed, outcome, overridden, words

_MOST_MEMBERS = 12
_MOST_NAMES = 4


class Design(NamedTuple):
    file: str
    title: str
    results: Sequence[CodeChecks]
    masses: Masses


def add_alternatives(page: Page, designs: Sequence[Design]) -> None:
    labels = _labels([design.file for design in designs])
    for label, design in zip(labels, designs, strict=True):
        named = (design.title, "" if PurePath(design.file).stem == label else design.file)
        page.entry(label, ", ".join(filter(None, named)) or design.file)
    for code in dict.fromkeys(result.code for design in designs for result in design.results):
        results = {
            label: next((result for result in design.results if result.code == code), None)
            for label, design in zip(labels, designs, strict=True)
        }
        _add_code(page, code, results)
    _add_masses(page, dict(zip(labels, (design.masses for design in designs), strict=True)))
    page.gap()
    page.line("A utilisation is the worst that decides. 'compare' on one model shows its methods and notes.")
    for label, design in zip(labels, designs, strict=True) if page.all_rows else ():
        for result in design.results:
            page.heading(f"Every row of {label} under {result.code}")
            add_every_row(page, result)


def _labels(files: Sequence[str]) -> list[str]:
    """Titles may be long or equal, so the files name the columns, or else numbers do."""
    stems = [PurePath(file).stem for file in files]
    return stems if len(set(stems)) == len(stems) else [f"model {n + 1}" for n in range(len(files))]


def _add_code(page: Page, code: str, results: dict[str, CodeChecks | None]) -> None:
    checked = {label: result for label, result in results.items() if result is not None}
    states = dict.fromkeys(c.limit_state for result in checked.values() for c in result.checks if c.decides)
    rows: list[Row] = [[words(state), *(_cell(each, state) for each in results.values())] for state in states]
    verdicts = (Styled(r.verdict.upper(), r.verdict) if r else "not checked" for r in results.values())
    evidence = ((result and weakest_evidence(result)) or "-" for result in results.values())
    rows += [*([None] if rows else []), ["verdict", *verdicts], ["evidence", *evidence]]
    page.table([code, *results], rows)
    most = page.most(_MOST_NAMES)
    remarks = grouped((text, label) for label, result in results.items() for text in _remarks(result, most))
    page.gap()
    for remark, labels in sorted(remarks.items(), key=lambda each: len(each[1])):
        page.bullet(f"{listed(labels)}: {remark}", 0)


def _cell(result: CodeChecks | None, state: str) -> list[str]:
    deciding = [c for c in (result.checks if result else ()) if c.decides and c.limit_state == state]
    worst = max((c for c in deciding if c.status in ANSWERS), key=lambda c: c.severity, default=None)
    lines = [words(status) for status in dict.fromkeys(c.status for c in deciding if c.status not in ANSWERS)]
    if worst is not None:
        lines.insert(0, f"{outcome(worst)}{' FAIL' * (worst.status == 'fail')} in {worst.member}")
    return lines or ["-"]


def _remarks(result: CodeChecks | None, most: int | None) -> list[str]:
    """What a reader must know before choosing by the numbers."""
    if result is None:
        return ["the model does not name this code; --code checks all models alike"]
    remarks = [summary(result)]
    unanswered = [check for check in result.checks if check.decides and check.status not in ANSWERS]
    if reasons := [note for check in unanswered for note in check.notes[:1]]:
        remarks.append(f"not checked: {listed(reasons, most)}")
    if result.verdict == "pass" and (against := [c.method for c in result.checks if c.status in FAILURES]):
        remarks.append(f"a pass, although another permitted method fails: {listed(against)}")
    if result.unverified:
        remarks.append(f"unverified rules: {listed(result.unverified, most)}")
    if names := overridden([result]):
        remarks.append(f"{SET_VALUES.lower()}: {names}")
    return remarks


def _add_masses(page: Page, masses: dict[str, Masses]) -> None:
    models = list(masses.values())
    names = list(dict.fromkeys(name for each in models for name in each.members))
    hidden: set[str] = set()
    if not page.all_rows and max(len(each.members) for each in models) > _MOST_MEMBERS + 1:
        by_mass = sorted(names, key=lambda name: -max(each.members.get(name) or 0.0 for each in models))
        hidden = set(by_mass[_MOST_MEMBERS:])
    rows: list[Row] = [[n, *(_sum(each, {n}) for each in models)] for n in names if n not in hidden]
    if hidden:
        rows.append([counted(len(hidden), "other"), *(_sum(each, hidden) for each in models)])
    rows += [None, ["total", *(_kilograms(each.total) for each in models)]]
    if first := models[0].total:
        changes = (
            "" if each.total is None else f"{100 * (each.total / first - 1):+.1f} %" for each in models[1:]
        )
        rows.append(["against the first", "", *changes])
    page.table(["mass [kg]", *masses], rows, right=range(1, len(models) + 1))
    page.gap()
    if hidden:
        page.line(f"The lightest members are summed; {page.all_option} shows each.")
    most = page.most(_MOST_NAMES)
    notes = grouped((listed(each.notes, most), label) for label, each in masses.items() if each.notes)
    for note, labels in notes.items():
        page.bullet(f"{listed(labels)}: {note}", 0)


def _sum(masses: Masses, names: set[str]) -> str:
    members = {name: masses.members[name] for name in names if name in masses.members}
    return _kilograms(Masses(members, ()).total) if members else "-"


def _kilograms(mass: float | None) -> str:
    return "unknown" if mass is None else f"{mass:.1f}"
