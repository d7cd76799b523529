"""Several codes side by side, and why they differ."""

from dataclasses import asdict, dataclass, field
from typing import Any

from ..checks.calculation import Calculation
from ..checks.explain import differences
from ..checks.results import CheckResult
from ..reports.comparison import add_comparison
from ..reports.documents import document
from ..reports.layout import Page
from ..reports.reasons import describe_difference
from ..reports.verdicts import check_data
from .arguments import FilePaths, Model, Names, calculate
from .check import Results, code_results


@dataclass(frozen=True)
class RuleChange:
    """A rule that two codes define differently, and that matters here. Values are in SI."""

    rule: str
    clause_before: str | None
    clause_after: str | None
    before: float | bool | str | None
    after: float | bool | str | None
    dropped: tuple[str, ...]  # what only the first code's rule uses
    added: tuple[str, ...]
    utilisation: float | None  # under the first code, with this rule alone taken from the second


@dataclass(frozen=True)
class Difference:
    """Two results of one method that differ, or the two that govern if their methods differ."""

    first: str
    second: str
    before: CheckResult
    after: CheckResult
    governs: bool
    rules: tuple[RuleChange, ...]
    text: str

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {
            "before": check_data(self.before),
            "after": check_data(self.after),
            "rules": [asdict(rule) for rule in self.rules],
        }

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, eq=False)
class Comparison(Results):
    """Results, with the `differences` of each further code from the first."""

    _found: tuple[differences.ResultGap, ...] = field(repr=False)

    @property
    def differences(self) -> tuple[Difference, ...]:
        return tuple(map(_difference, self._found))

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | document(differences=[found.to_dict() for found in self.differences])

    def _add_to(self, page: Page) -> None:
        add_comparison(page, self.title, self.codes, self._found)

    def _repr_html_(self) -> str:
        from ..reports.notebook import comparison_html

        return comparison_html(self.title, self.codes, self._found)


def _difference(found: differences.ResultGap) -> Difference:
    changes = tuple(
        RuleChange(
            rule=reason.before.rule.name,
            clause_before=reason.before.rule.clause,
            clause_after=reason.after.rule.clause,
            before=reason.before.value,
            after=reason.after.value,
            dropped=tuple(reason.dropped),
            added=tuple(reason.added),
            utilisation=reason.utilisation,
        )
        for reason in found.reasons
    )
    text = " ".join(describe_difference(found))
    return Difference(found.first, found.second, found.before, found.after, found.governs, changes, text)


def compare(
    model: Model, codes: Names = (), *, rules: FilePaths = (), methods: Names = (), annexes: Names = ()
) -> Comparison:
    """As `check`, and find the rules that make each further code differ from the first.

    With `annexes`, such as "de" or "all", each edition is taken alone and then under each of them.
    """
    return comparison_of(calculate(model, codes, rules, methods, annexes=annexes, checks_only=True))


def comparison_of(calculation: Calculation) -> Comparison:
    results, gaps = code_results(calculation), differences.find_differences(calculation)
    comparable = tuple(gap for gap in gaps if gap.second in calculation.comparable)
    return Comparison(calculation.structure.title, results, calculation.notes, comparable)
