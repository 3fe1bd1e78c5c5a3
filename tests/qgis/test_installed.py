"""The built zip, in scratch profiles of desktop QGIS and of qgis_process."""

import json
import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest
from installed import (
    build_zip,
    clean_environment,
    install,
    offline,
    on_display,
    without,
    write_profile,
)

from levee_screen.screening.result import Result

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="module")
def plugin_zip(tmp_path_factory):
    return build_zip(tmp_path_factory.mktemp("dist") / "levee_screen.zip")


def desktop(folder, **plan):
    (folder / "plan.json").write_text(json.dumps(plan))
    write_profile(folder)
    script = ROOT / "tests" / "support" / "desktop_user.py"
    qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", folder, "--code", script]
    on_display(folder, *qgis)
    report = json.loads((folder / "report.json").read_text())
    assert report["errors"] == []
    assert report["module"].startswith(str(folder))
    assert report["unloaded"]
    return report


def qgis_process(folder, plugin_zip, *arguments, settings="", **variables):
    environment = clean_environment(
        folder,
        QT_QPA_PLATFORM="offscreen",
        QGIS_PLUGINPATH=str(install(folder, plugin_zip, settings)),
        QGIS_CUSTOM_CONFIG_PATH=str(folder),
        **variables,
    )
    # Debian 12's wrapper script fails on a flag of its own.
    program = shutil.which("qgis_process.bin") or "qgis_process"
    return subprocess.run(
        [*offline(), program, *arguments],
        cwd=folder,
        env=environment,
        capture_output=True,
        text=True,
        timeout=300,
    )


def test_zip_holds_the_plugin_and_nothing_else(plugin_zip):
    with zipfile.ZipFile(plugin_zip) as archive:
        names = [Path(name) for name in archive.namelist()]
    assert {name.parts[0] for name in names} == {"levee_screen"}
    assert {name.parts[1] for name in names} == {
        *("__init__.py", "_moved.py", "metadata.txt", "LICENSE", "README.md", "README.ja.md"),
        *("engine", "screening", "processing", "plugin", "resources", "docs"),
    }
    assert not [name for name in names if "__pycache__" in name.parts]


@pytest.fixture(scope="module")
def report(plugin_zip, tmp_path_factory):
    """Of one session on the sample, whose station 11 has the steep land slope."""
    return desktop(tmp_path_factory.mktemp("desktop"), zip=str(plugin_zip), view=11)


def test_desktop_screens_the_sample_from_the_menu(report):
    assert "Screen levee…" in report["menu"]
    run = report["runs"]["sample"]
    assert run["ok"], run["log"]
    assert "Worst stations" in run["log"]
    assert run["groups"][1:] == ["Levee Screen sample (synthetic)"]
    stations = Result(run["outputs"]["OUTPUT"]).rows("stations")
    assert run["rows"]["Safety factor"] == run["rows"]["Robustness margin"] == len(stations)
    assert {row["verdict"] for row in stations} == {"pass", "fail", "not_assessed"}
    # The dialog's untouched inputs must have left the settings file in force.
    assert not [row for row in stations if "assumed_soils" in (row["flags"] or "")]


def test_desktop_leads_through_the_steps_and_the_viewer_leaves_nothing(report):
    seen, runs = report["viewer"], report["runs"]
    steps = [
        "Try the sample…",
        "Screen levee…",
        "Prioritise sites…",
        "View sections",
        "Write report…",
    ]
    assert report["menu"][:5] == seen["toolbar"] == steps
    assert seen["inputs"] == {
        "prioritise": runs["sample"]["outputs"]["OUTPUT"],
        "report": runs["prioritise"]["outputs"]["OUTPUT"],
    }
    assert seen["place"].startswith("Station 11:")
    assert seen["place_after_reload"] == seen["place"]
    assert "Proposed" in seen["details"]
    assert seen["trial"].startswith("Trial, not saved. Fails")
    assert seen["without_project"].startswith("No result is loaded")
    assert seen["results_after_reopening"] == 2
    before = seen["before"]
    assert seen["open"] == {**before, "tool": "PickTool", "marks": before["marks"] + 3, "docks": 1}
    assert seen["reloaded"] == before
    assert report["left"] == {**before, "toolbars": 0, "menus": before["menus"] - 1}


def test_desktop_screens_odra_twice_to_one_open_file(plugin_zip, tmp_path, field_data):
    odra = tmp_path / "odra"  # A copy, since QGIS leaves statistics beside a raster.
    odra.mkdir()
    for path in (field_data / "odra").iterdir():
        shutil.copyfile(path, odra / path.name)
    field = {"lines": str(odra / "levee_alignment.shp"), "dem": str(odra / "dtm_2m.tif")}
    runs = desktop(tmp_path, zip=str(plugin_zip), field={**field, "level": 95.1})["runs"]
    assert runs["field"]["ok"], runs["field"]["log"]
    assert runs["again"]["ok"], runs["again"]["log"]
    assert runs["again"]["groups"] == ["Levee Screen: field"]
    stations = Result(tmp_path / "field.gpkg").rows("stations")
    assert runs["field"]["rows"]["Stations"] > runs["again"]["rows"]["Stations"] == len(stations)
    for row in stations:
        if row["chainage"] < 300:
            assert (row["verdict"], row["fs"]) == ("not_assessed", None)
        elif row["chainage"] > 330:
            assert row["fs"] > 0
            assert row["crest_level"] == pytest.approx(96.3, abs=0.45)


def test_qgis_process_screens(plugin_zip, tmp_path, small_levee):
    inputs = [f"--{name}={value}" for name, value in {**small_levee, "WATER_SIDE": 1}.items()]
    arguments = ("run", "leveescreen:screen", *inputs, "--OUTPUT=out.gpkg")
    done = qgis_process(tmp_path, plugin_zip, *arguments)
    assert done.returncode == 0, done.stderr
    assert "Passed:" in done.stdout
    assert {row["water_side"] for row in Result(tmp_path / "out.gpkg").rows("stations")} == {
        "right"
    }


@pytest.mark.parametrize("part", ["scipy", "scipy.linalg"], ids=["missing", "broken"])
def test_qgis_process_screens_without_scipy(plugin_zip, tmp_path, small_levee, part):
    inputs = [f"--{name}={value}" for name, value in small_levee.items()]
    arguments = ("run", "leveescreen:screen", *inputs, "--SPACING=100", "--OUTPUT=out.gpkg")
    done = qgis_process(tmp_path, plugin_zip, *arguments, **without(tmp_path, part))
    assert done.returncode == 0, done.stderr
    assert "Traceback" not in done.stderr
    assert [row["fs"] > 1 for row in Result(tmp_path / "out.gpkg").rows("stations")] == [True] * 2


def test_qgis_process_follows_the_language_of_qgis(plugin_zip, tmp_path):
    japanese = "[locale]\noverrideFlag=true\nuserLocale=ja\n"
    done = qgis_process(tmp_path, plugin_zip, "help", "leveescreen:screen", settings=japanese)
    assert "設計水位" in done.stdout


@pytest.mark.parametrize("part", ["shapely", "shapely.geometry"], ids=["missing", "broken"])
def test_a_package_that_does_not_load_is_explained_and_qgis_goes_on(plugin_zip, tmp_path, part):
    done = qgis_process(tmp_path, plugin_zip, "list", **without(tmp_path, part))
    assert done.returncode == 0
    assert "native:buffer" in done.stdout
    assert "sudo apt install python3-shapely" in done.stderr
    assert "Traceback" not in done.stderr
