"""The checks that a pack requires, and the order in which its methods may decide."""

from collections.abc import Sequence

from ...engine.language.rules import Check
from ...engine.packs.pack import Pack
from ..results import SERVICE


def required_checks(pack: Pack) -> dict[str, Check]:
    names = (name for requirement in pack.requires.values() for name in requirement.checks)
    return {name: check for name in names if (check := pack.rules[name].check)}


class Requirements:
    """Those on a service combination, or on an ultimate one. The user's `methods` go before the pack's."""

    def __init__(self, pack: Pack, service: bool, methods: Sequence[str]) -> None:
        self.pack, self.service, required = pack, service, required_checks(pack)
        groups = [
            requirement.checks
            for requirement in pack.requires.values()
            if service == (required[requirement.checks[0]].limit_state == SERVICE)
        ]
        self.checks = {name: required[name] for group in groups for name in group}
        # A pack that lists fewer methods for a limit state keeps those that can bind.
        states = {check.limit_state for check in self.checks.values() if not check.quiet}
        for name, rule in pack.rules.items():
            if rule.binds and rule.check and rule.check.limit_state in states:
                self.checks[name] = rule.check
        self.safeguards = {name for name, check in self.checks.items() if check.quiet}
        self.retried = {name: check for name, check in required.items() if check.unless_passes_with}

        def preference(name: str) -> int:
            return (*methods, required[name].method).index(required[name].method)

        self.alternatives = [sorted(group, key=preference) for group in groups]  # for each requirement
