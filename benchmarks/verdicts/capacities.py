"""Each steel code's capacity over the ultimate load. Run: python benchmarks/verdicts/capacities.py

It needs no OpenSeesPy. The capacity is the load at which the verdict stops being a pass, found to 0.2 %.
"""

import argparse
import csv
import math
import os
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

import clausework
from families import FAMILIES
from structures import SETTINGS, as_yaml, family_of, model_file, structure, ultimate_factors

LIMIT = 1.08
_PRECISION = 0.002
_LOWEST, _HIGHEST = 0.05, 4.0  # shares of the ultimate load between which the search stays


class Trial(NamedTuple):
    share: float  # of the ultimate load
    verdict: str  # or "refused", for an input error
    utilisation: float | None
    member: str
    method: str
    note: str


class Row(NamedTuple):
    id: str
    family: str
    code: str
    ratio: float | None  # the highest share that was seen to pass, if any did
    verdict: str  # just above the ratio; this and the rest are from that one check
    utilisation: float | None
    member: str
    method: str
    note: str


def _trial(name: str, ultimate: float, code: str, share: float) -> Trial:
    with TemporaryDirectory() as folder:
        path = Path(folder, f"{name}.yaml")
        path.write_text(as_yaml(model_file(structure(name), code, share * ultimate)), encoding="utf-8")
        try:
            result = clausework.check(path)[code]
        except clausework.InputError as error:
            return Trial(share, "refused", None, "", "", error.problems[0].message)
    check = result.governing
    if result.verdict == "incomplete":
        check = next((each for each in result.deciding if each.status != "pass"), check)
    if check is None:
        return Trial(share, result.verdict, None, "", "", "no check decides")
    note = check.notes[0] if check.notes and check.status not in ("pass", "fail") else ""
    return Trial(
        share, result.verdict, check.utilisation, check.member, f"{check.limit_state}/{check.method}", note
    )


def _next_share(trials: list[Trial], low: float, high: float) -> float:
    """1/U is nearly straight over 1/load. Halving takes over where U jumps or is lacking."""
    known = [(1 / trial.share, 1 / trial.utilisation) for trial in trials if trial.utilisation]
    (x_0, y_0), (x_1, y_1) = [(0.0, 0.0), (0.0, 0.0), *known][-2:]
    inverse = x_1 + (1 - y_1) * (x_1 - x_0) / (y_1 - y_0) if y_1 != y_0 else 0.0
    guess = 1 / inverse if inverse > 0 and trials[-1].utilisation else math.nan
    if len(trials) < 7 and low * (1 - _PRECISION) < guess < high * (1 + _PRECISION):
        # Not too near either end, so that a good guess closes the bracket.
        guess = min(max(guess, low * (1 + 0.95 * _PRECISION)), high / (1 + 0.95 * _PRECISION))
        return min(max(guess, trials[-1].share / 2), trials[-1].share * 1.5)
    if low == 0:
        return high * (0.8 if len(trials) < 3 else 0.5)
    return low * 1.25 if high == math.inf else math.sqrt(low * high)


def _search(name: str, ultimate: float, code: str, start: float) -> Row:
    trials, low, high, share = [], 0.0, math.inf, start
    while high > low * (1 + _PRECISION) and high > _LOWEST and low < _HIGHEST:
        trials.append(trial := _trial(name, ultimate, code, share))
        low, high = (share, high) if trial.verdict == "pass" else (low, share)
        share = _next_share(trials, low, high)
    above = next((trial for trial in trials if trial.share == high), trials[-1])
    return _row(name, code, low or None, above)


def _row(name: str, code: str, ratio: float | None, trial: Trial) -> Row:
    utilisation = trial.utilisation and round(trial.utilisation, 4)
    return Row(name, family_of(name), code, ratio and round(ratio, 4), trial.verdict, utilisation, *trial[3:])


def _rows(codes: list[str], screen: bool, name: str, ultimate: float) -> list[Row]:
    if screen:
        trials = {code: _trial(name, ultimate, code, LIMIT) for code in codes}
        return [_row(name, code, LIMIT if t.verdict == "pass" else None, t) for code, t in trials.items()]
    rows: list[Row] = []
    for code in codes:  # the codes differ little, so each starts from the one before
        start = rows[-1].ratio if rows else None
        rows.append(_search(name, ultimate, code, start or 0.95))
    return rows


def _table(rows: list[Row]) -> Iterator[str]:
    yield "| Code | Family | Count | Min | Median | Max | Above 1.08 | No pass at any load |"
    yield "|---|---|--:|--:|--:|--:|--:|--:|"
    for code in SETTINGS:
        for family in (*FAMILIES, "all"):
            if group := [row for row in rows if row.code == code and family in (row.family, "all")]:
                ratios = [row.ratio for row in group if row.ratio]
                spread = " | ".join(f"{of(ratios):.3f}" if ratios else "" for of in (min, median, max))
                above, without = sum(ratio > LIMIT for ratio in ratios), len(group) - len(ratios)
                yield f"| {code} | {family} | {len(ratios)} | {spread} | {above} | {without} |"


def _listed(title: str, rows: list[Row]) -> Iterator[str]:
    yield f"\n{title}: {len(rows)}\n"
    for row in rows:
        ratio = f"{row.ratio:.3f}" if row.ratio else "no pass"
        check = " ".join(str(part) for part in row[4:] if part)
        yield f"- {row.id}, {row.code}: {ratio} ({check})"


def _summary(rows: list[Row], screen: bool) -> Iterator[str]:
    if screen:
        yield f"{len(rows)} checks at {LIMIT} times the ultimate load"
        yield from _listed("False passes", [row for row in rows if row.verdict == "pass"])
    else:
        yield from _table(rows)
        outliers = [row for row in rows if (row.ratio or 0) > LIMIT]
        yield from _listed(f"Above {LIMIT}", sorted(outliers, key=lambda row: -(row.ratio or 0)))
    yield from _listed("Incomplete or refused", [row for row in rows if row.verdict not in ("pass", "fail")])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    repeated = {"action": "extend", "nargs": "+"}
    parser.add_argument("--code", choices=SETTINGS, **repeated)
    parser.add_argument("--family", choices=FAMILIES, **repeated)
    parser.add_argument("--id", help="such as tied-arch-017", **repeated)
    parser.add_argument("--screen", action="store_true", help=f"one check at {LIMIT}, which must not pass")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--output", type=Path, help="a CSV file, with a row for each structure and code")
    options = parser.parse_args()
    factors = ultimate_factors()
    if unknown := set(options.id or ()) - set(factors):
        parser.error(f"there is no ultimate load for {', '.join(sorted(unknown))}")
    if options.id or options.family:
        wanted = {*(options.id or ()), *(options.family or ())}
        factors = {name: factor for name, factor in factors.items() if wanted & {name, family_of(name)}}

    rows: list[Row] = []
    work = partial(_rows, options.code or list(SETTINGS), options.screen)
    output = Path(options.output or os.devnull)
    with ProcessPoolExecutor(options.jobs) as pool, output.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(Row._fields)
        for found in (pool.map if options.jobs > 1 else map)(work, factors, factors.values()):
            rows += found
            writer.writerows(found)
            file.flush()
    print("\n".join(_summary(rows, options.screen)))
    sys.exit(options.screen and any(row.verdict == "pass" for row in rows))


if __name__ == "__main__":
    main()
