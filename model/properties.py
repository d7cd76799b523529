"""The section, material and member values of every member, as arrays."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from .arrays import Flags, Floats, Indices
from .schema import ModelFile
from .sections.shapes import SHAPES
from .sections.values import SECTION_LABELS, SECTION_UNITS, section_values

_STRESSES = dict.fromkeys(("E", "G", "f_y", "R_y"), "MPa")
_MATERIAL_UNITS = _STRESSES | {"density": "kg/m3", "service_class": "", "lamination": "mm"}
LIMITS = ("deflection_limit", "sway_limit")
_SHARES = dict(zip(LIMITS, ("deflection_share", "sway_share"), strict=True))
_MEMBER_LABELS = ("shape", "role", "bending_axis")

VALUE_UNITS: dict[str, str] = {
    **{f"section.{key}": unit for key, unit in SECTION_UNITS.items()},
    **{f"material.{key}": unit for key, unit in _MATERIAL_UNITS.items()},
    "member.L_cr": "m",
    **{f"member.{key}": "mm" for key in LIMITS},
    **{f"member.{key}": "" for key in _SHARES.values()},
}
"""The keys of `Structure.values`, each with a customary unit. The values themselves are in SI."""

LABEL_KEYS: tuple[str, ...] = (
    *(f"section.{key}" for key in SECTION_LABELS),
    "material.grade",
    *(f"member.{key}" for key in _MEMBER_LABELS),
)


@dataclass(frozen=True, eq=False)
class MemberProperties:
    at_ends: dict[str, Floats]  # by key: (member, 2), NaN where the model gives nothing
    labels: dict[str, tuple[str | None, ...]]
    tapers: dict[str, Flags]  # by section shape: (member,)

    @classmethod
    def of(cls, file: ModelFile, chords: list[float]) -> Self:
        """`chords` are the distances between the members' ends."""
        members = list(file.members.values())
        section_index = {name: index for index, name in enumerate(file.sections)}
        ends = np.array([(section_index[m.section[0]], section_index[m.section[-1]]) for m in members])
        by_section = [section_values(section) for section in file.sections.values()]
        at_ends = {
            f"section.{key}": np.array([values.get(key, np.nan) for values in by_section])[ends]
            for key in SECTION_UNITS
        }
        materials = [file.materials[member.material] for member in members]
        for key in _MATERIAL_UNITS:
            at_ends[f"material.{key}"] = _uniform([getattr(material, key) for material in materials])
        at_ends["member.L_cr"] = _uniform([member.L_cr for member in members])
        for key in LIMITS:
            stated = [getattr(member, key) for member in members]
            lengths = [each and each.length + each.share * c for each, c in zip(stated, chords, strict=True)]
            at_ends[f"member.{key}"] = _uniform(lengths)
            at_ends[f"member.{_SHARES[key]}"] = _uniform([(each and each.share) or None for each in stated])

        sections = [file.sections[member.section[0]] for member in members]
        labels = {f"section.{key}": tuple(s.given(key) for s in sections) for key in SECTION_LABELS}
        labels["material.grade"] = tuple(material.grade for material in materials)
        labels |= {f"member.{key}": tuple(getattr(m, key) for m in members) for key in _MEMBER_LABELS}

        shapes = np.array([section.shape or "" for section in sections])
        tapers = {shape: (shapes == shape) & (ends[:, 0] != ends[:, 1]) for shape in SHAPES}
        return cls(at_ends, labels, tapers)

    def values(self, key: str, member: Indices, fraction: Floats) -> Floats:
        """The value at `fraction` of the way along each member."""
        values = self._linear(key, member, fraction)
        owner, _, name = key.partition(".")
        if owner != "section":
            return values
        for shape_name, shape in SHAPES.items():
            tapered = self.tapers[shape_name][member]
            if name not in shape.dimensions and tapered.any():
                points = member[tapered], fraction[tapered]
                dimensions = {size: self._linear(f"section.{size}", *points) for size in shape.dimensions}
                values[tapered] = shape.properties(**dimensions).get(name, values[tapered])
        return values

    def take(self, members: Indices) -> Self:
        return type(self)(
            {key: values[members] for key, values in self.at_ends.items()},
            {key: tuple(labels[index] for index in members) for key, labels in self.labels.items()},
            {shape: flags[members] for shape, flags in self.tapers.items()},
        )

    def _linear(self, key: str, member: Indices, fraction: Floats) -> Floats:
        start, end = self.at_ends[key][member].T
        return start + (end - start) * fraction


def _uniform(values: list[float | None]) -> Floats:
    return np.repeat(np.array(values, dtype=float)[:, None], 2, axis=1)
