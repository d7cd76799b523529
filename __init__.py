"""Check the stability of members, frames and arches against several design codes, and see why they differ."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api.alternatives import Alternative, Alternatives, compare_models
    from .api.analyse import Analysis, analyse
    from .api.audit import Audit, Traceability, audit, traceability
    from .api.batch import Batch, batch
    from .api.capacity import Capacity, capacity
    from .api.check import CheckResult, CodeResult, Results, check
    from .api.codes import Code, list_codes
    from .api.compare import Comparison, Difference, RuleChange, compare
    from .api.diff import Diff, diff
    from .api.docs import write_docs
    from .api.eval import evaluate
    from .api.examples import Example, example, list_examples
    from .api.explain import Explanation, explain
    from .api.imperfection import Imperfection, imperfection
    from .api.report import write_report
    from .api.rule_function import RuleFunction, rule_function
    from .api.schema import schema
    from .api.sweep import Sweep, sweep, sweep_rule
    from .files import InputError

    __version__: str

__all__ = [
    "Alternative",
    "Alternatives",
    "Analysis",
    "Audit",
    "Batch",
    "Capacity",
    "CheckResult",
    "Code",
    "CodeResult",
    "Comparison",
    "Diff",
    "Difference",
    "Example",
    "Explanation",
    "Imperfection",
    "InputError",
    "Results",
    "RuleChange",
    "RuleFunction",
    "Sweep",
    "Traceability",
    "analyse",
    "audit",
    "batch",
    "capacity",
    "check",
    "compare",
    "compare_models",
    "diff",
    "evaluate",
    "example",
    "explain",
    "imperfection",
    "list_codes",
    "list_examples",
    "rule_function",
    "schema",
    "sweep",
    "sweep_rule",
    "traceability",
    "write_docs",
    "write_report",
]

# Imported on first use, so that `--help` does not wait for numpy.
_HOMES = {
    ".api.alternatives": ("Alternative", "Alternatives", "compare_models"),
    ".api.analyse": ("Analysis", "analyse"),
    ".api.capacity": ("Capacity", "capacity"),
    ".api.batch": ("Batch", "batch"),
    ".api.check": ("CheckResult", "CodeResult", "Results", "check"),
    ".api.codes": ("Code", "list_codes"),
    ".api.compare": ("Comparison", "Difference", "RuleChange", "compare"),
    ".api.eval": ("evaluate",),
    ".api.examples": ("Example", "example", "list_examples"),
    ".api.explain": ("Explanation", "explain"),
    ".api.rule_function": ("RuleFunction", "rule_function"),
    ".api.imperfection": ("Imperfection", "imperfection"),
    ".api.audit": ("Audit", "Traceability", "audit", "traceability"),
    ".api.diff": ("Diff", "diff"),
    ".api.docs": ("write_docs",),
    ".api.report": ("write_report",),
    ".api.schema": ("schema",),
    ".api.sweep": ("Sweep", "sweep", "sweep_rule"),
    ".files": ("InputError",),
}

# Hidden from type checkers, which would otherwise accept any misspelt name.
if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name == "__version__":
            return import_module("importlib.metadata").version("clausework")
        for home, names in _HOMES.items():
            if name in names:
                return getattr(import_module(home, __name__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
