"""Each fault gets its file, line and cause, and exit status 2. `run` lets no traceback through."""

import re
from pathlib import Path

import pytest

FORMULA = "alpha * (lambda_bar - lambda_0) * M_Rk / N_Rk"


def assert_refused(result, file, lines_with, cause):
    found = re.search(rf"^{file}:(\d+): .*{cause}", result.stderr, re.MULTILINE)
    assert found, result.stderr
    line = Path(file).read_text(encoding="utf-8").splitlines()[int(found[1]) - 1]
    assert re.search(lines_with, line)
    assert result.stdout == ""


@pytest.mark.parametrize("command", ["check", "compare", "explain", "analyse"])
@pytest.mark.parametrize(
    ("changes", "line", "cause"),
    [
        pytest.param({"115.52 cm2": "115.52 cm"}, "115.52", "expected an area", id="wrong dimension"),
        pytest.param({"115.52 cm2": "115.52"}, "115.52", "has no unit", id="missing unit"),
        pytest.param({"curve_z": "curv_z"}, "curv_z", "Did you mean 'curve_z'", id="unknown key"),
        pytest.param(
            {"class: 3": "class: 3\n    class: 2"}, "class: 2", "twice|duplicate", id="duplicate key"
        ),
        pytest.param({"to: top": "to: tip"}, "tip", "node 'tip'", id="unknown node"),
        pytest.param({"[0 m, 12 m]": "[0 m, 0 m]"}, "column:", "length", id="zero length"),
        pytest.param({"2142 cm4": "-2142 cm4"}, "-2142", "positive|greater", id="negative stiffness"),
        pytest.param(
            {"base: fixed": "base: pinned", "  top: {fix: [x]}\n": ""},
            "top|base",
            "mechanism",
            id="mechanism",
        ),
    ],
)
def test_a_faulty_model(run, model, command, changes, line, cause):
    assert_refused(run(command, model(changes), status=2), "model.yaml", line, f"(?:{cause})")


@pytest.mark.parametrize(
    ("formula", "line", "cause"),
    [
        pytest.param("M_Rk", "formula|e_0", "moment", id="wrong dimension"),
        pytest.param("eta_0", "formula|e_0", "cycle", id="cycle"),
        pytest.param("open('made', 'w')", "formula", "open", id="Python function"),
        pytest.param("__import__('pathlib').Path('made').touch()", "formula", "e_0", id="Python import"),
    ],
)
def test_a_faulty_pack(run, model, pack, formula, line, cause):
    result = run("compare", model(), "--rules", pack({FORMULA: formula}), "--code", "office", status=2)
    assert_refused(result, "office.yaml", line, cause)
    assert not Path("made").exists()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["check", "absent.yaml"], "absent.yaml: no such file"),
        (["check", "."], "folder"),
        (["check", "model.yaml", "--code", "en1993-1-1:2050"], "Did you mean"),
        (["check", "model.yaml", "--method", "eigen"], "Did you mean 'eigenmode'"),
        (["check", "model.yaml", "--rules", "absent"], "absent"),
        (["explain", "model.yaml", "gama_M1"], "Did you mean 'gamma_M1'"),
        (["explain", "model.yaml", "--member", "colum"], "Did you mean 'column'"),
        (["examples", "arch-hingless"], "Did you mean 'arch-hingeless'"),
        (["examples", "../pyproject"], "no example"),
    ],
)
def test_a_faulty_argument(run, model, arguments, cause):
    model()
    assert cause in run(*arguments, status=2).stderr
