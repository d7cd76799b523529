"""Codes that ask for nothing but deflections, and what they say of a model without a service combination."""

from dataclasses import replace

from ...engine.language.rules import Case, Cases, Check, Finding, Rule
from ...engine.packs.pack import Pack
from ...model import Structure
from ..results import INPUT, SERVICE, Address, CheckResult

_NO_SERVICE = Finding("missing", "no combination has 'limit_state: service', and this code checks no other")


def _checks(pack: Pack) -> list[tuple[Rule, Check]]:
    rules = [pack.rules[name] for required in pack.requires.values() for name in required.checks]
    return [(rule, rule.check) for rule in rules if rule.check]


def has_ultimate_checks(pack: Pack) -> bool:
    return any(check.limit_state not in (SERVICE, INPUT) for _, check in _checks(pack))


def lacks_service(pack: Pack, structure: Structure) -> bool:
    return not has_ultimate_checks(pack) and not any(each.service for each in structure.combinations.values())


def unserved(pack: Pack) -> Pack:
    """With checks that give the reason, so that no derivation sets ultimate loads against a limit."""
    body = Cases((Case(None, _NO_SERVICE),))
    return pack.with_rules(
        {
            rule.name: replace(rule, form="cases", body=body, guards=(), remarks=())
            for rule, _ in _checks(pack)
        }
    )


def unserved_results(pack: Pack, structure: Structure) -> list[CheckResult]:
    """One for each member, under the first combination."""
    rule, check = _checks(pack)[-1]
    return [
        CheckResult(
            limit_state=check.limit_state,
            method=check.method,
            member=member.name,
            combination=next(iter(structure.combinations)),
            clause=rule.clause,
            utilisation=None,
            evidence=None,
            decides=True,
            status="missing",
            notes=(_NO_SERVICE.text,),
            rule=rule.name,
            s=None,
            weakest_rules=(),
            overridden=(),
            address=Address(index, 0, frozenset()),
        )
        for index, part in enumerate(structure.parts())
        for member in part.members
    ]
