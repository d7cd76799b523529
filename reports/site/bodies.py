"""What a rule calculates, typeset as one block of HTML on one line."""

from ...engine.language import rules
from ...engine.language.expressions import PRECEDENCE, precedence, renamed
from ...engine.language.parser import parse_formula
from ...engine.language.renaming import names_in_copy
from ...engine.language.rules import NOT_FROM_MODEL, Case, Finding, Formula, Reduction, Rule, WrittenTable
from ...engine.packs.pack import Pack
from ..maths import math, symbol_mathml, to_mathml
from ..wording import words
from .markup import tagged, unit_text

_GUARDS = {"not_required": "Required if", "not_applicable": "Applies if", "out_of_range": "Valid for"}


def definition(pack: Pack, rule: Rule, caption: str = "") -> str:
    lines = [f'<p class="caption">{tagged(caption)}</p>' if caption else "", _input(rule), _body(pack, rule)]
    for guard in rule.guards:
        lead, otherwise = _GUARDS[guard.otherwise.fault or "out_of_range"], tagged(guard.otherwise.text)
        lines.append(_aside(f"<b>{lead}</b> {_math(guard.holds)}<br>Otherwise: {otherwise}"))
    for each in rule.decides:
        lines.append(_aside(f"<b>May decide if</b> {_math(each.when)}<br>Otherwise: {tagged(each.text)}"))
    for each in rule.binds:
        lines.append(_aside(f"<b>Must pass if</b> {_math(each.when)}<br>Because: {tagged(each.text)}"))
    for remark in rule.remarks:
        condition = f" if {_math(remark.when)}" if remark.when else ""
        lines.append(_aside(f"<b>Remark</b>{condition}: {tagged(remark.text)}"))
    return f'<div class="rule">{"".join(lines)}</div>'


def _aside(content: str) -> str:
    return f'<p class="aside">{content}</p>'


def _math(formula: Formula) -> str:
    return math(to_mathml(formula.expression))


def _equation(name: str, formula: Formula) -> str:
    is_condition = precedence(formula.expression) <= PRECEDENCE["in"]
    sign = "<mo>⇔</mo>" if is_condition else "<mo>=</mo>"
    return math(symbol_mathml(name) + sign + to_mathml(formula.expression))


def _input(rule: Rule) -> str:
    own = math(symbol_mathml(rule.name))
    if rule.input == "given":
        origin = "is given by the user"
    elif rule.input not in NOT_FROM_MODEL:
        origin = f"comes from the model, as <code>{tagged(rule.input or '')}</code>"
    else:
        return ""
    return f"<p>{own} {origin}.{' If it is absent:' if rule.body else ''}</p>"


def _body(pack: Pack, rule: Rule) -> str:
    own = math(symbol_mathml(rule.name))
    match rule.body:
        case rules.Cases(cases) if rule.table is not None:
            return _table(pack, rule, rule.table, [case.then for case in cases[:-1]])
        case rules.Interpolation(_, cells) if rule.table is not None:
            return _table(pack, rule, rule.table, list(cells)) + _aside("Interpolated, never extrapolated.")
        case rules.Cases(cases):
            return "".join(_case(rule, case, case is cases[0]) for case in cases)
        case rules.SolverCall(quantity, arguments):
            meaning = tagged(pack.vocabulary.solver[quantity].meaning.replace("`", ""))
            used = ", ".join(
                _math(a.formula)
                if to_mathml(a.formula.expression) == symbol_mathml(a.name)
                else _equation(a.name, a.formula)
                for a in arguments
            )
            return f"<p>{own} comes from the solver: {meaning}.</p>" + _aside(f"With {used}")
        case Reduction() as reduction:
            return _reduction(own, reduction)
        case rules.Iteration(start, repeat):
            settled = f"Repeated until it settles, starting from {_math(start)}"
            return f"<p>{_equation(rule.name, repeat)}</p>{_aside(settled)}"
        case _:
            return ""


def _case(rule: Rule, case: Case, is_first: bool) -> str:
    if isinstance(case.then, Finding):
        outcome = f"<b>{words(case.then.fault or '').capitalize()}:</b> {tagged(case.then.text)}"
    else:
        outcome = _equation(rule.name, case.then)
    condition = "" if is_first else "otherwise"
    if case.when:
        condition = f"{'if' if is_first else 'else if'} {_math(case.when)}"
    remark = _aside(f"<b>Remark</b>: {tagged(case.remark)}") if case.remark else ""
    return f'<div class="case"><span>{outcome}</span><span>{condition}</span>{remark}</div>'


def _reduction(own: str, body: Reduction) -> str:
    extreme, over = "largest" if body.largest else "smallest", tagged(body.over)
    if body.value == body.criterion and not body.fixed_point:
        line = f"{own} is the {extreme} {_math(body.value)} over the {over}"
    elif not body.criterion.names:
        line = f"{own} is {_math(body.value)} at any place in the {over}"
    else:
        line = f"{own} is {_math(body.value)} where {_math(body.criterion)} is {extreme} over the {over}"
    asides = (
        body.fixed_point and "A fixed point: the place is the worst for its own value.",
        body.among and f"Among those with {_math(body.among)}",
        body.otherwise and f"If there is none: {_math(body.otherwise)}",
    )
    return f"<p>{line}</p>" + "".join(_aside(each) for each in asides if each)


def _table(pack: Pack, rule: Rule, table: WrittenTable, cells: list[Formula | Finding | None]) -> str:
    # A copy keeps the headings of its original, in which some names stand for others.
    names = names_in_copy(pack.original(rule), rule)

    def by(formula: str) -> str:
        return math(to_mathml(renamed(parse_formula(formula), names)))

    own, width = math(symbol_mathml(rule.name)), len(table.columns) or 1
    head = f"<tr><th>{by(table.rows_by)}</th><th>{own}</th></tr>"
    if table.columns_by is not None:
        columns = "".join(f"<th>{tagged(unit_text(column))}</th>" for column in table.columns)
        head = (
            f'<tr><th rowspan="2">{by(table.rows_by)}</th>'
            f'<th colspan="{width}">{own} for {by(table.columns_by)}</th></tr><tr>{columns}</tr>'
        )
    shown = [f"<td>{_math(cell) if isinstance(cell, Formula) else '–'}</td>" for cell in cells]
    rows = "".join(
        f"<tr><th>{tagged(unit_text(row))}</th>{''.join(shown[index * width : (index + 1) * width])}</tr>"
        for index, (row, _) in enumerate(table.rows)
    )
    return f'<div class="scroll"><table><thead>{head}</thead><tbody>{rows}</tbody></table></div>'
