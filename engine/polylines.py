"""Exact envelopes of polylines. They may repeat a point until they are ``trimmed``."""

from __future__ import annotations

import numpy as np

#: Offsets closer than this, in m, are one point.
SAME_POINT = 1e-7


def lower(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """The lower of two polylines everywhere, with a vertex wherever they cross."""
    return _envelope(first, second, np.minimum)


def upper(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """The higher of two polylines everywhere, with a vertex wherever they cross."""
    return _envelope(first, second, np.maximum)


def raised_to(line: np.ndarray, level: float) -> np.ndarray:
    """A polyline with its hollows filled up to a level."""
    x, y = line.T
    return _with_crossings(x, np.maximum(y, level), y, y - level)


def blend(first: np.ndarray, second: np.ndarray, share: float) -> np.ndarray:
    """The polyline that lies ``share`` of the way from the first to the second."""
    x = np.union1d(first[:, 0], second[:, 0])
    return np.array([x, (1 - share) * _at(first, x) + share * _at(second, x)]).T


def trimmed(line: np.ndarray, start: float, end: float) -> np.ndarray:
    """The same polyline from ``start`` to ``end``, with only the vertices at which it bends."""
    x = line[:, 0]
    x = np.concatenate([[start], x[(x > start + SAME_POINT) & (x < end)], [end, np.inf]])
    x = x[:-1][x[1:] - x[:-1] > SAME_POINT]
    y = _at(line, x)
    gradient = (y[1:] - y[:-1]) / (x[1:] - x[:-1])
    bends = np.ones(len(x), dtype=bool)
    bends[1:-1] = np.abs(gradient[1:] - gradient[:-1]) > 1e-10
    return np.array([x, y]).T[bends]


def _at(line: np.ndarray, x: np.ndarray) -> np.ndarray:
    return np.interp(x, line[:, 0], line[:, 1])


def _envelope(first: np.ndarray, second: np.ndarray, choose: np.ufunc) -> np.ndarray:
    x = np.concatenate([first[:, 0], second[:, 0]])
    x.sort()
    one, other = _at(first, x), _at(second, x)
    return _with_crossings(x, choose(one, other), one, one - other)


def _with_crossings(x: np.ndarray, y: np.ndarray, one: np.ndarray, gap: np.ndarray) -> np.ndarray:
    """The points (x, y), and those of the line ``one`` at which ``gap`` changes sign."""
    xs, ys = x.tolist(), y.tolist()
    for i in (gap[:-1] * gap[1:] < 0).nonzero()[0][::-1].tolist():
        share = gap[i] / (gap[i] - gap[i + 1])
        xs.insert(i + 1, x[i] + share * (x[i + 1] - x[i]))
        ys.insert(i + 1, one[i] + share * (one[i + 1] - one[i]))
    return np.array([xs, ys]).T
