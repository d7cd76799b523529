"""Codes that ask for nothing but deflections, and what they say of a model without a service combination."""

from dataclasses import replace
from operator import attrgetter

from ...engine.language.rules import Case, Cases, Finding
from ...engine.packs.pack import Pack
from ...engine.tracing.justification import Justification
from ...model import Structure
from ..results import INPUT, SERVICE, CheckResult, ResultLocation
from .decision import Situation, result_of
from .requirements import required_checks

_NO_SERVICE = Finding("missing", "no combination has 'limit_state: service', and this code checks no other")


def has_ultimate_checks(pack: Pack) -> bool:
    return any(check.limit_state not in (SERVICE, INPUT) for check in required_checks(pack).values())


def lacks_service(pack: Pack, structure: Structure) -> bool:
    return not has_ultimate_checks(pack) and not any(each.service for each in structure.combinations.values())


def without_service_loads(pack: Pack) -> Pack:
    """With checks that give the reason, so that no derivation sets ultimate loads against a limit."""
    body = Cases((Case(None, _NO_SERVICE),))
    changes = {"form": "cases", "body": body, "guards": (), "remarks": ()}
    return pack.with_rules({name: replace(pack.rules[name], **changes) for name in required_checks(pack)})


def no_service_results(pack: Pack, structure: Structure) -> list[CheckResult]:
    """One for each member, under the first combination."""
    rule, combination = pack.rules[[*required_checks(pack)][-1]], next(iter(structure.combinations))
    found = Situation(None, None, None, Justification(), Justification(findings={_NO_SERVICE: None}))
    result = replace(result_of(rule, found, combination, attrgetter("reasons")), decides=True)
    return [
        result.on_member(member.name, None, None, ResultLocation(index, 0, frozenset()))
        for index, part in enumerate(structure.parts())
        for member in part.members
    ]
