"""The descent to the lowest circle of each problem in a batch.

A coarse grid finds the valleys, and a pattern search then descends the best few. All problems
take each step together, but none's result depends on its companions.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..slope import Slope
from .arcs import Arcs
from .batch import Batch
from .grid import grids_of, valleys
from .search_space import Site, Space, Table, neighbour_pairs

#: Every reported number comes from this many slices. The search starts with fewer.
SLICES = 50
COARSE_SLICES = 12

#: The grid has only to tell the valleys apart.
GRID_SLICES = 8

#: Each round of the pattern search follows at most so many valleys, that are at most such a share
#: above the lowest, with so many slices.
ROUNDS = (
    (7, 0.5, COARSE_SLICES),
    (5, 0.15, 16),
    (3, 0.06, 20),
    (2, 0.025, 24),
    (2, 0.01, 32),
    (1, 0.0, SLICES),
    (1, 0.0, SLICES),
)
#: Sheets and treated soil make the factor jump from one circle to the next.
RUGGED_ROUNDS = (
    (7, 0.5, 16),
    (5, 0.2, 20),
    (4, 0.1, 24),
    (4, 0.05, 32),
    (3, 0.03, SLICES),
    (2, 0.02, SLICES),
    (1, 0.0, SLICES),
    (1, 0.0, SLICES),
)
ROUGH_ROUNDS = 2

#: Added to a value before a share of it is taken, because a critical kh may be about zero.
LEAST_SCALE = 0.3

FIRST_STEP = np.array([[0.5], [0.5], [0.13]])

#: What is left of a step along an axis after a move along it, and after none.
SHRINK_MOVED, SHRINK_STAYED = 0.75, 0.45

_MOVES = (np.indices((3, 3), float) - 1).reshape(2, 1, -1)
_DEPTH_MOVES = np.array([[-1.0], [0.0], [1.0]])
_PAIRS = neighbour_pairs(3, 3)[:, None]
_CHORDS = _MOVES.shape[2]


def is_rugged(slope: Slope) -> bool:
    """The problems of a batch must be alike in this."""
    return bool(slope.reinforcement or slope.cracked_layers)


def descend(
    batch: Batch, sites: Sequence[Site], least_slices: int, rough: bool
) -> tuple[Arcs, np.ndarray]:
    """The best arcs found, and the problem of each. ``sites`` has one for each problem."""
    numbers = {site: number for number, site in enumerate(dict.fromkeys(sites))}
    space, site_of = Space(list(numbers)), np.array([numbers[site] for site in sites])
    grids = grids_of(list(numbers), space)
    rugged = is_rugged(batch.problems[0].model)
    rounds, first = (RUGGED_ROUNDS, COARSE_SLICES) if rugged else (ROUNDS, GRID_SLICES)
    table, lows, owners = _starts(batch, grids, site_of, max(first, least_slices))
    steps = FIRST_STEP.repeat(len(owners), axis=1)
    for count, slack, slices in rounds[:ROUGH_ROUNDS] if rough else rounds:
        leaders = owners.searchsorted(owners)
        ceiling = lows[leaders] + slack * (np.abs(lows[leaders]) + LEAST_SCALE)
        kept = (np.arange(len(owners)) - leaders < count) & (lows <= ceiling)
        places, steps, owners = table.places[:, kept], steps[:, kept], owners[kept]
        tried, near = _neighbours(space, places, steps, site_of[owners])
        values = batch.values(tried.arcs, owners[near], max(slices, least_slices))

        best = lowest_of_each(values, near)
        best = best[np.lexsort((values[best], owners[near[best]]))]
        table, lows, near = Table(tried.columns[:, best]), values[best], near[best]
        moved = np.abs(table.places - places[:, near]) > 1e-9
        steps, owners = steps[:, near] * np.where(moved, SHRINK_MOVED, SHRINK_STAYED), owners[near]
    return table.arcs, owners


def lowest_of_each(values: np.ndarray, groups: np.ndarray) -> np.ndarray:
    """The index of the first least value in each run of rising group numbers, if it is finite."""
    if not len(values):
        return groups
    is_first = np.concatenate([[True], groups[1:] != groups[:-1]])
    least = np.minimum.reduceat(values, np.flatnonzero(is_first))[np.cumsum(is_first) - 1]
    found = np.flatnonzero((values == least) & (least < np.inf))
    return found[groups[found].searchsorted(groups[found]) == np.arange(len(found))]


def _starts(
    batch: Batch, grids: Sequence[Table], site_of: np.ndarray, slices: int
) -> tuple[Table, np.ndarray, np.ndarray]:
    """The arcs at the valleys of the coarse grids, their values, and the problem of each."""
    parts = [(np.empty((8, 0)), np.empty(0), np.empty(0, int))]
    for site, grid in enumerate(grids):
        numbers = np.flatnonzero(site_of == site)
        if grid.columns.size:
            values = batch.shared_values(grid.arcs, numbers.tolist(), slices)
            rows, columns = valleys(grid, values, ROUNDS[0][0])
            parts.append((grid.columns[:, columns], values[rows, columns], numbers[rows]))
    columns, lows, owners = (np.concatenate(each, axis=-1) for each in zip(*parts))
    order = owners.argsort(kind="stable")
    return Table(columns[:, order]), lows[order], owners[order]


def _neighbours(
    space: Space, places: np.ndarray, steps: np.ndarray, sites: np.ndarray
) -> tuple[Table, np.ndarray]:
    """The arcs a step or none away from some places, and which place each is near."""
    nodes = places[:2, :, None] + steps[:2, :, None] * _MOVES
    nodes = np.minimum(np.maximum(nodes, 0.0), space.last[:, sites, None]).reshape(2, -1)
    depths = np.minimum(np.maximum(places[2] + steps[2] * _DEPTH_MOVES, 0.0), 1.0)
    shallow = np.flatnonzero(places[2] <= steps[2])
    pairs = (_PAIRS + _CHORDS * shallow[:, None]).reshape(2, -1)
    table, chords = space.arcs(nodes, depths.repeat(_CHORDS, axis=1), sites.repeat(_CHORDS), pairs)
    return table, chords // _CHORDS
