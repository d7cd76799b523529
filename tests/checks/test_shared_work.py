"""Work that is shared between codes and trials must leave no trace in the results."""

import gc
import weakref
from pathlib import Path

import clausework
import pytest
from clausework.checks.analysis.mechanics import Mechanics
from clausework.checks.subjects import part

CODES = [f"en1993-1-1:2005{annex}" for annex in ("", "+de", "+fr", "+uk")] + ["din18800-2:1990"]


@pytest.mark.parametrize("name", ["column-fixed-pinned", "linked-columns"])
def test_codes_checked_together_give_what_each_gives_alone(model, name):
    path = model(name=name)
    together = clausework.check(path, CODES)
    for code in CODES:
        assert together[code].to_dict() == clausework.check(path, code)[code].to_dict()


def test_a_note_on_a_coarse_mesh_does_not_pass_from_one_code_to_the_next(model):
    path = Path(model(name="linked-columns"))
    path.write_text(path.read_text("utf-8").replace("section:", "elements: 1, section:"), "utf-8")
    together, alone = (clausework.check(path, codes)[CODES[1]] for codes in (CODES[:2], CODES[1]))
    assert together.checks == alone.checks
    assert any("too few 'elements'" in note for note in alone.governing.notes)


def test_capacity_tells_its_progress_after_every_trial(model):
    told = []
    clausework.capacity(model(), CODES[:2], progress=lambda *counts: told.append(counts))
    assert list(dict.fromkeys(told)) == [(0, 2), (1, 2), (2, 2)]
    assert told.count((0, 2)) > 1


def test_a_large_structure_keeps_the_analyses_of_one_combination(model, monkeypatch):
    path = model({"loads:\n": "combinations: {A: {design: 1}, B: {design: 0.5}, C: {design: 0.3}}\nloads:\n"})
    expected = clausework.check(path, CODES[0]).to_dict()
    monkeypatch.setattr(part, "_KEPT_STATIONS", 1)
    alive, most, start = weakref.WeakSet(), [], Mechanics.__init__

    def counted(self, *arguments):
        start(self, *arguments)
        alive.add(self)
        most.append(len(alive))

    monkeypatch.setattr(Mechanics, "__init__", counted)
    gc.disable()  # they must go at once, not at some later search for garbage
    try:
        assert clausework.check(path, CODES[0]).to_dict() == expected
    finally:
        gc.enable()
    assert most == [1, 1, 1]
