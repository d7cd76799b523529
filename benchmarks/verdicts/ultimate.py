"""Find the ultimate loads with OpenSeesPy. Run: python benchmarks/verdicts/ultimate.py [model.yaml ...]

Without files it adds the missing and stale rows to ultimate-loads.csv. Delete rows to have them found again.
"""

import csv
import math
import sys
from pathlib import Path

import numpy as np
import yaml
from collapse import follow
from elastic import Elastic
from imperfections import SWAY, imperfections
from mesh import Mesh
from sketch import Model
from structures import IDS, ULTIMATE_LOADS, family_of, fingerprint, structure

PER_HALF_WAVE = 14  # elements; straight ones make the critical load 0.4 % too high
_SAME = 0.998  # another imperfection must lower the load by more than this to be followed to its peak
_SHEAR = 0.5  # of V_pl. Fibres know no shear, and up to here it takes nothing from the resistance


def _half_waves(mesh: Mesh, sway: float) -> np.ndarray:
    """Each element's length over its buckling length."""
    elastic = Elastic(mesh, mesh.points + np.outer(mesh.points[:, 1], [sway, 0]))
    factor = min(elastic.modes(1)[0][0], 6 * elastic.first_hinge())
    return elastic.lengths * np.sqrt(np.maximum(-elastic.normal, 0) * factor / elastic.flexural) / np.pi


def _mesh(model: Model) -> Mesh:
    """Each member is divided by the length of its buckling waves."""
    members = model["members"]
    coarse = Mesh(model, {name: 24 if "shape" in member else 4 for name, member in members.items()})
    waves = np.maximum(_half_waves(coarse, SWAY), _half_waves(coarse, -SWAY))
    (loads,) = model["loads"].values()
    loaded = {load.get("member") for load in loads}
    divisions = {}
    for name, member in members.items():
        own = sum(wave for wave, e in zip(waves, coarse.elements, strict=True) if e.member == name)
        tapered = isinstance(member["section"], list)
        least = 40 / len(members) ** 0.25 if "shape" in member else 10 if name in loaded or tapered else 4
        divisions[name] = 2 * math.ceil(max(least, min(PER_HALF_WAVE * own, 72)) / 2)
    return Mesh(model, divisions)


def ultimate_factor(model: Model) -> tuple[float | None, str]:
    """The lowest over the imperfections and how its path ends, or why there is none."""
    mesh = _mesh(model)
    tried = imperfections(mesh)
    elastic = Elastic(mesh, mesh.points + tried[0])
    estimate = 1 / math.hypot(1 / elastic.first_hinge(), 1 / elastic.modes(1)[0][0])
    lowest, unfinished = None, []
    for offsets in tried:
        path = follow(mesh, offsets, estimate, lowest and _SAME * lowest.factor)
        if path.collapsed and (lowest is None or path.factor < lowest.factor):
            lowest = path
        elif not path.collapsed:
            unfinished.append(path)
        if lowest is None and len(unfinished) == 3:
            break
    doubt = min(unfinished, default=None)
    if lowest is None or (doubt and doubt.factor < 0.99 * lowest.factor):
        return None, min(unfinished).end
    if elastic.shear_ratio() * lowest.factor > _SHEAR:
        return None, "shear"
    return lowest.factor, lowest.end


def _update() -> None:
    rows = {}
    if ULTIMATE_LOADS.exists():
        with ULTIMATE_LOADS.open(encoding="utf-8", newline="") as file:
            rows = {row["id"]: row for row in csv.DictReader(file)}
    for name in sorted(IDS, key=lambda name: name[-3:]):  # so that an unfinished run covers every family
        model = structure(name)
        if name in rows and rows[name]["hash"] == fingerprint(model):
            continue
        factor, end = ultimate_factor(model)
        shown = f"{factor:.4g}" if factor else ""
        rows[name] = {
            "id": name,
            "family": family_of(name),
            "factor": shown,
            "end": end,
            "hash": fingerprint(model),
        }
        print(name, shown, end, flush=True)
        lines = [rows[name].keys(), *(rows[each].values() for each in IDS if each in rows)]
        ULTIMATE_LOADS.write_text("".join(",".join(line) + "\n" for line in lines), encoding="utf-8")


if __name__ == "__main__":
    for file in sys.argv[1:]:
        print(file, *ultimate_factor(yaml.safe_load(Path(file).read_text(encoding="utf-8"))))
    if len(sys.argv) == 1:
        _update()
