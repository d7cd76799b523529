"""Roles: the rules that the program itself reads. A pack says which of its rules plays each."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...files import InputError, Problem, suggest
from ..language.kinds import Kind, OneOf
from ..language.rules import Rule
from .layers import Layer

ONLY_FIT = "*"  # as a default, the one rule that fits the role


@dataclass(frozen=True)
class RuleRole:
    purpose: str  # completes "a rule that ..."
    kind: Kind | None  # None for any choices
    family: str | None = None
    form: str | None = None  # the key that must hold the rule's body

    def misfit(self, rule: Rule, family: str | None) -> str | None:
        if not (isinstance(rule.kind, OneOf) if self.kind is None else rule.kind == self.kind):
            return f"{rule.name} is {rule.kind}, where {self.kind or 'a choice'} is expected"
        if family != self.family:
            over = f"a value for each of the {self.family}" if self.family else "one value at each section"
            return f"{rule.name} must have {over}"
        return None if self.form in (None, rule.form) else f"{rule.name} must be a '{self.form}' rule"


def assign_roles(
    known: Mapping[str, RuleRole],
    layers: Sequence[Layer],
    rules: Mapping[str, Rule],
    families: Mapping[str, str],
    defaults: Mapping[str, str],
) -> dict[str, str]:
    """Each role with its rule. `defaults` serve a user's pack that says nothing of roles."""
    declared = {role: (name, layer) for layer in layers for role, name in layer.header.roles.items()}
    roles: dict[str, str] = {}
    problems: list[Problem] = []
    for role, (name, layer) in declared.items():
        if role not in known:
            fault = f"there is no such role.{suggest(role, known) or ' There are: ' + ', '.join(known)}"
        elif name not in rules:
            fault = name and f"there is no rule '{name}'.{suggest(name, rules)}"
        elif (fault := known[role].misfit(rules[name], families.get(name))) is None:
            roles[role] = name
        # A user's pack is free to remove or reshape a rule to which a built-in one gave a role.
        if fault and (layer.is_users or not any(each.is_users for each in layers)):
            problems.append(Problem(layer.documents[0].location("roles", role), f"role {role}: {fault}"))
    if problems:
        raise InputError(problems)
    if not any(layer.is_users and layer.header.roles for layer in layers):
        for role, default in defaults.items():
            names = [name for name in rules if default in (name, ONLY_FIT)]
            fitting = [name for name in names if not known[role].misfit(rules[name], families.get(name))]
            if len(fitting) == 1:
                roles.setdefault(role, fitting[0])
    return roles
