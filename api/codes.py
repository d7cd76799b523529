"""The installed codes."""

from dataclasses import dataclass
from typing import Any

from ..engine.language.rules import EVIDENCE_WEAKEST_FIRST
from ..engine.packs.pack import Pack
from ..reports.documents import document
from ..reports.layout import Page
from .arguments import FilePaths, catalogue_with
from .printable import Printable


@dataclass(frozen=True)
class Code:
    code: str
    title: str
    description: str
    extends: str | None
    methods: dict[str, tuple[str, ...]]  # by limit state, in the order in which they decide
    evidence: dict[str, int]  # how many rules have each
    not_covered: dict[str, str]  # by clause


class Codes(Printable, tuple[Code, ...]):
    def to_dict(self) -> dict[str, Any]:
        return document(codes=self)

    def _add_to(self, page: Page) -> None:
        details = {code.code: _details(code) for code in self}
        for code in self:
            edition, plus, _ = code.code.partition("+")
            # An annex repeats nothing that its edition has said, but for the count of its rules.
            said = {f"extends {edition}", *details.get(edition, ())} - {_rule_count(code)} if plus else ()
            page.gap()
            page.line(f"{code.code}  {code.title}")
            page.line(code.description, 2)
            for line in details[code.code]:
                if line not in said:
                    page.line(line, 2)


def _rule_count(code: Code) -> str:
    return f"rules: {', '.join(f'{n} {level}' for level, n in code.evidence.items() if n)}"


def _details(code: Code) -> list[str]:
    lines = [f"extends {code.extends}"] if code.extends else []
    lines += [f"{state.replace('_', ' ')}: {', '.join(methods)}" for state, methods in code.methods.items()]
    lines.append(_rule_count(code))
    if code.not_covered:
        lines.append(f"not covered: {', '.join(code.not_covered)}")
    return lines


def list_codes(rules: FilePaths = ()) -> Codes:
    """Every pack and annex, with those under `rules`. Each is loaded, so a faulty one raises InputError."""
    catalogue = catalogue_with(rules)
    return Codes(_describe(catalogue.load(code, catalogue.location(code))) for code in catalogue.codes)


def _describe(pack: Pack) -> Code:
    methods: dict[str, tuple[str, ...]] = {}
    for requirement in pack.requires.values():
        for check in filter(None, (pack.rules[name].check for name in requirement.checks)):
            if not check.quiet:
                methods[check.limit_state] = (*methods.get(check.limit_state, ()), check.method)
    levels = [rule.evidence for rule in pack.rules.values() if rule.copy_of is None]
    header = pack.layers[-1].header
    return Code(
        code=pack.code,
        title=pack.title,
        description=header.description or "",
        extends=pack.code.partition("+")[0] if "+" in pack.code else header.extends,
        methods=methods,
        evidence={level: levels.count(level) for level in reversed(EVIDENCE_WEAKEST_FIRST)},
        not_covered=dict(pack.not_covered),
    )
