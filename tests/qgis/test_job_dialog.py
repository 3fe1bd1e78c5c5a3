"""What the dialog of a screening starts with."""

import shutil

import pytest
from osgeo import gdal
from qgis import processing
from qgis.core import QgsRasterLayer, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtWidgets import QPushButton

from levee_screen.processing.correction_layer import open_corrections
from levee_screen.processing.last_inputs import SCOPE, only_dem, recall, remember
from levee_screen.processing.setting_inputs import is_unset


@pytest.fixture
def layers(project, small_levee):
    lines = QgsVectorLayer(small_levee["CENTRELINES"], "lines")
    dem = QgsRasterLayer(small_levee["DEM"], "dem")
    project.addMapLayers([lines, dem])
    return {"CENTRELINES": lines.id(), "DEM": dem.id()}


@pytest.fixture
def open_dialog(layers, qgis_iface, monkeypatch):
    # What the dialog asks of a desktop, and pytest-qgis's stand-in lacks.
    monkeypatch.setattr(qgis_iface, "browserModel", lambda: None, raising=False)
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)
    dialogs = []

    def show(**given):
        dialogs.append(processing.createAlgorithmDialog("leveescreen:screen", given))
        dialogs[-1].show()
        return dialogs[-1]

    yield show
    for dialog in dialogs:
        sip.delete(dialog)


def inputs(dialog):
    return {k: v for k, v in dialog.createProcessingParameters().items() if not is_unset(v)}


def test_a_run_is_remembered_but_not_its_output(open_dialog, layers, tmp_path):
    first, loop = open_dialog(), QEventLoop()
    fresh = inputs(first)
    assert fresh["DEM"] == layers["DEM"]
    typed = {"LEVEL": 0, "WATER_SIDE": 0, "SPACING": 100, "FILL_COHESION": 7, "LOAD": False}
    typed["CHAINAGE_FIELD"] = "fid"
    first.setParameters({**typed, "OUTPUT": str(tmp_path / "first.gpkg")})
    first.algorithmFinished.connect(loop.quit)
    first.runButton().click()
    loop.exec()

    second = open_dialog()
    assert inputs(second) == {**fresh, **typed}
    assert "Advanced Parameters" in second.messageBar().currentItem().text()
    second.messageBar().currentItem().findChild(QPushButton).click()
    assert inputs(second) == fresh
    assert "FILL_COHESION" not in inputs(open_dialog(**layers, LEVEL=1))


def test_inputs_move_with_the_project(project, provider, layers, tmp_path, tmp_path_factory):
    screen = provider.algorithm("screen")
    project.setFileName(str(tmp_path / "project.qgs"))
    (tmp_path / "堤防.json").write_text("{}")
    remember(project, screen, {**layers, "SETTINGS": str(tmp_path / "堤防.json")})
    assert project.write()
    project.clear()
    assert recall(project, screen) == {}
    moved = shutil.copytree(tmp_path, tmp_path_factory.mktemp("moved") / "job")
    assert project.read(str(moved / "project.qgs"))
    assert recall(project, screen) == {**layers, "SETTINGS": str(moved / "堤防.json")}


def test_layers_that_have_gone_are_forgotten(project, provider, layers):
    screen = provider.algorithm("screen")
    remember(project, screen, {**layers, "LEVEL_LAYER": layers["DEM"], "LEVEL_LAYER_FIELD": "z"})
    project.removeMapLayer(layers["DEM"])
    assert recall(project, screen) == {"CENTRELINES": layers["CENTRELINES"]}
    remember(project, screen, {**layers, "FILL_COHESION": 7})
    project.removeMapLayer(layers["CENTRELINES"])
    assert recall(project, screen) == {}


@pytest.mark.parametrize("text", ["", "{", "3", "[1]"])
def test_a_damaged_entry_is_ignored(project, provider, text):
    project.writeEntry(SCOPE, "inputs/screen", text)
    assert recall(project, provider.algorithm("screen")) == {}


def test_only_a_lone_dem_is_chosen(project, layers, tmp_path):
    def add(name, bands, kind):
        gdal.GetDriverByName("GTiff").Create(str(tmp_path / name), 2, 2, bands, kind).FlushCache()
        assert project.addMapLayer(QgsRasterLayer(str(tmp_path / name), name)).isValid()

    add("photo.tif", 3, gdal.GDT_UInt16)
    add("hillshade.tif", 1, gdal.GDT_Byte)
    assert only_dem(project) == {"DEM": layers["DEM"]}
    add("flood.tif", 1, gdal.GDT_Float32)
    assert only_dem(project) == {}


def test_the_projects_corrections_are_offered(open_dialog, layers, project, tmp_path):
    crs = project.mapLayer(layers["DEM"]).crs().toWkt()
    marks = open_corrections(project, str(tmp_path / "marks.gpkg"), crs)
    offered = inputs(open_dialog())
    assert (offered["CORRECTIONS"], offered["DEM"]) == (marks.id(), layers["DEM"])
    assert offered["CENTRELINES"] == layers["CENTRELINES"]
