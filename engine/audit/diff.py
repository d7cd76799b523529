"""What differs between two packs, as plain data."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from ..language.arithmetic import ROUND_OFF
from ..language.expressions import to_text
from ..language.kinds import constant
from ..language.renaming import names_in_copy
from ..language.rules import Cases, Evidence, Formula, Interpolation, Rule
from ..packs.pack import Pack, side_by_side
from .clauses import clause_order, reach_of_checks

ChangeKind = Literal["formula", "value", "added", "removed"]


@dataclass(frozen=True)
class ValueChange:
    """A parameter, or one cell of a table. The values are as written, and None where there is none."""

    row: str | None
    column: str | None
    before: str | None
    after: str | None


@dataclass(frozen=True)
class RuleDiff:
    name: str
    kind: ChangeKind
    before: Rule | None
    after: Rule | None
    values: tuple[ValueChange, ...]
    checks: tuple[str, ...]  # those that can use the rule, in either pack

    @property
    def rule(self) -> Rule:
        """The later of the two."""
        return next(rule for rule in (self.after, self.before) if rule is not None)

    @property
    def dropped(self) -> tuple[str, ...]:
        return _only_in(self.before, self.after)

    @property
    def gained(self) -> tuple[str, ...]:
        return _only_in(self.after, self.before)


@dataclass(frozen=True)
class Renumbering:
    before: str | None
    after: str | None
    rules: tuple[str, ...]


@dataclass(frozen=True)
class RequirementChange:
    """The checks in the order in which they decide. Empty where a pack lacks the requirement."""

    name: str
    before: tuple[str, ...]
    after: tuple[str, ...]


@dataclass(frozen=True)
class EvidenceChange:
    name: str
    before: Evidence | None
    after: Evidence | None


@dataclass(frozen=True)
class PackDiff:
    first: str
    second: str
    changes: tuple[RuleDiff, ...]  # in the order of their clauses
    renumbered: tuple[Renumbering, ...]
    requirements: tuple[RequirementChange, ...]
    evidence: tuple[EvidenceChange, ...]

    def of_kind(self, kind: ChangeKind) -> tuple[RuleDiff, ...]:
        return tuple(change for change in self.changes if change.kind == kind)


def diff_packs(first: Pack, second: Pack) -> PackDiff:
    """Rules are matched by name. A copy made by `like` appears only where it differs in its own right."""
    first, second = side_by_side((first, second))
    written = {name for pack in (first, second) for layer in pack.layers for name in layer.written_rules}
    reaches = [*reach_of_checks(first).items(), *reach_of_checks(second).items()]
    changes: list[RuleDiff] = []
    moved: dict[tuple[str | None, str | None], list[str]] = {}
    evidence: list[EvidenceChange] = []
    old, new = first.rules.keys(), second.rules.keys()
    for name in sorted((old & new) | (written & (old | new))):
        before, after = first.rules.get(name), second.rules.get(name)
        checks = tuple(dict.fromkeys(check for check, reach in reaches if name in reach))
        if before is None or after is None:
            changes.append(RuleDiff(name, "added" if after else "removed", before, after, (), checks))
            continue
        if name in written and before.clause != after.clause:
            moved.setdefault((before.clause, after.clause), []).append(name)
        if name in written and before.evidence != after.evidence:
            evidence.append(EvidenceChange(name, before.evidence, after.evidence))
        rest_is_same = _all_but_body(before) == _all_but_body(after)
        if (rest_is_same and before.definition == after.definition) or _same_use(first, second, name):
            continue
        values = _changed_values(before, after) if rest_is_same else None
        if values != ():
            kind = "formula" if values is None else "value"
            changes.append(RuleDiff(name, kind, before, after, values or (), checks))
    order = sorted(moved, key=lambda pair: tuple(map(clause_order, pair)))
    return PackDiff(
        first.code,
        second.code,
        tuple(sorted(changes, key=lambda change: clause_order(change.rule.clause))),
        tuple(Renumbering(*pair, tuple(moved[pair])) for pair in order),
        tuple(_requirements(first, second)),
        tuple(evidence),
    )


def _only_in(rule: Rule | None, other: Rule | None) -> tuple[str, ...]:
    return tuple(name for name in rule.uses if name not in other.uses) if rule and other else ()


def _all_but_body(rule: Rule) -> tuple[object, ...]:
    """All but the body that affects a result."""
    faults = [guard.otherwise.fault for guard in rule.guards]
    return (rule.input, rule.guards, faults, rule.check, rule.decides, rule.binds, rule.kind)


def _same_use(first: Pack, second: Pack, name: str) -> bool:
    """Whether both packs make this copy from its original in the same way."""
    uses: list[tuple[tuple[object, ...], dict[str, str]]] = []
    for pack in (first, second):
        copy = pack.rules[name]
        if copy.copy_of is None:
            return False
        original = pack.rules[copy.copy_of]
        own_guards = copy.guards[: len(copy.guards) - len(original.guards)]
        uses.append(((copy.copy_of, copy.input, copy.check, own_guards), names_in_copy(original, copy)))
    (own, names), (other_own, other_names) = uses
    return own == other_own and all(other_names.get(old, new) == new for old, new in names.items())


def _changed_values(before: Rule, after: Rule) -> tuple[ValueChange, ...] | None:
    """None if more than values has changed."""
    old, new = _values(before), _values(after)
    if old is None or new is None or _axes(before) != _axes(after):
        return None
    return tuple(
        ValueChange(*place, _text(old.get(place)), _text(new.get(place)))
        for place in old | new
        # An empty cell that comes or goes moves the bands, or the points, beside it.
        if not (place in old and place in new and _equal(old[place], new[place]))
    )


def _axes(rule: Rule) -> tuple[object, ...] | None:
    return None if rule.table is None else (rule.form, rule.table.rows_by, rule.table.columns_by)


def _values(rule: Rule) -> dict[tuple[str | None, str | None], Formula | None] | None:
    body, table = rule.body, rule.table
    if table is not None and isinstance(body, Cases | Interpolation):
        cells = body.cells if isinstance(body, Interpolation) else [case.then for case in body.cases[:-1]]
        places = [(row, column) for row, _ in table.rows for column in table.columns or [None]]
        return {p: c if isinstance(c, Formula) else None for p, c in zip(places, cells, strict=True)}
    if isinstance(body, Cases) and body.cases[0].when is None:
        value = body.cases[0].then
        return {(None, None): value} if isinstance(value, Formula) and not value.names else None
    return None


def _text(formula: Formula | None) -> str | None:
    return None if formula is None else to_text(formula.expression)


def _equal(old: Formula | None, new: Formula | None) -> bool:
    a, b = (None if formula is None else constant(formula.expression) for formula in (old, new))
    return old == new if a is None or b is None else math.isclose(a, b, rel_tol=ROUND_OFF)


def _requirements(first: Pack, second: Pack) -> Iterator[RequirementChange]:
    for name in dict.fromkeys((*first.requires, *second.requires)):
        before, after = (p.requires[name].checks if name in p.requires else () for p in (first, second))
        if before != after:
            yield RequirementChange(name, before, after)
