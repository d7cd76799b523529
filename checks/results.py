"""What a check finds."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from ..engine.language.rules import Evidence

Status = Literal["pass", "fail", "missing", "not_applicable", "out_of_range", "unstable"]
Verdict = Literal["pass", "fail", "incomplete"]
ReasonKind = Literal[
    "rule",
    "barred",
    "other_barred",
    "binding",
    "dissent",
    "first_without_result",
    "unread_force",
    "coarse_mesh",
    "unverified",
    "no_check",
    "negative",
]
ANSWERS: tuple[Status, ...] = ("pass", "fail", "unstable")
FAILURES: tuple[Status, ...] = ("fail", "unstable")
SERVICE = "deflection"  # the limit state that service combinations are checked for, and no others
INPUT = "input"  # that of the safeguards on what the user states
LIMIT = 1 + 1e-9  # round-off must not fail a member that is at 1 exactly


def show_utilisation(value: float) -> str:
    """Three decimals, and more where three would make a failure read 1.000."""
    decimals = 3
    while value > LIMIT and round(value, decimals) == 1:
        decimals += 1
    return f"{value:.{decimals}f}"


class Reason(NamedTuple):
    """What a note says, as data. Logic goes by this, and never by the sentence."""

    kind: ReasonKind
    text: str = ""  # a rule's own words, or the name of a force
    method: str = ""  # the one that it speaks of, with its status and utilisation
    status: Status | None = None
    utilisation: float | None = None
    rules: tuple[str, ...] = ()


class ResultLocation(NamedTuple):
    """Where in a calculation a result can be evaluated again."""

    part: int
    row: int
    rules: frozenset[str]  # all that it rests on


@dataclass(frozen=True)
class CheckResult:
    """One method, on one member, under one combination."""

    limit_state: str
    method: str
    member: str
    combination: str
    clause: str | None
    utilisation: float | None
    evidence: Evidence | None  # the weakest that it rests on
    decides: bool
    status: Status
    notes: tuple[str, ...]
    rule: str
    s: float | None  # of the governing section, along the member, in m
    weakest_rules: tuple[str, ...]  # those with that evidence
    overridden: tuple[str, ...]  # the rules whose values `set` replaced
    address: ResultLocation = field(repr=False, compare=False)
    waives: bool = False  # whether the verdict does without a requirement because of this result
    reasons: tuple[Reason, ...] = field(default=(), repr=False, compare=False)  # one for each note

    @property
    def severity(self) -> tuple[bool, float]:
        """Sorts results from the least to the most critical."""
        return (self.status == "unstable", -1.0 if self.utilisation is None else self.utilisation)

    @property
    def importance(self) -> tuple[bool, bool, float, bool]:
        """As `severity`, but what decides counts most, and stability wins a tie with strength."""
        return (self.decides, *self.severity, self.limit_state != "strength")

    def on_member(
        self, member: str, utilisation: float | None, s: float | None, address: ResultLocation
    ) -> "CheckResult":
        """As `replace`, which is too slow for the hundred thousand results of a large frame."""
        copy, fields = object.__new__(CheckResult), vars(self).copy()
        fields["member"], fields["utilisation"] = member, utilisation
        fields["s"], fields["address"] = s, address
        object.__setattr__(copy, "__dict__", fields)
        return copy


def by_importance(checks: Iterable[CheckResult]) -> list[CheckResult]:
    """The most important first."""
    return sorted(checks, key=lambda check: check.importance, reverse=True)


@dataclass(frozen=True)
class CodeChecks:
    code: str
    title: str
    checks: tuple[CheckResult, ...]
    strict: bool = False  # whether an unverified rule bars a pass
    ultimate: bool = True  # whether the code asks for more than deflections

    @cached_property
    def deciding(self) -> tuple[CheckResult, ...]:
        """The checks that decide, the most critical first."""
        return tuple(by_importance(check for check in self.checks if check.decides))

    @cached_property
    def relied_on(self) -> tuple[CheckResult, ...]:
        """The checks that decide, and then those that waive a requirement."""
        return (*self.deciding, *(check for check in self.checks if check.waives))

    @cached_property
    def verdict(self) -> Verdict:
        statuses = {check.status for check in self.deciding}
        if statuses.intersection(FAILURES):
            return "fail"
        barred = self.service_only or (self.strict and self.unverified)
        return "pass" if statuses == {"pass"} and not barred else "incomplete"

    @property
    def service_only(self) -> bool:
        """Whether the code asks for strength and stability, and no combination was checked for them."""
        return self.ultimate and all(check.limit_state == SERVICE for check in self.checks)

    @property
    def unverified(self) -> tuple[str, ...]:
        """The unverified rules on which the deciding checks and the waivers rest."""
        weak = [check for check in self.relied_on if check.evidence == "unverified"]
        return tuple(sorted({name for check in weak for name in check.weakest_rules}))

    @property
    def governing(self) -> CheckResult | None:
        """The most critical of the checks that decide."""
        return next(iter(self.deciding), None)

    @property
    def utilisation(self) -> float | None:
        return None if self.governing is None else self.governing.utilisation

    def worst(self, limit_state: str, method: str) -> CheckResult | None:
        """Over all members and combinations, whether or not it decides."""
        rows = [check for check in self.checks if (check.limit_state, check.method) == (limit_state, method)]
        return max(rows, key=lambda check: check.severity, default=None)
