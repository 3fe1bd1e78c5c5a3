"""What screening and cutting sections share: a Job goes in, and a result file comes out."""

from __future__ import annotations

from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFileDestination,
)

from ..screening.errors import Feedback
from ..screening.i18n import tr
from ..screening.parameters import PARAMETERS
from ..screening.pipeline import screen
from ..screening.runners import assessing_in
from ..screening.schema import TABLES
from .base import Algorithm
from .job_inputs import job_input, read_job
from .loading import LOAD, layer_uri, load_input, load_result, project_to_load_into, remove_dropped
from .setting_inputs import given_settings, setting_input
from .worker_input import given_workers, workers_input


class JobAlgorithm(Algorithm):
    """``MAIN`` and ``ADVANCED`` list names of the parameter table and keys of ``INPUTS``."""

    MAIN: ClassVar[tuple[str, ...]]
    ADVANCED: ClassVar[tuple[str, ...]]
    SECTIONS_ONLY: ClassVar[bool] = False
    LAYERS = ("segments", "stations", "sections")

    _written = ""
    _to_load: tuple[str, str] | None = None

    def initAlgorithm(self, configuration: Any = None) -> None:
        for name in (*self.MAIN, *self.ADVANCED):
            definition = setting_input(name) if name in PARAMETERS else job_input(name)
            self.add(definition, advanced=name in self.ADVANCED)
        if not self.SECTIONS_ONLY:
            self.add(workers_input(), advanced=True)
        self.add(load_input(), advanced=True)
        self.add(
            QgsProcessingParameterFileDestination("OUTPUT", tr("Result"), "GeoPackage (*.gpkg)"),
            tr("One GeoPackage with every layer and its style."),
        )
        for table in self.LAYERS:
            self.addOutput(QgsProcessingOutputVectorLayer(table.upper(), tr(TABLES[table].label)))

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        try:
            from .job_dialog import JobDialog
        except ImportError:
            return None  # Processing's dialog is no stable API. Its plain one will do.
        return JobDialog(self, parent=parent)

    def _given(self, parameters: dict[str, Any], context: QgsProcessingContext) -> dict[str, Any]:
        names = [name for name in (*self.MAIN, *self.ADVANCED) if name in PARAMETERS]
        return given_settings(names, parameters, context)

    def validate(self, parameters: dict[str, Any], context: QgsProcessingContext) -> None:
        self._given(parameters, context)
        given_workers(parameters, context)

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        job = read_job(self, parameters, context, self._given(parameters, context), feedback)
        path = self.parameterAsFileOutput(parameters, "OUTPUT", context)
        runner = assessing_in(given_workers(parameters, context))
        summary = screen(job, path, feedback, sections_only=self.SECTIONS_ONLY, runner=runner)
        self._written = path
        for line in summary.lines():
            feedback.info(line)
        if not self.SECTIONS_ONLY:
            # The log has scrolled past the head of the summary by now.
            feedback.info("\n" + summary.totals())
        if self.parameterAsBoolean(parameters, LOAD, context):
            # A temporary file is named after the parameter, which says nothing.
            self._to_load = (path, job.lines.name if Path(path).stem == "OUTPUT" else "")
        return {"OUTPUT": path, **{name.upper(): layer_uri(path, name) for name in self.LAYERS}}

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        project = project_to_load_into(context)
        if self._written and project is not None and remove_dropped(project, self._written):
            feedback.pushInfo(tr("Layers of the earlier result, such as its sites, were removed."))
        if self._to_load and project is not None:
            load_result(project, *self._to_load, sections_only=self.SECTIONS_ONLY)
        return {}
