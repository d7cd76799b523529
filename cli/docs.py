import click

from . import _options
from ._console import show


@click.command("docs")
@click.argument("folder", metavar="DIR")
@click.option(
    "--code", "codes", multiple=True, metavar="CODE", help="A code to publish. Repeatable. Default: all."
)
@_options.rules
@_options.as_json
def command(folder: str, codes: tuple[str, ...], rules: tuple[str, ...], as_json: bool) -> None:
    """Write the rules as Markdown pages, with a mkdocs.yml."""
    from ..api.docs import write_docs

    show(write_docs(folder, codes, rules=rules), as_json)
