"""A built-in rule that nothing needs must not keep a user's pack from loading.

It could: the pack may remove what the rule reads, or put rules under a built-in `like` that cannot be copied.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain

from ..language.rules import Rule
from ..language.schema import ReleaseFile
from .graph import reached_from
from .layers import Layer


def without_idle_rules(
    layers: tuple[Layer, ...], built_in: Mapping[str, Rule], release: ReleaseFile
) -> tuple[Layer, ...]:
    """`built_in` are the rules of the built-in layers alone."""
    roots = {name for layer in layers for name in _wanted_by(layer, release)}
    for rule in built_in.values():
        if rule.check:
            roots |= {rule.name, *chain(*rule.check.unless_passes_with)}
    needed = reached_from(built_in, roots)
    return tuple(
        layer
        if layer.is_users
        else replace(
            layer, written_rules={n: s for n, s in layer.written_rules.items() if n in needed or n in roots}
        )
        for layer in layers
    )


def _wanted_by(layer: Layer, release: ReleaseFile) -> Iterator[str]:
    header = layer.header
    yield from (*header.roles.values(), *header.removes, *header.keeps)
    if layer.name in release.packs:
        yield from release.packs[layer.name].names
    for name, written in layer.written_rules.items() if layer.is_users else ():
        rule = Rule(name, layer.name, written.location, "", None, guards=(*chain(*written.guards.values()),))
        yield from (name, *replace(rule, **written.fields).uses)
