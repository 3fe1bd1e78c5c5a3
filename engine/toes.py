"""The points that could be taken for a levee's land toe, read from the ground itself.

Where a slope flattens by degrees, surveyors disagree on its toe by many metres. The slip analysis
therefore takes the worse of the nearest and the farthest.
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

#: A slope that is still falling this far beyond the toe, in m, is a hillside and has no foot.
LONGEST_FOOT = 40.0

#: A hollow is a ditch if the ground rises again within this distance, in m.
WIDEST_DITCH = 15.0

#: The edge of a ditch is a plausible toe if it lies within this distance of another, in m.
BESIDE_DITCH = 5.0

#: Ground that rises more than this share of the height behind the toe is no part of the levee.
HIGHEST_RISE = 0.3

_STEP = 0.25
_DISTANCES = np.arange(0.0, LONGEST_FOOT + WIDEST_DITCH + _STEP / 2, _STEP)
_COUNT = round(LONGEST_FOOT / _STEP) + 1


class Toes(NamedTuple):
    """Three offsets and a level. On a plain levee they are those of its land toe.

    ``inner`` is the foot of the face that the toe is on. ``outer`` is the foot of any gentle slope
    or low step beyond. ``edge`` is that, or the edge of a ditch right beside it. ``lowest`` is the
    lowest level that the toe could have: the bed of such a ditch, which a slope may run into.
    """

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
    has_foot = foot < _COUNT - 1 and level[foot] < level[0]
    outer = max(toe + _STEP * foot, inner) if has_foot else inner
    if ditch is None or ditch[0] > outer + BESIDE_DITCH:
        return Toes(inner, outer, outer, levee.level_at(outer))
    return Toes(inner, outer, max(outer, ditch[0]), min(map(levee.level_at, (outer, ditch[1]))))


def _foot_of_face(levee: Levee, filled: np.ndarray) -> int:
    """How many steps the face runs on beyond the toe."""
    above = levee.level_at(levee.shape.land_toe - 1.0) - levee.land_toe_level
    gradients = -np.diff(filled) / _STEP
    if above < FACE_GRADIENT or gradients[:4].mean() > BANK_STEEPNESS * above:
        return 0
    return int(np.argmax(gradients < FACE_GRADIENT))
