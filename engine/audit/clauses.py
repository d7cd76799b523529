"""Clause numbers, and the checks that a rule can reach."""

import re
from collections.abc import Sequence

from ...files import InputError, Location, suggest
from ..packs.graph import closure, reached_from
from ..packs.pack import Pack


def clause_order(clause: str | None) -> tuple[bool, list[tuple[int, int, str]]]:
    """As in a table of contents: 6.2.3 before 6.2.10, then annexes, then no clause."""
    pieces = re.findall(r"[0-9]+|[^\W0-9]+", clause or "")
    return (not clause, [(0, len(p), p) if p.isdigit() else (1, 0, p.casefold()) for p in pieces])


def within(clause: str | None, asked: str) -> bool:
    """5.3.2(11) lies within 5.3.2, but 6.2.10 not within 6.2.1."""
    start = clause_order(asked)[1]
    return bool(start) and clause_order(clause)[1][: len(start)] == start


def reach_of_checks(pack: Pack) -> dict[str, set[str]]:
    """For each check, the rules that it can use. A copy made by `like` uses its original."""
    checks = (name for requirement in pack.requires.values() for name in requirement.checks)
    return {name: with_originals(pack, reached_from(pack.rules, [name])) for name in checks}


def with_originals(pack: Pack, names: set[str]) -> set[str]:
    return closure(names, lambda name: filter(None, [pack.rules[name].copy_of]))


def refuse_unknown_clause(asked: str, packs: Sequence[Pack]) -> None:
    """A mistyped clause must not read as one on which nothing depends."""
    clauses = {rule.clause for pack in packs for rule in pack.rules.values() if rule.clause}
    left_out = {clause for pack in packs for clause in pack.not_covered}
    if not any(within(c, asked) for c in clauses | left_out) and not any(within(asked, c) for c in left_out):
        wider = max((clause for clause in clauses if within(asked, clause)), key=len, default=None)
        hint = f" It lies within '{wider}'." if wider else suggest(asked, sorted(clauses))
        raise InputError.at(Location("--clause"), f"no rule has clause '{asked}'.{hint}")
