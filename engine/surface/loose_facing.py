"""A facing that lies on a slope, and the footing or apron that holds it (Facing 2.2).

Angles are in radians, a facing's ``weight`` in kPa and forces in kN a metre of levee.
"""

from __future__ import annotations

import math

CONCRETE_WEIGHT = 23.0


def sliding_factor(friction: float, angle: float, kh: float) -> float:
    """Eq. 2.1. The facing's weight cancels."""
    resisting, driving = _along_slope(friction, angle, kh)
    return max(resisting, 0.0) / driving


def facing_thrust(weight: float, length: float, friction: float, angle: float, kh: float) -> float:
    """F_c of eq. 2.4: what friction does not hold, down the slope."""
    resisting, driving = _along_slope(friction, angle, kh)
    return max(driving - resisting, 0.0) * weight * length


def footing_weight(top_width: float, base_width: float, height: float) -> float:
    return CONCRETE_WEIGHT * (top_width + base_width) / 2 * height


def passive_force(coefficient: float, unit_weight: float, height: float) -> float:
    """F_pp of eq. 2.3."""
    return coefficient * unit_weight * height**2 / 2


def base_resistance(weight: float, friction: float, kh: float) -> float:
    """The friction under a footing or apron of ``weight`` kN/m, less its inertia (eq. 2.2, 2.5)."""
    return (friction - kh) * weight


def _along_slope(friction: float, angle: float, kh: float) -> tuple[float, float]:
    sin, cos = math.sin(angle), math.cos(angle)
    return friction * (cos - kh * sin), sin + kh * cos
