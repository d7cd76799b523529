import os
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import clausework
import pytest
from clausework.checks.sweep import job, of_model, workers
from clausework.files import parse_yaml
from clausework.model.input.variants import with_values
from models import DRAFT, EN_2005

LOAD = "loads.design[1].F_z"
RESISTANCE = 484.173e3  # Baláž et al., example 2b

TABLE_PACK = """\
format: 1
pack: office
extends: en1993-1-1:2005
rules:
  alpha: {table: {rows_by: curve, file: alpha.csv}}
"""


@pytest.fixture
def done_here(monkeypatch):
    """Runs cases in this process, and lists them."""
    done = []

    def here(work, cases, jobs):
        for index, case in cases.items():
            done.append(case)
            yield index, work(case)

    monkeypatch.setattr(of_model, "on_this_machine", here)
    return done


@pytest.fixture
def office():
    folder = Path("rules")
    folder.mkdir()
    (folder / "office.yaml").write_text(TABLE_PACK, encoding="utf-8")
    (folder / "alpha.csv").write_text("curve,alpha\nb,0.34\n", encoding="utf-8")
    return folder


def results(found, quantity="utilisation", code=EN_2005):
    return [case["results"][code][quantity] for case in found.cases]


def test_paths():
    text = """{materials: {s: S235}, nodes: {A.1: [0 m, 1 m]}, members: {a: &a {rise: 1 m}, b: *a},
               loads: {G: [{q_z: 1}, {q_z: 2}], Q: [{q_z: 3}]}}"""
    paths = ("materials.s.f_y", "nodes.A.1.z", "members.b.rise", "loads.G[2].q_z", "loads.Q.q_z", "set.x")
    assert with_values(parse_yaml(text, "m"), dict.fromkeys(paths, "new")).data == {
        "materials": {"s": {"grade": "S235", "f_y": "new"}},
        "nodes": {"A.1": ["0 m", "new"]},
        "members": {"a": {"rise": "1 m"}, "b": {"rise": "new"}},
        "loads": {"G": [{"q_z": "1"}, {"q_z": "new"}], "Q": [{"q_z": "new"}]},
        "set": {"x": "new"},
    }


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["members.colum.L_cr=1 m"], "Did you mean 'column'"),
        (["members.column.Lcr=1 m"], "Did you mean 'L_cr'"),
        (["sections.ipe50=IPE 300"], "Did you mean 'ipe500'"),
        (["loads.design[2].F_z=1 kN"], "[1] to [1]"),
        ([f"{LOAD}=1, 2 m"], "expected a force"),
        (["set.gamma_M1=1", "--code", "en1993"], "there is no code"),
        (["nodes.top.z=1 m", "nodes.top[2]=2 m"], "varied already"),
        (["codes=van-erp"], "--code"),
        (["set.gamma_M1=1", "--journal", "model.yaml"], "no journal of a sweep"),
    ],
)
def test_a_fault_that_all_cases_share_stops_the_sweep(run, model, done_here, arguments, cause):
    assert cause in run("sweep", model(), *arguments, status=2).stderr
    assert not done_here


def test_the_command(run, run_json, model, done_here):
    arguments = ("sweep", model(), f"{LOAD}=-484.173, -700 kN", "sections.ipe500.class=3, 7")
    result = run(*arguments, "--plot", "plot.svg")
    assert "4 of 4 cases" in result.stderr and "bad input" in result.stdout
    assert f"is 0.266 at {LOAD} = -484.173 kN, sections.ipe500.class = 3" in result.stdout
    at_resistance, bad, unstable, _ = run_json(*arguments)["cases"]
    assert len(done_here) == 4
    assert at_resistance["results"][DRAFT]["utilisation"] == pytest.approx(0.734, abs=5e-4)
    assert "model.yaml:" in bad["reasons"][DRAFT]
    assert unstable["results"][DRAFT]["verdict"] == "fail" and "unstable" in unstable["reasons"][DRAFT]


def test_a_value_without_effect_is_noted(model, done_here):
    found = clausework.sweep(model(), {"set.f_y": "235 MPa", "set.bow_plastic": 0.01}, EN_2005)
    assert found.notes == (f"set: bow_plastic enters no result of {EN_2005}",)


def test_it_resumes_after_an_interruption_and_a_torn_line(model, done_here):
    def interrupt(done, count):
        if done == 2:
            raise KeyboardInterrupt

    def sweep(**options):
        vary = {LOAD: "-100, -200, -300 kN"}
        return clausework.sweep(model(), vary, EN_2005, methods="equivalent_member", journal="j", **options)

    with pytest.raises(KeyboardInterrupt):
        sweep(progress=interrupt)
    Path("j").write_bytes(Path("j").read_bytes()[:-20])
    for _ in range(2):
        assert results(sweep()) == pytest.approx([N * 1e5 / RESISTANCE for N in (1, 2, 3)], rel=1e-3)
    assert [case[LOAD] for case in done_here] == ["-100 kN", "-200 kN", "-200 kN", "-300 kN"]


def test_a_stale_result_is_never_reused(model, office, done_here, monkeypatch):
    def runs(path, **options):
        done_here.clear()
        clausework.sweep(path, {LOAD: "-100 kN"}, "office", rules=office, journal="j", **options)
        return bool(done_here)

    assert runs(model())
    (office / "results.csv").write_text("no part of a pack", encoding="utf-8")
    assert not runs(model())
    assert runs(model({"12 m": "11 m"}))
    assert runs(model(), methods="bow")
    (office / "alpha.csv").write_text("curve,alpha\nb,0.49\n", encoding="utf-8")
    assert runs(model())
    monkeypatch.setattr(of_model, "program_digest", lambda: "a later release")
    assert runs(model())


def test_a_case_that_raises_is_tried_again_next_time(model, done_here, monkeypatch):
    monkeypatch.setattr(job, "_summary", lambda _: 1 / 0)
    for _ in range(2):
        found = clausework.sweep(model(), {LOAD: "-1 kN"}, EN_2005, journal="j")
    assert results(found, "verdict") == ["error"] and "ZeroDivisionError" in str(found)
    assert len(done_here) == 2


def test_a_case_that_kills_its_worker_spares_the_others():
    def work(case):
        return os._exit(1) if case == "fatal" else {"threads": os.environ["OPENBLAS_NUM_THREADS"]}

    found = dict(workers.on_this_machine(work, dict(enumerate(["a", "fatal", "b", "c"])), 2))
    assert found == {1: None} | {index: {"threads": "1"} for index in (0, 2, 3)}


def test_a_script_needs_no_main_guard(model, python):
    call = f"clausework.sweep({model()!r}, {{'set.gamma_M1': 1.1}}, jobs=1)"
    script = f"import clausework\nprint('start')\nprint(round({call}.differences[0]['difference'], 3))"
    Path("script.py").write_text(script, encoding="utf-8")
    result = python("script.py")
    assert (result.stdout.split(), result.stderr) == ([b"start", b"0.266"], b"")


def test_on_a_cluster_that_loses_a_worker(model, office):
    from distributed import LocalCluster

    # Without a dashboard Dask still serves its health page, so that too is kept to this machine.
    with LocalCluster(
        n_workers=1,
        threads_per_worker=1,
        processes=False,
        protocol="tcp://",
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
        silence_logs=100,
    ) as cluster:
        address = cluster.scheduler_address
        command = [sys.executable, "-m", "distributed.cli.dask_worker", address, "--name", "doomed"]
        command += ["--no-nanny", "--nthreads", "1", "--host", "127.0.0.1"]
        command += ["--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        doomed, lost = subprocess.Popen(command, stderr=subprocess.DEVNULL), []

        def disturb(done, count):
            if done == 0:
                shutil.rmtree(office)
                Path("model.yaml").unlink()
            if done == 1:
                (worker,) = [each for each in cluster.scheduler.workers.values() if each.name == "doomed"]
                lost.append(len(worker.processing))
                doomed.kill()

        loads = [f"-{N}00 kN" for N in range(1, 7)]
        options = {"rules": office, "methods": "equivalent_member", "progress": disturb}
        try:
            cluster.wait_for_workers(2, timeout=60)
            found = clausework.sweep(model(), {LOAD: loads}, "office", scheduler=address, **options)
        finally:
            doomed.kill()
            doomed.wait()
        assert lost[0] > 0 and len(cluster.scheduler.workers) == 1
    assert results(found, code="office") == pytest.approx(
        [N * 1e5 / RESISTANCE for N in range(1, 7)], rel=1e-3
    )


def test_a_worker_with_other_packs_is_refused():
    with pytest.raises(clausework.InputError, match="another version"):
        workers._on_the_same_program("other", dict, {})


def test_a_scheduler_that_cannot_be_had(run, model, monkeypatch):
    monkeypatch.setattr(workers, "CONNECT_SECONDS", 0.2)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{closed.getsockname()[1]}"
        arguments = ("sweep", model(), "set.gamma_M1=1", "--scheduler", address)
        assert f"cannot reach a Dask scheduler at {address}" in run(*arguments, status=2).stderr
        monkeypatch.setitem(sys.modules, "distributed", None)
        assert "clausework[cluster]" in run(*arguments, status=2).stderr
