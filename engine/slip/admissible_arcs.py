"""Which arcs on a chord are admissible, in closed form.

Staying underground, reaching the minimum depth and clearing the base are plain bounds on the
half-angle β, so a search never wastes a circle on them and can follow them exactly.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..slope import Slope
from .arcs import TINY
from .stack import clipped, shifts_of

#: The flattest arc, in radians. It is within 0.01 % of a plane slide.
FLATTEST = 0.005

#: Chords are taken in blocks of this many, which fit the processor's cache.
BLOCK = 1024


def segments_of(slope: Slope) -> tuple[np.ndarray, tuple[int, ...]]:
    """The segments of the ground lowered by the minimum depth, the base and each layer's top.

    Rows are the x and y of the left end, the x of the right end, the gradient and its cosine.
    With them comes the number of segments in the base and in each top.
    """
    x, y = slope.ground.T
    floor = -1e9 if slope.base_y is None else slope.base_y
    lines = [(x, y - slope.min_slip_depth), (x[[0, -1]], np.full(2, floor))]
    for top in slope.tops:
        is_level = len(top) == 2 and top[0, 1] == top[1, 1]
        lines.append((x[[0, -1]], top[:, 1]) if is_level else clipped(top, x[0], x[-1]))
    left, level, right, end = np.hstack([(x[:-1], y[:-1], x[1:], y[1:]) for x, y in lines])
    gradient = (end - level) / np.maximum(right - left, TINY)
    counts = tuple(len(x) - 1 for x, _ in lines[1:])
    return np.array([left, level, right, gradient, 1 / np.hypot(1, gradient)]), counts


class Bounds:
    """For slopes with the same minimum depth and the same counts from ``segments_of``."""

    def __init__(self, segments: Sequence[np.ndarray], counts: Sequence[int], depth: float) -> None:
        others = sum(counts)
        grounds = [each[:, :-others] for each in segments]
        self.segments = np.hstack([*grounds, *(each[:, -others:] for each in segments)])
        self.shifts = shifts_of(np.array([(each[0, 0], each[2, -1]) for each in grounds]))
        self.vertices = np.concatenate([g[0] + shift for g, shift in zip(grounds, self.shifts)])
        self.others = len(self.vertices) + np.arange(others * len(grounds)).reshape(-1, others).T
        self.groups, self.depth = np.cumsum([0, *counts[:-1]]), depth

    def __call__(self, ends: np.ndarray, tiles: np.ndarray) -> np.ndarray:
        """Rows of the least β, the greatest, and the one that grazes each layer.

        ``ends`` has rows xa, ya, xb and yb, and ``tiles`` says which slope each chord is on.
        """
        # Of the ground, each chord needs only the segments above it.
        shifts = self.shifts[tiles]
        first = self.vertices.searchsorted(ends[0] + shifts, "right") - 1
        last = np.maximum(self.vertices.searchsorted(ends[2] + shifts) - 1, first)
        if len(tiles) <= BLOCK:
            return self._block(ends, tiles, first, last)
        angles, order = np.empty((len(self.groups) + 1, len(tiles))), (last - first).argsort()
        for start in range(0, len(tiles), BLOCK):
            part = order[start : start + BLOCK]
            angles[:, part] = self._block(ends[:, part], tiles[part], first[part], last[part])
        return angles

    def _block(
        self, ends: np.ndarray, tiles: np.ndarray, first: np.ndarray, last: np.ndarray
    ) -> np.ndarray:
        xa, ya, xb, yb = ends
        dx, dy, count = xb - xa, yb - ya, int((last - first).max(initial=0)) + 1
        window = np.minimum(first + np.arange(count)[:, None], last)
        rows = np.concatenate([window, self.others[:, tiles]])
        left, level, right, gradient, cos = self.segments.take(rows, axis=1)
        left -= xa
        level -= ya

        x, y = left[1:count], level[1:count] + self.depth
        between = (x > 1e-9) & (x < dx - 1e-9)
        underground = (_through(x, y, dx, dy) * between).max(axis=0, initial=0.0)
        touches = _first_touch(left, level, right - xa, gradient, cos, dx, dy)
        low, touches = np.maximum(underground, touches[:count].min(axis=0)), touches[count:]
        if len(touches) > len(self.groups):
            touches = np.minimum.reduceat(touches, self.groups, axis=0)
        angles = np.arctan(np.concatenate([low[None], touches]))
        np.maximum(angles[0], FLATTEST, out=angles[0])
        np.minimum(angles[1], np.arctan2(dx, np.abs(dy)), out=angles[1])
        angles[2:] *= 1 - 1e-9
        return angles


def _first_touch(
    left: np.ndarray,
    level: np.ndarray,
    right: np.ndarray,
    gradient: np.ndarray,
    cos: np.ndarray,
    dx: np.ndarray,
    dy: np.ndarray,
) -> np.ndarray:
    """tan β of the first arc from the origin to (dx, dy) that touches a segment.

    The segment starts at (left, level). ``cos`` is that of its inclination.
    """
    under_a = level - gradient * left
    above_a = np.maximum(-under_a * cos, TINY)
    above_b = np.maximum((dy - under_a - gradient * dx) * cos, TINY)
    along = (dx + gradient * dy) * cos
    # Where a circle through both ends is tangent to the segment's line, from the foot of the first.
    tangent = (along * along + above_b * (above_b - above_a)) / np.maximum(
        along + np.sqrt(above_b / above_a * (dx * dx + dy * dy)), TINY
    )
    start, end = np.maximum(left, 0.0), np.minimum(right, dx)
    x = np.minimum(np.maximum((tangent + above_a * gradient) * cos, start), end)
    return np.where(start < end, _through(x, under_a + gradient * x, dx, dy), np.inf)


def _through(x: np.ndarray, y: np.ndarray, dx: np.ndarray, dy: np.ndarray) -> np.ndarray:
    """tan β of the arc from the origin to (dx, dy) through (x, y), by the inscribed angle."""
    return (x * dy - y * dx) / np.maximum(x * (dx - x) + y * (dy - y), TINY)
