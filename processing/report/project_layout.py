"""Leaving the report in the project as a layout, with the layers that its maps draw."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsMapLayer, QgsProject

from ...screening.result import Result
from .layout import DPI, make_layout
from .map_layers import MapLayers, Terrain
from .page_flow import Page


def keep_layout(
    project: QgsProject,
    name: str,
    pages: Sequence[Page],
    paper: str,
    result: Result,
    terrain: Terrain | None,
    background: Sequence[QgsMapLayer],
) -> None:
    """Add the layout, and a hidden group of its layers. An earlier one stays, with its edits."""
    manager, free, count = project.layoutManager(), name, 1
    while manager.layoutByName(free) is not None:
        count += 1
        free = f"{name} ({count})"
    # A layer that was given as a path belongs to the algorithm's run, and ends with it.
    lasting = [layer if project.mapLayer(layer.id()) else layer.clone() for layer in background]
    layers = MapLayers(result, terrain, lasting)
    layout = make_layout(project, pages, paper, layers)
    layout.renderContext().setDpi(DPI)
    layout.setName(free)

    group = project.layerTreeRoot().addGroup(f"Levee Screen: {free}")
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    for layer in (*reversed(layers.own.values()), *lasting):
        if not project.mapLayer(layer.id()):
            project.addMapLayer(layer, False)
            group.addLayer(layer)
    manager.addLayout(layout)
