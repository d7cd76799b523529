"""Rules flattened to one list of array operations, for many points or many calls.

A program serves only points at which every step has a value. At any other it gives up, and `Evaluation`,
which knows how a missing value spreads, must answer.
"""

import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from ..language.arithmetic import OPERATIONS, ROUND_OFF, calculate, choice_code
from ..language.expressions import NEGATE, Expression, Name, Operation
from ..language.rules import Case, Formula, Rule
from ..packs.pack import Pack
from .evaluator import Evaluation
from .outside import GivenValue, SubjectValue
from .steps import Branching, Outcome, RuleStep

# On scalars these are quicker than NumPy's functions.
_OPERATORS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    NEGATE: operator.neg,
    "abs": operator.abs,
}
_ORDER = {"<": (operator.lt, -1), "<=": (operator.le, 1), ">": (operator.gt, 1), ">=": (operator.ge, -1)}
_UNDEFINED = np.float64("nan")


@dataclass(frozen=True)
class _Slot:
    index: int

    def any(self) -> bool:
        """As a condition, it may hold somewhere."""
        return True


_Operand = _Slot | np.float64 | np.bool_
_Instruction = tuple[Callable[..., Any], tuple[int, ...], int]


class _NotFlatError(Exception):
    """A rule needs more than arithmetic on its own point."""


class Program:
    def __init__(self, start: list[Any], instructions: list[_Instruction], results: list[int]) -> None:
        self._start, self._instructions, self._results = start, instructions, results

    def run(self, inputs: Sequence[Any]) -> list[Any] | None:
        """`inputs` are finite NumPy scalars or arrays; a choice is its index. None if a step has no value."""
        slots = [*inputs, *self._start]
        try:
            with np.errstate(all="raise", under="ignore"):
                for function, operands, target in self._instructions:
                    if len(operands) == 2:
                        slots[target] = function(slots[operands[0]], slots[operands[1]])
                    else:
                        slots[target] = function(*[slots[index] for index in operands])
        except FloatingPointError:
            return None
        return [slots[index] for index in self._results]


def flatten(
    pack: Pack, results: Sequence[str], inputs: Sequence[str], given: Mapping[str, float]
) -> Program | None:
    """None if a result never has a value, or needs an interpolation, an iteration or the like."""
    flattener = _Flattener(pack, inputs, given)
    try:
        operands = [flattener.rule(name) for name in results]
    except (_NotFlatError, RecursionError):
        return None
    return None if any(map(_is_undefined, operands)) else flattener.finish(operands)


def given_sources(pack: Pack, given: Iterable[str]) -> dict[str, set[str]]:
    """For each rule, those of the given names on which it can rest."""
    replaced = Evaluation(pack, given=dict.fromkeys(given, 0.0))
    sources: dict[str, set[str]] = {}
    for name, rule in pack.rules.items():
        own = replaced.given_as(rule)
        sources[name] = {own} if own else set().union(*(sources[used] for used in rule.uses))
    return sources


def _give_up_unless(holds: Any) -> None:
    if not (holds.all() if holds.ndim else holds):
        raise FloatingPointError


def _is_undefined(operand: _Operand) -> bool:
    return not isinstance(operand, _Slot) and bool(np.isnan(operand))


class _Flattener:
    def __init__(self, pack: Pack, inputs: Sequence[str], given: Mapping[str, float]) -> None:
        self._pack, self._inputs = pack, list(inputs)
        # Its values are read only for rules that no input reaches.
        self._fixed = Evaluation(pack, given={**given, **dict.fromkeys(inputs, 0.0)})
        self._slots: list[Any] = [None] * len(inputs)
        self._instructions: dict[tuple[object, ...], _Instruction] = {}
        self._constants: dict[object, int] = {}
        self._rules: dict[str, _Operand] = {}
        self._rests_on = given_sources(pack, self._fixed.given)

    def rule(self, name: str) -> _Operand:
        if name not in self._rules:
            self._rules[name] = self._rule(self._pack.rules[name])
        return self._rules[name]

    def _rule(self, rule: Rule) -> _Operand:
        sources = self._rests_on[rule.name].intersection(self._inputs)
        if not sources:
            return np.float64(self._fixed.value(rule.name).item())
        if len(sources) == 1 and self._pack.rules[source := min(sources)].choices:
            return self._tabulated(rule.name, source)
        return self._step(self._fixed.steps(rule))

    def _step(self, step: RuleStep) -> _Operand:
        match step:
            case GivenValue():
                return _Slot(self._inputs.index(step.part))
            case SubjectValue():  # there is no subject
                return self._step(step.part)
            case Branching():
                return self._branches(step)
            case Outcome(part=Case(then=then)):
                return self._formula(then.expression) if isinstance(then, Formula) else _UNDEFINED
            case _:
                raise _NotFlatError

    def _tabulated(self, name: str, choice: str) -> _Operand:
        codes = np.array([choice_code(label) for label in self._pack.rules[choice].choices])
        values = self._fixed.with_given({choice: codes}).value(name)
        table, index = np.broadcast_to(values, (1, len(codes)))[0], _Slot(self._inputs.index(choice))
        if np.isnan(table).all():
            return _UNDEFINED
        if np.isnan(table).any():
            self._require(self._emit(np.isfinite(table).take, index))
        return self._emit(table.copy().take, index)

    def _branches(self, step: Branching) -> _Operand:
        routes = step.route(np.True_, self._split)
        result, answered = _UNDEFINED, np.False_
        for taken, value in reversed([(taken, self._step(each)) for each, taken in routes if taken.any()]):
            if _is_undefined(value):
                answered = self._join(False, self._not(taken), answered)
            else:
                result = value if _is_undefined(result) else self._emit(np.where, taken, value, result)
                answered = self._join(True, taken, answered)
        self._require(answered)
        return result

    def _split(self, condition: Formula, wanted: bool, _: _Operand) -> tuple[_Operand, _Operand]:
        """Points are not narrowed down, since an earlier branch overwrites the later ones."""
        if _is_undefined(holds := self._condition(condition.expression)):
            return np.False_, np.False_
        taken = holds if wanted else self._not(holds)
        return taken, np.bool_(isinstance(taken, _Slot) or not taken)

    def _require(self, holds: _Operand) -> None:
        if isinstance(holds, _Slot):
            self._emit(_give_up_unless, holds)

    def _not(self, holds: _Operand) -> _Operand:
        return _UNDEFINED if _is_undefined(holds) else self._emit(operator.invert, holds)

    def _join(self, settled: bool, left: _Operand, right: _Operand) -> _Operand:
        """`or` is settled by true, and `and` by false."""
        for one, other in ((left, right), (right, left)):
            if not isinstance(one, _Slot):
                return one if one == settled else other
        return self._emit(operator.or_ if settled else operator.and_, left, right)

    def _condition(self, expression: Expression) -> _Operand:
        """As booleans, which a rule's own value need not be."""
        value = self._formula(expression)
        if _is_undefined(value) or (isinstance(expression, Operation) and isinstance(value, _Slot)):
            return value
        return self._emit(operator.eq, value, np.float64(1))

    def _formula(self, expression: Expression) -> _Operand:
        match expression:
            case Name(name):
                return self.rule(name)
            case Operation("and" | "or" as word, (first, second)):
                return self._logic(word == "or", first, second)
            case Operation("not", (inner,)):
                return self._not(self._condition(inner))
            case Operation("given", (inner,)):
                return np.bool_(not _is_undefined(self._formula(inner)))
            case Operation(symbol, parts):
                operands = [self._formula(part) for part in parts]
                return _UNDEFINED if any(map(_is_undefined, operands)) else self._operation(symbol, operands)
            case _:
                return np.float64(calculate(expression, self._fixed.value))

    def _logic(self, settled: bool, first: Expression, second: Expression) -> _Operand:
        if not isinstance(left := self._condition(first), _Slot) and left == settled:
            return left
        right = self._condition(second)
        if not _is_undefined(left) and not _is_undefined(right):
            return self._join(settled, left, right)
        known = right if _is_undefined(left) else left  # it must settle the matter alone
        self._require(known if settled else self._not(known))
        return np.bool_(settled) if isinstance(known, _Slot) or known == settled else _UNDEFINED

    def _operation(self, symbol: str, operands: list[_Operand]) -> _Operand:
        first, last = operands[0], operands[-1]
        if symbol in _ORDER:
            compare, side = _ORDER[symbol]
            slack = self._emit(operator.mul, self._emit(operator.abs, last), np.float64(side * ROUND_OFF))
            return self._emit(compare, first, self._emit(operator.add, last, slack))
        if symbol in ("==", "!=", "in"):
            numbers = [self._emit(operator.mul, operand, np.float64(1)) for operand in operands]
            return self._emit(operator.eq, self._emit(OPERATIONS[symbol], *numbers), np.float64(1))
        if symbol == "^" and not isinstance(last, _Slot) and last == 2:
            return self._emit(operator.mul, first, first)
        if symbol in ("min", "max"):
            pick = np.minimum if symbol == "min" else np.maximum
            return reduce(lambda left, right: self._emit(pick, left, right), operands)
        return self._emit(_OPERATORS.get(symbol, OPERATIONS[symbol]), *operands)

    def _emit(self, function: Callable[..., Any], *operands: _Operand) -> _Operand:
        """Constants are folded, and a repeated step is taken once."""
        if not any(isinstance(operand, _Slot) for operand in operands):
            with np.errstate(all="ignore"):
                folded: Any = np.asarray(function(*operands))[()]
            return folded if np.isfinite(folded) else _UNDEFINED
        sources = tuple(map(self._index, operands))
        if (key := (function, *sources)) not in self._instructions:
            self._slots.append(None)
            self._instructions[key] = (function, sources, len(self._slots) - 1)
        return _Slot(self._instructions[key][2])

    def _index(self, operand: _Operand) -> int:
        if isinstance(operand, _Slot):
            return operand.index
        if (key := (operand.dtype, operand.tobytes())) not in self._constants:
            self._slots.append(operand)
            self._constants[key] = len(self._slots) - 1
        return self._constants[key]

    def finish(self, results: list[_Operand]) -> Program:
        """A step's slot is used again after its last reader, so that a block's arrays stay in the cache."""
        kept = [self._index(result) for result in results]
        steps = list(self._instructions.values())
        last_read = {index: number for number, (_, sources, _) in enumerate(steps) for index in sources}
        moved: dict[int, int] = {}
        free: list[int] = []
        for number, (function, sources, target) in enumerate(steps):
            read = tuple(moved.get(index, index) for index in sources)
            spent = (index for index in set(sources) if last_read[index] == number and index not in kept)
            free += [moved[index] for index in spent if index in moved]
            moved[target] = free.pop() if free else target
            steps[number] = (function, read, moved[target])
        return Program(self._slots[len(self._inputs) :], steps, [moved.get(index, index) for index in kept])
