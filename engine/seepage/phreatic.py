"""The steady phreatic line in a levee after Casagrande, and the flow under it.

The line rises steadily and without jumps as the water does, which the search for a limit level
relies on. That is why its vertices stay at fixed offsets, and why flat ground is given a fall.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import lru_cache, reduce

import numpy as np

from ..levee import Levee
from ..polylines import blend, lower, raised_to, trimmed, upper
from ..toes import land_toes
from .impervious_core import Core, core_flow

#: Casagrande's parabola starts this share of the wetted face's width out from the water's edge.
#: On faces flatter than 1:1 that draws the line too low, so the width counts up to the depth.
ENTRY_CORRECTION = 0.3

#: The water's edge crosses a berm or hollow as if that fell towards the water at this gradient.
LEAST_GRADIENT = 0.02

#: The body turns fully saturated while the water rises through this last height of it, in m.
SATURATION_BAND = 0.05

#: The width of a vertical step in the line, in m.
STEP = 0.01

_SPACING = np.linspace(1.0, 0.0, 14) ** 2


@dataclass(frozen=True)
class Seepage:
    """What shapes the line, besides the ground and the flood.

    ``groundwater`` and ``low_level`` (outside) are the levels without a flood. ``core_ratio`` is
    the core's permeability over the fill's. ``measured`` is a flood level, and the phreatic level
    that it gives under the middle of the crest.
    """

    groundwater: float
    low_level: float | None = None
    drain_length: float = 0.0
    time_lag: float = 1.0
    core: Core | None = None
    core_ratio: float = 1.0
    measured: tuple[float, float] | None = None


def phreatic_line(
    levee: Levee, seepage: Seepage, level: float | None, outside_level: float | None = None
) -> np.ndarray:
    """Outside water, phreatic line and landside groundwater, over the whole ground.

    It lies above the ground only where the outside water stands, at ``outside_level`` after a
    drawdown. A ``level`` of None means no flood.
    """
    ground = levee.ground
    dry = min(float(ground[:, 1].min()), seepage.groundwater)
    rest = dry if seepage.low_level is None else seepage.low_level
    level = rest if level is None else level
    line = lower(_highest(levee, seepage, level), _surface(levee, level))
    if seepage.time_lag < 1 and seepage.measured is None and level > rest:
        before = lower(_highest(levee, seepage, rest), _surface(levee, rest))
        edge = _edge(levee, level)
        outside = np.array([[edge, level], [edge + max(level - dry, STEP), min(dry, level)]])
        line = upper(blend(before, line, seepage.time_lag), lower(outside, line))
    if outside_level is not None and outside_level < level:
        line = lower(line, _surface(levee, outside_level))
    return trimmed(line, ground[0, 0], ground[-1, 0])


def body_flow(levee: Levee, seepage: Seepage, level: float) -> float:
    """Steady flow through the body over the fill's permeability, q/k in m.

    Into a drain it is Kozeny's y0. Out of a seepage face it is Schaffernak's, where that is more.
    Both start at the water's edge, because with the entry correction they come out too low.
    """
    head = min(level, levee.crest_level) - levee.land_toe_level
    if head <= 0:
        return 0.0
    edge = min(_edge(levee, level), levee.shape.land_shoulder)
    to_focus, to_toe = _focus(levee, seepage) - edge, max(levee.shape.land_toe - edge, STEP)
    beyond_face = math.sqrt(max(to_toe**2 - (head * levee.slope_land) ** 2, 0.0))
    flow = max(math.hypot(to_focus, head) - to_focus, head**2 / (to_toe + beyond_face))
    if seepage.core is None:
        return flow
    return min(flow, core_flow(seepage.core, level) * seepage.core_ratio)


def _highest(levee: Levee, seepage: Seepage, level: float) -> np.ndarray:
    """The higher of the lines to the plausible land toes. A drain or a reading settles the line."""
    if seepage.drain_length or seepage.measured:
        return _steady(levee, seepage, level)
    lines = []
    for each in _to_each_toe(levee):
        lowered = seepage.groundwater - max(levee.land_toe_level - each.land_toe_level, 0.0)
        lines.append(_steady(each, replace(seepage, groundwater=lowered), level))
        if level <= lowered:
            break
    return reduce(upper, lines)


@lru_cache(maxsize=64)
def _to_each_toe(levee: Levee) -> list[Levee]:
    """The levee with each of its plausible land toes, the highest first."""
    toes, shape = land_toes(levee), levee.shape
    return [
        levee if toe == shape.land_toe else replace(levee, shape=replace(shape, land_toe=toe))
        for toe in dict.fromkeys((toes.brink, toes.inner, toes.outer))
    ]


def _steady(levee: Levee, seepage: Seepage, level: float) -> np.ndarray:
    """The line before it is cut off at the surface."""
    toe, focus = levee.shape.land_toe, _focus(levee, seepage)
    groundwater, top = seepage.groundwater, levee.crest_level
    inner = max(level, groundwater)
    tail = max(min(level, levee.land_toe_level), groundwater)
    edge = _edge(levee, level)
    x = _vertices(levee, focus)

    if seepage.measured is not None:
        middle = min((levee.shape.water_shoulder + levee.shape.land_shoulder) / 2, focus)
        top = max(top, seepage.measured[0] + SATURATION_BAND)
        reading = _reading(seepage.measured, groundwater, top, level)
        groundwater, tail = min(groundwater, reading), min(tail, reading)
        inner = max(level, groundwater)
        # A reading above the outside water drains back to the water toe.
        edge = min(edge if reading < inner else levee.shape.water_toe, middle - STEP)
        x = np.concatenate([[edge, middle], x[x > middle]])
        y = tail + _casagrande(focus - x, reading - tail, focus - middle, focus - middle)
    else:
        head = min(inner, top) - tail
        to_edge, to_start = focus - edge, focus - edge + _entry_length(levee, edge, head)
        core = seepage.core
        edge = edge if core is None else max(edge, core.face_at(min(inner, top)))
        x = np.concatenate([[edge], x[x > edge]])
        y = tail + _casagrande(focus - x, head, to_edge, to_start)
        if core is not None:
            y0 = core_flow(core, level) * seepage.core_ratio
            behind = tail + np.sqrt(np.maximum(y0 * (y0 + 2 * (focus - x)), 0.0))
            # No steeper than the arc in the core, which leaves its face at a right angle.
            falling = inner - (x - edge) * min(core.slope, 1.0)
            y = np.maximum(np.minimum(y, behind), falling)

    y[0], y[-1] = inner, groundwater
    saturation = min((level - top) / SATURATION_BAND + 1, 1.0)
    if saturation > 0:
        full = max(level, top, _summit(levee))
        y = np.where(x <= toe, y + saturation * (full - y), y)
    return np.array([x, y]).T


def _casagrande(distance: np.ndarray, head: float, to_edge: float, to_start: float) -> np.ndarray:
    """Heights above the base, at distances from the focus towards the water.

    The basic parabola reaches ``head`` at ``to_start``. It is joined to the water's edge by its
    tangent, which lies just above the curve that Casagrande draws by eye.
    """
    if head <= 1e-9:
        return np.zeros(len(distance))
    y0 = math.hypot(to_start, head) - to_start
    squared = np.maximum(y0 * (y0 + 2 * distance), 0.0)
    touch = max(head - math.sqrt(2 * y0 * max(to_start - to_edge, 0.0)), 1e-12)
    return np.where(squared > touch**2, (squared + touch**2) / (2 * touch), np.sqrt(squared))


def _reading(measured: tuple[float, float], groundwater: float, top: float, level: float) -> float:
    """The phreatic level under the crest, in proportion to the one that was measured."""
    flood, reading = measured
    levels = [min(groundwater, flood - STEP), flood, top]
    return float(np.interp(level, levels, [min(groundwater, reading), reading, max(reading, top)]))


def _focus(levee: Levee, seepage: Seepage) -> float:
    """The land toe, or the inner end of the drain, which counts up to the land shoulder."""
    return max(levee.shape.land_toe - seepage.drain_length, levee.shape.land_shoulder + STEP)


def _edge(levee: Levee, level: float) -> float:
    """The offset of the water's edge."""
    offsets, levels = _water_face(levee)
    return float(np.interp(level, levels, offsets))


def _entry_length(levee: Levee, edge: float, head: float) -> float:
    return ENTRY_CORRECTION * min(max(edge - levee.shape.water_toe, 0.0), head)


def _surface(levee: Levee, outside_level: float) -> np.ndarray:
    """The ground, or the outside water where that covers it short of the water shoulder."""
    water_side, rest = _split(levee)
    return np.concatenate([raised_to(water_side, outside_level), rest])


@lru_cache(maxsize=8)
def _summit(levee: Levee) -> float:
    return float(levee.between(levee.shape.water_shoulder, levee.shape.land_toe)[:, 1].max())


@lru_cache(maxsize=64)
def _split(levee: Levee) -> tuple[np.ndarray, np.ndarray]:
    """The ground on either side of a gap, with no vertex in it, just short of the shoulder."""
    shoulder, x = levee.shape.water_shoulder, levee.ground[:, 0]
    gap_start = x[x < shoulder - 1e-6].max(initial=shoulder - STEP)
    water_side = levee.between(min(x[0], shoulder - 2 * STEP), gap_start)
    return water_side, levee.between(shoulder, max(x[-1], shoulder + STEP))


@lru_cache(maxsize=64)
def _water_face(levee: Levee) -> tuple[np.ndarray, np.ndarray]:
    """Offsets and strictly rising levels, on or under the ground, up to the top of the crest."""
    crest = levee.between(levee.shape.water_shoulder, levee.shape.land_shoulder)
    summit = crest[np.argmax(crest[:, 1]), 0]
    x, y = levee.between(min(levee.ground[0, 0], summit - STEP), summit).T
    fall = LEAST_GRADIENT * x
    return x, np.minimum.accumulate((y - fall)[::-1])[::-1] + fall


@lru_cache(maxsize=64)
def _vertices(levee: Levee, focus: float) -> np.ndarray:
    """Close together near the focus, where the parabola bends most, then on past the toe."""
    toe, height = max(levee.shape.land_toe, focus), max(levee.height, STEP)
    body = focus - _SPACING * (focus - levee.shape.water_toe)
    beyond = [focus + 0.1 * height, focus + 0.5 * height, toe, toe + 0.5 * height]
    return np.unique(np.concatenate([body, beyond, [toe + max(levee.base_width, height)]]))
