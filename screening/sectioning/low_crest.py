"""What lies between stations on the crest: a road cutting, a breach or a hole in the DEM."""

from __future__ import annotations

import numpy as np

from ..geodata.ground_profiles import Profile
from ..geodata.local_frames import Frame
from ..geodata.rasters import Sampler
from ..section import Section
from ..stationing.alignment import Track

#: The crest is followed in steps of this many metres, as the highest ground at these offsets.
STEP = 2.0
OFFSETS = np.arange(-12.0, 12.5, 1.0)
#: A dip of less than this below the station's own crest, in m, is the DEM's noise.
NOISE = 0.1
#: Less of the crest than this, in m, may go unseen.
LONGEST_GAP = 6.0


def crest_flags(
    section: Section,
    span: np.ndarray,
    beside: list[Profile | None],
    track: Track,
    frame: Frame,
    dem: Sampler,
) -> tuple[str, ...]:
    """Flags for a station that has its freeboard, where its segment has not or cannot be seen.

    The tail of a sag or gap is not hidden if it shows in the profile before or after, ``beside``.
    Ponds are left out, because their spillways lie below the design level on purpose.
    """
    shape, level = section.shape, section.design_level
    if shape is None or level is None or section.settings["standard"] == "pond":
        return ()
    needed = level + (section.settings["required_freeboard"] or 0.0)
    if shape.crest_level < needed:
        return ()
    start, end = span
    count = max(round((end - start) / STEP), 1)
    at = start + (end - start) * (np.arange(count) + 0.5) / count
    points = track.at(at)
    bounds = np.full(count, start), np.full(count, end), np.zeros(count, dtype=bool)
    centres, across = dem.locate(points, frame.leftward(points, track.forward(at, *bounds)))
    levels = dem.interpolated(centres[:, None] + OFFSETS[:, None] * across[:, None])
    crests = np.fmax.reduce(levels, axis=1)
    is_low = crests < min(needed, shape.crest_level - NOISE)
    unseen = np.isnan(crests)
    for other, inward in zip(beside, (slice(None), slice(None, None, -1))):
        if other is not None and other.shape is not None and other.shape.crest_level < needed:
            is_low[inward] &= ~np.logical_and.accumulate(is_low[inward])
        if other is not None and other.status == "no_data":
            unseen[inward] &= ~np.logical_and.accumulate(unseen[inward])
    has_gap = unseen.mean() * (end - start) > LONGEST_GAP
    return ("low_between",) * bool(is_low.any()) + ("gap_between",) * bool(has_gap)
