"""Benchmarks of the large-displacement analysis."""

from collections.abc import Iterator
from functools import cache, partial

import numpy as np
from clausework.solvers.analyses.large import LargeAnalysis
from frames import FIXED, PINNED, Sketch, circle
from models import analyse, force, member, si, structure
from scipy.special import ellipk

from .case import Case

benchmark = partial(Case, "Large displacements")


def large(sketch, tension_only=()):
    linear = sketch.analysis()
    return LargeAnalysis(linear.frame, linear.loads, np.isin(np.arange(len(sketch.bars)), tension_only))


def lee_frame(load=1e3):
    """Node 2 is under the load."""
    sketch = Sketch((0, 0), (0, 1.2), (0.24, 1.2), (1.2, 1.2))
    for node in range(3):
        sketch.bar(node, node + 1, EA=7.2e9 * 6e-4, EI=7.2e9 * 2e-8)
    return sketch.support(0, PINNED).support(3, PINNED).force(2, z=-load)


def arch(radius, opening, left, right, **bar):
    """Two bars that meet at the crown, node 1."""
    length, curve = circle(radius, opening)
    sketch = Sketch(*(curve(s)[:2] for s in (0, length / 2, length)))
    sketch.bar(0, 1, curve=(length / 2, curve), **bar)
    sketch.bar(1, 2, curve=(length / 2, lambda s: curve(s + length / 2)), **bar)
    return sketch.support(0, left).support(2, right)


def deep_arch():
    """Loaded by EI / R²."""
    return arch(100, np.radians(215), PINNED, FIXED, EA=1e10, EI=1e6).force(1, z=-100)


def shallow_arch(rise_over_radius_of_gyration, load=1.0):
    """A pinned half sine wave, loaded by a sine of amplitude load * π⁴ EI i / L⁴."""
    span, gyration, EI = 100.0, 0.1, 1e6
    rise, wave = rise_over_radius_of_gyration * gyration, np.pi / span
    length = span * (1 + (rise * wave) ** 2 / 4)

    def curve(s):
        x = s * span / length
        return x, rise * np.sin(wave * x), rise * wave * np.cos(wave * x)

    sketch = Sketch((0, 0), (span, 0)).bar(0, 1, EA=EI / gyration**2, EI=EI, curve=(length, curve))
    sketch.weight = lambda bar, s: load * wave**4 * EI * gyration * np.sin(np.pi * s / length)
    return sketch.support(0, PINNED).support(1, PINNED)


def two_bar_truss(rise, load=1.0):
    """Half span 1 and EA 1e6. Node 1 is the apex."""
    sketch = Sketch((-1, 0), (0, rise), (1, 0)).support(0, PINNED).support(2, PINNED)
    for node in range(2):
        sketch.bar(node, node + 1, EA=1e6, EI=1e5, hinges=(True, True))
    return sketch.force(1, z=-load)


def cantilever(**bar):
    """Of length 1 and EI 1, along x."""
    return Sketch((0, 0), (1, 0)).bar(0, 1, **{"EA": 1e7, "EI": 1.0} | bar).support(0, FIXED)


@cache
def path(sketch, *arguments):
    return large(sketch(*arguments)).path()


def critical_factor(sketch, *arguments):
    return path(sketch, *arguments).critical.factor


def elastica_deflection(degrees):
    """A side force of a millionth of the load chooses the branch."""
    load = ellipk(np.sin(np.radians(degrees) / 2) ** 2) ** 2
    return large(cantilever().force(1, x=-load, z=1e-6 * load)).equilibrium().displacements[0, 1, 1]


def _model(E, A, inertia, nodes, members, supports, load):
    return structure(
        {"main": {"A": A, "I_y": inertia}},
        nodes,
        members,
        supports,
        [load],
        materials={"steel": {"E": E}},
        analysis={"large_displacement": True},
    )


def lee_model(load=1e3):
    nodes = {"A": (0, 0), "B": (0, 1.2), "C": (1.2, 1.2), "P": {"member": "beam", "s": "24 cm"}}
    members = {"post": member("A", "B"), "beam": member("B", "C")}
    supports = {"A": "pinned", "C": "pinned"}
    return _model("720 kN/cm2", "6 cm2", "2 cm4", nodes, members, supports, force("P", z=-load))


def deep_arch_model():
    """Loaded by EI / R², with R = 100 m."""
    half = np.radians(215 / 2)
    x, rise = 100 * np.sin(half), 100 * (1 - np.cos(half))
    nodes = {"A": (-x, 0), "B": (x, 0), "crown": {"member": "arch", "s": si(100 * half, "m")}}
    members = {"arch": member("A", "B", shape="circle", rise=si(rise, "m"))}
    supports = {"A": "pinned", "B": "fixed"}
    return _model("10 GPa", "1 m2", "1e-4 m4", nodes, members, supports, force("crown", z=-100))


def rolled_model():
    """Of length 1 m and EI 1 kNm², under 2π EI / L."""
    nodes = {"A": (0, 0), "B": (1, 0), "middle": {"member": "strip", "s": "0.5 m"}}
    moment = {"node": "B", "M_y": si(-2 * np.pi, "kNm")}
    return _model("100 GPa", "100 cm2", "1 cm4", nodes, {"strip": member("A", "B")}, {"A": "fixed"}, moment)


def cases() -> Iterator[Case]:
    yield benchmark(
        "Lee's frame",
        "limit load",
        "kN",
        1.856,
        "published",
        "Lee, Manuel and Rossow (1968)",
        lambda: 1e3 * analyse(lee_model()).limit_factor,
    )
    yield benchmark(
        "Clamped and hinged arch of 215°",
        "limit load · R² / EI",
        "",
        8.97,
        "published",
        "DaDeppo and Schmidt (1975)",
        lambda: analyse(deep_arch_model()).limit_factor,
    )
    exact = partial(benchmark, kind="closed form", tolerance=0.001)
    yield exact(
        "Cantilever rolled up by M = 2π EI / L",
        "diameter / L",
        "",
        1 / np.pi,
        source="Beam theory",
        compute=lambda: analyse(rolled_model()).large_displacement.displacements["middle"][1],
    )
    yield exact(
        "Elastica with an end rotation of 120°",
        "deflection / L",
        "",
        2 * np.sin(np.pi / 3) / ellipk(0.75),
        source="Elliptic integrals",
        compute=partial(elastica_deflection, 120),
    )
    yield exact(
        "Two-bar truss, rise 0.1 of the half span",
        "limit load · 10⁶ / EA",
        "",
        2e6 * (1 - 1.01 ** (-1 / 3)) ** 1.5,
        source="Equilibrium of the deformed truss",
        compute=partial(critical_factor, two_bar_truss, 0.1),
    )
    for rise, kind, reference in [
        (3, "snap-through", 3 + (5 / 3) ** 1.5 / 2),
        (8, "bifurcation", 8 + 3 * 48**0.5),
    ]:
        yield exact(
            f"Shallow sine arch, rise {rise} i",
            f"{kind} load · L⁴ / (π⁴ EI i)",
            "",
            reference,
            source="Shallow arch theory",
            compute=partial(critical_factor, shallow_arch, rise),
        )
