"""Running the examples in rule files: which fail, and which cases and tables they reach."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal

from ...files import InputError, Problem
from ...units import parse_quantity, split_number
from ..evaluation.evaluator import Evaluation
from ..language.kinds import Numeric
from ..language.rules import FAULTS_GRAVEST_FIRST, Cases, Formula, Interpolation, Rule, RuleExample
from ..language.values import decode, read_value, show_value
from ..packs.pack import Pack
from ..tracing.trace import Step, trace

# An expected number holds to its last digit, but "1" or "0.4" must not pass for anything near them.
WIDEST_TOLERANCE = 0.005

# A rule's name, the pack that gave it its body, and the number of a case, or None for a table.
Branch = tuple[str, str, int | None]


@dataclass
class ExampleCoverage:
    count: int = 0
    failures: list[tuple[str, Problem]] = field(default_factory=list)  # by the rule's name
    reached: set[Branch] = field(default_factory=set)


@dataclass(frozen=True)
class ExampleRun:
    step: Step
    failure: Problem | None


def own_examples(pack: Pack) -> Iterator[tuple[Rule, RuleExample]]:
    """The examples in the pack's own files. A parent's examples hold for the parent."""
    files = {document.name for document in pack.layers[-1].documents}
    for rule in pack.rules.values():
        yield from ((rule, example) for example in rule.examples if example.location.file in files)


def run_examples(pack: Pack) -> ExampleCoverage:
    """Runs the examples in the pack's own files."""
    found = ExampleCoverage()
    for rule, example in own_examples(pack):
        found.count += 1
        try:
            run = run_example(pack, rule, example)
        except InputError as error:
            found.failures += [(rule.name, problem) for problem in error.problems]
            continue
        if run.failure is not None:
            found.failures.append((rule.name, run.failure))
        found.reached.update(filter(None, (_branch(pack, step) for step in run.step.walk())))
    return found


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
    failure = Problem(example.location, f"rule {rule.name}: expected {example.expect}, got {found}")
    return ExampleRun(step, failure)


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


def _branch(pack: Pack, step: Step) -> Branch | None:
    body, original = step.rule.body, pack.original(step.rule)
    name = pack.private.written(original.name)
    if step.origin != "rule":
        return None
    if isinstance(body, Interpolation):
        return None if step.value is None else (name, original.pack, None)
    if not isinstance(body, Cases) or (index := _case_taken(step, body)) is None:
        return None
    if step.rule.table is None:
        return (name, original.pack, index)
    return (name, original.pack, None) if isinstance(body.cases[index].then, Formula) else None


def _case_taken(step: Step, body: Cases) -> int | None:
    answers = [line.holds for line in step.lines if line.role == "condition"]
    guards = len(step.rule.guards)
    if not all(answers[:guards]) or None in answers:
        return None
    index = answers[guards:].count(False)
    return index if index < len(body.cases) else None
