"""The result files behind a project's layers, and which of them the user is working on."""

from __future__ import annotations

import os
from collections import Counter
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsProviderRegistry, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..screening.errors import InputError
from ..screening.schema import TABLES
from ..screening.sites.site_schema import SITE_TABLES
from ..screening.storage.geopackage import layer_names
from ..screening.styling.change_styles import CHANGES

#: The fields by which a selected feature leads to a station.
_KEYS = ("station_id", "rank", "load_case")


class Connections:
    """Connections to signals of objects that outlive the plugin."""

    def __init__(self) -> None:
        self._made: list[tuple[QObject, str, Any]] = []

    def add(self, sender: QObject, signal: str, slot: Any) -> None:
        getattr(sender, signal).connect(slot)
        self._made.append((sender, signal, slot))

    def cut(self) -> None:
        for sender, signal, slot in self._made:
            if not sip.isdeleted(sender):
                getattr(sender, signal).disconnect(slot)
        self._made.clear()


def result_behind(layer: QgsMapLayer | None) -> str:
    """The path of the file, if the layer has the name of one of a result's, or else nothing."""
    if not isinstance(layer, QgsVectorLayer) or layer.providerType() != "ogr":
        return ""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    path, name = parts.get("path") or "", parts.get("layerName") or "segments"
    is_ours = path.lower().endswith(".gpkg") and name in (*TABLES, *SITE_TABLES, CHANGES.name)
    return os.path.realpath(path) if is_ours else ""


def _may_be_result(path: str) -> bool:
    """A file that is there but cannot be read is listed, so that the viewer can say why."""
    try:
        return "section_data" in layer_names(path)
    except InputError:
        return os.path.isfile(path)


class LoadedResults(QObject):
    """``names`` are what to call each result, by path.

    ``current`` is the path of the one last loaded, made active or chosen, or is empty.
    """

    changed = pyqtSignal()
    #: A path, and what a newly selected feature has of station_id, rank and load_case.
    selected = pyqtSignal(str, dict)

    def __init__(self, project: QgsProject, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.names: dict[str, str] = {}
        self.current = ""
        self._project = project
        self._wanted = result_behind(canvas.currentLayer())
        self._links, self._layer_links = Connections(), Connections()
        # Layers come and go one at a time, and reach the layer tree only afterwards.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._scan)
        self._links.add(project, "layersAdded", self._on_added)
        self._links.add(project, "layersRemoved", self._scan_soon)
        self._links.add(canvas, "currentLayerChanged", self._on_activated)
        self._scan()

    def choose(self, path: str) -> None:
        if path in self.names and path != self.current:
            self.current = path
            self.changed.emit()

    def close(self) -> None:
        self._soon.stop()
        self._links.cut()
        self._layer_links.cut()

    def _scan_soon(self, *_: Any) -> None:
        self._soon.start(0)

    def _on_added(self, layers: list[QgsMapLayer]) -> None:
        self._wanted = next(filter(None, map(result_behind, layers)), self._wanted)
        self._scan_soon()

    def _on_activated(self, layer: QgsMapLayer | None) -> None:
        self.choose(result_behind(layer))

    def _on_reopened(self) -> None:
        self._on_added([self.sender()])

    def _on_selected(self, *_: Any) -> None:
        layer = self.sender()
        if ids := layer.selectedFeatureIds():
            feature = layer.getFeature(min(ids))
            keys = {name: feature[name] for name in _KEYS if name in feature.fields().names()}
            if "station_id_after" in feature.fields().names():
                keys["station_id"] = feature["station_id_after"]
            self.selected.emit(result_behind(layer), keys)

    def _scan(self) -> None:
        self._layer_links.cut()
        names: dict[str, str] = {}
        for layer in self._project.mapLayers().values():
            path = result_behind(layer)
            if path and (path in names or path in self.names or _may_be_result(path)):
                names.setdefault(path, self._name(layer, Path(path)))
                self._layer_links.add(layer, "selectionChanged", self._on_selected)
                self._layer_links.add(layer, "dataSourceChanged", self._on_reopened)
        counts = Counter(names.values())
        self.names = {
            path: name if counts[name] == 1 else f"{name} ({Path(path).parent})"
            for path, name in sorted(names.items(), key=lambda item: item[::-1])
        }
        choices = (self._wanted, self.current, *self.names)
        self.current, self._wanted = next((path for path in choices if path in names), ""), ""
        self.changed.emit()

    def _name(self, layer: QgsMapLayer, path: Path) -> str:
        """A temporary file is named after its parameter, so its group says more."""
        node = self._project.layerTreeRoot().findLayer(layer)
        group = node.parent().name() if node is not None else ""
        return group if path.stem == "OUTPUT" and group else path.name
