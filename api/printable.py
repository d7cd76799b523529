"""What the API's results share."""

from abc import ABC, abstractmethod

from ..reports.layout import Page


class Printable(ABC):
    """`print` shows the text of the command."""

    @abstractmethod
    def _add_to(self, page: Page) -> None: ...

    def to_text(self, *, width: int | None = None) -> str:
        self._add_to(page := Page(width))
        return str(page)

    def __str__(self) -> str:
        return self.to_text()


class Abridged(Printable):
    """Its text cuts long tables and lists, unless `all_rows` is asked for."""

    def to_text(self, *, width: int | None = None, all_rows: bool = False) -> str:
        self._add_to(page := Page(width, all_rows))
        return str(page)
