"""Where the next boreholes would replace assumed ground along the most length."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import Point

from ..checks.assumed_ground import MATTERS_DEPTH, MATTERS_HEIGHTS, ground_flags
from ..checks.declaration import group_of
from ..errors import SILENT, Cancelled, Feedback
from ..flags import ASSUMED_GROUND
from ..result import Result
from ..schema import Row, codes
from ..section import Section
from ..standards import station_of
from ..styling.map_classes import HOLDS, standing
from .reaches import adjoining, kind_of, length_of

#: Groups of checks whose failure other soils might clear. No borehole raises a low crest.
SOIL_GROUPS = frozenset({"body", "seepage", "slip_land", "slip_water", "settled_crest"})

#: The share of a hole's reach that is counted on, since it will not be drilled exactly in place.
USABLE_REACH = 0.98

#: The flags that say what is wrong with a hole, and that drilling it again would clear.
_FAULTS = ("log_too_short", "log_starts_low", "collar_suspect", "assumed_soils")


@dataclass(frozen=True)
class _Need:
    """A station's want of a log. It may have a doubtful ``hole``, ``along`` the line from it."""

    reach: float
    hole: str = ""
    along: float = 0.0
    faults: tuple[str, ...] = ()


def awaits_ground(row: Row) -> bool:
    """Whether a station's ground is assumed, and knowing it could change the verdict."""
    if standing(row) == HOLDS:
        return True
    if ASSUMED_GROUND not in codes(row["flags"]) or kind_of(row, None) == "survey":
        return False
    return all(group_of(code.partition(":")[0]) in SOIL_GROUPS for code in codes(row["fails"]))


def next_boreholes(rows: Sequence[Row], result: Result, feedback: Feedback = SILENT) -> list[Row]:
    """The rows of ``next_boreholes``, from those of ``segments``. No length is counted twice.

    The longest comes first, and of equal lengths the one with the weakest station.
    """
    waiting = {row["station_id"] for row in rows if awaits_ground(row)}
    needs, points = {}, {}
    for section in result.sections() if waiting else ():
        if feedback.is_cancelled():
            raise Cancelled
        points[section.station_id] = section.point
        if section.station_id in waiting and (need := _need(section)):
            needs[section.station_id] = need
    holes = [hole for line in adjoining(rows) for hole in _of_line(line, needs)]
    holes.sort(key=lambda hole: (-round(hole["settles"], -1), hole["fs_ratio"] or math.inf))
    return [
        {**hole, "order": order, "geometry": Point(points[hole["station_id"]])}
        for order, hole in enumerate(holes, 1)
    ]


def _of_line(line: list[Row], by_station: Mapping[int, _Need]) -> Iterator[Row]:
    numbers = (row["station_id"] for row in line)
    needs = {index: by_station[n] for index, n in enumerate(numbers) if n in by_station}
    if not needs:
        return
    lengths = np.array([row["length"] or 0.0 for row in line])
    shares = [(row["chainage"] - row["start"]) / (row["end"] - row["start"] or 1) for row in line]
    at = np.cumsum(lengths) - lengths * (1 - np.clip(shares, 0, 1))
    # A hole is of use only where there is a crest to drill from.
    places = np.flatnonzero([row["status"] == "ok" for row in line])

    by_hole: dict[str, list[int]] = {}
    for index, need in needs.items():
        by_hole.setdefault(need.hole, []).append(index)
    bare = np.array(by_hole.pop("", []), dtype=int)
    reaches = USABLE_REACH * np.array([needs[index].reach for index in bare.tolist()])
    for place, served in _covering(at[places], at[bare], reaches, lengths[bare]):
        yield _row(line[places[place]], [line[index] for index in bare[served]])
    # A doubtful log counts until another takes its place, however near a good one is.
    for name, members in by_hole.items():
        spot = np.median([at[index] + needs[index].along for index in members])
        row = _row(line[places[np.abs(at[places] - spot).argmin()]], [line[i] for i in members])
        faults = dict.fromkeys(fault for index in members for fault in needs[index].faults)
        yield {**row, "replaces": name, "reason": ",".join(faults) or None}


def _need(section: Section) -> _Need | None:
    """None where the soil only wants a name that can be classed."""
    reach = section.settings["borehole_reach"]
    station = station_of(section) if section.logs else None
    if station is None:
        return _Need(reach)
    flagged = ((each, ground_flags(each)) for each in station.readings())
    doubtful = next((pair for pair in flagged if ASSUMED_GROUND in pair[1]), None)
    # Failing that, it was a slip that went below the end of the hole.
    reading, flags = doubtful or (station, ["log_too_short"])
    if "unclassed_soil" in flags:
        return None
    log = section.logs[reading.log_used]
    return _Need(reach, log.borehole.name, log.along, tuple(f for f in _FAULTS if f in flags))


def _covering(
    places: np.ndarray, stations: np.ndarray, reaches: np.ndarray, lengths: np.ndarray
) -> Iterator[tuple[int, np.ndarray]]:
    """The place that reaches the most length still open, and its stations, until none is left.

    Of equal lengths the first is taken, so that holes fall in step along a line and leave no
    slivers between them. Each then moves to the middle of its stations.
    """
    first = np.searchsorted(places, stations - reaches)
    last = np.searchsorted(places, stations + reaches, "right")
    left, size = np.flatnonzero(first < last), len(places) + 1
    while len(left):
        gained, lost = (np.bincount(ends[left], lengths[left], size) for ends in (first, last))
        totals = np.cumsum(gained - lost) + 1e-3
        best = int(np.argmax(totals >= 0.999 * totals.max()))
        is_served = (first[left] <= best) & (best < last[left])
        served, left = left[is_served], left[~is_served]
        if not len(served):
            return
        choices = np.arange(first[served].max(), last[served].min())
        middle = (stations[served[0]] + stations[served[-1]]) / 2
        yield int(choices[np.abs(places[choices] - middle).argmin()]), served


def _row(place: Row, served: Sequence[Row]) -> Row:
    ends = [row[end] for row in served for end in ("start", "end")]
    toes = (place[name] for name in ("land_toe_level", "water_toe_level"))
    crest = place["crest_level"] or 0.0
    height = max((crest - toe for toe in toes if toe is not None), default=0.0)
    ratios = (row["fs_ratio"] for row in served if row["fs_ratio"] is not None)
    return {
        **{name: place[name] for name in ("station_id", "line_id", "bank", "chainage")},
        "depth": math.ceil(round(height + max(MATTERS_HEIGHTS * height, MATTERS_DEPTH), 1)),
        "settles": length_of(served),
        "failing_length": length_of([row for row in served if row["verdict"] == "fail"]),
        "start": min(ends),
        "end": max(ends),
        "fs_ratio": min(ratios, default=None),
    }
