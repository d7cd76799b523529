"""The inputs and solver quantities that rule files can name."""

from ...engine.language.kinds import BOOLEAN, PURE, Kind, Numeric
from ...engine.language.vocabulary import Term, Vocabulary
from ...model import LABEL_KEYS, VALUE_UNITS
from ...units import parse_unit


def _like(unit: str) -> Kind:
    return Numeric(parse_unit(unit).dimension)


_LENGTH, _FORCE, _MOMENT = _like("m"), _like("N"), _like("Nm")
_FRAME = {"EA": _FORCE, "EI": _like("Nm2"), "mass": _like("kg/m")}
_MODES = {**_FRAME, "modes_up_to": PURE, "most_modes": PURE}
_SWAY = {**_FRAME, "sway": PURE}
_BOWS = {**_MODES, "sway": PURE, "bow": _LENGTH}
_LATERAL = {**_FRAME, "EI_lateral": _like("Nm2"), "GI_t": _like("Nm2"), "EI_w": _like("N*m4"), "i_p": _LENGTH}
_ARCHES = {**_FRAME, "antisymmetric": _LENGTH, "symmetric": _LENGTH}

_INPUTS = {
    **{key: Term(f"`{key.partition('.')[2]}` in the model", _like(u)) for key, u in VALUE_UNITS.items()},
    **{key: Term(f"`{key.partition('.')[2]}` in the model", None) for key in LABEL_KEYS},
    "section.class": Term("`class` in the model", PURE),
    "results.alpha_cr": Term("the critical load factor that the user brings", PURE),
    "results.N_cr": Term("the critical force that the user brings", _FORCE),
    "results.N_cr_op": Term("the critical force out of the plane that the user brings", _FORCE),
    "results.M_cr": Term("the critical moment that the user brings", _MOMENT),
    "results.second_order": Term("whether the user brings second-order forces for the member", BOOLEAN),
    "material.graded": Term("whether the material names a grade", BOOLEAN),
    "combination.duration": Term("`duration` in the combination", None),
    "combination.load_offset": Term("the greatest `height` of a load that is given as a length", _LENGTH),
    "member.tension_only": Term("`tension_only` in the model", BOOLEAN),
    "member.curvature": Term("curvature of the axis, positive if it bulges to the left", _like("1/m")),
    "segment.length": Term("the length of the segment", _LENGTH),
    "segment.position": Term("the position in the segment, from 0 to 1", PURE),
    "segment.direction": Term("1 if the member runs with its segment, -1 if against it", PURE),
    "segment.forked": Term("whether the segment is straight and has a fork at each end", BOOLEAN),
    "segment.braced": Term("whether the segment has restraints between its ends", BOOLEAN),
    "span.length": Term("the length of the span", _LENGTH),
    "span.position": Term("the position in the span, from 0 to 1", PURE),
    "span.direction": Term("1 if the member runs with its span, -1 if against it", PURE),
    "span.curved": Term("whether the span is curved", BOOLEAN),
    "span.pin_ended": Term("whether the span is straight and turns freely at both ends", BOOLEAN),
    "span.prismatic": Term("whether the span has one section, axis and material throughout", BOOLEAN),
    "arch.member": Term("whether the section is part of an arch", BOOLEAN),
    "arch.span": Term("the distance between the springings", _LENGTH),
    "arch.rise": Term("the rise above the line between the springings", _LENGTH),
    "arch.length": Term("the length of the arch along its axis", _LENGTH),
    "arch.inner_hinges": Term("the number of hinges between the springings", PURE),
    "arch.shape": Term("parabola, circle or other", None),
    "arch.prismatic": Term("whether the arch has one section, axis and material throughout", BOOLEAN),
    "arch.level": Term("whether the springings are level and the arch rises above them", BOOLEAN),
    "arch.alone": Term("whether no other member is attached to the arch", BOOLEAN),
    "arch.hinged_ends": Term("the number of springings that turn freely", PURE),
    "arch.fixed_ends": Term("the number of springings that supports fix against turning", PURE),
    "arch.abutted": Term("whether supports fix both springings in x and z", BOOLEAN),
    "arch.lateral_ends": Term("fork, fixed or other: both springings, out of the plane", None),
    "arch.bracing": Term("none, edge or other: restraint between the springings", None),
    "arch.bracing_height": Term("the distance of an edge restraint outside the axis", _LENGTH),
    "arch.load": Term("none, radial, vertical or other: loads between the springings", None),
    "arch.load_uniform": Term("whether they are uniform along the axis or on plan", BOOLEAN),
    "arch.load_height": Term("their greatest distance outside the axis", _LENGTH),
    "arch.hanger_share": Term("the share of the vertical load with a deck below it", PURE),
    "arch.post_share": Term("the share of the vertical load with a deck above it", PURE),
    "structure.height": Term("the extent of the structure in z", _LENGTH),
    "structure.large_displacement": Term("whether the model says `large_displacement: true`", BOOLEAN),
    "structure.analysed": Term("whether the built-in solver gives the forces", BOOLEAN),
    "structure.held": Term("whether the model says `out_of_plane: held`", BOOLEAN),
    "structure.restrained": Term("whether the model lists restraints out of the plane", BOOLEAN),
}

_SOLVER = {
    "N": Term("first-order axial force, tension positive", _FORCE, None, _FRAME),
    "V": Term("first-order shear force", _FORCE, None, _FRAME),
    "M": Term("first-order moment", _MOMENT, None, _FRAME),
    "N_II": Term("second-order axial force of the perfect structure", _FORCE, None, _FRAME),
    "V_II": Term("second-order shear force of the perfect structure", _FORCE, None, _FRAME),
    "M_II": Term("second-order moment of the perfect structure", _MOMENT, None, _FRAME),
    "deflection": Term("first-order distance from the line through the member's ends", _LENGTH, None, _FRAME),
    "end_sway": Term(
        "first-order movement of one end across that line, against the other", _LENGTH, None, _FRAME
    ),
    "N_III": Term("axial force with large displacements", _FORCE, None, _FRAME),
    "V_III": Term("shear force with large displacements", _FORCE, None, _FRAME),
    "M_III": Term("moment with large displacements", _MOMENT, None, _FRAME),
    "deflection_III": Term("`deflection` with large displacements", _LENGTH, None, _FRAME),
    "end_sway_III": Term("`end_sway` with large displacements", _LENGTH, None, _FRAME),
    "span_deflection": Term("`deflection`, from the ends of the span", _LENGTH, None, _FRAME),
    "span_sway": Term("`end_sway`, between the ends of the span", _LENGTH, None, _FRAME),
    "span_deflection_III": Term("`span_deflection` with large displacements", _LENGTH, None, _FRAME),
    "span_sway_III": Term("`span_sway` with large displacements", _LENGTH, None, _FRAME),
    "deflection_length": Term("the chord of the span of `span_deflection`", _LENGTH, None, _FRAME),
    "sway_length": Term("the chord of the span of `span_sway`", _LENGTH, None, _FRAME),
    "limit_factor": Term("load factor at the first limit or bifurcation point", PURE, None, _FRAME),
    "ultimate_factor": Term("load factor at the top of the path, or at its least slope", PURE, None, _FRAME),
    "alpha_cr": Term("critical load factor in the plane", PURE, "modes", _MODES),
    "M_mode": Term("moment of the mode, per length of its largest displacement", _FORCE, "modes", _MODES),
    "mode_drift": Term("sideways movement between the span's ends in the mode", PURE, "modes", _MODES),
    "modes_complete": Term("whether every mode up to `modes_up_to` was taken", BOOLEAN, None, _MODES),
    "mode_drive": Term(
        "how far the section's own compression drives the mode, 0 to 1", PURE, "modes", _MODES
    ),
    "N_cr_span": Term("the span's own critical force in the structure", _FORCE, None, _MODES),
    "alpha_cr_span": Term("the factor of the mode that governs the span", PURE, None, _MODES),
    "bending_share": Term("the span's share in the bending of the modes, 0 to 1", PURE, None, _MODES),
    "sway_resistance": Term("that share, in modes in which joints move", PURE, None, _MODES),
    "sway_fit": Term("how well one sway moves the joints as that mode does, 0 to 1", PURE, None, _MODES),
    "bow_fit": Term("how well sway and bows resemble that mode", PURE, None, _BOWS),
    "arch_fit": Term("how well the arches' offsets resemble that mode", PURE, None, _MODES | _ARCHES),
    "shear_ratio": Term("least horizontal over vertical force in any storey", PURE, None, _FRAME),
    "N_cr_op_swayed": Term("the segment's critical force with the sway", _FORCE, None, _LATERAL | _SWAY),
    "M_cr_swayed": Term("the segment's critical moment with the sway", _MOMENT, None, _LATERAL | _SWAY),
    "N_sway": Term("what a sway adds to the second-order axial force", _FORCE, "shapes", _SWAY),
    "V_sway": Term("what it adds to the second-order shear force", _FORCE, "shapes", _SWAY),
    "M_sway": Term("what it adds to the second-order moment", _MOMENT, "shapes", _SWAY),
    "N_drift": Term("what a sway and the movement of joints add to `N`", _FORCE, "shapes", _SWAY),
    "V_drift": Term("what they add to `V`", _FORCE, "shapes", _SWAY),
    "M_drift": Term("what they add to `M`", _MOMENT, "shapes", _SWAY),
    "M_drift_III": Term("what that movement adds to `M`, with large displacements", _MOMENT, None, _FRAME),
    "columns": Term(
        "fewest columns in any storey that carry their share", PURE, None, _FRAME | {"column_share": PURE}
    ),
    "alpha_cr_op": Term("critical load factor of the structure out of its plane", PURE, None, _LATERAL),
    "alpha_cr_op_N": Term("that of the segment, from axial forces alone", PURE, None, _LATERAL),
    "alpha_cr_op_M": Term("that of the segment, from moments alone", PURE, None, _LATERAL),
    "alpha_cr_op_alone": Term("that of the segment, from its own forces together", PURE, None, _LATERAL),
    "alpha_cr_op_leaned_on": Term("the same, less what its neighbours take", PURE, None, _LATERAL),
    "alpha_cr_op_stated": Term("the same, bounded by the user's `alpha_cr_op`", PURE, None, _LATERAL),
    "N_bow": Term("second-order axial force with sway and bows", _FORCE, "shapes", _BOWS),
    "M_bow": Term("second-order moment with sway and bows", _MOMENT, "shapes", _BOWS),
    "N_arch": Term("second-order axial force with arches offset", _FORCE, "shapes", _ARCHES),
    "M_arch": Term("second-order moment with arches offset", _MOMENT, "shapes", _ARCHES),
}

VOCABULARY = Vocabulary(
    _INPUTS, _SOLVER, scopes=("segment", "span", "member", "arch", "structure"), families=("modes", "shapes")
)
