"""Load paths as sentences and CSV."""

from collections.abc import Mapping, Sequence

from ..checks.analysis.load_paths import TracedPath
from ..files.tables.writing import Cell, FormattedNumber, csv_bytes, csv_text
from ..units import format_quantity
from .layout import plain

_HEADER = ("combination", "member", "s [m]", "direction", "factor", "displacement [m]", "stable")
KINDS = {"limit": "limit point", "bifurcation": "bifurcation point", "least_slope": "point of least slope"}


def path_text(path: TracedPath) -> str:
    found = "no limit or bifurcation point as far as it was traced"
    if path.critical is not None:
        found = f"{KINDS[path.critical.kind]} at {path.critical.factor:.4g} times the load"
    ultimate = "No ultimate load was found"
    if (point := path.ultimate) is not None:
        ultimate = (
            f"Delrue's ultimate load is {point.factor:.4g} times the load, at the {KINDS[point.kind]}, "
            f"with {format_quantity(point.displacement, 'mm')} in {path.direction} of {path.member} "
            f"at s = {path.s:.3f} m"
        )
    return f"{found}. {ultimate}. The path ends {path.end}, at the factor {path.factors[-1]:.4g}."


def paths_csv(paths: Mapping[str, Sequence[TracedPath]]) -> bytes:
    rows: list[Sequence[Cell]] = [_HEADER]
    for name, parts in paths.items():
        for path in parts:
            monitored = [plain(name), plain(path.member), FormattedNumber(f"{path.s:.6f}"), path.direction]
            for factor, moved, stable in zip(path.factors, path.displacements, path.stable, strict=True):
                numbers = (FormattedNumber(f"{value:z.9g}") for value in (factor, moved))
                rows.append([*monitored, *numbers, str(stable).lower()])
    return csv_bytes(csv_text(rows))
