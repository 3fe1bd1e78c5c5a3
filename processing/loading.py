"""Putting files into the project as a group of layers, or refreshing those already there."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ..screening.ground.log_tables import USED_LOGS
from ..screening.i18n import tr
from ..screening.result import Result
from ..screening.schema import TABLES
from ..screening.styling.borehole_styles import log_styles
from ..screening.styling.map_classes import SCHEMES
from ..screening.styling.result_styles import PL_STYLE, styles_for
from .base import on_main_thread

#: The custom property that says which of a group's layers this one is.
ROLE = "levee_screen/role"
#: The custom property that holds the name of the result that a layer shows.
RESULT_NAME = "levee_screen/result"
LOAD = "LOAD"


@dataclass(frozen=True)
class Entry:
    """A layer of a group. ``role`` tells it from the others, and ``make`` opens it."""

    role: str
    path: str
    make: Callable[[], QgsMapLayer]
    visible: bool = True


def load_input() -> QgsProcessingParameterBoolean:
    return QgsProcessingParameterBoolean(LOAD, tr("Add the layers to the project"), True)


def project_to_load_into(context: QgsProcessingContext) -> Any:
    """The project, or None where there is none or, as in a model's thread, it is out of reach."""
    return context.project() if on_main_thread() else None


def layer_uri(path: str, table: str) -> str:
    return f"{path}|layername={table}"


def file_of(layer: QgsMapLayer) -> str:
    """The file behind a layer, or nothing."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return parts.get("path") or ""


def layers_of(project: QgsProject, path: str) -> list[QgsMapLayer]:
    """The project's layers that read a file."""

    def canonical(name: str) -> str:
        return os.path.normcase(os.path.realpath(name))

    layers = project.mapLayers().values()
    return [x for x in layers if file_of(x) and canonical(file_of(x)) == canonical(path)]


def remove_dropped(project: QgsProject, path: str) -> bool:
    """Remove the layers whose tables a result no longer has, and groups that this empties.

    Returns whether there were any.
    """
    root, tables = project.layerTreeRoot(), {None, "", *Result(path).layers()}
    decode = QgsProviderRegistry.instance().decodeUri
    dropped = [
        layer.id()
        for layer in layers_of(project, path)
        if layer.providerType() == "ogr"
        and decode("ogr", layer.source()).get("layerName") not in tables
    ]
    for layer_id in dropped:
        node = root.findLayer(layer_id)
        group = root if node is None else node.parent()
        if node is not None:
            group.removeChildNode(node)
        project.removeMapLayer(layer_id)
        if group.parent() is not None and not group.children():
            group.parent().removeChildNode(group)
    return bool(dropped)


def apply_style(layer: QgsMapLayer, qml: str) -> None:
    document = QDomDocument()
    document.setContent(qml)
    layer.importNamedStyle(document)


def load_group(project: QgsProject, title: str, entries: Sequence[Entry]) -> QgsLayerTreeGroup:
    """Show layers, top first, in a group at the top of the layer tree.

    Those that are there from an earlier run are read again and keep their place and style.
    """
    for path in dict.fromkeys(entry.path for entry in entries):
        for layer in layers_of(project, path):
            _refresh(layer)

    root = project.layerTreeRoot()
    nodes = {
        entry.role: root.findLayer(layer)
        for entry in entries
        for layer in layers_of(project, entry.path)
        if layer.customProperty(ROLE) == entry.role and root.findLayer(layer) is not None
    }
    group = next(iter(nodes.values())).parent() if nodes else root.insertGroup(0, title)
    for position, entry in enumerate(entries):
        if entry.role not in nodes:
            layer = entry.make()
            layer.setCustomProperty(ROLE, entry.role)
            project.addMapLayer(layer, False)
            node = group.insertLayer(min(position, len(group.children())), layer)
            node.setItemVisibilityChecked(entry.visible)
            node.setExpanded(entry.visible)
    if not nodes:
        # The Layers panel ignored the state that the group had while it was empty.
        group.setExpanded(False)
        group.setExpanded(True)
    return group


def result_name(project: QgsProject, path: str) -> str:
    """What a result is called in the project, or nothing if it is not loaded."""
    return next(filter(None, (x.customProperty(RESULT_NAME) for x in layers_of(project, path))), "")


def load_named(
    project: QgsProject, title: str, name: str, entries: Sequence[Entry]
) -> QgsLayerTreeGroup:
    """Show the layers of one result, with its name on each and on their group.

    A number is added to a name that the same layers of another result bear.
    """
    path, roles = entries[0].path, {entry.role for entry in entries}
    own = layers_of(project, path)
    taken = {
        layer.customProperty(RESULT_NAME, "")
        for layer in project.mapLayers().values()
        if layer.customProperty(ROLE, "") in roles and layer not in own
    }
    numbered = (name if number == 1 else f"{name} {number}" for number in count(1))
    unique = result_name(project, path) or next(each for each in numbered if each not in taken)

    def make(entry: Entry) -> QgsMapLayer:
        layer = entry.make()
        layer.setName(f"{layer.name()} ({unique})")
        layer.setCustomProperty(RESULT_NAME, unique)
        return layer

    named = [replace(entry, make=partial(make, entry)) for entry in entries]
    return load_group(project, f"{title}: {unique}", named)


def _refresh(layer: QgsMapLayer) -> None:
    """Open the source again, as its rows, extent and CRS may all have changed."""
    if isinstance(layer, QgsVectorLayer) and layer.isEditable():
        return  # That would lose the user's unsaved edits.
    layer.reload()
    options = QgsDataProvider.ProviderOptions()
    layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
    layer.triggerRepaint()


def result_entry(path: str, table: str, visible: bool = True, style: int = 0) -> Entry:
    """A layer of a result file in one of its styles, and named after it."""

    def make() -> QgsMapLayer:
        chosen = styles_for(table)[style]
        layer = QgsVectorLayer(layer_uri(path, table), chosen.name, "ogr")
        apply_style(layer, chosen.qml)
        return layer

    return Entry(f"{table}/{style}", path, make, visible and bool(TABLES[table].geometry))


def _holes(path: str) -> QgsMapLayer:
    (style,) = log_styles(USED_LOGS)
    layer = QgsVectorLayer(layer_uri(path, USED_LOGS.name), style.name, "ogr")
    apply_style(layer, style.qml)
    return layer


def load_result(
    project: QgsProject, path: str, name: str = "", sections_only: bool = False
) -> QgsLayerTreeGroup:
    """Show a result file. It is called after ``name``, or else after the file."""
    stations = result_entry(path, "stations")
    sections = result_entry(path, "sections", visible=sections_only)
    entries = [stations, sections]
    if not sections_only:
        others = [result_entry(path, "segments", False, style) for style in range(1, len(SCHEMES))]
        if Result(path).has_pl:
            others.append(result_entry(path, "segments", False, PL_STYLE))
        factor, checks = result_entry(path, "segments"), result_entry(path, "checks")
        entries = [stations, *others, factor, sections, checks]
    if Result(path).has_holes:
        entries.insert(0, Entry(USED_LOGS.name, path, partial(_holes, path)))
    return load_named(project, "Levee Screen", name or Path(path).stem, entries)
