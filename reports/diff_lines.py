"""All that a rule calculates, as lines of text that can be compared."""

from collections.abc import Iterator

from ..engine.language.expressions import to_text
from ..engine.language.rules import Cases, Formula, Iteration, Reduction, Rule, SolverCall, WrittenTable
from .wording import words


def definition_lines(rule: Rule) -> list[str]:
    lines = [f"input {rule.input}"] if rule.input else []
    lines += [f"{words(g.otherwise.fault or '')} unless {_text(g.holds)}" for g in rule.guards]
    lines += _body(rule) if rule.table is None else _table(rule.form, rule.table)
    if rule.check is not None:
        lines.append(f"checks {rule.check.limit_state} by {rule.check.method}")
    lines += [f"decides only if {_text(proviso.when)}" for proviso in rule.decides]
    lines += [f"must pass if {_text(proviso.when)}" for proviso in rule.binds]
    return lines


def _text(formula: Formula) -> str:
    return to_text(formula.expression)


def _table(form: str, table: WrittenTable) -> Iterator[str]:
    columns = f" and {table.columns_by} ({'; '.join(table.columns)})" if table.columns_by else ""
    yield f"{form} by {table.rows_by}{columns}"
    yield from (f"{heading}: {'; '.join(cells)}" for heading, cells in table.rows)


def _body(rule: Rule) -> Iterator[str]:
    match body := rule.body:
        case Cases(cases):
            for case in cases:
                then = _text(case.then) if isinstance(case.then, Formula) else words(case.then.fault or "")
                yield (
                    f"if {_text(case.when)}: {then}" if case.when else "otherwise: " * (len(cases) > 1) + then
                )
        case SolverCall(quantity, arguments):
            yield f"solver {quantity}"
            yield from (f"using {a.name} = {text}" for a in arguments if (text := _text(a.formula)) != a.name)
        case Iteration(start, repeat):
            yield f"start at {_text(start)}, repeat {_text(repeat)}"
        case Reduction():
            extreme = "largest" if body.largest else "smallest"
            if body.criterion is body.value:
                yield f"{extreme} of {_text(body.value)} over the {body.over}"
            else:
                where = f"where {_text(body.criterion)} is {extreme} over the {body.over}"
                yield f"{words(rule.form)} {_text(body.value)} {where}"
            if body.among is not None:
                yield f"among {_text(body.among)}"
            if body.otherwise is not None:
                yield f"otherwise: {_text(body.otherwise)}"
        case _:
            pass
