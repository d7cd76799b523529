"""The sentence for each kind of reason."""

from dataclasses import replace
from typing import Any

from ..results import CheckResult, Reason, ReasonKind, show_utilisation

_SENTENCES: dict[ReasonKind, str] = {
    "rule": "{text}",
    "barred": "this method does not decide, because {text}",
    "other_barred": "the {method} method does not decide, because {text}",
    "binding": "the {method} method must pass as well, because {text}",
    "dissent": "the {method} method, which is also permitted, {outcome}",
    "first_without_result": "the {method} method comes first, but has no result: {text}",
    "unread_force": "no deciding check reads the {text}; use a code that checks it, "
    "or require a check that rests on {rules} in the pack",
    "coarse_mesh": "the model's 'elements' are too few for a verdict: without them the member {outcome} by "
    "{method}; remove the key or raise it",
    "unverified": "the result rests on unverified rules: {rules}",
    "no_check": "the code asks for no check of this member",
    "negative": "rule {rules}: the utilisation is negative",
}


def sentence(reason: Reason) -> str:
    unstable = "finds no equilibrium" if reason.kind == "dissent" else "is unstable"
    outcome = {"fail": "fails", "unstable": unstable}.get(reason.status or "", "has no result")
    if reason.utilisation is not None:
        outcome += f" at {show_utilisation(reason.utilisation)}"
    return _SENTENCES[reason.kind].format(
        text=reason.text, method=reason.method, outcome=outcome, rules=", ".join(reason.rules)
    )


def with_reasons(result: CheckResult, *reasons: Reason, **changes: Any) -> CheckResult:
    """With these reasons, and their notes, in place of its own."""
    return replace(result, reasons=reasons, notes=tuple(map(sentence, reasons)), **changes)
