"""A rule, once it has been read and parsed."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, fields, is_dataclass
from functools import cached_property
from typing import Any, Literal, get_args

from ...files import Location
from .expressions import Expression, height, names_in
from .kinds import Kind

Evidence = Literal["unverified", "secondary", "primary"]
EVIDENCE_WEAKEST_FIRST: tuple[Evidence, ...] = get_args(Evidence)

NO_INPUT = "none"  # as `input`, cuts a rule off from the model
NOT_FROM_MODEL = (None, "given", NO_INPUT)

Fault = Literal["unstable", "missing", "out_of_range", "not_applicable", "not_required"]
FAULTS_GRAVEST_FIRST: tuple[Fault, ...] = get_args(Fault)


@dataclass(frozen=True)
class Finding:
    """Why there is no value, or with `fault` None a remark on the value that there is."""

    fault: Fault | None
    text: str
    remedy: bool = False  # a remark on how to come by a value


@dataclass(frozen=True)
class Formula:
    expression: Expression
    location: Location = field(compare=False)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(self.expression)


@dataclass(frozen=True)
class Case:
    when: Formula | None
    then: Formula | Finding
    remark: str | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Guard:
    """Unless `holds` does, the rule has no value."""

    holds: Formula
    otherwise: Finding = field(compare=False)


@dataclass(frozen=True)
class Remark:
    when: Formula | None
    text: str


@dataclass(frozen=True)
class Proviso:
    """A condition on a check's part in the verdict, with its explanation. It changes no value."""

    when: Formula
    text: str = field(compare=False)


class _Body:
    @cached_property
    def formulas(self) -> tuple[Formula, ...]:
        return tuple(formulas_in(self))


@dataclass(frozen=True)
class Cases(_Body):
    """A formula, a parameter and a look-up table are all lists of cases."""

    cases: tuple[Case, ...]


@dataclass(frozen=True)
class Axis:
    by: Formula
    points: tuple[Formula, ...]


@dataclass(frozen=True)
class Interpolation(_Body):
    axes: tuple[Axis, ...]
    cells: tuple[Formula | None, ...]  # row by row


@dataclass(frozen=True)
class Argument:
    name: str
    formula: Formula


@dataclass(frozen=True)
class SolverCall(_Body):
    quantity: str
    arguments: tuple[Argument, ...]


@dataclass(frozen=True)
class Reduction(_Body):
    """`value` at the point where `criterion` is largest or smallest.

    In a `fixed_point` the criterion names the rule itself.
    """

    value: Formula
    criterion: Formula
    largest: bool
    over: str
    among: Formula | None
    otherwise: Formula | None
    fixed_point: bool = False


@dataclass(frozen=True)
class Iteration(_Body):
    start: Formula
    repeat: Formula


@dataclass(frozen=True)
class Binding(_Body):
    """Another rule, and all that it rests on, with some names replaced. Gone once a pack is loaded."""

    like: str
    names: tuple[tuple[str, str], ...]
    inherited: bool = field(default=False, compare=False)  # a later pack may do without one of the names


Body = Cases | Interpolation | SolverCall | Reduction | Iteration | Binding


@dataclass(frozen=True)
class Check:
    limit_state: str
    method: str
    quiet: bool = False  # a safeguard: listed only if it bars a pass and nothing else fails
    unless_passes_with: tuple[tuple[str, str], ...] = ()  # rules, and their values in a second trial


@dataclass(frozen=True)
class RuleExample:
    given: tuple[tuple[str, str], ...]
    expect: str
    source: str | None
    location: Location


@dataclass(frozen=True)
class Plot:
    """What to vary to draw a rule as curves. The values are as written."""

    over: str
    start: str
    end: str
    for_each: str | None
    given: tuple[tuple[str, str], ...]
    location: Location


@dataclass(frozen=True)
class WrittenTable:
    """A table as it was written, for display."""

    rows_by: str
    columns_by: str | None
    columns: tuple[str, ...]
    rows: tuple[tuple[str, tuple[str, ...]], ...]


@dataclass(frozen=True, eq=False)
class Rule:
    name: str
    pack: str  # the pack or annex that gave it this body
    location: Location
    form: str  # the key that holds its body in the file: formula, cases, table...
    body: Body | None  # None for a plain input
    input: str | None = None  # the model's value wins over the body
    guards: tuple[Guard, ...] = ()
    remarks: tuple[Remark, ...] = ()
    unit: str | None = None
    choices: tuple[str, ...] = ()
    kind: Kind | None = None  # known once the pack is proved
    check: Check | None = None
    decides: tuple[Proviso, ...] = ()  # unless all hold, the check leaves the decision to the next
    binds: tuple[Proviso, ...] = ()  # if one holds, the check must pass whichever method decides
    national: bool = False
    table: WrittenTable | None = None
    title: str = ""
    clause: str | None = None
    equation: str | None = None
    note: str | None = None
    source: str | None = None
    evidence: Evidence | None = None  # None for inputs and solver quantities, which state nothing of a code
    examples: tuple[RuleExample, ...] = ()
    plot: Plot | None = None
    copy_of: str | None = None
    was_like: Binding | None = None  # a body that was replaced; other rules may still use its copies

    def relabelled(self, **labels: Any) -> "Rule":
        """Like `replace`, for fields that hold no formula. It keeps what is cached, and is far quicker."""
        copy = object.__new__(Rule)
        copy.__dict__.update(self.__dict__, **labels)
        return copy

    @property
    def definition(self) -> tuple[object, ...]:
        """Equal for two rules that calculate the same thing, however they are titled and numbered."""
        body = self.body
        if isinstance(body, Cases):
            body = [(c.when, c.then.fault if isinstance(c.then, Finding) else c.then) for c in body.cases]
        return (body, self.input, self.guards)

    @cached_property
    def formulas(self) -> tuple[Formula, ...]:
        return (
            *(guard.holds for guard in self.guards),
            *(self.body.formulas if self.body else ()),
            *(remark.when for remark in self.remarks if remark.when),
            *(proviso.when for proviso in (*self.decides, *self.binds)),
        )

    @property
    def results(self) -> list[Formula]:
        """The formulas whose value can become the rule's."""
        match self.body:
            case Cases(cases):
                return [case.then for case in cases if isinstance(case.then, Formula)]
            case Interpolation(_, cells):
                return [cell for cell in cells if cell]
            case Reduction(value=value, otherwise=otherwise):
                return [value, otherwise] if otherwise else [value]
            case body:
                return list(body.formulas) if isinstance(body, Iteration) else []

    @property
    def conditions(self) -> list[Formula]:
        body, found = self.body, [each.when for each in (*self.remarks, *self.decides, *self.binds)]
        found += [case.when for case in body.cases] if isinstance(body, Cases) else []
        found += [body.among] if isinstance(body, Reduction) else []
        return [*(guard.holds for guard in self.guards), *filter(None, found)]

    @cached_property
    def height(self) -> int:
        return max((height(formula.expression) for formula in self.formulas), default=0)

    @cached_property
    def uses(self) -> tuple[str, ...]:
        names = dict.fromkeys(name for formula in self.formulas for name in formula.names)
        if isinstance(self.body, Binding):
            names |= dict.fromkeys((self.body.like, *(new for _, new in self.body.names)))
        if isinstance(self.body, Iteration) or (isinstance(self.body, Reduction) and self.body.fixed_point):
            own = self.body.repeat if isinstance(self.body, Iteration) else self.body.criterion
            if not any(self.name in formula.names for formula in self.formulas if formula is not own):
                names.pop(self.name, None)
        return tuple(names)


def weakest(found: Iterable[Evidence | None]) -> Evidence | None:
    levels = set(found)
    return next((level for level in EVIDENCE_WEAKEST_FIRST if level in levels), None)


def formulas_in(part: object) -> Iterator[Formula]:
    if isinstance(part, Formula):
        yield part
    elif isinstance(part, tuple):
        for item in part:
            yield from formulas_in(item)
    elif is_dataclass(part):
        yield from formulas_in(tuple(getattr(part, item.name) for item in fields(part)))
