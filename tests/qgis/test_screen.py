"""The screen and sections algorithms, run through Processing."""

import json
from pathlib import Path

import numpy as np
import pytest
from qgis import processing
from qgis.core import (
    NULL,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source

from levee_screen.processing.algorithms.sample import write_raster
from levee_screen.screening.checks.slope_models import LOAD_CASES
from levee_screen.screening.parameters import STANDARDS
from levee_screen.screening.preparation.sample import CRS
from levee_screen.screening.result import Result

pytestmark = pytest.mark.usefixtures("project")


def run(name, inputs, feedback=None, **more):
    parameters = {"OUTPUT": "TEMPORARY_OUTPUT", **inputs, **more}
    return processing.run(f"leveescreen:{name}", parameters, feedback=feedback)


def screened(inputs, **more):
    return Result(run("screen", inputs, **more)["OUTPUT"])


def column(result, name):
    return [row[name] for row in result.rows("stations")]


@pytest.fixture
def settings_file(tmp_path):
    settings = {"standard": "pond", "water_side": "right", "spacing": 50, "kh": 0.2}
    (tmp_path / "settings.json").write_text(json.dumps(settings))
    return str(tmp_path / "settings.json")


def test_lines_dem_and_a_level_of_zero_are_enough(small_levee):
    result = screened(small_levee)
    assert column(result, "chainage") == pytest.approx([0, 25, 50, 75, 100], abs=0.01)
    assert column(result, "freeboard") == pytest.approx([1.0] * 5, abs=0.01)
    assert all("assumed_soils" in flags for flags in column(result, "flags"))


@pytest.mark.parametrize("unset", [None, NULL, ""])
def test_inputs_left_unset_do_not_override_the_settings_file(small_levee, settings_file, unset):
    empty = dict.fromkeys(("STANDARD", "WATER_SIDE", "SPACING", "KH", "FILL_COHESION"), unset)
    result = screened(small_levee, SETTINGS=settings_file, **empty)
    settings = result.section(1).settings
    assert column(result, "standard") == ["pond"] * 3
    assert column(result, "water_side") == ["right"] * 3
    assert (settings["kh"], settings.source("fill_cohesion")) == (0.2, "preset")


def test_zeros_in_the_dialog_do_override_it(small_levee, settings_file):
    result = screened(small_levee, SETTINGS=settings_file, STANDARD=0, WATER_SIDE=0, KH=0)
    settings = result.section(1).settings
    assert [settings[name] for name in ("standard", "water_side", "kh")] == ["river", "left", 0]


@pytest.mark.parametrize(
    ("name", "value"),
    [("SPACING", 0), ("FILL_FRICTION", 95), ("KH", -0.1), ("STANDARD", 3), ("LEVEL", float("nan"))],
)
def test_an_impossible_parameter_is_named(small_levee, name, value):
    with pytest.raises(QgsProcessingException, match=rf"\({name}\): "):
        run("screen", small_levee, **{name: value})


@pytest.mark.parametrize(("name", "word"), [("LEVEL", "level"), ("DEM", "DEM")])
def test_a_missing_input_is_named_without_a_traceback(small_levee, name, word):
    with pytest.raises(QgsProcessingException, match=word) as error:
        run("screen", small_levee, **{name: None})
    assert "Traceback" not in str(error.value)


def test_the_level_can_come_from_a_field_or_a_raster(small_levee, tmp_path):
    result = screened(small_levee, LEVEL=None, LEVEL_FIELD="hwl")
    assert column(result, "design_level") == [-0.5] * 5
    flood = np.full((16, 14), -0.25, np.float32)
    write_raster(tmp_path / "flood.tif", flood, (-20, 10, 0, 80, 0, -10), CRS, -9999)
    result = screened(small_levee, LEVEL=None, LEVEL_LAYER=str(tmp_path / "flood.tif"))
    assert column(result, "design_level") == [-0.25] * 5


def test_a_table_of_foundation_layers_reaches_the_stations(small_levee, tmp_path):
    (tmp_path / "layers.csv").write_text("borehole,thickness,soil,spt_n\n1,2,clay,4\n1,8,sand,20\n")
    strata = screened(small_levee, STRATA=str(tmp_path / "layers.csv")).section(1).strata
    assert [(row.soil, row.spt_n) for row in strata] == [("clay", 4), ("sand", 20)]


def test_selected_features_of_a_memory_layer(small_levee, project):
    layer = QgsVectorLayer("LineString?crs=EPSG:6677", "drawn", "memory")
    for line in ("LineString(0 0, 50 0)", "LineString(70 0, 80 0)"):
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromWkt(line))
        layer.dataProvider().addFeature(feature)
    project.addMapLayer(layer)
    layer.selectByIds([2])
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert column(screened(small_levee, CENTRELINES=selected), "line_id") == ["2"]


def test_writing_over_the_centrelines_is_refused(small_levee):
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("screen", small_levee, OUTPUT=small_levee["CENTRELINES"])


def test_an_earlier_result_is_not_taken_for_centrelines(small_levee):
    segments = run("sections", small_levee)["SEGMENTS"]
    with pytest.raises(QgsProcessingException, match="earlier result"):
        run("screen", small_levee, CENTRELINES=segments)


def test_progress_rises_and_the_log_ends_with_the_summary(small_levee):
    feedback, progress = QgsProcessingFeedback(), []
    feedback.progressChanged.connect(progress.append)
    run("screen", small_levee, feedback, WATER_SIDE=None)
    assert progress == sorted(progress)
    assert len(set(progress)) >= 5
    assert progress[-1] == 100
    assert "No water side was given" in feedback.textLog()
    assert "Screened 100 m at 5 stations." in feedback.textLog()


def test_cancel_leaves_no_result(small_levee, tmp_path, project):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 30 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("screen", small_levee, feedback, OUTPUT=str(tmp_path / "out.gpkg"))
    assert not (tmp_path / "out.gpkg").exists()
    assert not project.mapLayers()


def test_sections_need_no_level(small_levee):
    result = Result(run("sections", small_levee, LEVEL=None)["OUTPUT"])
    assert column(result, "height") == pytest.approx([4.0] * 5, abs=0.1)
    assert column(result, "slope_land") == pytest.approx([3.0] * 5, abs=0.15)
    assert not result.rows("checks")


def test_the_exported_slope_has_the_factor_of_the_checks_table(small_levee):
    path = run("screen", small_levee, METHOD=2)["OUTPUT"]
    exported = run("exportslope", {"INPUT": path, "STATION": 2, "LOAD_CASE": 2, "SIDE": 1})
    slope = json.loads(Path(exported["OUTPUT"]).read_text())
    (check,) = Result(path).rows("checks", station_id=2, check="slip_water", load_case="drawdown")
    assert slope["method"] == "bishop"
    assert slope["screened"]["fs"] == pytest.approx(check["value"])


def test_choices_keep_the_numbers_that_saved_models_hold():
    cases = ("static", "flood", "drawdown", "earthquake", "liquefaction", "tsunami", "just_built")
    assert LOAD_CASES[:7] == cases
    assert STANDARDS[:3] == ("river", "coast", "pond")


def test_a_model_passes_the_file_and_its_layers_on(small_levee, tmp_path):
    model = QgsProcessingModelAlgorithm()

    def step(name, algorithm, **sources):
        child = QgsProcessingModelChildAlgorithm(algorithm)
        child.setChildId(name)
        for key, value in sources.items():
            source = value if isinstance(value, Source) else Source.fromStaticValue(value)
            child.addParameterSources(key, [source])
        model.addChildAlgorithm(child)

    slope, segments = str(tmp_path / "slope.json"), str(tmp_path / "segments.geojson")
    step("screen", "leveescreen:screen", **small_levee, OUTPUT="TEMPORARY_OUTPUT")
    result, layer = (Source.fromChildOutput("screen", name) for name in ("OUTPUT", "SEGMENTS"))
    step("export", "leveescreen:exportslope", INPUT=result, OUTPUT=slope)
    step("save", "native:savefeatures", INPUT=layer, OUTPUT=segments)
    processing.run(model, {})
    assert json.loads(Path(slope).read_text())["screened"]["fs"] > 1
    assert QgsVectorLayer(segments).featureCount() == 5


def test_the_dialog_is_short_and_every_algorithm_has_help(provider):
    advanced = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    definitions = provider.algorithm("screen").parameterDefinitions()
    assert {p.name() for p in definitions if not p.flags() & advanced} == {
        *("CENTRELINES", "DEM", "STANDARD", "LEVEL", "LEVEL_LAYER", "WATER_SIDE"),
        *("DESIGN_DISCHARGE", "BOREHOLES", "BOREHOLES_FOLDER", "OUTPUT"),
    }
    assert all(len(algorithm.shortHelpString()) > 200 for algorithm in provider.algorithms())
