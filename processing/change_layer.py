"""The layer of a comparison, for the project and for the report's map."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ..screening.i18n import tr
from ..screening.styling.change_styles import CHANGES, change_styles
from .loading import apply_style, layer_uri


def changes_layer(path: str) -> QgsVectorLayer:
    layer = QgsVectorLayer(layer_uri(path, CHANGES.name), tr(CHANGES.label), "ogr")
    apply_style(layer, change_styles(CHANGES)[0].qml)
    return layer
