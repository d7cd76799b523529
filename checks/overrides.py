"""Values that replace a rule's: the model's `set` block, or those given with one rule."""

from collections.abc import Callable, Mapping, Sequence

from ..engine.language.rules import SolverCall
from ..engine.language.values import read_value
from ..engine.packs.catalogue import Catalogue
from ..engine.packs.pack import Pack
from ..files import InputError, Location, Problem, suggest
from ..model import find_implausible

Locate = Callable[[str], Location]


def read_given(pack: Pack, texts: Mapping[str, str], locate: Locate) -> dict[str, float]:
    given: dict[str, float] = {}
    problems: list[Problem] = []
    for name, text in texts.items():
        try:
            given[name] = read_value(pack.rule(name, locate(name)), text)
        except InputError as error:
            problems += error.problems
        except ValueError as error:
            problems.append(Problem(locate(name), f"{name}: {error}"))
    if problems:
        raise InputError(problems)
    return given


def input_notes(pack: Pack, given: Mapping[str, float], locate: Locate) -> list[Problem]:
    """How the pack's files were read, and which of the given values are implausible."""
    names = {(pack.rules[name].input or "").partition(".")[2]: name for name in given}
    warnings = find_implausible({key: given[name] for key, name in names.items()})
    return [
        *(note for layer in pack.layers for document in layer.documents for note in document.notes),
        *pack.private.notes(),
        *(Problem(locate(names[warning.key]), f"implausible: {warning.message()}") for warning in warnings),
    ]


def read_overrides(
    texts: Mapping[str, str], locate: Locate, packs: Sequence[Pack], catalogue: Catalogue
) -> tuple[dict[str, dict[str, float]], list[str]]:
    """The values for each code, and notes on the names that a code does not have."""
    problems = [
        Problem(locate(name), f"set: {name} comes from the solver; bring your own values under 'results'")
        for name in texts
        if any(name in pack.rules and isinstance(pack.rules[name].body, SolverCall) for pack in packs)
    ]
    for name in texts:
        if (having := [pack for pack in packs if name in pack.rules]) and all(name in p.idle for p in having):
            hint = suggest(name, having[0].rules.keys() - having[0].idle)
            cause = f"set: no check reads {name}, so the value would change no result.{hint}"
            problems.append(Problem(locate(name), cause))
    if strange := [name for name in texts if not any(name in pack.rules for pack in packs)]:
        installed: set[str] = set()
        for code in catalogue.codes:
            installed.update(catalogue.load(code, Location(code)).rules)
            if installed.issuperset(strange):
                break
        problems += [
            Problem(locate(name), f"set: no installed pack has a rule '{name}'.{suggest(name, installed)}")
            for name in strange
            if name not in installed
        ]
    if problems:
        raise InputError(problems)
    given = {p.code: read_given(p, {n: texts[n] for n in texts if n in p.rules}, locate) for p in packs}
    notes = [
        f"set: {name} is passed over for {pack.code}, which has no such rule"
        for pack in packs
        for name in texts
        if name not in pack.rules
    ]
    return given, notes
