"""A levee's cross-section. Offsets rise from the water side to the land side."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from shapely.geometry import LineString

from .slope import level_at
from .water_surface import water_surfaces

#: Ground is simplified within this distance, in m, which is below the noise of a lidar DEM, or
#: within a hundredth of the levee's height if that is less.
GROUND_TOLERANCE = 0.03

#: A toe within this distance of the next point outwards, in m, lies between two samples.
SAMPLE_GAP = 0.5


@dataclass(frozen=True)
class Shape:
    """Where the parts of a levee lie on a profile, as offsets in m.

    ``berms`` are (start, end) pairs. ``ditch`` is the near edge, bottom and far edge of the
    landside ditch. A side is ``missing`` when the profile ends before its slope does; its toe is
    then the last known point.
    """

    water_toe: float
    water_shoulder: float
    land_shoulder: float
    land_toe: float
    crest_level: float
    berms: tuple[tuple[float, float], ...] = ()
    ditch: tuple[float, float, float] | None = None
    water_side_missing: bool = False
    land_side_missing: bool = False


@dataclass(frozen=True, eq=False)
class Levee:
    """A gapless (n, 2) ground line of offsets and levels, with its shape.

    ``gaps`` are the stretches of that line where the ground was not seen: nodata, and water.
    """

    ground: np.ndarray
    shape: Shape
    gaps: tuple[tuple[float, float], ...] = ()

    def level_at(self, offset: float) -> float:
        return float(level_at(self.ground, offset))

    def between(self, start: float, end: float) -> np.ndarray:
        """The ground from one offset to a larger one."""
        x = self.ground[:, 0]
        inner = self.ground[(x > start) & (x < end)]
        return np.vstack([[start, self.level_at(start)], inner, [end, self.level_at(end)]])

    @property
    def crest_level(self) -> float:
        return self.shape.crest_level

    @cached_property
    def water_toe_level(self) -> float:
        return self.level_at(self.shape.water_toe)

    @cached_property
    def land_toe_level(self) -> float:
        return self.level_at(self.shape.land_toe)

    @property
    def height(self) -> float:
        """Of the crest above the land toe."""
        return self.crest_level - self.land_toe_level

    @property
    def crest_width(self) -> float:
        return self.shape.land_shoulder - self.shape.water_shoulder

    @property
    def base_width(self) -> float:
        return self.shape.land_toe - self.shape.water_toe

    @cached_property
    def slope_water(self) -> float:
        """The mean n of 1:n from shoulder to toe, berms included."""
        return self._mean_slope(self.shape.water_shoulder, self.shape.water_toe)

    @cached_property
    def slope_land(self) -> float:
        """The mean n of 1:n from shoulder to toe, berms included."""
        return self._mean_slope(self.shape.land_shoulder, self.shape.land_toe)

    def _mean_slope(self, shoulder: float, toe: float) -> float:
        return abs(toe - shoulder) / max(self.level_at(shoulder) - self.level_at(toe), 0.01)


def make_levee(offsets: np.ndarray, levels: np.ndarray, shape: Shape) -> Levee:
    """Make the ground line of a sampled profile, leaving out points without a level.

    A missing water side is taken to fall at 1:1 to the level of the land toe. Few are steeper, so
    the seepage path and the weight of the body err on the safe side.
    """
    known = np.isfinite(levels)
    ground = np.column_stack([offsets[known], levels[known]])
    height = shape.crest_level - float(level_at(ground, shape.land_toe))
    tolerance = min(GROUND_TOLERANCE, abs(height) / 100)
    after_gaps = np.flatnonzero(np.diff(np.flatnonzero(known)) > 1) + 1
    gaps = [(ground[i - 1, 0], ground[i, 0]) for i in after_gaps]
    gaps += water_surfaces(ground, shape.water_shoulder, shape.water_toe, shape.land_toe)
    ground = _with_sharp_toes(_with_low_gaps(ground, after_gaps, shape), shape)
    # The toes and shoulders stay vertices, so that the levee's dimensions do not move.
    corners = np.array([shape.water_toe, shape.water_shoulder, shape.land_shoulder, shape.land_toe])
    kept = np.array(LineString(ground).simplify(tolerance, preserve_topology=False).coords)[:, 0]
    x = np.union1d(kept[np.abs(kept[:, None] - corners).min(axis=1) > 1e-6], corners)
    ground = np.column_stack([x, level_at(ground, x)])
    fall = ground[0, 1] - float(level_at(ground, shape.land_toe))
    if shape.water_side_missing and shape.water_toe <= ground[0, 0] + 1e-6 and fall > 0.01:
        toe = ground[0] - fall
        ground, shape = (
            np.vstack([toe - [fall, 0.0], toe, ground]),
            replace(shape, water_toe=toe[0]),
        )
    return Levee(ground, shape, tuple(gaps))


def _with_low_gaps(ground: np.ndarray, after_gaps: np.ndarray, shape: Shape) -> np.ndarray:
    """Keep the ground in a gap beyond a toe no higher than at its near edge, up to a 1:1 bank.

    A straight line to a higher far bank would prop up the levee with ground that is not there.
    """
    for index in after_gaps[::-1]:
        (x0, y0), (x1, y1) = ground[index - 1 : index + 1]
        if x0 >= shape.land_toe and 0 < y1 - y0 < x1 - x0:
            ground = np.insert(ground, index, [x1 - (y1 - y0), y0], axis=0)
        elif x1 <= shape.water_toe and 0 < y0 - y1 < x1 - x0:
            ground = np.insert(ground, index, [x0 + (y0 - y1), y1], axis=0)
    return ground


def _with_sharp_toes(ground: np.ndarray, shape: Shape) -> np.ndarray:
    """Bring each toe down to the ground just outside it.

    The line between two samples cuts across a toe, which shortens a steep face and its load.
    """
    for toe, outwards in ((shape.water_toe, -1), (shape.land_toe, 0)):
        index = int(np.searchsorted(ground[:, 0], toe))
        if 0 < index < len(ground) and np.abs(ground[:, 0] - toe).min() > 1e-6:
            x, y = ground[index + outwards]
            if abs(x - toe) <= SAMPLE_GAP and y < level_at(ground, toe):
                ground = np.insert(ground, index, [toe, y], axis=0)
    return ground


def trapezoid(
    height: float,
    crest_width: float,
    slope_water: float,
    slope_land: float,
    toe_level: float = 0.0,
) -> Levee:
    """A plain levee on level ground, with offset 0 at the middle of its crest."""
    half, crest = crest_width / 2, toe_level + height
    water_toe, land_toe = -half - slope_water * height, half + slope_land * height
    reach = 5 * height + 10
    x = [water_toe - reach, water_toe, -half, half, land_toe, land_toe + reach]
    y = [toe_level, toe_level, crest, crest, toe_level, toe_level]
    return Levee(np.column_stack([x, y]), Shape(water_toe, -half, half, land_toe, crest))
