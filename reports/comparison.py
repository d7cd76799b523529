"""Codes side by side."""

import textwrap
from collections.abc import Sequence
from dataclasses import replace

from ..checks.explain.differences import VISIBLE, ResultGap, SwappedRule
from ..checks.results import ANSWERS, FAILURES, CheckResult, CodeChecks
from .grouping import grouped
from .layout import Page, Row, Styled
from .reasons import add_reasons, describe_set
from .remarks import SET_VALUES, add_evidence, add_notes, weakest_evidence
from .verdicts import add_every_row, marked
from .wording import check_name, listed, outcome, overridden, words

_MOST_REASONS = 4
_MOST_COLUMNS = 4
_CODES_WIDTH = 20
_HEAD_WIDTH = 9
_LABELS = len("out of plane  equivalent_member")


def add_comparison(
    page: Page, title: str, results: Sequence[CodeChecks], differences: Sequence[ResultGap]
) -> None:
    page.line(title)
    if len(results) > _MOST_COLUMNS and not page.all_rows:
        _add_overview(page, results)
        _add_further_notes(page, results)
        _add_overall_reasons(page, results, differences)
        return
    add_methods(page, results, all_methods=page.all_rows)
    for result in results if page.all_rows else ():
        page.heading(f"Every row of {result.code}")
        add_every_row(page, result)
    add_evidence(page, results)
    add_notes(page, results, all_methods=True)
    add_reasons(page, results, differences, in_full=page.all_rows)


def add_methods(page: Page, results: Sequence[CodeChecks], all_methods: bool) -> None:
    """The table of methods and codes, with its footnotes."""
    cells = _Cells(page, results)
    rows: list[Row] = []
    checks = [check for result in results for check in result.checks]
    relevant = {
        (c.limit_state, c.method) for c in checks if all_methods or c.decides or c.status != "not_applicable"
    }
    idle: list[str] = []
    for state, methods in grouped(dict.fromkeys((c.limit_state, c.method) for c in checks)).items():
        # A limit state always keeps a row, so that the reason for not checking it is seen.
        shown = [method for method in methods if (state, method) in relevant] or methods[:1]
        idle += [f"{method} ({words(state)})" for method in methods if method not in shown]
        for method in shown:
            label = words(state) if method == shown[0] else ""
            rows.append([label, method, *(cells.of(result, state, method) for result in results)])
    rows += [
        None,
        ["verdict", "", *map(_verdict, results)],
        ["evidence", "", *(weakest_evidence(result) or "-" for result in results)],
    ]
    page.table(["limit state", "method", *(result.code for result in results)], rows, keys=2)
    page.gap()
    page.item("*   ", "decides" + "; each cell is the worst result, with its place" * cells.several)
    page.add_footnotes()
    if idle:
        page.entry("Not applicable here (--all says why)", listed(idle))


def _add_overview(page: Page, results: Sequence[CodeChecks]) -> None:
    """A row for each code, with what decides each limit state. Annexes with equal results share one."""
    states = dict.fromkeys(c.limit_state for result in results for c in result.checks if c.decides)

    def cell(result: CodeChecks, state: str) -> str:
        deciding = [check for check in result.checks if check.decides and check.limit_state == state]
        worst = max(deciding, key=lambda check: (check.status != "pass", check.severity), default=None)
        return "-" if worst is None else outcome(worst)

    alike: dict[tuple[str, ...], list[str]] = {}
    edition = ""
    for result in results:
        cells = [cell(result, state) for state in states]
        cells += [_verdict(result).text, weakest_evidence(result) or "-"]
        if result.code.startswith(f"{edition}+"):
            alike.setdefault((f"{edition}+", *cells), []).append(result.code.removeprefix(edition))
        else:
            edition = "" if "+" in result.code else result.code
            alike[result.code, *cells] = [result.code]
    rows = [[_wrapped(", ".join(codes), _CODES_WIDTH), *cells] for (_, *cells), codes in alike.items()]
    heads = [_wrapped(words(state), _HEAD_WIDTH) for state in states]
    page.table(["code", *heads, "verdict", "evidence"], rows)
    page.gap()
    page.line("Each cell is the worst result that decides. --all shows every method and every note.")
    if disputed := [_short(result, results[0]) for result in results if _disputed(result)]:
        which = "every code" if len(disputed) == len(results) else listed(disputed)
        page.entry("A pass, although another permitted method fails", which)
    if names := overridden(results):
        page.entry(SET_VALUES, names)


def _wrapped(text: str, width: int) -> list[str]:
    return textwrap.wrap(text, width, break_long_words=False, break_on_hyphens=False)


def _disputed(result: CodeChecks) -> bool:
    return result.verdict == "pass" and any(check.status in FAILURES for check in result.checks)


def _short(result: CodeChecks, first: CodeChecks) -> str:
    return result.code.removeprefix(first.code) if result.code.startswith(f"{first.code}+") else result.code


def _add_further_notes(page: Page, results: Sequence[CodeChecks]) -> None:
    """Those on deciding results that the first code lacks, such as what an annex leaves out."""
    known = {note for check in results[0].checks for note in check.notes}
    shortened = [replace(each, code=_short(each, results[0]), checks=each.deciding) for each in results]
    add_notes(page, shortened, all_methods=True, wanted=lambda note: note not in known, most=None)


def _add_overall_reasons(page: Page, results: Sequence[CodeChecks], differences: Sequence[ResultGap]) -> None:
    """One sentence on each verdict. Codes with the same sentence share it."""
    first, *others = results
    alike: dict[str, list[str]] = {}
    for other in others:
        found = [each for each in differences if each.second == other.code and each.governs]
        reasons = [reason for each in found for reason in each.reasons]
        sets = [describe_set(one) for each in found for one in each.one_sided]
        alike.setdefault(_overall_change(first, other, reasons, sets), []).append(_short(other, first))
    governs = f", where {check_name(first.governing)} governs" if first.governing else ""
    page.heading(f"Why they differ from {first.code}{governs}")
    for sentence, codes in alike.items():
        page.bullet(f"{listed(codes)}: {sentence}.")


def _overall_change(
    first: CodeChecks, other: CodeChecks, reasons: Sequence[SwappedRule], sets: Sequence[str]
) -> str:
    if _verdict(first) == _verdict(other):
        return "the same overall result"
    before, after = first.governing, other.governing
    text = _verdict(other).text
    if after is not None and (before is None or check_name(before) != check_name(after)):
        text += f" by {check_name(after)}"
    changes: dict[str, str] = {}
    for reason in reasons:
        old, new, rule = reason.before.shown, reason.after.shown, reason.after.rule
        how = "is defined differently" if old == new else f"goes from {old} to {new}"
        changes.setdefault(rule.name, f"{rule.name}{f' ({rule.clause})' if rule.clause else ''} {how}")
    if not changes and sets:
        return f"{text}, as {'; '.join(dict.fromkeys(sets))}"
    if not changes:
        return f"{text}; no single rule accounts for it, and --all shows the methods"
    return "; ".join([f"{text}, as {listed(changes.values(), _MOST_REASONS)}", *dict.fromkeys(sets)])


def _verdict(result: CodeChecks) -> Styled:
    text, check = result.verdict.upper(), result.governing
    if check is not None and check.status == "unstable":
        text += " (unstable)"
    elif check is not None and check.status in ANSWERS:
        figure = outcome(check)
        text = f"{text} ({figure} so far)" if result.verdict == "incomplete" else f"{figure} {text}"
    return Styled(text, result.verdict)


class _Cells:
    """Makes the table's cells, with footnotes for the reasons."""

    def __init__(self, page: Page, results: Sequence[CodeChecks]) -> None:
        self._page, checks = page, results[0].checks
        self._room = None if page.width is None else (page.width - _LABELS) // len(results) - 4  # for a place
        self._members = len({check.member for check in checks}) > 1
        self._combinations = len({check.combination for check in checks}) > 1
        self._most = page.most(_MOST_REASONS)
        self.several = self._members or self._combinations

    def of(self, result: CodeChecks, state: str, method: str) -> list[str | Styled]:
        checks = [check for check in result.checks if (check.limit_state, check.method) == (state, method)]
        if not checks:
            return ["not in this code"]
        answers = sorted((c for c in checks if c.status in ANSWERS), key=lambda c: c.severity, reverse=True)
        # The worst result may be on a member for which another method decides.
        shown = dict.fromkeys([*answers[:1], *[check for check in answers if check.decides][:1]])
        lines = [line for check in shown for line in self._answer(check)]
        for status in dict.fromkeys(check.status for check in checks if check.status not in ANSWERS):
            alike = [check for check in checks if check.status == status]
            decides = any(check.decides for check in alike)
            if decides or status != "not_applicable" or len(alike) == len(checks):
                note = self._footnote(alike, {c.member for c in alike} != {c.member for c in checks})
                lines.append(marked(max(alike, key=lambda check: check.decides), note))
        return lines

    def _answer(self, check: CheckResult) -> list[str | Styled]:
        note = self._page.footnote(check.notes[0]) if check.status == "unstable" and check.notes else ""
        place = [check.member] * self._members + [check.combination] * self._combinations
        if check.utilisation is not None and check.utilisation < VISIBLE:
            place = []
        if place and (self._room is None or len(", ".join(place)) <= self._room):
            place = [", ".join(place)]
        return [marked(check, note), *(Styled(line, "quiet") for line in place)]

    def _footnote(self, checks: Sequence[CheckResult], name_members: bool) -> str:
        notes = list(dict.fromkeys(note for check in checks for note in check.notes))
        if not notes:
            return ""
        text = "; ".join(notes[: self._most])
        if self._most is not None and len(notes) > self._most:
            text += f"; and {len(notes) - self._most} more, which {self._page.all_option} shows"
        if name_members and self._members:
            text = f"{listed((check.member for check in checks), self._most)}: {text}"
        return self._page.footnote(text)
