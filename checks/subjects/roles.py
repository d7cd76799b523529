"""The rules that the program itself reads, by the roles under which a pack's header names them."""

from ...engine.language.kinds import PURE
from ...engine.packs.roles import RuleRole
from ..analysis.quantities import LENGTH, MOMENT, kind_of

ROLES = {
    "elastic_modulus": RuleRole("gives the modulus of elasticity", kind_of("Pa")),
    "shear_modulus": RuleRole("gives the shear modulus", kind_of("Pa")),
    "density": RuleRole("gives the density", kind_of("kg/m3")),
    "critical_factor": RuleRole("gives the lowest critical load factor in the plane", PURE),
    "critical_factor_op": RuleRole("gives the critical load factor out of the plane", PURE),
    "mode_amplitude": RuleRole("scales the buckling mode", LENGTH, family="modes", form="fixed_point"),
    "end_moment": RuleRole("gives the larger end moment", MOMENT),
    "end_moment_ratio": RuleRole("gives the ratio of the end moments", PURE),
    "moment_diagram": RuleRole("gives the shape of the moment diagram", None),
}
DIAGRAM_ROLES = ("end_moment", "end_moment_ratio", "moment_diagram")
