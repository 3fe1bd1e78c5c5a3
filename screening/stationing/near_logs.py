"""Where the boreholes lie along the lines, and which are within reach of each station."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..geodata.features import Log
from ..geodata.local_frames import Frame
from ..geodata.point_index import PointIndex
from ..geodata.rasters import Sampler
from ..ground.boreholes import Borehole
from ..ground.log_parts import row_of
from ..ground.placed_logs import COLLAR_RADIUS, PlacedLog, with_collar
from ..i18n import tr
from ..parameters.settings import Settings
from ..readers.soil_values import listed
from ..section import Stratum
from .alignment import Alignment
from .chunks import Layout
from .line_points import Beside, points_beside

#: A hole belongs to the nearest line, and to any other that is less than this farther, in m.
AS_NEAR = 10.0

#: A station looks at no more holes than this on each side.
MOST_ON_A_SIDE = 12


def near_logs(
    holes: Sequence[Borehole],
    alignment: Alignment,
    chain: np.ndarray,
    layout: Layout,
    frame: Frame,
    dem: Sampler | None,
    log: Log,
) -> list[tuple[PlacedLog, ...]]:
    """For each station, the hole that its line or zone names, or else those within its reach.

    ``chain`` has a number for each part, which it shares with those that it continues.
    A station that has its own rows in the table of foundation layers gets none.
    """
    places = np.array([(hole.x, hole.y) for hole in holes], dtype=float)
    earth = frame.earth(places)
    stations = frame.earth(layout.point)
    reach = np.array([shared.settings["borehole_reach"] for shared in layout.conditions])
    beside = dict(points_beside(alignment, earth, np.unique(layout.run), float(reach.max())))
    home, gap, offset = _homes(len(holes), beside, alignment, layout)
    placed = _with_collars(holes, places, offset, layout, PointIndex(stations), earth, dem)

    found: list[tuple[PlacedLog, ...]] = [()] * len(layout)
    for part, near in beside.items():
        log.check_cancelled()
        is_past = (near.at < alignment.low[part]) | (near.at > alignment.high[part])
        continues = chain[home[near.index]] == chain[part]
        near = near.where((np.abs(near.left) <= gap[near.index] + AS_NEAR) | (is_past & continues))
        if alignment.ring[part]:
            near = _unrolled(near, alignment.high[part] - alignment.low[part])
        for row in range(*np.searchsorted(layout.run, (part, part + 1))):
            along = near.at - layout.places[row, 1]
            first = int(np.searchsorted(along, 0.0))
            tried = slice(max(first - MOST_ON_A_SIDE, 0), first + MOST_ON_A_SIDE)
            each = zip(near.index[tried].tolist(), along[tried].tolist(), near.left[tried].tolist())
            found[row] = tuple(
                replace(placed[index], along=round(run, 2), distance=round(distance, 2))
                for index, run, left in each
                if (distance := math.hypot(run, left)) <= reach[row]
            )

    by_name = {hole.name: index for index, hole in enumerate(holes)}
    for row, shared in enumerate(layout.conditions):
        if shared.log_name:
            index = by_name[shared.log_name]
            distance = round(float(np.linalg.norm(earth[index] - stations[row])), 2)
            found[row] = (replace(placed[index], distance=distance),)
        elif shared.has_own_strata:
            found[row] = ()
    _report(holes, found, placed, log)
    _report_outranked([s.settings for s, near in zip(layout.conditions, found) if near], log)
    return found


def _homes(
    count: int, beside: dict[int, Beside], alignment: Alignment, layout: Layout
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each hole's nearest part, its distance from that, and its offset towards the land there."""
    home, gap, offset = np.full(count, -1), np.full(count, np.inf), np.full(count, np.nan)
    for part, near in beside.items():
        past = near.at - np.clip(near.at, alignment.low[part], alignment.high[part])
        own = np.hypot(past, near.left)
        first, end = np.searchsorted(layout.run, (part, part + 1))
        rows = np.clip(np.searchsorted(layout.places[:, 2], near.at), first, end - 1)
        landward = np.where(layout.water_on_left[rows], -near.left, near.left)
        nearer = own < gap[near.index]
        index = near.index[nearer]
        home[index], gap[index], offset[index] = part, own[nearer], landward[nearer]
    return home, gap, offset


def _with_collars(
    holes: Sequence[Borehole],
    places: np.ndarray,
    offsets: np.ndarray,
    layout: Layout,
    stations: PointIndex,
    earth: np.ndarray,
    dem: Sampler | None,
) -> list[PlacedLog]:
    """A hole that is far from every line is taken to stand beside the levee."""
    offsets = np.where(np.isnan(offsets), 1000.0, offsets.round(2))
    placed = [PlacedLog(hole, math.nan, x) for hole, x in zip(holes, offsets.tolist())]
    if dem is None:
        return placed
    centres, across = dem.locate(places, layout.landward[stations.query(np.nan_to_num(earth))[1]])
    along = across[:, ::-1] * (1, -1)
    steps = COLLAR_RADIUS * np.array([(0, 0), (-1, 0), (1, 0), (0, -1), (0, 1)])
    cells = centres[:, None] + steps[:, :1] * across[:, None] + steps[:, 1:] * along[:, None]
    return [with_collar(each, levels) for each, levels in zip(placed, dem.interpolated(cells))]


def _unrolled(near: Beside, length: float) -> Beside:
    """The holes of a ring, which are also met a lap before and a lap after."""
    at = np.concatenate([near.at - length, near.at, near.at + length])
    return Beside(np.tile(near.index, 3), at, np.tile(near.left, 3))


def _report(
    holes: Sequence[Borehole],
    found: Sequence[tuple[PlacedLog, ...]],
    placed: Sequence[PlacedLog],
    log: Log,
) -> None:
    used = {each.borehole.name for near in found for each in near}
    if not used:
        message = tr(
            "None of the {count} boreholes is used by any station. Check their positions and "
            "CRS, and the setting borehole_reach, or leave them out."
        )
        raise InputError(message.format(count=len(holes)))
    message = tr("Boreholes within reach of a station: {count} of {total}.")
    log.info(message.format(count=len(used), total=len(holes)))
    layers = (layer for hole in holes if hole.name in used for layer in hole.layers)
    report_unclassed(map(row_of, layers), log)
    for each in placed:
        hole = each.borehole
        if hole.name in used and "collar_suspect" in each.flags and hole.elevation is not None:
            message = tr(
                "Borehole {name}: its collar is at {stated:.2f} m, but the terrain there is at "
                "{found:.2f} m. Check its position and datum. Its stations cannot pass."
            )
            text = message.format(name=hole.name, stated=hole.elevation, found=each.collar)
            log.warn("collar", text)


def _report_outranked(logged: Sequence[Settings], log: Log) -> None:
    """Name the foundation's settings for the whole job, which stations with a log do not use."""
    distinct = {id(settings): settings for settings in logged}.values()
    names = [
        name
        for name in (f"foundation_{own}" for own in ("soil", "spt_n", "cohesion", "friction"))
        if any(name in s.given and s.source(name) not in ("line", "zone") for s in distinct)
    ]
    if names:
        message = tr(
            "Stations with a borehole take their ground from its log, and not from {names}. To "
            "change a logged layer, use the table of soil values or a zone."
        )
        log.warn("outranked", message.format(names=", ".join(names)))


def report_unclassed(rows: Iterable[Stratum], log: Log) -> None:
    """List the names that are no known soil, unless an undrained strength shows a clay."""
    names = [row.description or row.name for row in rows if row.type is None and row.friction != 0]
    if any(names):
        message = tr(
            "These layers cannot be classed by their names: {names}. Say what soil each is in the "
            "table of soil values, or the ground may count as assumed."
        )
        log.warn(
            "unclassed", message.format(names=listed(list(dict.fromkeys(filter(None, names)))))
        )
