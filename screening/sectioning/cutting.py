"""From a job to sections: ``plan`` reads the vector layers, and ``cut`` the rasters."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..corrected import corrected
from ..errors import SILENT, Feedback, InputError
from ..flags import TERMS as FLAG_TERMS
from ..geodata.correction_lines import corrections_at
from ..geodata.features import Log
from ..geodata.ground_profiles import Profile, cut_profiles, interpret_survey, trimmed
from ..geodata.local_frames import Frame, require_crs
from ..geodata.rasters import Sampler, cell_size
from ..i18n import mark, tr
from ..job import Job, VectorLayer
from ..parameters.parsing import parse_value
from ..section import Section
from ..stationing.chunks import Chunk, Layout, divide
from ..stationing.design_levels import is_suspect, raster_levels
from ..stationing.planning import lay_out
from .anomalies import anomaly_flags, has_spike, is_toe_hidden, neighbour_count
from .dem_doubts import warn_of_doubts, with_dem_doubts
from .highest_section import find_higher
from .low_crest import with_crest_between
from .section_logs import with_logs

__all__ = ["Chunk", "cut", "plan", "result_crs"]

TERMS = {
    "no_data": mark("No terrain data"),
    "no_levee": mark("No levee found"),
    "no_level": mark("No design level"),
    "bad_value": mark("Invalid attribute"),
    **FLAG_TERMS,
}

#: Before the run, this many stations are cut to warn early of a wrong level or DEM.
PROBES = 16


def result_crs(job: Job) -> str:
    """Results are in the CRS of the lines."""
    return require_crs(job.lines)


def plan(job: Job, feedback: Feedback = SILENT) -> list[Chunk]:
    """Validate a job, lay out its stations and divide them into chunks."""
    for name, (value, _) in job.settings.given.items():
        parse_value(name, value, "")
    frame, log = Frame(job.projections, job.lines), Log(feedback)
    dem, _ = _samplers(job, frame)
    if job.surveys and job.dem is not None:
        message = tr("Surveyed sections were given, so “{layer}” is not read.")
        log.warn("dem", message.format(layer=job.dem.name))
    layout, track = lay_out(job, frame, log, dem)
    if dem is None and not job.surveys and not _walls(layout).any():
        raise InputError(tr("There is no terrain. Give a DEM, or surveyed sections."))
    _probe(job, layout, frame, log)
    message = tr("Stations: {count}, on {length:.2f} km of line.")
    length = (layout.places[:, 2] - layout.places[:, 0]).sum() / 1000
    log.info(message.format(count=len(layout), length=length))
    return divide(layout, track, _neighbours(job))


def cut(job: Job, chunk: Chunk) -> list[Section]:
    """The sections of one chunk, in order of station."""
    frame = Frame(job.projections, job.lines)
    dem, water = _samplers(job, frame)
    layout, own = chunk.layout, range(chunk.first, chunk.first + chunk.count)
    profiles = _profiles(job, layout, dem)
    flags = {row: _against_neighbours(job, layout, profiles, row) for row in own}
    if dem is not None:
        for rows in _pond_runs(layout, own):
            tallest = int(max(rows, key=lambda row: profiles[row].height))
            higher = find_higher(layout, rows, profiles[tallest], chunk.track, frame, dem, job)
            if higher is not None:
                tallest, layout = higher.row, higher.layout
                profiles[tallest], flags[tallest] = higher.profile, ()
            if profiles[tallest].shape is not None:
                flags[tallest] += ("highest_section",)
    kept = slice(own.start, own.stop)
    sections = _sections(job, layout[kept], profiles[kept], dem, water)
    if dem is not None:
        sections = with_dem_doubts(sections, dem, frame)
        for index, row in enumerate(own):
            beside = [
                profiles[other]
                if 0 <= other < len(layout)
                and layout.run[other] == layout.run[row]
                and not _is_excluded(layout, other)
                else None
                for other in (row - 1, row + 1)
            ]
            span = layout.places[row, ::2]
            sections[index] = with_crest_between(
                sections[index], span, beside, chunk.track, frame, dem
            )
    if layout.holes is not None:
        sections = [
            with_logs(section, layout.holes[row], layout.places[row], layout.conditions[row])
            for row, section in zip(own, sections)
        ]
    sections = [
        replace(
            section,
            segment=chunk.track.between(*layout.places[row, ::2]),
            flags=section.flags + flags[row],
        )
        for row, section in zip(own, sections)
    ]
    if layout.corrections is None:
        return sections
    pairs = zip(sections, layout.corrections[kept])
    return [corrected(s, corrections_at(s, near, frame)) if near else s for s, near in pairs]


def _is_excluded(layout: Layout, row: int) -> bool:
    """Such a station is not judged, so it can stand neither for a sag nor for a pond's height."""
    near = () if layout.corrections is None else layout.corrections[row]
    return any(drawn.correction.kind == "exclude" for drawn in near)


def _samplers(job: Job, frame: Frame) -> tuple[Sampler | None, Sampler | None]:
    """Of the DEM and of the level raster."""
    dem = water = None
    if job.dem is not None and not job.surveys:
        dem = Sampler(job.dem, frame, job.settings["dem_unit"], "dem_unit")
    if job.level_layer is not None and not isinstance(job.level_layer, VectorLayer):
        unit = job.settings["level_raster_unit"]
        water = Sampler(job.level_layer, frame, unit, "level_raster_unit")
    return dem, water


def _neighbours(job: Job) -> int:
    """Surveyed sections lie too far apart to be compared."""
    return 0 if job.surveys else neighbour_count(job.settings["spacing"])


def _walls(layout: Layout) -> np.ndarray:
    return np.array([shared.settings["structure"] == "wall" for shared in layout.conditions])


def _profiles(job: Job, layout: Layout, dem: Sampler | None) -> list[Profile]:
    walls = _walls(layout)
    if dem is not None:
        return cut_profiles(dem, layout.point, layout.landward, walls, job.settings)
    profiles = []
    for ground, is_wall in zip(layout.ground, walls):
        if ground is not None:
            gap = job.settings["max_gap"]
            profile = trimmed(interpret_survey(ground.offsets, ground.levels, gap, is_wall))
            flags = profile.flags + ground.flags + ("survey_spike",) * has_spike(profile)
            profiles.append(replace(profile, flags=flags))
        elif is_wall:
            profiles.append(Profile(status="ok"))
        else:
            profiles.append(Profile(flags=("no_survey",) * bool(job.surveys)))
    return profiles


def _against_neighbours(
    job: Job, layout: Layout, profiles: list[Profile], row: int
) -> tuple[str, ...]:
    count = _neighbours(job)
    start, end = np.searchsorted(layout.run, (layout.run[row], layout.run[row] + 1))
    before = profiles[max(row - count, start) : row]
    flags = anomaly_flags(profiles[row], before, profiles[row + 1 : min(row + 1 + count, end)])
    flags += ("toe_hidden",) * is_toe_hidden(profiles[row])
    if layout.conditions[row].settings["standard"] == "pond":
        # An embankment across a valley changes from section to section by its nature.
        return tuple(flag for flag in flags if flag != "unlike_neighbours")
    return flags


def _pond_runs(layout: Layout, own: range) -> list[np.ndarray]:
    """The rows of each adjoining stretch of pond embankment."""
    is_pond = [layout.conditions[row].settings["standard"] == "pond" for row in own]
    is_judged = [not _is_excluded(layout, row) for row in own]
    rows = np.array(own)[np.logical_and(is_pond, is_judged) & ~_walls(layout)[own.start : own.stop]]
    breaks = np.flatnonzero((np.diff(rows) > 1) | (np.diff(layout.run[rows]) > 0)) + 1
    return np.split(rows, breaks) if len(rows) else []


def _sections(
    job: Job, layout: Layout, profiles: list[Profile], dem: Sampler | None, water: Sampler | None
) -> list[Section]:
    """The sections, still without their segments and the flags that need neighbours."""
    read: list[tuple[float | None, tuple[str, ...]]] = [(None, ())] * len(layout)
    if water is not None:
        read = raster_levels(water, layout.point, layout.landward, profiles)
    sections = []
    for row, (profile, conditions) in enumerate(zip(profiles, layout.conditions)):
        flags = conditions.flags + layout.flags[row] + profile.flags
        level: float | None = float(layout.level[row])
        if np.isnan(layout.level[row]):
            level, level_flags = read[row]
            flags += level_flags
        if level is None:
            level = job.settings["design_level"]
            if job.level_layer is not None or "level_fallback" in flags:
                flags += ("level_fallback", "level_uncovered")
        if level is None:
            flags = tuple(f for f in flags if f not in ("level_fallback", "level_uncovered"))
        elif is_suspect(level, profile, conditions.settings["standard"]):
            flags += ("level_suspect",)
        if any(raster is not None and raster.unit_in_doubt for raster in (dem, water)):
            flags += ("unit_assumed",)
        status = "bad_value" if layout.is_bad[row] else profile.status
        start, chainage, end = (round(value, 6) + 0.0 for value in layout.chainages[row].tolist())
        landward = np.nan_to_num(layout.landward[row])
        section = Section(
            station_id=int(layout.station_id[row]),
            line_id=conditions.line_id,
            part=int(layout.part[row]),
            chainage=chainage,
            start=start,
            end=end,
            length=round(float(layout.places[row, 2] - layout.places[row, 0]), 6),
            point=(float(layout.point[row, 0]), float(layout.point[row, 1])),
            landward=(float(landward[0]), float(landward[1])),
            water_side="left" if layout.water_on_left[row] else "right",
            offsets=profile.offsets,
            levels=profile.levels,
            shape=profile.shape,
            design_level=level,
            settings=replace(conditions.settings, late=None),
            strata=conditions.strata,
            motion=job.motion,
            status="no_level" if status == "ok" and level is None else status,
            flags=tuple(dict.fromkeys(flags)),
            bank=layout.bank_at(row),
        )
        sections.append(section)
    return sections


def _probe(job: Job, layout: Layout, frame: Frame, log: Log) -> None:
    """Warn of what would spoil the whole run, from a few stations spread over the terrain.

    A doubt about the whole DEM is added to the flags of the layout.
    """
    dem, water = _samplers(job, frame)
    for raster in (dem, water):
        if raster is not None and raster.unit_in_doubt:
            message = tr(
                "“{layer}” is mapped in feet, but does not say what its heights are in. They are "
                "taken as metres. If they are feet, say so in the setting {name}."
            )
            log.warn("unit", message.format(layer=raster.name, name=raster.parameter))
    rows = np.arange(len(layout))
    if dem is not None:
        rows = rows[dem.covers(dem.locate(layout.point, layout.landward)[0])]
        if len(rows) < len(layout):
            message = tr(
                "{count} of {total} stations lie outside “{layer}”. If they should not, check "
                "the CRS of both layers."
            )
            count = len(layout) - len(rows)
            log.warn("dem", message.format(count=count, total=len(layout), layer=dem.name))
    if not len(rows):
        return
    probes = layout[rows[np.unique(np.linspace(0, len(rows) - 1, PROBES).astype(int))]]
    sections = _sections(job, probes, _profiles(job, probes, dem), dem, water)

    def first_with(flag: str) -> Section | None:
        return next((section for section in sections if flag in section.flags), None)

    if suspect := first_with("level_suspect"):
        message = tr(
            "Line {name}, chainage {chainage:.0f}: the design level is {level:.2f} m, but the "
            "ground lies between {low:.2f} and {high:.2f} m. Check that both have one datum and "
            "are in metres. Such stations cannot pass."
        )
        text = message.format(
            name=suspect.line_id,
            chainage=suspect.chainage,
            level=suspect.design_level,
            low=np.nanmin(suspect.levels),
            high=np.nanmax(suspect.levels),
        )
        log.warn("level", text)
    if dem is not None and first_with("coarse_dem"):
        message = tr(
            "The {size:.1f} m cells of “{layer}” are too coarse for some of the levee, and flatten "
            "its slopes. Such stations cannot pass. Use a finer DEM, or surveyed sections."
        )
        size = np.nanmedian(cell_size(dem.locate(probes.point, probes.landward)[1]))
        log.warn("dem", message.format(size=size, layer=dem.name))
    if dem is not None:
        for flag in warn_of_doubts(with_dem_doubts(sections, dem, frame), dem, log):
            for row in range(len(layout)):
                layout.flags[row] += (flag,)
    if job.level_layer is not None and all(
        section.design_level is None or "level_fallback" in section.flags for section in sections
    ):
        message = tr(
            "“{layer}” gave no level at the stations tried. Check its CRS and extent, the "
            "water side and, for points, the setting point_distance."
        )
        log.warn("level", message.format(layer=job.level_layer.name))
