"""The program as a process, and users' text on a terminal."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from clausework.checks.calculation import Calculation

COMMANDS = ["check", "compare", "explain", "analyse"]
TITLE = "IPE 500 column, fixed base, pinned top, buckling about z-z at N_Ed = N_b,Rd"


@pytest.mark.parametrize("command", COMMANDS)
def test_users_text_stays_text(run, model, command):
    path = model({TITLE: r'"[bold]a[/x] {0} \e[2J\u202e\nPASS"', "  column:": r'  "c\a\x9b":'})
    text = run(command, path).output
    assert r"[bold]a[/x] {0} \x1b[2J\u202e PASS" in text
    assert not re.search("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e]", text)


def test_a_packs_text_stays_text(run, pack):
    pack({"Office rules": r'"\e[31mRed"', "    source:": '    title: "\\e[1mBow"\n    source:'})
    assert r"\x1b[31mRed" in run("codes", "--rules", "office.yaml").stdout
    given = ["alpha=0.34", "lambda_bar=1", "M_Rk=1 kNm", "N_Rk=1 kN"]
    assert r"\x1b[1mBow" in run("eval", "office", "e_0", *given, "--rules", "office.yaml").stdout


def test_a_message_stays_text(run, model):
    assert r"\x1b[2J" in run("check", model({"to: top": r'to: "\e[2J"'}), status=2).stderr


@pytest.mark.parametrize(("encoding", "expected"), [("ascii", "Stutze"), ("cp1252", "Stütze")])
def test_a_console_with_few_characters(python, model, encoding, expected):
    path = model({TITLE: "Stütze λ 柱"})
    result = python("-m", "clausework", "explain", path, PYTHONIOENCODING=encoding)
    assert (result.returncode, result.stderr) == (0, b"")
    assert result.stdout.decode(encoding).startswith(expected + r" \u03bb \u67f1")


def test_a_closed_pipe_is_quiet_and_keeps_the_status(python, model):
    reader, writer = os.pipe()
    os.close(reader)
    result = python("-m", "clausework", "check", model({"out_of_plane: held\n": ""}), stdout=writer)
    os.close(writer)
    assert (result.returncode, result.stderr) == (3, b"")


def test_a_mistake_gives_no_traceback(python):
    result = python("-m", "clausework", "compare", "absent.yaml")
    assert (result.returncode, result.stderr.strip()) == (2, b"absent.yaml: no such file")


@pytest.mark.parametrize("arguments", [["--help"], ["compare", "--help"], ["--version"]])
def test_help_imports_nothing_heavy(python, arguments):
    result = python("-X", "importtime", "-m", "clausework", *arguments)
    assert result.returncode == 0 and b"clausework" in result.stdout
    assert not re.search(rb"\b(numpy|scipy|pint|pydantic|yaml)\b", result.stderr)


@pytest.mark.parametrize("arguments", [["--help"], ["check", "--help"], ["--version"]])
def test_a_closed_pipe_under_the_help_is_quiet_and_no_failure(python, arguments):
    reader, writer = os.pipe()
    os.close(reader)
    result = python("-m", "clausework", *arguments, stdout=writer)
    os.close(writer)
    assert (result.returncode, result.stderr) == (141, b"")


@pytest.mark.parametrize("command", [*COMMANDS, "capacity"])
@pytest.mark.parametrize(
    ("error", "status", "said"),
    [
        (KeyboardInterrupt(), 130, "interrupted"),
        (ZeroDivisionError("\x1b[2J"), 70, r"ZeroDivisionError: \x1b[2J"),
        (MemoryError(), 70, "Clausework itself has failed"),
    ],
)
def test_no_mishap_reads_as_a_failing_structure(run, model, monkeypatch, command, error, status, said):
    def mishap(*_, **__):
        raise error

    monkeypatch.setattr(Calculation, "__init__", mishap)
    result = run(command, model(), status=status)
    assert said in result.stderr and not result.stdout


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs a named pipe")
def test_ctrl_c_ends_the_process_with_130():
    os.mkfifo("pipe")
    script = """
import signal, clausework.__main__
signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job inherits 'ignore'
clausework.check = lambda *_, **__: open("pipe").read()
clausework.__main__.run()
"""
    command = [sys.executable, "-c", script, "check", "model.yaml"]
    # The pipe opens only once the command is running, and waits on it.
    with subprocess.Popen(command, stderr=subprocess.PIPE) as process, Path("pipe").open("wb"):
        process.send_signal(signal.SIGINT)
        assert (process.wait(), process.stderr.read()) == (130, b"interrupted\n")
