"""The page of a clause, and the section of each rule on it."""

from collections.abc import Iterator, Sequence

from ...engine.language.kinds import BOOLEAN
from ...engine.language.rules import FAULTS_GRAVEST_FIRST, Rule
from ...engine.packs.pack import Pack
from ..wording import words
from .atlas import SitePage, anchor
from .bodies import definition
from .curves import curves
from .graphs import dependencies
from .markup import blocks, section, symbol, table, text, unit_text, web_link

CHANGES = {"formula": "another formula", "value": "other values"}


def clause_page(page: SitePage, pack: Pack, clause: str, rules: Sequence[Rule]) -> str:
    graph, left_out = dependencies(rules), pack.not_covered.get(clause)
    others = _others(page, pack, rules)
    return blocks(
        "# " + text(" – ".join(filter(None, (clause, clause_title(pack, rules))))),
        f"{page.link('All rules', 'index.md')} › {page.pack(pack)} › {text(clause)}",
        f"**Not covered:** {text(left_out)}" if left_out else "",
        *(rule_section(page, pack, rule, _counterparts(page, pack, rule)) for rule in rules),
        section("Symbols", symbols(page, pack, rules)),
        section(
            "Dependencies",
            page.picture("Dependency graph", graph) if graph else "",
            "An arrow runs from a value to the rule that uses it. Dashed boxes belong to other clauses.",
        ),
        section("Other editions", table(("Edition", "Counterpart", "Differs in"), others)),
    )


def clause_title(pack: Pack, rules: Sequence[Rule]) -> str:
    """The title of the oldest file that has this clause for its subject."""
    for layer in pack.layers:
        for document in layer.documents[1:]:
            for rule in rules:
                statement = layer.written_rules.get(rule.name)
                if statement is None or statement.location.file != document.name:
                    continue
                if statement.defaults.clause and "clause" not in statement.fields:
                    return str(document.data.get("title", "")) if isinstance(document.data, dict) else ""
    return rules[0].title if len(rules) == 1 else ""


def heading(rule: Rule) -> str:
    return f'## <a id="{anchor(rule.name)}"></a>{text(rule.title)} `{rule.name}`'


def rule_section(page: SitePage, pack: Pack, rule: Rule, more: Sequence[str] = (), before: str = "") -> str:
    plot = curves(pack, rule)
    facts = [*_facts(page, pack, rule), *more]
    return blocks(
        heading(rule),
        before,
        definition(pack, rule, pack.title if before else ""),
        f"**Note.** {text(rule.note)}" if rule.note else "",
        page.picture(f"Plot of {text(rule.name)}", plot) if plot else "",
        "\n".join(f"- {fact}" for fact in facts if fact),
        table(("Example", "Result", "Source"), _examples(pack, rule)),
    )


def unit_of(rule: Rule) -> str:
    if rule.choices:
        return text(", ".join(rule.choices))
    return "true or false" if rule.kind == BOOLEAN else text(unit_text(rule.unit or "–"))


def symbols(page: SitePage, pack: Pack, rules: Sequence[Rule]) -> str:
    names = {name for rule in rules for name in (rule.name, *rule.uses)}
    found = (pack.rules[name] for name in sorted(names, key=lambda name: (name.casefold(), name)))
    return table(
        ("Symbol", "Meaning", "Unit or values", "Clause"),
        ((page.rule(pack, r.name), text(r.title), unit_of(r), text(r.clause)) for r in found),
    )


def citation(pack: Pack, source: str) -> str:
    key, comma, place = source.partition(",")
    entry = pack.sources.get(key.strip())
    if entry is None:
        return text(source)
    authors = f"{text(entry.authors)}: " if entry.authors else ""
    return f"{authors}{web_link(text(entry.title), entry.url)}{comma} {text(place)}".rstrip()


def _facts(page: SitePage, pack: Pack, rule: Rule) -> Iterator[str]:
    if rule.check:
        yield f"**Check:** {text(words(rule.check.limit_state))}, by the method {text(rule.check.method)}"
    stated = [
        f"**Equation or table:** {text(rule.equation)}" if rule.equation else "",
        f"**Unit:** {unit_of(rule)}" if rule.unit else "",
        f"**Values:** {unit_of(rule)}" if rule.choices else "",
        "**Nationally determined**" if rule.national else "",
        f"**Evidence:** {rule.evidence}" if rule.evidence else "",
    ]
    yield " · ".join(filter(None, stated))
    if rule.source:
        yield f"**Source:** {citation(pack, rule.source)}"
    users = page.atlas.users(pack, rule.name)
    related = [
        f"**Follows:** {page.rule(pack, rule.copy_of)}" if rule.copy_of else "",
        f"**Uses:** {page.rules(pack, rule.uses)}" if rule.uses else "",
        f"**Used by:** {page.rules(pack, users)}" if users else "",
    ]
    yield " · ".join(filter(None, related))


def _examples(pack: Pack, rule: Rule) -> Iterator[tuple[str, str, str]]:
    def value(written: str) -> str:
        return text(unit_text(written)).replace(" ", "\N{NO-BREAK SPACE}")

    for example in rule.examples:
        given = ", ".join(
            f"{symbol(name)}\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}{value(v)}" for name, v in example.given
        )
        expect = words(example.expect) if example.expect in FAULTS_GRAVEST_FIRST else example.expect
        yield given or "–", value(expect), text(example.source) or "–"


def _counterparts(page: SitePage, pack: Pack, rule: Rule) -> list[str]:
    differs, absent = [], []
    for each in (*page.atlas.relatives(pack), *page.atlas.annexes_of(pack)):
        if (change := each.changes.get(rule.name)) is None:
            continue
        other = each.other(pack)
        if rule.name in other.rules:
            differs.append(f"{page.rule(other, rule.name, text(other.title))} ({CHANGES[change.kind]})")
        else:
            absent.append(page.link(text(other.title), each.path))
    leads = {"Differs in": differs, "Not in": absent}
    return [f"**{lead}:** {'; '.join(found)}" for lead, found in leads.items() if found]


def _others(page: SitePage, pack: Pack, rules: Sequence[Rule]) -> Iterator[tuple[str, str, str]]:
    for each in page.atlas.relatives(pack):
        other = each.other(pack)
        clauses = dict.fromkeys(other.rules[rule.name].clause for rule in rules if rule.name in other.rules)
        there = (name for name in each.changes if name in other.rules and name not in pack.rules)
        changed = [rule.name for rule in rules if rule.name in each.changes]
        changed += [name for name in there if other.rules[name].clause in clauses]
        yield (
            page.pack(other),
            ", ".join(page.clause(other, clause) for clause in clauses) or "none",
            page.link(", ".join(map(symbol, changed)), each.path) if changed else "no rule of this clause",
        )
