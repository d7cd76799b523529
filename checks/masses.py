"""The mass of each member."""

from dataclasses import dataclass

import numpy as np

from .calculation import Calculation

# A taper's area is a quadratic along the axis, for which three points are exact.
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(3)


@dataclass(frozen=True)
class Masses:
    members: dict[str, float | None]  # in kg; None without a density or an area
    notes: tuple[str, ...]

    @property
    def total(self) -> float | None:
        known = [mass for mass in self.members.values() if mass is not None]
        return sum(known) if len(known) == len(self.members) else None


def find_masses(calculation: Calculation) -> Masses:
    """Along the members' axes, from node to node, without connections."""
    structure = calculation.structure
    members = np.arange(len(structure.members))
    lengths = np.array([member.length for member in structure.members])
    areas = [structure.values("section.A", members, lengths * (point + 1) / 2) for point in _POINTS]
    volumes = lengths * (_WEIGHTS @ np.array(areas)) / 2
    densities = _densities(calculation)
    masses: dict[str, float | None] = {}
    lacking = [pack.lacks("density") for pack in calculation.packs.values() if "density" not in pack.roles]
    notes = [*lacking] if calculation.structure.overrides else []  # a value that is set may be meant for it
    for index, member in enumerate(structure.members):
        density, origin = densities.get(member.name, (np.nan, ""))
        mass = float(density * volumes[index])
        masses[member.name] = None if np.isnan(mass) else mass
        if np.isnan(density):
            at = structure.origin("material.density", index)
            notes += [f"material {member.material} has no density ({at})", *lacking]
        elif origin:
            notes.append(f"the density of material {member.material}, {density:g} kg/m3, is from {origin}")
        if np.isnan(volumes[index]):
            notes.append(f"section {member.sections[0]} has no A ({structure.origin('section.A', index)})")
    return Masses(masses, tuple(dict.fromkeys(notes)))


def _densities(calculation: Calculation) -> dict[str, tuple[float, str]]:
    """By member, with its origin unless that is the material. `set` wins, and the first code fills in."""
    found: dict[str, tuple[float, str]] = {}
    for index, part in enumerate(calculation.parts):
        combination, loaded = next(iter(part.items()))
        stations, structure = loaded.stations, loaded.structure
        sources = [(structure.values("material.density", stations.member, stations.along_member), "")]
        for pack in calculation.packs.values():
            if (rule := pack.roles.get("density")) is not None:
                is_set = rule in structure.overrides
                supplied = calculation.evaluation(pack, index, combination).value(rule)
                source = np.broadcast_to(supplied, (1, len(stations)))[0], "set" if is_set else pack.code
                sources.insert(0 if is_set else len(sources), source)
        for member, row in zip(structure.members, stations.groupings["member"].starts, strict=True):
            for values, origin in sources:
                if not np.isnan(values[row]):
                    found.setdefault(member.name, (float(values[row]), origin))
    return found
