"""Linear triangles between columns of nodes.

The nodes of a column lie on level rows, and on the ground and each layer's top. So the triangles
follow every boundary, a layer can pinch out, and most of them are right-angled. Nodes are numbered
up each column in turn, which keeps the matrix in a narrow band.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..slope import Heads, level_at
from .domain import Domain, Wells

#: Columns or boundaries that are closer than this, in m, are one.
SAME = 0.002

#: The thickness that a cut-off is given, in m.
WALL = 0.01


@dataclass(frozen=True)
class Spacing:
    """Cells are ``finest`` m at each point of ``focus``, and grow by ``growth`` a metre from it.

    Between the offsets ``body`` they are at most ``widest``, and above both ``foot`` and the
    lowest focus at most ``tallest``. There is a row at each of ``levels``, and a column where it
    meets the ground.
    """

    focus: Sequence[tuple[float, float]]
    body: tuple[float, float]
    widest: float
    tallest: float
    finest: float = 0.05
    growth: float = 0.35
    levels: Sequence[float] = ()
    foot: float = -np.inf


@dataclass(frozen=True, eq=False)
class Mesh:
    """``soil`` numbers each triangle's layer, and after the layers its cut-off.

    ``surface`` lists the nodes on the ground from left to right.
    """

    domain: Domain
    columns: np.ndarray
    rows: np.ndarray
    column: np.ndarray
    y: np.ndarray
    triangles: np.ndarray
    soil: np.ndarray
    surface: np.ndarray

    @cached_property
    def x(self) -> np.ndarray:
        return np.asarray(self.columns[self.column])

    @cached_property
    def top(self) -> np.ndarray:
        """The highest node of each column."""
        return np.flatnonzero(np.diff(self.column, append=-1))

    @cached_property
    def drained(self) -> np.ndarray:
        """Whether each node lies on a drain."""
        found = np.zeros(len(self.y), bool)
        for drain in self.domain.drains:
            along = (self.x > drain.x1 - SAME) & (self.x < drain.x2 + SAME)
            found |= along & (np.abs(self.y - drain.y) < SAME)
        found[[self.outlet_of(wells) for wells in self.domain.wells]] = True
        return found

    def outlet_of(self, wells: Wells) -> int:
        """The node at which they overflow."""
        nodes = np.flatnonzero(self.column == np.abs(self.columns - wells.x).argmin())
        return int(nodes[np.abs(self.y[nodes] - wells.outlet).argmin()])

    def grid(self, heads: np.ndarray) -> Heads:
        """Heads at the nodes as a grid. Above the ground each column keeps the head at its top."""
        span = self.rows[-1] - self.rows[0] + 1
        levels = np.minimum(self.rows, self.y[self.top, None])
        wanted = levels + span * np.arange(len(self.columns))[:, None]
        return Heads(self.columns, self.rows, np.interp(wanted, self.y + span * self.column, heads))

    def at(self, values: np.ndarray, x: float, y: float) -> float | None:
        """Nodal values at a point, or None if it lies outside the soil."""
        dx, dy = self.x[self.triangles] - x, self.y[self.triangles] - y
        areas = np.roll(dx, -1, 1) * np.roll(dy, -2, 1) - np.roll(dx, -2, 1) * np.roll(dy, -1, 1)
        shares = areas / areas.sum(axis=1, keepdims=True)
        best = shares.min(axis=1).argmax()
        if shares[best].min() < -0.05:
            return None
        return float(shares[best] @ values[self.triangles[best]])


def make_mesh(domain: Domain, spacing: Spacing) -> Mesh:
    lines = [domain.ground] + [
        domain.ground if layer.top is None else layer.top for layer in domain.layers[1:]
    ]
    rows, kept_rows = _rows(domain, lines, spacing)
    first, last = _columns(domain, lines, rows, spacing)
    # A vertical step lies within one column, so each side of a column has its own boundaries.
    before, after = (_boundaries(lines, domain.base_y, x) for x in (first, last))
    before[:, 0], after[:, -1] = after[:, 0], before[:, -1]
    column, y = _nodes(np.vstack([before, after]), rows, kept_rows)
    triangles, soil = _triangles(column, y, before, after)
    for number, wall in enumerate(domain.cutoffs, len(domain.layers)):
        middle_x, middle_y = first[column[triangles]].mean(axis=1), y[triangles].mean(axis=1)
        soil[(np.abs(middle_x - wall.x) < WALL / 2) & (middle_y > wall.bottom)] = number
    surface = np.flatnonzero(y > np.minimum(before[0], after[0])[column] - SAME)
    rising = np.where(before[0] > after[0], -1.0, 1.0)[column[surface]]
    surface = surface[np.lexsort((rising * y[surface], column[surface]))]
    return Mesh(domain, first, rows, column, y, triangles, soil, surface)


def _graded(marks: np.ndarray, samples: np.ndarray, sizes: np.ndarray) -> np.ndarray:
    """The marks, with points between them that are about ``sizes`` apart at ``samples``."""
    count = np.concatenate([[0.0], np.cumsum(np.diff(samples) * 2 / (sizes[1:] + sizes[:-1]))])
    at_marks = np.interp(marks, samples, count)
    cells = np.concatenate([[0.0], np.cumsum(np.maximum(np.ceil(np.diff(at_marks) - 0.25), 1))])
    points = np.interp(np.interp(np.arange(cells[-1] + 1), cells, at_marks), count, samples)
    points[cells.astype(int)] = marks
    return np.asarray(points)


def _sizes(
    marks: np.ndarray, focus: np.ndarray, spacing: Spacing, body: Sequence[float], most: float
) -> tuple[np.ndarray, np.ndarray]:
    away = spacing.finest * (1.3 ** np.arange(60) - 1)
    around = np.concatenate([focus, body])[:, None] + np.concatenate([-away, away])
    samples = np.unique(np.append(around, marks).clip(marks[0], marks[-1]))
    near = np.abs(samples[:, None] - focus).min(axis=1, initial=np.inf)
    outside = np.maximum(np.maximum(body[0] - samples, samples - body[1]), 0.0)
    sizes = np.minimum(spacing.finest + spacing.growth * near, most + spacing.growth * outside)
    return samples, sizes


def _rows(
    domain: Domain, lines: list[np.ndarray], spacing: Spacing
) -> tuple[np.ndarray, np.ndarray]:
    """Their levels, and those of them that must not give way to a boundary close by."""
    low, high = domain.base_y, float(domain.ground[:, 1].max())
    kept = [drain.y for drain in domain.drains] + [wall.bottom for wall in domain.cutoffs]
    kept += [wells.outlet for wells in domain.wells]
    focus = np.array([y for _, y in spacing.focus])
    flats = [y for line in lines[1:] for y in (line[0, 1], line[-1, 1])]
    marks = [low, high]
    for wanted, gap in (
        (kept, SAME),
        (flats, SAME),
        (spacing.levels, SAME),
        (focus, spacing.finest),
    ):
        for y in wanted:
            if low < y < high and min(abs(y - mark) for mark in marks) > gap:
                marks.append(y)
    ordered = np.sort(marks)
    body = (max(focus.min() if len(focus) else low, spacing.foot), high)
    return _graded(ordered, *_sizes(ordered, focus, spacing, body, spacing.tallest)), np.array(kept)


def _columns(
    domain: Domain, lines: list[np.ndarray], rows: np.ndarray, spacing: Spacing
) -> tuple[np.ndarray, np.ndarray]:
    """The offset of each column, and the end of any vertical step that it stands for."""
    start, end = domain.ground[0, 0], domain.ground[-1, 0]
    focus = np.array([x for x, _ in spacing.focus])
    bent = [line[:, 0] for line in lines if np.ptp(line[:, 1]) > 0]
    x = np.unique(np.concatenate([domain.ground[:, 0], *bent]).clip(start, end))
    levels = np.array([level_at(line, x) for line in lines])
    extra = [focus, *([drain.x1, drain.x2] for drain in domain.drains)]
    extra += [[wall.x - WALL / 2, wall.x + WALL / 2] for wall in domain.cutoffs]
    extra += [[wells.x] for wells in domain.wells]
    covers = np.minimum.accumulate(levels)[:-1] - levels[1:]
    extra += [_crossings(x, gap) for gap in (*covers, *(levels[0] - y for y in spacing.levels))]
    for line in levels:
        # A steep boundary would leave obtuse triangles, unless it passes through nodes.
        for i in np.flatnonzero(np.abs(np.diff(line)) > 0.7 * np.diff(x)):
            shares = (rows - line[i]) / (line[i + 1] - line[i])
            shares = shares[(shares > 0) & (shares < 1)]
            if x[i + 1] - x[i] > 3 * SAME * len(shares):
                extra.append(x[i] + (x[i + 1] - x[i]) * shares)
    marks = np.unique(np.concatenate([x, *extra]).clip(start, end))
    apart = np.diff(marks) > SAME
    first, last = marks[np.append(True, apart)], marks[np.append(apart, True)]
    columns = _graded(first, *_sizes(first, focus, spacing, spacing.body, spacing.widest))
    ends = columns.copy()
    ends[columns.searchsorted(first)] = last
    return columns, ends


def _crossings(x: np.ndarray, gap: np.ndarray) -> np.ndarray:
    """Where ``gap`` changes sign, by more than the noise of the ground."""
    i = np.flatnonzero((gap[:-1] * gap[1:] < 0) & (np.abs(np.diff(gap)) > 0.15))
    return np.asarray(x[i] + (x[i + 1] - x[i]) * gap[i] / (gap[i] - gap[i + 1]))


def _boundaries(lines: list[np.ndarray], base: float, x: np.ndarray) -> np.ndarray:
    """A row of levels for the ground, each top and the base. Slivers of soil are closed up."""
    levels = np.array([*(level_at(line, x) for line in lines), np.full(len(x), base)])
    levels = np.maximum(np.minimum.accumulate(levels), base)
    levels[levels < base + 2 * SAME] = base
    for upper, lower in zip(levels[:-2], levels[1:-1]):
        np.copyto(lower, upper, where=upper - lower < 2 * SAME)
    return np.asarray(levels)


def _nodes(
    boundaries: np.ndarray, rows: np.ndarray, kept: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The column and level of each node."""
    gaps = np.diff(rows)
    room = 0.3 * np.minimum(np.append(gaps, gaps[-1]), np.append(gaps[0], gaps))
    room[np.isin(rows, kept)] = 0.0
    clear = np.abs(rows[:, None, None] - boundaries).min(axis=1) > np.maximum(room, SAME)[:, None]
    inside = np.where(clear & (rows[:, None] < boundaries.max(axis=0)), rows[:, None], rows[0])
    levels = np.sort(np.vstack([inside, boundaries]).T, axis=1)
    distinct = np.diff(levels, prepend=-np.inf) > SAME / 2
    return distinct.nonzero()[0], levels[distinct]


def _triangles(
    column: np.ndarray, y: np.ndarray, before: np.ndarray, after: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Zip each pair of columns together from the base up, a layer at a time.

    Each gap between two nodes of a column is the side of one triangle in the strip to its right,
    and of one in the strip to its left. Taking gaps in the order of their middles is Delaunay's.
    """
    lower = np.flatnonzero(np.diff(column) == 0)
    own, middle = column[lower], (y[lower] + y[lower + 1]) / 2
    sides = []
    for on_right, boundaries in enumerate((after, before)):
        strip, soil = own - on_right, (boundaries[:, own] > middle).sum(axis=0) - 1
        kept = (soil >= 0) & (strip >= 0) & (strip < column[-1])
        sides.append([each[kept] for each in (lower, strip, soil, middle, 0 * own + on_right)])
    parts = [np.concatenate(pair) for pair in zip(*sides)]
    order = np.lexsort((parts[3], -parts[2], parts[1]))
    lower, strip, soil, _, right = (part[order] for part in parts)
    begins = strip.searchsorted(strip)
    rights = np.cumsum(right) - right
    rights = rights - rights[begins]
    lefts = np.arange(len(strip)) - begins - rights
    foot = column.searchsorted(np.arange(column[-1] + 1))
    apex = np.where(right, foot[strip] + lefts, foot[strip + 1] + rights)
    return np.column_stack([lower, lower + 1, apex]), soil
