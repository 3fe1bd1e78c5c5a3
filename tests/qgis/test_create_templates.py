"""leveescreen:templates in real QGIS."""

from pathlib import Path

import pytest
from qgis import processing
from qgis.core import (
    QgsGeometry,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from levee_screen.processing.layer_adapters import vector_layer
from levee_screen.screening.parameters.parsing import attribute_values, match_fields
from levee_screen.screening.readers.settings_file import read_settings

pytestmark = pytest.mark.usefixtures("provider")

SQUARE = "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 9, 0 0)))"


def run(folder, **inputs):
    parameters = {"CRS": "EPSG:6677", "LOAD": False, "OUTPUT": str(folder), **inputs}
    return processing.run("leveescreen:templates", parameters)


def new_zone(layer):
    return QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromWkt(SQUARE))


def test_a_drawn_zone_gives_only_what_was_typed(tmp_path):
    layer = QgsVectorLayer(run(tmp_path / "入力 files", STANDARD=1)["ZONES"])
    assert layer.crs().authid() == "EPSG:6677"
    zone = new_zone(layer)
    zone["bore_factor"] = 2.5
    layer.startEditing()
    layer.addFeature(zone)
    assert layer.commitChanges()
    zones = vector_layer(layer, "zones")
    (feature,) = zones.features
    given = attribute_values(feature.attributes, match_fields(zones.fields), "")
    assert given == {"bore_factor": 2.5}


def test_the_form_has_aliases_lists_ranges_and_tabs(tmp_path):
    layer = QgsVectorLayer(run(tmp_path)["ZONES"])
    friction, cover = map(layer.fields().indexOf, ("fill_friction", "cover"))
    assert layer.attributeAlias(friction) == "Fill friction angle (°)"
    assert {"grass": "grass"} in layer.editorWidgetSetup(cover).config()["map"]
    assert "Soils" in [tab.name() for tab in layer.editFormConfig().tabs()]
    zone = new_zone(layer)
    for value, is_valid in ((None, True), (35, True), (95, False)):
        zone[friction] = value
        assert QgsVectorLayerUtils.validateAttribute(layer, zone, friction)[0] == is_valid


def test_filled_in_files_are_never_written_over(tmp_path):
    first = run(tmp_path, FORMAT=1)
    Path(first["SETTINGS"]).write_text('{"kh": 0.2}')
    assert run(tmp_path, FORMAT=1, CRS="EPSG:4326") == first
    assert read_settings(first["SETTINGS"]) == {"kh": 0.2}
    assert QgsVectorLayer(first["ZONES"]).crs().authid() == "EPSG:6677"


def test_the_zone_layer_is_added_to_the_project(tmp_path, qgis_new_project):
    run(tmp_path, STANDARD=2, LOAD=True)
    (layer,) = QgsProject.instance().mapLayersByName("zones_pond")
    assert layer.attributeAlias(layer.fields().indexOf("full_level")) == "Full water level (m)"


def test_a_crs_is_needed(tmp_path, qgis_new_project):
    with pytest.raises(QgsProcessingException, match="CRS"):
        run(tmp_path, CRS="ProjectCrs")
