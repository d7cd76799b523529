from typing import Any

import click

from . import _options
from ._console import INCOMPLETE, show


@click.command("eval")
@click.argument("code")
@click.argument("quantity")
@click.argument("given", nargs=-1, metavar="[NAME=VALUE]...", callback=_options.read_pairs)
@_options.rules
@_options.depth
@_options.as_json
def command(depth: int | None, as_json: bool, **options: Any) -> None:
    """Evaluate one rule, with no model.

    \b
    For example:
      clausework eval en1993-1-1:2005 chi curve=b lambda_bar=1.484

    The exit status is 2 if inputs are missing, and 3 if the rule gives no value for them.
    """
    from .. import evaluate

    explanation = evaluate(**options)
    show(explanation, as_json, depth=depth)
    if explanation.value is None:
        click.get_current_context().exit(INCOMPLETE)
