"""Small widgets whose width does not depend on their text, and whose text is never markup."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPainter
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QSizePolicy, QWidget

from ..processing.painting import measure, paint
from ..screening.drawing.canvas import WHITE, Drawing
from ..screening.drawing.cross_section import draw_scene
from ..screening.drawing.scene import Scene
from ..screening.i18n import RESOURCES

#: The blank edge of a drawing, in mm.
BORDER = 1.5


def icon(name: str) -> QIcon:
    return QIcon(str(RESOURCES / "icons" / f"{name}.svg"))


def plain_tip(text: str) -> str:
    """A tooltip cannot be told to be plain text, so this is rich text that reads as it."""
    return f"<p>{'<br>'.join(map(escape, text.splitlines()))}</p>" if text else ""


def plain_label(text: str = "") -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
    label.setWordWrap(True)
    label.setText(text)
    return label


def narrow_combo(tip: str) -> QComboBox:
    combo = QComboBox()
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(4)
    combo.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    combo.setToolTip(tip)
    combo.setAccessibleName(tip)
    return combo


class Picture(QWidget):
    """A drawing that fills the widget. It is made only when it is about to be seen."""

    def __init__(self) -> None:
        super().__init__()
        self._drawing: Drawing | None = None
        self.setMinimumHeight(120)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def draw(self, width: float, height: float) -> Drawing:
        """The drawing at a size in mm."""
        raise NotImplementedError

    @property
    def pixels_per_mm(self) -> float:
        """In step with the interface's font, so that the drawing's text is as legible."""
        return max(self.fontInfo().pixelSize() / 3.0, 4.4)

    @property
    def drawing(self) -> Drawing:
        if self._drawing is None:
            sizes = (side / self.pixels_per_mm for side in (self.width(), self.height()))
            self._drawing = self.draw(*(size - 2 * BORDER for size in sizes))
        return self._drawing

    def redraw(self) -> None:
        self._drawing = None
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(420, 280)

    def resizeEvent(self, event: Any) -> None:
        self.redraw()

    def paintEvent(self, event: Any) -> None:
        drawing = self.drawing
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(WHITE))
            painter.translate(BORDER * self.pixels_per_mm, BORDER * self.pixels_per_mm)
            paint(drawing, painter, self.pixels_per_mm)


class SectionPicture(Picture):
    scene: Scene | None = None

    def show_scene(self, scene: Scene | None) -> None:
        self.scene = scene
        self.redraw()

    def draw(self, width: float, height: float) -> Drawing:
        if self.scene is None:
            return Drawing(width, height)
        return draw_scene(self.scene, width, height, measure)
