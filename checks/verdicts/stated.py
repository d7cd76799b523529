"""Buckling lengths and critical loads that the model states, but that change no deciding result."""

from collections.abc import Iterator, Sequence

from ...engine.evaluation.evaluator import Evaluation
from ..subjects.part import LoadedPart
from .models import trial_results

_OF_MEMBERS = ("member.L_cr", "results.N_cr", "results.N_cr_op", "results.M_cr")
_OF_STRUCTURE = ("results.alpha_cr", "results.alpha_cr_op")

Stated = tuple[str, str]  # an input, and its member or else its combination


def stated_in(part: LoadedPart) -> Iterator[Stated]:
    structure = part.structure
    if structure.combinations[part.combination].service:
        return
    starts = part.stations.groupings["member"].starts
    for key in _OF_MEMBERS:
        given = part.is_given(key)[starts]
        yield from ((key, member.name) for member, has in zip(structure.members, given, strict=True) if has)
    results = structure.results.get(part.combination)
    yield from ((key, part.combination) for key in _OF_STRUCTURE if getattr(results, _name(key), None))


def used_in(evaluation: Evaluation, part: LoadedPart, methods: Sequence[str]) -> set[Stated]:
    """The checks are made again without each kind of value, on the analyses that are there."""
    stated = list(stated_in(part))
    if not stated:
        return set()
    with_all = _deciding(evaluation, part, methods)
    changed: dict[str, set[object]] = {}
    for key in {key for key, _ in stated}:
        without = part.without(key)
        others = _deciding(evaluation.on(without), without, methods)
        changed[key] = {member for member, *_ in with_all ^ others}
    return {(key, of) for key, of in stated if (of in changed[key] if key in _OF_MEMBERS else changed[key])}


def unused_note(stated: Stated, code: str) -> str:
    key, of = stated
    owner = f"member {of}" if key in _OF_MEMBERS else f"combination {of}"
    return f"{_name(key)} of {owner} is not used: it changes no result that decides under {code}"


def _name(key: str) -> str:
    return key.partition(".")[2]


def _deciding(evaluation: Evaluation, part: LoadedPart, methods: Sequence[str]) -> set[tuple[object, ...]]:
    return {(r.member, r.rule, r.status, r.utilisation) for r in trial_results(evaluation, part, methods)}
