"""Points beside a line, such as water levels and kilometre posts, and where they lie along it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..geodata.point_index import PointIndex
from .alignment import LONGEST_EDGE, Alignment

#: A point closer to the line, in m, is on it: it has no side, and no other point overrides it.
ON_THE_LINE = 30.0


@dataclass(frozen=True, eq=False)
class Beside:
    """Points in order along one part.

    ``at`` is on the alignment's distance axis, and runs on past the part's ends. ``left`` is the
    distance from the line in m, negative on the right.
    """

    index: np.ndarray
    at: np.ndarray
    left: np.ndarray

    def where(self, kept: np.ndarray) -> Beside:
        return Beside(self.index[kept], self.at[kept], self.left[kept])


def points_beside(
    alignment: Alignment, points: np.ndarray, parts: np.ndarray, distance: float
) -> Iterator[tuple[int, Beside]]:
    """Each of the parts that has some of the Earth-centred points within a distance of it."""
    if not len(points):
        return
    index = PointIndex(points)
    low, high = alignment.low[parts], alignment.high[parts]
    for part, middle, radius in zip(parts, alignment.earth_at((low + high) / 2), (high - low) / 2):
        near = index.query_ball_point(middle, radius + distance)
        if len(near):
            found = _project(alignment, part, points, near, distance)
            if len(found.index):
                yield part, found


def _project(
    alignment: Alignment, part: int, points: np.ndarray, near: np.ndarray, distance: float
) -> Beside:
    span = alignment.vertices_of(part)
    earth, along = alignment.earth[span], alignment.track.distances[span]
    away, vertex = PointIndex(earth).query(points[near], k=min(4, len(earth)))
    close = away[:, 0] <= distance + LONGEST_EDGE
    near, vertex = near[close], vertex[close]

    edge = np.clip(np.hstack([vertex - 1, vertex]), 0, len(earth) - 2)
    run = np.maximum(along[edge + 1] - along[edge], 1e-9)
    direction = (earth[edge + 1] - earth[edge]) / run[..., None]
    offset = points[near, None] - earth[edge]
    foot = (offset * direction).sum(axis=2)
    gap = np.linalg.norm(offset - np.clip(foot, 0, run)[..., None] * direction, axis=2)
    best = np.arange(len(near)), gap.argmin(axis=1)
    edge, foot, run, offset, direction = (a[best] for a in (edge, foot, run, offset, direction))

    past_end = ((edge == 0) & (foot < 0)) | ((edge == len(earth) - 2) & (foot > run))
    foot = np.where(past_end & ~alignment.ring[part], foot, np.clip(foot, 0, run))
    lateral = offset - foot[:, None] * direction
    # In a local CRS all positions have z = 0, and up is along z.
    up = earth[edge] if earth[:, 2].any() else np.array([0.0, 0.0, 1.0])
    side = np.sign((np.cross(direction, lateral) * up).sum(axis=1))
    found = Beside(near, along[edge] + foot, side * np.linalg.norm(lateral, axis=1))
    found = found.where(gap[best] <= distance)
    return found.where(np.argsort(found.at, kind="stable"))


def nearest_row(found: Beside) -> Beside:
    """Leave out each point that has another at less than half its distance from the line there.

    Such a point belongs to a tributary, the far bank or the next bend.
    """
    if not len(found.at):
        return found
    plane = np.column_stack([found.at, found.left])
    nearest, _ = PointIndex(plane).query(plane * (1, 0))
    return found.where(np.abs(found.left) <= np.maximum(2 * nearest, ON_THE_LINE))
