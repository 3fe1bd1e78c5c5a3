"""Where a search may put its circles, and the coarse grid that it starts from.

An arc is named by three numbers: the node it exits at and the node it enters at, both of which
may be fractional, and its depth, from 0 for the shallowest admissible arc to 1 for the deepest.
Nodes include the ground's main break points, where the safety factor has its kinks.
"""

from __future__ import annotations

import heapq
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from .arcs import Arcs, Bounds
from .slices import cut
from .slope import Slope, level_at

COARSE_DEPTHS = np.array([0.0, 0.2, 0.45, 0.75])
COARSE_SLICES = 16
NEIGHBOURHOOD = np.array([[1.0], [1.0], [0.3]])

#: Coarse arcs are cut in blocks of this many, which fit the processor's cache.
BLOCK = 1024

#: The most break points taken from the ground, and about how many nodes are spread between them.
BREAK_POINTS = 10
SPREAD_NODES = 10


@dataclass(frozen=True, eq=False)
class Track:
    """A stretch of ground, as the node number, x and y of each of its vertices."""

    node: np.ndarray
    x: np.ndarray
    y: np.ndarray

    def at(self, node: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return np.interp(node, self.node, self.x), np.interp(node, self.node, self.y)


class Grid:
    """The search space of a slope that slides left. It depends on geometry alone."""

    def __init__(self, slope: Slope) -> None:
        ground = slope.ground
        whole = (ground[0, 0], ground[-1, 0])
        exits, entries = slope.exit_range or whole, slope.entry_range or whole
        keys = _key_points(slope, exits, entries)
        measure = _measure(slope, keys, exits, entries)
        self.exits = _track(ground, measure, keys, exits)
        self.entries = _track(ground, measure, keys, entries)
        self.crack = slope.crack_depth
        self.bounds = Bounds(ground, slope.min_slip_depth, slope.base_y, slope.tops)
        self.last_exit, self.last_entry = self.exits.node[-1], self.entries.node[-1]

        nodes = np.mgrid[: self.last_exit + 1, : self.last_entry + 1].reshape(2, -1)
        nodes = nodes[:, self.exits.at(nodes[0])[0] < self.entries.at(nodes[1])[0]]
        depths = np.repeat(COARSE_DEPTHS[:, None], nodes.shape[1], axis=1)
        arcs, self.places, _ = self.arcs(nodes[0], nodes[1], depths, every_layer=True)
        self._axes = self.places.T.copy()
        blocks = (arcs[start : start + BLOCK] for start in range(0, len(self.places), BLOCK))
        self.coarse = [cut(slope, block, COARSE_SLICES) for block in blocks]

    def valleys(self, values: np.ndarray, count: int) -> list[int]:
        """The lowest of the coarse places that are not next to one another."""
        found = []
        for _ in range(count):
            best = int(values.argmin())
            if values[best] == np.inf:
                break
            found.append(best)
            near = (np.abs(self._axes - self._axes[:, best, None]) <= NEIGHBOURHOOD).all(axis=0)
            values = np.where(near, np.inf, values)
        return found

    def arcs(
        self,
        exit_nodes: np.ndarray,
        entry_nodes: np.ndarray,
        depths: np.ndarray,
        every_layer: bool = False,
    ) -> tuple[Arcs, np.ndarray, np.ndarray]:
        """The admissible arcs on some chords, with the (n, 3) place and the chord of each.

        ``depths`` has a column for each chord. Arcs that graze a layer are added, since a weak
        layer's critical circle runs along its base: all of them, or the one nearest in depth.
        """
        xa, ya = self.exits.at(exit_nodes)
        xb, yb = self.entries.at(entry_nodes)
        yb = yb - self.crack
        low, high, grazing = self.bounds(xa, ya, xb, yb)
        span = high - low
        grazing = (grazing - low) / span
        if len(grazing) > 1 and not every_layer:
            nearest = np.abs(np.nan_to_num(grazing, nan=9.0) - depths.mean(axis=0)).argmin(axis=0)
            grazing = np.take_along_axis(grazing, nearest[None], axis=0)
        depths = np.concatenate([depths, grazing])
        admissible = (depths >= 0) & (depths <= 1) & ((span >= 0) & (xb > xa + 1e-6))
        chord, row = np.nonzero(admissible.T)
        depth = depths[row, chord]
        arcs = Arcs(xa[chord], ya[chord], xb[chord], yb[chord], low[chord] + depth * span[chord])
        return arcs, np.column_stack([exit_nodes[chord], entry_nodes[chord], depth]), chord


def grid_of(slope: Slope) -> Grid:
    """The same Grid for all slopes of one geometry, whatever their soils and water."""
    return _cached_grid(_Geometry(slope))


class _Geometry:
    def __init__(self, slope: Slope) -> None:
        self.slope = slope
        self.key = (
            tuple(line.tobytes() for line in (slope.ground, *slope.tops)),
            tuple((strip.x1, strip.x2) for strip in slope.surcharges),
            (slope.base_y, slope.min_slip_depth, slope.crack_depth),
            (slope.exit_range, slope.entry_range),
        )

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Geometry) and self.key == other.key


@lru_cache(maxsize=6)
def _cached_grid(geometry: _Geometry) -> Grid:
    return Grid(geometry.slope)


def _key_points(
    slope: Slope, exits: tuple[float, float], entries: tuple[float, float]
) -> np.ndarray:
    """The x of break points, edges of loads, outcrops of layers and ends of the ranges."""
    ground = slope.ground
    keys = [*exits, *entries, *_break_points(ground)]
    keys += [x for strip in slope.surcharges for x in (strip.x1, strip.x2)]
    for top in slope.tops:
        x = np.union1d(ground[:, 0], top[:, 0])
        cover = level_at(ground, x) - level_at(top, x)
        # Noisy ground may wander across a boundary many times. Only clear crossings count.
        clear = np.abs(cover) > 0.02 * np.ptp(ground[:, 1])
        x, cover = x[clear], cover[clear]
        cross = np.flatnonzero(cover[1:] * cover[:-1] < 0)
        keys += list(x[cross] + np.diff(x)[cross] * cover[cross] / -np.diff(cover)[cross])
    return np.unique(keys)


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

    heap, found = [furthest(0, len(x) - 1)], []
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
        near = (inner[0], inner[-1]) if len(inner) else (ground[0, 0], ground[-1, 0])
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
) -> Track:
    keys = keys[(keys >= limits[0]) & (keys <= limits[1])]
    along = level_at(measure, keys)
    spacing = (along[-1] - along[0]) / SPREAD_NODES + 1e-12
    nodes = np.concatenate([[0.0], np.cumsum(np.ceil(np.diff(along) / spacing - 1e-6).clip(1))])
    x, along_x = measure[(measure[:, 0] >= limits[0]) & (measure[:, 0] <= limits[1])].T
    return Track(np.interp(along_x, along, nodes), x, level_at(ground, x))
