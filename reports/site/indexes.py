"""The front page, and the index of each pack."""

from collections import Counter
from collections.abc import Iterable, Mapping

from ...engine.audit.clauses import clause_order
from ...engine.language.rules import EVIDENCE_WEAKEST_FIRST, NO_INPUT, Rule
from ...engine.language.schema import SourceEntry
from ...engine.packs.layers import is_ours
from ...engine.packs.pack import Pack
from ..grouping import grouped
from .atlas import SitePage, clause_name
from .clauses import clause_title, unit_of
from .markup import blocks, section, table, text, web_link

_LEVELS = (*EVIDENCE_WEAKEST_FIRST[::-1], "method")
_LEVEL_HEADINGS = tuple(level.capitalize() for level in _LEVELS)
_FIRST_DECIDES = "The first check that gives an answer decides."
_EVIDENCE = (
    "A rule is **primary** if it was read in the document itself, **secondary** if it was read in something "
    "that quotes the document, and **unverified** otherwise. **Method** counts choices that no code states. "
    "Inputs, solver quantities and repeated uses of a rule are in none of these columns."
)


def front_page(page: SitePage) -> str:
    atlas = page.atlas
    packs = ((page.pack(p), f"`{p.code}`", *_counts(p.rules.values())) for p in atlas.editions.values())
    annexes = ((page.pack(a.second), f"`{a.second.code}`") for a in atlas.annexes.values())
    return blocks(
        "# Design rules",
        "These pages are made from the rule files that the program calculates with. "
        "They replace neither the standards nor the engineer.",
        section("Packs", table(("Pack", "Code", *_LEVEL_HEADINGS), packs)),
        _EVIDENCE,
        section("Annexes", table(("Annex", "Code"), annexes)),
        section("Comparisons", _comparisons(page, None)),
    )


def pack_index(page: SitePage, pack: Pack) -> str:
    clauses = page.atlas.clauses[pack.code]
    coverage = (
        (page.clause(pack, clause), text(_subject(pack, rules)), str(len(rules)), *_counts(rules))
        for clause, rules in clauses.items()
    )
    checks = ((text(name), page.rules(pack, each.checks)) for name, each in pack.requires.items())
    rules = [rule for found in clauses.values() for rule in found]
    inputs = (
        (page.rule(pack, rule.name), text(rule.title), unit_of(rule), f"`{rule.input}`")
        for rule in rules
        if rule.input not in (None, NO_INPUT)
    )
    header, editions = pack.layers[-1].header, page.atlas.editions
    parent = page.pack(editions[header.extends]) if header.extends in editions else text(header.extends)
    return blocks(
        f"# {text(pack.title)}",
        f"{page.link('All rules', 'index.md')} › {text(pack.title)}",
        text(header.description),
        f"Use it as `{pack.code}`." + (f" It extends {parent}." if parent else ""),
        section("Coverage", table(("Clause", "Subject", "Rules", *_LEVEL_HEADINGS), coverage), _EVIDENCE),
        not_covered(pack.not_covered),
        section("Checks", table(("Requirement", "Checks"), checks), _FIRST_DECIDES),
        unverified(page, pack, rules),
        section("Comparisons", _comparisons(page, pack)),
        section("Inputs", table(("Symbol", "Meaning", "Unit or values", "Read from"), inputs)),
        sources(pack.sources),
    )


def not_covered(gaps: Mapping[str, str]) -> str:
    rows = ((text(clause), text(gaps[clause])) for clause in sorted(gaps, key=clause_order))
    return section("Not covered", table(("Clause", "Left out"), rows))


def unverified(page: SitePage, pack: Pack, rules: Iterable[Rule]) -> str:
    found = grouped((clause_name(rule.clause), rule.name) for rule in rules if rule.evidence == "unverified")
    rows = ((text(clause), page.rules(pack, names)) for clause, names in found.items())
    return section("Unverified rules", table(("Clause", "Rules"), rows) or "None.")


def sources(entries: Mapping[str, SourceEntry]) -> str:
    def reference(entry: SourceEntry) -> str:
        parts = (text(entry.authors), web_link(text(entry.title), entry.url), text(entry.published))
        return ". ".join(filter(None, parts))

    rows = ((text(key), reference(entry)) for key, entry in sorted(entries.items()))
    return section("Sources", table(("Cited as", "Reference"), rows))


def _subject(pack: Pack, rules: list[Rule]) -> str:
    titles = [rule.title or rule.name for rule in rules]
    return clause_title(pack, rules) or "; ".join(titles if len(titles) < 3 else [*titles[:2], "…"])


def _counts(rules: Iterable[Rule]) -> list[str]:
    levels = Counter(
        "method" if rule.evidence == "primary" and is_ours(rule) else rule.evidence
        for rule in rules
        if rule.copy_of is None
    )
    return [str(levels[level] or "–") for level in _LEVELS]


def _comparisons(page: SitePage, pack: Pack | None) -> str:
    atlas = page.atlas
    found = [
        page.link(f"{text(each.second.title)} against {text(each.first.title)}", each.path)
        for each in (atlas.relatives(pack) if pack else atlas.comparisons)
    ]
    found += [
        page.link(f"Annexes to {text(edition.title)}", atlas.annex_table(edition))
        for edition in ([pack] if pack else atlas.editions.values())
        if atlas.annexes_of(edition)
    ]
    return "\n".join(f"- {each}" for each in found)
