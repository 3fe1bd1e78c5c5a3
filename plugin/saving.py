"""Saving what the viewer shows: the section's picture, and its slope files."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QSizeF
from qgis.PyQt.QtGui import QColor, QImage, QPageSize, QPaintDevice, QPainter, QPdfWriter
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ..processing.algorithms.export_slope import SIDES
from ..processing.painting import measure, paint, svg_bytes
from ..processing.report.pdf_unicode import with_true_characters
from ..screening.drawing.canvas import WHITE, Drawing
from ..screening.drawing.cross_section import draw_scene
from ..screening.drawing.scene import Scene
from ..screening.errors import InputError
from ..screening.i18n import tr
from ..screening.slope_export import write_slope
from ..screening.storage.drafts import replacing
from .shown_station import Shown

PICTURE_FORMATS = ("png", "svg", "pdf")

#: In mm. The drawing fits the width of A4.
WIDTH, HEIGHT, BORDER = 180.0, 130.0, 4.0
DPI = 300

_FOLDER = "levee_screen/save_folder"


@dataclass(frozen=True)
class File:
    """Something to save. ``stem`` is the name suggested, and ``write`` takes a path."""

    title: str
    stem: str
    formats: tuple[str, ...]
    write: Callable[[str], None]


def files_of(shown: Shown, load_case: str | None, with_measure: bool) -> list[File]:
    """The picture, and a slope file for each model that it shows."""
    parts = ("station", shown.stored.row["station_id"], load_case, shown.trial and "trial")
    stem = "_".join(str(part) for part in parts if part is not None)

    def write_model(side: str, improved: bool, path: str) -> None:
        write_slope(shown.slope_text(load_case or "", side, improved), path)

    scene = shown.scene(load_case, with_measure, captioned=True)
    files = [File(tr("Save the picture"), stem, PICTURE_FORMATS, partial(save_picture, scene))]
    titles = {False: tr("Save the slope file: {side}")}
    if with_measure and shown.improved is not None:
        titles[True] = tr("Save the slope file with the measure: {side}")
    for improved, title in titles.items():
        for side in shown.sides(load_case):
            name = f"{stem}_{side}_proposed" if improved else f"{stem}_{side}"
            write = partial(write_model, side, improved)
            files.append(File(title.format(side=tr(SIDES[side])), name, ("json",), write))
    return files


def ask_path(parent: QWidget, file: File) -> str:
    """Where to save it, or nothing if the user cancels."""
    filters = {f"{kind.upper()} (*.{kind})": kind for kind in file.formats}
    dialog = QFileDialog(parent, file.title, QgsSettings().value(_FOLDER, str(Path.home())))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(filters))
    dialog.setDefaultSuffix(file.formats[0])
    dialog.filterSelected.connect(lambda name: dialog.setDefaultSuffix(filters.get(name, "")))
    dialog.selectFile(file.stem)
    path = dialog.selectedFiles()[0] if dialog.exec() else ""
    dialog.deleteLater()
    if path:
        QgsSettings().setValue(_FOLDER, str(Path(path).parent))
    return path


def save_picture(scene: Scene, path: str | Path) -> None:
    """At a round scale and with its legend, in the format that the name ends in."""
    kind = Path(path).suffix[1:].lower()
    if kind not in PICTURE_FORMATS:
        text = tr("The picture {path} needs a name that ends in .png, .svg or .pdf.")
        raise InputError(text.format(path=path))
    drawing = draw_scene(scene, WIDTH, HEIGHT, measure, on_paper=True)
    content = {"png": _png, "svg": svg_bytes, "pdf": _pdf}[kind](drawing)
    with replacing(Path(path)) as draft:
        draft.write_bytes(content)


def _png(drawing: Drawing) -> bytes:
    image = QImage((_paper(drawing) * (DPI / 25.4)).toSize(), QImage.Format.Format_RGB32)
    image.fill(QColor(WHITE))
    _paint(drawing, image)
    image.setDotsPerMeterX(round(DPI / 0.0254))
    image.setDotsPerMeterY(round(DPI / 0.0254))
    buffer = QBuffer()
    image.save(buffer, "PNG")
    return bytes(buffer.data())


def _pdf(drawing: Drawing) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setCreator("Levee Screen")
    writer.setResolution(DPI)
    exact = QPageSize.SizeMatchPolicy.ExactMatch
    writer.setPageSize(QPageSize(_paper(drawing), QPageSize.Unit.Millimeter, "", exact))
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    _paint(drawing, writer)
    return with_true_characters(bytes(buffer.data()))


def _paper(drawing: Drawing) -> QSizeF:
    return QSizeF(drawing.width + 2 * BORDER, drawing.height + 2 * BORDER)


def _paint(drawing: Drawing, device: QPaintDevice) -> None:
    with QPainter(device) as painter:
        painter.translate(BORDER * DPI / 25.4, BORDER * DPI / 25.4)
        paint(drawing, painter, DPI / 25.4)
