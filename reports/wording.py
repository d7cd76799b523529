"""Words and numbers that several reports share."""

from collections.abc import Iterable

from ..checks.results import CheckResult, CodeChecks
from ..checks.results import show_utilisation as utilisation


def words(name: str) -> str:
    return name.replace("_", " ")


def outcome(check: CheckResult) -> str:
    """The utilisation, or the status if there is none."""
    return words(check.status) if check.utilisation is None else utilisation(check.utilisation)


def check_name(check: CheckResult) -> str:
    return f"{check.method} ({words(check.limit_state)})"


def listed(names: Iterable[str], most: int | None = None) -> str:
    """Such as `a, b and c` or `a, b and 4 more`."""
    items = list(dict.fromkeys(names))
    if most is not None and len(items) > most + 1:
        items = [*items[:most], f"{len(items) - most} more"]
    return " and ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))


def overridden(results: Iterable[CodeChecks]) -> str:
    """The rules whose values the model sets; empty if there are none."""
    return listed(
        sorted({name for result in results for check in result.checks for name in check.overridden})
    )


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
