"""Which pages there are, and where each rule stands."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...engine.audit.clauses import clause_order
from ...engine.audit.diff import PackDiff, RuleDiff, diff_packs
from ...engine.language.rules import Rule
from ...engine.packs.pack import Pack, side_by_side
from ..grouping import grouped
from .markup import file_names, link, symbol, text


def is_annex(pack: Pack) -> bool:
    return "+" in pack.code


def clause_name(clause: str | None) -> str:
    return clause or "No clause"


def anchor(name: str) -> str:
    return f"rule.{name}"  # the ids that Markdown gives to headings hold no full stop


@dataclass(frozen=True, eq=False)
class PackPair:
    first: Pack
    second: Pack
    path: str

    @cached_property
    def diff(self) -> PackDiff:
        return diff_packs(self.first, self.second)

    @cached_property
    def changes(self) -> dict[str, RuleDiff]:
        return {change.name: change for change in self.diff.changes}

    @cached_property
    def stated(self) -> list[str]:
        """The rules of an annex: those that it writes, even unchanged, and the copies that these add."""
        layers = self.second.layers[len(self.first.layers) :]
        written = {name for layer in layers for name in layer.written_rules}
        return [name for name in self.second.rules if name in written or name not in self.first.rules]

    def other(self, pack: Pack) -> Pack:
        return self.second if pack is self.first else self.first


class Atlas:
    def __init__(self, packs: Sequence[Pack]) -> None:
        """The edition of every annex is among the packs."""
        packs = side_by_side(packs)
        self.editions = {pack.code: pack for pack in packs if not is_annex(pack)}
        self._stems = file_names(pack.code for pack in packs)
        self.annexes = {
            pack.code: PackPair(
                self.editions[pack.code.partition("+")[0]], pack, f"annexes/{self._stems[pack.code]}.md"
            )
            for pack in packs
            if is_annex(pack)
        }
        self.comparisons = [
            PackPair(first, second, f"changes/{self._stems[second.code]}.md")
            for second in self.editions.values()
            if (first := self._predecessor(second)) is not None
        ]
        self.clauses = {code: _by_clause(pack) for code, pack in self.editions.items()}
        self._clause_stems = {code: file_names(found) for code, found in self.clauses.items()}
        self._users = {pack.code: _users(pack) for pack in packs}

    def _parents(self, pack: Pack) -> list[Pack]:
        """Its published ancestors, the nearest last."""
        names = (layer.name for layer in pack.layers[:-1] if not layer.header.foundation)
        return [self.editions[name] for name in names if name in self.editions]

    def _predecessor(self, pack: Pack) -> Pack | None:
        """The nearest published ancestor, or else an earlier pack with the same root."""
        if parents := self._parents(pack):
            return parents[-1]
        first = next(p for p in self.editions.values() if p.base == pack.base and not self._parents(p))
        return None if first is pack else first

    def users(self, pack: Pack, name: str) -> list[str]:
        return self._users[pack.code].get(name, [])

    def annexes_of(self, pack: Pack) -> list[PackPair]:
        return [annex for annex in self.annexes.values() if annex.first is pack]

    def relatives(self, pack: Pack) -> Iterator[PackPair]:
        return (each for each in self.comparisons if pack in (each.first, each.second))

    def home(self, pack: Pack) -> str:
        return self.annexes[pack.code].path if is_annex(pack) else f"packs/{self._stems[pack.code]}/index.md"

    def annex_table(self, pack: Pack) -> str:
        return f"national/{self._stems[pack.code]}.md"

    def clause_page(self, pack: Pack, clause: str | None) -> str:
        return f"packs/{self._stems[pack.code]}/{self._clause_stems[pack.code][clause_name(clause)]}.md"

    def place(self, pack: Pack, name: str) -> str:
        if not is_annex(pack):
            return f"{self.clause_page(pack, pack.rules[name].clause)}#{anchor(name)}"
        annex = self.annexes[pack.code]
        return f"{annex.path}#{anchor(name)}" if name in annex.stated else self.place(annex.first, name)


@dataclass(frozen=True)
class SitePage:
    """A page being written, with the pictures that it needs."""

    atlas: Atlas
    path: str
    files: dict[str, str]

    def link(self, label: str, target: str) -> str:
        return link(label, self.path, target)

    def rule(self, pack: Pack, name: str, label: str | None = None) -> str:
        return self.link(label or symbol(name), self.atlas.place(pack, name))

    def rules(self, pack: Pack, names: Sequence[str]) -> str:
        return ", ".join(self.rule(pack, name) for name in names)

    def pack(self, pack: Pack) -> str:
        return self.link(text(pack.title), self.atlas.home(pack))

    def clause(self, pack: Pack, clause: str | None) -> str:
        label = text(clause_name(clause))
        return label if is_annex(pack) else self.link(label, self.atlas.clause_page(pack, clause))

    def picture(self, description: str, drawing: str) -> str:
        """It links to itself, to be seen at full size."""
        stem, number = self.path.removesuffix(".md"), 1
        while (path := f"{stem}.{number}.svg") in self.files:
            number += 1
        self.files[path] = drawing
        return self.link("!" + self.link(description, path), path)


def _by_clause(pack: Pack) -> dict[str, list[Rule]]:
    """Rules stand in the order of their files, and copies after them."""
    files = {d.name: i for i, d in enumerate(d for layer in pack.layers for d in layer.documents)}
    first: dict[str, tuple[int, int]] = {}
    for layer in pack.layers:
        for index, (name, statement) in enumerate(layer.written_rules.items()):
            first.setdefault(name, (files.get(statement.location.file, 0), index))
    last = (len(files), 0)
    rules = sorted(pack.rules.values(), key=lambda r: (clause_order(r.clause), first.get(r.name, last)))
    return grouped((clause_name(rule.clause), rule) for rule in rules)


def _users(pack: Pack) -> dict[str, list[str]]:
    return grouped((used, name) for name, rule in pack.rules.items() for used in rule.uses)
