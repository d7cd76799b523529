from typing import Any

import click

from . import _options
from ._console import STATUS_OF_VERDICT, show


@click.command("check")
@_options.model
@_options.codes
@_options.rules
@_options.methods
@_options.strict
@_options.all_rows
@_options.as_json
def command(model: str, all_rows: bool, as_json: bool, **options: Any) -> None:
    """Give the verdict on MODEL.

    The exit status is 0 if every code passes, 1 if one fails, 2 for bad input, and 3 if nothing fails but a
    required check could not be made or, with --strict, rests on an unverified rule.
    """
    from .. import check

    results = check(model, **options)
    show(results, as_json, all_rows=all_rows)
    click.get_current_context().exit(STATUS_OF_VERDICT[results.verdict])
