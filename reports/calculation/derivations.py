"""Derivations as blocks: each step in symbols, in numbers and as a result, with its clause and source."""

from collections.abc import Iterator
from itertools import groupby

from ...checks.explain.derivation import Derivation
from ...engine.packs.pack import Pack
from ...engine.tracing.trace import Step
from ..derivation import EQUALS, FormulaText, StepTree, add_result, add_sources, shown, working
from ..wording import counted, words
from .blocks import Block, Equation, Link, Paragraph, Styled, Text, Working, joined, symbol
from .recorder import Recorder

_LONGEST_ON_ONE_LINE = 110  # characters


class Derivations:
    """The derivations of one document, which share their steps.

    A step that would read like an earlier one, down to the model, is not repeated. One that takes the same
    way through the same rule is one line that refers to the earlier one, with its numbers if they differ.
    """

    def __init__(self, linked: bool) -> None:
        self._linked = linked
        self._readings: dict[tuple[object, ...], Step] = {}
        self._first: dict[Step, Step] = {}  # the earliest step that reads the same
        self._numbers: dict[Step, int] = {}
        self._origins: dict[str, dict[Step, str]] = {}  # of the steps so far, by rule

    def blocks(self, derivation: Derivation, pack: Pack, depth: int | None = None) -> list[Block]:
        """`depth` counts the levels below the result."""
        top, justification = derivation.step, derivation.justification
        page = Recorder("explain", {top.rule.name, *justification.given, *justification.weakest_rules})
        add_result(page, derivation)
        tree = StepTree(derivation, pack, depth)
        firsts = dict.fromkeys(self._first_like(step, tree) for step in tree.numbers)
        new = [step for step in firsts if step not in self._numbers]
        self._numbers |= {step: number for number, step in enumerate(new, len(self._numbers) + 1)}
        page.blocks += (self._step(step, tree, step is top) for step in new)
        if not new:
            page.blocks.append(Paragraph(("The derivation is that of ", *self._reference(top), ".")))
        if left_out := sum(step not in tree.numbers for step in top.walk()):
            page.blocks.append(Paragraph(f"Depth {depth} leaves out {counted(left_out, 'step')}."))
        add_sources(page, derivation, pack, new)
        return page.blocks

    def _first_like(self, step: Step, tree: StepTree) -> Step:
        if step not in self._first:
            below = tuple(self._first_like(each, tree) for each in step.inputs)
            said = (step.rule.name, step.rule.title, tree.origin(step), shown(step), step.place)
            reading = (*said, step.lines, step.findings, below)
            self._first[step] = self._readings.setdefault(reading, step)
        return self._first[step]

    def _label(self, step: Step) -> str | Link:
        number = self._numbers[self._first[step]]
        return Link(f"[{number}]", f"step-{number}") if self._linked else f"[{number}]"

    def _reference(self, step: Step) -> tuple[FormulaText, str, str | Link]:
        return (symbol(step.rule.name), "\N{NO-BREAK SPACE}", self._label(step))

    def _step(self, step: Step, tree: StepTree, is_result: bool) -> Working:
        number, title, origin = self._numbers[step], step.rule.title or step.rule.name, tree.origin(step)
        below = dict.fromkeys(self._first[each] for each in step.inputs)
        used: list[Text] = [self._reference(each) for each in below if each in self._numbers]
        uses = ("uses ", *joined(used, ", ")) if used else ""
        lines = tuple(_lines(step))
        origins = self._origins.setdefault(step.rule.name, {})
        alike = [earlier for earlier in origins if _same_way(earlier, step)]
        origins[step] = origin

        def block(heading: str, remarks: list[Text], lines: tuple[Text, ...]) -> Working:
            told = joined([text for text in remarks if text], "; ")
            return Working(f"step-{number}" * self._linked, f"[{number}]", heading, told, lines)

        if len(lines) == 1 and not step.inputs and not is_result:
            return block("", [title, origin], lines)
        if alike and not is_result:
            twins = [each for each in alike if _numbers_text(each) == _numbers_text(step)]
            earlier = (twins or alike)[0]
            remarks = [("as ", self._label(earlier)), step.place, origin * (origin != origins[earlier]), uses]
            sides = (symbol(step.rule.name), shown(step)) if twins else _sides(step, in_symbols=False)
            return block("", remarks, (Equation(sides), *_findings(step)))
        return block(title, [origin, uses], lines)


def _same_way(first: Step, second: Step) -> bool:
    """Whether both have a value from the same formula, under the same conditions."""
    return (
        None not in (first.value, second.value)
        and (first.origin, first.lines) == (second.origin, second.lines)
        and first.rule.definition == second.rule.definition
    )


def _sides(step: Step, in_symbols: bool = True) -> tuple[FormulaText | str, ...]:
    forms = [piece for label, pieces in working(step) if label == EQUALS for piece in pieces]
    if not in_symbols:
        forms = [form for form in forms if isinstance(form, str) or form.values is not None]
    sides = (symbol(step.rule.name), *forms)
    if step.value is None:
        return (*sides, "no value")
    return sides if str(sides[-1]) in (step.shown, shown(step)) else (*sides, shown(step))


def _numbers_text(step: Step) -> list[str]:
    return [str(side) for side in _sides(step, in_symbols=False)]


def _findings(step: Step) -> Iterator[Text]:
    for finding in dict.fromkeys(step.findings):
        yield (Styled(f"{words(finding.fault or 'note')}: ", "strong"), finding.text)


def _lines(step: Step) -> Iterator[Text]:
    for label, run in groupby(working(step), key=lambda line: line[0]):
        if label != EQUALS:
            yield joined([(label, *pieces) for _, pieces in run], ";\N{EM SPACE}")
    sides = _sides(step)
    if sum(len(str(side)) for side in sides) <= _LONGEST_ON_ONE_LINE:
        yield Equation(sides)
    else:
        yield Equation(sides[:2])
        if sides[2:]:
            yield Equation(sides[2:], continued=True)
    yield from _findings(step)
