"""What differs between two codes' rules."""

from typing import Any

from ..engine.audit.diff import PackDiff, diff_packs
from ..files import Location
from ..reports.diff import add_diff, diff_data
from ..reports.documents import document
from ..reports.layout import Page
from .arguments import FilePaths, catalogue_with
from .printable import Printable


class Diff(Printable, PackDiff):
    """The `changes` to rules and `requirements`, what is `renumbered`, and whose `evidence` differs."""

    def to_dict(self) -> dict[str, Any]:
        return document(**diff_data(self))

    def _add_to(self, page: Page) -> None:
        add_diff(page, self)


def diff(first: str, second: str, *, rules: FilePaths = ()) -> Diff:
    """What changes from the code `first` to `second`. `rules` adds folders or files with your own packs."""
    catalogue = catalogue_with(rules)
    packs = catalogue.load(first, Location("first code")), catalogue.load(second, Location("second code"))
    return Diff(**vars(diff_packs(*packs)))
