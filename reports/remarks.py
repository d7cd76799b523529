"""What stands under a table of results: evidence, values that were set, and notes."""

from collections.abc import Callable, Sequence

from ..checks.results import CheckResult, CodeChecks, by_importance
from ..checks.verdicts.notes import sentence
from ..engine.language.rules import Evidence, weakest
from .layout import Page
from .wording import listed, overridden

SET_VALUES = "Set in the model, not taken from the code"
_MOST_RULES = 4
_MOST_MEMBERS = 3
_MOST_NOTES = 12


def weakest_evidence(result: CodeChecks) -> Evidence | None:
    """Of the checks that decide, and of the waivers."""
    return weakest(check.evidence for check in result.relied_on)


def add_evidence(page: Page, results: Sequence[CodeChecks], every_rule: bool = False) -> None:
    """The unverified rules, and the values that are set."""
    most = None if every_rule else page.most(_MOST_RULES)
    page.gap()
    for result in results:
        weak = [check for check in result.relied_on if check.evidence == "unverified"]
        if names := [name for check in weak for name in check.weakest_rules]:
            under = f" under {result.code}" if len(results) > 1 else ""
            page.entry(f"Unverified rules{under}", listed(names, most))
    if names := overridden(results):
        page.entry(SET_VALUES, names)


def _dissent(results: Sequence[CodeChecks]) -> set[str]:
    """The notes that a pass is failed by another permitted method."""
    reasons = {reason for result in results for check in result.deciding for reason in check.reasons}
    return {sentence(reason) for reason in reasons if reason.kind == "dissent"}


def add_dissent(page: Page, results: Sequence[CodeChecks]) -> None:
    add_notes(page, results, all_methods=False, wanted=_dissent(results).__contains__)


def add_notes(
    page: Page,
    results: Sequence[CodeChecks],
    all_methods: bool,
    wanted: Callable[[str], bool] = lambda _: True,
    most: int | None = _MOST_NOTES,
) -> None:
    """Each note once, with what it concerns unless that is everything."""
    members, dissent = {check.member for result in results for check in result.checks}, _dissent(results)
    concerned: dict[str, list[tuple[str, CheckResult]]] = {}
    for result in results:
        for check in by_importance(result.checks) if all_methods else result.deciding:
            for note in check.notes if check.utilisation is not None else ():
                # A table of all methods shows dissent itself.
                if wanted(note) and not (all_methods and note in dissent):
                    concerned.setdefault(note, []).append((result.code, check))
    if not concerned:
        return
    page.heading("Notes")
    shown = list(concerned.items())[: page.most(most)]
    for note, found in shown:
        codes, methods = [code for code, _ in found], [check.method for _, check in found]
        names = [check.member for _, check in found]
        scope = (
            listed(codes) if len(set(codes)) < len(results) else "",
            methods[0] if len(set(methods)) == 1 and note not in dissent else "",
            listed(names, _MOST_MEMBERS) if set(names) != members else "",
        )
        page.bullet(f"{'; '.join(filter(None, scope))}: {note}" if any(scope) else note)
    if hidden := len(concerned) - len(shown):
        page.line(f"... and {hidden} more; {page.all_option} shows them", 2)
