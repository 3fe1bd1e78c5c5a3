"""The panel of a longitudinal profile that shows the layers under the crest, and the logs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from ..ground.placed_logs import PlacedLog
from ..ground.soil_types import SOIL_TYPES
from ..i18n import tr
from ..result import Result
from ..schema import Row
from .axes import Axes, Key
from .canvas import WHITE, Drawing
from .log_columns import (
    COLUMN,
    REACH,
    Kind,
    draw_log,
    kind_of_soil,
    log_keys,
    log_kinds,
    name_log,
    soil_keys,
)

#: The panel goes at most this far below the lowest crest, in m.
DEEPEST = 30.0

#: For up to this many stations, it is quicker to look each up than to read the whole table.
_FEW = 100
_READ = ("station_id", "soil_type", "is_fill", "top_level", "bottom_level")


@dataclass(frozen=True)
class Column:
    """A station's kinds of soil from the top down, and the levels that bound them."""

    kinds: tuple[Kind, ...]
    levels: tuple[float, ...]


@dataclass(frozen=True)
class Subsoil:
    """The ``columns`` of a line's stations by their number, and its ``holes`` with chainages."""

    columns: Mapping[int, Column]
    holes: Sequence[tuple[float, PlacedLog]] = ()

    def of(self, rows: Sequence[Row]) -> Subsoil:
        """The part along some of the stations."""
        numbers = (row["station_id"] for row in rows)
        ends = [row[name] for row in rows for name in ("start", "end")] or [0.0]
        low, high = min(ends) - 1e-6, max(ends) + 1e-6
        return Subsoil(
            {number: self.columns[number] for number in numbers if number in self.columns},
            [hole for hole in self.holes if low <= hole[0] <= high],
        )


def read_subsoil(result: Result, rows: Sequence[Row]) -> Subsoil:
    """Along rows of one line. A station whose ground has no log or table of layers has none."""
    numbers = {row["station_id"] for row in rows}
    if not rows or not {"boreholes", "strata"} & set(result.run["inputs"]):
        return Subsoil({})
    line = rows[0]["line_id"]
    queries = [{"station_id": n} for n in numbers] if len(numbers) <= _FEW else [{"line_id": line}]
    beds = (bed for where in queries for bed in result.stream("adopted_soils", _READ, **where))
    columns = {
        number: column
        for number, own in groupby(beds, lambda bed: bed["station_id"])
        if number in numbers and (column := _column(list(own)))
    }
    holes = []
    for hole in result.holes(line_id=line):
        if hole["station_id"] in numbers:
            logs = result.section(hole["station_id"]).logs
            holes += [(hole["chainage"], x) for x in logs if x.borehole.name == hole["borehole"]]
    return Subsoil(columns, holes)


def _column(beds: list[Row]) -> Column | None:
    end = beds[-1]["bottom_level"]
    if end is None:
        return None
    kinds: list[Kind] = []
    levels = [beds[0]["top_level"]]
    for bed in beds:
        kind = kind_of_soil(SOIL_TYPES.get(bed["soil_type"]), bed["is_fill"])
        bottom = end if bed["bottom_level"] is None else max(bed["bottom_level"], end)
        if bottom < levels[-1] and kinds[-1:] == [kind]:
            levels[-1] = bottom
        elif bottom < levels[-1]:
            kinds.append(kind)
            levels.append(bottom)
    return Column(tuple(kinds), tuple(levels)) if kinds else None


def ground_keys(subsoil: Subsoil, stations: int) -> list[Key]:
    logs = [log for _, log in subsoil.holes]
    kinds = {kind for column in subsoil.columns.values() for kind in column.kinds}
    keys = soil_keys(kinds.union(*map(log_kinds, logs)))
    unknown = [Key(tr("Not known"), fill=WHITE)] * (len(subsoil.columns) < stations)
    return [*keys, *unknown, *log_keys(logs)]


def ground_range(subsoil: Subsoil, height: float) -> tuple[float, float]:
    """The levels in view in a panel of ``height`` mm, with room above for the holes' names."""
    crests = [column.levels[0] for column in subsoil.columns.values()]
    lowest = min(column.levels[-1] for column in subsoil.columns.values())
    low, high = max(lowest, min(crests) - DEEPEST) - 0.5, max(crests)
    sky = min(4.0 if subsoil.holes else 1.0, height / 4)
    return low, high + (high - low) * sky / (height - sky)


def draw_ground(drawing: Drawing, axes: Axes, rows: Sequence[Row], subsoil: Subsoil) -> None:
    """Each station shows the ground that it was assessed on, so layers step between holes."""
    _layers(drawing, axes, rows, subsoil.columns)
    left, _, right, _ = axes.box
    shown: list[tuple[float, PlacedLog]] = []
    for chainage, log in sorted(subsoil.holes, key=lambda hole: abs(hole[1].offset)):
        x = min(max(axes.at(chainage, 0)[0], left + COLUMN + 1), right - COLUMN / 2)
        if all(abs(x - other) > 2 * COLUMN for other, _ in shown):
            shown.append((x, log))
    for x, log in shown:
        room = min([right - x, *(other - x - COLUMN / 2 for other, _ in shown if other > x)])
        draw_log(drawing, axes, x, log, min(room, REACH))
    for x, log in shown:
        name_log(drawing, axes, x, log, "{name}")


def _layers(
    drawing: Drawing, axes: Axes, rows: Sequence[Row], columns: Mapping[int, Column]
) -> None:
    """Neighbours with the same run of soils make one shape of each."""

    def run_of(item: tuple[int, Row]) -> tuple[int, int, tuple[Kind, ...]]:
        index, row = item
        column = columns.get(row["station_id"])
        return row["part"], row["station_id"] - index, column.kinds if column else ()

    for (_, _, kinds), members in groupby(enumerate(rows), run_of):
        if kinds:
            run = [row for _, row in members]
            x = np.array([(row["start"], row["end"]) for row in run]).ravel()
            levels = np.repeat([columns[row["station_id"]].levels for row in run], 2, axis=0)
            bounds = [_corners(axes.place(np.column_stack([x, y]))) for y in levels.T]
            for kind, top, bottom in zip(kinds, bounds, bounds[1:]):
                drawing.area(np.vstack([top, bottom[::-1]]), kind.tint)


def _corners(steps: np.ndarray) -> np.ndarray:
    """A stepped line without the steps that are too small to see."""
    height = np.round(steps[:, 1] / 0.1)
    changes = np.diff(height) != 0
    return steps[np.append(True, changes) | np.append(changes, True)]
