"""Where a search may put its circles, and the coarse grid that it starts from.

An arc's *place* is three numbers: the node it exits at and the node it enters at, both of which
may be fractional, and its depth, from 0 for the shallowest admissible arc to 1 for the deepest.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from .arcs import Arcs, Bounds
from .nodes import tracks
from .slices import cut
from .slope import Slope

COARSE_DEPTHS = np.array([[0.0], [0.2], [0.45], [0.72], [1.0]])
COARSE_SLICES = 16
NEIGHBOURHOOD = np.array([1.0, 1.0, 0.3])

#: The widths of the short chords and the spacing of their entries, in minimum slip depths.
SHORT_CHORDS = np.array([[0.7], [2.0], [3.2], [5.0]])
SHORT_SPACING = 0.7
MOST_SHORT = 100

#: Coarse arcs are cut in blocks of this many, which fit the processor's cache.
BLOCK = 1024

#: An arc whose half-angle passes the grazing one by less than this share could dip into the layer
#: unseen, between two slice edges. It is made to graze.
UNSEEN_DIP = 0.003

#: An arc in a corner may be flatter by this share than the minimum depth asks.
CORNER_TOLERANCE = 0.002

#: The most steps towards a corner, on the coarse grid and in the descent.
COARSE_CORNER_ROUNDS, CORNER_ROUNDS = 4, 3


@dataclass(frozen=True, eq=False)
class _Chords:
    """Columns of exit and entry ``nodes`` and of ``ends`` (xa, ya, xb, yb).

    ``low`` is the least half-angle. ``gaps`` lead from it to the greatest, in the first row, and
    to those that graze each layer.
    """

    nodes: np.ndarray
    ends: np.ndarray
    low: np.ndarray
    gaps: np.ndarray


class Grid:
    """The search space of a slope that slides left. It depends on geometry alone."""

    def __init__(self, slope: Slope) -> None:
        self.exits, self.entries = tracks(slope)
        self.crack = slope.crack_depth
        self.bounds = Bounds(slope.ground, slope.min_slip_depth, slope.base_y, slope.tops)
        self.last = np.array([self.exits.node[-1], self.entries.node[-1]])

        nodes = np.mgrid[: self.last[0] + 1, : self.last[1] + 1]
        tables = [self._coarse(nodes, COARSE_DEPTHS)]
        if slope.min_slip_depth:
            tables.append(self._coarse(self._short_chords(slope), COARSE_DEPTHS[:1]))
        arcs, self.places, _ = _unpack(np.hstack(tables))
        self._axes = (self.places / NEIGHBOURHOOD).T[:, None].astype(np.float32, order="C")
        self._unless_shallow = np.where(self.places[:, 2] == 0, 0, np.inf).astype(np.float32)
        blocks = (arcs[start : start + BLOCK] for start in range(0, len(self.places), BLOCK))
        self.coarse = [cut(slope, block, COARSE_SLICES) for block in blocks]

    def valleys(self, values: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
        """Rows and columns of low coarse places, not next to one another, for each row of values.

        Every second one is of the minimum depth. Such small slips lie in narrow valleys, whose
        coarse values say little of their floors.
        """
        values, rows = values.astype(np.float32), np.arange(len(values))
        columns, lows = np.empty((2, count, len(values)))
        for turn in range(count):
            candidates = values + self._unless_shallow if turn % 2 else values
            columns[turn] = best = candidates.argmin(axis=1)
            lows[turn] = candidates[rows, best]
            near = (np.abs(self._axes - self._axes[:, 0, best, None]) <= 1).all(axis=0)
            values[near & np.isfinite(lows[turn, :, None])] = np.inf
        rows, turns = np.nonzero(np.isfinite(lows.T))
        return rows, columns[turns, rows].astype(int)

    def arcs(
        self, nodes: np.ndarray, depths: np.ndarray, pairs: np.ndarray
    ) -> tuple[Arcs, np.ndarray, np.ndarray]:
        """The admissible arcs on some chords, with the (n, 3) place and the chord of each.

        ``nodes`` and ``depths`` have a column for each chord, and ``pairs`` are neighbouring
        chords. Two kinds of arc are added, on which minima lie that steps would pass over: those
        that graze a layer, and those in the corners between pairs.
        """
        return _unpack(self._table(nodes, depths, pairs, is_coarse=False))

    def _short_chords(self, slope: Slope) -> np.ndarray:
        """Nodes for the smallest slips that count, which may fit between two ordinary nodes."""
        entries, depth = self.entries, slope.min_slip_depth
        count = min(int((entries.x[-1] - entries.x[0]) / (SHORT_SPACING * depth)), MOST_SHORT)
        even = np.interp(np.linspace(entries.x[0], entries.x[-1], count), entries.x, entries.node)
        entry = np.union1d(even, np.arange(self.last[1] + 1))
        x = entries.at(entry)[0] - SHORT_CHORDS * depth
        return np.array(np.broadcast_arrays(np.interp(x, self.exits.x, self.exits.node), entry))

    def _coarse(self, nodes: np.ndarray, depths: np.ndarray) -> np.ndarray:
        """The table of arcs for a (2, rows, columns) grid of nodes."""
        pairs, nodes = neighbour_pairs(*nodes.shape[1:]), nodes.reshape(2, -1)
        kept = self.exits.at(nodes[0])[0] < self.entries.at(nodes[1])[0]
        pairs = (np.cumsum(kept) - 1)[pairs[:, kept[pairs].all(axis=0)]]
        return self._table(nodes[:, kept], depths.repeat(kept.sum(), axis=1), pairs, is_coarse=True)

    def _table(
        self, nodes: np.ndarray, depths: np.ndarray, pairs: np.ndarray, is_coarse: bool
    ) -> np.ndarray:
        """A column for each arc: its ends and half-angle, its place, and its chord."""
        chords = self._chords(nodes)
        span = chords.gaps[0]
        grazing = chords.gaps[1:] / span
        if len(grazing) > 1 and not is_coarse:
            nearest = np.abs(np.nan_to_num(grazing, nan=9.0) - depths.mean(axis=0)).argmin(axis=0)
            grazing = np.take_along_axis(grazing, nearest[None], axis=0)
        if len(grazing) == 1:
            past = (depths - grazing) * span
            depths = np.where(
                (past > 0) & (past < UNSEEN_DIP * (chords.low + depths * span)), grazing, depths
            )
        depths = np.concatenate([depths, grazing])
        chord, row = np.nonzero(((depths >= 0) & (depths <= 1) & (span >= 0)).T)
        depth = depths[row, chord]
        beta = chords.low[chord] + depth * span[chord]
        table = np.array([*chords.ends[:, chord], beta, *nodes[:, chord], depth, chord])
        rounds = COARSE_CORNER_ROUNDS if is_coarse else CORNER_ROUNDS
        corners = self._corners(chords, pairs, rounds) if pairs.size else None
        if corners is not None:
            table = np.hstack([table, corners])
            table = table[:, table[-1].argsort(kind="stable")]
        return table

    def _chords(self, nodes: np.ndarray) -> _Chords:
        ends = np.array([*self.exits.at(nodes[0]), *self.entries.at(nodes[1])])
        ends[3] -= self.crack
        low, high, grazing = self.bounds(*ends)
        gaps = np.where(ends[2] > ends[0] + 1e-6, np.concatenate([high[None], grazing]) - low, -1.0)
        return _Chords(nodes, ends, low, gaps)

    def _corners(self, chords: _Chords, pairs: np.ndarray, rounds: int) -> np.ndarray | None:
        """Arcs of just the minimum depth that also graze a layer or are the deepest admissible.

        A small slip in a weak outcrop or a steep bank lies there. Regula falsi finds them between
        the chords of a pair, as columns for the table of arcs.
        """
        is_open = chords.gaps >= 0
        row, pair = np.nonzero(is_open[:, pairs[0]] != is_open[:, pairs[1]])
        if not len(pair):
            return None
        sides, columns = pairs[:, pair], np.arange(len(pair))
        nodes, gaps = chords.nodes[:, sides], chords.gaps[row, sides]
        for _ in range(rounds):
            share = gaps[0] / (gaps[0] - gaps[1])
            found = self._chords(nodes[:, 0] + share * (nodes[:, 1] - nodes[:, 0]))
            gap = found.gaps[row, columns]
            if (np.abs(gap) <= CORNER_TOLERANCE * found.low).all():
                break
            side = ((gap >= 0) != (gaps[0] >= 0)).astype(int)
            # Anderson and Björck's scaling keeps the far end of the bracket from sticking.
            gaps[1 - side, columns] *= np.fmax(1 - gap / gaps[side, columns], 0.25)
            nodes[:, side, columns], gaps[side, columns] = found.nodes, gap
        shortfall = np.minimum(np.minimum(gap, found.gaps[0]), 0.0)
        table = np.vstack([found.ends, found.low + shortfall, found.nodes, 0 * gap, sides[0]])
        return table[:, shortfall >= -CORNER_TOLERANCE * found.low]


def _unpack(table: np.ndarray) -> tuple[Arcs, np.ndarray, np.ndarray]:
    return Arcs(*table[:5]), table[5:8].T, table[8].astype(int)


def neighbour_pairs(rows: int, columns: int) -> np.ndarray:
    """The (2, n) flat indices of the cells of a table that share a side."""
    index = np.arange(rows * columns).reshape(rows, columns)
    down, across = (index[:-1], index[1:]), (index[:, :-1], index[:, 1:])
    return np.hstack([np.reshape(down, (2, -1)), np.reshape(across, (2, -1))])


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
