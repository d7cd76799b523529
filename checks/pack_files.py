"""The files that a pack consists of, to be hashed in a report or sent to another machine."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ..engine.packs.catalogue import Catalogue
from ..files import Document, InputError, read_text, read_yaml


class PackFiles(NamedTuple):
    folder: str  # on the user's machine, for messages
    entry: str  # its one file, or "" if it is the whole folder
    texts: dict[str, str]  # by name within the folder


def own_packs(catalogue: Catalogue) -> Iterator[PackFiles]:
    """The user's packs and their tables, and nothing else that lies in their folders."""
    for header, others in catalogue.own_files().items():
        folder, paths = header.parent, [header, *others]
        texts = {path.name: read_text(path) for path in paths}
        for path in paths:
            try:
                tables = sorted((folder / name).resolve() for name in table_names(read_yaml(path)))
            except InputError:  # reported if the pack is used
                continue
            texts |= {table.relative_to(folder.resolve()).as_posix(): read_text(table) for table in tables}
        yield PackFiles(str(folder), "" if others else header.name, texts)


def table_names(rule_file: Document) -> Iterator[str]:
    """The CSV files that it names, if they lie in its own folder."""
    folder, waiting = Path(rule_file.name).parent.resolve(), [rule_file.data]
    for data in waiting:
        if isinstance(data, dict):
            waiting += data.values()
            if isinstance(name := data.get("file"), str) and name.lower().endswith(".csv"):
                table = folder / name
                if table.is_file() and table.resolve().is_relative_to(folder):
                    yield name
