"""Low places in the crest that lie between stations, such as a road cutting or a breach."""

from __future__ import annotations

import numpy as np

from ..engine.shape import Shape
from .alignment import Track
from .frames import Frame
from .rasters import Sampler
from .section import Section

#: The crest is followed in steps of this many metres, as the highest ground at these offsets.
STEP = 2.0
OFFSETS = np.arange(-12.0, 12.5, 1.0)
#: A dip of less than this below the station's own crest, in m, is the DEM's noise.
NOISE = 0.1


def hides_low_crest(
    section: Section,
    span: np.ndarray,
    beside: list[Shape | None],
    track: Track,
    frame: Frame,
    dem: Sampler,
) -> bool:
    """Whether a station has its freeboard, but its segment, between two distances, has not.

    The tail of a sag is not hidden if it shows in a shape ``beside``, the one before or after.
    Ponds are left out, because their spillways lie below the design level on purpose.
    """
    shape, level = section.shape, section.design_level
    if shape is None or level is None or section.settings["standard"] == "pond":
        return False
    needed = level + (section.settings["required_freeboard"] or 0.0)
    if shape.crest_level < needed:
        return False
    start, end = span
    count = max(round((end - start) / STEP), 1)
    at = start + (end - start) * (np.arange(count) + 0.5) / count
    points = track.at(at)
    bounds = np.full(count, start), np.full(count, end), np.zeros(count, dtype=bool)
    centres, across = dem.locate(points, frame.leftward(points, track.forward(at, *bounds)))
    levels = dem.interpolated(centres[:, None] + OFFSETS[:, None] * across[:, None])
    crests = np.fmax.reduce(levels, axis=1)
    is_low = crests < min(needed, shape.crest_level - NOISE)
    for other, inward in zip(beside, (is_low, is_low[::-1])):
        if other is not None and other.crest_level < needed:
            inward[np.logical_and.accumulate(inward)] = False
    return bool(is_low.any())
