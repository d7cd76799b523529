"""Blocks as a PDF, typeset by Typst. Text enters only as string literals, so none of it is read as markup."""

from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

import matplotlib

from ..derivation import FormulaText
from . import blocks
from .blocks import Block, Text, inlines
from .typst_maths import string, terms, to_typst, value_typst

_INTRODUCED = (blocks.Table, blocks.Working, blocks.Heading)  # a paragraph before one stays on its page


def pdf_bytes(report: blocks.Report) -> bytes:
    import typst

    template = (Path(__file__).with_name("templates") / "report.typ").read_text(encoding="utf-8")
    start = f"#show: report.with({string(report.title)}, {string(report.subtitle)})"
    pairs = pairwise((*report.blocks, None))
    source = "\n".join([template, start, *(f"#{_block(block, after)}" for block, after in pairs if block)])
    # Only the fonts that come with Typst and matplotlib, so that the machine's own change nothing.
    fonts = Path(matplotlib.get_data_path()) / "fonts" / "ttf"
    with TemporaryDirectory() as folder:
        main = Path(folder, "report.typ")
        main.write_bytes(source.encode("utf-8"))
        return typst.compile(main, font_paths=[fonts], ignore_system_fonts=True)


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def _text(text: Text) -> str:
    return f"[{''.join(f'#{_inline(inline)};' for inline in inlines(text))}]"


def _inline(inline: blocks.Inline) -> str:
    match inline:
        case str():
            return string(inline)
        case blocks.Styled(text, tone):
            return f"toned({string(tone)}, {string(text)})"
        case blocks.Link(text, anchor):
            return f"link(label({string(anchor)}), {string(text)})"
        case blocks.Break():
            return "linebreak()"
        case blocks.Equation(sides, continued):
            return f"formula($display({'quad = ' * continued}{' = '.join(map(_maths, sides))})$)"
        case FormulaText():
            return f"formula($display({_maths(inline)})$)"


def _maths(side: FormulaText | str) -> str:
    if isinstance(side, str):
        return value_typst(side)
    return to_typst(side.expression, None if side.values is None else side.values.shown_input)


def _line(text: Text) -> str:
    """With its terms, for the template to measure."""
    parts = (part.sides if isinstance(part, blocks.Equation) else [part] for part in inlines(text))
    formulas = [side for sides in parts for side in sides if isinstance(side, FormulaText)]
    pieces = (FormulaText(term, each.values) for each in formulas for term in terms(each.expression))
    return _array([_text(text), _array(map(_inline, pieces))])


def _anchored(call: str, anchor: str) -> str:
    return f"[#{call}#label({string(anchor)})]" if anchor else call


def _block(block: Block, after: Block | None) -> str:
    match block:
        case blocks.Heading(text, level, anchor):
            return _anchored(f"heading(level: {level}, {_text(text)})", anchor)
        case blocks.Paragraph(text, small):
            sticky = str(isinstance(after, _INTRODUCED) and not small).lower()
            return f"block(sticky: {sticky}, text(size: {0.88 if small else 1}em, {_text(text)}))"
        case blocks.Items(items):
            return f"list(..{_array(map(_text, items))})"
        case blocks.Table(head, rows, right):
            cells = _array(_text(cell) for row in rows for cell in row)
            return f"listing({_array(map(_text, head))}, {cells}, {_array(map(str, sorted(right)))})"
        case blocks.Figure(svg, caption):
            return f"drawing({string(svg.decode())}, {_text(caption)})"
        case blocks.Working(anchor, label, title, origin, lines):
            heading = _text(title) if title else "none"
            call = f"step({string(label)}, {heading}, {_text(origin)}, {_array(map(_line, lines))})"
            return _anchored(call, anchor)
