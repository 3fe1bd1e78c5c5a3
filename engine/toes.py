"""The points that could be taken for a levee's land toe, read from the ground itself.

Where a slope flattens by degrees, surveyors disagree on its toe by many metres. The slip analysis
therefore takes the worst of them.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .levee import Levee
from .lower_ground import FLATTEST_FALL
from .slope import level_at

#: Ground steeper than this is a face, and has its toe farther down.
FACE_GRADIENT = 0.2

#: A face that steepens this many times has reached the bank of a ditch or canal.
BANK_STEEPNESS = 2.0

#: The least and greatest height of such a bank, and the least height of the levee above it, in m.
LOWEST_BANK, HIGHEST_BANK, LEAST_ABOVE_BANK = 0.5, 2.5, 0.8

#: A slope is a hillside, and has no foot, if it is still falling the first distance beyond the toe,
#: or where the data end beyond the second. Both are in m.
LONGEST_FOOT, LONGEST_CUT_FOOT = 70.0, 40.0

#: A hollow is a ditch if the ground rises again within this distance, in m.
WIDEST_DITCH = 15.0

#: The edge of a ditch is a plausible toe if it lies within this distance of another, in m.
BESIDE_DITCH = 5.0

#: Ground that rises more than this share of the height behind the toe is no part of the levee.
HIGHEST_RISE = 0.3

#: Fill is taken to reach this far under a ditch's bed, in m. A boundary that only touched the bed
#: would leave the search a valley too narrow to follow.
UNDER_BED = 0.05

_STEP = 0.25
_DISTANCES = np.arange(0.0, LONGEST_FOOT + WIDEST_DITCH + _STEP / 2, _STEP)
_COUNT = round(LONGEST_FOOT / _STEP) + 1


class Toes(NamedTuple):
    """Offsets and a level. On a plain levee they are those of its land toe.

    ``brink`` is the top of a low, steep bank at the foot of the slope, as of a canal. ``inner`` is
    the foot of the face that the toe is on. ``outer`` is the foot of any gentle slope or low step
    beyond. ``edge`` is that, or the edge of a ditch right beside it. ``lowest`` is the lowest level
    that the toe could have: the bed of such a ditch, which a slope may run into.
    """

    brink: float
    inner: float
    outer: float
    edge: float
    lowest: float


@lru_cache(maxsize=128)
def land_toes(levee: Levee) -> Toes:
    """A ditch counts only down to the level of its far side."""
    toe, ditch = levee.shape.land_toe, levee.shape.ditch
    level = level_at(levee.ground, toe + _DISTANCES)
    filled = sliding_window_view(level, len(level) - _COUNT + 1).max(axis=1)
    inner = toe + _STEP * _foot_of_face(levee, filled)

    filled = np.minimum(filled, np.maximum(level[:_COUNT], level[0] + HIGHEST_RISE * levee.height))
    foot = int((filled + FLATTEST_FALL * _DISTANCES[:_COUNT]).argmin())
    farthest = min(max(levee.ground[-1, 0] - toe - 3.0, LONGEST_CUT_FOOT), LONGEST_FOOT)
    has_foot = _STEP * foot < farthest and level[foot] < level[0]
    outer = max(toe + _STEP * foot, inner) if has_foot else inner
    brink = min(_brink(levee, outer), inner)
    if ditch is None or ditch[0] > outer + BESIDE_DITCH:
        return Toes(brink, inner, outer, outer, levee.level_at(outer))
    lowest = min(levee.level_at(outer), levee.level_at(ditch[1]) - UNDER_BED)
    return Toes(brink, inner, outer, max(outer, ditch[0]), lowest)


def _brink(levee: Levee, foot: float) -> float:
    """The highest point from which the ground falls far more steeply than it did above."""
    x, y = levee.between(levee.shape.land_shoulder, foot).T
    above, below = y[0] - y, y - y[-1]
    is_bank = (below >= LOWEST_BANK) & (below <= HIGHEST_BANK) & (above >= LEAST_ABOVE_BANK)
    is_bank &= below * (x - x[0]) >= np.maximum(
        BANK_STEEPNESS * above, FACE_GRADIENT * (x - x[0])
    ) * (foot - x)
    return float(x[is_bank.argmax()]) if is_bank.any() else foot


def _foot_of_face(levee: Levee, filled: np.ndarray) -> int:
    """How many steps the face runs on beyond the toe."""
    above = levee.level_at(levee.shape.land_toe - 1.0) - levee.land_toe_level
    gradients = -np.diff(filled) / _STEP
    if above < FACE_GRADIENT or gradients[:4].mean() > BANK_STEEPNESS * above:
        return 0
    return int(np.argmax(gradients < FACE_GRADIENT))
