"""The dialog's input of borehole logs, which is a layer or a path."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterVectorLayer,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ..screening.errors import InputError
from ..screening.i18n import tr
from ..screening.job import VectorLayer
from ..screening.preparation.borehole_file import is_borehole_file
from ..screening.preparation.borehole_sources import TABLE_SUFFIXES, Source
from .layer_adapters import crs_wkt, vector_layer
from .loading import file_of


class LogsParameter(QgsProcessingParameterVectorLayer):
    """Also accepts what QGIS cannot open as a layer: XML, a zip or a folder."""

    def __init__(self, name: str, description: str = "") -> None:
        super().__init__(name, description, [QgsProcessing.SourceType.TypeVector], optional=True)

    def clone(self) -> LogsParameter:
        copy = LogsParameter(self.name(), self.description())
        copy.setHelp(self.help())
        copy.setFlags(self.flags())
        return copy

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return _is_path(value) or super().checkValueIsAcceptable(value, context)

    def createFileFilter(self) -> str:
        patterns = "*.xml *.XML *.zip *.gpkg *.csv *.CSV *.xlsx *.shp"
        return f"{self.description()} ({patterns});;{tr('All files')} (*.*)"


def _is_path(value: Any) -> bool:
    return isinstance(value, str) and os.path.exists(value)


def log_source(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    name: str,
    context: QgsProcessingContext,
) -> tuple[Source, str]:
    """What a ``LogsParameter`` holds, and the CRS that the user has set on a table."""
    if _is_path(parameters[name]):
        return parameters[name], ""
    layer = algorithm.parameterAsVectorLayer(parameters, name, context)
    if layer is None:
        # A model may give the path as an expression.
        return algorithm.parameterAsString(parameters, name, context), ""
    path = file_of(layer)
    # As a layer, a table loses the rows that leave their coordinates to the row above.
    if path.lower().endswith(TABLE_SUFFIXES):
        return path, crs_wkt(layer.crs())
    return (path if is_borehole_file(path) and not layer.isSpatial() else _copied(layer)), ""


def open_points(path: str, context: QgsProcessingContext) -> VectorLayer:
    layer = QgsProcessingUtils.mapLayerFromString(path, context)
    if not isinstance(layer, QgsVectorLayer):
        message = tr("{name}: QGIS cannot open “{value}”. Check the path, or choose another layer.")
        raise InputError(message.format(name="BOREHOLES", value=path))
    return _copied(layer)


def _copied(layer: QgsVectorLayer) -> VectorLayer:
    return vector_layer(layer, layer.name(), file_of(layer))
