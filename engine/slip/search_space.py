"""Where a search may put its circles, on several slopes at once.

An arc's *place* is three numbers: the node it exits at and the node it enters at, both of which
may be fractional, and its depth, from 0 for the shallowest admissible arc to 1 for the deepest.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..slope import Slope, level_at
from .admissible_arcs import Bounds, segments_of
from .arcs import Arcs
from .ground_nodes import Track, tracks
from .stack import shifts_of

#: An arc whose half-angle passes the grazing one by less than this share could dip into the layer
#: unseen, between two slice edges. It is made to graze.
UNSEEN_DIP = 0.003

#: In the descent, a grazing arc is tried within this many times the range of the other depths.
GRAZING_REACH = 2.0

#: An arc in a corner may be flatter by this share than the minimum depth asks.
CORNER_TOLERANCE = 0.002
CORNER_STEPS = 4


class Site:
    """The geometry of a slope that slides left. Sites with equal ``key`` can share a Space."""

    def __init__(self, slope: Slope) -> None:
        self.exits, self.entries = tracks(slope)
        self.has_crack = slope.has_crack
        if slope.has_crack:
            self.entries = _lowered(self.entries, slope.crack_tips)
        self.segments, self.counts = segments_of(slope)
        self.depth = slope.min_slip_depth
        self.key: Hashable = (self.counts, self.depth)
        #: The coarse grid's arcs, once it has been made.
        self.grid: Table | None = None


def _lowered(track: Track, tips: np.ndarray) -> Track:
    """The same nodes, at the tips of the cracks under them."""
    x = np.union1d(track.x, tips[:, 0].clip(track.x[0], track.x[-1]))
    return Track(np.interp(x, track.x, track.node), x, level_at(tips, x))


class Table(NamedTuple):
    """Rows of xa, ya, xb, yb and β, then of the place, with a column for each arc."""

    columns: np.ndarray

    @property
    def arcs(self) -> Arcs:
        return Arcs(*self.columns[:5])

    @property
    def places(self) -> np.ndarray:
        return self.columns[5:8]


class _Chords(NamedTuple):
    """``ends`` has rows xa, ya, xb and yb. ``low`` is the least half-angle, and ``gaps`` lead from
    it to the greatest, in the first row, and to those that graze each layer."""

    ends: np.ndarray
    low: np.ndarray
    gaps: np.ndarray


class _Tracks:
    def __init__(self, tracks: Sequence[Track]) -> None:
        self.last = np.array([track.node[-1] for track in tracks])
        self.shifts = shifts_of(np.column_stack([0 * self.last, self.last]))
        self.node = np.concatenate([t.node + shift for t, shift in zip(tracks, self.shifts)])
        self.x = np.concatenate([track.x for track in tracks])
        self.y = np.concatenate([track.y for track in tracks])

    def at(self, nodes: np.ndarray, sites: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        nodes = nodes + self.shifts[sites]
        return np.interp(nodes, self.node, self.x), np.interp(nodes, self.node, self.y)


class Space:
    def __init__(self, sites: Sequence[Site]) -> None:
        self.exits = _Tracks([site.exits for site in sites])
        self.entries = _Tracks([site.entries for site in sites])
        self.last = np.array([self.exits.last, self.entries.last])
        self.bounds = Bounds([site.segments for site in sites], sites[0].counts, sites[0].depth)

    def arcs(
        self,
        nodes: np.ndarray,
        depths: np.ndarray,
        sites: np.ndarray,
        pairs: np.ndarray,
        every_layer: bool = False,
    ) -> tuple[Table, np.ndarray]:
        """The admissible arcs on some chords, and the chord of each, in order.

        ``nodes``, ``depths`` and ``sites`` have a column for each chord, and ``pairs`` are
        neighbouring chords. Two kinds of arc are added, on which minima lie that steps would pass
        over: those that graze the nearest layer or every one, and those in corners between pairs.
        """
        chords = self._chords(nodes, sites)
        span = chords.gaps[0]
        grazing = chords.gaps[1:] / span
        if len(grazing) > 1 and not every_layer:
            nearest = np.abs(np.nan_to_num(grazing, nan=9.0) - depths.mean(axis=0)).argmin(axis=0)
            grazing = np.take_along_axis(grazing, nearest[None], axis=0)
        if len(grazing) == 1:
            past, beta = (depths - grazing) * span, chords.low + depths * span
            depths = np.where((past > 0) & (past < UNSEEN_DIP * beta), grazing, depths)
        if not every_layer:
            reach = GRAZING_REACH * (depths[-1] - depths[0])
            is_near = (grazing > depths[0] - reach) & (grazing < depths[-1] + reach)
            grazing = np.where(is_near, grazing, np.nan)
        depths = np.concatenate([depths, grazing])
        # Steps that end on a bound repeat an arc.
        depths[1:][depths[1:] == depths[:-1]] = np.nan
        chord, row = np.nonzero(((depths >= 0) & (depths <= 1) & (span >= 0)).T)
        depth = depths[row, chord]
        columns = np.concatenate([chords.ends, chords.low[None], nodes, span[None]]).take(chord, 1)
        columns[4] += depth * columns[7]
        columns[7] = depth

        is_open = chords.gaps >= 0
        row, pair = np.nonzero(is_open[:, pairs[0]] != is_open[:, pairs[1]])
        if len(pair):
            sides = pairs[:, pair]
            corners, kept = self._corners(
                nodes[:, sides], chords.gaps[row, sides], row, sites[sides[0]]
            )
            chord = np.concatenate([chord, sides[0, kept]])
            order = chord.argsort(kind="stable")
            columns, chord = np.hstack([columns, corners[:, kept]]).take(order, 1), chord[order]
        return Table(columns), chord

    def _chords(self, nodes: np.ndarray, sites: np.ndarray) -> _Chords:
        ends = np.array([*self.exits.at(nodes[0], sites), *self.entries.at(nodes[1], sites)])
        angles = self.bounds(ends, sites)
        return _Chords(
            ends, angles[0], np.where(ends[2] > ends[0] + 1e-6, angles[1:] - angles[0], -1)
        )

    def _corners(
        self, nodes: np.ndarray, gaps: np.ndarray, rows: np.ndarray, sites: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Arcs of just the minimum depth that also graze a layer or are the deepest admissible.

        A small slip in a weak outcrop or a steep bank lies there. Regula falsi finds them between
        (2, 2, n) pairs of ``nodes``, whose ``gaps`` in some ``rows`` differ in sign. Return their
        columns for a Table, and which are admissible.
        """
        columns, kept = np.zeros((8, len(rows))), np.zeros(len(rows), bool)
        wanted = np.arange(len(rows))
        for _ in range(CORNER_STEPS):
            trial = nodes[:, 0] + gaps[0] / (gaps[0] - gaps[1]) * (nodes[:, 1] - nodes[:, 0])
            found, each = self._chords(trial, sites[wanted]), np.arange(len(wanted))
            gap, tolerance = found.gaps[rows[wanted], each], CORNER_TOLERANCE * found.low
            shortfall = np.minimum(np.minimum(gap, found.gaps[0]), 0.0)
            good = shortfall >= -tolerance
            column = np.concatenate([found.ends, (found.low + shortfall)[None], trial])
            columns[:7, wanted[good]], kept[wanted[good]] = column[:, good], True
            unsettled = np.abs(gap) > tolerance
            if not unsettled.any():
                break
            side = ((gap >= 0) != (gaps[0] >= 0)).astype(int)
            # Anderson and Björck's scaling keeps the far end of the bracket from sticking.
            gaps[1 - side, each] *= np.fmax(1 - gap / gaps[side, each], 0.25)
            nodes[:, side, each], gaps[side, each] = trial, gap
            nodes, gaps, wanted = nodes[..., unsettled], gaps[:, unsettled], wanted[unsettled]
        return columns, kept


@lru_cache(maxsize=512)
def neighbour_pairs(rows: int, columns: int) -> np.ndarray:
    """The (2, n) flat indices of the cells of a table that share a side."""
    index = np.arange(rows * columns).reshape(rows, columns)
    down, across = (index[:-1], index[1:]), (index[:, :-1], index[:, 1:])
    return np.hstack([np.reshape(down, (2, -1)), np.reshape(across, (2, -1))])
