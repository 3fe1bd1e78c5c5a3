"""Head contours and the critical exit of a section. Each part returns its keys."""

from __future__ import annotations

import numpy as np
from shapely.geometry import MultiLineString
from shapely.ops import linemerge

from ...engine.slope import Heads, Slope, level_at
from ..i18n import tr
from ..styling.map_classes import DARK_BLUE, RED
from .axes import SMALL, Axes, Key, round_step
from .canvas import WHITE, Drawing, Pen, Text, unbroken
from .scene import Scene

_CONTOUR = Pen("#4f93c8", 0.15)

#: There are at most this many contours, and they are at least this far apart in m.
MOST_CONTOURS, LEAST_INTERVAL = 9, 0.1

#: The length of an exit's arrow, in mm.
_ARROW = 5.0

#: A text, and the places where it may go.
_Label = tuple[Text, list[tuple[float, float]]]


def contour(heads: Heads, level: float) -> list[np.ndarray]:
    """The polylines along which the head is ``level``."""
    points = np.dstack([*np.meshgrid(heads.x, heads.y, indexing="ij"), heads.values - level])
    a, b, c, d = (
        part.reshape(-1, 3)
        for part in (points[:-1, :-1], points[1:, :-1], points[1:, 1:], points[:-1, 1:])
    )
    start = np.concatenate([np.stack([a, b, c], 1), np.stack([a, c, d], 1)])
    end = np.roll(start, -1, axis=1)
    cut = (start[..., 2] > 0) != (end[..., 2] > 0)
    start, end = start[cut], end[cut]
    crossings = (start * end[:, 2:] - end * start[:, 2:]) / (end[:, 2:] - start[:, 2:])
    pieces = crossings[:, :2].round(6).reshape(-1, 2, 2)
    pieces = pieces[(pieces[:, 0] != pieces[:, 1]).any(axis=1)]
    if not len(pieces):
        return []
    merged = linemerge(MultiLineString(pieces.tolist()))
    return [np.array(line.coords) for line in getattr(merged, "geoms", [merged])]


def contour_lines(
    drawing: Drawing, axes: Axes, scene: Scene, slope: Slope
) -> tuple[list[Key], list[_Label]]:
    """Draw them in the saturated soil. Their labels are returned, to take what room is left."""
    if (heads := slope.heads) is None or (table := slope.piezometric_line) is None:
        return [], []
    floor = axes.y[0] if slope.base_y is None else max(axes.y[0], slope.base_y)

    def is_seen(x: np.ndarray, y: np.ndarray) -> np.ndarray:
        top = np.minimum(level_at(table, x), level_at(scene.ground, x))
        return np.asarray((x >= axes.x[0]) & (x <= axes.x[1]) & (y >= floor) & (y <= top))

    seen = heads.values[is_seen(*np.meshgrid(heads.x, heads.y, indexing="ij"))]
    if not seen.size:
        return [], []
    step = round_step(max(float(np.ptp(seen)) / MOST_CONTOURS, LEAST_INTERVAL))
    # One just at the level of the water or of flat ground would wander with the rounding.
    first, last = np.ceil(seen.min() / step + 0.1), np.floor(seen.max() / step - 0.1)
    labels = []
    for level in step * np.arange(first, last + 1):
        runs = []
        for line in contour(heads, level + 0.002):
            line = _dense(line, (axes.x[1] - axes.x[0]) / 300)
            runs += unbroken(np.where(is_seen(*line.T)[:, None], line, np.nan))
        for run in runs:
            drawing.line(axes.place(run), _CONTOUR)
        if runs:
            longest = axes.place(max(runs, key=len))
            places = longest[(len(longest) * np.array([0.5, 0.3, 0.7, 0.15, 0.85])).astype(int)]
            text = Text(0, 0, f"{level + 0.0:.6g} m", 0.85 * SMALL, "#1668a8", "middle")
            labels.append((text, places.tolist()))
    label = tr("Total head, every {step} m").format(step=f"{step:g}")
    return [Key(label, (_CONTOUR,))] if labels else [], labels


def _dense(line: np.ndarray, gap: float) -> np.ndarray:
    along = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(line, axis=0).T))])
    wanted = np.linspace(0, along[-1], min(int(along[-1] / gap) + 2, 2000))
    return np.column_stack([np.interp(wanted, along, column) for column in line.T])


def draw_exit(drawing: Drawing, axes: Axes, scene: Scene) -> list[Key]:
    """An arrow out of the ground."""
    if (found := scene.exit) is None or not axes.x[0] <= found.x <= axes.x[1]:
        return []
    pen = Pen(RED if found.fails else DARK_BLUE, 0.5)
    x, y = axes.at(found.x, float(level_at(scene.ground, found.x)))
    tip = max(y - _ARROW, axes.box[1])
    drawing.line([(x, y), (x, tip + 1.0)], pen)
    drawing.area([(x - 0.9, tip + 1.8), (x, tip), (x + 0.9, tip + 1.8)], pen.colour)
    drawing.reserve((x - 0.9, tip, x + 0.9, y))
    text = Text(x, tip - 2.0, found.tag, colour=pen.colour, anchor="middle", bold=True)
    shifts = [(dx, dy) for dy in (0, -4) for dx in (0, 5, -5, -10)]
    drawing.label(text, shifts, axes.box, WHITE, Pen(pen.colour, 0.15))
    return [Key(found.label, (pen,))]
