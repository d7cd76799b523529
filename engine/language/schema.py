"""The shape of a rule file."""

import re
from typing import Literal, Self

from pydantic import Field, field_validator, model_validator

from ...files import OneOrMany, Strict
from .rules import FAULTS_GRAVEST_FIRST, Evidence

BODY_KEYS = (
    *("parameter", "formula", "cases", "table", "interpolate", "solver"),
    *("largest", "smallest", "value_of", "fixed_point", "iterate", "like"),
)
_COMPANIONS = {
    "using": ("solver",),
    "with_": ("like",),
    "where_largest": ("value_of", "fixed_point"),
    "where_smallest": ("value_of",),
    **dict.fromkeys(("over", "among", "otherwise"), ("largest", "smallest", "value_of", "fixed_point")),
}


def _present(entry: Strict, keys: tuple[str, ...]) -> list[str]:
    return [key for key in keys if getattr(entry, key) is not None]


class CaseEntry(Strict):
    when: str | None = None
    formula: str | None = None
    missing: str | None = None
    not_applicable: str | None = None
    not_required: str | None = None
    out_of_range: str | None = None
    unstable: str | None = None
    remark: str | None = None

    @model_validator(mode="after")
    def _one_outcome(self) -> Self:
        outcomes = ("formula", *FAULTS_GRAVEST_FIRST)
        if len(_present(self, outcomes)) != 1:
            raise ValueError(f"a case needs exactly one of {', '.join(outcomes)}")
        return self


class GuardEntry(Strict):
    when: str
    otherwise: str


class BindingEntry(Strict):
    when: str
    because: str


class RemarkEntry(Strict):
    when: str | None = None
    text: str


class TableEntry(Strict):
    rows_by: str
    columns_by: str | None = None
    columns: list[str] | None = None
    rows: dict[str, OneOrMany[str]] | None = None
    file: str | None = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if (self.rows is None) == (self.file is None):
            raise ValueError("a table needs either rows or a file")
        if self.file is not None and self.columns is not None:
            raise ValueError("a table in a file takes its columns from the file's first line")
        if self.file is None and (self.columns is None) != (self.columns_by is None):
            raise ValueError("columns and columns_by go together")
        return self


class IterationEntry(Strict):
    start: str
    repeat: str


class CheckEntry(Strict):
    limit_state: str
    method: str
    quiet: bool = False
    unless_passes_with: dict[str, str] = Field(default_factory=dict)


class ExampleEntry(Strict):
    given: dict[str, str] = Field(default_factory=dict)
    expect: str
    source: str | None = None


class PlotEntry(Strict):
    over: str
    from_: str = Field(alias="from")
    to: str
    for_each: str | None = None
    given: dict[str, str] = Field(default_factory=dict)


class Provenance(Strict):
    clause: str | None = None
    source: str | None = None
    evidence: Evidence | None = None


class RuleEntry(Provenance):
    title: str | None = None
    equation: str | None = None
    note: str | None = None
    unit: str | None = None
    choices: list[str] | None = Field(default=None, min_length=1)
    national: bool | None = None
    check: CheckEntry | None = None
    decides: OneOrMany[GuardEntry] | None = None
    binds: OneOrMany[BindingEntry] | None = None
    input: str | None = None
    required: OneOrMany[GuardEntry] | None = None
    applies: OneOrMany[GuardEntry] | None = None
    valid: OneOrMany[GuardEntry] | None = None
    remarks: OneOrMany[RemarkEntry] | None = None
    examples: list[ExampleEntry] | None = None
    plot: PlotEntry | None = None

    parameter: str | None = None
    formula: str | None = None
    cases: list[CaseEntry] | None = Field(default=None, min_length=1)
    table: TableEntry | None = None
    interpolate: TableEntry | None = None
    solver: str | None = None
    using: dict[str, str] | None = None
    largest: str | None = None
    smallest: str | None = None
    value_of: str | None = None
    fixed_point: str | None = None
    where_largest: str | None = None
    where_smallest: str | None = None
    over: str | None = None
    among: str | None = None
    otherwise: str | None = None
    iterate: IterationEntry | None = None
    like: str | None = None
    with_: dict[str, str] | None = Field(default=None, alias="with")

    @property
    def form(self) -> str | None:
        return next(iter(_present(self, BODY_KEYS)), None)

    @model_validator(mode="after")
    def _one_body(self) -> Self:
        if len(bodies := _present(self, BODY_KEYS)) > 1:
            raise ValueError(f"a rule has one body, but this has {' and '.join(bodies)}")
        for key, forms in _COMPANIONS.items():
            if getattr(self, key) is not None and self.form not in forms:
                raise ValueError(f"'{key.rstrip('_')}' goes with {' or '.join(forms)}")
        if self.form in _COMPANIONS["over"] and self.over is None:
            raise ValueError(f"'{self.form}' needs 'over'")
        criteria = _present(self, ("where_largest", "where_smallest"))
        if self.form in _COMPANIONS["where_largest"] and len(criteria) != 1:
            raise ValueError(f"'{self.form}' needs one criterion, such as 'where_largest'")
        if self.like is not None and not self.with_:
            raise ValueError("'like' needs 'with'")
        if self.like is not None and self.plot is not None:
            raise ValueError("'plot' goes on the original, not on a rule that is like it")
        if self.unit is not None and self.choices is not None:
            raise ValueError("a rule has a unit or choices, not both")
        return self


class SourceEntry(Strict):
    title: str
    authors: str | None = None
    published: str | None = None
    url: str | None = None


class RuleFile(Strict):
    title: str | None = None
    defaults: Provenance = Field(default_factory=Provenance)
    rules: dict[str, RuleEntry] = Field(default_factory=dict)


class PackFile(RuleFile):
    """A pack in one file, or the pack.yaml of a folder."""

    format: Literal["1"]
    pack: str | None = None
    extends: str | None = None
    annex: str | None = None
    of: OneOrMany[str] | None = None
    description: str | None = None
    foundation: bool = False
    inherited: Literal["unverified"] | None = None
    renumber: dict[str, str] = Field(default_factory=dict)
    removes: list[str] = Field(default_factory=list)
    replaces: list[str] = Field(default_factory=list)
    roles: dict[str, str] = Field(default_factory=dict)
    keeps: dict[str, str] = Field(default_factory=dict)
    requires: dict[str, OneOrMany[str]] = Field(default_factory=dict)
    sources: dict[str, SourceEntry] = Field(default_factory=dict)
    not_covered: dict[str, str] = Field(default_factory=dict)

    @field_validator("pack", "annex", "of")
    @classmethod
    def _plain_names(cls, value: str | list[str]) -> str | list[str]:
        """These names are typed on command lines and end up in links and file names."""
        for name in [value] if isinstance(value, str) else value or [""]:
            if not re.fullmatch(r"\w[\w.:-]*", name):
                raise ValueError(f"{name!r} must be letters and digits, with . : - or _ between them")
        return value

    @model_validator(mode="after")
    def _pack_or_annex(self) -> Self:
        if (self.pack is None) == (self.annex is None):
            raise ValueError("name either a 'pack' or an 'annex'")
        if (self.annex is None) != (self.of is None):
            raise ValueError("'annex' and 'of' go together")
        if self.annex is not None and (self.extends or self.inherited or self.renumber):
            raise ValueError("an annex cannot have 'extends', 'inherited' or 'renumber'")
        return self


class ReleasedNames(Strict):
    names: list[str] = Field(default_factory=list)
    requirements: list[str] = Field(default_factory=list)
    removed: list[str] = Field(default_factory=list)


class ReleaseFile(Strict):
    """What users' packs of the first release could rely on."""

    roles: dict[str, str] = Field(default_factory=dict)
    packs: dict[str, ReleasedNames] = Field(default_factory=dict)
