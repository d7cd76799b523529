"""A derivation as text: clause, formula, numbers and result for each step."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..checks.explain.derivation import Derivation
from ..engine.language.expressions import Expression, to_text
from ..engine.language.rules import Interpolation, Iteration, Reduction, Rule, SolverCall
from ..engine.packs.pack import Pack
from ..engine.tracing.trace import Line, Step
from .layout import Page
from .remarks import SET_VALUES
from .wording import check_name, counted, listed, utilisation, words

_MOST_RULES = 8
_DEEPEST_INDENT = 8
_EQUATION_NUMBER = re.compile(r"\(?([A-Z]{1,2}\.?)?\d")
_SET_FOR_ROW = "Set for the row, not taken from the code"
_ORIGINS = {"model": "from the model", "solver": "from the solver", "results": "from 'results' in the model"}


def reference(rule: Rule) -> str:
    """Such as `5.3.2(11), eq. 5.10` or `6.3.1, Table 6.1`."""
    equation = rule.equation
    if equation and _EQUATION_NUMBER.match(equation):
        equation = f"eq. {equation}"
    return ", ".join(dict.fromkeys(filter(None, (rule.clause, equation))))


def shown(step: Step) -> str:
    value = step.value
    return utilisation(value) if step.rule.check and isinstance(value, float) else step.shown


def lines_to_show(step: Step) -> list[Line]:
    """Without the rows of a table that were passed over."""
    return [
        line for line in dict.fromkeys(step.lines) if not (step.rule.form == "table" and line.holds is False)
    ]


def derivations_text(
    title: str, derivations: Sequence[tuple[Derivation, Pack]], width: int | None, depth: int | None
) -> str:
    page = Page(width)
    page.line(title)
    for derivation, pack in derivations:
        add_result(page, derivation)
        tree = StepTree(derivation, pack, depth)
        for step in tree.numbers:
            tree.add_step(page, step)
        add_sources(page, derivation, pack, list(tree.numbers))
        if left_out := sum(step not in tree.numbers for step in derivation.step.walk()):
            steps = counted(left_out, "step")
            page.heading(f"Depth {depth} leaves out {steps}; --depth all shows everything.")
    return str(page)


def add_result(page: Page, derivation: Derivation) -> None:
    step, check, justification = derivation.step, derivation.check, derivation.justification
    if step.value is None:
        fault = words(justification.fault or "missing")
        page.heading(f"{derivation.code}: {step.rule.name} has no value: {fault}")
        for finding in justification.findings:
            if finding.fault:
                page.bullet(finding.text)
    else:
        status = f", {check.status}" if check and check.rule == step.rule.name else ""
        page.heading(f"{derivation.code}: {step.rule.name} = {shown(step)}{status}")
    if check is not None:
        used = step.rule.name in (check.rule, *check.address.rules, *check.overridden)
        within = f"{check_name(check)}, " if used else ""
        page.line(f"{within}combination {check.combination}, {derivation.place}")


def add_sources(page: Page, derivation: Derivation, pack: Pack, steps: Sequence[Step]) -> None:
    """These cover the whole derivation, so that a small depth hides no warning."""
    justification = derivation.justification
    page.gap()
    if (evidence := justification.evidence) is not None:
        names = f" ({listed(justification.weakest_rules, _MOST_RULES)})" if evidence == "unverified" else ""
        page.item("Weakest evidence: ", evidence + names)
    if justification.given and derivation.check is not None:
        page.entry(_SET_FOR_ROW if derivation.in_table else SET_VALUES, listed(sorted(justification.given)))
    for finding in justification.findings:
        if finding.fault is None:
            page.item("Note: ", finding.text)
    cited = (step.rule.source for step in steps if step.origin == "rule" and step.rule.source)
    for key in dict.fromkeys(source.partition(",")[0].strip() for source in cited):
        if source := pack.sources.get(key):
            parts = filter(None, (source.authors, source.title, source.published))
            page.item("Source ", f"{key}: {', '.join(parts)}")


class StepTree:
    """Each step stands once, as near to the result as it is used, under a number to refer to."""

    def __init__(self, derivation: Derivation, pack: Pack, depth: int | None) -> None:
        self._unmarked = {pack.base, *(layer.name for layer in pack.layers if layer.header.foundation)}
        self._has_model = derivation.check is not None
        self._set = "SET for the row" if derivation.in_table else "SET in the model"
        self._levels = {derivation.step: 0}
        self._below: dict[Step, list[Step]] = {}
        for step in derivation.step.walk():
            level = self._levels.get(step)
            if level is not None and (depth is None or level < depth):
                self._below[step] = [below for below in step.inputs if below not in self._levels]
                self._levels |= dict.fromkeys(self._below[step], level + 1)
        self.numbers = {step: n for n, step in enumerate(self._in_order(derivation.step), start=1)}

    def _in_order(self, top: Step) -> Iterator[Step]:
        waiting = [top]
        while waiting:
            yield (step := waiting.pop())
            waiting += reversed(self._below.get(step, ()))

    def add_step(self, page: Page, step: Step) -> None:
        rule, label = step.rule, f"[{self.numbers[step]}] "
        indent = 2 * min(self._levels[step], _DEEPEST_INDENT)
        result = f"{rule.name}: no value" if step.value is None else f"{rule.name} = {shown(step)}"
        page.gap()
        page.item(label, f"{result}  ({rule.title})" if rule.title else result, indent)
        indent += len(label)
        page.line(self.origin(step), indent)
        for start, pieces in working(step):
            page.item(start, "".join(map(str, pieces)), indent)
        for finding in dict.fromkeys(step.findings):
            page.item(f"{words(finding.fault or 'note')}: ", finding.text, indent)
        others = [below for below in step.inputs if below not in self._below.get(step, ())]
        if elsewhere := [f"{o.rule.name} [{self.numbers[o]}]" for o in others if o in self.numbers]:
            page.item("see ", ", ".join(elsewhere), indent)
        if cut := [other.rule.name for other in others if other not in self.numbers]:
            page.item("deeper: ", ", ".join(dict.fromkeys(cut)), indent)

    def origin(self, step: Step) -> str:
        rule = step.rule
        if step.origin == "given":
            replaced = f"{self._set}, in place of {reference(rule) or 'the rule'}"
            return replaced if self._has_model else "given"
        if step.origin != "rule":
            return "" if step.value is None else _ORIGINS.get(step.origin, f"from {step.origin}")
        source = rule.source and f"source {rule.source}"
        parts = (
            reference(rule),
            "" if rule.pack in self._unmarked else f"from {rule.pack}",
            "nationally determined" * rule.national,
            " ".join(filter(None, (source, rule.evidence and f"({rule.evidence})"))),
        )
        return "; ".join(filter(None, parts))


@dataclass(frozen=True)
class FormulaText:
    """In symbols, or with the values that a step put in their place."""

    expression: Expression
    values: Step | None = None

    def __str__(self) -> str:
        return to_text(self.expression) if self.values is None else self.values.substituted(self.expression)


Pieces = tuple[str | FormulaText, ...]
EQUALS = "= "


def _with_numbers(step: Step, expression: Expression) -> Pieces:
    symbols, numbers = FormulaText(expression), FormulaText(expression, step)
    return (symbols,) if str(symbols) == str(numbers) else (symbols, " = ", numbers)


def working(step: Step) -> Iterator[tuple[str, Pieces]]:
    """Lines, each as a label and its words and formulas. Those labelled EQUALS lead to the value."""
    body, lines = step.rule.body, lines_to_show(step)
    if isinstance(body, SolverCall):
        applied = [line.expression for line in lines]
        for argument in body.arguments:
            expression = argument.formula.expression
            if expression in applied and to_text(expression) != argument.name:
                yield "with ", (f"{argument.name} = ", *_with_numbers(step, expression))
        return
    if isinstance(body, Reduction) and lines:
        yield "", _search(step, body)
    if isinstance(body, Iteration) and lines:
        yield "", ("repeated until it settles",)
    guards = [guard.holds.expression for guard in step.rule.guards]
    for line in lines:
        is_row = step.rule.form == "table" and line.holds and line.expression not in guards
        symbols, numbers = FormulaText(line.expression), FormulaText(line.expression, step)
        if line.role == "condition" and is_row:
            yield "row: ", (symbols,)
        elif line.role == "condition" and not isinstance(body, Reduction):
            answer = {True: "yes", False: "no", None: "not known"}[line.holds]
            adds_numbers = str(numbers) not in (str(symbols), "true", "false")
            yield "if ", (symbols, f": {answer}", *((" (", numbers, ")") if adds_numbers else ()))
        elif line.role == "argument":
            verb = "interpolated at " if isinstance(body, Interpolation) else "with "
            yield verb, _with_numbers(step, line.expression)
    if step.formula is not None:
        forms = list(_with_numbers(step, step.formula)[::2])
        if step.value is not None and str(forms[-1]) not in (step.shown, shown(step)):
            forms.append(shown(step))
        for form in forms if len(forms) > 1 or step.value is None else ():
            yield EQUALS, (form,)


def _search(step: Step, body: Reduction) -> Pieces:
    among = None if body.among is None else FormulaText(body.among.expression)
    if not step.place and body.otherwise is not None and step.formula == body.otherwise.expression:
        return (f"there is no point in the {body.over}", *((" where ", among) if among else ()))
    extreme = "largest" if body.largest else "smallest"
    pieces: Pieces = ("where ", FormulaText(body.criterion.expression), f" is {extreme} over the {body.over}")
    if not body.criterion.names:
        pieces = (f"at any point of the {body.over}",)
    if among is not None:
        pieces += (", among ", among)
    if body.fixed_point:
        pieces += (", as a fixed point",)
    return (*pieces, f": {step.place}") if step.place else pieces
