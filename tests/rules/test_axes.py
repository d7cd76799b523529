"""Forces and resistances for both axes of one member, and released names that a user replaces."""

from math import sqrt, tan

import clausework
import pytest
import yaml
from clausework.checks.installed import open_catalogue
from models import CANTILEVER, DRAFT, EN_2005, E, column, force, si

ALUMINIUM, DIN, SP16, TIMBER = "en1999-1-1:2007", "din18800-2:1990", "sp16.13330:2017", "en1995-1-1:2004"
CATALOGUE = open_catalogue()
F_Y, LENGTH = 235e6, 2.0

# A welded I section without fillets.
H, B, T_W, T_F = 0.3, 0.2, 0.01, 0.02
H_W = H - 2 * T_F
AREA = 2 * B * T_F + H_W * T_W
INERTIA = {"y": (B * H**3 - (B - T_W) * H_W**3) / 12, "z": (2 * T_F * B**3 + H_W * T_W**3) / 12}
W_EL = {"y": 2 * INERTIA["y"] / H, "z": 2 * INERTIA["z"] / B}
W_PL = {"y": B * T_F * (H - T_F) + T_W * H_W**2 / 4, "z": T_F * B**2 / 2 + H_W * T_W**2 / 4}
SHEAR_WITH = {"y": "z", "z": "y"}  # the direction of the shear that goes with bending about an axis

both_planes = pytest.mark.parametrize("axis", ["y", "z"])


def plates(shape="I", h=H, b=B, t_w=T_W, t_f=T_F, **keys):
    sizes = {"h": h, "b": b, "t_w": t_w, "t_f": t_f}
    return {"shape": shape, "fabrication": "welded"} | {name: si(x, "m") for name, x in sizes.items()} | keys


def cantilever(section, axis, N=0.0, V=1e3, **keys):
    return column(section, LENGTH, N, CANTILEVER, axis, [force("top", x=V)], **keys)


@pytest.fixture
def written(tmp_path):
    def write(name, content):
        path = tmp_path / f"{name}.yaml"
        path.write_text(yaml.dump(content, sort_keys=False), encoding="utf-8")
        return path

    return write


@pytest.fixture
def values(written):
    """What one rule of a user's pack reads under these names, in SI units, at the cantilever's base."""

    def read(model, code, names):
        rules = {"reader": {"formula": " and ".join(f"{name} == {name}" for name in names)}}
        pack = written("mine", {"format": 1, "pack": "mine", "extends": code, "rules": rules})
        found = clausework.explain(
            written("model", model), "reader", codes="mine", rules=pack, method="section"
        )
        steps = {step["rule"]: step["value"] for step in found.to_dict()["codes"][0]["steps"]}
        return {name: steps[name] for name in names}

    return read


@pytest.fixture
def agrees(values):
    def compare(model, code, **expected):
        assert values(model, code, expected) == pytest.approx(expected, rel=1e-6)

    return compare


@both_planes
@pytest.mark.parametrize("code", [EN_2005, f"{EN_2005}+de", DRAFT])
def test_steel_resistances(agrees, code, axis):
    n = 0.4
    a = H_W * T_W / AREA
    M_y, M_z = W_PL["y"] * F_Y, W_PL["z"] * F_Y
    agrees(
        cantilever(plates(), axis, N=-n * AREA * F_Y, set={"eta_shear": 1.2}),
        code,
        M_y_Rk=M_y,
        M_z_Rk=M_z,
        V_pl_Rd_along_y=2 * B * T_F * F_Y / sqrt(3),
        V_pl_Rd_along_z=1.2 * H_W * T_W * F_Y / sqrt(3),
        M_N_Rd_about_y=M_y * (1 - n) / (1 - a / 2),
        M_N_Rd_about_z=M_z * (1 - ((n - a) / (1 - a)) ** 2),
    )


@both_planes
def test_a_box_has_a_class_and_a_modulus_for_each_axis(agrees, axis):
    """Its deep walls, with c/t = 60, are of class 1 as webs and of class 4 as flanges."""
    h, b, t = 0.62, 0.2, 0.01
    c, area = h - 2 * t, 2 * t * (h + b - 2 * t)
    slenderness = c / t / (28.4 * 2)
    lost = (1 - (slenderness - 0.22) / slenderness**2) * c * t
    shift = lost * (b - t) / 2 / (area - lost)
    I_z = (h * b**3 - c * (b - 2 * t) ** 3) / 12
    I_eff = I_z - lost * ((b - t) ** 2 / 4 + t**2 / 12) - (area - lost) * shift**2
    agrees(
        cantilever(plates("box", h, b, t, t), axis),
        EN_2005,
        section_class_about_y=1,
        section_class_about_z=4,
        section_class_local_about_y=1,
        section_class_local_about_z=4,
        M_y_Rk=(b * h**2 - (b - 2 * t) * c**2) / 4 * F_Y,
        M_z_Rk=I_eff / (b / 2 + shift) * F_Y,
    )


@both_planes
def test_aluminium_resistances(agrees, axis):
    f_o = 140e6
    model = cantilever(
        plates(t_w=0.012, t_f=0.03, fabrication="extruded"),
        axis,
        materials={"steel": {"grade": "EN AW-6060 T6"}},
        set={"transverse_welds": "none", "f_o": si(f_o, "Pa")},
    )
    agrees(
        model,
        ALUMINIUM,
        class_M_about_y=1,
        class_M_about_z=1,
        M_y_Rk=(B * 0.03 * 0.27 + 0.012 * 0.24**2 / 4) * f_o,
        M_z_Rk=(0.03 * B**2 / 2 + 0.24 * 0.012**2 / 4) * f_o,
        V_Rd_along_y=0.8 * 2 * B * 0.03 * f_o / sqrt(3) / 1.1,
        V_Rd_along_z=0.24 * 0.012 * f_o / sqrt(3) / 1.1,
    )


@both_planes
def test_din_resistances(agrees, axis):
    f_y_d = F_Y / 1.1
    agrees(
        cantilever(plates(**{"class": 1}), axis),
        DIN,
        M_pl_d_about_y=W_PL["y"] * f_y_d,
        M_pl_d_about_z=1.25 * W_EL["z"] * f_y_d,
        V_pl_d_along_y=2 * B * T_F * f_y_d / sqrt(3),
        V_pl_d_along_z=(H - T_F) * T_W * f_y_d / sqrt(3),
    )


@both_planes
def test_sp16_moduli_and_stresses(agrees, axis):
    V = 1e3
    shear_stress = V * W_PL[axis] / 2 / (INERTIA[axis] * {"y": T_W, "z": 2 * T_F}[axis])
    agrees(
        cantilever(plates(), axis, V=V, materials={"steel": {"grade": "C255"}}),
        SP16,
        W_about_y=W_EL["y"],
        W_about_z=W_EL["z"],
        **{f"tau_along_{SHEAR_WITH[axis]}": shear_stress, f"tau_along_{axis}": 0},
        **{f"M_design_about_{axis}": V * LENGTH, f"M_design_about_{SHEAR_WITH[axis]}": 0},
    )


@both_planes
def test_timber_moduli_and_strengths(agrees, axis):
    h, b, f_m_d = 0.14, 0.06, 0.8 * 24e6 / 1.3
    model = cantilever(
        {"shape": "rectangle", "h": si(h, "m"), "b": si(b, "m")},
        axis,
        materials={"steel": {"grade": "C24"}},
        set={"k_mod": 0.8},
    )
    agrees(
        model,
        TIMBER,
        W_about_y=b * h**2 / 6,
        W_about_z=h * b**2 / 6,
        f_m_d_about_y=(0.15 / h) ** 0.2 * f_m_d,
        f_m_d_about_z=(0.15 / b) ** 0.2 * f_m_d,
    )


@both_planes
def test_a_stated_shear_area_holds_in_the_plane_alone(agrees, axis):
    of_shape = {"y": 2 * B * T_F, "z": 1.2 * H_W * T_W}
    expected = {f"A_v_along_{SHEAR_WITH[axis]}": 10e-4, f"A_v_along_{axis}": of_shape[axis]}
    agrees(cantilever(plates(A_v="10 cm2"), axis), EN_2005, **expected)


@both_planes
@pytest.mark.parametrize(("code", "gamma_on_stiffness"), [(EN_2005, 1), (DIN, 1.1)])
def test_design_forces_hold_the_sway_and_second_order(values, code, gamma_on_stiffness, axis):
    V, sway, other = 1e3, 1 / 200, SHEAR_WITH[axis]
    N = 0.5 * E * INERTIA[axis] / LENGTH**2
    k = sqrt(N * gamma_on_stiffness / (E * INERTIA[axis]))
    model = cantilever(plates(**{"class": 1}), axis, N, V, set={"frame_sway_angle": si(sway, "rad")})
    expected = {
        f"M_{axis}_I": V * LENGTH,
        f"V_{other}_I": V,
        f"M_in_frame_about_{axis}": (V + sway * N) * tan(k * LENGTH) / k,
        f"V_in_frame_along_{other}": V + sway * N,
    }
    zero = (
        f"M_{other}_I",
        f"V_{axis}_I",
        "T_I",
        "B_I",
        f"M_in_frame_about_{other}",
        f"V_in_frame_along_{axis}",
    )
    found = values(model, code, [*expected, *zero])
    assert {name: abs(found[name]) for name in expected} == pytest.approx(expected, rel=1e-3)
    assert [found[name] for name in zero] == [0] * len(zero)


@both_planes
@pytest.mark.parametrize("code", [DIN, SP16])
def test_the_moment_with_large_displacements_is_that_in_the_plane(values, code, axis):
    N = 0.5 * E * INERTIA[axis] / LENGTH**2
    steel = {"steel": {"f_y": "235 MPa", "R_y": "235 MPa"}}
    model = cantilever(
        plates(**{"class": 1}), axis, N, materials=steel, analysis={"large_displacement": True}
    )
    found = values(model, code, ["M_III", f"M_{axis}_III"])
    assert found[f"M_{axis}_III"] == found["M_III"] != 0


@pytest.mark.parametrize("code", CATALOGUE.codes)
def test_no_binding_turns_the_section_in_the_analysis(code):
    rules = CATALOGUE.load(code, CATALOGUE.location(code)).rules
    stiffnesses = {"EI", "EI_lateral"}
    assert [name for name, rule in rules.items() if rule.copy_of in stiffnesses] == []


V_TIP = 10e3
M_BASE, TAU_Y = V_TIP * LENGTH, F_Y / sqrt(3)


@pytest.mark.parametrize("by", ["pack", "set"])
@pytest.mark.parametrize(
    ("code", "axis", "name", "value", "method", "expected"),
    [
        (EN_2005, "z", "M_V_Rd", "80 kNm", "section", M_BASE / 80e3),
        (EN_2005, "y", "W_pl_y", "500 cm3", "section", M_BASE / (500e-6 * F_Y)),
        (EN_2005, "y", "section_class", "3", "section", M_BASE / (W_EL["y"] * F_Y)),
        (EN_2005, "y", "axis", "z", "section", M_BASE / (W_PL["z"] * F_Y)),
        (EN_2005, "z", "V_pl_Rd", "50 kN", "shear", V_TIP / 50e3),
        (EN_2005, "z", "A_v", "10 cm2", "shear", V_TIP / (10e-4 * TAU_Y)),
        (EN_2005, "y", "depth", "240 mm", "shear", V_TIP / (1.2 * 0.2 * T_W * TAU_Y)),
        (DIN, "z", "W", "500 cm3", "section", 1.1 * M_BASE / (500e-6 * F_Y)),
        (DIN, "z", "W_el_z", "100 cm3", "section", 1.1 * M_BASE / (1.25 * 100e-6 * F_Y)),
    ],
)
def test_a_replaced_name_reaches_the_verdict(written, by, code, axis, name, value, method, expected):
    model, rules = cantilever(plates(**{"class": 1} if code == DIN else {}), axis, V=V_TIP), {}
    if by == "set":
        model["set"] = {name: value}
    else:
        rules[name] = {"formula": f"'{value}'" if name == "axis" else value, "input": "none"}
    pack = written("mine", {"format": 1, "pack": "mine", "extends": code, "rules": rules})
    checks = clausework.check(written("model", model), "mine", rules=pack)["mine"].checks
    (found,) = (each.utilisation for each in checks if each.method == method)
    assert found == pytest.approx(expected)
