"""A limit on deflection applies to the span, however it is cut into members. All against closed forms."""

from pathlib import Path

import pytest
from models import EN_2005, E, check, force, member, section, structure

INERTIA, P = 8000e-8, 20e3
EI = E * INERTIA
SECTIONS = {"main": section(1e-2, INERTIA, 1e-3), "thin": section(1e-4, 1e-12, 1e-6)}
SIMPLE = {"A": "pinned", "B": "roller"}
SAG = P * 8**3 / (48 * EI)
CUTS = [("AB",), ("AC", "CB"), ("CA", "CB"), ("AC", "BC")]


def model(pieces, supports=SIMPLE, loads=None, nodes=None, others=None, limit=None, **keys):
    """A line from A to B, 8 m long, with C in its middle."""
    middle = {"member": "AB", "s": "4 m"} if pieces == ("AB",) else (4, 0)
    limit = {"deflection_limit": "L/250"} if limit is None else limit
    return structure(
        SECTIONS,
        {"A": (0, 0), "B": (8, 0), "C": middle} | (nodes or {}),
        {ends: member(*ends, **limit) for ends in pieces} | (others or {}),
        supports,
        loads or [force("C", z=-P)],
        combinations={"SLS": {"design": 1, "limit_state": "service"}},
        **keys,
    )


def worst(model, code=EN_2005):
    return max(row.utilisation or 0 for row in check(model, code).checks if row.limit_state == "deflection")


def close(value):
    return pytest.approx(value, rel=2e-3)


def test_a_beam_cut_in_the_middle_fails():
    result = check(Path(__file__).parent / "cases" / "deflection-of-cut-beam.yaml")
    assert (result.verdict, result.utilisation) == ("fail", pytest.approx(1.33, abs=0.005))


@pytest.mark.parametrize("large", [False, True])
@pytest.mark.parametrize("limit", ["L/250", "32 mm"])
@pytest.mark.parametrize("pieces", CUTS)
def test_a_simple_span(pieces, limit, large):
    beam = model(pieces, limit={"deflection_limit": limit}, analysis={"large_displacement": large})
    assert worst(beam) == close(SAG / 0.032)


@pytest.mark.parametrize("large", [False, True])
@pytest.mark.parametrize("pieces", CUTS)
def test_a_cantilever(pieces, large):
    keys = {"limit": {"sway_limit": "L/125"}, "analysis": {"large_displacement": large}}
    assert worst(model(pieces, {"A": "fixed"}, [force("B", z=-1e3)], **keys)) == close(
        1e3 * 8**3 / (3 * EI) / 0.064
    )


def test_a_limit_on_one_piece_holds_for_the_span():
    beam = model(("AD",), nodes={"D": (1, 0)}, others={"DC": member("D", "C"), "CB": member("C", "B")})
    assert worst(beam) == close(SAG / 0.032)


@pytest.mark.parametrize("pieces", CUTS)
@pytest.mark.parametrize("limit", ["L/250", "32 mm"])
@pytest.mark.parametrize("z", [2, -2], ids=["post", "hanger"])
@pytest.mark.parametrize("guide", [{}, {"T": {"fix": ["x"]}}], ids=["free", "guided"])
def test_a_member_that_only_loads_the_beam_does_not_end_its_span(pieces, limit, z, guide):
    post = {"nodes": {"T": (4, z)}, "others": {"post": member("C", "T")}}
    beam = model(pieces, SIMPLE | guide, [force("T", z=-P)], limit={"deflection_limit": limit}, **post)
    assert worst(beam) == close(SAG / 0.032)


@pytest.mark.parametrize("pieces", CUTS)
def test_a_guided_post_does_not_end_a_cantilever(pieces):
    post = {"nodes": {"T": (4, 2)}, "others": {"post": member("C", "T", hinges=["start"])}}
    supports = {"A": "fixed", "T": {"fix": ["x"]}}
    beam = model(pieces, supports, [force("T", z=-P)], limit={"sway_limit": "L/125"}, **post)
    assert worst(beam) == close(5 * P * 8**3 / (48 * EI) / 0.064)


@pytest.mark.parametrize("pieces", CUTS)
@pytest.mark.parametrize("on_a_column", [False, True])
def test_each_span_of_a_continuous_beam_has_its_own_limit(pieces, on_a_column):
    column = {"nodes": {"F": (4, -0.01)}, "others": {"column": member("F", "C")}} if on_a_column else {}
    supports = SIMPLE | ({"F": "fixed"} if on_a_column else {"C": "roller"})
    beam = model(pieces, supports, [{"member": list(pieces), "q_z": "-10 kN/m"}], **column)
    assert worst(beam) == close(10e3 * 4**4 / (184.6 * EI) / 0.016)


@pytest.mark.parametrize("pieces", CUTS)
def test_a_beam_on_a_hanger_that_stretches_keeps_its_whole_span(pieces):
    hanger = {"nodes": {"T": (4, 10)}, "others": {"hanger": member("C", "T", "thin")}}
    beam = model(pieces, SIMPLE | {"T": "pinned"}, **hanger)
    assert worst(beam) == close(P / (P / SAG + E * 1e-4 / 10) / 0.032)


@pytest.mark.parametrize("pieces", CUTS)
def test_a_floor_ends_the_span_of_a_column(pieces):
    nodes = {"B": (0, 8), "D": (5, 4)} | ({} if pieces == ("AB",) else {"C": (0, 4)})
    floor = {"floor": member("C", "D", hinges=["start"])}
    keys = {"nodes": nodes, "others": floor, "limit": {"sway_limit": "L/300"}}
    column = model(pieces, {"A": "fixed", "D": "roller"}, [force("C", x=P)], **keys)
    assert worst(column) == close(P * 4**2 / (2 * EI) * 300)


@pytest.mark.parametrize("pieces", CUTS)
def test_sp20_takes_the_limit_of_the_span(pieces):
    beam, limit = model(pieces, limit={}), 0.030 + (0.048 - 0.030) / 3
    assert worst(beam, "sp20.13330:2016") == close(SAG / limit)
    assert check(beam, "sp20.13330:2016").verdict == "pass"


def test_a_post_in_one_of_two_bays_on_a_column():
    # The far bay is hinged at the column, so the loaded one is simply supported.
    others = {"post": member("C", "T"), "column": member("F", "B", hinges=["end"])}
    others["far"] = member("B", "D", hinges=["start"])
    nodes = {"T": (4, 2), "F": (8, -0.01), "D": (14, 0)}
    supports = {"A": "pinned", "F": "fixed", "D": "roller", "T": {"fix": ["x"]}}
    assert worst(model(("AC", "CB"), supports, [force("T", z=-P)], nodes, others)) == close(SAG / 0.032)
