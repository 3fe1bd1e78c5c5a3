"""Which side of a line the water is on, from a layer of rivers, lakes or sea."""

from __future__ import annotations

import numpy as np
from shapely.geometry import LineString, MultiLineString
from shapely.ops import unary_union
from shapely.prepared import PreparedGeometry, prep

from ..errors import InputError
from ..geodata.features import Log, area_of, lines_of, place_of
from ..geodata.local_frames import Frame, require_crs
from ..i18n import tr
from ..job import Job, VectorLayer
from .alignment import Alignment, expand

#: A part is looked out from at points this far apart, in m, but at least 3 and at most 41.
LOOKOUT_SPACING = 100.0
#: Of the votes, one side needs this share to be taken, and this to be certain.
MAJORITY, CERTAIN = 0.6, 0.8


def water_sides(
    job: Job, layer: VectorLayer, alignment: Alignment, parts: np.ndarray, frame: Frame, log: Log
) -> tuple[np.ndarray, np.ndarray]:
    """By part: 1 for left, -1 for right or 0 for not known, and whether that is certain.

    A whole part takes one side, so that a drain or tributary behind it turns no section round.
    """
    waters = _waters(layer, frame)
    distance = job.settings["point_distance"]
    bands = np.append(0.0, np.geomspace(min(5.0, distance / 2), distance, 16))
    sides, is_certain = np.zeros(len(alignment.low), int), np.zeros(len(alignment.low), bool)
    low, length = alignment.low[parts], (alignment.high - alignment.low)[parts]
    counts = np.clip(length / LOOKOUT_SPACING, 3, 41).astype(int)
    owner, step = expand(counts)
    at = low[owner] + length[owner] * (step + 0.5) / counts[owner]
    points = alignment.track.at(at)
    lookouts = np.stack([points, frame.leftward(points, alignment.forward(at))], axis=1)
    for part, own in zip(parts, np.split(lookouts, np.cumsum(counts))):
        log.check_cancelled()
        votes = np.array([_vote(waters, point, leftward, bands) for point, leftward in own])
        left, right = (votes > 0).sum(), (votes < 0).sum()
        share = max(left, right) / max(left + right, 1)
        sides[part] = np.sign(left - right) if share >= MAJORITY else 0
        is_certain[part] = share >= CERTAIN
        if share < CERTAIN:
            if sides[part]:
                message = tr("{place} has “{layer}” on both sides. Check the side that was taken.")
            else:
                message = tr(
                    "{place}: “{layer}” does not show which side the water is on, within "
                    "{distance:g} m. Give the side in a field. Its stations are not assessed."
                )
            place = place_of(job.lines, alignment.features[alignment.line[part]])
            log.warn("water_side", message.format(place=place, layer=layer.name, distance=distance))
    return sides, is_certain


def _waters(layer: VectorLayer, frame: Frame) -> list[PreparedGeometry]:
    move = frame.taking(require_crs(layer), layer.name)
    areas = [area for feature in layer.features if (area := area_of(feature, move)) is not None]
    lines = [line for feature in layer.features for line in lines_of(feature, move)]
    if not areas and not lines:
        message = tr("“{layer}” has no lines or polygons. Choose a layer of rivers, lakes or sea.")
        raise InputError(message.format(layer=layer.name))
    merged = (unary_union(areas), MultiLineString(lines))
    return [prep(geometry) for geometry in merged if not geometry.is_empty]


def _vote(
    waters: list[PreparedGeometry], point: np.ndarray, leftward: np.ndarray, bands: np.ndarray
) -> int:
    """1 for left, -1 for right or 0: the first band of distance with water on one side alone.

    That also holds where a river polygon takes in the levee itself.
    """
    if not np.isfinite(leftward).all():
        return 0
    for band in zip(bands, bands[1:]):
        rays = (LineString(point + np.outer(band, sign * leftward)) for sign in (1, -1))
        left, right = (any(water.intersects(ray) for water in waters) for ray in rays)
        if left != right:
            return 1 if left else -1
    return 0
