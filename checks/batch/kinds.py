"""Sorts the rows of a table into kinds, so that one example of each is decided as a model's member is."""

from collections.abc import Iterator, Mapping
from functools import lru_cache, partial, reduce

import numpy as np

from ...engine.language.arithmetic import Flags, Indices, Values
from ...engine.language.expressions import Expression, Name, Operation
from ...engine.language.rules import Cases, Finding
from ...engine.language.vocabulary import Grouping
from ...engine.packs.pack import Pack
from ...engine.tracing.justification import Justification
from ..results import LIMIT
from ..verdicts.judgement import Decision, Decisions, decide_members
from ..verdicts.measures import Utilisations, justify_members
from ..verdicts.requirements import Requirements
from ..verdicts.round_off import SHARE
from ..verdicts.unread import COMPRESSION, SECOND_ORDER, TENSION, Force
from .blocks import BLOCK
from .evaluation import MemberTypeRules, RowEvaluation
from .member_types import MemberTypes
from .members import Members
from .reasons import ReasonSignatures, find_reasons
from .subject import NO_RESTRAINT, TableRows

Given = Mapping[str, Values | float]
_MOST_REASONS = 3


def constants(given: Given) -> dict[str, float]:
    return {name: value for name, value in given.items() if isinstance(value, float)}


class RowKinds:
    """What the blocks of one table share under one code: the decisions so far, and the rules on sections."""

    def __init__(self, required: Requirements, members: Members) -> None:
        self.required, self.members = required, members
        checks = required.checks  # stability goes first, and so wins a tie with strength
        self.checks = sorted(checks, key=lambda name: checks[name].limit_state == "strength")
        self._known: dict[tuple[object, ...], Decision] = {}
        self._shared: dict[tuple[object, ...], MemberTypeRules] = {}

    def evaluation(self, rows: TableRows, given: Given) -> RowEvaluation:
        numbers, type_of = self.members.types.numbers, rows.numbers
        if len(numbers) > BLOCK:
            numbers, type_of = np.unique(rows.numbers, return_inverse=True)
        pack, key = self.required.pack, (*given, numbers.tobytes())
        if key not in self._shared:
            fixed = constants(given)
            shared = MemberTypeRules(
                pack, MemberTypes(rows.inputs, numbers), fixed, given.keys() - fixed.keys()
            )
            # The one before is kept, since a block and its second trial take turns.
            self._shared = dict([*self._shared.items()][-1:]) | {key: shared}
        return RowEvaluation(pack, rows, given, self._shared[key], type_of)

    def decide(self, evaluation: RowEvaluation, given: Given) -> Decisions:
        of_rows = self._signatures(evaluation)
        signatures = np.unique(of_rows[np.append(True, of_rows[1:] != of_rows[:-1])])  # most come in runs
        kind = signatures.searchsorted(of_rows)
        keys = [(evaluation.rows.sections, *given, signature) for signature in signatures.tolist()]
        if fresh := [number for number, key in enumerate(keys) if key not in self._known]:
            example = np.empty(len(keys), np.intp)
            example[kind] = np.arange(len(kind))
            found = self._decide_examples(evaluation, example[fresh])
            self._known |= {keys[n]: found.kinds[k] for n, k in zip(fresh, found.kind, strict=True)}
        return Decisions([self._known[key] for key in keys], kind)

    def _signatures(self, evaluation: RowEvaluation) -> np.ndarray:
        paths = ReasonSignatures(evaluation)
        for name in self.checks:
            rule, values = evaluation.pack.rules[name], evaluation.value(name)[0]
            paths.mark(values > LIMIT, name, "fails")
            paths.mark(values < 0, name, "negative")
            for number, proviso in enumerate((*rule.decides, *rule.binds)):
                holds = evaluation.calculate(proviso.when)[0]
                paths.mark(holds == 1, name, "holds", number)
                paths.mark(holds == 0, name, "does not hold", number)
        return paths.signatures(self.checks)

    def _decide_examples(self, evaluation: RowEvaluation, rows: Indices) -> Decisions:
        size = evaluation.rows.sections
        sections = (rows[:, None] * size + np.arange(size)).ravel()
        members = Grouping(np.arange(len(sections)) // size)
        checks = {name: Utilisations(evaluation, name, sections, members) for name in self.checks}
        justifications = justify_members(checks, partial(find_reasons, evaluation), undefined_only=True)
        causes = partial(_causes, evaluation.pack)
        return decide_members(self.required, len(rows), checks, justifications, "of the row", causes, False)


class BlockMembers:
    """A block of rows as `judge` takes them."""

    connected = False

    def __init__(self, kinds: RowKinds, rows: TableRows, given: Given) -> None:
        self.required, self._kinds, self._rows, self._given = kinds.required, kinds, rows, given
        self.evaluation = kinds.evaluation(rows, given)
        self.decisions = kinds.decide(self.evaluation, given)

    def with_given(self, values: Given) -> "BlockMembers":
        return BlockMembers(self._kinds, self._rows, {**self._given, **values})

    def by_row(self, values: np.ndarray) -> np.ndarray:
        """(row, section)"""
        count, size = len(self._rows.rows), self._rows.sections
        return np.broadcast_to(values, (1, count * size)).reshape(count, size)

    def largest(self, values: np.ndarray) -> np.ndarray:
        return reduce(np.fmax, self.by_row(values).T)  # numpy is slow along so short an axis

    def carry(self, force: Force) -> Flags:
        """Round-off is gone from a table's forces already."""
        values, M = (self._kinds.members.values[name][self._rows.rows] for name in (force.quantity, "M"))
        if force in (COMPRESSION, TENSION):
            return values < 0 if force == COMPRESSION else values > 0
        return np.abs(values) > ((1 + SHARE) * M if force == SECOND_ORDER else 0)


def _causes(pack: Pack, undefined: Justification) -> list[str]:
    """Lesser reasons, such as that another method needs a model, only distract from the gravest."""
    lesser = {None, "not_required", "not_applicable"} - {undefined.fault or "missing"}
    findings = [each for each in undefined.findings if each.fault not in lesser][:_MOST_REASONS]
    return [(NO_RESTRAINT if each in _for_lack_of_restraint(pack) else each).text for each in findings]


@lru_cache(maxsize=64)
def _for_lack_of_restraint(pack: Pack) -> set[Finding]:
    """What the pack's cases say of a structure that lists no restraints. They word it for a model file."""

    def terms(condition: Expression) -> Iterator[Expression]:
        if isinstance(condition, Operation) and condition.operator == "and":
            yield from (term for operand in condition.operands for term in terms(operand))
        yield condition

    rules = pack.rules.values()
    lacking = {Operation("not", (Name(rule.name),)) for rule in rules if rule.input == "structure.restrained"}
    return {
        case.then
        for rule in rules
        for case in (rule.body.cases if isinstance(rule.body, Cases) else ())
        if isinstance(case.then, Finding) and case.then.fault == "missing"
        if case.when and not lacking.isdisjoint(terms(case.when.expression))
    }
