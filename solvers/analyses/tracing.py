"""Follows the load path from zero by arc length.

A step is measured against the largest displacement and load so far, so the scale of the load does not matter.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..core.equilibrium import ROUND_OFF, Increment, Point, System
from ..linalg.factorisation import if_positive_definite
from .results import CriticalPoint, Stop

MOST_STEPS = 600

_FIRST_MOVEMENT = 0.02
_FIRST_MARGIN = 4.0  # the first step stays this far below the linear critical load
_FIRST_BEND = 0.1
_FIRST_TRIES = 40
_LONGEST = 0.4
_SHORTEST = 1e-8
_AT_A_CRITICAL_POINT = 1e-4
_AT_A_DIP = 2e-3
_AT_A_KINK = 0.04  # where the elements change their regime
_MOST_MOVEMENT = 0.2
_MOST_BEND = 0.2


class PathTracer:
    """Traces to the factor `up_to` or the first critical point, and through a limit point on request.

    Only a step that is kept is committed. `limits` may give a reason to stop at a point.
    """

    def __init__(self, system: System, up_to: float, limits: Callable[[Point], Stop | None]) -> None:
        self.system = system
        self.points = [system.unloaded()]
        self.critical: CriticalPoint | None = None
        self._up_to, self._limits = up_to, limits
        self._u_scale = self._load_scale = 0.0
        self._sense = 1.0  # whether the load rises or falls
        self._size = _LONGEST
        self._bracket = 0.0  # how far ahead stability was seen to be lost
        self.stop: Stop | None = self._start() if self.points[0].rate.any() else "unloaded"
        while self.stop is None and self.critical is None:
            self.stop = self._reason_to_stop() or self._advance()
        system.elements.revert()

    def finish(self) -> Stop:
        while self.stop is None:
            self.stop = self._reason_to_stop() or self._advance()
        self.system.elements.revert()
        return self.stop

    def _keep(self, point: Point) -> None:
        self.system.elements.commit()
        self.points.append(point)
        self._u_scale = max(self._u_scale, self.system.norm(point.u))
        self._load_scale = max(self._load_scale, abs(point.factor))

    def _start(self) -> Stop | None:
        """One load step, so small that the frame is nearly linear once its slack bars are known."""
        system, origin = self.system, self.points[0]
        factor = min(_FIRST_MOVEMENT / system.movement(origin.rate), self._up_to)
        point = None
        for _ in range(_FIRST_TRIES):
            point = system.solve(origin, factor * origin.rate, factor)
            if point and system.norm(point.u - factor * point.rate) <= _FIRST_BEND * system.norm(point.u):
                if point.mechanism:
                    break
                if not point.negative and self._is_far_from_buckling():
                    self.points[0] = replace(origin, rate=point.u / factor)
                    self._keep(point)
                    return None
            factor /= 3
        if point is None or not (point.mechanism or point.negative):
            return "no_convergence"
        self.critical = CriticalPoint("limit", 0.0, 0)
        return "slack"

    def _is_far_from_buckling(self) -> bool:
        system, blocks = self.system, self.system.elements.amplified_tangent(_FIRST_MARGIN)
        return if_positive_definite(system.assembly.matrix(blocks, system.springs)) is not None

    def _reason_to_stop(self) -> Stop | None:
        last = self.points[-1]
        if last.factor >= self._up_to:
            return "factor"
        if self.critical is not None:
            if last.factor > 1.001 * self.critical.factor:
                return "recovered"
            if last.factor < -self.critical.factor:
                return "reversed"
        return self._limits(last) or ("steps" if len(self.points) > MOST_STEPS else None)

    def _dot(self, one: Increment, other: Increment) -> float:
        return self.system.dot(one[0], other[0]) / self._u_scale**2 + one[1] * other[1] / self._load_scale**2

    def _unit(self, u: Floats, factor: float) -> Increment:
        length = self._dot((u, factor), (u, factor)) ** 0.5
        return u / length, factor / length

    def _angle(self, one: Increment, other: Increment) -> float:
        return float(np.arccos(np.clip(self._dot(one, other), -1, 1)))

    def _advance(self) -> Stop | None:
        """Add one point, halving the step until nothing can have been missed in it."""
        system, last = self.system, self.points[-1]
        tangent = self._unit(self._sense * last.rate, self._sense)
        size = 2 * min(self._size, _MOST_MOVEMENT / system.movement(tangent[0]))
        while (size := size / 2) > _SHORTEST:
            point = self._step(last, tangent, size)
            if point is None:
                continue
            kink = not np.array_equal(point.regime, last.regime)
            if not kink and self._lost_in_round_off(last, point):
                point = replace(point, rate=last.rate)
            secant = self._unit(point.u - last.u, point.factor - last.factor)
            onward = self._unit(point.rate, 1.0)
            sense = 1.0 if self._dot(onward, secant) > 0 else -1.0
            if kink and point.negative == last.negative:
                sense = self._sense
            onward = (sense * onward[0], sense * onward[1])
            if self.critical is None and (point.negative or point.mechanism):
                if size > _AT_A_CRITICAL_POINT:
                    self._bracket = size
                    continue
                return self._pass_critical(point, sense, kink)
            bend = max(self._angle(tangent, onward), 2 * self._angle(tangent, secant))
            dip = self.critical is None and size > _AT_A_DIP and _dips(tangent[1], secant[1], onward[1])
            # A kink stays sharp however short the step, but it cannot lower the load of a stable frame.
            at_kink = kink and size <= _AT_A_KINK and (self.critical is not None or secant[1] > 0)
            # The load turns only where an eigenvalue changes its sign.
            turned_back = sense != self._sense and point.negative == last.negative
            if size <= _AT_A_CRITICAL_POINT and system.movement(point.u - last.u) < ROUND_OFF:
                bend = min(bend, _MOST_BEND / 2)  # so short a step takes its direction from round-off
            if turned_back or ((bend > _MOST_BEND or dip) and not at_kink):
                continue
            self._keep(point)
            self._sense = sense
            self._size = min(size * min(2.0, 0.7 * _MOST_BEND / max(bend, 1e-9)), _LONGEST)
            if kink:
                self._size = min(2 * size, _LONGEST)
            self._bracket -= size
            if self._bracket > size / 2:
                self._size = min(self._size, max(self._bracket / 2, _AT_A_CRITICAL_POINT))
            return None
        return "no_convergence"

    def _lost_in_round_off(self, last: Point, point: Point) -> bool:
        """Next to a critical point, round-off swamps the tangent of a frame that has hardly moved."""
        movement = self.system.movement
        return max(movement(point.u - last.u), _AT_A_CRITICAL_POINT * movement(point.u)) < ROUND_OFF

    def _step(self, last: Point, tangent: Increment, size: float) -> Point | None:
        system = self.system
        if last.factor + size * tangent[1] < self._up_to:
            normal = (tangent[0] / self._u_scale**2, tangent[1] / self._load_scale**2)
            point = system.solve(last, last.u + size * tangent[0], last.factor + size * tangent[1], normal)
            return point if point is None or point.factor <= self._up_to else None
        return system.solve(last, last.u + (self._up_to - last.factor) * last.rate, self._up_to)

    def _pass_critical(self, beyond: Point, sense: float, kink: bool) -> Stop | None:
        kind = "limit" if sense < 0 or beyond.mechanism else "bifurcation"
        self.critical = CriticalPoint(kind, self.points[-1].factor, len(self.points) - 1)
        if beyond.mechanism:
            return "slack"
        if kind == "bifurcation":
            return "bifurcation"
        self._keep(beyond)
        self._sense, self._bracket, self._size = sense, 0.0, _AT_A_DIP if kink else _LONGEST / 8
        return None


def _dips(start: float, mean: float, end: float) -> bool:
    """Whether the load's slope, a parabola with these values, falls so far that it might touch zero."""
    t = np.linspace(0, 1, 9)
    slope = start * (1 - t) + end * t + 6 * t * (1 - t) * (mean - (start + end) / 2)
    return bool(slope.min() < min(start, end) / 2)
