"""leveescreen:exportslope, which saves one station's slip model for an independent check."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
)

from ...screening.checks.slope_models import LOAD_CASES
from ...screening.errors import Feedback
from ...screening.i18n import mark, tr
from ...screening.slope_export import export_slope
from ...screening.vocabulary import term
from ..base import Algorithm

SIDES = {"land": mark("Land slope"), "water": mark("Water slope")}


class ExportSlope(Algorithm):
    NAME = "exportslope"
    TITLE = mark("Export a station's slope model")
    HELP = (
        mark(
            "Saves the model behind one slip check as a JSON file: the ground, soils, water and "
            "loads, exactly as they were analysed. Use it to repeat the calculation in another "
            "program, or with another method through “levee-screen slope”."
        ),
        mark(
            "Take the <b>station</b>, <b>load case</b> and <b>slope</b> from a row of the "
            "result's Checks table."
        ),
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            QgsProcessingParameterFile("INPUT", tr("Result"), fileFilter="GeoPackage (*.gpkg)"),
            tr("The file that Screen levee wrote."),
        )
        self.add(
            QgsProcessingParameterNumber("STATION", tr("Station"), defaultValue=1, minValue=0),
            tr("The station's number, not its chainage."),
        )
        cases, sides = [term(case) for case in LOAD_CASES], [tr(side) for side in SIDES.values()]
        self.add(QgsProcessingParameterEnum("LOAD_CASE", tr("Load case"), cases, defaultValue=0))
        self.add(QgsProcessingParameterEnum("SIDE", tr("Slope"), sides, defaultValue=0))
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Slope file"), "JSON (*.json)"))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        path = self.parameterAsFileOutput(parameters, "OUTPUT", context)
        export_slope(
            self.parameterAsFile(parameters, "INPUT", context),
            self.parameterAsInt(parameters, "STATION", context),
            LOAD_CASES[self.parameterAsEnum(parameters, "LOAD_CASE", context)],
            list(SIDES)[self.parameterAsEnum(parameters, "SIDE", context)],
            path,
        )
        return {"OUTPUT": path}
