"""The section picture, with toes and shoulders that can be dragged along the ground."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen

from ..screening.corrected import POINTS
from ..screening.drawing.text import number
from ..screening.i18n import tr
from ..screening.styling.result_styles import CORRECTED
from ..screening.vocabulary import term
from .widgets import BORDER, SectionPicture, plain_tip

#: In pixels: how near the pointer must be to take a point, and how far it must go to move it.
GRIP, LEAST_DRAG = 9, 3


class SectionHandles(SectionPicture):
    #: The name of a point, and the offset at which it was let go.
    dropped = pyqtSignal(str, float)

    def __init__(self) -> None:
        super().__init__()
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self._hovered = self._held = ""
        self._start = 0
        self._offset: float | None = None

    def handles(self) -> dict[str, QPointF]:
        """Where each point that can be moved is, in pixels."""
        scene = self.scene
        if scene is None or scene.levee is None or scene.is_wall or self.drawing.axes is None:
            return {}
        shape = scene.levee.shape
        seen = (k for k in POINTS if not getattr(shape, k.partition("_")[0] + "_side_missing"))
        return {kind: self.pixel_at(getattr(shape, kind)) for kind in seen}

    def pixel_at(self, offset: float) -> QPointF:
        """Of the ground at an offset."""
        level = self.scene.levee.level_at(offset)  # type: ignore[union-attr]
        x, y = self.drawing.axes.at(offset, level)
        return QPointF(x + BORDER, y + BORDER) * self.pixels_per_mm

    def _offset_at(self, x: float) -> float:
        axes = self.drawing.axes
        return round(float(np.interp(x / self.pixels_per_mm - BORDER, axes.box[::2], axes.x)), 1)

    def _under(self, event: Any) -> str:
        away = {kind: at - QPointF(event.pos()) for kind, at in self.handles().items()}
        distances = {kind: np.hypot(step.x(), step.y()) for kind, step in away.items()}
        nearest = min(distances, key=distances.__getitem__, default="")
        return nearest if nearest and distances[nearest] <= GRIP else ""

    def redraw(self) -> None:
        self._held, self._offset = "", None
        super().redraw()

    def mousePressEvent(self, event: Any) -> None:
        """Any other button gives up a drag."""
        is_left = event.button() == Qt.MouseButton.LeftButton
        self._held, self._offset = self._under(event) if is_left else "", None
        self._start = event.pos().x()
        self.update()

    def mouseMoveEvent(self, event: Any) -> None:
        if self._held:
            if self._offset is not None or abs(event.pos().x() - self._start) >= LEAST_DRAG:
                self._offset = self._offset_at(event.pos().x())
                self.update()
        elif (kind := self._under(event)) != self._hovered:
            self._hovered = kind
            self.setCursor(Qt.CursorShape.SizeHorCursor if kind else Qt.CursorShape.ArrowCursor)
            tip = tr("{point}: drag it to correct it").format(point=term(kind))
            self.setToolTip(plain_tip(tip) if kind else "")
            self.update()

    def mouseReleaseEvent(self, event: Any) -> None:
        kind, has_moved = self._held, self._offset is not None
        self._held, self._offset = "", None
        self.update()
        if kind and has_moved:
            self.dropped.emit(kind, self._offset_at(event.pos().x()))

    def keyPressEvent(self, event: Any) -> None:
        if self._held and event.key() == Qt.Key.Key_Escape:
            self.redraw()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: Any) -> None:
        super().paintEvent(event)
        if (at := self.handles().get(self._held or self._hovered)) is None:
            return
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(CORRECTED), 2))
            if self._offset is not None:
                at, text = self.pixel_at(self._offset), f"{number(self._offset, 1)} m"
                box = painter.fontMetrics().boundingRect(text).adjusted(-3, 0, 3, 0)
                box.moveCenter((at - QPointF(0, 4 * GRIP)).toPoint())
                box.moveLeft(min(max(box.left(), 0), self.width() - box.width()))
                painter.drawLine(at - QPointF(0, GRIP - 2), at - QPointF(0, 4 * GRIP))
                painter.fillRect(box, QColor("white"))
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
            painter.drawEllipse(at, GRIP - 2, GRIP - 2)
