"""A model's verdicts over all combinations of some of its values."""

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import closing
from functools import partial
from itertools import product
from pathlib import Path
from random import Random

from ...engine.packs.catalogue import Catalogue
from ...files import InputData, InputError, Location
from ...model.input.variants import with_values
from ..calculation import Calculation
from ..named_values import build_with_values
from ..pack_files import own_packs
from .axes import Parameter
from .job import CRASHED, Outcome, SweepJob, failure, kinds_of, program_digest, run_case
from .journal import Journal
from .results import GOVERNING, UTILISATION, VERDICT, Series, SweepTable
from .workers import on_cluster, on_this_machine

Progress = Callable[[int, int], None]  # the cases finished, and all
Case = dict[str, str]

_CASES_TRIED = 200


def list_cases(axes: Sequence[Parameter]) -> list[Case]:
    names = [axis.name for axis in axes]
    return [dict(zip(names, texts, strict=True)) for texts in product(*(axis.texts for axis in axes))]


def prepare(
    model: InputData, catalogue: Catalogue, codes: Sequence[str], methods: Sequence[str], cases: list[Case]
) -> SweepJob:
    """A fault that all cases share, such as a misspelt key, is raised before any work starts."""
    if any(path.partition("[")[0] == "codes" for path in cases[0]):
        raise InputError.at(Location("codes"), "name the codes with --code; each gets its own column")
    errors: list[InputError] = []
    # Of many cases, a sample that does not fall in step with any axis.
    for case in cases if len(cases) <= _CASES_TRIED else [cases[0], *Random(0).sample(cases, _CASES_TRIED)]:
        try:
            structure, values = build_with_values(with_values(model, case), catalogue)
            chosen = Calculation(structure, catalogue, codes, methods, values=values).codes
        except InputError as error:
            errors.append(error)
        else:
            packs = tuple(own_packs(catalogue))
            return SweepJob(model, tuple(chosen), tuple(methods), packs, program_digest())
    raise errors[0]


def run(
    job: SweepJob,
    cases: list[Case],
    journal_path: Path | None,
    jobs: int | None,
    scheduler: str | None,
    progress: Progress | None,
) -> tuple[list[Outcome], int]:
    """With the number of cases that the journal held."""
    keys = [job.key(case) for case in cases]
    with closing(Journal(journal_path)) as journal:
        outcomes = {index: journal.finished[key] for index, key in enumerate(keys) if key in journal.finished}
        reused = len(outcomes)
        if to_do := {index: case for index, case in enumerate(cases) if index not in outcomes}:
            work = partial(run_case, job)
            finished = on_cluster(work, to_do, scheduler) if scheduler else on_this_machine(work, to_do, jobs)
            report = progress or (lambda done, count: None)
            report(reused, len(cases))
            with closing(finished):
                for index, outcome in finished:
                    outcomes[index] = outcome or failure(job, CRASHED, "its worker died, and so did the next")
                    if CRASHED not in kinds_of(outcomes[index]):  # which may be the machine's fault
                        journal.add(keys[index], outcomes[index])
                    report(len(outcomes), len(cases))
    return [outcomes[index] for index in range(len(cases))], reused


def tabulate(
    job: SweepJob, axes: tuple[Parameter, ...], outcomes: list[Outcome]
) -> tuple[SweepTable, list[str]]:
    """With the notes on the input."""
    columns = [
        Series(
            quantity,
            code,
            "" if quantity == UTILISATION else None,
            [outcome["codes"][code][quantity] for outcome in outcomes],
            [outcome["codes"][code]["reason"] for outcome in outcomes],
        )
        for quantity in (UTILISATION, VERDICT, GOVERNING)
        for code in job.codes
    ]
    counts = Counter(note for outcome in outcomes for note in set(outcome["notes"]))
    notes = [
        note if count == len(outcomes) else f"{note} (in {count} of {len(outcomes)} cases)"
        for note, count in sorted(counts.items())
    ]
    methods = {code: [outcome["codes"][code]["method"] for outcome in outcomes] for code in job.codes}
    return SweepTable(axes, tuple(columns), methods), notes
