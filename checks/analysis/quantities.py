"""The table of what rules may ask of a solver. A quantity is one component of one analysis.

No code takes a name apart: the built-in solver, the user's results and a table's rows go by the entry.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

import numpy as np

from ...engine.language.arithmetic import Flags, Values
from ...engine.language.kinds import BOOLEAN, PURE, Kind, Numeric
from ...engine.language.rules import Finding
from ...engine.language.vocabulary import Answer, Labels, Subject, Term
from ...units import parse_unit

Arguments = Callable[[str], Values]
AnalysisName = Literal[
    "first_order",
    "second_order",
    "large",
    "sway",
    "drift",
    "large_drift",
    "bow",
    "arch",
    "deflections",
    "large_deflections",
    "load_path",
    "modes",
    "span_modes",
    "storeys",
    "lateral",
    "lateral_swayed",
]
WITH_LARGE_DISPLACEMENTS: set[AnalysisName] = {"large", "large_drift", "large_deflections", "load_path"}


@dataclass(frozen=True, kw_only=True)
class SolverQuantity(Term):
    name: str
    analysis: AnalysisName
    component: str
    load_exponent: int | None = None  # the power of the loads that it follows; None if it must be solved anew
    caused_by: tuple[str, ...] = ()  # of a load factor: the forces that make the structure buckle

    @property
    def is_force(self) -> bool:
        return self.analysis in _STATES


def kind_of(unit: str) -> Kind:
    return Numeric(parse_unit(unit).dimension)


LENGTH, FORCE, MOMENT = kind_of("m"), kind_of("N"), kind_of("Nm")
_RIGIDITY = kind_of("Nm2")
_FRAME = {"EA": FORCE, "EI": _RIGIDITY, "mass": kind_of("kg/m")}
_MODES = {"modes_up_to": PURE, "most_modes": PURE}
_SWAY = {"sway": PURE}
_BOWS = {**_MODES, **_SWAY, "bow": LENGTH}
_OFFSETS = {"antisymmetric": LENGTH, "symmetric": LENGTH}
LATERAL_STIFFNESS = {"EI_lateral": _RIGIDITY, "GI_t": _RIGIDITY, "EI_w": kind_of("N*m4"), "i_p": LENGTH}


class SectionForce(NamedTuple):
    meaning: str
    kind: Kind
    in_plane: str  # the force of a plane analysis from which it comes
    bending_axes: str  # of the members in which it is that force. In all others it is zero.


SECTION_FORCES = {
    "N": SectionForce("axial force", FORCE, "N", "yz"),
    "V_y": SectionForce("shear force along y", FORCE, "V", "z"),
    "V_z": SectionForce("shear force along z", FORCE, "V", "y"),
    "T": SectionForce("torque", MOMENT, "M", ""),
    "M_y": SectionForce("moment about y", MOMENT, "M", "y"),
    "M_z": SectionForce("moment about z", MOMENT, "M", "z"),
    "B": SectionForce("bimoment", kind_of("Nm2"), "M", ""),
    "V": SectionForce("shear force in the plane", FORCE, "V", "yz"),
    "M": SectionForce("moment in the plane", MOMENT, "M", "yz"),
}


class _State(NamedTuple):
    suffix: str
    meaning: str
    arguments: Mapping[str, Kind] = {}  # those that shape an imperfection
    load_exponent: int | None = None


_STATES: dict[AnalysisName, _State] = {
    "first_order": _State("", "first-order {}", load_exponent=1),
    "second_order": _State("_II", "second-order {} of the perfect structure"),
    "large": _State("_III", "{} with large displacements"),
    "bow": _State("_bow", "second-order {} with sway and bows", _BOWS),
    "arch": _State("_arch", "second-order {} with arches offset", _OFFSETS),
    "sway": _State("_sway", "what a sway adds to the second-order {}", _SWAY),
    "drift": _State("_drift", "what a sway and the movement of joints add to the first-order {}", _SWAY),
    "large_drift": _State(
        "_drift_III", "what the movement of joints adds to the {}, with large displacements"
    ),
}
_DEFLECTIONS = {
    "deflection": "distance from the line through the member's ends",
    "end_sway": "movement of one end across that line, against the other",
    "span_deflection": "distance from the line through the span's ends",
    "span_sway": "movement of one end of the span across that line",
}


def _quantity(
    name: str,
    analysis: AnalysisName,
    component: str,
    meaning: str,
    kind: Kind = PURE,
    arguments: Mapping[str, Kind] | None = None,
    family: str | None = None,
    **fields: Any,
) -> SolverQuantity:
    term = meaning, kind, family, {**_FRAME, **(arguments or {})}
    return SolverQuantity(*term, name=name, analysis=analysis, component=component, **fields)


def _of_statics() -> Iterator[SolverQuantity]:
    for analysis, (suffix, meaning, arguments, exponent) in _STATES.items():
        family = "shapes" if arguments else None
        for name, (force, kind, *_) in SECTION_FORCES.items():
            term = meaning.format(force), kind, arguments, family
            yield _quantity(name + suffix, analysis, name, *term, load_exponent=exponent)
    for name, meaning in _DEFLECTIONS.items():
        yield _quantity(name, "deflections", name, f"first-order {meaning}", LENGTH, load_exponent=1)
        meaning = f"`{name}` with large displacements"
        yield _quantity(f"{name}_III", "large_deflections", name, meaning, LENGTH)
    for name, of in (("deflection_length", "span_deflection"), ("sway_length", "span_sway")):
        meaning = f"the chord of the span of `{of}`"
        yield _quantity(name, "deflections", name, meaning, LENGTH, load_exponent=0)
    for name, meaning, arguments in (
        ("shear_ratio", "least horizontal over vertical force in any storey", {}),
        ("columns", "fewest columns in any storey that carry their share", {"column_share": PURE}),
    ):
        yield _quantity(name, "storeys", name, meaning, PURE, arguments)
    for name, meaning in (
        ("limit_factor", "load factor at the first limit or bifurcation point"),
        ("ultimate_factor", "load factor at the top of the path, or at its least slope"),
    ):
        yield _quantity(name, "load_path", name, meaning, caused_by=("N",))


def _of_buckling_in_plane() -> Iterator[SolverQuantity]:
    meaning = "critical load factor in the plane"
    yield _quantity("alpha_cr", "modes", "factor", meaning, PURE, _MODES, "modes", caused_by=("N",))
    for name, component, meaning, kind in (
        ("M_mode", "M", "moment of the mode, per length of its largest displacement", FORCE),
        ("mode_drift", "drift", "sideways movement between the span's ends in the mode", PURE),
        ("mode_drive", "compression", "how far the section's own compression drives the mode, 0 to 1", PURE),
    ):
        yield _quantity(name, "modes", component, meaning, kind, _MODES, "modes")
    meaning = "whether every mode up to `modes_up_to` was taken"
    yield _quantity("modes_complete", "modes", "complete", meaning, BOOLEAN, _MODES)
    meaning = "the span's own critical force in the structure"
    yield _quantity("N_cr_span", "span_modes", "critical_force", meaning, FORCE, _MODES)
    for name, component, meaning, arguments in (
        ("alpha_cr_span", "governing_factor", "the factor of the mode that governs the span", {}),
        ("bending_share", "bending_share", "the span's share in the bending of the modes, 0 to 1", {}),
        ("sway_resistance", "sway_resistance", "that share, in modes in which joints move", {}),
        ("sway_fit", "sway_resemblance", "how well one sway moves the joints as that mode does, 0 to 1", {}),
        ("bow_fit", "bow_resemblance", "how well sway and bows resemble that mode", _BOWS),
        ("arch_fit", "arch_resemblance", "how well the arches' offsets resemble that mode", _OFFSETS),
    ):
        yield _quantity(name, "span_modes", component, meaning, PURE, {**_MODES, **arguments})


def _of_buckling_out_of_plane() -> Iterator[SolverQuantity]:
    for suffix, component, meaning, forces in (
        ("", "all", "critical load factor of the structure out of its plane", ("N", "M")),
        ("_N", "axial", "that of the segment, from axial forces alone", ("N",)),
        ("_M", "moments", "that of the segment, from moments alone", ("M",)),
        ("_alone", "alone", "that of the segment, from its own forces together", ()),
        ("_leaned_on", "leaned_on", "the same, less what its neighbours take", ()),
        ("_stated", "stated", "the same, bounded by the user's `alpha_cr_op`", ()),
    ):
        name, term = f"alpha_cr_op{suffix}", (meaning, PURE, LATERAL_STIFFNESS)
        yield _quantity(name, "lateral", component, *term, load_exponent=-1, caused_by=forces)
    for name, component, meaning, kind in (
        ("N_cr_op_swayed", "axial", "the segment's critical force with the sway", FORCE),
        ("M_cr_swayed", "moments", "the segment's critical moment with the sway", MOMENT),
    ):
        yield _quantity(name, "lateral_swayed", component, meaning, kind, LATERAL_STIFFNESS | _SWAY)


QUANTITIES = {
    each.name: each for each in (*_of_statics(), *_of_buckling_in_plane(), *_of_buckling_out_of_plane())
}
_BY_COMPONENT = {(each.analysis, each.component): each for each in QUANTITIES.values()}


def in_plane(quantity: SolverQuantity) -> SolverQuantity:
    """What a plane analysis is asked for. A force by the section's axes comes from one in the plane."""
    if not quantity.is_force:
        return quantity
    return _BY_COMPONENT[quantity.analysis, SECTION_FORCES[quantity.component].in_plane]


def by_section_axes(quantity: SolverQuantity, answer: Answer, subject: Subject) -> Answer:
    """From the answer to `in_plane`."""
    if in_plane(quantity) is quantity:
        return answer
    acts = bends_about(SECTION_FORCES[quantity.component].bending_axes, subject)
    return replace(answer, values=answer.values * acts + 0.0)  # which keeps NaN, and no -0


def bends_about(axes: str, subject: Subject) -> Flags:
    """(row,): whether the member's bending axis is one of these."""
    labels = subject.input("member.bending_axis")
    assert isinstance(labels, Labels)
    return np.array([(text or "y") in axes for text in labels.texts])[labels.index]


def no_answer(why: Finding) -> Answer:
    return Answer(np.full((1, 1), np.nan), lambda _: why)
