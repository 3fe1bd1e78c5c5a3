"""leveescreen:importboreholes, and each kind of value that BOREHOLES takes, in real QGIS."""

import pytest
from log_files import exchange_xml, spt
from qgis import processing
from qgis.core import QgsApplication, QgsProcessingContext, QgsVectorLayer

from levee_screen.processing.job_inputs import read_job

#: The origin of the small levee's grid.
ORIGIN = (139 + 50 / 60, 36.0)


@pytest.fixture
def folder(tmp_path):
    logs = tmp_path / "logs"
    logs.mkdir()
    for name in ("B-1", "B-2"):
        text = exchange_xml(spt(1.15, 7, 30), name=name, place=ORIGIN)
        (logs / f"{name}.XML").write_bytes(text.encode("cp932"))
    return logs


def holes(project, parameters):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("leveescreen:screen")
    context = QgsProcessingContext()
    context.setProject(project)
    assert algorithm.checkParameterValues({**parameters, "OUTPUT": "a.gpkg"}, context) == (True, "")
    return read_job(algorithm, parameters, context, {}).boreholes


def test_import_shifts_the_tokyo_datum_and_loads_a_styled_layer(project, folder, tmp_path):
    old = tmp_path / "old.xml"
    old.write_text(exchange_xml(name="old", datum="0"), "utf-8")
    inputs = {"INPUT": [str(old)], "FOLDER": str(folder), "OUTPUT": str(tmp_path / "logs.gpkg")}
    context = QgsProcessingContext()
    context.setProject(project)
    processing.run("leveescreen:importboreholes", inputs, context=context)
    (layer,) = project.mapLayersByName("Boreholes")
    assert (layer.featureCount(), layer.crs().authid()) == (3, "EPSG:6668")
    assert layer.labelsEnabled()
    point = next(layer.getFeatures("borehole = 'old'")).geometry().asPoint()
    assert (point.x(), point.y()) == pytest.approx((136.197060, 36.063104), abs=5e-5)
    assert project.mapLayersByName("Logged layers")[0].featureCount() == 6


def test_boreholes_as_paths_and_layers(project, small_levee, folder, tmp_path):
    def names(**logs):
        found = holes(project, {**small_levee, **logs})
        assert all(abs(hole.x) + abs(hole.y) < 0.01 and hole.spts for hole in found)
        return [hole.name for hole in found]

    inputs = {"FOLDER": str(folder), "LOAD": False, "OUTPUT": str(tmp_path / "logs.gpkg")}
    imported = processing.run("leveescreen:importboreholes", inputs)
    for value in (str(folder), imported["OUTPUT"], imported["BOREHOLES"]):
        assert names(BOREHOLES=value) == ["B-1", "B-2"]
    assert names(BOREHOLES_FOLDER=str(folder)) == ["B-1", "B-2"]
    assert names(BOREHOLES=str(folder / "B-2.XML")) == ["B-2"]
    layer = project.addMapLayer(QgsVectorLayer(imported["BOREHOLES"], "holes", "ogr"))
    layer.setSubsetString("borehole = 'B-2'")
    assert names(BOREHOLES=layer.id()) == ["B-2"]


def test_a_table_that_is_open_as_points_keeps_all_its_rows(project, small_levee, tmp_path):
    table = tmp_path / "logs.csv"
    table.write_text("borehole,x,y,elevation,bottom,soil\nB-1,50,0,1,4,clay\n,,,,9,peat\n")
    uri = f"{table.as_uri()}?xField=x&yField=y&crs=EPSG:6677"
    layer = project.addMapLayer(QgsVectorLayer(uri, "logs", "delimitedtext"))
    (hole,) = holes(project, {**small_levee, "BOREHOLES": layer})
    assert (hole.x, [item.name for item in hole.layers]) == (pytest.approx(50), ["clay", "peat"])


def test_soil_values_are_laid_over_the_logs(project, small_levee, folder, tmp_path):
    inputs = {**small_levee, "BOREHOLES_FOLDER": str(folder)}
    name = holes(project, inputs)[0].layers[0].name
    (tmp_path / "soils.csv").write_text(f"地層名,粘着力,内部摩擦角\n{name},12,27\n", "cp932")
    found = holes(project, {**inputs, "SOILS": str(tmp_path / "soils.csv")})
    assert [(hole.layers[0].cohesion, hole.layers[0].friction) for hole in found] == [(12, 27)] * 2
