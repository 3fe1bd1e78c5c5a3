"""Fill placed on a levee: a higher or wider crest, a flatter slope, a berm. Nothing is cut."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..levee import Levee
from ..lower_ground import LOWEST_BANK, reach_beyond
from ..rigid.body import mirrored
from ..slope import level_at
from .sheet_layout import face_offsets

#: The water slope's line is measured over this fall from the shoulder, in m, above any berm.
UPPER_FALL = 1.5

#: The n of 1:n of a berm's outer face.
BERM_SLOPE = 3.0

#: Vertices closer than this, in m, are one.
_SAME = 1e-6


def raised(levee: Levee, level: float) -> Levee:
    """The water slope carried on up to ``level``, with the same crest width and land slope."""
    shape = levee.shape
    if level <= shape.crest_level:
        return levee
    start = levee.level_at(shape.water_shoulder)
    fall = max(min(UPPER_FALL, start - levee.water_toe_level), 0.01)
    run = shape.water_shoulder - float(face_offsets(levee, "water", np.array(start - fall)))
    water = shape.water_shoulder + max(run / fall * (level - start), 0.01)
    land = water + levee.crest_width
    top = [(shape.water_shoulder, start), (water, level), (land, level)]
    built = _filled(levee, top, levee.slope_land)
    crest = replace(built.shape, water_shoulder=water, land_shoulder=land, crest_level=level)
    return Levee(built.ground, crest)


def widened(levee: Levee, width: float) -> Levee:
    """The crest carried out to the land side until it is ``width`` wide."""
    if width <= levee.crest_width:
        return levee
    old, new = levee.shape.land_shoulder, levee.shape.water_shoulder + width
    level = levee.level_at(old)
    built = _filled(levee, [(old, level), (new, level)], levee.slope_land)
    return Levee(built.ground, replace(built.shape, land_shoulder=new))


def flattened(levee: Levee, side: str, slope: float) -> Levee:
    """One side filled up to a plane that falls at 1:``slope`` from its shoulder."""
    turned = mirrored(levee) if side == "water" else levee
    shoulder = turned.shape.land_shoulder
    built = _filled(turned, [(shoulder, turned.level_at(shoulder))], slope, side)
    return levee if built is turned else _turned_back(levee, built, side)


def with_berm(levee: Levee, side: str, height: float, width: float) -> Levee:
    """A berm whose top is ``height`` above the toe, or at the shoulder if that is lower."""
    turned = mirrored(levee) if side == "water" else levee
    level = min(turned.land_toe_level + height, turned.level_at(turned.shape.land_shoulder))
    start = float(face_offsets(turned, "land", np.array(level)))
    built = _filled(turned, [(start, level), (start + width, level)], BERM_SLOPE, side)
    if built is turned:
        return levee
    berms = (*built.shape.berms, (start, start + width))
    return _turned_back(levee, Levee(built.ground, replace(built.shape, berms=berms)), side)


def bank_height(levee: Levee, side: str) -> float:
    """How far the ground within reach of slips falls below a toe. A ditch or a dip is no bank."""
    toe, ditch = getattr(levee.shape, f"{side}_toe"), levee.shape.ditch
    lowest = reach_beyond(levee.ground, toe, side, levee.crest_level).lowest
    is_ditch = side == "land" and ditch is not None and levee.level_at(ditch[1]) < lowest + 0.1
    height = levee.level_at(toe) - lowest
    return 0.0 if is_ditch or height < LOWEST_BANK else height


def with_bank_berm(levee: Levee, side: str, height: float, width: float) -> Levee:
    """A berm at the foot of the bank beyond a toe, whose top stays below the level of that toe."""
    bank = bank_height(levee, side)
    if not bank:
        return levee
    turned = mirrored(levee) if side == "water" else levee
    toe, ground = turned.shape.land_toe, turned.ground
    level = turned.land_toe_level - max(bank - height, 0.1 * bank)
    start = _foot(np.array([[toe, level]]), ground, toe)
    fall = level - float(ground[:, 1].min()) + 1.0
    line = np.add([(0, 0), (width, 0), (width + BERM_SLOPE * fall, -fall)], (start, level))
    ground = _covered(ground, line, _foot(ground, line, start + 1e-3))
    return replace(levee, ground=ground[::-1] * [-1.0, 1.0] if side == "water" else ground)


def added_fill(before: Levee, after: Levee) -> tuple[float, float, float]:
    """The area of the fill, in m², and the offsets out to which it lies on each side."""
    x = np.union1d(before.ground[:, 0], after.ground[:, 0])
    depth = np.maximum(level_at(after.ground, x) - level_at(before.ground, x), 0.0)
    area = float(np.sum((depth[1:] + depth[:-1]) / 2 * np.diff(x)))
    covered = np.flatnonzero(depth > _SAME)
    if not len(covered):
        return 0.0, before.shape.water_toe, before.shape.land_toe
    first, last = x[max(covered[0] - 1, 0)], x[min(covered[-1] + 1, len(x) - 1)]
    return area, float(min(first, before.shape.water_toe)), float(max(last, before.shape.land_toe))


def _turned_back(levee: Levee, built: Levee, side: str) -> Levee:
    if side == "land":
        return built
    land_berms = (berm for berm in levee.shape.berms if berm[0] >= levee.shape.land_shoulder)
    water_berms = ((-b, -a) for a, b in built.shape.berms if a >= built.shape.land_shoulder - _SAME)
    berms = tuple(sorted((*water_berms, *land_berms)))
    shape = replace(levee.shape, water_toe=-built.shape.land_toe, berms=berms)
    return Levee(built.ground[::-1] * [-1.0, 1.0], shape)


def _filled(
    levee: Levee, top: list[tuple[float, float]], slope: float, side: str = "land"
) -> Levee:
    """Fill under the line ``top``, and under a face of 1:``slope`` from its end to the ground.

    A ditch that the fill reaches is filled in. The foundation and the groundwater are reckoned
    from the level of the land toe, so on falling ground that toe is kept at its old level.
    """
    shape, ground, ditch = levee.shape, levee.ground, levee.shape.ditch
    (x_end, y_end), bottom = top[-1], float(ground[:, 1].min()) - 1.0
    slope = max(slope, 0.01)
    line = np.array([*top, (x_end + slope * (y_end - bottom), bottom)])
    foot = _foot(ground, line, shape.land_toe)
    if side == "land" and ditch is not None and foot > max(ditch[0], shape.land_toe):
        edges = np.array([max(ditch[0], shape.land_toe), ditch[2]])
        lid = np.column_stack([edges, level_at(ground, edges)])
        ground, ditch = _covered(ground, lid, edges[1]), None
        foot = _foot(ground, line, shape.land_toe)
    ground = _covered(ground, line, foot)
    if (ground[:, 1] - level_at(levee.ground, ground[:, 0])).max() <= _SAME:
        return levee
    toe = foot
    if side == "land":
        toe = max(min(foot, x_end + slope * (y_end - levee.land_toe_level)), shape.land_toe)
    berms = tuple(
        (start, end)
        for start, end in shape.berms
        if end <= line[0, 0] or level_at(line, (start + end) / 2) <= levee.level_at(end)
    )
    return Levee(ground, replace(shape, land_toe=toe, berms=berms, ditch=ditch))


def _foot(ground: np.ndarray, line: np.ndarray, toe: float) -> float:
    """Where a falling line first lies underground, from the toe outwards."""
    x = np.union1d(np.union1d(ground[:, 0], line[:, 0]), [toe])
    x = x[x >= toe]
    above = level_at(line, x) - level_at(ground, x)
    first = int(np.argmax(above <= 0))
    if first == 0:
        return toe
    share = above[first - 1] / (above[first - 1] - above[first])
    return float(x[first - 1] + share * (x[first] - x[first - 1]))


def _covered(ground: np.ndarray, line: np.ndarray, end: float) -> np.ndarray:
    """The higher of the ground and a line, from the line's start to ``end``."""
    x = np.union1d(np.union1d(ground[:, 0], line[line[:, 0] < end, 0]), [end])
    gap = level_at(line, x) - level_at(ground, x)
    inside = (x >= line[0, 0]) & (x <= end)
    at = np.flatnonzero((gap[:-1] * gap[1:] < 0) & inside[:-1] & inside[1:])
    x = np.union1d(x, x[at] + (x[at + 1] - x[at]) * gap[at] / (gap[at] - gap[at + 1]))
    x = x[np.diff(x, prepend=-np.inf) > _SAME / 10]
    inside = (x >= line[0, 0]) & (x <= end)
    y = level_at(ground, x)
    return np.column_stack([x, np.where(inside, np.maximum(y, level_at(line, x)), y)])
