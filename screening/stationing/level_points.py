"""The design levels of a layer or table, and the stations that an unusable one leaves in doubt."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..geodata.features import Log, field_names, find_field, place_of, points_of
from ..geodata.local_frames import Frame
from ..i18n import tr
from ..job import Feature, Job, VectorLayer
from ..parameters import PARAMETERS
from ..parameters.parsing import as_text, fault, is_empty, normalise, parse_as, refuse_local_datum
from ..readers.columns import split_heading
from ..readers.point_table import KILOMETRES, METRES, POSITIONS
from .alignment import Alignment
from .by_chainage import unit_scale
from .chainage import Chainage, parse_chainage
from .point_tables import column_of, has_geometry, located

# fmt: off
LEVEL_FIELDS = ("design_level", "設計水位", "計画高水位", "hwl", "water_level", "level", "水位",
                "wse", "計画水位", "設計高水位", "計画高潮位")
# fmt: on
LINE_FIELDS = ("line", "line_id", "river", "河川名", "路線")


@dataclass(frozen=True, eq=False)
class LevelPoints:
    """Levels in m, NaN where unreadable, each at an Earth-centred place or else at a chainage.

    ``lines`` names the line of each chainage, where the table has that. ``unplaced`` is the
    highest level that has no place, and infinite if that level is unreadable too.
    """

    values: np.ndarray
    earth: np.ndarray
    chainages: np.ndarray | None = None
    lines: np.ndarray | None = None
    unplaced: float = -np.inf

    def listed(self, line_ids: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
        """Stations, by their lines' names, with the rising chainages and the levels for them."""
        if self.chainages is None:
            return
        order = np.argsort(self.chainages, kind="stable")
        # Lines of one name are numbered (2), (3) and so on.
        names, which = np.unique(line_ids, return_inverse=True)
        names = np.array([re.sub(r" \(\d+\)$", "", normalise(name)) for name in names])[which]
        if self.lines is None or (len(set(self.lines)) == 1 and self.lines[0] not in names):
            yield np.arange(len(line_ids)), self.chainages[order], self.values[order]
            return
        for name in np.unique(self.lines):
            own = order[self.lines[order] == name]
            yield np.flatnonzero(names == name), self.chainages[own], self.values[own]


def read_points(layer: VectorLayer, name: str, frame: Frame, log: Log) -> LevelPoints:
    """From a layer of points. ``name`` is the field that the user chose, if any."""
    features, earth = points_of(layer, frame)
    field = _level_field(layer, name, log)
    placed = set(map(id, features))
    lost = [feature for feature in layer.features if id(feature) not in placed]
    values = np.array([_level(layer, feature, field, log) for feature in features])
    return LevelPoints(values, earth, unplaced=_highest_unplaced(layer, lost, field, log))


def read_levels(
    job: Job, layer: VectorLayer, alignment: Alignment, chainage: Chainage, frame: Frame, log: Log
) -> LevelPoints:
    """From a layer of points, or from a table that lists levels by chainage."""
    layer = located(layer, alignment, job.settings["point_distance"], frame, log)
    column = "" if has_geometry(layer) else column_of(layer, KILOMETRES + METRES)
    if not column:
        return read_points(layer, job.level_layer_field, frame, log)
    field = _level_field(layer, job.level_layer_field, log)
    read = [_chainage(layer, feature, column) for feature in layer.features]
    at, is_metres = (np.array(items) for items in zip(*read))
    known = np.isfinite(at)
    if not known.any():
        message = tr("“{field}” holds no chainage. Write each as 1250, 1.25k or 1k250.")
        raise fault(layer.name, message.format(field=column))
    stated = split_heading(column)[1]
    unit = "km" if column_of(layer, KILOMETRES) else "m"
    bare = known & ~is_metres
    at[bare] *= 1000 if (stated if stated in ("m", "km") else unit) == "km" else 1
    if stated not in ("m", "km"):
        at[bare] *= unit_scale(at[bare], unit, f"“{layer.name}”", alignment, chainage, log)
    rows = [feature for feature, keep in zip(layer.features, known) if keep]
    lost = [feature for feature, keep in zip(layer.features, known) if not keep]
    return LevelPoints(
        np.array([_level(layer, feature, field, log) for feature in rows]),
        np.empty((0, 3)),
        chainages=at[known],
        lines=_line_names(layer, rows),
        unplaced=_highest_unplaced(layer, lost, field, log),
    )


def _level_field(layer: VectorLayer, name: str, log: Log) -> str:
    field = find_field(layer, name) or column_of(layer, LEVEL_FIELDS) or _only_field(layer)
    alike = [key for key in field_names(layer) if split_heading(key)[0] == split_heading(field)[0]]
    if not field or (len(alike) > 1 and not name):
        message = tr("Choose the field of “{layer}” that holds the water level: {fields}.")
        raise InputError(message.format(layer=layer.name, fields=", ".join(field_names(layer))))
    unit = split_heading(field)[1]
    refuse_local_datum(unit, f"{layer.name}, {field}")
    if unit in ("cm", "mm", "ft"):
        message = tr("The column “{heading}” must be in {unit}. Convert it and its heading.")
        raise fault(layer.name, message.format(heading=field, unit="m"))
    log.info(
        tr("Levels are read from “{field}” of “{layer}”.").format(field=field, layer=layer.name)
    )
    return field


def _only_field(layer: VectorLayer) -> str:
    """The layer's one field, apart from its ids and positions, if it has only one."""
    others = {split_heading(name)[0] for name in ("fid", "id", "objectid", *POSITIONS)}
    fields = [name for name in field_names(layer) if split_heading(name)[0] not in others]
    return fields[0] if len(fields) == 1 else ""


def _level(layer: VectorLayer, feature: Feature, field: str, log: Log) -> float:
    where = f"{place_of(layer, feature)}, {field}"
    try:
        level = parse_as(PARAMETERS["design_level"], feature.attributes.get(field), where)
        if level is None:
            raise fault(where, tr("The cell is empty. Fill it in, or delete the row."))
    except InputError as error:
        message = tr("{fault} The stations that this level would reach cannot pass.")
        log.warn("bad_point", message.format(fault=error))
        return np.nan
    return level


def _chainage(layer: VectorLayer, feature: Feature, column: str) -> tuple[float, bool]:
    try:
        value, is_metres = parse_chainage(feature.attributes.get(column), "")
    except InputError:
        return np.nan, False
    return np.nan if value is None else value, is_metres


def _highest_unplaced(layer: VectorLayer, lost: list[Feature], field: str, log: Log) -> float:
    """A row with neither a place nor a level is a note, or nothing."""
    highest = -np.inf
    for feature in (row for row in lost if not is_empty(row.attributes.get(field))):
        message = tr(
            "{place} has a level, but no position that can be read. Correct or delete it. "
            "Stations with a lower level cannot pass."
        )
        log.warn("bad_point", message.format(place=place_of(layer, feature)))
        level = _level(layer, feature, field, log)
        highest = max(highest, np.inf if np.isnan(level) else level)
    return highest


def _line_names(layer: VectorLayer, rows: list[Feature]) -> np.ndarray | None:
    """Each row's line, where the table names any. An empty cell repeats the one above."""
    column, names = column_of(layer, LINE_FIELDS), [""]
    for row in rows if column else ():
        text = as_text(row.attributes.get(column))
        names.append(names[-1] if text in ("", "〃", "同上") else normalise(text))
    return np.array(names[1:]) if any(names) else None
