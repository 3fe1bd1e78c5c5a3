"""The demo screens the sample, and finds each planted defect and nothing else."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from qgis import processing
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtGui import QImage

from levee_screen.processing.algorithms.prioritise import LAYERS as SITE_LAYERS
from levee_screen.screening.preparation import sample_terrain as ground
from levee_screen.screening.preparation.sample import sample_in
from levee_screen.screening.result import Result
from levee_screen.screening.schema import codes
from levee_screen.screening.styling.map_classes import DARK_RED, ORANGE, RED, SCHEMES

DEMO = Path(__file__).resolve().parents[2] / "tools" / "demo.py"
PLANTED = (*ground.DEFECTS, *ground.BURIED)


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    subprocess.run([sys.executable, DEMO, folder], check=True)
    return folder


@pytest.fixture(scope="module")
def stations(demo):
    return Result(demo / "result.gpkg").rows("stations")


def within(stations, defect):
    found = [row for row in stations if defect.holds(row["line_id"], row["chainage"])]
    assert len(found) >= 3
    return found


def failed_checks(row):
    return {code.split(":")[0] for code in codes(row["fails"])}


def test_each_defect_is_found_and_nothing_else(stations):
    for row in stations:
        planted = [d.verdict for d in PLANTED if d.holds(row["line_id"], row["chainage"])]
        assert [row["verdict"]] == (planted or ["pass"]), row


def test_each_defect_has_the_right_cause(stations):
    assert all(failed_checks(row) == {"freeboard"} for row in within(stations, ground.SAG))
    for row in within(stations, ground.STEEP):
        assert "slope_rule_land" in failed_checks(row)
        assert all(name.endswith("_land") for name in failed_checks(row))
    both_slopes = {"slip_land", "slip_water"}
    assert all(failed_checks(row) >= both_slopes for row in within(stations, ground.SOFT))
    assert all(failed_checks(row) == {"uplift"} for row in within(stations, ground.BOIL))
    for row in within(stations, ground.LOOSE):
        assert {code.split(":")[1] for code in codes(row["fails"])} == {"liquefaction"}
    for row in within(stations, ground.PEAT):
        assert all(name.startswith("noncircular") for name in failed_checks(row))
    assert all("log_too_short" in codes(row["flags"]) for row in within(stations, ground.SHORT))
    gap = within(stations, ground.GAP)
    assert {(row["status"], row["fs"], row["margin"]) for row in gap} == {("no_data", None, None)}


def test_one_run_screens_all_three_structures(stations):
    assert {(row["line_id"], row["standard"], row["water_side"]) for row in stations} == {
        (ground.RIVER, "river", "left"),
        (ground.SEA_DIKE, "coast", "right"),
        (ground.POND, "pond", "right"),
    }


def test_the_design_level_falls_downstream(stations):
    for row in stations:
        if row["line_id"] == ground.RIVER:
            assert row["design_level"] == pytest.approx(
                ground.river_level(row["chainage"]), abs=0.02
            )


def test_the_project_opens_after_its_folder_has_moved(demo, project, tmp_path):
    moved = shutil.copytree(demo, tmp_path / "moved")
    assert project.read(str(moved / "demo.qgz"))
    layers = project.mapLayers().values()
    assert len(layers) == 12 + len(SCHEMES) + len(SITE_LAYERS)
    assert all(layer.isValid() and layer.source().startswith(str(moved)) for layer in layers)


def test_the_demo_ends_with_a_report_of_the_sites(demo):
    text = subprocess.run(["pdftotext", demo / "report.pdf", "-"], capture_output=True, text=True)
    assert "Site 1" in text.stdout
    assert "Where to bore next" in text.stdout


def test_the_short_hole_is_the_one_to_drill_again(demo):
    (hole,) = Result(demo / "result.gpkg").rows("next_boreholes")
    assert hole["replaces"] == "B-1"
    assert ground.SHORT.holds(hole["line_id"], hole["chainage"])


def test_the_map_shows_the_failing_reaches(demo):
    image = QImage(str(demo / "map.png"))
    above_legend = range(0, image.height() * 2 // 3, 4)
    colours = {image.pixelColor(x, y).name() for x in range(0, 1500, 4) for y in above_legend}
    assert {DARK_RED, RED, ORANGE} <= colours


def test_the_sample_is_the_same_each_time_and_loads_once(demo, project, tmp_path):
    for _ in range(2):
        outputs = processing.run("leveescreen:sample", {"OUTPUT": str(tmp_path / "見本 1")})
    assert Path(outputs["DEM"]).read_bytes() == sample_in(demo / "sample").dem.read_bytes()
    assert QgsVectorLayer(outputs["BUILDINGS"]).featureCount() > 30
    layers = project.mapLayers().values()
    assert len(layers) == 7
    assert all(layer.name().startswith("Synthetic") for layer in layers)
    assert {layer.crs().authid() for layer in layers} == {"EPSG:6677"}
