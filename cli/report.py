from typing import Any

import click

from . import _options
from ._console import tell, tell_notes


@click.command("report")
@_options.model
@click.option("-o", "--output", required=True, metavar="FILE", help="The file to write: .html or .pdf.")
@_options.codes
@_options.rules
@_options.methods
def command(model: str, output: str, **options: Any) -> None:
    """Write a calculation report, as HTML or PDF.

    The exit status is 0 once the report is written, whatever its verdict.
    """
    from .. import write_report

    results = write_report(model, output, **options)
    tell_notes(results.notes)
    tell(f"wrote {output}; the verdict is {results.verdict}")
