"""Finding the points near a place, with the method names of scipy's k-d tree but without scipy."""

from __future__ import annotations

from functools import cached_property

import numpy as np

#: A box of at most this many points is not divided.
LEAF = 64
#: Places are looked up this many at a time, which bounds the memory.
BATCH = 16_384


class PointIndex:
    """``data`` holds a row of finite coordinates for each point."""

    def __init__(self, data: np.ndarray) -> None:
        self.data = np.asarray(data, dtype=float)

    def query(self, places: np.ndarray, k: int = 1) -> tuple[np.ndarray, np.ndarray]:
        """The distance and row of the point nearest to each place.

        With ``k`` above 1 a last axis holds the nearest ``k``, in order. Where the points are too
        few, the distance is infinite and the row is one past the last.
        """
        flat = np.asarray(places, dtype=float).reshape(-1, self.data.shape[1])
        squares = np.full((len(flat), k), np.inf)
        rows = np.full((len(flat), k), len(self.data))
        for start in range(0, len(flat) if len(self.data) else 0, BATCH):
            self._root.search(flat, np.arange(start, min(start + BATCH, len(flat))), squares, rows)
        shape = np.shape(places)[:-1] + ((k,) if k > 1 else ())
        return np.sqrt(squares).reshape(shape), rows.reshape(shape)

    def query_ball_point(self, centre: np.ndarray, radius: float, p: float = 2) -> np.ndarray:
        """The rows within a radius, in order. With an infinite ``p`` the ball is a square."""
        if not len(self.data):
            return np.empty(0, dtype=int)
        axis, order, along = self._sorted
        first = along.searchsorted(centre[axis] - radius)
        strip = order[first : along.searchsorted(centre[axis] + radius, "right")]
        return np.sort(strip[np.linalg.norm(self.data[strip] - centre, p, axis=1) <= radius])

    @cached_property
    def _root(self) -> _Box:
        return _Box(self.data, np.arange(len(self.data)))

    @cached_property
    def _sorted(self) -> tuple[int, np.ndarray, np.ndarray]:
        """The axis of the widest spread, and the rows and their coordinates in order along it."""
        axis = int(self.data.std(axis=0).argmax())
        order = np.argsort(self.data[:, axis])
        return axis, order, self.data[order, axis]


class _Box:
    """A node of the tree. It is divided only once a search enters it."""

    def __init__(self, data: np.ndarray, rows: np.ndarray) -> None:
        self.data, self.rows = data, rows
        points = data[rows]
        self.low, self.high = points.min(axis=0), points.max(axis=0)
        self.axis = int((self.high - self.low).argmax())

    @cached_property
    def halves(self) -> tuple[_Box, _Box]:
        middle = len(self.rows) // 2
        rows = self.rows[np.argpartition(self.data[self.rows, self.axis], middle)]
        return _Box(self.data, rows[:middle]), _Box(self.data, rows[middle:])

    def search(
        self, places: np.ndarray, which: np.ndarray, squares: np.ndarray, rows: np.ndarray
    ) -> None:
        """Improve the best squared distances and rows of the places numbered ``which``."""
        if not len(which):
            return
        here = places[which]
        outside = np.maximum(np.maximum(self.low - here, here - self.high), 0)
        hopeful = (outside**2).sum(axis=1) < squares[which, -1]
        which, here = which[hopeful], here[hopeful]
        if not len(which):
            return
        if len(self.rows) > LEAF:
            lower, upper = self.halves
            below = here[:, self.axis] < upper.low[self.axis]
            # Each place tries its own half first, which mostly rules out the other.
            lower.search(places, which[below], squares, rows)
            upper.search(places, which, squares, rows)
            lower.search(places, which[~below], squares, rows)
            return
        own = sum((a[:, None] - b) ** 2 for a, b in zip(here.T, self.data[self.rows].T))
        all_squares = np.hstack([squares[which], own])
        all_rows = np.hstack([rows[which], np.tile(self.rows, (len(which), 1))])
        each = np.arange(len(which))
        for rank in range(squares.shape[1]):
            best = each, all_squares.argmin(axis=1)
            squares[which, rank], rows[which, rank] = all_squares[best], all_rows[best]
            if rank + 1 < squares.shape[1]:
                all_squares[best], all_rows[best] = np.inf, len(self.data)
