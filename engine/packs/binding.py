"""Reuse of a group of rules: `chi_z: {like: chi, with: {N_cr: N_cr_z}}`.

Every rule between the replaced names and the model rule is copied, and takes the suffix of the new name.
The copies are made after all layers are merged, so a change to the group reaches each of its uses.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...files import InputError, Location, Problem, suggest
from ...files.problems import collecting
from ..language.expressions import Truth
from ..language.renaming import with_names
from ..language.rules import NO_INPUT, NOT_FROM_MODEL, Binding, Finding, Formula, Guard, Rule
from .graph import reached_from, resting_on

_NOT_COPIED = {"check": None, "examples": (), "decides": (), "binds": (), "was_like": None}


class CopyNames:
    """Names the copies, and remembers each by its `like` rule and its original."""

    def __init__(self) -> None:
        self.made: set[tuple[str, str]] = set()

    def written(self, name: str) -> str:
        """The name as it stands in the files."""
        return name

    def is_newer(self, name: str) -> bool:
        """Whether it is a built-in name that the user's layers need not know."""
        return False

    def of_copy(self, head: str, original: str, suffix: str) -> str:
        self.made.add((head, original))
        return original + suffix


class CopyCache:
    """Renames the formulas of a rule. Packs that share it get the same objects, and so share a proof."""

    def __init__(self) -> None:
        self._made: dict[tuple[object, ...], tuple[dict[str, Any], Rule]] = {}  # the rule keeps its ids

    def copy(self, original: Rule, names: Mapping[str, str], moved: Mapping[str, Location]) -> Rule:
        """A formula that uses a name in `moved` goes to that location."""
        parts = {"body": original.body, "guards": original.guards, "remarks": original.remarks}
        key = (*map(id, parts.values()), *map(names.get, (original.name, *original.uses)), *moved.items())
        if key not in self._made:
            self._made[key] = (with_names(parts, names, moved), original)
        own = {"name": names[original.name], "copy_of": original.name}
        return replace(original, **self._made[key][0], **own, **_NOT_COPIED)


def expand_bindings(written: Mapping[str, Rule], cache: CopyCache, naming: CopyNames) -> dict[str, Rule]:
    """Bindings that lie on a cycle are left as they are, for the ordering of the rules to report."""
    rules = dict(written)
    waiting = {
        name: binding
        for name, rule in sorted(rules.items())
        if (binding := rule.body if isinstance(rule.body, Binding) else rule.was_like) is not None
    }
    problems: list[Problem] = []
    made: list[tuple[Rule, Rule]] = []
    awaited: dict[str, set[str]] = {}
    while (name := _next_ready(rules, waiting, awaited)) is not None:
        rule, binding = rules[name], waiting.pop(name)
        with collecting(problems):
            for copy in _copies(rules, rule, binding, cache, naming):
                present = rules.get(copy.name)
                if present is None:
                    rules[copy.name] = copy
                elif present is rule and isinstance(rule.body, Binding):
                    rules[name] = _as_stated(copy, rule)
                elif present.copy_of is None and not isinstance(present.body, Binding):
                    rules[copy.name] = _in_place_of(copy, present)
                made.append((rule, copy))
    for rule, copy in made:
        final = rules[copy.name]
        with collecting(problems):
            if final.copy_of is not None and final.body != copy.body:
                raise _refusal(rule, f"another 'like' gives {copy.name} a different meaning")
            if final is copy and copy.input not in NOT_FROM_MODEL:
                rules[copy.name] = _without_input(rule, copy, naming)
    if problems:
        raise InputError(problems)
    return rules


def _refusal(rule: Rule, message: str) -> InputError:
    return InputError.at(rule.location, f"rule {rule.name}: {message}")


def _without_input(rule: Rule, copy: Rule, naming: CopyNames) -> Rule:
    """A pack must say which input a copy takes. If it cannot know the `like`, the copy has no value."""
    doubt = (
        f"the model's {copy.input} may not be meant for {copy.name}. Write {copy.name} as 'like: "
        f"{copy.copy_of}' with 'input: {copy.input}' if it is, or 'input: {NO_INPUT}' if not"
    )
    if not naming.is_newer(rule.name):
        raise _refusal(rule, doubt)
    never = Guard(Formula(Truth(False), rule.location), Finding("out_of_range", doubt))
    return replace(copy, input=NO_INPUT, guards=(never, *copy.guards))


def _reach(rules: Mapping[str, Rule], binding: Binding) -> set[str]:
    """The model rule and what it rests on, down to the replaced names."""
    return reached_from(rules, [binding.like], short_of=dict(binding.names))


def _next_ready(
    rules: Mapping[str, Rule], waiting: Mapping[str, Binding], awaited: dict[str, set[str]]
) -> str | None:
    """A group is copied only when it is whole. A name that it lacks may be a copy still to be made.

    `awaited` keeps the bindings that each was found to wait for, which saves searching its group again.
    """
    lacking: str | None = None
    for name, binding in waiting.items():
        if awaited.get(name) and awaited[name] <= waiting.keys():
            continue
        reach = _reach(rules, binding)
        awaited[name] = reach & waiting.keys()
        if awaited[name]:
            continue
        if {binding.like, *(used for other in reach for used in rules[other].uses)} <= rules.keys():
            return name
        lacking = lacking or name
    return lacking


def _copies(
    rules: Mapping[str, Rule], rule: Rule, binding: Binding, cache: CopyCache, naming: CopyNames
) -> list[Rule]:
    if binding.like not in rules:
        raise _refusal(rule, f"there is no rule '{binding.like}'.{suggest(binding.like, rules)}")
    suffix = naming.written(rule.name).removeprefix(naming.written(binding.like))
    if suffix == naming.written(rule.name):
        raise _refusal(rule, f"a rule that is like {binding.like} is named {binding.like} with a suffix")
    names = dict(binding.names)
    reach = _reach(rules, binding)
    used = {name for other in reach for name in rules[other].uses}
    for old, new in binding.names:
        if old not in rules:
            raise _refusal(rule, f"there is no rule '{old}' to replace.{suggest(old, rules)}")
        if old not in used and isinstance(rule.body, Binding) and not binding.inherited:
            raise _refusal(rule, f"{binding.like} does not rest on {old}, so {new} would change nothing")
    group = sorted({binding.like, *resting_on(rules, names, among=reach)})
    names |= {name: naming.of_copy(rule.name, name, suffix) for name in group if name != binding.like}
    names[binding.like] = rule.name
    # A wrong name under `with` is a fault of this rule, not of the group.
    moved = {old: rule.location for old, new in binding.names if new not in rules}
    copies = {name: cache.copy(rules[name], names, moved) for name in group}
    head = copies[binding.like]
    if isinstance(rule.body, Binding) and rule.input is None and head.input not in NOT_FROM_MODEL:
        copies[binding.like] = _without_input(rule, head, naming)
    return list(copies.values())


def _as_stated(copy: Rule, rule: Rule) -> Rule:
    """The copy, with whatever the `like` rule says of itself."""
    keys = ("title", "clause", "equation", "note", "source", "evidence", "national", "input", "check")
    stated = {key: value for key in (*keys, "decides", "binds") if (value := getattr(rule, key))}
    if rule.unit is not None or rule.choices:
        stated |= {"unit": rule.unit, "choices": rule.choices}
    guards, remarks = rule.guards + copy.guards, rule.remarks + copy.remarks
    return replace(copy, guards=guards, remarks=remarks, examples=rule.examples, **stated)


def _in_place_of(copy: Rule, rule: Rule) -> Rule:
    """A rule written under a copy's name amends that copy, as it would amend a parent's rule."""
    if rule.unit is None and not rule.choices:
        rule = replace(rule, unit=copy.unit, choices=copy.choices)
    return replace(rule, title=rule.title or copy.title, clause=rule.clause or copy.clause)
