from typing import Any

import click

from . import _options
from ._console import FAILED, show


@click.command("audit")
@click.argument("model", required=False)
@click.option("--code", "codes", multiple=True, metavar="CODE", help="Only this code, in detail. Repeatable.")
@_options.rules
@click.option("--clause", metavar="CLAUSE", help="What depends on this clause or its subclauses.")
@_options.all_rows
@_options.as_json
def command(model: str | None, all_rows: bool, as_json: bool, **options: Any) -> None:
    """Audit the packs, or trace the results of MODEL to their clauses.

    Without MODEL the exit status is 1 if a pack has a fault.
    """
    from .. import audit, traceability

    if model is not None:
        show(traceability(model, **options), as_json, all_rows=all_rows)
        return
    found = audit(**options)
    show(found, as_json, all_rows=all_rows)
    click.get_current_context().exit(0 if found.passed else FAILED)
