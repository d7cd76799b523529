"""Proof, at load, that every formula of a pack has the dimension that its rule declares."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import permutations
from typing import NamedTuple

from ...files import InputError, Problem, suggest
from ...units import UnitError, parse_unit
from ..language.expressions import (
    COMPARISONS,
    NEGATE,
    Expression,
    Name,
    Number,
    Operation,
    names_in,
    parts,
    to_text,
)
from ..language.kinds import BOOLEAN, PURE, Kind, Numeric, OneOf, dimension_of, infer, require
from ..language.parser import FormulaError
from ..language.rules import (
    NOT_FROM_MODEL,
    Argument,
    Cases,
    Formula,
    Interpolation,
    Iteration,
    Reduction,
    Rule,
    SolverCall,
)
from ..language.vocabulary import Vocabulary


class _Facts(NamedTuple):
    """All that the proof of another rule needs to know of this one."""

    kind: Kind
    family: str | None
    analysis: tuple[Argument, ...] | None
    scaled: str | None


class ProofCache:
    """Editions and annexes share most of their rules, so it remembers what it has proved."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self._distinct: dict[_Facts, _Facts] = {}
        self._proved: dict[tuple[object, ...], tuple[_Facts, Rule]] = {}  # the rule keeps its ids in use

    def prove(self, ordered: Mapping[str, Rule]) -> tuple[dict[str, Rule], dict[str, str]]:
        """The rules with their kinds, and the family of variants of each rule that has one."""
        proof = _Proof(self.vocabulary)
        facts: dict[str, _Facts] = {}
        rules: dict[str, Rule] = {}
        for name, rule in ordered.items():
            conditions = (rule.guards, rule.remarks, rule.decides, rule.binds)
            shared = (rule.body, *conditions, *(facts[used] for used in rule.uses))
            key = (name, rule.unit, rule.choices, rule.input, rule.check, *map(id, shared))
            if key in self._proved and not proof.problems:
                found = self._proved[key][0]
                proof.assume(name, found)
            else:
                found = proof.add(rule)
                found = self._distinct.setdefault(found, found)
                if not proof.problems:
                    self._proved[key] = (found, rule)
            facts[name] = found
            rules[name] = rule if rule.kind is found.kind else rule.relabelled(kind=found.kind)
        if proof.problems:
            raise InputError(proof.problems)
        return rules, proof.families


def _results(rule: Rule) -> list[Formula]:
    """The formulas whose value can become the rule's."""
    match rule.body:
        case Cases(cases):
            return [case.then for case in cases if isinstance(case.then, Formula)]
        case Interpolation(_, cells):
            return [cell for cell in cells if cell is not None]
        case Reduction() as reduction:
            return [formula for formula in (reduction.value, reduction.otherwise) if formula is not None]
        case Iteration(start, repeat):
            return [start, repeat]
        case _:
            return []


def _conditions(rule: Rule) -> Iterator[Formula | None]:
    yield from (guard.holds for guard in rule.guards)
    yield from (remark.when for remark in rule.remarks)
    yield from (proviso.when for proviso in (*rule.decides, *rule.binds))
    if isinstance(rule.body, Cases):
        yield from (case.when for case in rule.body.cases)
    if isinstance(rule.body, Reduction):
        yield rule.body.among


def _is_linear(expression: Expression, name: str) -> bool:
    if not isinstance(expression, Operation) or name not in names_in(expression):
        return True
    holding = [name in names_in(operand) for operand in expression.operands]
    allowed = {"+": True, "-": True, "negate": True, "*": not all(holding), "/": not holding[-1]}
    return allowed.get(expression.operator, False) and all(_is_linear(o, name) for o in expression.operands)


def _is_bare(expression: Expression) -> bool:
    if isinstance(expression, Operation) and expression.operator == NEGATE:
        return _is_bare(expression.operands[0])
    return isinstance(expression, Number) and expression.value != 0 and not expression.unit.text


class _Proof:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._kinds: dict[str, Kind] = {}
        self._unreadable: set[str] = set()  # rules whose unit is at fault, and not their formulas
        self._scaled: dict[str, str] = {}  # pure numbers in a unit such as deg or %
        self._analyses: dict[str, tuple[Argument, ...]] = {}  # what gave a rule its variants
        self.families: dict[str, str] = {}
        self.problems: list[Problem] = []

    def assume(self, name: str, facts: _Facts) -> None:
        self._kinds[name] = facts.kind
        if facts.family is not None:
            self.families[name] = facts.family
        if facts.analysis is not None:
            self._analyses[name] = facts.analysis
        if facts.scaled is not None:
            self._scaled[name] = facts.scaled

    def add(self, rule: Rule) -> _Facts:
        kind = self._kinds[rule.name] = self._declared_kind(rule)
        for formula in _results(rule):
            self._require(rule, formula, kind)
        for condition in filter(None, _conditions(rule)):
            self._require(rule, condition, BOOLEAN)
        self._prove_input(rule, kind)
        self._prove_body(rule, kind)
        self._prove_scales(rule, kind)
        self._find_family(rule)
        self._find_analysis(rule)
        if rule.check is not None and (kind != PURE or rule.name in self.families):
            self._refuse(rule, None, "a check gives one pure number, the utilisation, at each section")
        if rule.check is None and (rule.decides or rule.binds):
            self._refuse(rule, None, "'decides' and 'binds' go on a rule with a 'check'")
        name = rule.name
        return _Facts(kind, self.families.get(name), self._analyses.get(name), self._scaled.get(name))

    def _refuse(self, rule: Rule, formula: Formula | None, message: str) -> None:
        location = (formula or rule).location
        amended = "" if location.file == rule.location.file else f" (see also {rule.location})"
        self.problems.append(Problem(location, f"rule {rule.name}: {message}{amended}"))

    def _declared_kind(self, rule: Rule) -> Kind:
        if rule.choices:
            return OneOf(rule.choices)
        if rule.unit is not None:
            try:
                return Numeric(parse_unit(rule.unit).dimension)
            except UnitError as error:
                self._refuse(rule, None, str(error))
                self._unreadable.add(rule.name)
                return PURE
        if (term := self._vocabulary.inputs.get(rule.input or "")) and term.kind == BOOLEAN:
            return BOOLEAN
        if isinstance(rule.body, SolverCall) and self._vocabulary.solver[rule.body.quantity].kind == BOOLEAN:
            return BOOLEAN
        try:
            kinds = [
                infer(f.expression, lambda name: self._kinds.get(name, PURE)) for f in _results(rule)[:1]
            ]
        except FormulaError:
            return PURE  # reported when the formula is held against this kind
        return BOOLEAN if kinds == [BOOLEAN] else PURE

    def _require(self, rule: Rule, formula: Formula, kind: Kind | None) -> Kind | None:
        """Hold a formula to a kind; None stands for any number."""
        if not self._unreadable.isdisjoint((rule.name, *rule.uses)):
            return kind
        try:
            if kind is None:
                return Numeric(dimension_of(formula.expression, self._kinds.__getitem__))
            require(formula.expression, kind, self._kinds.__getitem__)
        except FormulaError as error:
            undeclared = kind == PURE and rule.unit is None and formula in _results(rule)
            self._refuse(rule, formula, f"{error}{' (the rule declares no unit)' if undeclared else ''}")
        return kind

    def _prove_input(self, rule: Rule, kind: Kind) -> None:
        inputs = self._vocabulary.inputs
        if rule.input is None or rule.input in NOT_FROM_MODEL:
            return
        if rule.input not in inputs:
            self._refuse(
                rule, None, f"there is no input '{rule.input}'.{suggest(rule.input, [*inputs, 'given'])}"
            )
        elif (offered := inputs[rule.input].kind) is None:
            if not isinstance(kind, OneOf):
                self._refuse(rule, None, f"{rule.input} is a text, so the rule must list its choices")
        elif offered != kind:
            self._refuse(rule, None, f"{rule.input} is {offered}, but the rule declares {kind}")

    def _prove_body(self, rule: Rule, kind: Kind) -> None:
        body = rule.body
        if isinstance(body, Interpolation | Iteration) and not isinstance(kind, Numeric):
            self._refuse(rule, None, f"'{rule.form}' gives a number, not {kind}")
        match body:
            case Interpolation(axes):
                for axis in axes:
                    along = self._require(rule, axis.by, None)
                    for point in axis.points:
                        self._require(rule, point, along)
            case Reduction():
                self._require(rule, body.criterion, None)
                if body.fixed_point and not _is_linear(body.criterion.expression, rule.name):
                    self._refuse(rule, body.criterion, f"the criterion must be linear in {rule.name}")
            case SolverCall(quantity, arguments):
                term = self._vocabulary.solver[quantity]
                if term.kind != kind:
                    self._refuse(rule, None, f"{quantity} is {term.kind}, but the rule declares {kind}")
                for argument in arguments:
                    self._require(rule, argument.formula, term.arguments[argument.name])
            case _:
                pass

    def _prove_scales(self, rule: Rule, kind: Kind) -> None:
        """Degrees and per cent have no dimension, so only this keeps 30 from being read as 30 rad."""
        held: list[tuple[Formula, Expression, Expression]] = []
        with suppress(UnitError):  # reported with the rule's kind
            if kind == PURE and rule.unit and parse_unit(rule.unit).scale != 1:
                self._scaled[rule.name] = rule.unit
                held += [(formula, Name(rule.name), formula.expression) for formula in _results(rule)]
        for axis in rule.body.axes if isinstance(rule.body, Interpolation) else ():
            held += [(point, axis.by.expression, point.expression) for point in axis.points]
        for formula in () if self._scaled.keys().isdisjoint((rule.name, *rule.uses)) else rule.formulas:
            for part in parts(formula.expression):
                if isinstance(part, Operation) and part.operator in (*COMPARISONS, "in", "min", "max"):
                    held += [(formula, *pair) for pair in permutations(part.operands, 2)]
        for formula, named, number in held:
            if isinstance(named, Name) and named.name in self._scaled and _is_bare(number):
                unit = self._scaled[named.name]
                self._refuse(rule, formula, f"{named.name} is in {unit}, so {to_text(number)} needs a unit")

    def _find_analysis(self, rule: Rule) -> None:
        """The third mode of one analysis has nothing to do with the third mode of another."""
        analyses = {self._analyses[name]: name for name in rule.uses if name in self._analyses}
        if len(analyses) > 1 and len({self.families[name] for name in analyses.values()}) == 1:
            first, second, *_ = analyses.values()
            mixed = f"{first} and {second} vary over the {self.families[first]} of different analyses"
            self._refuse(rule, None, f"{mixed}; take the largest of each first")
        if rule.name in self.families:
            own = rule.body.arguments if isinstance(rule.body, SolverCall) else next(iter(analyses), ())
            self._analyses[rule.name] = own

    def _find_family(self, rule: Rule) -> None:
        body = rule.body
        families = {self.families[name] for name in rule.uses if name in self.families}
        if len(families) > 1:
            mixed = " and ".join(sorted(families))
            self._refuse(rule, None, f"it mixes values over {mixed}; take the largest over one of them first")
        elif isinstance(body, SolverCall):
            if families:
                self._refuse(
                    rule,
                    None,
                    f"the solver takes one value a section, not one for each of the {min(families)}",
                )
            families = {self._vocabulary.solver[body.quantity].family or ""} - {""}
        elif isinstance(body, Reduction) and body.over in self._vocabulary.families:
            if families - {body.over}:
                self._refuse(rule, None, f"its values vary over {min(families)}, not over {body.over}")
            outer = [*(g.holds for g in rule.guards), *(r.when for r in rule.remarks), body.otherwise]
            families = {
                self.families[n] for f in outer if f is not None for n in f.names if n in self.families
            }
        if families:
            self.families[rule.name] = min(families)
