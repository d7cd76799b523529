"""The verdict on a model."""

from dataclasses import dataclass, fields
from typing import Any

from ..checks import results
from ..checks.calculation import Calculation
from ..checks.results import CheckResult, Verdict
from ..reports.documents import document
from ..reports.layout import Page
from ..reports.verdicts import add_verdicts, code_data
from .arguments import FilePaths, Model, Names, calculate
from .printable import Abridged

__all__ = ["CheckResult", "CodeResult", "Results", "check", "code_results"]


class CodeResult(results.CodeChecks):
    """One code's `verdict`, `utilisation`, `governing` check and all its `checks`."""

    def to_dict(self) -> dict[str, Any]:
        return code_data(self)

    def __str__(self) -> str:
        return str(Results("", (self,), ()))

    def _repr_html_(self) -> str:
        return Results("", (self,), ())._repr_html_()


@dataclass(frozen=True, eq=False)
class Results(Abridged):
    """A model's results under each code. `results["en1993-1-1:2005"]` picks one."""

    title: str
    codes: tuple[CodeResult, ...]
    notes: tuple[str, ...]  # on the input

    def __getitem__(self, code: str) -> CodeResult:
        for result in self.codes:
            if result.code == code:
                return result
        raise KeyError(f"{code!r} is not among {', '.join(result.code for result in self.codes)}")

    # Without this, Python would iterate by asking for the codes 0, 1, 2.
    __iter__ = None

    @property
    def verdict(self) -> Verdict:
        """The worst under any code."""
        found = {result.verdict for result in self.codes}
        return "fail" if "fail" in found else "incomplete" if "incomplete" in found else "pass"

    def to_dict(self) -> dict[str, Any]:
        return document(title=self.title, codes=[code.to_dict() for code in self.codes], notes=self.notes)

    def _add_to(self, page: Page) -> None:
        add_verdicts(page, self.title, self.codes)

    def _repr_html_(self) -> str:
        from ..reports.notebook import verdicts_html

        return verdicts_html(self.title, self.codes)


def code_results(calculation: Calculation) -> tuple[CodeResult, ...]:
    return tuple(
        CodeResult(**{field.name: getattr(result, field.name) for field in fields(result)})
        for result in calculation.results
    )


def check(
    model: Model, codes: Names = (), *, rules: FilePaths = (), methods: Names = (), strict: bool = False
) -> Results:
    """Check a model file against `codes`, by default those that it names.

    `rules` adds folders or files with your own packs. `methods` decide wherever they give an answer.
    With `strict`, a verdict that rests on an unverified rule is incomplete instead of a pass.
    """
    calculation = calculate(model, codes, rules, methods, strict, checks_only=True)
    return Results(calculation.structure.title, code_results(calculation), calculation.notes)
