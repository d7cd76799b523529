"""A part of a rule with other names for the rules that it mentions."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

from ...files import Location
from .expressions import renamed, to_text
from .parser import parse_formula
from .rules import Binding, Check, Formula, Plot, Rule, RuleExample, WrittenTable, formulas_in

Part = TypeVar("Part")


def names_in_copy(original: Rule, copy: Rule) -> dict[str, str]:
    """Each name in the original's body, with the one that stands for it in the copy."""
    pairs = zip(formulas_in(original.body), formulas_in(copy.body), strict=False)
    return {old: new for a, b in pairs for old, new in zip(a.names, b.names, strict=False)}


def with_names(part: Part, names: Mapping[str, str], moved: Mapping[str, Location] | None = None) -> Part:
    """What mentions none of the names stays the same object. A formula with a name in `moved` goes there."""

    def new(name: Any) -> Any:
        return names.get(name, name)

    def pairs(both: tuple[tuple[str, str], ...]) -> tuple[tuple[str, str], ...]:
        return tuple((new(first), new(second)) for first, second in both)

    def given(values: tuple[tuple[str, str], ...]) -> tuple[tuple[str, str], ...]:
        return tuple((new(name), value) for name, value in values)

    def typed(text: str) -> str:
        changed = renamed(expression := parse_formula(text), names)
        return text if changed == expression else to_text(changed)

    def rename(old: Any) -> Any:
        match old:
            case Formula(expression, location) if not names.keys().isdisjoint(old.names):
                at = next((moved[name] for name in old.names if moved and name in moved), location)
                return Formula(renamed(expression, names), at)
            case Formula() | str() | None:
                return old
            case tuple():
                changed = tuple(map(rename, old))
            case dict():
                changed = {key: rename(value) for key, value in old.items()}
            case Binding():
                changed = replace(old, like=new(old.like), names=pairs(old.names))
            case Check():
                changed = replace(old, unless_passes_with=pairs(old.unless_passes_with))
            case RuleExample():
                changed = replace(old, given=given(old.given))
            case Plot():
                changed = replace(old, over=new(old.over), for_each=new(old.for_each), given=given(old.given))
            case WrittenTable(rows_by, columns_by):
                changed = replace(old, rows_by=typed(rows_by), columns_by=columns_by and typed(columns_by))
            case _ if is_dataclass(old) and not isinstance(old, type):
                changed = replace(old, **{each.name: rename(getattr(old, each.name)) for each in fields(old)})
            case _:
                return old
        return old if changed == old else changed

    return rename(part)
