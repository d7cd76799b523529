"""The verdict of one code on every row of a table."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.evaluation.points import Points
from ...engine.language.vocabulary import Grouping
from ...engine.packs.pack import Pack
from ...engine.tracing.justification import justify
from ...engine.tracing.trace import trace
from ..explain.derivation import Derivation, justify_step
from ..results import ANSWERS, CodeChecks, Reason
from ..verdicts.judgement import Decision, Decisions, judge
from ..verdicts.measures import Utilisations
from ..verdicts.models import remarks_holding
from ..verdicts.notes import sentence
from ..verdicts.requirements import Requirements
from .kinds import BlockMembers, Given, RowKinds, constants
from .member_types import collapsed
from .members import Members
from .subject import ORIGIN, TableRows

NO_CHECK = -1


class RowVerdict(NamedTuple):
    status: str  # pass, fail, incomplete or error
    reasons: Sequence[Reason] = ()
    unstable: int = NO_CHECK  # the check that finds no equilibrium
    relied_on: Sequence[str] = ()  # the checks that decide or waive a requirement

    @property
    def notes(self) -> list[str]:
        return [*dict.fromkeys(map(sentence, self.reasons))]


class TableVerdicts:
    """Filled block by block. Rows that are never checked keep the first decision, which is an error."""

    def __init__(
        self, pack: Pack, members: Members, given: Given, methods: Sequence[str], strict: bool
    ) -> None:
        self.pack, self._members, self._given, self._strict = pack, members, given, strict
        self._kinds = RowKinds(Requirements(pack, False, methods), members)
        self.checks, count = self._kinds.checks, len(members.member_type)
        self.utilisation = np.full(count, np.nan)
        self.governing = np.full(count, NO_CHECK)  # into `checks`
        self.decision = np.zeros(count, np.intp)  # into `decisions`
        self.decisions = [RowVerdict("error")]
        self.used: set[str] = set()  # the rules that were needed
        self._numbers: dict[Decision, int] = {}

    def _given_for(self, rows: TableRows) -> Given:
        """The rows agree in which of these they give."""
        return {
            name: collapsed(rows.spread(values[rows.rows])) if isinstance(values, np.ndarray) else values
            for name, values in self._given.items()
            if not isinstance(values, np.ndarray) or not np.isnan(values[rows.rows[0]])
        }

    def add(self, rows: TableRows) -> None:
        block = BlockMembers(self._kinds, rows, self._given_for(rows))
        decisions = _with_evidence(block, judge(block)) if self._strict else judge(block)
        kinds, kind = decisions.kinds, decisions.kind
        numbers = np.zeros(len(kinds), np.intp)
        for number in np.flatnonzero(np.bincount(kind)):
            if kinds[number] not in self._numbers:
                self._numbers[kinds[number]] = len(self.decisions)
                self.decisions.append(self._row_verdict(kinds[number]))
            numbers[number] = self._numbers[kinds[number]]
        worst, governing = np.full(len(kind), -1.0), np.full(len(kind), NO_CHECK)
        for check, name in enumerate(self.checks):
            if (counted := decisions.counting(name)).any():
                largest = block.largest(block.evaluation.value(name))
                worse = counted & (largest > worst)
                np.copyto(worst, largest, where=worse)
                governing[worse] = check
        unstable = np.array([self.decisions[number].unstable for number in numbers])[kind]
        self.decision[rows.rows] = numbers[kind]
        self.governing[rows.rows] = np.where(unstable == NO_CHECK, governing, unstable)
        self.utilisation[rows.rows] = np.where((unstable == NO_CHECK) & (worst >= 0), worst, np.nan)
        self.used.update(block.evaluation.evaluated, block.evaluation.shared.evaluation.evaluated)

    def _row_verdict(self, decision: Decision) -> RowVerdict:
        if negative := [each.rule for each in decision.results if (each.utilisation or 0) < 0]:
            return RowVerdict("error", [Reason("negative", rules=(negative[0],))])
        code = CodeChecks(self.pack.code, self.pack.title, tuple(decision.results), self._strict)
        worst, relied_on = code.governing, [each.rule for each in code.relied_on]
        if worst is None:
            return RowVerdict("incomplete", [Reason("no_check")], NO_CHECK, relied_on)
        if decision.unread or (code.verdict == "incomplete" and not decision.not_passed):
            reasons = decision.unread or [Reason("unverified", rules=code.unverified)]
            return RowVerdict("incomplete", reasons, NO_CHECK, relied_on)
        # The rows of one kind share no figure, and a table shows no remarks on values.
        reasons = [
            reason._replace(utilisation=None)
            for each in decision.results
            if each.rule in (decision.not_passed or decision.counted)
            for reason in each.reasons
            if each.utilisation is None or reason.kind != "rule"
        ]
        unstable = self.checks.index(worst.rule) if worst.status == "unstable" else NO_CHECK
        return RowVerdict(code.verdict, reasons, unstable, relied_on)

    @property
    def remarks(self) -> list[str]:
        """Those of the retried safeguards that hold for any row."""
        evaluation = Evaluation(self.pack, self._members.types, constants(self._given))
        remarks = [each for name in self._kinds.required.retried for each in self.pack.rules[name].remarks]
        return [text for text, _ in remarks_holding(evaluation, remarks)]

    def derive(self, rows: TableRows) -> Derivation:
        """The governing check of a single row, or the one that keeps it from passing."""
        given, sections = self._given_for(rows), np.arange(rows.sections)
        decisions = judge(BlockMembers(self._kinds, rows, given))
        evaluation = Evaluation(self.pack, rows, given)
        evaluation.origin = ORIGIN
        results = tuple(
            Utilisations(evaluation, each.rule, sections, Grouping(0 * sections)).result(each, 0, 0, "")
            for each in decisions.kinds[decisions.kind[0]].results
        )
        code = CodeChecks(self.pack.code, self.pack.title, results)
        blocked = [each for each in results if each.decides and each.status not in ANSWERS]
        check = blocked[0] if blocked and code.verdict == "incomplete" else code.governing or results[0]
        step = trace(evaluation, check.rule, row=max(check.address.row, 0))
        justification = justify_step(evaluation, step)
        return Derivation(self.pack.code, step, justification, check, rows.place(step.row), in_table=True)


def _with_evidence(block: BlockMembers, decisions: Decisions) -> Decisions:
    """Rows of one kind may come by their values through different rules, so each pass is traced."""
    passing, starts = decisions.where(lambda each: not each.not_passed and not each.unread), {}
    for name in block.required.checks:
        waives = decisions.where(partial(_waives, name))
        if len(row := np.flatnonzero(passing & (waives | decisions.counting(name)))):
            # A waiver has no value anywhere, and rests on all its sections.
            found = np.nan_to_num(block.by_row(block.evaluation.value(name))[row], nan=-1.0)
            worst = np.arange(found.shape[1]) == found.argmax(axis=1, keepdims=True)
            index, section = np.nonzero(worst | (found < 0).all(axis=1, keepdims=True))
            starts[name] = Points(row[index], np.zeros_like(index), row[index] * found.shape[1] + section)
    justifications = justify(block.evaluation, starts, len(passing))
    weak = [each for each in dict.fromkeys(justifications) if each.evidence == "unverified"]
    numbers: dict[tuple[str, ...], int] = {}
    number_of = {each: numbers.setdefault(tuple(each.weakest_rules), len(numbers)) for each in weak}
    of_rows = np.array([number_of.get(each, -1) for each in justifications])
    for names, number in numbers.items():
        decisions = decisions.amended(of_rows == number, partial(_resting_on_unverified, names))
    return decisions


def _waives(check: str, decision: Decision) -> bool:
    return any(each.waives and each.rule == check for each in decision.results)


def _resting_on_unverified(rules: tuple[str, ...], decision: Decision) -> Decision:
    return Decision([replace(each, evidence="unverified", weakest_rules=rules) for each in decision.results])
