"""What the calculation assumes: notes, unverified rules, and what the packs leave out."""

from collections.abc import Iterator

from ...checks.calculation import Calculation
from ..remarks import add_notes
from .blocks import Block, Heading, Paragraph, Table, Text, joined, symbol
from .inputs import titled_table
from .recorder import Recorder

_MOST_EXPLAINED = 20  # more unverified rules than this stand without their titles


def assumption_blocks(calculation: Calculation) -> Iterator[Block]:
    page = Recorder("compare")
    add_notes(page, calculation.results, all_methods=True)
    yield from page.blocks
    yield from titled_table("Notes on the input", ("note",), [(note,) for note in calculation.warnings])
    yield from _unverified(calculation)
    gaps: dict[str, dict[str, list[str]]] = {}
    for code, pack in calculation.packs.items():
        for clause, subject in pack.not_covered.items():
            gaps.setdefault(subject, {}).setdefault(code, []).append(clause)
    if gaps:
        yield Heading("What the packs do not cover", 2)
        codes = calculation.codes
        clauses = ((gap, *(", ".join(found.get(code, ())) for code in codes)) for gap, found in gaps.items())
        yield Table(("subject", *codes), tuple(clauses))


def _unverified(calculation: Calculation) -> Iterator[Block]:
    yield Heading("Unverified rules", 2)
    found = [
        (result.code, rule)
        for result in calculation.results
        for name in result.unverified
        if (rule := calculation.packs[result.code].rules.get(name))  # or else it is a named value
    ]
    found += [
        (value.pack.code, rule)
        for value in calculation.values
        if value.evidence == "unverified" and any(value.label in r.unverified for r in calculation.results)
        for rule in [value.pack.rules[name] for name in value.justification.weakest_rules] or [value.rule]
    ]
    if not found:
        yield Paragraph("No result that decides rests on an unverified rule.")
        return
    yield Paragraph("Results that decide rest on these rules, which were not checked against a source.")
    codes: dict[str, dict[str, dict[str, Text]]] = {}
    for code, rule in found:
        meaning = f" ({rule.title})" if rule.title and len(found) <= _MOST_EXPLAINED else ""
        clauses = codes.setdefault(code, {})
        clauses.setdefault(rule.clause or "", {})[rule.name] = (symbol(rule.name), meaning)
    for code, clauses in codes.items():
        rows = ((clause, joined([*clauses[clause].values()], ", ")) for clause in sorted(clauses))
        yield Table(("clause", f"rules of {code}"), tuple(rows))
