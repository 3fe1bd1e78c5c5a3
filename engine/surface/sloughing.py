"""Shallow sloughing of a face, by the infinite slope.

A face is cut into overlapping slabs. Each is as thick as a sixth of its fall, at which the formula
gives about the factor of a finite slope of that height. Thicker slips are left to the circles.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..pore_pressure import water_pressure
from ..slope import Slope, level_at

#: The falls of the slabs, in m. Over less than the first, the noise of a DEM would set the angle.
FALLS = (1.0, 2.0, 4.0)
THICKNESS_SHARE = 1 / 6

#: The face is sampled at about this step of level, in m.
STEP = 0.125


@dataclass(frozen=True)
class Slab:
    """A slab from ``x_low`` to ``x_high``, with its factor and the means that give it.

    ``angle`` is in degrees and ``depth`` is vertical. ``weight`` is γ·z, less the buoyancy of still
    water, and ``pore`` is the water pressure over that of still water. Both are in kPa.
    """

    fs: float
    x_low: float
    x_high: float
    depth: float
    angle: float
    cohesion: float
    friction: float
    weight: float
    pore: float


def infinite_slope(
    angle: np.ndarray,
    cohesion: np.ndarray,
    friction: np.ndarray,
    weight: np.ndarray,
    pore: np.ndarray,
) -> np.ndarray:
    """The factor, for an angle in radians and a ``friction`` of tan φ.

    The pore pressure enters as in modified Fellenius, which is exact for flow along the face.
    """
    cos = np.cos(angle)
    normal = np.maximum(weight - pore, 0.0) * cos**2
    return np.asarray((cohesion + normal * friction) / (weight * np.sin(angle) * cos))


def weakest_slabs(slopes: Sequence[Slope], face: np.ndarray) -> list[Slab]:
    """One for each of some slopes that differ in their water. Empty if the face does not fall.

    ``face`` is a part of their ground, from its top to its toe. In a reinforced slope only the
    smallest slabs count, and those that fit between two sheets.
    """
    falling = np.minimum.accumulate(face[:, 1])
    height = falling[0] - falling[-1]
    count = 2 * round(height / STEP / 2)
    if count < 2 or not slopes:
        return []
    # Even places, from the toe up, are the slabs' ends. Odd ones are the samples between them.
    levels = falling[-1] + 1e-9 + (height - 2e-9) / (2 * count) * np.arange(2 * count + 1)
    offsets = np.interp(-levels, -falling, face[:, 0])
    x, ends, step = offsets[1::2], offsets[::2], height / count
    y = level_at(slopes[0].ground, x)

    sheets = sorted(sheet.y for sheet in slopes[0].reinforcement)
    lift = np.diff([falling[-1], *sheets, falling[0]]).max() if sheets else np.inf
    falls = [FALLS[0], *(fall for fall in FALLS if fall <= lift)]
    sizes = np.array(sorted({min(2 * round(fall / step / 2), count) for fall in falls}))
    depths = THICKNESS_SHARE * step * sizes

    # Running sums of c, tan φ, the weight and the pore pressure, by slope, size and sample.
    sums = np.zeros((4, len(slopes), len(sizes), count + 1))
    soils = {slope.layers: slope for slope in slopes}
    values = {layers: _soils(slope, x, y) for layers, slope in soils.items()}
    for index, slope in enumerate(slopes):
        cohesion, friction, weights = values[slope.layers]
        weight, pore = _stresses(slope, x, y, depths[:, None], weights, face[-1, 0])
        for row, value in zip(sums[:, index], (cohesion, friction, weight, pore)):
            row[:, 1:] = value
    sums = sums.cumsum(axis=3)

    kind, low = np.nonzero(sizes[:, None] + np.arange(count) <= count)
    size = sizes[kind]
    # Water leaves at the foot of a face, and sloughing works up from there.
    wet = np.where(kind == 0, size // 2, size)
    strengths = (sums[:2, :, kind, low + size] - sums[:2, :, kind, low]) / size
    stresses = (sums[2:, :, kind, low + wet] - sums[2:, :, kind, low]) / wet
    angle = np.arctan2(size * step, np.abs(ends[low + size] - ends[low]) + 1e-9)
    means = np.concatenate([strengths, stresses])
    factors = infinite_slope(angle, *means)
    places = np.array([ends[low], ends[low + size], depths[kind], np.degrees(angle)])
    return [
        Slab(float(factors[index, at]), *places[:, at].tolist(), *means[:, index, at].tolist())
        for index, at in enumerate(factors.argmin(axis=1))
    ]


def _soils(slope: Slope, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The cohesion, tan φ, and moist and saturated unit weights of the soil at the surface."""
    index, inside = np.zeros(len(x), int), np.ones(len(x), bool)
    for top in slope.tops:
        inside &= level_at(top, x) > y - 0.01
        index += inside
    rows = [(a.c, a.c_increase, a.increase_from, a.phi, a.gamma, a.gamma_sat) for a in slope.layers]
    values = np.array(rows)[index].T
    cohesion = values[0] + values[1] * np.maximum(values[2] - y, 0.0)
    return cohesion, np.tan(np.radians(values[3])), values[4:]


def _stresses(
    slope: Slope, x: np.ndarray, y: np.ndarray, depth: np.ndarray, weights: np.ndarray, toe: float
) -> tuple[np.ndarray, np.ndarray]:
    """The weight and the pore pressure on each base, net of the still water at the toe."""
    base, line, gamma_w = y - depth, slope.piezometric_line, slope.gamma_w
    pore = water_pressure(slope, x, base)
    wet = np.minimum(pore / gamma_w, depth)
    weight = weights[0] * (depth - wet) + weights[1] * wet
    pore = np.maximum(pore, slope.ru * weight)
    still = np.maximum(level_at(line, toe) - base, 0.0) if line is not None else 0 * base
    weight = weight - gamma_w * np.minimum(still, depth)
    return np.maximum(weight, 1e-6), np.maximum(pore - gamma_w * still, 0.0)
