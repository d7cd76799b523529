"""The traceability matrix of a calculation."""

from collections.abc import Sequence
from typing import Any

from ..checks.explain.traceability import Matrix
from .documents import attributes
from .grouping import grouped
from .layout import Page
from .remarks import SET_VALUES
from .verdicts import check_data, marked
from .wording import check_name, counted, listed

_MOST_RESULTS = 16
_MOST_RULES = 3


def matrix_data(matrix: Matrix) -> dict[str, Any]:
    return {
        "code": matrix.code,
        "results": [check_data(r.check) | {"source": r.source, "rules": r.rules} for r in matrix.results],
        "rules": {r.name: attributes(r, "pack clause equation source evidence") for r in matrix.rules},
        "overridden": {v.rule.name: {"given": v.text, "clause": v.rule.clause} for v in matrix.overridden},
        "sources": {key: source.model_dump() for key, source in matrix.sources.items()},
        "not_covered": matrix.not_covered,
    }


def add_matrices(page: Page, title: str, matrices: Sequence[Matrix], clause: str | None) -> None:
    page.line(title)
    for matrix in matrices:
        count = counted(len(matrix.results), "result")
        page.heading(f"{matrix.code}: {count}" + (f" resting on clause {clause}" if clause else ""))
        if matrix.results:
            _add_results(page, matrix)
            _add_clauses(page, matrix)
        page.gap()
        for value in matrix.overridden:
            place = f" ({value.rule.clause})" if value.rule.clause else ""
            page.entry(SET_VALUES, f"{value.rule.name} = {value.text}{place}")
        for left_out, text in matrix.not_covered.items():
            page.entry(f"Not covered, {left_out}", text)
    sources = (source for matrix in matrices for source in matrix.sources.items())
    if cited := {(key, "; ".join(filter(None, (s.authors, s.title, s.published)))) for key, s in sources}:
        page.heading("Sources")
    for key, text in sorted(cited):
        page.item(f"{key}: ", text, 2)


def _add_results(page: Page, matrix: Matrix) -> None:
    results = sorted(matrix.results, key=lambda result: result.check.importance, reverse=True)
    shown = results[: page.most(_MOST_RESULTS)]
    head = ["member, combination", "check", "* decides", "clause", "source", "weakest evidence", "set"]
    rows = [
        [
            f"{check.member}, {check.combination}",
            check_name(check),
            marked(check),
            check.clause or "",
            result.source or "",
            check.evidence or "",
            ", ".join(check.overridden),
        ]
        for result in shown
        for check in [result.check]
    ]
    columns = len(head) - (not any(row[-1] for row in rows))
    page.table(head[:columns], [row[:columns] for row in rows], keys=2)
    if hidden := len(results) - len(shown):
        page.line(f"... and {counted(hidden, 'more result')}; --all shows every row")


def _add_clauses(page: Page, matrix: Matrix) -> None:
    users = grouped((result.check.method, result.rules) for result in matrix.results)
    used = {method: set[str]().union(*rules) for method, rules in users.items()}
    groups = grouped(((r.clause or "", r.source or "", r.evidence or ""), r.name) for r in matrix.rules)
    rows = []
    for (clause, source, evidence), names in groups.items():
        methods = ", ".join(method for method, rules in used.items() if rules.intersection(names))
        rows.append([clause, listed(names, page.most(_MOST_RULES)), source, evidence, methods])
    page.table(["clause", "rules", "source", "evidence", "used by"], rows, keys=2)
