"""The command line. Each module here without a leading underscore defines one `command`.

An option's name is that of the API's argument to which it is passed. They import the API inside the
command, so that `--help` does not wait for numpy.
"""

import pkgutil
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any

import click
from click.exceptions import Exit

from ._console import BAD_INPUT, CRASHED, INTERRUPTED, PIPE_CLOSED, discard, tell

_CRASH = "Clausework itself has failed and gives no result. Please report the lines above with the input."


@contextmanager
def _exit_statuses() -> Iterator[None]:
    """click and Python end all of these with 1, which here means that the structure fails."""
    try:
        yield
    except (click.ClickException, Exit):
        raise
    except (KeyboardInterrupt, click.Abort):
        tell("interrupted")
        raise Exit(INTERRUPTED) from None
    except BrokenPipeError:
        discard(sys.stdout)
        raise Exit(PIPE_CLOSED) from None
    except OSError as error:
        tell(": ".join(str(part) for part in (error.filename, error.strerror or error) if part))
        raise Exit(BAD_INPUT) from None
    except Exception as error:
        # Only bad input has `problems`. Its class is not imported here, as the fault may be a failed import.
        problems = getattr(error, "problems", None)
        for line in map(str, problems or (*traceback.format_exc().splitlines(), _CRASH)):
            tell(line)
        raise Exit(BAD_INPUT if problems else CRASHED) from None


class _Commands(click.Group):
    @_exit_statuses()
    def make_context(self, *arguments: Any, **options: Any) -> click.Context:
        return super().make_context(*arguments, **options)

    @_exit_statuses()
    def invoke(self, ctx: click.Context) -> Any:
        return super().invoke(ctx)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="\b\nTo start:\n  clausework examples arch-hingeless > arch.yaml\n  clausework compare arch.yaml",
)
@click.version_option(package_name="clausework", message="clausework %(version)s")
def main() -> None:
    """Check the stability of members, frames and arches against several design codes."""


for _module in pkgutil.iter_modules(__path__):
    if not _module.name.startswith("_"):
        main.add_command(import_module(f".{_module.name}", __name__).command)
