"""Writing a layout as a PDF and as pictures, so that a failure leaves earlier files alone."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from qgis.core import Qgis, QgsLayoutExporter, QgsLayoutRenderContext, QgsPrintLayout
from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QSizeF
from qgis.PyQt.QtGui import QPageSize, QPainter, QPdfWriter

from ...screening.errors import Feedback, InputError
from ...screening.i18n import tr
from ...screening.storage.drafts import replacing
from ..painting import paint
from .layout import DPI
from .page_flow import Page, Picture
from .pdf_unicode import with_true_characters


def without_drawings(pages: Sequence[Page]) -> list[Page]:
    """The pages for a layout to be exported here.

    Qt turns the text of an SVG picture into outlines, which cannot be searched. So the drawings are
    painted straight onto each page, over the layout.
    """
    return [replace(p, items=[i for i in p.items if not isinstance(i, Picture)]) for p in pages]


def _paint_drawings(page: Page, painter: QPainter, dpi: float) -> None:
    for item in page.items:
        if isinstance(item, Picture):
            painter.save()
            painter.translate(item.left * dpi / 25.4, item.top * dpi / 25.4)
            paint(item.drawing, painter, dpi / 25.4)
            painter.restore()


def pdf_of(layout: QgsPrintLayout, pages: Sequence[Page], title: str, feedback: Feedback) -> bytes:
    """Painted a page at a time, as QGIS's own export can neither report progress nor stop."""
    context = layout.renderContext()
    context.setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
    context.setFlag(QgsLayoutRenderContext.Flag.FlagForceVectorOutput, True)
    context.setFlag(QgsLayoutRenderContext.Flag.FlagUseAdvancedEffects, False)
    buffer, size = QBuffer(), layout.pageCollection().page(0).pageSize()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("Levee Screen")
    writer.setResolution(round(context.dpi()))
    exact = QPageSize.SizeMatchPolicy.ExactMatch
    millimetres = QSizeF(size.width(), size.height())
    writer.setPageSize(QPageSize(millimetres, QPageSize.Unit.Millimeter, "", exact))
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    exporter, painter = QgsLayoutExporter(layout), QPainter(writer)
    try:
        for index, page in enumerate(pages):
            feedback.step(index / len(pages))
            if index:
                writer.newPage()
            exporter.renderPage(painter, index)
            _paint_drawings(page, painter, writer.resolution())
    finally:
        painter.end()
    return with_true_characters(bytes(buffer.data()))


def stage_pictures(
    layout: QgsPrintLayout, pages: Sequence[Page], folder: Path, stem: str, feedback: Feedback
) -> list[Path]:
    """Save each page as ``<stem>_page_001.png`` and so on: all of them, or none."""
    exporter, count = QgsLayoutExporter(layout), len(pages)
    paths = [folder / f"{stem}_page_{index + 1:03d}.png" for index in range(count)]
    with ExitStack() as drafts:
        for index, path in enumerate(paths):
            feedback.step(index / count)
            image = exporter.renderPageToImage(index, dpi=DPI)
            painter = QPainter(image)
            _paint_drawings(pages[index], painter, DPI)
            painter.end()
            if not image.save(str(drafts.enter_context(replacing(path))), "PNG"):
                text = tr("Cannot write pictures into {folder}. Choose another folder.")
                raise InputError(text.format(folder=folder))
    return paths


def publish_pictures(staged: list[Path], folder: Path, stem: str) -> None:
    """Leave these pictures in a folder, and no other page of an earlier report of that name."""
    names = {path.name for path in staged}
    for path in staged:
        os.replace(path, folder / path.name)
    for path in folder.iterdir():
        if path.name not in names and re.fullmatch(
            rf"{re.escape(stem)}_page_\d{{3}}\.png", path.name
        ):
            path.unlink()
