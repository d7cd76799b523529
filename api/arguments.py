"""From the arguments that the API's functions share to a calculation."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from ..checks.calculation import Calculation
from ..checks.installed import open_catalogue
from ..checks.named_values import build_with_values
from ..engine.packs.catalogue import Catalogue
from ..files import InputError, Location
from ..model.input.sources import Model, read_model

FilePath = str | os.PathLike[str]
FilePaths = FilePath | Sequence[FilePath]
Names = str | Sequence[str]


def file_of(model: Model) -> Path | None:
    return Path(model).absolute() if isinstance(model, str | os.PathLike) else None


def names(given: Names | None) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(given or ())


def refuse_overwriting(target: FilePath, inputs: Iterable[Path | None], cause: str) -> None:
    if Path(target).exists() and any(each and each.exists() and each.samefile(target) for each in inputs):
        raise InputError.at(Location(str(target)), cause)


def catalogue_with(rules: FilePaths) -> Catalogue:
    return open_catalogue(map(Path, [rules] if isinstance(rules, str | os.PathLike) else rules))


def calculate(
    model: Model,
    codes: Names | None,
    rules: FilePaths,
    methods: Names | None = None,
    strict: bool = False,
    annexes: Names = (),
    name: str = "model",
    checks_only: bool = False,
) -> Calculation:
    source, catalogue = read_model(model, name), catalogue_with(rules)
    structure, values = build_with_values(source, catalogue)
    choices = (names(codes), names(methods), strict, names(annexes))
    return Calculation(structure, catalogue, *choices, values, checks_only and not rules)
