"""Each example in a built-in rule file is a test."""

import pytest
from clausework.checks.installed import open_catalogue
from clausework.engine.audit.examples import own_examples, run_example

CATALOGUE = open_catalogue()
EXAMPLES = [
    pytest.param(pack, rule, example, id=f"{pack.code}-{rule.name}-{number}")
    for pack in (CATALOGUE.load(code, CATALOGUE.location(code)) for code in CATALOGUE.codes)
    for rule, example in own_examples(pack)
    for number, other in enumerate(rule.examples, start=1)
    if other is example
]


@pytest.mark.parametrize(("pack", "rule", "example"), EXAMPLES)
def test_example(pack, rule, example):
    failure = run_example(pack, rule, example).failure
    assert failure is None, str(failure)


def test_every_example_in_the_files_is_collected():
    layers = [CATALOGUE.load(code, CATALOGUE.location(code)).layers[-1] for code in CATALOGUE.codes]
    written = sum(len(s.fields.get("examples", ())) for layer in layers for s in layer.written_rules.values())
    assert len(EXAMPLES) == written > 0
