"""Whole checks of a frame against PyNite, more annexes and a larger frame. Run: python benchmarks/check.py

Every time is that of a whole process. It needs PyNiteFEA, and Linux or macOS to measure memory.
"""

import json
import math
import os
import subprocess
import sys
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from frames import frame_model
from processes import CLAUSEWORK, PYTHON, compile_package, run
from timing import medians, report

FRAME, LARGE_FRAME = (10, 20), (32, 65)  # bays and storeys: 420 and 4225 members
COMBINATIONS = 5
# Between them they have three partial factors and three sets of bows, so that not all can be shared.
ANNEXES = [f"--code=en1993-1-1:2005+{annex}" for annex in ("fr", "de", "uk", "it", "pl")]
ROUNDS = 5


def write_frame(folder: Path, bays: int, storeys: int, combinations: int = COMBINATIONS) -> Path:
    model = folder / f"frame-{bays}x{storeys}-{combinations}.yaml"
    model.write_text(frame_model(bays, storeys, combinations), encoding="utf-8")
    return model


def check(model: Path, *options: str) -> float:
    """The process's peak memory in MB. That is never below its parent's, so this script loads no library."""
    with subprocess.Popen([*CLAUSEWORK, "check", model, *options], stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1), "there is no verdict"
    return usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def against_pynite(model: Path) -> None:
    pynite = partial(run, *PYTHON, Path(__file__).with_name("pynite_frame.py"), *map(str, FRAME))
    analysis = json.loads(run(*CLAUSEWORK, "analyse", model, "--combination=C1", "--json"))
    sway = analysis["combinations"]["C1"]["second_order"]["displacements"][f"n0_{FRAME[1]}"]["x"]
    assert math.isclose(sway, theirs := float(pynite()), rel_tol=2e-4), (sway, theirs)
    times = medians(partial(check, model), pynite, rounds=ROUNDS)
    report("check of the 10 x 20 frame / one second-order analysis in PyNite", *times, 1)


def under_annexes(model: Path) -> None:
    times = medians(partial(check, model, *ANNEXES), partial(check, model, ANNEXES[0]), rounds=ROUNDS)
    report("five annexes / one", *times, 2)


def ten_times_larger(large: Path, small: Path) -> None:
    times = medians(partial(check, large), partial(check, small), rounds=3)
    report("ten times the members, time", *times, 15)
    report("ten times the members, memory", check(large), check(small), 12, "MB")


def against_one_combination(folder: Path) -> None:
    for bays, storeys in (FRAME, LARGE_FRAME):
        memory = (check(write_frame(folder, bays, storeys, count)) for count in (COMBINATIONS, 1))
        report(f"five combinations / one, memory, {bays} x {storeys} frame", *memory, 1.3, "MB")


if __name__ == "__main__":
    compile_package()
    with TemporaryDirectory() as folder:
        frame = write_frame(Path(folder), *FRAME)
        against_pynite(frame)
        under_annexes(frame)
        ten_times_larger(write_frame(Path(folder), *LARGE_FRAME), frame)
        against_one_combination(Path(folder))
