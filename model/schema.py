"""The model file, key by key. What involves more than one key is checked when the structure is built."""

from typing import Annotated, Any, Literal, TypeVar

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, PlainValidator, WithJsonSchema

from ..files import OneOrMany, Shorthand, Strict, folded, suggest
from .fields import Height, Limit, distinct, not_negative, positive, read_height, read_limit, read_quantity

MAX_ELEMENTS = 200_000
TOO_MANY_ELEMENTS = f"the model passes the limit of {MAX_ELEMENTS:,} elements"

AxisShape = Literal["straight", "parabola", "circle"]
Role = Literal["chord", "web", "tie", "column", "brace", "beam"]
Hold = Literal["lateral", "twist", "fork", "fixed"]
GirderEnd = Literal["free", "pinned", "guided", "fixed"]
Duration = Literal["permanent", "long", "medium", "short", "instantaneous"]
BucklingForces = Literal["first_order", "second_order"]

BARE_KEYS = {"materials": "grade", "sections": "name"}  # what an entry that is just a text stands for
_NAMED_SUPPORTS = {"fixed": ["x", "z", "ry"], "pinned": ["x", "z"], "roller": ["z"]}


def _like(unit: str) -> BeforeValidator:
    return BeforeValidator(lambda text: read_quantity(text, unit))


T = TypeVar("T")
_AS_TEXT = WithJsonSchema({"type": "string"})
Positive = Annotated[T, AfterValidator(positive)]
NotNegative = Annotated[T, AfterValidator(not_negative)]
Distinct = Annotated[OneOrMany[T], AfterValidator(distinct)]
Series = Annotated[OneOrMany[T], Field(min_length=1)]

Name = Annotated[str, Field(min_length=1)]
Names = Annotated[Series[Name], AfterValidator(distinct)]
HeightField = Annotated[Height, PlainValidator(read_height), _AS_TEXT]
LimitField = Annotated[Limit, PlainValidator(read_limit), _AS_TEXT]

Number = Annotated[float, _like("")]
Angle = Annotated[float, _like("deg"), _AS_TEXT]
Length = Annotated[float, _like("m"), _AS_TEXT]
Size = Annotated[float, _like("mm"), _AS_TEXT]
Area = Annotated[float, _like("cm2"), _AS_TEXT]
SectionModulus = Annotated[float, _like("cm3"), _AS_TEXT]
SecondMoment = Annotated[float, _like("cm4"), _AS_TEXT]
WarpingConstant = Annotated[float, _like("cm6"), _AS_TEXT]
Stress = Annotated[float, _like("MPa"), _AS_TEXT]
Density = Annotated[float, _like("kg/m3"), _AS_TEXT]
Force = Annotated[float, _like("kN"), _AS_TEXT]
Moment = Annotated[float, _like("kNm"), _AS_TEXT]
ForcePerLength = Annotated[float, _like("kN/m"), _AS_TEXT]
BendingStiffness = Annotated[float, _like("kNm2"), _AS_TEXT]
MomentPerAngle = Annotated[float, _like("kNm/rad"), _AS_TEXT]


class MaterialEntry(Strict):
    grade: Name | None = None
    E: Positive[Stress] | None = None
    G: Positive[Stress] | None = None
    f_y: Positive[Stress] | None = None
    R_y: Positive[Stress] | None = None
    density: NotNegative[Density] | None = None
    service_class: Literal["1", "2", "3"] | None = None
    lamination: Positive[Size] | None = None


class SectionEntry(Strict):
    name: Name | None = None
    shape: Literal["I", "box", "RHS", "tube", "rectangle"] | None = None
    h: Positive[Size] | None = None
    b: Positive[Size] | None = None
    t_w: Positive[Size] | None = None
    t_f: Positive[Size] | None = None
    r: NotNegative[Size] | None = None
    r_i: NotNegative[Size] | None = None
    d: Positive[Size] | None = None
    t: Positive[Size] | None = None
    t_max: Positive[Size] | None = None
    A: Positive[Area] | None = None
    A_v: Positive[Area] | None = None
    I_y: Positive[SecondMoment] | None = None
    I_z: Positive[SecondMoment] | None = None
    I_t: Positive[SecondMoment] | None = None
    I_w: NotNegative[WarpingConstant] | None = None
    W_el_y: Positive[SectionModulus] | None = None
    W_el_z: Positive[SectionModulus] | None = None
    W_pl_y: Positive[SectionModulus] | None = None
    W_pl_z: Positive[SectionModulus] | None = None
    A_eff: Positive[Area] | None = None
    W_eff_y: Positive[SectionModulus] | None = None
    W_eff_z: Positive[SectionModulus] | None = None
    section_class: Literal["1", "2", "3", "4"] | None = Field(default=None, alias="class")
    fabrication: Literal["rolled", "welded", "hot-finished", "cold-formed", "extruded"] | None = None
    curve_y: Name | None = None
    curve_z: Name | None = None
    curve_LT: Name | None = None

    def given(self, key: str) -> Any:
        """The value under a key of the file, or None."""
        return getattr(self, "section_class" if key == "class" else key)


class NodeEntry(Strict):
    """`[x, z]` in the file arrives here as x and z."""

    member: Name | None = None
    x: Length | None = None
    z: Length | None = None
    s: Length | None = None


class MemberEntry(Strict):
    start: Name = Field(alias="from")
    end: Name = Field(alias="to")
    section: Annotated[Series[Name], Field(max_length=2)]
    material: Name
    shape: AxisShape = "straight"
    rise: Length | None = None
    hinges: Distinct[Literal["start", "end"]] = Field(default_factory=list)
    bending_axis: Literal["y", "z"] = "y"
    role: Role | None = None
    tension_only: bool = False
    elements: Positive[int] | None = None
    L_cr: Positive[Length] | None = None
    deflection_limit: LimitField | None = None
    sway_limit: LimitField | None = None


class SpringsEntry(Strict):
    x: NotNegative[ForcePerLength] | None = None
    z: NotNegative[ForcePerLength] | None = None
    ry: NotNegative[MomentPerAngle] | None = None


class SupportEntry(Strict):
    fix: Distinct[Literal["x", "z", "ry"]] = Field(default_factory=list)
    springs: SpringsEntry | None = None
    angle: Angle = 0.0


class GirderEntry(Strict):
    EI: Positive[BendingStiffness]
    ends: tuple[GirderEnd, GirderEnd]


class RestraintEntry(Strict):
    node: Names | None = None
    member: Names | None = None
    hold: Hold
    about: Names | None = None
    every: Positive[Length] | None = None
    at: Series[Length] | None = None
    # Their dimensions depend on whether the restraint is continuous.
    stiffness: Name | None = None
    twist_stiffness: Name | None = None
    girder: GirderEntry | None = None
    height: HeightField | None = None


class LoadEntry(Strict):
    self_weight: bool = False
    node: Names | None = None
    F_x: Force | None = None
    F_z: Force | None = None
    M_y: Moment | None = None
    member: Names | None = None
    q_x: ForcePerLength | None = None
    q_z: ForcePerLength | None = None
    q_normal: ForcePerLength | None = None
    projected: bool = False
    x: tuple[Length, Length] | None = None
    s: tuple[Length, Length] | None = None
    height: HeightField | None = None
    deck: Length | None = None


class CombinationEntry(Strict):
    """Every other key is a load case with its factor."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Number] = Field(init=False)  # pyright: ignore[reportIncompatibleVariableOverride]

    duration: Duration | None = None
    limit_state: Literal["ultimate", "service"] = "ultimate"


class ValueEntry(Strict):
    """The result of a rule. Its name may stand for a load, a factor or a limit on deflection."""

    code: Name
    rule: Name
    given: dict[str, Name] = Field(default_factory=dict)


class AnalysisEntry(Strict):
    buckling_forces: BucklingForces = "first_order"
    large_displacement: bool = False


class MemberResults(Strict):
    """A list holds one value for the whole member, or values at equal spacing from start to end."""

    N_cr: Positive[Force] | None = None
    N_cr_op: Positive[Force] | None = None
    M_cr: Positive[Moment] | None = None
    N: Series[Force] | None = None
    V: Series[Force] | None = None
    M: Series[Moment] | None = None
    N_II: Series[Force] | None = None
    M_II: Series[Moment] | None = None
    M_mode: Series[Moment] | None = None


class CombinationResults(Strict):
    """What the user's own program found for one combination."""

    alpha_cr: Positive[Number] | None = None
    alpha_cr_op: Positive[Number] | None = None
    members: dict[str, MemberResults] = Field(default_factory=dict)


def _text_or_keys(block: str) -> BeforeValidator:
    return BeforeValidator(lambda text: {BARE_KEYS[block]: text} if text and isinstance(text, str) else text)


def _coordinates_or_keys(value: Any) -> Any:
    if isinstance(value, list) and len(value) == 2:
        return {"x": value[0], "z": value[1]}
    if not isinstance(value, dict):
        on_member = "a point on a member such as {member: M, s: 2 m}"
        raise ValueError(f"expected [x, z] such as [0 m, 3 m], or {on_member}")
    return value


def _named_support_or_keys(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    if folded(value) not in _NAMED_SUPPORTS:
        raise ValueError(
            f"expected 'fixed', 'pinned', 'roller' or {{fix, springs, angle}}, found '{value}'."
            + suggest(value, _NAMED_SUPPORTS)
        )
    return {"fix": _NAMED_SUPPORTS[folded(value)]}


def _self_weight_or_keys(value: Any) -> Any:
    if isinstance(value, str) and folded(value) != "self_weight":
        hint = suggest(value, ["self_weight"])
        raise ValueError(f"expected 'self_weight' or a load, found '{value}'.{hint}")
    return {"self_weight": True} if isinstance(value, str) else value


def _held_or_restraints(value: Any) -> Any:
    if isinstance(value, str) and folded(value) == "held":
        return []
    if isinstance(value, str) or value == []:
        raise ValueError("expected 'held' or a list of at least one restraint")
    return value if isinstance(value, list) else [value]


_TEXT = {"type": "string"}
_PAIR = {"type": "array", "items": _TEXT, "minItems": 2, "maxItems": 2}
_NOT_EMPTY = Field(min_length=1)
_Material = Annotated[MaterialEntry, _text_or_keys("materials"), Shorthand(_TEXT)]
_Section = Annotated[SectionEntry, _text_or_keys("sections"), Shorthand(_TEXT)]
_Node = Annotated[NodeEntry, BeforeValidator(_coordinates_or_keys), Shorthand(_PAIR)]
_Support = Annotated[
    SupportEntry, BeforeValidator(_named_support_or_keys), Shorthand({"enum": [*_NAMED_SUPPORTS]})
]
_Load = Annotated[LoadEntry, BeforeValidator(_self_weight_or_keys), Shorthand({"const": "self_weight"})]
_OutOfPlane = Annotated[
    list[RestraintEntry], BeforeValidator(_held_or_restraints), Shorthand(), Shorthand({"const": "held"})
]


class ModelFile(Strict):
    format: Literal["1"]
    title: str = ""
    codes: Distinct[Name] = Field(default_factory=list)
    overrides: dict[str, Name] = Field(default_factory=dict, alias="set")
    values: dict[str, ValueEntry] = Field(default_factory=dict)  # resolved before the structure is built
    materials: dict[str, _Material] = Field(default_factory=dict)
    sections: dict[str, _Section] = Field(default_factory=dict)
    nodes: dict[str, _Node]
    members: Annotated[dict[str, MemberEntry], _NOT_EMPTY]
    supports: dict[str, _Support] = Field(default_factory=dict)
    # `held` arrives as an empty list, which the file itself may not give.
    out_of_plane: _OutOfPlane | None = None
    loads: Annotated[dict[str, Series[_Load]], _NOT_EMPTY]
    combinations: Annotated[dict[str, CombinationEntry], _NOT_EMPTY] | None = None
    analysis: AnalysisEntry = Field(default_factory=AnalysisEntry)
    results: dict[str, CombinationResults] = Field(default_factory=dict)
