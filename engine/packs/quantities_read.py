"""Which solver quantities enter the value of a rule, by the formulas alone."""

from functools import lru_cache
from typing import NamedTuple

from ..language.expressions import NEGATE, Expression, Name, Operation
from ..language.rules import Formula, Interpolation, Rule, SolverCall
from .pack import Pack

_BOTH_SIGNS = (1, -1)


class QuantitiesRead(NamedTuple):
    # Each quantity with the sign of its values that count: `max(-N, 0 kN)` sees only the negative ones.
    quantities: frozenset[tuple[str, int]] = frozenset()
    follows: int = 0  # 1 if the value has the sign of its quantities, -1 if the opposite, or else 0


@lru_cache(maxsize=64)
def quantities_read(pack: Pack) -> dict[str, QuantitiesRead]:
    """A condition that only picks a case reads nothing, but a limit of validity does."""
    found: dict[str, QuantitiesRead] = {}
    for name, rule in pack.rules.items():
        if isinstance(rule.body, SolverCall):
            found[name] = QuantitiesRead(frozenset((rule.body.quantity, sign) for sign in _BOTH_SIGNS), 1)
        else:
            found[name] = _joined([_of(formula.expression, found) for formula in _read(rule)])
    return found


def _read(rule: Rule) -> list[Formula]:
    limits = [guard.holds for guard in rule.guards if guard.otherwise.fault == "out_of_range"]
    return [*limits, *(rule.body.formulas if isinstance(rule.body, Interpolation) else rule.results)]


def _joined(parts: list[QuantitiesRead]) -> QuantitiesRead:
    signs = {part.follows for part in parts if part.quantities}
    quantities = frozenset().union(*(part.quantities for part in parts))
    return QuantitiesRead(quantities, signs.pop() if len(signs) == 1 else 0)


def _of(expression: Expression, found: dict[str, QuantitiesRead]) -> QuantitiesRead:
    if isinstance(expression, Name):
        return found.get(expression.name, QuantitiesRead())  # an iteration names itself
    if not isinstance(expression, Operation) or expression.operator == "given":
        return QuantitiesRead()
    parts = [_of(operand, found) for operand in expression.operands]
    quantities, follows = _joined(parts)
    varying = [bool(part.quantities) for part in parts]
    match expression.operator:
        case operator if operator == NEGATE:
            return QuantitiesRead(quantities, -follows)
        case "*" | "/" if varying == [True, False] or (expression.operator == "*" and not varying[0]):
            return QuantitiesRead(quantities, follows)
        case "max" | "min" if follows and not all(varying):
            seen = follows if expression.operator == "max" else -follows
            return QuantitiesRead(frozenset(each for each in quantities if each[1] == seen))
        case _:
            return QuantitiesRead(quantities)
