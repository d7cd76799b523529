"""All the files of a site, in memory."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import yaml

from ...engine.packs.pack import Pack
from .atlas import Atlas, SitePage
from .clauses import clause_page
from .comparisons import annex_page, annex_table, comparison_page
from .indexes import front_page, pack_index
from .markup import tagged

STYLE_SHEET = "rules.css"
THEME_SCRIPT = "js/base.js"
NO_SCRIPT = "// Takes the place of the theme's script, which fails on a site without search.\n"


@dataclass(frozen=True)
class Site:
    atlas: Atlas
    files: dict[str, str]  # by path

    def menus(self, prefix: str = "") -> dict[str, list[dict[str, str]]]:
        """Without the clauses, which would repeat on every page. MkDocs takes these titles as HTML."""
        atlas = self.atlas
        editions = atlas.editions.values()
        groups = {
            "Packs": [(pack.title, atlas.home(pack)) for pack in editions],
            "Changes": [(f"{c.second.title} against {c.first.title}", c.path) for c in atlas.comparisons],
            "Annexes": [(pack.title, atlas.annex_table(pack)) for pack in editions if atlas.annexes_of(pack)],
        }
        return {
            group: [{tagged(title): prefix + path} for title, path in entries]
            for group, entries in groups.items()
            if entries
        }

    def project(self) -> dict[str, str]:
        """A folder that MkDocs can build."""
        settings = {
            "site_name": "Design rules",
            # With these three the site works from the disk and asks no server for anything.
            "use_directory_urls": False,
            "plugins": [],
            "theme": {"name": "mkdocs", "highlightjs": False},
            "extra_css": [STYLE_SHEET],
            "validation": {"anchors": "warn"},
            "not_in_nav": "/packs/\n/annexes/\n",
            "nav": [{"All rules": "index.md"}, *({name: menu} for name, menu in self.menus().items())],
        }
        configuration = yaml.safe_dump(settings, allow_unicode=True, sort_keys=False)
        pages = self.files | {THEME_SCRIPT: NO_SCRIPT}
        return {"mkdocs.yml": configuration} | {f"docs/{path}": text for path, text in pages.items()}


def make_site(packs: Sequence[Pack]) -> Site:
    atlas = Atlas(packs)
    files = {STYLE_SHEET: Path(__file__).with_name(STYLE_SHEET).read_text(encoding="utf-8")}

    def write(path: str, content: Callable[..., str], *subject: object) -> None:
        files[path] = content(SitePage(atlas, path, files), *subject)

    write("index.md", front_page)
    for code, pack in atlas.editions.items():
        write(atlas.home(pack), pack_index, pack)
        for clause, rules in atlas.clauses[code].items():
            write(atlas.clause_page(pack, clause), clause_page, pack, clause, rules)
        if atlas.annexes_of(pack):
            write(atlas.annex_table(pack), annex_table, pack)
    for annex in atlas.annexes.values():
        write(annex.path, annex_page, annex)
    for pair in atlas.comparisons:
        write(pair.path, comparison_page, pair)
    return Site(atlas, files)
