"""The columns that a table of members may have, and the other names under which they come."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from typing import get_args

from ...files import latin_capitals
from ...model import VALUE_UNITS
from ...model.schema import Duration, MaterialEntry, Role, SectionEntry
from ...model.sections.values import SECTION_LABELS, SECTION_UNITS
from ...units import Dimension, parse_unit

MATERIAL_UNITS = {
    key.removeprefix("material."): unit
    for key, unit in VALUE_UNITS.items()
    if key.startswith("material.") and key != "material.service_class"
}
AXIAL = ("N", "compression", "tension")
DIAGRAM = ("M_start", "M_mid", "M_end")
MAIN_FORCES = {"axial force": (*AXIAL, "N_II"), "moment": ("M", "M_y", "M_z", *DIAGRAM)}
FORCE_UNITS = {
    **dict.fromkeys((*AXIAL, "N_II", "V", "V_y", "V_z", "V_II"), "kN"),
    **dict.fromkeys(("M", "M_y", "M_z", "M_II", *DIAGRAM, "T"), "kNm"),
}
LENGTHS = ("L", "L_cr", "L_cr_op", "L_cr_y", "L_cr_z", "L_LT")
CRITICAL_UNITS = {**dict.fromkeys(("N_cr", "N_cr_op", "N_cr_y", "N_cr_z"), "kN"), "M_cr": "kNm"}
UNITS = {**SECTION_UNITS, **MATERIAL_UNITS, **FORCE_UNITS, **dict.fromkeys(LENGTHS, "m"), **CRITICAL_UNITS}
SIGNED = frozenset(FORCE_UNITS) - {"compression", "tension"}
MAY_BE_ZERO = frozenset((*FORCE_UNITS, "r", "r_i", "I_w", "density"))


def _choices(entry: type[SectionEntry | MaterialEntry], key: str) -> tuple[str, ...]:
    return get_args(get_args(entry.model_fields[key].annotation)[0])


# With no choices, any text.
CHOICES: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("section", "grade", *SECTION_LABELS), ()),
    "shape": _choices(SectionEntry, "shape"),
    "class": _choices(SectionEntry, "section_class"),
    "fabrication": _choices(SectionEntry, "fabrication"),
    "service_class": _choices(MaterialEntry, "service_class"),
    "bending_axis": ("y", "z"),
    "role": get_args(Role),
    "duration": get_args(Duration),
    "held": ("true", "false"),
}
NAMES = (*CHOICES, *UNITS)

_ALIASES = {
    "section": ("profile", "cross section", "section name", "сечение", "профиль"),
    "grade": ("material", "steel", "steel grade", "сталь", "марка стали"),
    "class": ("section_class",),
    "bending_axis": ("axis",),
    "N": ("N_Ed", "N_d", "N_I", "N_x", "axial", "axial force", "normal force", "продольная сила"),
    "V": ("V_Ed", "V_d", "V_I", "shear", "shear force"),
    "M": ("M_Ed", "M_d", "M_I", "moment", "bending moment"),
    **{name: (f"{name}_Ed", f"{name}_d") for name in ("M_y", "M_z")},
    **{f"V_{axis}": (f"V_{axis}_Ed", f"V_{axis}_d", f"Q_{axis}") for axis in "yz"},
    "T": ("T_Ed", "M_x", "M_x_Ed", "M_t", "Мкр", "torsion"),
    **{name: (f"{name}_Ed", f"{name[0]}_Ed_II") for name in ("N_II", "V_II", "M_II")},
    "M_mid": ("M_s",),
    "L": ("length", "длина"),
    "L_LT": ("L_segment", "L_cr_LT"),
    "N_cr": ("N_cr_ip",),
    "L_cr": ("L_cr_ip",),
}
# Of what we do not read, these names may carry a load or change a length or a resistance.
_MAY_MATTER = re.compile(
    r"[NMVTQPF][XYZUV123]?(ED|SD|D|MAX|MIN)?[0-9]?|L(?!OAD)[A-Z]{0,4}[0-9]?|"
    r"E[XYZ]?|ECC.*|ZG|C[12]|(K|BETA|MU)[XYZW]?"
    r"|.*(MOMENT|TORSION|TORQUE|SHEAR|AXIAL|FORCE|BUCKLINGLENGTH|EFFECTIVELENGTH|UNBRACED|ANET|NETAREA).*"
)
_FORCE_TERM = re.compile(
    r"bending|compr|tension|thrust|kraft|druck|bieg|knick|effort|усили|сил[аы]|изг|сжат|растяж|расч.*длин"
    r"|moment|torsion|torque|shear|axial|force|момент|круч|tranchant|cortante|taglio",
    re.IGNORECASE,
)
_FORCE_SYMBOL = re.compile(r"(?!N[OR]$)[NMVPQF][A-Z]?(ED|SD)?")  # as the first word: N (ULS), Pf, NEd,max
_FORCE_WORD = re.compile(  # as any word: M2 (top), Max Mzz
    r"[NMVTPQF](?i:([xyzuvt123])\1?|I{2,3})?(?i:[ijab]|ed|sd|max|min)?"
)
# Units of force and of moment that we cannot read. Of a ton, for one, it is not known which it is.
_FORCE_UNIT = re.compile(
    r"(?:[kM]N|daN|[kM]p|kgf?|[MS]?ton(?:ne)?s?[-_ ]?f?|tn?f?|kips?|k|lbs?f?|тс?|кгс?|кН)"
    r"(?:[-*·._ ]?(?:[cm]?m|met(?:er|re|e)?|ft|feet|in|inch|[см]?м))?|(?:ft|in)[-*·. ]?(?:kips?|k|lbs?f?)",
    re.IGNORECASE,
)
_LOAD_FACTOR = re.compile(r"(ALPHA|ALFA|A|LAMBDA|ETA)(CR|KI|ULT).*|(CRITICAL|BUCKLING)(LOAD)?FACTOR")
# What tells rows apart. Numbers and names of things may end in No, ID and the like.
_LABELS = {
    kind: re.compile(
        f"(?:{'|'.join(words.split())})s?(?:no|nr|num|number|id|name|label|index)?", re.IGNORECASE
    )
    for kind, words in {
        "member": "member mem beam bar barre barra frame column brace stab bauteil uniquename стержень",
        "element": "element elem frameelem элемент элем номерэлемента кэ",
        "name": "name label mark имя",
        "id": "id",
        "storey": "story storey floor level этаж",
        "case": ".*(?:case|[ck]omb|lastfall|загруж|комбин|сочетан).* lc co rc lf lk uls situation "
        "load loading steptype stepnum step cas рсн",
        "place": "node joint point knoten n[oœ]e?ud узел сеч end memberend x dx s xl "
        "(?:elem|rel|abs)?(?:station|loc|location|dist|distance)x? position stellex?",
    }.items()
}
# Places of a member, and radii of gyration.
_HARMLESS = re.compile(
    r"LC[0-9]?|LF|LINE|LABEL|LEVEL|LAYER|LIST|LINK|LOT|[XYZS][0-9IJ]?|I[YZ]|(LOC|POS|STA|DIST|ELEV).*"
    r"|(GLOBAL|COORD(INATE)?|START|END)[XYZ]|[XYZ](COORD(INATE)?|START|END)"
)
_RESISTANCE = re.compile(r"[NMV].{0,5}R(?!DER|DRE|DN)[DK].*")  # but not M 2nd order
_ACTIONS = tuple(parse_unit(unit).dimension for unit in ("N", "Nm", "N/m", "Nm2"))
_LENGTH = parse_unit("m").dimension
_GREEK = re.compile("[α-ω]")


def spell_out(name: str) -> str:
    """γ_M1 as gamma_M1."""
    spelt = _GREEK.sub(lambda letter: unicodedata.name(letter[0]).split()[-1].lower(), name)
    return spelt.replace("lamda", "lambda")


def folded(name: str) -> str:
    """Without case, punctuation or the difference between Latin and Cyrillic letters that look alike."""
    return re.sub(r"[\W_]", "", latin_capitals(spell_out(unicodedata.normalize("NFKC", name))))


_BY_FOLDED_NAME: dict[str, list[str]] = {}
for _name in NAMES:
    for _spelling in (_name, *_ALIASES.get(_name, ())):
        _BY_FOLDED_NAME.setdefault(folded(_spelling), []).append(_name)


def our_name(name: str, dimension: Dimension | None = None) -> str | None:
    """The dimension of the column's unit tells `T [kNm]` from `t [mm]`, and `i_y [cm]` from `I_y`."""
    fitting = [
        each
        for each in _BY_FOLDED_NAME.get(folded(name), ())
        if dimension is None or dimension == parse_unit(UNITS.get(each, "")).dimension
    ]
    if name in NAMES and (name in fitting or not fitting):
        return name
    return fitting[0] if fitting else None


def nearest(name: str, others: Iterable[str] = (), cutoff: float = 0.8) -> str | None:
    known = {folded(each): each for each in others}
    known |= {key: names[0] for key, names in _BY_FOLDED_NAME.items()}
    found = difflib.get_close_matches(folded(name), known, n=1, cutoff=cutoff)
    return known[found[0]] if found else None


def label_kind(name: str) -> str:
    """member, element, name, id, storey, case, place or other."""
    key = re.sub(r"[\W_]", "", name)
    return next((kind for kind, pattern in _LABELS.items() if pattern.fullmatch(key)), "other")


def is_force_unit(text: str) -> bool:
    """Whether it looks like a unit of force or moment, known or not."""
    return bool(_FORCE_UNIT.fullmatch(text.strip()))


def no_column_for(name: str) -> str | None:
    """What to give in place of a value that a row cannot take."""
    if _LOAD_FACTOR.fullmatch(folded(name)):
        return "give the critical loads that it implies as N_cr, N_cr_op or M_cr"
    return None


def is_harmless(name: str, dimension: Dimension | None) -> bool:
    """Whether a column that we do not know is a label, a place or a resistance."""
    if is_resistance(name):
        return True
    if dimension in _ACTIONS or _names_a_force(name):
        return False
    kinds = ("place", "storey") if dimension else ("place", "storey", "member", "element", "name", "id")
    return bool(_HARMLESS.fullmatch(folded(name))) or label_kind(name) in kinds


def _names_a_force(name: str) -> bool:
    words = re.findall(r"[^\W_]+", name)
    return bool(_FORCE_TERM.search(name)) or any(map(_FORCE_WORD.fullmatch, words))


def may_matter(name: str, dimension: Dimension | None, settable: Iterable[str]) -> bool:
    """Whether a column that we do not know looks like an action, or like a misspelt input."""
    return not is_harmless(name, dimension) and (
        dimension in (*_ACTIONS, _LENGTH)
        or _names_a_force(name)
        or bool(_MAY_MATTER.fullmatch(folded(name)) or _LOAD_FACTOR.fullmatch(folded(name)))
        or bool(_FORCE_SYMBOL.fullmatch(folded(re.split(r"[\s_,(\[]", name)[0])))
        or nearest(name, settable) is not None
    )


def is_resistance(name: str) -> bool:
    return bool(_RESISTANCE.fullmatch(folded(name)))
