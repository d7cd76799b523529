"""The audit of packs: what each rule must state, and what a pack covers."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Literal

from ...files import InputError, Location, Problem, suggest
from ..language.expressions import Name
from ..language.parser import parse_formula
from ..language.rules import Cases, Evidence, Formula, Rule, SolverCall, weakest
from ..packs.catalogue import Catalogue
from ..packs.graph import closure
from ..packs.pack import Pack
from .cases import CaseProof, UndecidedError
from .clauses import clause_order, reach_of_checks, within
from .examples import Branch, ExampleCoverage, run_examples

FaultKind = Literal["load", "clause", "source", "evidence", "example", "unreached", "gap", "shadowed", "dead"]
NoticeKind = Literal["unused", "omitted_choice", "private_name"]


@dataclass(frozen=True)
class AuditEntry:
    """A fault, or a notice that does not fail the audit."""

    kind: FaultKind | NoticeKind
    rule: str | None
    problem: Problem


@dataclass(frozen=True)
class ClauseCoverage:
    clause: str | None
    rules: tuple[str, ...]
    evidence: Evidence | None  # the weakest among those rules
    checks: tuple[str, ...]  # those that can reach them
    not_covered: str | None


@dataclass(frozen=True)
class PackAudit:
    code: str
    faults: tuple[AuditEntry, ...]
    title: str | None = None  # None if the pack does not load
    notices: tuple[AuditEntry, ...] = ()
    coverage: tuple[ClauseCoverage, ...] = ()
    unverified: tuple[str, ...] = ()
    examples: int = 0  # its own and its ancestors'

    def under(self, clause: str) -> tuple[ClauseCoverage, ...]:
        """The clause and its subclauses, and any wider clause that is declared as not covered."""
        return tuple(
            row if inside else replace(row, rules=(), evidence=None, checks=())
            for row in self.coverage
            if (inside := within(row.clause, clause))
            or (row.not_covered and within(clause, row.clause or ""))
        )


class Auditor:
    """Runs each pack's examples once, however many packs build on it."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._runs: dict[str, ExampleCoverage] = {}

    def audit(self, code: str) -> PackAudit:
        """Raises InputError only for a code that is not installed."""
        edition, *annexes = code.split("+")
        try:
            pack = self._load(code)
            # An example holds for the pack in which it is written.
            homes = {layer.name: self._load(layer.name) for layer in pack.layers}
        except InputError as error:
            if not {edition, *(f"{edition}+{annex}" for annex in annexes)} <= set(self._catalogue.codes):
                raise
            return PackAudit(code, tuple(AuditEntry("load", None, problem) for problem in error.problems))
        self._runs |= {name: run_examples(home) for name, home in homes.items() if name not in self._runs}
        runs = [self._runs[name] for name in homes]
        reached = {branch for run in runs for branch in run.reached}
        faults = [AuditEntry("example", *failure) for run in runs for failure in run.failures]
        notices = [AuditEntry("private_name", None, note) for note in pack.private.notes()]
        for rule in _written(pack):
            faults += _provenance_faults(pack, rule)
            if rule.copy_of is None:
                faults += _branch_faults(pack, rule, reached)
                notices += _omitted_choices(pack, rule)
        for entry in _dead_or_unused(pack, homes):
            (faults if entry.kind == "dead" else notices).append(entry)
        return PackAudit(
            code,
            _in_file_order(faults),
            pack.title,
            _in_file_order(notices),
            _coverage(pack),
            tuple(rule.name for rule in _written(pack) if rule.evidence == "unverified"),
            sum(run.count for run in runs),
        )

    def _load(self, code: str) -> Pack:
        return self._catalogue.load(code, Location("--code"))


def _entry(kind: FaultKind | NoticeKind, rule: Rule, message: str, at: Location | None = None) -> AuditEntry:
    return AuditEntry(kind, rule.name, Problem(at or rule.location, f"rule {rule.name}: {message}"))


def _in_file_order(entries: list[AuditEntry]) -> tuple[AuditEntry, ...]:
    return tuple(sorted(entries, key=lambda e: (e.problem.location.file, e.problem.location.line or 0)))


def _written(pack: Pack) -> list[Rule]:
    """Without the copies that `like` makes on the way."""
    names = {name for layer in pack.layers for name in layer.written_rules}
    return [pack.rules[name] for name in sorted(names & pack.rules.keys())]


def _states_something(rule: Rule) -> bool:
    return rule.body is not None and not isinstance(rule.body, SolverCall)


def _provenance_faults(pack: Pack, rule: Rule) -> Iterator[AuditEntry]:
    if not _states_something(rule):
        return
    written_rules = [
        layer.written_rules[rule.name] for layer in pack.layers if rule.name in layer.written_rules
    ]
    original = pack.rules.get(rule.copy_of or "")
    has_own_evidence = original is None or original.evidence != rule.evidence
    if rule.source and (original is None or original.source != rule.source):
        key = rule.source.partition(",")[0].strip()
        if key not in pack.sources:
            at = next((s.location for s in reversed(written_rules) if "source" in s.fields), None)
            yield _entry("source", rule, f"'{key}' is not among 'sources'.{suggest(key, pack.sources)}", at)
    elif not rule.source and rule.evidence != "unverified" and has_own_evidence:
        yield _entry("source", rule, f"its evidence is {rule.evidence}, but it names no 'source'")
    if original is not None:
        return
    if not rule.clause:
        yield _entry("clause", rule, "it has no 'clause'")
    stated = False
    for statement in written_rules:
        if "body" in statement.fields:
            stated = statement.defaults.evidence is not None
        stated |= "evidence" in statement.fields
    if not stated:
        yield _entry("evidence", rule, "it states no 'evidence': primary, secondary or unverified")


def _branch_faults(pack: Pack, rule: Rule, reached: set[Branch]) -> Iterator[AuditEntry]:
    name = pack.private.written(rule.name)
    if rule.table is not None and (name, rule.pack, None) not in reached:
        yield _entry("unreached", rule, "no example takes a value from this table")
    body = rule.body
    if rule.table is not None or not isinstance(body, Cases) or body.cases[0].when is None:
        return
    proof = CaseProof(rule, body, pack.rules)
    for index, case in enumerate(body.cases):
        if (name, rule.pack, index) in reached:
            continue
        formula, number = case.when or case.then, index + 1
        at = formula.location if isinstance(formula, Formula) else None
        possible = True
        with suppress(UndecidedError):
            possible = proof.can_take(index)
        if possible:
            yield _entry("unreached", rule, f"no example reaches case {number}", at)
        else:
            yield _entry("shadowed", rule, f"case {number} is never taken, given what stands before it", at)
    advice = "add a last case without 'when'"
    try:
        if body.cases[-1].when is not None and (gap := proof.gap()) is not None:
            yield _entry("gap", rule, f"no case is proved to hold when {gap}; {advice}")
    except UndecidedError:
        yield _entry("gap", rule, f"the cases are too many to prove that they leave no gap; {advice}")


def _omitted_choices(pack: Pack, rule: Rule) -> Iterator[AuditEntry]:
    if (table := rule.table) is None:
        return
    for by, headings in ((table.rows_by, [row for row, _ in table.rows]), (table.columns_by, table.columns)):
        if by and "otherwise" not in headings and isinstance(axis := parse_formula(by), Name):
            listed = {label.strip() for heading in headings for label in heading.split(",")}
            if omitted := [label for label in pack.rules[axis.name].choices if label not in listed]:
                yield _entry("omitted_choice", rule, f"out of range for {by} {', '.join(omitted)}")


def _rules_in_use(pack: Pack) -> set[str]:
    roots = {name for name, rule in pack.rules.items() if rule.check or rule.examples}
    roots |= {new for rule in pack.rules.values() if rule.check for _, new in rule.check.unless_passes_with}
    return closure(roots, lambda name: filter(None, (*pack.rules[name].uses, pack.rules[name].copy_of)))


def _dead_or_unused(pack: Pack, homes: dict[str, Pack]) -> Iterator[AuditEntry]:
    """The dead rules, and those that were in use in the pack that wrote them."""
    in_use = _rules_in_use(pack)
    for rule in (rule for rule in _written(pack) if rule.name not in in_use):
        layer = next(layer for layer in reversed(pack.layers) if rule.name in layer.written_rules)
        at = layer.written_rules[rule.name].location
        if layer.header.foundation:
            continue
        if _rules_in_use(homes[layer.name]).isdisjoint((rule.name, pack.private.written(rule.name))):
            yield _entry("dead", rule, "no check uses it, and it has no example", at)
        else:
            yield _entry("unused", rule, "it is inherited, and no longer used", at)


def _coverage(pack: Pack) -> tuple[ClauseCoverage, ...]:
    by_clause: dict[str | None, list[Rule]] = {clause: [] for clause in pack.not_covered}
    for rule in filter(_states_something, _written(pack)):
        by_clause.setdefault(rule.clause, []).append(rule)
    reach = reach_of_checks(pack)
    return tuple(
        ClauseCoverage(
            clause,
            tuple(rule.name for rule in rules),
            weakest(rule.evidence for rule in rules),
            tuple(check for check, names in reach.items() if any(rule.name in names for rule in rules)),
            pack.not_covered.get(clause or ""),
        )
        for clause, rules in sorted(by_clause.items(), key=lambda item: clause_order(item[0]))
    )
