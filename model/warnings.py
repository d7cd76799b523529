"""Warnings on the keys of a model whose values are unlikely."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from ..files import KeyPath
from ..units import format_quantity
from .layout import MemberLayout
from .overlaps import find_overlaps
from .plausibility import ADVICE, find_implausible, is_steel_grade
from .problem_log import ProblemLog
from .schema import ModelFile
from .sections.values import SECTION_UNITS, section_values
from .supports import count_bays

_SMALLEST_STRUCTURE = 0.3  # m
_CLOSEST_RESTRAINTS = 0.05  # m
_SAME_SPACING = 0.005  # a spacing typed to three figures is no other spacing
_FLATTEST_CURVE = 1 / 1500  # flatter than any bow imperfection
_FAR_FROM_DERIVED = 3
_MOST_OF_A_KIND = 10


def note_unlikely_values(file: ModelFile, layout: MemberLayout) -> None:
    """For a model without faults."""
    log = layout.log
    materials = {
        name: {key: value for key, value in entry if isinstance(value, float)}
        for name, entry in file.materials.items()
    }
    steel = [is_steel_grade(entry.grade or "") for entry in file.materials.values()]
    _note_block("materials", materials, log, steel)
    _note_block("sections", {name: _stated(file, name, log) for name in file.sections}, log)
    lengths = {
        name: {"L": layout.curves[name].length, "L_cr": member.L_cr or np.nan}
        for name, member in file.members.items()
    }
    notes_before = len(log.notes)
    _note_block("members", lengths, log)
    size = float(np.ptp([layout.points[name] for name in layout.node_index], axis=0).max())
    if size < _SMALLEST_STRUCTURE and len(log.notes) == notes_before:
        _warn(("nodes",), f"the structure is only {format_quantity(size, 'mm')} across; check the unit", log)
    for name, member in file.members.items():
        if member.rise and abs(member.rise) < _FLATTEST_CURVE * layout.curves[name].chord:
            _warn(("members", name, "rise"), f"the member is as good as straight; {ADVICE}", log)
    for index, restraint in enumerate(file.out_of_plane or ()):
        if restraint.every and restraint.every < _CLOSEST_RESTRAINTS:
            spacing = format_quantity(restraint.every, "mm")
            _warn(("out_of_plane", index, "every"), f"the restraints are {spacing} apart; {ADVICE}", log)
        elif restraint.every:
            _note_spacing(restraint.every, restraint.member or [], index, layout)
    overlaps = find_overlaps(layout)
    for count, (name, other, length) in enumerate(overlaps[:_MOST_OF_A_KIND], start=1):
        more = f" (and {len(overlaps) - count} more pairs do)" * (count == _MOST_OF_A_KIND < len(overlaps))
        log.note(
            ("members", name),
            f"members '{other}' and '{name}' lie in the same place over {length:.4g} m{more}, and both carry "
            "load there; if only one is built, remove the other",
        )


def _note_spacing(every: float, members: list[str], index: int, layout: MemberLayout) -> None:
    taken: dict[str, list[str]] = {}
    for name in members:
        bays = count_bays(layout.curves[name], every)
        if (spacing := layout.curves[name].length / bays) < (1 - _SAME_SPACING) * every:
            taken.setdefault(f"{bays} bay{'s' * (bays > 1)} of {spacing:.4g} m", []).append(name)
    if taken:
        listed = [
            f"{bays} on '{names[0]}'" + f" and {len(names) - 1} more" * (len(names) > 1)
            for bays, names in taken.items()
        ]
        layout.log.note(
            ("out_of_plane", index, "every"),
            f"the restraints are closer than {every:.4g} m, as 'every' makes equal bays: "
            f"{', '.join(listed[:_MOST_OF_A_KIND])}; if they stand elsewhere, list their distances with 'at'",
        )


def _stated(file: ModelFile, name: str, log: ProblemLog) -> dict[str, float]:
    """The values given for a section, less the properties that are far from those of its shape."""
    section = file.sections[name]
    stated = {key: value for key in SECTION_UNITS if (value := section.given(key)) is not None}
    outright = [key for key in stated if key.startswith(("A", "I", "W"))]
    if section.shape is not None and outright:
        derived = section_values(section.model_copy(update=dict.fromkeys(outright)))
        for key in outright:
            ratio = stated[key] / derived[key] if derived.get(key) else 0
            if ratio and not 1 / _FAR_FROM_DERIVED < ratio < _FAR_FROM_DERIVED:
                given, own = (format_quantity(v, SECTION_UNITS[key]) for v in (stated.pop(key), derived[key]))
                _warn(("sections", name, key), f"{key} = {given}, but the shape has {own}; {ADVICE}", log)
    return stated


def _note_block(
    block: str, entries: Mapping[str, Mapping[str, float]], log: ProblemLog, steel: ArrayLike = False
) -> None:
    names, keys = list(entries), {key for values in entries.values() for key in values}
    columns = {key: [values.get(key, np.nan) for values in entries.values()] for key in keys}
    for found in find_implausible(columns, steel):
        rows = np.flatnonzero(found.where).tolist()
        for row in rows[:_MOST_OF_A_KIND]:
            more = f" (and in {len(rows) - _MOST_OF_A_KIND} more {block})"
            is_last = len(rows) > _MOST_OF_A_KIND and row == rows[_MOST_OF_A_KIND - 1]
            _warn((block, names[row], found.key), found.message(row) + more * is_last, log)


def _warn(path: KeyPath, message: str, log: ProblemLog) -> None:
    log.note(path, f"implausible: {message}")
