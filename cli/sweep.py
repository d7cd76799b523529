import sys
import time
from pathlib import Path
from typing import Any

import click

from . import _options
from ._console import INTERRUPTED, show, tell


class _CaseCounter:
    """One line that renews itself on a terminal, and a line every few seconds in a log."""

    def __init__(self) -> None:
        self._start: tuple[float, int] | None = None
        self._shown = 0.0

    def __call__(self, done: int, count: int) -> None:
        now, on_terminal = time.monotonic(), sys.stderr.isatty()
        if self._start and done < count and now - self._shown < (0.2 if on_terminal else 5):
            return
        self._shown, self._start = now, self._start or (now, done)
        text = f"{done} of {count} cases"
        if self._start[1] < done < count:
            left = (now - self._start[0]) / (done - self._start[1]) * (count - done)
            text += f", about {left:.0f} s left" if left < 120 else f", about {left / 60:.0f} min left"
        if on_terminal:
            click.echo(f"\r{text:<50}", err=True, nl=done == count)
        else:
            tell(text)


@click.command("sweep")
@click.argument("subject", metavar="MODEL|RULES")
@click.argument("vary", nargs=-1, metavar="NAME=VALUES...", callback=_options.read_pairs)
@_options.codes
@_options.rules
@_options.methods
@click.option("-o", "--output", metavar="FILE", help="Write the table, as .csv or .xlsx.")
@click.option("--plot", metavar="FILE", help="Write a plot, as .png or .svg.")
@click.option("--jobs", type=click.IntRange(1), metavar="N", help="Processes. Default: one to a core.")
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
@click.option("--journal", metavar="FILE", help="Keeps finished cases. Default: MODEL.journal.")
@_options.all_rows
@_options.as_json
def command(
    subject: str, output: str | None, plot: str | None, all_rows: bool, as_json: bool, **options: Any
) -> None:
    """Vary a model's values or a rule's inputs, for several codes.

    \b
    For example:
      clausework sweep arch.yaml "members.arch.rise=30..60 m step 5 m"
      clausework sweep chi --code en1993-1-1:2005 curve=a,b "lambda_bar=0..2 step 0.1"

    A model's sweep that was interrupted goes on when the same command is run again.
    """
    if options["scheduler"] and sys.modules.get("dask", True) is None:  # `__main__` hides it
        del sys.modules["dask"]
    from .. import sweep, sweep_rule
    from ..api.sweep import refuse_bad_outputs

    refuse_bad_outputs(output, plot)
    quantities = [name.strip() for name in subject.split(",")]
    if all(name.isidentifier() for name in quantities) and not Path(subject).is_file():
        for_models = [options.pop(name) for name in ("methods", "jobs", "scheduler", "journal")]
        if any(for_models):
            raise click.UsageError("--method, --jobs, --scheduler and --journal are for a model's sweep.")
        found = sweep_rule(quantities, **options)
    else:
        journal = options.pop("journal") or f"{subject}.journal"
        try:
            found = sweep(subject, journal=journal, progress=_CaseCounter(), **options)
        except KeyboardInterrupt:
            tell("")
            tell(f"interrupted; the finished cases are in {journal}, and the same command goes on from there")
            click.get_current_context().exit(INTERRUPTED)
    show(found, as_json, all_rows=all_rows)
    if output:
        found.write_table(output)
    if plot:
        found.write_plot(plot)
