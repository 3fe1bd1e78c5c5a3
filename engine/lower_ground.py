"""The ground beyond a levee's toes: how far out it can matter, and what it may hide."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .levee import Levee
from .slope import level_at

#: On level ground a slip may leave this many levee heights beyond the toe, and at least this many
#: metres.
EXIT_HEIGHTS = 3.0
LEAST_REACH = 6.0

#: Ground below the toe adds this many times its depth to that, because a deep slip in clay spreads
#: about three times a bank's height to each side of the bank.
BANK_HEIGHTS = 6.0

#: Ground that falls less than this is level, for an embankment's purposes.
FLATTEST_FALL = 0.04

#: Ground this far below a toe, in m, lies at the foot of a bank.
LOWEST_BANK = 1.5

#: An end of the data can matter up to this far beyond the reach of the slips, in m.
UNSEEN_ROOM = 30.0

#: Ground that falls out of sight is tried as falling on to this far below the toe, and at least
#: this far below its last known point, both in m.
UNSEEN_DEPTH, LEAST_UNSEEN_FALL = 10.0, 3.0

#: Its gradient is the steepest over these last distances, in m.
_LAST_STRETCHES = np.array([1.5, 3.0, 6.0])

OUTWARD = {"land": 1.0, "water": -1.0}


class Reach(NamedTuple):
    """How far beyond a toe a slip may leave the ground, in m, and the lowest level on the way."""

    distance: float
    lowest: float


def reach_beyond(ground: np.ndarray, toe: float, side: str, crest_level: float) -> Reach:
    """The lower the ground lies, the farther from the toe it can still draw a slip to it."""
    distance, level = _outwards(ground, toe, side)
    least = max(EXIT_HEIGHTS * (crest_level - level[0]), LEAST_REACH)
    spare = least + BANK_HEIGHTS * (level[0] - level) - distance
    last = int(np.flatnonzero(spare >= 0)[-1])
    run = spare[last]
    if last + 1 < len(distance):
        run *= (distance[last + 1] - distance[last]) / (spare[last] - spare[last + 1])
    reach = max(float(distance[last] + run), least)
    within = level[: distance.searchsorted(reach, "right")]
    lowest = float(min(within.min(), np.interp(reach, distance, level)))
    # A bank that is only just in reach still needs room beyond its foot.
    foot = _foot(distance, level, reach)
    return Reach(max(reach, distance[foot] + EXIT_HEIGHTS * (level[0] - level[foot])), lowest)


def past_the_bank(ground: np.ndarray, toe: float, side: str, within: float) -> float:
    """How far beyond a toe slips may leave, to take in any bank ``within`` a distance of it."""
    distance, level = _outwards(ground, toe, side)
    foot = _foot(distance, level, within)
    height = level[0] - level[foot]
    return float(distance[foot] + EXIT_HEIGHTS * height) if height >= LOWEST_BANK else 0.0


def _foot(distance: np.ndarray, level: np.ndarray, within: float) -> int:
    """The index of the point at which the ground has done falling."""
    count = max(int(distance.searchsorted(within, "right")), 1)
    return int((level[:count] + FLATTEST_FALL * distance[:count]).argmin())


def fallen_on(levee: Levee, side: str, floor: float = -math.inf) -> Levee | None:
    """The levee with the ground carried on down wherever it falls out of sight on one side.

    None if it nowhere does, near enough to matter. It goes no lower than the level ``floor``.
    """
    sign, toe = OUTWARD[side], getattr(levee.shape, f"{side}_toe")
    ground = levee.ground[:: int(sign)] * [sign, 1.0]
    limit = sign * toe + reach_beyond(levee.ground, toe, side, levee.crest_level).distance
    gaps = (sorted(sign * x for x in gap) for gap in levee.gaps)
    spans = [(near, far) for near, far in gaps if near >= sign * toe - 1.0]
    dug = ground
    for near, far in sorted([*spans, (ground[-1, 0], math.inf)], reverse=True):
        edge = float(level_at(ground, near))
        gradient = ((level_at(ground, near - _LAST_STRETCHES) - edge) / _LAST_STRETCHES).max()
        bed = max(min(levee.level_at(toe) - UNSEEN_DEPTH, edge - LEAST_UNSEEN_FALL), floor)
        if near <= limit + UNSEEN_ROOM and gradient > FLATTEST_FALL and bed < edge:
            dug = _dug(dug, near, math.inf if far >= ground[-1, 0] else far, gradient, bed)
    return None if dug is ground else replace(levee, ground=dug[:: int(sign)] * [sign, 1.0])


def _dug(ground: np.ndarray, near: float, far: float, gradient: float, bed: float) -> np.ndarray:
    """Down from ``near`` at a gradient to the level ``bed``, and up again to ``far`` at 1:1."""
    x, edge = ground[:, 0], float(level_at(ground, near))
    foot = near + (edge - bed) / gradient
    before = np.vstack([ground[x < near - 1e-6], [near, edge]])
    if math.isinf(far):
        return np.vstack([before, [foot, bed], [foot + 1.0, bed]])
    rim = float(level_at(ground, far))
    floor = [[foot, bed], [far - (rim - bed), bed]]
    if rim <= bed or floor[1][0] <= foot:
        meet = (edge - rim + far + gradient * near) / (1 + gradient)
        if not near < meet < far or edge - gradient * (meet - near) < bed:
            return ground
        floor = [[meet, edge - gradient * (meet - near)]]
    return np.vstack([before, floor, [far, rim], ground[x > far + 1e-6]])


def _outwards(ground: np.ndarray, toe: float, side: str) -> tuple[np.ndarray, np.ndarray]:
    """The distances from a toe, and the levels, of the toe itself and the ground beyond it."""
    x, y = ground.T
    if side == "land":
        beyond = slice(x.searchsorted(toe, "right"), None)
        distance, level = x[beyond] - toe, y[beyond]
    else:
        beyond = slice(x.searchsorted(toe))
        distance, level = toe - x[beyond][::-1], y[beyond][::-1]
    return np.concatenate([[0.0], distance]), np.concatenate([[np.interp(toe, x, y)], level])
