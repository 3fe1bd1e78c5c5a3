"""A levee or wall as a rigid body on its base: Coast 4.5.

Forces are kN per metre run. Any of them may be an array, with one value for each water level.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..levee import Levee, Shape
from ..slope import level_at

#: A float, or an array of them.
Values = Any

#: Load spreads from the crest at this angle to the vertical (Coast appendix 2, table 2.2.2-1).
SPREAD_ANGLE = 30.0

_TINY = 1e-9


def factor(resisting: Values, driving: Values) -> Values:
    """A safety factor: never negative, and infinite where nothing drives failure."""
    ratio = np.maximum(resisting, 0.0) / np.maximum(driving, _TINY)
    return np.where(driving > _TINY, ratio, np.inf)


@dataclass(frozen=True)
class Force:
    """``horizontal`` acts towards the toe, ``vertical`` down, and ``moment`` rights the body."""

    horizontal: Values = 0.0
    vertical: Values = 0.0
    moment: Values = 0.0

    def __add__(self, other: Force) -> Force:
        return Force(
            self.horizontal + other.horizontal,
            self.vertical + other.vertical,
            self.moment + other.moment,
        )


def point_force(horizontal: Values, vertical: Values, arm: float, height: Values) -> Force:
    """A force ``arm`` m behind the toe and ``height`` m above it."""
    return Force(horizontal, vertical, vertical * arm - horizontal * height)


@dataclass(frozen=True)
class Reaction:
    """The forces on a base ``length`` m long, and their moment about its toe."""

    normal: Values
    shear: Values
    moment: Values
    length: float

    @property
    def eccentricity(self) -> Values:
        """From the middle of the base towards the toe, in m. A lifted body gets a full length."""
        offset = self.length / 2 - self.moment / np.maximum(self.normal, _TINY)
        return np.where(self.normal > _TINY, np.minimum(offset, self.length), self.length)

    def resistance(self, contacts: Iterable[tuple[float, float]]) -> Values:
        """c·L + μ·N of the weakest (adhesion, friction coefficient). A lifted body has none."""
        each = [adhesion * self.length + friction * self.normal for adhesion, friction in contacts]
        return np.where(self.normal > 0, np.min(each, axis=0), 0.0)


def reaction(force: Force, length: float, uplift: Values = 0.0, dip: float = 0.0) -> Reaction:
    """Resolve a force on a base that falls ``dip`` radians to the toe.

    ``uplift`` is triangular, and greatest at the heel.
    """
    cos, sin = math.cos(dip), math.sin(dip)
    return Reaction(
        force.vertical * cos - force.horizontal * sin - uplift,
        force.horizontal * cos + force.vertical * sin,
        force.moment - uplift * 2 * length / 3,
        length,
    )


@dataclass(frozen=True, eq=False)
class Body:
    """The part of a levee above a straight base from its heel to its toe on the land side.

    ``front`` is the polyline from the heel up to crest level, and ``back`` the one from the land
    shoulder down to the toe. ``arm`` and ``height`` place the centroid from the toe.
    """

    front: np.ndarray
    back: np.ndarray
    crest_width: float
    area: float
    arm: float
    height: float

    @property
    def heel(self) -> np.ndarray:
        return np.asarray(self.front[0])

    @property
    def toe(self) -> np.ndarray:
        return np.asarray(self.back[-1])

    @property
    def length(self) -> float:
        return math.dist(self.heel, self.toe)

    @property
    def dip(self) -> float:
        """Of the base towards the toe, in radians."""
        return math.atan2(self.heel[1] - self.toe[1], self.toe[0] - self.heel[0])

    @property
    def bearing_width(self) -> float:
        """The crest spread downwards within the faces, but no less than the mean width.

        Without that floor, the whole weight of a flat levee would bear on a narrow strip.
        """
        (front_x, crest), heel, toe = self.front[-1], self.heel, self.toe
        spread = math.tan(math.radians(SPREAD_ANGLE))
        seaward = min(front_x - heel[0], spread * (crest - heel[1]))
        landward = min(toe[0] - self.back[0, 0], spread * (crest - toe[1]))
        mean_width = self.area / (crest - (heel[1] + toe[1]) / 2)
        return float(max(self.crest_width + seaward + landward, mean_width))

    def own_force(self, weight: float, kh: float = 0.0) -> Force:
        """Its weight, and the inertia of that weight towards the toe."""
        return point_force(kh * weight, weight, self.arm, self.height)


def area_and_centroid(polygon: np.ndarray) -> tuple[float, np.ndarray]:
    """Of an (n, 2) ring of points, not closed, in either direction."""
    here = polygon - polygon[0]
    after = np.concatenate([here[1:], here[:1]])
    cross = here[:, 0] * after[:, 1] - after[:, 0] * here[:, 1]
    twice = float(cross.sum())
    if abs(twice) < _TINY:
        return 0.0, polygon[0]
    return abs(twice) / 2, polygon[0] + cross @ (here + after) / (3 * twice)


def water_face(levee: Levee) -> np.ndarray:
    """From the water toe to the shoulder, and upright from there to crest level."""
    face = levee.between(levee.shape.water_toe, levee.shape.water_shoulder)
    top = [face[-1, 0], max(levee.crest_level, face[-1, 1])]
    return np.vstack([face, top])


def make_body(levee: Levee) -> Body | None:
    """The body that is pushed landward, or None if nothing stands above its base.

    The base ends at the land toe. It falls from the water toe where that is higher, and is
    otherwise level, because a base that rose towards the land would flatter the levee.
    """
    shape, toe_level = levee.shape, levee.land_toe_level
    front = water_face(levee)
    heel_level = max(front[0, 1], toe_level)
    if front[-1, 1] <= heel_level or levee.base_width <= 0:
        return None
    if front[0, 1] < heel_level:
        last = np.flatnonzero(front[:, 1] < heel_level)[-1]
        crossing = np.interp(heel_level, front[last : last + 2, 1], front[last : last + 2, 0])
        front = np.vstack([[crossing, heel_level], front[last + 1 :]])
    front[:, 1] = np.maximum(front[:, 1], heel_level)

    back = levee.between(shape.land_shoulder, shape.land_toe)
    base = np.array([front[0], back[-1]])
    outline = levee.between(front[0, 0], shape.land_toe)
    for line in (outline, back):
        line[:, 1] = np.maximum(line[:, 1], level_at(base, line[:, 0]))
    area, (x, y) = area_and_centroid(outline)
    if area == 0:
        return None
    return Body(front, back, levee.crest_width, area, shape.land_toe - x, y - toe_level)


def mirrored(levee: Levee) -> Levee:
    """The levee's outline with its sides exchanged, for what acts towards the water."""
    old = levee.shape
    offsets = (-old.land_toe, -old.land_shoulder, -old.water_shoulder, -old.water_toe)
    return Levee(levee.ground[::-1] * [-1.0, 1.0], Shape(*offsets, old.crest_level))
