"""Load factors as text and JSON."""

from collections.abc import Sequence

from ..checks.capacity.load_factors import CodeCapacity, LoadFactor
from .layout import Page, Row
from .wording import utilisation, words


def add_capacities(page: Page, title: str, codes: Sequence[CodeCapacity]) -> None:
    page.line(title)
    for code in codes:
        page.heading(f"{code.code}: {_summary(code)}")
        rows: list[Row] = []
        for verdict in code.verdicts:
            methods = [each for each in code.methods if each.combination == verdict.combination]
            shown = [each for each in methods if page.all_rows or not _is_idle(each)]
            rows += [None] * bool(rows)
            rows += [_row(page, each, words(each.limit_state or "")) for each in shown]
            rows.append(_row(page, verdict, "verdict"))
        if rows:
            head = ["combination", "limit state", "method", "member", "utilisation", "load factor", ""]
            page.table(head, rows, keys=3, right={4, 5})
            page.gap()
        page.add_footnotes()


def _is_idle(found: LoadFactor) -> bool:
    """A method that is not meant for this structure, or has nothing to check in it."""
    unused = found.status == "constant" and not found.utilisation
    return found.complete and (found.status == "no_result" or unused)


def _row(page: Page, found: LoadFactor, label: str) -> Row:
    mark = page.footnote("; ".join(found.notes)) if found.notes else ""
    used = "" if found.utilisation is None else utilisation(found.utilisation)
    return [found.combination, label, found.method or "", found.member or "", used, _factor(found), mark]


def _number(factor: float) -> str:
    """Four digits, and more where a failure would read 1.000."""
    digits = 4
    while factor < 1 - 1e-5 and float(f"{factor:.{digits}g}") == 1:
        digits += 1
    return f"{factor:.0f}" if factor >= 999.95 else f"{factor:#.{digits}g}"


def _factor(found: LoadFactor) -> str:
    if found.factor is not None:
        return ("" if found.complete else "at most ") + _number(found.factor)
    reach = _number(found.passes_up_to or 0.0)
    return {
        "ends": f"no result above {reach}",
        "not_reached": f"not reached by {reach}",
        "constant": "independent of the load",
        "always_fails": "fails at any load",
    }.get(found.status, "no result")


def _summary(code: CodeCapacity) -> str:
    found = code.governing
    if found is None:
        return "it has no check for this combination"
    where = f"{found.method}, member {found.member}, combination {found.combination}"
    if found.factor is not None:
        lacking = "" if code.complete else "; a required check is lacking, so the true factor may be lower"
        return f"the verdict turns to fail at {_number(found.factor)} times the load ({where}){lacking}"
    if found.status == "ends":
        reach = _number(found.passes_up_to or 0)
        return f"the verdict turns to incomplete at {reach} times the load ({where})"
    if found.status == "always_fails":
        return f"it fails at any load ({where})"
    return f"no load factor for combination {found.combination}"
