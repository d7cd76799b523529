"""Seeded random frames: a verdict follows the structure and all that is stated, not how it is typed."""

import math
import random
from copy import deepcopy

import clausework
import pytest
import yaml
from models import EN_2005, check, force, member, point, si, structure

DIN, SP_16 = "din18800-2:1990", "sp16.13330:2017"
CODES = [EN_2005, "en1993-1-1:2022", DIN, SP_16]
SEEDS = range(8)
PINNED = {"hinges": ["start", "end"]}
MATERIALS = {"steel": {"E": "210 GPa", "f_y": "235 MPa", "R_y": "235 MPa"}}


def stock(name):
    return {"name": name, "class": 1}


def frame(seed):
    """A portal with a leaning post. Every other one has a brace."""
    draw = random.Random(seed)
    height, span = draw.uniform(3, 6), draw.uniform(5, 9)
    sections = {
        "main": stock(f"HEB {draw.choice([200, 240, 300])}"),
        "beam": stock(f"IPE {draw.choice([300, 400])}"),
    }
    nodes = {f"{row}{n}": (n * span, z) for row, z in (("a", 0), ("b", height)) for n in range(3)}
    members = {f"column{n}": member(f"a{n}", f"b{n}") for n in range(3)}
    members |= {"beam": member("b0", "b1", "beam"), "link": member("b1", "b2", "beam", **PINNED)}
    if seed % 2:
        members["brace"] = member("a0", "b1", **PINNED)
    loads = [force(f"b{n}", z=-draw.uniform(5e4, 3e5)) for n in range(3)]
    loads += [
        force("b0", x=draw.choice([0, 5e3, 2e4])),
        {"member": ["beam"], "q_z": si(-draw.uniform(2, 12), "kN/m")},
    ]
    supports = {"a0": draw.choice(["pinned", "fixed"]), "a1": "pinned", "a2": "pinned"}
    return structure(sections, nodes, members, supports, loads, materials=MATERIALS, set={"gamma_c": 1})


def cut(model, seed):
    """Each member in two, at a random place."""
    draw, model = random.Random(seed), deepcopy(model)
    for name, whole in list(model["members"].items()):
        ends = [[float(value.split()[0]) for value in model["nodes"][whole[key]]] for key in ("from", "to")]
        share = draw.uniform(0.2, 0.8)
        model["nodes"][name] = point(
            *(start + share * (end - start) for start, end in zip(*ends, strict=True))
        )
        hinges = whole.get("hinges", [])
        model["members"][name] = whole | {"to": name, "hinges": hinges[:1]}
        model["members"][f"{name} rest"] = whole | {"from": name, "hinges": hinges[1:]}
    model["loads"]["design"][-1]["member"].append("beam rest")
    return model


def reversed_members(model):
    members = {
        name: each | {"from": each["to"], "to": each["from"]} for name, each in model["members"].items()
    }
    return model | {"members": dict(reversed(members.items()))}


def outcome(model, code, tolerance):
    result = check(model, code)
    return result.verdict, pytest.approx(result.utilisation, rel=tolerance)


def found(model, code):
    return check(model, code).verdict, check(model, code).utilisation


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("seed", SEEDS)
def test_cutting_or_reversing_members_changes_nothing(seed, code):
    model = frame(seed)
    assert found(cut(model, seed), code) == outcome(model, code, 5e-3)
    assert found(reversed_members(model), code) == outcome(model, code, 1e-3)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("seed", SEEDS)
def test_one_more_kilonewton_moves_the_utilisation_a_little(seed, code):
    # SP 16's limit on slenderness steps where tension turns into compression, so it is lifted.
    model = frame(seed) | {"set": {"gamma_c": 1, "lambda_u": 1e4, "lambda_u_tension": 1e4}}
    node = f"b{seed % 3}"
    # The pair of forces puts a trace of compression into the beams, and does not push the frame.
    for more in ([force(node, z=-1e3)], [force("b0", x=1e3), force("b2", x=-1e3)]):
        assert found(model | {"loads": {"design": model["loads"]["design"] + more}}, code) == outcome(
            model, code, 0.02
        )


def arch(seed, pieces, share):
    """A two-hinged parabola, under a share of the load at which its thrust reaches N_b,Rk."""
    draw = random.Random(seed)
    span = draw.uniform(20, 36)
    rise = span * draw.uniform(0.12, 0.2)
    # An HEB 300 on curve b, with half the arc as its buckling length.
    arc = span * (1 + 8 / 3 * (rise / span) ** 2)
    N_pl, N_cr = 149.1e-4 * 235e6, math.pi**2 * 210e9 * 25170e-8 / (arc / 2) ** 2
    phi = 0.5 * (1 + 0.34 * (math.sqrt(N_pl / N_cr) - 0.2) + N_pl / N_cr)
    q = share * N_pl / (phi + math.sqrt(phi**2 - N_pl / N_cr)) * 8 * rise / span**2
    nodes = {f"n{n}": (span * n / pieces, 4 * rise * n * (pieces - n) / pieces**2) for n in range(pieces + 1)}
    members = {f"m{n}": member(f"n{n}", f"n{n + 1}") for n in range(pieces)}
    if pieces == 1:
        members["m0"] |= {"shape": "parabola", "rise": si(rise, "m")}
    loads = [{"member": list(members), "q_z": si(-q, "N/m"), "projected": True}]
    supports = {"n0": "pinned", f"n{pieces}": "pinned"}
    return structure(
        {"main": stock("HEB 300")},
        nodes,
        members,
        supports,
        loads,
        materials=MATERIALS,
        set={"gamma_c": 1, "lambda_u": 400},
    )


@pytest.mark.parametrize("code", [*CODES, "en1993-2:2006"])
@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("share", "verdict"), [(0.65, "pass"), (1.0, "fail")])
def test_a_polygon_gets_the_verdict_of_its_curve(seed, code, share, verdict):
    assert [check(arch(seed, pieces, share), code).verdict for pieces in (1, 24)] == [verdict] * 2


STATED = {
    "L_cr": ("m", 2, 14),
    "N_cr": ("kN", 600, 20000),
    "N_cr_op": ("kN", 600, 20000),
    "M_cr": ("kNm", 100, 3000),
    "alpha_cr": ("", 1.5, 30),
    "alpha_cr_op": ("", 1.5, 60),
}


@pytest.mark.parametrize("code", [EN_2005, DIN, SP_16])
@pytest.mark.parametrize("key", STATED)
@pytest.mark.parametrize("seed", range(3))
def test_a_stated_value_changes_a_deciding_row_or_is_reported(seed, key, code, tmp_path):
    draw, model = random.Random(f"{seed}{key}"), frame(seed)
    if seed:
        model["out_of_plane"] = [{"member": list(model["members"]), "hold": "fork"}]
    unit, *limits = STATED[key]
    value, name = si(draw.uniform(*limits), unit).strip(), draw.choice(list(model["members"]))
    stated = deepcopy(model)
    if key == "L_cr":
        stated["members"][name][key] = value
    else:
        stated["results"] = {"design": {"members": {name: {key: value}}} if unit else {key: value}}
    (path := tmp_path / "model.yaml").write_text(yaml.safe_dump(stated, sort_keys=False), encoding="utf-8")
    results = clausework.check(path, [code])

    def deciding(result):
        return {(each.member, each.rule, each.status, each.utilisation) for each in result.deciding}

    reported = any(note.startswith(f"{key} of") and "is not used" in note for note in results.notes)
    assert reported != (deciding(results[code]) != deciding(check(model, code)))
