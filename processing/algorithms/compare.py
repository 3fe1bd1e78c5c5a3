"""leveescreen:compare, from two results to a map of what changed."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)

from ...screening.comparison import compare
from ...screening.errors import Feedback
from ...screening.i18n import mark, tr
from ...screening.styling.change_styles import CHANGES
from ..base import Algorithm
from ..change_layer import changes_layer
from ..layer_adapters import projections
from ..loading import LOAD, Entry, layer_uri, load_input, load_named, project_to_load_into

_FILES = "GeoPackage (*.gpkg)"


class Compare(Algorithm):
    NAME = "compare"
    TITLE = mark("Compare two results")
    HELP = (
        mark(
            "Maps where the verdict changed between two screenings: with a higher flood, new "
            "boreholes or finished work. The log gives the length of each kind of change."
        ),
        mark(
            "The results are matched by position, so they may differ in spacing, line names, "
            "extent, direction and CRS. A report on the output has a page of the changes."
        ),
    )

    _to_load = ("", "")

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(QgsProcessingParameterFile("BEFORE", tr("Earlier result"), fileFilter=_FILES))
        self.add(QgsProcessingParameterFile("AFTER", tr("Later result"), fileFilter=_FILES))
        self.add(load_input(), advanced=True)
        self.add(
            QgsProcessingParameterFileDestination("OUTPUT", tr("Result with changes"), _FILES),
            tr("A copy of the later result with the changes, or that result itself."),
        )
        self.addOutput(QgsProcessingOutputVectorLayer("CHANGES", tr(CHANGES.label)))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        paths = [self.parameterAsFile(parameters, name, context) for name in ("BEFORE", "AFTER")]
        output = self.parameterAsFileOutput(parameters, "OUTPUT", context)
        for line in compare(paths[0], paths[1], output, projections(context), feedback).lines():
            feedback.info(line)
        if self.parameterAsBoolean(parameters, LOAD, context):
            self._to_load = output, " → ".join(Path(path).stem for path in paths)
        return {"OUTPUT": output, "CHANGES": layer_uri(output, CHANGES.name)}

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        project, (path, name) = project_to_load_into(context), self._to_load
        if path and project is not None:
            entry = Entry(CHANGES.name, path, lambda: changes_layer(path))
            load_named(project, tr(CHANGES.label), name, [entry])
        return {}
