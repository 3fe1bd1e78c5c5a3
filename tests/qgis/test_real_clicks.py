"""The installed zip, worked with the mouse from outside QGIS. Screenshots are left in tmp_path."""

import pytest
from installed import build_zip, install, with_clicks

from levee_screen.screening.result import Result
from levee_screen.screening.styling.map_classes import SAFETY_FACTOR

#: All but the greys, which the DEM has too.
COLOURS = [each.colour for each in SAFETY_FACTOR.classes if each.colour[1:] != each.colour[1:3] * 3]


@pytest.fixture
def home(tmp_path):
    install(tmp_path, build_zip(tmp_path / "levee_screen.zip"))
    return tmp_path


def results_in(folder):
    return [Result(path) for path in sorted(folder.glob("processing_*/*/OUTPUT.gpkg"))]


def test_the_sample_is_screened_ranked_viewed_and_reported(home):
    seen = with_clicks(home, "sample", COLOURS)
    assert "Worst stations" in seen["screen"]
    assert "Python error" not in seen["window"]
    results = results_in(home)
    assert len(results) == 2
    for result in results:
        assert {"pass", "fail"} <= {row["verdict"] for row in result.rows("stations")}
    assert "Station " in seen["viewer"]
    (report,) = home.glob("processing_*/*/OUTPUT.pdf")
    assert report.read_bytes().startswith(b"%PDF")
    assert f"pages to {report}" in seen["report"]
