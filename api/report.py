"""The calculation report."""

from importlib.util import find_spec
from pathlib import Path

from ..files import InputError, Location, write_whole
from ..reports.calculation.html import html_page
from ..reports.calculation.pdf import pdf_bytes
from ..reports.calculation.sections import build_report
from .arguments import FilePath, FilePaths, Model, Names, calculate, file_of, refuse_overwriting
from .check import Results, code_results

_RENDERERS = {".html": html_page, ".htm": html_page, ".pdf": pdf_bytes}


def write_report(
    model: Model, output: FilePath, codes: Names = (), *, rules: FilePaths = (), methods: Names = ()
) -> Results:
    """Write the report as HTML or PDF, by the suffix of `output`, and return what `check` would.

    An existing file is replaced only by a complete report.
    """
    target = Path(output)
    at, render = Location(str(target)), _RENDERERS.get(target.suffix.lower())
    refuse_overwriting(target, [file_of(model)], "this is the model; name another file for the report")
    if render is None:
        raise InputError.at(at, "the name of a report ends in .html or .pdf")
    if render is pdf_bytes and find_spec("typst") is None:
        raise InputError.at(at, "a PDF needs Typst: pip install 'clausework[pdf]', or write .html instead")
    calculation = calculate(model, codes, rules, methods)
    write_whole(target, render(build_report(calculation)))
    return Results(calculation.structure.title, code_results(calculation), calculation.notes)
