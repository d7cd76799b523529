"""Sections and tapers: what they must satisfy, and the values that follow from them."""

import math
from collections.abc import Iterator

from ...files import KeyPath
from ..problem_log import ProblemLog
from ..schema import ModelFile, SectionEntry
from .shapes import SHAPES, corner_radii

SECTION_UNITS = {
    **dict.fromkeys(("h", "b", "t_w", "t_f", "r", "r_i", "d", "t", "t_max"), "mm"),
    **dict.fromkeys(("A", "A_v", "A_eff"), "cm2"),
    **dict.fromkeys(("I_y", "I_z", "I_t"), "cm4"),
    "I_w": "cm6",
    **dict.fromkeys(("W_el_y", "W_el_z", "W_pl_y", "W_pl_z", "W_eff_y", "W_eff_z"), "cm3"),
}
SECTION_LABELS = ("shape", "class", "fabrication", "curve_y", "curve_z", "curve_LT")
_ONLY_WITH_A_SHAPE = ("t_w", "t_f", "r", "r_i", "d", "t")
_RADII = ("r", "r_i")


def section_values(section: SectionEntry) -> dict[str, float]:
    """Every value that a valid section has. One given outright wins over a derived one."""
    given = {key: section.given(key) for key in SECTION_UNITS if section.given(key) is not None}
    if section.shape is None:
        return given
    dimensions = _dimensions(section)
    derived = SHAPES[section.shape].properties(**dimensions)
    return {key: float(value) for key, value in (dimensions | derived | given).items()}


def section_faults(section: SectionEntry) -> list[str]:
    """What is wrong with a section that stands in no model file."""
    return [cause for _, cause in _faults(section)]


def check_sections(file: ModelFile, log: ProblemLog) -> None:
    """Check each section, and each member's use of sections."""
    valid = set[str]()
    for name, section in file.sections.items():
        if section.name is not None and section.shape is None:
            continue  # its look-up in the catalogue failed, which is a fault already
        for key, cause in (faults := _faults(section)):
            log.fault(("sections", name, *key), cause)
        if not faults:
            valid.add(name)
    for name, member in file.members.items():
        if len(set(member.section)) == 2 and valid.issuperset(member.section):
            for cause in _taper_faults({section: file.sections[section] for section in member.section}):
                log.fault(("members", name, "section"), cause)


def _dimensions(section: SectionEntry) -> dict[str, float]:
    assert section.shape is not None
    size = {key: section.given(key) or 0.0 for key in SHAPES[section.shape].dimensions}
    if section.shape == "RHS":
        if section.r is None:
            size["r"], inner = corner_radii(size["t"], section.fabrication)
        else:
            inner = max(section.r - size["t"], 0.0)
        size["r_i"] = inner if section.r_i is None else section.r_i
    return size


def _faults(section: SectionEntry) -> list[tuple[KeyPath, str]]:
    own = SHAPES[section.shape].dimensions if section.shape else ()
    cause = f"shape {section.shape} has only {', '.join(own)}" if own else "this dimension needs a 'shape'"
    strays = [key for key in _ONLY_WITH_A_SHAPE if key not in own and section.given(key) is not None]
    faults: list[tuple[KeyPath, str]] = [((key,), cause) for key in strays]
    if absent := [key for key in own if key not in _RADII and section.given(key) is None]:
        faults.append(((), f"shape {section.shape} needs {', '.join(absent)}"))
    elif own:
        faults += [((key,), cause) for key, cause in _impossible_plates(section)]
    # A solid section's whole area, rounded up, still passes.
    if not faults and section.A_v and section.A_v > section_values(section).get("A", math.inf) * (1 + 1e-3):
        faults.append((("A_v",), "the shear area is larger than the area A"))
    return faults


def _impossible_plates(section: SectionEntry) -> list[tuple[str, str]]:
    size = _dimensions(section)
    match section.shape:
        case "tube":
            bore = size["d"] - 2 * size["t"]
            conditions = [(bore <= 0, "t", "the wall must be thinner than half the diameter d")]
        case "I":
            web, outstands = size["h"] - 2 * size["t_f"], size["b"] - size["t_w"]
            conditions = [
                (web <= 0, "t_f", "the two flanges are together as deep as h or deeper"),
                (size["t_f"] >= size["b"], "t_f", "a flange must be thinner than its width b"),
                (outstands <= 0, "t_w", "the web must be thinner than the flange width b"),
                (0 < min(web, outstands) < 2 * size["r"], "r", "the fillets do not fit between the plates"),
            ]
        case "box":
            conditions = [
                (2 * size["t_f"] >= size["h"], "t_f", "the two flanges are together as deep as h or deeper"),
                (2 * size["t_w"] >= size["b"], "t_w", "the two webs are together as wide as b or wider"),
            ]
        case "RHS":
            side = min(size["h"], size["b"])
            bore = side - 2 * size["t"]
            corner_wall = math.sqrt(2) * size["t"] - (math.sqrt(2) - 1) * (size["r"] - size["r_i"])
            corners_fit = 2 * size["r"] <= side and 2 * size["r_i"] <= bore * (1 + 1e-9)
            conditions = [
                (bore <= 0, "t", "the wall must be thinner than half of h and of b"),
                (bore > 0 and not corners_fit, "r", "the rounded corners do not fit in the section"),
                (corner_wall <= 0, "r_i", "these radii leave no wall at the corners"),
            ]
        case _:
            conditions = []
    return [(key, cause) for is_impossible, key, cause in conditions if is_impossible]


def _taper_faults(ends: dict[str, SectionEntry]) -> Iterator[str]:
    first, last = ends.values()
    if first.shape is None or first.shape != last.shape:
        found = " and ".join(f"'{name}' has {end.shape or 'none'}" for name, end in ends.items())
        yield f"a taper needs two sections of one shape, but {found}"
        return
    for key in SECTION_LABELS:
        if first.given(key) != last.given(key):
            yield f"the two ends of a taper must agree in '{key}'"
    allowed = (*SHAPES[first.shape].dimensions, "A_v")
    for name, end in ends.items():
        if outright := [key for key in SECTION_UNITS if key not in allowed and end.given(key) is not None]:
            yield f"a taper's properties follow from its dimensions, but '{name}' gives {', '.join(outright)}"
    if (first.A_v is None) != (last.A_v is None):
        yield "a taper needs A_v at both ends or at neither"
    elif first.A_v is not None and not _area_is_linear(first, last):
        yield "A_v cannot be interpolated, because the area of this taper does not vary linearly"


def _area_is_linear(first: SectionEntry, last: SectionEntry) -> bool:
    assert first.shape is not None
    start, end = _dimensions(first), _dimensions(last)
    middle = {key: (start[key] + end[key]) / 2 for key in start}
    areas = [SHAPES[first.shape].properties(**size)["A"] for size in (start, middle, end)]
    return math.isclose(areas[1], (areas[0] + areas[2]) / 2, rel_tol=1e-9)
