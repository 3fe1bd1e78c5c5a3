"""Showing a ``Drawing`` with Qt, in a font that has Japanese."""

from __future__ import annotations

from functools import cache, lru_cache

from qgis.PyQt.QtCore import QT_VERSION, QByteArray, QRectF
from qgis.PyQt.QtGui import QFont, QFontDatabase, QFontMetricsF, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer

from ...screening.drawing.canvas import Drawing
from ...screening.drawing.svg import to_svg

#: Those of Linux, macOS and Windows. A Japanese Windows lists its fonts by Japanese names.
_FAMILIES = (
    *("Noto Sans CJK JP", "Noto Sans JP", "Hiragino Sans", "Hiragino Kaku Gothic ProN"),
    *("Meiryo", "メイリオ", "Yu Gothic UI", "Yu Gothic", "游ゴシック", "IPAexGothic", "IPAPGothic"),
    *("TakaoPGothic", "VL PGothic", "MS PGothic"),
)
_MEASURED_AT = 200


@cache
def japanese_family() -> str | None:
    """An installed font that has Japanese, if there is one."""
    database = QFontDatabase if QT_VERSION >= 0x060000 else QFontDatabase()
    installed = database.families()
    able = database.families(QFontDatabase.WritingSystem.Japanese)
    return next(iter([*(name for name in _FAMILIES if name in installed), *able]), None)


def font_family() -> str:
    return japanese_family() or QFont().family()


@cache
def _metrics(bold: bool) -> QFontMetricsF:
    font = QFont(font_family())
    font.setPixelSize(_MEASURED_AT)
    font.setBold(bold)
    return QFontMetricsF(font)


@lru_cache(maxsize=20_000)
def measure(text: str, bold: bool = False) -> float:
    """The ``Measure`` to give a drawing that Qt will paint. It leaves 1 % for hinting."""
    return 1.01 * _metrics(bold).horizontalAdvance(text) / _MEASURED_AT


def svg_bytes(drawing: Drawing) -> bytes:
    """The content of an .svg file."""
    return to_svg(drawing, font_family()).encode()


def paint(drawing: Drawing, painter: QPainter, pixels_per_mm: float) -> None:
    """Paint from the painter's origin. Drawings are made for a white background."""
    target = QRectF(0, 0, drawing.width * pixels_per_mm, drawing.height * pixels_per_mm)
    QSvgRenderer(QByteArray(svg_bytes(drawing))).render(painter, target)
