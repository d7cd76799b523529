"""Why two codes differ, in sentences. They state the difference and judge neither code."""

from collections.abc import Sequence

from ..checks.explain.differences import VISIBLE, OneSidedSet, ResultGap, SwappedRule
from ..checks.results import CheckResult, CodeChecks
from ..engine.language.expressions import names_in, to_text
from ..engine.packs.layers import is_ours
from ..engine.tracing.trace import Step
from .layout import Page
from .wording import check_name, listed, outcome, utilisation

_MOST_NAMES = 4
_MOST_DIFFERENCES = 4
_MOST_CONSTANTS = 6
_INTERPLAY = 0.05  # of the difference: rules that act together need not add up exactly


def add_reasons(
    page: Page, results: Sequence[CodeChecks], differences: Sequence[ResultGap], in_full: bool = True
) -> None:
    first, *others = results
    if not others:
        page.gap()
        page.line("There is only one code, so nothing to compare. Name two or more with --code.")
    for other in others:
        found = [difference for difference in differences if difference.second == other.code]
        if not found and _same(first, other):
            page.gap()
            page.line(f"{first.code} and {other.code} agree in every method that they share.")
            continue
        page.heading(f"Why they differ, from {first.code} to {other.code}")
        closing = _closing(first, other, found)
        if not in_full and len(found) > _MOST_DIFFERENCES:
            names = listed(check_name(each.before) for each in found if not each.governs)
            page.bullet(f"Of the methods that do not govern, these differ; --all says why: {names}.")
            found = [each for each in found if each.governs]
        for difference in found:
            sentence, *details = describe_difference(difference, difference is found[-1] and not closing)
            page.bullet(sentence)
            for detail in details:
                page.line(detail, 6)
        if closing:
            page.bullet(closing)


def describe_difference(difference: ResultGap, governs: bool = False) -> list[str]:
    """One sentence, and then any details."""
    sentence, *details = _by_the_rules(difference, governs)
    sets = (f"The model itself makes a difference: {describe_set(each)}." for each in difference.one_sided)
    return [sentence, *sets, *details]


def describe_set(found: OneSidedSet) -> str:
    return (
        f"'set' gives {listed(found.names)} to {found.code} but does not reach this check of {found.other}; "
        f"without it {found.code} gives {_result(found.utilisation)}"
    )


def _by_the_rules(difference: ResultGap, governs: bool) -> list[str]:
    before, after, reasons = difference.before, difference.after, difference.reasons
    codes = (difference.first, difference.second)
    apart = not difference.related and None not in (before.utilisation, after.utilisation)
    sides = list(map(_side, codes, difference.steps)) if apart else []
    if not difference.same_method:
        return [f"Different methods govern: {_both_governing(before, codes[0], after, codes[1])}.", *sides]
    name, change = check_name(before) + " governs" * governs, _change(before, after)
    if None not in (before.utilisation, after.utilisation) and _place(before) != _place(after):
        change += f" (worst in {_place(before)}, then in {_place(after)})"
    if sides:
        return [f"{name}: {change}. Each code has a formula of its own.", *sides]
    if not difference.related or (not reasons and difference.one_sided):
        return [f"{name}: {change}."]
    if not reasons:
        return [f"{name}: {change}. No rule accounts for that when it is swapped alone."]
    whole = _accounted_for(difference)
    if len(reasons) == 1 and whole:
        return [f"{name}: {_rule_change(reasons[0])}, and {change}."]
    details = [f"{_rule_change(each)}; that alone gives {_result(each.utilisation)}." for each in reasons]
    if not whole and not difference.one_sided:
        details.append("Swapped one at a time, the rules do not account for the whole difference.")
    return [f"{name}: {change}.", *details]


def _side(code: str, step: Step) -> str:
    """The formula that gave a result, and the constants of the code beneath it."""
    # A rule that only chooses among others says less than the one it chose.
    while chosen := [below for below in step.inputs if below.value == step.value and below.formula]:
        step = chosen[0]
    constants = [
        f"{below.rule.name} = {below.shown}"
        for below in step.walk()
        if below.origin == "rule"
        and below.rule.form in ("parameter", "table", "interpolate")
        and isinstance(below.value, float)
        and not is_ours(below.rule)
    ]
    formula = f"{to_text(step.formula)} = {step.substituted(step.formula)}" if step.formula else step.shown
    where = f" ({step.rule.clause})" if step.rule.clause else ""
    return f"{code}{where}: {formula}{f'; with {listed(constants, _MOST_CONSTANTS)}' if constants else ''}."


def _place(check: CheckResult) -> str:
    return f"{check.member} under {check.combination}"


def _same(first: CodeChecks, second: CodeChecks) -> bool:
    if first.utilisation is None or second.utilisation is None:
        return (first.verdict, first.utilisation) == (second.verdict, second.utilisation)
    return first.verdict == second.verdict and abs(first.utilisation - second.utilisation) < VISIBLE


def _closing(first: CodeChecks, second: CodeChecks, found: Sequence[ResultGap]) -> str:
    """What the differences between single methods leave unsaid about the overall results."""
    before, after = first.governing, second.governing
    verdicts = f"{first.verdict} under {first.code} and {second.verdict} under {second.code}"
    if first.verdict != second.verdict and "incomplete" in (first.verdict, second.verdict):
        return f"The verdict is {verdicts}: a check that one code requires has no result."
    if before is None or after is None:
        return ""
    if found and (found[-1].before.severity, found[-1].after.severity) == (before.severity, after.severity):
        return ""
    if _same(first, second):
        return f"The codes agree on what governs: {_governing(before)}."
    return f"What governs is {_both_governing(before, first.code, after, second.code)}."


def _both_governing(before: CheckResult, first: str, after: CheckResult, second: str) -> str:
    return f"{_governing(before)} under {first}, and {_governing(after)} under {second}"


def _governing(check: CheckResult) -> str:
    result = f"the result '{outcome(check)}'" if check.utilisation is None else outcome(check)
    return f"{check.method}{f' ({check.clause})' if check.clause else ''} with {result}"


def _change(before: CheckResult, after: CheckResult) -> str:
    if before.utilisation is None or after.utilisation is None:
        return f"the result changes from {outcome(before)} to {outcome(after)}"
    verb = "falls" if after.utilisation < before.utilisation else "rises"
    return f"the utilisation {verb} from {outcome(before)} to {outcome(after)}"


def _result(value: float | None) -> str:
    return "no result" if value is None else utilisation(value)


def _accounted_for(difference: ResultGap) -> bool:
    start, end = difference.before.utilisation, difference.after.utilisation
    alone = [reason.utilisation for reason in difference.reasons]
    if end is None:
        return None in alone
    numbers = [value for value in alone if value is not None]
    if start is None:
        return any(abs(value - end) < VISIBLE for value in numbers)
    left_over = abs(start + sum(value - start for value in numbers) - end)
    return len(numbers) == len(alone) and left_over < max(VISIBLE, _INTERPLAY * abs(end - start))


def _rule_change(reason: SwappedRule) -> str:
    before, after = reason.before, reason.after
    clauses = " against ".join(dict.fromkeys(filter(None, (before.rule.clause, after.rule.clause))))
    subject = before.rule.name + (f" ({clauses})" if clauses else "")
    uses = [
        f"{verb} {listed(names, _MOST_NAMES)}"
        for verb, names in (("no longer uses", reason.dropped), ("now uses", reason.added))
        if names
    ]
    if uses:
        how = " but ".join(uses)
    elif after.formula is not None and after.formula != before.formula and names_in(after.formula):
        how = f"is now {to_text(after.formula)}"
    else:
        how = "is defined differently"
    if before.value is None or after.value is None:
        return (
            f"{subject} {how}, and has {before.shown} under the first code and {after.shown} under the second"
        )
    if before.shown == after.shown:
        return f"{subject} {how}, though it is {before.shown} under both at the governing section"
    return f"{subject} {how}, {before.shown} becomes {after.shown}"
