"""Exact upper and lower envelopes of polylines."""

from __future__ import annotations

import numpy as np

#: Offsets closer than this, in m, are one point.
SAME_POINT = 1e-7


def lower(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """The lower of two polylines everywhere, with a vertex wherever they cross."""
    x = _corners(first, second)
    return np.array([x, np.minimum(_at(first, x), _at(second, x))]).T


def upper(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """The higher of two polylines everywhere, with a vertex wherever they cross."""
    x = _corners(first, second)
    return np.array([x, np.maximum(_at(first, x), _at(second, x))]).T


def blend(first: np.ndarray, second: np.ndarray, share: float) -> np.ndarray:
    """The polyline that lies ``share`` of the way from the first to the second."""
    x = np.union1d(first[:, 0], second[:, 0])
    return np.array([x, (1 - share) * _at(first, x) + share * _at(second, x)]).T


def trimmed(line: np.ndarray, start: float, end: float) -> np.ndarray:
    """The same polyline from ``start`` to ``end``, with only the vertices at which it bends."""
    x = line[:, 0]
    x = np.concatenate([[start], x[(x > start) & (x < end - SAME_POINT)], [end]])
    x = x[np.concatenate([[True], x[1:] - x[:-1] > SAME_POINT])]
    y = _at(line, x)
    gradient = (y[1:] - y[:-1]) / (x[1:] - x[:-1])
    bends = np.concatenate([[True], np.abs(gradient[1:] - gradient[:-1]) > 1e-10, [True]])
    return np.column_stack([x[bends], y[bends]])


def _at(line: np.ndarray, x: np.ndarray) -> np.ndarray:
    return np.interp(x, line[:, 0], line[:, 1])


def _corners(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    x = np.concatenate([first[:, 0], second[:, 0]])
    x.sort()
    gap = _at(first, x) - _at(second, x)
    before = (gap[:-1] * gap[1:] < 0).nonzero()[0]
    after = before + 1
    crossings = x[before] + (x[after] - x[before]) * gap[before] / (gap[before] - gap[after])
    x = np.concatenate([x, crossings])
    x.sort()
    return x[np.concatenate([[True], x[1:] > x[:-1]])]
