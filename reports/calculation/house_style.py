"""Drawing with our own Matplotlib settings, whatever the user's are, and without disturbing theirs."""

import signal
import threading
import warnings
from collections.abc import Callable
from functools import wraps
from inspect import unwrap
from typing import Any, ParamSpec

from matplotlib import style

FONT = 7.5
_SETTINGS = {
    "svg.fonttype": "none",
    "svg.hashsalt": "clausework",  # or the ids are random
    "text.parse_math": False,
    "font.size": FONT,
    "font.sans-serif": ["DejaVu Sans", "Verdana", "Arial"],
}
_IDLE_SECONDS = 60
_Arguments = ParamSpec("_Arguments")


def in_house_style(draw: Callable[_Arguments, bytes]) -> Callable[_Arguments, bytes]:
    """Matplotlib has one set of settings for all threads. So beside other threads, a second process draws."""

    @wraps(draw)
    def styled(*arguments: _Arguments.args, **options: _Arguments.kwargs) -> bytes:
        if threading.active_count() == 1:
            return _draw(styled, arguments, options)
        from loky import get_reusable_executor

        worker = get_reusable_executor(
            1, timeout=_IDLE_SECONDS, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN)
        )
        return worker.submit(_draw, styled, arguments, options).result()

    return styled


def _draw(styled: Callable[..., bytes], arguments: tuple[Any, ...], options: dict[str, Any]) -> bytes:
    with style.context(["default", _SETTINGS]), warnings.catch_warnings():
        # The text stays text, so the reader's fonts supply what ours lacks.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        return unwrap(styled)(*arguments, **options)
