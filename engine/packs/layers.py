"""The files of one pack or annex, and how they are laid over the pack that they build on."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from ...files import Document, InputError, Location, Problem, folded, read_as, read_yaml, suggest
from ...files.problems import collecting
from ..language.reading import GUARD_FAULTS, EntryReader, WrittenRule
from ..language.rules import EVIDENCE_WEAKEST_FIRST, NO_INPUT, Binding, Rule, SolverCall
from ..language.schema import PackFile, RuleFile, SourceEntry
from ..language.vocabulary import Vocabulary

# What a parent's rule says of its own body does not hold for another body.
AXES_FILE = "axes.yaml"  # of a built-in pack: its bindings to the section's axes, which no check reads
_BELONGS_TO_BODY = {"equation": None, "note": None, "source": None, "evidence": None, "examples": ()}


@dataclass(frozen=True, eq=False)
class Layer:
    name: str
    header: PackFile
    documents: tuple[Document, ...]  # the header's first
    written_rules: dict[str, WrittenRule]
    is_users: bool  # as against built in

    @cached_property
    def without_axes(self) -> "Layer":
        kept = {n: w for n, w in self.written_rules.items() if Path(w.location.file).name != AXES_FILE}
        return replace(self, written_rules=kept)


@dataclass(frozen=True)
class Requirement:
    """One of these checks must answer for each member. The first that does, decides."""

    checks: tuple[str, ...]
    location: Location


@dataclass(frozen=True, eq=False)
class Stack:
    """Layers merged."""

    layers: tuple[Layer, ...] = ()  # the oldest ancestor first
    rules: dict[str, Rule] = field(default_factory=dict)
    requires: dict[str, Requirement] = field(default_factory=dict)
    sources: dict[str, SourceEntry] = field(default_factory=dict)
    not_covered: dict[str, str] = field(default_factory=dict)


def read_layer(
    name: str, document: Document, others: Sequence[Path], vocabulary: Vocabulary, is_users: bool
) -> Layer:
    header: PackFile | None = None
    files: list[tuple[RuleFile, Document]] = []
    problems: list[Problem] = []
    with collecting(problems):
        header, document = read_as(PackFile, document)
        files.append((header, document))
    for path in others:
        with collecting(problems):
            files.append(_read_rule_file(path))
    written_rules: dict[str, WrittenRule] = {}
    for file, source in files:
        for rule, entry in file.rules.items():
            if rule in written_rules:
                twice = f"rule {rule} is already defined at {written_rules[rule].location}"
                problems.append(Problem(source.location("rules", rule), twice))
            with collecting(problems):
                written_rules[rule] = EntryReader(source, rule, entry, vocabulary).read(file.defaults)
    if problems or header is None:
        raise InputError(problems)
    stated = (*written_rules, *header.requires)
    for index, listed in enumerate(header.replaces):
        if listed not in stated:
            idle = f"'replaces' lists {listed}, but {name} states no such rule or requirement."
            raise InputError.at(document.location("replaces", index), idle + suggest(listed, stated))
    return Layer(name, header, tuple(source for _, source in files), written_rules, is_users)


def _read_rule_file(path: Path) -> tuple[RuleFile, Document]:
    document = read_yaml(path)
    keys = set(map(folded, document.data)) if isinstance(document.data, dict) else set()
    if keys & {"pack", "annex"} or (keys and "rules" not in keys):
        stray = "every YAML file beside a pack.yaml holds 'rules' of that pack; move any other elsewhere"
        raise InputError.at(document.location(), stray)
    return read_as(RuleFile, document)


def refuse_conflicts(annexes: Sequence[Layer]) -> None:
    claimed: dict[str, tuple[Layer, Location]] = {}
    problems: list[Problem] = []
    for annex in annexes:
        document = annex.documents[0]
        claims = {f"rule {name}": statement.location for name, statement in annex.written_rules.items()}
        claims |= {f"rule {name}": document.location("removes") for name in annex.header.removes}
        claims |= {f"requirement '{n}'": document.location("requires", n) for n in annex.header.requires}
        claims |= {f"role {role}": document.location("roles", role) for role in annex.header.roles}
        for what, location in claims.items():
            first, first_location = claimed.setdefault(what, (annex, location))
            if first is not annex:
                both = f"{annex.name} and {first.name} ({first_location}) both replace {what}"
                problems.append(Problem(location, both))
    if problems:
        raise InputError(problems)


def lay_over(stack: Stack, layer: Layer) -> Stack:
    header, document = layer.header, layer.documents[0]
    sources, problems = stack.sources | header.sources, list[Problem]()

    def refuse_unknown(word: str, known: Collection[str], message: str, *path: str | int) -> None:
        if word not in known:
            problems.append(Problem(document.location(*path), f"{message}.{suggest(word, known)}"))

    for index, name in enumerate(header.removes):
        refuse_unknown(name, stack.rules, f"no rule {name} to remove", "removes", index)
    for name, source in header.keeps.items():
        key = source.partition(",")[0]
        refuse_unknown(name, stack.rules, f"no rule {name} to keep", "keeps", name)
        refuse_unknown(key, sources, f"'{key}' is not among 'sources'", "keeps", name)
    clauses = {rule.clause for rule in stack.rules.values() if rule.clause} | set(stack.not_covered)
    for clause in header.renumber:
        refuse_unknown(clause, clauses, f"no rule has clause {clause}", "renumber", clause)
    rules = {name: _inherit(rule, header) for name, rule in stack.rules.items() if name not in header.removes}
    for name, statement in layer.written_rules.items():
        parent = rules.get(name)
        rules[name] = _restate(parent, statement, layer.name)
        if fault := _fault_of(rules[name], parent, statement):
            hint = suggest(name, stack.rules) if parent is None else ""
            problems.append(Problem(statement.location, f"rule {name} {fault}.{hint}"))
    if problems:
        raise InputError(problems)
    requires = dict(stack.requires)
    for name, checks in header.requires.items():
        requires[name] = Requirement(tuple(checks), document.location("requires", name))
    requires = {name: requirement for name, requirement in requires.items() if requirement.checks}
    renumbered = {header.renumber.get(clause, clause): text for clause, text in stack.not_covered.items()}
    not_covered = {clause: text for clause, text in (renumbered | header.not_covered).items() if text}
    return Stack((*stack.layers, layer), rules, requires, sources, not_covered)


def _inherit(rule: Rule, header: PackFile) -> Rule:
    if isinstance(rule.body, Binding) and not rule.body.inherited:
        rule = replace(rule, body=replace(rule.body, inherited=True))
    if rule.clause is not None and rule.clause in header.renumber:
        rule = rule.relabelled(clause=header.renumber[rule.clause], equation=None)
    if header.inherited and rule.evidence is not None and not is_ours(rule):
        rule = rule.relabelled(evidence=header.inherited)
    return rule


def is_ours(rule: Rule) -> bool:
    """A choice of method that Clausework makes is no statement about an edition."""
    return (rule.source or "").partition(",")[0] == "clausework"


def _fault_of(rule: Rule, parent: Rule | None, statement: WrittenRule) -> str | None:
    """What the statement says that would have no effect."""
    if rule.body is None and rule.input in (None, NO_INPUT):
        return "has no formula or other body" + (", and amends no rule" if parent is None else "")
    if rule.body is None and (rule.guards or rule.remarks):
        return "is a plain input; conditions and remarks go on the rules that use it"
    was_input = parent is not None and parent.body is None and parent.input != "given"
    if was_input and rule.body is not None and "input" not in statement.fields:
        return (
            f"comes from the model, whose value would win over this {rule.form}. Add 'input: {NO_INPUT}' "
            f"to ignore the model, or 'input: {rule.input}' to fill in only where it gives nothing"
        )
    return None


def _restate(parent: Rule | None, statement: WrittenRule, pack: str) -> Rule:
    rule = parent or Rule(statement.name, pack, statement.location, "input", None)
    fields = dict(statement.fields)
    if "body" in fields:
        was_like = rule.body if isinstance(rule.body, Binding) else rule.was_like
        rule = replace(rule, pack=pack, location=statement.location, was_like=was_like, **_BELONGS_TO_BODY)
    elif statement.guards or "input" in fields:
        rule = replace(rule, pack=pack, location=statement.location)
    elif fields.keys() & {"unit", "choices"}:
        rule = replace(rule, location=statement.location)
    if fields.keys() & {"unit", "choices"}:
        rule = replace(rule, unit=None, choices=())
    guards = tuple(
        guard
        for fault in GUARD_FAULTS.values()
        for guard in statement.guards.get(fault, [g for g in rule.guards if g.otherwise.fault == fault])
    )
    return replace(rule, guards=guards, **(_provenance(rule, statement, parent is None) | fields))


def _provenance(rule: Rule, statement: WrittenRule, is_new: bool) -> dict[str, str | None]:
    """A file's defaults speak for what the file states, never for a body that it inherits."""
    fields, defaults = statement.fields, statement.defaults
    body = fields.get("body", rule.body)
    if isinstance(body, Binding):
        return {}  # that of the rule which it is like
    found: dict[str, str | None] = {}
    if is_new or "body" in fields:
        found["clause"] = defaults.clause or rule.clause
    if body is None or isinstance(body, SolverCall):
        return found
    if fields.keys() & {"body", "evidence"}:
        found["source"] = defaults.source or rule.source
    stated = defaults.evidence or "unverified"
    if "body" in fields:
        found["evidence"] = stated
    elif statement.guards:
        found["evidence"] = min(stated, rule.evidence or stated, key=EVIDENCE_WEAKEST_FIRST.index)
    return found
