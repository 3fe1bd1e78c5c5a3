"""Backward erosion: the head that a sand can hold over a seepage length."""

from __future__ import annotations

import math

import numpy as np

#: White's constant, the bedding angle in degrees, and the grains' submerged weight over water's.
DRAG, BEDDING_ANGLE, GRAIN_WEIGHT = 0.25, 37.0, 16.5 / 9.81

#: The mean d70 of the tests that Sellmeijer's rule was fitted to, and their range, in mm.
MEAN_D70 = 0.208
D70_RANGE = (0.15, 0.43)

#: The kinematic viscosity of water at 10 °C over gravity, in m·s.
VISCOSITY = 1.33e-6 / 9.81

#: The head lost in the crack through a blanket, for each metre of its thickness.
CRACK_LOSS = 0.3


def sellmeijer_head(
    length: float, thickness: float, d70: float, k: float, grain_weight: float = GRAIN_WEIGHT
) -> float:
    """The critical head in m by Sellmeijer's rule of 2011. ``d70`` is in mm and ``k`` in m/s."""
    resistance = DRAG * grain_weight * math.tan(math.radians(BEDDING_ANGLE))
    scale = MEAN_D70 / 1000 / (VISCOSITY * k * length) ** (1 / 3) * (d70 / MEAN_D70) ** 0.4
    log = math.log(thickness / length)
    # The exponent is 0/0 where the aquifer is as thick as the path is long.
    power = 0.28 * log / math.expm1(2.8 * log) if abs(log) > 1e-9 else 0.1
    return length * resistance * scale * 0.91 * math.exp(power + 0.04 * log)


def erosion_load(level: float, exit_level: np.ndarray, cover: np.ndarray) -> np.ndarray:
    """The head that drives erosion towards an exit through ``cover`` m of blanket."""
    return level - exit_level - CRACK_LOSS * cover
