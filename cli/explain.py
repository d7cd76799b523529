from typing import Any

import click

from . import _options
from ._console import show


@click.command("explain")
@_options.model
@click.argument("quantity", required=False)
@_options.codes
@_options.rules
@click.option("--member", metavar="NAME", help="Only this member.")
@_options.combination
@click.option("--method", metavar="NAME", help="Explain this method, and let it decide.")
@_options.depth
@_options.as_json
def command(model: str, quantity: str | None, depth: int | None, as_json: bool, **options: Any) -> None:
    """Derive a result, clause by clause.

    QUANTITY is a rule's name, such as e_0. Without it, the governing check is derived.
    """
    from .. import explain

    show(explain(model, quantity, **options), as_json, depth=depth)
