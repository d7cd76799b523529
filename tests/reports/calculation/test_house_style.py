"""Figures drawn beside other threads."""

from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

import clausework
import matplotlib
import pytest

CODE = "en1993-1-1:2005"


def test_reports_in_two_threads_leave_each_other_and_the_users_settings_alone(model, python):
    assert python("-m", "clausework", "report", model(), "--code", CODE, "-o", "alone.html").returncode == 0
    seen = set()
    with matplotlib.rc_context({"font.size": 30}), ThreadPoolExecutor() as pool:
        reports = [pool.submit(clausework.write_report, "model.yaml", f"{name}.html", CODE) for name in "ab"]
        while wait(reports, timeout=0.001).not_done:
            seen.add((matplotlib.rcParams["font.size"], matplotlib.rcParams["svg.hashsalt"]))
    assert [report.result().verdict for report in reports] == ["pass", "pass"]
    assert seen == {(30, None)}
    assert Path("a.html").read_bytes() == Path("b.html").read_bytes() == Path("alone.html").read_bytes()


def test_a_plot_that_cannot_be_drawn_in_a_thread_says_why():
    found = clausework.sweep_rule("curve", {"curve": "a,b"}, CODE)
    with (
        ThreadPoolExecutor() as pool,
        pytest.raises(clausework.InputError, match="only numbers can be plotted"),
    ):
        pool.submit(found.write_plot, "curves.svg").result()
