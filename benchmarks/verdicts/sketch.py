"""A model file under construction, with sections drawn to a slenderness."""

import math
from random import Random
from typing import Any, NamedTuple

Model = dict[str, Any]

F_Y, E = 235e3, 210e6  # kN/m2; the generator works in kN and m
PINNED_ENDS = ["start", "end"]
# Radius of gyration over depth, and how often each kind of section is drawn.
_KINDS = {"wide": (0.42, 4), "narrow": (0.40, 2), "weak": (0.255, 2), "tube": (0.335, 2)}


class Profile(NamedTuple):
    name: str
    weak: bool
    depth: float
    squash: float  # roughly, as is the moment: they only set the size of the loads
    moment: float


def typed(value: float, unit: str, digits: int = 3) -> str:
    return f"{float(f'{value:.{digits}g}'):g} {unit}"


def metres(value: float) -> str:
    return f"{round(value, 4) + 0.0:g} m"


class Sketch:
    def __init__(self, seed: str) -> None:
        self._random = Random(seed)
        self.sections: Model = {}
        self.nodes: Model = {}
        self.members: Model = {}
        self.supports: Model = {}
        self.loads: list[Model] = []

    # Python promises the same sequence in every version for random() alone.
    def between(self, low: float, high: float) -> float:
        return low + (high - low) * self._random.random()

    def spread(self, low: float, high: float) -> float:
        return math.exp(self.between(math.log(low), math.log(high)))

    def length(self, low: float, high: float) -> float:
        return round(self.between(low, high), 1)

    def chance(self, share: float) -> bool:
        return self._random.random() < share

    def pick(self, *options: Any) -> Any:
        return options[int(self.between(0, len(options)))]

    def kind(self) -> str:
        return self.pick(*(kind for kind, (_, weight) in _KINDS.items() for _ in range(weight)))

    def slender(self, length: float, slenderness: float, kind: str | None = None) -> Profile:
        """A section with about this relative slenderness over this buckling length."""
        kind = kind or self.kind()
        return self.profile(kind, length / (math.pi * math.sqrt(E / F_Y) * slenderness) / _KINDS[kind][0])

    def profile(self, kind: str, depth: float) -> Profile:
        """Class 1 or 2 even in pure compression, with no plate over 40 mm."""
        low, high = {"tube": (30, 700), "narrow": (100, 900)}.get(kind, (80, 550))
        h = min(max(round(depth * 1000), low), high)
        if kind == "tube":
            t = round(h / self.between(18, 32), 1)
            area, lever = math.pi * (h - t) * t, (h - t) / math.pi
            section = {"shape": "tube", "fabrication": "hot-finished", "class": 1, "d": h, "t": t}
        else:
            b, t_w, t_f = (h / 2, h / 33, h / 26) if kind == "narrow" else (h, h / 24, h / 14)
            area, lever = 2 * b * t_f + (h - 2 * t_f) * t_w, (0.2 if kind == "weak" else 0.39) * h
            section = {"shape": "I", "fabrication": "rolled", "class": 2 if kind == "narrow" else 1}
            section |= {"h": h, "b": b, "t_w": t_w, "t_f": t_f}
        return self.add(section, kind == "weak", h, area, lever)

    def shallower(self, profile: Profile, ratio: float) -> Profile:
        """The shallow end of a taper: the same plates, with less depth."""
        deep = self.sections[profile.name]
        key = "d" if "d" in deep else "h"
        name = f"s{len(self.sections) + 1}"
        self.sections[name] = deep | {key: typed(1000 * profile.depth * ratio, "mm")}
        return Profile(
            name,
            profile.weak,
            profile.depth * ratio,
            profile.squash * ratio**0.5,
            profile.moment * ratio**1.5,
        )

    def rod(self, force: float) -> Profile:
        """A thick tube that yields at this force."""
        d = max(math.sqrt(force / F_Y / (math.pi * 0.16)) * 1000, 10)
        section = {"shape": "tube", "fabrication": "hot-finished", "class": 1, "d": d, "t": min(d / 5, 40)}
        return self.add(section, False, d, math.pi * 0.16 * d**2, 0.25 * d)

    def add(self, section: Model, weak: bool, depth: float, area: float, lever: float) -> Profile:
        name = f"s{len(self.sections) + 1}"
        sizes = ("h", "b", "t_w", "t_f", "d", "t")
        self.sections[name] = {k: typed(v, "mm") if k in sizes else v for k, v in section.items()}
        squash = F_Y * area * 1e-6
        return Profile(name, weak, depth / 1000, squash, squash * lever / 1000)

    def node(self, name: str, x: float, z: float) -> str:
        self.nodes[name] = [metres(x), metres(z)]
        return name

    def member(
        self, name: str, start: str, end: str, profile: Profile, to: Profile | None = None, **keys: Any
    ) -> None:
        section = [profile.name, to.name] if to else profile.name
        member = {"from": start, "to": end, "section": section, "material": "steel"}
        if profile.weak:
            member["bending_axis"] = "z"
        self.members[name] = member | {key: value for key, value in keys.items() if value}

    def force(self, node: str, **components: float) -> None:
        units = {"F_x": "kN", "F_z": "kN", "M_y": "kNm"}
        if given := {key: typed(value, units[key]) for key, value in components.items() if value}:
            self.loads.append({"node": node} | given)

    def line_load(self, member: str, key: str, value: float, **keys: Any) -> None:
        if value:
            self.loads.append({"member": member, key: typed(value, "kN/m")} | keys)

    def model(self) -> Model:
        named = [member["section"] for member in self.members.values()]
        used = {name for each in named for name in ([each] if isinstance(each, str) else each)}
        return {
            "materials": {"steel": {"f_y": "235 MPa", "E": "210 GPa"}},
            "sections": {name: section for name, section in self.sections.items() if name in used},
            "nodes": self.nodes,
            "members": self.members,
            "supports": self.supports,
            "out_of_plane": "held",
            "loads": {"ULS": self.loads},
        }
