"""Follow one side of a levee down from its crest.

Levels are on the working grid and run outward from the top, so both sides read alike.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .ditch import ditch_below, water_below
from .profile import STEP, face_gradient, flights, tilted

#: Ground flatter than the first is never a levee's slope. Ground steeper than the second is.
FLATTEST_SLOPE = 0.04
SURE_SLOPE = 0.2
#: A shoulder is where the gradient passes this share of the slope's own, or this gradient.
SHOULDER_SHARE = 0.6
SHOULDER_GRADIENT = 0.15
#: It lies at most this far below the top, in m, plus 3 % of the height; or twice that where the
#: top is still falling gently there.
SHOULDER_DEPTH = 0.3
#: A toe is where the gradient drops below this share of the slope's own.
TOE_SHARE = 0.35
#: A berm is flatter than this share of the slope's gradient, and than this gradient.
BERM_SHARE = 0.6
BERM_GRADIENT = 0.25
#: The widths of a berm, in m. On rough ground it must be twice the narrowest to be told from
#: noise. On a high levee it may be as wide as this many times the height above it.
NARROWEST_BERM = 1.0
WIDEST_BERM = 25.0
BERM_RATIO = 5.0
#: The least fall of a slope below a berm: in m, and as shares of berm width and the height above.
LEAST_STEP = 0.25
STEP_BY_WIDTH = 0.04
STEP_BY_HEIGHT = 0.15
#: A berm and its slope that fall this far together, in m, and half the height above, need no more.
SURE_STEP = 0.6
#: A first step up to this high, in m, is a kerb if the ground beyond falls this many times as far.
HIGHEST_KERB = 1.0
KERB_FALLS = 3.0
#: Nothing farther than this from the toe, in m, belongs to the levee.
FARTHEST_DITCH = 50.0
#: Ground that still falls this far, in m, from the top of the slope is a hillside.
LONGEST_SLOPE = 100.0


@dataclass(frozen=True)
class Side:
    """Grid steps from the top. ``corners`` are the shoulder, each berm's two ends, and the toe."""

    corners: tuple[int, ...]
    fall: float
    gradient: float
    ditch: tuple[int, int, int] | None


def trace(
    z: np.ndarray, least_fall: float, *, foreland: float | None = None, rough: bool = False
) -> Side | None:
    """The slope that starts at z[0], or None if the ground falls less than `least_fall` m.

    On the water side, `foreland` is the level at and below which a bench is natural ground rather
    than a berm. The land side has None, and may have a ditch. `rough` ground was measured in the
    field, so that whatever is dead level on it is water.
    """
    higher = np.flatnonzero(z > z[0] + 0.05)
    near = z[: higher[0]] if len(higher) else z
    gentle = flights(near, FLATTEST_SLOPE, least_fall)
    if not gentle:
        return None
    gradient, flattest = _gradients(near[gentle[0][0] :])
    tilt = max(min(TOE_SHARE * gradient, SURE_SLOPE), flattest)
    toe, ditch = _descend(z, flights(near, tilt, least_fall) or gentle, foreland, rough)
    fall = float(z[0] - z[toe])
    if fall < least_fall:
        return None
    shoulder = _shoulder(z[: toe + 1], fall)
    if shoulder >= toe:
        return None
    gradient = face_gradient(z[shoulder : toe + 1], fall)
    berms = [shoulder + end for end in _berm_ends(z[shoulder : toe + 1], gradient, rough)]
    return Side((shoulder, *berms, toe), fall, gradient, ditch)


def _gradients(z: np.ndarray) -> tuple[float, float]:
    """The gradient of the slope that starts at z[0], and the least that is not mere terrain."""
    z = z[: int(LONGEST_SLOPE / STEP)]
    foot = int(np.argmin(tilted(z, FLATTEST_SLOPE)))
    gradient = face_gradient(z[: foot + 1], 3.0)
    if STEP * (len(z) - foot) > 3 or STEP * foot < 15:
        return gradient, FLATTEST_SLOPE
    # The ground never levels out, as below a dam in a valley.
    hillside = float(z[foot - int(10 / STEP)] - z[foot]) / 10
    face = max(gradient, face_gradient(z, 1.0))
    if hillside > 0.6 * face:
        return gradient, FLATTEST_SLOPE
    return face, max(min(2 * hillside, (hillside + face) / 2), FLATTEST_SLOPE)


def _shoulder(z: np.ndarray, fall: float) -> int:
    tilt = min(SHOULDER_SHARE * face_gradient(z, 1.5), SHOULDER_GRADIENT)
    depth = SHOULDER_DEPTH + 0.03 * fall
    for deepest in (depth, 2 * depth):
        end = int(np.argmax(z <= z[0] - min(deepest, 0.5 * fall)))
        shoulder = int(np.argmax(tilted(z[: end + 1], tilt)))
        if shoulder < end:
            break
    return shoulder


def _berm_ends(z: np.ndarray, gradient: float, rough: bool) -> list[int]:
    """Both ends of each flat between the flights of a slope that runs from shoulder to toe."""
    steep = flights(z, min(BERM_SHARE * gradient, BERM_GRADIENT))
    ends = []
    for (_, heel), (edge, _) in zip(steep, steep[1:]):
        between = min(z[0] - z[heel], z[edge] - z[-1]) >= LEAST_STEP
        if between and STEP * (edge - heel + 1.5) >= NARROWEST_BERM * (2 if rough else 1):
            ends += [heel, edge]
    return ends


def _descend(
    z: np.ndarray, steep: list[tuple[int, int]], foreland: float | None, rough: bool
) -> tuple[int, tuple[int, int, int] | None]:
    """The toe and the ditch, from going down the flights while only berms lie between them."""
    toe = 0
    for top, bottom in steep:
        if toe:
            bench = STEP * (top - toe)
            on_foreland = foreland is not None and z[toe] <= foreland and bench > 3
            if on_foreland or bench > FARTHEST_DITCH:
                break
            if z[top] - z[bottom] < LEAST_STEP:
                continue
        ditch = None
        if foreland is None:
            ditch = ditch_below(z, top, bottom) or (water_below(z, bottom) if rough else None)
        end = ditch[0] if ditch else bottom
        if not toe or _is_lower_slope(z, steep[0], toe, (top, end)):
            toe = end
        if ditch:
            return toe, ditch
    return toe, None


def _is_lower_slope(
    z: np.ndarray, upper: tuple[int, int], heel: int, flight: tuple[int, int]
) -> bool:
    """Whether a flight belongs to the levee, the ground from `heel` to its top being a berm."""
    top, bottom = flight
    width, height = STEP * (top - heel), z[0] - z[heel]
    if height <= HIGHEST_KERB and z[heel] - z[bottom] >= KERB_FALLS * max(height, SURE_STEP):
        return True
    if width > max(WIDEST_BERM, BERM_RATIO * height) or z[top] - z[heel] > 0.3 * height:
        return False
    fall = min(z[heel], z[top]) - z[bottom]
    least = max(LEAST_STEP, STEP_BY_WIDTH * width, min(STEP_BY_HEIGHT * height, 0.75))
    if bottom <= top:
        return False
    # A sloping berm's own fall counts when the whole is a large part of the levee's height.
    whole = z[heel] - z[bottom]
    if whole >= 0.5 * height and (fall >= least or whole >= SURE_STEP):
        return True
    if fall < least:
        return False
    # A low flight must be built like the one above it, or it is a fold in the terrain.
    like_upper = min(0.8 * face_gradient(z[upper[0] : upper[1] + 1], 3.0), 0.3)
    return face_gradient(z[top : bottom + 1], fall) >= like_upper
