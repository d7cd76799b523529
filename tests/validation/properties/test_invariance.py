"""What a result must not depend on, tried on seeded frames and arches."""

from copy import deepcopy
from math import cos, radians, sin
from random import Random

import pytest
import yaml
from models import (
    BRIDGES,
    DRAFT,
    EN_2005,
    ROOT,
    analyse,
    check,
    force,
    member,
    outcome,
    point,
    section,
    si,
    structure,
)

ROUND_OFF = 1e-6
MESH = 2e-3  # two meshes, each within 0.1 % of the converged value
FOOT, INCH, KIP = 0.3048, 0.0254, 4448.2216152605
OTHER_UNITS = {
    "m": {"mm": 1e-3, "ft": FOOT, "in": INCH},
    "m2": {"cm2": 1e-4, "in2": INCH**2},
    "m3": {"mm3": 1e-9, "in^3": INCH**3},
    "m4": {"cm4": 1e-8, "in4": INCH**4},
    "N": {"kN": 1e3, "MN": 1e6, "kip": KIP},
    "N/m": {"N/mm": 1e3, "kip/ft": KIP / FOOT},
    "Pa": {"GPa": 1e9, "N/mm²": 1e6, "ksi": KIP / INCH**2},
}


def number(text):
    return float(text.split()[0])


def line_load(name, x, z):
    return {"member": name, "q_x": si(x, "N/m"), "q_z": si(z, "N/m")}


def random_section(random):
    A, depth = random.uniform(60e-4, 120e-4), random.uniform(0.25, 0.35)
    return section(A, A * (0.4 * depth) ** 2, 0.32 * A * depth, random.choice("abcd"))


def gable_frame(random):
    width, left, right = random.uniform(6, 10), random.uniform(4, 7), random.uniform(4, 7)
    ridge = (random.uniform(0.3, 0.7) * width, max(left, right) + random.uniform(1, 2))
    ends = {"left": "AB", "left rafter": "BC", "right rafter": "CD", "right": "DE"}
    members = {name: member(*nodes, name) for name, nodes in ends.items()}
    members["right rafter"]["hinges"] = random.choice([[], ["start"], ["end"]])
    loads = [force(node, random.uniform(-5e3, 5e3), random.uniform(-4e5, -1e5)) for node in "BD"]
    loads += [line_load(name, random.uniform(-1e3, 1e3), random.uniform(-6e3, -1e3)) for name in ends]
    return structure(
        {name: random_section(random) for name in ends},
        {"A": (0, 0), "B": (0, left), "C": ridge, "D": (width, right), "E": (width, 0)},
        members,
        {"A": "fixed", "E": random.choice(["fixed", "pinned"])},
        loads,
    )


def braced_frame(random):
    """Held at the top, so that the moment diagrams decide C_m."""
    width, height = random.uniform(6, 9), random.uniform(6, 9)
    return structure(
        {"column": random_section(random), "beam": random_section(random)},
        {"A": (0, 0), "B": (0, height), "C": (width, height)},
        {"column": member("A", "B", "column"), "beam": member("B", "C", "beam")},
        {"A": random.choice(["fixed", "pinned"]), "C": "pinned"},
        [force("B", random.uniform(1e5, 3e5), random.uniform(-9e5, -5e5)), line_load("beam", 0, -5e3)],
    )


def arch(random):
    span = random.uniform(20, 30)
    shape = {
        "shape": random.choice(["parabola", "circle"]),
        "rise": si(random.uniform(0.15, 0.3) * span, "m"),
    }
    return structure(
        {"main": random_section(random)},
        {"A": (0, 0), "B": (span, random.uniform(-2, 2))},
        {"arch": member("A", "B", **shape)},
        {node: random.choice(["fixed", "pinned"]) for node in "AB"},
        [line_load("arch", random.uniform(-1e3, 1e3), random.uniform(-15e3, -8e3))],
    )


SAMPLES = [(gable_frame, EN_2005), (gable_frame, DRAFT), (gable_frame, BRIDGES), (braced_frame, EN_2005)]
SAMPLES += [(arch, BRIDGES), (arch, BRIDGES)]


@pytest.fixture(params=range(len(SAMPLES)), ids=lambda seed: f"{SAMPLES[seed][0].__name__}-{seed}")
def sample(request):
    random = Random(request.param)
    build, code = SAMPLES[request.param]
    return build(random), code, random


def near(expected, tolerance):
    return {
        key: each if isinstance(each, str) else pytest.approx(each, rel=tolerance)
        for key, each in expected.items()
    }


def assert_same(changed, model, code, tolerance=ROUND_OFF):
    assert outcome(changed, code) == near(outcome(model, code), tolerance)


def shuffled(items, random):
    return random.sample(list(items), len(items))


def moved(model, transform):
    """Nodes and loads under one linear map. The samples' supports are the same in every direction."""
    model = deepcopy(model)
    model["nodes"] = {name: point(*transform(*map(number, at))) for name, at in model["nodes"].items()}
    for load in model["loads"]["design"]:
        keys, unit = (("F_x", "F_z"), "N") if "node" in load else (("q_x", "q_z"), "N/m")
        components = transform(*(number(load[key]) for key in keys))
        load |= {key: si(component, unit) for key, component in zip(keys, components, strict=True)}
    return model


def flip_rise(bar):
    if "rise" in bar:
        bar["rise"] = si(-number(bar["rise"]), "m")


def test_the_samples_exercise_the_methods(sample):
    model, code, _ = sample
    answered = {row.method for row in check(model, code).checks if row.utilisation}
    assert answered >= {"section", "shear", "eigenmode", "equivalent_member"}
    assert ("arch_table" if "arch" in model["members"] else "bow") in answered


def test_input_units(sample):
    model, code, random = sample

    def converted(item):
        if isinstance(item, dict):
            return {key: converted(each) for key, each in item.items()}
        if isinstance(item, list):
            return [converted(each) for each in item]
        if isinstance(item, str) and (others := OTHER_UNITS.get(item.partition(" ")[2])):
            unit = random.choice(list(others))
            return si(number(item) / others[unit], unit)
        return item

    assert_same(converted(model), model, code)


def test_order_of_nodes_members_and_loads(sample):
    model, code, random = sample
    changed = model | {
        key: dict(shuffled(model[key].items(), random)) for key in ("nodes", "members", "supports")
    }
    changed["loads"] = {"design": shuffled(model["loads"]["design"], random)}
    assert_same(changed, model, code)


@pytest.mark.parametrize("seed", range(2))
def test_order_of_rules(seed, tmp_path):
    random, copy = Random(seed), tmp_path / "shuffled"
    copy.mkdir()
    for index, path in enumerate(shuffled(sorted((ROOT / "rules/en1993-1-1-2005").glob("*.yaml")), random)):
        # Nodes keep each scalar as it was written, which loading and dumping would not.
        document = yaml.compose(path.read_text(encoding="utf-8"))
        for key, content in document.value:
            if key.value == "rules":
                random.shuffle(content.value)
            if key.value == "pack":
                content.value = "shuffled"
        name = path.name if path.name == "pack.yaml" else f"{index:02}.yaml"
        (copy / name).write_text(yaml.serialize(document), encoding="utf-8")
    model = gable_frame(random)
    assert outcome(model, "shuffled", (tmp_path,)) == outcome(model, EN_2005)


def test_member_direction(sample):
    model, code, random = sample
    changed = deepcopy(model)
    bars = list(changed["members"].values())
    for bar in random.sample(bars, random.randint(1, len(bars))):
        bar["from"], bar["to"] = bar["to"], bar["from"]
        bar["hinges"] = [{"start": "end", "end": "start"}[end] for end in bar.get("hinges", [])]
        flip_rise(bar)
    assert_same(changed, model, code)


def test_a_node_on_a_member(sample):
    model, code, random = sample
    nodes = {f"on {name}": {"member": name, "s": si(random.uniform(1, 2), "m")} for name in model["members"]}
    assert_same(model | {"nodes": model["nodes"] | nodes}, model, code, MESH)


@pytest.mark.parametrize("build", [gable_frame, braced_frame])
@pytest.mark.parametrize("seed", range(2))
def test_splitting_a_member(build, seed):
    random = Random(seed)
    model = build(random)
    changed = deepcopy(model)
    name = next(iter(model["members"]))
    bar, height = changed["members"][name], number(model["nodes"]["B"][1])
    changed["nodes"]["splice"] = point(0, random.uniform(0.2, 0.8) * height)
    changed["members"]["upper"] = bar | {"from": "splice"}
    bar["to"] = "splice"
    loads = changed["loads"]["design"]
    loads += [load | {"member": "upper"} for load in loads if load.get("member") == name]

    found = outcome(changed, EN_2005)
    for key in [key for key in found if key[0] == "upper"]:
        whole = (name, *key[1:])
        found[whole] = max(found[whole], found.pop(key))
    assert found == near(outcome(model), MESH)


def test_mirroring(sample):
    model, code, _ = sample
    changed = moved(model, lambda x, z: (-x, z))
    for bar in changed["members"].values():
        flip_rise(bar)
    assert_same(changed, model, code)


def test_turning(sample):
    """The code's sway angle depends on the height and on which members stand upright, so it is fixed here."""
    model, code, random = sample
    model = model | {"set": {"phi": "0.004 rad", "sway_waived": False}}
    angle = radians(random.uniform(20, 340))
    changed = moved(model, lambda x, z: (x * cos(angle) - z * sin(angle), x * sin(angle) + z * cos(angle)))
    assert_same(changed, model, code)


def test_critical_load_is_constant(sample):
    model, _, random = sample
    for factor in (10 ** random.uniform(-4, -1), 10 ** random.uniform(1, 3)):
        scaled = moved(model, lambda x, z, by=factor: (by * x, by * z)) | {"nodes": model["nodes"]}
        assert analyse(scaled).alpha_cr * factor == pytest.approx(analyse(model).alpha_cr, rel=MESH)
