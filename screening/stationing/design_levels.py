"""Design levels from a layer of points or from a water-level raster."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..geodata.features import Log, field_names, place_of, points_of, usual_field
from ..geodata.ground_profiles import Profile
from ..geodata.local_frames import Frame
from ..geodata.rasters import Sampler, cell_size
from ..i18n import tr
from ..job import Job, VectorLayer
from ..parameters import PARAMETERS
from ..parameters.parsing import parse_as
from .alignment import Alignment
from .line_points import ON_THE_LINE, Beside, nearest_row, points_beside
from .stations import Stations

LEVEL_FIELDS = (
    "design_level",
    "設計水位",
    "計画高水位",
    "hwl",
    "water_level",
    "level",
    "水位",
    "wse",
)
#: Levels are carried this far, in m, past the last point. Within the first figure it is unflagged.
AT_THE_POINT, FARTHEST_CARRY = 1.0, 500.0
#: A level raster is searched this far, in m, from the line. Past the second it is flagged.
RASTER_REACH, NEAR_THE_TOE = 300.0, 50.0
#: Shallower water, in m, is taken for dry ground while there is deeper.
DRY = 0.15
#: A believable level is within these metres below the lower toe and above the crest.
BELOW_TOE = 3.0
ABOVE_CREST = {"river": 5.0, "pond": 5.0, "coast": 20.0}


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
    earth, values = _read_points(layer, job.level_layer_field, frame, log)
    distance = job.settings["point_distance"]
    levels, carried = np.full(len(stations), np.nan), np.zeros(len(stations), dtype=bool)
    rivers = np.unique(stations.part[~is_pond])
    for part, found in points_beside(alignment, earth, rivers, distance):
        log.check_cancelled()
        span = stations.of_part(part)
        found = nearest_row(_on_water_side(found, water_on_left[span].mean() >= 0.5))
        levels[span], carried[span] = _along(stations.at[span], found.at, values[found.index])
    if is_pond.any() and len(values):
        ponds = _pond_levels(alignment, earth, values, distance)
        levels[is_pond], carried[is_pond] = ponds[alignment.line[stations.part[is_pond]]], False
    return levels, carried


def _read_points(
    layer: VectorLayer, name: str, frame: Frame, log: Log
) -> tuple[np.ndarray, np.ndarray]:
    features, earth = points_of(layer, frame)
    field = usual_field(layer, name, LEVEL_FIELDS) or _only_field(layer)
    if not field:
        message = tr("Choose the field of “{layer}” that holds the water level: {fields}.")
        raise InputError(message.format(layer=layer.name, fields=", ".join(field_names(layer))))
    log.info(
        tr("Levels are read from “{field}” of “{layer}”.").format(field=field, layer=layer.name)
    )
    values = np.full(len(features), np.nan)
    for index, feature in enumerate(features):
        raw, where = feature.attributes.get(field), f"{place_of(layer, feature)}, {field}"
        try:
            values[index] = parse_as(PARAMETERS["design_level"], raw, where)
        except InputError as error:
            log.warn("bad_point", tr("{fault} The point is ignored.").format(fault=error))
            continue
        if np.isnan(values[index]):
            log.warn("bad_point", tr("{place} is empty. The point is ignored.").format(place=where))
    known = np.isfinite(values)
    return earth[known], values[known]


def _only_field(layer: VectorLayer) -> str:
    """The layer's one field, apart from its ids, if it has only one."""
    fields = [name for name in field_names(layer) if name.lower() not in ("fid", "id", "objectid")]
    return fields[0] if len(fields) == 1 else ""


def _on_water_side(found: Beside, is_left: bool) -> Beside:
    """Leave out points behind the levee, which are another river's, if enough others remain."""
    in_front = (found.left if is_left else -found.left) > -ON_THE_LINE
    return found.where(in_front) if in_front.sum() >= min(2, len(in_front)) else found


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


def _pond_levels(
    alignment: Alignment, earth: np.ndarray, values: np.ndarray, distance: float
) -> np.ndarray:
    """Each line's level. A pond is flat, and takes the nearest point that is nearest to it."""
    away, vertex = alignment.index.query(earth)
    line = alignment.line[alignment.part_at(alignment.track.distances[vertex])]
    order = np.lexsort((-values, away))
    order = order[away[order] <= distance]
    lines, first = np.unique(line[order], return_index=True)
    levels = np.full(len(alignment.features), np.nan)
    levels[lines] = values[order[first]]
    return levels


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
        # Some models write 0, or the ground's level, where it is dry.
        ground = profile.level_at(offsets + cell * np.linspace(-1, 1, 5)[:, None]).max(axis=0)
        wet = known & (values != 0) & (values > ground + DRY)
    if not wet.any():
        wet = known & (values != 0)
    if not wet.any():
        return None, ()
    first = offsets[wet][0]
    level = values[wet & (offsets >= min(first, toe) - 10)].max()
    return float(level), ("level_distant",) * bool(toe - first > NEAR_THE_TOE)


def is_suspect(level: float, profile: Profile, standard: str) -> bool:
    """Whether a level is so far from the levee that its datum or unit must be wrong."""
    shape = profile.shape
    if shape is None:
        # Beside a wall, a DEM shows at least the ground that it stands on.
        ground = profile.levels[np.isfinite(profile.levels)]
        is_wall = profile.status == "ok" and len(ground) > 0
        highest = 2 * ABOVE_CREST["coast"]
        return is_wall and not ground.min() - BELOW_TOE <= level <= ground.max() + highest
    toe = profile.level_at((shape.water_toe, shape.land_toe)).min()
    return not toe - BELOW_TOE <= level <= shape.crest_level + ABOVE_CREST[standard]
