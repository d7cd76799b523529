"""One rule on given values, with no model."""

from collections.abc import Iterator, Mapping

import numpy as np

from ..checks.explain.derivation import Derivation, derive_rule
from ..checks.overrides import input_notes, read_given
from ..engine.evaluation.evaluator import Evaluation
from ..engine.language.rules import Rule, SolverCall
from ..engine.packs.pack import Pack
from ..files import InputError, Location, Problem, spelt_as
from .arguments import FilePaths, catalogue_with
from .explain import Explanation


def evaluate(
    code: str, quantity: str, given: Mapping[str, str | float | bool], *, rules: FilePaths = ()
) -> Explanation:
    """Evaluate one rule. Dimensional values are text with a unit, such as `"630.7 kN"`.

    Missing inputs raise InputError. Where the rule does not apply, `value` is None and `reasons` says why.
    """
    pack = catalogue_with(rules).load(code, Location("code"))
    quantity, texts = spelt_as(quantity, pack.rules), {}
    for typed, value in given.items():
        if (name := spelt_as(typed, pack.rules)) in texts:
            raise InputError.at(Location(typed), f"{name} is given twice")
        texts[name] = str(value)
    derivation = derive_rule(pack, quantity, texts)
    if derivation.step.value is None and derivation.justification.fault == "missing":
        raise InputError(Problem(Location(quantity), text) for text in _missing(pack, derivation, texts))
    notes = input_notes(pack, read_given(pack, texts, Location), Location)
    return Explanation("", (*map(str, notes), *derivation.notes), ((derivation, pack),))


def _missing(pack: Pack, derivation: Derivation, texts: Mapping[str, str]) -> Iterator[str]:
    evaluation = Evaluation(pack, given=read_given(pack, texts, Location))
    top = derivation.step.rule

    def undefined(name: str) -> bool:
        return bool(np.isnan(evaluation.value(name)).all())

    # A condition without a value hides the cases behind it from the trace, so their inputs are sought too.
    unknown = [top]
    for rule in unknown:
        if not _is_input(rule):
            unknown += [pack.rules[n] for n in rule.uses if undefined(n) and pack.rules[n] not in unknown]
    steps = list(derivation.step.walk())
    inputs, met = [rule for rule in unknown if _is_input(rule)], {step.rule for step in steps}
    lacking = {finding: step.rule for step in steps if step.rule in inputs for finding in step.findings}
    for finding in derivation.justification.findings:
        if finding.fault == "missing":
            yield finding.text + (f" ({_describe(lacking[finding])})" if finding in lacking else "")
    if later := [rule.name for rule in inputs if rule not in met]:
        yield f"depending on the case, it also needs {', '.join(later)}"
    direct = [name for name in top.uses if undefined(name)]
    if not _is_input(top) and not all(_is_input(pack.rules[name]) for name in direct):
        yield f"or give what it uses directly: {', '.join(direct)}"


def _is_input(rule: Rule) -> bool:
    return rule.body is None or isinstance(rule.body, SolverCall)


def _describe(rule: Rule) -> str:
    form = f"one of {', '.join(rule.choices)}" if rule.choices else rule.unit and f"such as 1 {rule.unit}"
    return "; ".join(filter(None, (rule.title, form))) or "a number"
