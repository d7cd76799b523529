"""The nationally determined values that an annex inherits without anyone having looked them up."""

from collections.abc import Mapping, Sequence

from ..language.rules import Remark, Rule
from .layers import Layer


def not_looked_up(layers: Sequence[Layer], rules: Mapping[str, Rule]) -> list[str]:
    """Empty for a pack without an annex, whose values are the recommended ones by intent."""
    first = next((index for index, layer in enumerate(layers) if layer.header.annex), None)
    if first is None:
        return []
    known = {name for layer in layers[first:] for name in (*layer.written_rules, *layer.header.keeps)}
    written = {name for layer in layers[:first] for name in layer.written_rules}
    national = (name for name, rule in rules.items() if rule.national and name in written)
    return sorted((name for name in national if name not in known), key=str.casefold)


def not_looked_up_note(names: Sequence[str]) -> str:
    return f"not looked up in the annex, so the recommended values stand: {', '.join(names)}"


def with_notes(layers: Sequence[Layer], rules: Mapping[str, Rule]) -> dict[str, Rule]:
    """All carry one sentence, so that a result which rests on several gets one note."""
    names = not_looked_up(layers, rules)
    remark = Remark(None, not_looked_up_note(names))
    noted = {name: rules[name].relabelled(remarks=(*rules[name].remarks, remark)) for name in names}
    return {**rules, **noted}
