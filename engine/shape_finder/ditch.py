"""Tell the bank of a landside ditch from the levee's own slope.

Levels are on the working grid and run landward from the levee's top. A ditch is the grid steps of
its near edge, the middle of its bed and its far edge.
"""

from __future__ import annotations

import numpy as np

from .profile import STEP, face_gradient, flights, tilted

#: The least depth of a ditch, in m.
LEAST_DEPTH = 0.25
#: The far bank is at least this steep, and tops out within this distance, in m, of the bed.
BANK_GRADIENT = 0.1
WIDEST_DITCH = 30.0
#: A ditch is at most this share of the depth below the crest, unless its width from the foot of
#: the near bank and its depth, in m, are within these.
DEEPEST_SHARE = 0.6
SMALL_DITCH = (5.0, 2.0)
#: The level of the field is the lower quartile over this distance, in m, beyond the far edge.
FIELD_WIDTH = 15.0
#: A break of slope stands this far out of the slope's chord, in m.
LEAST_BREAK = 0.15
#: It is the near edge if it lies within this range of the field's level, in m.
EDGE_ABOVE = 0.8
EDGE_BELOW = 0.15
#: The bank of open water is at most this high, in m, and this many times as steep as the levee.
HIGHEST_BANK = 2.5
BANK_STEEPNESS = 2.0
#: Open water is dead level over more than this width, in m.
NARROWEST_WATER = 3.0
#: Ground within this height of the bank's edge, in m, is field rather than berm if it is this wide,
#: in m and in heights of the levee above it, and the bank is at most this share of that height.
STRIP_RISE = 0.4
NARROWEST_STRIP = 8.0
STRIP_RATIO = 3.0
STRIP_BANK_SHARE = 0.7


def ditch_below(z: np.ndarray, top: int, bottom: int) -> tuple[int, int, int] | None:
    """The ditch that a flight of slope ends in, if a bank rises to low ground beyond it."""
    widest = int(WIDEST_DITCH / STEP)
    banks = flights(-z[bottom : bottom + 2 * widest], BANK_GRADIENT, LEAST_DEPTH)
    if not banks or banks[0][1] > widest:
        return None
    far = bottom + banks[0][1]
    lowest = bottom + int(np.argmin(z[bottom : far + 1]))
    behind = np.sort(z[far : far + int(FIELD_WIDTH / STEP)])
    field = min(z[far], behind[len(behind) // 4])
    depth = field - z[lowest]
    if depth < LEAST_DEPTH or z[far] > z[0] + 0.3:
        return None
    # A wide or deep hollow that takes up most of the slope lies before a terrace or second bank.
    small = STEP * (far - bottom) <= SMALL_DITCH[0] and depth <= SMALL_DITCH[1]
    if not small and depth > DEEPEST_SHARE * (z[0] - z[lowest]):
        return None
    near = _break_above(z, bottom, field + EDGE_ABOVE)
    if near is None or z[near] < field:
        edge = field if near is None else max(z[near], field - EDGE_BELOW)
        near = top + int(np.argmax(z[top : lowest + 1] <= edge))
    bed = np.flatnonzero(z[bottom : far + 1] <= z[lowest] + 0.02)
    return near, max(near, bottom + int(bed[len(bed) // 2])), far


def water_below(z: np.ndarray, bottom: int) -> tuple[int, int, int] | None:
    """A canal with no far bank in sight: a low bank down to a dead level surface.

    The bank is told from the levee by being much steeper, or by a strip of field between them.
    """
    probe = bottom + int(1.5 / STEP)
    if probe >= len(z):
        return None
    uneven = bottom + np.flatnonzero(np.abs(z[bottom:] - z[probe]) > 0.002)
    first = int(uneven[uneven < probe].max(initial=bottom - 1)) + 1
    last = int(uneven[uneven > probe].min(initial=len(z))) - 1
    if STEP * (last - first) <= NARROWEST_WATER:
        return None
    edge = _break_above(z, bottom, z[bottom] + HIGHEST_BANK)
    if edge is None:
        return None
    bank, height = z[edge] - z[bottom], z[0] - z[edge]
    strip = STEP * np.count_nonzero(z[:edge] < z[edge] + STRIP_RISE)
    beyond_field = strip >= max(NARROWEST_STRIP, STRIP_RATIO * height)
    steep = bank >= BANK_STEEPNESS * face_gradient(z[: edge + 1], 3.0) * STEP * (bottom - edge)
    if (steep and bank <= height) or (beyond_field and bank <= STRIP_BANK_SHARE * height):
        return edge, (first + last) // 2, last
    return None


def _break_above(z: np.ndarray, bottom: int, highest: float) -> int | None:
    """Where the ground steepens on its way down to `bottom`, below the level `highest`."""
    start = int(np.argmax(z[: bottom + 1] <= min(highest, 0.7 * z[0] + 0.3 * z[bottom])))
    chord = (z[start] - z[bottom]) / (STEP * max(bottom - start, 1))
    bulge = tilted(z[start : bottom + 1], chord) - z[start]
    edge = start + int(np.argmax(bulge))
    return edge if bulge.max() > LEAST_BREAK and z[edge] - z[bottom] >= LEAST_DEPTH else None
