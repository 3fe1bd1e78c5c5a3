"""The part of a real slope that water erodes and coverings slide on: its steepest face."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..levee import Levee

#: Steepness is measured over a third of the slope's height, kept between these falls, in m. Over
#: less, the noise of a DEM would set it; over more, a berm would hide it.
LEAST_FALL = 0.5
GREATEST_FALL = 1.5


@dataclass(frozen=True)
class Face:
    """A slope that falls ``height`` m over ``length`` m, and at its steepest is 1:``slope``."""

    slope: float
    height: float
    length: float

    @property
    def angle(self) -> float:
        """Of the steepest part, in radians."""
        return math.atan2(1, self.slope)


def steep_face(levee: Levee, side: str) -> Face:
    """The ``land`` or ``water`` slope, never flatter than its mean from shoulder to toe."""
    shape = levee.shape
    if side == "land":
        line, mean = levee.between(shape.land_shoulder, shape.land_toe), levee.slope_land
    else:
        line, mean = levee.between(shape.water_toe, shape.water_shoulder)[::-1], levee.slope_water
    run, drop = np.abs(line[:, 0] - line[0, 0]), line[0, 1] - line[:, 1]
    height = max(float(drop[-1]), 0.0)
    fall = min(max(height / 3, LEAST_FALL), GREATEST_FALL)
    slope = min(mean, steepest_chord(run, drop, fall))
    return Face(slope, height, math.hypot(run[-1], height))


def steepest_chord(run: np.ndarray, drop: np.ndarray, fall: float) -> float:
    """The least n of 1:n over any ``fall``. The steepest chord starts or ends at a vertex."""
    # Bumps are levelled off, and level stretches tilted, so that each drop has one run.
    drop = np.maximum.accumulate(drop) + 1e-12 * np.arange(len(drop))
    if drop[-1] <= fall:
        return math.inf
    tops = np.clip(np.concatenate([drop, drop - fall]), 0, drop[-1] - fall)
    return float((np.interp(tops + fall, drop, run) - np.interp(tops, drop, run)).min() / fall)
