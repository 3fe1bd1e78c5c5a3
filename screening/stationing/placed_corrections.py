"""Where corrections lie along the lines. Each gets stations of its own, whatever the spacing."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..geodata.correction_lines import POINT_REACH, STEP, Drawn, crossing, read_corrections
from ..geodata.features import Log
from ..geodata.local_frames import Frame
from ..i18n import tr
from ..job import VectorLayer
from ..section import Section
from ..vocabulary import term
from .alignment import Alignment
from .line_points import ON_THE_LINE, points_beside
from .stations import Stations

#: In m: a toe may lie this far from its centreline, and a correction that lies beyond the second
#: distance from every line belongs to another levee.
FARTHEST_TOE, ANOTHER_LEVEE = 150.0, 500.0

#: The end of a correction is known along the line to this many metres, and this share of its
#: distance from the line. No segment is cut finer.
SLACK, SLACK_SHARE = 1.0, 0.2


@dataclass(frozen=True, eq=False)
class Span:
    """A correction's stretch of one part, on the alignment's distance axis."""

    drawn: Drawn
    part: int
    start: float
    end: float
    #: Its greatest distance from the line, in m.
    aside: float = 0.0

    @property
    def slack(self) -> float:
        is_exclusion = self.drawn.correction.kind == "exclude"
        return SLACK if is_exclusion else SLACK + SLACK_SHARE * self.aside


def place_corrections(
    layer: VectorLayer | None, alignment: Alignment, frame: Frame, log: Log
) -> tuple[list[Span], bool]:
    """Each on its nearest line, and whether any is lost: it might then belong anywhere."""
    if layer is None:
        return [], False
    drawn = read_corrections(layer, frame)
    message = tr("Corrections in “{layer}”: {count}.")
    log.info(message.format(layer=layer.name, count=len(layer.features)))
    points = np.vstack([np.empty((0, 3)), *(each.earth for each in drawn)])
    parts, at, away = _nearest(alignment, points)
    spans: list[Span] = []
    first, is_lost = 0, False
    for each in drawn:
        own = slice(first, first + len(each.earth))
        found = list(_spans(each, alignment, parts[own], at[own], away[own]))
        if not found:
            correction = each.faulty("off_the_levee").correction
            message = tr("“{layer}”, feature {id} is not used: {fault}.")
            text = message.format(layer=layer.name, id=correction.id, fault=term(correction.fault))
            log.warn("correction", text)
        spans, first, is_lost = spans + found, own.stop, is_lost or not len(each.earth)
    if is_lost := is_lost or bool(drawn and not spans):
        message = tr(
            "Some corrections of “{layer}” found no place, so no station can pass. Correct their "
            "shapes and the layer's CRS, or leave them out."
        )
        log.warn("correction_dropped", message.format(layer=layer.name))
    return spans, is_lost


def _nearest(alignment: Alignment, points: np.ndarray) -> tuple[np.ndarray, ...]:
    """For each point: the nearest part, the place along it, and the distance from it."""
    parts, at, away = np.full(len(points), -1), np.zeros(len(points)), np.full(len(points), np.inf)
    every = np.arange(len(alignment.low))
    for part, found in points_beside(alignment, points, every, ANOTHER_LEVEE):
        inside = np.clip(found.at, alignment.low[part], alignment.high[part])
        distance = np.hypot(found.left, found.at - inside)
        is_nearer = distance < away[found.index]
        index = found.index[is_nearer]
        parts[index], at[index], away[index] = part, inside[is_nearer], distance[is_nearer]
    return parts, at, away


def _spans(
    drawn: Drawn, alignment: Alignment, parts: np.ndarray, at: np.ndarray, away: np.ndarray
) -> Iterator[Span]:
    """One for each unbroken run of its points along a part."""
    if not np.isfinite(away).any():
        return
    is_exclusion = drawn.correction.kind == "exclude"
    near = np.flatnonzero(away <= (ON_THE_LINE if is_exclusion else FARTHEST_TOE))
    if not len(near):
        best = away.argmin()
        yield Span(drawn.faulty("off_the_levee"), int(parts[best]), at[best], at[best])
        return
    # The gap between parts on the distance axis makes a step too.
    runs = np.split(near, np.flatnonzero(np.abs(np.diff(at[near])) > ON_THE_LINE) + 1)
    longest = max(runs, key=lambda run: (np.ptp(at[run]), len(run)))
    for run in runs:
        part, start, end = int(parts[run[0]]), at[run].min(), at[run].max()
        low, high = alignment.low[part], alignment.high[part]
        span = Span(drawn, part, start, end, float(away[run].max()))
        if end - start <= span.slack and run is not longest:
            continue
        if len(drawn.earth) == 1 or (is_exclusion and end - start <= 2 * SLACK):
            start, end = max(start - POINT_REACH, low), min(end + POINT_REACH, high)
        if len(runs) > 1:
            start, end = low if start < low + STEP else start, high if end > high - STEP else end
        yield replace(span, start=start, end=end)


def cut_at_corrections(stations: Stations, spans: list[Span]) -> Stations:
    """Cut segments where a correction begins and ends, and give each new piece a station.

    No verdict then stands for an excluded stretch, and no correction falls between two sections.
    """
    cuts: dict[int, list[float]] = {}
    for span in (span for span in spans if not span.drawn.correction.fault):
        slack = min(span.slack, max((span.end - span.start) / 3, SLACK))
        for place in (span.start, span.end):
            row = int(stations.holding(np.array(place)))
            taken = [stations.start[row], stations.end[row], *cuts.get(row, ())]
            if np.abs(np.subtract(taken, place)).min() > slack:
                cuts.setdefault(row, []).append(place)
    counts = np.ones(len(stations), dtype=int)
    counts[list(cuts)] += np.array([len(places) for places in cuts.values()], dtype=int)
    part, at, start, end = (
        np.repeat(values, counts)
        for values in (stations.part, stations.at, stations.start, stations.end)
    )
    firsts = np.cumsum(counts) - counts
    for row, places in cuts.items():
        own, old = slice(firsts[row], firsts[row] + counts[row]), stations.at[row]
        edges = np.sort([stations.start[row], *places, stations.end[row]])
        start[own], end[own], at[own] = edges[:-1], edges[1:], (edges[:-1] + edges[1:]) / 2
        # The station stays where it was, unless that is on a cut.
        if np.abs(np.subtract(places, old)).min() > SLACK:
            at[firsts[row] + np.searchsorted(edges[1:-1], old)] = old
    return Stations(part, at, start, end)


def by_station(
    spans: list[Span], stations: Stations, points: np.ndarray, landward: np.ndarray, frame: Frame
) -> list[tuple[Drawn, ...]]:
    """For each station, the corrections that may apply. Every one reaches at least one station."""
    found: list[tuple[Drawn, ...]] = [()] * len(stations)
    is_placed: dict[Drawn, bool] = {}
    for span in spans:
        drawn, middle, half = span.drawn, (span.start + span.end) / 2, (span.end - span.start) / 2
        if drawn.correction.fault or drawn.correction.kind == "exclude":
            around = stations.around(middle, max(half - SLACK, 0.0))
            bare = replace(drawn, earth=np.empty((0, 3)))
            rows = dict.fromkeys(range(around.start, around.stop), bare)
        else:
            around, rows = stations.around(middle, half + span.aside), {}
            for row in range(around.start, around.stop):
                own = _near(drawn, span, frame.earth(points[[row]])[0], stations, row)
                section = Section(point=tuple(points[row]), landward=tuple(landward[row]))
                if crossing(section, own.earth, frame) is not None:
                    rows[row] = own
        is_placed[drawn] = is_placed.get(drawn, False) or bool(rows)
        for row, each in rows.items():
            found[row] += (each,)
    for span in spans:
        if not is_placed[span.drawn]:
            row = int(stations.holding(np.array((span.start + span.end) / 2)))
            found[row] += (span.drawn.faulty("not_crossed"),)
    return found


def _near(drawn: Drawn, span: Span, place: np.ndarray, stations: Stations, row: int) -> Drawn:
    """As much of a long line as a station may need, wherever in its segment it is cut."""
    reach = 1.5 * span.aside + stations.end[row] - stations.start[row] + POINT_REACH
    near = np.flatnonzero(np.linalg.norm(drawn.earth - place, axis=1) <= reach)
    kept = slice(max(near[0] - 1, 0), near[-1] + 2) if len(near) else slice(0)
    return replace(drawn, earth=drawn.earth[kept])
