"""Lay out a job's stations from its vector layers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..geodata.features import Log
from ..geodata.local_frames import Frame
from ..job import Job, VectorLayer
from .alignment import Alignment, Track, align
from .chainage import measure
from .chunks import Layout
from .design_levels import point_levels
from .station_settings import Attributes, Combiner, Conditions, read_lines, read_zones
from .stations import Stations, spaced
from .survey_placement import Placed, ground_of, place_surveys
from .water_side import water_sides
from .zones import locate_zones

#: The stations at which each flag is raised.
Raised = dict[str, np.ndarray]


def lay_out(job: Job, frame: Frame, log: Log) -> tuple[Layout, Track]:
    alignment = align(job.lines, frame, log)
    lines = read_lines(job, alignment.features, log)
    chainage = measure(job, alignment, np.array([line.start for line in lines]), frame, log)
    placed: Sequence[Placed | None]
    if job.surveys:
        stations, placed = place_surveys(job, alignment, chainage, frame, log)
    else:
        stations = spaced(alignment, job.settings["spacing"])
        placed = [None] * len(stations)

    raised: Raised = {"sharp_corner": _has_corner(alignment, stations)}
    if job.posts is not None:
        raised["chainage_fallback"] = ~chainage.from_posts[stations.part]
    distinct, which = _conditions(job, alignment, stations, lines, frame, raised, log)

    def setting(name: str) -> np.ndarray:
        return _objects([conditions.settings[name] for conditions in distinct])[which]

    def is_local(name: str) -> np.ndarray:
        return np.array([c.settings.source(name) in ("line", "zone") for c in distinct])[which]

    is_bad = np.array([conditions.is_bad for conditions in distinct])[which]
    on_left = setting("water_side") == "left"
    if job.water_layer is not None:
        is_open = ~is_local("water_side")
        parts = np.unique(stations.part[is_open])
        sides, is_certain = water_sides(job, job.water_layer, alignment, parts, frame, log)
        side = sides[stations.part]
        on_left = np.where(is_open & (side != 0), side > 0, on_left)
        is_bad |= is_open & (side == 0)
        raised["side_uncertain"] = is_open & ~is_certain[stations.part]
    else:
        is_preset = np.array([c.settings.source("water_side") == "preset" for c in distinct])
        raised["side_guessed"] = is_preset[which] & ~is_bad

    level = np.where(is_local("design_level"), setting("design_level"), np.nan).astype(float)
    if isinstance(job.level_layer, VectorLayer):
        is_pond = setting("standard") == "pond"
        from_points, is_carried = point_levels(
            job, job.level_layer, alignment, stations, on_left, is_pond, frame, log
        )
        raised["level_extrapolated"] = np.isnan(level) & np.isfinite(from_points) & is_carried
        level = np.where(np.isnan(level), from_points, level)

    point = alignment.track.at(stations.at)
    leftward = frame.leftward(point, alignment.forward(stations.at))
    places = np.column_stack([stations.start, stations.at, stations.end])
    conditions = _objects(distinct)[which]
    ground = [
        item and ground_of(item, is_left, shared.settings["survey_bank"], log)
        for item, is_left, shared in zip(placed, on_left.tolist(), conditions)
    ]
    layout = Layout(
        station_id=np.arange(len(stations)) + 1,
        run=stations.part,
        part=alignment.number[stations.part],
        places=places,
        chainages=chainage.at(places),
        point=point,
        landward=np.where(on_left[:, None], -leftward, leftward),
        water_on_left=on_left,
        level=level,
        is_bad=is_bad,
        conditions=conditions,
        flags=_flags(raised, len(stations)),
        ground=_objects(ground),
    )
    return layout, alignment.track


def _has_corner(alignment: Alignment, stations: Stations) -> np.ndarray:
    corners = alignment.track.corners
    return np.searchsorted(corners, stations.end, "right") > np.searchsorted(
        corners, stations.start
    )


def _conditions(
    job: Job,
    alignment: Alignment,
    stations: Stations,
    lines: list[Attributes],
    frame: Frame,
    raised: Raised,
    log: Log,
) -> tuple[list[Conditions], np.ndarray]:
    """The distinct conditions, and each station's index among them."""
    members: dict[int, tuple[int, ...]] = {}
    zones: dict[int, Attributes] = {}
    if job.zones is not None:
        members, hiding = locate_zones(job.zones, alignment, stations, frame, log)
        zones = read_zones(job.zones, {zone for found in members.values() for zone in found}, log)
        raised["zone_skipped"] = np.isin(np.arange(len(stations)), list(hiding))

    keys: dict[tuple[int, tuple[int, ...]], int] = {}
    which = [
        keys.setdefault((line, members.get(station, ())), len(keys))
        for station, line in enumerate(alignment.line[stations.part].tolist())
    ]
    combiner = Combiner(job, log)
    distinct = []
    for line, found in keys:
        log.check_cancelled()
        distinct.append(combiner.combine(lines[line], [zones[zone] for zone in found]))
    combiner.report_unused()
    return distinct, np.array(which)


def _flags(raised: Raised, count: int) -> np.ndarray:
    flags = _objects([()] * count)
    for flag, is_raised in raised.items():
        for station in np.flatnonzero(is_raised):
            flags[station] += (flag,)
    return flags


def _objects(items: Sequence[Any]) -> np.ndarray:
    """An array of the items themselves, which numpy would unpack if they were tuples."""
    array = np.empty(len(items), dtype=object)
    for index, item in enumerate(items):
        array[index] = item
    return array
