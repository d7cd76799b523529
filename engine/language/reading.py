"""One entry of a rule file to the fields of a rule, with its formulas parsed."""

import re
from dataclasses import dataclass
from typing import Any

from ...files import Document, InputError, Location, Problem, suggest
from .expressions import Name, Truth
from .parser import NAME, RESERVED, FormulaError, parse_formula
from .rules import (
    FAULTS_GRAVEST_FIRST,
    Argument,
    Binding,
    Body,
    Case,
    Cases,
    Check,
    Fault,
    Finding,
    Formula,
    Guard,
    Iteration,
    Plot,
    Proviso,
    Reduction,
    Remark,
    RuleExample,
    SolverCall,
)
from .schema import CaseEntry, Provenance, RuleEntry
from .tables import TableReader
from .vocabulary import Vocabulary

GUARD_FAULTS: dict[str, Fault] = {
    "required": "not_required",
    "applies": "not_applicable",
    "valid": "out_of_range",
}
_PLAIN_KEYS = ("title", "clause", "equation", "note", "unit", "national", "input", "source", "evidence")


@dataclass(frozen=True)
class WrittenRule:
    """What one file says of a rule: all of it, or only what differs from the parent pack."""

    name: str
    location: Location
    fields: dict[str, Any]
    guards: dict[Fault, tuple[Guard, ...]]
    defaults: Provenance


class EntryReader:
    def __init__(self, document: Document, name: str, entry: RuleEntry, vocabulary: Vocabulary) -> None:
        self._document, self._name, self._entry, self._vocabulary = document, name, entry, vocabulary
        self._problems: list[Problem] = []

    def read(self, defaults: Provenance) -> WrittenRule:
        entry = self._entry
        if not re.fullmatch(NAME, self._name) or self._name in RESERVED:
            allowed = "a Latin letter followed by letters, digits or _, and no word of the language"
            self.refuse(self.location(), f"a name is {allowed}")
        fields = {key: value for key in _PLAIN_KEYS if (value := getattr(entry, key)) is not None}
        fields |= self._lists()
        if entry.form is not None:
            fields |= {"form": entry.form, "plot": None, **self._body()}
        if (plot := entry.plot) is not None:
            given = tuple(plot.given.items())
            fields["plot"] = Plot(plot.over, plot.from_, plot.to, plot.for_each, given, self.location("plot"))
        if entry.check is not None:
            others = tuple(entry.check.unless_passes_with.items())
            fields["check"] = Check(entry.check.limit_state, entry.check.method, entry.check.quiet, others)
        guards: dict[Fault, tuple[Guard, ...]] = {
            fault: tuple(
                Guard(self._formula(guard.when, key, index, "when"), Finding(fault, guard.otherwise))
                for index, guard in enumerate(entries)
            )
            for key, fault in GUARD_FAULTS.items()
            if (entries := getattr(entry, key)) is not None
        }
        if self._problems:
            raise InputError(self._problems)
        return WrittenRule(self._name, self.location(), fields, guards, defaults)

    def location(self, *path: str | int) -> Location:
        return self._document.location("rules", self._name, *path)

    def refuse(self, location: Location, message: str) -> None:
        self._problems.append(Problem(location, f"rule {self._name}: {message}"))

    def parse(self, text: str, location: Location) -> Formula:
        try:
            return Formula(parse_formula(text), location)
        except FormulaError as error:
            self.refuse(location, str(error))
            return Formula(Truth(False), location)  # lets the reading go on to the next fault

    def _formula(self, text: str, *path: str | int) -> Formula:
        return self.parse(text, self.location(*path))

    def _optional(self, text: str | None, *path: str | int) -> Formula | None:
        return None if text is None else self._formula(text, *path)

    def _lists(self) -> dict[str, Any]:
        entry = self._entry
        lists: dict[str, Any] = {}
        if entry.choices is not None:
            lists["choices"] = tuple(entry.choices)
        if entry.remarks is not None:
            lists["remarks"] = tuple(
                Remark(self._optional(remark.when, "remarks", index, "when"), remark.text)
                for index, remark in enumerate(entry.remarks)
            )
        for key, reason in (("decides", "otherwise"), ("binds", "because")):
            if (provisos := getattr(entry, key)) is not None:
                lists[key] = tuple(
                    Proviso(self._formula(each.when, key, index, "when"), getattr(each, reason))
                    for index, each in enumerate(provisos)
                )
        if entry.examples is not None:
            lists["examples"] = tuple(
                RuleExample(tuple(e.given.items()), e.expect, e.source, self.location("examples", index))
                for index, e in enumerate(entry.examples)
            )
        return lists

    def _body(self) -> dict[str, Any]:
        entry = self._entry
        if (table := entry.table or entry.interpolate) is None:
            return {"body": self._plain_body(), "table": None}
        try:
            reader = TableReader(self, table, "table" if entry.table else "interpolate")
        except InputError as error:
            for problem in error.problems:
                self.refuse(problem.location, problem.message)
            return {}
        return {"body": reader.lookup() if entry.table else reader.interpolation(), "table": reader.table}

    def _plain_body(self) -> Body:
        entry = self._entry
        form = entry.form or ""
        if entry.cases is not None:
            for index, case in enumerate(entry.cases[:-1]):
                if case.when is None:
                    self.refuse(self.location("cases", index), "only the last case may have no 'when'")
            return Cases(tuple(self._case(case, index) for index, case in enumerate(entry.cases)))
        if entry.solver is not None:
            return self._solver_call(entry.solver, entry.using or {})
        if entry.like is not None:
            return Binding(entry.like, tuple(sorted((entry.with_ or {}).items())))
        if entry.iterate is not None:
            start = self._formula(entry.iterate.start, "iterate", "start")
            return Iteration(start, self._formula(entry.iterate.repeat, "iterate", "repeat"))
        formula = self._formula(getattr(entry, form), form)
        if entry.over is not None:
            return self._reduction(formula, entry.over)
        if form == "parameter" and formula.names:
            self.refuse(formula.location, "a parameter is a plain value; to use other rules, write a formula")
        return Cases((Case(None, formula),))

    def _case(self, case: CaseEntry, index: int) -> Case:
        then = self._optional(case.formula, "cases", index, "formula") or next(
            Finding(fault, text)
            for fault in FAULTS_GRAVEST_FIRST
            if (text := getattr(case, fault)) is not None
        )
        return Case(self._optional(case.when, "cases", index, "when"), then, case.remark)

    def _reduction(self, value: Formula, over: str) -> Reduction:
        entry, vocabulary = self._entry, self._vocabulary
        fixed_point = entry.fixed_point is not None
        groups = (*vocabulary.scopes, *(() if fixed_point else vocabulary.families))
        if over not in groups:
            self.refuse(self.location("over"), f"'over' is one of {', '.join(groups)}, not '{over}'")
        keys = ("where_largest", "where_smallest", "among", "otherwise")
        by_largest, by_smallest, among, otherwise = (self._optional(getattr(entry, key), key) for key in keys)
        largest = entry.smallest is None and by_smallest is None
        criterion = by_largest or by_smallest or value
        return Reduction(value, criterion, largest, over, among, otherwise, fixed_point)

    def _solver_call(self, quantity: str, using: dict[str, str]) -> SolverCall:
        known = self._vocabulary.solver
        if quantity not in known:
            self.refuse(self.location("solver"), f"the solver has no '{quantity}'.{suggest(quantity, known)}")
            return SolverCall(quantity, ())
        wanted = known[quantity].arguments
        for name in sorted(using.keys() - wanted.keys()):
            self.refuse(self.location("using", name), f"{quantity} takes {', '.join(wanted)}, not '{name}'")
        stated = {name: self._formula(using[name], "using", name) for name in wanted if name in using}
        formulas = {name: Formula(Name(name), self.location("solver")) for name in wanted} | stated
        return SolverCall(quantity, tuple(Argument(name, formula) for name, formula in formulas.items()))
