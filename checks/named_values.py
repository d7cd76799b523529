"""The model's `values` block: results of rules, which stand in for loads, factors and limits."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..engine.evaluation.evaluator import Evaluation
from ..engine.language.kinds import Numeric
from ..engine.language.rules import Evidence, Rule, weakest
from ..engine.packs.catalogue import Catalogue
from ..engine.packs.pack import Pack
from ..engine.tracing.justification import Justification, justify
from ..engine.tracing.retrace import Points
from ..files import Document, InputError, Problem, folded, problem_at, respelt, suggest, validate
from ..model import CombinationEntry, Structure, build_structure
from ..model.findings import KeyPath
from ..model.properties import LIMITS
from ..model.schema import ModelFile, ValueEntry
from ..units import describe, format_quantity, parse_unit
from .overrides import read_given
from .results import SERVICE, CheckResult

_NAME = re.compile(r"[^\W\d]\w*")
_REFERENCE = re.compile(rf"\s*(-?)\s*({_NAME.pattern})\s*")
_LOAD_UNITS = {"F_x": "N", "F_z": "N", "M_y": "Nm", "q_x": "N/m", "q_z": "N/m", "q_normal": "N/m"}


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


def build_with_values(document: Document, catalogue: Catalogue) -> tuple[Structure, tuple[NamedValue, ...]]:
    """The structure has the numbers, and its document keeps the names."""
    if not isinstance(document.data, dict) or "values" not in map(folded, document.data):
        return build_structure(document), ()
    document = respelt(ModelFile, document)
    problems: list[Problem] = []
    values: dict[str, NamedValue] = {}
    entries = validate(dict[str, ValueEntry], document, ("values",))
    for name, entry in entries.items():
        try:
            values[name] = _evaluate(name, entry, document, catalogue)
        except InputError as error:
            problems += error.problems
    numbers: dict[KeyPath, str] = {}
    for path, text, unit in _slots(document.data):
        if not isinstance(text, str) or not (reference := _REFERENCE.fullmatch(text)):
            continue
        minus, name = reference.groups()
        if name not in entries:
            problems.append(problem_at(document, path, f"'values' has no '{name}'.{suggest(name, entries)}"))
        elif (value := values.get(name)) is not None:
            if value.rule.kind != Numeric(wanted := parse_unit(unit).dimension):
                cause = f"expected {describe(wanted)}, but {name} is {value.shown}"
                problems.append(problem_at(document, path, cause))
            numbers[path] = f"{-value.value if minus else value.value!r} {unit}".strip()
            values[name] = replace(value, uses=(*value.uses, path))
    if problems:
        raise InputError(sorted(problems, key=lambda problem: problem.location.line or 0))
    blocks = {path[0] for path in numbers}
    filled = {key: _filled(document.data[key], (key,), numbers) for key in blocks}
    structure = build_structure(replace(document, data=document.data | filled))
    written = structure.document.data | {key: document.data[key] for key in blocks}
    return replace(structure, document=replace(structure.document, data=written)), tuple(values.values())


def _evaluate(name: str, entry: ValueEntry, document: Document, catalogue: Catalogue) -> NamedValue:
    def fault(*causes: str) -> InputError:
        return InputError(problem_at(document, ("values", name), cause) for cause in causes)

    if not _NAME.fullmatch(name):
        raise fault("a name starts with a letter, and has only letters, digits and _")
    pack = catalogue.load(entry.code, document.location("values", name, "code"))
    rule = pack.rule(entry.rule, document.location("values", name, "rule"))
    if not isinstance(rule.kind, Numeric):
        raise fault(f"{rule.name} is not a number")
    given = read_given(pack, entry.given, lambda key: document.location("values", name, "given", key))
    evaluation = Evaluation(pack, given=given)
    value = float(evaluation.value(rule.name).flat[0])
    (justification,) = justify(evaluation, {rule.name: Points(*np.zeros((3, 1), np.intp))}, 1)
    if np.isnan(value):
        raise fault(
            *(f"{rule.name} has no value: {reason}" for reason in justification.reasons or ["no reason"])
        )
    return NamedValue(name, pack, rule, entry.given, value, justification)


def _entries(block: Any) -> list[tuple[Any, Any]]:
    """Nothing for a block of the wrong shape, which the model's schema reports."""
    return list(block.items()) if isinstance(block, dict) else []


def _slots(data: dict[str, Any]) -> Iterator[tuple[KeyPath, Any, str]]:
    """The keys that may hold a name, each with what it holds and the SI unit that it needs."""
    for case, given in _entries(data.get("loads")):
        loads = [((i,), load) for i, load in enumerate(given)] if isinstance(given, list) else [((), given)]
        for index, load in loads:
            for key, text in _entries(load):
                if key in _LOAD_UNITS:
                    yield ("loads", case, *index, key), text, _LOAD_UNITS[key]
    for name, factors in _entries(data.get("combinations")):
        for case, text in _entries(factors):
            if case not in CombinationEntry.model_fields:
                yield ("combinations", name, case), text, ""
    for name, member in _entries(data.get("members")):
        for key, text in _entries(member):
            if key in LIMITS:
                yield ("members", name, key), text, "m"


def _filled(data: Any, path: KeyPath, numbers: Mapping[KeyPath, str]) -> Any:
    """A copy, because YAML aliases share their data."""
    if isinstance(data, dict):
        return {key: _filled(item, (*path, key), numbers) for key, item in data.items()}
    if isinstance(data, list):
        return [_filled(item, (*path, index), numbers) for index, item in enumerate(data)]
    return numbers.get(path, data)


def resting_on(check: CheckResult, values: tuple[NamedValue, ...], structure: Structure) -> CheckResult:
    """The result with the evidence of the values behind its loads, its factors and its limit."""
    if not values or check.evidence is None:
        return check
    combinations = structure.document.data.get("combinations")
    cases = combinations[check.combination] if combinations else (check.combination,)
    behind = {("combinations", check.combination), *(("loads", case) for case in cases)}
    if check.limit_state == SERVICE:
        behind.add(("members", check.member))
    used = [value for value in values if any(path[:2] in behind for path in value.uses)]
    level = weakest((check.evidence, *(value.evidence for value in used)))
    own = check.weakest_rules if check.evidence == level else ()
    labels = (value.label for value in used if value.evidence == level)
    return replace(check, evidence=level, weakest_rules=(*own, *labels))
