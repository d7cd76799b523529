"""Forces by the section's axes, from the solver, from the user's results and from a table."""

from pathlib import Path

import clausework
import numpy as np
import pytest
import yaml
from clausework.api.arguments import calculate
from clausework.checks.analysis.quantities import QUANTITIES
from clausework.checks.subjects.scaled_part import ScaledPart

UNITS = {"V_y": "kN", "V_z": "kN", "M_y": "kNm", "M_z": "kNm", "T": "kNm", "B": "kNm2", "M_y_II": "kNm"}
STIFFNESS = "{EA: 1000 MN, EI: 10 MNm2, mass: 1 kg/m}"
# A cantilever of 2 m with 3 kN at its tip.
EXPECTED = {"y": {"V_z": 3, "M_y": 6, "M_y_II": 6}, "z": {"V_y": 3, "M_z": 6}}


def pack(quantity):
    """Its check fails, so that the value is shown whatever else goes unread."""
    unit = UNITS[quantity]
    rules = {
        "force": {"solver": quantity, "using": yaml.safe_load(STIFFNESS), "unit": unit},
        "U": {
            "check": {"limit_state": "strength", "method": "own"},
            "formula": f"10 + abs(force) / (1 {unit})",
        },
    }
    written = {"format": 1, "pack": "office", "requires": {"own": "U"}, "rules": rules}
    Path("office.yaml").write_text(yaml.safe_dump(written), encoding="utf-8")
    return "office.yaml"


def cantilever(axis, **keys):
    arm = {"from": "a", "to": "b", "section": "HEB 200", "material": "S355", "bending_axis": axis}
    written = {
        "format": 1,
        "nodes": {"a": ["0 m", "0 m"], "b": ["2 m", "0 m"]},
        "members": {"arm": arm},
        "supports": {"a": "fixed"},
        "loads": {"ULS": [{"node": "b", "F_z": "-3 kN"}]},
        "out_of_plane": "held",
    }
    Path("model.yaml").write_text(yaml.safe_dump(written | keys), encoding="utf-8")
    return "model.yaml"


def own_value(results):
    return next(check.utilisation for check in results["office"].checks if check.method == "own")


@pytest.mark.parametrize("axis", "yz")
@pytest.mark.parametrize("quantity", UNITS)
def test_a_force_acts_about_the_bending_axis_alone(quantity, axis):
    expected, rules = pytest.approx(10 + EXPECTED[axis].get(quantity, 0)), pack(quantity)
    assert own_value(clausework.check(cantilever(axis), "office", rules=rules)) == expected

    given = {"ULS": {"members": {"arm": {"N": "0 kN", "V": "3 kN", "M": "6 kNm", "M_II": "6 kNm"}}}}
    assert own_value(clausework.check(cantilever(axis, results=given), "office", rules=rules)) == expected

    Path("table.csv").write_text(
        f"section,grade,bending_axis,N [kN],V [kN],M [kNm]\nHEB 200,S355,{axis},0,3,6\n", encoding="utf-8"
    )
    (row,) = clausework.batch("table.csv", "office", rules=rules, compression="negative").to_dict()["rows"]
    assert row["codes"][0]["utilisation"] == expected


@pytest.mark.parametrize(
    "name", [name for name, each in QUANTITIES.items() if each.load_exponent is not None]
)
def test_a_quantity_follows_the_loads_as_the_table_says(name):
    def part(factor):
        loads = {"ULS": [{"node": "b", "F_x": f"{-20 * factor} kN", "F_z": f"{-3 * factor} kN"}]}
        model = cantilever("y", loads=loads, out_of_plane=[{"node": "a", "hold": "fixed"}])
        return calculate(model, (), ()).parts[0]["ULS"]

    stiffness = {"EA": 1e9, "EI": 1e7, "EI_lateral": 4e6, "GI_t": 5e4, "EI_w": 3e4, "i_p": 0.1}

    def argument(key):
        return np.full((1, 1), stiffness[key])

    expected = part(3).solve(name, argument).values
    scaled = part(1).solve(name, argument).values * 3.0 ** QUANTITIES[name].load_exponent
    assert scaled == pytest.approx(expected, 1e-6, nan_ok=True)
    assert ScaledPart(part(1), 3).solve(name, argument).values == pytest.approx(expected, 1e-6, nan_ok=True)
