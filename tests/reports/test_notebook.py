"""Jupyter shows whatever `_repr_html_` returns."""

import clausework
import pytest

TITLE = "<script>alert(1)</script> *Арка*"


@pytest.fixture
def column(tmp_path):
    lines = clausework.example("column-fixed-pinned").splitlines()
    lines[1] = f"title: '{TITLE}'"
    path = tmp_path / "column.yaml"
    path.write_text("\n".join(lines), "utf-8")
    return path


@pytest.mark.parametrize(
    ("function", "tag", "published"),
    [
        (clausework.check, "<table", "0.734"),
        (clausework.compare, "<table", "17.65"),
        (clausework.analyse, "<table", "1.303"),
        (clausework.explain, "<mfrac", "484.2"),
    ],
)
def test_results_display_as_tables_and_formulas(column, function, tag, published):
    html = function(column)._repr_html_()
    assert tag in html
    assert published in html
    assert "&lt;script&gt;alert(1)&lt;/script&gt; *Арка*" in html
    assert "<script" not in html


def test_one_code_and_one_rule_display_too(column):
    assert "0.734" in clausework.check(column).codes[1]._repr_html_()
    chi = clausework.evaluate("en1993-1-1:2005", "chi", {"curve": "b", "lambda_bar": 1.484})
    assert "<msqrt" in chi._repr_html_()
