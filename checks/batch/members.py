"""A table's rows as members: what each is made of, its lengths and its forces, in the plane's own terms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.language.arithmetic import Flags, Indices, Values
from ...engine.language.vocabulary import Labels
from ...engine.packs.pack import Pack
from ...files import InputError, Location
from ...model.plausibility import ADVICE, find_implausible, is_steel_grade
from ...model.sections.catalogue import CatalogueError
from ...model.sections.values import SECTION_LABELS, SECTION_UNITS
from ..analysis.quantities import bends_about
from ..subjects.roles import DIAGRAM_ROLES
from ..verdicts.round_off import RoundOff
from .cells import TableCells
from .forces import RowForces
from .grouping import distinct
from .member_ends import member_ends
from .member_types import MemberTypes
from .names import LENGTHS, MATERIAL_UNITS
from .round_off import RoundOffLimits
from .sections import Sections

_KEYS = {
    **{name: f"material.{name}" for name in (*MATERIAL_UNITS, "grade", "service_class")},
    **{name: f"member.{name}" for name in ("role", "bending_axis")},
    "duration": "combination.duration",
    "held": "structure.held",
}


@dataclass(frozen=True, eq=False)
class Members:
    """A member type is a distinct section, material, axis and so on. Many rows share one."""

    member_type: Indices  # of each row
    types: MemberTypes
    held: Flags  # of each row, out of its plane
    values: dict[str, Values]  # for each row: forces with tension positive, lengths, critical loads
    has_diagram: Flags
    diagram_rules: set[str]  # a value for one of these says how the moment varies
    gaps: dict[str, Flags]  # why a row cannot pass, and the rows concerned
    sections: Sections
    warnings: list[tuple[Flags, str]]  # rows with an implausible value, and the warning on the first of them
    remarks: dict[str, Flags]  # those warnings without their figures, and the rows concerned


def read_members(cells: TableCells, compression: str | None, packs: Sequence[Pack]) -> Members:
    sections = Sections()
    member_type, inputs = _member_types(cells, sections)
    types = MemberTypes(inputs, np.arange(member_type.max() + 1))
    about_z = np.broadcast_to(bends_about("z", types), len(types.numbers))[member_type]
    round_off = RoundOff([Evaluation(pack, types) for pack in packs])
    rows = RowForces(cells, about_z, RoundOffLimits(round_off, member_type, cells.numbers))
    values = {"N": rows.axial_force(compression), **rows.moments(), **rows.lengths()}
    values["V"] = rows.shear_force(values["M"])
    values["second_order"] = rows.second_order(values["M_II"]).astype(float)
    ends = {cause: found for cause, found in member_ends(cells, member_type, values) if found.any()}
    implausible = list(_implausible(cells, member_type, inputs))
    return Members(
        member_type,
        types,
        np.asarray(inputs["structure.held"])[member_type] == 1,
        values,
        ~np.isnan(values["M_start"]),
        {pack.roles[role] for pack in packs for role in DIAGRAM_ROLES if role in pack.roles},
        rows.gaps() | ends,
        sections,
        [(rows, warning) for rows, warning, _ in implausible],
        {f"{cause}; {ADVICE}": rows for rows, _, cause in implausible},
    )


def _implausible(
    cells: TableCells, member_type: Indices, inputs: dict[str, Values | Labels]
) -> Iterator[tuple[Flags, str, str]]:
    """The rows, the warning on the first of them, and the cause that holds for all."""
    grades = inputs["material.grade"]
    assert isinstance(grades, Labels)
    steel = np.array([is_steel_grade(text or "") for text in grades.texts])[grades.index]
    numbers = {key.partition(".")[2]: each for key, each in inputs.items() if not isinstance(each, Labels)}
    for found in find_implausible(numbers, steel):
        rows = found.where[member_type]
        yield rows, found.message(int(member_type[rows.argmax()])), f"{found.key} {found.cause}"
    for name in (name for name in LENGTHS if name in cells.numbers):
        for found in find_implausible({"L" if name in ("L", "L_LT") else "L_cr": cells.numbers[name]}):
            yield found.where, found.message(int(found.where.argmax()), name), f"{name} {found.cause}"


def _raw(cells: TableCells, names: Sequence[str]) -> list[np.ndarray]:
    return [cells.labels[name].index if name in cells.labels else cells.numbers[name] for name in names]


def _at(cells: TableCells, name: str, row: int) -> Any:
    if name in cells.labels:
        return cells.labels[name].texts[cells.labels[name].index[row]]
    return None if np.isnan(value := cells.numbers[name][row]) else float(value)


def _member_types(cells: TableCells, sections: Sections) -> tuple[Indices, dict[str, Values | Labels]]:
    count, given = len(cells.table), {*cells.labels, *cells.numbers}
    of_section = [name for name in ("section", *SECTION_LABELS, *SECTION_UNITS) if name in given]
    if not of_section:
        message = "no column gives the section: add section, or shape and dimensions, or properties such as A"
        raise InputError.at(Location(cells.table.name, cells.table.header_line), message)
    firsts, section = distinct(_raw(cells, of_section), count)
    described: list[dict[str, Any]] = []
    faults: dict[int, Exception] = {}
    for number, row in enumerate(firsts.tolist()):
        entry = {name: value for name in of_section if (value := _at(cells, name, row)) is not None}
        try:
            described.append(sections.describe(entry))
        except (ValueError, ArithmeticError) as error:
            described.append({})
            faults[number] = error
    for row in np.flatnonzero(np.isin(section, list(faults))).tolist():
        if row not in cells.errors or isinstance(faults[section[row]], CatalogueError):
            cells.errors[row].append(str(faults[section[row]]))

    others = [name for name in _KEYS if name in given]
    firsts, member_type = distinct([section, *_raw(cells, others)], count)
    used, none = section[firsts], np.zeros(len(firsts), np.intp)
    inputs: dict[str, Values | Labels] = {}
    for key in (*SECTION_UNITS, "class"):  # as a float, None is NaN
        inputs[f"section.{key}"] = np.array([each.get(key) for each in described], float)[used]
    for key in set(SECTION_LABELS) - {"class"}:
        numbers: dict[str | None, int] = {}
        index = np.array([numbers.setdefault(each.get(key), len(numbers)) for each in described])
        inputs[f"section.{key}"] = Labels(list(numbers), index[used])
    for name, key in _KEYS.items():
        labels = cells.labels.get(name)
        texts, index = ([None], none) if labels is None else (labels.texts, labels.index[firsts])
        match name:
            case _ if name in MATERIAL_UNITS:
                inputs[key] = cells.numbers[name][firsts] if name in given else np.full(len(firsts), np.nan)
            case "service_class":
                inputs[key] = np.array(texts, float)[index]
            case "held":
                inputs[key] = np.array([float(text == "true") for text in texts])[index]
            case "bending_axis":
                inputs[key] = Labels([text or "y" for text in texts], index)
            case _:
                inputs[key] = Labels(texts, index)
        if name == "grade":
            inputs["material.graded"] = np.array([float(text is not None) for text in texts])[index]
    return member_type, inputs
