"""The project's layer of corrections, which the viewer writes and the next screening reads."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from ..screening.errors import InputError
from ..screening.i18n import tr
from ..screening.storage.geopackage import check_output, layer_names, same_file, write_layer
from ..screening.styling.correction_styles import CORRECTIONS, correction_styles
from .loading import RESULT_NAME, file_of, layer_uri


def loaded_corrections(project: QgsProject, path: str = "") -> QgsVectorLayer | None:
    """The layer that reads the file ``path``, or else the project's only layer of corrections."""
    named, of_file = {}, []
    for layer in project.mapLayers().values():
        if isinstance(layer, QgsVectorLayer) and layer.isValid() and layer.providerType() == "ogr":
            table = QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).get("layerName")
            if table == CORRECTIONS.name:
                named[layer.source()] = layer
            if (table == CORRECTIONS.name or not table) and same_file(file_of(layer), path):
                of_file.append(layer)
    if of_file:
        return of_file[0]
    return named.popitem()[1] if len(named) == 1 else None


def correction_inputs(project: QgsProject) -> dict[str, str]:
    """For a dialog: the corrections, and other lines, lest it take these for the centrelines."""
    if (marks := loaded_corrections(project)) is None:
        return {}
    lines = [
        layer.id()
        for layer in project.mapLayers().values()
        if isinstance(layer, QgsVectorLayer)
        and layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
        and layer.source() != marks.source()
        and not layer.customProperty(RESULT_NAME)
    ]
    return {"CORRECTIONS": marks.id(), **({"CENTRELINES": lines[0]} if lines else {})}


def open_corrections(project: QgsProject, path: str, crs: str) -> QgsVectorLayer:
    """Add a file's corrections to the project. A GeoPackage that has none gets an empty layer."""
    source = path
    if not Path(path).is_file() or Path(path).suffix.lower() == ".gpkg":
        check_output(path, ())
        names = layer_names(path) if Path(path).is_file() and Path(path).stat().st_size else []
        if "section_data" in names:
            text = tr("{path} is a result. Keep the corrections in a file of their own.")
            raise InputError(text.format(path=path))
        if CORRECTIONS.name not in names:
            write_layer(path, CORRECTIONS, (), crs, correction_styles())
        source = layer_uri(path, CORRECTIONS.name)
    layer = QgsVectorLayer(source, tr(CORRECTIONS.label), "ogr")
    if not layer.isValid():
        text = tr("{name}: QGIS cannot open “{value}”. Check the path, or choose another layer.")
        raise InputError(text.format(name=tr(CORRECTIONS.label), value=path))
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer)
    return layer
