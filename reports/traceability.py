"""The traceability matrix of a calculation."""

from collections.abc import Sequence
from typing import Any

from ..checks.explain.traceability import Matrix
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
        "rules": {
            rule.name: {
                key: getattr(rule, key) for key in ("pack", "clause", "equation", "source", "evidence")
            }
            for rule in matrix.rules
        },
        "overridden": {v.rule.name: {"given": v.text, "clause": v.rule.clause} for v in matrix.overridden},
        "sources": {key: source.model_dump() for key, source in matrix.sources.items()},
        "not_covered": matrix.not_covered,
    }


def matrices_text(
    title: str, matrices: Sequence[Matrix], clause: str | None, width: int | None, all_rows: bool
) -> str:
    page = Page(width)
    page.line(title)
    for matrix in matrices:
        count = counted(len(matrix.results), "result")
        page.heading(f"{matrix.code}: {count}" + (f" resting on clause {clause}" if clause else ""))
        if matrix.results:
            _add_results(page, matrix, all_rows)
            _add_clauses(page, matrix, all_rows)
        page.gap()
        for value in matrix.overridden:
            place = f" ({value.rule.clause})" if value.rule.clause else ""
            page.entry(SET_VALUES, f"{value.rule.name} = {value.text}{place}")
        for left_out, text in matrix.not_covered.items():
            page.entry(f"Not covered, {left_out}", text)
    cited = [(key, source) for matrix in matrices for key, source in matrix.sources.items()]
    if cited:
        page.heading("Sources")
    for key, text in sorted(
        {(k, "; ".join(filter(None, (s.authors, s.title, s.published)))) for k, s in cited}
    ):
        page.item(f"{key}: ", text, 2)
    return str(page)


def _add_results(page: Page, matrix: Matrix, all_rows: bool) -> None:
    results = sorted(matrix.results, key=lambda result: result.check.importance, reverse=True)
    shown = results[: None if all_rows else _MOST_RESULTS]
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


def _add_clauses(page: Page, matrix: Matrix, all_rows: bool) -> None:
    users: dict[str, set[str]] = {}
    for result in matrix.results:
        for name in result.rules:
            users.setdefault(name, set()).add(result.check.method)
    methods = list(dict.fromkeys(result.check.method for result in matrix.results))
    groups: dict[tuple[str, str, str], list[str]] = {}
    for rule in matrix.rules:
        groups.setdefault((rule.clause or "", rule.source or "", rule.evidence or ""), []).append(rule.name)
    rows = [
        [
            clause,
            listed(names, None if all_rows else _MOST_RULES),
            source,
            evidence,
            ", ".join(method for method in methods if any(method in users[name] for name in names)),
        ]
        for (clause, source, evidence), names in groups.items()
    ]
    page.table(["clause", "rules", "source", "evidence", "used by"], rows, keys=2)
