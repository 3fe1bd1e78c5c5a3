"""leveescreen:templates, which starts the files that a user fills in."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFolderDestination,
    QgsVectorLayer,
)

from ...screening.errors import Feedback, InputError
from ...screening.i18n import mark, tr
from ...screening.parameters import PARAMETERS, STANDARDS
from ...screening.preparation.templates import (
    ZONE_LAYER,
    choice_labels,
    write_logs,
    write_prices,
    write_settings,
    write_soil_values,
    write_strata,
    write_zones,
)
from ..base import Algorithm
from ..loading import LOAD, Entry, layer_uri, load_group, load_input, project_to_load_into

FORMATS = {"csv": mark("Table with help, for a spreadsheet (CSV)"), "json": "JSON"}


class Templates(Algorithm):
    NAME = "templates"
    TITLE = mark("Create input templates")
    GROUP = "data"
    HELP = (
        mark(
            "Starts empty files for <b>Screen levee</b>, with the fields that a standard "
            "uses. Fill in only what you know: whatever stays empty keeps its preset, and is "
            "reported as assumed."
        ),
        mark(
            "The <b>settings file</b> holds values for the whole job. In the <b>zone layer</b>, "
            "draw a polygon over each reach whose soil, cover or loads differ, and fill in its "
            "form. The <b>table of foundation layers</b> takes a row for each layer, top down; "
            "its borehole column matches the borehole field of a zone or centreline."
        ),
        mark(
            "The <b>table of borehole logs</b> takes a row for each layer of each hole. Give the "
            "hole's name, position and collar elevation on its first row, and each layer's soil "
            "and bottom depth below the collar. Add N values and test results where you have them."
        ),
        mark(
            "The <b>table of soil values</b> takes a row for each layer name whose soil or values "
            "you want to set. They replace those of every log."
        ),
        mark(
            "The standard chosen here only picks the fields: choose it again when you screen. "
            "A file that is already in the folder is never written over."
        ),
    )

    _to_load = ""

    def initAlgorithm(self, configuration: Any = None) -> None:
        standard = PARAMETERS["standard"]
        standards = list(choice_labels(standard).values())
        self.add(QgsProcessingParameterEnum("STANDARD", standard.label, standards, defaultValue=0))
        self.add(
            QgsProcessingParameterCrs("CRS", tr("CRS of the zone layer"), "ProjectCrs"),
            tr("Any CRS will do. That of the centrelines is the natural choice."),
        )
        formats = [tr(label) for label in FORMATS.values()]
        self.add(QgsProcessingParameterEnum("FORMAT", tr("Settings file"), formats, defaultValue=0))
        self.add(
            QgsProcessingParameterBoolean("EVERY_SETTING", tr("Offer every setting"), False),
            tr("Otherwise the templates have only the few that most jobs need."),
        )
        self.add(load_input())
        self.add(QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder")))
        self.addOutput(QgsProcessingOutputVectorLayer("ZONES", tr("Zones")))
        self.addOutput(QgsProcessingOutputFile("SETTINGS", tr("Settings file")))
        self.addOutput(QgsProcessingOutputFile("STRATA", tr("Table of foundation layers")))
        self.addOutput(QgsProcessingOutputFile("BOREHOLES", tr("Table of borehole logs")))
        self.addOutput(QgsProcessingOutputFile("SOILS", tr("Table of soil values")))
        self.addOutput(QgsProcessingOutputFile("PRICES", tr("Unit prices")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        standard = STANDARDS[self.parameterAsEnum(parameters, "STANDARD", context)]
        suffix = list(FORMATS)[self.parameterAsEnum(parameters, "FORMAT", context)]
        crs = self.parameterAsCrs(parameters, "CRS", context)
        if not crs.isValid():
            raise InputError(tr("CRS: choose one for the zone layer, such as the centrelines'."))
        folder = Path(self.parameterAsFileOutput(parameters, "OUTPUT", context))
        every = self.parameterAsBoolean(parameters, "EVERY_SETTING", context)
        feedback.step(0)
        folder.mkdir(parents=True, exist_ok=True)

        def start(name: str, write: Callable[..., None], *arguments: Any) -> str:
            path = folder / name
            if path.exists():
                feedback.warn(tr("{path} is there already, and was kept.").format(path=path))
            else:
                write(path, *arguments)
                feedback.info(tr("Wrote {path}.").format(path=path))
            return str(path)

        zones = start(f"zones_{standard}.gpkg", write_zones, standard, crs.toWkt(), every)
        if self.parameterAsBoolean(parameters, LOAD, context):
            self._to_load = zones
        return {
            "OUTPUT": str(folder),
            "ZONES": zones,
            "SETTINGS": start(f"settings_{standard}.{suffix}", write_settings, standard, every),
            "STRATA": start("foundation_layers.csv", write_strata),
            "BOREHOLES": start("borehole_logs.csv", write_logs),
            "SOILS": start("soil_values.csv", write_soil_values),
            "PRICES": start("unit_prices.csv", write_prices),
        }

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        project, path = project_to_load_into(context), self._to_load
        if path and project is not None:
            uri, name = layer_uri(path, ZONE_LAYER), Path(path).stem
            entry = Entry(ZONE_LAYER, path, lambda: QgsVectorLayer(uri, name, "ogr"))
            load_group(project, tr("Levee Screen inputs"), [entry])
        return {}
