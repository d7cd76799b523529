"""Proof, at load, that every formula of a pack has the dimension that its rule declares."""

from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from ...files import InputError, Problem, suggest
from ...units import UnitError, parse_unit
from ..language.expressions import Expression, Name, compared_pairs, is_bare_number, is_linear, to_text
from ..language.kinds import BOOLEAN, PURE, Kind, Numeric, OneOf, dimension_of, infer, require
from ..language.parser import FormulaError
from ..language.rules import NOT_FROM_MODEL, Formula, Interpolation, Iteration, Reduction, Rule, SolverCall
from ..language.vocabulary import Vocabulary


class _Facts(NamedTuple):
    """All that the proof of another rule needs to know of this one."""

    kind: Kind
    family: str | None
    analysis: tuple[object, ...]  # the solver's arguments that gave it its variants
    scaled: str | None  # the unit of a pure number, such as deg or %
    unreadable: bool  # its unit is at fault, and not the formulas that use it


class ProofCache:
    """Editions and annexes share most of their rules, so it remembers what it has proved."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self._distinct: dict[_Facts, _Facts] = {}
        self._proved: dict[tuple[object, ...], tuple[_Facts, Rule]] = {}  # the rule keeps its ids in use

    def prove(self, ordered: Mapping[str, Rule]) -> tuple[dict[str, Rule], dict[str, str]]:
        """The rules with their kinds, and the family of variants of each rule that has one."""
        facts: dict[str, _Facts] = {}
        rules: dict[str, Rule] = {}
        problems: list[Problem] = []
        for name, rule in ordered.items():
            conditions = (rule.guards, rule.remarks, rule.decides, rule.binds)
            shared = (rule.body, *conditions, *(facts[used] for used in rule.uses))
            key = (name, rule.unit, rule.choices, rule.input, rule.check, *map(id, shared))
            if key in self._proved:
                found = self._proved[key][0]
            else:
                proof = _Proof(rule, {used: facts[used] for used in rule.uses}, self.vocabulary)
                found = proof.run()
                found = self._distinct.setdefault(found, found)
                problems += proof.problems
                if not proof.problems:
                    self._proved[key] = (found, rule)
            facts[name] = found
            rules[name] = rule if rule.kind is found.kind else rule.relabelled(kind=found.kind)
        if problems:
            raise InputError(problems)
        return rules, {name: found.family for name, found in facts.items() if found.family}


class _Proof:
    """Of one rule, from the facts of those that it uses."""

    def __init__(self, rule: Rule, used: Mapping[str, _Facts], vocabulary: Vocabulary) -> None:
        self._rule, self._used, self._vocabulary = rule, used, vocabulary
        self._kinds = {name: facts.kind for name, facts in used.items()}
        self._families = {name: facts.family for name, facts in used.items() if facts.family}
        self._unreadable = False
        self.problems: list[Problem] = []

    def run(self) -> _Facts:
        rule = self._rule
        kind = self._kinds[rule.name] = self._declared_kind()
        for formula in rule.results:
            self._require(formula, kind)
        for condition in rule.conditions:
            self._require(condition, BOOLEAN)
        self._prove_input(kind)
        self._prove_body(kind)
        scaled, family, analysis = self._prove_scales(kind), self._family(), self._analysis()
        if rule.check is not None and (kind != PURE or family):
            self._refuse("a check gives one pure number, the utilisation, at each section")
        if rule.check is None and (rule.decides or rule.binds):
            self._refuse("'decides' and 'binds' go on a rule with a 'check'")
        return _Facts(kind, family, analysis if family else (), scaled, self._unreadable)

    def _refuse(self, message: str, formula: Formula | None = None) -> None:
        rule, location = self._rule, (formula or self._rule).location
        amended = "" if location.file == rule.location.file else f" (see also {rule.location})"
        self.problems.append(Problem(location, f"rule {rule.name}: {message}{amended}"))

    def _declared_kind(self) -> Kind:
        rule = self._rule
        if rule.choices:
            return OneOf(rule.choices)
        if rule.unit is not None:
            try:
                return Numeric(parse_unit(rule.unit).dimension)
            except UnitError as error:
                self._refuse(str(error))
                self._unreadable = True
                return PURE
        kinds = [term.kind] if (term := self._vocabulary.inputs.get(rule.input or "")) else []
        if isinstance(rule.body, SolverCall):
            kinds.append(self._vocabulary.solver[rule.body.quantity].kind)
        with suppress(FormulaError):  # reported when the formula is held against this kind
            kinds += [infer(f.expression, lambda name: self._kinds.get(name, PURE)) for f in rule.results[:1]]
        return BOOLEAN if BOOLEAN in kinds else PURE

    def _require(self, formula: Formula, kind: Kind | None) -> Kind | None:
        """Hold a formula to a kind; None stands for any number."""
        if self._unreadable or any(facts.unreadable for facts in self._used.values()):
            return kind
        try:
            if kind is None:
                return Numeric(dimension_of(formula.expression, self._kinds.__getitem__))
            require(formula.expression, kind, self._kinds.__getitem__)
        except FormulaError as error:
            undeclared = kind == PURE and self._rule.unit is None and formula in self._rule.results
            self._refuse(f"{error}{' (the rule declares no unit)' if undeclared else ''}", formula)
        return kind

    def _prove_input(self, kind: Kind) -> None:
        key, inputs = self._rule.input, self._vocabulary.inputs
        if key is None or key in NOT_FROM_MODEL:
            return
        if key not in inputs:
            self._refuse(f"there is no input '{key}'.{suggest(key, [*inputs, 'given'])}")
        elif (offered := inputs[key].kind) is None:
            if not isinstance(kind, OneOf):
                self._refuse(f"{key} is a text, so the rule must list its choices")
        elif offered != kind:
            self._refuse(f"{key} is {offered}, but the rule declares {kind}")

    def _prove_body(self, kind: Kind) -> None:
        rule = self._rule
        if isinstance(rule.body, Interpolation | Iteration) and not isinstance(kind, Numeric):
            self._refuse(f"'{rule.form}' gives a number, not {kind}")
        match rule.body:
            case Interpolation(axes):
                for axis in axes:
                    along = self._require(axis.by, None)
                    for point in axis.points:
                        self._require(point, along)
            case Reduction(criterion=criterion, fixed_point=fixed_point):
                self._require(criterion, None)
                if fixed_point and not is_linear(criterion.expression, rule.name):
                    self._refuse(f"the criterion must be linear in {rule.name}", criterion)
            case SolverCall(quantity, arguments):
                term = self._vocabulary.solver[quantity]
                if term.kind != kind:
                    self._refuse(f"{quantity} is {term.kind}, but the rule declares {kind}")
                for argument in arguments:
                    self._require(argument.formula, term.arguments[argument.name])

    def _prove_scales(self, kind: Kind) -> str | None:
        """Degrees and per cent have no dimension, so only this keeps 30 from being read as 30 rad."""
        rule, units = self._rule, {name: facts.scaled for name, facts in self._used.items() if facts.scaled}
        held: list[tuple[Formula, Expression, Expression]] = []
        if kind == PURE and rule.unit and not self._unreadable and parse_unit(rule.unit).scale != 1:
            units[rule.name] = rule.unit
            held += [(formula, Name(rule.name), formula.expression) for formula in rule.results]
        for axis in rule.body.axes if isinstance(rule.body, Interpolation) else ():
            held += [(point, axis.by.expression, point.expression) for point in axis.points]
        for formula in rule.formulas if units else ():
            held += [(formula, *pair) for pair in compared_pairs(formula.expression)]
        for formula, named, number in held:
            if isinstance(named, Name) and (unit := units.get(named.name)) and is_bare_number(number):
                self._refuse(f"{named.name} is in {unit}, so {to_text(number)} needs a unit", formula)
        return units.get(rule.name)

    def _analysis(self) -> tuple[object, ...]:
        """The third mode of one analysis has nothing to do with the third mode of another."""
        analyses = {self._used[name].analysis: name for name in self._families}
        if len(analyses) > 1 and len({self._families[name] for name in analyses.values()}) == 1:
            first, second, *_ = analyses.values()
            mixed = f"{first} and {second} vary over the {self._families[first]} of different analyses"
            self._refuse(f"{mixed}; take the largest of each first")
        body = self._rule.body
        return body.arguments if isinstance(body, SolverCall) else next(iter(analyses), ())

    def _family(self) -> str | None:
        rule, body, families = self._rule, self._rule.body, set(self._families.values())
        if len(families) > 1:
            mixed = " and ".join(sorted(families))
            self._refuse(f"it mixes values over {mixed}; take the largest over one of them first")
        elif isinstance(body, SolverCall):
            if families:
                self._refuse(f"the solver takes one value a section, not one for each of the {min(families)}")
            return self._vocabulary.solver[body.quantity].family
        elif isinstance(body, Reduction) and body.over in self._vocabulary.families:
            if families - {body.over}:
                self._refuse(f"its values vary over {min(families)}, not over {body.over}")
            outer = [*(g.holds for g in rule.guards), *(r.when for r in rule.remarks), body.otherwise]
            families = {self._families[n] for f in outer if f for n in f.names if n in self._families}
        return min(families, default=None)
