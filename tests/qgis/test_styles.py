"""The stored styles, as QGIS reads them back from a file."""

import itertools

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsRectangle,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor
from shapely.geometry import LineString, Point

from levee_screen.processing.loading import apply_style
from levee_screen.screening.preparation.sample import CRS
from levee_screen.screening.schema import TABLES
from levee_screen.screening.storage.geopackage import write_layer
from levee_screen.screening.styling.map_classes import GREY, SAFETY_FACTOR, SCHEMES
from levee_screen.screening.styling.result_styles import PL_STYLE, WATER, styles_for

LINE = LineString([(-50, 0), (50, 0)])
VALUES = (None, -3.0, -1.0, -0.2, 0.0, 0.3, 0.79, 0.8, 0.99, 1.0, 1.2, 1.5, 80.0)


@pytest.fixture
def stored(provider, tmp_path):
    def write(table, rows):
        write_layer(tmp_path / "styled.gpkg", TABLES[table], rows, CRS, styles_for(table))
        return QgsVectorLayer(f"{tmp_path / 'styled.gpkg'}|layername={table}")

    return write


def legend_entries(layer):
    """The labels of the rules that draw each feature."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    drawn = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys = renderer.legendKeysForFeature(feature, context)
        drawn.append({labels[key] for key in keys if key in labels})
    renderer.stopRender(context)
    return drawn


def picture(layer, crs="EPSG:6677"):
    """200 pixels across 200 m, centred on the layer's origin."""
    settings = QgsMapSettings()
    settings.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
    x, y = settings.layerToMapCoordinates(layer, QgsPointXY(0, 0))
    settings.setLayers([layer])
    settings.setOutputSize(QSize(200, 200))
    settings.setExtent(QgsRectangle(x - 100, y - 100, x + 100, y + 100))
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


@pytest.mark.parametrize(("number", "scheme"), list(enumerate(SCHEMES)))
def test_only_a_pass_gets_a_passing_class(stored, number, scheme):
    outcomes = [
        ("pass", None, "", "Passes"),
        ("pass", None, "assumed_soils", "Holds on assumed ground"),
        ("pass", None, "margin_at_most", "Not assessed" if scheme.unless else "Passes"),
        ("fail", None, "assumed_ground", "Fails"),
        ("not_assessed", "assumed_ground", "assumed_ground", "Holds on assumed ground"),
        ("not_assessed", "coarse_dem,assumed_ground", "assumed_ground", "Not assessed"),
        ("not_assessed", "coarse_dem", "", "Not assessed"),
        (None, None, "", "Not assessed"),
    ]
    rows, wanted = [], []
    for (verdict, reason, flags, label), value in itertools.product(outcomes, VALUES):
        levels = {"limit_level": value, "design_level": 0.0, scheme.column: value}
        rows.append(
            {"geometry": LINE, "verdict": verdict, "reason": reason, "flags": flags, **levels}
        )
        wanted.append("Not assessed" if value is None and verdict != "fail" else label)
    layer = stored("segments", rows)
    apply_style(layer, styles_for("segments")[number].qml)
    for row, expected, (label,) in zip(rows, wanted, legend_entries(layer)):
        assert label.startswith(expected), row
        assert label == scheme.classify(row).label


@pytest.mark.parametrize(("ratio", "shade"), [(1.1, -3), (2.0, -1)])
def test_what_holds_on_assumed_ground_is_hollow_in_its_own_colour(stored, ratio, shade):
    row = {"verdict": "not_assessed", "reason": "assumed_ground", "fs_ratio": ratio}
    drawn = picture(stored("segments", [{**row, "geometry": LINE}]))
    assert drawn.pixelColor(100, 100).name() == "#ffffff"
    assert drawn.pixelColor(100, 102).name() == SAFETY_FACTOR.classes[shade].colour


@pytest.mark.parametrize(
    ("verdict", "flags", "colour"),
    [
        ("pass", "", SAFETY_FACTOR.classes[-1].colour),
        ("pass", "gap_bridged,assumed_soils", "#ffffff"),
        ("fail", "assumed_soils", SAFETY_FACTOR.classes[2].colour),
        ("not_assessed", "", GREY),
    ],
)
def test_a_reopened_file_is_drawn_in_colour(stored, verdict, flags, colour):
    row = {"geometry": LINE, "verdict": verdict, "fs_ratio": 2.0, "flags": flags}
    assert picture(stored("segments", [row])).pixelColor(100, 100).name() == colour


def test_a_failure_is_drawn_over_a_pass(stored):
    rows = [{"geometry": LINE, "verdict": v, "fs_ratio": 2.0} for v in ("fail", "pass")]
    drawn = picture(stored("segments", rows)).pixelColor(100, 100)
    assert drawn.name() == SAFETY_FACTOR.classes[2].colour


@pytest.mark.parametrize("scheme", SCHEMES)
def test_classes_differ_in_greyscale(scheme):
    def grey(entry):
        red, green, blue, _ = QColor(entry.colour).getRgb()
        return 0.299 * red + 0.587 * green + 0.114 * blue

    for one, other in itertools.combinations((*scheme.classes, scheme.rest), 2):
        assert abs(grey(one) - grey(other)) > 25 or abs(one.width - other.width) > 0.5


@pytest.mark.parametrize(
    ("landward", "crs", "water"),
    [
        (180, "EPSG:6677", (100, 86)),
        (270, "EPSG:6677", (113, 100)),
        # This polar map is centred on 45° W, so at 139.8° E it is turned by 184.8°.
        (184.8, "EPSG:3413", (100, 113)),
    ],
)
def test_the_arrow_lies_towards_the_water(stored, landward, crs, water):
    row = {"geometry": Point(0, 0), "landward": landward, "start": 0.0, "end": 12.5}
    image = picture(stored("stations", [row]), crs)
    assert image.pixelColor(*water).name() == WATER
    assert image.pixelColor(200 - water[0], 200 - water[1]).name() == "#ffffff"


@pytest.mark.parametrize("table", ["stations", "checks"])
def test_fields_have_aliases_and_codes_have_labels(stored, table):
    layer = stored(table, [])
    assert layer.attributeAlias(layer.fields().indexOf("chainage")) == "Chainage (m)"
    setup = layer.editorWidgetSetup(layer.fields().indexOf("status"))
    assert {"Not assessed": "not_assessed"} in setup.config()["map"]


def test_the_map_tip_labels_codes_and_escapes_names(stored):
    row = {"geometry": LINE, "line_id": "<i>A&B</i> [% 1+1 %]", "chainage": 25.0, "fs": 0.876}
    row.update(station_id=7, verdict="fail", fails="freeboard:flood,<odd>")
    layer = stored("segments", [row])
    context = layer.createExpressionContext()
    context.setFeature(next(layer.getFeatures()))
    tip = QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)
    assert tip.startswith("<b>Station 7, line &lt;i&gt;A&amp;B&lt;/i&gt; [% 1+1 %] at 25 m</b>")
    assert "<td>Freeboard, Flood<br>&lt;odd&gt;</td>" in tip
    assert "Safety factor&nbsp;</td><td>0.88</td>" in tip
    assert "margin" not in tip


def test_the_map_of_pl_keeps_unknown_apart_from_zero(stored):
    wanted = {
        None: "PL unknown",
        0.0: "PL 0:",
        0.1: "PL up",
        5.0: "PL up",
        15.0: "PL 5",
        16: "PL over",
    }
    layer = stored("segments", [{"geometry": LINE, "pl": value} for value in wanted])
    apply_style(layer, styles_for("segments")[PL_STYLE].qml)
    for start, (label,) in zip(wanted.values(), legend_entries(layer)):
        assert label.startswith(start)
