"""Many slopes as one, so that a single numpy call works on arcs from all of them.

numpy spends more on a call than on a few hundred circles. Slopes with the same soils can share
every call, because only the lookup of their polylines differs.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Callable, NamedTuple, Union

import numpy as np

from ..slope import Heads, Slope, bilinear, level_at, numbered

Values = Union[np.ndarray, float]

#: Which slope of a stack each arc belongs to, or the one that all belong to.
Tiles = Union[np.ndarray, int]
Lookup = Callable[[np.ndarray], np.ndarray]
HeadLookup = Callable[[np.ndarray, np.ndarray], np.ndarray]

#: Polylines are laid end to end from here, at whole metres. All x up to twice this are rounded
#: alike, so that a slope's result does not depend on its place in the row.
ORIGIN = 2.0**16


def shifts_of(spans: np.ndarray) -> np.ndarray:
    """What to add to x to lay (n, 2) spans end to end, with a gap between."""
    starts, ends = np.floor(spans[:, 0]) - 1, np.ceil(spans[:, 1]) + 1
    return ORIGIN + np.cumsum(ends - starts) - ends


class Lines:
    """Polylines that are looked up together, each within its own span of x."""

    def __init__(self, lines: Sequence[np.ndarray], spans: np.ndarray) -> None:
        self.levels = None
        if all(len(line) == 2 and line[0, 1] == line[1, 1] for line in lines):
            self.levels = np.array([line[0, 1] for line in lines])
            return
        self.shifts = shifts_of(spans)
        pieces = [clipped(line, *span) for line, span in zip(lines, spans.tolist())]
        self.x = np.concatenate([piece[0] + shift for piece, shift in zip(pieces, self.shifts)])
        self.y = np.concatenate([piece[1] for piece in pieces])

    def of(self, tiles: Tiles) -> Lookup:
        """Levels at x, whose last axis runs with ``tiles``. They may need broadcasting."""
        if self.levels is not None:
            levels = np.asarray(self.levels[tiles])
            return lambda x: levels
        shifts = self.shifts[tiles]
        return lambda x: np.asarray(np.interp(x + shifts, self.x, self.y))


class Grids:
    """Grids of heads that are looked up together, each within its own span of x."""

    def __init__(self, grids: Sequence[Heads], spans: np.ndarray) -> None:
        self.limits = np.array([(grid.y[0], grid.y[-1]) for grid in grids])
        self.columns = Lines([numbered(grid.x) for grid in grids], spans)
        self.rows = Lines([numbered(grid.y) for grid in grids], self.limits)
        self.values = np.concatenate([grid.values.ravel() for grid in grids])
        self.starts = np.cumsum([0, *(grid.values.size for grid in grids[:-1])])
        self.counts = np.array([len(grid.y) for grid in grids])
        self.last = np.array([len(grid.x) - 1 - 1e-9 for grid in grids])

    def of(self, tiles: Tiles) -> HeadLookup:
        """Heads at x and y, whose last axis runs with ``tiles``."""

        def lookup(x: np.ndarray, y: np.ndarray) -> np.ndarray:
            # Arcs that have no solution may carry NaN, which is no index.
            y = np.fmin(np.fmax(y, self.limits[tiles, 0]), self.limits[tiles, 1])
            column = np.fmin(self.columns.of(tiles)(x), self.last[tiles])
            row = self.rows.of(tiles)(y)
            return bilinear(self.values, self.starts[tiles], self.counts[tiles], column, row)

        return lookup


def clipped(line: np.ndarray, start: float, end: float) -> tuple[np.ndarray, np.ndarray]:
    """The x and y of a polyline, cut or continued to half a metre beyond a span."""
    x = line[:, 0]
    inner = x[x.searchsorted(start - 0.25) : x.searchsorted(end + 0.25)]
    x = np.concatenate([[start - 0.5], inner, [end + 0.5]])
    return x, level_at(line, x)


class View(NamedTuple):
    """A stack as some arcs see it. Of ``slope``, only what ``stack_key`` names may be used."""

    slope: Slope
    ground: Lookup
    tops: list[Lookup]
    water: Lookup | None
    #: The x1, x2 and q of each surcharge.
    strips: np.ndarray
    #: The view of some of the same arcs.
    part: Callable[[np.ndarray], View]
    heads: HeadLookup | None = None


class Stack:
    """Slopes that slide left and have the same ``stack_key``."""

    def __init__(self, slopes: Sequence[Slope]) -> None:
        self.slope = slopes[0]
        spans = np.array([(slope.ground[0, 0], slope.ground[-1, 0]) for slope in slopes])
        self.ground = Lines([slope.ground for slope in slopes], spans)
        self.tops = [Lines(tops, spans) for tops in zip(*(slope.tops for slope in slopes))]
        waters = [s.piezometric_line for s in slopes if s.piezometric_line is not None]
        self.water = Lines(waters, spans) if waters else None
        grids = [slope.heads for slope in slopes if slope.heads is not None]
        self.heads = Grids(grids, spans) if grids else None
        strips = [[(s.x1, s.x2, s.q) for s in slope.surcharges] for slope in slopes]
        loads = np.array(strips, float).reshape(len(slopes), len(self.slope.surcharges), 3)
        self.strips = loads[:, loads[..., 2].any(axis=0)].transpose(1, 2, 0)

    def view(self, tiles: Tiles) -> View:
        return View(
            self.slope,
            self.ground.of(tiles),
            [top.of(tiles) for top in self.tops],
            self.water.of(tiles) if self.water else None,
            self.strips[..., tiles],
            lambda chosen: self.view(tiles[chosen] if isinstance(tiles, np.ndarray) else tiles),
            self.heads.of(tiles) if self.heads else None,
        )


def stack_key(slope: Slope) -> Hashable:
    """Equal for slopes that differ only in their polylines, heads, surcharges and kh."""
    if slope.reinforcement or slope.facing or slope.aquifer:
        return id(slope)
    soils = tuple(
        (a.c, a.phi, a.gamma, a.gamma_sat, a.excess_ratio, a.c_increase)
        + ((a.increase_from,) if a.c_increase else ())
        for a in slope.layers
    )
    water = (slope.gamma_w, slope.ru, slope.piezometric_line is None, slope.heads is None)
    crack = (slope.crack_depth, slope.cracked_layers, slope.crack_water_depth)
    return soils, water, crack, slope.kh_at, len(slope.surcharges)
