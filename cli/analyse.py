from typing import Any

import click

from . import _options
from ._console import show, tell, tell_notes, width, write, write_json


@click.command("analyse")
@_options.model
@_options.codes
@_options.rules
@_options.combination
@click.option("--modes", default=3, metavar="N", help="How many buckling modes to find. Default: 3.")
@click.option("--imperfection", "target", metavar="FILE.csv", help="Write the scaled imperfect geometry.")
@click.option("--mode", type=click.IntRange(min=1), metavar="N", help="The mode to write. Default: 1.")
@click.option(
    "--large-displacement", "large", is_flag=True, help="Also trace the load path with large displacements."
)
@click.option("--path", metavar="FILE", help="Trace the load path and write it as .csv, .png or .svg.")
@_options.all_rows
@_options.as_json
def command(
    target: str | None, mode: int | None, path: str | None, all_rows: bool, as_json: bool, **options: Any
) -> None:
    """Find forces, alpha_cr and modes, with no code check."""
    codes, modes, large = (options.pop(name) for name in ("codes", "modes", "large"))
    if target is None and mode is not None:
        raise click.UsageError("--mode picks the mode for --imperfection; --modes sets how many are listed.")
    if target is not None and len(set(codes)) > 1:
        raise click.UsageError("--imperfection takes one --code.")
    if path is not None and path == target:
        raise click.UsageError("--path and --imperfection need a file each.")
    from .. import analyse, imperfection

    analysis = analyse(codes=codes, modes=modes, large_displacement=large or path is not None, **options)
    if path is not None:
        analysis.write_path(path)
        tell(f"wrote {path}")
    if target is None:
        show(analysis, as_json, all_rows=all_rows)
        return
    shape = imperfection(code=codes[0] if codes else None, mode=mode or 1, **options)
    shape.write_csv(target)
    tell_notes(shape.notes)
    if as_json:
        write_json(analysis.to_dict() | {"imperfection": shape.to_dict()})
    else:
        write(f"{analysis.to_text(width=width(), all_rows=all_rows)}\n\n{shape.to_text(width=width())}\n")
    tell(f"wrote {target}")
