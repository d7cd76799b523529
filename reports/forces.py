"""Critical load factors, forces and reactions."""

import math
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from ..checks.forces import CombinationForces, Equilibrium
from .documents import attributes
from .layout import Page, Row
from .load_paths import path_text
from .wording import counted

CONVENTIONS = "The structure is taken without imperfections. N is positive in tension, M_y clockwise."
_MOST_ROWS = 10
_NOTABLE = 0.10
# Beside the largest value of its kind, and beside the largest axial force (in kN, or kNm on a lever of 1 m).
_NEGLIGIBLE, _NEGLIGIBLE_BESIDE_N = 0.01, 0.001
_STILL = 0.01  # mm
_FORCES = {
    "N_min": ("N min", "kN", 1e3),
    "N_max": ("N max", "kN", 1e3),
    "V_max": ("|V| max", "kN", 1e3),
    "M_max": ("|M| max", "kNm", 1e3),
    "displacement_max": ("|u| max", "mm", 1e-3),
}
_REACTIONS = {"F_x": "kN", "F_z": "kN", "M_y": "kNm"}
_LARGE = "large displacement"

# A name, a quantity, its value in each analysis, and a flag.
_Entry = tuple[str, str, Sequence[float], str]


def combination_data(forces: CombinationForces) -> dict[str, Any]:
    states = attributes(forces, "first_order second_order large_displacement")
    return {
        **attributes(forces, "alpha_cr alpha_cr_op"),
        **{order: state and _equilibrium_data(state) for order, state in states.items()},
        **attributes(forces, "limit_factor ultimate_factor load_paths modes modes_op notes"),
    }


def _equilibrium_data(state: Equilibrium) -> dict[str, Any]:
    return attributes(state, "M_max members") | {
        "reactions": {node: dict(zip(_REACTIONS, r, strict=True)) for node, r in state.reactions.items()},
        "displacements": {
            node: dict(zip(("x", "z", "ry"), u, strict=True)) for node, u in state.displacements.items()
        },
    }


def add_forces(page: Page, combinations: Mapping[str, CombinationForces]) -> None:
    for name, forces in combinations.items():
        page.heading(f"Combination {name}: {_stability(forces)}")
        for key, modes in (("alpha_cr", forces.modes), ("alpha_cr_op", forces.modes_op)):
            if rows := [[str(n), factor(getattr(mode, key)), mode.member] for n, mode in enumerate(modes, 1)]:
                page.table(["mode", key, "moves most"], rows, right={0, 1})
        for path in forces.load_paths:
            page.gap()
            page.entry("Load path", path_text(path))
        found = {
            "first order": forces.first_order,
            "second order": forces.second_order,
            _LARGE: forces.large_displacement,
        }
        states = {order: state for order, state in found.items() if state is not None}
        _add_members(page, states)
        _add_reactions(page, states)
        page.gap()
        for note in forces.notes:
            page.item("Note: ", note)


def factor(value: float) -> str:
    return f"{value:.3f}" if 0.1 <= value < 1e5 else f"{value:.4g}"


def _stability(forces: CombinationForces) -> str:
    inside, outside = forces.alpha_cr, forces.alpha_cr_op
    text = "no alpha_cr in the plane" if inside is None else f"alpha_cr = {factor(inside)} in the plane"
    if outside is not None:
        text += f", alpha_cr_op = {factor(outside)} out of it"
    if (limit := forces.limit_factor) is not None:
        text += f", limit_factor = {factor(limit)}"
    return text + ", UNSTABLE" * any(each is not None and each <= 1 for each in (inside, outside, limit))


def _numbers(values: Sequence[float]) -> list[str]:
    """With the decimals that give the largest four digits; round-off reads as zero."""
    largest = max(map(abs, values), default=0.0)
    decimals = 1 if largest < 1e-6 else min(max(3 - math.floor(math.log10(largest)), 0), 6)
    return [f"{value:z.{decimals}f}" for value in values]


def _add_table(page: Page, head: Sequence[str], entries: Sequence[_Entry], orders: Collection[str]) -> None:
    flagged = any(entry[3] for entry in entries)
    rows: list[Row] = []
    for index, (name, quantity, values, flag) in enumerate(entries):
        repeated = index > 0 and entries[index - 1][0] == name
        rows.append(["" if repeated else name, quantity, *_numbers(values), *[flag] * flagged])
    page.table([*head, *orders, *["over 10 %"] * flagged], rows, keys=2, right={2, 3, 4, 5})


def _flag(linear: float, large: float, negligible: float) -> str:
    if max(abs(linear), abs(large)) <= negligible or abs(large - linear) <= _NOTABLE * abs(linear):
        return ""
    if abs(linear) < _NEGLIGIBLE * abs(large):
        return "! from about 0"
    return "! other sign" if linear * large < 0 else f"! {100 * (large / linear - 1):+.1f} %"


def _member_entries(states: Mapping[str, Equilibrium]) -> list[_Entry]:
    """The flags set large displacements against first order."""
    values = {
        (name, key): [getattr(state.members[name], key) / scale for state in states.values()]
        for name in states["first order"].members
        for key, (_, _, scale) in _FORCES.items()
    }
    largest: dict[str, float] = defaultdict(float)  # by the first letter of the key
    for (_, key), row in values.items():
        largest[key[0]] = max(largest[key[0]], abs(row[0]), abs(row[-1]))
    entries = []
    for (name, key), row in values.items():
        floor = _STILL if key == "displacement_max" else _NEGLIGIBLE_BESIDE_N * largest["N"]
        flag = _flag(row[0], row[-1], max(_NEGLIGIBLE * largest[key[0]], floor)) if _LARGE in states else ""
        entries.append((name, "{} [{}]".format(*_FORCES[key]), row, flag))
    return entries


def _add_members(page: Page, states: Mapping[str, Equilibrium]) -> None:
    entries = _member_entries(states)
    flagged, members = [entry for entry in entries if entry[3]], len(entries) // len(_FORCES)
    if page.all_rows or len(entries) <= 2 * _MOST_ROWS:
        _add_table(page, ["member", ""], entries, states)
    else:
        extremes = [
            (min if key == "N_min" else max)(entries[index :: len(_FORCES)], key=lambda entry: entry[2][-1])
            for index, key in enumerate(_FORCES)
        ]
        _add_table(page, ["extreme", "member"], [(b, a, row, flag) for a, b, row, flag in extremes], states)
        page.line(f"These are the extremes of {members} members; {page.all_option} shows each.")
        if flagged:
            _add_table(page, ["member", ""], flagged[: 2 * _MOST_ROWS], states)
        if hidden := len(flagged[2 * _MOST_ROWS :]):
            page.line(f"... and {hidden} more over 10 %; {page.all_option} shows each.")
    if _LARGE in states:
        found = counted(len(flagged), "value") if flagged else "no value"
        page.line(f"Large displacements change {found} by over 10 % from first order, negligible ones apart.")


def _add_reactions(page: Page, states: Mapping[str, Equilibrium]) -> None:
    nodes = list(states["first order"].reactions)
    shown = nodes[: page.most(_MOST_ROWS)]
    entries = [
        (node, f"{key} [{unit}]", [state.reactions[node][index] / 1e3 for state in states.values()], "")
        for node in shown
        for index, (key, unit) in enumerate(_REACTIONS.items())
    ]
    _add_table(page, ["reaction", ""], entries, states)
    if hidden := len(nodes) - len(shown):
        page.line(f"... and {counted(hidden, 'more support')}; {page.all_option} shows each.")
