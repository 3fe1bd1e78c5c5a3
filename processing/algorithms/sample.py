"""leveescreen:sample, which writes the synthetic district and shows it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsBilinearRasterResampler,
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputString,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFolderDestination,
    QgsProject,
    QgsRasterLayer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)

from ...screening.errors import Feedback, InputError
from ...screening.ground.log_tables import BOREHOLES
from ...screening.i18n import mark, tr
from ...screening.preparation.sample import Sample, write_sample
from ..base import Algorithm
from ..loading import LOAD, Entry, layer_uri, load_group, load_input, project_to_load_into


def write_raster(
    path: Path, values: np.ndarray, geotransform: tuple[float, ...], crs: str, nodata: float
) -> None:
    height, width = values.shape
    driver = gdal.GetDriverByName("GTiff")
    try:
        dataset = driver.Create(
            str(path), width, height, 1, gdal.GDT_Float32, ["COMPRESS=DEFLATE", "TILED=YES"]
        )
    except RuntimeError:  # GDAL raises or returns None, as other plugins have set it.
        dataset = None
    if dataset is None:
        message = tr("{path} cannot be written. Close it in other programs, or change folder.")
        raise InputError(message.format(path=path))
    dataset.SetGeoTransform(geotransform)
    dataset.SetProjection(crs)
    dataset.GetRasterBand(1).SetNoDataValue(nodata)
    dataset.GetRasterBand(1).WriteRaster(0, 0, width, height, values.tobytes())
    dataset.FlushCache()


def screen_inputs(sample: Sample) -> dict[str, str]:
    """The parameters of leveescreen:screen that screen the whole sample."""
    return {
        "CENTRELINES": str(sample.centrelines),
        "DEM": str(sample.dem),
        "LEVEL_LAYER": str(sample.levels),
        "LINE_ID_FIELD": "name",
        "BOREHOLES": layer_uri(str(sample.boreholes), BOREHOLES.name),
        "ZONES": str(sample.zones),
        "SETTINGS": str(sample.settings),
    }


def hillshade(path: str, name: str) -> QgsRasterLayer:
    """A DEM, shaded lightly enough to draw results over."""
    layer = QgsRasterLayer(path, name)
    renderer = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 45)
    renderer.setZFactor(1.2)
    layer.setRenderer(renderer)
    layer.brightnessFilter().setBrightness(42)
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    layer.resampleFilter().setZoomedOutResampler(QgsBilinearRasterResampler())
    return layer


def _entry(path: Path, name: str, symbol: QgsSymbol) -> Entry:
    def make() -> QgsMapLayer:
        layer = QgsVectorLayer(str(path), name, "ogr")
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        return layer

    return Entry(path.stem, str(path), make)


def load_sample(project: QgsProject, sample: Sample) -> None:
    line = QgsLineSymbol.createSimple({"color": "#282828", "width": "0.3"})
    gauge = QgsMarkerSymbol.createSimple({"name": "diamond", "color": "#ffffff", "size": "2.2"})
    zone = QgsFillSymbol.createSimple(
        {"color": "166,124,64,50", "outline_color": "#8a6a35", "outline_style": "dash"}
    )
    house = QgsFillSymbol.createSimple({"color": "#77706a", "outline_style": "no"})
    water = QgsFillSymbol.createSimple({"color": "150,205,220,140", "outline_style": "no"})
    dem = str(sample.dem)
    logs = str(sample.boreholes)

    def holes() -> QgsMapLayer:
        layer = QgsVectorLayer(layer_uri(logs, BOREHOLES.name), tr("Synthetic boreholes"), "ogr")
        # The result's own layer of holes names them.
        layer.setLabelsEnabled(False)
        return layer

    entries = [
        Entry("synthetic_boreholes", logs, holes),
        _entry(sample.centrelines, tr("Synthetic centrelines"), line),
        _entry(sample.levels, tr("Synthetic flood levels"), gauge),
        _entry(sample.zones, tr("Synthetic zones"), zone),
        _entry(sample.buildings, tr("Synthetic buildings"), house),
        _entry(sample.water, tr("Synthetic water"), water),
        Entry("dem", dem, lambda: hillshade(dem, tr("Synthetic DEM"))),
    ]
    load_group(project, tr("Levee Screen sample (synthetic)"), entries)


class CreateSample(Algorithm):
    NAME = "sample"
    TITLE = mark("Create sample data")
    GROUP = "data"
    HELP = (
        mark(
            "Writes a synthetic district to try Levee Screen on: 2.3 km of river levee, a sea "
            "dike and a pond, with a 1 m DEM, flood levels, boreholes, zones, buildings and a "
            "settings file. Nothing in it is real."
        ),
        mark(
            "Defects are planted in the river levee: a sag in the crest, an over-steep land slope, "
            "soft clay, loose sand, sand under thin clay, a peat seam, a gap in the DEM and a "
            "hole that is too short. To find them, run <b>Screen levee</b> with the centrelines, "
            "the DEM, the flood levels as the design level from points, the boreholes, the zones "
            "and the settings file."
        ),
    )

    _to_load: Sample | None = None

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(load_input())
        self.add(QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder")))
        self.addOutput(QgsProcessingOutputVectorLayer("CENTRELINES", tr("Centrelines")))
        self.addOutput(QgsProcessingOutputString("LINE_ID_FIELD", tr("Line name field")))
        self.addOutput(QgsProcessingOutputRasterLayer("DEM", tr("DEM")))
        self.addOutput(QgsProcessingOutputVectorLayer("LEVEL_LAYER", tr("Flood levels")))
        self.addOutput(QgsProcessingOutputVectorLayer("ZONES", tr("Zones of soil and cover")))
        self.addOutput(QgsProcessingOutputVectorLayer("BOREHOLES", tr("Boreholes")))
        self.addOutput(QgsProcessingOutputVectorLayer("BUILDINGS", tr("Buildings")))
        self.addOutput(QgsProcessingOutputFile("SETTINGS", tr("Settings file")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        folder = self.parameterAsFileOutput(parameters, "OUTPUT", context)
        feedback.step(0)
        sample = write_sample(folder, write_raster)
        feedback.info(tr("The synthetic sample is in {folder}.").format(folder=folder))
        if self.parameterAsBoolean(parameters, LOAD, context):
            self._to_load = sample
        return {"OUTPUT": folder, "BUILDINGS": str(sample.buildings), **screen_inputs(sample)}

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        project = project_to_load_into(context)
        if self._to_load and project is not None:
            load_sample(project, self._to_load)
        return {}
