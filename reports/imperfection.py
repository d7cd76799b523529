"""The imperfect geometry as CSV, JSON and a summary."""

from collections.abc import Iterator, Sequence
from typing import Any

from ..checks.imperfect_geometry import ImperfectPart
from ..files.tables.writing import FormattedNumber, csv_bytes, csv_text
from ..units import format_quantity
from .documents import attributes
from .layout import Page, plain

_COLUMNS = ("s", "x", "z", "offset_x", "offset_z", "x_imperfect", "z_imperfect")


def _points(part: ImperfectPart) -> Iterator[tuple[str, tuple[float, ...]]]:
    """Each point of a member once, although the calculation has one on either side of a load."""
    arrays = (part.s, part.x, part.z, part.offset_x, part.offset_z)
    last = None
    for member, s, x, z, dx, dz in zip(part.member, *(array.tolist() for array in arrays), strict=True):
        if (member, round(s, 9)) != last:
            yield member, (s, x, z, dx, dz, x + dx, z + dz)
        last = member, round(s, 9)


def imperfection_csv(parts: Sequence[ImperfectPart]) -> bytes:
    rows = (
        [plain(member), *(FormattedNumber(f"{value:z.9f}") for value in values)]
        for part in parts
        for member, values in _points(part)
    )
    return csv_bytes(csv_text([["member", *(f"{column} [m]" for column in _COLUMNS)], *rows]))


def part_data(part: ImperfectPart) -> dict[str, Any]:
    points = [{"member": name, **dict(zip(_COLUMNS, values, strict=True))} for name, values in _points(part)]
    section = part.critical_section or None
    return attributes(part, "alpha_cr amplitude") | {"critical_section": section, "points": points}


def add_imperfection(
    page: Page, code: str, combination: str, mode: int, parts: Sequence[ImperfectPart]
) -> None:
    page.line(f"Imperfection: mode {mode} of combination {combination}, scaled by {code}")
    for part in parts:
        origin = f"critical section {part.critical_section}" if part.critical_section else "set in the model"
        amplitude = format_quantity(part.amplitude, "mm")
        page.bullet(f"amplitude {amplitude}, alpha_cr = {part.alpha_cr:.3f}, {origin}")
    page.line("The sign of a mode is arbitrary: try the offsets in both directions.")
