"""The derivation of one value, as data that any renderer can show."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..evaluation.evaluator import Evaluation
from ..language.expressions import Expression, to_text
from ..language.rules import Finding, Reduction, Rule
from ..language.values import Value, decode, show_value
from .retrace import Applied, Found, Points, Role, Sourced, Used, retrace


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
    steps: dict[tuple[str, int, int], Step] = {}
    alike: dict[tuple[object, ...], Step] = {}

    def step_at(name: str, variant: int, row: int) -> Step:
        if (name, variant, row) not in steps:
            step = build(evaluation.pack.rules[name], variant, row)
            # The same derivation at another section is the same step.
            key = (name, step.value, step.origin, step.place, step.lines, step.findings, step.inputs)
            steps[name, variant, row] = alike.setdefault(key, step)
        return steps[name, variant, row]

    def build(rule: Rule, variant: int, row: int) -> Step:
        point = Points(np.zeros(1, np.intp), np.array([variant]), np.array([row]))
        value = decode(rule, float(point.of(evaluation.value(rule.name))[0]))
        origin = "model"
        picked: tuple[int, int] | None = None
        lines: list[Line] = []
        findings: list[Finding] = []
        inputs: dict[Step, None] = {}
        for event in retrace(evaluation, rule, point):
            here = int(event.points.variant[0]), int(event.points.row[0])
            match event:
                case Used(used):
                    inputs[step_at(used, *here)] = None
                case Found(finding):
                    findings.append(finding)
                case Sourced():
                    origin = event.origin
                case Applied(formula, role, _, values):
                    told = role == "condition" and np.isfinite(values[0])
                    lines.append(Line(role, formula.expression, bool(values[0]) if told else None))
                    if isinstance(rule.body, Reduction) and formula is rule.body.value:
                        picked = here
        step = Step(rule, value, origin, "", tuple(lines), tuple(findings), tuple(inputs), variant, row)
        if picked is None or not isinstance(rule.body, Reduction):
            return step
        if rule.body.over in evaluation.pack.vocabulary.families:
            return replace(step, place=_variant_name(step, picked[0], evaluation))
        return replace(step, place=evaluation.subject.place(picked[1]))

    return step_at(name, variant, row)


def _variant_name(step: Step, variant: int, evaluation: Evaluation) -> str:
    """As the solver quantity beneath this step calls it."""
    body = step.rule.body
    family = body.over if isinstance(body, Reduction) else None
    for below in step.walk():
        if evaluation.pack.families.get(below.rule.name) != family:
            continue
        record = evaluation.solved.get(below.rule.name)
        if record is not None and record.answer is not None and variant < len(record.answer.variants):
            return record.answer.variants[variant]
    return ""
