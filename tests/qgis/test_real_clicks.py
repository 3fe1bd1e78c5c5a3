"""The installed zip, worked with the mouse from outside QGIS. Screenshots are left in tmp_path."""

import shutil

import pytest
from installed import build_zip, install, with_clicks, without
from models import screen_and_report

from levee_screen.screening.result import Result
from levee_screen.screening.styling.map_classes import SAFETY_FACTOR

#: All but the greys, which the DEM has too.
COLOURS = [each.colour for each in SAFETY_FACTOR.classes if each.colour[1:] != each.colour[1:3] * 3]


@pytest.fixture
def home(tmp_path, request):
    settings = getattr(request, "param", "")
    install(tmp_path, build_zip(tmp_path / "levee_screen.zip"), settings)
    return tmp_path


def results_in(folder):
    return [Result(path) for path in sorted(folder.glob("processing_*/*/OUTPUT.gpkg"))]


def test_the_sample_is_screened_ranked_viewed_and_reported(home):
    seen = with_clicks(home, "sample", COLOURS)
    assert "Worst stations" in seen["screen"]
    assert "Stack trace" not in seen["window"]
    results = results_in(home)
    assert len(results) == 2
    for result in results:
        assert {"pass", "fail"} <= {row["verdict"] for row in result.rows("stations")}
    assert "Station " in seen["viewer"]
    (report,) = home.glob("processing_*/*/OUTPUT.pdf")
    assert report.read_bytes().startswith(b"%PDF")
    assert f"pages to {report}" in seen["report"]
    assert "Open the report" in seen["offer"]


def test_odra_is_screened_from_the_toolbar(home, field_data):
    shutil.copytree(field_data / "odra", home / "levee")
    seen = with_clicks(home, "own_levee", COLOURS)
    assert "Stack trace" not in seen["window"]
    assert " (levee_alignment)" in seen["window"]
    (result,) = results_in(home)
    on_dem = [row for row in result.rows("stations") if row["chainage"] > 330]
    assert len(on_dem) > 10
    for row in on_dem:
        assert row["design_level"] == pytest.approx(95.1)
        assert row["crest_level"] == pytest.approx(96.3, abs=0.45)
    assert "dtm_2m" in seen["again"]
    assert "Levee Screen in QGIS" in seen["manual"]


@pytest.mark.parametrize("home", ["processing=false"], indirect=True)
def test_a_broken_scipy_and_a_disabled_processing_are_explained(home):
    seen = with_clicks(home, "lacking", COLOURS, **without(home, "scipy.linalg"))
    assert "sudo apt install python3-scipy" in seen["start"]
    assert "Manage and Install Plugins" in seen["refusal"]


def test_a_model_with_the_report_runs_from_the_designer(provider, home, small_levee):
    screen_and_report(small_levee, OUTPUT=str(home / "model.pdf")).toFile(
        str(home / "levee.model3")
    )
    seen = with_clicks(home, "designer", COLOURS)
    assert "Execution completed" in seen["log"]
    assert f"pages to {home / 'model.pdf'}" in seen["log"]
