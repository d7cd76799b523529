"""Results as HTML for Jupyter, built from the same blocks as the calculation report."""

from collections.abc import Callable, Iterable, Sequence

from ..checks.explain.derivation import Derivation
from ..checks.explain.differences import ResultGap
from ..checks.results import CodeChecks
from ..engine.packs.pack import Pack
from .calculation.blocks import Block, Heading
from .calculation.derivations import Derivations
from .calculation.html import html_fragment
from .calculation.recorder import Recorder
from .calculation.results import comparison_blocks, verdict_blocks
from .layout import Page

_DEPTH = 2


def _titled(title: str, blocks: Iterable[Block]) -> str:
    return html_fragment([*([Heading(title, 2)] if title else []), *blocks])


def verdicts_html(title: str, results: Sequence[CodeChecks]) -> str:
    return _titled(title, verdict_blocks(results))


def comparison_html(title: str, results: Sequence[CodeChecks], differences: Sequence[ResultGap]) -> str:
    return _titled(title, comparison_blocks(results, differences))


def derivations_html(title: str, derivations: Iterable[tuple[Derivation, Pack]]) -> str:
    blocks: list[Block] = []
    for derivation, pack in derivations:
        blocks += [Heading(derivation.code, 3), *Derivations(linked=False).blocks(derivation, pack, _DEPTH)]
    return _titled(title, blocks)


def page_html(title: str, command: str, add: Callable[[Page], None], level: int = 2) -> str:
    """What `add` would write for the terminal."""
    add(page := Recorder(command, level=level))
    return _titled(title, page.blocks)
