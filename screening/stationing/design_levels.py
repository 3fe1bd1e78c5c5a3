"""Design levels from points, from a table by chainage, or from a water-level raster."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geodata.features import Log
from ..geodata.ground_profiles import Profile
from ..geodata.local_frames import Frame
from ..geodata.rasters import FILLERS, Sampler, cell_size
from ..i18n import tr
from ..job import Job, VectorLayer
from ..late_settings import is_level_suspect
from .alignment import Alignment
from .flow import downhill
from .level_points import LevelPoints, read_points
from .line_points import ON_THE_LINE, Beside, nearest_row, points_beside
from .stations import Stations, overlaps, spans_around

#: Levels are carried this far, in m, past the last point. Within the first figure it is unflagged.
AT_THE_POINT, FARTHEST_CARRY = 1.0, 500.0
#: A level raster is searched this far, in m, from the line. Past the second it is flagged.
RASTER_REACH, NEAR_THE_TOE = 300.0, 50.0
#: Shallower water, in m, is taken for dry ground while there is deeper.
DRY = 0.15
#: A point behind the levee may be this river's after all if it is higher than the level that was
#: taken by more than the first of these, in m. By more than the second it is another water's.
HIGHER_BEHIND = (0.1, 3.0)
#: No river's level dips by more than this between two points, in m, or falls at a greater gradient.
DEEPEST_DIP, STEEPEST_RIVER = 3.0, 1 / 30


class Levels(NamedTuple):
    """By station: the level or NaN, whether it lies past the last point, and whether a point that
    could not be used would have reached it."""

    level: np.ndarray
    is_carried: np.ndarray
    is_dropped: np.ndarray


def point_levels(
    job: Job,
    layer: VectorLayer,
    alignment: Alignment,
    stations: Stations,
    water_on_left: np.ndarray,
    is_pond: np.ndarray,
    frame: Frame,
    log: Log,
) -> tuple[np.ndarray, np.ndarray]:
    """Each station's level, NaN for none, and whether it lies beyond the last point."""
    points, distance = (
        read_points(layer, job.level_layer_field, frame, log),
        job.settings["point_distance"],
    )
    return mapped_levels(points, alignment, stations, water_on_left, is_pond, distance, log)[:2]


def _no_levels(count: int) -> Levels:
    return Levels(np.full(count, np.nan), np.zeros(count, bool), np.zeros(count, bool))


def mapped_levels(
    points: LevelPoints,
    alignment: Alignment,
    stations: Stations,
    water_on_left: np.ndarray,
    is_pond: np.ndarray,
    distance: float,
    log: Log,
    is_coast: bool = False,
) -> Levels:
    """From the points on the map within a distance of each line."""
    levels, carried, dropped = result = _no_levels(len(stations))
    earth, values, is_read = points.earth, points.values, np.isfinite(points.values)
    rivers = np.unique(stations.part[~is_pond])
    for part, beside in points_beside(alignment, earth, rivers, distance):
        log.check_cancelled()
        span = stations.of_part(part)
        is_left = water_on_left[span].mean() >= 0.5
        found = nearest_row(_on_water_side(beside.where(is_read[beside.index]), is_left))
        is_slip = _slips_of_the_pen(found.at, values[found.index], is_coast, log)
        mistyped, found = found.at[is_slip], found.where(~is_slip)
        if len(found.at):
            places = stations.start[span], stations.at[span], stations.end[span]
            levels[span], carried[span] = _of_segments(places, found.at, values[found.index])
        lost = np.sort([*mistyped, *_higher_behind(points, alignment, part, beside, found, log)])
        if not is_read[beside.index].all():
            meant = nearest_row(_on_water_side(beside, is_left))
            lost = np.sort(np.append(lost, meant.at[~is_read[meant.index]]))
        if len(lost):
            spans = _reached(lost, found.at)
            dropped[span] = overlaps(stations.start[span], stations.end[span], spans)
    if is_pond.any():
        nearest = _pond_points(alignment, earth, values, distance)
        own = nearest[alignment.line[stations.part[is_pond]]]
        levels[is_pond] = np.where(own < 0, np.nan, values[own])
        carried[is_pond], dropped[is_pond] = False, (own >= 0) & ~is_read[own]
    return result


def _higher_behind(
    points: LevelPoints, alignment: Alignment, part: int, beside: Beside, used: Beside, log: Log
) -> np.ndarray:
    """Where points were left out for their side alone, and would have raised the level."""
    if len(used.at) in (0, len(beside.at)):
        return np.empty(0)
    row = nearest_row(beside.where(np.isfinite(points.values[beside.index])))
    excess = points.values[row.index] - _along(row.at, used.at, points.values[used.index])[0]
    row = row.where((excess > HIGHER_BEHIND[0]) & (excess <= HIGHER_BEHIND[1]))
    row = row.where(~np.isin(row.index, used.index))
    if len(row.at):
        # One that lies nearer to another line is that line's.
        vertex = alignment.index.query(points.earth[row.index])[1]
        row = row.where(alignment.part_at(alignment.track.distances[vertex]) == part)
    for level, away in zip(points.values[row.index], np.abs(row.left)):
        message = tr(
            "A level of {level:.2f} m lies {distance:.0f} m behind a levee, and is higher than "
            "those in front. Move it to the water side, or delete it if it is another river's. "
            "The stations that it would reach cannot pass."
        )
        log.warn("point_behind", message.format(level=level, distance=away))
    return row.at


def _slips_of_the_pen(at: np.ndarray, values: np.ndarray, is_coast: bool, log: Log) -> np.ndarray:
    """The levels in a row that lie so far under their neighbours that they must be mistakes."""
    if len(at) < 2:
        return np.zeros(len(at), bool)
    beside = np.minimum(np.append(values[1:], np.inf), np.append(np.inf, values[:-1]))
    is_low = beside - values > DEEPEST_DIP
    # A river does fall towards its last point, but not far more steeply than elsewhere.
    falls = np.abs(np.diff(values)) / np.maximum(np.diff(at), AT_THE_POINT)
    for end, others in ((0, falls[1:]), (-1, falls[:-1])):
        is_low[end] &= falls[end] > (10 * np.median(others) if len(others) else STEEPEST_RIVER)
    if is_coast:
        is_low &= values < beside / 5
    is_low |= (values == 0) & (beside > 1)
    for level, other in zip(values[is_low], beside[is_low]):
        message = tr(
            "A level of {level:.2f} m lies beside one of {other:.2f} m, and looks like a mistake. "
            "Correct it, or confirm it with a second point. The stations that it would reach "
            "cannot pass."
        )
        log.warn("bad_point", message.format(level=level, other=other))
    return np.asarray(is_low)


def listed_levels(
    points: LevelPoints, chainages: np.ndarray, line_ids: np.ndarray, log: Log, is_coast: bool
) -> Levels:
    """From a table. ``chainages`` are those of each segment's start, station and end."""
    levels, carried, dropped = result = _no_levels(len(chainages))
    for rows, at, values in points.listed(line_ids):
        start, _, end = places = tuple(chainages[rows].T)
        is_read = np.isfinite(values)
        is_read[is_read] = ~_slips_of_the_pen(at[is_read], values[is_read], is_coast, log)
        if is_read.any():
            levels[rows], carried[rows] = _of_segments(places, at[is_read], values[is_read])
        dropped[rows] = overlaps(start, end, _reached(at[~is_read], at[is_read]))
    return result


def _reached(lost: np.ndarray, kept: np.ndarray) -> np.ndarray:
    """The spans in which each lost point would have changed the level."""
    spans = spans_around(lost, kept)
    return np.where(np.isinf(spans), lost[:, None] + FARTHEST_CARRY * np.sign(spans), spans)


def mapped_flow(points: LevelPoints, alignment: Alignment, distance: float) -> np.ndarray:
    """By part, the direction in which the levels beside it fall."""
    flow, is_read = np.zeros(len(alignment.low), int), np.isfinite(points.values)
    parts, values = np.arange(len(flow)), points.values[is_read]
    for part, beside in points_beside(alignment, points.earth[is_read], parts, distance):
        found = nearest_row(beside)
        flow[part] = downhill(found.at, values[found.index])
    return flow


def listed_flow(points: LevelPoints, line_ids: np.ndarray) -> np.ndarray:
    """By station, 1 where the table's levels fall as chainage rises, -1 where they rise, or 0."""
    flow = np.zeros(len(line_ids), int)
    for rows, at, values in points.listed(line_ids):
        flow[rows] = downhill(at[np.isfinite(values)], values[np.isfinite(values)])
    return flow


def _on_water_side(found: Beside, is_left: bool) -> Beside:
    """Leave out points behind the levee, which are another river's, if enough others remain."""
    in_front = (found.left if is_left else -found.left) > -ON_THE_LINE
    return found.where(in_front) if in_front.sum() >= min(2, len(in_front)) else found


def _of_segments(
    places: tuple[np.ndarray, ...], at: np.ndarray, values: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """As ``_along`` at each station, but a peak between its segment's start and end counts."""
    start, wanted, end = places
    levels, carried = _along(wanted, at, values)
    first, last = np.searchsorted(at, (np.minimum(start, end), np.maximum(start, end)))
    is_peak = values >= np.maximum(np.append(values[1:], np.inf), np.append(np.inf, values[:-1]))
    peaks = np.where(is_peak, values, -np.inf)
    for row in np.flatnonzero(last > first):
        levels[row] = max(levels[row], peaks[first[row] : last[row]].max())
    return levels, carried


def _along(wanted: np.ndarray, at: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Interpolate levels. Past the ends they go on rising with their trend, but never fall."""
    # Of points abreast of each other, the highest counts.
    groups = np.flatnonzero(np.diff(at, prepend=-np.inf) > AT_THE_POINT)
    at, values = at[groups], np.maximum.reduceat(values, groups)
    levels = np.interp(wanted, at, values)
    for end, inward in ((at[0], 1), (at[-1], -1)):
        past = np.maximum(inward * (end - wanted), 0)
        run = min(at[-1] - at[0], FARTHEST_CARRY)
        outer, inner = np.interp((end, end + inward * run), at, values)
        levels += past * max(outer - inner, 0) / max(run, AT_THE_POINT)
    beyond = np.abs(wanted - np.clip(wanted, at[0], at[-1]))
    return np.where(beyond <= FARTHEST_CARRY, levels, np.nan), beyond > AT_THE_POINT


def _pond_points(
    alignment: Alignment, earth: np.ndarray, values: np.ndarray, distance: float
) -> np.ndarray:
    """Each line's point, or -1. A pond is flat, and takes the nearest of those nearest to it."""
    away, vertex = alignment.index.query(earth)
    line = alignment.line[alignment.part_at(alignment.track.distances[vertex])]
    order = np.lexsort((-values, away))
    order = order[away[order] <= distance]
    lines, first = np.unique(line[order], return_index=True)
    nearest = np.full(len(alignment.features), -1)
    nearest[lines] = order[first]
    return nearest


def raster_levels(
    raster: Sampler, points: np.ndarray, landward: np.ndarray, profiles: list[Profile]
) -> list[tuple[float | None, tuple[str, ...]]]:
    """The level and flags of each section: the highest water in front of its levee."""
    centres, across = raster.locate(points, landward)
    offsets = -np.arange(0.0, RASTER_REACH + 1)
    sampled = raster.nearest(centres[:, None] + offsets[:, None] * across[:, None])
    return [_in_front(offsets, *row) for row in zip(sampled, cell_size(across), profiles)]


def _in_front(
    offsets: np.ndarray, values: np.ndarray, cell: float, profile: Profile
) -> tuple[float | None, tuple[str, ...]]:
    shape = profile.shape
    toe = min(shape.water_toe, 0.0) if shape else 0.0
    # Water behind the crest is the flooded land's.
    known = np.isfinite(values) & (offsets <= (max(shape.water_shoulder, toe) if shape else 0.0))
    wet = known
    if np.isfinite(profile.levels).any():
        # Some models write 0, −1 or the ground's level, where it is dry.
        ground = profile.level_at(offsets + cell * np.linspace(-1, 1, 5)[:, None]).max(axis=0)
        wet = known & ~np.isin(values, FILLERS) & (values > ground + DRY)
    if not wet.any():
        wet = known & ~np.isin(values, FILLERS)
    if not wet.any():
        return None, ()
    first = offsets[wet][0]
    level = values[wet & (offsets >= min(first, toe) - 10)].max()
    return float(level), ("level_distant",) * bool(toe - first > NEAR_THE_TOE)


def is_suspect(level: float, profile: Profile, standard: str) -> bool:
    """Whether a level is so far from the levee that its datum or unit must be wrong."""
    if profile.shape is None and profile.status != "ok":
        return False
    return is_level_suspect(level, profile.offsets, profile.levels, profile.shape, standard)
