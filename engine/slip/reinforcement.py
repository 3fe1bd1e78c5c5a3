"""The hold of reinforcing sheets and anchored facings on a batch of arcs that slide left."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ..slope import Facing, Reinforcement, Slope, level_at
from .slices import Forces

#: A sheet that starts within this distance of the face, in m, is taken as fixed to it.
FACE_DISTANCE = 1.0

#: Facing eq. 3.1 divides by the cosine of the angle between arc and facing. Its tests reached 48°.
LEAST_FACING_COSINE = 0.5


def add_reinforcement(slope: Slope, forces: Forces) -> None:
    """Add each sheet that an arc pulls on: those it cuts on its way up to the entry."""
    arcs, count = forces.slices.arcs, len(forces.weight)
    xc, yc, radius = arcs.circles
    sheets = slope.reinforcement
    y, x1, x2, tension = np.array([(s.y, s.x1, s.x2, s.force) for s in sheets]).T[:, :, None]
    cos = (yc - y) / radius
    sin = np.sqrt(np.maximum(1 - cos * cos, 0.0))
    x = xc + radius * sin
    crossed = (cos < 1) & (y <= arcs.yb) & (x >= np.maximum(x1, arcs.xa)) & (x <= x2)
    tension = tension * crossed
    turned = np.arctan2(sin, cos) - np.arctan2(arcs.xa - xc, yc - arcs.ya)
    indices = np.clip((turned / (2 * arcs.beta) * count).astype(int), 0, count - 1)

    for row in np.flatnonzero(crossed.any(axis=1)):
        sheet, pull, index = sheets[row], tension[row], indices[row]
        if sheet.pullout_factor:
            pull = np.minimum(pull, np.interp(x[row], *pullout_capacity(slope, sheet)))
        if sheet.mode == "active":
            forces.driving -= pull * cos[row]
            forces.point_loads.append((index, pull, 0.0))
            continue
        if sheet.mode == "passive":
            pull = pull * cos[row]
        elif sheet.mode == "steep":
            friction = np.broadcast_to(forces.friction, forces.weight.shape)
            pull = pull * (cos[row] + sin[row] * friction[index, np.arange(len(index))])
        forces.holding = forces.holding + pull
        forces.point_loads.append((index, 0.0, pull))


@lru_cache(maxsize=256)
def pullout_capacity(slope: Slope, sheet: Reinforcement) -> tuple[np.ndarray, np.ndarray]:
    """Positions along a sheet, and the force it can hold when cut there (Pond eq. 3.5.17)."""
    x = np.linspace(sheet.x1, sheet.x2, 33)
    buried = level_at(slope.ground, x) >= sheet.y - 1e-9
    bond = buried * (sheet.adhesion + sheet.friction * effective_stress(slope, x, sheet.y))
    ahead = np.concatenate([[0.0], np.cumsum((bond[1:] + bond[:-1]) * np.diff(x))])
    capacity = ahead[-1] - ahead
    if level_at(slope.ground, sheet.x1 - FACE_DISTANCE) > sheet.y + 1e-9:
        capacity = np.minimum(capacity, ahead)
    return x, capacity / (sheet.pullout_factor or 1.0)


def effective_stress(slope: Slope, x: np.ndarray, y: float) -> np.ndarray:
    """Vertical effective stress in kPa along one level, from the soil alone."""
    top = np.maximum(level_at(slope.ground, x), y)
    water = np.full_like(x, y)
    if slope.piezometric_line is not None:
        water = np.clip(level_at(slope.piezometric_line, x), y, top)
    stress, pressure = np.zeros_like(x), slope.gamma_w * (water - y)
    if slope.heads is not None:
        pressure = slope.gamma_w * np.maximum(slope.heads.at(x, y) - y, 0.0)
        if slope.piezometric_line is not None:
            ponded = np.maximum(level_at(slope.piezometric_line, x) - top, 0.0)
            pressure = np.maximum(pressure - slope.gamma_w * ponded, 0.0)
    bases = [level_at(line, x) for line in slope.tops] + [np.full_like(x, y)]
    for layer, base in zip(slope.layers, bases):
        base = np.clip(base, y, top)
        wet = np.clip(water, base, top) - base
        stress += layer.gamma * (top - base - wet) + layer.gamma_sat * wet
        top = base
    return np.maximum(stress - np.maximum(pressure, slope.ru * stress), 0.0)


def add_facing(slope: Slope, facing: Facing, forces: Forces) -> None:
    """Add P of Facing eq. 4.1 to the arcs that cut the facing, not those that dive under it."""
    arcs = forces.slices.arcs
    xc, yc, radius = arcs.circles
    toe, shoulder = level_at(slope.ground, np.array([facing.x_toe, facing.x_shoulder]))
    sin = np.clip((np.maximum(arcs.xa, facing.x_toe) - xc) / radius, -1, 1)
    cuts = (arcs.xa < facing.x_shoulder) & (arcs.xb > facing.x_toe)
    cuts &= yc - radius * np.sqrt(1 - sin * sin) >= toe - facing.depth - 1e-9
    angle = math.atan2(shoulder - toe, facing.x_shoulder - facing.x_toe) - np.arcsin(sin)
    pull = cuts * facing.force / np.maximum(np.cos(angle), LEAST_FACING_COSINE)
    forces.holding = forces.holding + pull
    forces.point_loads.append((np.zeros(len(pull), int), 0.0, pull))


def anchor_resistances(
    cohesion: float,
    friction_angle: float,
    unit_weight: float,
    slope_angle: float,
    cover: float,
    upper_length: float,
    lower_length: float,
) -> tuple[float, float]:
    """What the upper and lower anchorages of a facing hold along the slope, in kN/m.

    Facing eq. 3.2, 3.4, 3.5 and 4.1: adhesion is half the cohesion, and friction on the slope is
    left out because a facing lifts off it in an earthquake.
    """
    friction, cos = math.tan(math.radians(friction_angle)), math.cos(math.radians(slope_angle))
    stress = unit_weight * cover
    level_bond = 2 * (cohesion / 2 + stress * friction) / cos
    sloping_length = cover / math.sin(math.radians(slope_angle))
    sloping = 2 * (cohesion / 2 + stress / 2 * cos * friction) * sloping_length
    return level_bond * upper_length, level_bond * lower_length + sloping
