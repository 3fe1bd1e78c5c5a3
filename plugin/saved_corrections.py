"""Reading and writing a station's corrections in the project's layer of them."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerUtils,
    QgsWkbTypes,
)
from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox, QWidget
from shapely.geometry import LineString

from ..processing.correction_layer import loaded_corrections, open_corrections
from ..processing.layer_adapters import projections, vector_layer
from ..processing.loading import file_of
from ..screening.errors import InputError
from ..screening.geodata import correction_lines
from ..screening.geodata.correction_lines import Drawn, crossing, read_corrections
from ..screening.geodata.features import usual_field
from ..screening.geodata.local_frames import Frame, Reprojection, require_crs
from ..screening.i18n import tr
from ..screening.job import VectorLayer
from ..screening.section import Correction, Section
from ..screening.stationing.line_points import ON_THE_LINE
from ..screening.stationing.placed_corrections import FARTHEST_TOE, SLACK
from ..screening.storage.geopackage import same_file
from .station_index import Stations


class SavedCorrections:
    """Those of one section of a result. It holds the layer only while it is being used."""

    def __init__(self, stations: Stations, section: Section) -> None:
        self._stations, self._section, self._project = stations, section, QgsProject.instance()
        result, context = stations.result, QgsProcessingContext()
        context.setTransformContext(self._project.transformContext())
        self._projections = projections(context)
        #: The file of corrections that the result was screened with, if any.
        self._used = result.run["inputs"].get("corrections", {}).get("path", "")

    def read(self) -> list[Correction]:
        """As the next screening would have them. Without a layer, they are the stored ones."""
        stored, layer = self._section.corrections, loaded_corrections(self._project, self._used)
        if layer is None:
            return list(stored)
        is_same = same_file(file_of(layer), self._used)
        known = {each.id: each for each in stored if is_same}
        found = [] if is_same else [replace(each, id=None) for each in stored]
        frame = self._frame()
        for drawn in self._drawn(layer, frame):
            correction, earlier = drawn.correction, known.get(drawn.correction.id)
            offset = crossing(self._section, drawn.earth, frame)
            if offset is not None and (earlier or self._is_here(drawn, offset, frame)):
                is_move = correction.kind != "exclude" and not correction.fault
                found.append(replace(correction, offset=offset) if is_move else correction)
            elif earlier and earlier.offset is None:
                found.append(replace(earlier, note=correction.note))
        return list(dict.fromkeys(found))

    def add(self, corrections: Sequence[Correction], parent: QWidget) -> str:
        """Each replaces one of its kind that covers only this station. Returns the layer's name."""
        if (layer := self._layer(parent)) is None:
            return ""
        plain, section = vector_layer(layer, layer.name()), self._section
        kind = usual_field(plain, "", correction_lines.KIND_FIELDS)
        note = usual_field(plain, "", correction_lines.NOTE_FIELDS)
        if not (kind and note) or layer.geometryType() != QgsWkbTypes.GeometryType.LineGeometry:
            text = tr("“{layer}” must be a layer of lines with the fields kind and note.")
            raise InputError(text.format(layer=layer.name()))
        move = Reprojection(
            self._projections, self._stations.result.crs, require_crs(plain), layer.name()
        )
        kinds = {each.kind for each in corrections}
        replaced = [c for c in self.read() if c.kind in kinds and self._is_own(layer, c)]
        with _editing(layer) as outcomes:
            outcomes += [layer.deleteFeature(each.id) for each in replaced]
            for each in corrections:
                line = move(section.segment + np.multiply(each.offset or 0.0, section.landward))
                geometry = QgsGeometry.fromPolylineXY([QgsPointXY(*at) for at in line.tolist()])
                index = layer.fields().indexOf
                values = {index(kind): each.kind, index(note): each.note}
                feature = QgsVectorLayerUtils.createFeature(layer, geometry, values)
                (feature,) = QgsVectorLayerUtils.makeFeatureCompatible(feature, layer)
                outcomes.append(layer.addFeature(feature))
        return str(layer.name())

    def remove(self, correction: Correction, parent: QWidget) -> None:
        layer = loaded_corrections(self._project, self._used)
        if layer is None and os.path.isfile(self._used):
            layer = self._layer(parent)
        if layer is None or correction.id is None:
            text = tr("This correction is in a layer that is not in the project. Add that layer.")
            raise InputError(text)
        # The layer may have been edited since the station was shown.
        if (correction.id, correction.kind) not in ((c.id, c.kind) for c in self.read()):
            return
        question = tr("This correction reaches beyond this station. Remove all of it?")
        if self._is_own(layer, correction) or QMessageBox.StandardButton.Yes == (
            QMessageBox.question(parent, tr("Corrections"), question)
        ):
            with _editing(layer) as outcomes:
                outcomes.append(layer.deleteFeature(correction.id))

    def _frame(self) -> Frame:
        result = self._stations.result
        return Frame(self._projections, VectorLayer(result.path.name, result.crs, ()))

    def _drawn(self, layer: QgsVectorLayer, frame: Frame) -> list[Drawn]:
        """Those near the section, and any that the result has at this station."""
        plain, section = vector_layer(layer, layer.name(), file_of(layer)), self._section
        move = Reprojection(self._projections, frame.crs, require_crs(plain), layer.name())
        ends = move(section.position(np.array([-FARTHEST_TOE, FARTHEST_TOE])))
        if not np.isfinite(ends).all():
            return []
        cut, stored = LineString(ends), {each.id for each in section.corrections}
        near = (
            feature
            for feature in plain.features
            if feature.id in stored
            or (feature.geometry is not None and feature.geometry.distance(cut) < cut.length / 20)
        )
        return read_corrections(replace(plain, features=tuple(near)), frame)

    def _is_here(self, drawn: Drawn, offset: float, frame: Frame) -> bool:
        """Whether a line that the section crosses belongs to no other levee or segment."""
        section = self._section
        middle = LineString(section.segment).interpolate(0.5, normalized=True).coords[0]
        reach = ON_THE_LINE if drawn.correction.kind == "exclude" else FARTHEST_TOE
        if (
            abs(offset) > reach
            or crossing(replace(section, point=middle), drawn.earth, frame) is None
        ):
            return False
        (place,) = section.position(np.array([offset]))
        (index,) = self._stations.nearest(*place)
        here, there = frame.earth(np.array([place, self._stations.points[index]]))
        is_farther = np.linalg.norm(here - there) > abs(offset) - SLACK
        return bool(is_farther or self._stations.rows[index]["line_id"] == section.line_id)

    def _is_own(self, layer: QgsVectorLayer, correction: Correction) -> bool:
        """Whether its feature is no longer than this station's segment."""
        parts = (d for d in self._drawn(layer, self._frame()) if d.correction.id == correction.id)
        length = sum(np.linalg.norm(np.diff(d.earth, axis=0), axis=1).sum() for d in parts)
        return correction.id is not None and length <= 1.01 * self._section.length + SLACK

    def _layer(self, parent: QWidget) -> QgsVectorLayer | None:
        """The project's, or else that of the screening, or else one that the user names."""
        layer, result = loaded_corrections(self._project, self._used), self._stations.result
        if layer is not None:
            return layer
        path = self._used if os.path.isfile(self._used) else _ask_path(parent, result.path)
        return open_corrections(self._project, path, result.crs) if path else None


def _ask_path(parent: QWidget, result: Path) -> str:
    """A file that is there is added to. The temporary folder of a result is not offered."""
    is_temporary = Path(QgsProcessingUtils.tempFolder()) in result.parents
    folder = (
        Path(QgsProject.instance().homePath() or Path.home()) if is_temporary else result.parent
    )
    dialog = QFileDialog(parent, tr("Keep the corrections in"), str(folder), "GeoPackage (*.gpkg)")
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setOption(QFileDialog.Option.DontConfirmOverwrite)
    dialog.setDefaultSuffix("gpkg")
    dialog.selectFile("corrections.gpkg")
    path = dialog.selectedFiles()[0] if dialog.exec() else ""
    dialog.deleteLater()
    return path


@contextmanager
def _editing(layer: QgsVectorLayer) -> Iterator[list[bool]]:
    """Takes the outcome of each edit. In the user's own edit session, saving is left to them."""
    was_editing, outcomes = layer.isEditable(), [True]
    if was_editing or layer.startEditing():
        layer.beginEditCommand(tr("Corrections"))
        yield outcomes
        if all(outcomes):
            layer.endEditCommand()
        else:
            layer.destroyEditCommand()
        if all(outcomes) and (was_editing or layer.commitChanges()):
            layer.triggerRepaint()
            return
        if not was_editing:
            layer.rollBack()
    text = tr("“{layer}” could not be changed. Check that its file can be written to.")
    raise InputError(text.format(layer=layer.name()))
