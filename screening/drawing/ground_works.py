"""Cut-offs, blankets, wells and densified zones in a section."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np

from ...engine.improvement.ground_works import BLANKET_THICKNESS
from ..checks.slope_parts.liquefiable import densified_zone
from ..checks.station import Station
from ..checks.water.solution import WELL_INPUTS
from ..i18n import tr
from .axes import Axes, Key
from .canvas import Drawing, Pen

_WALL, _WELLS, _OUTLINE = (0.9, ()), (0.7, (0.9, 0.5)), (0.45, (1.4, 0.5))


@dataclass(frozen=True)
class GroundWork:
    """A line through ``points``, and the width and dashes of its pen."""

    label: str
    side: str
    stroke: tuple[float, tuple[float, ...]]
    points: np.ndarray = field(compare=False)


def ground_works(station: Station) -> Iterator[GroundWork]:
    levee, settings, shape = station.levee, station.settings, station.levee.shape
    if depth := settings["cutoff_depth"]:
        wall = np.add([(0, 0), (0, -depth)], (shape.water_toe, levee.water_toe_level))
        yield GroundWork(tr("Cut-off wall, {depth:g} m").format(depth=depth), "water", _WALL, wall)
    if width := settings["riverside_blanket_length"]:
        top = levee.between(shape.water_toe - width, shape.water_toe)
        ring = np.vstack([top, top[::-1] - (0, BLANKET_THICKNESS), top[:1]])
        label = tr("Riverside blanket, {width:g} m").format(width=width)
        yield GroundWork(label, "water", _OUTLINE, ring)
    if not settings.missing(*WELL_INPUTS):
        spacing, depth = (settings[name] for name in WELL_INPUTS)
        well = np.add([(0, 0), (0, -depth)], (shape.land_toe, levee.land_toe_level))
        label = tr("Relief wells, every {spacing:g} m").format(spacing=spacing)
        yield GroundWork(label, "land", _WELLS, well)
    for side in ("water", "land"):
        if zone := densified_zone(station, side):
            x = (zone.left, zone.left, zone.right, zone.right, zone.left)
            y = (zone.top, zone.bottom, zone.bottom, zone.top, zone.top)
            label = tr("Densified to N = {n:g}").format(n=settings["densified_spt_n"])
            yield GroundWork(label, side, _OUTLINE, np.column_stack([x, y]))


def draw_ground_works(
    drawing: Drawing, axes: Axes, works: Iterable[GroundWork], colour: str
) -> list[Key]:
    keys = []
    for work in works:
        pen = Pen(colour, *work.stroke)
        drawing.line(axes.place(work.points), pen)
        keys.append(Key(work.label, (pen,)))
    return keys
