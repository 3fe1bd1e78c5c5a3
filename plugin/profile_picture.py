"""The longitudinal profile of a stretch of line, which answers to the pointer."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPixmap
from qgis.PyQt.QtWidgets import QApplication

from ..processing.painting import measure, paint
from ..screening.drawing.canvas import WHITE, Drawing
from ..screening.drawing.long_profile import draw_profile
from ..screening.drawing.text import number
from ..screening.schema import TABLES, Row
from ..screening.vocabulary import term
from .map_link import MARK_COLOUR
from .station_index import Stations
from .widgets import BORDER, Picture, plain_tip

_READINGS = ("chainage", "fs", "fs_required", "margin", "design_level", "crest_level")


class ProfilePicture(Picture):
    """Stations are given by their index. ``current`` and ``hovered`` are marked, unless None."""

    clicked = pyqtSignal(int)
    #: An index, or None when the pointer leaves.
    pointed = pyqtSignal(object)
    #: The indices of a stretch that was dragged over.
    dragged = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.indices = np.empty(0, int)
        self.current: int | None = None
        self.hovered: int | None = None
        self._stations: Stations | None = None
        self._profile = draw_profile([], 0.0, 0.0)
        self._painted: tuple[Drawing, QPixmap] | None = None
        self._drag: tuple[int, int] | None = None
        self.setMouseTracking(True)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def show_stretch(self, stations: Stations | None, indices: np.ndarray) -> None:
        if stations is not self._stations or not np.array_equal(indices, self.indices):
            self._stations, self.indices, self.hovered = stations, indices, None
            self.redraw()

    def mark_current(self, index: int | None) -> None:
        self.current = index
        self.update()

    def mark_hovered(self, index: int | None) -> None:
        if index != self.hovered:
            self.hovered = index
            self.update()

    def draw(self, width: float, height: float) -> Drawing:
        if (stations := self._stations) is None:
            return Drawing(width, height)
        rows = [stations.rows[index] for index in self.indices.tolist()]
        sites = [
            (site["start"], site["end"], str(site["rank"]))
            for site in stations.sites
            if site["line_id"] == rows[0]["line_id"]
        ]
        subsoil = stations.subsoil(rows[0]["line_id"]) if rows else None
        self._profile = draw_profile(rows, width, height, measure, sites, subsoil=subsoil)
        return self._profile.drawing

    def x_of(self, index: int | None) -> float | None:
        """The pixel at which a station is drawn, if it is."""
        if self._stations is None or index is None or index not in self.indices:
            return None
        if not self.drawing.items:
            return None
        return (self._profile.x_at(self._stations.chainages[index]) + BORDER) * self.pixels_per_mm

    def station_at(self, x: float) -> int | None:
        if self._stations is None or not self.drawing.items:
            return None
        chainage = self._profile.chainage_at(x / self.pixels_per_mm - BORDER)
        return self._stations.at_chainage(self.indices, chainage)

    def paintEvent(self, event: Any) -> None:
        """The marks go over a stored image, so that they keep up on a line of any length."""
        image = self._image()
        marks = [(self.x_of(self.current), 2.0, 220), (self.x_of(self.hovered), 1.0, 140)]
        colour = QColor(MARK_COLOUR)
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, image)
            if self._drag is not None:
                marks.append((sum(self._drag) / 2, abs(self._drag[1] - self._drag[0]), 40))
            for x, width, alpha in marks:
                if x is not None:
                    colour.setAlpha(alpha)
                    bottom = self.height() - (8 + BORDER) * self.pixels_per_mm
                    painter.fillRect(QRectF(x - width / 2, 0, width, bottom), colour)

    def _image(self) -> QPixmap:
        drawing, ratio = self.drawing, self.devicePixelRatioF()
        if self._painted is None or self._painted[0] is not drawing:
            image = QPixmap(self.size() * ratio)
            image.setDevicePixelRatio(ratio)
            image.fill(QColor(WHITE))
            with QPainter(image) as painter:
                painter.translate(BORDER * self.pixels_per_mm, BORDER * self.pixels_per_mm)
                paint(drawing, painter, self.pixels_per_mm)
            self._painted = drawing, image
        return self._painted[1]

    def mousePressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._drag = (event.pos().x(), event.pos().x())

    def mouseMoveEvent(self, event: Any) -> None:
        if self._drag is not None:
            self._drag = (self._drag[0], event.pos().x())
            self.update()
        self.mark_hovered(self.station_at(event.pos().x()))
        self.pointed.emit(self.hovered)
        if self._stations is not None and self.hovered is not None:
            self.setToolTip(plain_tip(_readings(self._stations.rows[self.hovered])))

    def mouseReleaseEvent(self, event: Any) -> None:
        if self._drag is None:
            return
        start, end, self._drag = self._drag[0], event.pos().x(), None
        self.update()
        first, last = self.station_at(start), self.station_at(end)
        if first is None or last is None:
            return
        if abs(end - start) < QApplication.startDragDistance() or first == last:
            self.clicked.emit(last)
        else:
            low, high = sorted((first, last))
            self.dragged.emit(self.indices[(self.indices >= low) & (self.indices <= high)])

    def leaveEvent(self, event: Any) -> None:
        self.mark_hovered(None)
        self.pointed.emit(None)


def _readings(row: Row) -> str:
    """A station's values, for a profile too small to have a legend."""
    columns = (column for column in TABLES["stations"].columns if column.name in _READINGS)
    lines = [f"{column.heading}: {number(row[column.name])}" for column in columns]
    return "\n".join([term(row["verdict"]), *lines])
