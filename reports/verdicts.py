"""The verdict under each code, and the results that decide it."""

from collections.abc import Sequence
from typing import Any

from ..checks.results import ANSWERS, FAILURES, CheckResult, CodeChecks
from .documents import attributes
from .grouping import grouped
from .layout import Page, Styled
from .remarks import add_evidence, add_notes, weakest_evidence
from .wording import check_name, counted, listed, outcome, words

_MOST_MEMBERS = 12
_MOST_REASONS = 12


def check_data(check: CheckResult) -> dict[str, Any]:
    data = attributes(check, "limit_state method member combination clause utilisation evidence decides")
    data |= attributes(check, "status notes rule s weakest_rules overridden")
    return data | {key: list(data[key]) for key in ("notes", "weakest_rules", "overridden")}


def code_data(result: CodeChecks) -> dict[str, Any]:
    return attributes(result, "code title verdict utilisation") | {
        "evidence": weakest_evidence(result),
        "strict": result.strict,
        "unverified": list(result.unverified),
        "governing": result.governing and check_data(result.governing),
        "checks": [check_data(check) for check in result.checks],
    }


def add_verdicts(page: Page, title: str, results: Sequence[CodeChecks]) -> None:
    column = max(len(result.verdict) for result in results) + 2
    for result in results:
        page.item(result.verdict.upper().ljust(column), f"{result.code}: {summary(result)}")
    page.heading(title)
    for result in results:
        page.heading(f"{result.code}, weakest evidence: {weakest_evidence(result) or 'none'}")
        (add_every_row if page.all_rows else add_members)(page, result)
        add_unanswered(page, result)
    add_evidence(page, results, every_rule=any(result.strict for result in results))
    add_notes(page, results, all_methods=page.all_rows)


def summary(result: CodeChecks) -> str:
    check = result.governing
    if check is None:
        return "no check applies"
    where = f"by {check_name(check)} in {check.member} under {check.combination}"
    if check.status == "unstable":
        return f"unstable {where}"
    if check.utilisation is None:
        return "no required check could be made"
    if result.verdict == "incomplete" and result.service_only:
        return f"no ultimate combination is given; utilisation {outcome(check)} {where}"
    if result.verdict == "incomplete" and all(c.status == "pass" for c in result.checks if c.decides):
        return f"it rests on unverified rules; utilisation {outcome(check)} {where}"
    if result.verdict == "incomplete":
        return f"a required check could not be made; the others reach {outcome(check)} {where}"
    return f"utilisation {outcome(check)} {where}"


def add_members(page: Page, result: CodeChecks) -> None:
    by_member = grouped((check.member, check) for check in result.deciding)
    weak = {check.member for check in result.relied_on if result.strict and check.evidence == "unverified"}
    head = ["member", "utilisation", "method", "clause"]
    head += ["combination"] * (len({check.combination for check in result.checks}) > 1)
    rows = [
        [member, _member_verdict(checks, member in weak), worst.method, worst.clause or "", worst.combination]
        for member, checks in list(by_member.items())[:_MOST_MEMBERS]
        for worst in checks[:1]
    ]
    if rows:
        page.table(head, [row[: len(head)] for row in rows])
    if hidden := list(by_member.values())[_MOST_MEMBERS:]:
        failing = sum(checks[0].status in FAILURES for checks in hidden)
        among = f", {failing} failing" if failing else ""
        page.line(f"... and {counted(len(hidden), 'more member')}{among}; {page.all_option} shows every row")


def _member_verdict(checks: Sequence[CheckResult], barred: bool) -> str | Styled:
    """From its deciding checks, the worst first."""
    figure = "" if checks[0].utilisation is None else f"{outcome(checks[0])} "
    if checks[0].status in FAILURES:
        return Styled(figure + checks[0].status.upper(), "fail")
    return figure + ("pass" if not barred and all(each.status == "pass" for each in checks) else "incomplete")


def marked(check: CheckResult, footnote: str = "") -> str | Styled:
    """The outcome, with a star if it decides."""
    text = "UNSTABLE" if check.status == "unstable" else outcome(check)
    text += " FAIL" * (check.status == "fail") + " *" * check.decides + (footnote and f" {footnote}")
    if check.status in FAILURES:
        return Styled(text, "fail")
    return Styled(text, "strong") if check.decides and not footnote else text


def add_every_row(page: Page, result: CodeChecks) -> None:
    rows = []
    last = None
    for check in result.checks:
        place = f"{check.member}, {check.combination}"
        rows.append([place if place != last else "", words(check.limit_state), check.method, marked(check)])
        last = place
    page.table(["member, combination", "limit state", "method", "* decides"], rows, keys=3)


def add_unanswered(page: Page, result: CodeChecks) -> None:
    headings = {"Why it is incomplete": [], "Unstable": [], "Other checks without a result": []}
    incomplete, unstable, others = headings.values()
    combinations = {check.combination for check in result.checks}
    for check in result.checks:
        if check.status == "unstable" and check.decides:
            unstable.append(check)
        elif check.status not in ANSWERS and (check.decides or page.all_rows):
            (incomplete if check.decides else others).append(check)
    for heading, checks in headings.items():
        # What else is lacking does not matter to an unstable structure.
        groups = grouped(((c.status, c.notes[:1] if c.status == "unstable" else c.notes), c) for c in checks)
        if groups:
            page.heading("Not checked" if checks is incomplete and result.verdict == "fail" else heading)
        for (status, notes), alike in list(groups.items())[: page.most(_MOST_REASONS)]:
            members = listed((check.member for check in alike), page.most(3))
            what = f"{listed(map(check_name, alike))} in {members}"
            if len(combinations) > len(affected := dict.fromkeys(check.combination for check in alike)):
                what += f" under {listed(affected, 3)}"
            page.bullet(f"{what}: {words(status)}: {'; '.join(notes)}")
        if not page.all_rows and len(groups) > _MOST_REASONS:
            page.line(f"... and {len(groups) - _MOST_REASONS} more; {page.all_option} shows them", 2)
