"""Follow one side of a levee down from its crest.

Levels are on the working grid and run outward from the top, so both sides read alike. Adding
gradient × distance to them tilts the ground so that only what is steeper than that gradient still
falls: shoulders become summits and toes become hollows.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .shape_profile import STEP, swings

#: Ground flatter than this is never a levee's slope.
FLATTEST_SLOPE = 0.05
#: A shoulder and a toe lie where the gradient passes these shares of the slope's own.
SHOULDER_SHARE = 0.5
TOE_SHARE = 0.3
#: The bounds of the gradient that marks a toe.
TOE_LOW = 0.04
TOE_HIGH = 0.12
SHOULDER_HIGH = 0.25
SHOULDER_DEPTH = 0.4
#: The least fall, in m, of a slope below a berm, and the least depth of a ditch.
LEAST_STEP = 0.25
#: The widths, in m, of berms and ditches. A high levee's berm may be wider.
NARROWEST_BERM = 1.0
WIDEST_BERM = 15.0
BERM_RATIO = 5.0
BERM_FALL = 0.04
WIDEST_DITCH = 20.0
BANK = 0.12
SWING = 0.08


@dataclass(frozen=True)
class Side:
    """Grid steps from the top. ``corners`` are the shoulder, each berm's two ends, and the toe."""

    corners: tuple[int, ...]
    fall: float
    ditch: tuple[int, int, int] | None = None


def trace(z: np.ndarray, least_fall: float, foreland: float | None = None) -> Side | None:
    """The slope that starts at z[0], or None if the ground falls less than `least_fall` m.

    On the water side, `foreland` is the level at and below which a bench is natural ground rather
    than a berm. The land side has None, and may have a ditch.
    """
    higher = np.flatnonzero(z > z[0] + 0.05)
    near = z[: higher[0]] if len(higher) else z
    distance = STEP * np.arange(len(near))
    falls = swings(near + FLATTEST_SLOPE * distance, SWING)
    if not falls or z[0] - near.min() < least_fall:
        return None
    start = next((top for top, bottom in falls if z[0] - z[bottom] >= least_fall), None)
    if start is None:
        return None
    foot = start + int(np.argmin((near + FLATTEST_SLOPE * distance)[start:]))
    gradient = _face_gradient(near[start : foot + 1])
    tilt = min(max(TOE_SHARE * gradient, TOE_LOW), TOE_HIGH)
    flights = swings(near + tilt * distance, SWING)
    flights = [flight for flight in flights if z[0] - z[flight[1]] >= least_fall]
    if not flights:
        return None
    corners, ditch = _descend(z, flights, foreland)
    fall = float(z[0] - z[corners[-1]])
    if fall < least_fall:
        return None
    corners[0] = _shoulder(z[: corners[1] + 1], fall)
    if corners[0] >= corners[1]:
        return None
    return Side(tuple(corners), fall, ditch)


def _face_gradient(z: np.ndarray, depth: float = 3.0) -> float:
    """The median gradient over the top `depth` m of fall. Berms, having no fall, do not count."""
    fall = z[0] - np.minimum.accumulate(z)
    marks = np.linspace(0, min(fall[-1], depth), 9)
    runs = np.sort(np.diff(np.interp(marks, fall, STEP * np.arange(len(z)))))
    return float(marks[1] / max(runs[3], 1e-6))


def _shoulder(z: np.ndarray, fall: float) -> int:
    tilt = min(SHOULDER_SHARE * _face_gradient(z, 1.5), SHOULDER_HIGH)
    end = int(np.argmax(z <= max(z[0] - min(SHOULDER_DEPTH + 0.03 * fall, 0.5 * fall), z.min())))
    return int(np.argmax(z[: end + 1] + tilt * STEP * np.arange(end + 1)))


def _descend(
    z: np.ndarray, flights: list[tuple[int, int]], foreland: float | None
) -> tuple[list[int], tuple[int, int, int] | None]:
    """Go down flight after flight of slope for as long as only berms lie between them."""
    corners: list[int] = []
    for top, bottom in flights:
        joined = True
        if corners:
            toe = corners[-1]
            width, height = STEP * (top - toe), z[0] - z[toe]
            if z[top] - z[bottom] < LEAST_STEP:
                continue
            if width > 4 * WIDEST_BERM or (foreland is not None and z[toe] <= foreland):
                break
            joined = (
                width <= max(WIDEST_BERM, BERM_RATIO * height) and z[top] - z[toe] < 0.3 * height
            )
        ditch = _ditch(z, top, bottom) if foreland is None else None
        if ditch:
            bottom = ditch[0]
        if joined and not corners:
            corners = [top, bottom]
        elif joined and bottom > top and z[toe] - z[bottom] >= max(LEAST_STEP, BERM_FALL * width):
            if width >= NARROWEST_BERM:
                corners += [top, bottom]
            else:
                corners[-1] = bottom
        if ditch:
            return corners, ditch
    return corners, None


def _ditch(z: np.ndarray, top: int, bottom: int) -> tuple[int, int, int] | None:
    """The ditch that a flight of slope ends in, if a bank rises to level ground beyond it."""
    widest = int(WIDEST_DITCH / STEP)
    beyond = z[bottom : bottom + 2 * widest]
    banks = swings(BANK * STEP * np.arange(len(beyond)) - beyond, SWING)
    if not banks or banks[0][1] > widest:
        return None
    far = bottom + banks[0][1]
    lowest = bottom + int(np.argmin(z[bottom : far + 1]))
    behind = np.sort(z[far : far + widest // 2])
    field = min(z[far], behind[len(behind) // 2])
    if field - z[lowest] < LEAST_STEP or z[0] - field < 0.2 * (z[0] - z[lowest]):
        return None
    near = top + int(np.argmax(z[top : lowest + 1] <= field))
    bed = np.flatnonzero(z[bottom : far + 1] <= z[lowest] + 0.02)
    return near, bottom + int(bed[len(bed) // 2]), far
