"""From the arguments that the API's functions share to a calculation."""

import os
from collections.abc import Sequence
from pathlib import Path

from ..checks.calculation import Calculation
from ..checks.installed import open_catalogue
from ..checks.named_values import build_with_values
from ..engine.packs.catalogue import Catalogue
from ..model import read_model

FilePath = str | os.PathLike[str]
Model = FilePath
FilePaths = FilePath | Sequence[FilePath]
Names = str | Sequence[str]


def names(given: Names | None) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(given or ())


def is_same_file(target: Path, source: Path) -> bool:
    return target.exists() and source.exists() and target.samefile(source)


def catalogue_with(rules: FilePaths) -> Catalogue:
    return open_catalogue(map(Path, [rules] if isinstance(rules, str | os.PathLike) else rules))


def calculate(
    model: Model,
    codes: Names | None,
    rules: FilePaths,
    methods: Names | None = None,
    strict: bool = False,
    annexes: Names = (),
) -> Calculation:
    document, catalogue = read_model(Path(model)), catalogue_with(rules)
    structure, values = build_with_values(document, catalogue)
    return Calculation(structure, catalogue, names(codes), names(methods), strict, names(annexes), values)
