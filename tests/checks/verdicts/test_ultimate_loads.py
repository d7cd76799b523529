"""Verdicts against the loads at which the structures collapse in an independent non-linear analysis."""

from pathlib import Path

import pytest
import yaml
from models import EN_2005, check, si

STRUCTURES = yaml.safe_load(Path(__file__).with_name("ultimate-loads.yaml").read_text(encoding="utf-8"))

pytestmark = [
    pytest.mark.parametrize("code", [EN_2005, "en1993-1-1:2022"]),
    pytest.mark.parametrize("name", STRUCTURES),
]


def loaded(name: str, share: float) -> dict:
    """At this share of its ultimate load, without partial factors."""
    drawn = STRUCTURES[name]

    def scaled(key, value):
        if not key.startswith(("F_", "M_", "q_")):
            return value
        number, unit = value.split()
        return si(float(number) * share * drawn["ultimate"], unit)

    return {key: drawn[key] for key in ("sections", "nodes", "supports")} | {
        "format": 1,
        "set": {"gamma_M0": 1, "gamma_M1": 1},
        "materials": {"steel": {"f_y": "235 MPa", "E": "210 GPa"}},
        "members": {key: member | {"material": "steel"} for key, member in drawn["members"].items()},
        "out_of_plane": "held",
        "loads": {
            "ULS": [{key: scaled(key, value) for key, value in load.items()} for load in drawn["loads"]]
        },
    }


def test_no_pass_above_the_ultimate_load(name, code):
    assert check(loaded(name, 1.08), code).verdict != "pass"


def test_a_pass_well_below_the_ultimate_load(name, code):
    assert check(loaded(name, 0.4), code).verdict == "pass"
