"""The model's `values` block: results of rules, which stand in for loads, factors and limits."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..engine.evaluation.evaluator import Evaluation
from ..engine.evaluation.points import Points
from ..engine.language.kinds import Numeric
from ..engine.language.rules import Evidence, Rule, weakest
from ..engine.packs.catalogue import Catalogue
from ..engine.packs.pack import Pack
from ..engine.tracing.justification import Justification, justify
from ..files import InputData, InputError, KeyPath, Problem, suggest
from ..model import Structure, build_structure
from ..model.input.references import VALUE_NAME, read_references
from ..model.schema import ValueEntry
from ..units import describe, format_quantity, parse_unit
from .overrides import read_given
from .results import SERVICE, CheckResult


@dataclass(frozen=True, eq=False)
class NamedValue:
    name: str
    pack: Pack
    rule: Rule
    given: Mapping[str, str]  # as written
    value: float  # in SI
    justification: Justification
    uses: tuple[KeyPath, ...] = ()  # the keys for which it stands

    @property
    def label(self) -> str:
        """Its name among the rules that a result rests on."""
        return f"values.{self.name}"

    @property
    def shown(self) -> str:
        return format_quantity(self.value, self.rule.unit or "")

    @property
    def evidence(self) -> Evidence:
        """A number that the user merely passes through a rule has no source."""
        return self.justification.evidence or "unverified"

    @property
    def remarks(self) -> list[str]:
        weak = self.justification.weakest_rules if self.evidence == "unverified" else []
        return [
            *([f"it rests on the unverified {', '.join(weak)}"] if weak else []),
            *self.justification.notes,
            *(f"{name} is given but not used" for name in self.given if name not in self.justification.given),
            *([] if self.uses else ["nothing in the model uses it"]),
        ]

    def __str__(self) -> str:
        origin = ", ".join(filter(None, (self.pack.code, self.rule.clause, f"evidence {self.evidence}")))
        meaning = self.rule.title or self.rule.name
        return "; ".join((f"{self.label} = {self.shown}: {meaning} ({origin})", *self.remarks))


def build_with_values(source: InputData, catalogue: Catalogue) -> tuple[Structure, tuple[NamedValue, ...]]:
    source, entries, references = read_references(source)
    problems: list[Problem] = []
    values: dict[str, NamedValue] = {}
    for name, entry in entries.items():
        try:
            values[name] = _evaluate(name, entry, source, catalogue)
        except InputError as error:
            problems += error.problems
    numbers: dict[KeyPath, str] = {}
    for path, name, negated, unit in references:
        if name not in entries:
            problems.append(source.problem(path, f"'values' has no '{name}'.{suggest(name, entries)}"))
        elif (value := values.get(name)) is not None:
            if value.rule.kind != Numeric(wanted := parse_unit(unit).dimension):
                cause = f"expected {describe(wanted)}, but {name} is {value.shown}"
                problems.append(source.problem(path, cause))
            numbers[path] = f"{-value.value if negated else value.value!r} {unit}".strip()
            values[name] = replace(value, uses=(*value.uses, path))
    if problems:
        raise InputError.by_line(problems)
    return build_structure(source, numbers), tuple(values.values())


def _evaluate(name: str, entry: ValueEntry, source: InputData, catalogue: Catalogue) -> NamedValue:
    def fault(*causes: str) -> InputError:
        return InputError(source.problem(("values", name), cause) for cause in causes)

    if not VALUE_NAME.fullmatch(name):
        raise fault("a name starts with a letter, and has only letters, digits and _")
    pack = catalogue.load(entry.code, source.location("values", name, "code"))
    rule = pack.rule(entry.rule, source.location("values", name, "rule"))
    if not isinstance(rule.kind, Numeric):
        raise fault(f"{rule.name} is not a number")
    given = read_given(pack, entry.given, lambda key: source.location("values", name, "given", key))
    evaluation = Evaluation(pack, given=given)
    value = float(evaluation.value(rule.name).flat[0])
    (justification,) = justify(evaluation, {rule.name: Points(*np.zeros((3, 1), np.intp))}, 1)
    if np.isnan(value):
        raise fault(
            *(f"{rule.name} has no value: {reason}" for reason in justification.reasons or ["no reason"])
        )
    return NamedValue(name, pack, rule, entry.given, value, justification)


def resting_on(check: CheckResult, values: tuple[NamedValue, ...], structure: Structure) -> CheckResult:
    """The result with the evidence of the values behind its loads, its factors and its limit."""
    if not values or check.evidence is None:
        return check
    cases = structure.combinations[check.combination].cases
    behind = {("combinations", check.combination), *(("loads", case) for case in cases)}
    if check.limit_state == SERVICE:
        behind.add(("members", check.member))
    used = [value for value in values if any(path[:2] in behind for path in value.uses)]
    level = weakest((check.evidence, *(value.evidence for value in used)))
    own = check.weakest_rules if check.evidence == level else ()
    labels = (value.label for value in used if value.evidence == level)
    return replace(check, evidence=level, weakest_rules=(*own, *labels))
