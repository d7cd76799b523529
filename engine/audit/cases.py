"""Proof that a list of cases leaves no gap, and that each case can be taken.

Each compared value becomes a variable with a few positions: the choices, true and false, or the limits and
the intervals between them. Variables are taken as independent, so a gap may be suspected that cannot occur,
but none is missed, and a case is called shadowed only if it is.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from math import inf
from operator import eq, ge, gt, le, lt, ne

from ..language.arithmetic import ROUND_OFF
from ..language.expressions import COMPARISONS, Choice, Expression, Operation, to_text
from ..language.kinds import BOOLEAN, PURE, OneOf, constant, infer
from ..language.rules import Cases, Rule

_MOST_STEPS = 200_000
_COMPARE = {"<": lt, "<=": le, ">": gt, ">=": ge, "==": eq, "!=": ne}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


class UndecidedError(Exception):
    """There are too many combinations to try."""


@dataclass(eq=False)
class _Variable:
    text: str
    labels: tuple[str, ...] = ()  # the positions in words, unless it has limits
    limits: dict[float, str] = field(default_factory=dict)

    def positions(self) -> dict[float, str]:
        if self.labels:
            return dict(enumerate(self.labels))
        name, texts, limits = self.text, self.limits, sorted(self.limits)
        between = {(a + b) / 2: f"{texts[a]} < {name} < {texts[b]}" for a, b in pairwise(limits)}
        beyond = {-inf: f"{name} < {texts[limits[0]]}", inf: f"{name} > {texts[limits[-1]]}"}
        return between | beyond | {limit: f"{name} == {texts[limit]}" for limit in limits}


@dataclass(frozen=True)
class _Test:
    variable: _Variable
    compare: Callable[[float, float], bool]
    position: float


@dataclass(frozen=True)
class _NotAll:
    """The one connective from which `not`, `and` and `or` are made."""

    parts: tuple["_Claim", ...]


_Claim = bool | _Test | _NotAll


def _not(claim: _Claim) -> _Claim:
    return _NotAll((claim,))


def _all(*claims: _Claim) -> _Claim:
    return _not(_NotAll(claims))


def _any(*claims: _Claim) -> _Claim:
    return _NotAll(tuple(map(_not, claims)))


class CaseProof:
    def __init__(self, rule: Rule, body: Cases, rules: Mapping[str, Rule]) -> None:
        self._rules = rules
        self._variables: dict[object, _Variable] = {}
        self._steps = 0
        self._guards = [self._claim(guard.holds.expression) for guard in rule.guards]
        self._cases = [self._claim(case.when.expression) if case.when else True for case in body.cases]

    def gap(self) -> str | None:
        """In words, values for which no case holds."""
        return self._witness(_all(*self._guards, *map(_not, self._cases)))

    def can_take(self, index: int) -> bool:
        claim = _all(self._cases[index], *self._guards, *map(_not, self._cases[:index]))
        return self._witness(claim) is not None

    def _variable(self, key: object, text: str, labels: Sequence[str] = ()) -> _Variable:
        return self._variables.setdefault(key, _Variable(text, tuple(labels)))

    def _claim(self, expression: Expression) -> _Claim:
        if (value := constant(expression)) is not None:
            return bool(value)
        match expression:
            case Operation("not", (inner,)):
                return _not(self._claim(inner))
            case Operation("and", operands):
                return _all(*map(self._claim, operands))
            case Operation("or", operands):
                return _any(*map(self._claim, operands))
            case Operation("in", (tested, *alternatives)):
                return _any(*(self._claim(Operation("==", (tested, other))) for other in alternatives))
            case Operation(sign, (left, right)) if sign in COMPARISONS:
                if constant(left) is None and (constant(right) is not None or to_text(left) < to_text(right)):
                    return self._comparison(sign, left, right)
                return self._comparison(_MIRRORED.get(sign, sign), right, left)
            case _:
                text = to_text(expression)
                return _Test(self._variable(expression, text, (f"not {text}", text)), eq, 1)

    def _comparison(self, sign: str, left: Expression, right: Expression) -> _Claim:
        kind = infer(left, lambda name: self._rules[name].kind or PURE)
        text, limit = to_text(left), constant(right)
        if kind == BOOLEAN and limit is not None:
            return self._claim(left) if bool(limit) == (sign == "==") else _not(self._claim(left))
        if limit is None:
            labels = [f"{text} {order} {to_text(right)}" for order in ("<", "==", ">")]
            return _Test(self._variable((left, right), text, labels), _COMPARE[sign], 1)
        if isinstance(kind, OneOf) and isinstance(right, Choice):
            variable = self._variable(left, text, [f"{text} == '{label}'" for label in kind.labels])
            return _Test(variable, _COMPARE[sign], kind.labels.index(right.label))
        variable = self._variable(left, text)
        limit = next((x for x in variable.limits if abs(x - limit) <= ROUND_OFF * abs(limit)), limit)
        variable.limits.setdefault(limit, to_text(right))
        return _Test(variable, _COMPARE[sign], limit)

    def _witness(self, claim: _Claim) -> str | None:
        self._steps = 0
        waiting: list[tuple[_Claim, tuple[str, ...]]] = [(self._given(claim, None, 0), ())]
        while waiting:
            claim, chosen = waiting.pop()
            if claim is True:
                return " and ".join(chosen) or "true"
            if claim is not False:
                variable = _first_variable(claim)
                for position, words in reversed(variable.positions().items()):
                    waiting.append((self._given(claim, variable, position), (*chosen, words)))
        return None

    def _given(self, claim: _Claim, variable: _Variable | None, position: float) -> _Claim:
        """What is left of a claim once this variable is known."""
        self._steps += 1
        if self._steps > _MOST_STEPS:
            raise UndecidedError
        if isinstance(claim, bool):
            return claim
        if isinstance(claim, _Test):
            return claim.compare(position, claim.position) if claim.variable is variable else claim
        open_parts: list[_Claim] = []
        for part in claim.parts:
            if (rest := self._given(part, variable, position)) is False:
                return True
            if rest is not True:
                open_parts.append(rest)
        return _NotAll(tuple(open_parts)) if open_parts else False


def _first_variable(claim: _Claim) -> _Variable:
    assert not isinstance(claim, bool)
    return claim.variable if isinstance(claim, _Test) else _first_variable(claim.parts[0])
