"""Verdicts and the comparison of codes, as blocks."""

from collections.abc import Collection, Sequence

from ...checks.explain.differences import ResultGap
from ...checks.results import CodeChecks
from ..comparison import add_methods
from ..reasons import add_reasons
from ..remarks import add_evidence, add_notes, weakest_evidence
from ..verdicts import add_members, add_unanswered, summary
from .blocks import Block, Break, Styled, Table
from .recorder import Recorder


def verdict_blocks(results: Sequence[CodeChecks], remarks: bool = True) -> list[Block]:
    """`remarks` adds unverified rules, set values and notes."""
    rows = tuple(
        (
            Styled(result.verdict.upper(), result.verdict),
            (Styled(result.title, "strong"), Break(), Styled(result.code, "quiet")),
            summary(result),
            (result.governing and result.governing.clause) or "",
            weakest_evidence(result) or "none",
        )
        for result in results
    )
    page = Recorder("check", level=3)
    for result in results:
        # With one member the table above says it all.
        if len({check.member for check in result.checks}) > 1:
            page.heading(f"Members under {result.code}")
            add_members(page, result)
        elif len(results) > 1 and any(check.decides and check.utilisation is None for check in result.checks):
            page.heading(f"Under {result.code}")
        add_unanswered(page, result)
    if remarks:
        add_evidence(page, results)
        add_notes(page, results, all_methods=False)
    return [Table(("verdict", "code", "result", "clause", "weakest evidence"), rows), *page.blocks]


def comparison_blocks(
    results: Sequence[CodeChecks],
    differences: Sequence[ResultGap],
    remarks: bool = True,
    symbols: Collection[str] = (),
) -> list[Block]:
    """`symbols` are the names to typeset in the sentences."""
    page = Recorder("compare", symbols)
    add_methods(page, results, all_methods=True)
    if len(results) > 1:
        add_reasons(page, results, differences)
    if remarks:
        add_evidence(page, results)
        add_notes(page, results, all_methods=True)
    return page.blocks
