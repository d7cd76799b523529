"""The rules, and so the clauses and sources, on which each result of a calculation rests."""

from dataclasses import dataclass

from ...engine.audit.clauses import clause_order, refuse_unknown_clause, with_originals, within
from ...engine.language.rules import Rule
from ...engine.language.schema import SourceEntry
from ...engine.packs.pack import Pack
from ..calculation import Calculation
from ..results import CheckResult


@dataclass(frozen=True)
class TracedResult:
    check: CheckResult
    source: str | None  # of the check's own rule
    rules: tuple[str, ...]


@dataclass(frozen=True)
class SetValue:
    rule: Rule
    text: str  # as the model gives it


@dataclass(frozen=True)
class Matrix:
    """Of one code. If a clause was asked for, it holds only the results and rules that concern it."""

    code: str
    results: tuple[TracedResult, ...]
    rules: tuple[Rule, ...]  # in the order of their clauses
    overridden: tuple[SetValue, ...]
    sources: dict[str, SourceEntry]  # those that are cited
    not_covered: dict[str, str]  # of the clause asked for


def find_matrices(calculation: Calculation, clause: str | None = None) -> tuple[Matrix, ...]:
    if clause is not None:
        refuse_unknown_clause(clause, [calculation.packs[code] for code in calculation.codes])
    return tuple(_matrix(calculation, code, clause) for code in calculation.codes)


def _concerned(pack: Pack, clause: str | None) -> set[str]:
    """A copy made by `like` belongs to its original's clause as well as to its own."""
    return {
        name
        for name in pack.rules
        if clause is None or any(within(pack.rules[n].clause, clause) for n in with_originals(pack, {name}))
    }


def _matrix(calculation: Calculation, code: str, clause: str | None) -> Matrix:
    pack, checks = calculation.packs[code], calculation.result(code).checks
    concerned = _concerned(pack, clause)
    results = [
        TracedResult(check, pack.rules[check.rule].source, tuple(sorted(used)))
        for check in checks
        if (used := check.address.rules & concerned) or clause is None
    ]
    names = sorted({name for result in results for name in result.rules})
    rules = sorted((pack.rules[name] for name in names), key=lambda rule: clause_order(rule.clause))
    replaced = sorted({name for check in checks for name in check.overridden} & concerned)
    cited = {(each.source or "").partition(",")[0].strip() for each in (*rules, *results)}
    gaps = {gap for gap in pack.not_covered if clause and (within(gap, clause) or within(clause, gap))}
    return Matrix(
        code,
        tuple(results),
        tuple(rules),
        tuple(SetValue(pack.rules[name], calculation.structure.overrides[name]) for name in replaced),
        {key: pack.sources[key] for key in sorted(cited & pack.sources.keys())},
        {gap: text for gap, text in pack.not_covered.items() if gap in gaps},
    )
