"""What stands under a table of results: evidence, values that were set, and notes."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ..checks.results import CheckResult, CodeResult, by_importance
from ..engine.language.rules import Evidence, weakest
from .layout import Page
from .wording import listed

SET_VALUES = "Set in the model, not taken from the code"
_MOST_RULES = 4
_MOST_MEMBERS = 3
_MOST_NOTES = 12
_OTHER_METHOD = re.compile(r"the \S+ method, which is also permitted, ")


def weakest_evidence(result: CodeResult) -> Evidence | None:
    """Of the checks that decide, and of the waivers."""
    return weakest(check.evidence for check in result.relied_on)


def add_grounds(page: Page, results: Sequence[CodeResult], all_rows: bool) -> None:
    page.gap()
    for result in results:
        weak = [check for check in result.relied_on if check.evidence == "unverified"]
        if names := [name for check in weak for name in check.weakest_rules]:
            under = f" under {result.code}" if len(results) > 1 else ""
            page.entry(f"Unverified rules{under}", listed(names, None if all_rows else _MOST_RULES))
    if names := sorted({name for result in results for check in result.checks for name in check.overridden}):
        page.entry(SET_VALUES, listed(names))


def add_dissent(page: Page, results: Sequence[CodeResult]) -> None:
    """Only the notes that a pass is failed by another permitted method."""

    def dissent(check: CheckResult) -> CheckResult:
        return replace(check, notes=tuple(filter(_OTHER_METHOD.match, check.notes)))

    narrowed = [replace(result, checks=tuple(map(dissent, result.checks))) for result in results]
    add_notes(page, narrowed, all_rows=False, all_methods=False)


def add_notes(page: Page, results: Sequence[CodeResult], all_rows: bool, all_methods: bool) -> None:
    """Each note once, with what it concerns unless that is everything."""
    members = {check.member for result in results for check in result.checks}
    concerned: dict[str, list[tuple[str, CheckResult]]] = {}
    for result in results:
        for check in by_importance(result.checks) if all_methods else result.deciding:
            for note in check.notes if check.utilisation is not None else ():
                # A table of all methods shows this itself.
                if not (all_methods and _OTHER_METHOD.match(note)):
                    concerned.setdefault(note, []).append((result.code, check))
    if not concerned:
        return
    page.heading("Notes")
    for note, found in list(concerned.items())[: None if all_rows else _MOST_NOTES]:
        codes, methods = [code for code, _ in found], [check.method for _, check in found]
        names = [check.member for _, check in found]
        scope = (
            listed(codes) if len(set(codes)) < len(results) else "",
            methods[0] if len(set(methods)) == 1 and not _OTHER_METHOD.match(note) else "",
            listed(names, _MOST_MEMBERS) if set(names) != members else "",
        )
        page.item("- ", f"{'; '.join(filter(None, scope))}: {note}" if any(scope) else note, 2)
    if not all_rows and len(concerned) > _MOST_NOTES:
        page.line(f"... and {len(concerned) - _MOST_NOTES} more; --all shows them", 2)
