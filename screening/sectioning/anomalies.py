"""Sections, and surveyed points, that stand out from their neighbours."""

from __future__ import annotations

import math
from statistics import median

import numpy as np

from ...engine.shape_finder.profile import WALL_WIDTH
from ..geodata.ground_profiles import Profile

#: A section is compared with those within this distance on each side, in m.
NEIGHBOURHOOD = 100.0
#: A crest this much, in m, below the usual one on both sides is a sag.
SAG = 0.25
#: Ground is unlike its neighbours' where it differs by this share of the height, and at least by
#: this many metres, over this width in m.
UNLIKE_SHARE, UNLIKE_LEVEL, UNLIKE_WIDTH = 0.25, 0.75, 3.0
#: Ground that rises this far within this run just behind the toe, in m, is a building or wall.
WALL_RISE, WALL_RUN = 3.0, 2.0
#: One surveyed point is suspect this far above both of its neighbours, in m: on the crest, and
#: anywhere else.
CREST_SPIKE, SPIKE = 0.5, 2.0


def has_spike(profile: Profile) -> bool:
    """Whether a level seems mistyped. A true crest has two shoulders, and a parapet is narrow."""
    known = np.isfinite(profile.levels)
    x, z, shape = profile.offsets[known], profile.levels[known], profile.shape
    if shape is None:
        return False
    rises = z[1:-1] - np.maximum(z[:-2], z[2:])
    on_crest = (x[1:-1] > shape.water_shoulder - 1) & (x[1:-1] < shape.land_shoulder + 1)
    return bool(
        (rises > np.where(on_crest & (x[2:] - x[:-2] > WALL_WIDTH), CREST_SPIKE, SPIKE)).any()
    )


def is_toe_hidden(profile: Profile) -> bool:
    """Whether the land slope runs into something upright, and may go on down beneath it."""
    if profile.shape is None or profile.shape.land_side_missing:
        return False
    offsets = profile.shape.land_toe + np.arange(0.0, 2.1, 0.5)
    rise = profile.level_at(offsets + WALL_RUN) - profile.level_at(offsets)
    return bool(rise.max() > WALL_RISE)


def neighbour_count(spacing: float) -> int:
    """How many stations on each side a section is compared with."""
    return min(max(math.ceil(NEIGHBOURHOOD / spacing), 2), 12)


def anomaly_flags(profile: Profile, before: list[Profile], after: list[Profile]) -> tuple[str, ...]:
    """Flags for what differs from both sides alike. A step from one design to another does not."""
    sides = [[(p, p.shape) for p in side if p.shape is not None] for side in (before, after)]
    shape = profile.shape
    if shape is None or not all(sides):
        return ()
    usual_crest = min(median(other.crest_level for _, other in side) for side in sides)
    sag = usual_crest - shape.crest_level

    # Profiles are laid crest on crest, since the line wanders.
    # The river bed below the levee is left out, for it varies by its nature.
    start = max(shape.water_toe - 5, shape.water_shoulder - 4 * profile.height)
    offsets = np.arange(start, shape.land_toe + 5, 1.0)
    ground = profile.level_at(offsets)
    differences = []
    for side in sides:
        others = [other.level_at(offsets + _shift(profile, other)) for other, _ in side]
        differences.append(ground - np.sort(others, axis=0)[[(len(side) - 1) // 2, len(side) // 2]])
    stacked = np.vstack(differences)
    apart = np.maximum(stacked.min(axis=0), -stacked.max(axis=0))
    unlike = (apart > max(UNLIKE_SHARE * profile.height, UNLIKE_LEVEL)).sum() >= UNLIKE_WIDTH
    return ("crest_sag",) * bool(sag >= SAG) + ("unlike_neighbours",) * bool(unlike)


def _shift(profile: Profile, other: Profile) -> float:
    """How much farther landward the other's crest lies, by the shoulder that has moved least."""
    if profile.shape is None or other.shape is None:
        return 0.0
    water = other.shape.water_shoulder - profile.shape.water_shoulder
    return min(water, other.shape.land_shoulder - profile.shape.land_shoulder, key=abs)
