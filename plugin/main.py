"""The plugin: its Processing provider, and a menu and toolbar that lead through the steps."""

from __future__ import annotations

from typing import Any

from qgis import processing
from qgis.core import QgsApplication, QgsRasterLayer, QgsReferencedRectangle
from qgis.PyQt.QtCore import Qt

from ..processing.base import levee_icon
from ..processing.provider import NAME, LeveeScreenProvider, installation_advice
from ..screening.i18n import tr

#: The algorithms of the menu, group by group in the order of the work, and those of the toolbar.
MENU = (("importdem", "templates", "pondflood"), ("sections", "screen"), ("exportslope",))
TOOLBAR = ("screen",)


class LeveeScreenPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Any = None
        self.menu: Any = None
        self.toolbar: Any = None

    def initProcessing(self) -> None:
        """All that qgis_process calls."""
        if self.provider is None:
            self.provider = LeveeScreenProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        advice = installation_advice()
        if advice:
            self.iface.messageBar().pushCritical(NAME, advice)
            return
        self.menu = self.iface.pluginMenu().addMenu(levee_icon(), NAME)
        self.toolbar = self.iface.addToolBar(NAME)
        self.toolbar.setObjectName("LeveeScreenToolbar")
        self.toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.menu.addAction(tr("Try the sample…")).triggered.connect(self.try_sample)
        for group in MENU:
            self.menu.addSeparator()
            for name in group:
                self._add_step(name)

    def _add_step(self, name: str) -> None:
        algorithm = self.provider.algorithm(name)
        identifier = algorithm.id()
        action = self.menu.addAction(levee_icon(), algorithm.displayName() + "…")
        action.triggered.connect(lambda: self.open_dialog(identifier, {}))
        if name in TOOLBAR:
            self.toolbar.addAction(action)

    def open_dialog(self, identifier: str, parameters: dict[str, Any]) -> None:
        """Not modal, so that the map can be looked at while the dialog is open."""
        processing.createAlgorithmDialog(identifier, parameters).show()

    def try_sample(self) -> None:
        """Load the sample from a temporary folder, and fill in the dialog that screens it."""
        sample = processing.run("leveescreen:sample", {"OUTPUT": "TEMPORARY_OUTPUT"})
        dem = QgsRasterLayer(sample["DEM"])
        self.iface.mapCanvas().setReferencedExtent(QgsReferencedRectangle(dem.extent(), dem.crs()))
        self.iface.mapCanvas().refresh()
        self.open_dialog("leveescreen:screen", {k: v for k, v in sample.items() if k != "OUTPUT"})

    def unload(self) -> None:
        if self.menu is not None:
            self.iface.pluginMenu().removeAction(self.menu.menuAction())
            self.menu.deleteLater()
            self.toolbar.deleteLater()
        QgsApplication.processingRegistry().removeProvider(self.provider)
