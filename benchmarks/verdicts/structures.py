"""Write one structure of the benchmark as a model file.

Run: python benchmarks/verdicts/structures.py tied-arch-017 [--code CODE] [--share 1.08] > model.yaml
"""

import argparse
import csv
import hashlib
import json
from pathlib import Path

import yaml
from families import FAMILIES
from sketch import Model, Sketch

ULTIMATE_LOADS = Path(__file__).with_name("ultimate-loads.csv")
_EUROCODE = {"gamma_M0": 1, "gamma_M1": 1}
# No partial factors. SP 16's limits on slenderness are lifted, since they say nothing about collapse.
SETTINGS: dict[str, Model] = {
    "en1993-1-1:2005": _EUROCODE,
    "en1993-1-1:2022": _EUROCODE,
    "en1993-2:2006": _EUROCODE,
    "din18800-2:1990": {"gamma_M": 1},
    "sp16.13330:2017": {"gamma_c": 1, "gamma_s": 1, "lambda_u": 100000, "lambda_u_tension": 100000},
}
IDS = [f"{family}-{number:03}" for family, (_, count) in FAMILIES.items() for number in range(1, count + 1)]
_LOAD_KEYS = ("F_x", "F_z", "M_y", "q_x", "q_z", "q_normal")


def family_of(name: str) -> str:
    return name.rpartition("-")[0]


def structure(name: str) -> Model:
    """The id is the seed, so drawing more structures changes none of the others."""
    sketch = Sketch(name)
    FAMILIES[family_of(name)][0](sketch)
    return sketch.model()


def fingerprint(model: Model) -> str:
    return hashlib.sha256(json.dumps(model, sort_keys=True).encode()).hexdigest()[:8]


def ultimate_factors() -> dict[str, float]:
    """Of the structures that have one."""
    with ULTIMATE_LOADS.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    if stale := [row["id"] for row in rows if row["hash"] != fingerprint(structure(row["id"]))]:
        raise SystemExit(f"{len(stale)} structures have changed, such as {stale[0]}. Run ultimate.py again.")
    return {row["id"]: float(row["factor"]) for row in rows if row["factor"]}


def model_file(model: Model, code: str, factor: float) -> Model:
    def scaled(text: str) -> str:
        number, unit = text.split()
        return f"{float(number) * factor:.7g} {unit}"

    loads = [
        {k: scaled(v) if k in _LOAD_KEYS else v for k, v in load.items()} for load in model["loads"]["ULS"]
    ]
    steel = dict(model["materials"]["steel"])
    if code.startswith("sp16"):
        steel["R_y"] = steel.pop("f_y")
    head = {"format": 1, "codes": [code], "set": SETTINGS[code]}
    return head | model | {"materials": {"steel": steel}, "loads": {"ULS": loads}}


def as_yaml(model: Model) -> str:
    # The round trip undoes shared lists, which would be written as aliases.
    return yaml.safe_dump(json.loads(json.dumps(model)), sort_keys=False, default_flow_style=None, width=120)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("id")
    parser.add_argument("--code", choices=SETTINGS, default="en1993-1-1:2005")
    parser.add_argument("--share", type=float, default=1.0, help="the load over the ultimate load")
    options = parser.parse_args()
    factors = ultimate_factors()
    if options.id not in factors:
        parser.error(f"{options.id} has no ultimate load in {ULTIMATE_LOADS.name}")
    print(f"# {options.id} at {options.share:g} times its ultimate load")
    print(
        as_yaml(model_file(structure(options.id), options.code, options.share * factors[options.id])), end=""
    )


if __name__ == "__main__":
    main()
