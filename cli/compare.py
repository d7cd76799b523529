from typing import Any

import click

from . import _options
from ._console import show


@click.command("compare")
@click.argument("models", nargs=-1, required=True, metavar="MODEL...")
@_options.codes
@click.option(
    "--annex",
    "annexes",
    multiple=True,
    metavar="NAME|all",
    help="Set each edition beside this annex. Repeatable.",
)
@_options.rules
@_options.methods
@_options.all_rows
@_options.as_json
def command(models: tuple[str, ...], all_rows: bool, as_json: bool, **options: Any) -> None:
    """Show utilisations side by side, and why the codes differ.

    Several models are set side by side instead, with their masses.
    """
    from .. import compare, compare_models

    result = compare(models[0], **options) if len(models) == 1 else compare_models(models, **options)
    show(result, as_json, all_rows=all_rows)
