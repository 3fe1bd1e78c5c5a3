"""The Processing provider. It loads even where a package that the algorithms need is missing."""

from __future__ import annotations

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from ..screening.i18n import RESOURCES, set_language
from .base import Algorithm, levee_icon
from .packages import COMPILED_PARTS, installation_advice, scipy_advice

NAME = "Levee Screen"
PACKAGES = tuple(COMPILED_PARTS)


def algorithm_classes() -> list[type[Algorithm]]:
    """Imported only now, once the packages they need are known to load."""
    from .algorithms.compare import Compare
    from .algorithms.export_slope import ExportSlope
    from .algorithms.import_boreholes import ImportBoreholes
    from .algorithms.import_dem import ImportDem
    from .algorithms.pond_flood import PondFlood
    from .algorithms.prioritise import Prioritise
    from .algorithms.report import Report
    from .algorithms.sample import CreateSample
    from .algorithms.screen import Screen
    from .algorithms.sections import Sections
    from .algorithms.templates import Templates

    return [
        Screen,
        Prioritise,
        Report,
        Compare,
        Sections,
        ExportSlope,
        CreateSample,
        ImportDem,
        ImportBoreholes,
        Templates,
        PondFlood,
    ]


class LeveeScreenProvider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        set_language(QgsApplication.locale())

    def id(self) -> str:
        return "leveescreen"

    def name(self) -> str:
        return NAME

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return levee_icon()

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icons" / "levee.svg")

    def warningMessage(self) -> str:
        return installation_advice() or scipy_advice()

    def loadAlgorithms(self) -> None:
        advice = installation_advice()
        if advice:
            QgsMessageLog.logMessage(advice, NAME, Qgis.MessageLevel.Critical)
            return
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
