"""Liquefaction by the FL method of the Japanese *Specifications for Highway Bridges*, part V.

Stresses are vertical and in kPa, depths in m, fines in % and grain sizes in mm.
"""

from __future__ import annotations

import math
from collections.abc import Iterable

EDITIONS = ("2017", "2012")
GROUND_TYPES = ("i", "ii", "iii")

#: The seismic coefficient at the surface, khgL0, for each motion on each ground type.
SHAKING = {
    "level_1": {"i": 0.12, "ii": 0.15, "iii": 0.18},
    "level_2_1": {"i": 0.50, "ii": 0.45, "iii": 0.40},
    "level_2_2": {"i": 0.80, "ii": 0.70, "iii": 0.60},
}

#: Ground is judged down to this depth, and only where groundwater is within half of it.
DEEPEST, DEEPEST_WATER = 20.0, 10.0

#: The share of its height that a levee has been seen to lose at most.
MOST_SETTLEMENT = 0.75

#: Liquefied soil shrinks by at most this share as its water drains.
MOST_SHRINKAGE = 0.05


def can_liquefy(fines: float, plasticity_index: float, d10: float, d50: float) -> bool:
    """Whether a saturated soil is to be judged at all."""
    return (fines <= 35 or plasticity_index <= 15) and d50 <= 10 and d10 <= 1


def normalised_n(n: float, effective_stress: float) -> float:
    """N1, from N and the stress at which it was measured."""
    return 170 * n / (effective_stress + 70)


def corrected_n(n1: float, fines: float, d50: float, edition: str) -> float:
    """Na: N1 corrected for the grading."""
    if d50 >= 2:
        return (1 - 0.36 * math.log10(d50 / 2)) * n1
    if fines < 10:
        return n1
    if edition == "2012":
        return ((fines + 40) / 50 if fines < 60 else fines / 20 - 1) * n1 + (fines - 10) / 18
    return ((fines + 20) / 30 if fines < 40 else (fines - 16) / 12) * (n1 + 2.47) - 2.47


def cyclic_strength(na: float, edition: str) -> float:
    """RL, the cyclic triaxial strength ratio."""
    if na >= 14:
        return 0.0882 * math.sqrt(na / 1.7) + 1.6e-6 * (na - 14) ** 4.5
    return 0.0882 * math.sqrt((na if edition == "2012" else 0.85 * na + 2.1) / 1.7)


def stress_ratio(kh: float, depth: float, stress: float, effective_stress: float) -> float:
    """L, the shear stress ratio under the seismic coefficient khgL."""
    return (1 - 0.015 * depth) * kh * stress / effective_stress


def resistance_factor(strength: float, load: float, motion: str) -> float:
    """FL from RL and L. Soil withstands more of the few strong cycles of a type II motion."""
    gain = min(max(3.3 * strength + 0.67, 1.0), 2.0) if motion == "level_2_2" else 1.0
    return gain * strength / load if load > 0 else math.inf


def potential_index(slices: Iterable[tuple[float, float, float]]) -> float:
    """PL, from the FL, the depth of the middle and the thickness of each slice."""
    return sum(max(1 - fl, 0.0) * max(10 - 0.5 * depth, 0.0) * size for fl, depth, size in slices)


def excess_ratio(fl: float) -> float:
    """Δu/σv'."""
    return 1.0 if fl <= 1 else fl**-7


def wave_speed(n: float, is_cohesive: bool) -> float:
    """The speed of shear waves in m/s."""
    return 50.0 if n < 1 else (100 if is_cohesive else 80) * min(n, 50) ** (1 / 3)


def ground_type(layers: Iterable[tuple[float, float]]) -> str:
    """By the natural period of the layers above firm ground, each a thickness and a wave speed."""
    period = 4 * sum(thickness / speed for thickness, speed in layers)
    return GROUND_TYPES[(period >= 0.2) + (period >= 0.6)]


def settlement_share(with_kh: float, with_excess: float) -> float:
    """The most of its height that a levee loses, by its slip factors under kh and under Δu."""
    by_kh = (with_kh <= 1.0) + (with_kh <= 0.8)
    by_excess = (with_excess <= 1.0) + (with_excess <= 0.8) + (with_excess <= 0.6)
    return 0.25 * max(by_kh, by_excess)
