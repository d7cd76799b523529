"""Rule packs as pages."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..files import Location
from ..reports.documents import document
from ..reports.layout import Page
from ..reports.wording import counted
from .arguments import FilePath, FilePaths, Names, catalogue_with, names
from .printable import Printable

if TYPE_CHECKING:
    from ..reports.site.pages import Site


@dataclass(frozen=True)
class Docs(Printable):
    folder: str
    codes: tuple[str, ...]
    files: tuple[str, ...]  # within the folder
    removed: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        return document(**asdict(self))

    def _add_to(self, page: Page) -> None:
        pages = counted(sum(name.endswith(".md") for name in self.files), "page")
        page.line(f"Wrote {pages} on {counted(len(self.codes), 'code')} to {self.folder}.")
        if self.removed:
            page.line(f"Removed {counted(len(self.removed), 'file')} of an earlier run.")
        page.line("To make a site of them, run 'mkdocs build' in that folder.")


def site_of(codes: Names | None = (), rules: FilePaths = ()) -> "Site":
    from ..reports.site.pages import make_site  # loads networkx, which is slow

    catalogue = catalogue_with(rules)
    installed = catalogue.codes
    # The page of an annex refers to those of its edition.
    wanted = (each for code in names(codes) or installed for each in (code.partition("+")[0], code))
    places = {code: catalogue.location(code) if code in installed else Location("--code") for code in wanted}
    return make_site([catalogue.load(code, at) for code, at in places.items()])


def write_docs(folder: FilePath, codes: Names | None = (), *, rules: FilePaths = ()) -> Docs:
    """Write Markdown pages and a mkdocs.yml for these codes, or for all that are installed or under `rules`.

    Raises InputError, and writes nothing, if that would replace a file that it did not write.
    """
    from ..reports.site.folder import update_folder

    site = site_of(codes, rules)
    files = site.project()
    removed = update_folder(Path(folder), files)
    published = (*site.atlas.editions, *site.atlas.annexes)
    return Docs(str(folder), published, tuple(sorted(files)), tuple(removed))
