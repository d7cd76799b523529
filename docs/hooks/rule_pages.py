"""A MkDocs hook that adds the pages of the built-in packs to the project's site."""

import re
from typing import Any

from clausework.api.docs import site_of
from clausework.reports.site.pages import NO_SCRIPT, STYLE_SHEET, THEME_SCRIPT
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files

FOLDER = "rules/"
_TYPESET = re.compile(r'^<div class="rule">.*$', re.MULTILINE)
_PLACEHOLDER = '<div class="rule"></div>'

_files: dict[str, str] = {}
_set_aside: list[str] = []


def on_config(config: MkDocsConfig) -> None:
    _files.clear()
    _files.update(site_of().files)
    config.extra_css.append(FOLDER + STYLE_SHEET)


def on_files(files: Files, config: MkDocsConfig) -> None:
    if script := files.get_file_from_path(THEME_SCRIPT):
        files.remove(script)
    files.append(File.generated(config, THEME_SCRIPT, content=NO_SCRIPT))
    for path, content in _files.items():
        files.append(File.generated(config, FOLDER + path, content=content))


def on_page_markdown(markdown: str, **_: Any) -> str:
    """Markdown leaves typeset formulas as they are, but is slow to read through them."""
    _set_aside[:] = _TYPESET.findall(markdown)
    return _TYPESET.sub(_PLACEHOLDER, markdown)


def on_page_content(html: str, **_: Any) -> str:
    pieces = html.split(_PLACEHOLDER)
    return "".join(piece + block for piece, block in zip(pieces, [*_set_aside, ""], strict=True))
