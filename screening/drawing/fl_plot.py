"""FL against level, beside the log that it comes from."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..checks.slope_parts.liquefiable import liquefaction_of
from ..checks.station import Station
from ..ground.placed_logs import PlacedLog
from ..i18n import mark, tr
from .axes import SMALL, Axes, Key
from .canvas import FAINT, MUTED, RULE, WHITE, Box, Drawing, Pen, Text
from .log_columns import COLUMN, REACH, draw_log

#: A larger FL is drawn at the edge.
LARGEST = 2.0

#: In mm: the plot, and the gap before it or its log.
WIDTH, GAP = 20.0, 3.0

_MOTIONS = {
    "level_1": (mark("FL, level 1"), "#54278f", ()),
    "level_2_1": (mark("FL, level 2 type I"), "#b5651d", (1.0, 0.5)),
    "level_2_2": (mark("FL, level 2 type II"), "#16703a", (0.3, 0.5)),
}
_LIQUEFIES = "#f6e3ee"


class Curve(NamedTuple):
    """Rows of FL and level from the top down, with NaN where a bed between is not judged."""

    motion: str
    points: np.ndarray
    pl: float
    is_covered: bool

    @property
    def pen(self) -> Pen:
        _, colour, dashes = _MOTIONS[self.motion]
        return Pen(colour, 0.4 if self.is_covered else 0.2, dashes)


def curves_of(station: Station) -> tuple[Curve, ...]:
    found = liquefaction_of(station)
    if (place := found.worst_place()) is None:
        return ()
    pieces = found.places[place]
    gaps = [i for i in range(1, len(pieces)) if pieces[i].top > pieces[i - 1].bottom + 0.1]

    def curve(motion: str) -> Curve:
        points = [(min(found.fl(p, motion), LARGEST), p.sounding.level) for p in pieces]
        broken = np.insert(np.array(points), gaps, np.nan, axis=0)
        return Curve(motion, broken, found.pl(place, motion), motion in found.covered)

    return tuple(map(curve, _MOTIONS))


def lowest_of_note(curves: tuple[Curve, ...]) -> list[float]:
    """The lowest level at which the ground liquefies, in a motion that the verdict covers."""
    levels = [y for each in curves if each.is_covered for fl, y in each.points if fl <= 1]
    return [min(levels)] if levels else []


def plot_width(log: PlacedLog | None) -> float:
    return GAP + WIDTH + (COLUMN + 1 + REACH if log else 0.0)


def fl_keys(curves: tuple[Curve, ...]) -> list[Key]:
    def label(curve: Curve) -> str:
        text = tr("{motion}: PL {pl:.1f}")
        if curve.is_covered:
            text = tr("{motion}: PL {pl:.1f} (covered by the verdict)")
        return text.format(motion=tr(_MOTIONS[curve.motion][0]), pl=curve.pl)

    return [Key(label(curve), (curve.pen,)) for curve in curves]


def draw_fl(
    drawing: Drawing, section: Axes, curves: tuple[Curve, ...], log: PlacedLog | None
) -> None:
    """To the right of a section, on its levels."""
    _, top, start, bottom = section.box
    right = start + plot_width(log)
    box: Box = (right - WIDTH, top, right, bottom)
    axes = Axes(box, (0.0, LARGEST), section.y)
    if log:
        room = Axes((start, top, box[0], bottom), (0.0, 1.0), section.y)
        draw_log(drawing, room, start + GAP + 1 + COLUMN / 2, log)
    middle = axes.at(1.0, 0)[0]
    drawing.rectangle((box[0], top, middle, bottom), _LIQUEFIES)
    drawing.rectangle((middle, top, right, bottom), WHITE, Pen(FAINT, 0.15))
    corners = [(box[0], top), (right, top), (right, bottom), (box[0], bottom), (box[0], top)]
    drawing.line(corners, Pen(RULE))
    drawing.line([(middle, top), (middle, bottom)], Pen(MUTED, 0.2))
    for x, label in ((box[0], "0"), (middle, "1"), (right - 1.5, "≥2")):
        drawing.label(Text(x, bottom + 2.6, label, SMALL, MUTED, "middle"))
    drawing.label(Text(middle, bottom + 6, "FL", SMALL, MUTED, "middle"))
    for curve in sorted(curves, key=lambda each: each.is_covered):
        in_view = (curve.points[:, 1] > axes.y[0]) & (curve.points[:, 1] < axes.y[1])
        points = np.where(in_view[:, None], axes.place(curve.points), np.nan)
        drawing.line(points, curve.pen)
        for x, y in points[in_view].tolist():
            drawing.dot(x, y, curve.pen.width + 0.1, curve.pen.colour)
