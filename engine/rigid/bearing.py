"""Ultimate bearing capacity of a strip on the ground surface, after Meyerhof (1963)."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from .body import Values


class Bed(NamedTuple):
    """A foundation layer: m, kPa, degrees, and its effective unit weight in kN/m³."""

    thickness: float
    cohesion: float
    friction: float
    unit_weight: float


def bearing_factors(friction: float) -> tuple[float, float, float]:
    """Nc, Nq and Nγ."""
    phi = math.radians(friction)
    if phi < 1e-6:
        return 2 + math.pi, 1.0, 0.0
    nq = math.exp(math.pi * math.tan(phi)) * math.tan(math.pi / 4 + phi / 2) ** 2
    return (nq - 1) / math.tan(phi), nq, (nq - 1) * math.tan(1.4 * phi)


def bearing_capacity(beds: Iterable[Bed], width: Values, inclination: Values = 0.0) -> Values:
    """The least pressure, in kPa, that fails any of the beds, which are given top down.

    The load leans ``inclination`` degrees from the vertical, and spreads at 2 down to 1 out on its
    way to a buried bed.
    """
    capacity: Values = np.inf
    depth = overburden = 0.0
    for bed in beds:
        nc, nq, n_gamma = bearing_factors(bed.friction)
        spread = width + depth
        lean = (1 - inclination / 90) ** 2
        lean_gamma = np.maximum(1 - inclination / max(bed.friction, 1e-6), 0.0) ** 2
        net = (bed.cohesion * nc + overburden * (nq - 1)) * lean
        net = net + 0.5 * bed.unit_weight * spread * n_gamma * lean_gamma
        capacity = np.minimum(capacity, net * spread / width)
        if math.isinf(bed.thickness):
            break
        depth += bed.thickness
        overburden += bed.unit_weight * bed.thickness
    return capacity
