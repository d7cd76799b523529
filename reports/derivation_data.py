"""A derivation as JSON. Steps form a list and refer to one another by index, as many are used twice."""

from collections.abc import Mapping
from typing import Any

from ..checks.explain.derivation import Derivation
from ..engine.language.expressions import to_text
from ..engine.tracing.trace import Step
from .derivation import lines_to_show, shown
from .documents import attributes
from .verdicts import check_data


def derivation_data(derivation: Derivation) -> dict[str, Any]:
    top, justification = derivation.step, derivation.justification
    indices = {step: index for index, step in enumerate(top.walk())}
    return {
        "code": derivation.code,
        "quantity": top.rule.name,
        "value": top.value,
        "shown": shown(top),
        "fault": justification.fault if top.value is None else None,
        "place": derivation.place or None,
        "check": derivation.check and check_data(derivation.check),
        **attributes(justification, "evidence weakest_rules"),
        "overridden": sorted(set(justification.given)),
        "notes": justification.notes,
        "steps": [_step_data(step, indices) for step in indices],
    }


def _step_data(step: Step, indices: Mapping[Step, int]) -> dict[str, Any]:
    rule, formula, own = step.rule, step.formula, step.origin == "rule"
    return {
        "rule": rule.name,
        **attributes(rule, "title pack clause equation"),
        "value": step.value,
        "shown": shown(step),
        "origin": step.origin,
        "place": step.place or None,
        "formula": formula and to_text(formula),
        "substituted": formula and step.substituted(formula),
        "conditions": [
            {"when": to_text(line.expression), "holds": line.holds}
            for line in lines_to_show(step)
            if line.role == "condition"
        ],
        "source": rule.source if own else None,
        "evidence": rule.evidence if own else None,
        "notes": [finding.text for finding in step.findings],
        "inputs": [indices[below] for below in step.inputs],
    }
