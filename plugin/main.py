"""The plugin: its Processing provider, and a menu and toolbar that lead through the steps."""

from __future__ import annotations

from typing import Any

from qgis import processing
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer, QgsReferencedRectangle
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon

from ..processing.base import levee_icon
from ..processing.provider import NAME, LeveeScreenProvider, installation_advice
from ..screening.i18n import RESOURCES, tr

#: The algorithms that follow the steps in the menu, group by group.
OTHER_TOOLS = (("importdem", "templates", "pondflood"), ("sections", "exportslope"))

#: The algorithms whose INPUT is a result.
TAKE_RESULT = ("prioritise", "report", "exportslope")


class LeveeScreenPlugin:
    """What needs numpy is imported late, so that QGIS starts without it and can give advice."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Any = None
        self.menu: Any = None
        self.toolbar: Any = None
        self.results: Any = None
        self.viewer: Any = None
        self.dialogs: list[Any] = []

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
        from .open_results import LoadedResults

        self.results = LoadedResults(QgsProject.instance(), self.iface.mapCanvas())
        self.menu = self.iface.pluginMenu().addMenu(levee_icon(), NAME)
        self.toolbar = self.iface.addToolBar(NAME)
        self.toolbar.setObjectName("LeveeScreenToolbar")
        steps = {
            "sample": self._add_action(tr("Try the sample…"), self.try_sample),
            "screen": self._add_algorithm("screen"),
            "prioritise": self._add_algorithm("prioritise"),
            "view": self._add_action(tr("View sections"), self.open_viewer),
            "report": self._add_algorithm("report"),
        }
        for name, action in steps.items():
            action.setIcon(QIcon(str(RESOURCES / "icons" / f"{name}.svg")))
            action.setObjectName(f"LeveeScreen_{name}")
            self.toolbar.addAction(action)
        for group in OTHER_TOOLS:
            self.menu.addSeparator()
            for name in group:
                self._add_algorithm(name)

    def _add_action(self, text: str, run: Any) -> Any:
        action = self.menu.addAction(text)
        action.triggered.connect(lambda: run())
        return action

    def _add_algorithm(self, name: str) -> Any:
        title = self.provider.algorithm(name).displayName() + "…"
        return self._add_action(title, lambda: self.open_dialog(name, self._known_inputs(name)))

    def _known_inputs(self, name: str) -> dict[str, Any]:
        if name not in TAKE_RESULT or not self.results.current:
            return {}
        inputs = {"INPUT": self.results.current}
        if name == "exportslope" and self.viewer and self.viewer.is_open and self.viewer.shown:
            inputs["STATION"] = self.viewer.shown.stored.row["station_id"]
        return inputs

    def open_dialog(self, name: str, parameters: dict[str, Any]) -> None:
        """Not modal, so that the map can be looked at while the dialog is open.

        Its Python half, which is what Run calls, lives only as long as something refers to it.
        """
        dialog = processing.createAlgorithmDialog(f"{self.provider.id()}:{name}", parameters)
        self.dialogs = [*self._open_dialogs(), dialog]
        # QGIS turns to the log only for a run in the background, which the report's is not.
        dialog.algorithmFinished.connect(dialog.showLog)
        dialog.show()

    def _open_dialogs(self) -> list[Any]:
        """QGIS deletes a dialog once it is closed and has finished running."""
        return [dialog for dialog in self.dialogs if not sip.isdeleted(dialog)]

    def try_sample(self) -> None:
        """Load the sample from a temporary folder, and fill in the dialog that screens it."""
        sample = processing.run("leveescreen:sample", {"OUTPUT": "TEMPORARY_OUTPUT"})
        dem = QgsRasterLayer(sample["DEM"])
        self.iface.mapCanvas().setReferencedExtent(QgsReferencedRectangle(dem.extent(), dem.crs()))
        self.iface.mapCanvas().refresh()
        self.open_dialog("screen", {k: v for k, v in sample.items() if k != "OUTPUT"})

    def open_viewer(self) -> None:
        if self.viewer is None:
            from .viewer import Viewer

            self.viewer = Viewer(self.results, self.iface.mapCanvas())
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.viewer)
        self.viewer.start()

    def unload(self) -> None:
        """Widgets are deleted at once, or a reload would find their names taken."""
        for dialog in self._open_dialogs():
            dialog.cancelButton().click()
            dialog.close()
        if self.viewer is not None:
            self.viewer.shut_down()
            self.iface.removeDockWidget(self.viewer)
            sip.delete(self.viewer)
        if self.menu is not None:
            self.results.close()
            self.iface.pluginMenu().removeAction(self.menu.menuAction())
            sip.delete(self.toolbar)
            sip.delete(self.menu)
        QgsApplication.processingRegistry().removeProvider(self.provider)
        self.provider = self.menu = self.toolbar = self.results = self.viewer = None
