import math

import numpy as np
import pytest

IPE_500 = "shape: I, h: 500 mm, b: 200 mm, t_w: 10.2 mm, t_f: 16 mm, r: 21 mm"
IPE_300 = "shape: I, h: 300 mm, b: 150 mm, t_w: 7.1 mm, t_f: 10.7 mm, r: 15 mm"
TUBE = "shape: tube, d: 4 m, t: 1 m"
RECTANGLE = "shape: rectangle, b: 1 m, h: 2 m"
SQUARE = "shape: rectangle, b: 1 m, h: 1 m"


@pytest.mark.parametrize(
    ("section", "key", "expected", "tolerance"),
    [
        # Published tables of rolled sections
        (IPE_500, "A", 115.52e-4, 5e-5),
        (IPE_500, "I_y", 48199e-8, 2e-5),
        (IPE_500, "I_z", 2142e-8, 3e-4),
        (IPE_500, "W_el_y", 1928e-6, 3e-4),
        (IPE_500, "W_pl_y", 2194e-6, 3e-4),
        (IPE_500, "W_el_z", 214.2e-6, 3e-4),
        (IPE_500, "W_pl_z", 335.87e-6, 5e-5),
        (IPE_500, "t_max", 0.016, 1e-12),
        (IPE_300, "I_t", 20.12e-8, 3e-4),
        (IPE_300, "I_w", 125900e-12, 4e-4),
        # Closed forms, with radii of 2 m and 1 m
        (TUBE, "A", 3 * math.pi, 1e-12),
        (TUBE, "I_z", 15 * math.pi / 4, 1e-12),
        (TUBE, "I_t", 15 * math.pi / 2, 1e-12),
        (TUBE, "W_el_y", 15 * math.pi / 8, 1e-12),
        (TUBE, "W_pl_y", 28 / 3, 1e-12),
        (TUBE, "I_w", 0, 0),
        (TUBE, "h", 4, 0),
        (RECTANGLE, "I_y", 2 / 3, 1e-12),
        (RECTANGLE, "I_z", 1 / 6, 1e-12),
        (RECTANGLE, "W_el_z", 1 / 3, 1e-12),
        (RECTANGLE, "W_pl_y", 1, 1e-12),
        # Timoshenko and Goodier's torsion coefficients, and the limit of a thin strip
        (SQUARE, "I_t", 0.1406, 4e-4),
        (RECTANGLE, "I_t", 0.229 * 2, 3e-3),
        ("shape: rectangle, b: 10 m, h: 1 m", "I_t", 0.312 * 10, 2e-3),
        ("shape: rectangle, b: 1 mm, h: 1 m", "I_w", 1e-9 / 144, 1e-4),
        # A value given outright wins
        (f"{RECTANGLE}, I_y: 5 m4", "I_y", 5, 0),
    ],
)
def test_properties(build, section, key, expected, tolerance):
    structure = build(sections=f"{{bar: {{{section}}}}}")
    assert structure.values(f"section.{key}", [0], [1.0])[0] == pytest.approx(expected, rel=tolerance, abs=0)


@pytest.mark.parametrize("key", ["section.A_v", "section.t_w", "material.G", "member.L_cr"])
def test_what_is_not_given_is_nan(build, key):
    assert np.isnan(build(sections=f"{{bar: {{{TUBE}}}}}").values(key, [0], [1.0])).all()


def test_a_taper_interpolates_dimensions_not_properties(build):
    structure = build(
        sections="{deep: {shape: rectangle, b: 1 m, h: 3 m, A_v: 2.4 m2}, bar: {A: 7 m2},"
        " flat: {shape: rectangle, b: 1 m, h: 1 m, A_v: 0.8 m2}}",
        members="{t: {from: A, to: B, section: [deep, flat], material: steel}, u: {from: A, to: B, $}}",
    )
    member, s = np.array([0, 0, 1, 0]), np.array([0.0, 4, 4, 8])
    np.testing.assert_allclose(structure.values("section.A", member, s), [3, 2, 7, 1])
    np.testing.assert_allclose(structure.values("section.I_y", member, s), [27 / 12, 8 / 12, np.nan, 1 / 12])
    np.testing.assert_allclose(structure.values("section.A_v", member, s), [2.4, 1.6, np.nan, 0.8])
    assert [member.tapered for member in structure.members] == [True, False]


@pytest.mark.parametrize(
    ("walls", "key", "expected", "tolerance"),
    [
        # Finite elements, by the sectionproperties package
        ("t_w: 10 mm, t_f: 20 mm", "A", 232e-4, 1e-5),
        ("t_w: 10 mm, t_f: 20 mm", "I_y", 130229e-8, 1e-5),
        ("t_w: 10 mm, t_f: 20 mm", "I_z", 32557.3e-8, 1e-5),
        ("t_w: 10 mm, t_f: 20 mm", "W_pl_y", 5048e-6, 1e-5),
        ("t_w: 10 mm, t_f: 20 mm", "W_pl_z", 2524e-6, 1e-5),
        ("t_w: 10 mm, t_f: 20 mm", "I_t", 79492e-8, 0.03),
        ("t_w: 2 mm, t_f: 4 mm", "I_w", 1.1361e-06, 0.03),  # the formula is for thin walls
    ],
)
def test_a_welded_box(build, walls, key, expected, tolerance):
    structure = build(sections=f"{{bar: {{shape: box, h: 600 mm, b: 300 mm, {walls}}}}}")
    assert structure.values(f"section.{key}", [0], [1.0])[0] == pytest.approx(expected, rel=tolerance, abs=0)
