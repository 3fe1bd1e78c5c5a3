"""Processing's own dialog, made to start where the user left off. It needs the desktop."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.AlgorithmDialogBase import AlgorithmDialogBase
from qgis.core import Qgis, QgsProcessingParameterDefinition, QgsProject
from qgis.gui import QgsCollapsibleGroupBox
from qgis.PyQt.QtWidgets import QPushButton

from ..screening.i18n import tr
from .correction_layer import correction_inputs
from .last_inputs import only_dem, recall, remember


class JobDialog(AlgorithmDialog):
    """Inputs that its opener gives, as the sample and the history do, are not mixed with others."""

    _is_filled = False

    def setParameters(self, parameters: dict[str, Any]) -> None:
        self._is_filled = self._is_filled or bool(parameters)
        super().setParameters(parameters)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        if not self._is_filled:
            self._is_filled = True
            project = QgsProject.instance()
            last = recall(project, self.algorithm())
            is_surveyed = any(name.startswith("SURVEYS") for name in last)
            self.setParameters(last if is_surveyed else {**only_dem(project), **last})
            if found := {k: v for k, v in correction_inputs(project).items() if k not in last}:
                self.setParameters(found)
                self._show_advanced()
            if last:
                self._announce(last)

    def runAlgorithm(self) -> None:
        self.messageBar().clearWidgets()
        # The dialog itself goes on to point out such an input.
        with suppress(
            AlgorithmDialogBase.InvalidParameterValue, AlgorithmDialogBase.InvalidOutputExtension
        ):
            remember(QgsProject.instance(), self.algorithm(), self.createProcessingParameters())
        super().runAlgorithm()

    def _announce(self, last: dict[str, Any]) -> None:
        """The soils of one levee must not pass to another unseen."""
        definitions = [self.algorithm().parameterDefinition(name) for name in last]
        flag = QgsProcessingParameterDefinition.Flag.FlagAdvanced
        advanced = any(definition.flags() & flag for definition in definitions)
        text = tr("These are the inputs of the last run.")
        if advanced:
            text = tr("These are the inputs of the last run, with some under Advanced Parameters.")
            self._show_advanced()
        self._recalled = definitions
        message, clear = self.messageBar().createMessage(text), QPushButton(tr("Clear"))
        clear.setAutoDefault(False)
        clear.clicked.connect(self._clear)
        message.layout().addWidget(clear)
        self.messageBar().pushWidget(message, Qgis.MessageLevel.Info, 0)

    def _show_advanced(self) -> None:
        for group in self.mainWidget().findChildren(QgsCollapsibleGroupBox):
            group.setSaveCollapsedState(False)
            group.setCollapsed(False)

    def _clear(self) -> None:
        blank = {each.name(): each.defaultValue() for each in self._recalled}
        del blank["CENTRELINES"]
        self.setParameters({**blank, **only_dem(QgsProject.instance())})
        self.messageBar().clearWidgets()
