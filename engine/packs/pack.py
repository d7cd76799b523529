"""A pack: one version of a design code, merged and proved."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ...files import InputError, Location, Problem, suggest
from ..language.rules import Rule
from ..language.schema import SourceEntry
from ..language.vocabulary import Vocabulary
from .binding import Copier, expand_bindings
from .graph import in_order, sound_part
from .layers import Layer, Requirement, Stack
from .national import with_notes
from .proof import Prover


@dataclass(frozen=True, eq=False)
class Pack:
    code: str
    layers: tuple[Layer, ...]  # the oldest ancestor first
    rules: Mapping[str, Rule]  # each after all that it uses
    families: Mapping[str, str]
    requires: Mapping[str, Requirement]
    sources: Mapping[str, SourceEntry]
    not_covered: Mapping[str, str]
    prover: Prover

    @classmethod
    def from_stack(cls, code: str, stack: Stack, prover: Prover, copier: Copier) -> "Pack":
        # Faults come in four stages, because each needs the one before: the shape of the files and their
        # formulas, the merging of layers, `like`, and then names, cycles, dimensions and checks together.
        expanded = expand_bindings(with_notes(stack.layers, stack.rules), copier)
        problems = _stray_checks(expanded, stack)
        try:
            ordered = in_order(expanded)
        except InputError as error:
            problems += error.problems
            ordered = sound_part(expanded)
        try:
            rules, families = prover.prove(ordered)
        except InputError as error:
            raise InputError([*problems, *error.problems]) from None
        if problems := [*problems, *_unfit_replacements(rules)]:
            raise InputError(problems)
        return cls(
            code, stack.layers, rules, families, stack.requires, stack.sources, stack.not_covered, prover
        )

    @property
    def vocabulary(self) -> Vocabulary:
        return self.prover.vocabulary

    @property
    def base(self) -> str:
        """The oldest ancestor that is a code."""
        return next((layer.name for layer in self.layers if not layer.header.foundation), self.code)

    @property
    def title(self) -> str:
        edition = max(index for index, layer in enumerate(self.layers) if layer.header.pack is not None)
        return ", ".join(layer.header.title or layer.name for layer in self.layers[edition:])

    def rule(self, name: str, asked_at: Location) -> Rule:
        if name not in self.rules:
            raise InputError.at(asked_at, f"{self.code} has no rule '{name}'.{suggest(name, self.rules)}")
        return self.rules[name]

    def original(self, rule: Rule) -> Rule:
        """The rule from which `like` made this one, through any copies between."""
        return rule if rule.copy_of is None else self.original(self.rules[rule.copy_of])

    def with_rules(self, replacements: Mapping[str, Rule]) -> "Pack":
        rules, families = self.prover.prove(in_order({**self.rules, **replacements}))
        return replace(self, rules=rules, families=families)


def _stray_checks(rules: Mapping[str, Rule], stack: Stack) -> list[Problem]:
    checks = {name: rule for name, rule in rules.items() if rule.check is not None}
    # A pack may drop a requirement and keep the checks that it inherits for it.
    required = {name for layer in stack.layers for names in layer.header.requires.values() for name in names}
    problems = [
        Problem(requirement.location, f"'{name}' is not a rule with a 'check'.{suggest(name, checks)}")
        for requirement in stack.requires.values()
        for name in requirement.checks
        if name not in checks
    ]
    problems += [
        Problem(rule.location, f"rule {name} is a check, but the pack's 'requires' does not list it")
        for name, rule in checks.items()
        if name not in required
    ]
    return problems


def _unfit_replacements(rules: Mapping[str, Rule]) -> list[Problem]:
    return [
        Problem(rule.location, f"rule {rule.name}: {old} and {new} must be two rules of the same dimension")
        for rule in rules.values()
        for old, new in (rule.check.unless_passes_with if rule.check else ())
        if old not in rules or new not in rules or rules[old].kind != rules[new].kind
    ]
