"""Evaluation, reuse, derivations, flattened programs and tables give the same values and the same reasons."""

from itertools import product

import numpy as np
import pytest
from clausework.checks.batch.evaluation import MemberTypeRules, RowEvaluation
from clausework.checks.batch.reasons import ReasonSignatures, find_reasons
from clausework.engine.evaluation.evaluator import Evaluation, kind_of
from clausework.engine.evaluation.points import Points
from clausework.engine.evaluation.program import flatten
from clausework.engine.evaluation.reuse import ReusingEvaluation, RuleCache
from clausework.engine.evaluation.steps import RuleStep
from clausework.engine.language.rules import Binding, Body, Finding
from clausework.engine.language.vocabulary import Answer, Grouping, Labels, NoSubject
from clausework.engine.tracing.justification import justify
from clausework.engine.tracing.trace import trace
from toy_standard import NAN, about, load

POINTWISE = """
u: {input: tree.u}
v: {input: tree.v}
ratio: {formula: u / v}
either: {cases: [{when: u > 1 or v > 1, formula: 1}, {formula: 0}]}
if_given: {cases: [{when: given(ratio), formula: ratio}, {formula: 7}]}
gaps: {cases: [{when: u < 1, unstable: falls}, {when: v > 1, formula: u}, {when: u > 1, formula: v}]}
guarded: {formula: ratio, applies: {when: u > 0, otherwise: bare}, valid: {when: v < 2, otherwise: wide}}
looked_up: {table: {rows_by: u, rows: {up to 0.5: 5, up to 1.5: '-', otherwise: v}}}
"""
OTHERS = """
own_or_rule: {input: tree.w, formula: guarded}
by_sort: {table: {rows_by: sort, rows: {apple: u, pear: '-', plum: 2}}}
between: {interpolate: {rows_by: u, rows: {0.5: 1, 2: v}}}
root: {iterate: {start: 1, repeat: (root + u / root) / 2 - v}}
cast: {solver: shade, using: {height: 1 m}, unit: m}
best: {largest: ratio, over: lane}
least: {value_of: v, where_smallest: u, among: v > 0, over: lane}
or_else: {largest: u, among: v > 1, otherwise: gaps, over: lane}
settled: {fixed_point: u, where_largest: v + settled * u, over: lane}
in_season: {largest: u * crop / 1 kg, among: v > 0, over: seasons}
"""
SIMPLE, NAMES = (
    [line.partition(":")[0] for line in text.splitlines() if line] for text in (POINTWISE, POINTWISE + OTHERS)
)
U, V, W, SORT = np.array(list(product([0, 1, 2, NAN], [0, 1, 2, NAN], [3, NAN], range(5)))).T
FROST = Finding("unstable", "frost")


class Nursery(NoSubject):
    """Every mixture of inputs as a table, with one tree or several in each of its rows."""

    def __init__(self, sections):
        self.sections, self.rows = sections, np.arange(len(U) // sections)
        self._order = np.random.default_rng(1).permutation(len(U))
        self.causes = {"shade": [V[self._order] == 0]}
        self._lanes = Grouping(np.arange(len(U)) // sections) if sections > 1 else None

    def input(self, key):
        if key == "tree.sort":
            return Labels(["apple", "pear", "quince", "fig", None], SORT[self._order].astype(np.intp))
        return {"tree.u": U, "tree.v": V, "tree.w": W}[key][None, self._order]

    def solve(self, quantity, argument):
        if quantity == "crop":
            return Answer(np.full((1, 1), 5.0))
        return Answer(np.where(self.causes["shade"][0], NAN, argument("height")), lambda _: FROST)

    def grouping(self, scope):
        return self._lanes


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return load(tmp_path_factory.mktemp("pack"), POINTWISE + OTHERS)


def everywhere(evaluation, name):
    return np.broadcast_to(evaluation.value(name), (1, len(U)))[0]


def faults(findings):
    return {finding for finding in findings if finding.fault}


def test_the_pack_has_every_kind_of_rule(pack):
    assert {type(rule.body) for rule in pack.rules.values()} == {*Body.__args__, type(None)} - {Binding}
    assert all(kind_of(rule) is not RuleStep for rule in pack.rules.values() if rule.body)


@pytest.mark.parametrize("name", NAMES)
def test_a_derivation_has_the_value_or_the_reasons(pack, name):
    evaluation, rows = Evaluation(pack, Nursery(2)), np.arange(len(U))
    values = everywhere(evaluation, name)
    justifications = justify(evaluation, {name: Points(rows, 0 * rows, rows)}, len(rows))
    for row in rows[::3].tolist():
        step, justification = trace(evaluation, name, row=row), justifications[row]
        assert [NAN if step.value is None else step.value] == about([values[row]])
        assert (step.value is None) == (justification.fault is not None)
        assert faults(justification.findings) == faults(f for below in step.walk() for f in below.findings)
        assert set(justification.rules) == {below.rule for below in step.walk() if below.origin == "rule"}


@pytest.mark.parametrize("sections", [1, 2])
@pytest.mark.parametrize("name", NAMES)
def test_a_table_has_the_values_and_the_reasons_of_a_model(pack, name, sections):
    subject, points = Nursery(sections), np.arange(len(U))
    plain = Evaluation(pack, subject)
    table = RowEvaluation(pack, subject, {}, MemberTypeRules(pack, subject, {}, set(NAMES)), points)
    assert everywhere(table, name).tolist() == about(everywhere(plain, name).tolist())

    starts = {name: Points(points // sections, 0 * points, points).where(np.isnan(everywhere(plain, name)))}
    expected = [faults(each.findings) for each in justify(plain, starts, len(subject.rows))]
    assert [set(each.findings) for each in find_reasons(table, starts, len(subject.rows))] == expected
    first_of_its_kind = {}
    for signature, reasons in zip(ReasonSignatures(table).signatures([name]).tolist(), expected, strict=True):
        assert first_of_its_kind.setdefault(signature, reasons) == reasons


def test_reuse_changes_no_value(pack):
    subject, cache = Nursery(2), RuleCache()
    for given in ({}, {"v": 2.0}, {"ratio": 4.0}, {}):
        reusing, plain = ReusingEvaluation(pack, subject, given, cache), Evaluation(pack, subject, given)
        for name in NAMES:
            np.testing.assert_array_equal(reusing.value(name), plain.value(name))


@pytest.mark.parametrize("name", SIMPLE)
@pytest.mark.parametrize("fixed", [{}, {"v": 0.0}, {"v": 2.0}, {"v": NAN}])
def test_a_program_gives_the_value_or_gives_up(pack, name, fixed):
    inputs = [each for each in "uv" if each not in fixed]
    program = flatten(pack, [name], inputs, fixed)
    for point in product(np.arange(3.0), repeat=len(inputs)):
        evaluation = Evaluation(pack, given=fixed | dict(zip(inputs, point, strict=True)))
        expected, found = evaluation.value(name).item(), program and program.run(point)
        if np.isnan(expected):
            assert found is None
        elif found is None:  # it works out every branch, so one that is not taken can stop it
            assert name == "if_given"
        else:
            assert found == [expected]
