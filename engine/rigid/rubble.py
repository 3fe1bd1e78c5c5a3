"""The resistance of a rubble berm behind an upright wall: Port eq. 3.1.10.

The wall pushes with P at a third of the berm's height a, and drags the stone beside it down with
P·tan δ. A circle of radius r starts at the wall's rear toe. With β the rise of a slice's base,
moments about the centre at a safety factor of 1 give, by simplified Bishop,

    P·a2 / r = Σ [(c·s + w·tan φ) / (cos β − sin β·tan φ) + w·sin β]

where a2 is the height of the centre above P, and the first slice's w includes P·tan δ.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

#: Between the wall and the rubble, in degrees.
WALL_FRICTION = 15.0

_SLICES = 80


@dataclass(frozen=True)
class Rubble:
    """A berm ``width`` m wide on top, falling at 1:``slope`` to a mound of the same stone."""

    height: float
    width: float
    slope: float
    friction: float
    unit_weight: float
    cohesion: float = 0.0


def berm_resistance(rubble: Rubble, wall_friction: float = WALL_FRICTION) -> float:
    """P_H2max in kN/m: the least push that fails any circle."""
    stress = rubble.unit_weight * rubble.height
    # Berms of one shape share a search, whatever their size.
    shape = (round(rubble.width / rubble.height, 4), rubble.slope, rubble.friction)
    unit = _least_push(*shape, round(rubble.cohesion / stress, 4), wall_friction)
    return unit * stress * rubble.height


@lru_cache(maxsize=256)
def _least_push(
    width: float, slope: float, friction: float, cohesion: float, wall_friction: float
) -> float:
    """Of a berm of unit height and weight. Circles go by their exit and half their angle."""
    unit = Rubble(1.0, width, slope, friction, 1.0, cohesion)
    exits, halves = np.geomspace(0.2, 12.0, 48), np.linspace(1e-3, 1.0, 20)
    for _ in range(4):
        push = _push(unit, exits[:, None], halves[None, :], wall_friction)
        row, column = np.unravel_index(np.argmin(push), push.shape)
        exits, halves = _around(exits, int(row)), _around(halves, int(column))
    return float(push.min())


def _around(values: np.ndarray, index: int) -> np.ndarray:
    return np.linspace(values[max(index - 2, 0)], values[min(index + 2, len(values) - 1)], 13)


def _push(rubble: Rubble, exits: np.ndarray, halves: np.ndarray, delta: float) -> np.ndarray:
    """The push that fails each circle, or infinity for a circle that cannot move."""
    tan_phi = math.tan(math.radians(rubble.friction))
    edges = [rubble.width, rubble.width + max(rubble.slope * rubble.height, 1e-6)]

    def surface(x: np.ndarray) -> np.ndarray:
        return np.asarray(np.interp(x, edges, [rubble.height, 0.0]))

    chord = np.arctan2(surface(exits), exits)
    first, last = chord - halves, chord + halves
    radius = np.hypot(exits, surface(exits)) / (2 * np.sin(halves))
    xc, yc = -radius * np.sin(first), radius * np.cos(first)

    x = exits[..., None] * (np.arange(_SLICES) + 0.5) / _SLICES
    sin = (x - xc[..., None]) / radius[..., None]
    cos = np.sqrt(np.maximum(1 - sin**2, 0.0))
    depth = np.maximum(surface(x) - yc[..., None] + radius[..., None] * cos, 0.0)
    weight = rubble.unit_weight * depth
    strength = rubble.cohesion * (depth > 0) + weight * tan_phi
    terms = strength / np.maximum(cos - sin * tan_phi, 1e-6) + weight * sin
    held = terms.sum(axis=-1) * exits / _SLICES

    drag = tan_phi / np.maximum(np.cos(first) - np.sin(first) * tan_phi, 1e-6) + np.sin(first)
    lever = (yc - rubble.height / 3) / radius - math.tan(math.radians(delta)) * drag
    moves = (lever > 1e-6) & (last < math.radians(90 - rubble.friction))
    return np.where(moves, held / np.maximum(lever, 1e-6), np.inf)
