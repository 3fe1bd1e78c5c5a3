"""Slip arcs between two points of the ground, in batches.

Everything here slides to the left: an arc leaves the ground at A and enters it at B, to the
right. The arcs on one chord are nested, and are numbered by the half-angle β that they subtend.
Staying underground, reaching the minimum depth and clearing the base are then plain bounds on β,
so a search never wastes a circle on them and can follow them exactly.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .slope import level_at

#: The flattest arc, in radians. It is within 0.01 % of a plane slide.
FLATTEST = 0.005
TINY = 1e-12


@dataclass(frozen=True, eq=False)
class Arcs:
    """Arcs from (xa, ya) to (xb, yb), one for each element."""

    xa: np.ndarray
    ya: np.ndarray
    xb: np.ndarray
    yb: np.ndarray
    beta: np.ndarray

    def __getitem__(self, chosen: np.ndarray | slice) -> Arcs:
        return Arcs(*(a[chosen] for a in (self.xa, self.ya, self.xb, self.yb, self.beta)))

    @cached_property
    def circles(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The x and y of the centres, and the radii."""
        dx, dy = self.xb - self.xa, self.yb - self.ya
        rise = 0.5 / np.tan(self.beta)
        return (
            self.xa + dx / 2 - dy * rise,
            self.ya + dy / 2 + dx * rise,
            np.hypot(dx, dy) / (2 * np.sin(self.beta)),
        )


class Bounds:
    """The half-angles that the ground, the minimum depth, the base and the layers single out."""

    def __init__(
        self, ground: np.ndarray, depth: float, base: float | None, tops: list[np.ndarray]
    ) -> None:
        ends = ground[[0, -1], 0]
        floor = -1e9 if base is None else base
        lines = [ground - [0.0, depth], np.column_stack([ends, [floor, floor]])]
        for top in tops:
            x = np.union1d(ends, top[(top[:, 0] > ends[0]) & (top[:, 0] < ends[1]), 0])
            lines.append(np.column_stack([x, level_at(top, x)]))
        first = np.concatenate([line[:-1] for line in lines])
        last = np.concatenate([line[1:] for line in lines])
        gradient = (last[:, 1] - first[:, 1]) / np.maximum(last[:, 0] - first[:, 0], TINY)
        self.segments = np.array([*first.T, last[:, 0], gradient, 1 / np.hypot(1, gradient)])
        self.vertices, self.depth = ground[:-1, 0].copy(), depth
        self.others = np.arange(len(ground) - 1, len(first))[:, None]
        self.groups = np.cumsum([0] + [len(line) - 1 for line in lines[1:-1]])

    def __call__(
        self, xa: np.ndarray, ya: np.ndarray, xb: np.ndarray, yb: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The least and greatest β of each chord, and (layers, chords) β that graze each layer."""
        dx, dy = xb - xa, yb - ya
        # Of the ground, each chord needs only the segments above it.
        first = self.vertices.searchsorted(xa, "right") - 1
        count = max(int((self.vertices.searchsorted(xb) - first).max(initial=1)), 1)
        rows = np.empty((count + len(self.others), len(xa)), np.intp)
        np.minimum(first + np.arange(count)[:, None], len(self.vertices) - 1, out=rows[:count])
        rows[count:] = self.others
        left, level, right, gradient, cos = self.segments.take(rows, axis=1)
        left -= xa
        level -= ya

        x, y = left[1:count], level[1:count] + self.depth
        between = (x > 1e-9) & (x < dx - 1e-9)
        underground = (_through(x, y, dx, dy) * between).max(axis=0, initial=0.0)
        touches = _first_touch(left, level, right - xa, gradient, cos, dx, dy)
        deep_enough, touches = touches[:count].min(axis=0), touches[count:]
        if len(touches) > len(self.groups):
            touches = np.minimum.reduceat(touches, self.groups, axis=0)
        low = np.maximum(np.arctan(np.maximum(underground, deep_enough)), FLATTEST)
        high = np.minimum(np.arctan(touches[0]), np.arctan2(dx, np.abs(dy)))
        return low, high, np.arctan(touches[1:]) * (1 - 1e-9)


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


def arcs_of_circle(ground: np.ndarray, xc: float, yc: float, r: float, crack: float) -> Arcs:
    """Every stretch of a circle's lower half that lies underground, cut short by a crack.

    Where the ground is above the centre at the uphill end, the slip rises vertically from there.
    """
    exits, ends = _underground(ground, xc, yc, r)
    _, heads = _underground(ground - [0.0, crack], xc, yc, r)
    stretches = [
        (xa, heads[(heads > xa) & (heads <= end + 1e-9)].max())
        for xa, end in zip(exits, ends)
        if xa > xc - r and ((heads > xa) & (heads <= end + 1e-9)).any()
    ]
    xa, xb = np.array(stretches).reshape(-1, 2).T
    return arcs_between(xc, yc, r, xa, xb)


def arcs_between(xc: float, yc: float, r: float, xa: np.ndarray, xb: np.ndarray) -> Arcs:
    """Stretches of one circle's lower half."""
    start, end = (np.arcsin(np.clip((x - xc) / r, -1, 1)) for x in (xa, xb))
    return Arcs(xa, yc - r * np.cos(start), xb, yc - r * np.cos(end), (end - start) / 2)


def _underground(line: np.ndarray, xc: float, yc: float, r: float) -> tuple[np.ndarray, np.ndarray]:
    """The starts and ends, in x, of the stretches of a circle's lower half beneath a polyline."""
    x = np.union1d(line[:, 0], [xc - r, xc + r])
    points = np.column_stack([x - xc, level_at(line, x) - yc])
    start, step = points[:-1], np.diff(points, axis=0)
    a, b = (step * step).sum(axis=1), (start * step).sum(axis=1)
    with np.errstate(invalid="ignore"):
        root = np.sqrt(b * b - a * ((start * start).sum(axis=1) - r * r))
        share = np.array([-b - root, -b + root]) / a
        crossings = (start[:, 0] + share * step[:, 0])[(share >= -1e-9) & (share <= 1 + 1e-9)]
    cuts = np.union1d(np.clip(crossings, -r, r), [-r, r])
    cuts = cuts[np.diff(cuts, prepend=-np.inf) > 1e-7 * r]
    middle = (cuts[1:] + cuts[:-1]) / 2
    buried = level_at(line, xc + middle) > yc - np.sqrt(r * r - middle * middle)
    change = np.diff(buried.astype(int), prepend=0, append=0)
    return xc + cuts[change == 1], xc + cuts[change == -1]
