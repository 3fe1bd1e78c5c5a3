"""Permanent displacement in an earthquake, by Newmark's rigid sliding block."""

from __future__ import annotations

import numpy as np

GRAVITY = 9.80665


def sliding_displacement(acceleration: np.ndarray, time_step: float, yield_kh: float) -> float:
    """How far a block slides, in m, when ``acceleration`` (in g) passes ``yield_kh`` one way.

    Trapezoidal integration after Wilson and Keefer: a block at rest has no relative acceleration.
    One that is still sliding when the record ends is left to come to rest.
    """
    excess = (acceleration - yield_kh) * GRAVITY
    if excess.max() <= 0:
        return 0.0
    distance = speed = before = 0.0
    for now in excess[int((excess > 0).argmax()) :].tolist():
        if speed or now > 0:
            next_speed = max(speed + (before + now) * time_step / 2, 0.0)
            distance += (speed + next_speed) * time_step / 2 if next_speed else 0.0
            speed, before = next_speed, now if next_speed else 0.0
    return distance + speed**2 / (2 * GRAVITY * yield_kh)
