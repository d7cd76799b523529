"""A standard for orchards, on which the engine is tested: four trees in two lanes, three seasons."""

from textwrap import dedent, indent

import numpy as np
import pytest
from clausework.engine.evaluation.evaluator import Evaluation
from clausework.engine.evaluation.points import Points
from clausework.engine.language.kinds import BOOLEAN, PURE, Numeric
from clausework.engine.language.rules import Finding
from clausework.engine.language.vocabulary import Answer, Grouping, Labels, Term, Vocabulary
from clausework.engine.packs.catalogue import Catalogue
from clausework.engine.tracing.justification import justify
from clausework.files import InputError, Location
from clausework.units import parse_unit

NAN = float("nan")
LENGTH, MASS = (Numeric(parse_unit(unit).dimension) for unit in ("m", "kg"))
VOCABULARY = Vocabulary(
    inputs={
        "tree.height": Term("", LENGTH),
        "tree.girth": Term("", LENGTH),
        "tree.sort": Term("", None),
        "tree.staked": Term("", BOOLEAN),
        **{f"tree.{name}": Term("", PURE) for name in "uvw"},
    },
    solver={
        "shade": Term("", LENGTH, None, {"height": LENGTH}),
        "crop": Term("", MASS, "seasons", {"count": PURE}),
        "price": Term("", PURE, "markets"),
    },
    scopes=("lane", "orchard"),
    families=("seasons", "markets"),
)
CROPS = np.array([[10.0, 20, 30, 40], [15, 5, 35, 20], [12, 8, 50, NAN]])
INPUTS = """
height: {input: tree.height, unit: m}
girth: {input: tree.girth, unit: cm}
sort: {input: tree.sort, choices: [apple, pear, plum]}
staked: {input: tree.staked}
count: {parameter: 2}
shade: {solver: shade, unit: m}
crop: {solver: crop, unit: kg}
"""


class Orchard:
    def __init__(self, lanes=(0, 1, 0, 1), **inputs):
        self.lanes = np.array(lanes)
        self.inputs = {"height": [1, 2, 3, 4], "girth": [0.1, NAN, 0.3, 0.2], "staked": [1, 1, 0, 0]} | inputs
        self.calls = []

    def input(self, key):
        if key == "tree.sort":
            return Labels(["Apple", "pear", "quince", None], np.arange(4))
        return np.array([self.inputs[key.removeprefix("tree.")]], float)

    def describe_input(self, key, row):
        return f"{key} of tree {row}"

    def solve(self, quantity, argument):
        self.calls.append(quantity)
        if quantity == "shade":
            return Answer(2 * argument("height"))
        count = int(argument("count")[0, 0])
        return Answer(CROPS[:count], lambda _: Finding("unstable", "frost"), variants=["wet", "dry", "cold"])

    def grouping(self, scope):
        return Grouping(self.lanes if scope == "lane" else 0 * self.lanes)

    def place(self, row):
        return f"tree {row}"


def pack_text(rules, header="pack: toy"):
    body = dedent(rules).strip()
    return f"format: 1\n{header}\n" + (f"rules:\n{indent(body, '  ')}\n" if body else "")


def catalogue(folder, **texts):
    for name, text in texts.items():
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    return Catalogue([folder], VOCABULARY)


def load(folder, rules, header="pack: toy"):
    """The rules begin on line 4, and the inputs follow them."""
    text = pack_text(dedent(rules).strip() + INPUTS, header)
    return catalogue(folder, toy=text).load("toy", Location("test"))


def extend(folder, parent, child, header=""):
    load(folder, parent)
    text = pack_text(child, f"pack: child\nextends: toy\n{header}")
    return catalogue(folder, child=text).load("child", Location("test"))


def evaluate(pack, **given):
    return Evaluation(pack, Orchard(), given)


def per_tree(evaluation, name="x"):
    return np.broadcast_to(evaluation.value(name), (1, 4))[0].tolist()


def about(values):
    return pytest.approx(values, nan_ok=True)


def justification_at(evaluation, row=0, name="x"):
    point = Points(np.array([0]), np.array([0]), np.array([row]))
    return justify(evaluation, {name: point}, 1)[0]


def refusal(action, *arguments, **keywords):
    with pytest.raises(InputError) as caught:
        action(*arguments, **keywords)
    return str(caught.value)
