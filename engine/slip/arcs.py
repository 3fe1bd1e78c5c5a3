"""Slip arcs, in batches.

Everything here slides to the left: an arc leaves the ground at A and enters it at B, to the
right. The arcs on one chord are nested, and are numbered by the half-angle β that they subtend.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..slope import level_at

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


def arcs_of_circle(
    ground: np.ndarray, xc: float, yc: float, r: float, crack: float | np.ndarray
) -> Arcs:
    """Every stretch of a circle's lower half that lies underground, cut short by a crack.

    ``crack`` is its depth, or the polyline of its tips.
    Where the ground is above the centre at the uphill end, the slip rises vertically from there.
    """
    exits, ends = _underground(ground, xc, yc, r)
    tips = crack if isinstance(crack, np.ndarray) else ground - [0.0, crack]
    _, heads = _underground(tips, xc, yc, r)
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
