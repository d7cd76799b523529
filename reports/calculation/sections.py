"""The report's sections, in their order. A new one is a function and a line in `_SECTIONS`."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from ...checks.calculation import Calculation
from ...checks.explain.derivation import derive_check
from ...checks.explain.diagrams import Diagrams
from ...checks.explain.differences import find_differences
from ...checks.forces import analyse_combinations
from ...files import InputError
from ..forces import CONVENTIONS, add_forces
from ..remarks import add_dissent, add_evidence
from .assumptions import assumption_blocks
from .blocks import Block, Heading, Link, Paragraph, Report, joined, reworded
from .derivations import Derivations
from .figures import Figures
from .inputs import input_blocks
from .record import program, record_blocks
from .recorder import Recorder
from .results import comparison_blocks, verdict_blocks


def build_report(calculation: Calculation) -> Report:
    blocks: list[Block] = []
    links = [Link(f"{n}\N{NO-BREAK SPACE}{title}", f"section-{n}") for n, title in enumerate(_SECTIONS, 1)]
    for link, section in zip(links, _SECTIONS.values(), strict=True):
        blocks += [Heading(link.text, 1, link.anchor), *section(calculation)]
        if link is links[0]:  # the verdict comes before all else
            blocks.append(Paragraph(("Further sections: ", *joined([*links[1:]], " · ")), small=True))
    structure = calculation.structure
    return Report(
        structure.title or Path(structure.origins.name).name,
        f"Calculation report · {program()}",
        reworded(tuple(blocks), _without_folders(calculation)),
    )


def _without_folders(calculation: Calculation) -> Callable[[str], str]:
    """Notes name a file and a line. Where the file lies must not change the report."""
    documents = [
        each for pack in calculation.packs.values() for layer in pack.layers for each in layer.documents
    ]
    paths = {each.name for each in (calculation.structure.origins, *documents)}
    names = {f"{path}:": f"{Path(path).name}:" for path in sorted(paths, key=lambda path: (-len(path), path))}

    def change(text: str) -> str:
        for path, name in names.items():
            text = text.replace(path, name)
        return text

    return change


def _symbols(calculation: Calculation, *others: str) -> set[str]:
    """The names of rules, unless the model uses them for something else."""
    structure = calculation.structure
    keys = ("materials", "sections", "nodes", "members")
    own = {*structure.combinations, *(name for key in keys for name in structure.written[key])}
    return {*others, *(name for pack in calculation.packs.values() for name in pack.rules)} - own


def _verdict(calculation: Calculation) -> list[Block]:
    page = Recorder("check", _symbols(calculation))
    add_evidence(page, calculation.results)
    add_dissent(page, calculation.results)
    return [*verdict_blocks(calculation.results, remarks=False), *page.blocks]


def _comparison(calculation: Calculation) -> list[Block]:
    return comparison_blocks(calculation.results, find_differences(calculation), False, _symbols(calculation))


def _forces(calculation: Calculation) -> list[Block]:
    """Of the combinations that govern."""
    page = Recorder("analyse", _symbols(calculation, "alpha_cr", "F_x", "F_z", "M_y"))
    page.line(CONVENTIONS)
    governing = (result.governing.combination for result in calculation.results if result.governing)
    large = Diagrams(calculation).with_large_displacements()
    for name in list(dict.fromkeys([*governing, *large])) or list(calculation.structure.combinations)[:1]:
        try:
            add_forces(page, analyse_combinations(calculation, combination=name, large=name in large))
        except InputError as error:
            page.line(f"Combination {name} is not analysed: {error.problems[0].message}.")
    return page.blocks


def _derivations(calculation: Calculation) -> Iterator[Block]:
    yield Paragraph(
        "The governing check of each code, from its result down to the model. Each step stands once, and the "
        "codes share those that are the same. A line marked 'as [n]' has the formula, conditions and "
        "clause of step n; it shows its numbers, clause and evidence only where they differ."
    )
    derivations = Derivations(linked=True)
    for result in calculation.results:
        if result.governing is None:
            yield Paragraph(f"No check of {result.code} applies.")
        else:
            derivation = derive_check(calculation, result.code, result.governing)
            yield from derivations.blocks(derivation, calculation.packs[result.code])


_SECTIONS: dict[str, Callable[[Calculation], Iterable[Block]]] = {
    "Verdict": _verdict,
    "Comparison": _comparison,
    "Inputs": input_blocks,
    "Assumptions": assumption_blocks,
    "Drawings": lambda calculation: Figures(calculation).blocks(),
    "Forces": _forces,
    "Derivations": _derivations,
    "Record": record_blocks,
}
