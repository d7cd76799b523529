"""Sound models are neither refused for round-off nor met with NumPy's warnings."""

from math import pi, sqrt
from pathlib import Path

import pytest
import yaml
from clausework.model import build_structure, read_model
from models import EN_2005, E, analyse, capacity, edited

CASES = Path(__file__).parent / "cases"
PLAIN = CASES / "plain-beam-refused.yaml"


def test_a_plain_beam_is_analysed():
    assert analyse(PLAIN, modes=3).alpha_cr_op == pytest.approx(14.2, rel=2e-3)


@pytest.mark.parametrize("modes", [2, 3, 10])
@pytest.mark.parametrize("span", [2, 5, 12])
@pytest.mark.parametrize(
    "name", ["IPE 160", "IPE 400", "IPE 600", "HEA 300", "HEA 700", "HEB 1000", "HEM 200"]
)
def test_stock_beams_give_every_mode_asked_for(tmp_path, name, span, modes):
    model = edited(PLAIN, nodes={"a": ["0 m", "0 m"], "b": [f"{span} m", "0 m"]})
    model["members"]["beam"]["section"] = name
    path = tmp_path / "model.yaml"
    path.write_text(yaml.safe_dump(model), "utf-8")
    structure = build_structure(read_model(path))
    section = {key: structure.values(f"section.{key}", [0], 0.0).item() for key in ("I_z", "I_t", "I_w")}
    wave = (pi / span) ** 2
    uniform = sqrt(E * section["I_z"] * wave * (81e9 * section["I_t"] + E * section["I_w"] * wave))
    found = analyse(model, modes)
    assert len(found.modes_op) == modes
    assert found.alpha_cr_op * 100e3 * span**2 / 8 == pytest.approx(1.13 * uniform, rel=5e-3)


@pytest.mark.filterwarnings("error")
def test_forces_that_run_away_overflow_nothing():
    assert capacity(CASES / "overflow-warning.yaml", EN_2005).factor == pytest.approx(0.850, rel=0.03)
