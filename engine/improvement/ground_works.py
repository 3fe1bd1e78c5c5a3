"""Works in the ground beside a levee: a riverside blanket, relief wells and densified zones."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..levee import Levee
from ..polylines import lower, trimmed, upper
from ..slope import Layer

#: A blanket's thickness in m, and its permeability in m/s.
BLANKET_THICKNESS, BLANKET_PERMEABILITY = 1.5, 1e-7

#: A well's radius in m. Clogging and losses in the well multiply its resistance.
WELL_RADIUS, WELL_LOSSES = 0.15, 2.0

#: Pore pressure spreads into a densified zone from each side, at this angle in degrees.
SPREAD_ANGLE = 30.0

#: A step in a layer's top is drawn over this run, in m, because offsets must rise.
_STEP = 1e-3


def blanket_underside(levee: Levee, length: float) -> np.ndarray:
    """Of clay that replaces the top of the foreshore. Elsewhere the line is above the ground."""
    toe, sky = levee.shape.water_toe, float(levee.ground[:, 1].max()) + 1.0
    floor = levee.between(toe - length, toe) - (0.0, BLANKET_THICKNESS)
    return np.vstack([[toe - length - _STEP, sky], floor, [toe + _STEP, sky]])


def well_resistance(spacing: float) -> float:
    """In m: midway between two wells, the head is this times q/kD above their outlets.

    That is Middlebrooks and Jervis's a/2π·ln(a/πr) for an endless line of wells, with losses.
    """
    return WELL_LOSSES * spacing / (2 * math.pi) * math.log(spacing / (math.pi * WELL_RADIUS))


@dataclass(frozen=True)
class Zone:
    """Ground between two offsets, from its ``top`` at the toe down to the level ``bottom``."""

    left: float
    right: float
    top: float
    bottom: float


def toe_zone(levee: Levee, side: str, width: float, depth: float) -> Zone:
    """Centred on a toe."""
    toe = getattr(levee.shape, f"{side}_toe")
    level = levee.level_at(toe)
    return Zone(toe - width / 2, toe + width / 2, level, level - depth)


def with_densified(layers: Sequence[Layer], zone: Zone, ratio: float, loose: float) -> list[Layer]:
    """Natural layers, in which Δu/σv' is no more than ``ratio`` inside a zone.

    ``loose`` is the thickness that liquefies around it. The zone gains no strength.
    """
    lost = loose * math.tan(math.radians(SPREAD_ANGLE)) / 2
    left, right = zone.left + lost, zone.right - lost
    if right - left < 2 * _STEP:
        return list(layers)
    found = []
    for layer, following in zip(layers, [*layers[1:], None]):
        if layer.top is None or layer.excess_ratio <= ratio or layer.top[:, 1].max() <= zone.bottom:
            found.append(layer)
            continue
        sky = float(layer.top[:, 1].max())
        x = (left - _STEP, left, right, right + _STEP)
        top = lower(layer.top, np.column_stack([x, (sky, zone.bottom, zone.bottom, sky)]))
        # A top would push down the next one wherever it passed under it.
        if following is not None and following.top is not None:
            top = upper(top, following.top)
        top = trimmed(top, top[0, 0], top[-1, 0])
        found += [replace(layer, excess_ratio=ratio), replace(layer, top=top)]
    return found
