"""The command line: every flag reaches the job, and every fault is one line and an exit code."""

import json
import os
import shlex
import signal
import sys
import time
from dataclasses import fields

import geopandas
import numpy as np
import pytest
from job_files import EAST, EPSG, NORTH, start, write_features, write_grid, write_job
from small_job import dump, terrain

from levee_screen.screening import pipeline
from levee_screen.screening.i18n import current_language, set_language
from levee_screen.screening.job import Job
from levee_screen.screening.parameters import PARAMETERS
from levee_screen.screening.result import Result
from levee_screen.screening.storage.checkpoint import side_path
from levee_screen.standalone.cli import COMMANDS, main

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and terminals")


@pytest.fixture
def out(tmp_path):
    return tmp_path / "結果 1.gpkg"


@pytest.fixture
def flags(tmp_path, out):
    lines, dem = write_job(tmp_path)
    return ["run", "--lines", lines, "--dem", dem, "--crs", f"EPSG:{EPSG}", "--out", out]


@pytest.fixture
def call(capsys):
    """Run a command in this process, and return its exit code, output and messages."""

    def run(*arguments):
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
        return code, *capsys.readouterr()

    yield run
    set_language("en")


@pytest.fixture
def job_of(call, flags, monkeypatch):
    """The Job that flags make, without running it."""

    def capture(job, *arguments, **options):
        jobs.append(job)
        raise KeyboardInterrupt

    def make(*more):
        code, _, messages = call(*flags, *more)
        assert code == 130, messages
        return jobs.pop()

    jobs = []
    monkeypatch.setattr(pipeline, "screen", capture)
    return make


def test_a_run_prints_its_summary_and_geopandas_reads_the_result(call, flags, out):
    code, output, messages = call(*flags, "--level", "13.15", "--water-side", "左", "--spacing=400")
    assert code == 0
    assert output.startswith("Screened 400 m at 2 stations.")
    assert "|" not in messages
    stations = geopandas.read_file(out, layer="stations")
    assert stations.crs.to_epsg() == EPSG
    assert list(stations["freeboard"]) == pytest.approx([1.05, 0.25], abs=1e-3)


def test_flags_reach_every_input_of_a_job(job_of, tmp_path):
    points = write_features(tmp_path / "points.geojson", "Point", ({"z": 12, "km": 1}, (0, 0)))
    ring = [(0, -9), (90, -9), (90, 9), (0, -9)]
    zones = write_features(tmp_path / "zones.geojson", "Polygon", ({"kh": 0.1}, [ring]))
    shaking = (f"{step / 100},{0.1 * (-1) ** step}\n" for step in range(200))
    texts = {
        "settings": '{"kh": 0.2, "cover": "bare"}',
        "strata": "borehole,thickness,soil,spt_n\nB1,3,clay,4\n",
        "accelerogram": "time (s),acceleration (g)\n" + "".join(shaking),
        "surveys": "chainage,offset,level\n0,-15,10\n0,-2,14\n0,2,14\n0,15,10\n",
        "boreholes": f"borehole,x,y,elevation,bottom,soil\nB1,{EAST + 50},{NORTH},14,9,clay\n",
    }
    marks = ({"kind": "exclude"}, [(10, 0), (30, 0)])
    more = ["--corrections", write_features(tmp_path / "marks.geojson", "LineString", marks)]
    for name, text in texts.items():
        path = tmp_path / f"{name}.{'json' if name == 'settings' else 'csv'}"
        path.write_text(text)
        more += [f"--{name}", path]
    job = job_of(
        *more,
        *("--level-field", "hwl", "--level-points", points, "--level-points-field", "z"),
        *("--line-id-field", "name", "--water-side-field", "side", "--chainage-field", "from"),
        *("--zones", zones, "--water-layer", zones, "--posts", points, "--posts-field", "km"),
        *("--set", "kh=0.3"),
    )
    assert [field.name for field in fields(Job) if not getattr(job, field.name)] == []
    assert job.settings.given == {"kh": (0.3, "dialog"), "cover": ("bare", "file")}
    assert len(job.other_paths) == len(texts)
    water = write_grid(tmp_path / "water.asc", np.full((3, 4), 12.0))
    job = job_of("--level-raster", water, "--dem-crs", "EPSG:6678")
    assert (job.level_layer.width, "6678" in job.dem.crs) == (4, True)


def test_set_reaches_every_parameter(job_of):
    values = {
        name: parameter.high if parameter.is_number else next(iter(parameter.choices), "a=b")
        for name, parameter in PARAMETERS.items()
    }
    values["flood_hydrograph"] = "0 2; 12 5; 30 2"
    job = job_of(*(f"--set={name}={value}" for name, value in values.items()))
    assert {name: job.settings[name] for name in values} == values


def test_settings_lists_every_parameter(call):
    _, output, _ = call("settings", "--standard", "coast")
    assert "water_unit_weight=10.3  (9.5 – 12 kN/m³)" in output
    assert [name for name in PARAMETERS if f"\n  {name}" not in output] == []


@pytest.mark.parametrize(
    ("more", "code", "message"),
    [
        (["--level", "high"], 1, "design_level: “high” is not a number"),
        (["--level", "13", "--set", "fill_cohesoin=5"], 1, "Did you mean “fill_cohesion”?"),
        (["--level", "13", "--set", "design_level=12"], 1, "design_level is given twice"),
        (["--level", "13", "--spacing", "-5"], 1, "spacing: -5 is outside the range"),
        (["--level", "13", "--crs", ""], 1, "--crs"),
        (["--level", "13", "--dem", "absent.tif"], 1, "does not exist"),
        (["--level", "13", "--out", "result.shp"], 1, "ends in .gpkg"),
        (["--level-points", "a", "--level-raster", "b"], 1, "not both"),
        (["--set", "kh"], 2, "NAME=VALUE"),
        (["--workers", "0"], 2, "1 or more"),
        (["--levle", "13"], 2, "--levle"),
    ],
)
def test_a_fault_is_one_line(call, flags, out, more, code, message):
    found, output, messages = call(*flags, *more)
    assert (found, output, messages.count("\n")) == (code, "", 1)
    assert message in messages
    assert list(out.parent.glob("*.gpkg*")) == []


def test_a_bug_is_one_line_unless_debugging(call, flags, monkeypatch):
    monkeypatch.setattr(pipeline, "screen", lambda *_, **__: 1 / 0)
    code, _, messages = call(*flags)
    assert (code, messages.count("\n"), "ZeroDivisionError" in messages) == (3, 1, True)
    with pytest.raises(ZeroDivisionError):
        call(*flags, "--debug")


def test_a_missing_package_says_how_to_install_it(call, flags, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    monkeypatch.delitem(sys.modules, "levee_screen.standalone.cluster", raising=False)
    code, _, messages = call(*flags, "--scheduler", "tcp://127.0.0.1:8786")
    assert (code, "pip install distributed" in messages) == (1, True)


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize("language", ["en", "ja"])
def test_every_command_has_help(call, command, language):
    code, output, _ = call("--language", language, command, "--help")
    assert (code, current_language()) == (0, language)
    usage = {"en": "usage", "ja": "使い方"}[language]
    assert output.startswith(f"{usage}: levee-screen {command}")


def test_help_imports_no_heavy_package(tmp_path):
    environment = {**os.environ, "PYTHONPROFILEIMPORTTIME": "1"}
    process = start(tmp_path, "run", "--help", python=sys.executable, env=environment)
    output, imports = process.communicate()
    assert "--water-side" in output
    assert [name for name in ("numpy", "rasterio", "geopandas", "tqdm") if name in imports] == []


def test_the_sample_is_screened_by_the_command_that_it_prints(call, tmp_path):
    _, output, _ = call("sample", tmp_path / "my sample")
    _, *arguments = shlex.split(output.splitlines()[-1])
    assert call(*arguments, "--spacing", "2000")[0] == 0
    rows = Result(tmp_path / "my sample" / "result.gpkg").rows("stations", status="ok")
    assert {row["standard"] for row in rows} == {"river", "coast", "pond"}


def test_an_exported_slope_gives_the_factor_on_the_map(call, flags, out, tmp_path):
    call(*flags, "--level", "13", "--spacing", "400")
    case = tmp_path / "case.json"
    export = ["--station", 1, "--side", "land", "--load-case", "flood", "--out", case]
    assert call("export-slope", out, *export)[0] == 0
    _, output, _ = call("slope", case, "--method", "ordinary_modified", "--json")
    (row,) = Result(out).rows("stations", station_id=1)
    assert json.loads(output)["fs"] == pytest.approx(row["slip_land_flood"], rel=1e-3)


@posix_only
def test_a_terminal_gets_a_progress_bar(flags, tmp_path):
    import pty
    import termios
    from fcntl import ioctl

    ours, theirs = pty.openpty()
    ioctl(theirs, termios.TIOCSWINSZ, np.array([24, 80, 0, 0], "u2").tobytes())
    process = start(tmp_path, *flags, "--sections-only", python=sys.executable, stderr=theirs)
    process.communicate()
    shown = os.read(ours, 100_000).decode(errors="replace")
    os.close(ours)
    os.close(theirs)
    assert (process.returncode, "0% |" in shown) == (0, True)


@posix_only
@pytest.mark.parametrize(("stop", "workers"), [("SIGINT", 2), ("SIGKILL", 1)])
def test_a_stopped_run_resumes_only_with_the_same_inputs(call, flags, out, stop, workers):
    flags += ["--sections-only", "--spacing", "0.5"]
    options = {"python": sys.executable, "start_new_session": True}
    process = start(out.parent, *flags, "--workers", workers, **options)
    # By this size the side file holds at least two of the eleven chunks.
    while not (side_path(out).exists() and side_path(out).stat().st_size > 450_000):
        assert process.poll() is None, process.stderr.read()
        time.sleep(0.005)
    os.killpg(process.pid, getattr(signal, stop))
    _, messages = process.communicate()
    assert not out.exists()
    if stop == "SIGINT":
        assert (process.returncode, "To resume" in messages) == (130, True)
        assert "Traceback" not in messages

    code, _, messages = call(*flags, "--set", "kh=0.2")
    assert (code, "--restart" in messages) == (1, True)
    code, _, messages = call(*flags)
    assert (code, "Resuming" in messages) == (0, True)
    assert [row[0] for row in dump(out)["section_data"]] == list(range(1, 802))


def test_a_changed_dem_needs_a_restart(call, flags, out, monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    flags += ["--sections-only"]
    with monkeypatch.context() as patch:
        patch.setattr(pipeline, "put_result", interrupted)
        assert call(*flags)[0] == 130
    write_grid(out.with_name("dem.asc"), terrain() + 1)
    assert "have changed (dem)" in call(*flags)[2]
    assert call(*flags, "--restart")[0] == 0
    assert Result(out).rows("stations")[0]["crest_level"] == pytest.approx(15.2)
