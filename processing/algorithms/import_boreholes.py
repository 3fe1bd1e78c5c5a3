"""leveescreen:importboreholes, from exchange XML and tables of logs to one GeoPackage."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsVectorLayer,
)

from ...screening.errors import Feedback
from ...screening.ground.log_tables import BOREHOLES, LOG_TABLES
from ...screening.i18n import mark, tr
from ...screening.preparation.borehole_sources import import_boreholes
from ...screening.schema import Table
from ..base import Algorithm
from ..borehole_input import open_points
from ..layer_adapters import crs_wkt, projections
from ..loading import LOAD, Entry, layer_uri, load_group, load_input, project_to_load_into


class ImportBoreholes(Algorithm):
    NAME = "importboreholes"
    TITLE = mark("Import boreholes")
    GROUP = "data"
    HELP = (
        mark(
            "Gathers borehole logs into one GeoPackage, to see on the map and to give to "
            "<b>Screen levee</b>. It reads Japan's exchange XML (ボーリング交換用データ, versions "
            "1.10 to 4.00) and tables with a row for each layer. Choose the <b>files</b> (zips "
            "need not be unpacked), a <b>folder</b> of them, or both."
        ),
        mark(
            "A file that cannot be read is named in the log and skipped. Afterwards you can move "
            "a hole, correct a log, or add laboratory results to the table of logged layers."
        ),
    )

    _to_load = ""

    def initAlgorithm(self, configuration: Any = None) -> None:
        kind = QgsProcessing.SourceType.TypeFile
        self.add(
            QgsProcessingParameterMultipleLayers("INPUT", tr("Files of logs"), kind, optional=True),
            tr("Exchange XML, tables of logs or point layers, or folders or zips of them."),
        )
        folder = QgsProcessingParameterFile.Behavior.Folder
        self.add(
            QgsProcessingParameterFile("FOLDER", tr("Folder of such files"), folder, optional=True),
            tr("Its subfolders are read too."),
        )
        self.add(
            QgsProcessingParameterCrs("CRS", tr("CRS of a table's x and y"), optional=True),
            tr("Exchange XML needs none."),
        )
        self.add(load_input(), advanced=True)
        self.add(
            QgsProcessingParameterFileDestination("OUTPUT", tr("Boreholes"), "GeoPackage (*.gpkg)")
        )
        self.addOutput(QgsProcessingOutputVectorLayer("BOREHOLES", tr("Boreholes")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        files = self.parameterAsFileList(parameters, "INPUT", context)
        folder = self.parameterAsFile(parameters, "FOLDER", context)
        crs = crs_wkt(self.parameterAsCrs(parameters, "CRS", context))
        path = self.parameterAsFileOutput(parameters, "OUTPUT", context)
        sources = [source for source in (*files, folder) if source]
        opener = partial(open_points, context=context)
        done = import_boreholes(sources, path, projections(context), opener, crs, feedback)
        feedback.info(done.line())
        if self.parameterAsBoolean(parameters, LOAD, context):
            self._to_load = path
        return {"OUTPUT": path, "BOREHOLES": layer_uri(path, BOREHOLES.name)}

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        project, path = project_to_load_into(context), self._to_load
        if path and project is not None:
            name = Path(path).stem
            title = tr("Boreholes") if name == "OUTPUT" else name
            load_group(project, title, [log_entry(path, table) for table in LOG_TABLES])
        return {}


def log_entry(path: str, table: Table) -> Entry:
    """One layer of an imported file. It opens in the style that is stored with it."""

    def make() -> QgsVectorLayer:
        return QgsVectorLayer(layer_uri(path, table.name), tr(table.label), "ogr")

    return Entry(table.name, path, make, bool(table.geometry))
