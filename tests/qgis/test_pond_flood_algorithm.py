"""leveescreen:pondflood in real QGIS, through to screening."""

import pytest
from qgis import processing
from qgis.core import (
    NULL,
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from levee_screen.screening.preparation.sample import CRS
from levee_screen.screening.result import Result

pytestmark = pytest.mark.usefixtures("project")

DIALOG = {
    "RUNOFF_COEFFICIENT": 0.8,
    "ARRIVAL_COEFFICIENT": 290,
    "RAINFALL_A": 800,
    "RAINFALL_B": 0,
    "RAINFALL_N": 0.5,
    "SPILLWAY_WIDTH": 20,
    "FULL_LEVEL": -1,
}
MINUTES = (290 * 0.5**0.22 * 640**-0.35) ** (1 / (1 - 0.175))
FLOOD = 1.2 * 640 / MINUTES**0.5 * 0.5 / 3.6
LEVEL = -1 + (FLOOD / 28) ** (2 / 3)


def ponds(fields, rows, geometry="LineString"):
    layer = QgsVectorLayer(f"{geometry}?" + "&".join(f"field={f}" for f in fields), "池", "memory")
    layer.setCrs(type(layer.crs())(CRS))
    for number, row in enumerate(rows):
        feature = QgsFeature(layer.fields())
        feature.setAttributes(list(row))
        if geometry == "LineString":
            start = 30 * number
            feature.setGeometry(QgsGeometry.fromWkt(f"LINESTRING({start} 0, {start + 20} 0)"))
        layer.dataProvider().addFeature(feature)
    return layer


def run(layer, output="TEMPORARY_OUTPUT", feedback=None, **more):
    parameters = {"INPUT": layer, "OUTPUT": str(output), **DIALOG, **more}
    found = processing.run("leveescreen:pondflood", parameters, feedback=feedback)
    result = found["OUTPUT"]
    return found, QgsVectorLayer(result) if isinstance(result, str) else result


def column(layer, name):
    return [None if feature[name] == NULL else feature[name] for feature in layer.getFeatures()]


def test_bad_ponds_get_a_reason_and_the_run_goes_on():
    layer = ponds(["name:string", "流域面積:string"], zip("abcd", ["0.5", None, "広い", "45"]))
    feedback = QgsProcessingFeedback()
    found, result = run(layer, feedback=feedback)
    assert (found["WITH_LEVEL"], found["WITHOUT_LEVEL"]) == (2, 2)
    assert column(result, "name") == list("abcd")
    assert column(result, "design_flood")[:3] == [pytest.approx(FLOOD), None, None]
    assert column(result, "design_level")[:3] == [pytest.approx(LEVEL), None, None]
    assert column(result, "flood_status") == ["ok", "missing_input", "bad_input", "large_catchment"]
    assert "Pond 3: catchment_area" in feedback.textLog()
    assert [f.geometry().asWkt() for f in result.getFeatures()] == [
        f.geometry().asWkt() for f in layer.getFeatures()
    ]


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_the_result_is_ready_to_screen(small_levee, tmp_path, suffix):
    layer = ponds(["catchment_area:double", "設計水位:double"], [(0.5, -2.0), (None, -2.0)])
    found, _ = run(layer, tmp_path / f"ponds.{suffix}")
    inputs = {"CENTRELINES": found["OUTPUT"], "DEM": small_levee["DEM"]}
    screened = processing.run("leveescreen:screen", {**inputs, "OUTPUT": "TEMPORARY_OUTPUT"})
    result = Result(screened["OUTPUT"])
    first, *_, last = result.rows("stations")
    assert (first["standard"], first["design_level"]) == ("pond", pytest.approx(LEVEL))
    assert result.section(first["station_id"]).settings["full_level"] == -1
    (freeboard,) = [row for row in result.rows("checks") if row["check"] == "freeboard"][:1]
    assert freeboard["required"] == pytest.approx(0.05 * (LEVEL + 3) + 1, abs=0.01)
    assert (last["status"], last["verdict"]) == ("no_level", "not_assessed")


@pytest.mark.parametrize(
    ("kind", "values", "kept_as"),
    [("int", [7, 9], "fid"), ("int", [1, 1], "source_fid"), ("string", ["a", "b"], "source_fid")],
)
def test_an_inherited_fid(tmp_path, kind, values, kept_as):
    layer = ponds([f"fid:{kind}"], zip(values))
    _, result = run(layer, tmp_path / "ponds.gpkg", CATCHMENT_AREA=0.5)
    assert column(result, kept_as) == values
    assert column(result, "design_level") == pytest.approx([LEVEL] * 2)


def test_it_runs_again_on_its_own_result_but_never_over_it(project, tmp_path):
    path = tmp_path / "ponds.gpkg"
    _, first = run(ponds(["catchment_area:double"], [(0.5,)]), path)
    _, second = run(first, SPILLWAY_WIDTH=10)
    assert second.fields().names() == first.fields().names()
    assert column(second, "design_level") == [pytest.approx(-1 + (FLOOD / 14) ** (2 / 3))]
    project.addMapLayer(first)
    first.selectAll()
    for source in (str(path), QgsProcessingFeatureSourceDefinition(first.id(), True)):
        with pytest.raises(QgsProcessingException, match="own file"):
            run(source, path)


def test_a_plain_table_an_empty_layer_and_a_settings_file(tmp_path):
    (tmp_path / "rain.json").write_text('{"catchment_area": 0.5, "rainfall_a": 1}')
    _, result = run(ponds(["name:string"], ["a"], "None"), SETTINGS=str(tmp_path / "rain.json"))
    assert column(result, "design_flood") == [pytest.approx(FLOOD)]
    assert run(ponds(["name:string"], []))[0]["WITH_LEVEL"] == 0


def test_every_input_has_help():
    algorithm = QgsApplication.processingRegistry().algorithmById("leveescreen:pondflood")
    inputs = [each for each in algorithm.parameterDefinitions() if not each.isDestination()]
    assert all(each.help() for each in inputs)
    assert "catchment_area" in algorithm.shortHelpString()
