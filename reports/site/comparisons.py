"""Pages that compare editions and annexes."""

from collections.abc import Iterator

from ...engine.audit.diff import RuleDiff
from ...engine.language.expressions import to_text
from ...engine.language.rules import Cases, Formula, Rule
from ...engine.packs.national import not_looked_up
from ...engine.packs.pack import Pack
from ..grouping import grouped
from ..wording import counted
from .atlas import PackPair, SitePage, anchor
from .bodies import definition
from .clauses import citation, heading, rule_section, symbols
from .indexes import not_covered, sources, unverified
from .markup import blocks, section, symbol, table, text, unit_text


def comparison_page(page: SitePage, pair: PackPair) -> str:
    first, second, diff = pair.first, pair.second, pair.diff
    renumbered = (
        (page.clause(first, moved.before), page.clause(second, moved.after), str(len(moved.rules)))
        for moved in diff.renumbered
    )
    by_levels = grouped(((each.before or "none", each.after or "none"), each.name) for each in diff.evidence)
    evidence = ((*levels, page.rules(second, names)) for levels, names in by_levels.items())
    head = (text(first.title), text(second.title), "Rules")
    return blocks(
        f"# {text(second.title)} against {text(first.title)}",
        f"What changes from {page.pack(first)} to {page.pack(second)}. Rules are matched by name.",
        _summary(page, pair),
        *(_change(page, pair, change) for change in diff.changes),
        _requirements(pair),
        section("Renumbered", table(head, renumbered)),
        section("Evidence", table(head, evidence)),
    )


def annex_page(page: SitePage, annex: PackPair) -> str:
    edition, pack = annex.first, annex.second
    rules = [pack.rules[name] for name in annex.stated]
    own_sources = {key for layer in pack.layers[len(edition.layers) :] for key in layer.header.sources}

    def stated(rule: Rule) -> str:
        change = annex.changes.get(rule.name)
        before = definition(edition, change.before, edition.title) if change and change.before else ""
        more = [f"**Clause:** {text(rule.clause)}"] if rule.clause else []
        if rule.name in edition.rules:
            lead = "Replaces" if change else "Calculates the same as"
            more.append(f"**{lead}:** {page.rule(edition, rule.name)} of {text(edition.title)}")
        return rule_section(page, pack, rule, more, before)

    return blocks(
        f"# {text(pack.title)}",
        text(pack.layers[-1].header.description),
        f"Use it as `{pack.code}`. Every other rule is that of {page.pack(edition)}. "
        f"See also {page.link('its annexes side by side', page.atlas.annex_table(edition))}.",
        _summary(page, annex),
        *map(stated, rules),
        _requirements(annex),
        _inherited_choices(page, annex),
        section("Symbols", symbols(page, pack, rules)),
        not_covered({c: t for c, t in pack.not_covered.items() if edition.not_covered.get(c) != t}),
        unverified(page, pack, rules),
        sources({key: entry for key, entry in pack.sources.items() if key in own_sources}),
    )


def _inherited_choices(page: SitePage, annex: PackPair) -> str:
    edition, pack = annex.first, annex.second
    kept = [
        (page.rule(edition, name), citation(pack, source))
        for layer in pack.layers[len(edition.layers) :]
        for name, source in layer.header.keeps.items()
    ]
    names = not_looked_up(pack.layers, pack.rules)
    unknown = f"These nationally determined values stay as recommended: {page.rules(edition, names)}."
    return blocks(
        section("Kept as recommended", table(("Rule", "Source"), kept)),
        section("Not looked up", unknown if names else ""),
    )


def annex_table(page: SitePage, edition: Pack) -> str:
    annexes = page.atlas.annexes_of(edition)

    def rows(name: str) -> Iterator[tuple[str, str, str]]:
        for pack in (edition, *(a.second for a in annexes if name in a.stated or name in a.changes)):
            if (rule := pack.rules.get(name)) is None:
                yield page.pack(pack), "removed", ""
            else:
                yield page.pack(pack), page.rule(pack, name, _in_short(rule)), rule.evidence or ""

    overview = ((page.pack(a.second), f"`{a.second.code}`", counted(len(a.changes), "rule")) for a in annexes)
    touched = {name for annex in annexes for name in (*annex.stated, *annex.changes)}
    return blocks(
        f"# Annexes to {text(edition.title)}",
        f"An annex that is not listed under a rule keeps that of {page.pack(edition)}.",
        table(("Annex", "Code", "Changes"), overview),
        *(
            blocks(heading(rule), table(("Code", "Value", "Evidence"), rows(rule.name)))
            for rules in page.atlas.clauses[edition.code].values()
            for rule in rules
            if rule.name in touched
        ),
    )


def _in_short(rule: Rule) -> str:
    if isinstance(rule.body, Cases) and rule.table is None:
        case = rule.body.cases[0]
        if case.when is None and isinstance(case.then, Formula) and not case.then.names:
            return text(unit_text(to_text(case.then.expression)))
    return "see the table" if rule.table else "see the rule"


def _summary(page: SitePage, pair: PackPair) -> str:
    def row(change: RuleDiff) -> tuple[str, ...]:
        name = change.name
        if page.path in (each.path for each in page.atlas.comparisons) or name in pair.stated:
            shown = page.link(symbol(name), f"{page.path}#{anchor(name)}")
        else:
            shown = page.rule(pair.first, name)
        return shown, text(change.rule.title), text(change.rule.clause), _what(change)

    rows = map(row, pair.diff.changes)
    return table(("Rule", "Meaning", "Clause", "Change"), rows) or "No formula or value differs."


def _what(change: RuleDiff) -> str:
    if len(change.values) == 1 and change.values[0].row is None:
        value = change.values[0]
        return text(unit_text(f"{value.before} → {value.after}"))
    names = (("loses", change.dropped), ("gains", change.gained))
    detail = "; ".join(f"{verb} {', '.join(map(symbol, found))}" for verb, found in names if found)
    return f"{change.kind}: {detail}" if detail else change.kind


def _change(page: SitePage, pair: PackPair, change: RuleDiff) -> str:
    sides = [(p, rule) for p, rule in ((pair.first, change.before), (pair.second, change.after)) if rule]
    places = (page.rule(p, r.name, text(", ".join(filter(None, (p.title, r.clause))))) for p, r in sides)
    checks = (page.rule(pair.second if c in pair.second.rules else pair.first, c) for c in change.checks)
    cells = (
        [text(unit_text(each or "–")) for each in (value.row, value.column, value.before, value.after)]
        for value in change.values
        if value.row is not None
    )
    return blocks(
        heading(change.rule),
        *(definition(pack, rule, pack.title) for pack, rule in sides),
        table(("Row", "Column", "Before", "After"), cells),
        f"- **Change:** {_what(change)}\n- **Stated in:** {'; '.join(places)}\n"
        f"- **Reaches:** {', '.join(checks) or 'no check'}",
    )


def _requirements(pair: PackPair) -> str:
    rows = (
        (text(each.name), *(", ".join(map(symbol, side)) or "none" for side in (each.before, each.after)))
        for each in pair.diff.requirements
    )
    return section(
        "Required checks", table(("Requirement", text(pair.first.title), text(pair.second.title)), rows)
    )
