"""The coarse grid of arcs that a search starts from, and the valleys in it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ..slope import Slope
from .search_space import Site, Space, Table, neighbour_pairs

DEPTHS = np.array([[0.0], [0.2], [0.45], [0.72], [1.0]])

#: The widths of the short chords and the spacing of their entries, in minimum slip depths.
SHORT_CHORDS = np.array([[0.7], [2.0], [3.2], [5.0]])
SHORT_SPACING = 0.7
MOST_SHORT = 100

#: No search starts from a slip whose exit lies above its entry by more than this gradient.
STEEPEST_CLIMB = 0.05

#: Places within this of one another, along all three axes, are in the same valley.
NEIGHBOURHOOD = np.array([[1.0], [1.0], [0.3]])


def site_of(slope: Slope) -> Site:
    """The same Site for all slopes of one geometry, whatever their soils and water."""
    return _cached_site(_Geometry(slope))


class _Geometry:
    def __init__(self, slope: Slope) -> None:
        self.slope = slope
        self.key = (
            tuple(line.tobytes() for line in (slope.ground, *slope.tops)),
            tuple((strip.x1, strip.x2) for strip in slope.surcharges),
            (slope.base_y, slope.min_slip_depth, slope.crack_depth, slope.cracked_layers),
            (slope.exit_range, slope.entry_range),
        )

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Geometry) and self.key == other.key


@lru_cache(maxsize=128)
def _cached_site(geometry: _Geometry) -> Site:
    return Site(geometry.slope)


def grids_of(sites: Sequence[Site], space: Space) -> list[Table]:
    """The coarse arcs of each site of a space. They are made once, and together."""
    parts, count = [], 0
    for number, site in enumerate(sites):
        for nodes, depths in _families(site) if site.grid is None else ():
            pairs, nodes = neighbour_pairs(*nodes.shape[1:]), nodes.reshape(2, -1)
            kept = _worth_trying(site, nodes)
            index = np.cumsum(kept) + (count - 1)
            pairs, size = index[pairs[:, kept[pairs].all(axis=0)]], index[-1] + 1 - count
            parts.append((nodes[:, kept], depths.repeat(size, 1), np.full(size, number), pairs))
            count += size
    if parts:
        nodes, depths, owners, pairs = (np.concatenate(each, axis=-1) for each in zip(*parts))
        table, chords = space.arcs(nodes, depths, owners, pairs, every_layer=True)
        edges = owners[chords].searchsorted(np.arange(len(sites) + 1))
        for site, start, end in zip(sites, edges, edges[1:]):
            site.grid = site.grid or Table(table.columns[:, start:end].copy())
    return [site.grid for site in sites if site.grid]


def _worth_trying(site: Site, nodes: np.ndarray) -> np.ndarray:
    """Chords that lead forwards, less those that lead well uphill where others do not."""
    exits, entries = site.exits, site.entries
    run = entries.at(nodes[1]) - exits.at(nodes[0])
    fall = np.interp(nodes[1], entries.node, entries.y) - np.interp(nodes[0], exits.node, exits.y)
    likely = (run > 0) & (fall > -STEEPEST_CLIMB * run)
    return np.asarray(likely if likely.any() and not site.has_crack else run > 0)


def _families(site: Site) -> list[tuple[np.ndarray, np.ndarray]]:
    """(2, rows, columns) grids of nodes, each with its depths.

    The second is for the smallest slips that count, which may fit between two ordinary nodes.
    """
    exits, entries = site.exits, site.entries
    ordinary = np.indices((int(exits.node[-1]) + 1, int(entries.node[-1]) + 1), float)
    if not site.depth:
        return [(ordinary, DEPTHS)]
    count = min(int((entries.x[-1] - entries.x[0]) / (SHORT_SPACING * site.depth)), MOST_SHORT)
    even = np.interp(np.linspace(entries.x[0], entries.x[-1], count), entries.x, entries.node)
    entry = np.union1d(even, ordinary[1, 0])
    exit_nodes = np.interp(entries.at(entry) - SHORT_CHORDS * site.depth, exits.x, exits.node)
    short = np.array([exit_nodes, entry + 0 * exit_nodes])
    return [(ordinary, DEPTHS), (short, np.where(DEPTHS == 0, 0.0, np.nan))]


def valleys(grid: Table, values: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Rows and columns of low places, not next to one another, for each row of values.

    Every second one is of the minimum depth. Such small slips lie in narrow valleys, whose coarse
    values say little of their floors.
    """
    axes = (grid.places / NEIGHBOURHOOD)[:, None].astype(np.float32)
    unless_shallow = np.where(grid.places[2] == 0, 0, np.inf).astype(np.float32)
    values, rows = values.astype(np.float32), np.arange(len(values))
    columns, lows = np.empty((2, count, len(values)))
    for turn in range(count):
        candidates = values + unless_shallow if turn % 2 else values
        columns[turn] = best = candidates.argmin(axis=1)
        lows[turn] = candidates[rows, best]
        near = np.abs(axes - axes[:, 0, best, None]).max(axis=0) <= 1
        values[near & np.isfinite(lows[turn, :, None])] = np.inf
    rows, turns = np.nonzero(np.isfinite(lows.T))
    return rows, columns[turns, rows].astype(int)
