"""Showing a ``Drawing`` with Qt, in a font that has Japanese."""

from __future__ import annotations

from functools import cache, lru_cache

from qgis.PyQt.QtCore import QT_VERSION, QPointF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QPainter, QPen, QPolygonF

from ..screening.drawing.canvas import JAPANESE_FONTS, Drawing, Pen, Text
from ..screening.drawing.svg import to_svg
from ..screening.drawing.text import plain

_MEASURED_AT = 200


@cache
def japanese_family() -> str | None:
    """An installed font that has Japanese, if there is one."""
    database = QFontDatabase if QT_VERSION >= 0x060000 else QFontDatabase()
    installed = database.families()
    able = database.families(QFontDatabase.WritingSystem.Japanese)
    return next(iter([*(name for name in JAPANESE_FONTS if name in installed), *able]), None)


def font_family() -> str:
    return japanese_family() or QFont().family()


def report_font(bold: bool) -> QFont:
    """Without ligatures, which a search in a PDF would miss."""
    font = QFont(font_family())
    font.setPixelSize(_MEASURED_AT)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)
    return font


@cache
def _metrics(bold: bool) -> QFontMetricsF:
    return QFontMetricsF(report_font(bold))


@lru_cache(maxsize=20_000)
def measure(text: str, bold: bool = False) -> float:
    """The ``Measure`` to give a drawing that Qt will paint."""
    return _metrics(bold).horizontalAdvance(text) / _MEASURED_AT


def line_pitch() -> float:
    """The distance between the lines of a layout's label, in heights of its text."""
    return max(_metrics(False).lineSpacing() / _MEASURED_AT, 1.2)


def svg_bytes(drawing: Drawing) -> bytes:
    """The content of an .svg file."""
    return to_svg(drawing, font_family()).encode()


def paint(drawing: Drawing, painter: QPainter, pixels_per_mm: float) -> None:
    """Paint from the painter's origin. Drawings are made for a white background."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.scale(pixels_per_mm, pixels_per_mm)
    for item in drawing.items:
        if isinstance(item, Text):
            _paint_text(item, painter)
            continue
        painter.setPen(_pen(item.pen))
        points = QPolygonF([QPointF(x, y) for x, y in item.points.tolist()])
        if item.fill:
            painter.setBrush(QColor(item.fill))
            painter.drawPolygon(points)
        else:
            painter.drawPolyline(points)
    painter.restore()


def _pen(pen: Pen | None) -> QPen:
    if pen is None:
        return QPen(Qt.PenStyle.NoPen)
    made = QPen(QColor(pen.colour), pen.width)
    made.setCapStyle(Qt.PenCapStyle.FlatCap)
    made.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if pen.dashes:
        made.setDashPattern([dash / pen.width for dash in pen.dashes])
    return made


def _paint_text(text: Text, painter: QPainter) -> None:
    """Set large and scaled down, so that its width is the same on every device."""
    line = plain(text.text)
    shift = {"start": 0.0, "middle": 0.5, "end": 1.0}[text.anchor] * measure(line, text.bold)
    painter.save()
    painter.translate(text.x - shift * text.size, text.baseline)
    painter.scale(text.size / _MEASURED_AT, text.size / _MEASURED_AT)
    painter.setFont(report_font(text.bold))
    painter.setPen(QColor(text.colour))
    painter.drawText(QPointF(0, 0), line)
    painter.restore()
