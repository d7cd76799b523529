"""The verdict of one code on every row. Rows of one kind share a decision, made as for a model."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.language.arithmetic import Flags, Indices, Values
from ...engine.language.rules import Check
from ...engine.packs.pack import Pack
from ...engine.tracing.justification import Justification, justify
from ...engine.tracing.retrace import Points
from ...engine.tracing.trace import trace
from ..explain.derivation import Derivation
from ..results import ANSWERS, LIMIT, Address, CheckResult, CodeResult
from ..verdicts.decision import decide_member, roles_in_groups, with_binding_checks
from ..verdicts.members import requirements_of, status_of, without_idle_safeguards
from ..verdicts.round_off import SHARE
from ..verdicts.unread import COMPRESSION, MOMENT, SECOND_ORDER, SHEAR, TENSION, find_unread, reason
from .blocks import BLOCK
from .evaluation import RowEvaluation, SharedRules
from .grouping import distinct
from .member_types import MemberTypes, collapsed
from .members import Members
from .reasons import Paths, find_reasons
from .subject import NO_RESTRAINT, ORIGIN, TableRows

NO_CHECK = -1
_FIGURE = re.compile(r"(?<=fails) at [0-9.]+$")
_MOST_REASONS = 3


@dataclass(frozen=True)
class Decision:
    """What holds for all rows of one kind."""

    status: str  # pass, fail, incomplete or error
    counted: tuple[bool, ...]  # for each check, whether it decides with a value
    unstable: int  # the check that finds no equilibrium, or NO_CHECK
    notes: tuple[str, ...]
    waivers: tuple[str, ...] = ()  # the checks that waive a requirement
    relied_on: tuple[str, ...] = ()  # these, and all that decide


class CodeVerdicts:
    """Filled block by block. Rows that are never checked keep the first decision, which is an error."""

    def __init__(
        self,
        pack: Pack,
        members: Members,
        given: Mapping[str, Values | float],
        methods: Sequence[str],
        strict: bool,
    ) -> None:
        self._strict = strict
        self.pack, self._members, self._given, self._methods = pack, members, given, methods
        self._requirements = requirements_of(pack, service=False)
        names = with_binding_checks(pack, self._requirements)
        # Stability wins a tie with strength.
        self.checks = sorted(names, key=lambda name: self.check(name).limit_state == "strength")
        count = len(members.build)
        self.utilisation = np.full(count, np.nan)
        self.governing = np.full(count, NO_CHECK)  # into `checks`
        self.decision = np.zeros(count, np.intp)  # into `decisions`
        self.decisions = [Decision("error", (False,) * len(names), NO_CHECK, ())]
        self.used: set[str] = set()  # the rules that were needed
        self._kinds: dict[tuple[int, int], int] = {}
        self._shared: tuple[object, SharedRules] | None = None

    def check(self, name: str) -> Check:
        return self.pack.rules[name].check or Check("", "")

    def _given_for(self, rows: TableRows) -> dict[str, Values | float]:
        """The rows agree in which of these they give."""
        return {
            name: collapsed(rows.spread(values[rows.rows])) if isinstance(values, np.ndarray) else values
            for name, values in self._given.items()
            if not isinstance(values, np.ndarray) or not np.isnan(values[rows.rows[0]])
        }

    def _evaluation(self, rows: TableRows) -> RowEvaluation:
        given = self._given_for(rows)
        constants = {name: value for name, value in given.items() if isinstance(value, float)}
        builds, build = np.arange(self._members.build.max() + 1), rows.builds
        if len(builds) > BLOCK:
            builds, build = np.unique(rows.builds, return_inverse=True)
        key = (tuple(given), builds.tobytes())
        if self._shared is None or self._shared[0] != key:
            varying = given.keys() - constants.keys()
            self._shared = (
                key,
                SharedRules(self.pack, MemberTypes(self._members.inputs, builds), constants, varying),
            )
        return RowEvaluation(self.pack, rows, given, self._shared[1], build)

    def add(self, rows: TableRows, group: int) -> None:
        """Blocks of one `group` have the same columns filled."""
        evaluation = self._evaluation(rows)
        values = self._values(evaluation, rows)
        largest = values[:, :, 0] if rows.sections == 1 else np.fmax.reduce(values, axis=2)
        paths = Paths(evaluation)
        for name, each in zip(self.checks, values, strict=True):
            paths.mark(each.ravel() > LIMIT, name, "fails")
            paths.mark(each.ravel() < 0, name, "negative")
            for number, proviso in enumerate((*self.pack.rules[name].decides, *self.pack.rules[name].binds)):
                holds = evaluation.calculate(proviso.when)[0]
                paths.mark(holds == 1, name, "holds", number)
                paths.mark(holds == 0, name, "does not hold", number)
        of_rows = paths.signatures(self.checks)
        signatures = np.unique(of_rows[np.append(True, of_rows[1:] != of_rows[:-1])])  # most come in runs
        kind = signatures.searchsorted(of_rows)
        keys = [(group, signature) for signature in signatures.tolist()]
        if fresh := [number for number, key in enumerate(keys) if key not in self._kinds]:
            example = np.empty(len(keys), np.intp)
            example[kind] = np.arange(len(kind))
            reasons = find_reasons(evaluation, *self._starts(values, example[fresh]))
            for number, results in zip(
                fresh, self._results(evaluation, values, example[fresh], reasons), strict=True
            ):
                self._kinds[keys[number]] = len(self.decisions)
                self.decisions.append(self._decision(results))
        numbers = np.array([self._kinds[key] for key in keys])
        decisions = [self.decisions[number] for number in numbers]
        counted = np.array([decision.counted for decision in decisions])
        worst, governing = np.full(len(kind), -1.0), np.full(len(kind), NO_CHECK)
        for check in np.flatnonzero(counted.any(axis=0)):
            worse = counted[:, check][kind] & (largest[check] > worst)
            np.copyto(worst, largest[check], where=worse)
            governing[worse] = check
        unstable = np.array([decision.unstable for decision in decisions])[kind]
        self.decision[rows.rows] = numbers[kind]
        self.governing[rows.rows] = np.where(unstable == NO_CHECK, governing, unstable)
        self.utilisation[rows.rows] = np.where((unstable == NO_CHECK) & (worst >= 0), worst, np.nan)
        passes = np.array([decision.status == "pass" for decision in decisions])
        if self._strict:
            waivers = np.array([[name in each.waivers for name in self.checks] for each in decisions])
            self._bar_unverified(evaluation, values, ((counted | waivers) & passes[:, None])[kind])
        deciding = {
            self.checks[check]: counted[:, check][kind] & (largest[check] > 0)
            for check in np.flatnonzero(counted.any(axis=0))
        }
        self._bar_unread(evaluation, passes[kind], deciding)
        self.used.update(evaluation.evaluated, self._shared[1].evaluation.evaluated if self._shared else ())

    def _bar_unread(self, evaluation: RowEvaluation, passes: Flags, deciding: Mapping[str, Flags]) -> None:
        rows = evaluation.rows
        # Round-off is gone from these already.
        N, V, M, M_II = (self._members.values[name][rows.rows] for name in ("N", "V", "M", "M_II"))
        acting = {COMPRESSION: N < 0, TENSION: N > 0, SHEAR: np.abs(V) > 0, MOMENT: M > 0}
        acting[SECOND_ORDER] = M_II > (1 + SHARE) * M

        def largest(values: Values) -> Values:
            return np.fmax.reduce(np.broadcast_to(values, len(N) * rows.sections).reshape(len(N), -1), axis=1)

        if unread := find_unread(evaluation, passes, deciding, largest, acting.__getitem__):
            firsts, kind = distinct([each.astype(np.intp) for each in unread.values()], len(N))
            for number, row in enumerate(firsts.tolist()):
                if notes := tuple(reason(force) for force, found in unread.items() if found[row]):
                    self.decision[rows.rows[kind == number]] = len(self.decisions)
                    self.decisions.append(replace(self.decisions[0], status="incomplete", notes=notes))

    def _bar_unverified(self, evaluation: RowEvaluation, values: Values, relied_on: Flags) -> None:
        """`relied_on` is (row, check). Rows of one kind may come by their values through different rules."""
        starts: dict[str, Points] = {}
        for check, name in enumerate(self.checks):
            if len(row := np.flatnonzero(relied_on[:, check])):
                # A waiver has no value anywhere, and rests on all its sections.
                found = np.nan_to_num(values[check, row], nan=-1.0)
                worst = np.arange(found.shape[1]) == found.argmax(axis=1)[:, None]
                index, section = np.nonzero(worst | (found < 0).all(axis=1)[:, None])
                row = row[index]
                starts[name] = Points(row, np.zeros_like(row), row * values.shape[2] + section)
        justification = justify(evaluation, starts, len(relied_on))
        barred: dict[Justification, int] = {}
        for each in dict.fromkeys(justification):
            if each.evidence == "unverified":
                barred[each] = len(self.decisions)
                note = f"the result rests on unverified rules: {', '.join(each.weakest_rules)}"
                self.decisions.append(replace(self.decisions[0], status="incomplete", notes=(note,)))
        for row, each in zip(evaluation.rows.rows.tolist(), justification, strict=True):
            if each in barred:
                self.decision[row] = barred[each]

    def _values(self, evaluation: Evaluation, rows: TableRows) -> Values:
        """(check, row, section)"""
        size = len(rows.rows) * rows.sections
        values = [np.broadcast_to(evaluation.value(name)[0], size) for name in self.checks]
        return np.stack(values).reshape(len(values), -1, rows.sections)

    def _starts(self, values: Values, rows: Indices) -> tuple[dict[str, Points], int]:
        """The sections without a value, with an owner for each of these rows and each check."""
        starts: dict[str, Points] = {}
        for check, name in enumerate(self.checks):
            row, section = np.nonzero(np.isnan(values[check, rows]))
            owner = row * len(self.checks) + check
            starts[name] = Points(owner, np.zeros_like(row), rows[row] * values.shape[2] + section)
        return starts, len(rows) * len(self.checks)

    def _results(
        self, evaluation: Evaluation, values: Values, rows: Indices, reasons: list[Justification]
    ) -> Iterator[list[CheckResult]]:
        ranked = np.nan_to_num(values[:, rows], nan=-np.inf)
        worst, sections = ranked.max(axis=2).T.tolist(), ranked.argmax(axis=2).T.tolist()
        size = values.shape[2]
        chosen = (rows[:, None] * size + np.arange(size)).ravel()
        starts = np.arange(len(rows)) * size
        roles = {name: roles_in_groups(evaluation, name, chosen, starts) for name in self.checks}
        for number in range(len(rows)):
            found = {
                name: self._judge(name, value, section, reasons[number * len(self.checks) + check])
                for check, (name, value, section) in enumerate(
                    zip(self.checks, worst[number], sections[number], strict=True)
                )
            }
            own = {name: each[number] for name, each in roles.items()}
            yield without_idle_safeguards(
                decide_member(found, self._requirements, self._methods, own), self.pack
            )

    def _judge(
        self, name: str, value: float, section: int, undefined: Justification
    ) -> tuple[CheckResult, bool]:
        fault, check = undefined.fault, self.check(name)
        status = status_of(None if value == -np.inf else value, fault)
        # Lesser reasons, such as that another method needs a model, only distract from the gravest.
        lesser = {"not_required", "not_applicable"} - {fault}
        notes = [
            finding.text for finding in undefined.findings if finding.fault and finding.fault not in lesser
        ]
        has_value = status in ("pass", "fail")
        result = CheckResult(
            limit_state=check.limit_state,
            method=check.method,
            member="",
            combination="of the row",
            clause=self.pack.rules[name].clause,
            utilisation=value if has_value else None,
            evidence=None,
            decides=False,
            status=status,
            notes=() if has_value else tuple(map(_in_a_table, notes[:_MOST_REASONS])),
            rule=name,
            s=None,
            weakest_rules=(),
            overridden=(),
            address=Address(0, section, frozenset()),
        )
        return result, not has_value and fault == "not_required"

    def _decision(self, results: list[CheckResult]) -> Decision:
        if negative := [each.rule for each in results if (each.utilisation or 0) < 0]:
            return replace(self.decisions[0], notes=(f"rule {negative[0]}: the utilisation is negative",))
        code = CodeResult(self.pack.code, self.pack.title, tuple(results))
        deciding = [each for each in results if each.decides]
        counted = {each.rule for each in deciding if each.utilisation is not None}
        worst = code.governing
        telling = deciding if code.verdict == "pass" else [each for each in deciding if each.status != "pass"]
        notes = [_FIGURE.sub("", note) for each in telling for note in each.notes]
        return Decision(
            code.verdict,
            tuple(name in counted for name in self.checks),
            self.checks.index(worst.rule) if worst and worst.status == "unstable" else NO_CHECK,
            tuple(dict.fromkeys(notes)) if deciding else ("the code asks for no check of this member",),
            tuple(each.rule for each in results if each.waives),
            tuple(each.rule for each in code.relied_on),
        )

    def derive(self, rows: TableRows) -> Derivation:
        """The governing check of a single row, or the one that keeps it from passing."""
        evaluation = Evaluation(self.pack, rows, self._given_for(rows))
        evaluation.origin = ORIGIN
        values, first = self._values(evaluation, rows), np.zeros(1, np.intp)
        (results,) = self._results(
            evaluation, values, first, justify(evaluation, *self._starts(values, first))
        )
        code = CodeResult(self.pack.code, self.pack.title, tuple(results))
        blocked = [each for each in results if each.decides and each.status not in ANSWERS]
        check = blocked[0] if blocked and code.verdict == "incomplete" else code.governing or results[0]
        section = check.address.row
        if check.utilisation is None:
            section = int(np.isnan(values[self.checks.index(check.rule), 0]).argmax())
        (justification,) = justify(evaluation, {check.rule: Points(first, first, first + section)}, 1)
        step = trace(evaluation, check.rule, row=section)
        return Derivation(self.pack.code, step, justification, check, rows.place(section), in_table=True)


def _in_a_table(note: str) -> str:
    """The packs word this reason for a model file."""
    return NO_RESTRAINT.text if "out_of_plane" in note else note
