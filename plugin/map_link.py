"""The viewer's tool and marks on the map, whose CRS may not be the result's."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
)
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand, QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ..screening.section import Section
from .station_index import Stations

MARK_COLOUR = "#b0179c"

#: A click counts this many pixels from a levee.
REACH = 25

#: The segment under a click is sought among those of this many stations around it.
CANDIDATES = 12


class PickTool(QgsMapTool):
    """Its points are in the map's CRS."""

    clicked = pyqtSignal(QgsPointXY)
    moved = pyqtSignal(QgsPointXY)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit(event.mapPoint())

    def canvasMoveEvent(self, event: Any) -> None:
        self.moved.emit(event.mapPoint())


class MapLink:
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self.canvas = canvas
        self.tool = PickTool(canvas)
        self._earlier_tool: QgsMapTool | None = None
        self._systems: dict[str, QgsCoordinateReferenceSystem] = {}
        self.cut = QgsRubberBand(canvas)
        self.cut.setColor(QColor(MARK_COLOUR))
        self.cut.setWidth(2)
        self.station = self._marker(QgsVertexMarker.IconType.ICON_CIRCLE, 26)
        self.pointer = self._marker(QgsVertexMarker.IconType.ICON_CROSS, 26)

    def _marker(self, shape: Any, size: int) -> QgsVertexMarker:
        marker = QgsVertexMarker(self.canvas)
        marker.setIconType(shape)
        marker.setIconSize(size)
        marker.setPenWidth(3)
        marker.setColor(QColor(MARK_COLOUR))
        marker.hide()
        return marker

    def use_tool(self, wanted: bool) -> None:
        """Take up the tool, or give back the one that it replaced."""
        if wanted and self.canvas.mapTool() is not self.tool:
            self._earlier_tool = self.canvas.mapTool()
            self.canvas.setMapTool(self.tool)
        elif not wanted and self.canvas.mapTool() is self.tool:
            self.canvas.unsetMapTool(self.tool)
            if self._earlier_tool is not None and not sip.isdeleted(self._earlier_tool):
                self.canvas.setMapTool(self._earlier_tool)

    def mark(self, stations: Stations, section: Section) -> None:
        """Ring a station, and show the line of its section."""
        self.clear()
        self._place(self.station, self._on_map(stations, [section.point]))
        if len(section.offsets):
            ends = self._on_map(stations, section.position(section.offsets[[0, -1]]))
            self.cut.setToGeometry(QgsGeometry.fromPolylineXY(ends), None)

    def point_at(self, stations: Stations, index: int | None) -> None:
        points = [] if index is None else self._on_map(stations, stations.points[[index]])
        self._place(self.pointer, points)

    def clear(self) -> None:
        self.cut.reset()
        self.station.hide()
        self.pointer.hide()

    def bring_into_view(self, stations: Stations, index: int) -> None:
        """Pan, if the station is off the map or at its edge."""
        inner = self.canvas.extent()
        inner.scale(0.9)
        for point in self._on_map(stations, stations.points[[index]]):
            if not inner.contains(point):
                self.canvas.setCenter(point)
                self.canvas.refresh()

    def zoom_to(self, stations: Stations, indices: np.ndarray) -> None:
        some = indices[np.linspace(0, len(indices) - 1, min(len(indices), 200)).astype(int)]
        points = self._on_map(stations, stations.points[some])
        extent = QgsGeometry.fromMultiPointXY(points).boundingBox()
        if size := max(extent.width(), extent.height()):
            extent.grow(0.05 * size)
            self.canvas.setExtent(extent)
            self.canvas.refresh()

    def in_view(self, stations: Stations, indices: np.ndarray) -> np.ndarray:
        """Those of some stations that lie in the map's extent."""
        try:
            box: QgsRectangle = self._transform(stations, False).transformBoundingBox(
                self.canvas.extent()
            )
        except QgsCsException:
            return indices
        x, y = stations.points[indices].T
        across = (x >= box.xMinimum()) & (x <= box.xMaximum())
        return indices[across & (y >= box.yMinimum()) & (y <= box.yMaximum())]

    def station_at(self, stations: Stations, point: QgsPointXY, exact: bool = True) -> int | None:
        """The station whose segment is nearest to a point of the map, and within reach.

        Unless ``exact``, it is the nearest station, and the file is not read.
        """
        try:
            place = self._transform(stations, False).transform(point)
        except QgsCsException:
            return None
        target, distances = QgsGeometry.fromPointXY(point), {}
        for index in stations.nearest(place.x(), place.y(), CANDIDATES if exact else 1):
            shape = stations.segment(index) if exact else stations.points[[index, index]]
            if len(line := self._on_map(stations, shape)) > 1:
                distances[index] = QgsGeometry.fromPolylineXY(line).distance(target)
        reach = REACH * self.canvas.mapUnitsPerPixel()
        near = [index for index, distance in distances.items() if 0 <= distance <= reach]
        return min(near, key=distances.__getitem__, default=None)

    def remove(self) -> None:
        """Take everything off the map, for good."""
        self.use_tool(False)
        self.canvas.unsetMapTool(self.tool)
        for item in (self.cut, self.station, self.pointer):
            self.canvas.scene().removeItem(item)
        sip.delete(self.tool)

    def _place(self, marker: QgsVertexMarker, points: list[QgsPointXY]) -> None:
        marker.setVisible(bool(points))
        if points:
            marker.setCenter(points[0])

    def _transform(self, stations: Stations, to_map: bool) -> QgsCoordinateTransform:
        wkt, settings = stations.result.crs, self.canvas.mapSettings()
        if wkt not in self._systems:
            self._systems[wkt] = QgsCoordinateReferenceSystem.fromWkt(wkt)
        ends = (self._systems[wkt], settings.destinationCrs())
        return QgsCoordinateTransform(
            *(ends if to_map else ends[::-1]), settings.transformContext()
        )

    def _on_map(self, stations: Stations, points: Iterable[Any]) -> list[QgsPointXY]:
        """There are none where the map's CRS cannot show them."""
        transform = self._transform(stations, True)
        try:
            return [transform.transform(QgsPointXY(x, y)) for x, y in points if np.isfinite(x + y)]
        except QgsCsException:
            return []
