"""Which examples of a pack fail, and which cases and tables they reach."""

from dataclasses import dataclass, field

from ...files import InputError, Problem
from ..language.rules import Cases, Formula, Interpolation
from ..packs.pack import Pack
from ..tracing.trace import Step
from .examples import own_examples, run_example

# A rule's name, the pack that gave it its body, and the number of a case, or None for a table.
Branch = tuple[str, str, int | None]


@dataclass
class ExampleCoverage:
    count: int = 0
    failures: list[tuple[str, Problem]] = field(default_factory=list)  # by the rule's name
    reached: set[Branch] = field(default_factory=set)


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
