"""A cross-section, at the same scale across and upwards."""

from __future__ import annotations

import numpy as np

from ...engine.slope import level_at
from ..i18n import mark, tr
from ..vocabulary import trade_term
from .axes import SMALL, Axes, Key, draw_axes, draw_keys, keys_height
from .canvas import LEADING, MUTED, TEXT_SIZE, Drawing, Measure, Text, estimate
from .cross_section_parts import draw_parts
from .fl_plot import draw_fl, fl_keys, lowest_of_note, plot_width
from .scene import Scene
from .text import shorten, wrap

#: Room around the axes, in mm: for the figures, and for labels above the crest.
_LEFT, _RIGHT, _BELOW, _SKY = 10.0, 1.0, 8.0, 11.0

#: Drawings smaller than this, in mm, are left empty.
_LEAST_WIDTH, _LEAST_HEIGHT = 30.0, 22.0

#: A narrower drawing than this, in mm, has no room for the plot of FL.
_LEAST_FOR_FL = 110.0

#: A log is shown at least this far below the land toe, in m.
_LOG_DEPTH = 5.0

_SCALES = (20, 50, 75, 100, 125, 150, 200, 250, 300, 350, 400, 500, 600, 750, 1000, 1500, 2000)

_SIDES = (mark("Water side"), mark("Land side"))

Span = tuple[float, float]


def draw_scene(
    scene: Scene, width: float, height: float, measure: Measure = estimate, on_paper: bool = False
) -> Drawing:
    """Draw a scene at any size, in mm. The legend is left out where it would crowd the section.

    ``on_paper`` takes a round scale and states it, always has the legend, and uses only as much
    of ``height`` as it needs, or more if the legend is long.
    """
    drawing = Drawing(width, height, measure)
    if width < _LEAST_WIDTH or height < _LEAST_HEIGHT:
        return drawing
    top = _heading(drawing, scene)
    if np.isfinite(scene.ground).all(axis=1).sum() < 2:
        message = shorten(tr("No ground levels here"), width, TEXT_SIZE, measure)
        drawing.label(Text(width / 2, top + 6, message, colour=MUTED, anchor="middle"))
        drawing.height = top + 12 if on_paper else height
        return drawing

    across, upwards = _extent(scene)
    trial = Axes((0.0, 0.0, width, height), across, upwards)
    keys: list[Key] = draw_parts(Drawing(width, height, measure), trial, scene)
    curves, log = scene.curves * (width >= _LEAST_FOR_FL), scene.logs[0] if scene.logs else None
    keys += fl_keys(curves)
    right = _RIGHT + (plot_width(log) if curves else 0.0)
    legend = keys_height(drawing, keys, width)
    if not on_paper and legend > 0.45 * (height - top):
        keys, legend = [], 0.0
    wide, tall = width - _LEFT - right, max(height - top - _BELOW - legend, 40.0 * on_paper, 4.0)
    sky = min(_SKY, tall / 4)
    scale = min(wide / (across[1] - across[0]), (tall - sky) / (upwards[1] - upwards[0]))
    caption = tr("Offset and level (m)")
    if on_paper:
        ratio = next((n for n in _SCALES if n >= 1000 / scale), round(1000 / scale))
        scale = 1000 / ratio
        caption = tr("Offset and level (m), scale 1:{scale}").format(scale=ratio)
    needed = (upwards[1] - upwards[0]) * scale + sky
    tall = min(tall, needed if on_paper else 1.5 * needed)
    middle, floor = sum(across) / 2, upwards[0] - (tall - needed) / scale / 3
    axes = Axes(
        (_LEFT, top, _LEFT + wide, top + tall),
        (middle - wide / scale / 2, middle + wide / scale / 2),
        (floor, floor + tall / scale),
    )
    draw_axes(drawing, axes)
    draw_parts(drawing, axes, scene)
    if curves:
        draw_fl(drawing, axes, curves, log)
    y = top + tall + 6
    if scene.is_station:
        water, land = (trade_term(side, scene.standard) for side in _SIDES)
        drawing.label(Text(_LEFT, y, "← " + water, SMALL, MUTED))
        drawing.label(Text(_LEFT + wide, y, land + " →", SMALL, MUTED, "end"))
    drawing.label(Text(_LEFT + wide / 2, y, caption, SMALL, MUTED, "middle"))
    draw_keys(drawing, keys, 0.0, top + tall + _BELOW, width)
    if on_paper:
        drawing.height = top + tall + _BELOW + legend
    return drawing


def _heading(drawing: Drawing, scene: Scene) -> float:
    """Write the title and the note, and return the height that they take."""
    pitch = TEXT_SIZE * LEADING
    lines = [
        (line, bold)
        for text, bold in ((scene.title, True), (scene.note, False))
        if text
        for line in wrap(text, drawing.width, TEXT_SIZE, drawing.measure, bold)
    ][: int(drawing.height / 3 / pitch)]
    for index, (line, bold) in enumerate(lines):
        drawing.write(Text(0.0, (index + 0.5) * pitch, line, bold=bold))
    return len(lines) * pitch + 1.5


def _extent(scene: Scene) -> tuple[Span, Span]:
    """The offsets and levels that must be in view."""
    ground = scene.ground[np.isfinite(scene.ground).all(axis=1)]
    points = [arc.points(ground) for arc in scene.arcs]
    for each in (scene, scene.proposed):
        points += [work.points for work in each.ground_works] if each else []
        if each is not None and (levee := each.levee) is not None:
            room = max(abs(levee.height), 2.0)
            points.append(levee.between(levee.shape.water_toe - room, levee.shape.land_toe + room))
    if scene.proposed is not None and not scene.is_wall:
        built = scene.proposed.ground
        filled = np.flatnonzero(built[:, 1] > level_at(ground, built[:, 0]) + 0.2)
        if len(filled):
            points.append(built[max(filled[0] - 1, 0) : filled[-1] + 2])
    if scene.exit is not None:
        points.append(np.array([[scene.exit.x + 1.0, level_at(ground, scene.exit.x)]]))
    if scene.levee is None:
        points.append(ground)
    x, y = np.vstack(points).T
    levels = [y.min(), y.max(), *lowest_of_note(scene.curves)]
    if scene.logs and (levee := scene.levee) is not None:
        lead, deep = scene.logs[0], levee.land_toe_level - max(1.2 * levee.height, _LOG_DEPTH)
        levels.append(max(lead.collar - lead.borehole.depth, deep))
    if scene.design_level is not None:
        # A level on the wrong datum must not shrink the levee to nothing.
        reach = 3 * max(np.ptp(y), 2.0)
        levels.append(np.clip(scene.design_level, y.min() - reach, y.max() + reach))
    for slope in scene.slopes:
        if slope.piezometric_line is not None and slope.is_ponded:
            levels.append(min(slope.piezometric_line[:, 1].max(), y.max() + 3 * np.ptp(y)))
    depth, side = max(0.25 * np.ptp(levels), 1.0), max(0.03 * np.ptp(x), 0.5)
    return (x.min() - side, x.max() + side), (min(levels) - depth, max(levels))
