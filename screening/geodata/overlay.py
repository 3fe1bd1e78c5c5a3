"""Which stretches of two sets of lines lie on each other, whichever way each is drawn or cut."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .point_index import PointIndex

#: Lines are one levee where they lie within this distance, in m, and this many degrees.
FARTHEST, WIDEST_ANGLE = 10.0, 45.0

#: In m: lines are followed in steps of at most the first, and not cut finer than the second.
STEP, FINEST = 5.0, 0.05

#: Of two lines in one place, that with its water on the other side counts as this much farther.
_OTHER_SIDE = 0.5
_CANDIDATES = 6


@dataclass(frozen=True)
class Stretch:
    """From ``start`` to ``end``, as shares of the length of line ``own``, it lies on ``other``."""

    own: int
    other: int | None
    start: float
    end: float


class Lines:
    """Each line is (n, 3) in Earth-centred metres. ``sides`` are 1 for water on the left, or -1."""

    def __init__(self, lines: Sequence[np.ndarray], sides: Sequence[int]) -> None:
        self.ends = np.array([line[end] for line in lines for end in (0, -1)])
        owner = np.repeat(np.arange(len(lines)), [len(line) - 1 for line in lines])
        starts = np.vstack([line[:-1] for line in lines])
        runs = np.vstack([line[1:] for line in lines]) - starts
        lengths = np.linalg.norm(runs, axis=1)
        counts = np.ceil(np.maximum(lengths - 1e-6, 0.0) / STEP).astype(int)
        edge = np.repeat(np.arange(len(counts)), counts)
        step = np.arange(len(edge)) - (np.cumsum(counts) - counts)[edge]
        #: The rest has an item for each step, and ``before`` is the length of all earlier ones.
        self.owner, self.length = owner[edge], lengths[edge] / counts[edge]
        self.direction = runs[edge] / lengths[edge, None]
        self.start = starts[edge] + (step * self.length)[:, None] * self.direction
        self.side = np.array(sides)[self.owner]
        self.before = np.cumsum(self.length) - self.length

    @cached_property
    def _index(self) -> PointIndex:
        return PointIndex(self.at(np.arange(len(self.owner)), self.length / 2))

    def at(self, steps: np.ndarray, along: np.ndarray) -> np.ndarray:
        return np.asarray(self.start[steps] + along[..., None] * self.direction[steps])

    def around(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """For the steps near each point: their numbers, how far along it is, and how far aside.

        The last is infinite where the point is too far aside, or is not abreast of the step.
        """
        steps = np.minimum(self._index.query(points, _CANDIDATES)[1], len(self.owner) - 1)
        away = points[:, None] - self.start[steps]
        foot = (away * self.direction[steps]).sum(axis=2)
        along = np.clip(foot, 0.0, self.length[steps])
        gap = np.linalg.norm(points[:, None] - self.at(steps, along), axis=2)
        # Outside a bend there is a wedge that no step is abreast of.
        is_beside = (gap <= FARTHEST) & (np.abs(foot - along) <= FINEST / 4 + 0.2 * gap)
        return steps, along, np.where(is_beside, gap, np.inf)

    def nearest(
        self, points: np.ndarray, headings: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """As ``around``, for the best step that runs with or against each heading.

        A heading has the water on its left.
        """
        steps, along, gap = self.around(points)
        cosine = (self.direction[steps] * headings[:, None]).sum(axis=2) * self.side[steps]
        gap[np.abs(cosine) < np.cos(np.radians(WIDEST_ANGLE))] = np.inf
        best = np.arange(len(points)), (gap + _OTHER_SIDE * (cosine < 0)).argmin(axis=1)
        return steps[best], along[best], gap[best]


def overlay(own: Lines, other: Lines) -> Iterator[Stretch]:
    """All of one set of lines, in order, divided where its counterpart in the other changes."""
    edges = np.append(own.before, own.before[-1] + own.length[-1])
    steps, along, gap = own.around(other.ends)
    is_near = np.isfinite(gap) & (gap <= gap.min(axis=1, keepdims=True) + FINEST / 4)
    is_inside = (along > FINEST) & (along < own.length[steps] - FINEST)
    cuts = np.sort((own.before[steps] + along)[is_near & is_inside])
    edges = np.union1d(edges, cuts[np.diff(cuts, prepend=-np.inf) > FINEST])

    middles = (edges[:-1] + edges[1:]) / 2
    steps = np.searchsorted(own.before, middles, "right") - 1
    headings = own.direction[steps] * own.side[steps, None]
    found, along, gap = other.nearest(own.at(steps, middles - own.before[steps]), headings)
    # A line that lies beside two belongs to the nearer only.
    back = own.nearest(other.at(found, along), headings)[2]
    is_matched = np.isfinite(gap) & (gap <= back + 2 * _OTHER_SIDE)
    pairs = np.column_stack([own.owner[steps], np.where(is_matched, other.owner[found], -1)])

    bounds = np.flatnonzero(np.diff(pairs, axis=0, prepend=-2, append=-2).any(axis=1)).tolist()
    lengths = np.bincount(own.owner, own.length)
    origins = np.cumsum(lengths) - lengths
    for first, last in zip(bounds, bounds[1:]):
        line, match = pairs[first].tolist()
        shares = np.clip((edges[[first, last]] - origins[line]) / lengths[line], 0.0, 1.0)
        yield Stretch(line, None if match < 0 else match, *shares.tolist())
