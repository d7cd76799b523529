"""Analyses go with their last reference, without waiting for the garbage collector."""

import gc
import weakref

import clausework
import pytest
import yaml
from clausework.solvers.elements.quadrature import Quadrature
from models import force, member, section, structure

PINS = {"hinges": ["start", "end"]}


def crossed_ties():
    """Gravity slackens both, so the search for the slack ones and the load path meet instability."""
    nodes = {"A": (0, 0), "B": (4, 0), "C": (0, 4), "D": (4, 4)}
    members = {name: member(*name, **PINS) for name in ("AC", "BD", "CD")}
    members |= {name: member(*name, "rod", tension_only=True) for name in ("AD", "BC")}
    sections = {"main": section(1e-3, 1e-5, 1e-4), "rod": section(3e-4, 7e-9, 7e-7)}
    loads = [force("C", z=-5e4), force("D", z=-5e4)]
    return yaml.safe_dump(structure(sections, nodes, members, dict.fromkeys("AB", "pinned"), loads))


@pytest.mark.parametrize("text", [crossed_ties(), clausework.example("arch-shallow")], ids=["ties", "snap"])
def test_no_cycle_keeps_a_mesh_alive(text, tmp_path, monkeypatch):
    (file := tmp_path / "model.yaml").write_text(text, encoding="utf-8")
    meshes, start = [], Quadrature.__init__

    def counted(self, *arguments):
        start(self, *arguments)
        meshes.append(weakref.ref(self))

    monkeypatch.setattr(Quadrature, "__init__", counted)
    gc.disable()
    try:
        clausework.analyse(file, large_displacement=True)
        assert meshes and not any(mesh() for mesh in meshes)
    finally:
        gc.enable()
