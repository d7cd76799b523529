"""Timber members and curved glulam under EN 1995-1-1."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from models import check, edited, example, si, structure, value

from .case import Case

TIMBER = "en1995-1-1:2004"
BUILDSOFT = "BuildSoft, validation example DT EC 03"
OPEN_FEM = "Open FEM2D Studio, tests/referentie_raamwerk.rs"
STAAD = "STAAD.Pro help, V. EC5 - Timber Column with Bending"
FORKS = [{"node": ["A", "B"], "hold": "fork"}]

figure = partial(Case, "Timber members")


def beam(grade: str, b: float, h: float, length: float, loads: list, bar: dict | None = None, **keys) -> dict:
    """From A to B, simply supported between forks, under loads of medium duration. Sizes are in m."""
    model = structure(
        {"main": {"shape": "rectangle", "b": si(b, "m"), "h": si(h, "m")}},
        {"A": (0, 0), "B": (length, 0)},
        {"beam": {"from": "A", "to": "B", "section": "main", "material": "timber"} | (bar or {})},
        {"A": "pinned", "B": "roller"},
        loads,
        materials={"timber": {"grade": grade, "service_class": 1, "lamination": "40 mm"}},
        combinations={"ULS": {"design": 1, "duration": "medium"}},
        out_of_plane=FORKS,
    )
    return model | keys


def thrust(kN: float) -> dict:
    return {"node": "B", "F_x": si(-kN, "kN")}


def sagging(kNm: float) -> list[dict]:
    return [{"node": "A", "M_y": si(kNm, "kNm")}, {"node": "B", "M_y": si(-kNm, "kNm")}]


def uniform(kN_per_m: float, **keys) -> dict:
    return {"member": "beam", "q_z": si(-kN_per_m, "kN/m"), "projected": True, **keys}


def curved_beam(span: float, rise: float, loads: list, **keys) -> dict:
    """GL28h, 160 x 800 mm."""
    bar = {"shape": "circle", "rise": si(rise, "m")}
    return beam("GL28h", 0.16, 0.8, span, loads, bar, **{"out_of_plane": "held"} | keys)


def worst(model, rule: str, combination: str | None = None) -> float:
    rows = [row for row in check(model, TIMBER).checks if combination in (None, row.combination)]
    return max(row.utilisation for row in rows if row.rule == rule and row.utilisation is not None)


def traced(model: dict, quantity: str, method: str = "equivalent_member"):
    return partial(value, model, quantity, method, TIMBER)


def cases() -> Iterator[Case]:
    yield from published_members()
    yield from critical_moments()
    yield from curved_beams()
    yield from portal_frame()


def published_members() -> Iterator[Case]:
    model = beam("C24", 0.07, 0.221, 3, [thrust(15), uniform(4.69)], set={"E_0_05": "7370 MPa"})
    published = partial(figure, "C24 beam-column, 70 x 221 mm", kind="published", source=BUILDSOFT)
    cause = "The example has E_0,05 = 7370 MPa, which the model sets; the grade's is 7400 MPa."
    held = model | {"out_of_plane": "held"}
    yield published("k_c,y", "", 0.826, compute=traced(held, "k_c_ip"), cause=cause)
    yield published("k_c,z", "", 0.145, compute=traced(model, "k_c_op"))

    bays = [*FORKS, {"member": "beam", "hold": "fork", "every": "1.27 m"}]
    model = beam("C24", 0.096, 0.45, 6.342, [thrust(57.64), *sagging(72.17)], out_of_plane=bays)
    published = partial(figure, "C24 rafter, 96 x 450 mm", kind="published", source=OPEN_FEM)
    yield published("λ_rel,y", "", 0.828, compute=traced(model, "lambda_rel_ip"))
    yield published("λ_rel,z", "", 0.776, compute=traced(model, "lambda_rel_op"))
    yield published("(6.23)", "", 1.64, compute=partial(worst, model, "U_in_plane"))
    yield published("(6.24)", "", 1.18, compute=traced(model, "U_column_op"))
    yield published("(6.35)", "", 2.40, compute=partial(worst, model, "U_out_of_plane"))
    M_cr = critical_moment(0.096, 0.45, 6.342 / 5, 7400e6, 7400e6 / 16)
    yield figure(
        "C24 rafter, 96 x 450 mm", "λ_rel,m", "", np.sqrt(24e6 * 0.096 * 0.45**2 / 6 / M_cr), "closed form",
        f"Equation (6.31); {OPEN_FEM}", traced(model, "lambda_rel_m"), printed=0.507,
        cause="The example uses (6.32), whose torsion constant, that of a thin strip, is too high here.",
    )  # fmt: skip
    model = beam("C24", 0.096, 0.45, 6.342, [uniform(2 * 75.5676 / 6.342)], set={"k_cr": 1})
    cause = "The model sets k_cr = 1, as the Dutch annex does."
    yield published("(6.13)", "", 1.07, compute=partial(worst, model, "U_shear"), cause=cause)

    model = beam("C24", 0.073, 0.198, 1, [thrust(5)], set={"E_0_05": "7370 MPa"})
    published = partial(figure, "C24 column, 73 x 198 mm", kind="published", source=STAAD)
    cause = "The example rounds the radii of gyration to 57 and 21 mm."
    yield published("λ_rel,y", "", 0.298, compute=traced(model, "lambda_rel_ip"), cause=cause)
    yield published("λ_rel,z", "", 0.809, compute=traced(model, "lambda_rel_op"), cause=cause)


def critical_moment(b: float, h: float, length: float, E: float, G: float) -> float:
    """Equation (6.31), with Roark's torsion constant."""
    I_t = h * b**3 * (1 / 3 - 0.21 * b / h * (1 - (b / h) ** 4 / 12))
    return np.pi / length * np.sqrt(E * h * b**3 / 12 * G * I_t)


def critical_moments() -> Iterator[Case]:
    closed = partial(figure, "GL24h beam, 90 x 630 mm, 6 m", kind="closed form")
    M_cr = critical_moment(0.09, 0.63, 6, 9600e6, 540e6)
    model = beam("GL24h", 0.09, 0.63, 6, sagging(40))
    W = 0.09 * 0.63**2 / 6
    k_crit = 1.56 - 0.75 * np.sqrt(24e6 * W / M_cr)
    yield closed("M_cr", "kNm", M_cr / 1e3, source="Equation (6.31)", compute=traced(model, "M_cr"))
    yield closed(
        "(6.33)", "", 40e3 / W / (k_crit * 0.8 * 24e6 / 1.25), source="Equations (6.30) to (6.34)",
        compute=partial(worst, model, "U_out_of_plane"),
    )  # fmt: skip
    yield closed(
        "M_cr under a uniform load", "kNm", 28.3 / 8 / np.pi * M_cr / 1e3,
        source="Timoshenko and Gere, Theory of Elastic Stability, narrow rectangular beam",
        compute=traced(beam("GL24h", 0.09, 0.63, 6, [uniform(8)]), "M_cr"),
        cause="It amounts to l_ef = 0.888 l, which Table 6.1 rounds to 0.9 l.",
    )  # fmt: skip


def curved_beams() -> Iterator[Case]:
    b, h, span, rise, q = 0.16, 0.8, 10, 2, 8e3
    R = (span**2 / 4 + rise**2) / (2 * rise)
    half_angle = np.arcsin(span / 2 / R)
    angle = np.linspace(0, half_angle, 2001)
    x = R * np.sin(angle)
    M, V = q * (span**2 / 4 - x**2) / 2, q * x * np.cos(angle)
    sigma = 6 * M / (b * h**2)
    design = 0.8 / 1.25 * 1e6
    k_l, k_r = 1 + 0.35 * h / R + 0.6 * (h / R) ** 2, 0.76 + 0.001 * (R - h / 2) / 0.04
    k_vol = (0.01 / (b * h * 2 * half_angle * R)) ** 0.2
    shear = 1.5 * V / (0.67 * b * h) / (3.5 * design)
    across = 0.25 * h / R * sigma / (1.4 * k_vol * 0.5 * design)

    model = curved_beam(span, rise, [uniform(q / 1e3)])
    source = "Statics and 6.4.3 by hand, with the whole curve as the stressed volume"
    hand = partial(figure, "Curved GL28h beam, 160 x 800 mm, 10 m", kind="independent", source=source)
    yield hand("k_r", "", k_r, compute=traced(model, "k_r", "section"))
    yield hand("k_vol", "", k_vol, compute=traced(model, "k_vol", "across_grain"))
    yield hand("(6.41)", "", k_l * sigma[0] / (k_r * 28 * design), compute=partial(worst, model, "U_section"))
    yield hand("(6.53)", "", (shear + across).max(), compute=partial(worst, model, "U_across_grain"))

    # Winkler's theory of curved bars knows nothing of the code's polynomials.
    inner, outer = R - h / 2, R + h / 2
    neutral = h / np.log(outer / inner)
    r = np.linspace(inner, outer, 2001)
    per_stress = h / 6 / (R - neutral)
    radial = per_stress * (neutral * np.log(r / inner) - (r - inner)) / r
    model = curved_beam(span, rise, sagging(50))
    closed = partial(figure, "Curved beam in pure bending", kind="closed form", source="Winkler's curved bar")
    yield closed(
        "k_l", "", per_stress * (neutral - inner) / inner, compute=traced(model, "k_l", "section"),
        tolerance=0.01,
        cause="Two theories: (6.43) has a larger term in (h / r)² than Winkler's, and lies 0.8 % above it.",
    )  # fmt: skip
    yield closed("k_p", "", radial.max(), compute=traced(model, "k_p", "across_grain"))


def portal_frame() -> Iterator[Case]:
    """Half of the example frame under full snow, by the statics of three hinges."""
    b, h, R = 0.165, 0.76, 4
    turn = np.linspace(0, np.radians(75), 3001)
    knee = R * (1 - np.cos(turn)), 1.5 + R * np.sin(turn)
    x = np.concatenate([[0], knee[0], np.linspace(knee[0][-1], 9, 100)[1:]])
    z = np.concatenate([[0], knee[1], knee[1][-1] + (x[-99:] - knee[0][-1]) * np.tan(np.radians(15))])
    dx, dz = np.diff(x), np.diff(z)
    load = (1.35 * 2.5e3 + 1.5 * 6e3) * dx + 1.35 * 460 * 9.81 * b * h * np.hypot(dx, dz)
    carried, first_moment = np.cumsum(load), np.cumsum(load * (x[:-1] + dx / 2))
    shear = carried[-1] - carried
    free_moment = shear * x[1:] + first_moment
    H = free_moment[-1] / z[-1]
    M, N = free_moment - H * z[1:], (H * dx + shear * dz) / np.hypot(dx, dz)
    k_l, k_r = 1 + 0.35 * h / R + 0.6 * (h / R) ** 2, 0.76 + 0.001 * (R - h / 2) / 0.02
    strength = 0.8 * 28e6 / 1.25
    U = (N / (b * h) / strength) ** 2 + k_l * 6 * np.abs(M) / (b * h**2) / (k_r * strength)
    first_order = {"frame_sway_angle": "0 rad", "takes_second_order": False}
    yield figure(
        "Glulam portal frame", "(6.19) at the knee, without sway", "", U.max(), "independent",
        "Statics and 6.4.3 by hand",
        partial(worst, edited(example("timber-frame"), set=first_order), "U_section", "snow"),
    )  # fmt: skip
