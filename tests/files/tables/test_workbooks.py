"""Reading a workbook hides openpyxl's warnings, and leaves everyone else's alone."""

import threading
import warnings
from concurrent.futures import ThreadPoolExecutor, wait

import openpyxl
import pytest
from clausework.files.tables import workbooks
from clausework.files.tables.reading import read_table


@pytest.fixture
def read():
    """Reads a sheet with a formula, and with a date so late that openpyxl warns of it."""
    book = openpyxl.Workbook()
    book.active.append(["N", "day"])
    book.active.append(["=1+1", 1e10])
    book.active["B2"].number_format = "yyyy-mm-dd"
    book.save("t.xlsx")
    with pytest.warns(UserWarning, match="outside the limits for dates"):
        openpyxl.load_workbook("t.xlsx")
    return lambda: read_table("t.xlsx", lambda row: "N" in row).typed


def test_only_the_warnings_of_openpyxl_are_hidden(read, monkeypatch):
    result = workbooks._result

    def warning_result(cell, saved):
        warnings.warn("from elsewhere", stacklevel=1)
        return result(cell, saved)

    monkeypatch.setattr(workbooks, "_result", warning_result)
    with pytest.warns(UserWarning) as caught:
        assert read() == [["=1+1", "#VALUE!"]]
    assert {str(each.message) for each in caught} == {"from elsewhere"}


def test_two_threads_leave_the_filters_as_they_were(read, monkeypatch):
    """The first to start ends first, which is the order in which they would restore each other's filters."""
    before, result = list(warnings.filters), workbooks._result
    first_inside, second_inside = threading.Event(), threading.Event()

    def waiting_result(cell, saved):
        if not first_inside.is_set():
            first_inside.set()
            second_inside.wait(0.5)
        elif threading.current_thread() is threading.main_thread():
            second_inside.set()
            wait([first], 0.5)
        return result(cell, saved)

    monkeypatch.setattr(workbooks, "_result", waiting_result)
    with ThreadPoolExecutor(1) as pool:
        first = pool.submit(read)
        assert first_inside.wait(60)
        assert read() == first.result() == [["=1+1", "#VALUE!"]]
    assert warnings.filters == before
