"""The packs that come with the program, together with the user's."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from ..engine.language.schema import ReleaseFile
from ..engine.packs.catalogue import Catalogue
from ..files import read_as, read_yaml
from .subjects.roles import ROLES
from .subjects.vocabulary import VOCABULARY

BUILT_IN_RULES = Path(__file__).parents[1] / "rules"


@cache
def first_release() -> ReleaseFile:
    return read_as(ReleaseFile, read_yaml(BUILT_IN_RULES / "first-release.yaml"))[0]


@cache
def _built_in() -> Catalogue:
    return Catalogue([BUILT_IN_RULES], VOCABULARY, None, ROLES, first_release)


def open_catalogue(own_folders: Iterable[Path] = ()) -> Catalogue:
    """The user's files are read afresh each time, since they may have changed."""
    return Catalogue(own_folders, VOCABULARY, _built_in(), ROLES, first_release)
