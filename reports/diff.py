"""The differences between two packs."""

from collections import Counter
from difflib import SequenceMatcher
from typing import Any

from ..engine.audit.diff import ChangeKind, PackDiff, RuleDiff
from ..engine.language.rules import Rule
from .diff_lines import definition_lines
from .documents import attributes
from .layout import Page
from .wording import counted, listed

_HEADINGS: dict[ChangeKind, str] = {
    "formula": "changed in formula",
    "value": "changed in value",
    "added": "added",
    "removed": "removed",
}
_MOST_LINES = 8  # of an added rule


def _rule_data(rule: Rule) -> dict[str, Any]:
    data = attributes(rule, "title clause equation unit source evidence")
    return data | {"definition": definition_lines(rule)}


def _change_data(change: RuleDiff) -> dict[str, Any]:
    sides = {side: rule and _rule_data(rule) for side, rule in attributes(change, "before after").items()}
    effects = attributes(change, "values dropped gained checks")
    return {"rule": change.name, "kind": change.kind, **sides, **effects}


def diff_data(diff: PackDiff) -> dict[str, Any]:
    return attributes(diff, "first second") | {
        "changes": [_change_data(change) for change in diff.changes],
        **attributes(diff, "requirements renumbered"),
        "evidence": [{"rule": e.name, "before": e.before, "after": e.after} for e in diff.evidence],
    }


def add_diff(page: Page, diff: PackDiff) -> None:
    counts = [f"{len(found)} {text}" for kind, text in _HEADINGS.items() if (found := diff.of_kind(kind))]
    page.line(f"{diff.first} -> {diff.second}")
    page.line(f"Rules: {', '.join(counts)}" if counts else "No rule differs in what it calculates.")
    for kind, heading in _HEADINGS.items():
        for number, change in enumerate(diff.of_kind(kind)):
            if number == 0:
                page.heading(heading.capitalize())
            elif kind == "formula":
                page.gap()
            _add_change(page, change)
    if diff.requirements:
        page.heading("Required checks, in the order in which they decide")
    for required in diff.requirements:
        before, after = (", ".join(checks) or "none" for checks in (required.before, required.after))
        page.item(f"{required.name}: ", f"{before} -> {after}", 2)
    if diff.renumbered:
        page.heading("Renumbered")
    for moved in diff.renumbered:
        rules = moved.rules[0] if len(moved.rules) == 1 else counted(len(moved.rules), "rule")
        page.line(f"{moved.before or 'none'} -> {moved.after or 'none'} ({rules})", 2)
    if levels := Counter((change.before or "none", change.after or "none") for change in diff.evidence):
        page.gap()
        page.entry("Evidence", ", ".join(f"{n} from {a} to {b}" for (a, b), n in levels.most_common()))


def _add_change(page: Page, change: RuleDiff) -> None:
    before, after, rule = change.before, change.after, change.rule
    clauses = " -> ".join(dict.fromkeys(each.clause for each in (before, after) if each and each.clause))
    page.line(rule.name + f" ({clauses})" * bool(clauses) + f": {rule.title}" * bool(rule.title), 2)
    for value in change.values:
        place = ", ".join(filter(None, (value.row, value.column)))
        change_text = f"{value.before or 'no value'} -> {value.after or 'no value'}"
        if value.before is None and value.after is None:
            change_text = "an empty cell in one table only"
        page.line(f"{place}: " * bool(place) + change_text, 4)
    if change.kind == "added":
        lines = definition_lines(rule)
        for line in lines[:_MOST_LINES]:
            page.item("+ ", line, 4)
        if lines[_MOST_LINES:]:
            page.line(f"... and {counted(len(lines) - _MOST_LINES, 'more line')}", 4)
    elif change.kind == "formula" and before and after:
        _add_lines(page, before, after)
    if change.dropped:
        page.line(f"no longer uses {listed(change.dropped)}", 4)
    if change.gained:
        page.line(f"now uses {listed(change.gained)}", 4)
    page.line(f"reaches {listed(change.checks) or 'no check'}", 4)


def _add_lines(page: Page, before: Rule, after: Rule) -> None:
    old, new = definition_lines(before), definition_lines(after)
    if before.kind != after.kind:
        old, new = [*old, f"is {before.kind}"], [*new, f"is {after.kind}"]
    for tag, old_start, old_end, new_start, new_end in SequenceMatcher(None, old, new).get_opcodes():
        if tag != "equal":
            for sign, lines in (("- ", old[old_start:old_end]), ("+ ", new[new_start:new_end])):
                for line in lines:
                    page.item(sign, line, 4)
