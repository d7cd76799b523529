"""What results rest on: the rules reached, evidence, reasons and remarks. Many results in one walk."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np

from ..evaluation.evaluator import Evaluation
from ..evaluation.points import Points
from ..evaluation.retrace import Retrace
from ..language.arithmetic import Flags, Indices
from ..language.rules import FAULTS_GRAVEST_FIRST, Evidence, Fault, Finding, Rule, weakest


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


class _LinkedLists:
    """What each owner has met. Thousands of owners meet only a few different things, so they share links."""

    def __init__(self, owners: int) -> None:
        self._last = np.zeros(owners, np.intp)  # each owner's latest link
        self._links: list[tuple[int, Rule | Finding | str]] = [(0, "")]  # each with the link before it

    def add(self, met: Rule | Finding | str, owners: Indices) -> None:
        owners = owners[_starts_a_run(owners)]
        before, first = self._last[owners], len(self._links)
        distinct = sorted(set(before.tolist()))
        self._last[owners] = first + np.searchsorted(distinct, before) if distinct[1:] else first
        self._links += [(link, met) for link in distinct]

    def justifications(self) -> list[Justification]:
        last = self._last.tolist()
        distinct = {link: self._up_to(link) for link in set(last)}
        return [distinct[link] for link in last]

    def _up_to(self, link: int) -> Justification:
        items: list[Rule | Finding | str] = []
        while link:
            link, met = self._links[link]
            items.append(met)
        items.reverse()
        return Justification(
            [met for met in items if isinstance(met, Rule)],
            [met for met in items if isinstance(met, str)],
            {met: None for met in items if isinstance(met, Finding)},
        )


def justify(
    evaluation: Evaluation,
    starts: Mapping[str, Points],
    owners: int,
    reasons_only: bool = False,
    amend: Callable[[Retrace], None] = lambda _: None,
) -> list[Justification]:
    """One for each owner; those that are alike are one object.

    `reasons_only` passes by all that has a value. `amend` may change what each rule reports.
    """
    met = _LinkedLists(owners)
    waiting = defaultdict(list, {name: [points] for name, points in starts.items() if points})
    for rule in reversed(list(evaluation.pack.rules.values())):  # each before those that it uses
        if rule.name in waiting:
            amend(record := evaluation.retrace(rule, _merged(waiting.pop(rule.name))))
            for name, points in record.inputs:
                if followed := (points.where(record.undefined(points, name)) if reasons_only else points):
                    waiting[name].append(followed)
            if points := record.origins.get("rule") or record.origins.get("given"):
                met.add(evaluation.given_as(rule) or rule, points.owner)
            for finding, points in record.findings:
                met.add(finding, points.owner)
    return met.justifications()


def _merged(batches: list[Points]) -> Points:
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
