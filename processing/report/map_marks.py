"""What is drawn over and beside a map: chainage ticks, site labels, the legend and the arrow."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...screening.drawing.axes import SMALL, Key, round_step
from ...screening.drawing.canvas import INK, RULE, WHITE, Drawing, Pen, Text
from ...screening.drawing.notation import chainage
from ...screening.drawing.text import shorten
from ...screening.i18n import tr
from ...screening.schema import Row
from ...screening.styling.map_classes import HOLDS, HOLLOW_WIDTH, MapClass, Scheme
from ..painting import measure
from .borehole_pages import mark_holes
from .projection import MapView
from .report_data import Findings, line_name, runs_of

SITE_PEN = Pen(INK, 0.35)

#: Lines are named on an overview of at most this many.
_NAMED_LINES = 15

#: Of 2 mm square, that labels keep off.
_MOST_CELLS = 800


def class_key(entry: MapClass) -> Key:
    casing = (Pen(INK, entry.width + 0.3),) if entry.verdict else ()
    core = (Pen(WHITE, HOLLOW_WIDTH),) if entry.verdict == HOLDS else ()
    return Key(tr(entry.label), (*casing, Pen(entry.colour, entry.width), *core))


def scheme_keys(scheme: Scheme) -> list[Key]:
    return [class_key(entry) for entry in (*scheme.classes, scheme.assumed, scheme.rest)]


def north_arrow() -> Drawing:
    drawing = Drawing(12.0, 12.0, measure)
    drawing.dot(6, 6, 5.8, WHITE, Pen(RULE))
    drawing.area([(6, 4.4), (7.9, 10.6), (6, 9.3), (4.1, 10.6)], INK)
    drawing.write(Text(6, 2.6, "N", 3.0, anchor="middle", bold=True))
    return drawing


def overview_marks(view: MapView, findings: Findings) -> Drawing:
    """The number of each listed site, and the names of the lines if they are few."""
    drawing = _overlay(view)
    _keep_off(drawing, view, findings.stations)
    for site, rows in findings.sites_on(findings.stations):
        worst = min(rows, key=lambda row: abs(row["station_id"] - site["station_id"]))
        point, water = _middle(view, worst)
        _call_out(drawing, str(site["rank"]), point, -water, framed=True)
    lines = runs_of(findings.stations, "line_id")
    for rows in lines if 1 < len(lines) <= _NAMED_LINES else ():
        name = shorten(line_name(rows[0]), 60, SMALL, measure)
        _call_out(drawing, name, *_middle(view, rows[len(rows) // 2]), framed=False)
    mark_holes(drawing, view, findings)
    return drawing


def strip_marks(view: MapView, rows: Sequence[Row], findings: Findings) -> Drawing:
    """Chainages on the water side, and sites on the land side."""
    drawing = _overlay(view)
    lines = {row["station_id"]: view.on_paper(row["points"]) for row in rows}
    _keep_off(drawing, view, rows)
    for site, share in findings.sites_on(rows):
        pairs = [_along(lines[row["station_id"]], row, t) for row in share for t in (0, 0.5, 1)]
        points, waters = (np.array(each) for each in zip(*pairs))
        beside = points - 3.6 * waters
        drawing.line(
            [points[0] - 2.2 * waters[0], *beside, points[-1] - 2.2 * waters[-1]], SITE_PEN
        )
        middle = len(points) // 2
        _call_out(drawing, str(site["rank"]), beside[middle], -waters[middle], framed=True)
    step, done = round_step(0.018 * view.scale), set()
    for row in rows:
        start, end = row["start"], row["end"]
        for count in range(
            math.ceil(min(start, end) / step), math.floor(max(start, end) / step) + 1
        ):
            if count not in done:
                done.add(count)
                share = (count * step - start) / ((end - start) or 1.0)
                point, water = _along(lines[row["station_id"]], row, share)
                drawing.line([point + 1.0 * water, point + 3.6 * water], Pen(INK, 0.25))
                text = Text(
                    point[0], point[1], chainage(count * step, unit=False), SMALL, anchor="middle"
                )
                drawing.label(text, [_beyond(drawing, text, water, d) for d in (4, 6)], fill=WHITE)
    mark_holes(drawing, view, findings)
    return drawing


def _overlay(view: MapView) -> Drawing:
    width, height = view.size
    drawing = Drawing(width, height, measure)
    drawing.reserve(view.bar_box)
    drawing.reserve(view.arrow_box)
    return drawing


def _keep_off(drawing: Drawing, view: MapView, rows: Sequence[Row]) -> None:
    """No label is to hide the levee, unless there is so much of it that none would find room."""
    starts = view.on_paper(np.vstack([row["points"][:-1] for row in rows]))
    ends = view.on_paper(np.vstack([row["points"][1:] for row in rows]))
    count = int(min(np.abs(ends - starts).max() / 2, 100)) + 2
    points = np.linspace(starts, ends, count).reshape(-1, 2)
    cells = 2 * np.unique(np.round(points / 2), axis=0)
    for x, y in cells.tolist() if len(cells) <= _MOST_CELLS else ():
        drawing.reserve((x - 1.6, y - 1.6, x + 1.6, y + 1.6))


def _middle(view: MapView, row: Row) -> tuple[np.ndarray, np.ndarray]:
    return _along(view.on_paper(row["points"]), row, 0.5)


def _along(line: np.ndarray, row: Row, share: float) -> tuple[np.ndarray, np.ndarray]:
    """A point part of the way along a station's segment on paper, and the way to the water."""
    run = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(line, axis=0).T))])
    point = np.array([np.interp(share * run[-1], run, values) for values in line.T])
    across, down = line[-1] - line[0]
    angle = math.atan2(down, across) + math.pi / 2 * (-1 if row["water_side"] == "left" else 1)
    return point, np.array([math.cos(angle), math.sin(angle)])


def _beyond(drawing: Drawing, text: Text, way: np.ndarray, gap: float) -> tuple[float, float]:
    """The shift that puts centred text just beyond a gap in some direction."""
    half = np.array([drawing.width_of(text.text, text.size, text.bold) / 2 + 0.6, 0.7 * text.size])
    across, down = way * (gap + (half / np.maximum(np.abs(way), 1e-6)).min())
    return across, down


def _call_out(
    drawing: Drawing, label: str, point: np.ndarray, way: np.ndarray, framed: bool
) -> None:
    """A label on a leader, as near to one direction as there is room for."""
    text = Text(point[0], point[1], label, 3.0 if framed else SMALL, anchor="middle", bold=framed)
    for gap in (2.5, 4.5, 8, 13, 19, 26):
        for turn in np.radians([0, 35, -35, 70, -70, 180, 130, -130] if gap > 5 else [0, 35, -35]):
            cos, sin = math.cos(turn), math.sin(turn)
            side = np.array([way[0] * cos - way[1] * sin, way[0] * sin + way[1] * cos])
            shift = [_beyond(drawing, text, side, gap)]
            if drawing.label(text, shift, fill=WHITE, pen=SITE_PEN if framed else None):
                # Under the labels that are there already.
                above, drawing.items = drawing.items, []
                drawing.line([point, point + (gap + 0.5) * side], Pen(INK, 0.2))
                drawing.items += above
                return
