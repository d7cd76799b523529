"""Finding packs and annexes in folders, and loading them by name."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from ...files import Document, InputError, Location, folded, read_as, read_text, read_yaml, spelt_as, suggest
from ..language.schema import PackFile, ReleaseFile
from ..language.vocabulary import Vocabulary
from .layers import Layer, read_layer
from .pack import Pack, PackBuilder
from .roles import RuleRole

HEADER_FILE = "pack.yaml"
_FOLDER_LEVELS = 2
_PACK_KEYS = ("pack", "annex", "extends", "rules")
_PACK_LINE = re.compile(rf"""(?:^|[{{,])\W*(?:{"|".join(_PACK_KEYS)})\W*:""", re.MULTILINE | re.IGNORECASE)


class _Entry(NamedTuple):
    document: Document
    others: tuple[Path, ...]


class Catalogue:
    def __init__(
        self,
        folders: Iterable[Path],
        vocabulary: Vocabulary,
        base: "Catalogue | None" = None,
        roles: Mapping[str, RuleRole] | None = None,
        release: Callable[[], ReleaseFile] = ReleaseFile,
    ) -> None:
        """It also offers the packs of `base`, which loads and keeps them. The others are then the user's."""
        self.vocabulary, self._base = vocabulary, base
        self._builder = PackBuilder(vocabulary, roles or {}, release)
        self._entries: dict[str, _Entry] = dict(base._entries if base else {})  # by edition or edition+annex
        self._layers: dict[str, Layer] = {}
        self._packs: dict[tuple[str, bool], Pack] = {}
        for folder in folders:
            try:
                entries = list(_entries_at(folder))
            except OSError as error:
                where = Location(str(error.filename or folder))
                raise InputError.at(where, f"cannot read the folder: {error.strerror}") from None
            if not entries:
                raise InputError.at(Location(str(folder)), "found no pack or annex here")
            for entry in entries:
                self._register(entry)

    @property
    def codes(self) -> list[str]:
        return sorted(self._entries)

    def own_files(self) -> dict[Path, tuple[Path, ...]]:
        """Of each pack that `base` lacks: the file that names it, and its other rule files."""
        inherited = self._base._entries if self._base else {}
        return {Path(e.document.name): e.others for code, e in self._entries.items() if code not in inherited}

    def location(self, code: str) -> Location:
        return self._entries[code].document.location()

    def spelt(self, code: str) -> str:
        """The installed name of a code that was typed in another letter case or with stray spaces."""
        if code in self._entries:
            return code
        edition, *annexes = "".join(code.split()).split("+")
        edition = spelt_as(edition, self._entries)
        names = (spelt_as(f"{edition}+{annex}", self._entries).partition("+")[2] for annex in annexes)
        return "+".join((edition, *names))

    def load(self, code: str, asked_at: Location, checks_only: bool = False) -> Pack:
        """With `checks_only` a built-in pack lacks its rules for each axis, and loads in half the time."""
        code = self.spelt(code)
        if self._base is not None and code in self._base._entries:
            return self._base.load(code, asked_at, checks_only)
        if (key := (code, checks_only)) not in self._packs:
            layers = self._chain(code, asked_at, ())
            if checks_only and not any(layer.is_users for layer in layers):
                layers = tuple(layer.without_axes for layer in layers)
            self._packs[key] = self._builder.build(code, layers)
        return self._packs[key]

    def _register(self, entry: _Entry) -> None:
        document = entry.document
        for code in _codes_of(document):
            known = self._entries.setdefault(code, entry).document
            if Path(known.name).resolve() != Path(document.name).resolve():
                where = document.location("pack" if "+" not in code else "annex")
                raise InputError.at(where, f"{code} is already defined in {known.name}")

    def _chain(self, code: str, asked_at: Location, children: tuple[str, ...]) -> tuple[Layer, ...]:
        edition, *annex_names = code.split("+")
        if edition in children:
            cycle = " -> ".join((*children, edition))
            raise InputError.at(asked_at, f"packs extend one another in a cycle: {cycle}")
        if len(set(annex_names)) < len(annex_names):
            raise InputError.at(asked_at, f"{code} names an annex twice")
        layer, ancestors = self._layer(edition, asked_at), ()
        if (parent := layer.header.extends) is not None:
            ancestors = self._chain(parent, layer.documents[0].location("extends"), (*children, edition))
        annexes = (self._layer(f"{edition}+{name}", asked_at) for name in sorted(annex_names))
        return (*ancestors, layer, *annexes)

    def _layer(self, code: str, asked_at: Location) -> Layer:
        if code not in self._entries:
            what = "annex" if "+" in code else "code"
            raise InputError.at(asked_at, f"there is no {what} '{code}'.{self._hint(code)}")
        if self._base is not None and code in self._base._entries:
            return self._base._layer(code, asked_at)
        if code not in self._layers:
            is_users = self._base is not None
            self._layers[code] = read_layer(code, *self._entries[code], self.vocabulary, is_users)
        return self._layers[code]

    def _hint(self, code: str) -> str:
        edition, plus, name = code.partition("+")
        if not plus:
            editions = [known for known in self.codes if "+" not in known]
            return suggest(code, editions) or f" Installed: {', '.join(editions) or 'none'}."
        titles = {
            known.partition("+")[2]: self._entries[known].document.data.get("title") or ""
            for known in self.codes
            if known.startswith(f"{edition}+")
        }
        if not titles:
            return f" None is installed for {edition}."
        # Never the nearest spelling: one letter makes another country.
        for annex, title in titles.items():
            if name and name.casefold() in (annex.casefold(), title.casefold()):
                return f" Did you mean '{edition}+{annex}'?"
        offered = (f"+{annex} ({title})" if title else f"+{annex}" for annex, title in titles.items())
        return f" Installed: {', '.join(offered)}. Your own need --rules."


def _codes_of(document: Document) -> list[str]:
    # Only packs that are used are validated in full.
    name = document.data.get("pack") if isinstance(document.data, dict) else None
    if isinstance(name, str) and name and "+" not in name:
        return [name]
    header, _ = read_as(PackFile, document)
    return [header.pack] if header.pack else [f"{edition}+{header.annex}" for edition in header.of or ()]


def _yaml_files(folder: Path) -> list[Path]:
    """Without the hidden companions that editors and file systems leave."""
    return sorted(
        path
        for path in folder.iterdir()
        if path.suffix.lower() in (".yaml", ".yml") and path.is_file() and not path.name.startswith(".")
    )


def _single_file_pack(path: Path) -> Document | None:
    """Models and other files may lie in the same folder, and their faults are not ours to report."""
    if not _PACK_LINE.search(read_text(path)):
        return None
    document = read_yaml(path)
    keys = map(folded, document.data) if isinstance(document.data, dict) else ()
    return document if any(key in _PACK_KEYS for key in keys) else None


def _entries_at(path: Path, levels: int = _FOLDER_LEVELS) -> Iterator[_Entry]:
    if not path.is_dir():
        yield _Entry(read_yaml(path), ())
    elif (path / HEADER_FILE).is_file():
        others = tuple(file for file in _yaml_files(path) if file.name != HEADER_FILE)
        yield _Entry(read_yaml(path / HEADER_FILE), others)
    else:
        yield from (_Entry(each, ()) for each in map(_single_file_pack, _yaml_files(path)) if each)
        for folder in sorted(path.iterdir()) if levels else ():
            if folder.is_dir() and not folder.name.startswith((".", "_")):
                yield from _entries_at(folder, levels - 1)
