"""The longitudinal profile of one line: levels, safety factors and margin against chainage."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import numpy as np

from ..i18n import mark, tr
from ..schema import Row
from ..styling.map_classes import DARK_BLUE, HOLDS, HOLLOW_WIDTH, RED, SAFETY_FACTOR, standing
from ..vocabulary import one_standard, trade_term
from .axes import SMALL, Axes, Key, draw_axes, draw_keys, keys_height
from .canvas import INK, MUTED, WHITE, Drawing, Measure, Pen, Text, estimate, unbroken
from .ground_profile import Subsoil, draw_ground, ground_keys, ground_range
from .notation import chainage, chainage_label, in_posts
from .text import shorten

_LEFT, _RIGHT, _BAND, _BELOW = 10.0, 3.0, 4.0, 8.0
_TITLE, _LEAST_PANEL = 4.5, 9.0

#: Larger safety factors run along the top of their panel.
HIGHEST_FACTOR = 4.0

#: Each panel's title, share of the height, and lines as (column, label, pen).
_PANELS = (
    (
        mark("Level (m)"),
        0.44,
        (
            ("water_toe_level", mark("Water toe"), Pen("#5f9bc4", 0.25, (0.4, 0.6))),
            ("land_toe_level", mark("Land toe"), Pen("#8a6d3b", 0.25)),
            ("design_level", mark("Design level"), Pen("#1668a8", 0.35, (3.0, 0.7, 0.5, 0.7))),
            ("limit_level", mark("Limit level"), Pen("#c2570c", 0.35, (1.2, 0.7))),
            ("crest_level", mark("Crest"), Pen(INK, 0.5)),
        ),
    ),
    (
        mark("Safety factor"),
        0.32,
        (
            ("slip_water", mark("Water slope slip, worst case"), Pen("#5f9bc4", 0.25, (0.4, 0.6))),
            ("slip_land", mark("Land slope slip, worst case"), Pen("#8a6d3b", 0.25)),
            ("fs", mark("Governing check"), Pen(DARK_BLUE, 0.5)),
            ("fs_required", mark("Required for the governing check"), Pen(RED, 0.35, (1.6, 0.8))),
        ),
    ),
    (mark("Robustness margin (m)"), 0.24, (("margin", "", Pen(DARK_BLUE, 0.5)),)),
)

_GROUND = (mark("Ground (m)"), 0.75, ())

#: What ``draw_profile`` reads of each row of ``stations``.
PROFILE_COLUMNS = (
    *("station_id", "line_id", "part", "chainage", "start", "end", "verdict", "fs_ratio"),
    *("reason", "flags", "standard"),
    *(column for _, _, lines in _PANELS for column, _, _ in lines),
)


@dataclass(frozen=True)
class Profile:
    """A drawing whose chainages ``span`` the mm from ``left`` to ``right``."""

    drawing: Drawing
    span: tuple[float, float]
    left: float
    right: float

    def chainage_at(self, x: float) -> float:
        """The chainage at ``x`` mm, or the nearer end."""
        return float(np.interp(x, (self.left, self.right), self.span))

    def x_at(self, chainage: float) -> float:
        return float(np.interp(chainage, self.span, (self.left, self.right)))


def draw_profile(
    rows: Sequence[Row],
    width: float,
    height: float,
    measure: Measure = estimate,
    sites: Sequence[tuple[float, float, str]] = (),
    cursor: float | None = None,
    subsoil: Subsoil | None = None,
) -> Profile:
    """Draw one line's rows of ``stations``, in the order of ``station_id``, at any size in mm.

    ``sites`` are a start, an end and a label. ``cursor`` is a chainage to mark. A low drawing
    loses its legends, and then its lower panels. What was not computed is a gap. A ``subsoil``
    adds a panel of the layers and logs.
    """
    drawing = Drawing(width, height, measure)
    ends = [row[name] for row in rows for name in ("start", "end")] or [0.0]
    span = (min(ends), max(max(ends), min(ends) + 1.0))
    profile = Profile(drawing, span, _LEFT, max(width - _RIGHT, _LEFT + 1))
    top = _BAND + (5.5 if sites else 0.5)
    room = height - top - _BELOW
    count = max(int(room / (_TITLE + 1.4 * _LEAST_PANEL)), 1)
    panels: list[Any] = list(_PANELS[:count])
    subsoil = (subsoil or Subsoil({})).of(rows)
    if subsoil.columns and count > 1:
        # The safety factor is the last to give way, and the ground shows the crest too.
        panels = [*panels[: count > 2], _GROUND, *panels[1:]][:count]
    if not rows or width < 30 or room < _TITLE + 4:
        return profile

    _band(profile, rows, top - _BAND)
    _sites(profile, sites, top - _BAND)
    titles = [shorten(tr(title), width / 2, SMALL, measure, True) for title, _, _ in panels]
    indent = max(drawing.width_of(title, SMALL, True) for title in titles) + 5
    standard = one_standard(rows)
    keys = [
        [Key(trade_term(label, standard), (pen,)) for _, label, pen in p[2][::-1] if label]
        for p in panels
    ]
    if _GROUND in panels:
        keys[panels.index(_GROUND)] = ground_keys(subsoil, len(rows))
    heads = [max(keys_height(drawing, each, width - indent), 4.0) + 1.5 for each in keys]
    if sum(heads) > room / 2:
        keys, heads = [[] for _ in panels], [_TITLE] * len(panels)
    unit = (room - sum(heads)) / sum(share for _, share, _ in panels)
    for index, (_, share, lines) in enumerate(panels):
        drawing.write(Text(0.0, top + 2.8, titles[index], SMALL, bold=True))
        draw_keys(drawing, keys[index], indent, top + 0.8, width - indent)
        box = (profile.left, top + heads[index], profile.right, top + heads[index] + share * unit)
        series = {column: _series(rows, column) for column, _, _ in lines}
        axes = Axes(box, span, _range(series) if lines else ground_range(subsoil, share * unit))
        draw_axes(drawing, axes, index == len(panels) - 1, chainage if in_posts() else None)
        if lines:
            _panel(drawing, axes, series, [pen for _, _, pen in lines])
        else:
            draw_ground(drawing, axes, rows, subsoil)
        if "fs" in series:
            _hollow(drawing, axes, rows, "fs")
        elif "margin" in series:
            _hollow(drawing, axes, rows, "margin")
        if cursor is not None and span[0] <= cursor <= span[1]:
            drawing.line(axes.place([(cursor, y) for y in axes.y]), Pen("#b0179c", 0.4))
        top = box[3]
    middle = (profile.left + profile.right) / 2
    drawing.label(Text(middle, top + 6, chainage_label(unit=True), SMALL, MUTED, "middle"))
    return profile


def _series(rows: Sequence[Row], column: str) -> np.ndarray:
    """Chainages and values. Each stretch of known values runs on to the ends of its segments."""
    points: list[tuple[float, float]] = []
    numbered = enumerate(rows)
    for (_, _, known), group in groupby(
        numbered, lambda i: (i[1]["part"], i[1]["station_id"] - i[0], i[1][column] is not None)
    ):
        if known:
            run = [row for _, row in group]
            points.append((run[0]["start"], run[0][column]))
            points += [(row["chainage"], row[column]) for row in run]
            points += [(run[-1]["end"], run[-1][column]), (np.nan, np.nan)]
    return np.array(points, dtype=float).reshape(-1, 2)


def _range(series: dict[str, np.ndarray]) -> tuple[float, float]:
    values = np.concatenate([points[:, 1] for points in series.values()])
    values = values[np.isfinite(values)]
    if not len(values):
        return 0.0, 1.0
    low, high = float(values.min()), float(values.max())
    if "fs" in series:
        return 0.0, 1.08 * min(max(high, 1.5), HIGHEST_FACTOR)
    if "margin" in series:
        low, high = min(low, 0.0), max(high, 0.0)
    room = max(0.08 * (high - low), 0.2)
    return low - room, high + room


def _panel(drawing: Drawing, axes: Axes, series: dict[str, np.ndarray], pens: list[Pen]) -> None:
    left, top, right, bottom = axes.box
    if not any(len(points) for points in series.values()):
        text = Text(
            (left + right) / 2, (top + bottom) / 2, tr("Not assessed"), SMALL, MUTED, "middle"
        )
        drawing.label(text, fill=WHITE)
        return
    if "margin" in series:
        zero = axes.at(0, 0)[1]
        for run in unbroken(axes.place(series["margin"])):
            if (run[:, 1] > zero).any():
                drawing.area(_below(_thinned(run), zero), "#f6cfc7")
        drawing.line([(left, zero), (right, zero)], Pen(MUTED, 0.25))
    for points, pen in zip(series.values(), pens):
        for run in unbroken(axes.place(points)):
            drawing.line(_thinned(run), pen)


def _hollow(drawing: Drawing, axes: Axes, rows: Sequence[Row], column: str) -> None:
    """What holds only on assumed ground is a hollow line here, as on the map."""
    assumed = [row for row in rows if standing(row) == HOLDS]
    for run in unbroken(axes.place(_series(assumed, column))):
        for pen in (Pen(DARK_BLUE, 1.0), Pen(WHITE, 0.55)):
            drawing.line(_thinned(run), pen)


def _below(line: np.ndarray, zero: float) -> np.ndarray:
    """The area between a line and a level, where the line hangs under it."""
    x, y = line[:, 0], line[:, 1] - zero
    cross = np.flatnonzero(y[:-1] * y[1:] < 0)
    at = x[cross] + (x[cross + 1] - x[cross]) * y[cross] / (y[cross] - y[cross + 1])
    x, y = np.insert(x, cross + 1, at), np.insert(np.maximum(y, 0), cross + 1, 0)
    return np.vstack([(x[0], zero), np.column_stack([x, y + zero]), (x[-1], zero)])


def _thinned(line: np.ndarray) -> np.ndarray:
    """The highest and lowest point in each 0.2 mm, so that no weak station is lost."""
    columns = np.floor(line[:, 0] / 0.2)
    starts = np.flatnonzero(np.diff(columns, prepend=np.inf))
    if 3 * len(starts) > len(line):
        return line
    extremes = [pick.reduceat(line[:, 1], starts) for pick in (np.minimum, np.maximum)]
    return np.column_stack([np.repeat(line[starts, 0], 2), np.column_stack(extremes).ravel()])


def _band(profile: Profile, rows: Sequence[Row], top: float) -> None:
    """The map's classes as a strip. Failures are taller, and on top, and never too thin to see."""
    runs = []
    for (entry, stands, _, _), group in groupby(
        enumerate(rows),
        lambda i: (
            SAFETY_FACTOR.shade(i[1]),
            standing(i[1]),
            i[1]["part"],
            i[1]["station_id"] - i[0],
        ),
    ):
        ends = [row[name] for _, row in group for name in ("start", "end")]
        runs.append((entry, stands, profile.x_at(min(ends)), profile.x_at(max(ends))))
    order = {"pass": 0, "": 1, "fail": 2}  # nosec B105
    runs.sort(key=lambda run: (order[run[0].verdict], run[1] == HOLDS, run[0].width))
    for entry, stands, left, right in runs:
        stripes = [(entry.width, entry.colour)]
        stripes += [(HOLLOW_WIDTH, WHITE)] * (stands == HOLDS and entry.verdict == "pass")
        for width, colour in stripes:
            half, middle = width * 0.6, top + _BAND / 2
            box = (left, middle - half, max(right, left + 0.3), middle + half)
            profile.drawing.rectangle(box, colour)


def _sites(profile: Profile, sites: Sequence[tuple[float, float, str]], top: float) -> None:
    for start, end, label in sites:
        if max(start, end) > profile.span[0] and min(start, end) < profile.span[1]:
            left, right = profile.x_at(start), profile.x_at(end)
            bracket = [(left, top), (left, top - 1), (right, top - 1), (right, top)]
            profile.drawing.line(bracket, Pen(INK, 0.25))
            text = Text((left + right) / 2, top - 3, label, SMALL, anchor="middle", bold=True)
            profile.drawing.label(text, [(0, 0), (2, 0), (-2, 0)])
