"""The overview maps, the strip maps and the longitudinal profiles."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...screening.drawing.axes import Key, draw_keys, keys_height
from ...screening.drawing.canvas import Box, Drawing, Pen
from ...screening.drawing.ground_profile import read_subsoil
from ...screening.drawing.long_profile import draw_profile
from ...screening.drawing.notation import chainage_label
from ...screening.drawing.text import number, shorten
from ...screening.i18n import tr
from ...screening.schema import Row
from ...screening.styling.map_classes import (
    PL_CAPTION,
    PL_CLASSES,
    PL_TITLE,
    PL_UNKNOWN,
    SAFETY_FACTOR,
    SCHEMES,
    SEEPAGE,
    Scheme,
)
from ...screening.styling.result_styles import PL_STYLE
from ..painting import measure
from .borehole_pages import hole_keys
from .map_layers import FOOTPRINT_EDGE, FOOTPRINT_FILL
from .map_marks import SITE_PEN, class_key, overview_marks, scheme_keys, strip_marks
from .page_flow import BODY, Flow, Label, Picture
from .projection import CLEARANCE, MapView, Planes, heading, least_scale, view_of
from .report_data import (
    Findings,
    chainages,
    length_of,
    line_name,
    metres,
    rising_points,
    runs_of,
    worst_reaches,
)

#: The report has at most this many strip maps, and pages of profiles.
MOST_STRIPS, MOST_PROFILES = 60, 20

#: The first of each that shows everything within those numbers is used, or else the last.
STRIP_SCALES = (2500, 5000, 10_000, 25_000)
PROFILE_SCALES = (10_000, 20_000, 50_000)

_CAPTION = 6.0

#: Stations on each side of a site in its location map.
_NEIGHBOURS = 2


def add_overviews(flow: Flow, findings: Findings, planes: Planes) -> None:
    points = np.vstack([row["points"][[0, -1]] for row in findings.stations])
    marks, holes = None, hole_keys(findings)
    for style, scheme in enumerate(SCHEMES):
        if scheme is SEEPAGE and all(row[scheme.column] is None for row in findings.stations):
            continue
        title = tr(scheme.title)
        flow.page(tr("Overview: {subject}").format(subject=title[0].lower() + title[1:]))
        if marks is None:
            # One size for all, so that they can be laid over each other.
            legends = (_legend(flow, findings, each, *holes) for each in SCHEMES)
            bottom = flow.bottom - max(legend.height for legend in legends) - 2
            box = (flow.left, flow.y + _CAPTION, flow.left + flow.width, bottom)
            view = view_of(planes, points, box, along=False)
            marks = overview_marks(view, findings)
        _add_map(flow, replace(view, style=style), tr(scheme.caption), marks)
        flow.picture(_legend(flow, findings, scheme, *holes), tr("Legend"))
    if marks is not None and findings.result.has_pl:
        flow.page(tr("Overview: {subject}").format(subject=tr(PL_TITLE)))
        _add_map(flow, replace(view, style=PL_STYLE), tr(PL_CAPTION), marks)
        flow.picture(_legend(flow, findings, None, *holes), tr("Legend"))


def add_strips(flow: Flow, findings: Findings, planes: Planes) -> str:
    """Returns what was left out, if anything was."""
    stretches = runs_of(findings.stations, "line_id", "part")
    flow.page(tr("Strip maps"))
    keys = [
        Key(tr("{label}, written on the water side").format(label=chainage_label(True)), (Pen(),))
    ]
    if "footprints" in findings.result.layers():
        keys.append(Key(tr("Extra land"), (Pen(FOOTPRINT_EDGE),), FOOTPRINT_FILL))
    legend = _legend(flow, findings, SAFETY_FACTOR, *keys, *hole_keys(findings))
    room = flow.room - legend.height - 0.1
    count = 3 if flow.paper_height > flow.paper_width else 2
    height = room / count - _CAPTION - 2
    frame = (0.0, 0.0, flow.width, height)
    # Bends leave part of most strips unused.
    scale = _scale(stretches, STRIP_SCALES, 0.75 * (flow.width - 2 * CLEARANCE), MOST_STRIPS)
    wholes = worst_reaches(stretches, MOST_STRIPS)
    strips = [strip for rows in wholes for strip in _cut(rows, planes, frame, scale)]
    strips = worst_reaches(strips, MOST_STRIPS)
    whole_sizes = {rows[0]["station_id"]: len(rows) for rows in wholes}
    for index, rows in enumerate(strips):
        if index and index % count == 0:
            flow.page(tr("Strip maps"))
        is_last = index == len(strips) - 1
        is_alone = is_last and index % count == 0
        top = flow.y + _CAPTION
        box = (flow.left, top, flow.left + flow.width, top + height + is_alone * room / count)
        is_whole = whole_sizes.get(rows[0]["station_id"]) == len(rows)
        view = view_of(planes, rising_points(rows), box, along=True, scale=0 if is_whole else scale)
        _add_map(flow, view, _reach_name(flow, rows), strip_marks(view, rows, findings))
        if index % count == count - 1 or is_last:
            flow.picture(legend, tr("Legend"))
    text = tr("The strip maps show the {count} worst reaches, and leave out {length}.")
    return _left_out(text, findings, strips)


def add_location(flow: Flow, findings: Findings, planes: Planes, site: Row, height: float) -> None:
    """A small strip map of a site and of the line to each side of it."""
    first, last = site["first_station"] - _NEIGHBOURS, site["last_station"] + _NEIGHBOURS
    rows = [
        row
        for row in findings.stations
        if first <= row["station_id"] <= last and row["line_id"] == site["line_id"]
    ]
    height = max(height, 2 * CLEARANCE + 10)
    flow.need(height + _CAPTION)
    box = (flow.left, flow.y + _CAPTION, flow.left + flow.width, flow.y + _CAPTION + height)
    view = view_of(planes, rising_points(rows), box, along=True)
    _add_map(flow, view, tr("Location"), strip_marks(view, rows, findings))


def add_profiles(flow: Flow, findings: Findings) -> str:
    """Returns what was left out, if anything was."""
    lines = [
        rows
        for rows in runs_of(findings.stations, "line_id")
        if any(row["crest_level"] is not None for row in rows)
    ]
    width = flow.paper_width - 40
    reach = width * _scale(lines, PROFILE_SCALES, width, MOST_PROFILES) / 1000
    pieces = [
        rows[start : start + size]
        for rows in lines
        for size in [math.ceil(len(rows) / max(math.ceil(length_of(rows) / reach), 1))]
        for start in range(0, len(rows), size)
    ]
    pieces = worst_reaches(pieces, MOST_PROFILES)
    for rows in pieces:
        flow.page(tr("Longitudinal profiles"))
        flow.text(_reach_name(flow, rows), bold=True, gap=1.0)
        legend = _legend(flow, findings, SAFETY_FACTOR)
        sites = [
            (share[0]["start"], share[-1]["end"], str(site["rank"]))
            for site, share in findings.sites_on(rows)
        ]
        height, subsoil = (
            min(flow.room - legend.height - 1.1, flow.width),
            read_subsoil(findings.result, rows),
        )
        profile = draw_profile(rows, flow.width, height, measure, sites, subsoil=subsoil)
        flow.picture(profile.drawing, tr("Longitudinal profiles"), gap=1.0)
        flow.picture(legend, tr("Legend"))
    if len(pieces) < MOST_PROFILES:
        text = tr("Lines on which no levee was found have no profile. That leaves out {length}.")
    else:
        text = tr("The profiles show the {count} worst reaches, and leave out {length}.")
    return _left_out(text, findings, pieces)


def _scale(lines: list[list[Row]], scales: tuple[int, ...], width: float, most: int) -> int:
    """Many short lines need many frames at any scale, so they do not make it smaller."""
    lengths = np.array([length_of(rows) for rows in lines])

    def frames(scale: int) -> float:
        return float(np.ceil(lengths / (width * scale / 1000)).sum())

    return next(scale for scale in scales if frames(scale) <= max(most, frames(scales[-1])))


def _cut(rows: list[Row], planes: Planes, frame: Box, scale: int) -> list[list[Row]]:
    """Divide a stretch into strips that fit the frame, as few and then as even as can be."""
    ends = np.array([*(row["points"][0] for row in rows), rows[-1]["points"][-1]])
    points = planes.around(ends).metres(ends)

    def divided(most: int) -> list[list[Row]]:
        starts = [0]
        for index in range(1, len(rows)):
            line = points[starts[-1] : index + 2]
            if len(line) > most + 1 or least_scale(line, frame, heading(line)) > scale:
                starts.append(index)
        return [rows[start:end] for start, end in zip(starts, [*starts[1:], len(rows)])]

    fewest = divided(len(rows))
    even = divided(math.ceil(len(rows) / len(fewest)))
    return even if len(even) == len(fewest) else fewest


def _left_out(text: str, findings: Findings, shown: list[list[Row]]) -> str:
    if sum(map(len, shown)) == len(findings.stations):
        return ""
    seen = {row["station_id"] for rows in shown for row in rows}
    rest = [row for row in findings.stations if row["station_id"] not in seen]
    text = text.format(count=len(shown), length=metres(length_of(rest)))
    if failing := length_of(row for row in rest if row["verdict"] == "fail"):
        return tr("{omission} Of that, {length} fails.").format(
            omission=text, length=metres(failing)
        )
    return text


def _reach_name(flow: Flow, rows: list[Row]) -> str:
    name = shorten(line_name(rows[0]), 0.55 * flow.width, BODY, measure, True)
    return tr("{line}, {chainages}").format(line=name, chainages=chainages(rows))


def _legend(flow: Flow, findings: Findings, scheme: Scheme | None, *more: Key) -> Drawing:
    """Of a scheme, or else of the map of PL."""
    keys = scheme_keys(scheme) if scheme else [*map(class_key, (*PL_CLASSES, PL_UNKNOWN))]
    label = tr("Site, by rank") if findings.site_count else tr("Listed station")
    keys += [Key(label, (SITE_PEN,), "#ffffff", "1"), *more]
    drawing = flow.canvas(0.0)
    drawing.height = keys_height(drawing, keys, flow.width)
    draw_keys(drawing, keys, 0.0, 0.0, flow.width)
    return drawing


def _add_map(flow: Flow, view: MapView, caption: str, marks: Drawing) -> None:
    text = tr("{caption} (1:{scale})").format(caption=caption, scale=number(view.scale, 0))
    caption_box = (flow.left, flow.y, flow.left + flow.width, view.box[1])
    flow.add(Label(caption_box, (shorten(text, flow.width - 2, BODY, measure, True),), bold=True))
    flow.add(view)
    flow.add(Picture(*view.box[:2], marks, tr("Chainages and site labels")))
    flow.y = view.box[3] + 2
