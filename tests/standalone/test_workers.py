"""Local processes and a real Dask cluster give the tables of one core, even when workers die."""

import os
import socket
from concurrent.futures import Future
from pathlib import Path
from types import SimpleNamespace

import pytest
from distributed import LocalCluster
from job_files import EAST, EPSG, NORTH, write_features, write_job
from small_job import (
    FatalRaster,
    cancelling_at,
    dump,
    small_job,
    terrain,
    use_small_chunks,
    workers_of,
)

from levee_screen.screening.errors import SILENT, Cancelled, Feedback, InputError
from levee_screen.screening.pipeline import Work, screen
from levee_screen.standalone import cluster as dask
from levee_screen.standalone.jobs import read_job
from levee_screen.standalone.workers import CHUNKS_EACH, feed, in_processes


@pytest.fixture(autouse=True)
def small_chunks(monkeypatch):
    use_small_chunks(monkeypatch)


@pytest.fixture(scope="module")
def cluster():
    with LocalCluster(
        n_workers=2,
        threads_per_worker=2,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        silence_logs=60,
    ) as cluster:
        yield cluster


@pytest.fixture(params=["processes", "dask"])
def runner(request):
    if request.param == "processes":
        return in_processes(2)
    return dask.on_cluster(request.getfixturevalue("cluster").scheduler_address)


@pytest.fixture(scope="module")
def file_job(tmp_path_factory):
    """With a borehole, a table of soils, a table of levels and a correction."""
    folder = tmp_path_factory.mktemp("job")
    tables = {
        "boreholes": "borehole,x,y,elevation,bottom,soil,spt_n\n"
        + "".join(f"B,{EAST + 80},{NORTH},14,{row}\n" for row in ("4,fill,8", "20,clay,9")),
        "soils": "layer,cohesion,friction\nfill,15,28\n",
        "level_points": f"x,y,level\n{EAST},{NORTH + 20},13.1\n{EAST + 400},{NORTH + 20},13.2\n",
    }
    files = {name: folder / f"{name}.csv" for name in tables}
    for name, text in tables.items():
        files[name].write_text(text)
    toe = ({"kind": "land_toe", "note": "seen"}, [(150, -16), (170, -16)])
    files["corrections"] = write_features(folder / "marks.geojson", "LineString", toe)
    return read_job(*write_job(folder), {"spacing": 80}, crs=f"EPSG:{EPSG}", **files)


@pytest.fixture(scope="module")
def one_core(file_job, tmp_path_factory):
    path = tmp_path_factory.mktemp("one") / "one.gpkg"
    screen(file_job, path)
    return dump(path)


def fatal_job(grave=""):
    return small_job(FatalRaster(terrain(), grave=str(grave), parent=os.getpid()))


def test_workers_give_the_tables_of_one_core_and_get_the_job_once(
    runner, file_job, one_core, tmp_path, monkeypatch
):
    sent = []
    monkeypatch.setattr(Work, "__getstate__", lambda w: sent.append(w) or vars(w), raising=False)
    screen(file_job, tmp_path / "many.gpkg", runner=runner)
    assert dump(tmp_path / "many.gpkg") == one_core
    assert 1 <= len(sent) <= 2


def test_a_run_with_every_input_resumes_on_workers(runner, file_job, one_core, tmp_path):
    with pytest.raises(Cancelled):
        screen(file_job, tmp_path / "r.gpkg", cancelling_at(0.4))
    log = []
    screen(file_job, tmp_path / "r.gpkg", Feedback(log.append), leftover="insist", runner=runner)
    assert any("Resuming" in line for line in log)
    assert dump(tmp_path / "r.gpkg") == one_core
    assert {"corrected", "B"} <= {
        word for row in one_core["stations"] for cell in row for word in str(cell).split(",")
    }


def test_a_worker_that_dies_mid_run_costs_nothing(runner, tmp_path):
    screen(small_job(), tmp_path / "one.gpkg", sections_only=True)
    screen(fatal_job(tmp_path / "grave"), tmp_path / "many.gpkg", sections_only=True, runner=runner)
    assert (tmp_path / "grave").exists()
    assert dump(tmp_path / "many.gpkg") == dump(tmp_path / "one.gpkg")


def test_a_fault_in_a_worker_reaches_the_user(runner, tmp_path):
    lines, dem = write_job(tmp_path)

    def after_losing_the_dem(*arguments):
        Path(dem).unlink()
        return runner(*arguments)

    job = read_job(lines, dem, {"design_level": 13}, crs=f"EPSG:{EPSG}")
    with pytest.raises(InputError, match="cannot be read as a raster"):
        screen(job, tmp_path / "a.gpkg", runner=after_losing_the_dem)


def test_the_cluster_is_left_as_it_was_found(cluster, file_job, tmp_path):
    runner = dask.on_cluster(cluster.scheduler_address)
    with pytest.raises(Cancelled):
        screen(file_job, tmp_path / "a.gpkg", cancelling_at(0.1), runner=runner)
    assert [name for name in cluster.scheduler.worker_plugins if "levee" in name] == []


def test_local_workers_that_keep_dying_end_the_run(tmp_path):
    others, job = workers_of(os.getpid()), fatal_job()
    with pytest.raises(InputError, match="keep dying"):
        screen(job, tmp_path / "a.gpkg", runner=in_processes(2))
    assert workers_of(os.getpid()) <= others
    assert list(tmp_path.iterdir()) == []


def test_a_scheduler_that_does_not_answer_is_explained(tmp_path, monkeypatch):
    monkeypatch.setattr(dask, "CONNECT_SECONDS", 0.3)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        runner = dask.on_cluster(f"tcp://127.0.0.1:{ours.getsockname()[1]}")
        with pytest.raises(InputError, match="No Dask scheduler answers"):
            screen(small_job(), tmp_path / "a.gpkg", runner=runner)


def test_work_in_flight_is_bounded():
    def submit(chunk):
        futures.append(Future())
        futures[-1].set_result({})
        return futures[-1]

    futures, back = [], []
    for number, _ in feed(
        dict.fromkeys(range(50), SimpleNamespace(count=1)), submit, lambda: 3, SILENT
    ):
        assert len(futures) - len(back) <= 3 * CHUNKS_EACH
        back.append(number)
    assert sorted(back) == list(range(50))
