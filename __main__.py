"""The `clausework` program. docs/performance.md has what each of its three settings saves."""

import gc
import sys

from .cli import main


def run() -> None:
    # Imports and rules make many objects that never die, so searching them for cycles is wasted.
    gc.set_threshold(500_000)
    # pint imports Dask wherever that is installed. None hides a module; `sweep --scheduler` brings it back.
    sys.modules.setdefault("dask", None)  # pyright: ignore[reportArgumentType]
    try:
        main(prog_name="clausework")
    finally:
        gc.freeze()  # which skips the last search, at exit


if __name__ == "__main__":
    run()
