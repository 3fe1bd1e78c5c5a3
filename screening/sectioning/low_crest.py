"""What lies between stations on the crest: a cutting, a breach, a slump or a hole in the DEM."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine.dimensions import height_noise
from ..checks.freeboard import crest_needed, segment_flags
from ..geodata.ground_profiles import Profile
from ..geodata.local_frames import Frame
from ..geodata.rasters import Sampler, cell_size
from ..section import Section
from ..stationing.alignment import Track

#: The crest is followed in steps of this many metres, as the highest ground at these offsets.
STEP = 2.0
OFFSETS = np.arange(-12.0, 12.5, 1.0)
#: A dip of less than this below the station's own crest, in m, is the DEM's noise.
NOISE = 0.1
#: Less of the crest than this, in m, may go unseen.
LONGEST_GAP = 6.0
#: A road may cut the levee on the skew. These are the metres along it for each metre across.
SKEWS = np.tan(np.radians(np.arange(-67.5, 68, 7.5)))
#: Such a cutting lies this far below the crest, which is whole again at this distance on both
#: sides. Both are in m.
SKEW_DEPTH, BESIDE_CUTTING = 0.3, 14.0
#: The levee's width is followed this far below the crest, and may be this much too small, in m.
WIDTH_DEPTH, SLACK = 1.5, 0.5
#: A slump leaves less than this share of the width that the nearest sections show.
NARROWER = 0.75


def crest_flags(
    section: Section,
    span: np.ndarray,
    beside: list[Profile | None],
    track: Track,
    frame: Frame,
    dem: Sampler,
) -> tuple[str, ...]:
    """Flags for a station that has its freeboard, where its segment has not or cannot be seen."""
    bare = replace(section, flags=())
    return with_crest_between(bare, span, beside, track, frame, dem).flags


def with_crest_between(
    section: Section,
    span: np.ndarray,
    beside: list[Profile | None],
    track: Track,
    frame: Frame,
    dem: Sampler,
) -> Section:
    """The section with what the DEM shows along its segment: any dip or gap, and its precision.

    The tail of a sag or gap is not hidden if it shows in the profile before or after, ``beside``.
    Ponds are left out, because their spillways lie below the design level on purpose.
    """
    shape, needed = section.shape, crest_needed(section)
    if shape is None or section.settings["standard"] == "pond":
        return section
    start, end = span
    count = max(round((end - start) / STEP), 1)
    at = start + (end - start) * (np.arange(count) + 0.5) / count
    points = track.at(at)
    bounds = np.full(count, start), np.full(count, end), np.zeros(count, dtype=bool)
    leftward = frame.leftward(points, track.forward(at, *bounds))
    centres, across = dem.locate(points, leftward)
    noise = height_noise(section.offsets, section.levels)
    section = replace(section, cell=float(np.nanmedian(cell_size(across))), height_noise=noise)
    levels = dem.interpolated(centres[:, None] + OFFSETS[:, None] * across[:, None])
    crests = np.fmax.reduce(levels, axis=1)
    # Every way across passes over the line itself, so only where that is low can one be open.
    rows = np.flatnonzero(levels[:, len(OFFSETS) // 2] < crests - SKEW_DEPTH)
    if len(rows):
        along = dem.locate(points[rows], frame.leftward(points[rows], leftward[rows]))[1]
        sills = _skew_sills(dem, centres[rows], across[rows], along)
        crests[rows] = np.where(sills < crests[rows] - SKEW_DEPTH, sills, crests[rows])
    is_dip, unseen = crests < shape.crest_level - NOISE, np.isnan(crests)
    # A neighbour that fails shows the sag, and is judged again with this station at any level.
    shown = -np.inf if needed is None else needed
    for other, inward in zip(beside, (slice(None), slice(None, None, -1))):
        if other is not None and other.shape is not None and other.shape.crest_level < shown:
            is_dip[inward] &= ~np.logical_and.accumulate((is_dip & (crests < shown))[inward])
        if other is not None and other.status == "no_data":
            unseen[inward] &= ~np.logical_and.accumulate(unseen[inward])
    if is_dip.any():
        section = replace(section, lowest_crest=float(crests[is_dip].min()))
    has_gap = unseen.mean() * (end - start) > LONGEST_GAP
    flags = ("gap_between",) * bool(has_gap) + ("narrow_between",) * _narrows(
        section, beside, levels
    )
    return replace(section, flags=segment_flags(section) + flags)


def _narrows(section: Section, beside: list[Profile | None], levels: np.ndarray) -> bool:
    """Whether the levee is much thinner along the segment than any section near it shows.

    ``levels`` has a row for each step. A levee as thick as the river rules ask is thick enough.
    """
    own, settings = Profile(section.offsets, section.levels, section.shape), section.settings
    shapes = [(each, each.shape) for each in (own, *beside) if each and each.shape]
    crest = shapes[0][1].crest_level
    depth = min(WIDTH_DEPTH, (crest - float(own.level_at(shapes[0][1].land_toe))) / 2)
    enough = settings["required_crest_width"] + 2 * depth * settings["required_slope"] - SLACK
    widths = _widths(levels, np.fmin(np.fmax.reduce(levels, axis=1), crest) - depth)
    widths = np.maximum(widths[1:], widths[:-1])
    if not (widths < enough).any():
        return False
    seen = np.array([each.level_at(OFFSETS) for each, _ in shapes])
    least = _widths(seen, np.array([shape.crest_level for _, shape in shapes]) - depth).min()
    return bool((widths < min(enough, NARROWER * least)).any())


def _widths(levels: np.ndarray, floors: np.ndarray) -> np.ndarray:
    """Of the ground above a level in each row. Infinite where its edges are not both seen."""
    above = levels - floors[:, None]
    high, low = np.maximum(above[:, 1:], above[:, :-1]), np.minimum(above[:, 1:], above[:, :-1])
    widths = (high / np.maximum(high - low, 1e-9)).clip(0, 1) @ np.diff(OFFSETS)
    is_seen = np.isfinite(widths) & (np.maximum(above[:, 0], above[:, -1]) < 0)
    return np.asarray(np.where(is_seen, widths, np.inf))


def _skew_sills(
    dem: Sampler, centres: np.ndarray, across: np.ndarray, along: np.ndarray
) -> np.ndarray:
    """At each centre, the level of the lowest straight way through a notch in the levee, or inf."""

    def highest(starts: np.ndarray, ways: np.ndarray) -> np.ndarray:
        """NaN where some of the way is not seen."""
        cells = starts[:, None] + OFFSETS[:, None] * ways[:, None]
        return np.asarray(dem.interpolated(cells).max(axis=1))

    ways = across[:, None] + SKEWS[:, None] * along[:, None]
    tops = highest(np.repeat(centres, len(SKEWS), axis=0), ways.reshape(-1, 2))
    tops = np.where(np.isnan(tops), np.inf, tops).reshape(len(centres), -1)
    sills, way = tops.min(axis=1), ways[np.arange(len(centres)), tops.argmin(axis=1)]
    # A way that only skirts a bend or the levee's end has no levee on one side of it.
    sides = [highest(centres + sign * BESIDE_CUTTING * along, way) for sign in (-1, 1)]
    return np.where(np.minimum(*sides) > sills + SKEW_DEPTH, sills, np.inf)
