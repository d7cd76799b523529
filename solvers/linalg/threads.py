"""Keeps BLAS to one thread while a solver runs.

The matrices are thin, and NumPy and SciPy each bring a pool of threads that spin against the other's. On two
cores that made an analysis half as slow again, at twice the CPU time.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from threading import RLock

from threadpoolctl import ThreadpoolController

_pools = cache(ThreadpoolController)  # sees only what is loaded, so it is made on first use, after SciPy
_turn = RLock()


@contextmanager
def one_thread() -> Iterator[None]:
    """A limit may hold for the whole process, and only its own thread can lift it. So threads take turns.

    Enter this before any `cached_property` of a solver: on Python 3.11 those hold a lock of their own.
    """
    with _turn, _pools().limit(limits=1, user_api="blas"):
        yield
