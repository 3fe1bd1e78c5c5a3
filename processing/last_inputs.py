"""What a dialog starts with: its last inputs, which the project keeps, or an only DEM."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
)

SCOPE = "LeveeScreen"
_LAYER_TYPES = ("source", "vector", "raster", "layer")


def remember(
    project: QgsProject, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]
) -> None:
    """Outputs are left out, so that the next run does not replace this one's result unasked."""
    kept = {}
    for definition in algorithm.parameterDefinitions():
        value = _plain(parameters.get(definition.name()))
        if definition.isDestination() or value in (None, "", definition.defaultValue()):
            continue
        if _is_path(project, definition, value):
            value = project.writePath(value)
        kept[definition.name()] = value
    project.writeEntry(SCOPE, f"inputs/{algorithm.name()}", json.dumps(kept))


def recall(project: QgsProject, algorithm: QgsProcessingAlgorithm) -> dict[str, Any]:
    """Less the layers that have left the project, with their fields.

    Once the centrelines have left, the rest belongs to another levee, and nothing is recalled.
    """
    try:
        kept = dict(json.loads(project.readEntry(SCOPE, f"inputs/{algorithm.name()}")[0]))
    except (TypeError, ValueError):
        return {}
    inputs = {}
    for definition in algorithm.parameterDefinitions():
        value = kept.get(definition.name())
        if value is None or definition.isDestination():
            continue
        if _is_path(project, definition, value):
            value = project.readPath(value)
            # The id of a layer that has gone is no path to anything.
            if definition.type() in _LAYER_TYPES and not Path(value.partition("|")[0]).exists():
                continue
        inputs[definition.name()] = value
    if "CENTRELINES" not in inputs:
        return {}
    return {
        name: value
        for name, value in inputs.items()
        if set(algorithm.parameterDefinition(name).dependsOnOtherParameters()) <= inputs.keys()
    }


def only_dem(project: QgsProject) -> dict[str, Any]:
    """The DEM input, if just one raster could be it. Web maps, photos and hillshades could not."""
    found = {
        layer.source(): layer.id()
        for layer in project.mapLayers().values()
        if isinstance(layer, QgsRasterLayer)
        and layer.isValid()
        and layer.providerType() == "gdal"
        and layer.bandCount() == 1
        and layer.dataProvider().dataType(1) != Qgis.DataType.Byte
    }
    return {"DEM": found.popitem()[1]} if len(found) == 1 else {}


def _plain(value: Any) -> Any:
    """As JSON can hold it. A selection of features does not last, so its whole layer is kept."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        return value.source.staticValue()
    if isinstance(value, QgsMapLayer):
        return value.id()
    if isinstance(value, QgsCoordinateReferenceSystem):
        return value.authid() or value.toWkt()
    if isinstance(value, list):
        return [_plain(each) for each in value] or None
    return value if isinstance(value, (str, int, float)) else None


def _is_path(project: QgsProject, definition: Any, value: Any) -> bool:
    """Paths are kept relative to the project, as its layers' are."""
    may_be = definition.type() in ("file", *_LAYER_TYPES)
    return may_be and isinstance(value, str) and project.mapLayer(value) is None
