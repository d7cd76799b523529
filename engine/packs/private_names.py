"""Keeps the names in users' packs apart from the built-in ones that are newer than the first release.

Where both have a name, the user's rule keeps it. The built-in rule takes a suffix, in all that reads it.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ...files import Problem
from ..language.renaming import with_names
from ..language.rules import NO_INPUT, Binding
from ..language.schema import ReleaseFile
from .binding import CopyNames
from .layers import Layer

SUFFIX = "_builtin"


class PrivateNames(CopyNames):
    """Names of rules and of requirements. It learns those that `like` makes as it hands them out."""

    def __init__(
        self,
        layers: tuple[Layer, ...],
        release: ReleaseFile,
        built_in: Iterable[str],
        copies: CopyNames,
        foreign: Iterable[str],
    ) -> None:
        """`built_in` and `copies` are of the built-in layers alone. `foreign` are private elsewhere."""
        super().__init__()
        self.layers, self._built_in_copies = layers, copies.made
        self._shared: set[str] = set()  # what a user's layer means when it writes the name
        for listed in filter(None, (release.packs.get(layer.name) for layer in layers)):
            self._shared = (self._shared - set(listed.removed)) | {*listed.names, *listed.requirements}
        self._newer = set(built_in) - self._shared
        self.owners: dict[str, Layer | None] = {}
        self._users = [layer for layer in layers if layer.is_users]
        for layer in self._users:
            self._shared |= _inherited_names(layer) - self.owners.keys()
            for name in (*layer.written_rules, *layer.header.requires):
                self._claim(name, layer)
        for name in foreign:
            self._claim(name, None)

    def _claim(self, name: str, layer: Layer | None) -> None:
        if name not in self._shared:
            self.owners.setdefault(name, layer)

    @property
    def clashes(self) -> set[str]:
        return self._newer & self.owners.keys()

    def written(self, name: str) -> str:
        bare = name.removesuffix(SUFFIX)
        return bare if bare in self._newer and bare in self.owners else name

    def is_newer(self, name: str) -> bool:
        return self.written(name) != name or (name in self._newer and name not in self.owners)

    def of_copy(self, head: str, original: str, suffix: str) -> str:
        """A copy is the user's, unless the built-in layers make it too or a newer rule takes part."""
        name = self.written(original) + suffix
        is_usual = (head, original) in self._built_in_copies and head not in self.owners
        is_built_in = is_usual or self.is_newer(head)
        if not is_built_in and not self.is_newer(original):
            first_user = next(iter(self._users), None)
            self._claim(name, self.owners.get(original) or self.owners.get(head) or first_user)
        elif name not in self._shared and (is_built_in or not self._is_like(name, original)):
            self._newer.add(name)
            return name + SUFFIX * (name in self.owners)
        return name

    def _is_like(self, name: str, original: str) -> bool:
        """Whether the user has written out this very copy."""
        written = owner.written_rules.get(name) if (owner := self.owners.get(name)) else None
        body = written.fields.get("body") if written else None
        return isinstance(body, Binding) and body.like == original

    def separated(self) -> Iterator[Layer]:
        """The layers. Each reads the built-in rule, unless it or a pack that it builds on has the name."""
        for index, layer in enumerate(self.layers):
            below = list(self.layers[:index])
            while layer.header.annex and below[-1].header.annex:  # annexes do not build on one another
                below.pop()
            seen = (*below, layer) if layer.is_users else ()
            names = {name: name + SUFFIX for name in self.clashes if self.owners[name] not in seen}
            yield _renamed(layer, names) if names else layer

    def notes(self) -> Iterator[Problem]:
        """So that a replacement that was meant never does nothing in silence."""
        for layer in self._users:
            places = {name: layer.documents[0].location("requires", name) for name in layer.header.requires}
            places |= {name: written.location for name, written in layer.written_rules.items()}
            for name in sorted(name for name in self.clashes & places.keys() if self.owners[name] is layer):
                yield Problem(
                    places[name],
                    f"your {name} does not replace the newer built-in one, which stays in force as "
                    f"{name}{SUFFIX}. If it should, add 'replaces: [{name}]' to the header of {layer.name}",
                )


def _inherited_names(layer: Layer) -> set[str]:
    """The names by which a layer can only mean what it inherits, since they define nothing on their own."""
    header = layer.header
    amended = (
        name
        for name, written in layer.written_rules.items()
        if "body" not in written.fields and written.fields.get("input", NO_INPUT) == NO_INPUT
    )
    dropped = (name for name, checks in header.requires.items() if not checks)
    return {*header.replaces, *header.removes, *amended, *dropped}


def _renamed(layer: Layer, names: Mapping[str, str]) -> Layer:
    def new(name: str) -> str:
        return names.get(name, name)

    header = layer.header
    changed = {
        "removes": list(map(new, header.removes)),
        "keeps": {new(name): source for name, source in header.keeps.items()},
        "requires": {new(name): list(map(new, checks)) for name, checks in header.requires.items()},
        "roles": {role: new(name) for role, name in header.roles.items()},
    }
    written_rules = {
        new(name): replace(with_names(written, names), name=new(name))
        for name, written in layer.written_rules.items()
    }
    return replace(layer, header=header.model_copy(update=changed), written_rules=written_rules)
