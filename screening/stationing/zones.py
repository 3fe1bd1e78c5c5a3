"""Which zones each station lies in, and which zones slip between the stations."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry
from shapely.prepared import PreparedGeometry, prep

from ..errors import InputError
from ..geodata.features import Log, area_of, field_names, place_of
from ..geodata.local_frames import Frame, require_crs
from ..geodata.point_index import PointIndex
from ..i18n import tr
from ..job import VectorLayer
from ..parameters.parsing import is_empty, match_fields
from .alignment import Alignment
from .stations import Stations

MOST_ZONES = 500_000
#: A station on a boundary belongs to the zone that lies this far ahead, in m.
NUDGE = 0.01


def locate_zones(
    layer: VectorLayer,
    alignment: Alignment,
    stations: Stations,
    frame: Frame,
    log: Log,
    areas: dict[int, BaseGeometry] | None = None,
) -> tuple[dict[int, tuple[int, ...]], set[int]]:
    """The zones of each station, and the stations whose segment hides a zone.

    Zones are indices of the layer's features, weakest first: the smaller zone is the more
    particular, and of two equal ones the later.
    """
    areas = zone_areas(layer, frame, log) if areas is None else areas
    start, end = stations.start + NUDGE, stations.end - NUDGE
    points = alignment.track.at(np.clip(stations.at + NUDGE, start, end))
    index = PointIndex(points)
    reach = _reach(alignment, stations)

    members: dict[int, tuple[int, ...]] = {}
    hiding: set[int] = set()
    unused = 0
    for zone in sorted(areas, key=lambda zone: (-areas[zone].area, zone)):
        log.check_cancelled()
        low, high = np.reshape(areas[zone].bounds, (2, 2))
        radius = (high - low).max() / 2 + reach
        near = index.query_ball_point((low + high) / 2, radius, p=np.inf)
        inside = near[_contains(areas[zone], points[near])] if len(near) else near
        for station in inside.tolist():
            members[station] = (*members.get(station, ()), zone)
        hidden = _hiding(areas[zone], near, inside, alignment, stations)
        if hidden:
            message = tr(
                "{place}: a line crosses this zone between two stations, so its values are not "
                "used there. Screen again with a closer spacing."
            )
            log.warn("zone_skipped", message.format(place=place_of(layer, layer.features[zone])))
        hiding.update(hidden)
        unused += not hidden and not len(inside)
    if unused:
        message = tr("{count} of the {total} zones of “{layer}” touch no line.")
        message = message.format(count=unused, total=len(areas), layer=layer.name)
        if members:
            log.info(message)
        else:
            log.warn("unused_zones", message)
    return members, hiding


def has_lost_zone(layer: VectorLayer, areas: dict[int, BaseGeometry]) -> bool:
    """Whether a feature sets something, but has no area to say where."""
    keys = match_fields(field_names(layer))
    lost = (feature for index, feature in enumerate(layer.features) if index not in areas)
    return any(not is_empty(feature.attributes.get(key)) for feature in lost for key in keys)


def zone_areas(layer: VectorLayer, frame: Frame, log: Log) -> dict[int, BaseGeometry]:
    """The area of each usable zone, by its index in the layer."""
    if len(layer.features) > MOST_ZONES:
        message = tr("“{layer}” has {count:,} zones, and the limit is {limit:,}. Select fewer.")
        count = len(layer.features)
        raise InputError(message.format(layer=layer.name, count=count, limit=MOST_ZONES))
    move = frame.taking(require_crs(layer), layer.name)
    areas = {}
    for index, feature in enumerate(layer.features):
        area = area_of(feature, move)
        if area is None:
            message = tr("{place} is left out: it is empty, not a polygon, or outside its CRS.")
            log.warn("unusable_zone", message.format(place=place_of(layer, feature)))
        else:
            areas[index] = area
    if layer.features and not areas:
        message = tr("“{layer}” has no polygons. Choose a polygon layer, and check its CRS.")
        raise InputError(message.format(layer=layer.name))
    return areas


def _reach(alignment: Alignment, stations: Stations) -> float:
    """No segment strays farther from its station, in map units."""
    track = alignment.track
    edges = np.linalg.norm(np.diff(track.vertices, axis=0), axis=1)
    along = np.append(0.0, np.cumsum(edges))
    start, at, end = np.interp([stations.start, stations.at, stations.end], track.distances, along)
    return float(np.maximum(at - start, end - at).max())


def _contains(area: BaseGeometry, points: np.ndarray) -> np.ndarray:
    if hasattr(shapely, "contains_xy"):
        shapely.prepare(area)
        return shapely.contains_xy(area, *points.T)
    from shapely.vectorized import contains

    return contains(area, *points.T.copy())


def _hiding(
    area: BaseGeometry,
    near: np.ndarray,
    inside: np.ndarray,
    alignment: Alignment,
    stations: Stations,
) -> list[int]:
    """The stations whose segment enters the area, though neither they nor a neighbour is in it."""
    if len(near) == len(inside):
        return []
    part = stations.part
    neighbours = (np.clip(inside + step, 0, len(part) - 1) for step in (-1, 0, 1))
    seen = np.concatenate([other[part[other] == part[inside]] for other in neighbours])
    unseen = np.setdiff1d(near, seen)
    breaks = np.flatnonzero((np.diff(unseen) > 1) | (np.diff(part[unseen]) > 0)) + 1
    prepared = prep(area)
    runs = np.split(unseen, breaks) if len(unseen) else []
    return [hit for run in runs for hit in _crossing(prepared, run, alignment, stations)]


def _crossing(
    area: PreparedGeometry, run: np.ndarray, alignment: Alignment, stations: Stations
) -> Iterator[int]:
    """Those of a run of adjoining stations whose segment meets the area, by bisection."""
    start, end = stations.start[run[0]] + NUDGE, stations.end[run[-1]] - NUDGE
    if not area.intersects(LineString(alignment.track.between(start, end))):
        return
    if len(run) == 1:
        yield int(run[0])
    else:
        for half in np.array_split(run, 2):
            yield from _crossing(area, half, alignment, stations)
