"""The derivation of one value, as data that any renderer can show."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..evaluation.evaluator import Evaluation
from ..evaluation.points import Points
from ..evaluation.retrace import Role
from ..language.expressions import Expression, to_text
from ..language.rules import Finding, Rule
from ..language.values import Value, decode, show_value


@dataclass(frozen=True)
class Line:
    """One formula of a rule, as it was applied."""

    role: Role
    expression: Expression
    holds: bool | None  # of a condition; None if it could not be told


@dataclass(frozen=True, eq=False)
class Step:
    rule: Rule
    value: Value  # in SI
    origin: str
    place: str  # where a reduction found its value
    lines: tuple[Line, ...]
    findings: tuple[Finding, ...]
    inputs: tuple["Step", ...]
    variant: int
    row: int

    @property
    def shown(self) -> str:
        return show_value(self.rule, self.value)

    @property
    def formula(self) -> Expression | None:
        return next((line.expression for line in self.lines if line.role == "formula"), None)

    def shown_input(self, name: str) -> str:
        """The value that stood for a name, or the name if it had none."""
        step = next((step for step in (*self.inputs, self) if step.rule.name == name), None)
        return name if step is None or step.value is None else step.shown

    def substituted(self, expression: Expression) -> str:
        return to_text(expression, self.shown_input)

    def walk(self) -> Iterator["Step"]:
        """This step and all below it, each once, the nearest first."""
        queue: list[Step] = [self]
        seen = set(queue)
        for step in queue:
            yield step
            queue += [below for below in step.inputs if below not in seen]
            seen.update(step.inputs)


def trace(evaluation: Evaluation, name: str, variant: int = 0, row: int = 0) -> Step:
    return _step_at(evaluation, name, Points(np.zeros(1, np.intp), np.array([variant]), np.array([row])), {})


def _step_at(evaluation: Evaluation, name: str, point: Points, known: dict[object, Step]) -> Step:
    """`known` holds the steps by point and by content: the same derivation at another section is one."""
    variant, row = point.variant.item(), point.row.item()
    if (name, variant, row) in known:
        return known[name, variant, row]
    record = evaluation.retrace(rule := evaluation.pack.rules[name], point)
    value = decode(rule, float(point.of(evaluation.grouped(name))[0]))
    origin = next((origin for origin, where in record.origins.items() if where), "model")
    lines = tuple(
        Line(role, formula.expression, None if role != "condition" or np.isnan(held[0]) else bool(held[0]))
        for formula, role, held in record.formulas
    )
    findings = tuple(finding for finding, _ in record.findings)
    inputs = tuple(dict.fromkeys([_step_at(evaluation, *used, known) for used in record.inputs]))
    step = Step(rule, value, origin, "", lines, findings, inputs, variant, row)
    for over, picked in record.picked.items():
        step = replace(step, place=_place(evaluation, step, over, picked) if picked else "")
    content = (name, value, origin, step.place, lines, findings, inputs)
    return known.setdefault((name, variant, row), known.setdefault(content, step))


def _place(evaluation: Evaluation, step: Step, over: str, picked: Points) -> str:
    """A variant is named as the solver quantity beneath this step calls it."""
    if over not in evaluation.pack.vocabulary.families:
        return evaluation.subject.place(picked.row.item())
    for below in step.walk():
        call = evaluation.solved.get(below.rule.name)
        names = call.answer.variants if call and call.answer else ()
        if evaluation.pack.families.get(below.rule.name) == over and picked.variant.item() < len(names):
            return names[picked.variant.item()]
    return ""
