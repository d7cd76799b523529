import gc
import weakref

import pytest
from clausework.engine.evaluation.reuse import ReusingEvaluation, RuleCache
from clausework.engine.tracing.trace import trace
from toy_standard import Orchard, evaluate, justification_at, load, per_tree

RULES = """
tallest: {largest: height, over: lane, unit: m}
doubled: {formula: 2 * tallest, unit: m}
x: {formula: (doubled - height + shade) / 1 m}
"""


def test_a_reduction_and_what_follows_from_it_are_kept_for_each_lane(tmp_path):
    evaluation = evaluate(load(tmp_path, RULES))
    assert per_tree(evaluation) == [7, 10, 9, 12]
    assert per_tree(evaluation, "doubled") == [6, 8, 6, 8]
    kept = {name: evaluation.grouped(name).values.tolist() for name in ("tallest", "doubled", "x")}
    assert kept == {"tallest": [[3, 4]], "doubled": [[6, 8]], "x": [[7, 10, 9, 12]]}
    assert evaluation.picks["tallest"].values.tolist() == [[2, 3]]
    assert evaluation.picks["tallest"].index.tolist() == [[2, 3, 2, 3]]


@pytest.fixture
def no_collector():
    gc.disable()
    yield
    gc.enable()


def test_a_dropped_evaluation_frees_its_arrays_at_once(tmp_path, no_collector):
    evaluation = ReusingEvaluation(load(tmp_path, RULES), Orchard(), {}, RuleCache())
    step, justification = trace(evaluation, "x"), justification_at(evaluation)
    array = weakref.ref(evaluation.value("x"))
    assert array() is not None
    del evaluation
    assert array() is None
    assert (step.value, justification.fault) == (7, None)
