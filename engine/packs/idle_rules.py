"""Newer built-in rules that nothing needs. They take no value, and must not keep a user's pack from loading.

They could: the pack may remove what one reads, or put rules under a built-in `like` that cannot be copied.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain

from ..language.rules import Rule
from ..language.schema import ReleaseFile
from .graph import reached_from
from .layers import Layer


def needed_rules(layers: tuple[Layer, ...], rules: Mapping[str, Rule], release: ReleaseFile) -> set[str]:
    """The checks, the roles, the released rules and the user's, with all that they read."""
    roots = {name for layer in layers for name in _wanted_by(layer, release)}
    for rule in rules.values():
        if rule.check:
            roots |= {rule.name, *chain(*rule.check.unless_passes_with)}
    return roots | reached_from(rules, roots)


def without_idle_rules(layer: Layer, needed: set[str]) -> Layer:
    kept = {name: written for name, written in layer.written_rules.items() if name in needed}
    return layer if layer.is_users else replace(layer, written_rules=kept)


def _wanted_by(layer: Layer, release: ReleaseFile) -> Iterator[str]:
    header = layer.header
    yield from (*header.roles.values(), *header.removes, *header.keeps)
    if layer.name in release.packs:
        yield from release.packs[layer.name].names
    for name, written in layer.written_rules.items() if layer.is_users else ():
        rule = Rule(name, layer.name, written.location, "", None, guards=(*chain(*written.guards.values()),))
        yield from (name, *replace(rule, **written.fields).uses)
