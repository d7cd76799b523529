import json
import os
import subprocess
import sys
from pathlib import Path

import clausework
import pytest
from clausework.cli import main
from click.testing import CliRunner

OFFICE_PACK = """\
format: 1
pack: office
title: Office rules
extends: en1993-1-1:2005
rules:
  e_0:
    formula: alpha * (lambda_bar - lambda_0) * M_Rk / N_Rk
    source: our handbook
    evidence: primary
"""


@pytest.fixture(autouse=True)
def _in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("COLUMNS", raising=False)


def _write(path, text, changes):
    for old, new in (changes or {}).items():
        assert old in text
        text = text.replace(old, new)
    Path(path).write_text(text, encoding="utf-8")
    return path


@pytest.fixture
def model():
    """Writes an example as model.yaml, with some of its text replaced."""
    return lambda changes=None, name="column-fixed-pinned": _write(
        "model.yaml", clausework.example(name), changes
    )


@pytest.fixture
def pack():
    """Writes the pack `office` as office.yaml, with some of its text replaced."""
    return lambda changes=None: _write("office.yaml", OFFICE_PACK, changes)


@pytest.fixture
def run():
    def run(*arguments, status=0, columns=None):
        environment = {"COLUMNS": columns and str(columns)}
        result = CliRunner().invoke(main, arguments, env=environment, catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    return run


@pytest.fixture
def run_json(run):
    def run_json(*arguments, status=0):
        return json.loads(run(*arguments, "--json", status=status).stdout, parse_constant=pytest.fail)

    return run_json


@pytest.fixture
def python():
    """Runs a new interpreter."""

    def python(*arguments, stdout=subprocess.PIPE, **environment):
        command = [sys.executable, *arguments]
        return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, env=os.environ | environment)

    return python
