"""Some rules of a pack as a function of others, at one point or at millions."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np

from ..files import InputError, Location, Problem
from .evaluation.evaluator import Evaluation
from .evaluation.points import Points
from .evaluation.program import flatten, given_sources
from .language.arithmetic import Indices, Values, choice_code
from .packs.pack import Pack
from .tracing.justification import justify

BLOCK = 16_384  # points whose arrays fit the processor's cache


class Function:
    """An input is in units of its scale; a choice is its index. NaN stands where there is no value."""

    def __init__(
        self, pack: Pack, results: Sequence[str], scales: Mapping[str, float], given: Mapping[str, float]
    ) -> None:
        self._pack, self._results, self._scales, self._given = pack, results, scales, given
        self._program = flatten(pack, results, list(scales), given)

    def at_point(self, inputs: Sequence[Any]) -> list[float]:
        scaled = self._scaled(inputs)
        quick = self._program and all(map(math.isfinite, scaled)) and self._program.run(scaled)
        return [float(value) for value in quick] if quick else [v.item() for v in self._evaluated(scaled)]

    def at_points(self, inputs: Sequence[np.ndarray], count: int) -> list[Values]:
        """Each input has `count` entries or no axis."""
        results = [np.empty(count) for _ in self._results]
        for start in range(0, count, BLOCK):
            rows = slice(start, start + BLOCK)
            block = self._scaled([each[rows] if each.ndim else each[()] for each in inputs])
            is_finite = (np.isfinite(each).all() for each in block)
            quick = self._program and all(is_finite) and self._program.run(block)
            for result, values in zip(results, quick or self._evaluated(block), strict=True):
                result[rows] = values
        return results

    def _scaled(self, inputs: Sequence[Any]) -> list[Any]:
        pairs = zip(inputs, self._scales.values(), strict=True)
        return [values if scale == 1 else values * scale for values, scale in pairs]

    def _evaluated(self, inputs: Sequence[Any]) -> list[Values]:
        given: dict[str, Values | float] = dict(self._given)
        for name, values in zip(self._scales, inputs, strict=True):
            choices = self._pack.rules[name].choices
            given[name] = np.array([choice_code(label) for label in choices])[values] if choices else values
        evaluation = Evaluation(self._pack, given=given)
        results = [evaluation.value(name)[0] for name in self._results]
        complete = reduce(np.logical_and, map(np.isfinite, inputs), np.ones(1, bool))
        for name, values in zip(self._results, results, strict=True):
            _refuse_missing(evaluation, name, np.flatnonzero(np.isnan(values) & complete))
        return results


def names_used(pack: Pack, results: Sequence[str], given: Iterable[str]) -> set[str]:
    """Those of the given names on which the results can rest."""
    sources = given_sources(pack, given)
    return set[str]().union(*(sources[name] for name in results))


def _refuse_missing(evaluation: Evaluation, name: str, rows: Indices) -> None:
    points = Points(np.zeros_like(rows), np.zeros_like(rows), rows)
    findings = justify(evaluation, {name: points}, 1)[0].findings if len(rows) else ()
    if missing := [Problem(Location(name), each.text) for each in findings if each.fault == "missing"]:
        raise InputError(missing)
