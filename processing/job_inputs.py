"""The layers, fields and files that a dialog asks for, and the Job that they make."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterRasterLayer,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..screening.errors import SILENT, Feedback, InputError
from ..screening.i18n import mark, tr
from ..screening.job import Job, Raster, VectorLayer
from ..screening.parameters.settings import Settings
from ..screening.preparation.borehole_sources import Source, boreholes_near
from ..screening.readers.accelerogram import read_accelerogram
from ..screening.readers.point_table import is_table, read_point_table
from ..screening.readers.settings_file import read_settings
from ..screening.readers.soil_values import read_ground
from ..screening.readers.surveys import read_surveys
from ..screening.terrain.colours import heights_of
from ..screening.terrain.opening import needs_tiles, open_dem
from .borehole_input import LogsParameter, log_source, open_points
from .layer_adapters import projections, raster, tile_reading, vector_layer
from .loading import file_of

_TYPE = QgsProcessing.SourceType
_GEOMETRIES = {
    "lines": [_TYPE.TypeVectorLine],
    # A table of points has no geometry, and only this type lets a dialog offer one.
    "points": [_TYPE.TypeVector],
    "polygons": [_TYPE.TypeVectorPolygon],
    "marks": [_TYPE.TypeVectorLine, _TYPE.TypeVectorPoint],
    "water": [_TYPE.TypeVectorLine, _TYPE.TypeVectorPolygon],
}


@dataclass(frozen=True)
class Input:
    """``kind`` is raster, levels, logs, field, file, folder, crs or a key of ``_GEOMETRIES``.

    ``detail`` is the layer of a field, or the name patterns of a file.
    """

    kind: str
    label: str
    help: str
    detail: str = ""


# fmt: off
INPUTS = {
    "CENTRELINES": Input("lines", mark("Centrelines"), mark(
        "Lines along the crests. A field named after a setting, such as standard or "
        "fill_cohesion, gives that setting for its line.")),
    "DEM": Input("raster", mark("DEM (needed unless sections were surveyed)"), mark(
        "Bare-earth levels, best on cells of 2 m or less: a raster, a lidar grid (text or LEM), "
        "or a folder or zip of tiles.")),
    "LEVEL_FIELD": Input("field", mark("Design level from a field"), mark(
        "A field of the centrelines, in m."), "CENTRELINES"),
    "LEVEL_LAYER": Input("levels", mark("or design level from points or a raster"), mark(
        "Points, a table by x and y or by kilometre post, or the water levels of a flood or "
        "tsunami model. Points and rows are interpolated along each line.")),
    "BOREHOLES": Input("logs", mark("or boreholes from a layer or file"), mark(
        "Imported boreholes, a table or point layer with a row for each soil layer, or exchange "
        "XML (one file, or a zip). A table's x and y are taken to be in the centrelines' CRS.")),
    "BOREHOLES_FOLDER": Input("folder", mark("Folder of borehole logs"), mark(
        "Exchange XML and tables of logs, also in its subfolders and zips.")),
    "ZONES": Input("polygons", mark("Zones of soil and cover"), mark(
        "Polygons whose fields are named after settings. They override all other sources.")),
    "CORRECTIONS": Input("marks", mark("Corrections"), mark(
        "Corrected toes and shoulders, and excluded stretches, as the viewer saves them.")),
    "SETTINGS": Input("file", mark("Settings file"), mark(
        "A JSON object of settings. What you set in this dialog overrides it."), "*.json"),
    "LEVEL_TABLE": Input("file", mark("Table of design levels"), mark(
        "Levels by x and y or by kilometre post, in a file that QGIS need not be able to open, "
        "such as one with title rows."), "*.csv *.CSV *.txt *.xlsx"),
    "LEVEL_LAYER_FIELD": Input("field", mark("Level field of the points"), mark(
        "The field of the level points that holds the level, in m."), "LEVEL_LAYER"),
    "LINE_ID_FIELD": Input("field", mark("Line name field"), mark(
        "Names each line in the result."), "CENTRELINES"),
    "WATER_SIDE_FIELD": Input("field", mark("Water side field"), mark(
        "Holds left or right, L or R, 左 or 右, seen along each line as it is drawn. Or it names "
        "the bank: left bank or right bank, 左岸 or 右岸."),
        "CENTRELINES"),
    "WATER_LAYER": Input("water", mark("River or sea layer"), mark(
        "Lines or polygons of water, from which the water side of each line is found.")),
    "CHAINAGE_FIELD": Input("field", mark("Start chainage field"), mark(
        "The chainage at the start of each line, in m."), "CENTRELINES"),
    "POSTS": Input("points", mark("Kilometre posts"), mark(
        "Points that the chainage follows.")),
    "POSTS_FIELD": Input("field", mark("Kilometre field of the posts"), mark(
        "Each post's distance, in km."), "POSTS"),
    "SURVEYS": Input("file", mark("Surveyed sections"), mark(
        "A table of points, a DAM file or an MLIT CSV, in place of the DEM."),
        "*.csv *.CSV *.txt *.xlsx"),
    "SURVEYS_FOLDER": Input("folder", mark("Folder of surveyed sections"), mark(
        "For surveys that come as one file a section, as MLIT's do.")),
    "SURVEYS_CRS": Input("crs", mark("CRS of the surveyed sections"), mark(
        "The CRS of their coordinates, where they have any.")),
    "STRATA": Input("file", mark("Table of foundation layers"), mark(
        "A row for each layer, top down, with strengths or SPT N values."),
        "*.csv *.CSV *.txt *.xlsx"),
    "SOILS": Input("file", mark("Table of soil values"), mark(
        "A row for each layer name whose soil or values you want to set, in every log."),
        "*.csv *.CSV *.txt *.xlsx"),
    "ACCELEROGRAM": Input("file", mark("Accelerogram"), mark(
        "A K-NET or PEER record, or a table of time and acceleration with its unit in the header, "
        "for the Level 2 earthquake check."),
        "*.csv *.CSV *.txt *.xlsx *.NS *.EW *.NS2 *.EW2 *.AT2 *.at2"),
}
# fmt: on


class DemParameter(QgsProcessingParameterRasterLayer):
    """A raster layer, or the path of terrain that QGIS cannot open as one."""

    def clone(self) -> DemParameter:
        copy = DemParameter(self.name(), self.description())
        copy.setFlags(self.flags())
        copy.setHelp(self.help())
        return copy

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return _is_tiles(value) or super().checkValueIsAcceptable(value, context)


def _is_tiles(value: Any) -> bool:
    return isinstance(value, str) and needs_tiles(value)


def job_input(name: str) -> QgsProcessingParameterDefinition:
    """The Processing parameter for a key of ``INPUTS``. Only the centrelines are required."""
    entry = INPUTS[name]
    label = tr(entry.label)
    if entry.kind == "raster":
        definition = DemParameter(name, label, optional=True)
    elif entry.kind == "levels":
        types = [_TYPE.TypeVector, _TYPE.TypeRaster]
        definition = QgsProcessingParameterMapLayer(name, label, optional=True, types=types)
    elif entry.kind == "logs":
        definition = LogsParameter(name, label)
    elif entry.kind == "field":
        definition = QgsProcessingParameterField(name, label, None, entry.detail, optional=True)
    elif entry.kind == "file":
        files = f"{label} ({entry.detail});;{tr('All files')} (*.*)"
        definition = QgsProcessingParameterFile(name, label, optional=True, fileFilter=files)
    elif entry.kind == "folder":
        folder = QgsProcessingParameterFile.Behavior.Folder
        definition = QgsProcessingParameterFile(name, label, folder, optional=True)
    elif entry.kind == "crs":
        definition = QgsProcessingParameterCrs(name, label, optional=True)
    else:
        definition = QgsProcessingParameterFeatureSource(
            name, label, _GEOMETRIES[entry.kind], optional=name != "CENTRELINES"
        )
    definition.setHelp(tr(entry.help))
    return definition


def source_file(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    name: str,
    context: QgsProcessingContext,
) -> str:
    """The file behind a layer or its selection, or nothing."""
    value = parameters[name]
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        identifier, _ = value.source.valueAsString(context.expressionContext())
        layer = QgsProcessingUtils.mapLayerFromString(identifier, context)
    else:
        layer = algorithm.parameterAsLayer(parameters, name, context)
    return file_of(layer) if layer else ""


@dataclass(frozen=True)
class _Dialog:
    """An algorithm's inputs. One that the algorithm does not have reads as empty."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext

    def has(self, name: str) -> bool:
        return bool(self.algorithm.parameterDefinition(name) and self.parameters.get(name))

    def text(self, name: str) -> str:
        if not self.has(name):
            return ""
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def vector(self, name: str) -> VectorLayer | None:
        if not self.has(name):
            return None
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise self.unreadable(name)
        path = source_file(self.algorithm, self.parameters, name, self.context)
        return vector_layer(source, source.sourceName(), path)

    def layer(self, name: str) -> VectorLayer | Raster | None:
        if not self.has(name):
            return None
        layer = self.algorithm.parameterAsLayer(self.parameters, name, self.context)
        return raster(layer) if isinstance(layer, QgsRasterLayer) else self.points(name)

    def points(self, name: str) -> VectorLayer | None:
        """A layer of points, or a table.

        Unless QGIS has placed a table's rows on the map or shows only some of them, its file is
        read again as every other table is, since QGIS minds neither title rows nor Shift_JIS.
        """
        if not self.has(name):
            return None
        value = self.parameters[name]
        layer = self.algorithm.parameterAsVectorLayer(self.parameters, name, self.context)
        path = file_of(layer) if layer is not None else value if isinstance(value, str) else ""
        is_selection = isinstance(value, QgsProcessingFeatureSourceDefinition)
        if not is_table(path) or is_selection or (layer is not None and _is_worked_on(layer)):
            return self.vector(name)
        table = read_point_table(path)
        shown = layer.fields().names() if layer is not None else []
        is_same_header = len(shown) == len(table.fields)
        return replace(table, shown_as=dict(zip(shown, table.fields)) if is_same_header else {})

    def dem(self, lines: VectorLayer, colours: str | None, feedback: Feedback) -> Raster | None:
        if not self.has("DEM"):
            return None
        if _is_tiles(self.parameters["DEM"]):
            reading = tile_reading(colours=colours)
            return open_dem(
                self.parameters["DEM"], reading, lines, projections(self.context), feedback
            )
        layer = self.algorithm.parameterAsRasterLayer(self.parameters, "DEM", self.context)
        if layer is None:
            raise self.unreadable("DEM")
        return heights_of(raster(layer, packed=True), colours)

    def crs(self, name: str) -> str:
        if not self.has(name):
            return ""
        return self.algorithm.parameterAsCrs(self.parameters, name, self.context).toWkt()

    def logs(self) -> tuple[list[Source], str]:
        """The sources of borehole logs, and the CRS that the user has set on a table."""
        folders: list[Source] = [path for path in [self.text("BOREHOLES_FOLDER")] if path]
        if not self.has("BOREHOLES"):
            return folders, ""
        source, crs = log_source(self.algorithm, self.parameters, "BOREHOLES", self.context)
        return [source, *folders], crs

    def unreadable(self, name: str) -> InputError:
        message = tr("{name}: QGIS cannot open “{value}”. Check the path, or choose another layer.")
        return InputError(message.format(name=name, value=self.parameters[name]))


def _is_worked_on(layer: QgsVectorLayer) -> bool:
    """Whether a layer is more than its file: placed on the map, filtered, edited or joined."""
    is_placed = layer.isSpatial() and layer.crs().isValid()
    is_extended = layer.fields().count() > layer.dataProvider().fields().count()
    return bool(is_placed or is_extended or layer.subsetString() or layer.isModified())


def read_job(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    given: dict[str, Any],
    feedback: Feedback = SILENT,
) -> Job:
    """Read every input. ``given`` are the settings that were set in the dialog."""
    dialog = _Dialog(algorithm, parameters, context)
    if dialog.has("SURVEYS") and dialog.has("SURVEYS_FOLDER"):
        raise InputError(tr("Give surveyed sections as a file or as a folder, not both."))
    if dialog.has("LEVEL_LAYER") and dialog.has("LEVEL_TABLE"):
        raise InputError(tr("Give design levels as a layer or as a table, not both."))
    table = dialog.text("LEVEL_TABLE")
    source = "SURVEYS_FOLDER" if dialog.has("SURVEYS_FOLDER") else "SURVEYS"
    paths = [dialog.text(name) for name in ("SETTINGS", source, "STRATA", "ACCELEROGRAM")]
    settings, surveys, strata, motion = paths
    from_file = read_settings(settings) if settings else {}
    lines = dialog.vector("CENTRELINES")
    if lines is None:
        raise InputError(tr("CENTRELINES: choose a layer of lines along the crests."))
    logs, logs_crs = dialog.logs()
    paths += [log if isinstance(log, str) else log.path for log in logs]
    opener = partial(open_points, context=context)
    holes = boreholes_near(logs, lines, projections(context), opener, logs_crs, feedback)
    paths.append(soils := dialog.text("SOILS"))
    layers, holes = read_ground(strata, soils, holes, feedback)
    in_force = Settings().over(from_file, "file").over(given)
    return Job(
        lines=lines,
        projections=projections(context),
        dem=dialog.dem(lines, in_force["dem_colours"], feedback),
        surveys=read_surveys(surveys, dialog.crs("SURVEYS_CRS")) if surveys else (),
        settings=in_force,
        level_field=dialog.text("LEVEL_FIELD"),
        level_layer=read_point_table(table) if table else dialog.layer("LEVEL_LAYER"),
        level_layer_field=dialog.text("LEVEL_LAYER_FIELD"),
        zones=dialog.vector("ZONES"),
        corrections=dialog.vector("CORRECTIONS"),
        line_id_field=dialog.text("LINE_ID_FIELD"),
        water_side_field=dialog.text("WATER_SIDE_FIELD"),
        water_layer=dialog.vector("WATER_LAYER"),
        chainage_field=dialog.text("CHAINAGE_FIELD"),
        posts=dialog.points("POSTS"),
        posts_field=dialog.text("POSTS_FIELD"),
        strata=layers,
        motion=read_accelerogram(motion) if motion else None,
        other_paths=tuple(filter(None, paths)),
        boreholes=holes,
    )
