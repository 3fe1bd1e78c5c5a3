"""The plugin: its Processing provider, and a menu and toolbar that lead through the steps."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis import processing
from qgis.core import Qgis, QgsApplication, QgsProject, QgsRasterLayer, QgsReferencedRectangle
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon

from ..processing.base import MANUAL_SCHEME, levee_icon
from ..processing.packages import installation_advice, scipy_advice
from ..processing.provider import NAME, LeveeScreenProvider
from ..screening.i18n import RESOURCES, tr
from .manual import Manual

#: The algorithms that follow the steps in the menu, group by group.
OTHER_TOOLS = (
    ("compare",),
    ("importdem", "importboreholes", "templates", "pondflood"),
    ("sections", "exportslope"),
)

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
        self.manual: Any = None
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
            self._tell(advice, Qgis.MessageLevel.Critical)
            return
        if scipy_advice():
            self._tell(scipy_advice(), Qgis.MessageLevel.Warning)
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
        self.menu.addSeparator()
        self.manual = Manual(self.iface.mainWindow())
        QDesktopServices.setUrlHandler(MANUAL_SCHEME, self.manual, "open_url")
        self._add_action(tr("Manual"), lambda: self.manual.open_url(QUrl("docs/qgis.md")))

    def _tell(self, text: str, level: Any) -> None:
        """The bar cuts a long text short. The blank detail brings a button that shows it all."""
        self.iface.messageBar().pushMessage(NAME, text, " ", level, 0)

    def _processing_is_on(self) -> bool:
        """Asked at each click, so that turning it on needs no restart. It explains a no."""
        if QgsApplication.processingRegistry().providerById("script") is not None:
            return True
        text = tr(
            "This tool needs the Processing plugin, which is turned off. Tick Processing under "
            "Plugins > Manage and Install Plugins > Installed, and try again."
        )
        self._tell(text, Qgis.MessageLevel.Warning)
        return False

    def _add_action(self, text: str, run: Any) -> Any:
        action = self.menu.addAction(text)
        action.triggered.connect(lambda: run())
        return action

    def _add_algorithm(self, name: str) -> Any:
        title = self.provider.algorithm(name).displayName() + "…"
        return self._add_action(title, lambda: self.open_dialog(name, self._known_inputs(name)))

    def _known_inputs(self, name: str) -> dict[str, Any]:
        if name == "compare" and self.results.current:
            others = [path for path in self.results.names if path != self.results.current]
            return {"AFTER": self.results.current, "BEFORE": others[0] if len(others) == 1 else ""}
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
        if not self._processing_is_on():
            return
        dialog = processing.createAlgorithmDialog(f"{self.provider.id()}:{name}", parameters)
        self.dialogs = [*self._open_dialogs(), dialog]
        # QGIS turns to the log only for a run in the background, which the report's is not.
        dialog.algorithmFinished.connect(dialog.showLog)
        if name == "report":
            dialog.algorithmFinished.connect(self._offer_report)
        dialog.show()

    def _offer_report(self, is_written: bool, outputs: dict[str, Any]) -> None:
        if is_written and outputs.get("OUTPUT"):
            address = escape(QUrl.fromLocalFile(outputs["OUTPUT"]).toString())
            link = f'<a href="{address}">{tr("Open the report")}</a>'
            self.iface.messageBar().pushMessage(NAME, link, Qgis.MessageLevel.Success, 0)

    def _open_dialogs(self) -> list[Any]:
        """QGIS deletes a dialog once it is closed and has finished running."""
        return [dialog for dialog in self.dialogs if not sip.isdeleted(dialog)]

    def try_sample(self) -> None:
        """Load the sample from a temporary folder, and fill in the dialog that screens it."""
        if not self._processing_is_on():
            return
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
            is_running = dialog.cancelButton().isEnabled()
            dialog.cancelButton().click()
            dialog.close()
            # Until it is deleted, a change of layers makes it consult the provider.
            if not is_running:
                sip.delete(dialog)
        if self.viewer is not None:
            self.viewer.shut_down()
            self.iface.removeDockWidget(self.viewer)
            sip.delete(self.viewer)
        if self.menu is not None:
            QDesktopServices.unsetUrlHandler(MANUAL_SCHEME)
            sip.delete(self.manual)
            self.results.close()
            self.iface.pluginMenu().removeAction(self.menu.menuAction())
            sip.delete(self.toolbar)
            sip.delete(self.menu)
        QgsApplication.processingRegistry().removeProvider(self.provider)
        self.provider = self.menu = self.toolbar = self.results = self.viewer = self.manual = None
