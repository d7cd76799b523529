"""Rules as a Python function of numbers or arrays."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..checks.overrides import read_given
from ..engine.function import Function, names_used
from ..engine.language.arithmetic import choice_code
from ..engine.language.kinds import BOOLEAN, Numeric
from ..engine.language.rules import Rule
from ..engine.language.values import decode, find_choice, not_a_choice
from ..engine.packs.pack import Pack
from ..files import InputError, Location, suggest
from ..units import UnitError, to_si
from .arguments import FilePaths, Names, catalogue_with, names


class RuleFunction:
    """Call it with a keyword for each input. It returns a dictionary with each quantity, in SI."""

    def __init__(
        self, pack: Pack, quantities: tuple[str, ...], inputs: Mapping[str, str], given: Mapping[str, float]
    ) -> None:
        self._results = [pack.rule(name, Location("quantities")) for name in quantities]
        self._inputs = {name: pack.rule(name, Location("inputs")) for name in inputs}
        scales = {name: _scale(rule, inputs[name]) for name, rule in self._inputs.items()}
        self._function = Function(pack, quantities, scales, given)

    def __call__(self, **inputs: ArrayLike) -> dict[str, Any]:
        if inputs.keys() != self._inputs.keys():
            wrong = min(inputs.keys() - self._inputs.keys() or self._inputs.keys() - inputs.keys())
            cause = "is no input." + suggest(wrong, self._inputs) if wrong in inputs else "is not given"
            raise InputError.at(Location("inputs"), f"{wrong} {cause}")
        values = [_read(rule, inputs[name]) for name, rule in self._inputs.items()]
        if not any(each.ndim for each in values):
            found = zip(self._results, self._function.at_point(values), strict=True)
            return {rule.name: decode(rule, value) for rule, value in found}
        try:
            shape = np.broadcast_shapes(*(each.shape for each in values))
        except ValueError:
            shapes = ", ".join(
                f"{name} {each.shape}" for name, each in zip(self._inputs, values, strict=True)
            )
            raise InputError.at(Location("inputs"), f"the arrays' shapes do not fit: {shapes}") from None
        flat = [np.broadcast_to(each, shape).reshape(-1) if each.ndim else each for each in values]
        arrays = zip(self._results, self._function.at_points(flat, math.prod(shape)), strict=True)
        return {rule.name: _decoded(rule, array).reshape(shape) for rule, array in arrays}


def rule_function(
    code: str,
    quantities: Names,
    inputs: Mapping[str, str],
    given: Mapping[str, str | float | bool] | None = None,
    *,
    rules: FilePaths = (),
) -> RuleFunction:
    """Prepare rules for many members or many calls.

    `inputs` maps each rule that varies to the unit of its numbers, "" if it has none. `given` fixes others.
    """
    pack = catalogue_with(rules).load(code, Location("code"))
    fixed = read_given(pack, {name: str(value) for name, value in (given or {}).items()}, Location)
    if twice := sorted(fixed.keys() & inputs.keys()):
        raise InputError.at(Location("given"), f"{twice[0]} is both an input and given")
    function = RuleFunction(pack, names(quantities), inputs, fixed)
    # Rules have like names, and a value for the wrong one would be passed over in silence.
    used = names_used(pack, names(quantities), [*inputs, *fixed])
    if idle := [name for name in (*inputs, *fixed) if name not in used]:
        cause = f"{', '.join(names(quantities))} would not use {', '.join(idle)}"
        raise InputError.at(Location("inputs"), cause)
    return function


def _scale(rule: Rule, unit: str) -> float:
    try:
        if not isinstance(rule.kind, Numeric) and unit:
            raise UnitError(f"it is {rule.kind} and has no unit")
        return to_si(f"1 {unit}", rule.unit or "")
    except UnitError as error:
        raise InputError.at(Location("inputs"), f"the unit of {rule.name}: {error}") from None


def _read(rule: Rule, value: Any) -> Any:
    if rule.choices:
        return np.intp(_choice(rule, value)) if isinstance(value, str) else _choices(rule, np.asarray(value))
    if type(value) is float and rule.kind != BOOLEAN:
        return np.float64(value)
    if hasattr(value, "units") or np.ma.is_masked(value):  # NumPy would drop the unit or the mask
        raise InputError.at(Location(rule.name), "expected plain numbers, in the unit named under 'inputs'")
    array = np.asarray(value)
    if array.dtype.kind not in ("b" if rule.kind == BOOLEAN else "iuf") and array.size:
        wanted = "true or false" if rule.kind == BOOLEAN else "numbers"
        raise InputError.at(Location(rule.name), f"expected {wanted}, not {array.dtype.name}")
    return array.astype(float, copy=False)[()]


def _choice(rule: Rule, text: str) -> int:
    if (label := find_choice(rule, text)) is None:
        raise InputError.at(Location(rule.name), not_a_choice(rule, text))
    return rule.choices.index(label)


def _choices(rule: Rule, texts: np.ndarray) -> np.ndarray:
    texts = texts.astype(str, copy=False)
    known = np.array([label for label in rule.choices if len(label) <= texts.itemsize // 4], texts.dtype)
    # Texts of one or two letters compare far more quickly as integers.
    kind = {4: np.uint32, 8: np.uint64}.get(texts.itemsize, texts.dtype)
    keys, index = texts.view(kind), np.zeros(texts.shape, np.min_scalar_type(-len(rule.choices) - 1))
    for label, key in zip(known.tolist(), known.view(kind), strict=True):
        index += (keys == key) * index.dtype.type(rule.choices.index(label) + 1)
    if not index.all():
        for text in np.unique(texts[index == 0]).tolist():
            index[texts == text] = _choice(rule, text) + 1
    return index - 1


def _decoded(rule: Rule, values: np.ndarray) -> np.ndarray:
    if isinstance(rule.kind, Numeric):
        return values
    labels = np.full(values.shape, None, object)
    for code in map(choice_code, rule.choices) if rule.choices else (0.0, 1.0):
        labels[values == code] = decode(rule, code)
    return labels
