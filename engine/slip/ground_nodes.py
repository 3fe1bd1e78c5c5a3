"""The points of the ground from which a search first tries its circles.

They include the main break points and outcrops, where the safety factor has its kinks, and lie
closer together on the slope than away from it.
"""

from __future__ import annotations

import heapq
from dataclasses import dataclass

import numpy as np

from ..slope import Slope, level_at

#: The most break points taken from the ground, and about how many nodes are spread between them.
BREAK_POINTS = 10
SPREAD_NODES = 10

#: Treated soil leaves narrow gaps for the circles to find.
SPREAD_IF_CRACKED = 14

#: No two nodes are closer than this share of their usual spacing.
CLOSEST = 0.12


@dataclass(frozen=True, eq=False)
class Track:
    """A stretch of ground, as the node number, x and y of each of its vertices."""

    node: np.ndarray
    x: np.ndarray
    y: np.ndarray

    def at(self, node: np.ndarray) -> np.ndarray:
        """The x of some nodes."""
        return np.asarray(np.interp(node, self.node, self.x))


def tracks(slope: Slope) -> tuple[Track, Track]:
    """Where the circles of a slope that slides left may exit, and where they may enter."""
    ground = slope.ground
    whole = (ground[0, 0], ground[-1, 0])
    exits, entries = slope.exit_range or whole, slope.entry_range or whole
    keys = _key_points(slope, exits, entries)
    measure = _measure(slope, keys, exits, entries)
    count = SPREAD_IF_CRACKED if slope.cracked_layers else SPREAD_NODES
    return _track(ground, measure, keys, exits, count), _track(
        ground, measure, keys, entries, count
    )


def _key_points(
    slope: Slope, exits: tuple[float, float], entries: tuple[float, float]
) -> np.ndarray:
    """The x of the ranges' ends, load edges, outcrops and break points, in that order of need."""
    ground = slope.ground
    keys = [*exits, *entries]
    keys += [x for strip in slope.surcharges for x in (strip.x1, strip.x2)]
    for top in slope.tops:
        x = np.union1d(ground[:, 0], top[:, 0])
        cover = level_at(ground, x) - level_at(top, x)
        cross = np.flatnonzero((cover[1:] > 0) != (cover[:-1] > 0))
        # Noisy ground may wander across a boundary many times. Only clear outcrops count.
        swing = np.maximum.reduceat(np.abs(cover), [0, *(cross + 1)])
        cross = cross[np.maximum(swing[1:], swing[:-1]) > 0.03 * np.ptp(ground[:, 1])]
        # A node just above the layer can start an arc that grazes it.
        share = (cover[cross] - 1e-5 * swing.max()) / -np.diff(cover)[cross]
        keys += list(x[cross] + np.diff(x)[cross] * share.clip(0, 1))
    return np.array(keys + _break_points(ground))


def _break_points(ground: np.ndarray) -> list[float]:
    """The x of the vertices that matter most, in the order of Douglas and Peucker."""
    if len(ground) <= BREAK_POINTS + 2:
        return list(ground[:, 0])
    x, y = ground[:, 0].tolist(), ground[:, 1].tolist()

    def furthest(first: int, last: int) -> tuple[float, int, int, int]:
        dx, dy = x[last] - x[first], y[last] - y[first]
        area, index = max(
            (abs((x[i] - x[first]) * dy - (y[i] - y[first]) * dx), i)
            for i in range(first + 1, last)
        )
        return -area / (dx * dx + dy * dy) ** 0.5, index, first, last

    heap = [furthest(0, len(x) - 1)]
    found: list[float] = []
    while heap and len(found) < BREAK_POINTS:
        _, index, first, last = heapq.heappop(heap)
        found.append(x[index])
        for part in ((first, index), (index, last)):
            if part[1] - part[0] > 1:
                heapq.heappush(heap, furthest(*part))
    return found


def _measure(
    slope: Slope, keys: np.ndarray, exits: tuple[float, float], entries: tuple[float, float]
) -> np.ndarray:
    """A polyline of x and a length along the ground that counts for less away from the slope."""
    ground = slope.ground
    if slope.exit_range and slope.entry_range and entries[0] < exits[1]:
        near = (entries[0], exits[1])
    else:
        inner = keys[(keys > ground[0, 0]) & (keys < ground[-1, 0])]
        near = (inner.min(), inner.max()) if len(inner) else (ground[0, 0], ground[-1, 0])
    scale = max(np.ptp(ground[:, 1]), 0.1 * (near[1] - near[0]), 1e-3)
    away = scale * 2.0 ** np.arange(-1, 6)
    x = np.unique(np.concatenate([ground[:, 0], keys, near[0] - away, near[1] + away]))
    middle = (x[1:] + x[:-1]) / 2
    distance = np.maximum(np.maximum(near[0] - middle, middle - near[1]), 0.0)
    length = np.hypot(np.diff(x), np.diff(level_at(ground, x))) / (1 + distance / scale)
    return np.column_stack([x, np.concatenate([[0.0], np.cumsum(length)])])


def _track(
    ground: np.ndarray,
    measure: np.ndarray,
    keys: np.ndarray,
    limits: tuple[float, float],
    count: int,
) -> Track:
    keys = np.concatenate([limits, keys[(keys > limits[0]) & (keys < limits[1])]])
    along = level_at(measure, keys)
    spacing = (along[1] - along[0]) / count + 1e-12
    # Steps are counted in nodes, so two that are close together would stall the search.
    crowded = np.tril(np.abs(along - along[:, None]) < CLOSEST * spacing, -1).any(axis=1)
    along = np.sort(along[~crowded])
    nodes = np.concatenate([[0.0], np.cumsum(np.ceil(np.diff(along) / spacing - 1e-6).clip(1))])
    x, along_x = measure[(measure[:, 0] >= limits[0]) & (measure[:, 0] <= limits[1])].T
    return Track(np.interp(along_x, along, nodes), x, level_at(ground, x))
