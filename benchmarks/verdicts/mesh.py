"""A model file as straight elements with fibre sections, in N and m. It uses nothing of Clausework."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import numpy as np
from sketch import Model

_UNITS = {"m": 1, "mm": 1e-3, "MPa": 1e6, "GPa": 1e9, "kN": 1e3, "kNm": 1e3, "kN/m": 1e3, "kNm/rad": 1e3}
_SUPPORTS = {"fixed": ["x", "z", "ry"], "pinned": ["x", "z"], "roller": ["z"]}
_DIRECTIONS = ("x", "z", "ry")


def si(text: str) -> float:
    number, unit = text.split()
    return float(number) * _UNITS[unit]


@dataclass(frozen=True, eq=False)
class Section:
    fibres: np.ndarray  # rows of ordinate, area, and residual stress over f_y
    area: float
    inertia: float
    plastic_modulus: float
    shear_area: float


def _middles(count: int) -> np.ndarray:
    return (np.arange(count) + 0.5) / count


def _i_fibres(h: float, b: float, t_w: float, t_f: float, weak: bool) -> list[tuple[float, float, float]]:
    """Residual stresses are linear: tension at the junctions, compression at the tips and at mid-web."""
    peak, web = (0.5 if h / b <= 1.2 else 0.3), h - 2 * t_f
    strips, layers = (10, 2) if weak else (6, 4)
    fibres = []
    for side in (-1, 1):
        for u in _middles(strips):
            ordinate = u * b / 2 if weak else (h - t_f) / 2
            fibres.append((side * ordinate, b * t_f / strips, peak * (1 - 2 * u)))
        for u in _middles(layers):
            ordinate = t_w / 4 if weak else u * web / 2
            fibres.append((side * ordinate, web * t_w / 2 / layers, peak * (2 * u - 1)))
    return fibres


@cache
def _section(sizes: tuple[float, ...], weak: bool) -> Section:
    if len(sizes) == 2:
        d, t = sizes
        radius, ring = math.hypot(d, d - 2 * t) / math.sqrt(8), math.pi * (d - t) * t
        fibres = [(radius * math.cos(math.pi * u), ring / 14, 0.0) for u in _middles(14)]
        shear_area = 2 * ring / math.pi
    else:
        h, b, t_w, t_f = sizes
        fibres, shear_area = _i_fibres(h, b, t_w, t_f, weak), 2 * b * t_f if weak else (h - 2 * t_f) * t_w
    y, area, _ = (table := np.array(fibres)).T
    return Section(table, area.sum(), area @ y**2, area @ abs(y), shear_area)


def _section_at(model: Model, member: Model, t: float) -> Section:
    names = member["section"] if isinstance(member["section"], list) else [member["section"]] * 2
    start, end = (model["sections"][name] for name in names)
    keys = {"tube": ("d", "t"), "I": ("h", "b", "t_w", "t_f")}[start["shape"]]
    sizes = tuple(si(start[key]) + t * (si(end[key]) - si(start[key])) for key in keys)
    return _section(sizes, member.get("bending_axis") == "z")


def _point(model: Model, member: Model, t: float) -> np.ndarray:
    start, end = (np.array([si(v) for v in model["nodes"][member[key]]]) for key in ("from", "to"))
    chord = end - start
    if "shape" not in member:
        return start + t * chord
    length, rise = math.hypot(*chord), si(member["rise"])
    left = np.array([-chord[1], chord[0]]) / length
    if member["shape"] == "parabola":
        return start + t * chord + 4 * rise * t * (1 - t) * left
    radius = (length**2 / 4 + rise**2) / (2 * rise)
    angle = (2 * t - 1) * 2 * math.atan(2 * rise / length)
    along, across = radius * math.sin(angle), radius * (math.cos(angle) - 1) + rise
    return (start + end) / 2 + along * chord / length + across * left


def _attached(model: Model, name: str) -> list[tuple[float, str]]:
    """The nodes on a member, which must be a parabola on a level chord, by their share of that chord."""
    member = model["members"][name]
    on_it = {node: at for node, at in model["nodes"].items() if isinstance(at, dict) and at["member"] == name}
    if not on_it:
        return []
    start, end = (_point(model, member, t)[0] for t in (0, 1))
    return sorted(((si(at["x"]) - start) / (end - start), node) for node, at in on_it.items())


@dataclass(frozen=True)
class Element:
    member: str
    points: tuple[int, int]
    hinges: tuple[bool, bool]
    sections: tuple[Section, ...]  # at its start, middle and end
    tension_only: bool


class Mesh:
    def __init__(self, model: Model, divisions: Mapping[str, int]) -> None:
        self.model = model
        (steel,) = model["materials"].values()
        self.f_y, self.modulus = si(steel["f_y"]), si(steel["E"])
        self._points = {
            name: np.array([si(v) for v in at]) for name, at in model["nodes"].items() if isinstance(at, list)
        }
        for name, member in model["members"].items():
            self._points |= {node: _point(model, member, t) for t, node in _attached(model, name)}
        self.index = {name: number for number, name in enumerate(self._points)}
        self.elements: list[Element] = []
        self.chains = {name: self._divide(name, divisions[name]) for name in model["members"]}
        self.points = np.array(list(self._points.values()))
        self.fixed, self.springs = self._supports()
        self.loads = self._loads()

    def _divide(self, name: str, count: int) -> list[int]:
        member = self.model["members"][name]
        tie, hinges = member.get("tension_only", False), member.get("hinges", ())
        stops = [(0.0, member["from"]), *_attached(self.model, name), (1.0, member["to"])]
        stations = [(0.0, self.index[member["from"]])]
        for (start, _), (end, node) in pairwise(stops):
            pieces = 1 if tie else math.ceil(count * (end - start) - 1e-3)
            for t in np.linspace(start, end, pieces + 1)[1:-1]:
                stations.append((t, len(self._points)))
                self._points[name, t] = self._straight_or_curved(member, t)
            stations.append((end, self.index[node]))
        for (start, first), (end, second) in pairwise(stations):
            released = (tie or (start == 0 and "start" in hinges), tie or (end == 1 and "end" in hinges))
            sections = tuple(_section_at(self.model, member, t) for t in (start, (start + end) / 2, end))
            self.elements.append(Element(name, (first, second), released, sections, tie))
        return [point for _, point in stations]

    def _straight_or_curved(self, member: Model, t: float) -> np.ndarray:
        if "shape" in member:
            return _point(self.model, member, t)
        return (1 - t) * self._points[member["from"]] + t * self._points[member["to"]]

    def _supports(self) -> tuple[np.ndarray, np.ndarray]:
        fixed, springs = np.zeros((len(self.points), 3), dtype=bool), np.zeros((len(self.points), 3))
        fixed[:, 2] = True  # stays so where only hinges meet
        for element in self.elements:
            for point, hinged in zip(element.points, element.hinges, strict=True):
                fixed[point, 2] &= hinged
        for node, support in self.model["supports"].items():
            keys = {"fix": _SUPPORTS[support]} if isinstance(support, str) else support
            for direction in keys.get("fix", ()):
                fixed[self.index[node], _DIRECTIONS.index(direction)] = True
            for direction, stiffness in keys.get("springs", {}).items():
                springs[self.index[node], _DIRECTIONS.index(direction)] = si(stiffness)
        return fixed, springs

    def _loads(self) -> np.ndarray:
        """At the points, with moments anticlockwise. They keep their direction."""
        total = np.zeros((len(self.points), 3))
        (loads,) = self.model["loads"].values()
        for load in loads:
            value = {key: si(text) for key, text in load.items() if key[:2] in ("F_", "M_", "q_")}.get
            if "node" in load:
                total[self.index[load["node"]]] += value("F_x", 0), value("F_z", 0), -value("M_y", 0)
                continue
            for ends in pairwise(self.chains[load["member"]]):
                start, end = self.points[list(ends)]
                dx, dz = end - start
                high, wide = (abs(dz), abs(dx)) if load.get("projected") else (math.hypot(dx, dz),) * 2
                force = np.array([value("q_x", 0) * high, value("q_z", 0) * wide])
                force += value("q_normal", 0) * np.array([-dz, dx])
                first, last = (
                    np.clip([(si(x) - start[0]) / dx for x in load["x"]], 0, 1) if "x" in load else (0, 1)
                )
                middle = (first + last) / 2
                total[list(ends), :2] += abs(last - first) * np.outer([1 - middle, middle], force)
        return total
