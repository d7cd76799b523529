"""The axes of members: straight lines, circular arcs and parabolas, parametrised by arc length."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from .arrays import Flags, Floats, Indices
from .schema import AxisShape

KINK_TOLERANCE = math.radians(0.1)
_NEWTON_STEPS = 6  # enough for full precision at every slope that a member may have


@dataclass(frozen=True)
class Curve:
    """The axis of one member."""

    start: tuple[float, float]
    end: tuple[float, float]
    shape: AxisShape = "straight"
    rise: float = 0.0

    @cached_property
    def chord(self) -> float:
        return math.dist(self.start, self.end)

    @cached_property
    def direction(self) -> float:
        return math.atan2(self.end[1] - self.start[1], self.end[0] - self.start[0])

    @cached_property
    def bulge(self) -> float:
        """At the start, relative to the chord: a parabola's slope, or a circle's angle."""
        ratio = self.rise / self.chord
        return 4 * ratio if self.shape == "parabola" else 2 * math.atan(2 * ratio)

    @cached_property
    def length(self) -> float:
        if self.shape == "parabola":
            return self.chord * float(_parabola_integral(self.bulge)) / (2 * self.bulge)
        return self.chord * self.bulge / math.sin(self.bulge) if self.shape == "circle" else self.chord

    @property
    def tolerance(self) -> float:
        """Points closer than this are one, so that a rounded length still reaches the end."""
        return min(1e-3, 1e-4 * self.length)

    def at(self, s: float) -> tuple[float, float, float]:
        """x, z and the tangent's angle."""
        x, z, angle = Axes.of([self]).at(np.zeros(1, np.intp), np.array([s]))[:, 0].tolist()
        return x, z, angle

    def locate(self, key: str, value: float) -> float:
        """The s of the one point that has this `x` or `s`. Raises a ValueError that names the cause."""
        if key == "s":
            if not -self.tolerance <= value <= self.length + self.tolerance:
                length = f"{self.length:.7g} m"
                raise ValueError(f"s = {value:.7g} m is outside the member, which is {length} long")
            return self._snapped(value)
        found = self._all_at(value)
        if not found:
            ends = f"x = {self.start[0]:.7g} m and x = {self.end[0]:.7g} m"
            raise ValueError(f"x = {value:.7g} m is outside the member, whose ends are at {ends}")
        if max(found) - min(found) > self.tolerance:
            raise ValueError(f"x = {value:.7g} m is ambiguous: the member is there more than once; use 's'")
        return self._snapped(found[0])

    def _snapped(self, s: float) -> float:
        if s <= self.tolerance:
            return 0.0
        return self.length if s >= self.length - self.tolerance else s

    def _all_at(self, x: float) -> list[float]:
        if self.shape == "circle":
            roots = self._circle_roots(x)
        elif self.shape == "parabola":
            roots = self._parabola_roots(x)
        else:
            width = self.end[0] - self.start[0]
            roots = [self.length * (x - self.start[0]) / width] if abs(width) > self.tolerance else []
        on_member = [s for s in roots if -self.tolerance <= s <= self.length + self.tolerance]
        ends = ((0.0, self.start[0]), (self.length, self.end[0]))
        return on_member or [s for s, end_x in ends if abs(x - end_x) <= self.tolerance]

    def _circle_roots(self, x: float) -> list[float]:
        radius = self.length / (2 * self.bulge)
        sine = math.sin(self.direction + self.bulge) - (x - self.start[0]) / radius
        if abs(sine) > 1 + 1e-12:
            return []
        tangent = math.asin(max(-1.0, min(1.0, sine)))
        turns = (math.remainder(angle - self.direction, math.tau) for angle in (tangent, math.pi - tangent))
        return [radius * (self.bulge - turn) for turn in turns]

    def _parabola_roots(self, x: float) -> list[float]:
        # With u the fraction of the chord, a u² + b u + c = 0, solved in the form that survives a = 0.
        a = 4 * self.rise * math.sin(self.direction)
        b, c = self.end[0] - self.start[0] - a, self.start[0] - x
        discriminant = b * b - 4 * a * c
        if discriminant < 0:
            return []
        q = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
        fractions = [above / below for above, below in ((c, q), (q, a)) if abs(above) < 2 * abs(below)]
        whole = _parabola_integral(self.bulge)
        parts = (_parabola_integral(self.bulge * (1 - 2 * u)) / whole for u in fractions)
        return [float(self.length / 2 * (1 - part)) for part in parts]


@dataclass(frozen=True, eq=False)
class Axes:
    """The curves of many members as arrays."""

    start: Floats  # (member, 2)
    chord: Floats
    direction: Floats
    bulge: Floats
    length: Floats
    parabolic: Flags

    @classmethod
    def of(cls, curves: Sequence[Curve]) -> Self:
        rows = ((c.start, c.chord, c.direction, c.bulge, c.length, c.shape == "parabola") for c in curves)
        return cls(*map(np.array, zip(*rows, strict=True)))

    def take(self, members: Indices) -> Self:
        return type(self)(**{name: values[members] for name, values in vars(self).items()})

    def at(self, member: Indices, s: Floats) -> Floats:
        """(3, point): x, z and the tangent's angle, which is continuous along a member."""
        bulge, fraction = self.bulge[member], s / self.length[member]
        # A straight member is an arc without bulge.
        secant = s * np.sinc(bulge * fraction / np.pi)
        along, across = secant * np.cos(bulge * (1 - fraction)), secant * np.sin(bulge * (1 - fraction))
        turn = bulge * (1 - 2 * fraction)

        parabolic = self.parabolic[member]
        if parabolic.any():
            first_slope = bulge[parabolic]
            slope = _parabola_slope(_parabola_integral(first_slope) * (1 - 2 * fraction[parabolic]))
            along[parabolic] = self.chord[member[parabolic]] * (1 - slope / first_slope) / 2
            across[parabolic] = along[parabolic] * (first_slope + slope) / 2
            turn[parabolic] = np.arctan(slope)

        direction = self.direction[member]
        cos, sin = np.cos(direction), np.sin(direction)
        x, z = self.start[member].T
        return np.array([x + along * cos - across * sin, z + along * sin + across * cos, direction + turn])


def _parabola_integral(slope: Floats | float) -> Floats:
    """Twice the integral of sqrt(1 + slope²), which is proportional to the arc length from the vertex."""
    return slope * np.hypot(1, slope) + np.arcsinh(slope)


def _parabola_slope(integral: Floats) -> Floats:
    """Invert `_parabola_integral`. With slope = sinh t it is convex in t, so Newton descends from a bound."""
    target = np.abs(integral)
    t = np.minimum(target, np.arcsinh(2 * target)) / 2
    for _ in range(_NEWTON_STEPS):
        t -= (np.sinh(2 * t) / 2 + t - target) / (np.cosh(2 * t) + 1)
    return np.copysign(np.sinh(t), integral)
