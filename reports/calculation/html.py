"""Blocks as HTML that needs no script, font or other file."""

from base64 import b64encode
from collections.abc import Iterable
from html import escape
from pathlib import Path

from ..derivation import FormulaText
from ..layout import plain
from ..maths import math, to_mathml, value_mathml
from . import blocks
from .blocks import Block, Text, inlines

_EQUALS = "<mo>=</mo>"


def html_fragment(content: Iterable[Block]) -> str:
    """For a page that is not ours, such as a notebook: the styles reach nothing outside it."""
    return f'<div class="clausework"><style>{_template("blocks.css")}</style>\n{_blocks(content)}\n</div>'


def html_page(report: blocks.Report) -> str:
    return _template("page.html").format(
        name=escape(plain(report.title)),
        title=_escaped(report.title),
        subtitle=_escaped(report.subtitle),
        style=_template("blocks.css") + _template("page.css"),
        body=_blocks(report.blocks),
    )


def _template(name: str) -> str:
    return (Path(__file__).with_name("templates") / name).read_text(encoding="utf-8")


def _escaped(text: str) -> str:
    # A notebook takes what stands between two dollar signs in one element for TeX.
    return escape(plain(text)).replace("$", "$<!---->")


def _text(text: Text) -> str:
    return "".join(map(_inline, inlines(text)))


def _inline(inline: blocks.Inline) -> str:
    match inline:
        case str():
            return _escaped(inline)
        case blocks.Styled(text, tone):
            return f'<span class="{tone}">{_escaped(text)}</span>'
        case blocks.Link(text, anchor):
            return f'<a href="#{escape(anchor)}">{_escaped(text)}</a>'
        case blocks.Break():
            return "<br>"
        case blocks.Equation(sides, continued):
            content = _EQUALS.join(map(_mathml, sides))
            return math(f'<mspace width="1.5em"></mspace>{_EQUALS}' * continued + content)
        case FormulaText():
            return math(_mathml(inline))


def _mathml(side: FormulaText | str) -> str:
    if isinstance(side, str):
        return value_mathml(plain(side))
    return to_mathml(side.expression, None if side.values is None else side.values.shown_input)


def _blocks(content: Iterable[Block]) -> str:
    return "\n".join(map(_block, content))


def _id(anchor: str) -> str:
    return f' id="{escape(anchor)}"' if anchor else ""


def _row(tag: str, cells: Iterable[Text], right: frozenset[int]) -> str:
    styles = {True: ' class="number"', False: ""}
    html = "".join(f"<{tag}{styles[n in right]}>{_text(cell)}</{tag}>" for n, cell in enumerate(cells))
    return f"<tr>{html}</tr>\n"


def _block(block: Block) -> str:
    match block:
        case blocks.Heading(text, level, anchor):
            return f"<h{level + 1}{_id(anchor)}>{_text(text)}</h{level + 1}>"
        case blocks.Paragraph(text, small):
            return f'<p class="small">{_text(text)}</p>' if small else f"<p>{_text(text)}</p>"
        case blocks.Items(items):
            return f"<ul>{''.join(f'<li>{_text(item)}</li>' for item in items)}</ul>"
        case blocks.Table(head, rows, right):
            body = "".join(_row("td", row, right) for row in rows)
            table = f"<table><thead>{_row('th', head, right)}</thead><tbody>{body}</tbody></table>"
            return f'<div class="wide">{table}</div>'
        case blocks.Figure(svg, caption):
            image = f'<img alt="Drawing" src="data:image/svg+xml;base64,{b64encode(svg).decode()}">'
            return f"<figure>{image}<figcaption>{_text(caption)}</figcaption></figure>"
        case blocks.Working(anchor, label, title, origin, lines):
            first = f'<span class="strong">{_text(title)}</span>' if title else _text(lines[0])
            rows = [f'{first}&emsp; <span class="quiet">{_text(origin)}</span>']
            rows += map(_text, lines if title else lines[1:])
            body = "".join(f'<div class="line">{row}</div>' for row in rows)
            number = f'<span class="quiet">{_escaped(label)}</span>'
            return f'<div class="step"{_id(anchor)}>{number}<div>{body}</div></div>'
