"""Results that are kept on their object, so that they are released with it."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

import numpy as np

_Method = TypeVar("_Method", bound=Callable[..., Any])


def cached_method(method: _Method) -> _Method:
    """Arguments are given by position, and arrays count by their content."""

    @wraps(method)
    def cached(self: object, *arguments: object) -> object:
        key = (method, *(each.tobytes() if isinstance(each, np.ndarray) else each for each in arguments))
        if key not in (known := vars(self).setdefault("_cached", {})):
            known[key] = method(self, *arguments)
        return known[key]

    return cast(_Method, cached)
