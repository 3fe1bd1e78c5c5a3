"""How a result appears in the project."""

import shutil

from qgis import processing
from qgis.core import QgsVectorLayer

from levee_screen.screening.styling.map_classes import SCHEMES


def screen(inputs, path, **more):
    processing.run("leveescreen:screen", {**inputs, "OUTPUT": str(path), **more})


def nodes(project):
    (group,) = project.layerTreeRoot().findGroups()
    return {node.name().partition(" (")[0]: node for node in group.findLayers()}


def test_a_result_is_one_group(project, small_levee, tmp_path):
    screen(small_levee, tmp_path / "堤防 1.gpkg")
    assert [group.name() for group in project.layerTreeRoot().children()] == [
        "Levee Screen: 堤防 1"
    ]
    shown = {name: node.isVisible() for name, node in nodes(project).items()}
    assert shown == {
        "Stations": True,
        "Robustness margin": False,
        **{scheme.title: False for scheme in SCHEMES[2:]},
        "Safety factor": True,
        "Sections": False,
        "Checks": False,
    }
    for name, field in (("Safety factor", "fs_ratio"), ("Robustness margin", "margin")):
        assert field in nodes(project)[name].layer().renderer().dump()


def test_two_runs_can_be_told_apart(project, small_levee, tmp_path):
    for folder in ("a", "b"):
        (tmp_path / folder).mkdir()
        screen(small_levee, tmp_path / folder / "flood.gpkg", SPACING=100)
    for _ in range(2):
        given = {**small_levee, "SPACING": 100, "OUTPUT": "TEMPORARY_OUTPUT"}
        last = processing.run("leveescreen:screen", given)["OUTPUT"]
    names = ["lines 2", "lines", "flood 2", "flood"]
    groups = project.layerTreeRoot().findGroups()
    assert [group.name() for group in groups] == [f"Levee Screen: {name}" for name in names]
    for group, name in zip(groups, names):
        assert all(node.name().endswith(f" ({name})") for node in group.findLayers())
    processing.run("leveescreen:prioritise", {"INPUT": last})
    assert len(project.mapLayersByName("Sites (lines 2)")) == 1


def test_a_second_run_refreshes_the_open_layers(project, small_levee, tmp_path):
    screen(small_levee, tmp_path / "out.gpkg")
    own = QgsVectorLayer(f"{tmp_path / 'out.gpkg'}|layername=stations", "mine")
    project.addMapLayer(own)
    project.removeMapLayer(nodes(project)["Sections"].layer())
    layer = nodes(project)["Safety factor"].layer()
    layer.setOpacity(0.5)
    assert {feature["verdict"] for feature in layer.getFeatures()} == {"not_assessed"}

    screen(small_levee, tmp_path / "out.gpkg", LEVEL=0.9, SPACING=50)
    assert len(project.mapLayers()) == 4 + len(SCHEMES)
    assert nodes(project)["Safety factor"].layer() is layer
    assert layer.opacity() == 0.5
    assert [feature["verdict"] for feature in layer.getFeatures()] == ["fail"] * 3
    assert layer.featureCount() == own.featureCount() == 3
    assert "margin" in nodes(project)["Robustness margin"].layer().renderer().dump()


def test_a_reopened_project_is_refreshed_too(project, small_levee, tmp_path):
    screen(small_levee, tmp_path / "out.gpkg")
    assert project.write(str(tmp_path / "project.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "project.qgz"))
    screen(small_levee, tmp_path / "out.gpkg", SPACING=50)
    assert len(project.mapLayers()) == 3 + len(SCHEMES)
    assert nodes(project)["Stations"].layer().featureCount() == 3


def test_unsaved_edits_to_another_layer_of_the_file_survive(project, small_levee, tmp_path):
    path = shutil.copy(small_levee["CENTRELINES"], tmp_path / "mine.gpkg")
    own = QgsVectorLayer(f"{path}|layername=lines", "mine")
    project.addMapLayer(own)
    own.startEditing()
    own.changeAttributeValue(1, own.fields().indexOf("hwl"), 0.25)
    screen(small_levee, path)
    assert nodes(project)["Stations"].layer().featureCount() == 5
    assert own.commitChanges()
    assert own.getFeature(1)["hwl"] == 0.25


def test_loading_can_be_turned_off(project, small_levee, tmp_path):
    screen(small_levee, tmp_path / "out.gpkg", LOAD=False)
    assert not project.mapLayers()
