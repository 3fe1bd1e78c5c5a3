"""Boreholes in the report: their marks on the maps, and the list of those to drill next."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...screening.drawing.axes import SMALL, Key
from ...screening.drawing.canvas import INK, WHITE, Drawing, Pen, Text
from ...screening.drawing.notation import chainage, chainage_label
from ...screening.drawing.text import number, shorten
from ...screening.i18n import tr
from ...screening.schema import Row
from ...screening.sites.site_styles import SAND
from ...screening.sites.site_summary import boring_line
from ..painting import measure
from .page_flow import Flow
from .projection import MapView
from .report_data import Findings, line_name, metres, terms
from .table import SIZE, Cell, add_table

#: The report lists this many proposed holes, and an overview marks them.
LISTED_HOLES = 10

#: An overview leaves the holes out where they would hide the levee: closer than this, in mm.
_LEAST_SPACING = 5.0

_AROUND = [(0, 3.4), (0, -3.4), (5.5, 0), (-5.5, 0), (5, 3.4), (-5, 3.4), (5, -3.4), (-5, -3.4)]


def _drilled(drawing: Drawing, x: float, y: float) -> None:
    drawing.dot(x, y, 0.9, WHITE, Pen(INK, 0.2))
    drawing.dot(x, y, 0.4, INK)


def _proposed(drawing: Drawing, x: float, y: float) -> None:
    drawing.area([(x, y - 1.6), (x + 1.5, y + 1.1), (x - 1.5, y + 1.1)], SAND, Pen(INK, 0.2))


def hole_keys(findings: Findings) -> list[Key]:
    keys = [Key(tr("Borehole"), symbol=_drilled)] if findings.holes else []
    return keys + [Key(tr("Proposed borehole"), symbol=_proposed)] * bool(findings.next_holes)


def mark_holes(drawing: Drawing, view: MapView, findings: Findings) -> None:
    """The holes that were used and those proposed. An overview names only the proposed."""
    drilled = _in_view(view, findings.holes)
    if view.is_strip or len(drilled) * _LEAST_SPACING * view.scale < 1000 * findings.summary.length:
        for hole, x, y in drilled:
            _drilled(drawing, x, y)
            if view.is_strip:
                _name(drawing, x, y, shorten(hole["borehole"], 25, SMALL, measure))
    for hole, x, y in _in_view(
        view, findings.next_holes[: None if view.is_strip else LISTED_HOLES]
    ):
        _proposed(drawing, x, y)
        _name(drawing, x, y, tr("Bore {order}").format(order=hole["order"]))


def _in_view(view: MapView, holes: Sequence[Row]) -> list[tuple[Row, float, float]]:
    if not holes:
        return []
    points = view.on_paper(np.array([hole["point"] for hole in holes]))
    inside = ((points > 2) & (points < view.size - 2)).all(axis=1)
    return [(holes[index], *points[index].tolist()) for index in np.flatnonzero(inside).tolist()]


def _name(drawing: Drawing, x: float, y: float, name: str) -> None:
    shifts = [(scale * dx, scale * dy) for scale in (1, 1.5, 2) for dx, dy in _AROUND]
    drawing.label(Text(x, y, name, SMALL, anchor="middle"), shifts, fill=WHITE)


def add_next_holes(flow: Flow, findings: Findings) -> None:
    holes = findings.next_holes[:LISTED_HOLES]
    if not holes:
        return
    flow.heading(tr("Where to bore next"), keep=20 + 5 * min(len(holes), 4))
    flow.text(boring_line(findings.next_holes))
    head = [tr("No."), tr("Line"), chainage_label(), tr("Depth from the crest")]
    head += [tr("Length that it would settle"), tr("Of that, now failing"), tr("Replaces")]
    rows: list[list[Cell | str]] = [
        [
            Cell(str(hole["order"]), bold=True),
            shorten(line_name(hole), 110, SIZE, measure),
            chainage(hole["chainage"]),
            f"{number(hole['depth'], 0)} m",
            metres(hole["settles"]),
            metres(hole["failing_length"]),
            tr("; ").join(filter(None, (hole["replaces"], terms(hole["reason"])))) or "–",
        ]
        for hole in holes
    ]
    add_table(flow, head, rows, "rlrrrrl")
