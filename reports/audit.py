"""The audit of packs."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from ..engine.audit.auditor import AuditEntry, ClauseCoverage, PackAudit
from .documents import attributes
from .layout import Page
from .wording import counted, listed

_MOST_RULES = 4


def _entry_data(entry: AuditEntry) -> dict[str, Any]:
    problem = entry.problem
    return {"kind": entry.kind, "rule": entry.rule, **asdict(problem.location), "message": problem.message}


def pack_data(pack: PackAudit, clause: str | None) -> dict[str, Any]:
    return attributes(pack, "code title examples") | {
        "faults": [_entry_data(fault) for fault in pack.faults],
        "notices": [_entry_data(notice) for notice in pack.notices],
        "coverage": pack.coverage if clause is None else pack.under(clause),
        "unverified": pack.unverified,
    }


def add_audit(page: Page, packs: Sequence[PackAudit], clause: str | None, details: bool) -> None:
    # A parent's fault is one fault, however many packs inherit it.
    faults = list(dict.fromkeys(fault for pack in packs for fault in pack.faults))
    outcome = f"FAIL  {counted(len(faults), 'fault')}" if faults else "PASS  no fault"
    page.line(f"{outcome} in {counted(len(packs), 'pack')}")
    if clause is None:
        head = ["pack", "rules", "unverified", "examples", "not covered", "notices", "faults"]
        page.table(head, [_summary(pack) for pack in packs], right=range(1, len(head)))
    for pack in (pack for pack in packs if pack.title is not None):
        if clause is not None:
            _add_clause(page, pack, clause)
        elif details:
            _add_details(page, pack)
    _add_entries(page, "Faults", faults)
    if clause is None and not details:
        page.heading("--code CODE shows a pack's coverage by clause, its unverified rules and its notices.")


def _summary(pack: PackAudit) -> list[str]:
    counts = (
        sum(len(row.rules) for row in pack.coverage),
        len(pack.unverified),
        pack.examples,
        sum(row.not_covered is not None for row in pack.coverage),
        len(pack.notices),
    )
    return [pack.code, *("-" if pack.title is None else str(n) for n in counts), str(len(pack.faults))]


def _add_entries(page: Page, heading: str, entries: Sequence[AuditEntry]) -> None:
    if entries:
        page.heading(heading)
    for entry in entries:
        page.bullet(str(entry.problem))


def _add_rows(page: Page, rows: Sequence[ClauseCoverage], most: int | None) -> None:
    column = max((len(row.clause or "none") for row in rows), default=0) + 2
    for row in rows:
        label = (row.clause or "none").ljust(column)
        if row.rules:
            page.item(f"{label}{row.evidence or '':<13}", listed(row.rules, most), 2)
        if row.not_covered:
            page.item(f"{label}not covered  ", row.not_covered, 2)


def _add_details(page: Page, pack: PackAudit) -> None:
    page.heading(f"{pack.code}: clauses, their weakest evidence and their rules")
    _add_rows(page, pack.coverage, page.most(_MOST_RULES))
    if pack.unverified:
        page.gap()
        page.entry("Unverified rules", listed(pack.unverified))
    _add_entries(page, "Notices", pack.notices)


def _add_clause(page: Page, pack: PackAudit, clause: str) -> None:
    rows = pack.under(clause)
    checks = listed(check for row in rows for check in row.checks)
    reach = f"can be reached by {checks}" if checks else "is reached by no check"
    page.heading(f"{pack.code}: clause {clause} {reach}" if rows else f"{pack.code}: no clause {clause}")
    _add_rows(page, rows, None)
