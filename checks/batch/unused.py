"""What a table states to no effect."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...engine.language.arithmetic import Flags
from ...engine.language.rules import SolverCall
from ...engine.packs.graph import reached_from
from ..analysis.quantities import QUANTITIES
from .cells import TableCells
from .members import Members
from .names import MATERIAL_UNITS
from .verdicts import TableVerdicts

_LATERAL = tuple(name for name, quantity in QUANTITIES.items() if quantity.analysis == "lateral")
# What overrules a code's own value, with the solver quantities that read it in place of a rule.
_STATED: dict[str, tuple[str, ...]] = {
    **{f"material.{name}": () for name in MATERIAL_UNITS if name != "density"},
    **{f"section.{name}": () for name in ("class", "curve_y", "curve_z", "curve_LT", "A_v", "A_eff")},
    **dict.fromkeys(("member.L_cr", "results.N_cr"), ("alpha_cr",)),
    **dict.fromkeys(("results.N_cr_op", "results.M_cr"), _LATERAL),
}


def idle_codes(cells: TableCells, members: Members, codes: Sequence[TableVerdicts]) -> dict[str, list[str]]:
    """Each stated value with the codes under which it enters no deciding check of any row."""
    stated = {name for name, values in (cells.numbers | members.values).items() if not np.isnan(values).all()}
    stated |= {name for name, labels in cells.labels.items() if any(labels.texts)}
    idle: dict[str, list[str]] = {}
    for code in codes:
        relied_on = {name for decision in code.decisions for name in decision.relied_on}
        rules = [code.pack.rules[name] for name in reached_from(code.pack.rules, relied_on) & code.used]
        names = {name for rule in rules for name in (rule.name, rule.copy_of)}
        read = {rule.body.quantity if isinstance(rule.body, SolverCall) else rule.input for rule in rules}
        unread = [key.partition(".")[2] for key, others in _STATED.items() if read.isdisjoint((key, *others))]
        unused = [name for name in cells.replaced if name not in names]
        for name in (*unused, *filter(stated.__contains__, unread)):
            idle.setdefault(name, []).append(code.pack.code)
    return idle


def passed_over(members: Members) -> Iterator[tuple[str, str, Flags]]:
    """Lengths and critical loads that some rows give to no effect: the name, the cause and the rows."""
    values = members.values
    has = {name: ~np.isnan(each) for name, each in values.items()}
    compressed, bent, held = values["N"] < 0, values["M"] > 0, members.held
    causes = [
        ("L_cr", "N_cr stands in its place", has["N_cr"]),
        ("L_cr_op", "N_cr_op stands in its place", has["N_cr_op"] & compressed & ~held),
        *((name, "the member is held", held) for name in ("L_cr_op", "L_LT", "N_cr_op", "M_cr")),
        ("N_cr_op", "there is no compression", ~compressed & ~held),
        ("N_cr", "there is no compression", ~compressed),
        ("M_cr", "there is no moment", ~bent & ~held),
    ]
    for name, cause, rows in causes:
        if (rows := rows & has[name]).any():
            yield name, cause, rows
