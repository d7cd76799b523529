"""The limit on BLAS threads, as seen from inside the solvers."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from frames import Sideways, column
from threadpoolctl import ThreadpoolController
from validation.cases.large import large

POOLS = ThreadpoolController().select(user_api="blas")


def threads():
    return {pool["num_threads"] for pool in POOLS.info()}


@pytest.fixture
def seen():
    """Collects what the solvers see while two threads are allowed. Who sets a limit owns it until it ends."""
    with ThreadPoolExecutor(1) as passing:
        limit = passing.submit(POOLS.limit, limits=2).result()
    before, found = threads(), set()
    yield found
    after = threads()
    with ThreadPoolExecutor(1) as passing:
        passing.submit(limit.restore_original_limits).result()
    assert after == before


def watched(seen):
    def taper(s):
        seen.update(threads())
        return 1 + 0 * s, 1 + 0 * s

    return column(1e4, taper=taper).line(0, q=(50, 0))


def sideways(seen):
    def section(bar, s):
        seen.update(threads())
        return 1e5, 1e4, 1e3, 0.1

    return Sideways(column(1e4), section).forks().analysis()


SOLVERS = {
    "second order": lambda seen: watched(seen).analysis().second_order(),
    "buckling": lambda seen: watched(seen).analysis().buckling(),
    "large": lambda seen: large(watched(seen)).equilibrium(),
    "path": lambda seen: large(watched(seen)).path(up_to=2),
    "lateral": lambda seen: sideways(seen).spectrum("all", 2),
}


@pytest.mark.parametrize("name", SOLVERS)
def test_each_solver_runs_on_one_thread(seen, name):
    SOLVERS[name](seen)
    assert seen == {1}


def test_the_limit_holds_and_is_lifted_when_python_threads_solve_at_once(seen):
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(lambda solver: solver(seen), 2 * list(SOLVERS.values())))
    assert seen == {1}
