"""A pond's design flood, and the level that it reaches (Pond 3.3 and 3.4.4 (2))."""

from __future__ import annotations

import math
from dataclasses import dataclass

#: The rational formula holds up to this catchment area, in km².
LARGEST_CATCHMENT = 40.0

#: The allowance against overflow, and also the step from a 100-year to a 200-year flood.
ALLOWANCE = 1.2

#: C of Q = C·B·h^1.5 for flow over a crest. It is on the low side for a broad weir.
CREST_COEFFICIENT = 1.4

_LONGEST_STORM = 1e6


@dataclass(frozen=True)
class RainfallCurve:
    """Intensity r = a / (tⁿ + b) in mm/h, for a storm of t minutes."""

    a: float
    b: float
    n: float

    def intensity(self, minutes: float) -> float | None:
        """None where the storm is too short for a curve with a negative b."""
        divisor = minutes**self.n + self.b
        return self.a / divisor if divisor > 0 else None


@dataclass(frozen=True)
class Peak:
    """A flood of ``flow`` m³/s, from ``effective_rain`` mm/h for ``arrival_time`` minutes."""

    flow: float
    effective_rain: float
    arrival_time: float


def rational_peak(
    area: float, runoff: float, arrival_coefficient: float, curve: RainfallCurve
) -> Peak | None:
    """The storm that lasts just as long as its own flood takes to arrive (Pond eq. 3.3.1–3).

    ``area`` is in km². None means that the curve has no such storm.
    """
    minutes = _LONGEST_STORM
    for _ in range(500):
        intensity = curve.intensity(minutes)
        if intensity is None:
            return None
        effective = runoff * intensity
        previous, minutes = minutes, arrival_coefficient * area**0.22 * effective**-0.35
        if math.isclose(minutes, previous, rel_tol=1e-10):
            return Peak(effective * area / 3.6, effective, minutes)
    return None


def weir_depth(flow: float, width: float, coefficient: float) -> float:
    """The head over a weir, in m."""
    if flow <= 0:
        return 0.0
    return (flow / (coefficient * width)) ** (2 / 3) if width > 0 else math.inf


def depth_with_overflow(
    flow: float, width: float, coefficient: float, crest_height: float, crest_length: float
) -> float:
    """The depth over a spillway that has an overflow section ``crest_height`` above its sill.

    As in Pond eq. 3.4.1, the spillway takes no more once the crest is reached.
    """
    capacity = coefficient * width * crest_height**1.5
    if flow <= capacity:
        return weir_depth(flow, width, coefficient)
    return crest_height + weir_depth(flow - capacity, crest_length, CREST_COEFFICIENT)
