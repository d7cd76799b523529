"""How a result was reached."""

from dataclasses import dataclass, field
from typing import Any

from ..checks.calculation import Calculation
from ..checks.explain.derivation import Derivation, derive
from ..engine.packs.pack import Pack
from ..reports.derivation import derivations_text
from ..reports.derivation_data import derivation_data
from ..reports.documents import document
from .arguments import FilePaths, Model, Names, calculate


@dataclass(frozen=True, eq=False)
class Explanation:
    """One derivation for each code."""

    title: str
    notes: tuple[str, ...]  # on the input
    _derivations: tuple[tuple[Derivation, Pack], ...] = field(repr=False)

    @property
    def values(self) -> dict[str, float | bool | str | None]:
        """In SI, by code. None where the rule gives no value."""
        return {derivation.code: derivation.step.value for derivation, _ in self._derivations}

    @property
    def value(self) -> float | bool | str | None:
        """That of the first code."""
        return self._derivations[0][0].step.value

    @property
    def reasons(self) -> tuple[str, ...]:
        """Why `value` is None."""
        findings = self._derivations[0][0].justification.findings if self.value is None else ()
        return tuple(finding.text for finding in findings if finding.fault)

    def to_dict(self) -> dict[str, Any]:
        """The whole derivation, whatever its depth."""
        codes = [derivation_data(derivation) for derivation, _ in self._derivations]
        return document(title=self.title, value=self.value, codes=codes, notes=self.notes)

    def to_text(self, *, width: int | None = None, depth: int | None = 2) -> str:
        """`depth` counts the levels below the result; None shows them all."""
        return derivations_text(self.title, self._derivations, width, depth)

    def __str__(self) -> str:
        return self.to_text()

    def _repr_html_(self) -> str:
        from ..reports.notebook import derivations_html

        return derivations_html(self.title, self._derivations)


def explain(
    model: Model,
    quantity: str | None = None,
    *,
    codes: Names = (),
    rules: FilePaths = (),
    member: str | None = None,
    combination: str | None = None,
    method: str | None = None,
) -> Explanation:
    """Derive the governing check, or `quantity` in the most critical check that uses it.

    `member`, `combination` and `method` narrow the choice; `method` also makes that method decide.
    """
    calculation = calculate(model, codes, rules, method)
    lacking = {
        code: what for code in calculation.codes if (what := _lacks(calculation, code, quantity, method))
    }
    # If no code has it, the first one says so and suggests a name.
    chosen = [code for code in calculation.codes if code not in lacking] or calculation.codes
    derivations = tuple(
        (derive(calculation, code, quantity, member, combination, method), calculation.packs[code])
        for code in chosen
    )
    left_out = (f"{code} is left out: it has no {what}" for code, what in lacking.items())
    return Explanation(calculation.structure.title, (*calculation.notes, *left_out), derivations)


def _lacks(calculation: Calculation, code: str, quantity: str | None, method: str | None) -> str | None:
    rules = calculation.packs[code].rules
    if quantity is not None and quantity not in rules:
        return f"rule '{quantity}'"
    if method is not None and not any(rule.check and rule.check.method == method for rule in rules.values()):
        return f"method '{method}'"
    return None
