"""leveescreen:prioritise, on the sample and in a model."""

import pytest
from qgis import processing
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QSize
from site_results import check_sample_sites

from levee_screen.processing.algorithms.sample import write_raster
from levee_screen.screening.preparation.sample import write_sample
from levee_screen.screening.result import Result
from levee_screen.screening.styling.map_classes import GREY, RED


@pytest.fixture(scope="module")
def ranked(provider, tmp_path_factory):
    folder = tmp_path_factory.mktemp("sample")
    sample, result = write_sample(folder, write_raster), str(folder / "result.gpkg")
    files = {
        "CENTRELINES": sample.centrelines,
        "DEM": sample.dem,
        "LEVEL_LAYER": sample.levels,
        "ZONES": sample.zones,
        "SETTINGS": sample.settings,
    }
    inputs = {name: str(path) for name, path in files.items()}
    others = {"SPACING": 50, "LINE_ID_FIELD": "name", "OUTPUT": result, "LOAD": False}
    processing.run("leveescreen:screen", {**inputs, **others})
    return result, processing.run("leveescreen:prioritise", {"INPUT": result, "LOAD": False})


@pytest.fixture
def low_levee(provider, small_levee, tmp_path):
    """A result with too little freeboard all along."""
    inputs = {**small_levee, "LEVEL": 0.7, "SPACING": 100, "LOAD": False}
    path = str(tmp_path / "result.gpkg")
    return processing.run("leveescreen:screen", {**inputs, "OUTPUT": path})["OUTPUT"]


def test_the_planted_defects_come_out_on_top_in_a_copy(ranked):
    result, outputs = ranked
    check_sample_sites(outputs["OUTPUT"])
    assert "sites" not in Result(result).layers()


def test_the_file_opens_coloured_and_labelled(ranked):
    layer = QgsVectorLayer(ranked[1]["SITES"])
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setExtent(layer.extent().buffered(200))
    settings.setOutputSize(QSize(900, 300))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    colours = {image.pixelColor(x, y).name() for x in range(0, 900, 3) for y in range(0, 300, 3)}
    assert {RED, GREY} <= colours
    labels = job.takeLabelingResults()
    texts = {label.labelText for label in labels.labelsWithinRect(settings.visibleExtent())}
    assert texts == {"1  Improve", "2  Improve", "3  Improve", "4  Survey"}

    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    context.setFeature(layer.getFeature(3))
    assert "flattened" in QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)


def test_updating_loads_the_layers_once(low_levee, small_levee, project, tmp_path):
    (tmp_path / "prices.json").write_text('{"fill": 3000, "land": 0}')
    inputs = {
        "INPUT": low_levee,
        "UPDATE": True,
        "PRICES": str(tmp_path / "prices.json"),
        "BUDGET": 1e9,
        "CONSEQUENCE": QgsVectorLayer("None?field=name:string&field=homes:int", "list", "memory"),
        "CONSEQUENCE_FIELD": "homes",
        "SPREADSHEET": str(tmp_path / "sites.csv"),
    }
    table = inputs["CONSEQUENCE"]
    feature = QgsFeature(table.fields())
    feature.setAttributes([Result(low_levee).rows("stations")[0]["line_id"], 7])
    table.dataProvider().addFeatures([feature])
    for _ in range(2):
        assert processing.run("leveescreen:prioritise", inputs)["OUTPUT"] == low_levee
    layers = {layer.name().partition(" (")[0]: layer for layer in project.mapLayers().values()}
    assert sorted(layers) == [
        "Extra land",
        "Measures",
        "Proposed boreholes",
        "Reliability",
        "Sites",
    ]
    assert len(project.mapLayers()) == 5
    (site,) = layers["Sites"].getFeatures()
    assert (site["consequence"], site["funded"]) == (7, True)
    assert site["cost"] == pytest.approx(3000 * site["fill_volume"])
    assert (tmp_path / "sites.csv").exists()


def test_it_chains_in_a_model(provider, small_levee, tmp_path):
    model, saved = QgsProcessingModelAlgorithm(), str(tmp_path / "sites.geojson")

    def step(name, algorithm, **sources):
        child = QgsProcessingModelChildAlgorithm(algorithm)
        child.setChildId(name)
        for key, value in sources.items():
            source = value if isinstance(value, Source) else Source.fromStaticValue(value)
            child.addParameterSources(key, [source])
        model.addChildAlgorithm(child)

    inputs = {**small_levee, "LEVEL": 0.7, "SPACING": 100, "OUTPUT": "TEMPORARY_OUTPUT"}
    step("screen", "leveescreen:screen", **inputs)
    step("rank", "leveescreen:prioritise", INPUT=Source.fromChildOutput("screen", "OUTPUT"))
    step("save", "native:savefeatures", INPUT=Source.fromChildOutput("rank", "SITES"), OUTPUT=saved)
    processing.run(model, {})
    assert [site["measure"] for site in QgsVectorLayer(saved).getFeatures()] == ["raise_crest"]


def test_cancel_and_bad_input_write_nothing(low_levee, tmp_path):
    inputs = {"INPUT": low_levee, "OUTPUT": str(tmp_path / "out.gpkg")}
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda _: feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        processing.run("leveescreen:prioritise", inputs, feedback=feedback)
    with pytest.raises(QgsProcessingException, match="outside the range"):
        processing.run("leveescreen:prioritise", {**inputs, "GAP": -1})
    assert not (tmp_path / "out.gpkg").exists()


def test_the_dialog_is_short(provider):
    advanced = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    definitions = provider.algorithm("prioritise").parameterDefinitions()
    assert len([p for p in definitions if not p.flags() & advanced]) <= 9


@pytest.mark.parametrize("load", [True, False])
def test_screening_again_leaves_no_broken_site_layers(project, small_levee, tmp_path, load):
    path = str(tmp_path / "result.gpkg")
    inputs = {**small_levee, "LEVEL": 0.7, "SPACING": 100, "OUTPUT": path}
    processing.run("leveescreen:screen", inputs)
    layers, groups = set(project.mapLayers()), len(project.layerTreeRoot().findGroups())
    processing.run("leveescreen:prioritise", {"INPUT": path, "UPDATE": True})
    assert set(project.mapLayers()) > layers
    processing.run("leveescreen:screen", {**inputs, "LOAD": load})
    assert set(project.mapLayers()) == layers
    assert len(project.layerTreeRoot().findGroups()) == groups
    assert all(layer.isValid() for layer in project.mapLayers().values())


def test_the_output_may_not_be_the_consequence_file(low_levee, tmp_path):
    houses = str(tmp_path / "houses.gpkg")
    points = QgsVectorLayer("Point?crs=EPSG:6677", "houses", "memory")
    processing.run("native:savefeatures", {"INPUT": points, "OUTPUT": houses})
    inputs = {
        "INPUT": low_levee,
        "CONSEQUENCE": QgsProcessingFeatureSourceDefinition(houses),
        "OUTPUT": houses,
    }
    with pytest.raises(QgsProcessingException, match="is an input"):
        processing.run("leveescreen:prioritise", inputs)
