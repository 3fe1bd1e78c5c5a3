"""What the algorithms share: their names, their parameters and how they report."""

from __future__ import annotations

import re
from typing import Any, ClassVar

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtCore import QThread
from qgis.PyQt.QtGui import QIcon

from ..screening.errors import Cancelled, Feedback, InputError
from ..screening.i18n import RESOURCES, mark, tr
from .setting_inputs import is_unset

GROUPS = {
    "screening": mark("Screening"),
    "data": mark("Preparing data"),
}

#: The plugin opens URLs of this scheme in its own window, since the manual comes with it.
MANUAL_SCHEME = "levee-screen"
#: Where each tool's Help button leads, under docs/. The others lead to the list of tools.
MANUAL_PAGES = {
    "screen": "qgis.md#screen-a-levee",
    "sample": "qgis.md#try-the-sample",
    "prioritise": "prioritise.md",
    "report": "report.md",
    "compare": "compare.md",
    "importboreholes": "boreholes.md",
    "exportslope": "slope-files.md",
}


def levee_icon() -> QIcon:
    return QIcon(str(RESOURCES / "icons" / "levee.svg"))


def on_main_thread() -> bool:
    return bool(QThread.currentThread() == QgsApplication.instance().thread())


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets the four constants, and writes ``initAlgorithm`` and ``execute``.

    ``TITLE`` and the paragraphs of ``HELP`` are ``mark``-ed. ``GROUP`` is a key of ``GROUPS``.
    """

    NAME: ClassVar[str]
    TITLE: ClassVar[str]
    HELP: ClassVar[tuple[str, ...]]
    GROUP: ClassVar[str] = "screening"

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        """Do the work and return the outputs. It may run in a worker thread."""
        raise NotImplementedError

    def validate(self, parameters: dict[str, Any], context: QgsProcessingContext) -> None:
        """Raise InputError for a value that is out of range."""

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Ours come first, because they give the allowed range where QGIS only says no."""
        try:
            self.validate(parameters, context)
        except InputError as error:
            return False, str(error)
        # QGIS refuses the NULL or blank that a model or a command gives for an optional number.
        filled = {name: value for name, value in parameters.items() if not is_unset(value)}
        return super().checkParameterValues(filled, context)

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        """Turn the faults that a user can mend into a message with no traceback."""
        callbacks = Feedback(
            # The dialog's log drops ordinary spaces at the start of a line.
            info=lambda text: feedback.pushInfo(re.sub("^  ", "\u00a0" * 4, text)),
            warn=feedback.pushWarning,
            progress=lambda fraction: feedback.setProgress(100 * fraction),
            is_cancelled=feedback.isCanceled,
        )
        try:
            return self.execute(parameters, context, callbacks)
        except Cancelled:
            message = tr("Cancelled. No result was written.")
        except (InputError, OSError) as error:
            message = str(error)
        # Raised out here, or QGIS would print the chain of exceptions.
        raise QgsProcessingException(message)

    def add(
        self, parameter: QgsProcessingParameterDefinition, help: str = "", advanced: bool = False
    ) -> None:
        """Add a parameter with its tooltip, under Advanced if asked."""
        if help:
            parameter.setHelp(help)
        if advanced:
            flag = QgsProcessingParameterDefinition.Flag.FlagAdvanced
            parameter.setFlags(parameter.flags() | flag)
        self.addParameter(parameter)

    def name(self) -> str:
        return self.NAME

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return tr(GROUPS[self.GROUP])

    def shortHelpString(self) -> str:
        return "\n".join(tr(paragraph) for paragraph in self.HELP)

    def helpUrl(self) -> str:
        return f"{MANUAL_SCHEME}:docs/{MANUAL_PAGES.get(self.NAME, 'qgis.md#other-tools')}"

    def icon(self) -> QIcon:
        return levee_icon()

    def createInstance(self) -> Algorithm:
        return type(self)()


class MainThreadAlgorithm(Algorithm):
    """One whose ``execute`` must stay on the main thread.

    A model that runs in the background passes such a step to the main thread, but loses the error
    of one that fails there. It keeps the errors of preparing a step, which is also done on the
    main thread. So in such a model the work is done while preparing.
    """

    def __init__(self) -> None:
        super().__init__()
        self._made_in_background = not on_main_thread()
        self._outputs: dict[str, Any] | None = None

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        if self._made_in_background and on_main_thread():
            self._outputs = super().processAlgorithm(parameters, context, feedback)
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        if self._outputs is not None:
            return self._outputs
        return super().processAlgorithm(parameters, context, feedback)
