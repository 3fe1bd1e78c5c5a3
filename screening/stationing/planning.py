"""Lay out a job's stations from its vector layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..geodata.features import Log
from ..geodata.local_frames import Frame
from ..geodata.rasters import Sampler
from ..i18n import tr
from ..job import Job, VectorLayer
from . import flow
from .alignment import Alignment, Track, align
from .by_chainage import unsure_stations
from .chainage import Chainage, measure
from .chunks import Layout
from .design_levels import listed_flow, listed_levels, mapped_flow, mapped_levels
from .level_points import LevelPoints, read_levels
from .near_logs import near_logs, report_unclassed
from .placed_corrections import by_station, cut_at_corrections, place_corrections
from .side_conflicts import Chains, chains_of
from .sides import SideFinder, Sides
from .station_settings import Attributes, Combiner, StationSettings, read_lines, read_zones
from .stations import Stations, spaced
from .survey_placement import Placed, ground_of, place_surveys
from .zones import has_lost_zone, locate_zones, zone_areas

#: The stations at which each flag is raised.
Raised = dict[str, np.ndarray]
_BANKS = np.array([None, "left", "right"])


def lay_out(job: Job, frame: Frame, log: Log, dem: Sampler | None = None) -> tuple[Layout, Track]:
    """``dem`` is read only at the boreholes, to check their collars."""
    alignment = align(job.lines, frame, log)
    lines = read_lines(job, alignment.features, log)
    chainage = measure(job, alignment, np.array([line.start for line in lines]), frame, log)
    spans, is_lost = place_corrections(job.corrections, alignment, frame, log)
    placed: Sequence[Placed | None]
    if job.surveys:
        stations, placed = place_surveys(job, alignment, chainage, frame, log)
    else:
        stations = cut_at_corrections(spaced(alignment, job.settings["spacing"]), spans)
        placed = [None] * len(stations)

    raised: Raised = {"sharp_corner": _has_corner(alignment, stations)}
    raised["correction_dropped"] = np.full(len(stations), is_lost)
    if job.posts is not None:
        raised["chainage_fallback"] = ~chainage.from_posts[stations.part]
    settings = _conditions(job, alignment, stations, lines, frame, raised, log)
    points = None
    if isinstance(job.level_layer, VectorLayer):
        points = read_levels(job, job.level_layer, alignment, chainage, frame, log)
    plan = _Plan(job, alignment, chainage, stations, placed, settings, points, log)

    chains = chains_of(alignment, np.bincount(stations.part, settings["standard"] == "pond") > 0)
    finder = SideFinder(job, alignment, stations, settings, chains, frame, log)
    sides = finder.find(*plan.flows(chains))
    raised.update(sides.raised, chainage_unsure=plan.unsure_chainage(lines, sides))
    level = plan.levels(sides, raised)

    point = alignment.track.at(stations.at)
    leftward = frame.leftward(point, alignment.forward(stations.at))
    landward = np.where(sides.on_left[:, None], -leftward, leftward)
    marks = by_station(spans, stations, point, landward, frame)
    bank = _BANKS[sides.bank]
    ground = [
        item and ground_of(item, is_left, said, log, known, is_stated)
        for item, is_left, said, known, is_stated in zip(
            placed, sides.on_left.tolist(), settings["survey_bank"], bank, sides.is_stated.tolist()
        )
    ]
    layout = Layout(
        station_id=np.arange(len(stations)) + 1,
        run=stations.part,
        part=alignment.number[stations.part],
        places=plan.places,
        chainages=chainage.at(plan.places),
        point=point,
        landward=landward,
        water_on_left=sides.on_left,
        level=level,
        is_bad=settings.each("is_bad") | sides.is_unknown,
        conditions=_objects(settings.distinct)[settings.which],
        flags=_flags(raised, len(stations)),
        ground=_objects(ground),
        bank=bank,
        corrections=_objects(marks) if spans else None,
    )
    report_unclassed((row for each in settings.distinct for row in each.strata), log)
    if job.boreholes:
        holes = near_logs(job.boreholes, alignment, chains.number, layout, frame, dem, log)
        layout = replace(layout, holes=_objects(holes))
    return layout, alignment.track


@dataclass(frozen=True, eq=False)
class _Plan:
    """The stations and what has been read for them. Every method answers by station."""

    job: Job
    alignment: Alignment
    chainage: Chainage
    stations: Stations
    placed: Sequence[Placed | None]
    settings: StationSettings
    points: LevelPoints | None
    log: Log

    @property
    def places(self) -> np.ndarray:
        return np.column_stack([self.stations.start, self.stations.at, self.stations.end])

    def flows(self, chains: Chains) -> tuple[np.ndarray, np.ndarray]:
        """The flow that posts and levels show, and that on which sections go by chainage."""
        part, implied = self.stations.part, self._implied_flow()
        shown = [
            implied * self.chainage.from_posts[part],
            flow.by_steps(chains, self.stations, self._own_levels())[part],
        ]
        if self.points is not None and self.points.chainages is not None:
            shown.append(-implied * listed_flow(self.points, self.settings.each("line_id")))
        elif self.points is not None:
            distance = self.job.settings["point_distance"]
            shown.append(mapped_flow(self.points, self.alignment, distance)[part])
        return flow.agreed(*shown), implied * np.isin(part, part[self._is_surveyed_by_chainage()])

    def unsure_chainage(self, lines: list[Attributes], sides: Sides) -> np.ndarray:
        """Where a section or level goes by a chainage that is in doubt."""
        job, part = self.job, self.stations.part
        is_placed = self._is_surveyed_by_chainage()
        values = [item.chainage for item in job.surveys if item.chainage is not None]
        if self.points is not None and self.points.chainages is not None:
            values += self.points.chainages.tolist()
            is_placed |= np.isnan(self._own_levels())
        if not is_placed.any():
            return is_placed
        has_start = [bool(job.chainage_field) and "chainage_fallback" not in a.flags for a in lines]
        is_counted = ~(self.chainage.from_posts | np.array(has_start)[self.alignment.line])[part]
        # A line that is drawn downstream cannot count up with the river's kilometres.
        spans_river = [bool(item and item.survey.runs == "bank_to_bank") for item in self.placed]
        is_counted |= np.array(spans_river) & (sides.flow * self._implied_flow() < 0)
        arguments = (self.alignment, self.chainage, self.stations, is_placed, is_counted, self.log)
        return unsure_stations(job, np.array(values), *arguments) | self._runs_uphill(sides)

    def _runs_uphill(self, sides: Sides) -> np.ndarray:
        """Where a table's levels would rise downstream, its chainage must run the other way."""
        if self.points is None or self.points.chainages is None:
            return np.zeros(len(self.stations), dtype=bool)
        falling = -self._implied_flow() * listed_flow(self.points, self.settings.each("line_id"))
        is_uphill = (falling * sides.flow < 0) & np.isnan(self._own_levels())
        if is_uphill.any():
            message = tr(
                "Placed by chainage, the levels of {count} stations rise downstream, so they "
                "cannot pass. Give kilometre posts, or draw the line the way its chainage rises."
            )
            self.log.warn("chainage", message.format(count=is_uphill.sum()))
        return np.asarray(is_uphill)

    def levels(self, sides: Sides, raised: Raised) -> np.ndarray:
        """From a zone or line, or else from the points or table. NaN where neither gives one."""
        own, points, settings = self._own_levels(), self.points, self.settings
        if points is None:
            return own
        is_coast = bool((settings["standard"] == "coast").any())
        if points.chainages is not None:
            places, names = self.chainage.at(self.places), settings.each("line_id")
            found = listed_levels(points, places, names, self.log, is_coast)
        else:
            is_pond, distance = settings["standard"] == "pond", self.job.settings["point_distance"]
            arguments = (self.alignment, self.stations, sides.on_left, is_pond, distance, self.log)
            found = mapped_levels(points, *arguments, is_coast)
        is_open, is_found = np.isnan(own), np.isfinite(found.level)
        may_be_higher = np.where(is_found, found.level, -np.inf) < points.unplaced
        raised["level_extrapolated"] = is_open & is_found & found.is_carried
        raised["level_dropped"] = is_open & (found.is_dropped | may_be_higher)
        return np.where(is_open, found.level, own)

    def _own_levels(self) -> np.ndarray:
        is_own = self.settings.is_local("design_level")
        return np.where(is_own, self.settings["design_level"], np.nan).astype(float)

    def _implied_flow(self) -> np.ndarray:
        return flow.by_chainage(self.alignment, self.chainage)[self.stations.part]

    def _is_surveyed_by_chainage(self) -> np.ndarray:
        return np.array([bool(item and item.survey.points is None) for item in self.placed])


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
) -> StationSettings:
    members: dict[int, tuple[int, ...]] = {}
    zones: dict[int, Attributes] = {}
    if job.zones is not None:
        areas = zone_areas(job.zones, frame, log)
        members, hiding = locate_zones(job.zones, alignment, stations, frame, log, areas)
        if has_lost_zone(job.zones, areas) or (areas and not members and not hiding):
            message = tr(
                "Some zones of “{layer}” found no place, so no station can pass. Correct their "
                "shapes and the layer's CRS, or leave them out."
            )
            log.warn("zone_dropped", message.format(layer=job.zones.name))
            raised["zone_dropped"] = np.ones(len(stations), dtype=bool)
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
    return StationSettings(distinct, np.array(which))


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
