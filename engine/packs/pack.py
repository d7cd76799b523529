"""A pack: one version of a design code, merged and proved."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile

from ...files import InputError, Location, Problem, suggest
from ..language.rules import Rule
from ..language.schema import ReleaseFile
from ..language.vocabulary import Vocabulary
from .binding import CopyCache, CopyNames, expand_bindings
from .graph import in_order, sound_part
from .idle_rules import needed_rules, without_idle_rules
from .layers import Layer, Stack, lay_over, refuse_conflicts
from .national import with_notes
from .private_names import PrivateNames
from .proof import ProofCache
from .roles import RuleRole, assign_roles


@dataclass(frozen=True, eq=False, kw_only=True)
class Pack(Stack):
    """Each of its rules stands after all that it uses."""

    code: str
    families: Mapping[str, str]
    roles: Mapping[str, str]  # the rule that plays each
    private: PrivateNames
    builder: "PackBuilder"

    @property
    def vocabulary(self) -> Vocabulary:
        return self.builder.proofs.vocabulary

    @property
    def base(self) -> str:
        """The oldest ancestor that is a code."""
        return next((layer.name for layer in self.layers if not layer.header.foundation), self.code)

    @property
    def title(self) -> str:
        edition = max(index for index, layer in enumerate(self.layers) if layer.header.pack is not None)
        return ", ".join(layer.header.title or layer.name for layer in self.layers[edition:])

    @cached_property
    def idle(self) -> set[str]:
        """The rules that are there only to be read. A value set for one would change no result."""
        return self.rules.keys() - needed_rules(self.layers, self.rules, self.builder.release())

    def rule(self, name: str, asked_at: Location) -> Rule:
        if name not in self.rules:
            raise InputError.at(asked_at, f"{self.code} has no rule '{name}'.{suggest(name, self.rules)}")
        return self.rules[name]

    def lacks(self, role: str) -> str:
        """What to tell the user of a role that no rule plays."""
        return (
            f"{self.code} names no rule that {self.builder.roles[role].purpose}; "
            f"a pack that has one says so in its header, with 'roles: {{{role}: NAME}}'"
        )

    def original(self, rule: Rule) -> Rule:
        """The rule from which `like` made this one, through any copies between."""
        return rule if rule.copy_of is None else self.original(self.rules[rule.copy_of])

    def with_rules(self, replacements: Mapping[str, Rule]) -> "Pack":
        rules, families = self.builder.proofs.prove(in_order({**self.rules, **replacements}))
        return replace(self, rules=rules, families=families)


def side_by_side(packs: Iterable[Pack]) -> list[Pack]:
    """For use together: a name that is private in one pack stands for a newer built-in rule in none."""
    packs = list(packs)
    names = {name for pack in packs for name in pack.private.owners}
    return [
        pack.builder.build(pack.code, pack.private.layers, names)
        if any(name in pack.rules and name not in pack.private.owners for name in names)
        else pack
        for pack in packs
    ]


class PackBuilder:
    """Editions and annexes share most of their rules, so it keeps what it has merged, copied and proved."""

    def __init__(
        self, vocabulary: Vocabulary, roles: Mapping[str, RuleRole], release: Callable[[], ReleaseFile]
    ) -> None:
        self.proofs, self.roles, self.release = ProofCache(vocabulary), roles, release
        self._copies = CopyCache()
        self._stacks: dict[tuple[Layer, ...], Stack] = {(): Stack()}

    def build(self, code: str, layers: tuple[Layer, ...], foreign: Collection[str] = ()) -> Pack:
        try:
            return self._build(code, layers, foreign)
        except InputError:
            if not any(layer.is_users for layer in layers):
                raise
        _, built_in = self._expand(tuple(layer for layer in layers if not layer.is_users), CopyNames())
        needed = needed_rules(layers, built_in, self.release())
        return self._build(code, tuple(without_idle_rules(layer, needed) for layer in layers), foreign)

    def _build(self, code: str, layers: tuple[Layer, ...], foreign: Collection[str]) -> Pack:
        # Faults come in stages, because each needs the one before: the merging of layers, `like`, then names,
        # cycles, dimensions and checks together, and last the roles.
        built_in = tuple(layer for layer in layers if not layer.is_users)
        has_users_names = bool(foreign) or built_in != layers
        release = self.release() if has_users_names else ReleaseFile.model_construct()
        stack, expanded = self._expand(built_in, copies := CopyNames())
        private = PrivateNames(layers, release, (*expanded, *stack.requires), copies, foreign)
        if has_users_names:
            stack, expanded = self._expand_apart(private)
        problems = _stray_checks(expanded, stack)
        try:
            ordered = in_order(expanded)
        except InputError as error:
            problems += error.problems
            ordered = sound_part(expanded)
        try:
            rules, families = self.proofs.prove(ordered)
        except InputError as error:
            raise InputError([*problems, *error.problems]) from None
        if problems := [*problems, *_unfit_replacements(rules)]:
            raise InputError(problems)
        roles = assign_roles(self.roles, stack.layers, rules, families, release.roles)
        merged = vars(replace(stack, rules=rules))
        return Pack(**merged, code=code, families=families, roles=roles, private=private, builder=self)

    def _merge(self, layers: tuple[Layer, ...]) -> Stack:
        if layers not in self._stacks:
            refuse_conflicts([*takewhile(lambda layer: layer.header.annex, reversed(layers))][::-1])
            self._stacks[layers] = lay_over(self._merge(layers[:-1]), layers[-1])
        return self._stacks[layers]

    def _expand(self, layers: tuple[Layer, ...], naming: CopyNames) -> tuple[Stack, dict[str, Rule]]:
        stack = self._merge(layers)
        return stack, expand_bindings(with_notes(stack.layers, stack.rules), self._copies, naming)

    def _expand_apart(self, private: PrivateNames) -> tuple[Stack, dict[str, Rule]]:
        """A clash with the name of a copy shows only when the copy is made, and takes another round."""
        known = private.clashes
        try:
            found = self._expand(tuple(private.separated()), private)
        except InputError:
            if private.clashes == known:
                raise
            return self._expand_apart(private)
        return found if private.clashes == known else self._expand_apart(private)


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
