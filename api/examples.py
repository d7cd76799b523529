"""The example models, tables and rule files that come with the program."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..files import InputError, Location, read_text, read_yaml, suggest
from ..reports.documents import document
from ..reports.layout import Page
from .printable import Printable

_FOLDER = Path(__file__).parents[1] / "examples"


@dataclass(frozen=True)
class Example:
    name: str
    title: str


class Examples(Printable, tuple[Example, ...]):
    def to_dict(self) -> dict[str, Any]:
        return document(examples=self)

    def _add_to(self, page: Page) -> None:
        column = max((len(each.name) for each in self), default=0) + 2
        for each in self:
            page.item(each.name.ljust(column), each.title)


def _files() -> dict[str, Path]:
    """Models, tables and rule files. A table's name keeps its suffix, which tells it from a model."""
    found = (path for kind in ("*.yaml", "*.csv", "rules/*.yaml") for path in sorted(_FOLDER.glob(kind)))
    return {path.name.removesuffix(".yaml"): path for path in found}


def _title(path: Path) -> str:
    if path.suffix == ".csv":
        return read_text(path).partition("\n")[0]
    return "Rule file: " * (path.parent != _FOLDER) + read_yaml(path).data.get("title", "")


def list_examples() -> Examples:
    """The name and title of each example."""
    return Examples(Example(name, _title(path)) for name, path in _files().items())


def example(name: str) -> str:
    """The text of an example's model file, rule file or table."""
    files = _files()
    path = files.get(name.removesuffix(".yaml")) or files.get(f"{name}.csv")
    if path is None:
        hint = suggest(name, files) or f" There are: {', '.join(files)}."
        raise InputError.at(Location("examples"), f"there is no example '{name}'.{hint}")
    return read_text(path)
