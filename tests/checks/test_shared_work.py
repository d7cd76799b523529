"""Work that is shared between codes and trials must leave no trace in the results."""

from pathlib import Path

import clausework
import pytest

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
