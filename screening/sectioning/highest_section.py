"""The highest section of a pond's embankment, which regular stations would step over."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..geodata.ground_profiles import Profile, cut_profiles
from ..geodata.local_frames import Frame
from ..geodata.rasters import Sampler
from ..job import Job
from ..stationing.alignment import Track
from ..stationing.chunks import Layout

#: The search steps along a line by this many metres, or more where it would take too many steps.
STEP, MOST_STEPS = 2.0, 200
#: This many of the likeliest places are cut in full.
TRIED = 3
#: A station is moved only for more height than this, in m.
GAIN = 0.02


@dataclass(frozen=True, eq=False)
class Higher:
    """A layout in which one row has moved, within its own segment, to this profile."""

    layout: Layout
    row: int
    profile: Profile


def find_higher(
    layout: Layout,
    rows: np.ndarray,
    tallest: Profile,
    track: Track,
    frame: Frame,
    dem: Sampler,
    job: Job,
) -> Higher | None:
    """Search the segments of adjoining rows for a higher section than their tallest."""
    start, end = layout.places[rows[0], 0], layout.places[rows[-1], 2]
    count = int(np.clip(round((end - start) / STEP), 1, MOST_STEPS))
    at = start + (end - start) * (np.arange(count) + 0.5) / count
    owners = rows[np.searchsorted(layout.places[rows, 2], at)]
    points = track.at(at)
    bounds = np.full(count, start), np.full(count, end), np.zeros(count, dtype=bool)
    leftward = frame.leftward(points, track.forward(at, *bounds))
    landward = np.where(layout.water_on_left[owners, None], -leftward, leftward)

    tried = _likeliest(dem, points, landward, tallest)
    found = cut_profiles(
        dem, points[tried], landward[tried], np.zeros(len(tried), bool), job.settings
    )
    best = max(range(len(tried)), key=lambda index: found[index].height, default=None)
    if best is None or found[best].height <= tallest.height + GAIN:
        return None

    place = tried[best]
    row = int(owners[place])
    names = ("places", "chainages", "point", "landward")
    moved = replace(layout, **{name: getattr(layout, name).copy() for name in names})
    moved.chainages[row, 1] = np.interp(at[place], layout.places[row], layout.chainages[row])
    moved.places[row, 1] = at[place]
    moved.point[row], moved.landward[row] = points[place], landward[place]
    return Higher(moved, row, found[best])


def _likeliest(
    dem: Sampler, points: np.ndarray, landward: np.ndarray, tallest: Profile
) -> np.ndarray:
    """The places where the ground falls most from the line to about the land toe."""
    toe = tallest.shape.land_toe if tallest.shape else 20.0
    offsets = np.append(np.linspace(-4, 4, 5), max(toe, 5.0) * np.linspace(0.5, 1.5, 9))
    centres, across = dem.locate(points, landward)
    levels = dem.interpolated(centres[:, None] + offsets[:, None] * across[:, None])
    fall = np.fmax.reduce(levels[:, :5], axis=1) - np.fmin.reduce(levels[:, 5:], axis=1)
    order = np.argsort(-fall.round(3), kind="stable")[:TRIED]
    return order[fall[order] > 0]
