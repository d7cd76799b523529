import sys
from typing import Any

import click

from . import _options
from ._console import show


class _TrialCounter:
    """One line that renews itself, and is wiped at the end."""

    def __init__(self) -> None:
        self._trials = 0

    def __call__(self, done: int, count: int) -> None:
        self._trials += 1
        text = f"search {done + 1} of {count}, trial {self._trials}" if done < count else ""
        click.echo(f"{text:<50}\r", err=True, nl=False)


@click.command("capacity")
@_options.model
@_options.codes
@_options.rules
@_options.methods
@_options.combination
@_options.all_rows
@_options.as_json
def command(model: str, all_rows: bool, as_json: bool, **options: Any) -> None:
    """Find the load factor at which each method reaches 1.

    All loads of a combination grow together, and MODEL is analysed again at every trial.
    """
    from .. import capacity

    found = capacity(model, progress=_TrialCounter() if sys.stderr.isatty() else None, **options)
    show(found, as_json, all_rows=all_rows)
