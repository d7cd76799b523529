"""One structure under several codes. It keeps the analyses, so that the codes can share them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import product
from pathlib import Path

from ..engine.evaluation.evaluator import Evaluation
from ..engine.evaluation.reuse import ReusingEvaluation, RuleCache
from ..engine.packs.catalogue import Catalogue
from ..engine.packs.graph import reached_from
from ..engine.packs.pack import Pack, side_by_side
from ..files import InputError, Location, Problem, suggest
from ..model import Structure
from .analysis.stations import Stations
from .installed import BUILT_IN_RULES
from .named_values import NamedValue, resting_on
from .overrides import input_notes, read_overrides
from .results import CheckResult, CodeChecks
from .subjects.part import LoadedPart, ModelInputs
from .verdicts.models import judge_part
from .verdicts.service_codes import (
    has_ultimate_checks,
    lacks_service,
    no_service_results,
    without_service_loads,
)
from .verdicts.stated import Stated, stated_in, unused_note, used_in


def choose(name: str | None, known: Sequence[str], what: str) -> str | None:
    """A name that the user picked from a list."""
    if name is not None and name not in known:
        hint = suggest(name, known) or f" There are: {', '.join(known[:20])}."
        raise InputError.at(Location(f"--{what}"), f"there is no {what} '{name}'.{hint}")
    return name


def with_annexes(
    codes: Mapping[str, Location], annexes: Sequence[str], catalogue: Catalogue
) -> dict[str, Location]:
    """Each edition alone, and then under each of these annexes that it has."""
    editions = {code.partition("+")[0]: location for code, location in codes.items()}
    offered = [code.partition("+")[::2] for code in catalogue.codes if code.partition("+")[0] in editions]
    names = list(dict.fromkeys(name for _, name in offered if name))
    if not names:
        raise InputError.at(
            Location("--annex"), f"no annex is installed for {', '.join(editions) or 'this model'}"
        )
    picked = [choose(name, names, "annex") for name in annexes if name != "all"]
    wanted = names if "all" in annexes else picked
    return {
        code: location
        for edition, location in editions.items()
        for code in (edition, *(f"{edition}+{name}" for name in wanted if (edition, name) in offered))
    }


class Calculation:
    def __init__(
        self,
        structure: Structure,
        catalogue: Catalogue,
        codes: Sequence[str] = (),
        methods: Sequence[str] = (),
        strict: bool = False,
        annexes: Sequence[str] = (),
        values: tuple[NamedValue, ...] = (),
        checks_only: bool = False,
    ) -> None:
        """Without `codes`, those that the model names. `methods` decide before the packs' own order.

        With `checks_only` the packs need hold no rule that enters no check.
        """
        self.structure, self.catalogue, self.methods = structure, catalogue, tuple(methods)
        self.strict, self.values = strict, values
        asked = {code: Location("--code") for code in codes} or {
            code: structure.location("codes", index) for index, code in enumerate(structure.codes)
        }
        asked = {catalogue.spelt(code): location for code, location in asked.items()}
        if annexes:
            asked = with_annexes(asked, annexes, catalogue)
        packs = side_by_side(catalogue.load(code, at, checks_only) for code, at in asked.items())
        if checks_only and any(name not in pack.rules for pack in packs for name in structure.overrides):
            packs = side_by_side(catalogue.load(code, at) for code, at in asked.items())
        self.packs = dict(zip(asked, packs, strict=True))
        if not all(map(has_ultimate_checks, self.packs.values())):  # such a code brings its own limits
            notes = tuple(note for note in structure.notes if note is not structure.no_limits_note)
            self.structure = structure = replace(structure, notes=notes)
        checks = [rule.check for pack in self.packs.values() for rule in pack.rules.values() if rule.check]
        for method in methods:
            choose(method, sorted({check.method for check in checks}), "method")
        self.given, self._passed_over = read_overrides(
            structure.overrides,
            lambda name: structure.location("set", name),
            list(self.packs.values()),
            catalogue,
        )
        self.parts: list[dict[str, LoadedPart]] = []
        for part in structure.parts():
            inputs = ModelInputs(Stations(part))
            self.parts.append({name: LoadedPart(inputs, name) for name in structure.combinations})
        self._results: dict[str, CodeChecks] = {}

    @property
    def codes(self) -> list[str]:
        if not self.packs:
            at = self.structure.location("codes")
            raise InputError.at(at, "no code to check against: list 'codes' in the model, or give --code")
        return list(self.packs)

    @cached_property
    def results(self) -> tuple[CodeChecks, ...]:
        self._check(self.codes)
        return tuple(self._results[code] for code in self.codes)

    @cached_property
    def comparable(self) -> set[str]:
        """The codes that check what the first one does: more than deflections, or deflections alone."""
        return {result.code for result in self.results if result.ultimate == self.results[0].ultimate}

    @cached_property
    def notes(self) -> tuple[str, ...]:
        return tuple(map(str, self.located_notes))

    @property
    def warnings(self) -> tuple[str, ...]:
        """The notes other than the named values."""
        return self.notes[len(self.values) :]

    @cached_property
    def located_notes(self) -> tuple[Problem | str, ...]:
        """The model's named values, what it defines to no effect, and what is unlikely in it."""
        named = (Problem(self.structure.location("values", value.name), str(value)) for value in self.values)
        idle = [
            f"set: {name} enters no result of {result.code}"
            for result in self.results
            for name in self.given[result.code]
            if not any(name in check.overridden for check in result.checks)
        ]
        on_packs = dict.fromkeys(
            note
            for code, pack in self.packs.items()
            for note in input_notes(pack, self.given[code], lambda name: self.structure.location("set", name))
        )
        unused = (*self._passed_over, *idle, *self._unused(), *self._misspelt())
        return (*named, *self.structure.notes, *on_packs, *unused)

    def _unused(self) -> Iterator[str]:
        loaded = [(index, part) for index, parts in enumerate(self.parts) for part in parts.values()]
        stated = dict.fromkeys(each for _, part in loaded for each in stated_in(part))
        for code, pack in self.packs.items():
            used: set[Stated] = set()
            for index, part in loaded:
                if not used.issuperset(stated):
                    used |= used_in(self.evaluation(pack, index, part.combination), part, self.methods)
            yield from (unused_note(each, code) for each in stated if each not in used)

    def _misspelt(self) -> Iterator[str]:
        """An unused new rule with a name like an inherited one was likely meant to replace it."""
        for pack in self.packs.values():
            used = reached_from(pack.rules, [name for name, rule in pack.rules.items() if rule.check])
            inherited: set[str] = set()
            for layer in pack.layers:
                if not Path(layer.documents[0].name).is_relative_to(BUILT_IN_RULES):
                    for name in sorted(
                        layer.written_rules.keys() - inherited - set(used) - pack.private.clashes
                    ):
                        if hint := suggest(name, inherited):
                            at = layer.written_rules[name].location
                            yield f"{at}: rule {name} replaces no rule and enters no check.{hint}"
                inherited |= layer.written_rules.keys()

    def result(self, code: str) -> CodeChecks:
        if code not in self._results:
            self._check([code])
        return self._results[code]

    def _check(self, codes: Sequence[str]) -> None:
        """The codes take turns on each combination, since most of what one works out holds for the next."""
        found: dict[str, list[CheckResult]] = {code: [] for code in codes if code not in self._results}
        for code in found:
            pack = self.packs[code]
            if not pack.requires or pack.layers[-1].header.foundation:
                at = pack.layers[-1].documents[0].location()
                raise InputError.at(at, f"{code} has no checks; its rules can be used with eval")
        for combination, (index, parts) in product(self.structure.combinations, enumerate(self.parts)):
            part, memory = parts[combination], RuleCache()
            for code, checks in found.items():
                evaluation = ReusingEvaluation(self.packs[code], part, self.given[code], memory)
                checks += judge_part(evaluation, part, index, self.methods)
        for code, checks in found.items():
            pack = self.packs[code]
            if lacks_service(pack, self.structure):
                checks = no_service_results(pack, self.structure)
            elif self.values:
                checks = [resting_on(check, self.values, self.structure) for check in checks]
            ultimate = has_ultimate_checks(pack)
            self._results[code] = CodeChecks(code, pack.title, tuple(checks), self.strict, ultimate)

    def evaluation(
        self, pack: Pack, part: int, combination: str, given: Mapping[str, float] | None = None
    ) -> Evaluation:
        """A fresh one each time: its arrays are large and quick to make again, unlike the analyses."""
        return Evaluation(pack, self.parts[part][combination], given or self.given[pack.code])

    def evaluation_of(self, code: str, check: CheckResult) -> Evaluation:
        pack = self.packs[code]
        if lacks_service(pack, self.structure):
            pack = without_service_loads(pack)
        return self.evaluation(pack, check.address.part, check.combination)
