"""The audit of packs, and the traceability matrix of a calculation."""

from dataclasses import dataclass
from typing import Any

from ..checks.explain.traceability import Matrix, find_matrices
from ..engine.audit.auditor import Auditor, PackAudit
from ..engine.audit.clauses import refuse_unknown_clause
from ..files import Location
from ..reports.audit import add_audit, pack_data
from ..reports.documents import document
from ..reports.layout import Page
from ..reports.traceability import add_matrices, matrix_data
from .arguments import FilePaths, Model, Names, calculate, catalogue_with, names
from .printable import Abridged


@dataclass(frozen=True, eq=False)
class Audit(Abridged):
    """Each pack's `faults`, `notices`, `coverage` and `unverified` rules."""

    packs: tuple[PackAudit, ...]
    clause: str | None
    detailed: bool  # whether the text shows each pack's coverage

    @property
    def passed(self) -> bool:
        return not any(pack.faults for pack in self.packs)

    def to_dict(self) -> dict[str, Any]:
        codes = [pack_data(pack, self.clause) for pack in self.packs]
        return document(passed=self.passed, clause=self.clause, codes=codes)

    def _add_to(self, page: Page) -> None:
        add_audit(page, self.packs, self.clause, self.detailed or page.all_rows)


@dataclass(frozen=True, eq=False)
class Traceability(Abridged):
    """For each code, the `results`, the `rules` on which they rest, and the `overridden` values."""

    title: str
    codes: tuple[Matrix, ...]
    clause: str | None
    notes: tuple[str, ...]  # on the input

    def to_dict(self) -> dict[str, Any]:
        codes = [matrix_data(matrix) for matrix in self.codes]
        return document(title=self.title, clause=self.clause, codes=codes, notes=self.notes)

    def _add_to(self, page: Page) -> None:
        add_matrices(page, self.title, self.codes, self.clause)


def audit(codes: Names = (), *, rules: FilePaths = (), clause: str | None = None) -> Audit:
    """Audit `codes`, by default every pack and annex, with those under `rules`.

    A pack that does not load is a fault, not an InputError. `clause` shows which checks can reach it.
    """
    catalogue = catalogue_with(rules)
    auditor = Auditor(catalogue)
    packs = tuple(map(auditor.audit, dict.fromkeys(names(codes) or catalogue.codes)))
    # The clause may stand in a pack that does not load.
    if clause is not None and all(pack.title is not None for pack in packs):
        refuse_unknown_clause(clause, [catalogue.load(pack.code, Location("--code")) for pack in packs])
    return Audit(packs, clause, detailed=bool(codes))


def traceability(
    model: Model, codes: Names = (), *, rules: FilePaths = (), clause: str | None = None
) -> Traceability:
    """What each result of a model rests on. `clause` keeps those that rest on it or on its subclauses."""
    calculation = calculate(model, codes, rules)
    matrices = find_matrices(calculation, clause)
    return Traceability(calculation.structure.title, matrices, clause, calculation.notes)
