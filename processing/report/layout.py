"""Pages as a QGIS print layout. Drawings are embedded SVG, so a saved project carries them."""

from __future__ import annotations

import base64
from collections.abc import Sequence

from qgis.core import (
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...screening.drawing.axes import SMALL, round_step
from ...screening.drawing.canvas import INK, MUTED, Box, Drawing
from ...screening.errors import SILENT, Feedback
from ..painting import report_font, svg_bytes
from .map_layers import MapLayers
from .map_marks import north_arrow
from .page_flow import PAPERS, Label, Page, Picture
from .projection import MAP_UNITS, MapView

#: Of the pages as pictures, and of background imagery in the PDF.
DPI = 200

#: A hillshade needs less, and its noise makes a large file.
HILLSHADE_DPI = 110

_POINTS_PER_MM = 72 / 25.4


def make_layout(
    project: QgsProject,
    pages: Sequence[Page],
    paper: str,
    layers: MapLayers,
    feedback: Feedback = SILENT,
) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.undoStack().blockCommands(True)
    layout.renderContext().setDpi(DPI if layers.has_imagery else HILLSHADE_DPI)
    # What the layout designer's own export starts from: 1 keeps text as text.
    layout.setCustomProperty("pdfTextFormat", 1)
    layout.setCustomProperty("forceVector", 1)
    for _ in pages:
        sheet = QgsLayoutItemPage(layout)
        sheet.setPageSize(QgsLayoutSize(*PAPERS[paper]))
        layout.pageCollection().addPage(sheet)
    for index, page in enumerate(pages):
        feedback.step(index / len(pages))
        for item in page.items:
            if isinstance(item, Label):
                _put(_label(layout, item), item.box, index)
            elif isinstance(item, Picture):
                right, bottom = item.left + item.drawing.width, item.top + item.drawing.height
                picture = _picture(layout, item.drawing)
                picture.setId(item.name)
                _put(picture, (item.left, item.top, right, bottom), index)
            else:
                _add_map(layout, item, layers, index)
    layout.undoStack().blockCommands(False)
    return layout


def _put(item: QgsLayoutItem, box: Box, page: int) -> None:
    item.layout().addLayoutItem(item)
    item.attemptResize(QgsLayoutSize(box[2] - box[0], box[3] - box[1]))
    item.attemptMove(QgsLayoutPoint(box[0], box[1]), page=page)


def literal(text: str) -> str:
    """Text for a label, which would otherwise evaluate ``[% %]`` and ``$CURRENT_DATE``."""
    return text.replace("[%", "[%'['%]%").replace("$CURRENT_DATE", "[%'$'%]CURRENT_DATE")


def _text_format(size: float, colour: str, bold: bool = False) -> QgsTextFormat:
    font = report_font(bold)
    font.setPointSizeF(size * _POINTS_PER_MM)
    style = QgsTextFormat.fromQFont(font)
    style.setColor(QColor(colour))
    return style


def _label(layout: QgsPrintLayout, label: Label) -> QgsLayoutItemLabel:
    item, style = QgsLayoutItemLabel(layout), _text_format(label.size, label.colour, label.bold)
    if hasattr(item, "setTextFormat"):
        item.setTextFormat(style)
    else:  # before QGIS 3.24
        item.setFont(style.font())
        item.setFontColor(style.color())
    item.setText(literal("\n".join(label.lines)))
    item.setMargin(0)
    item.setHAlign(Qt.AlignmentFlag.AlignRight if label.to_right else Qt.AlignmentFlag.AlignLeft)
    return item


def _picture(layout: QgsPrintLayout, drawing: Drawing) -> QgsLayoutItemPicture:
    item = QgsLayoutItemPicture(layout)
    content = "base64:" + base64.b64encode(svg_bytes(drawing)).decode()
    item.setPicturePath(content, QgsLayoutItemPicture.Format.FormatSVG)
    item.setResizeMode(QgsLayoutItemPicture.ResizeMode.Stretch)
    return item


def _add_map(layout: QgsPrintLayout, view: MapView, layers: MapLayers, page: int) -> None:
    item = QgsLayoutItemMap(layout)
    _put(item, view.box, page)
    item.setCrs(view.plane.crs)
    item.setLayers(layers.of(view))
    item.setKeepLayerSet(True)
    half = view.size * view.scale / 2000
    corners = [*(view.centre - half), *(view.centre + half)]
    item.zoomToExtent(QgsRectangle(*(float(value) / view.plane.unit for value in corners)))
    item.setMapRotation(view.angle)
    item.setFrameEnabled(True)
    item.setFrameStrokeColor(QColor(MUTED))
    item.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    # Its ticks and labels are a picture, which would not follow it.
    item.setLocked(True)

    def on_page(box: Box) -> Box:
        left, top = view.box[:2]
        return box[0] + left, box[1] + top, box[2] + left, box[3] + top

    arrow = _picture(layout, north_arrow())
    arrow.setResizeMode(QgsLayoutItemPicture.ResizeMode.Zoom)
    _put(arrow, on_page(view.arrow_box), page)
    arrow.setLinkedMap(item)
    if view.plane.has_north:
        arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
    bar = _scale_bar(layout, item, view)
    layout.addLayoutItem(bar)
    bar.attemptResize(bar.minimumSize())
    bar.setReferencePoint(QgsLayoutItem.ReferencePoint.LowerLeft)
    left, _, _, bottom = on_page(view.bar_box)
    bar.attemptMove(QgsLayoutPoint(left, bottom), page=page)


def _scale_bar(
    layout: QgsPrintLayout, item: QgsLayoutItemMap, view: MapView
) -> QgsLayoutItemScaleBar:
    bar, step = QgsLayoutItemScaleBar(layout), round_step(0.0095 * view.scale)
    bar.setLinkedMap(item)
    bar.setStyle("Single Box")
    bar.setTextFormat(_text_format(SMALL, INK))
    # In the map's own units, which are true to scale. Metres would depend on the project's CRS.
    bar.setUnits(MAP_UNITS)
    bar.setMapUnitsPerScaleBarUnit((1000 if step >= 1000 else 1) / view.plane.unit)
    bar.setUnitLabel("km" if step >= 1000 else "m")
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.setUnitsPerSegment(step / view.plane.unit)
    bar.setHeight(1.2)
    bar.setLabelBarSpace(0.8)
    bar.setBoxContentSpace(1.0)
    bar.setBackgroundEnabled(True)
    bar.update()
    return bar
