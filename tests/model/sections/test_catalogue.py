import numpy as np
import pytest
from clausework.files import InputError, parse_yaml
from clausework.model import CatalogueError, build_structure, find_section
from clausework.model.sections.catalogue import section_names
from clausework.model.sections.shapes import SHAPES

COLUMNS = {
    "A": 2,
    "I_y": 4,
    "I_z": 4,
    "W_el_y": 3,
    "W_pl_y": 3,
    "W_pl_z": 3,
    "I_t": 4,
    "I_w": 6,
}  # powers of cm
PUBLISHED = [
    # The Steel Construction Institute's tables, as the steelsnakes package quotes them
    ("IPE 200", None, (28.5, 1940, 142, 194, 221, 44.6, 6.92, 13000)),
    ("IPE 400", None, (84.5, 23100, 1320, 1160, 1310, 229, 51.3, 490000)),
    ("IPE 600", None, (156, 92100, 3390, 3070, 3510, 486, 165, 2850000)),
    ("HE 400 A", None, (159, 45100, 8560, 2310, 2560, 873, 193, 2940000)),
    ("HE 260 B", None, (118, 14900, 5140, 1150, 1280, 602, 127, 754000)),
    ("HE 1000 B", None, (400, 645000, 16300, 12900, 14900, 1720, 1270, 37600000)),
    ("HE 300 M", None, (303, 59200, 19400, 3480, 4080, 1910, 1410, 4390000)),
    ("CHS 168.3x8.0", None, (40.3, 1300, 1300, 154, 206, 206, 2600)),
    ("SHS 100x100x5.0", None, (18.7, 279, 279, 55.9, 66.4, 66.4, 439)),
    ("RHS 200x100x8.0", None, (44.8, 2230, 739, 223, 282, 172, 1800)),
    ("SHS 100x100x6.0", "cold-formed", (21.6, 311, 311, 62.3, 75.1, 75.1, 514)),
    ("RHS 200x100x10.0", "cold-formed", (52.6, 2440, 818, 244, 318, 195, 2150)),
    ("RHS 300x200x12.0", "cold-formed", (108, 12800, 6850, 853, 1060, 801, 15200)),
    # STO ASChM 20-93, as saitinpro.ru and om-ts.ru quote it
    ("25К3", None, (102.21, 12154, 4088.6, 960.8, 2 * 535.4)),
    ("30К1", None, (110.8, 18849, 6240.9, 1265.1, 2 * 694.7)),
    ("40К1", None, (186.81,)),
    # Kostina's thesis on tied arches
    ("40К2", None, (218.67, None, None, 3331.2)),
    ("40К4", None, (295.59, None, None, 4481.8)),
]


@pytest.mark.parametrize(("name", "fabrication", "published"), PUBLISHED)
def test_published_properties(name, fabrication, published):
    section = find_section(name, fabrication)
    found = SHAPES[section.shape].properties(**section.dimensions)
    for (key, power), value in zip(COLUMNS.items(), published, strict=False):
        if value is not None:
            tolerance = 0.03 if key in ("I_t", "I_w") else 0.005
            assert found[key] * 100**power == pytest.approx(value, rel=tolerance), key


@pytest.mark.parametrize(
    ("listed", "spellings"),
    [
        ("HEB 260", ["HE 260 B", "HEB260", "HE260B", "he-260-b", "HE-B 260"]),
        ("IPE 400", ["ipe-400", "IPE400", "IPE_400"]),
        ("CHS 168.3x8", ["CHS 168,3×8", "chs168.3 x 8.0", "CHS 168.3/8"]),
        ("SHS 100x5", ["SHS 100x100x5", "RHS 100x100x5"]),
        ("RHS 200x100x8", ["rhs 200X100X8", "RHS 200х100х8"]),
        ("40К2", ["40K2", "40 к2"]),
        ("30Б1", ["30B1"]),
    ],
)
def test_names_as_people_write_them(listed, spellings):
    assert {find_section(name).name for name in spellings} == {listed}


@pytest.mark.parametrize(
    ("name", "nearest"),
    [
        ("HE 260 AA", ""),
        ("IPE 400 A", "IPE 400"),
        ("IPE 40 0", "IPE 400"),
        ("HEB 265", "HEB 260, HEB 280"),
        ("CHS 168x8", "CHS 168.3x8"),
        ("SHS 100x50x5", ""),
        ("RHS 100x200x8", "RHS 200x100x8"),
        ("SHS #x#x#", ""),
        ("IPE " + "9" * 400, ""),
    ],
)
def test_a_near_name_is_not_taken_for_another(name, nearest):
    with pytest.raises(CatalogueError, match=f"has no section .*{nearest}"):
        find_section(name)


def test_every_listed_section_is_sound(build):
    names = section_names()
    entries = [*names, *(f"{{name: {n}, fabrication: cold-formed}}" for n in names if "HS" in n)]
    sections = ", ".join(f"s{index}: {entry}" for index, entry in enumerate(entries))
    assert len(build(sections=f"{{bar: IPE 80, {sections}}}").sections) == len(entries) + 1


def test_a_bare_hollow_name_is_hot_finished_and_says_so(build):
    structure = build(sections="{bar: SHS 100x5}")
    assert structure.labels("section.fabrication") == ("hot-finished",)
    assert "m.yaml:3: sections.bar: SHS 100x5 is taken as hot-finished" in str(structure.notes[0])


def test_an_entry_adds_to_a_name(build):
    structure = build(sections="{bar: {name: SHS 100x5, fabrication: cold-formed, class: 2, I_t: 1 m4}}")
    found = [structure.values(f"section.{key}", [0], [1.0])[0] for key in ("r", "t_w", "t_f", "I_t")]
    assert found == pytest.approx([0.010, 0.005, 0.005, 1])
    assert structure.labels("section.class") == ("2",)
    (note,) = structure.notes
    assert "I_t = 1e8 cm4, but the shape has" in note.message


def member(section, material="steel"):
    return f"{{beam: {{from: A, to: B, section: {section}, material: {material}}}}}"


def test_a_member_names_its_section_and_grade():
    text = "format: 1\nnodes: {A: [0 m, 0 m], B: [8 m, 0 m]}\nloads: {G: [self_weight]}\nmembers: "
    structure = build_structure(parse_yaml(text + member("[IPE 400, ipe300]", "S355"), "m.yaml"))
    np.testing.assert_allclose(structure.values("section.h", [0, 0], np.array([0.0, 4])), [0.4, 0.35])
    assert structure.labels("material.grade") == ("S355",)
    assert structure.labels("section.fabrication") == ("rolled",)
    assert structure.origin("section.class", 0).line == 4
    with pytest.raises(InputError, match="unknown material 'steel'"):
        build_structure(parse_yaml(text + member("IPE 400"), "m.yaml"))


@pytest.mark.parametrize(
    ("blocks", "message"),
    [
        ({"sections": "{bar: {name: IPE 400, h: 410 mm}}"}, ":3: sections.bar.h: a catalogue name fixes"),
        ({"sections": "{bar: {name: IPE 400, fabrication: welded}}"}, ":3: .*IPE 400 is rolled"),
        ({"members": member("IPE 410")}, ":5: .*unknown section 'IPE 410'.*IPE 400"),
        ({"members": member("bar", "S355")}, ":5: .*unknown material 'S355'"),
        (
            {"sections": "{IPE400: {name: IPE 400, class: 3}}", "members": member("IPE 400")},
            ":5: .*Did you mean 'IPE400'",
        ),
        ({"sections": "{bar: {shape: box, h: 1 m, b: 1 m, t_w: 0.5 m, t_f: 1 mm}}"}, "the two webs"),
        ({"sections": "{bar: {shape: RHS, h: 2 m, b: 1 m, t: 0.5 m}}"}, "the wall must be thinner"),
        ({"sections": "{bar: {shape: RHS, h: 2 m, b: 1 m, t: 1 mm, r: 0.6 m}}"}, "corners do not fit"),
        ({"sections": "{bar: {shape: RHS, h: 2 m, b: 1 m, t: 1 mm, r: 9 mm, r_i: 0 mm}}"}, "no wall"),
    ],
)
def test_faults(build, blocks, message):
    with pytest.raises(InputError, match=message) as error:
        build(**blocks)
    assert len(error.value.problems) == 1
