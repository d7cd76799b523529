"""What results rest on: the rules reached, evidence, reasons and remarks. Many results in one walk."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from ..evaluation.evaluator import Evaluation
from ..language.arithmetic import Flags, Indices
from ..language.rules import FAULTS_GRAVEST_FIRST, Evidence, Fault, Finding, Rule, weakest
from .retrace import Event, Found, Points, Sourced, Used, retrace


@dataclass(eq=False)
class Justification:
    rules: list[Rule] = field(default_factory=list)  # those whose own body was used
    given: list[str] = field(default_factory=list)
    findings: dict[Finding, None] = field(default_factory=dict)  # an ordered set

    @property
    def fault(self) -> Fault | None:
        found = {finding.fault for finding in self.findings}
        return next((fault for fault in FAULTS_GRAVEST_FIRST if fault in found), None)

    @property
    def notes(self) -> list[str]:
        """The reasons, gravest first, and then the remarks."""
        order = (*FAULTS_GRAVEST_FIRST, None)
        return [finding.text for finding in sorted(self.findings, key=lambda found: order.index(found.fault))]

    @property
    def reasons(self) -> list[str]:
        """The notes without the remarks on values, which say nothing where there is no result."""
        wanted = {finding.text for finding in self.findings if finding.fault or finding.remedy}
        return [text for text in self.notes if text in wanted]

    @property
    def evidence(self) -> Evidence | None:
        return weakest(rule.evidence for rule in self.rules)

    @property
    def weakest_rules(self) -> list[str]:
        level = self.evidence
        return sorted(rule.name for rule in self.rules if level is not None and rule.evidence == level)


class _Histories:
    """What the walk has met for each owner. Thousands of owners have only a few different histories."""

    def __init__(self, owners: int) -> None:
        self._last = np.zeros(owners, np.intp)  # each owner's latest step
        self._steps: list[tuple[int, Rule | Finding | str]] = [(0, "")]  # each with the step before it

    def add(self, met: Rule | Finding | str, owners: Indices) -> None:
        owners = owners[_starts_a_run(owners)]
        before, first = self._last[owners], len(self._steps)
        distinct = sorted(set(before.tolist()))
        self._last[owners] = first + np.searchsorted(distinct, before) if distinct[1:] else first
        self._steps += [(step, met) for step in distinct]

    def justification(self) -> list[Justification]:
        last = self._last.tolist()
        distinct = {step: self._up_to(step) for step in set(last)}
        return [distinct[step] for step in last]

    def _up_to(self, step: int) -> Justification:
        history: list[Rule | Finding | str] = []
        while step:
            step, met = self._steps[step]
            history.append(met)
        history.reverse()
        return Justification(
            [met for met in history if isinstance(met, Rule)],
            [met for met in history if isinstance(met, str)],
            {met: None for met in history if isinstance(met, Finding)},
        )


def justify(
    evaluation: Evaluation, starts: Mapping[str, Points], owners: int, reasons_only: bool = False
) -> list[Justification]:
    """Owners with the same grounds share one object. `reasons_only` passes by all that has a value."""
    histories = _Histories(owners)
    waiting: defaultdict[str, list[Points]] = defaultdict(
        list, {name: [p] for name, p in starts.items() if len(p)}
    )
    for rule, event in walk_down(evaluation, waiting):
        match event:
            case Used(name, points):
                if reasons_only:
                    points = points.where(np.isnan(points.briefly(evaluation.value(name))))
                if len(points):
                    waiting[name].append(points)
            case Found(finding, points):
                histories.add(finding, points.owner)
            case Sourced("rule", points):
                histories.add(rule, points.owner)
            case Sourced("given", points):
                histories.add(evaluation.given_as(rule) or rule.name, points.owner)
            case _:
                pass
    return histories.justification()


def walk_down(evaluation: Evaluation, waiting: dict[str, list[Points]]) -> Iterator[tuple[Rule, Event]]:
    """What happened in each waiting rule, users first. The caller adds the rules that it wants followed."""
    for rule in reversed(list(evaluation.pack.rules.values())):
        if rule.name in waiting:
            for event in retrace(evaluation, rule, merged(waiting.pop(rule.name))):
                yield rule, event


def merged(batches: list[Points]) -> Points:
    batches = list(dict.fromkeys(batches))
    if len(batches) == 1:
        return batches[0]
    owner, variant, row = (
        np.concatenate([getattr(batch, axis) for batch in batches]) for axis in ("owner", "variant", "row")
    )
    row_bits, variant_bits = int(row.max()).bit_length(), int(variant.max()).bit_length()
    key = (owner << variant_bits | variant) << row_bits | row
    key.sort(kind="stable")  # which is quick on batches that are each in order
    key = key[_starts_a_run(key)]
    return Points(
        key >> (variant_bits + row_bits), key >> row_bits & (1 << variant_bits) - 1, key & (1 << row_bits) - 1
    )


def _starts_a_run(numbers: Indices) -> Flags:
    starts = np.empty(len(numbers), bool)
    starts[0] = True
    np.not_equal(numbers[1:], numbers[:-1], out=starts[1:])
    return starts
