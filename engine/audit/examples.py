"""Running the examples that stand in rule files."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from ...files import InputError, Problem
from ...units import parse_quantity, split_number
from ..evaluation.evaluator import Evaluation
from ..language.kinds import Numeric
from ..language.rules import FAULTS_GRAVEST_FIRST, Rule, RuleExample
from ..language.values import decode, read_value, show_value
from ..packs.pack import Pack
from ..tracing.trace import Step, trace

# An expected number holds to its last digit, but "1" or "0.4" must not pass for anything near them.
WIDEST_TOLERANCE = 0.005


@dataclass(frozen=True)
class ExampleRun:
    step: Step
    failure: Problem | None


def own_examples(pack: Pack) -> Iterator[tuple[Rule, RuleExample]]:
    """The examples in the pack's own files. A parent's examples hold for the parent."""
    files = {document.name for document in pack.layers[-1].documents}
    for rule in pack.rules.values():
        yield from ((rule, example) for example in rule.examples if example.location.file in files)


def run_example(pack: Pack, rule: Rule, example: RuleExample) -> ExampleRun:
    try:
        given = {name: read_value(pack.rule(name, example.location), text) for name, text in example.given}
        step = trace(Evaluation(pack, given=given), rule.name)
        agrees = _agrees(step, example.expect)
    except ValueError as error:
        raise InputError.at(example.location, f"example of rule {rule.name}: {error}") from None
    if agrees:
        return ExampleRun(step, None)
    reasons = "; ".join(dict.fromkeys(f.text for below in step.walk() for f in below.findings if f.fault))
    found = show_value(rule, step.value, 6) + (f" ({reasons})" if reasons else "")
    return ExampleRun(
        step, Problem(example.location, f"rule {rule.name}: expected {example.expect}, got {found}")
    )


def _agrees(step: Step, expect: str) -> bool:
    if expect in FAULTS_GRAVEST_FIRST:
        # Only the gravest reason becomes the status of a result.
        found = {finding.fault for below in step.walk() for finding in below.findings}
        return step.value is None and expect == next((f for f in FAULTS_GRAVEST_FIRST if f in found), None)
    expected = read_value(step.rule, expect)
    if not isinstance(step.rule.kind, Numeric) or not isinstance(step.value, float):
        return step.value == decode(step.rule, expected)
    last_digit = float(f"1e{Decimal(split_number(expect)[0]).as_tuple().exponent}")
    tolerance = min(last_digit * parse_quantity(expect).unit.scale, WIDEST_TOLERANCE * abs(expected))
    return abs(step.value - expected) <= tolerance
