"""Workers that assess what this process cuts, as those of QGIS do, and reruns that reuse rows."""

import os
import signal
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pytest
from made_logs import clay, fill
from small_job import cancelling_at, dump, small_job, use_small_chunks, workers_of

from levee_screen.screening import pipeline
from levee_screen.screening.errors import Cancelled, Feedback
from levee_screen.screening.ground.boreholes import Borehole
from levee_screen.screening.pipeline import screen
from levee_screen.screening.prioritise import prioritise
from levee_screen.screening.runners import assessing_in
from levee_screen.screening.storage import reuse
from levee_screen.screening.storage.checkpoint import side_path
from levee_screen.screening.workers import process
from levee_screen.screening.workers.pool import Workers

TWO = assessing_in(Workers(2))


def job(*holes, **values):
    return replace(small_job(**{"spacing": 25.0, "borehole_reach": 60, **values}), boreholes=holes)


def hole(name, x, strength=60.0):
    return Borehole(name, x, 0.0, elevation=14.0, layers=(fill(), clay(20, strength)))


HOLES = (hole("B-1", 50.0),)


@pytest.fixture(scope="module")
def one_core(tmp_path_factory):
    path = tmp_path_factory.mktemp("one") / "one.gpkg"
    screen(job(*HOLES), path)
    return path


@pytest.fixture(autouse=True)
def no_orphans():
    yield
    assert workers_of(os.getpid()) == set()


def test_workers_give_the_rows_and_the_sites_of_one_core(one_core, tmp_path):
    seen, warnings = set(), []
    feedback = Feedback(
        warn=warnings.append, progress=lambda _: seen.update(workers_of(os.getpid()))
    )
    screen(job(*HOLES), tmp_path / "two.gpkg", feedback, runner=TWO)
    assert (len(seen), [text for text in warnings if "Worker" in text]) == (2, [])
    assert dump(tmp_path / "two.gpkg") == dump(one_core)
    prioritise(one_core, tmp_path / "a.gpkg", None)
    prioritise(one_core, tmp_path / "b.gpkg", None, feedback=feedback, workers=Workers(2))
    assert len(seen) == 4
    assert dump(tmp_path / "a.gpkg")["measures"]
    assert dump(tmp_path / "b.gpkg") == dump(tmp_path / "a.gpkg")


def test_a_lost_worker_is_replaced(one_core, tmp_path):
    killed = []

    def kill_one(fraction):
        if fraction > 0.1 and not killed:
            killed.append(min(workers_of(os.getpid())))
            os.kill(killed[0], signal.SIGKILL)

    screen(job(*HOLES), tmp_path / "two.gpkg", Feedback(progress=kill_one), runner=TWO)
    assert killed
    assert dump(tmp_path / "two.gpkg") == dump(one_core)


def test_a_cancelled_run_resumes(one_core, tmp_path, monkeypatch):
    use_small_chunks(monkeypatch)
    path, said = tmp_path / "two.gpkg", []
    with pytest.raises(Cancelled):
        screen(job(*HOLES), path, cancelling_at(0.1), runner=TWO)
    assert (workers_of(os.getpid()), path.exists(), side_path(path).exists()) == (
        set(),
        False,
        True,
    )
    screen(job(*HOLES), path, Feedback(info=said.append), runner=TWO)
    assert any(text.startswith("Resuming") for text in said)
    assert dump(path) == dump(one_core)


def script(folder, text):
    path = folder / "python"
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)
    return str(path)


@pytest.mark.parametrize(
    ("text", "reason"),
    [("exit 3", "python: "), ("sleep 600", "did not answer"), (None, "no Python program")],
)
def test_workers_that_cannot_start_leave_the_work_here(text, reason, tmp_path, monkeypatch):
    monkeypatch.setattr(process, "START_SECONDS", 0.5)
    workers, warnings = Workers(2, [script(tmp_path, text)] if text else []), []
    feedback, runner = Feedback(warn=warnings.append), assessing_in(workers)
    assert screen(small_job(), tmp_path / "a.gpkg", feedback, runner=runner).stations == 9
    (warning,) = (each for each in warnings if "only one core" in each)
    assert reason in warning


def test_a_worker_with_other_libraries_is_refused(monkeypatch):
    ours = {**process.calculation_identity(), "numpy": "0.9"}
    monkeypatch.setattr(process, "calculation_identity", lambda: ours)
    with pytest.raises(process.WorkerDied, match=r"numpy \d"):
        process.WorkerProcess(abs).start()


def test_the_next_python_is_tried_and_may_chatter(tmp_path):
    chatty, warnings = script(tmp_path, f'printf hello; exec "{sys.executable}" "$@"'), []
    runner = assessing_in(Workers(2, [str(tmp_path / "absent"), chatty]))
    screen(small_job(), tmp_path / "a.gpkg", Feedback(warn=warnings.append), runner=runner)
    assert [text for text in warnings if "Worker" in text] == []


def test_a_busy_worker_ends_with_its_parent(tmp_path):
    (tmp_path / "main.py").write_text(
        "import time\n"
        "from levee_screen.screening.workers.process import WorkerProcess\n"
        "def nap(seconds):\n"
        f"    open({str(tmp_path / 'busy')!r}, 'w').close()\n"
        "    time.sleep(seconds)\n"
        "if __name__ == '__main__':\n"
        "    WorkerProcess(nap).call(600)\n"
    )

    def wait_until(condition):
        assert any(condition() or time.sleep(0.1) for _ in range(600))

    def is_gone():
        try:
            return not Path(f"/proc/{worker}/cmdline").read_bytes()
        except OSError:
            return True

    with subprocess.Popen([sys.executable, "main.py"], cwd=tmp_path) as parent:
        wait_until((tmp_path / "busy").exists)
        (worker,) = workers_of(parent.pid)
        parent.kill()
    wait_until(is_gone)


def rows(path):
    """Styles are numbered on from those that they replace."""
    return {**dump(path), "layer_styles": None}


@pytest.fixture
def rerun(one_core, tmp_path, monkeypatch):
    """Screens into a copy of the result, and gives the stations that were assessed again."""
    path, assessed, assess_all = tmp_path / "again.gpkg", [], pipeline.assess_all
    path.write_bytes(one_core.read_bytes())
    monkeypatch.setattr(pipeline, "assess_all", lambda s: assessed.extend(s) or assess_all(s))

    def run(work, **options):
        assessed.clear()
        screen(work, path, **options)
        return [section.chainage for section in assessed]

    run.path = path
    return run


def test_a_new_borehole_redoes_only_the_stations_near_it(rerun):
    assert rerun(job(*HOLES)) == []
    more = job(*HOLES, hole("B-2", 200.0, 15.0))
    assert rerun(more) == [150, 175, 200, 225, 250]
    reused = rows(rerun.path)
    assert len(rerun(more, leftover="discard")) == 17
    assert rows(rerun.path) == reused


def test_nothing_is_reused_from_other_settings_or_other_code(rerun, monkeypatch):
    assert len(rerun(job(*HOLES, surcharge=5))) == 17
    monkeypatch.setattr(reuse, "calculation_identity", lambda: {"Levee Screen": "another"})
    assert len(rerun(job(*HOLES, surcharge=5))) == 17


def test_an_edited_result_is_not_believed(rerun, one_core):
    with closing(sqlite3.connect(rerun.path)) as database, database:
        database.execute("UPDATE segments SET verdict = 'pass' WHERE chainage = 400")
        database.execute("DELETE FROM checks WHERE chainage = 25 AND load_case = 'flood'")
    assert rerun(job(*HOLES)) == [25, 400]
    assert rows(rerun.path) == rows(one_core)
