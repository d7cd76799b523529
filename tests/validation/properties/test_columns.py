"""Uniform columns against the buckling curves, alone and in company."""

from itertools import pairwise, product
from math import pi, sqrt
from random import Random

import pytest
from hand import ALPHA, buckling_resistance
from models import (
    CANTILEVER,
    F_Y,
    FIXED,
    FIXED_PINNED,
    PINNED,
    E,
    analyse,
    column,
    force,
    member,
    outcome,
    section,
    structure,
    utilisation,
)

A, INERTIA, W = 80e-4, 6000e-8, 550e-6
# With the buckling length over the length. 4.493409 is the first root of tan x = x.
SUPPORTS = {
    "pinned": (PINNED, 1.0),
    "fixed-pinned": (FIXED_PINNED, pi / 4.493409),
    "fixed": (FIXED, 0.5),
    "cantilever": (CANTILEVER, 2.0),
    "fixed-sliding": ({"base": "fixed", "top": {"fix": ["ry"]}}, 1.0),
}


@pytest.mark.parametrize(("support", "curve"), list(product(SUPPORTS, ALPHA)))
def test_utilisation_is_one_at_the_buckling_resistance(support, curve):
    random = Random(f"{support} {curve}")
    slenderness, gamma_M1 = random.uniform(0.25, 2.5), random.uniform(1, 1.3)
    supports, length_ratio = SUPPORTS[support]
    N_cr = A * F_Y / slenderness**2
    length = pi * sqrt(E * INERTIA / N_cr) / length_ratio
    N = buckling_resistance(A, N_cr, curve, gamma_M1)
    model = column(section(A, INERTIA, W, curve), length, N, supports, set={"gamma_M1": gamma_M1})
    assert utilisation(model, "eigenmode") == pytest.approx(1, rel=0.005)
    assert utilisation(model, "equivalent_member") == pytest.approx(1, rel=0.005)


def columns(**described):
    """Unconnected columns, each given by its x, length, load, supports and curve."""
    sections, nodes, members, supports, loads = {}, {}, {}, {}, []
    for name, (x, length, N, held, curve) in described.items():
        sections[name] = section(A, INERTIA, W, curve)
        nodes |= {f"{name} base": (x, 0), f"{name} top": (x, length)}
        members[name] = member(f"{name} base", f"{name} top", name)
        supports |= {f"{name} {end}": how for end, how in held.items()}
        loads.append(force(f"{name} top", z=-N))
    return structure(sections, nodes, members, supports, loads)


@pytest.mark.parametrize("identical", [False, True], ids=["different", "identical"])
@pytest.mark.parametrize("seed", range(2))
def test_unconnected_columns_give_what_each_gives_alone(seed, identical):
    random = Random(seed)

    def draw():
        supports, _ = random.choice(list(SUPPORTS.values()))
        return random.uniform(4, 8), random.uniform(2e5, 4e5), supports, random.choice(list(ALPHA))

    first = draw()
    left, right = (0, *first), (5, *(first if identical else draw()))
    alone = outcome(columns(left=left)) | outcome(columns(right=right))
    assert outcome(columns(left=left, right=right)) == alone


@pytest.mark.parametrize("count", [2, 3])
def test_identical_struts_in_one_frame_are_all_found(count):
    length = 8
    N_cr = pi**2 * E * INERTIA / length**2
    N = buckling_resistance(A, N_cr, "b")
    names = [f"strut{index}" for index in range(count)]
    model = columns(
        **{name: (3 * index, length, N, {"base": "pinned"}, "b") for index, name in enumerate(names)}
    )
    model["supports"]["strut0 top"] = {"fix": ["x"]}
    for before, name in pairwise(names):
        model["members"][f"link to {name}"] = member(
            f"{before} top", f"{name} top", name, hinges=["start", "end"]
        )

    assert [mode.alpha_cr for mode in analyse(model, count).modes] == pytest.approx(
        [N_cr / N] * count, rel=0.001
    )
    assert [utilisation(model, "eigenmode", member=name) for name in names] == pytest.approx(
        [1] * count, rel=0.005
    )
