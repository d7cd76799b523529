import sys
from pathlib import Path
from typing import Any

import click

from ..reports.layout import plain
from . import _options
from ._console import STATUS_OF_VERDICT, show, tell, tell_notes, write_file, write_json

_MOST_ERRORS = 20


def _pairs(context: click.Context, parameter: click.Parameter, texts: tuple[str, ...]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in texts:
        name, equals, value = (part.strip() for part in text.rpartition("="))
        if not (name and equals):
            raise click.BadParameter(f"expected {parameter.metavar}, not '{plain(text)}'")
        if pairs.setdefault(name, value) != value:
            raise click.BadParameter(f"'{plain(name)}' is given twice")
    return pairs


@click.command("batch")
@click.argument("table")
@click.option("--code", "codes", multiple=True, metavar="CODE", help="A code to check against. Repeatable.")
@click.option("-o", "--output", metavar="FILE", help="Write a .csv or .xlsx file. Default: print CSV.")
@click.option(
    "--compression",
    type=click.Choice(["positive", "negative"], case_sensitive=False),
    help="The sign of compression in the column N.",
)
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="THEIRS=OURS",
    callback=_pairs,
    help="Read a column under one of our names; with none, only keep it. Repeatable.",
)
@click.option(
    "--set",
    "constants",
    multiple=True,
    metavar="NAME=VALUE",
    callback=_pairs,
    help="A value for the rows that give none. Repeatable.",
)
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook.")
@click.option("--encoding", metavar="NAME", help="The encoding of a CSV file, such as cp1251.")
@click.option("--explain", "line", type=int, metavar="ROW", help="Derive the row on this line of the file.")
@_options.strict
@_options.depth
@_options.rules
@_options.methods
@_options.as_json
def command(
    table: str, output: str | None, line: int | None, depth: int | None, as_json: bool, **options: Any
) -> None:
    """Check a CSV or xlsx TABLE of members and their forces.

    The exit status is 2 if the table or a row is bad input, or else 1 if a row fails, 3 if one is incomplete,
    and 0 if all pass.
    """
    from .. import batch
    from ..files.tables.writing import is_workbook

    if output is not None:
        is_workbook(Path(output))  # refuses another suffix before the work is done
    results = batch(table, **options)
    if output is not None:
        results.write(output)
    if line is not None:
        show(results.explain(line), as_json, depth=depth)
        return
    tell_notes(results.notes)
    if as_json:
        write_json(results.to_dict())
    elif output is None:
        _print_csv(results.to_csv())
    errors = results.errors
    for message in (*errors[:_MOST_ERRORS], *str(results).splitlines()):
        tell(message)
    if len(errors) > _MOST_ERRORS:
        tell(f"{len(errors) - _MOST_ERRORS} more bad rows have their messages in the results")
    click.get_current_context().exit(STATUS_OF_VERDICT[results.verdict])


def _print_csv(text: str) -> None:
    """A terminal gets no control characters from the table, and a file gets every letter."""
    if sys.stdout.isatty():
        text = "\n".join("\t".join(map(plain, line.split("\t"))) for line in text.split("\n"))
    write_file(text)
